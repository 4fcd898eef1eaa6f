"""The steps that the extensions add to the table, and the choice of the branching vertex."""

from __future__ import annotations

from collections.abc import Callable

from hitset.bounds.reasons import LowerBound, Packing, Recalled
from hitset.extensions.backoff import CREDIT, Backoff
from hitset.extensions.cache import Cache, key
from hitset.extensions.components import Split, separate_part
from hitset.extensions.dissection import small_cut
from hitset.extensions.elimination import narrow_order
from hitset.extensions.endgame import Endgame
from hitset.extensions.head_start import HeadStart, deserves_head_start
from hitset.extensions.inequalities import worn_down
from hitset.extensions.local_solver import MOST_VERTICES
from hitset.extensions.lower_bounding import LowerBounding
from hitset.extensions.scope import Scope
from hitset.extensions.swap import swap_rule
from hitset.extensions.upper_bounding import UpperBounding
from hitset.search.branching import branching_vertex
from hitset.search.events import Interim
from hitset.search.findings import Cover, Finding
from hitset.search.node import Node
from hitset.search.settings import Settings
from hitset.search.steps import Step
from hitset.structures.instance import Instance

#: A step keeps running while at least about one run in so many succeeds.
REWARDS = {
    "recall": 100,
    "greedy": 50,
    "max_degree_bound": 30,
    "efficiency_bound": 10,
    "packing_bound": 10,
    "sum_over_packing_bound": 10,
    "costly_discard_efficiency": 6,
    "costly_discard_packing": 4,
    "costly_discard_repack": 3,
    "edge_domination": 3,
    "vertex_domination": 1,
    "swap": 10,
    "components": 30,
    "lagrangian": 6,
}
#: A step that suits an instance tends to succeed within so many runs.
FIRST_CREDIT = 8
#: These cannot succeed before the search is under way, so they start with the full credit.
SLOW_STARTERS = ("recall", "lagrangian")
#: A part with so many edges may take long, so a stopped run needs bounds from around it.
LARGE_PART = 200
#: A root with fewer edges is left to the other steps, whose reasons a reader can follow.
FEWEST_EDGES = 40


