"""A problem's costs and its required and forbidden vertices, under the checker's numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence

from hitset.certificates.checker import Rejected, Terms, check
from hitset.costs import Cost
from hitset.hypergraph import vertex_numbers
from hitset.problem import Problem


def terms_of(problem: Problem) -> Terms:
    """Only vertices that are in an edge have a number, and only those matter to a proof.

    >>> terms_of(Problem([["a", "b"]], {"a": 5, "b": 7}, forbid=["b"]))
    Terms(costs={1: 5, 2: 7}, required=[], forbidden=[2])
    """
    labels, numbers, costs = (
        problem.hypergraph.labels,
        vertex_numbers(problem.hypergraph),
        problem.costs,
    )
    return Terms(
        None if costs is None else {number: costs[label] for number, label in zip(numbers, labels)},
        [numbers[vertex] for vertex in problem.required],
        [numbers[vertex] for vertex in problem.forbidden],
    )


def check_equal_costs(
    edges: Sequence[Sequence[int]], size: Cost, path: str, terms: Terms, each: Cost
) -> None:
    """Equal costs ask the same as none, so the header of the proof may have them or not.

    ``size`` and ``terms`` are those without costs.
    """
    try:
        check(edges, size, path, terms)
    except Rejected as error:
        if not re.match("certificate line 2:", str(error)):
            raise
        costs = {v: each for edge in edges for v in edge}
        try:
            check(edges, size * each, path, terms._replace(costs=costs))
        except Rejected as other:  # a first line that has no costs was right the first time
            raise (error if str(other).startswith("certificate line 1:") else other) from None
