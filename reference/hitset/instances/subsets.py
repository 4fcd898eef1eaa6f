"""Families of subsets of a few vertices, each stored as the bits of one integer.

Bit s of a family stands for the set whose members are the bits of s. Intersecting two
families is then a single ``&``. This makes exhaustive search over 16 vertices take less
than a millisecond, which is fast enough to use inside a generator.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import cache
from random import Random

from hitset.definitions.exhaustive import MAX_VERTICES, TooLargeError
from hitset.instances.solved import Rows, Solved, vertex_count


class Subsets:
    """Families of subsets of the vertices from 0 to ``vertices - 1``.

    >>> table = subsets(3)
    >>> size, best = table.smallest(table.hitting_all([[0, 1], [1, 2]]))
    >>> size, table.member(best)
    (1, [1])
    """

    def __init__(self, vertices: int) -> None:
        self.containing: list[int] = []
        self.of_size = [1]
        for vertex in range(vertices):
            half = 1 << vertex
            self.containing = [family | family << half for family in self.containing]
            self.containing.append(((1 << half) - 1) << half)
            pairs = zip([*self.of_size, 0], [0, *self.of_size])
            self.of_size = [without | smaller << half for without, smaller in pairs]
        self.all = (1 << (1 << vertices)) - 1

    def hitting(self, edge: Iterable[int]) -> int:
        family = 0
        for vertex in edge:
            family |= self.containing[vertex]
        return family

    def hitting_all(self, edges: Iterable[Iterable[int]]) -> int:
        family = self.all
        for edge in edges:
            family &= self.hitting(edge)
        return family

    def smallest(self, family: int) -> tuple[int, int]:
        """The least size in a family that is not empty, and its sets of that size."""
        return next((k, family & layer) for k, layer in enumerate(self.of_size) if family & layer)

    def cheapest(self, family: int, costs: Sequence[int]) -> list[int]:
        """A cheapest set of a family that is not empty, and has each superset of its sets.

        >>> table = subsets(3)
        >>> table.cheapest(table.hitting_all([[0, 1], [1, 2]]), [2, 5, 2])
        [0, 2]
        """
        minimal = family
        for vertex, containing in enumerate(self.containing):
            minimal &= ~((family & ~containing) << (1 << vertex))
        vertices = range(len(self.containing))
        places = (bit.start() for bit in re.finditer("1", f"{minimal:b}"[::-1]))
        sets = ([v for v in vertices if bits >> v & 1] for bits in places)
        return min(sets, key=lambda members: sum([costs[v] for v in members]))

    def member(self, family: int, rng: Random | None = None) -> list[int]:
        """A set of the family: a random one, or else the last."""
        bits = random_bit(family, rng) if rng else family.bit_length() - 1
        return [v for v in range(len(self.containing)) if bits >> v & 1]


def random_bit(family: int, rng: Random) -> int:
    """The last bit that is set before a random place. Not uniform, but quick."""
    before = family & ((2 << rng.randrange(family.bit_length())) - 1)
    return (before or family).bit_length() - 1


@cache
def subsets(vertices: int) -> Subsets:
    if vertices > MAX_VERTICES:
        raise TooLargeError(f"at most {MAX_VERTICES} vertices can be searched, not {vertices}")
    return Subsets(vertices)


def solve_exhaustively(edges: Rows) -> Solved:
    """Pair edges, none of them empty, with a minimum hitting set."""
    table = subsets(vertex_count(edges))
    return Solved(edges, table.member(table.smallest(table.hitting_all(edges))[1]))
