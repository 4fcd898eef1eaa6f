"""All hypergraphs with so many vertices and edges, one of each isomorphism class.

This is orderly generation. An edge is a bit mask, and a hypergraph an ascending
list of masks. It is *canonical* if no relabelling of the vertices gives a
lexicographically smaller list. A canonical list stays canonical when its last edge
is removed, so a search that only ever extends canonical lists finds each once.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import count, permutations
from math import factorial
from typing import NamedTuple

from proofs.cases import Rows

MAX_VERTICES = 7  # the test for canonical lists grows with the factorial


class Range(NamedTuple):
    """At most so many vertices and edges. No edge is empty."""

    vertices: int
    edges: int
    repeats: bool = True

    def __str__(self) -> str:
        repeats = "repeats included" if self.repeats else "without repeats"
        return f"up to {self.vertices} vertices and {self.edges} edges, {repeats}"

    def holds(self, rows: Rows) -> bool:
        """
        >>> [Range(2, 2, repeats).holds([[0, 1], [1, 0]]) for repeats in (True, False)]
        [True, False]
        >>> Range(2, 2).holds([[0, 1, 2]]), Range(2, 2).holds([[0], [0], [1]])
        (False, False)
        """
        edges = set(map(frozenset, rows))
        is_small = len(frozenset().union(*edges)) <= self.vertices and len(rows) <= self.edges
        return is_small and (self.repeats or len(edges) == len(rows))


def hypergraphs(limits: Range, shard: int = 0, shards: int = 1) -> Iterator[Rows]:
    """One of ``shards`` disjoint parts of the range.

    >>> list(hypergraphs(Range(vertices=2, edges=1)))
    [(), ((0,),), ((0, 1),)]
    """
    margin, signs = _margins(limits)
    members = [tuple(v for v in range(limits.vertices) if mask >> v & 1) for mask in margin]
    # The lists up to this length are dealt out in turn, the longest with all they lead to.
    dealt = 0
    while dealt < limits.edges and class_count(limits._replace(edges=dealt)) < 20 * shards:
        dealt += 1
    turn = count()

    def extend(rows: tuple[tuple[int, ...], ...], lowest: int, lead: int) -> Iterator[Rows]:
        ours = len(rows) > dealt or next(turn) % shards == shard
        if ours:
            yield rows
        if len(rows) < limits.edges and (ours or len(rows) < dealt):
            for mask in range(lowest, len(members)):
                longer = lead + margin[mask]
                if longer & signs == signs:
                    after = mask if limits.repeats else mask + 1
                    yield from extend((*rows, members[mask]), after, longer)

    return extend((), 1, signs)


def class_count(limits: Range) -> int:
    """How many classes the range has, by Burnside's lemma and without listing any.

    A relabelling leaves a hypergraph unchanged if that is made of whole cycles of
    edges. The number of classes is the average number left unchanged.

    >>> [class_count(Range(n, 2**n - 1, repeats=False)) for n in range(6)]
    [1, 2, 6, 40, 1992, 18666624]
    """
    unchanged = 0
    for lengths, relabellings in _cycle_types(limits.vertices).items():
        ways = [1] + [0] * limits.edges  # by number of edges
        for length in lengths:
            sizes = range(length, limits.edges + 1)
            for size in sizes if limits.repeats else reversed(sizes):
                ways[size] += ways[size - length]
        unchanged += relabellings * sum(ways)
    return unchanged // factorial(limits.vertices)


@cache
def _margins(limits: Range) -> tuple[dict[int, int], int]:
    """Compare a list with all its relabellings in one addition.

    Weigh the masks so that one copy outweighs any number of later masks. The
    canonical list is then the heaviest. Its lead over each relabelling is a sum over
    its edges, and has a field of its own in one long integer. A field starts at its
    top bit, which it keeps unless the lead is negative.
    """
    masks = range(1 << limits.vertices)
    digit = limits.edges.bit_length() if limits.repeats else 1
    weight = [1 << digit * (len(masks) - 1 - mask) for mask in masks]
    width = digit * len(masks) // 8 + 1  # in bytes
    images = _relabellings(limits.vertices)

    def fields(numbers: list[int]) -> int:
        return int.from_bytes(b"".join(n.to_bytes(width, "big") for n in numbers), "big")

    margin = {
        mask: fields([weight[mask]] * len(images)) - fields([weight[i[mask]] for i in images])
        for mask in masks
    }
    return margin, fields([1 << 8 * width - 1] * len(images))


@cache
def _relabellings(vertices: int) -> list[list[int]]:
    """For each permutation of the vertices, what it makes of each mask."""
    images = []
    for order in permutations(range(vertices)):
        image = [0]
        for vertex in order:
            image += [mask | 1 << vertex for mask in image]
        images.append(image)
    return images


@cache
def _cycle_types(vertices: int) -> Counter[tuple[int, ...]]:
    """The lengths of the cycles in which a relabelling moves the edges, and how many do so."""
    types: Counter[tuple[int, ...]] = Counter()
    for image in _relabellings(vertices):
        unseen, lengths = set(range(1, len(image))), []
        while unseen:
            before, mask = len(unseen), min(unseen)
            while mask in unseen:
                unseen.remove(mask)
                mask = image[mask]
            lengths.append(before - len(unseen))
        types[tuple(sorted(lengths))] += 1
    return types
