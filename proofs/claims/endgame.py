"""The search on bit masks is exact. It goes beyond the paper.

It finishes small nodes, and it finds the demand of every local inequality. It is
Algorithm 1 with the unit edge rule, a case of vertex domination and the packing bound,
so the arguments for those carry over. Its twin for few edges is Algorithm 1 with the
sum-degree bound. What is checked here is the code.
"""

from __future__ import annotations

from functools import partial

from hitset import definitions as d
from hitset.extensions.few_edges import FewEdgesSolver, as_masks
from hitset.extensions.local_solver import NONE, LocalSolver
from proofs.case import AnalysedCase
from proofs.claim import ForAll, equal, require


def check(case: AnalysedCase, slip: int = 0) -> None:
    masks = [sum(1 << vertex for vertex in row) for row in case.rows]
    size = case.optimum + slip
    equal(LocalSolver().hitting_set(masks, size - 1), NONE, "the answer below the optimum")
    found = LocalSolver().hitting_set(masks, size)
    require(found != NONE, "no hitting set of the optimum's size was found")
    chosen = {vertex for row in case.rows for vertex in row if found >> vertex & 1}
    require(d.is_hitting_set(case.edges, chosen), "the result misses an edge")
    equal(len(chosen), size, "the size of the result")

    vertices = sorted({vertex for row in case.rows for vertex in row})
    twin = FewEdgesSolver(as_masks(vertices, dict(enumerate(case.rows))))
    equal(twin.hitting_set(size - 1), None, "the twin's answer below the optimum")
    chosen = {vertices[position] for position in twin.hitting_set(size) or ()}
    require(d.is_hitting_set(case.edges, chosen), "the twin's result misses an edge")
    equal(len(chosen), size, "the size of the twin's result")


CLAIMS = [
    ForAll(
        "endgame",
        "Extensions",
        "the search on bit masks finds the optimum",
        check,
        {"one vertex fewer": partial(check, slip=-1), "one vertex more": partial(check, slip=1)},
    )
]
