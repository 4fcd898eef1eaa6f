"""Tests for whether a reduction rule of vertex cover applies at a given vertex.

These only recognise a pattern, and reduce nothing. The names are those of Akiba and Iwata,
*Branch-and-reduce exponential/FPT algorithms in practice* (2016).
"""

from __future__ import annotations

from itertools import combinations

from hitset.oracle.cases.graphs.graph import Graph, around, closed, count, is_clique, members


def low_degree(graph: Graph, v: int) -> bool:
    return count(graph[v]) < 2


def dominated(graph: Graph, v: int) -> bool:
    """A neighbour is next to all the other neighbours, and so can go into the cover."""
    own = closed(graph, v)
    return any(not own & ~closed(graph, u) for u in members(graph[v]))


def degree_two(graph: Graph, v: int) -> bool:
    return count(graph[v]) == 2


def simplicial(graph: Graph, v: int) -> bool:
    return count(graph[v]) > 1 and is_clique(graph, graph[v])


def twin(graph: Graph, v: int) -> bool:
    return count(graph[v]) in (3, 4) and graph.count(graph[v]) > 1


def funnel(graph: Graph, v: int) -> bool:
    """All neighbours but one form a clique."""
    near = graph[v]
    return 2 < count(near) < 6 and any(is_clique(graph, near ^ 1 << u) for u in members(near))


def two_cliques(graph: Graph, v: int) -> bool:
    """The neighbours fall into two cliques with no edge between them, as in a bow tie."""
    near = graph[v]
    if count(near) < 4:
        return False
    one = closed(graph, members(near)[0]) & near
    other = near ^ one
    is_apart = 1 < count(one) < count(near) - 1 and not around(graph, one) & other
    return is_apart and is_clique(graph, one) and is_clique(graph, other)


def desk(graph: Graph, v: int) -> bool:
    """A cycle of four without chords, whose two pairs of opposite corners have few other
    neighbours, and none in common."""
    if count(graph[v]) not in (3, 4):
        return False
    for a, b in combinations(members(graph[v]), 2):
        for opposite in members(graph[a] & graph[b] & ~closed(graph, v)):
            cycle = 1 << v | 1 << a | 1 << opposite | 1 << b
            left, right = (graph[v] | graph[opposite]) & ~cycle, (graph[a] | graph[b]) & ~cycle
            if not graph[a] >> b & 1 and not left & right and max(count(left), count(right)) < 3:
                return True
    return False


def unconfined(graph: Graph, v: int) -> bool:
    """Leaving the vertex out forces others out, until one of them could be swapped."""
    outside = 1 << v
    while True:
        reach = around(graph, outside)
        children = (u for u in members(reach ^ outside) if count(graph[u] & outside) == 1)
        fewest = min((graph[u] & ~reach for u in children), key=count, default=None)
        if fewest is None or count(fewest) > 1:
            return False
        if not fewest:
            return True
        outside |= fewest


def crown(graph: Graph, v: int) -> bool:
    """Some independent vertices have no more neighbours than their own number.

    This is the pattern that the linear relaxation finds.
    """
    if count(graph[v]) > 4:
        return False
    for extra in (0, *(1 << u for u in members(around(graph, around(graph, graph[v]))))):
        head = graph[v] | extra
        inside = sum(not (near & ~head or head >> u & 1) for u, near in enumerate(graph))
        if inside >= count(head) > 2:
            return True
    return False


def mirror(graph: Graph, v: int) -> bool:
    """The vertex that a search branches on has another, two steps away, that follows it."""
    if count(graph[v]) < max(map(count, graph)):
        return False
    second = around(graph, graph[v]) & ~closed(graph, v)
    return any(is_clique(graph, graph[v] & ~graph[u]) for u in members(second))


#: Every solver has these, and runs them first.
BASIC = [low_degree, dominated, degree_two]
FURTHER = [twin, funnel, two_cliques, desk, unconfined, crown]
#: The patterns that cases are made for.
AIMS = [degree_two, dominated, simplicial, *FURTHER, mirror]
