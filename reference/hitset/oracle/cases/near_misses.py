"""Cases in which two things look alike to a careless test, and are not."""

from __future__ import annotations

from hitset.instances.planted import exact_cover
from hitset.instances.random_models import regular
from hitset.instances.sharp import critical_part, single_out
from hitset.instances.solved import Rows, Solved, disjoint_union, unfold, vertex_count, with_twins
from hitset.instances.subsets import solve_exhaustively
from hitset.oracle.cases.dice import Dice, core, disguised, hardest, sharpened, tight_core
from hitset.programs.question import Case


def near_vertex_domination(dice: Dice) -> Case:
    """A vertex of the only minimum solution is dominated except for one edge, or only by two
    vertices together.
    """
    edges, solution = core(dice, 6, 11, tries=2)
    n = vertex_count(edges)
    victims = dice.sample(solution, dice.randint(1, min(3, len(solution))))
    for rival, victim in enumerate(victims, n):
        own = dice.shuffled([edge for edge in edges if victim in edge])
        foreign = dice.shuffled([edge for edge in edges if victim not in edge])
        for edge in own[1:] + foreign[: dice.randint(1, 3)]:
            edge.append(rival)
    return disguised(dice, single_out(dice, Solved(edges, solution), n + len(victims), [2, 3]))


def near_edge_domination(dice: Dice) -> Case:
    """An edge that affects the optimum contains another edge except for one vertex."""
    n, width = dice.randint(7, 13), dice.randint(3, 6)
    edges = [dice.sample(range(n), width)]
    for _ in range(5 * n):
        edge = dice.shuffled(dice.choice(edges))
        outside = [v for v in range(n) if v not in edge]
        change = dice.choice([-1, 0, 0, 1]) if 2 < len(edge) < n - 2 else 0
        edges.append(edge[1 - min(change, 0) :] + dice.sample(outside, 1 + max(change, 0)))
    return disguised(dice, critical_part(edges))


def near_folding(dice: Dice) -> Case:
    """Some vertices of degree two can be folded, singly or in chains, and others only look as if
    they could.
    """

    def make() -> Solved:
        n, gadgets = dice.randint(5, 11), dice.randint(1, 4)
        edges = [
            dice.sample(range(n), dice.choice([2, 2, 3])) for _ in range(dice.randint(n, 2 * n))
        ]
        for middle in range(n, n + gadgets):
            a, b, c, d = dice.sample(range(n), 4)
            edges += dice.choice(
                [
                    [[middle, a], [middle, b]],
                    [[middle, a], [middle, b], [a, b]],
                    [[middle, a], [middle, b], [a, b, c]],
                    [[middle, a], [middle, b, c]],
                    [[middle, a, d], [middle, b, c]],
                    [[middle, a], [middle, b], [middle, c, d]],
                    [[middle, a], [middle, b], [middle, c]],
                ]
            )
        return sharpened(dice, edges, spare=range(n, n + gadgets))

    solved = hardest(make, 2)
    for _ in range(dice.choice([0, 0, 1, 3])):
        solved = unfold(dice, solved)
    return disguised(dice, solved)


def duplicates(dice: Dice) -> Case:
    """The instance has equal edges, nested edges, twins, forced vertices, and vertices with one
    edge or none.
    """
    solved = core(dice, 5, 10, tries=2)
    for _ in range(dice.randint(1, 5)):
        edges, solution = solved
        edge, new, move = dice.choice(edges), vertex_count(edges), dice.randrange(6)
        if move == 0:
            edges += [list(edge) for _ in range(dice.randint(1, 3))]
        elif move == 1:
            edges.append(sorted({*edge, dice.randrange(new + 1)}))
        elif move == 2:
            edges += [[dice.choice(solution)]] * dice.randint(1, 2)
        elif move == 3:
            edges.append([dice.choice(solution), new])
        else:
            solved = with_twins(solved, dice.choice(solution if move == 4 else edge), move - 3)
    n = vertex_count(solved.edges)
    return disguised(dice, solved, sorted(dice.sample(range(1, n + dice.choice([1, 3, n])), n)))


def lookalikes(dice: Dice) -> Case:
    """Components have equal counts, degrees and widths, but differ in their optimum or their
    labels.
    """
    style = dice.turn % 4
    if style == 0:
        first = solve_exhaustively(regular(dice, dice.randint(6, 10), 3, dice.randint(2, 3)))
    elif style == 2:
        first = tight_core(dice, 3, 3)
    else:
        first = exact_cover(dice, dice.randint(2, 3), dice.randint(3, 5), dice.randint(6, 8))
    parts = [first]
    for _ in range(dice.randint(1, 2)):
        edges = first.edges
        for _ in range(dice.choice([0, 12, 12, 12])):
            edges = _switched(dice, edges)
            if len(solve_exhaustively(edges).solution) != len(first.solution):
                break
        parts.append(solve_exhaustively(edges))
    return disguised(dice, disjoint_union(*dice.shuffled(parts)))


def _switched(dice: Dice, edges: Rows) -> Rows:
    """Let edges trade vertices, which keeps every degree and width, and adds no duplicate."""
    sets = [set(edge) for edge in edges]
    for _ in range(4):
        a, b = dice.choice(sets), dice.choice(sets)
        if a - b and b - a:
            pair = {dice.choice(sorted(a - b)), dice.choice(sorted(b - a))}
            if a ^ pair not in sets and b ^ pair not in sets:
                a ^= pair
                b ^= pair
    return [sorted(edge) for edge in sets]
