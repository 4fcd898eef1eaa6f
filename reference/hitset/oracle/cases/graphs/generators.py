"""The generators for a problem on graphs. Most put several pieces into one case.

The optimum of a disjoint union is the sum of the optima of its pieces, so a mistake in any one
piece shows in the total. In this way, one start of the solver tests many graphs.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import combinations

from hitset.instances.solved import Rows, Solved
from hitset.instances.subsets import subsets
from hitset.oracle.cases.dice import Dice
from hitset.oracle.cases.graphs import pieces
from hitset.oracle.cases.graphs.climbing import Terrain
from hitset.oracle.cases.graphs.graph import Graph, link, pairs, random_graph
from hitset.oracle.cases.mix import Generator, Mix
from hitset.programs.question import CONSTRUCTION, Case, Truth

#: Makes a graph of so many vertices, with a minimum solution.
Kernel = Callable[[Dice, int], Solved]

_DEGENERATE: list[tuple[int, Rows]] = [
    (3, []),
    (2, [[1, 2]]),
    (1, []),
    (4, [[4, 2]]),
    (4, [[1, 2], [3, 4]]),
    (3, [[1, 2], [2, 3], [1, 3]]),
    (70, [[1, 70]]),
]


class Generators:
    def __init__(self, problem: str, terrain: Terrain, kernel: Kernel, hard: Kernel) -> None:
        self._problem, self._terrain, self._kernel, self._hard = problem, terrain, kernel, hard

    def mixes(self) -> tuple[Mix, Mix, Mix]:
        """The aimed cases, with those first that are quickest to make; the cheap; the tight."""
        batches: dict[Generator, int] = {self.many_small: 8, self.classic: 2, self.decided: 6}
        batches |= {self.grafts: 14, self.sites: 6, self.near_misses: 5}
        batches |= {self.patterns: 6, self.irreducible: 3}
        aimed: dict[Generator, int] = {self.tiny: 2, self.degenerate: 1, self.sparse: 2}
        aimed |= {self.kernel: 8, **batches, self.joined: 3, self.hard_kernel: 5}
        cheap: dict[Generator, int] = {self.small: 10, self.tiny: 6, self.degenerate: 1}
        cheap |= {self.few_small: 14}
        return (
            Mix(aimed, batches, [self.hard_kernel]),
            Mix(cheap, first_place=0.5),
            Mix({self.classic: 1}),
        )

    def small(self, dice: Dice) -> Case:
        """The graph is random and has up to 20 vertices, as a naive fuzzer would draw it."""
        return self._union(dice, [random_graph(dice, dice.randint(3, 20), dice.uniform(1, 6))])

    def few_small(self, dice: Dice) -> Case:
        """Two to four small random graphs stand side by side."""
        return self._of(dice, pieces.plain, [3, 2, 4])

    def tiny(self, dice: Dice) -> Case:
        """The graph is random and has only a few vertices, of which some may have no edge."""
        n = dice.randint(2, 9)
        return self._union(dice, [random_graph(dice, n, dice.uniform(1, min(n, 5)))])

    def degenerate(self, dice: Dice) -> Case:
        """The graph has no edges, a single vertex, a single edge, or vertices without an edge."""
        return Case(*dice.rotate(_DEGENERATE), problem=self._problem)

    def many_small(self, dice: Dice) -> Case:
        """Up to 60 small random graphs stand side by side, so the rules meet in every
        combination.
        """
        return self._of(dice, pieces.plain, [40, 12, 60, 25])

    def sites(self, dice: Dice) -> Case:
        """Each random local pattern is set in a host that has a fragile optimum and no
        simpler pattern.
        """
        return self._of(dice, pieces.with_site, [12, 3, 8, 1, 16])

    def grafts(self, dice: Dice) -> Case:
        """Random local patterns are attached to the minimum solution of a host, which leaves every
        choice in them open.
        """
        return self._of(dice, pieces.with_graft, [16, 4, 24, 10])

    def patterns(self, dice: Dice) -> Case:
        """The pattern of a known rule is set in a host that has a fragile optimum and no simpler
        pattern.
        """
        return self._of(dice, pieces.with_pattern, [8, 3, 1, 6])

    def near_misses(self, dice: Dice) -> Case:
        """The pattern of a known rule has one edge changed, so that the rule must not apply."""
        return self._of(dice, pieces.with_near_miss, [6, 2, 4, 1])

    def decided(self, dice: Dice) -> Case:
        """Some vertices are dominated by a forced neighbour, and some edges have a forced end."""
        return self._of(dice, pieces.with_decided, [40, 8, 30, 20, 2])

    def irreducible(self, dice: Dice) -> Case:
        """No known rule applies in the graph, so the search itself must find the optimum."""
        return self._of(dice, pieces.irreducible, [3, 1, 5, 2])

    def classic(self, dice: Dice) -> Case:
        """The graph is a cycle, a path, a clique, a grid or the like, where every
        choice is a tie.
        """
        return self._of(dice, _classic, [1, 4, 2])

    def sparse(self, dice: Dice) -> Case:
        """The graph is random and has 14 to 20 vertices, so that one rule enables the next many
        times over.
        """
        return self._union(dice, [random_graph(dice, dice.randint(14, 20), dice.uniform(2, 4.5))])

    def joined(self, dice: Dice) -> Case:
        """Several pieces are tied into one component by edges between their minimum solutions."""
        makers = [pieces.with_site, pieces.with_pattern, pieces.irreducible]
        graphs = [dice.choice(makers)(dice, self._terrain) for _ in range(dice.randint(2, 4))]
        return self._union(dice, graphs, is_joined=True)

    def kernel(self, dice: Dice) -> Case:
        """A minimum solution is hidden among 20 to 130 vertices, and no rule finds its pattern."""
        return self.sized(
            dice, dice.rotate([30, 45, 24, 64, 36, 90, 52, 125]) + dice.randint(-4, 4)
        )

    def hard_kernel(self, dice: Dice) -> Case:
        """The graph has hundreds of vertices, mostly in a long chain, on which
        heuristics get stuck.
        """
        n = dice.rotate([200, 160, 300, 240, 130, 500, 180]) + dice.randint(0, 30)
        return self._disguised(dice, n, self._hard(dice, n))

    def sized(self, dice: Dice, vertices: int) -> Case:
        """A kernel of exactly so many vertices."""
        return self._disguised(dice, vertices, self._kernel(dice, vertices))

    def _of(self, dice: Dice, make: Callable[[Dice, Terrain], Graph], counts: list[int]) -> Case:
        graphs = [make(dice, self._terrain) for _ in range(dice.rotate(counts))]
        # A solver that fails on a vertex without edges would fail on every case that has one,
        # and hide its other faults. So such vertices have cases of their own.
        for graph in graphs:
            for v in range(len(graph)):
                if not graph[v]:
                    link(graph, v, (v + dice.randrange(1, len(graph))) % len(graph))
        return self._union(dice, graphs)

    def _union(self, dice: Dice, graphs: list[Graph], is_joined: bool = False) -> Case:
        edges: Rows = []
        solution: list[int] = []
        first = 0
        for graph in graphs:
            own = subsets(len(graph)).member(self._terrain.optima(graph), dice)
            edges += [[first + u, first + v] for u, v in pairs(graph)]
            if is_joined and solution and own:
                edges += self._ties(dice, solution, [first + v for v in own])
            solution += [first + v for v in own]
            first += len(graph)
        case = self._disguised(dice, first, Solved(edges, solution))
        # A new edge can only raise a cover's size, but it may lower that of a dominating set.
        is_proved = not is_joined or self._terrain.reduction is pairs
        return case if is_proved else case._replace(truth=None)

    @staticmethod
    def _ties(dice: Dice, old: list[int], new: list[int]) -> Rows:
        return [[dice.choice(old), v] for v in dice.sample(new, min(len(new), dice.randint(1, 2)))]

    def _disguised(self, dice: Dice, vertices: int, solved: Solved) -> Case:
        """Relabel and reorder, since a fault may depend on any order or tie."""
        label = list(range(1, vertices + 1))
        if dice.chance(0.9):
            label = dice.shuffled(label)
        edges = [[label[u], label[v]] for u, v in solved.edges]
        if dice.chance(0.75):
            edges = dice.shuffled([dice.shuffled(edge) for edge in edges])
        else:
            edges = sorted(map(sorted, edges))
        truth = Truth(sorted(label[v] for v in solved.solution), CONSTRUCTION)
        return Case(vertices, edges, truth, comments=dice.chance(0.04), problem=self._problem)


def _classic(dice: Dice, _terrain: Terrain) -> Graph:
    n, kind, width = dice.randint(4, 16), dice.randrange(6), dice.randint(2, 4)
    is_edge: Callable[[int, int], bool] = [
        lambda u, v: v - u in (1, n - 1),  # a cycle
        lambda u, v: v - u == 1,  # a path
        lambda u, v: v - u in (1, n - 1, width, n - width),  # a circulant graph
        lambda u, v: v - u == width or (v - u == 1 and v % width > 0),  # a grid
        lambda u, v: u < width <= v,  # complete and bipartite
        lambda u, v: u % (width + 2) != v % (width + 2),  # complete and multipartite
    ][kind]
    graph = [0] * n
    for u, v in combinations(range(n), 2):
        if is_edge(u, v):
            link(graph, u, v)
    return graph
