"""Finding local inequalities that the fractional solution violates.

The relaxation's solution x picks vertices in part. A set W is worth an inequality if
x(W) is less than the edges inside W need. Such sets are grown from seeds, and solved
again with each new vertex. Of the sets on the way, the one that is violated most for
its size is kept. Then every vertex that the demand does not depend on is taken out,
which makes the inequality stronger.

The choice of sets is a heuristic, and seeded. Their demands are exact.
"""

from __future__ import annotations

from math import sqrt
from random import Random

from hitset.extensions.growing_set import GrowingSet
from hitset.extensions.inequalities import ProvedInequality
from hitset.extensions.local_solver import NONE, LocalSolver, count, missed_by
from hitset.extensions.reasons import Inequality
from hitset.structures.instance import Instance

#: Growth ends so many vertices after the best set, or when x(W) is so far above the demand.
_PATIENCE, _HOPELESS = 6, 1.3
_LEAST_VIOLATION = 0.02
#: Growth also ends when solving has cost this many times the square of the largest size.
_WORK = 8


class Separator:
    """Numbers the inequalities that it finds, and counts its work.

    >>> triangle = Instance([[0, 1], [0, 2], [1, 2]])
    >>> [lemma] = Separator(triangle).separate([[0, 1]], [0.5, 0.5, 0.5], most_vertices=5)
    >>> lemma.inequality.vertices, lemma.inequality.demand
    ([0, 1, 2], 2)
    """

    def __init__(self, instance: Instance) -> None:
        self._instance = instance
        self._random = Random(0).random
        self._set = GrowingSet(instance, self._random)
        self._solver = LocalSolver(poll=instance.poll)
        self._count = 0

    def work(self) -> int:
        return self._set.work + self._solver.work

    def separate(
        self, seeds: list[list[int]], x: list[float], most_vertices: int
    ) -> list[ProvedInequality]:
        """Grow a set from each seed, in random order, unless the sets so far cover it."""
        found: dict[tuple[int, ...], ProvedInequality] = {}
        covered: set[int] = set()
        for seed in sorted(seeds, key=lambda _: self._random()):
            if len(seed) < most_vertices and not covered.issuperset(seed):
                self._instance.poll()
                lemma = self._grow(seed, x, most_vertices)
                covered.update(lemma.inequality.vertices if lemma else seed)
                if lemma:
                    found.setdefault(tuple(sorted(lemma.inequality.vertices)), lemma)
        return list(found.values())

    def _grow(self, seed: list[int], x: list[float], most_vertices: int) -> ProvedInequality | None:
        grown, solver, new = self._set, self._solver, seed
        grown.clear()
        most_work = solver.work + _WORK * most_vertices**2
        patience = min(_PATIENCE, most_vertices // 4)
        total, solution = 0.0, 0  # x(W), and a minimum hitting set of the edges inside
        best_score, best_size, best_solution = 0.0, 0, 0
        while new and len(grown.vertices) + len(new) <= most_vertices and solver.work < most_work:
            self._instance.poll()
            for vertex in new:
                total += x[vertex]
                solution = self._add(vertex, x, solution)
            size, violation = len(grown.vertices), count(solution) - total
            if violation > _LEAST_VIOLATION and violation / sqrt(size) > best_score:
                best_score, best_size, best_solution = violation / sqrt(size), size, solution
            if violation < -_HOPELESS or 0 < best_size < size - patience:
                break
            new = grown.next_vertices(solution)
        return self._trimmed(best_size, best_solution, x) if best_size else None

    def _add(self, vertex: int, x: list[float], solution: int) -> int:
        """Add a vertex to the set, and return a minimum hitting set of what is inside then."""
        bit = 1 << len(self._set.vertices)
        if self._set.add(vertex, x, solution):
            return solution
        # The old edges need all that the old solution has, so one of that size lacks the vertex.
        other = self._solver.hitting_set(self._set.masks[::-1], count(solution), discarded=bit)
        return solution | bit if other == NONE else other

    def _trimmed(self, size: int, solution: int, x: list[float]) -> ProvedInequality:
        """The first so many vertices of the set, without those that the demand does not need."""
        grown, demand = self._set, count(solution)
        masks = [mask for mask in reversed(grown.masks) if mask >> size == 0]
        needed = solution  # without a vertex of a minimum solution, the demand would fall
        for position in sorted(range(size), key=lambda position: -x[grown.vertices[position]]):
            bit = 1 << position
            if not bit & needed:
                others = missed_by(masks, bit)
                smaller = self._solver.hitting_set(others, demand - 1)
                if smaller == NONE:
                    masks = others
                else:
                    needed |= smaller | bit
        vertices = [grown.vertices[position] for position in range(size) if needed >> position & 1]
        edges = [edge for edge, mask in zip(grown.inside, grown.masks) if not mask & ~needed]
        self._count += 1
        return ProvedInequality(Inequality(self._count, vertices, demand), edges)
