"""What ``bench`` and ``experiment`` share: instances, the CSV file, the plot, the back end."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from hitset.cli import common
from hitset.cli.common import Exit, UsageError, tell
from hitset.search.limits import Stopped

if TYPE_CHECKING:
    from hitset.evaluation.sources import InstanceFile
    from hitset.evaluation.table import Layout, Row, Table

_LONGEST_LIMIT = 1e7  # seconds; timers do not accept much larger values


def add_instance_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", nargs="*", metavar="PATH", help="an instance, or a folder of instances")
    add(
        "--index",
        metavar="CSV",
        help="a list of instances, with the column file and optionally role and optimum",
    )
    add("--role", action="append", default=[], help="only rows of the index with this role")
    add("--match", action="append", default=[], metavar="PATTERN", help="only names like '*.hgr'")


def add_run_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--time-limit",
        type=limit,
        default=60.0,
        metavar="S",
        help="the time limit for each run; default: 60",
    )
    add("--csv", metavar="PATH", help="add each run to this file, and skip those that it has")
    add("--plot", metavar="PATH", help="draw to this .png, .svg or .pdf file")
    add("--jobs", type=positive, default=1, metavar="N", help="make N runs at a time; default: 1")
    add("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")


def sources(arguments: argparse.Namespace) -> list[InstanceFile]:
    """Check that the results can be written, and then return the instances to measure."""
    from hitset.evaluation.drawing import require_drawable
    from hitset.evaluation.sources import find_sources, notes_on

    if arguments.csv == "-":
        raise UsageError("--csv needs a file, because it is read as well")
    if arguments.plot is not None:
        require_drawable(arguments.plot)
    found = find_sources(arguments.paths, arguments.index, arguments.role, arguments.match)
    inputs = [arguments.index, *(source.path for source in found)]
    common.check_files(inputs, [arguments.csv if found else None])
    common.check_files([*inputs, arguments.csv], [arguments.plot])
    for source in found:
        for note in notes_on(source):
            tell(note)
    return found


def table(arguments: argparse.Namespace, layout: Layout) -> Table:
    from hitset.evaluation.table import Table

    stored = Table(arguments.csv, layout)
    if stored.was_cut:
        tell(f"the last line of {stored.path} is cut off, so it is left out")
    return stored


def fill(
    table: Table, measure: Callable[[Any], Row], jobs: list[Any], arguments: argparse.Namespace
) -> bool:
    """Run the jobs with a progress line. Return False if a signal ended them early."""
    from hitset.cli.progress import status_line
    from hitset.cli.stopping import ended_by_signals
    from hitset.evaluation.table import Backend

    if table.path and table.rows and jobs:
        tell(f"{table.path} has {len(table.rows)} runs, and {len(jobs)} are to do")
    try:
        with ended_by_signals(), status_line() as show:

            def progress(done: int, total: int) -> None:
                show(f"run {done} of {total} done")

            table.fill(measure, jobs, Backend(arguments.jobs, arguments.scheduler, progress))
    except (Stopped, KeyboardInterrupt):
        tell("stopped" + ("; the same command resumes" if table.path else ""))
        return False
    return True


def exit_code(rows: Sequence[Row], who: str, finished: bool) -> int:
    """Say what was not run and what went wrong, and return the exit code.

    ``who`` is the column by which the messages name a run.
    """
    from hitset.evaluation.validation import failures

    for note in dict.fromkeys(row["note"] for row in rows if row["status"] == "not_run"):
        tell(f"not run: {note}")
    distinct = list(dict.fromkeys(failures(rows, who)))
    for failure in distinct:
        tell(failure)
    if rows and finished and all(row["status"] == "not_run" for row in rows):
        raise UsageError("nothing could be run")
    return Exit.CHECK_FAILED if distinct else Exit.DONE if finished else Exit.STOPPED


@contextmanager
def plain_errors() -> Iterator[None]:
    from hitset.evaluation.errors import EvaluationError
    from hitset.sweep import SweepError

    try:
        yield
    except (EvaluationError, SweepError) as error:
        raise UsageError(str(error)) from None


def positive(word: str) -> int:
    """An argument type: a whole number from 1 up."""
    if int(word) < 1:
        raise ValueError(word)
    return int(word)


def limit(word: str) -> float:
    """An argument type: a duration that a timer can be set to."""
    if not 0.001 <= float(word) <= _LONGEST_LIMIT:
        raise argparse.ArgumentTypeError(f"must be from 0.001 to {_LONGEST_LIMIT:.0f} seconds")
    return float(word)
