"""The ways to make a graph smaller. Each gives a graph again, with no loop and no edge twice."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import combinations, count
from random import Random

from hitset.oracle.problems.problem import Moves
from hitset.programs.question import SHRINKING, Case, Truth

_FEW = 24  # vertices; beyond that the pairs are too many


def _mapped(case: Case, label: Mapping[int, int], edges: Iterable[Sequence[int]]) -> Case:
    """The graph of these edges under new labels. A vertex without a label is deleted.

    What is left of the known solution may no longer be a solution, so code that uses it has to
    repair it first.
    """
    kept = ([label[u], label[v]] for u, v in edges if u in label and v in label)
    simple = {frozenset(edge): edge for edge in kept if edge[0] != edge[1]}
    known = case.truth.hitting_set if case.truth else None
    chosen = sorted({label[v] for v in known or () if v in label})
    truth = None if known is None else Truth(chosen, SHRINKING, proved=False)
    case = case._replace(truth=truth, costs=case.costs_by(label))
    return case._replace(vertices=len(set(label.values())), edges=[*simple.values()])


def _vertices(case: Case) -> range:
    return range(1, case.vertices + 1)


def _without_vertices(case: Case, gone: Collection[int]) -> Case:
    kept = [v for v in _vertices(case) if v not in gone] or [1]
    return _mapped(case, dict(zip(kept, count(1))), case.edges)


def _with_edges(case: Case, edges: Iterable[Sequence[int]]) -> Case:
    return _mapped(case, {v: v for v in _vertices(case)}, edges)


def _without_edges(case: Case, gone: Collection[int]) -> Case:
    return _with_edges(case, (edge for index, edge in enumerate(case.edges) if index not in gone))


def _components(case: Case) -> list[tuple[int, ...]]:
    parts = [tuple(part) for part in case.components()]
    return parts if len(parts) > 1 else []


def _without_components(case: Case, gone: Collection[tuple[int, ...]]) -> Case:
    return _without_vertices(case, {v for part in gone for v in part})


def _merged(case: Case, kept: int, *gone: int) -> Case:
    label = dict(zip((v for v in _vertices(case) if v not in gone), count(1)))
    return _mapped(case, {**label, **dict.fromkeys(gone, label[kept])}, case.edges)


def _neighbours(case: Case, vertex: int) -> set[int]:
    return {v for edge in case.edges if vertex in edge for v in edge} - {vertex}


def _decisions(case: Case) -> Iterator[Case]:
    """Offer the graphs that a branch or a fold would leave, whose optimum changes predictably."""
    for v in _vertices(case) if case.vertices <= 4 * _FEW else ():
        near = _neighbours(case, v)
        yield _without_vertices(case, {v, *near})
        if len(near) == 2:
            yield _merged(case, v, *near)


def _contractions(case: Case) -> Iterator[Case]:
    """Merge two vertices into one, trying neighbours first and then any pair."""
    if case.vertices <= _FEW:
        yield from (_merged(case, u, v) for u, v in case.edges if u != v)
        yield from (_merged(case, u, v) for u, v in combinations(_vertices(case), 2))
        yield from (_without_vertices(case, pair) for pair in combinations(_vertices(case), 2))


def _tidyings(case: Case) -> Iterator[Case]:
    used = case.used() or [1]
    dense = _without_vertices(case, set(_vertices(case)).difference(used))
    for smaller in (dense, case):
        yield smaller._replace(edges=sorted(map(sorted, smaller.edges)), comments=False)
        yield smaller._replace(comments=False)
    yield case._replace(edges=[sorted(edge) for edge in case.edges])


def _sidestep(case: Case, rng: Random) -> Case:
    """Return a similar or relabelled graph, from which shrinking may be able to go on."""
    edges = [list(edge) for edge in case.edges]
    move = rng.randrange(8)
    if move < 3:
        rng.choice(edges)[rng.randrange(2)] = rng.choice(_vertices(case))
        return _with_edges(case, edges)
    if move == 3:
        case = _without_edges(case, [rng.randrange(len(edges))])
    elif move < 6:
        case = _without_vertices(case, [rng.choice(_vertices(case))])
    elif move == 6 and case.vertices > 1:
        case = _merged(case, *rng.sample(_vertices(case), 2))
    label = dict(zip(_vertices(case), rng.sample(_vertices(case), case.vertices)))
    return _mapped(case, label, rng.sample(case.edges, len(case.edges)))


MOVES = Moves(
    removals=[
        (_components, _without_components),
        (_vertices, _without_vertices),
        (lambda case: range(len(case.edges)), _without_edges),
    ],
    candidates=[_decisions, _contractions],
    fine_removals=[],
    fine_candidates=[],
    tidyings=_tidyings,
    lower_labels=lambda case: (),
    sidestep=_sidestep,
)
