"""The ways in which an answer can be wrong."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from hitset.programs.question import DOMINATING_SET, VERTEX_COVER

VERDICTS = {
    "edge_not_hit": "an edge is not hit",
    "not_minimum": "the hitting set is not minimum",
    "below_minimum": "the claimed size is below the optimum",
    "wrong_size": "the claimed size differs from the set",
    "unknown_vertex": "a vertex is not one of the instance",
    "repeated_vertex": "a vertex is listed twice",
    "wrongly_infeasible": "a feasible instance is called infeasible",
    "wrongly_feasible": "an instance with an empty edge is called feasible",
    "unreadable": "the output cannot be read",
    "crash": "the solver crashed",
    "timeout": "the solver did not answer in time",
    "broken_contract": "a part broke its contract",
    "bound_too_high": "the bound is above the optimum",
    "bound_too_low": "the bound is below the one that it claims to reach",
    "optimum_lost": "the rule loses an optimum below the budget",
    "optimum_beaten": "the rule lets a better solution appear",
    "proof_refused": "the certificate is refused",
    "oracle_fault": "the fault is ours, not the solver's",
}
_MISSES = {VERTEX_COVER: "an edge is not covered", DOMINATING_SET: "a vertex is not dominated"}


def meaning(verdict: str, problem: str, has_costs: bool) -> str:
    """A verdict in the words of the user's problem.

    >>> meaning("not_minimum", "vertex-cover", has_costs=True)
    'the vertex cover is not cheapest'
    """
    if verdict == "edge_not_hit" and problem in _MISSES:
        return _MISSES[problem]
    text = VERDICTS[verdict].replace("hitting set", problem.replace("-", " "))
    return text.replace("minimum", "cheapest").replace("size", "cost") if has_costs else text


class Fault(Exception):
    """Raised by whatever finds an answer wrong.

    ``cause`` tells faults of one verdict apart, such as two crashes in different places.
    """

    def __init__(self, verdict: str, detail: str, wanted: str = "", cause: str = "") -> None:
        super().__init__(verdict, detail, wanted, cause)
        self.verdict, self.detail, self.wanted, self.cause = verdict, detail, wanted, cause
        #: What the implementation said, as far as it is worth showing.
        self.got = ""

    def after(self, got: str) -> Fault:
        self.got = got
        return self


def number_in(reply: Mapping[str, Any], key: str) -> int:
    """A field of a reply that must be an integer."""
    value = reply.get(key)
    if type(value) is not int:
        raise Fault("unreadable", f'the reply needs an integer under "{key}"')
    return value


def numbers_in(reply: Mapping[str, Any], key: str) -> list[int]:
    """A field of a reply that must be a list of integers."""
    values = reply.get(key)
    if type(values) is not list or any(type(value) is not int for value in values):
        raise Fault("unreadable", f'the reply needs a list of integers under "{key}"')
    return values


def braced(vertices: Iterable[int], first: int = 1) -> str:
    """A set of vertices, for a solver that counts them from ``first``."""
    return "{" + ", ".join(str(v + first - 1) for v in vertices) + "}"


def printable(output: bytes | str, limit: int = 2000) -> str:
    r"""A program's output as text that is safe on a terminal and in XML.

    >>> print(printable(b"ok\xff\x1b[2J"))
    ok\xff\x1b[2J
    """
    head = output[:limit]
    text = head if isinstance(head, str) else head.decode("utf-8", "backslashreplace")
    if not text.isprintable():
        text = "".join(c if c.isprintable() or c in "\n\t" else ascii(c)[1:-1] for c in text)
    return text + (" [cut short]" if len(output) > limit else "")
