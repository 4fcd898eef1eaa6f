"""Hunt for an input on which another solver is wrong, and shrink it.

Put the solver's command after --. It is run without a shell, and {instance}, {solution}
and {certificate} in it stand for the names of those files.
"""

from __future__ import annotations

import argparse
import os
import shlex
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
from hitset.programs.adapters.base import Expectations
from hitset.programs.process import CannotStartError, require_posix
from hitset.programs.question import HITTING_SET, Case, Question
from hitset.programs.verdicts import VERDICTS
from hitset.search.limits import Stopped


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s [options] -- COMMAND ..."
    add = parser.add_argument
    add("command", nargs="+", metavar="COMMAND", help="the solver and its arguments")
    text = "what the solver solves; default: hitting-set, or what --replay holds"
    add("--problem", choices=list(PROBLEMS), help=text)
    text = "how instances are sent to the solver and answers are read; default: pace"
    add("--adapter", choices=list(ADAPTERS), default="pace", help=text)
    add("--costs", action="store_true", help="give the vertices costs")
    add("--max-cost", type=common.count, metavar="N", help="with --costs, send no cost above N")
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
    terms = Expectations(
        arguments.problem,
        arguments.heuristic,
        arguments.size_only,
        arguments.scratch,
        arguments.costs,
    )
    adapter = ADAPTERS[arguments.adapter](arguments.command, terms)

    def on_given_up(case: Question) -> None:
        if arguments.save_given_up:
            folder = arguments.out / "given-up"
            records.save_given_up(case, adapter.render(case), folder, adapter.suffix)

    limits = {key: getattr(arguments, key) for key in ("cases", "first", "jobs", "max_cost")}
    limits.update(sizes=(arguments.min_vertices, arguments.max_vertices), given=given)
    is_replay = arguments.replay and given and len(given) == 1
    shrink_seconds = 0 if is_replay else arguments.shrink_seconds
    with status_line() as progress, ended_by_signals():
        chase = hunt.Hunt(adapter, arguments.seed, arguments.timeout, progress, arguments.ignore)
        report = chase.run(arguments.seconds, shrink_seconds, on_given_up=on_given_up, **limits)
    saved = [_saved(arguments, failure, adapter.suffix) for failure in report.failures]
    texts = [_text(failure, files) for failure, files in zip(report.failures, saved)]
    is_signal = isinstance(chase.ended_by, (KeyboardInterrupt, Stopped))
    try:
        if not report.cases and not is_signal:
            nothing = f"no case was tried: the {arguments.adapter} adapter could send none"
            raise chase.ended_by or UsageError(nothing)
        if arguments.json:
            print(records.as_json(report, saved))
        else:
            print(*texts, "\n".join([*report.details(), str(report)]), sep="\n\n")
    finally:  # or the file of an earlier run, which may have passed, would stand for this one
        if arguments.junit:
            with replacing(arguments.junit) as file:
                file.write(records.junit(report, texts))
    if report.failures or report.passed:
        return Exit.CHECK_FAILED if report.failures else Exit.DONE
    return Exit.STOPPED if is_signal or chase.ended_by is None else Exit.USAGE


def _given_cases(arguments: argparse.Namespace) -> list[Question] | None:
    """Load the cases of --replay or --instance, and decide which problem is being tested."""
    if arguments.replay:
        cases = records.load_cases(arguments.replay)
        stored = next((case for case in cases if isinstance(case, Case)), Case(0, []))
        if arguments.problem not in (None, stored.problem):
            raise UsageError(f"{arguments.replay} holds the problem {stored.problem}")
        if arguments.costs and stored.costs is None:
            raise UsageError(f"{arguments.replay} holds no costs")
        arguments.problem, arguments.costs = stored.problem, stored.costs is not None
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
    if arguments.costs and case.costs is None:
        case = case._replace(costs={})
    arguments.costs = case.costs is not None
    if case.truth and not case.truth.proved:
        size = case.cost_of(case.truth.hitting_set)
        tell(f"the optimum was not proved in time, so any valid answer up to {size} passes")
    return [case]


def _check(arguments: argparse.Namespace) -> None:
    for name in ("seconds", "timeout", "cases", "jobs", "heuristic", "max_vertices", "max_cost"):
        if getattr(arguments, name) == 0:
            raise UsageError(f"--{name.replace('_', '-')} must be above 0")
    if arguments.min_vertices > (arguments.max_vertices or arguments.min_vertices):
        raise UsageError("--min-vertices is above --max-vertices")
    if arguments.max_cost and not arguments.costs:
        raise UsageError("--max-cost needs --costs")
    if arguments.heuristic and any("{certificate}" in word for word in arguments.command):
        raise UsageError("a heuristic claims no optimum, so it has no {certificate}")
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


def _text(failure: Failure, files: dict[str, Any]) -> str:
    lines = [f"  {key + ':':<8}{value}" for key, value in files.items() if value]
    return "\n".join([str(failure), *lines])
