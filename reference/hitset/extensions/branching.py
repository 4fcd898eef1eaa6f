"""The vertex to branch on, when the relaxation knows better than the degrees.

Both branches should raise the bound. Discarding a vertex leaves its edges short of its x.
Picking it adds what its x lacks of 1. Both count for more if it is dear, and if it has many
edges, and small ones. This takes O(‖F‖).
"""

from __future__ import annotations

from collections.abc import Sequence

from hitset.extensions.costs import Costs
from hitset.extensions.dissection import small_cut
from hitset.extensions.node import ExtendedNode
from hitset.search.branching import branching_vertex
from hitset.structures.instance import Instance


def choose_vertex(node: ExtendedNode, costs: Costs, x: Sequence[float]) -> int:
    """A vertex of the part's cut if it has one, and by the relaxation if that has run."""
    instance, part = node.instance, node.part
    cut = [vertex for vertex in part.cut if instance.has_vertex(vertex)]
    if node.settings.dissection and not cut and (part.cut or node.depth == 0):
        cut = small_cut(instance)
    part.cut = cut
    if cut or node.relaxed_size:
        return guided_vertex(instance, costs, x, cut or instance.vertices())
    return branching_vertex(instance)


def guided_vertex(instance: Instance, costs: Costs, x: Sequence[float], among: list[int]) -> int:
    """The most promising of these vertices.

    >>> triangle = Instance([[0, 1], [0, 2], [1, 2]])
    >>> guided_vertex(triangle, [2, 3, 2], x=[0.5, 0.5, 0.5], among=[0, 1, 2])
    1
    """
    size, covered = instance.size, [0.0] * len(instance.size)
    for edge in instance.edges():
        total = 0.0
        for vertex in instance.edge(edge):
            total += x[vertex]
        covered[edge] = total
    best, best_score = among[0], 0.0
    for vertex in among:
        if x[vertex] > 0.0:
            reach = shortfall = 0.0
            for edge in instance.edges_at(vertex):
                reach += 1 / size[edge]
                shortfall += max(0.0, 1 + x[vertex] - covered[edge]) / size[edge]
            score = shortfall * (1.5 - x[vertex]) * reach * costs[vertex]
            if score > best_score:
                best, best_score = vertex, score
    return best
