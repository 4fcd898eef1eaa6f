"""Cases past the reach of exhaustive search, which take a real search."""

from __future__ import annotations

from collections import Counter
from itertools import accumulate, chain

from hitset.instances.classic import complete, cycle
from hitset.instances.planted import exact_cover, hidden_cover, planted
from hitset.instances.random_models import dominating_set, regular, uniform
from hitset.instances.sharp import single_out
from hitset.instances.solved import (
    Rows,
    Solved,
    blow_up,
    disjoint_union,
    unfold,
    vertex_count,
    with_noise,
)
from hitset.oracle.cases.dice import Dice, core, disguised, piece, sharpened, tight_core
from hitset.programs.question import COPY, Case, Truth


def unions(dice: Dice) -> Case:
    """Several traps stand side by side. They share one budget, and a mistake in any of them changes
    the size.
    """
    count = dice.randint(2, 4)
    if dice.turn % 3:
        parts = [core(dice, 6, 15 - count, tries=2) for _ in range(count)]
    else:
        parts = [dice.choice([cycle(3), cycle(5), complete(4, 2)]) for _ in range(count)]
        parts.append(tight_core(dice, 3, 6))
    return disguised(dice, disjoint_union(*parts))


def bridges(dice: Dice) -> Case:
    """A few edges tie groups together that would otherwise be components. Only one side can hit
    each such edge.
    """
    parts = [
        piece(dice) if dice.chance(0.25) else tight_core(dice, 3, 4)
        for _ in range(dice.randint(2, 4))
    ]
    edges, solution = disjoint_union(*parts)
    ends = list(accumulate((vertex_count(part.edges) for part in parts), initial=0))
    ranges = [range(start, end) for start, end in zip(ends, ends[1:])]
    for _ in range(dice.choice([1, 1, 2, 3])):
        home, *others = dice.sample(ranges, dice.choice([2, len(ranges), len(ranges)]))
        edge = [dice.choice([v for v in home if v in solution])]
        for part in others:
            decoys = [v for v in part if v not in solution]
            edge += dice.sample(decoys, min(len(decoys), dice.randint(1, 2)))
        edges.append(edge)
    return disguised(dice, Solved(edges, solution))


