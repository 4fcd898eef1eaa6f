"""When each of the four reduction rules of §2.4 applies."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from hitset.definitions.problem import Edges, discard, edges_at
from hitset.renamed import former_keywords


def unit_edge_vertices(edges: Edges) -> frozenset[Hashable]:
    """The vertices that the unit edge rule picks.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.

    Returns
    -------
    frozenset
        Every vertex that is alone in some edge.

    Examples
    --------
    >>> unit_edge_vertices([{1}, {1, 2}])
    frozenset({1})

    References
    ----------
    The paper, §2.4.
    """
    return frozenset(v for edge in edges if len(edge) == 1 for v in edge)


def edge_dominates(edges: Edges, first: int, second: int) -> bool:
    """Test whether one edge dominates another, which may then be deleted.

    Equal edges dominate each other, so delete one at a time.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    first : int
        The index of the edge that would stay.
    second : int
        The index of the edge that would be deleted.

    Returns
    -------
    bool
        True if the two are different edges, and the first lies within the second.

    Raises
    ------
    IndexError
        If an index is not that of an edge.

    Examples
    --------
    >>> edge_dominates([{1}, {1, 2}], 0, 1), edge_dominates([{1}, {1, 2}], 1, 0)
    (True, False)

    References
    ----------
    The paper, §2.4.
    """
    return first != second and edges[first] <= edges[second]


def vertex_dominates(edges: Edges, first: Hashable, second: Hashable) -> bool:
    """Test whether one vertex dominates another, which may then be discarded.

    Vertices that are in the same edges dominate each other, so discard one at a time.

    Parameters
    ----------
    edges : sequence of sets
        The hypergraph.
    first : hashable
        The vertex that would stay.
    second : hashable
        The vertex that would be discarded.

    Returns
    -------
    bool
        True if the two differ, and the first is in every edge that has the second.

    Examples
    --------
    >>> vertex_dominates([{1, 2}, {2, 3}], 2, 1), vertex_dominates([{1, 2}, {2, 3}], 1, 2)
    (True, False)

    References
    ----------
    The paper, §2.4.
    """
    return first != second and edges_at(edges, second) <= edges_at(edges, first)


@former_keywords(upper_bound="budget")
def is_costly_to_discard(
    edges: Edges, vertex: Hashable, lower_bound: Callable[[Edges], int], budget: int
) -> bool:
    """Test whether every hitting set below the budget has a vertex, which may then be picked.

    The rule keeps every solution that is smaller than the budget. If there is none, it need
    not keep the optimum.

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
        True if discarding the vertex empties an edge, or lifts the bound to the budget.

    Examples
    --------
    >>> from hitset.definitions import efficiency_bound
    >>> is_costly_to_discard([{1, 2}, {2, 3}], 2, efficiency_bound, budget=2)
    True

    References
    ----------
    The paper, §2.4.
    """
    rest = discard(edges, vertex)
    return not all(rest) or lower_bound(rest) >= budget
