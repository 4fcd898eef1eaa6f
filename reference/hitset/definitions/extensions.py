"""What the ideas beyond the paper mean."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Sequence, Set
from fractions import Fraction
from math import ceil

from hitset.definitions.exhaustive import optimum
from hitset.definitions.problem import Edges, pick, vertices
from hitset.renamed import former_keywords


def is_separate_part(edges: Edges, part: Collection[int]) -> bool:
    """Test whether some edges can be solved apart from the others.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    part : collection of int
        The indices of the edges.

    Returns
    -------
    bool
        True if they share no vertex with the other edges.

    Examples
    --------
    >>> is_separate_part([{1, 2}, {2, 3}, {4}], [0, 1]), is_separate_part([{1, 2}, {2, 3}], [0])
    (True, False)

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    others = [edge for index, edge in enumerate(edges) if index not in part]
    return vertices([edges[index] for index in part]).isdisjoint(vertices(others))


def cut_around(edges: Edges, side: Set[Hashable]) -> frozenset[Hashable]:
    """The vertices that have to be decided before no edge links one side to the rest.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    side : set
        The vertices of the side.

    Returns
    -------
    frozenset
        The vertices outside the side that share an edge with it.

    Examples
    --------
    >>> sorted(cut_around([{1, 2}, {2, 3, 4}, {4, 5}], {1, 2}))
    [3, 4]

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    return vertices([edge for edge in edges if edge & side]) - side


def can_replace(edges: Edges, vertex: Hashable, partner: Hashable) -> bool:
    """Test the condition of the swap rule, under which a vertex may be picked.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    vertex : hashable
        The vertex that would be picked.
    partner : hashable
        The vertex that it would replace.

    Returns
    -------
    bool
        True if the two vertices make up an edge, and every other edge at the partner
        contains an edge once the vertex takes the partner's place in it.

    Examples
    --------
    >>> triangle, path = [{1, 2}, {1, 3}, {2, 3}], [{1, 2}, {2, 3}]
    >>> can_replace(triangle, 1, 2), can_replace(path, 1, 2)
    (True, False)

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    if vertex == partner or {vertex, partner} not in edges:
        return False
    others = [edge for edge in edges if partner in edge and vertex not in edge]
    swapped = [(edge - {partner}) | {vertex} for edge in others]
    return all(any(inner <= outer for inner in edges) for outer in swapped)


def demand(edges: Edges, subset: Set[Hashable]) -> int:
    """How many vertices of a set every hitting set must have, judged by the edges inside it.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    subset : set
        The vertices.

    Returns
    -------
    int
        The optimum of the edges that lie within the set.

    Raises
    ------
    InfeasibleError
        If an edge is empty.
    TooLargeError
        If those edges have more than 20 vertices.

    Examples
    --------
    >>> demand([{1, 2}, {1, 3}, {2, 3}, {3, 4}], {1, 2, 3})
    2

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    return optimum([edge for edge in edges if edge <= subset])


def lagrangian_bound(
    edges: Edges,
    weights: Sequence[Fraction],
    subsets: Sequence[tuple[Set[Hashable], Fraction]] = (),
) -> int:
    """The Lagrangian bound: the sum of the weights, less what each vertex carries above 1.

    It is a lower bound for all weights from 0 up.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    weights : sequence of Fractions
        The weight of each edge.
    subsets : sequence of pairs, optional
        Sets of vertices, each with a weight. In the sum, such a weight counts as many times
        as the set's demand.

    Returns
    -------
    int
        The bound, rounded up and at least 0.

    Raises
    ------
    ValueError
        If there are more weights than edges.

    Examples
    --------
    >>> lagrangian_bound([{1, 2}, {1, 3}, {2, 3}], [Fraction(1, 2)] * 3)
    2
    >>> clique = [{1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4}]
    >>> lagrangian_bound(clique, [Fraction(0)] * 6, [({1, 2, 3, 4}, Fraction(1))])
    3

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    if len(weights) > len(edges):
        raise ValueError(f"there are {len(weights)} weights for only {len(edges)} edges")
    total = sum(weights) + sum(weight * demand(edges, subset) for subset, weight in subsets)
    weighted = [*zip(edges, weights), *subsets]
    loads = [sum(weight for members, weight in weighted if v in members) for v in vertices(edges)]
    return max(0, ceil(total - sum(load - 1 for load in loads if load > 1)))


@former_keywords(upper_bound="budget")
def is_costly_to_pick(
    edges: Edges, vertex: Hashable, lower_bound: Callable[[Edges], int], budget: int
) -> bool:
    """Test whether no hitting set below the budget has a vertex, which may then be discarded.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    vertex : hashable
        The vertex.
    lower_bound : callable
        Gives a lower bound for a sequence of edges.
    budget : int
        Only hitting sets with fewer vertices are of interest. It may also be given as
        ``upper_bound``.

    Returns
    -------
    bool
        True if the vertex and the bound for the edges that it leaves reach the budget.

    Examples
    --------
    >>> from hitset.definitions import efficiency_bound
    >>> is_costly_to_pick([{1, 2}, {2, 3}], 1, efficiency_bound, budget=2)
    True

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    return 1 + lower_bound(pick(edges, vertex)) >= budget


def elimination_width(edges: Edges, order: Sequence[Hashable]) -> int:
    """The width of an elimination order.

    To eliminate a vertex is to merge all its edges into one that lacks it.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    order : sequence of hashables
        The vertices, in the order in which they are eliminated.

    Returns
    -------
    int
        The size of the largest edge that is made in this way.

    Examples
    --------
    >>> star = [{0, 1}, {0, 2}, {0, 3}]
    >>> elimination_width(star, [1, 2, 3, 0]), elimination_width(star, [0, 1, 2, 3])
    (1, 3)

    References
    ----------
    Not in the paper. The manual explains it in the chapter on extensions.
    """
    width = 0
    for vertex in order:
        merged = vertices([edge for edge in edges if vertex in edge]) - {vertex}
        edges = [*pick(edges, vertex), merged]
        width = max(width, len(merged))
    return width
