"""Test vectors: cases with their optimum, and with every value that does not depend on ties."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import Any

from hitset import definitions
from hitset.definitions.exhaustive import MAX_VERTICES
from hitset.oracle.cases.costs import with_costs
from hitset.oracle.cases.dice import Dice
from hitset.oracle.judging.truth import count_optima, find_truth
from hitset.oracle.problems import PROBLEMS, reduced
from hitset.oracle.reports.records import version_for
from hitset.programs.question import CONSTRUCTION, EXHAUSTIVE, HITTING_SET, Case

_EACH = 12
_MOST_INCIDENCES = 1200
_MOST_EDGES_TO_PACK = 16


def vectors_text(problem: str = HITTING_SET, costs: bool = False) -> str:
    """The whole file, one vector a line."""
    chosen = vectors_with_costs(problem) if costs else vectors(problem)
    lines = ",\n".join(json.dumps(vector, separators=(",", ":")) for vector in chosen)
    version = version_for(problem, costs)
    return f'{{"format":"hitset-vectors","version":{version},"vectors":[\n{lines}\n]}}\n'


def vectors(problem: str = HITTING_SET) -> Iterator[dict[str, Any]]:
    for head, case in _cases(problem, _is_fit):
        yield {**head, "vertices": case.vertices, "edges": case.edges, **_values(reduced(case))}


def vectors_with_costs(problem: str = HITTING_SET) -> Iterator[dict[str, Any]]:
    """The paper's bounds and rules have no costs, so these vectors have only the optimum."""
    for head, plain in _cases(problem, lambda case: case.vertices <= MAX_VERTICES):
        case = with_costs(Dice(head["name"]), plain)
        best, source, _ = find_truth(reduced(case))
        instance = {key: case.request()[key] for key in ("vertices", "edges", "costs")}
        optimum = None if best is None else case.cost_of(best)
        yield {**head, **instance, "optimum": optimum, "hitting_set": best, "truth": source}


def _cases(problem: str, is_fit: Callable[[Case], bool]) -> Iterator[tuple[dict[str, str], Case]]:
    mix = PROBLEMS[problem].mix
    for name in mix.generators:
        turns = range(0 if name in mix.long else 2 * _EACH)
        cases = ((turn, mix.make_case(name, 0, turn)) for turn in turns)
        for turn, case in islice((pair for pair in cases if is_fit(pair[1])), _EACH):
            head = {"name": f"{name}-{turn}", "aim": mix.aim(name)}
            yield {**head, **({} if problem == HITTING_SET else {"problem": problem})}, case


def _is_fit(case: Case) -> bool:
    """Is the case quick to solve, and is its optimum known without our solver?"""
    is_small = len(reduced(case).used()) <= MAX_VERTICES
    known = is_small or (case.truth and case.truth.source == CONSTRUCTION)
    return bool(known) and sum(map(len, case.edges)) <= _MOST_INCIDENCES


def _values(case: Case) -> dict[str, Any]:
    if not all(case.edges):
        return {"optimum": None, "hitting_set": None, "truth": EXHAUSTIVE}
    used, edges = case.used(), [frozenset(edge) for edge in case.edges]
    truth = case.truth if case.truth and len(used) > MAX_VERTICES else find_truth(case)
    assert truth.hitting_set is not None
    charges = definitions.efficiency_sum(edges)
    values = {
        "optimum": len(truth.hitting_set),
        "hitting_set": truth.hitting_set,
        "truth": truth.source,
        "minimum_hitting_sets": count_optima(case) if len(used) <= MAX_VERTICES else None,
        "max_degree_bound": definitions.max_degree_bound(edges),
        "sum_degree_bound": definitions.sum_degree_bound(edges),
        "efficiency_bound": definitions.efficiency_bound(edges),
        "efficiency_sum": [charges.numerator, charges.denominator],
        "best_packing_bound": None,
        "best_sum_over_packing_bound": None,
        "unit_edge_vertices": [v for v in used if frozenset([v]) in edges],
        "edges_after_edge_domination": sum(not any(b < a for b in edges) for a in set(edges)),
        "vertices_after_vertex_domination": _undominated(edges, used),
    }
    if len(edges) <= _MOST_EDGES_TO_PACK:
        with suppress(definitions.TooLargeError):
            values["best_packing_bound"] = definitions.best_packing_bound(edges)
            values["best_sum_over_packing_bound"] = definitions.best_sum_over_packing_bound(edges)
    return values


def _undominated(edges: definitions.Edges, used: list[int]) -> int:
    distinct = {definitions.edges_at(edges, v) for v in used}
    return sum(not any(own < other for other in distinct) for own in distinct)
