"""Mutating a small graph until a faulty rule would have to show.

Each step adds, removes or moves one edge, and is kept unless the graph got worse. Graphs are
compared by three things, in this order. Fewer of the ``obstacles`` should apply, which are the
rules that would remove the pattern too early. The ``aim``, which is the rule under test, should
apply. And the optimum should be as fragile as possible.

What makes an optimum fragile depends on the mistake, so each climb draws one of two measures. A
rule that decides too much shows where there is only one minimum solution. A rule that forgets a
constraint shows where the optimum would fall without that constraint.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain, combinations, islice
from random import Random
from typing import NamedTuple

from hitset.instances.solved import Rows
from hitset.instances.subsets import subsets
from hitset.oracle.cases.graphs.graph import Graph, count, members, toggle

# This share of the climbs looks for rules that forget a constraint.
_FORGETFUL_SHARE = 0.3
# It is rare that more constraints than this all decide the optimum.
_CONSTRAINTS = 3

#: Whether a rule applies at a vertex.
Rule = Callable[[Graph, int], bool]


class Terrain(NamedTuple):
    """What the climb has to know of a problem."""

    #: The edges to hit.
    reduction: Callable[[Graph], Rows]
    basic: Sequence[Rule]
    further: Sequence[Rule]
    aims: Sequence[Rule]
    #: The range of mean degrees at which the rules have work to do.
    degrees: tuple[float, float]

    def optima(self, graph: Graph) -> int:
        """All minimum solutions, as a family of ``subsets``."""
        table = subsets(len(graph))
        return table.smallest(table.hitting_all(self.reduction(graph)))[1]


def _spare_optima(terrain: Terrain, wanted: int | None, graph: Graph) -> int:
    """Count the minimum solutions beyond the first.

    Those without the ``wanted`` vertex count many times over. Otherwise the minimum solution
    would tend to avoid vertices of low degree, which is just what faulty rules assume.
    """
    optima = terrain.optima(graph)
    unwanted = 0 if wanted is None else count(optima & ~subsets(len(graph)).containing[wanted])
    return count(optima) - 1 + 20 * (unwanted > 0) + 20 * (unwanted == count(optima))


def _slack(terrain: Terrain, site: int, graph: Graph) -> int:
    """How far the constraints at the site are from deciding the optimum.

    A constraint decides it if some set that breaks it is smaller than the optimum.
    """
    table, rows = subsets(len(graph)), terrain.reduction(graph)
    at_site = [row for row in rows if sum(site >> v & 1 for v in row) > 1][:_CONSTRAINTS]
    others = table.hitting_all(row for row in rows if row not in at_site)
    optimum = table.smallest(others & table.hitting_all(at_site))[0]
    breaking = (others & ~table.hitting(row) for row in at_site)
    sizes = (table.smallest(family)[0] if family else len(graph) for family in breaking)
    return sum(max(0, size + 1 - optimum) for size in sizes)


def _draw_sturdiness(rng: Random, terrain: Terrain, core: int, rim: int) -> Callable[[Graph], int]:
    if rng.random() < _FORGETFUL_SHARE:
        return partial(_slack, terrain, rim or -1)
    wanted = rng.choice(members(core)) if core and rng.random() < 0.6 else None
    return partial(_spare_optima, terrain, wanted)


def climb(
    rng: Random,
    terrain: Terrain,
    graph: Graph,
    obstacles: Sequence[Rule],
    steps: int,
    aim: Rule | None = None,
    core: int = 0,
    rim: int = 0,
) -> None:
    """Improve the graph in place.

    The vertices of ``core`` keep their neighbours, and any rule is allowed to apply at them.
    The vertices of ``rim`` keep the edges that they have among each other.
    """
    free = [v for v in range(len(graph)) if not core >> v & 1]
    movable = [(u, v) for u, v in combinations(free, 2) if not rim >> u & rim >> v & 1]
    is_movable = set(movable).__contains__

    def is_blocked(v: int) -> bool:
        return any(rule(graph, v) for rule in obstacles)

    def cost(blocked: list[int]) -> int:
        return len(blocked) + 2 * (aim is not None and not any(aim(graph, v) for v in free))

    blocked = list(filter(is_blocked, free))
    sturdiness = _draw_sturdiness(rng, terrain, core, rim)
    best, spare = cost(blocked), sturdiness(graph)
    for _ in range(steps if movable else 0):
        if not best and not spare:
            return
        u = rng.choice(blocked if blocked and rng.random() < 0.8 else free)
        flips = [_ordered(u, rng.choice(free))]
        if graph[u] and rng.random() < 0.5:  # moving an edge keeps the graph as sparse
            flips.append(_ordered(u, rng.choice(members(graph[u]))))
        flips = list(filter(is_movable, flips))
        if not flips:
            continue
        for pair in flips:
            toggle(graph, *pair)
        # Most steps are for the worse, and that shows soonest where the graph has changed.
        suspects = dict.fromkeys([*chain(*flips), *blocked, *free])
        now = sorted(islice(filter(is_blocked, suspects), best + 1))
        new = cost(now) if len(now) <= best else len(now)
        new_spare = sturdiness(graph) if new <= best else 0
        if (new, new_spare) <= (best, spare):
            blocked, best, spare = now, new, new_spare
        else:
            for pair in flips:
                toggle(graph, *pair)


def _ordered(u: int, v: int) -> tuple[int, int]:
    return (u, v) if u < v else (v, u)
