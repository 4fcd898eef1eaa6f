"""Time solvers side by side, and check that they agree. Given only --csv, report on that file."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING

from hitset.cli import measuring
from hitset.cli.common import UsageError, tell

if TYPE_CHECKING:
    from hitset.evaluation.bench.solvers import Contender

_SOLVERS = """\
A SOLVER is one quoted argument. Each may have a label=NAME before any --.
  hitset [python=PATH] [preset=NAME] [certificate=true] [SETTING=VALUE ...]
  highs | gurobi | hitman | rc2 [python=PATH] [domination=true]
  findminhs [-- BINARY]
  pace | jsonl -- COMMAND ...

example:
  hitset bench instances/ --csv runs.csv --solver findminhs --solver 'hitset python=pypy3'
"""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog, parser.formatter_class = _SOLVERS, argparse.RawDescriptionHelpFormatter
    add = parser.add_argument
    add(
        "--solver",
        action="append",
        default=[],
        help="a kind with its options; give it once for each solver",
    )
    add("--baseline", metavar="LABEL", help="the solver to compare with; default: the first")
    text = "runs of each solver on each instance; default: 3"
    add("--repeats", type=measuring.positive, default=3, metavar="N", help=text)
    measuring.add_instance_arguments(parser)
    measuring.add_run_arguments(parser)


@measuring.plain_errors()
def run(arguments: argparse.Namespace) -> int:
    from hitset.evaluation.bench import plots, report, runs, schedule

    sources = measuring.sources(arguments)
    table = measuring.table(arguments, schedule.LAYOUT)
    if not sources and (arguments.solver or not table.rows):
        raise UsageError("name instances to run, or only the --csv file of an earlier run")
    solvers, absent = _solvers(arguments.solver or ["hitset"]) if sources else ([], [])
    labels = [solver.label for solver in solvers] + [row["solver"] for row in table.rows]
    if not labels:
        raise UsageError("none of the solvers is present")
    if arguments.baseline not in (None, *labels, *absent):
        raise UsageError(f"--baseline must be one of {list(dict.fromkeys(labels))}")
    finished = True
    if sources:
        limit = arguments.time_limit
        missing = schedule.missing_runs(table, sources, solvers, arguments.repeats, limit)
        finished = measuring.fill(table, runs.measure, missing, arguments)
    if table.rows:
        measured = {row["solver"] for row in table.rows}
        baseline = next(label for label in [arguments.baseline, *labels] if label in measured)
        sys.stdout.write(report.report(table.rows, baseline))
        sys.stdout.writelines(f"{label}: absent\n" for label in absent)
        if arguments.plot is not None:
            plots.draw(table.rows, baseline, arguments.plot)
    return measuring.exit_code(table.rows, "solver", finished)


def _solvers(descriptions: list[str]) -> tuple[list[Contender], list[str]]:
    """Return the solvers that are installed, and the labels of those that are not."""
    from hitset.evaluation.bench.solvers import AbsentError, located, parse_solver

    named: dict[str, Contender] = {}
    for solver in map(parse_solver, descriptions):
        if named.setdefault(solver.label, solver) is not solver:
            raise UsageError(f"two solvers are called {solver.label!r}; give one a label=NAME")
    present, absent = [], []
    for label, solver in named.items():
        try:
            present.append(located(solver))
        except AbsentError as error:
            tell(f"{label} is absent: {error}")
            absent.append(label)
    return present, absent
