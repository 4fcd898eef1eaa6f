"""The checks on an answer that need no optimum."""

from __future__ import annotations

from hitset.programs.adapters.base import Reply
from hitset.programs.question import DOMINATING_SET, Case, reduced
from hitset.programs.verdicts import Fault, braced, number_in, numbers_in


def valid_answer(case: Case, reply: Reply, first: int = 1) -> list[int] | None:
    """Check that an answer is valid. Return its vertices, or None if there is no solution.

    Messages count the vertices from ``first``.
    """
    feasible = all(case.edges)
    if reply.get("infeasible") is True:
        if feasible:
            raise Fault("wrongly_infeasible", "no edge is empty")
        return None
    chosen, size = numbers_in(reply, "hitting_set"), number_in(reply, "size")
    if not feasible:
        empty = [len(edge) for edge in case.edges].index(0)
        raise Fault("wrongly_feasible", f"edge {empty + 1} is empty")
    if size != len(chosen):
        raise Fault("wrong_size", f"it claims size {size} and lists {len(chosen)}")
    seen = set()
    for vertex in chosen:
        named = vertex + first - 1
        if not 1 <= vertex <= case.vertices:
            highest = case.vertices + first - 1
            raise Fault("unknown_vertex", f"{named} is not from {first} to {highest}")
        if vertex in seen:
            raise Fault("repeated_vertex", f"{named} comes twice")
        seen.add(vertex)
    index = reduced(case).missed_edge(chosen)
    if index is not None and case.problem == DOMINATING_SET:
        raise Fault("edge_not_hit", f"vertex {index + first} is not dominated")
    if index is not None:
        edge = braced(case.edges[index], first)
        raise Fault("edge_not_hit", f"it misses edge {index + 1}, {edge}")
    if case.costs is not None and "cost" in reply:
        claimed, cost = number_in(reply, "cost"), case.cost_of(chosen)
        if claimed != cost:
            raise Fault("wrong_size", f"it claims cost {claimed}, and its vertices cost {cost}")
    return chosen
