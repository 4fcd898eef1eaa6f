"""Cases on which a bound is tight, so that a solver which overestimates it loses the optimum."""

from __future__ import annotations

from hitset.instances.classic import complete, cycle
from hitset.instances.planted import tight_efficiency
from hitset.instances.solved import Solved, disjoint_union
from hitset.oracle.cases.dice import Dice, disguised, piece, sharpened, tight_core
from hitset.programs.question import Case


def tight_packing(dice: Dice) -> Case:
    """The packing bound equals the optimum at every node on the way to a minimum solution."""
    return disguised(dice, tight_core(dice, *dice.rotate([(3, 5), (6, 8), (6, 9), (8, 11)])))


def tight_degrees(dice: Dice) -> Case:
    """The efficiency bound equals the optimum before it is rounded, and the degree bounds often do
    too.
    """
    k, degree = dice.randint(*dice.rotate([(2, 5), (5, 8), (6, 9)])), dice.randint(3, 5)
    higher = dice.choice([0, 0, 2, k // 2 + 1])  # one alone would have no decoys of its degree
    degrees = [degree] * (k - higher) + [degree + dice.randint(1, 2)] * higher
    decoys = dice.choice([2 * k, 3 * k, dice.randint(3 * k // 2, 3 * k)])
    return disguised(dice, tight_efficiency(dice, degrees, decoys))


def rounding(dice: Dice) -> Case:
    """The efficiency sum is a whole number, but comes out above it in floats. Greedy is one above
    the optimum.
    """
    for _ in range(30):
        degrees = [dice.randint(3, dice.choice([7, 7, 12, 12, 20]))] * dice.randint(2, 6)
        if len(degrees) < 5 and dice.chance(0.3):
            degrees += [dice.randint(3, 7)] * 2
        k, total = len(degrees), 0.0
        for degree in degrees:
            for _ in range(degree):
                total += 1 / degree  # not sum(), which later Pythons make more exact
        # Other orders of addition and other precisions go wrong on other sums, so now and then
        # any sum is accepted.
        if total > k or dice.chance(0.03):
            break
    return disguised(dice, tight_efficiency(dice, degrees, k * dice.randint(3, 4) + 6 // k * 2))


def shared_edges(dice: Dice) -> Case:
    """Bounds are tight, but narrow edges hold two vertices of the minimum solution. A trap beside
    them makes greedy miss.
    """
    return disguised(dice, disjoint_union(_sharing(dice), tight_core(dice, 3, 3)))


def _sharing(dice: Dice) -> Solved:
    """Hubs that are joined in pairs. Each has many more edges than any other vertex in them.

    Those edges are so wide that a packing prefers the pairs, and then counts on one hub of each.
    """
    hubs, degree, low = dice.choice([2, 2, 4]), dice.randint(6, 9), dice.randint(2, 3)
    edges = [[hub] for hub in range(hubs) for _ in range(degree)]
    decoy = hubs
    while min(map(len, edges)) * low <= degree + 2 * low:
        edges.sort(key=lambda edge: len(edge) + dice.random())
        for edge in edges[:low]:
            edge.append(decoy)
        decoy += 1
    return Solved(edges + [[hub, hub + 1] for hub in range(0, hubs, 2)], list(range(hubs)))


def tight_unions(dice: Dice) -> Case:
    """Cliques, cycles, stars and single edges stand side by side, so that a bound has no slack to
    hide one too many in.
    """

    def tight_piece() -> Solved:
        n = dice.randint(3, 7)
        star = Solved([[0, leaf] for leaf in range(1, dice.randint(3, 22))], [0])
        return dice.choice(
            [star, star, cycle(n), complete(n, 2), complete(n, n - 1), complete(n, n)]
        )

    parts = [
        copy for _ in range(dice.randint(1, 3)) for copy in [tight_piece()] * dice.randint(1, 3)
    ]
    return disguised(dice, disjoint_union(*parts))


def off_by_one(dice: Dice) -> Case:
    """The instance is an odd cycle, a clique or a design, where the bounds fall just short or end
    in a half.
    """
    if dice.chance(0.5):
        return disguised(dice, disjoint_union(piece(dice), tight_core(dice, 3, 6)))
    edges = disjoint_union(piece(dice), cycle(dice.randint(3, 6))).edges
    return disguised(dice, sharpened(dice, edges))
