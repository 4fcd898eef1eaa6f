"""Which case comes at which position of a hunt. This depends on nothing but the options."""

from __future__ import annotations

from random import Random

from hitset.oracle.cases.dice import Dice
from hitset.oracle.judging.traces import MODELS, trace_case
from hitset.oracle.judging.truth import find_truth
from hitset.oracle.problems import PROBLEMS
from hitset.programs.adapters.base import Adapter
from hitset.programs.question import Case

# Where asking is cheap, one case in so many is from the mix, and the rest are tiny. It is a
# prime, so that the jobs share the mix evenly.
_QUICK_BLOCK = 23
_SMALLEST_PIECE = 2
_COSTLY_VERTICES = 16  # costly discard is judged by an exhaustive search for each pick

#: The fewest and the most vertices of a case. There may be no most.
Sizes = tuple[int, "int | None"]
ANY_SIZE: Sizes = (0, None)


def case_at(adapter: Adapter, seed: int, index: int, sizes: Sizes = ANY_SIZE) -> Case:
    """Return the case at this position of the hunt.

    The parts under test take turns, and each gets only cases that the adapter can express.
    """
    index, turn = divmod(index, len(adapter.parts))
    part = adapter.parts[turn]
    if part in MODELS:
        return trace_case(part, Random(f"{seed} {part} {index}"))
    mix = PROBLEMS[adapter.problem].mix
    block, place = divmod(index, _QUICK_BLOCK if adapter.quick and sizes[0] < 10 else 1)
    case = mix.make_case("tiny", seed, -index) if place else mix.mixed_case(seed, block)
    if part == "costly_discard" and len(case.used()) > _COSTLY_VERTICES:
        case = mix.make_case("greedy_fails", seed, -index)
    elif case.vertices < sizes[0] or (sizes[1] is not None and case.vertices > sizes[1]):
        case = _resized(case, seed, index, sizes)
    if case.is_batch and sizes[0] > _SMALLEST_PIECE:  # a smaller batch might be too small
        case = case._replace(is_batch=False)
    if not all(case.edges) and not (part == "solve" and adapter.empty_edges):
        case = case._replace(edges=[edge for edge in case.edges if edge])
    if part == "solve":
        return case._replace(comments=case.comments and adapter.comments)
    budget = None
    if part == "costly_discard":
        # With a budget of one above the optimum, a rule picks the most vertices while a wrong
        # pick can still be detected.
        budget = len(find_truth(case).hitting_set or ()) + (2 if index % 5 == 4 else 1)
    return case._replace(part=part, budget=budget, truth=None, comments=False, long=False)


def _resized(misfit: Case, seed: int, index: int, sizes: Sizes) -> Case:
    """Replace a case that is too small or too large.

    A few other cases of the same generator are tried first. If none fits, a kernel of a
    suitable size is made.
    """
    problem, (low, high) = PROBLEMS[misfit.problem], sizes
    for attempt in range(4 if low < 100 else 0):
        case = problem.mix.make_case(misfit.generator, seed, -5 * index - attempt - 1)
        if low <= case.vertices and (high is None or case.vertices <= high):
            return case
    dice = Dice(f"{seed} sized {index}")
    dice.turn = index
    # Stay on the side of the range where the case fell out, so that the mix keeps its spread.
    if high is not None and misfit.vertices > high:
        vertices = dice.randint(max(low, high // 2, 1), high)
    else:
        vertices = dice.randint(low, min(2 * low, high or 2 * low))
    return problem.sized(dice, vertices)._replace(generator="sized")
