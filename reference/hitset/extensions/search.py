"""The extended solver's loop: reduce, solve separate parts apart, and branch.

It has the shape of Algorithm 1, with a table of its own. Besides what a step of the paper can
find, a step here can find a part to solve first, or inequalities for the node's subtree.
As in the paper's search, a recursive call is written as ``yield``.
"""

from __future__ import annotations

from collections.abc import Sequence

from hitset.bounds.reasons import INFINITE, EmptyEdge, LowerBound, Packing
from hitset.extensions.branching import choose_vertex
from hitset.extensions.components import Split
from hitset.extensions.costs import UNIT_COSTS, Costs, cost_of
from hitset.extensions.events import Interim, PartBegun, PartEnded, PartImproved
from hitset.extensions.inequalities import ProvedInequality, worn_down
from hitset.extensions.node import ExtendedNode, Outside, Part
from hitset.extensions.reasons import Discard
from hitset.extensions.steps import LARGE_PART, ExtensionSteps
from hitset.extensions.swap import Swap
from hitset.extensions.upper_bounding import Elsewhere
from hitset.rules.reductions import DominatedEdge, DominatedVertex, Pick, Reduction
from hitset.search import events
from hitset.search.findings import Cover
from hitset.search.limits import Stopped
from hitset.search.settings import Settings
from hitset.structures.calls import Call, run_calls
from hitset.structures.instance import Instance

#: Each level of the tree saves its weights for its second branch, until their sizes reach this.
MOST_SAVED = 8_000_000


