"""The extended solver's table of steps, and how the search runs down it.

Without costs the table has all the paper's steps. With costs it has those that hold for
any costs, and the Lagrangian bound does the work of the others. The costly steps come last.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from time import perf_counter

from hitset.bounds.reasons import INFINITE, LowerBound
from hitset.extensions.cheaper_domination import cheaper_domination
from hitset.extensions.components import Split, separate_part
from hitset.extensions.costs import UNIT_COSTS, Costs, cost_of
from hitset.extensions.effort import Effort, StepAccount
from hitset.extensions.endgame import Endgame
from hitset.extensions.events import BranchedInEndgame, Interim
from hitset.extensions.inequalities import ProvedInequality
from hitset.extensions.local_solver import MOST_VERTICES
from hitset.extensions.lower_bounding import WIDEST_GAP, LowerBounding
from hitset.extensions.node import ExtendedNode, Part
from hitset.extensions.relaxation import relaxation_ceiling
from hitset.extensions.swap import swap_rule
from hitset.extensions.upper_bounding import Elsewhere, UpperBounding
from hitset.rules.reductions import Pick
from hitset.search import steps as paper
from hitset.search.events import Bounded, Listener, StepRan
from hitset.search.findings import Cover, Finding
from hitset.search.settings import Settings
from hitset.structures.instance import Instance

#: A part of so many edges is solved apart only after the root's costly steps.
LARGE_PART = 200
#: With fewer edges than this, the root needs no endgame.
FEWEST_EDGES = 40
#: A root is crowded if a pass takes so much work for each vertex, as in cluster vertex deletion.
#: The costly steps then wait for so many passes, within which the paper's steps often finish.
CROWDED, HEAD_START = 60, 3000
#: The passes over the instance that a step takes, besides the work that it counts, if not 1.
PASSES = {
    "greedy": 2,
    "edge_domination": 3,
    "vertex_domination": 3,
    "swap": 4,
    "costly_discard_repack": 6,
    "rounding": 6,
    "lagrangian": 2,
    "local_inequalities": 10,
}


@dataclass
class RationedStep:
    name: str
    run: Callable[[ExtendedNode], Finding]
    is_ready: Callable[[ExtendedNode], bool] = lambda node: True
    #: From this depth on, it runs only if its account allows that.
    rationed_from: int = 0
    account: StepAccount = field(default_factory=StepAccount)


class ExtensionSteps:
    """The table for one run, with all that its steps keep from node to node."""

    def __init__(
        self, instance: Instance, costs: Costs, settings: Settings, emit: Listener
    ) -> None:
        #: Those of the search and those of the endgame.
        self.branches = 0
        self._instance, self._costs, self._settings, self._emit = instance, costs, settings, emit
        self.effort, self._endgame = Effort(), Endgame()
        self.lower = lower = LowerBounding(instance, costs, self.effort, emit)
        self.upper = upper = UpperBounding(instance, costs, lower.relaxation, self.effort, emit)
        self._lower_bound = self._head_start = 0
        self._split_put_off = False

        on, is_unit = settings, costs is UNIT_COSTS
        loop = self._from_paper(paper.steps_in_loop(on))
        cheap = max([at + 1 for at, step in enumerate(loop) if step.name == "unit_edge"], default=0)
        light = [
            *loop[:cheap],
            *[RationedStep("swap", lambda node: swap_rule(instance, costs))] * on.swap,
            *loop[cheap:],
            *[RationedStep("components", self._small_part, rationed_from=1)] * on.components,
            *[RationedStep("endgame", self._finish, self._wants_endgame, INFINITE)]
            * (on.endgame and is_unit),
        ]
        relaxing = [
            RationedStep(
                "lagrangian", lower.lagrangian, self._wants_weights, 1 if is_unit else INFINITE
            ),
            *[RationedStep("rounding", upper.rounding, lambda node: node.relaxed_size > 0)]
            * (not is_unit),
        ] * on.lagrangian
        walking = RationedStep(
            "weighting_search", upper.weighting_search, self._wants_walk, 0, upper.account
        )
        separating = [  # the root's turns are of another kind, and leave the tree no debt
            RationedStep("local_inequalities", lower.local_inequalities, wants)
            for wants in (self._wants_lemmas_at_root, self._wants_lemmas_in_tree)
        ]
        self.after_lemmas = [
            *relaxing,
            *[walking] * on.weighting_search,
            *separating * on.local_inequalities,
            RationedStep(
                "components", self._large_part, lambda node: self._split_put_off, INFINITE
            ),
        ]
        self.in_loop = [*light, *self.after_lemmas]
        self._on_entry = [*self._from_paper(paper.steps_on_entry(on)), *self.in_loop]
        self._helped_by_budget = [*light, *relaxing]

    def _from_paper(self, steps: list[paper.Step]) -> list[RationedStep]:
        """The paper's steps, or those of them that have a form with costs."""
        runs: dict[str, Callable[[ExtendedNode], Finding]] = {step.name: step.run for step in steps}
        if self._costs is not UNIT_COSTS:
            runs = {name: runs[name] for name in runs if name in ("unit_edge", "edge_domination")}
            runs.update(greedy=self.upper.rounding, vertex_domination=self._cheaper_domination)
        rationed_from = {"unit_edge": INFINITE, "greedy": 1}
        return [
            RationedStep(step.name, runs[step.name], rationed_from=rationed_from.get(step.name, 0))
            for step in steps
            if step.name in runs
        ]

    def enter(self, node: ExtendedNode) -> list[RationedStep]:
        """The table for a node's first pass."""
        self.effort.begin_node(node.depth == 0)
        if node.depth == 0:
            for step in self._on_entry:
                self.effort.forgive(step.account)
            is_crowded = node.size() > CROWDED * len(self._instance.vertices())
            if is_crowded and self._costs is UNIT_COSTS and self._settings.backoff:
                self._head_start = max(self._head_start, HEAD_START * node.size())
        return self._on_entry

    def first_success(self, node: ExtendedNode, table: list[RationedStep]) -> tuple[str, Finding]:
        """Run down the table until a step finds something, and return its name with that."""
        effort, is_rationed = self.effort, self._settings.backoff
        for step in table:
            may_wait = is_rationed and node.depth >= step.rationed_from
            if (may_wait and effort.credit(step.account) < 0) or not step.is_ready(node):
                continue
            start = perf_counter()
            finding = step.run(node)
            self._emit(StepRan(step.name, perf_counter() - start))
            if isinstance(finding, LowerBound) and finding.value < node.budget:
                node.raise_bound(finding.value)
                finding = None
            effort.share += self._share(node, finding)
            effort.settle(step.account, node.size(), PASSES.get(step.name, 1))
            self._report_bound(node)
            if finding:
                return step.name, finding
        return "", None

    def note_solution(self, part: Part) -> None:
        self.upper.note_solution(part.best)
        for step in self._helped_by_budget:
            self.effort.forgive(step.account)

    def _share(self, node: ExtendedNode, finding: Finding) -> float:
        """How much of closing the node this is. The relaxation's steps count their own gains."""
        if isinstance(finding, LowerBound):
            return 1.0
        if isinstance(finding, Cover):
            before = node.part.upper_bound if isinstance(finding, Elsewhere) else node.budget
            return (before - cost_of(finding.vertices, self._costs)) / self.lower.scale(node.gap())
        if not finding or isinstance(finding[-1], ProvedInequality):
            return 0.0
        if isinstance(finding[-1], (Pick, Split)):
            return 1.0
        return len(finding) / len(self._instance.vertices())

    def _report_bound(self, node: ExtendedNode) -> None:
        outside = node.part.outside
        if node.is_last and outside and outside.lower_bound + node.bound > self._lower_bound:
            self._lower_bound = bound = outside.lower_bound + node.bound
            self._emit(Interim(bound) if outside.solution else Bounded(bound))

    def _is_late(self, node: ExtendedNode) -> bool:
        """Whether the paper's steps have had their head start, if they get one."""
        return self.effort.total >= self._head_start

    def _wants_weights(self, node: ExtendedNode) -> bool:
        """A root does not wait if the relaxation may near its budget, or far exceed its bound."""
        if node.depth or self._is_late(node):
            return self._is_late(node)
        ceiling = node.part.spent + relaxation_ceiling(self._instance)
        return not ceiling - node.bound <= WIDEST_GAP < node.part.upper_bound - ceiling

    def _wants_walk(self, node: ExtendedNode) -> bool:
        if node.relaxed_size or self._is_late(node):
            return self.upper.is_its_turn(node)
        if node.depth == 0:
            self.upper.put_off(node)
        return False

    def _wants_endgame(self, node: ExtendedNode) -> bool:
        return node.depth > 0 or self._instance.edge_count() >= FEWEST_EDGES

    def _wants_lemmas_at_root(self, node: ExtendedNode) -> bool:
        return node.depth == 0 and self._wants_lemmas(node)

    def _wants_lemmas_in_tree(self, node: ExtendedNode) -> bool:
        return (
            node.depth > 0 and self.lower.is_worth_a_turn_in_tree(node) and self._wants_lemmas(node)
        )

    def _wants_lemmas(self, node: ExtendedNode) -> bool:
        if not node.relaxed_size or not self._is_late(node):
            return False
        # From there, a few branches bring a node within the endgame's reach, and cost less.
        is_near_end = len(self._instance.vertices()) <= MOST_VERTICES and self._settings.endgame
        has_few_edges = self._instance.edge_count() < FEWEST_EDGES
        return self._costs is not UNIT_COSTS or not is_near_end or has_few_edges

    def _cheaper_domination(self, node: ExtendedNode) -> Finding:
        since, node.vertices_checked = node.vertices_checked, self._instance.checkpoint()
        return cheaper_domination(self._instance, self._costs, since)

    def _small_part(self, node: ExtendedNode) -> Finding:
        """Large parts wait until both bounds are good for all of them together."""
        part = separate_part(self._instance)
        self._split_put_off = node.depth == 0 and len(part) >= LARGE_PART
        return None if self._split_put_off else self._split(node, part)

    def _large_part(self, node: ExtendedNode) -> Finding:
        self._split_put_off = False
        return self._split(node, separate_part(self._instance))

    def _split(self, node: ExtendedNode, part: list[int]) -> Finding:
        return [Split(part, self.lower.bound_outside(node, part))] if part else None

    def _finish(self, node: ExtendedNode) -> Finding:
        endgame, limit = self._endgame, self._settings.branch_limit
        endgame.work = endgame.branches = 0
        most_branches = INFINITE if limit is None else limit - self.branches
        found = endgame.finish(self._instance, node.budget, most_branches)
        self.effort.work += endgame.work
        if endgame.branches:
            self.branches += endgame.branches
            self._emit(BranchedInEndgame(endgame.branches))
        return found