def narrow(dice: Dice) -> Case:
    """The instance is long and narrow, which brings dynamic programming and caches into play."""
    n, reach = dice.randint(12, 18), dice.randint(3, 5)
    ring = dice.chance(0.5)
    edges: Rows = []
    for _ in range(dice.randint(3 * n // 2, 5 * n // 2)):
        start = dice.randrange(n if ring else n - reach)
        steps = dice.sample(range(reach + 1), dice.choice([2, 3, 3]))
        edges.append([(start + step) % n for step in steps])
    solved = sharpened(dice, edges)
    if dice.chance(0.5):
        solved = with_noise(dice, disjoint_union(solved, core(dice, 7, 10)), dice.randint(1, 4), 3)
    return disguised(dice, solved)


def repeated_subproblems(dice: Dice) -> Case:
    """The same part splits off twice: first after a wrong pick, with too small a budget, and then
    after the right one.
    """
    solved = near = tight_core(dice, 5, 7) if dice.turn % 2 else core(dice, 12, 15)
    degree = Counter(chain.from_iterable(near.edges))
    lures = [v for v, _ in degree.most_common() if v not in near.solution]
    for lure in lures[: dice.randint(1, 2)]:
        first = vertex_count(solved.edges)
        solved = disjoint_union(solved, piece(dice, irreducible=True))
        apart = [v for v in near.solution if not any(v in e and lure in e for e in near.edges)]
        right = dice.choice(apart or near.solution)
        far = range(first, vertex_count(solved.edges))
        solved.edges.extend([lure, right, v] for v in dice.sample(far, dice.randint(1, 3)))
    return disguised(dice, solved)


def blow_ups(dice: Dice) -> Case:
    """A trap is enlarged by doubling every vertex or by unfolding, so that its optimum is still
    known.
    """
    if dice.turn % 2:
        solved = core(dice, 7, 12)
        for _ in range(dice.randint(3, 16)):
            solved = unfold(dice, solved)
        return disguised(dice, solved)
    n = dice.randint(6, 11)
    base = single_out(dice, Solved([], list(range(n // 2))), n, [2, 2, 2, 3])
    return disguised(dice, blow_up(base, dice.choice([2, 2, 3]) if n < 9 else 2))


def planted_optimum(dice: Dice) -> Case:
    """A minimum solution is hidden among 20 to 45 vertices, where heuristics are unlikely to find
    it.
    """
    if dice.turn % 2:
        solved = disjoint_union(core(dice, 10, 14, tries=1), core(dice, 10, 14, tries=1))
        return disguised(dice, with_noise(dice, solved, dice.randint(5, 30), dice.randint(3, 4)))
    k, width = dice.randint(6, 12), dice.choice([3, 3, 4])
    n = dice.randint(5 * k // 2, 7 * k // 2)
    return disguised(dice, planted(dice, n, dice.randint(2 * n, 3 * n), k, width))


def dense(dice: Dice) -> Case:
    """All edges are wide, and the few vertices of the minimum solution have about the lowest
    degrees.
    """
    k, block = dice.rotate([(2, 12), (3, 7), (2, 20), (3, 10), (4, 5)])
    n = k * dice.randint(block - 1, block + 2)
    # Enough edges that hardly any other set of k vertices hits them all.
    return disguised(dice, planted(dice, n, dice.randint(36, 50), k, round(1.3 * n / k)))


def long_search(dice: Dice) -> Case:
    """The optimum turns up only after hundreds or thousands of branches."""
    return disguised(dice, _hidden_deep(dice, dice.rotate([1, 2, 3, 0, 1, 4, 0]), is_longest=False))


def longest_search(dice: Dice) -> Case:
    """The optimum turns up only after up to millions of branches, which exposes hidden limits."""
    return disguised(dice, _hidden_deep(dice, dice.rotate([0, 1, 2, 4, 1, 3, 0]), is_longest=True))


def _hidden_deep(dice: Dice, style: int, is_longest: bool) -> Solved:
    # Few edges keep each branch cheap, so that a limit is reached in the time there is.
    if style == 0:
        k = 20 if is_longest else dice.randint(12, 16)
        return planted(dice, 7 * k // 2, 8 * k, k, 4)
    if style == 1:
        k = 9 if is_longest else dice.randint(6, 7)
        return planted(dice, 15 * k // 2, 14 * k, k, 8)
    if style == 2:
        k = 30 if is_longest else dice.randint(14, 22)
        return exact_cover(dice, k, 4, 5 * k // 2)
    if style == 3:
        k = 12 if is_longest else dice.randint(5, 8)
        return with_noise(dice, disjoint_union(*(core(dice, 10, 13) for _ in range(k))), 5 * k, 3)
    k = 22 if is_longest else dice.randint(10, 14)
    return hidden_cover(dice, k, 5, 24 * k)


def unstructured(dice: Dice) -> Case:
    """The instance is random and has 21 to 40 vertices, so it shares no pattern with our
    constructions.
    """
    return disguised(dice, _random_model(dice, dice.randint(21, 30)))


def relabelled_copies(dice: Dice) -> Case:
    """The optimum is not known. Two copies of one instance, labelled differently, must get answers
    of one size.
    """
    case = disguised(dice, _random_model(dice, dice.randint(24, 34)))
    return case._replace(truth=Truth(case.used(), COPY, proved=False))


def _random_model(dice: Dice, n: int) -> Rows:
    style = dice.turn % 4
    if style == 0:
        return uniform(dice, n, dice.randint(n, 2 * n), dice.randint(2, 4))
    if style == 1:
        return dominating_set(dice, n + 10, dice.randint(2, 4))
    if style == 2:
        return regular(dice, n, dice.randint(3, 5), dice.randint(2, 3))
    return [dice.sample(range(n), dice.randint(2, 6)) for _ in range(dice.randint(n, 3 * n))]
