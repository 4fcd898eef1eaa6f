"""Judging a bound or rule of the paper by what it promises, so that it may break ties in any way.

Edges are counted from 1, like vertices.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from hitset import definitions
from hitset.definitions import Edges
from hitset.oracle.judging.soundness import judge_bound, judge_rule
from hitset.oracle.judging.truth import find_truth
from hitset.programs.adapters.base import Reply
from hitset.programs.question import Case
from hitset.programs.verdicts import Fault, braced, number_in, numbers_in


def broken(detail: str, wanted: str) -> Fault:
    return Fault("broken_contract", detail, wanted)


def _exact(definition: Callable[[Edges], int], case: Case, reply: Reply) -> None:
    value, wanted = number_in(reply, "value"), definition(_sets(case))
    if value != wanted:
        raise broken(f"the reply is {value}, but it should be {wanted}", f"the value {wanted}")


def _packing(case: Case, reply: Reply) -> list[int]:
    wanted = "edges that are pairwise disjoint"
    packing = _distinct(reply, "packing", len(case.edges), wanted)
    holder: dict[int, int] = {}
    for edge in packing:
        for v in case.edges[edge - 1]:
            if holder.setdefault(v, edge) != edge:
                raise broken(f"edges {holder[v]} and {edge} share vertex {v}", wanted)
    return [edge - 1 for edge in packing]


def _sum_over_packing(case: Case, reply: Reply) -> None:
    packing = _packing(case, reply)
    _exact(lambda edges: definitions.sum_over_packing_bound(edges, packing), case, reply)


def _greedy(case: Case, reply: Reply) -> None:
    wanted = "a vertex of highest degree at each step, until every edge is hit"
    edges = _sets(case)
    for step, vertex in enumerate(numbers_in(reply, "order"), 1):
        degree = definitions.degrees(edges)
        if not edges:
            raise broken(f"every edge is hit before step {step}", wanted)
        if degree[vertex] < (highest := max(degree.values())):
            detail = f"step {step} takes {vertex}, of degree {degree[vertex]} and not {highest}"
            raise broken(detail, wanted)
        edges = definitions.pick(edges, vertex)
    if edges:
        raise broken(f"{len(edges)} of the edges are not hit", wanted)


def _unit_edge(case: Case, reply: Reply) -> None:
    wanted = "only vertices that are alone in an edge"
    alone = definitions.unit_edge_vertices(_sets(case))
    for vertex in _distinct(reply, "picks", case.vertices, wanted):
        if vertex not in alone:
            raise broken(f"no edge holds {vertex} alone", wanted)


def _edge_domination(case: Case, reply: Reply) -> None:
    wanted = "only edges that contain an edge that stays"
    edges = _sets(case)
    deleted = [edge - 1 for edge in _distinct(reply, "deleted", len(edges), wanted)]
    kept = set(range(len(edges))).difference(deleted)
    for edge in deleted:
        if not any(definitions.edge_dominates(edges, other, edge) for other in kept):
            raise broken(f"edge {edge + 1} contains no edge that stays", wanted)


def _vertex_domination(case: Case, reply: Reply) -> None:
    wanted = "only vertices whose edges all hold one vertex that stays"
    discarded = _distinct(reply, "discarded", case.vertices, wanted)
    edges, gone = _sets(case), frozenset(discarded)
    for vertex in sorted(gone.intersection(case.used())):
        own = [edge for edge in edges if vertex in edge]
        if not any(definitions.vertex_dominates(own, other, vertex) for other in own[0] - gone):
            raise broken(f"no vertex that stays is in all the edges of {vertex}", wanted)


def _costly_discard(case: Case, reply: Reply) -> None:
    assert case.budget is not None
    wanted = f"only vertices that are in every hitting set of fewer than {case.budget}"
    for vertex in _distinct(reply, "picks", case.vertices, wanted):
        rest = Case(case.vertices, [[v for v in edge if v != vertex] for edge in case.edges])
        without = find_truth(rest).hitting_set
        if without is not None and len(without) < case.budget:
            raise broken(f"{braced(without)} is below the budget without {vertex}", wanted)


def _sets(case: Case) -> Edges:
    return [frozenset(edge) for edge in case.edges]


def _distinct(reply: Reply, key: str, highest: int, wanted: str) -> Sequence[int]:
    numbers = numbers_in(reply, key)
    if len(set(numbers)) < len(numbers) or not all(1 <= n <= highest for n in numbers):
        raise broken(f'"{key}" must hold numbers from 1 to {highest}, each once', wanted)
    return numbers


#: Each raises the ``Fault`` of a reply that breaks the contract. The last two are for any bound
#: and any rule, and return whether the bound was tight or the rule applied.
CONTRACTS: dict[str, Callable[[Case, Reply], object]] = {
    "max_degree_bound": partial(_exact, definitions.max_degree_bound),
    "sum_degree_bound": partial(_exact, definitions.sum_degree_bound),
    "efficiency_bound": partial(_exact, definitions.efficiency_bound),
    "packing_bound": _packing,
    "sum_over_packing_bound": _sum_over_packing,
    "greedy": _greedy,
    "unit_edge": _unit_edge,
    "edge_domination": _edge_domination,
    "vertex_domination": _vertex_domination,
    "costly_discard": _costly_discard,
    "bound": judge_bound,
    "rule": judge_rule,
}
#: The parts that are sent a budget.
WITH_BUDGET = ("costly_discard", "rule")
