"""One instance, with what the definitions say about it. All claims share the work."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property

from hitset import definitions as d
from hitset.definitions.relaxation import relaxation_bound
from proofs.cases import Rows

Packing = tuple[int, ...]

#: The five lower bounds. Each is an attribute of a case.
BOUNDS = ("max_degree", "sum_degree", "efficiency", "packing", "sum_over_packing")


class AnalysedCase:
    """``packing`` and ``sum_over_packing`` are the best over all packings, as in the lemmas."""

    def __init__(self, rows: Rows) -> None:
        self.rows = rows
        self.edges: d.Edges = [frozenset(row) for row in rows]

    @cached_property
    def degree(self) -> dict[Hashable, int]:
        return dict(d.degrees(self.edges))

    @cached_property
    def optimum(self) -> int:
        return d.optimum(self.edges)

    @cached_property
    def max_degree(self) -> int:
        return d.max_degree_bound(self.edges)

    @cached_property
    def sum_degree(self) -> int:
        return d.sum_degree_bound(self.edges)

    @cached_property
    def efficiency(self) -> int:
        return d.efficiency_bound(self.edges)

    @cached_property
    def packing(self) -> int:
        return d.best_packing_bound(self.edges)

    @cached_property
    def sum_over_packing(self) -> int:
        return d.best_sum_over_packing_bound(self.edges)

    @cached_property
    def relaxation(self) -> int:
        return relaxation_bound(self.edges)

    @cached_property
    def sum_over(self) -> dict[Packing, int]:
        """The sum-over-packing bound of every packing."""
        return {p: d.sum_over_packing_bound(self.edges, p) for p in d.packings(self.edges)}

    @cached_property
    def heuristic_packings(self) -> list[Packing]:
        """The packings that §3.5 can arrive at, under every way to break ties.

        They are those in which every edge meets a packed edge whose degree sum is no
        higher. A packed edge meets itself.

        >>> AnalysedCase([[0, 1], [1, 2], [2, 3]]).heuristic_packings
        [(0, 2)]
        """
        edges = self.edges
        weight = [sum(self.degree[v] for v in edge) for edge in edges]
        return [
            packing
            for packing in d.packings(edges)
            if all(
                any(weight[p] <= weight[i] and not edge.isdisjoint(edges[p]) for p in packing)
                for i, edge in enumerate(edges)
            )
        ]

    def bound(self, name: str) -> int:
        value: int = getattr(self, name)
        return value


def spoken(bound: str) -> str:
    """A bound's name as the paper writes it."""
    return bound.replace("_", "-")


Case = AnalysedCase
