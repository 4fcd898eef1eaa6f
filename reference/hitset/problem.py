"""What is asked: a hypergraph with its costs, and the vertices that are required or forbidden.

This is the door to both solvers. On the way in, costs are scaled to integers, required
vertices are picked and forbidden ones are discarded. Vertices that cost nothing are picked
too. On the way out, the answer gets its labels and its true cost, and loses every vertex
that it does not need.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from typing import Any

from hitset.costs import Cost, exact, exact_costs, node_attribute, scaled
from hitset.hypergraph import (
    Hypergraph,
    HypergraphLike,
    InfeasibleError,
    as_hypergraph,
    from_sets,
    with_costs,
)
from hitset.labels import vertex_list
from hitset.structures.instance import Instance


class ForbiddenError(InfeasibleError):
    """An edge has only these vertices, which are all forbidden."""

    def __init__(self, edge: int, vertices: Sequence[Hashable], cause: str = "") -> None:
        super().__init__(edge)
        self.args = (edge, vertices, cause or f"all vertices of edge {edge + 1} are")

    def __str__(self) -> str:
        _, vertices, cause = self.args
        return f"no solution exists: {cause} forbidden: " + " ".join(map(repr, vertices))


def decided_labels(
    require: Iterable[Hashable], forbid: Iterable[Hashable]
) -> tuple[list[Hashable], list[Hashable]]:
    """Both as lists, which have no label in common."""
    required, forbidden = vertex_list(require, "require"), vertex_list(forbid, "forbid")
    for label in filter(set(forbidden).__contains__, required):
        raise ValueError(f"{label!r} is both required and forbidden")
    return required, forbidden


class Problem:
    """Vertices go by their indices in the hypergraph, unless they are called labels.

    >>> problem = Problem([["a"], ["b", "c"]], {"a": 3, "b": 0.5, "c": 1}, require=["a"])
    >>> problem.scaled, problem.cost_of([1])
    ([0, 1, 2], Fraction(7, 2))
    """

    def __init__(
        self,
        edges: HypergraphLike,
        costs: Any = None,
        require: Iterable[Hashable] = (),
        forbid: Iterable[Hashable] = (),
    ) -> None:
        self.hypergraph = hypergraph = as_hypergraph(edges)
        labels = hypergraph.labels
        self.required_labels, self.forbidden_labels = decided_labels(require, forbid)
        forbidden_labels = set(self.forbidden_labels)
        required = set(self.required_labels)
        self.required = [v for v, label in enumerate(labels) if label in required]
        self.forbidden = [v for v, label in enumerate(labels) if label in forbidden_labels]

        costs = self._given = hypergraph.costs if costs is None else node_attribute(edges, costs)
        #: By label, or None if each vertex costs 1.
        self.costs = None if costs is None else exact_costs(costs, [*labels, *self.required_labels])
        #: What the solvers pay for each vertex, in units of ``unit``. The decided ones are free.
        self.scaled = [1] * len(labels)
        self.unit: Cost = 1
        self._required_cost: Cost = len(required)
        if self.costs is not None:
            decided = required | forbidden_labels
            open_costs = {label: self.costs[label] for label in labels if label not in decided}
            integers, self.unit = scaled(open_costs)
            self.scaled = [integers.get(label, 0) for label in labels]
            self._required_cost = sum([self.costs[label] for label in required])
        for vertex in self.required + self.forbidden:
            self.scaled[vertex] = 0
        #: The vertices that are picked before the search, as they add nothing to its cost.
        self.picked = sorted({v for v, c in enumerate(self.scaled) if not c} - set(self.forbidden))

    def is_plain(self) -> bool:
        """Whether this is the paper's problem."""
        return self.costs is None and not self.required_labels and not self.forbidden

    def fault(self, chosen: Collection[Hashable]) -> str | None:
        """Why these labels are no solution, if they are none."""
        for label in self.required_labels:
            if label not in chosen:
                return f"the required vertex {label!r} is missing"
        for label in self.forbidden_labels:
            if label in chosen:
                return f"the vertex {label!r} is forbidden"
        labels = self.hypergraph.labels
        vertices = {vertex for vertex, label in enumerate(labels) if label in chosen}
        for edge, row in enumerate(self.hypergraph.rows, 1):
            if vertices.isdisjoint(row):
                return f"edge {edge} is not hit: " + " ".join([repr(labels[v]) for v in row])
        return None

    def unhittable_edge(self) -> int | None:
        """The first edge that is empty, or has only forbidden vertices."""
        forbidden = set(self.forbidden)
        if not forbidden and all(self.hypergraph.rows):
            return None
        rows = enumerate(self.hypergraph.rows)
        return next((edge for edge, row in rows if forbidden.issuperset(row)), None)

    def instance(self, poll: Callable[[], None]) -> Instance:
        """What is left to search."""
        instance = Instance(self.hypergraph.rows, poll)
        for vertex in self.forbidden:
            instance.discard(vertex)
        for vertex in self.picked:
            instance.pick(vertex)
        return instance

    def as_edges(self) -> Hypergraph:
        """The same problem as a hypergraph with costs alone, for a file.

        A forbidden vertex leaves its edges, and a required one gets an edge to itself.
        """
        hypergraph, forbidden = self.hypergraph, set(self.forbidden)
        if self.required_labels or forbidden:
            labels = hypergraph.labels
            edges = [[labels[v] for v in row if v not in forbidden] for row in hypergraph.rows]
            hypergraph = from_sets(edges + [[label] for label in self.required_labels])
        return with_costs(hypergraph, self.costs)

    def start(self, labels: Iterable[Hashable] | None) -> list[int]:
        """A first solution: these labels, or else every vertex that is allowed."""
        allowed = [vertex for vertex, cost in enumerate(self.scaled) if cost]
        if labels is None:
            return allowed
        given, names = set(labels), self.hypergraph.labels
        for vertex in self.forbidden:
            if names[vertex] in given:
                raise ValueError(f"the initial solution has {names[vertex]!r}, which is forbidden")
        chosen = {vertex for vertex, label in enumerate(names) if label in given}
        chosen.update(self.required)
        for edge, row in enumerate(self.hypergraph.rows):
            if chosen.isdisjoint(row):
                raise ValueError(f"the initial solution does not hit edge {edge + 1}")
        return [vertex for vertex in allowed if vertex in chosen]

    def scaled_cost(self, solution: Iterable[int]) -> int:
        return sum([self.scaled[vertex] for vertex in solution])

    def cost_of(self, solution: Iterable[int]) -> Cost:
        return self.true_cost(self.scaled_cost(solution))

    def cost_of_labels(self, labels: Collection[Hashable]) -> Cost:
        """What any set of labels costs, even if some are in no edge."""
        if self._given is None:
            return len(labels)
        return exact(sum(exact_costs(self._given, labels).values()))

    def is_free(self, label: Hashable) -> bool:
        try:
            return self.cost_of_labels([label]) == 0
        except ValueError:  # it has no cost at all
            return False

    def true_cost(self, scaled_cost: int) -> Cost:
        """A solver's cost or bound in the user's terms, with the required vertices."""
        return exact(self._required_cost + scaled_cost * self.unit)

    def needed(self, solution: list[int]) -> list[int]:
        """A solver's solution with the picks, less what is not needed. The dearest go first."""
        if self.is_plain():
            return solution
        chosen, hits = {*solution, *self.picked}, Counter[int]()
        edges_at: dict[int, list[int]] = {vertex: [] for vertex in chosen}
        for edge, row in enumerate(self.hypergraph.rows):
            for vertex in chosen.intersection(row):
                edges_at[vertex].append(edge)
                hits[edge] += 1
        for vertex in sorted(chosen.difference(self.required), key=lambda v: (-self.scaled[v], v)):
            if all(hits[edge] > 1 for edge in edges_at[vertex]):
                chosen.remove(vertex)
                hits.subtract(edges_at[vertex])
        return sorted(chosen)

    def labels_of(self, solution: list[int]) -> frozenset[Hashable]:
        labels = self.hypergraph.labels
        return frozenset([*(labels[vertex] for vertex in solution), *self.required_labels])


def as_problem(given: Hypergraph | Problem) -> Problem:
    return given if isinstance(given, Problem) else Problem(given)