class ExtendedSearch:
    """One run on one instance. All that it learns goes out as events.

    >>> log, path = [], Instance([[0, 1], [1, 2]])
    >>> ExtendedSearch(path, Settings(lagrangian=True), 5, log.append, costs=[1, 3, 1]).run()
    >>> [event for event in log if isinstance(event, events.Improved)]
    [Improved(step='greedy', solution=[0, 2])]
    """

    def __init__(
        self,
        instance: Instance,
        settings: Settings,
        upper_bound: int,
        emit: events.Listener,
        costs: Costs = UNIT_COSTS,
    ) -> None:
        self.instance, self.settings, self.emit = instance, settings, emit
        self._costs = costs
        self._whole = Part(upper_bound, Outside(0, []))
        self._steps = ExtensionSteps(instance, costs, settings, emit)
        self._relaxation = self._steps.lower.relaxation
        self._at_root: tuple[list[float], list[int]] | None = None

    def run(self) -> None:
        run_calls(self._solve(ExtendedNode(self.instance, self.settings, self._whole)))

    def resume(self, solution: list[int], x: list[float], y: list[float]) -> None:
        """Begin with a hitting set, and with the estimates of a search on similar edges."""
        self._steps.upper.note_solution(solution)
        self._relaxation.x[:] = x
        self._relaxation.y[:] = [int(weight * self._relaxation.t) for weight in y]

    def estimates(self) -> tuple[list[float], list[float]]:
        """The root's x by vertex, and its weights by edge in units of cost."""
        x, y = self._at_root or (self._relaxation.x, self._relaxation.y)
        return x, [weight / self._relaxation.t for weight in y]

    def work(self) -> int:
        return self._steps.effort.total

    def _solve(self, node: ExtendedNode) -> Call:
        part, steps = node.part, self._steps
        inherited = part.known, part.cut
        table = steps.enter(node)
        while not self._is_leaf(node):
            name, finding = steps.first_success(node, table)
            table = steps.in_loop
            if finding is None:
                yield self._branch(node, choose_vertex(node, self._costs, self._relaxation.x))
                break
            if isinstance(finding, LowerBound):
                self.emit(events.Pruned(name, finding))
                break
            if isinstance(finding, Cover):
                self._improve(part, name, finding)
            elif isinstance(finding[0], Split):
                inner = self._separate(node, finding[0])
                yield self._solve_part(node, finding[0], inner)
                if not inner.best:
                    self.emit(events.Pruned(name, finding[0].rest))
                    break
            else:
                self.emit(events.Reduced(name, finding))
                if isinstance(finding[0], ProvedInequality):  # the instance stays as it is
                    table = steps.after_lemmas
                else:
                    self._apply(node, finding)
        part.known, part.cut = inherited

    def _is_leaf(self, node: ExtendedNode) -> bool:
        """Close the node if that needs no step."""
        instance, part = self.instance, node.part
        node.budget = part.upper_bound - part.spent
        if instance.empty_edges:
            self.emit(events.Pruned("empty_edge", EmptyEdge(INFINITE, instance.empty_edges[0])))
        elif node.budget <= 0:
            self.emit(events.Pruned("size", Packing(0, [])))
        elif instance.edge_count() == 0:
            self._improve(part, "no_edges", Cover([]))
            self.emit(events.Pruned("no_edges", Packing(0, [])))
        else:
            return False
        return True

    def _branch(self, node: ExtendedNode, vertex: int) -> Call:
        instance, part, steps = self.instance, node.part, self._steps
        if steps.branches == self.settings.branch_limit:
            raise Stopped("branch_limit")
        steps.branches += 1
        self._at_root = self._at_root or (self._relaxation.x[:], self._relaxation.y[:])
        checkpoint, picked, spent = instance.checkpoint(), len(part.picked), part.spent
        is_worth_saving = node.relaxed_size and node.depth * node.size() < MOST_SAVED
        estimates = self._relaxation.snapshot() if is_worth_saving else None

        self.emit(events.Branched(vertex))
        self._pick(part, vertex)
        yield self._solve(node.branch(is_last=False))
        instance.roll_back(checkpoint)
        del part.picked[picked:]
        part.spent = spent

        self.emit(events.Backtracked(vertex))
        instance.discard(vertex)
        if estimates:
            self._relaxation.restore(estimates)
        yield self._solve(node.branch(is_last=True))

    def _separate(self, node: ExtendedNode, split: Split) -> Part:
        """A part may spend what the other edges leave of the budget."""
        outer, outside = node.part, None
        if outer.outside and node.depth == 0 and len(split.part) >= LARGE_PART:
            inside = {vertex for edge in split.part for vertex in self.instance.edge(edge)}
            others = [vertex for vertex in self._steps.upper.mended() if vertex not in inside]
            outside = Outside(
                outer.outside.lower_bound + outer.spent + split.rest.value,
                outer.outside.solution + outer.picked + others,
            )
        return Part(node.budget - split.rest.value, outside, cut=outer.cut)

    def _solve_part(self, node: ExtendedNode, split: Split, inner: Part) -> Call:
        """Solve the part, and pick its best solution if it has one."""
        instance, outer = self.instance, node.part
        self.emit(PartBegun(split.part, split.rest))
        checkpoint, everything = instance.checkpoint(), instance.vertices()
        inequalities = outer.inequalities(instance)
        instance.keep_only(split.part)
        inside = set(instance.vertices())
        if inequalities:
            inner.hold(worn_down(inequalities, instance, set(everything) - inside))
        yield self._solve(node.apart(inner))
        instance.roll_back(checkpoint)
        outer.inequalities(instance, credited=inside)
        self.emit(PartEnded(inner.best or None))
        for vertex in inner.best:
            self._pick(outer, vertex)
        node.instance_changed()

    def _apply(self, node: ExtendedNode, reductions: Sequence[Reduction]) -> None:
        for reduction in reductions:
            self.instance.poll()
            if isinstance(reduction, (Pick, Swap)):
                self._pick(node.part, reduction.vertex)
            elif isinstance(reduction, DominatedEdge):
                self.instance.delete_edge(reduction.edge)
            elif isinstance(reduction, (DominatedVertex, Discard)):
                self.instance.discard(reduction.vertex)
        node.instance_changed()

    def _pick(self, part: Part, vertex: int) -> None:
        part.picked.append(vertex)
        part.spent += self._costs[vertex]
        self.instance.pick(vertex)

    def _improve(self, part: Part, step: str, cover: Cover) -> None:
        part.best = cover.vertices if isinstance(cover, Elsewhere) else part.picked + cover.vertices
        part.upper_bound = cost_of(part.best, self._costs)
        self._steps.note_solution(part)
        if part is self._whole:
            self.emit(events.Improved(step, part.best))
        else:
            self.emit(PartImproved(step, part.best))
            if part.outside:
                self.emit(Interim(solution=part.outside.solution + part.best))
