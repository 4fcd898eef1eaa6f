"""One variant of the solver on one instance, measured in this process by CPU time."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Set
from dataclasses import asdict
from time import thread_time
from typing import Any, NamedTuple

from hitset.api import lower_bounds
from hitset.evaluation.experiments.ilp import WALL_FACTOR, solve_ilp
from hitset.evaluation.machine import hardware, version
from hitset.evaluation.sources import InstanceFile, load
from hitset.evaluation.table import Layout, Row
from hitset.formats import FormatError
from hitset.hypergraph import CostsError, Hypergraph, refuse_costs
from hitset.instances.families import FAMILIES
from hitset.run import run
from hitset.search.events import Event, Improved, StepRan
from hitset.search.limits import Stopped
from hitset.search.settings import Settings

_SHORT = 1.0  # seconds; PyPy spends much of a shorter run compiling
#: The steps that have columns. The columns are part of the file format, so a new step of the
#: solver must not be added here.
_STEPS = [
    *("greedy", "max_degree_bound", "sum_degree_bound", "efficiency_bound", "packing_bound"),
    *("sum_over_packing_bound", "unit_edge", "costly_discard_efficiency", "costly_discard_packing"),
    *("costly_discard_repack", "edge_domination", "vertex_domination"),
]
_OF_A_STEP = {"seconds": float, "runs": int, "prunes": int, "forced_vertices": int}
_OF_STEPS = {f"{step}_{name}": kind for step in _STEPS for name, kind in _OF_A_STEP.items()}
ILP_SOLVERS = ("highs", "gurobi")


def _figures(row: Row) -> list[str]:
    """The columns that a trial fills if it ends in this way."""
    if row["status"] not in ("optimal", "timeout"):
        return []
    needed = ["cpu_seconds", *["size"] * (row["status"] == "optimal")]
    if row["variant"] not in ILP_SOLVERS:
        needed.append("branches")
    if row["variant"] == DEFAULT.name:
        needed += ["size", "incidences", "initial_lower", "initial_upper", "upper_bounds"]
        needed += ["dropped_edges"] * row["instance"].startswith("girg --")
    return needed


LAYOUT = Layout(
    "hitset-experiment-1",
    {
        **dict.fromkeys(["instance", "variant", "status"], str),
        **dict.fromkeys(["size", "lower_bound", "branches"], int),
        **dict.fromkeys(["cpu_seconds", "domination_seconds"], float),
        **dict.fromkeys(["vertices", "edges", "incidences", "dropped_edges"], int),
        **dict.fromkeys(["initial_lower", "initial_upper", "listed_optimum"], int),
        "upper_bounds": str,
        **_OF_STEPS,
        "time_limit": float,
        **dict.fromkeys(["note", "digest", "version", "hardware"], str),
    },
    required=("instance", "variant", "status", "time_limit"),
    figures=lambda row: _figures(row) if row["instance"] else [],
)


class Variant(NamedTuple):
    """The paper's settings with changes, or else the ILP solver of this name."""

    name: str
    changes: dict[str, Any]
    #: Its time is compared, so a short run is made twice and the quicker one counts.
    timed: bool = False
    #: For an ILP solver: the interpreter that has it.
    python: str | None = None
    #: An ILP solver's version, or what else sets this variant apart from stored runs.
    note: str | None = None


DEFAULT = Variant("default", {}, timed=True)


class Girg(NamedTuple):
    """The instance that ``hitset generate girg`` makes from these options and this seed."""

    options: dict[str, float]
    seed: int

    @property
    def name(self) -> str:
        flags = (f"--{key.replace('_', '-')} {v:g}" for key, v in sorted(self.options.items()))
        return " ".join(["girg", *flags, f"--seed {self.seed}"])


class Measurement(NamedTuple):
    source: InstanceFile | Girg
    variant: Variant
    time_limit: float

    def __str__(self) -> str:
        return f"{self.variant.name} on {self.source.name}"


def measure(trial: Measurement) -> Row:
    source, variant, limit = trial
    row: Row = {"instance": source.name, "variant": variant.name, "time_limit": limit}
    row.update(version=version(), hardware=hardware(), note=variant.note)
    if isinstance(source, Girg):
        hypergraph = FAMILIES["girg"].build(source.seed, **source.options)[0]
        row["dropped_edges"] = source.options["edges"] - len(hypergraph.rows)
    else:
        row.update(digest=source.digest, listed_optimum=source.optimum)
        try:
            hypergraph = load(source)
            refuse_costs(hypergraph, "the paper's evaluation")
        except (FormatError, CostsError) as error:
            return {**row, "status": "not_run", "note": str(error)}
    rows = hypergraph.rows
    row.update(vertices=len(hypergraph.labels), edges=len(rows), incidences=sum(map(len, rows)))
    if not all(rows):
        return {**row, "status": "infeasible"}
    if variant.python is not None:
        return {**row, **solve_ilp(hypergraph, variant.name, variant.python, limit)}
    best = _search(hypergraph, variant, limit)
    if variant.timed and best["status"] == "optimal" and best["cpu_seconds"] < _SHORT:
        best = min(best, _search(hypergraph, variant, limit), key=lambda r: r["cpu_seconds"])
    if variant.name == DEFAULT.name:
        bounds = asdict(lower_bounds(hypergraph))
        row.update(initial_upper=bounds.pop("greedy"), initial_lower=max(bounds.values()))
    return {**row, **best}


def _search(hypergraph: Hypergraph, variant: Variant, limit: float) -> Row:
    clock = _Clock(limit)
    result = run(hypergraph, Settings(**variant.changes, time_limit=WALL_FACTOR * limit), clock)
    if result.stopped_by == "signal":  # that is for the whole experiment, and no measurement
        raise Stopped("signal")
    row: Row = {
        "cpu_seconds": round(clock.elapsed(), 6),
        "status": "timeout" if result.stopped_by else "optimal",
        "size": result.size,
        "lower_bound": result.lower_bound,
        "branches": result.statistics.branches,
        "upper_bounds": " ".join(clock.upper_bounds),
    }
    for step, figures in result.statistics.steps.items():
        values = {**asdict(figures), "seconds": round(clock.steps[step], 6)}
        row.update({f"{step}_{name}": values[name] for name in _OF_A_STEP if step in _STEPS})
    if not _hits_all(hypergraph, result.hitting_set or set()):
        row.update(status="wrong", note="an edge is not hit")
    return row


def _hits_all(hypergraph: Hypergraph, chosen: Set[Hashable]) -> bool:
    vertices = {vertex for vertex, label in enumerate(hypergraph.labels) if label in chosen}
    return not any(vertices.isdisjoint(row) for row in hypergraph.rows)


class _Clock:
    """A listener that keeps CPU time, which other programs on the core do not inflate."""

    def __init__(self, limit: float) -> None:
        self.steps: dict[str, float] = defaultdict(float)
        self.upper_bounds: list[str] = []
        self._limit, self._start, self._latest = limit, thread_time(), 0.0

    def elapsed(self) -> float:
        return thread_time() - self._start

    def __call__(self, event: Event) -> None:
        if isinstance(event, StepRan):
            now = self.elapsed()
            # The steps' wall time leaves out the work between steps, and the CPU time leaves
            # out any waiting.
            self.steps[event.step] += min(event.seconds, now - self._latest)
            self._latest = now
            if now >= self._limit:
                raise Stopped("time_limit")
        elif isinstance(event, Improved):
            self.upper_bounds.append(f"{len(event.solution)}@{self.elapsed():.6f}")


Trial = Measurement
