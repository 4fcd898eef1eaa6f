"""Cases on which a bound is tight, so that a solver which overestimates it loses the optimum."""

from __future__ import annotations

from hitset.instances.classic import cycle
from hitset.instances.planted import tight_efficiency
from hitset.instances.solved import disjoint_union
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


def off_by_one(dice: Dice) -> Case:
    """The instance is an odd cycle, a clique or a design, where the bounds fall just short or end
    in a half.
    """
    if dice.chance(0.5):
        return disguised(dice, disjoint_union(piece(dice), tight_core(dice, 3, 6)))
    edges = disjoint_union(piece(dice), cycle(dice.randint(3, 6))).edges
    return disguised(dice, sharpened(dice, edges))
