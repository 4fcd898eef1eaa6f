"""When the weighting search runs, and for how long.

It has a short first turn before the first branch. After that it earns a share of the
effort that the rest of the run spends: a large one at the root, and a small one in the
tree. So an easy instance pays little for it, and a run that cannot finish never stops
looking for a better solution.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from hitset.bounds.greedy import greedy
from hitset.extensions.scope import Scope
from hitset.extensions.weighting_search import WeightingSearch
from hitset.search.findings import Cover, Finding
from hitset.search.node import Node
from hitset.structures.instance import Instance

#: The first turn, and the least that follows an improvement, for each vertex.
EFFORT = 150
SHARE_AT_ROOT = 0.7
#: In the tree, the share is larger while the weighting search still finds something now and then.
SHARE_IN_TREE, SHARE_WHEN_STUCK = 0.3, 0.05
#: It is stuck once it has done so many times the work that it took to find its best solution.
STUCK_AFTER = 25
#: The search starts afresh when reductions have left only this share of its edges.
REBUILD_AT = 0.7
#: Effort is saved up until there is so much, because each turn has a fixed cost.
LEAST_EFFORT = 20_000
#: The tree soon finds a solution of so few vertices, so the first turn waits for that much effort.
SMALL_SOLUTION, LATE_EFFORT = 15, 500_000


@dataclass
class Elsewhere(Cover):
    """A better solution of the whole scope, which need not have the vertices now picked."""


class UpperBounding:
    """Keeps the account of effort, and the vertices of the latest solutions."""

    def __init__(self, instance: Instance, may_wait: bool) -> None:
        self._may_wait = may_wait
        self._was_chosen = [False] * len(instance.degree)
        self._has_run = False
        self._paid_for = 0

    def weighting_search(
        self, node: Node, scope: Scope, work: int, report: Callable[[list[int]], None]
    ) -> Finding:
        """``work`` is what all the other steps have spent so far."""
        instance, upper_bound = node.instance, len(scope.picked) + node.budget
        effort = int((work - self._paid_for) * self._share(node, scope))
        patience = EFFORT * len(instance.vertices())
        is_late = self._may_wait and not self._has_run and upper_bound <= SMALL_SOLUTION
        if node.depth == 0 and self._is_stale(instance, scope):
            search = WeightingSearch(instance, self.cover(instance, instance.edges()))
            scope.weighting_search, effort = (search, list(scope.picked)), patience
            if is_late:
                return None
        elif scope.weighting_search is None or effort < (LATE_EFFORT if is_late else LEAST_EFFORT):
            return None
        self._paid_for, self._has_run = work, True
        search, picked = scope.weighting_search
        known = len(scope.picked) + node.best_bound - len(picked) if node.depth == 0 else 0
        best = None
        for cover in search.improvements(known, effort, patience):
            self._note(search.vertices, cover)
            if len(picked) + len(cover) < upper_bound:
                best = cover
                report(picked + cover)
        if best is None:
            return None
        is_here = picked == scope.picked and all(map(instance.has_vertex, best))
        return Cover(best) if is_here else Elsewhere(picked + best)

    def cover(self, instance: Instance, edges: list[int]) -> list[int]:
        """A hitting set of these edges, as near to the latest solutions as it can be."""
        if not self._has_run and len(edges) == instance.edge_count():
            return greedy(instance) or []
        chosen: dict[int, None] = {}
        for edge in edges:
            chosen.update({v: None for v in instance.edge(edge) if self._was_chosen[v]})
        for edge in edges:
            if not any(vertex in chosen for vertex in instance.edge(edge)):
                chosen[max(instance.edge(edge), key=instance.degree.__getitem__)] = None
        return list(chosen)

    def _share(self, node: Node, scope: Scope) -> float:
        if node.depth == 0 or scope.weighting_search is None:
            return SHARE_AT_ROOT
        search, _ = scope.weighting_search
        is_stuck = search.work > STUCK_AFTER * search.work_for_best
        return SHARE_WHEN_STUCK if is_stuck else SHARE_IN_TREE

    def _is_stale(self, instance: Instance, scope: Scope) -> bool:
        if scope.weighting_search is None:
            return True
        return instance.edge_count() < REBUILD_AT * scope.weighting_search[0].edge_count

    def _note(self, vertices: list[int], cover: list[int]) -> None:
        for vertex in vertices:
            self._was_chosen[vertex] = False
        for vertex in cover:
            self._was_chosen[vertex] = True
