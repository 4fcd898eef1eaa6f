"""The experiments of §4 and Appendix A.1. Each experiment's docstring is its help text."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict
from typing import Any, NamedTuple

from hitset.evaluation.experiments.panels import Boxes, Panel, ProgressPanel, Scatter
from hitset.evaluation.experiments.trials import DEFAULT, Variant
from hitset.evaluation.table import Row
from hitset.search.settings import GREEDY_MODES, Settings, coupled
from hitset.search.steps import GREEDY, steps_in_loop

# The paper plots no time below this many seconds, and computes no speed-up from one.
_SHORTEST = 0.01
# Marks the runs of a single bound, since a stored file may have such runs without repacking.
_WITH_RULES = "with repacking"
_TABLE = [step.name for step in steps_in_loop(Settings())]
_BOUNDS = [name for name in _TABLE if name.endswith("_bound")]
_RULES = [name for name in _TABLE if name not in _BOUNDS]
_PICKING = [name for name in _RULES if not name.endswith("_domination")]


class Subject(NamedTuple):
    """An instance with its runs by variant. As in the paper, random instances are kept apart."""

    group: str
    runs: dict[str, Row]

    @property
    def default(self) -> Row:
        return self.runs[DEFAULT.name]


class Experiment(NamedTuple):
    analyse: Callable[[Sequence[Subject]], list[Panel]]
    #: What is run beside the default.
    variants: Sequence[Variant] = ()


def ilp(subjects: Sequence[Subject]) -> list[Panel]:
    """Time against an ILP solver that gets the instance after the domination rules (§4.2)."""
    speed_up = Boxes("ILP solver's time over ours", scale="log")
    scatters: dict[str, Scatter] = {}
    for subject in subjects:
        ours = subject.default
        for name, theirs in subject.runs.items():
            if theirs is not ours and theirs["status"] in ("optimal", "timeout"):
                x, y = (max(_SHORTEST, row["cpu_seconds"]) for row in (theirs, ours))
                labels = f"{name} after domination (s)", "hitset (s)"
                scatter = scatters.setdefault(name, Scatter(*labels, ("log", "log"), diagonal=True))
                scatter.add(subject.group, x, y)
                if x > _SHORTEST and not (_late(theirs) and _late(ours)):
                    ratio = x / _figure(ours, "cpu_seconds")
                    speed_up.add(subject.group, name, ratio, _late(theirs) - _late(ours))
    return [*scatters.values(), speed_up] if scatters else []


def time_share(subjects: Sequence[Subject]) -> list[Panel]:
    """The share of the time that each step takes (§4.2)."""

    def seconds(row: Row) -> dict[str, float]:
        steps = _column(row, [GREEDY.name, *_TABLE], "seconds")
        return {**steps, "other": max(0, row["cpu_seconds"] - sum(steps.values()))}

    return [_shares("% of CPU time", subjects, seconds, sum)]


def prunes(subjects: Sequence[Subject]) -> list[Panel]:
    """Which bound prunes (§4.3)."""
    return [_shares("% of prunes", subjects, lambda row: _column(row, _BOUNDS, "prunes"), sum)]


def rules_reached(subjects: Sequence[Subject]) -> list[Panel]:
    """How often the loop gets as far as each rule (§4.3)."""
    title = "% of the loops that no bound ends"
    return [_shares(title, subjects, lambda row: _column(row, _RULES, "runs"), max)]


def forced_vertices(subjects: Sequence[Subject]) -> list[Panel]:
    """Which rule forces vertices into the solution (§4.3)."""
    title = "% of forced vertices"
    return [_shares(title, subjects, lambda row: _column(row, _PICKING, "forced_vertices"), sum)]


def single_bound(subjects: Sequence[Subject]) -> list[Panel]:
    """The search space with each bound alone, with and without local search (§4.3)."""
    return [_ratios("branches over the default's", subjects, "branches", DEFAULT.name, _ALONE)]


def greedy_modes(subjects: Sequence[Subject]) -> list[Panel]:
    """When to run greedy (§4.3)."""
    modes = {mode: f"greedy={mode}" for mode in GREEDY_MODES}
    never = modes.pop("never")
    scatter = Scatter("every_loop over once", "before_expensive over once", ("log", "log"))
    scatter.diagonal = True
    for group, runs in subjects:
        rows = [runs[name] for name in modes.values()]
        if not any(map(_late, rows)):
            once, every_loop, before_expensive = (_figure(row, "cpu_seconds") for row in rows)
            scatter.add(group, every_loop / once, before_expensive / once)
    return [_ratios("CPU time over no greedy", subjects, "cpu_seconds", never, modes), scatter]


def repack_limit(subjects: Sequence[Subject]) -> list[Panel]:
    """How many vertices to repack for: the limit c (§4.3)."""
    limits = {f"c = {c}": f"repack_vertices={c}" for c in _LIMITS[1:]}
    return [
        _ratios(f"{name} over c = 0", subjects, column, "repack_vertices=0", limits)
        for name, column in (("CPU time", "cpu_seconds"), ("branches", "branches"))
    ]


def search_space(subjects: Sequence[Subject]) -> list[Panel]:
    """Branches against the instance's size, and against the gap of its bounds (A.1)."""
    size = Scatter("sum of edge sizes", "branches", ("log", "symlog"))
    gap = Scatter("initial upper less lower bound", "branches", ("linear", "symlog"))
    for subject in subjects:
        row = subject.default
        size.add(subject.group, max(1, row["incidences"]), row["branches"])
        gap.add(subject.group, row["initial_upper"] - row["initial_lower"], row["branches"])
    return [size, gap]


