"""The two kinds of question to an implementation: an instance, or a trace for a structure."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, Union

from hitset.hypergraph import Hypergraph, vertex_numbers, whole_costs

Edges = Sequence[Sequence[int]]

HITTING_SET, VERTEX_COVER, DOMINATING_SET = "hitting-set", "vertex-cover", "dominating-set"
#: The parts that have a meaning for every problem, with costs or without.
GENERAL_PARTS = ("solve", "bound", "rule")

EXHAUSTIVE = "exhaustive search"
CONSTRUCTION = "construction"
SOLVER = "our solver"
CERTIFIED = "our solver, with a checked certificate"
REJECTED = "our solver, whose certificate was rejected"
COPY = "a relabelled copy"
SHRINKING = "the case before shrinking"


class Truth(NamedTuple):
    """The best hitting set known, or None if there is none, and where it comes from."""

    hitting_set: Sequence[int] | None
    source: str
    #: Whether it is proved that no hitting set is cheaper.
    proved: bool = True


class Case(NamedTuple):
    """Edges over the vertices from 1 to ``vertices``, and what is asked about them.

    Unlike a ``Hypergraph`` it keeps all that a faulty program can trip over: unused
    vertices, the order inside an edge, and whether the file has comments.
    """

    vertices: int
    edges: Edges
    truth: Truth | None = None
    generator: str = ""
    comments: bool = False
    #: ``solve``, or the bound or rule that is asked.
    part: str = "solve"
    #: For a rule.
    budget: int | None = None
    #: For the problems on graphs, the edges are the graph's.
    problem: str = HITTING_SET
    #: None if the question has no costs. A vertex that is left out costs 1.
    costs: Mapping[int, int] | None = None

    @classmethod
    def of(cls, hypergraph: Hypergraph) -> Case:
        """The vertices are numbered as in a PACE file, and costs are scaled to integers."""
        numbers = vertex_numbers(hypergraph)
        case = cls(max(numbers, default=0), [[numbers[v] for v in row] for row in hypergraph.rows])
        if hypergraph.costs is None:
            return case
        return case._replace(costs=dict(zip(numbers, whole_costs(hypergraph)[0])))

    def request(self) -> dict[str, Any]:
        """The case as the ``jsonl`` protocol puts it.

        >>> Case(3, [[1, 2]], costs={2: 7}).request()
        {'part': 'solve', 'vertices': 3, 'edges': [[1, 2]], 'costs': [1, 7, 1]}
        """
        request = {"part": self.part, "vertices": self.vertices, "edges": self.edges}
        if self.problem != HITTING_SET:
            request["problem"] = self.problem
        if self.budget is not None:
            request["budget"] = self.budget
        if self.costs is not None:
            request["costs"] = list(self.all_costs().values())
        return request

    def cost(self, vertex: int) -> int:
        return 1 if self.costs is None else self.costs.get(vertex, 1)

    def cost_of(self, chosen: Iterable[int] | None) -> int:
        return sum(map(self.cost, chosen or ()))

    def all_costs(self) -> dict[int, int]:
        return {v: self.cost(v) for v in range(1, self.vertices + 1)}

    def used(self) -> list[int]:
        """The vertices that are in an edge, ascending."""
        return sorted({v for edge in self.edges for v in edge})

    def components(self) -> list[list[int]]:
        """The vertices of each connected part that has an edge.

        >>> Case(6, [[1, 5], [2], [5, 4]]).components()
        [[1, 4, 5], [2]]
        """
        part_of = {v: [v] for v in self.used()}
        for edge in self.edges:
            for v in edge:
                large, small = sorted((part_of[edge[0]], part_of[v]), key=len, reverse=True)
                if large is not small:
                    large += small
                    part_of.update(dict.fromkeys(small, large))
        return [sorted(part) for part in {id(part): part for part in part_of.values()}.values()]

    def size(self) -> tuple[int, ...]:
        """The measures that shrinking tries to lower, with the most important first."""
        disorder = sum(list(edge) != sorted(edge) for edge in self.edges)
        disorder += list(self.edges) != sorted(self.edges, key=tuple)
        details = self.cost_of(self.costs) - len(self.costs or ()), self.comments, disorder
        if self.problem != HITTING_SET:
            return self.vertices, len(self.edges), *details
        incidences = sum(map(len, self.edges))
        return len(self.edges), len(self.used()), incidences, self.vertices, *details

    def missed_edge(self, chosen: Iterable[int]) -> int | None:
        """The index of the first edge that these vertices do not hit."""
        misses = frozenset(chosen).isdisjoint
        return next((index for index, edge in enumerate(self.edges) if misses(edge)), None)

    def relabelled(self, label: Mapping[int, int], vertices: int | None = None) -> Case:
        """The same instance under other labels, and its truth with it."""
        truth = self.truth
        if truth and truth.hitting_set:
            chosen = sorted(label[v] for v in truth.hitting_set if v in label)
            truth = truth._replace(hitting_set=chosen)
        edges = [[label[v] for v in edge] for edge in self.edges]
        count = self.vertices if vertices is None else vertices
        return self._replace(vertices=count, edges=edges, truth=truth, costs=self.costs_by(label))

    def costs_by(self, label: Mapping[int, int]) -> dict[int, int] | None:
        """The costs under other labels. Vertices that share a label have the least of theirs."""
        if self.costs is None:
            return None
        return {label[v]: self.cost(v) for v in sorted(label, key=self.cost, reverse=True)}


class Trace(NamedTuple):
    """Operations on one of the paper's structures, which is built from ``items``."""

    part: str
    items: Sequence[int]
    operations: Sequence[Sequence[Any]]
    generator: str = "traces"

    def request(self) -> dict[str, Any]:
        return {"part": self.part, "items": self.items, "trace": self.operations}

    def size(self) -> tuple[int, ...]:
        return len(self.operations), len(self.items), len(str(self.request()))


Question = Union[Case, Trace]


def reduced(case: Case) -> Case:
    """The case as an instance of hitting set, over the same vertices and with the same solutions.

    >>> reduced(Case(3, [[1, 2]], problem="dominating-set")).edges
    [[1, 2], [1, 2], [3]]
    """
    if case.problem == HITTING_SET:
        return case
    if case.problem == VERTEX_COVER:
        return case._replace(edges=[[*dict.fromkeys(e)] for e in case.edges], problem=HITTING_SET)
    near = [{v} for v in range(1, case.vertices + 1)]
    for u, v in case.edges:
        near[u - 1].add(v)
        near[v - 1].add(u)
    return case._replace(edges=[sorted(edge) for edge in near], problem=HITTING_SET)
