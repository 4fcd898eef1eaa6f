"""The table of a benchmark, and the order in which it is filled."""

from __future__ import annotations

from collections.abc import Sequence
from operator import itemgetter

from hitset.costs import exact
from hitset.evaluation.bench.runs import Run
from hitset.evaluation.bench.solvers import Contender
from hitset.evaluation.resuming import resume
from hitset.evaluation.sources import InstanceFile
from hitset.evaluation.table import Layout, Row, Table, in_turns

_VERSION_1 = Layout(
    "hitset-bench-1",
    {
        **dict.fromkeys(["instance", "solver"], str),
        "repeat": int,
        "status": str,
        **dict.fromkeys(["size", "lower_bound"], int),
        **dict.fromkeys(["seconds", "cpu_seconds", "solve_seconds", "domination_seconds"], float),
        **dict.fromkeys(["peak_bytes", "branches"], int),
        "check_seconds": float,
        **dict.fromkeys(["proof_bytes", "listed_optimum", "vertices", "edges"], int),
        "time_limit": float,
        **dict.fromkeys(["note", "digest", "setup", "version", "hardware"], str),
    },
    required=("instance", "solver", "repeat", "status", "time_limit"),
    figures=lambda row: ["size", "seconds"] * (row["status"] == "optimal"),
)
LAYOUT = Layout(
    "hitset-bench-2",
    {
        **dict.fromkeys(["instance", "solver", "repeat", "status", "size"], str),
        "cost": exact,
        **_VERSION_1.columns,
        **dict.fromkeys(["lower_bound", "listed_optimum"], exact),
    },
    _VERSION_1.required,
    figures=lambda row: [*_VERSION_1.figures(row), *["cost"] * (row["size"] is not None)],
    former=(_VERSION_1, lambda row: {"cost": row["size"]}),
)


def missing_runs(
    table: Table,
    sources: Sequence[InstanceFile],
    solvers: Sequence[Contender],
    repeats: int,
    limit: float,
) -> list[Run]:
    """List the runs that the table lacks.

    All solvers run on an instance one after another, so that they are affected alike if the
    machine is slow for a while.
    """
    setups = {s.label: {"setup": s.setup, "version": s.version} for s in solvers}

    def conditions(row: Row) -> Row:
        return {"time_limit": limit, **setups.get(row["solver"], {})}

    runs: dict[tuple[object, ...], Run] = {
        (source.name, solver.label, repeat): Run(source, solver, repeat, limit)
        for repeat in range(1, repeats + 1)
        for first, source in enumerate(sources, start=repeat - 1)
        for solver in in_turns(solvers, first)
    }
    return resume(table, sources, conditions, runs, itemgetter("instance", "solver", "repeat"))
