"""The two sequences of cases in a hunt. Each depends on nothing but the seed and the options.

The *cheap* cases are small and mostly random, and find a shallow fault at once. The *aimed* ones
find more, but some take long to make or to solve. ``schedule`` decides whose turn it is.
"""

from __future__ import annotations

from random import Random
from typing import NamedTuple

from hitset.definitions.exhaustive import MAX_VERTICES
from hitset.oracle.cases.costs import with_costs
from hitset.oracle.cases.dice import Dice
from hitset.oracle.cases.mix import Mix
from hitset.oracle.judging.contracts import WITH_BUDGET
from hitset.oracle.judging.traces import MODELS, trace_case
from hitset.oracle.judging.truth import own_truth
from hitset.oracle.problems import PROBLEMS
from hitset.programs.adapters.base import Adapter
from hitset.programs.question import GENERAL_PARTS, HITTING_SET, Case, Question, reduced

# Where asking is cheap, one case in so many is aimed. As a prime, it spreads evenly over jobs.
_QUICK_BLOCK = 23
_EMPTY_EVERY = 29  # cheap cases, for a solver that takes empty edges
_COSTLY_VERTICES = 16  # costly discard is judged by an exhaustive search for each pick
_PRICED_COMPONENT = 40  # with costs no construction gives the optimum, so it has to be proved
_PRICED_VERTICES = 600

#: The fewest and the most vertices of a case. There may be no most.
Sizes = tuple[int, "int | None"]
ANY_SIZE: Sizes = (0, None)


class Sequences(NamedTuple):
    """In both, the parts under test take turns."""

    adapter: Adapter
    seed: int
    sizes: Sizes = ANY_SIZE
    max_cost: int | None = None

    def aimed(self, index: int) -> Question:
        return self._question(index, is_cheap=False)

    def cheap(self, index: int) -> Question:
        return self._question(index, is_cheap=True)

    def counted(self, index: int) -> Question:
        """Both sequences in a fixed order, for a hunt that must try the same cases every time."""
        if not self.has_cheap_cases():
            return self.aimed(index)
        parts = len(self.adapter.parts)
        index, turn = divmod(index, parts)
        length, aimed = (_QUICK_BLOCK, 1) if self.adapter.quick else (3, 2)
        block, place = divmod(index, length)
        if place < aimed:
            return self.aimed((block * aimed + place) * parts + turn)
        return self.cheap((block * (length - aimed) + place - aimed) * parts + turn)

    def has_cheap_cases(self) -> bool:
        return self.sizes[0] < MAX_VERTICES // 2

    def _question(self, place: int, is_cheap: bool) -> Question:
        adapter, problem = self.adapter, PROBLEMS[self.adapter.problem]
        index, turn = divmod(place, len(adapter.parts))
        part = adapter.parts[turn]
        dice = Dice(f"{self.seed} {part} {is_cheap} {index}")
        if part in MODELS:
            return trace_case(part, dice)
        # With costs, the same edges come twice in a row, for a cache that forgets the costs.
        index //= 1 + (is_cheap and adapter.terms.costs)
        if not is_cheap:
            case = self._fitted(problem.mix, self.seed, index, part)
        elif part.endswith("bound") and index % 2:
            case = self._fitted(problem.tight, ~self.seed, index // 2, part)
        else:
            case = self._fitted(
                problem.cheap, ~self.seed, index // (1 + part.endswith("bound")), part
            )
        if not (adapter.empty_edges and part in GENERAL_PARTS):
            case = case._replace(edges=[edge for edge in case.edges if edge])
        elif is_cheap and index % _EMPTY_EVERY == _EMPTY_EVERY - 1 and case.problem == HITTING_SET:
            case = case._replace(edges=dice.shuffled([*case.edges, []]), truth=None)
        if adapter.terms.costs:
            case = with_costs(dice, case, self.max_cost, self.sizes[1])
        case = case._replace(part=part, comments=case.comments and adapter.comments)
        return _with_budget(dice, case) if part in WITH_BUDGET else case

    def _fitted(self, mix: Mix, seed: int, index: int, part: str) -> Case:
        """A case of the mix, or else one of the same generator, or else a kernel that fits."""
        (low, high), case = self.sizes, mix.mixed_case(seed, index)
        for attempt in range(4 if low < 100 else 0):
            if self._fits(case, part):
                break
            case = mix.make_case(case.generator, seed, -5 * index - attempt - 1)
        if self._fits(case, part):
            return case
        dice = Dice(f"{seed} sized {index}")
        dice.turn = index
        # Stay on the side of the range where the case fell out, so that the mix keeps its spread.
        if case.vertices < low:
            vertices = dice.randint(low, min(2 * low, high or 2 * low))
        else:
            most = max(
                low, min(high or case.vertices, self._largest_component(part) or case.vertices)
            )
            vertices = dice.randint(max(low, most // 2, 1), most)
        return PROBLEMS[case.problem].sized(dice, vertices)._replace(generator="sized")

    def _fits(self, case: Case, part: str) -> bool:
        (low, high), largest = self.sizes, self._largest_component(part)
        if case.vertices < low or (high is not None and case.vertices > high):
            return False
        if largest is None or case.vertices <= max(largest, low):
            return True
        if part == "costly_discard" or case.vertices > _PRICED_VERTICES:
            return False
        return max(map(len, case.components()), default=0) <= largest

    def _largest_component(self, part: str) -> int | None:
        """How large a case may be, where judging it takes a search."""
        if part in WITH_BUDGET:
            return _COSTLY_VERTICES if part == "costly_discard" else MAX_VERTICES
        return _PRICED_COMPONENT if self.adapter.terms.costs else None


def _with_budget(rng: Random, case: Case) -> Case:
    """At one above the optimum, a rule does the most while a mistake can still be detected."""
    truth = own_truth(reduced(case))
    slack = rng.choice([1] * 7 + [2, 2, case.cost_of(case.used()) + 1])
    return case._replace(truth=truth, budget=case.cost_of(truth.hitting_set) + slack)


def case_at(adapter: Adapter, seed: int, index: int, sizes: Sizes = ANY_SIZE) -> Question:
    """The case at this position of a hunt that is limited by a number of cases."""
    return Sequences(adapter, seed, sizes).counted(index)
