"""Instances with costs, and what the definitions say about them."""

from __future__ import annotations

import random
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, cached_property
from itertools import product

from hitset import definitions as d
from hitset.definitions import costs as c
from hitset.definitions.relaxation import relaxation_bound
from proofs.cases import Rows, spell
from proofs.cases.by_size import up_to_size

#: Smallest witnesses are looked for among the costs from 1 to this.
DEAREST = 4
_SIZE, _DRAWS = 5, 300


def _at_best(bound: Callable[..., int]) -> Callable[..., int]:
    return lambda edges, costs: max(bound(edges, costs, p) for p in d.packings(edges))


_BOUNDS: dict[str, Callable[..., int]] = {
    "max_degree": c.max_degree_bound,
    "sum_degree": c.sum_degree_bound,
    "efficiency": c.efficiency_bound,
    "packing": _at_best(c.packing_bound),
    "sum_over_packing": _at_best(c.sum_over_packing_bound),
    "relaxation": relaxation_bound,
}


class CostedCase:
    """The vertices count from 0. The bounds are those of :mod:`hitset.definitions.costs`."""

    def __init__(self, rows: Rows, costs: Sequence[int]) -> None:
        self.rows, self.cost_list = rows, tuple(costs)
        self.edges: d.Edges = [frozenset(row) for row in rows]
        self.costs: dict[Hashable, int] = {v: costs[v] for row in rows for v in row}
        self._bounds: dict[str, int] = {}

    def __str__(self) -> str:
        return f"{spell(self.rows)} with costs {' '.join(map(str, self.cost_list))}"

    def optimum_of(self, edges: d.Edges) -> float:
        found = c.optimum(edges, self.costs)
        return float("inf") if found is None else found

    @cached_property
    def optimum(self) -> float:
        return self.optimum_of(self.edges)

    def bound(self, name: str) -> int:
        if name not in self._bounds:
            self._bounds[name] = _BOUNDS[name](self.edges, self.costs)
        return self._bounds[name]


def smallest_first(size: int, costs: Sequence[int] = range(1, DEAREST + 1)) -> Iterator[CostedCase]:
    """Every hypergraph up to this size, each with all these costs by their rising sum."""
    for rows in up_to_size(size):
        count = len({vertex for row in rows for vertex in row})
        for chosen in sorted(product(costs, repeat=count), key=sum):
            yield CostedCase(rows, chosen)


@cache
def evidence() -> list[CostedCase]:
    """All small instances with ties and zeros, and seeded larger ones with wide ranges."""
    cases, rng = list(smallest_first(_SIZE, (0, 1, 3))), random.Random(0)
    for _ in range(_DRAWS):
        rows = [rng.sample(range(6), rng.randint(2, 3)) for _ in range(rng.randint(3, 8))]
        pool = rng.choice([(1, 2), (2, 2, 3), (0, 1, 5), range(1, 100), (1, 10**15, 10**15 + 1)])
        cases.append(CostedCase(rows, rng.choices(pool, k=6)))
    return cases