def initial_bounds(subjects: Sequence[Subject]) -> list[Panel]:
    """Greedy and the best lower bound against the optimum (A.1)."""
    scatter = Scatter("lower bound over optimum", "upper bound over optimum")
    boxes = Boxes("over the optimum")
    for subject in subjects:
        row = subject.default
        if row["size"]:
            lower, upper = row["initial_lower"] / row["size"], row["initial_upper"] / row["size"]
            scatter.add(subject.group, lower, upper)
            boxes.add(subject.group, "lower bound", lower)
            boxes.add(subject.group, "upper bound", upper)
    return [scatter, boxes]


def upper_bound_progress(subjects: Sequence[Subject]) -> list[Panel]:
    """How early the upper bound falls from greedy's to the optimum (A.1)."""
    return [ProgressPanel([list(_progress(subject.default)) for subject in subjects])]


def _progress(row: Row) -> Iterator[tuple[float, float]]:
    gap = row["initial_upper"] - row["size"]
    if gap == 0:
        yield 0, 1
        return
    for size, seconds in (fall.split("@") for fall in row["upper_bounds"].split()):
        yield float(seconds) / _figure(row, "cpu_seconds"), (row["initial_upper"] - int(size)) / gap


def _column(row: Row, steps: Sequence[str], figure: str) -> dict[str, float]:
    return {_spoken(step): row[f"{step}_{figure}"] or 0 for step in steps}


def _spoken(step: str) -> str:
    return step.removesuffix("_bound").removeprefix("costly_").replace("_", " ")


def _shares(
    title: str,
    subjects: Sequence[Subject],
    parts: Callable[[Row], dict[str, float]],
    whole: Callable[[list[float]], float],
) -> Boxes:
    boxes = Boxes(title)
    for subject in subjects:
        values = parts(subject.default)
        if total := whole(list(values.values())):
            for name, value in values.items():
                boxes.add(subject.group, name, 100 * value / total)
    return boxes


def _ratios(
    title: str, subjects: Sequence[Subject], column: str, base: str, variants: dict[str, str]
) -> Boxes:
    """Compute the ratios between the runs of two variants.

    If one of the two runs was cut off, the ratio is only a bound. If both were, there is no
    ratio.
    """
    boxes = Boxes(title, scale="log")
    for group, runs in subjects:
        for category, name in variants.items():
            above, below = runs[name], runs[base]
            if not (_late(above) and _late(below)):
                ratio = _figure(above, column) / _figure(below, column)
                boxes.add(group, category, ratio, _late(above) - _late(below))
    return boxes


def _figure(row: Row, column: str) -> float:
    """Return a figure of a run, raised above zero so that one can divide by it."""
    return float(max(row[column], 1 if column == "branches" else 1e-6))


def _late(row: Row) -> bool:
    return bool(row["status"] == "timeout")


def _alone(*bounds: str, local_search: bool = False) -> Variant:
    """The last of these bounds alone, with the rules that the authors' experiment leaves on."""
    switches = {name: name.removesuffix("_bound") in bounds for name in _BOUNDS}
    changes: dict[str, Any] = {**switches, "sum_degree_bound": "sum_degree" in bounds}
    settings = coupled(Settings(**changes, local_search=local_search))
    name = f"only {_spoken(bounds[-1])}" + " + local search" * local_search
    default = asdict(Settings())
    return Variant(
        name, {k: v for k, v in asdict(settings).items() if v != default[k]}, note=_WITH_RULES
    )


def _varied(setting: str, values: Sequence[object]) -> list[Variant]:
    """Make the variants for the values of one setting.

    The default value is run again among the others, so that PyPy is equally warmed up for each.
    """
    return [Variant(f"{setting}={value}", {setting: value}, timed=True) for value in values]


_LIMITS = (0, 1, 2, 3, 5, 10)
_SINGLE_BOUNDS = [
    _alone("max_degree"),
    _alone("sum_degree"),
    _alone("efficiency"),
    *(_alone("packing", local_search=on) for on in (False, True)),
    *(_alone("packing", "sum_over_packing", local_search=on) for on in (False, True)),
]
_ALONE = {variant.name.removeprefix("only "): variant.name for variant in _SINGLE_BOUNDS}

EXPERIMENTS = {
    "ilp": Experiment(ilp),
    "time-share": Experiment(time_share),
    "prunes": Experiment(prunes),
    "single-bound": Experiment(single_bound, _SINGLE_BOUNDS),
    "greedy-modes": Experiment(greedy_modes, _varied("greedy", GREEDY_MODES)),
    "rules-reached": Experiment(rules_reached),
    "forced-vertices": Experiment(forced_vertices),
    "repack-limit": Experiment(repack_limit, _varied("repack_vertices", _LIMITS)),
    "search-space": Experiment(search_space),
    "initial-bounds": Experiment(initial_bounds),
    "upper-bound-progress": Experiment(upper_bound_progress),
}
