"""The two steps that work on the relaxation: improving its weights, and adding inequalities.

Inequalities are found in *turns*. Each turn looks for sets that the present x violates, and
then improves the weights. What that gains is what the step earns, so the turns end when they
stop paying. At the root, a weak turn makes the next one look for larger sets. In the tree, it
ends the turns of its node.
"""

from __future__ import annotations

from math import sqrt

from hitset.bounds.reasons import LowerBound, Packing
from hitset.extensions.costs import UNIT_COSTS, Costs, typical_cost
from hitset.extensions.dissection import LARGE_INSTANCE
from hitset.extensions.effort import Effort
from hitset.extensions.events import Interim
from hitset.extensions.inequalities import ProvedInequality, worn_down
from hitset.extensions.lagrangian import Weighed, fixed_vertices
from hitset.extensions.node import STALE_AT, ExtendedNode
from hitset.extensions.relaxation import Relaxation, relaxation_ceiling
from hitset.extensions.separation import Separator
from hitset.search.events import Listener
from hitset.search.findings import Finding
from hitset.structures.instance import Instance

#: A gain is measured against the gap, but against at most so many typical costs.
WIDEST_GAP = 5
#: A turn is weak if it gains less than this share, at the root and in the tree.
WEAK_AT_ROOT, WEAK_IN_TREE = 0.1, 0.4
#: The most vertices of a set: in the root's first turn, in its last, and in the tree.
FIRST_SET, LARGEST_SET, TREE_SET = 8, 60, 22
#: In the tree, a node gets a turn only if its gap is below so many typical costs.
GAP_IN_TREE = 3
#: The root drops an inequality after so many turns without weight. The tree drops it at once.
MOST_IDLE_TURNS = 8


class LowerBounding:
    def __init__(self, instance: Instance, costs: Costs, effort: Effort, emit: Listener) -> None:
        self.relaxation = Relaxation(instance, costs)
        self._instance, self._costs, self._effort, self._emit = instance, costs, effort, emit
        self._separator: Separator | None = None
        self._typical = 1

    def scale(self, gap: float) -> float:
        """How much progress counts as closing a node that has this gap."""
        return max(1.0, min(gap, WIDEST_GAP * self._typical))

    def is_worth_a_turn_in_tree(self, node: ExtendedNode) -> bool:
        return not node.weak_turns and node.gap() < GAP_IN_TREE * self._typical

    def lagrangian(self, node: ExtendedNode) -> Finding:
        """Improve the weights if they are stale, and then prune or fix vertices by them."""
        instance, part, size = self._instance, node.part, node.size()
        if node.depth == 0:
            is_stale = (size, part.upper_bound) != (node.relaxed_size, node.relaxed_upper_bound)
        else:
            is_stale = not node.relaxed_size or size <= STALE_AT * node.relaxed_size
        if not is_stale:
            weighed = self.relaxation.weigh(instance.edges(), part.inequalities(instance))
        elif self._cannot_help(node):
            return None
        else:
            weighed = self._improve(node)
        bound, total, _ = weighed
        if bound.value >= node.budget:
            return bound
        node.relaxed_total = max(node.relaxed_total, part.spent * bound.t + total)
        self._effort.share += node.raise_bound(bound.value, -total % bound.t / bound.t)
        return fixed_vertices(instance, node.budget, weighed, self._costs)

    def local_inequalities(self, node: ExtendedNode) -> Finding:
        """One turn. The weights are improved at once, so that its gain is known."""
        instance, part, relaxation = self._instance, node.part, self.relaxation
        held = part.inequalities(instance)
        for inequality in held:
            inequality.idle = 0 if inequality.estimate else inequality.idle + 1
        least = relaxation.t * self._typical // 1000  # a lighter edge is left over from rounding
        seeds = [instance.edge(edge) for edge in instance.edges() if relaxation.y[edge] > least]
        seeds += [inequality.vertices for inequality in held if inequality.estimate]
        lemmas = self._separate(node, seeds)
        if not lemmas and node.depth == 0:
            node.weak_turns = 2 * node.weak_turns + 1
            lemmas = self._separate(node, seeds)
        if not lemmas:
            node.weak_turns += 1
            return None
        kept = [each for each in held if each.idle <= (0 if node.depth else MOST_IDLE_TURNS)]
        part.hold(kept + [lemma.inequality for lemma in lemmas])
        total = part.spent * relaxation.t + self._improve(node).total
        gain = max(0, total - node.relaxed_total) / relaxation.t
        gap = ((part.upper_bound - 1) * relaxation.t - node.relaxed_total) / relaxation.t
        if node.depth == 0:
            scale = max(self._typical, self.scale(gap))
            node.weak_turns += gain < WEAK_AT_ROOT * max(scale, gap / WIDEST_GAP)
            # No tree closes even a small gap on a large instance, so there each gain counts fully.
            is_large = len(instance.vertices()) >= LARGE_INSTANCE
            self._effort.share += gain / (self._typical if is_large else scale)
        else:
            share = gain / max(gain, gap, 1 / relaxation.t)
            node.weak_turns += share < WEAK_IN_TREE
            self._effort.share += share / 2  # these inequalities are soon forgotten
        return lemmas

    def bound_outside(self, node: ExtendedNode, edges: list[int]) -> LowerBound:
        """What the other edges need, if these are solved apart."""
        instance, inside = self._instance, set(edges)
        packed = [edge for edge in node.packing().edges if edge not in inside]
        packing = Packing(len(packed), packed)
        if not node.settings.lagrangian:
            return packing
        inequalities = node.part.inequalities(instance)
        if inequalities:
            credited = {vertex for edge in edges for vertex in instance.edge(edge)}
            inequalities = worn_down(inequalities, instance, credited)
        others = [edge for edge in instance.edges() if edge not in inside]
        weighting = self.relaxation.weigh(others, inequalities).bound
        return weighting if weighting.value > packing.value else packing

    def _cannot_help(self, node: ExtendedNode) -> bool:
        """Whether even the best weights on edges would add little, and not prune."""
        if self._costs is not UNIT_COSTS or node.part.known[0] or node.depth == 0:
            return False
        ceiling = relaxation_ceiling(self._instance)
        return node.part.spent + ceiling <= node.bound + 1 and ceiling < node.budget - 1

    def _improve(self, node: ExtendedNode) -> Weighed:
        part, before = node.part, self.relaxation.work

        def report(value: int) -> None:
            if part.outside:
                self._emit(Interim(part.outside.lower_bound + part.spent + min(value, node.budget)))

        if node.depth == 0:
            self._typical = typical_cost(self._instance, self._costs)
        inequalities = part.inequalities(self._instance)
        weighed = self.relaxation.improve(node.budget, inequalities, None if node.depth else report)
        node.relaxed_size, node.relaxed_upper_bound = node.size(), part.upper_bound
        self._effort.work += self.relaxation.work - before + 6 * node.size()  # to set up and check
        return weighed

    def _separate(self, node: ExtendedNode, seeds: list[list[int]]) -> list[ProvedInequality]:
        separator = self._separator = self._separator or Separator(self._instance)
        at_root = min(LARGEST_SET, int(FIRST_SET * sqrt(1 + 2 * node.weak_turns)))
        before = separator.work()
        lemmas = separator.separate(seeds, self.relaxation.x, TREE_SET if node.depth else at_root)
        self._effort.work += 2 * (separator.work() - before)  # a mask costs two incidences
        return lemmas
