"""Small cases for the search itself: branching, undo, and what greedy would hide."""

from __future__ import annotations

from itertools import combinations

from hitset.instances.classic import complete, cycle
from hitset.instances.random_models import dominating_set, regular, uniform
from hitset.instances.sharp import critical_part
from hitset.instances.solved import Rows, Solved, disjoint_union, vertex_count
from hitset.oracle.cases.dice import Dice, core, disguised, hardest, sharpened, tight_core
from hitset.programs.question import Case

_DEGENERATE: list[tuple[int, Rows]] = [
    (3, []),
    (1, [[1]]),
    (0, []),
    (2, [[1], [], [2]]),
    (3, [[2], [2]]),
    (4, [[1], [2], [3], [4]]),
    (5, [[1, 2, 3, 4, 5]]),
    (0, [[]]),
    (2, [[1, 2], [2, 1], [1, 2]]),
    (1, []),
    (9, [[9]]),
    (3, [[1, 2], [1, 3], [2, 3], []]),
    (3, [[1], [1, 2], [1, 2, 3]]),
    (70, []),
]


def degenerate(dice: Dice) -> Case:
    """The instance has no edges, no vertices, an empty edge, only unit edges, or a single edge."""
    return Case(*dice.rotate(_DEGENERATE))


def tiny(dice: Dice) -> Case:
    """The instance is random and has only a few vertices, so the rules meet in every
    combination.
    """
    n = dice.randint(2, 8)
    widest = dice.randint(2, min(n, 5))
    narrowest = 1 if dice.chance(0.4) else 2
    count = dice.randint(2, 10)
    pool = range(1, n + 1)
    edges = [dice.sample(pool, dice.randint(narrowest, widest)) for _ in range(count)]
    return Case(n, edges)


def small(dice: Dice) -> Case:
    """The instance is random and has up to 20 vertices, as a naive fuzzer would draw it."""
    pool = range(1, dice.randint(3, 20) + 1)
    narrowest, widest = dice.randint(1, 2), dice.randint(2, min(5, len(pool)))
    count = dice.randint(1, 3 * len(pool))
    edges = [dice.sample(pool, dice.randint(narrowest, widest)) for _ in range(count)]
    return Case(len(pool), edges, comments=dice.chance(0.04))


def greedy_fails(dice: Dice) -> Case:
    """Greedy misses the only minimum solution, so a bound or rule that cuts off too much gives a
    wrong size.
    """
    return disguised(dice, core(dice, 6, 10, tries=5))


def deep_branching(dice: Dice) -> Case:
    """The search reaches the only minimum solution after many discards and roll-backs."""
    return disguised(dice, core(dice, 14, 18))


def below_the_root(dice: Dice) -> Case:
    """One vertex ties several traps together. They come apart only after it is picked
    or discarded.
    """
    near = dice.choice([cycle(4), cycle(6), complete(4, 2), complete(5, 2)])
    edges, solution = disjoint_union(
        near, *(tight_core(dice, 3, 5) for _ in range(dice.randint(2, 3)))
    )
    first = vertex_count(edges)
    far = range(vertex_count(near.edges), first)
    # Every new edge is hit already. The hub is in the optimum, or a lure of high degree.
    if dice.turn % 3:
        edges += [[near.solution[0], *dice.sample(far, 2)] for _ in range(dice.randint(8, 12))]
    else:
        *links, last = dice.shuffled(near.solution)
        edges.append([first, last])
        edges += [[first, dice.choice(links), v] for v in dice.sample(far, dice.randint(6, 12))]
    return disguised(dice, Solved(edges, solution))


def all_ties(dice: Dice) -> Case:
    """All degrees and all widths are equal, so no rule applies and every choice is a tie."""
    n, width = dice.randint(8, 16), dice.choice([2, 3, 3, 4])
    degree = dice.randint(3, 6)
    return disguised(dice, hardest(lambda: sharpened(dice, regular(dice, n, degree, width)), 2))


def critical_edges(dice: Dice) -> Case:
    """The optimum falls if any edge is removed, so a solver that loses an edge gives a wrong
    answer.
    """
    n = dice.randint(6, 13)
    edges = [dice.sample(range(n), dice.choice([2, 3, 3, 4])) for _ in range(3 * n)]
    if dice.chance(0.4):
        edges = uniform(dice, n, 4 * n, dice.randint(2, n // 2))
    return disguised(dice, critical_part(edges))


def graphs(dice: Dice) -> Case:
    """The instance comes from vertex cover or dominating set, for which many solvers have special
    rules.
    """
    n = dice.randint(7, 16)

    def graph() -> Rows:
        side = dice.randint(3, n - 3) if dice.turn % 3 == 1 else 0  # bipartite, or nearly
        pairs = [[a, b] for a, b in combinations(range(n), 2) if not side or a < side <= b]
        count = min(len(pairs), dice.randint(n, 5 * n // 2))
        return dice.sample(pairs, count) + uniform(dice, n, dice.randint(0, 1), 2)

    if dice.turn % 3 == 2:
        edges = dominating_set(dice, n, dice.randint(2, 4))
        return disguised(dice, sharpened(dice, edges) if dice.chance(0.5) else edges)
    return disguised(dice, hardest(lambda: sharpened(dice, graph()), 3))
