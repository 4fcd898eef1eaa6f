"""Cases in which some count outgrows a word, a counter or a buffer.

Some cases of each kind are a small core, padded with vertices or edges that the rules remove.
In the other cases the padding survives the rules, so that the count is still high in a solver
that renumbers after reducing.
"""

from __future__ import annotations

from hitset.instances.classic import complete, cycle
from hitset.instances.planted import exact_cover, planted
from hitset.instances.solved import Solved, disjoint_union, vertex_count, with_noise, with_twins
from hitset.oracle.cases.dice import Dice, core, disguised, tight_core
from hitset.programs.question import Case

_LIMITS = (64, 256, 32, 128, 64, 256, 32, 16, 64, 128, 32)  # 11, to pair with every style


def _around_limit(dice: Dice) -> int:
    """Choose a count near a limit, and mostly far enough past it for an overflow to do harm."""
    limit = dice.rotate(_LIMITS)
    return limit + dice.choice(
        [-1, 0, 0, 1, 1, 2, dice.randint(3, 12), dice.randint(3, limit // 2)]
    )


def many_vertices(dice: Dice) -> Case:
    """There are about 16, 32, 64, 128 or 256 vertices, and each of them is in an edge."""
    n, solved = _around_limit(dice), _trap(dice)
    spare = max(3, n - vertex_count(solved.edges))
    style = dice.turn % 4
    if style == 0:
        solved = disjoint_union(solved, cycle(spare))
    elif style == 1 and n < 100:
        solved = planted(dice, n, dice.randint(16, 30), 2, n // 2)
    elif style == 2:
        solved = disjoint_union(solved, _blocks(dice, spare))
    else:
        # Each new vertex is in edges of its own choice, so hardly any is dominated.
        first = vertex_count(solved.edges)
        noise = [[dice.choice(solved.solution)] for _ in range(dice.randint(9, 14))]
        for vertex in range(first, n):
            for edge in dice.sample(noise, 3):
                edge.append(vertex)
        solved = Solved(solved.edges + noise, solved.solution)
    return disguised(dice, solved)


def many_edges(dice: Dice) -> Case:
    """There are about 16, 32, 64, 128 or 256 edges, and sometimes 1,024. The last ones affect the
    optimum.
    """
    m = 1024 + dice.randint(0, 40) if dice.turn % 12 == 11 else _around_limit(dice)
    solved = _trap(dice)
    spare = max(3, m - len(solved.edges))
    style = dice.turn % 3
    if style == 0:
        solved = disjoint_union(cycle(spare), solved)
    elif style == 1:
        n = next(n for n in range(5, 99) if n * (n - 1) * (n - 2) >= 6 * m)
        solved = complete(n, 3) if n < 14 else disjoint_union(_blocks(dice, 2 * spare), solved)
    else:
        noisy = with_noise(dice, solved, spare, dice.randint(4, 5), dice.randint(14, 20))
        solved = Solved(noisy.edges[::-1], noisy.solution)
    return disguised(dice, solved)


def wide_edges(dice: Dice) -> Case:
    """The edges have 8 to 256 vertices, and sometimes 1,000. They differ little, and none may be
    cut short.
    """
    width = 1100 if dice.turn % 15 == 12 else _around_limit(dice)
    style = dice.turn % 3
    if style == 1 and width < 80:
        solved = complete(width + 1, width)
    elif style == 2 and width < 80:
        width = dice.choice([width, dice.randint(8, 20)])
        k = 2 if width > 14 else dice.randint(2, 3)
        solved = planted(dice, k * width, dice.randint(6 * k, 12 * k), k, width)
    else:
        solved = core(dice, 6, 10, tries=2)
        decoys = [v for v in range(vertex_count(solved.edges)) if v not in solved.solution]
        if dice.chance(0.5):
            solved = with_twins(solved, dice.choice(decoys), width - 2)
        else:
            for edge in dice.sample(solved.edges, min(len(solved.edges), 1 + 128 // width)):
                first = vertex_count(solved.edges)
                edge += range(first, first + width - len(edge))
    return disguised(dice, solved)


def high_degrees(dice: Dice) -> Case:
    """One vertex is in about 16, 32, 64, 128 or 256 edges. It is either in the minimum solution or
    a lure.
    """
    degree, (edges, solution) = _around_limit(dice), core(dice, 6, 11, tries=2)
    hub, n = dice.choice(solution), vertex_count(edges)
    missing = degree - sum(hub in edge for edge in edges)
    style = dice.turn % 4
    if style == 0:
        new = [[hub, leaf] for leaf in range(n, n + missing)]
    elif style == 1:
        new = [list(dice.choice([e for e in edges if hub in e])) for _ in range(missing)]
    else:
        pairs = complete(next(k for k in range(3, 99) if k * (k - 1) >= 2 * degree), 2).edges
        pairs = dice.sample(pairs, degree)
        if style == 2:
            new = [[hub, n + a, n + b] for a, b in pairs[:missing]]
        else:
            new = [[dice.choice(solution), n, n + 1 + a, n + 1 + b] for a, b in pairs]
    return disguised(dice, Solved(edges + new, solution))


def large_optimum(dice: Dice) -> Case:
    """The optimum is about 16, 32, 64, 128 or 256. It is spread over many components or along one
    chain.
    """
    # The first style is easy at any size, and a short hunt may see no second case.
    k = _around_limit(dice) if dice.turn else max(_LIMITS) + 1
    style = dice.turn % 4
    if style == 0:
        bulk = disjoint_union(*[complete(1, 1)] * k)
    elif style == 1:
        bulk = Solved(cycle(2 * k + 1).edges[:-1], list(range(1, 2 * k, 2)))
    elif style == 2:
        bulk = disjoint_union(*(complete(w, w) for w in dice.choices([1, 2, 2, 3], k=k)))
    else:
        bulk = disjoint_union(*[cycle(4)] * (k // 2))
    return disguised(dice, disjoint_union(bulk, _trap(dice)))


def large_kernel(dice: Dice) -> Case:
    """There are 45 to 140 vertices that no rule removes. This tests code that changes its method at
    some size.
    """
    n = dice.rotate([70, 45, 140, 70, 105]) + dice.randint(-3, 6)
    style = dice.turn % 4
    if style == 0:
        solved = exact_cover(dice, n // 5, 5, n - n // 5)
    elif style == 1:
        solved = planted(dice, min(n, 80), dice.randint(40, 50), 2, min(n, 80) * 3 // 5)
    else:
        solved = Solved([], [])
        while (first := vertex_count(solved.edges)) < n:
            solved = disjoint_union(solved, tight_core(dice, 3, 5))
            if style == 2 and first:  # one chain, and else many components
                near = [*dice.sample(range(max(0, first - 8), first), 3), solved.solution[-1]]
                solved.edges.append(near)
    return disguised(dice, solved)


def _trap(dice: Dice) -> Solved:
    """Make a small hard instance, usually one whose bounds equal its optimum.

    In a padded instance, a solver can take very long to close a gap between the two.
    """
    return tight_core(dice, 3, 5) if dice.chance(0.6) else core(dice, 6, 11, tries=2)


def _blocks(dice: Dice, vertices: int) -> Solved:
    """Disjoint edges over so many vertices."""
    count = max(1, vertices // dice.choice([2, 2, 3, 8]))
    return planted(dice, vertices, count, count)