class ExtensionSteps:
    """What the extensions keep over a run, and their steps."""

    def __init__(
        self,
        instance: Instance,
        settings: Settings,
        remember: Callable[[], None],
        report: Callable[[Interim], None] = lambda _: None,
    ) -> None:
        self.cache = Cache(settings.cache_bytes)
        self.backoff = {
            name: Backoff(reward, CREDIT if name in SLOW_STARTERS else FIRST_CREDIT)
            for name, reward in REWARDS.items()
        }
        self.scope = Scope()
        self.lower = LowerBounding(instance)
        self.upper = UpperBounding(instance, may_wait=settings.backoff)
        self.endgame = Endgame()
        self._settings = settings
        self._remember, self._report = remember, report
        self._work = 0  # of the steps that do not count their own
        self._is_split_put_off = False
        self._rank: dict[int, int] = {}
        self._head_start: HeadStart | None = None

    def around(self, steps: list[Step]) -> list[Step]:
        """The paper's steps, with the extensions' before and after them."""
        on, names = self._settings, [step.name for step in steps]
        cheap = names.index("unit_edge") + 1 if "unit_edge" in names else 0
        return [
            *[Step("recall", self._recall)] * on.cache,
            *steps[:cheap],
            *[Step("swap", self._swap)] * on.swap,
            *steps[cheap:],
            *[Step("components", self._small_part)] * on.components,
            *[Step("remember", self._remember_state)] * on.cache,
            *[Step("endgame", self._endgame)] * on.endgame,
            *self.last_steps(),
        ]

    def last_steps(self) -> list[Step]:
        """The end of the table, which is all that new inequalities can help."""
        on = self._settings
        return [
            *[Step("weighting_search", self._weighting_search)] * on.weighting_search,
            *[Step("lagrangian", self._lagrangian)] * on.lagrangian,
            *[Step("local_inequalities", self._local_inequalities)] * on.local_inequalities,
            *[Step("components", self._large_part)] * on.components,
        ]

    def branching_vertex(self, node: Node) -> int:
        instance = node.instance
        self._work += 30 * instance.edge_count()
        if node.depth == 0:
            self._head_start = HeadStart(instance, self.scope) if self._must_wait(node) else None
        elif self._head_start:
            self._note_branch(node, self._head_start)
        if node.depth == 0 and self._settings.narrow:
            self._rank = {vertex: rank for rank, vertex in enumerate(narrow_order(instance))}
        if self._rank:
            return max(instance.vertices(), key=self._rank.__getitem__)
        cut = self._cut(node) if self._settings.dissection else []
        if self.lower.guided_node is node or cut:
            return self.lower.relaxation.branching_vertex(instance, cut)
        return branching_vertex(instance)

    def _must_wait(self, node: Node) -> bool:
        """Whether the costly extensions leave this node to the paper's steps."""
        if node.depth:
            return self._head_start is not None and not self._head_start.is_over()
        is_allowed = self._settings.backoff and not self.scope.weighting_search
        return is_allowed and deserves_head_start(node.instance, node.budget)

    def _note_branch(self, node: Node, head_start: HeadStart) -> None:
        head_start.note_branch(node.instance)
        if head_start.is_over() and head_start.scope is self.scope:
            self._head_start = None
            self._report(Interim(head_start.catch_up(node.instance, node.budget)))

    def _cut(self, node: Node) -> list[int]:
        """What is left of the scope's cut, or a new one if that is used up."""
        scope, instance = self.scope, node.instance
        cut = [vertex for vertex in scope.cut or () if instance.has_vertex(vertex)]
        if not cut and (scope.cut or node.depth == 0):
            cut = small_cut(instance)
        scope.cut = cut
        return cut

    def _recall(self, node: Node) -> Finding:
        entry = self.cache.look_up(key(node.instance))
        if entry is None:
            return None
        if entry.solution is not None and entry.lower_bound < node.budget:
            return Cover(entry.solution)
        return Recalled(entry.lower_bound)

    def _swap(self, node: Node) -> Finding:
        return None if node.depth and self._must_wait(node) else swap_rule(node.instance)

    def _remember_state(self, node: Node) -> Finding:
        # A narrow order makes states recur, but only once the search is well under way.
        if self.backoff["recall"].is_paying() or (self._rank and node.depth):
            self._remember()
        return None

    def _small_part(self, node: Node) -> Finding:
        part = separate_part(node.instance)
        self._is_split_put_off = node.depth == 0 and len(part) >= LARGE_PART
        return None if self._is_split_put_off or not part else self._split(node, part)

    def _large_part(self, node: Node) -> Finding:
        """Large parts wait until both bounds are good for all of them together."""
        is_due, self._is_split_put_off = self._is_split_put_off, False
        part = separate_part(node.instance) if is_due else []
        return self._split(node, part) if part else None

    def _split(self, node: Node, part: list[int]) -> Finding:
        instance, inside = node.instance, set(part)
        packed = [edge for edge in node.packing().edges if edge not in inside]
        rest: LowerBound = Packing(len(packed), packed)
        if self._settings.lagrangian:
            edges = [edge for edge in instance.edges() if edge not in inside]
            inequalities = self.scope.inequalities(instance)
            if inequalities:
                credited = {vertex for edge in part for vertex in instance.edge(edge)}
                inequalities = worn_down(inequalities, instance, credited)
            weighted = self.lower.bound(instance, edges, inequalities)
            rest = weighted if weighted.value > rest.value else rest
        return [Split(part, rest)]

    def _endgame(self, node: Node) -> Finding:
        if node.depth == 0 and node.instance.edge_count() < FEWEST_EDGES:
            return None
        return self.endgame.finish(node.instance, node.budget)

    def _lagrangian(self, node: Node) -> Finding:
        def report(bound: int) -> None:
            if node.depth == 0:
                self._report(Interim(len(self.scope.picked) + min(bound, node.budget)))

        backoff = self.backoff["lagrangian"]
        if self._must_wait(node) or self.lower.is_fresh(node):
            backoff.excuse()
            return None
        finding = self.lower.lagrangian(node, self.scope, report)
        if node.depth and not isinstance(finding, list):
            # A wide miss says more about this costly step than a near one.
            backoff.penalise(max(0, self.lower.miss) ** 2 // 4)
        return finding

    def _local_inequalities(self, node: Node) -> Finding:
        instance = node.instance
        is_small = len(instance.vertices()) <= MOST_VERTICES
        if self._settings.endgame and is_small and instance.edge_count() >= FEWEST_EDGES:
            return None  # a few branches bring it within the endgame's reach, and cost less
        return self.lower.local_inequalities(node, self.scope)

    def _weighting_search(self, node: Node) -> Finding:
        def report(solution: list[int]) -> None:
            self._report(Interim(solution=solution))

        if self._must_wait(node):
            return None
        work = self._work + self.lower.work() + self.endgame.work // 2
        return self.upper.weighting_search(node, self.scope, work, report)
