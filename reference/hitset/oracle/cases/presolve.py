"""Cases for solvers that begin with a strong presolve: its rules, and what it leaves standing."""

from __future__ import annotations

from hitset.instances.planted import exact_cover, planted
from hitset.instances.solved import Rows, Solved, disjoint_union, vertex_count
from hitset.instances.subsets import solve_exhaustively
from hitset.oracle.cases.dice import Dice, disguised
from hitset.oracle.cases.graphs import cover_rules, kernels, pieces
from hitset.oracle.cases.graphs.climbing import Terrain
from hitset.oracle.cases.graphs.graph import pairs
from hitset.programs.question import Case

COVER = Terrain(pairs, cover_rules.BASIC, cover_rules.FURTHER, cover_rules.AIMS, (3.0, 4.5))


def many_small(dice: Dice) -> Case:
    """Up to 40 tiny instances stand side by side, so that one start of the solver tests
    them all.
    """
    return _side_by_side(dice, dice.rotate([25, 10, 40]))


def few_small(dice: Dice) -> Case:
    """Two to four tiny instances stand side by side, which even a plain search can bear."""
    return _side_by_side(dice, dice.randint(2, 4))


def _side_by_side(dice: Dice, count: int) -> Case:
    parts = []
    for _ in range(count):
        n, widths = dice.randint(4, 9), dice.choice([[2, 3], [2, 2, 3], [2, 2, 2, 3, 4], [2, 3, 4]])
        edges = [dice.sample(range(n), dice.choice(widths)) for _ in range(dice.randint(n, 2 * n))]
        parts.append(solve_exhaustively(edges))
    return disguised(dice, disjoint_union(*parts))


def almost_graphs(dice: Dice) -> Case:
    """The patterns of the rules for vertex cover appear with some edges widened, joined or
    repeated.
    """
    parts = []
    for _ in range(dice.rotate([10, 4, 14])):
        edges = pairs(dice.choice([pieces.with_site, pieces.plain])(dice, COVER))
        parts.append(solve_exhaustively(_blurred(dice, edges)))
    return disguised(dice, disjoint_union(*parts))


def _blurred(dice: Dice, edges: Rows) -> Rows:
    """Alter some edges of a graph, since a rule for graphs may mistake a wide edge for a pair."""
    style = dice.randrange(3)
    hubs = dice.sample(range(3), 2)  # a site's core comes first
    for _ in range(dice.randint(1, 4)):
        near = [edge for edge in edges if hubs[0] in edge or hubs[1] in edge]
        edge = dice.choice(near if near and dice.chance(0.7) else edges)
        others = [other for other in edges if other is not edge and edge[0] in other]
        if style == 0:
            edges.append(list(edge))
        elif style == 1 and others:
            other = dice.choice(others)
            edge[:] = sorted({*edge, *other})
            edges.remove(other)
        else:
            edge[:] = sorted({*edge, dice.randrange(vertex_count(edges))})
    return edges


def standing_kernel(dice: Dice) -> Case:
    """A minimum solution is hidden among 25 to 110 vertices of similar degrees, which presolvers
    cannot reduce.
    """
    return sized(dice, dice.rotate([40, 28, 60, 48, 80, 34, 105]) + dice.randint(-3, 3))


def sized(dice: Dice, vertices: int) -> Case:
    """Such a kernel of exactly so many vertices."""
    style = dice.turn % 3 if vertices > 11 else 3
    solved: Solved
    if style == 0:
        solved = kernels.hidden_independent_set(dice, vertices, 3, dice.uniform(3, 5))
    elif style == 1:
        solved = exact_cover(dice, vertices // 4, 5, vertices - vertices // 4)
    else:
        solved = planted(dice, vertices, 3 * vertices, max(1, vertices // 3), min(3, vertices))
    return disguised(dice, solved)._replace(vertices=vertices)
