"""A small graph as one bit mask of neighbours for each vertex, counted from 0."""

from __future__ import annotations

from functools import lru_cache
from itertools import combinations
from random import Random

Graph = list[int]


@lru_cache(maxsize=1 << 14)  # a climb asks for the same few masks again and again
def members(mask: int) -> tuple[int, ...]:
    """
    >>> members(0b1010)
    (1, 3)
    """
    return tuple(v for v in range(mask.bit_length()) if mask >> v & 1)


def count(mask: int) -> int:
    return bin(mask).count("1")


def toggle(graph: Graph, u: int, v: int) -> None:
    graph[u] ^= 1 << v
    graph[v] ^= 1 << u


def link(graph: Graph, u: int, v: int) -> None:
    if u != v and not graph[u] >> v & 1:
        toggle(graph, u, v)


def pairs(graph: Graph) -> list[list[int]]:
    return [[u, v] for v, near in enumerate(graph) for u in members(near & ((1 << v) - 1))]


def closed(graph: Graph, v: int) -> int:
    """N[v]: the vertex and its neighbours."""
    return graph[v] | 1 << v


def around(graph: Graph, mask: int) -> int:
    """N[S]: these vertices and all their neighbours."""
    for v in members(mask):
        mask |= graph[v]
    return mask


def is_clique(graph: Graph, mask: int) -> bool:
    return all(not mask & ~closed(graph, v) for v in members(mask))


def random_graph(rng: Random, vertices: int, degree: float) -> Graph:
    """A graph of about this mean degree."""
    graph, possible = [0] * vertices, list(combinations(range(vertices), 2))
    for u, v in rng.sample(possible, min(len(possible), round(vertices * degree / 2))):
        toggle(graph, u, v)
    return graph
