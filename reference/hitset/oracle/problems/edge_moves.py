"""The ways to make a hypergraph smaller. Each is told which pieces to take out."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import combinations, count
from random import Random

from hitset.oracle.judging.truth import mended
from hitset.oracle.problems.problem import Moves, Removal
from hitset.programs.question import Case, Edges


def with_edges(case: Case, edges: Edges) -> Case:
    """Return the case with other edges, and repair its known hitting set to fit them.

    For a large case, that set is the only cheap evidence that an answer is too large.
    """
    truth = case.truth
    if truth and truth.hitting_set is not None and all(edges):
        return case._replace(edges=edges, truth=mended(truth.hitting_set, edges))
    return case._replace(edges=edges, truth=None)


def _without_edges(case: Case, gone: Collection[int]) -> Case:
    return with_edges(case, [edge for index, edge in enumerate(case.edges) if index not in gone])


def _picked(case: Case, gone: Collection[int]) -> Case:
    return with_edges(case, [edge for edge in case.edges if not any(v in gone for v in edge)])


def _components(case: Case) -> list[tuple[int, ...]]:
    parts = [tuple(part) for part in case.components()]
    return parts if len(parts) > 1 else []


def _without_components(case: Case, gone: Collection[tuple[int, ...]]) -> Case:
    return _picked(case, {v for part in gone for v in part})


def _discarded(case: Case, gone: Collection[int]) -> Case:
    return _without_incidences(case, {place for place in _incidences(case) if place[1] in gone})


def _incidences(case: Case) -> list[tuple[int, int]]:
    return [(index, v) for index, edge in enumerate(case.edges) for v in edge]


def _without_incidences(case: Case, gone: Collection[tuple[int, int]]) -> Case:
    edges = [[v for v in edge if (index, v) not in gone] for index, edge in enumerate(case.edges)]
    return with_edges(case, [new for new, old in zip(edges, case.edges) if new or not old])


EDGES: Removal = (lambda case: range(len(case.edges)), _without_edges)
PICKS: Removal = (Case.used, _picked)
DISCARDS: Removal = (Case.used, _discarded)
INCIDENCES: Removal = (_incidences, _without_incidences)


def merged(case: Case, kept: int, gone: int) -> Case:
    """Replace one vertex by another. Of edges that become equal, only one is kept."""
    case = case.relabelled({v: kept if v == gone else v for v in case.used()})
    edges = {frozenset(edge): list(dict.fromkeys(edge)) for edge in case.edges}
    return with_edges(case, list(edges.values()))


def merges(case: Case) -> Iterator[Case]:
    """Offer the cases with two vertices merged, starting with merges that remove an edge."""
    used = case.used()
    if len(used) <= 24:  # beyond that the pairs are too many
        yield from sorted((merged(case, *pair) for pair in combinations(used, 2)), key=Case.size)


def joins(case: Case) -> Iterator[Case]:
    """Join two neighbouring edges, for a fault that needs many vertices but no structure."""
    edges = list(case.edges)
    for index in range(len(edges) - 1 if len(case.used()) >= 2 * len(edges) else 0):
        joined = sorted({*edges[index], *edges[index + 1]})
        yield with_edges(case, [*edges[:index], joined, *edges[index + 2 :]])


def tidyings(case: Case) -> Iterator[Case]:
    """The same instance, easier to read."""
    used = case.used()
    dense = case.relabelled(dict(zip(used, count(1))), len(used))
    ordered = dense._replace(edges=sorted(sorted(edge) for edge in dense.edges))
    yield ordered._replace(comments=False)
    yield case._replace(comments=False)
    yield dense
    yield case._replace(vertices=max(used, default=min(case.vertices, 1)))
    yield case._replace(edges=[sorted(edge) for edge in case.edges])
    yield case._replace(edges=sorted(case.edges, key=tuple))


def lower_labels(case: Case) -> Iterator[Case]:
    """Try lower labels, to find out how high a label the fault needs."""
    used = case.used()
    top = used[-1] if used else 0
    step = (case.vertices - len(used) + 1) // 2
    while step:
        highest = case.vertices - step
        free = (v for v in range(highest, 0, -1) if v not in used)
        label = {v: v if v <= highest else next(free) for v in used}
        yield case.relabelled(label, highest) if top else case._replace(vertices=highest)
        step //= 2


def sidestep(case: Case, rng: Random) -> Case:
    """Return a similar case with no more edges.

    It may still fail where all smaller cases happen to pass, so that shrinking can go on.
    """
    used = case.used()
    edges = [list(edge) for edge in case.edges]
    move = rng.randrange(8)
    if move < 3:
        edge, new = rng.choice(edges), rng.choice(used)
        if new not in edge:
            edge[: rng.randint(0, 1)] = [new]
            edge.sort()
        elif len(edge) > 1:
            edge.remove(new)
        return with_edges(case, edges)
    if move == 3:
        case = _without_edges(case, [rng.randrange(len(edges))])
    elif move == 4:
        case = _picked(case, [rng.choice(used)])
    elif move == 5:
        case = merged(case, rng.choice(used), rng.choice(used))
    case = case.relabelled(dict(zip(used, rng.sample(used, len(used)))))
    return case._replace(edges=rng.sample([sorted(edge) for edge in case.edges], len(case.edges)))


MOVES = Moves(
    removals=[(_components, _without_components), PICKS, EDGES, DISCARDS],
    candidates=[joins],
    fine_removals=[INCIDENCES],
    fine_candidates=[merges],
    tidyings=tidyings,
    lower_labels=lower_labels,
    sidestep=sidestep,
)
