"""The four dominances between the lower bounds (Lemma 2.1).

A bound dominates another if it is never lower. Packing and sum-over-packing count
with the packing that suits each best.

- Max-degree <= sum-degree: max-degree is sum-degree with every degree raised to the
  highest, and larger terms reach |F| no later.
- Sum-degree <= efficiency: see ``partition``, which checks the argument itself.
- Sum-degree <= sum-over-packing: the two are equal for the empty packing.
- Packing <= sum-over-packing: the latter is |P| plus a count.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import product
from operator import attrgetter

from proofs import false_bounds as false
from proofs.case import BOUNDS, AnalysedCase, spoken
from proofs.claim import Check, ForAll, at_most

Pair = tuple[str, str]

#: Each pair is (lower, higher). Figure 1 is derived from these.
LEMMA_2_1 = (
    ("max_degree", "sum_degree"),
    ("sum_degree", "efficiency"),
    ("sum_degree", "sum_over_packing"),
    ("packing", "sum_over_packing"),
)

_WEAKENED: dict[str, dict[str, Callable[[AnalysedCase], int]]] = {
    "sum_degree": {"the sum stops one edge short": false.sum_degree_one_short},
    "efficiency": {"a floor for the ceiling": false.efficiency_floor},
    "sum_over_packing": {"the packing not counted": lambda c: c.sum_over_packing - c.packing},
}


def dominances(lemma: Sequence[Pair] = LEMMA_2_1) -> set[Pair]:
    """All (a, b) with a <= b that follow from the lemma, a = b included."""
    below = {*lemma, *zip(BOUNDS, BOUNDS)}
    for via, a, b in product(BOUNDS, repeat=3):
        if (a, via) in below and (via, b) in below:
            below.add((a, b))
    return below


def dominated(lower: Callable[[AnalysedCase], int], higher: Callable[[AnalysedCase], int]) -> Check:
    def check(case: AnalysedCase) -> bool:
        low, high = lower(case), higher(case)
        at_most(low, high, "the lower against the higher bound")
        return 1 < low == high

    return check


def _claim(lower: str, higher: str) -> ForAll:
    low, high = attrgetter(lower), attrgetter(higher)
    weakened = {slip: dominated(low, bound) for slip, bound in _WEAKENED[higher].items()}
    return ForAll(
        spoken(f"{lower}-below-{higher}"),
        "Lemma 2.1",
        spoken(f"{lower} <= {higher}"),
        dominated(low, high),
        {"the inequality reversed": dominated(high, low), **weakened},
        telling="they are equal and above 1",
    )


CLAIMS = [_claim(lower, higher) for lower, higher in LEMMA_2_1]
