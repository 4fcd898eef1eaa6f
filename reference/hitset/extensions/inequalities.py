"""Local inequalities, and what becomes of them as the search goes on.

For any set W of vertices, every hitting set has at least as many vertices in W as the
edges inside W need. A clique of k vertices needs k − 1, and a cycle of five needs
three. The linear relaxation knows nothing of that, since half of each vertex covers
any graph. So the Lagrangian bound takes such an inequality as one more edge, whose
*demand* is above 1. :mod:`hitset.extensions.separation` finds good sets.

An inequality holds in the whole subtree of the node that derived it, but it wears
down. A discarded vertex just leaves the set. A picked vertex leaves it and lowers the
demand by 1. So does a vertex of a part that is solved apart, since it may be picked there.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from hitset.extensions.reasons import Inequality
from hitset.rules.reductions import Reduction
from hitset.structures.instance import Instance


@dataclass
class ProvedInequality(Reduction):
    """From now on the inequality may be used, because these edges inside it need its demand."""

    inequality: Inequality
    edges: list[int]


def worn_down(
    inequalities: Sequence[Inequality], instance: Instance, credited: Collection[int]
) -> list[Inequality]:
    """What still holds of them if the credited vertices are in the solution for free.

    An inequality that demands nothing any more is left out.

    >>> instance = Instance([[0, 1], [0, 2], [1, 2]])
    >>> instance.pick(0)
    >>> worn_down([Inequality(0, [0, 1, 2], demand=2)], instance, credited={0})
    [Inequality(number=0, vertices=[1, 2], demand=1, estimate=0, idle=0)]
    """
    result = []
    for inequality in inequalities:
        vertices, demand = [], inequality.demand
        for vertex in inequality.vertices:
            if vertex in credited:
                demand -= 1
            elif instance.has_vertex(vertex):
                vertices.append(vertex)
        if demand > 0:
            number, estimate, idle = inequality.number, inequality.estimate, inequality.idle
            result.append(Inequality(number, vertices, demand, estimate, idle))
    return result


Lemma = ProvedInequality
