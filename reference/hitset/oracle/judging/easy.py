"""Which cases are so easy that a solver is at fault if it does not answer them in time."""

from __future__ import annotations

from hitset.programs.question import GENERAL_PARTS, Case, Edges, Question, Trace, reduced

_EASY_NODES = 2000
_EASY_VERTICES = 300
_EASY_INCIDENCES = 2000


def is_easy(question: Question) -> bool:
    """Is the case small, and solved in few nodes by branching on edges, without bounds or rules?

    >>> is_easy(Case(3, [[1, 2], [2, 3]])), is_easy(Case(60, [[v, v + 30] for v in range(1, 31)]))
    (True, False)
    """
    if isinstance(question, Trace):
        return True
    case = reduced(question)
    if case.vertices > _EASY_VERTICES or sum(map(len, case.edges)) > _EASY_INCIDENCES:
        return False
    # A bound or a rule of the user's own may search, but those of the paper do not.
    return case.part not in GENERAL_PARTS or _is_quickly_searched(case)


def _is_quickly_searched(case: Case) -> bool:
    best = case.cost_of(case.used()) + 1
    stack: list[tuple[Edges, int, int]] = [(sorted(case.edges, key=len), 0, 0)]
    for _ in range(_EASY_NODES):
        if not stack:
            return True
        edges, picked, paid = stack.pop()
        if paid < best:
            edges = [edge for edge in edges if picked not in edge]
            if not edges:
                best = paid
            elif paid + 1 < best:
                stack += [(edges, vertex, paid + case.cost(vertex)) for vertex in edges[0]]
    return False
