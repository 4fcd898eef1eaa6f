"""What some hypergraphs have and others lack. Each property has a stored witness."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from functools import partial
from itertools import permutations

from hitset import definitions as d
from proofs.case import BOUNDS, AnalysedCase, spoken
from proofs.cases import Rows
from proofs.cases.with_costs import CostedCase
from proofs.cases.witnesses import WithCosts
from proofs.claims.dominance import dominances

Property = Callable[[AnalysedCase], bool]


def _below(lower: str, higher: str, case: AnalysedCase) -> bool:
    return case.bound(lower) < case.bound(higher)


def _below_the_relaxation(name: str, case: AnalysedCase) -> bool:
    """The first comparison only spares most cases the second."""
    return case.bound(name) < case.optimum and case.bound(name) < case.relaxation


def _heuristic_packing(case: AnalysedCase) -> int:
    """With the luckiest ties, as is the next. So a witness holds however they fall."""
    return max(map(len, case.heuristic_packings))


def _heuristic_sum_over_packing(case: AnalysedCase) -> int:
    return max(d.sum_over_packing_bound(case.edges, p) for p in case.heuristic_packings)


def _of_maximum_packings(case: AnalysedCase) -> list[int]:
    return [bound for packing, bound in case.sum_over.items() if len(packing) == case.packing]


def _including_raises_by_two(case: AnalysedCase) -> bool:
    before = _heuristic_packing(case)
    rests = (AnalysedCase([row for row in case.rows if v not in row]) for v in case.degree)
    return before < case.packing and any(
        1 + min(map(len, rest.heuristic_packings)) >= before + 2 for rest in rests
    )


def _costly_discard_loses_the_optimum(case: AnalysedCase) -> bool:
    return any(
        d.is_costly_to_discard(case.edges, vertex, d.efficiency_bound, case.optimum)
        and 1 + d.optimum(d.pick(case.edges, vertex)) > case.optimum
        for vertex in case.degree
    )


PROPERTIES: dict[str, Property] = {
    **{
        spoken(f"{lower} < {higher}"): partial(_below, lower, higher)
        for lower, higher in permutations(BOUNDS, 2)
        if (higher, lower) not in dominances()
    },
    "a maximum packing is not best": lambda c: min(_of_maximum_packings(c)) < c.sum_over_packing,
    "no maximum packing is best": lambda c: max(_of_maximum_packings(c)) < c.sum_over_packing,
    "heuristic packing < packing": lambda c: _heuristic_packing(c) < c.packing,
    "heuristic sum-over-packing < packing": lambda c: _heuristic_sum_over_packing(c) < c.packing,
    "heuristic sum-over-packing < sum-over-packing": (
        lambda c: _heuristic_sum_over_packing(c) < c.sum_over_packing
    ),
    "including raises the heuristic packing by 2": _including_raises_by_two,
    "costly discard loses the optimum": _costly_discard_loses_the_optimum,
    **{spoken(f"{name} < relaxation"): partial(_below_the_relaxation, name) for name in BOUNDS},
    "relaxation < optimum": lambda c: c.packing < c.optimum and c.relaxation < c.optimum,
}

PROPERTIES_WITH_COSTS: dict[str, Callable[[CostedCase], bool]] = {
    "efficiency < sum-degree": lambda c: c.bound("efficiency") < c.bound("sum_degree"),
    # Efficiency is at most the relaxation, and far quicker to find.
    "relaxation < sum-degree": lambda c: all(
        c.bound(name) < c.bound("sum_degree") for name in ("efficiency", "relaxation")
    ),
    "vertex domination loses the optimum": lambda c: any(
        d.vertex_dominates(c.edges, u, v) and c.optimum_of(d.discard(c.edges, v)) > c.optimum
        for u, v in permutations(c.costs, 2)
    ),
    "the swap rule loses the optimum": lambda c: any(
        d.can_replace(c.edges, v, u) and c.costs[v] + c.optimum_of(d.pick(c.edges, v)) > c.optimum
        for v, u in permutations(c.costs, 2)
    ),
}


def first_with_each(instances: Iterable[Rows]) -> dict[str, Rows]:
    """For each property, the first instance that has it. Stops when all are found."""
    found: dict[str, Rows] = {}
    for rows in instances:
        case = AnalysedCase(rows)
        found.update({n: rows for n, has in PROPERTIES.items() if n not in found and has(case)})
        if len(found) == len(PROPERTIES):
            break
    return found


def first_with_costs(cases: Iterable[CostedCase], names: Collection[str]) -> dict[str, WithCosts]:
    """The same for these properties with costs."""
    found: dict[str, WithCosts] = {}
    for case in cases:
        for name in names:
            if name not in found and PROPERTIES_WITH_COSTS[name](case):
                found[name] = case.rows, case.cost_list
        if len(found) == len(names):
            break
    return found
