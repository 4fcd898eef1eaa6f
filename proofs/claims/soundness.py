"""Each of the five lower bounds is at most the optimum (§2.3).

Let S be a hitting set. Its degrees add up to at least |F|, as every edge is counted.

- Max-degree: none of those degrees exceeds the highest.
- Sum-degree: nor does their sum exceed that of the |S| highest.
- Efficiency: let each vertex of S spread a cost of 1 evenly over its edges. Every
  edge is charged, and by no less than one over its highest degree.
- Packing: disjoint edges are hit by different vertices.
- Sum-over-packing, for every packing P: set aside one vertex of S in each edge of P.
  Count degrees outside P, where those of S add up to at least the edges there. If a
  vertex set aside is not the highest of its edge, let the two swap roles, or trade
  it for the highest if that is not in S. The sum does not fall. So some |S| - |P|
  vertices that the bound may use reach what the highest ones leave over.
"""

from __future__ import annotations

from collections.abc import Callable

from hitset import definitions as d
from proofs import false_bounds as false
from proofs.case import AnalysedCase, Packing
from proofs.claim import Check, ForAll, at_most

#: A bound that is one too high shows only where the true bound is the optimum.
_TIGHT = "it is tight"


def sound(bound: Callable[[AnalysedCase], int]) -> Check:
    def check(case: AnalysedCase) -> bool:
        value = bound(case)
        at_most(value, case.optimum, "the bound against the optimum")
        return value == case.optimum

    return check


def sound_for_every_packing(bound: Callable[[AnalysedCase, Packing], int]) -> Check:
    return sound(lambda case: max(bound(case, packing) for packing in case.sum_over))


CLAIMS = [
    ForAll(
        "max-degree-sound",
        "§2.3",
        "max-degree <= optimum",
        sound(lambda case: case.max_degree),
        {"floor plus one for the ceiling": sound(false.max_degree_floor_plus_one)},
        telling=_TIGHT,
    ),
    ForAll(
        "sum-degree-sound",
        "§2.3",
        "sum-degree <= optimum",
        sound(lambda case: case.sum_degree),
        {
            "degrees in ascending order": sound(false.sum_degree_ascending),
            "the sum must exceed |F|": sound(false.sum_degree_past_the_target),
        },
        telling=_TIGHT,
    ),
    ForAll(
        "efficiency-sound",
        "§2.3",
        "efficiency <= optimum",
        sound(lambda case: case.efficiency),
        {
            "the dearest charge": sound(false.efficiency_dearest_charge),
            "added up in floats": sound(false.efficiency_in_floats),
        },
        telling=_TIGHT,
    ),
    ForAll(
        "packing-sound",
        "§2.3",
        "packing <= optimum, for every packing",
        sound_for_every_packing(lambda case, packing: d.packing_bound(case.edges, packing)),
        {"distinct edges for disjoint ones": sound(lambda case: len(set(case.edges)))},
        telling=_TIGHT,
    ),
    ForAll(
        "sum-over-packing-sound",
        "§2.3",
        "sum-over-packing <= optimum, for every packing",
        sound_for_every_packing(lambda case, packing: case.sum_over[packing]),
        {
            "degree - 2 in b_P": sound_for_every_packing(false.sum_over_packing_one_less),
            "packing plus sum-degree": sound(lambda case: case.packing + case.sum_degree),
        },
        telling=_TIGHT,
    ),
]
