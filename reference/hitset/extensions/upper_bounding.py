"""The two steps that look for better solutions: rounding, and the weighting search.

The weighting search begins at the root of a part, from the latest solution. It then takes
turns with the tree, whenever its account allows one, and goes on where it has paused.
"""

from __future__ import annotations

from dataclasses import dataclass

from hitset.extensions.costs import Costs, cost_of
from hitset.extensions.effort import Effort, StepAccount
from hitset.extensions.events import Interim
from hitset.extensions.node import STALE_AT, ExtendedNode, Walk
from hitset.extensions.pricing import core, is_wide
from hitset.extensions.relaxation import Relaxation
from hitset.extensions.rounding import rounded
from hitset.extensions.weighting_search import WeightingSearch
from hitset.search.events import Listener
from hitset.search.findings import Cover, Finding
from hitset.structures.instance import Instance

#: For each vertex: the work of the weighting search's shortest turn, and its first stake.
TURN, STAKE = 150, 2000
#: A shorter turn than this is not worth the pause.
LEAST_TURN = 20_000
#: Each of its visits is charged as so many, which leaves it a small share even of a short run.
PRICE = 4


@dataclass
class Elsewhere(Cover):
    """A better solution of the whole part, which need not have the vertices now picked."""


class UpperBounding:
    def __init__(
        self,
        instance: Instance,
        costs: Costs,
        relaxation: Relaxation,
        effort: Effort,
        emit: Listener,
    ) -> None:
        self.account = StepAccount()
        self._instance, self._costs, self._relaxation = instance, costs, relaxation
        self._effort, self._emit = effort, emit
        self._latest = [0.0] * len(instance.degree)

    def note_solution(self, solution: list[int]) -> None:
        for vertex in self._instance.vertices():
            self._latest[vertex] = 0.0
        for vertex in solution:
            self._latest[vertex] = 1.0

    def mended(self) -> list[int]:
        """A hitting set of the instance as it stands, as near to the latest solution as may be."""
        return rounded(self._instance, self._costs, self._latest)

    def rounding(self, node: ExtendedNode) -> Finding:
        cover = rounded(self._instance, self._costs, self._relaxation.x)
        return Cover(cover) if cost_of(cover, self._costs) < node.budget else None

    def is_its_turn(self, node: ExtendedNode) -> bool:
        walk = node.part.walk
        if walk is None or (node.depth == 0 and node.size() < STALE_AT * walk.size):
            return node.depth == 0 or node.part.root is not None
        turn = max(LEAST_TURN, TURN * len(walk.search.vertices))
        return self._effort.credit(self.account) >= PRICE * turn

    def weighting_search(self, node: ExtendedNode) -> Finding:
        instance, part = self._instance, node.part
        search, picked, _ = self._walk(node)
        spent, turn = cost_of(picked, self._costs), TURN * len(search.vertices)
        effort = max(turn, int(self._effort.credit(self.account)) // PRICE)
        before, best = search.work, None
        for cover in search.improvements(0 if node.depth else node.bound - spent, effort, turn):
            if spent + cost_of(cover, self._costs) < part.upper_bound:
                best = cover
                # The later a better solution has come, the longer the next is worth waiting for.
                self.account.stake = max(self.account.stake, PRICE * search.work)
                if part.outside:
                    self._emit(Interim(solution=part.outside.solution + picked + cover))
        self._effort.work += PRICE * (search.work - before)
        if best is None:
            return None
        is_here = picked == part.picked and all(map(instance.has_vertex, best))
        return Cover(best) if is_here else Elsewhere(picked + best)

    def put_off(self, node: ExtendedNode) -> None:
        """Keep what it takes to begin the walk later, when the search has left the root."""
        edges = [self._instance.edge(edge) for edge in self._instance.edges()]
        node.part.root = edges, list(node.part.picked)

    def _walk(self, node: ExtendedNode) -> Walk:
        """The part's search. The root begins it anew if it has shrunk, or if its core may move."""
        instance, part, among = self._instance, node.part, None
        walk, picked = part.walk, list(part.picked)
        if walk and (node.depth or (node.size() >= STALE_AT * walk.size and not is_wide(instance))):
            return walk
        if node.depth and part.root:
            instance, picked = Instance(part.root[0], instance.poll), part.root[1]
        start = rounded(instance, self._costs, self._latest)
        if node.depth == 0 and node.relaxed_size:
            among = sorted({*start, *core(instance, self._relaxation.wish)})
        self.account.stake = max(self.account.stake, STAKE * len(instance.vertices()))
        search = WeightingSearch(instance, start, self._costs, among)
        part.walk, part.root = Walk(search, picked, node.size()), None
        return part.walk
