"""Cases in which a hash, a signature or a narrow integer confuses two different things."""

from __future__ import annotations

from hitset.instances.sharp import critical_part
from hitset.instances.solved import vertex_count
from hitset.instances.subsets import subsets
from hitset.oracle.cases.dice import Dice, core, disguised
from hitset.programs.question import Case


def colliding_labels(dice: Dice) -> Case:
    """The labels of some vertices are equal modulo a word size or a power of ten."""
    n = dice.randint(8, 13)
    dense = [dice.sample(range(n), dice.choice([2, 2, 3])) for _ in range(4 * n)]
    solved = critical_part(dense) if dice.chance(0.4) else core(dice, 8, 12)
    n = vertex_count(solved.edges)
    step = dice.rotate([64, 256, 32, 65536, 128, 64, 1000, 1024, 10, 100, 4096])
    rounds = 2 if step > 128 else dice.randint(2, 4)
    pool = [1 + low + step * high for low in range(n) for high in range(rounds)]
    return disguised(dice, solved, sorted(pool[:n]))


def colliding_edges(dice: Dice) -> Case:
    """Two different edges, which both affect the optimum, have equal sums, digits, hashes or
    residues.
    """
    pair = _colliding_pair(dice)
    labels = sorted({*pair[0], *pair[1], *range(1, 8)})
    for label in range(1, 30):
        outside = min(len(set(labels).difference(edge)) for edge in pair)
        if outside < 5 and label not in labels:
            labels.append(label)
    table, k = subsets(len(labels)), dice.randint(2, 3)
    edges = [[labels.index(v) for v in edge] for edge in pair]
    # Two sets of k vertices miss one edge of the pair each, and no other edge.
    almost = []
    for missed, hit in (edges, edges[::-1]):
        first = dice.choice([v for v in hit if v not in missed])
        rest = [v for v in range(len(labels)) if v not in missed and v != first]
        almost.append([first, *dice.sample(rest, k - 1)])
    rivals = table.of_size[k] & table.hitting_all(edges)
    while rivals:
        rival = table.member(rivals, dice)
        edge = {dice.choice([v for v in chosen if v not in rival]) for chosen in almost}
        edge.update(
            dice.sample([v for v in range(len(labels)) if v not in rival], len(pair[0]) - 1)
        )
        edges.append(sorted(edge))
        rivals &= table.hitting(edge)
    return Case(max(labels), dice.shuffled([sorted(labels[v] for v in edge) for edge in edges]))


def _colliding_pair(dice: Dice) -> tuple[list[int], list[int]]:
    """Neither edge contains the other."""
    a = dice.randint(1, 3)
    b = a + dice.randint(2, 4)
    base, modulus = dice.choice([33, 37, 131, 10, 101]), dice.choice([32, 64])
    return dice.rotate(
        [
            # Equal widths, ends, sums, sums of squares, and exclusive ors when counting from 0.
            ([1, 5, 8, 10, 11, 13], [1, 6, 7, 9, 12, 13]),
            ([a, b, 10 * b + 9], [10 * a + b, 10 * b + 9]),  # the digits
            ([a, b + 31], [a + 1, b]),  # a polynomial hash
            ([a, b, 9], [a, b + modulus, 9]),
            ([a, b + 1], [a + 1, b]),  # the sum
            ([a, b + base], [a + 1, b]),
            ([a, 234], [10 * a + 2, 34]),  # the digits again, at equal widths
            ([1, 2, 4, 8, 9], [1, 2, 5, 8, 9]),  # all but the middle
            ([1, 6, 6 + a], [2, 3, 6 + a]),  # the product
        ]
    )
