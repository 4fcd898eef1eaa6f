"""Costs for any case. Each is a *shape* times a scale, less a little noise.

The shape decides which solutions compete. At a large scale, the noise then tells them apart by a
tiny fraction of their cost, which is what a tolerance, a float or a narrow integer loses.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from itertools import chain

from hitset.oracle.cases.dice import Dice
from hitset.programs.question import Case, reduced

#: All costs of a case add up to less than this, so that a signed 64-bit integer is enough.
TOTAL_LIMIT = 1 << 63

#: Each takes the degree of a vertex.
_SHAPES: list[Callable[[Dice, int], int]] = [
    lambda dice, degree: 1,  # the smallest solutions tie
    lambda dice, degree: dice.randint(1, 3),  # so do solutions of different sizes
    lambda dice, degree: dice.randint(1, 20),
    lambda dice, degree: degree,  # every vertex is as efficient as any other
    lambda dice, degree: degree * degree,  # the cheapest solution is far from the smallest
    lambda dice, degree: dice.randint(1, 10 ** dice.randint(0, 6)),  # a wide range
]
#: The dearest cost, or None to leave the shape as it is. Sums go past 2^31 and 2^53.
_DEAREST = [None, None, None, 100, 10**4, 10**6, 2**31 - 1, 10**12, 2**53 - 1, 2**56]
_DOUBLED_VERTICES = 20


def with_costs(dice: Dice, case: Case, most: int | None = None, room: int | None = None) -> Case:
    """The case with costs from 1 to ``most``, and without its truth, which no longer holds.

    Now and then it is doubled, if there is ``room`` for so many vertices.
    """
    if 2 * case.vertices <= min(room or _DOUBLED_VERTICES, _DOUBLED_VERTICES) and dice.chance(0.15):
        case = _doubled(case)
    degree, shape = Counter(chain.from_iterable(reduced(case).edges)), dice.choice(_SHAPES)
    plain = [shape(dice, max(1, degree[v])) for v in range(1, case.vertices + 1)]
    highest = max(plain, default=1)
    dearest = min(
        dice.choice(_DEAREST) or highest, most or TOTAL_LIMIT, TOTAL_LIMIT // (case.vertices + 2)
    )
    scale, noise = dearest // highest, dice.choice([0, 1, 3]) if dearest > highest else 0
    scaled = [cost * scale if scale else cost * dearest // highest for cost in plain]
    costs = {v: max(1, cost - dice.randint(0, noise)) for v, cost in enumerate(scaled, 1)}
    return case._replace(costs=costs, truth=None)


def _doubled(case: Case) -> Case:
    """Two copies side by side, for a cache that knows a part by its edges alone."""
    copy = [[v + case.vertices for v in edge] for edge in case.edges]
    return case._replace(vertices=2 * case.vertices, edges=[*case.edges, *copy])
