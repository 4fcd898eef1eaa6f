"""Hunt for an input on which another solver is wrong, and shrink it.

Put the solver's command after --. It is run without a shell, and {instance} and
{solution} in it stand for the names of those files.
"""

from __future__ import annotations

import argparse
import json
import os
import shlex
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from hitset.cli import common, jit
from hitset.cli.common import Exit, UsageError, tell
from hitset.cli.progress import status_line
from hitset.cli.stopping import ended_by_signals
from hitset.formats.catalogue import GRAPH, formats_for
from hitset.formats.source import open_text
from hitset.formats.text.output import replacing
from hitset.oracle import hunt
from hitset.oracle.hunt.own_file import case_of
from hitset.oracle.problems import PROBLEMS
from hitset.oracle.reports import records
from hitset.oracle.reports.failure import Failure
from hitset.programs.adapters import ADAPTERS
from hitset.programs.adapters.base import Terms
from hitset.programs.process import CannotStartError, require_posix
from hitset.programs.question import HITTING_SET, Case
from hitset.programs.verdicts import VERDICTS
from hitset.search.limits import Stopped

_KEYS = ["seed", "cases", "given_up", "problem", "given_up_by", "declined", "ignored", "notes"]
_KEYS += ["seconds", "shrink_seconds"]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] -- COMMAND ..."
    add = parser.add_argument
    add("command", nargs="+", metavar="COMMAND", help="the solver and its arguments")
    text = "what the solver solves; default: hitting-set, or what --replay holds"
    add("--problem", choices=list(PROBLEMS), help=text)
    text = "how instances are sent to the solver and answers are read; default: pace"
    add("--adapter", choices=list(ADAPTERS), default="pace", help=text)
    add("--seed", type=int, default=0, metavar="N", help="the seed of the cases; default: 0")
    for flag, default, what in [
        ("--seconds", hunt.SECONDS, "the time limit for the hunt"),
        (
            "--shrink-seconds",
            hunt.SHRINK_SECONDS,
            "the time limit for all shrinking after the hunt",
        ),
        ("--timeout", hunt.TIMEOUT, "the time limit for one answer"),
    ]:
        text = f"{what}; default: {default:g}"
        add(flag, type=common.seconds, default=default, metavar="S", help=text)
    add("--cases", type=common.count, metavar="N", help="end the hunt after N cases")
    add("--first", action="store_true", help="end the hunt at the first failure")
    add("--jobs", type=common.count, default=1, metavar="N", help="hunt on N cores")
    add("--replay", type=Path, metavar="FILE", help="try only a failure's record, or test vectors")
    text = "try only this instance, in any format, and shrink it if it fails"
    add("--instance", metavar="FILE", help=text)
    add("--format", metavar="F", help="the format of --instance; default: decided by content")
    add(
        "--min-vertices",
        type=common.count,
        default=0,
        metavar="N",
        help="send no case with fewer than N vertices",
    )
    add(
        "--max-vertices",
        type=common.count,
        metavar="N",
        help="send no case with more than N vertices",
    )
    text = "send SIGTERM after S seconds, judge validity only, and report the gap"
    add("--heuristic", type=common.seconds, metavar="S", help=text)
    add("--size-only", action="store_true", help="accept the optimum without its vertices")
    text = "count cases with this verdict, but do not treat them as failures; may be repeated"
    add(
        "--ignore",
        action="append",
        default=[],
        choices=list(VERDICTS),
        metavar="VERDICT",
        help=text,
    )
    add("--scratch", action="store_true", help="run the solver in an empty folder")
    add(
        "--save-given-up",
        action="store_true",
        help="write the cases that got no answer to DIR/given-up",
    )
    add(
        "--out",
        type=Path,
        metavar="DIR",
        help="the folder for failing inputs; default: hitset-failures",
    )
    add("--json", action="store_true", help="print one JSON object")
    add("--junit", metavar="PATH", help="also write JUnit XML")
    parser.set_defaults(out=Path("hitset-failures"))


def run(arguments: argparse.Namespace) -> int:
    try:
        require_posix()
        return _run(arguments)
    except CannotStartError as error:
        raise UsageError(str(error)) from None


