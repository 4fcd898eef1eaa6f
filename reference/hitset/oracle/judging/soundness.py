"""Judging a bound or a rule of the user's own. It may do anything that the optimum allows.

Each judge returns whether the case was a real test: whether the bound was tight, or the rule
applied. A truth that is not proved still has a valid solution, which is enough to blame a bound
that lies above it, or a rule that loses it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from math import ceil, inf

from hitset import definitions
from hitset.definitions import Edges
from hitset.oracle.judging.judge import best_known
from hitset.oracle.judging.truth import find_truth, own_truth
from hitset.programs.adapters.base import Reply
from hitset.programs.question import Case, reduced
from hitset.programs.verdicts import Fault, braced, numbers_in

_MOST_EDGES_TO_PACK = 12


def _packings(edges: Edges) -> list[list[int]]:
    """All packings if they are few, and else one. A bound must reach that of each."""
    if len(edges) <= _MOST_EDGES_TO_PACK:
        with suppress(definitions.TooLargeError):
            return [list(packing) for packing in definitions.packings(edges)]
    degree = definitions.degrees(edges)
    packing, used = [], set[object]()
    for index in sorted(range(len(edges)), key=lambda i: sum(degree[v] for v in edges[i])):
        if used.isdisjoint(edges[index]):
            packing.append(index)
            used.update(edges[index])
    return [packing]


#: The bounds of §2.3 as the hierarchy has them, which is with the best packing.
PAPER_BOUNDS: dict[str, Callable[[Edges], int]] = {
    "max_degree": definitions.max_degree_bound,
    "sum_degree": definitions.sum_degree_bound,
    "efficiency": definitions.efficiency_bound,
    "packing": lambda edges: max(map(len, _packings(edges))),
    "sum_over_packing": lambda edges: max(
        definitions.sum_over_packing_bound(edges, packing) for packing in _packings(edges)
    ),
}


def judge_bound(asked: Case, reply: Reply) -> bool:
    value = inf if reply.get("infeasible") is True else reply.get("value")
    if not isinstance(value, (int, float, Fraction, Decimal)) or value != value or value is True:
        raise Fault("unreadable", 'the reply needs a number under "value"')
    case = reduced(asked)
    truth = own_truth(case)
    best = best_known(case, truth)
    if best is None:
        return False
    if value > best:
        wanted = f"at most {best}, since {braced(truth.hitting_set or ())} is a solution"
        raise Fault("bound_too_high", f"it is {value}, and {best} would do", wanted)
    whole = ceil(max(value, 0))  # costs are whole, so a bound may be rounded up
    if (name := reply.get("at_least")) is not None:
        if type(name) is not str or name not in PAPER_BOUNDS or case.costs is not None:
            names = ", ".join(PAPER_BOUNDS)
            raise Fault("unreadable", f'"at_least" needs unit costs, and one of {names}')
        other = PAPER_BOUNDS[name]([frozenset(edge) for edge in case.edges])
        if whole < other:
            detail = f"it is {value}, and the {name.replace('_', '-')} bound reaches {other}"
            raise Fault("bound_too_low", detail, f"at least {other}")
    return whole == best > 0


def judge_rule(asked: Case, reply: Reply) -> bool:
    case = reduced(asked)
    picks, left = _reduction(case, reply)
    if not picks and Counter(map(frozenset, left.edges)) == Counter(map(frozenset, case.edges)):
        return False
    assert case.budget is not None
    before, after = own_truth(case), find_truth(left)
    old, rest = best_known(case, before), best_known(left, after)
    new = None if rest is None else case.cost_of(picks) + rest
    if old is not None and old < case.budget and after.proved and (new is None or new > old):
        outcome = "no solution is left" if new is None else f"the picks and the rest take {new}"
        wanted = f"a solution as good as {braced(before.hitting_set or ())}"
        raise Fault("optimum_lost", f"{old} would do, and {outcome}", wanted)
    if new is not None and before.proved and (old is None or new < old):
        solution = f"the picks and {braced(after.hitting_set or ())} take {new}"
        optimum = "there is no solution" if old is None else f"the optimum is {old}"
        raise Fault("optimum_beaten", f"{optimum}, and {solution}", "nothing better than that")
    return True


def _reduction(case: Case, reply: Reply) -> tuple[set[int], Case]:
    """The picks, and the instance that is left. Without costs, that may have new vertices."""
    if reply.get("infeasible") is True:  # as a rule says when nothing is below the budget
        return set(), Case(0, [[]])
    rows = reply.get("edges")
    if type(rows) is not list:
        raise Fault("unreadable", 'the reply needs a list of lists under "edges"')
    edges = [sorted(set(numbers_in({"edges": row}, "edges"))) for row in rows]
    picks = set(numbers_in(reply, "picks"))
    named = picks.union(*edges)
    for vertex in named:
        if vertex < 1 or (vertex > case.vertices and case.costs is not None):
            raise Fault("unknown_vertex", f"{vertex} is not from 1 to {case.vertices}")
    return picks, Case(max(named, default=0), edges, costs=case.costs)
