"""Random instances that are built around their solution, at any size."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations
from random import Random

from hitset.instances.solved import Rows, Solved, with_noise


def planted(
    rng: Random, vertices: int = 40, edges: int = 100, optimum: int = 10, width: int = 3
) -> Solved:
    """Random edges hide OPTIMUM disjoint ones, so the best packing bound is the optimum."""
    if not 1 <= optimum <= min(vertices, edges) or width < 1:
        raise ValueError(
            "the width and the optimum must be positive, "
            "with at least as many vertices and edges as the optimum"
        )
    blocks = [list(range(first, vertices, optimum)) for first in range(optimum)]
    return with_noise(rng, Solved(blocks, list(range(optimum))), edges - optimum, width)


def exact_cover(rng: Random, optimum: int = 4, degree: int = 9, decoys: int = 12) -> Solved:
    """All degrees are equal and a solution hits each edge once, so the degree bounds are exact."""
    if optimum < 1 or degree < 1:
        raise ValueError("the optimum and the degree must be positive")
    return tight_efficiency(rng, [degree] * optimum, decoys)


def tight_efficiency(rng: Random, degrees: Sequence[int], decoys: int) -> Solved:
    """Build an instance on which the efficiency bound equals the optimum.

    Every edge contains exactly one vertex of the solution, and no other vertex in it has a
    higher degree. So the charges of that vertex's edges add up to exactly 1.
    """
    edges = [[v] for v, degree in enumerate(degrees) for _ in range(degree)]
    for decoy in range(len(degrees), len(degrees) + decoys):
        degree = rng.choice(degrees)
        allowed = [edge for edge in edges if degrees[edge[0]] >= degree]
        # Prefer narrow edges, since edges of similar width do not contain each other. Add some
        # noise, since with exactly equal widths the decoys would form exact covers of their
        # own.
        allowed.sort(key=lambda edge: len(edge) + 2.5 * rng.random())
        for edge in allowed[:degree]:
            edge.append(decoy)
    return Solved(edges, list(range(len(degrees))))


def hidden_cover(rng: Random, cliques: int = 8, size: int = 4, links: int = 100) -> Solved:
    """A graph of cliques and random links whose vertex cover spares one vertex of each clique.

    This is a satisfiable constraint problem in disguise, and heuristics find it hard.
    """
    if cliques < 2 or size < 2:
        raise ValueError("there must be at least two cliques of at least two vertices")
    vertices = range(cliques * size)
    edges: Rows = []
    between: Rows = []
    for a, b in combinations(vertices, 2):
        if a // size == b // size:
            edges.append([a, b])
        elif a % size or b % size:
            between.append([a, b])
    if links > len(between):
        raise ValueError(f"there is room for {len(between)} links, not {links}")
    return Solved(edges + rng.sample(between, links), [v for v in vertices if v % size])
