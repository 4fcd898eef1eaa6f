"""A hypergraph that only ever gains edges, with its costs scaled to integers once."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping

from hitset.costs import Cost, exact_costs, scaled
from hitset.extensions.costs import cost_of
from hitset.hypergraph import Hypergraph, from_sets
from hitset.labels import vertex_list


class GrowingHypergraph:
    """Vertices are numbered as they arrive.

    >>> hypergraph = GrowingHypergraph({"a": 4, "b": 6, "c": 2}, Hypergraph([{"c", "b"}]))
    >>> hypergraph.add({"a", "b"})
    >>> hypergraph.rows, hypergraph.costs, hypergraph.unit
    ([[0, 1], [0, 2]], [3, 1, 2], 2)
    """

    def __init__(self, costs: Mapping[Hashable, Cost] | None, first: Hypergraph) -> None:
        #: By label and for all vertices to come, or None if each costs 1.
        self.given_costs = costs
        self._scaled, self.unit = scaled(costs or {})
        self.labels: list[Hashable] = []
        self.index: dict[Hashable, int] = {}
        #: By vertex, in units of ``unit``.
        self.costs: list[int] = []
        self.rows: list[list[int]] = []
        self.edges_at: list[list[int]] = []
        self.admit(first.labels, "the vertices")
        for row in first.rows:
            self._append(list(row))

    def add(self, edge: Iterable[Hashable]) -> None:
        self._append(self.admit(edge, f"edge {len(self.rows) + 1}"))

    def admit(self, labels: Iterable[Hashable], what: str) -> list[int]:
        """The vertices with these labels, which may be new. An error changes nothing."""
        labels = from_sets([vertex_list(labels, what)]).labels
        new = [label for label in labels if label not in self.index]
        self.true_costs(new)
        for label in new:
            self.index[label] = len(self.labels)
            self.labels.append(label)
            self.costs.append(self._scaled.get(label, 1))
            self.edges_at.append([])
        return sorted([self.index[label] for label in labels])

    def known(self, labels: Iterable[Hashable]) -> frozenset[int]:
        """The vertices of those labels that have one."""
        return frozenset([self.index[label] for label in labels if label in self.index])

    def labels_of(self, vertices: Iterable[int]) -> frozenset[Hashable]:
        return frozenset([self.labels[vertex] for vertex in vertices])

    def true_costs(self, labels: list[Hashable]) -> list[Cost]:
        """Raises ``ValueError`` for a label that has no cost."""
        if self.given_costs is None:
            return [1] * len(labels)
        return list(exact_costs(self.given_costs, labels).values())

    def cost_of(self, vertices: Iterable[int]) -> int:
        return cost_of(vertices, self.costs)

    def spare(self, solution: frozenset[int], among: Iterable[int]) -> set[int]:
        """Some of these vertices that the solution can do without, the dearest first."""
        kept, rows = set(solution), self.rows
        for vertex in sorted(among, key=lambda vertex: (-self.costs[vertex], vertex)):
            kept.remove(vertex)
            if any(kept.isdisjoint(rows[edge]) for edge in self.edges_at[vertex]):
                kept.add(vertex)
        return set(solution) - kept

    def unhittable_edge(self, forbidden: frozenset[int]) -> int | None:
        return next((edge for edge, row in enumerate(self.rows) if forbidden.issuperset(row)), None)

    def mended(
        self, start: frozenset[int], required: frozenset[int], forbidden: frozenset[int]
    ) -> frozenset[int]:
        """A hitting set near these vertices, in one pass. Every edge must allow one."""
        chosen = {*start, *required} - forbidden
        for row in self.rows:
            if chosen.isdisjoint(row):
                chosen.add(min([v for v in row if v not in forbidden], key=self.costs.__getitem__))
        return frozenset(chosen - self.spare(frozenset(chosen), chosen - required))

    def frozen(self) -> Hypergraph:
        return from_sets([self.labels[vertex] for vertex in row] for row in self.rows)

    def _append(self, row: list[int]) -> None:
        for vertex in row:
            self.edges_at[vertex].append(len(self.rows))
        self.rows.append(row)