def _run(arguments: argparse.Namespace) -> int:
    _check(arguments)
    jit.tune()
    given = _given_cases(arguments)
    terms = Terms(arguments.problem, arguments.heuristic, arguments.size_only, arguments.scratch)
    adapter = ADAPTERS[arguments.adapter](arguments.command, terms)

    def on_given_up(case: Case) -> None:
        if arguments.save_given_up:
            folder = arguments.out / "given-up"
            records.save_given_up(case, adapter.render(case), folder, adapter.suffix)

    limits = {key: getattr(arguments, key) for key in ("cases", "first", "jobs")}
    limits["sizes"] = (arguments.min_vertices, arguments.max_vertices)
    is_replay = arguments.replay and given and len(given) == 1
    interrupted = True
    with status_line() as progress:
        chase = hunt.Hunt(adapter, arguments.seed, arguments.timeout, progress, arguments.ignore)
        # Ctrl-C ends the hunt and then the shrinking, one at a time. Other signals end both.
        with suppress(KeyboardInterrupt, Stopped), ended_by_signals():
            with suppress(KeyboardInterrupt):
                chase.search(arguments.seconds, given=given, on_given_up=on_given_up, **limits)
                interrupted = False
            chase.shrink(0 if is_replay else arguments.shrink_seconds)
    report = chase.report()
    if not report.cases and not interrupted:
        raise UsageError(f"no case was tried: the {arguments.adapter} adapter could send none")
    _print(arguments, report, [_saved(arguments, one, adapter.suffix) for one in report.failures])
    if given and not arguments.cases and not report.failures and report.cases < len(given):
        tell(
            f"{len(given) - report.cases} cases were not sent: out of time, or not for this adapter"
        )
    return Exit.CHECK_FAILED if report.failures else Exit.STOPPED if interrupted else Exit.DONE


def _given_cases(arguments: argparse.Namespace) -> list[Case] | None:
    """Load the cases of --replay or --instance, and decide which problem is being tested."""
    if arguments.replay:
        cases = records.load_cases(arguments.replay)
        stored = cases[0].problem if cases else HITTING_SET
        if arguments.problem not in (None, stored):
            raise UsageError(f"{arguments.replay} holds the problem {stored}")
        arguments.problem = stored
        return cases
    arguments.problem = arguments.problem or HITTING_SET
    if arguments.instance is None:
        return None
    formats = formats_for("hitting set" if arguments.problem == HITTING_SET else GRAPH)
    if arguments.format not in (None, *formats):
        raise UsageError(f"--format must be one of {', '.join(formats)}")
    text = open_text(arguments.instance)
    case, account = case_of(text, arguments.format, arguments.problem, arguments.seconds)
    common.tell_account(account)
    if case.truth and not case.truth.proved:
        size = len(case.truth.hitting_set or ())
        tell(f"the optimum was not proved in time, so any valid answer up to size {size} passes")
    return [case]


def _check(arguments: argparse.Namespace) -> None:
    for name in ("seconds", "timeout", "cases", "jobs", "heuristic", "max_vertices"):
        if getattr(arguments, name) == 0:
            raise UsageError(f"--{name.replace('_', '-')} must be above 0")
    if arguments.min_vertices > (arguments.max_vertices or arguments.min_vertices):
        raise UsageError("--min-vertices is above --max-vertices")
    if arguments.replay and arguments.instance:
        raise UsageError("give --replay or --instance, not both")
    if arguments.junit == "-":
        raise UsageError("--junit needs the name of a file")
    common.check_files(
        [arguments.replay and str(arguments.replay), arguments.instance], [arguments.junit]
    )
    folder = arguments.out.absolute()
    nearest = next(path for path in [folder, *folder.parents] if os.path.lexists(path))
    if not nearest.is_dir() or not os.access(nearest, os.W_OK | os.X_OK):
        raise UsageError(f"--out: {nearest} is not a folder that can be written to")


def _saved(arguments: argparse.Namespace, failure: Failure, suffix: str) -> dict[str, Any]:
    try:
        file, record = records.save(failure, arguments.out, suffix)
    except OSError as error:  # the failure is still worth printing
        tell(f"{error.filename or arguments.out}: {error.strerror}")
        return {"file": None, "replay": None}
    words = ["hitset", "test-solver"]
    words += [] if arguments.adapter == "pace" else ["--adapter", arguments.adapter]
    words += [] if arguments.timeout == hunt.TIMEOUT else ["--timeout", f"{arguments.timeout:g}"]
    words += [] if arguments.heuristic is None else ["--heuristic", f"{arguments.heuristic:g}"]
    words += ["--size-only"] * arguments.size_only + ["--scratch"] * arguments.scratch
    words += [f"--replay={record}", "--", *arguments.command]
    return {"file": str(file), "replay": shlex.join(words)}


def _print(arguments: argparse.Namespace, report: hunt.Report, saved: list[dict[str, Any]]) -> None:
    pairs = list(zip(report.failures, saved))
    texts = [
        "\n".join(
            [str(one), *(f"  {key + ':':<8}{value}" for key, value in files.items() if value)]
        )
        for one, files in pairs
    ]
    if arguments.json:
        head = {key: getattr(report, key) for key in _KEYS}
        head["gap"] = report.gap and asdict(report.gap)
        failures = [{**records.summary(one), **files} for one, files in pairs]
        print(json.dumps({"version": records.VERSION, **head, "failures": failures}))
    else:
        print(*texts, "\n".join([*report.details(), str(report)]), sep="\n\n")
    if arguments.junit:
        with replacing(arguments.junit) as file:
            file.write(records.junit(report, texts))
