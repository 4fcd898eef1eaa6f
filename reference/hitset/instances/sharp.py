"""Small instances on which a solver's mistake shows in its answer.

Most mistakes make a solver overlook a few solutions, or a few edges. On a random instance
that seldom matters: there is another minimum solution, or greedy has already found one.
Here either the minimum solution is *unique*, or every edge is *critical*, which means that
the optimum would fall without it.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import reduce
from operator import or_
from random import Random

from hitset.instances.random_models import uniform
from hitset.instances.solved import Rows, Solved, vertex_count
from hitset.instances.subsets import random_bit, subsets


def unique(rng: Random, vertices: int = 12, optimum: int = 4, width: int = 3) -> Solved:
    """One minimum hitting set only, and greedy tends to miss it. At most 20 vertices."""
    if not 1 <= optimum < vertices or width < 1:
        raise ValueError(
            "the width and the optimum must be positive, with more vertices than the optimum"
        )
    return single_out(rng, Solved([], list(range(optimum))), vertices, [width])


def single_out(
    rng: Random, start: Solved, vertices: int, widths: Sequence[int], spare: Collection[int] = ()
) -> Solved:
    """Add edges until a given hitting set is the only minimum one.

    A *rival* is any other hitting set that is no larger. Each new edge avoids all vertices
    of some rival, and contains as few vertices of the solution as it can. The vertices in
    ``spare`` stay out of the new edges wherever that is possible.
    """
    table, solution = subsets(vertices), start.solution
    rivals = 0
    for layer in table.of_size[: len(solution) + 1]:
        rivals |= layer
    rivals &= table.hitting_all(start.edges)
    rivals ^= 1 << sum(1 << v for v in solution)
    edges = list(start.edges)
    while rivals:
        rival = table.member(rivals, rng)
        free = [v for v in rng.sample(range(vertices), vertices) if v not in rival]
        inside = sorted((v for v in free if v in solution), key=spare.__contains__)
        rest = [v for v in free if v not in solution] + inside[1:]
        edge = [inside[0], *[v for v in rest if v not in spare][: rng.choice(widths) - 1]]
        edges.append(edge)
        rivals &= table.hitting(edge)
    return Solved(edges, solution)


def critical(rng: Random, vertices: int = 10, width: int = 3) -> Solved:
    """Deleting any one edge lowers the optimum. At most 20 vertices."""
    return critical_part(uniform(rng, vertices, 3 * vertices, width))


def critical_part(edges: Rows) -> Solved:
    """Delete edges for as long as the optimum stays the same. No edge may be empty."""
    table = subsets(vertex_count(edges))
    size, best = table.smallest(table.hitting_all(edges))
    smaller = table.of_size[size - 1] if size else 0
    return Solved(needed_edges(edges, table.hitting, smaller), table.member(best))


def needed_edges(edges: Rows, hitting: Callable[[list[int]], int], rivals: int) -> Rows:
    """Select a minimal list of edges such that every rival still misses one of them.

    ``rivals`` is a family of sets of vertices, with one bit for each set. ``hitting`` gives
    the family of the sets that hit an edge.
    """
    hit_by = [hitting(edge) for edge in edges]
    after = [rivals]
    for family in reversed(hit_by):
        after.append(after[-1] & family)
    after.pop()
    kept = []
    for edge, family in zip(edges, hit_by):
        if rivals & after.pop():
            kept.append(edge)
            rivals &= family
    return kept


def irreducible(rng: Random, solved: Solved, widths: Sequence[int]) -> Solved:
    """Add edges that the solution hits, until domination and folding find nothing to do.

    The optimum stays the same, and a unique solution stays unique. With few vertices there
    may be no room for enough new edges, and then some reductions remain possible.
    """
    chosen = set(solved.solution)
    used = sorted({v for edge in solved.edges for v in edge})
    others = [v for v in used if v not in chosen]
    edges: list[set[int]] = []
    for edge in sorted(map(set, solved.edges), key=len):
        if not any(map(edge.issuperset, edges)):
            edges.append(edge)
    for vertex in rng.sample(used, len(used)):
        for _ in range(8):
            own = [edge for edge in edges if vertex in edge]
            dominating = set.intersection(*own) - {vertex} if own else set()
            if own and not dominating and sum(map(len, own)) > 4:
                break
            edge = {vertex} if vertex in chosen else {vertex, rng.choice(solved.solution)}
            edge.update(rng.sample(others, min(len(others), rng.choice(widths) - len(edge))))
            if len(edge) > 1 and not any(old <= edge or edge <= old for old in edges):
                edges.append(edge)
    return Solved([sorted(edge) for edge in edges], solved.solution)


def unique_choice(rng: Random, blocks: Sequence[int], widths: Sequence[int]) -> Solved:
    """Build an instance with a unique solution that takes one vertex from each of some blocks.

    The blocks are disjoint edges, of the sizes in ``blocks``. Further edges, with sizes
    from ``widths``, are added until only one choice of a vertex from each block hits them
    all. The packing bound is then tight all the way to the optimum. Only those choices are
    searched, and not all subsets, so this can have twice as many vertices as ``unique``.
    """
    containing: list[int] = []  # for each vertex the choices that take it, a bit each
    edges: Rows = []
    count = 1
    for width in blocks:
        edges.append(list(range(len(containing), len(containing) + width)))
        containing = [sum(family << count * i for i in range(width)) for family in containing]
        containing += [((1 << count) - 1) << count * i for i in range(width)]
        count *= width
    packing = list(edges)
    rivals = (1 << count) - 2  # choice 0 takes the first vertex of each block
    while rivals:
        code = random_bit(rivals, rng)
        inside, outside = [], []
        for block in packing:
            code, taken = divmod(code, len(block))
            inside += block[:1] if taken else []
            outside += [v for v in block[1:] if v != block[taken]]
        first = rng.choice(inside)
        rest = outside
        if len(rest) < max(widths):
            rest = [v for v in outside + inside if v != first]
        edge = [first, *rng.sample(rest, min(len(rest), rng.choice(widths) - 1))]
        edges.append(edge)
        rivals &= reduce(or_, [containing[v] for v in edge])
    return Solved(edges, [block[0] for block in packing])
