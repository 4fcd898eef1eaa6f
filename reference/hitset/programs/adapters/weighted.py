"""The formats that published solvers with costs read: those of MaxSAT and of METIS."""

from __future__ import annotations

import re
from collections.abc import Sequence

from hitset.programs.adapters.base import Expectations, Reply
from hitset.programs.adapters.files import OneShot, integers
from hitset.programs.process import CannotStartError
from hitset.programs.question import VERTEX_COVER, Case, reduced
from hitset.programs.verdicts import Fault, printable

_MAXSAT_LINE = re.compile(rb"(?m)^([sov])(?![^ \t\r\n])(.*)")


class Wcnf(OneShot):
    """A MaxSAT solver. An edge is a hard clause, and a soft clause asks to leave out a vertex.

    The file has the ``p`` line that the MaxSAT Evaluations used until 2021.
    """

    suffix = ".wcnf"
    statuses = (0, 10, 20, 30)

    def _rows(self, case: Case) -> Sequence[Sequence[object]]:
        costs = case.all_costs()
        top = sum(costs.values()) + 1
        clauses = [[top, *edge, 0] for edge in reduced(case).edges]
        clauses += [[cost, -v, 0] for v, cost in costs.items()]
        return [["p wcnf", case.vertices, len(clauses), top], *clauses]

    def _reply(self, case: Case, output: bytes) -> Reply:
        status, cost, is_true = b"", None, dict[int, bool]()
        for line in _MAXSAT_LINE.finditer(output):
            rest = line[2].strip()
            if line[1] == b"s":
                status = rest
            elif line[1] == b"o":
                cost = next(integers(rest, output), None)
            elif len(rest) == case.vertices and not rest.strip(b"01"):
                is_true = {v: digit == ord("1") for v, digit in enumerate(rest, 1)}
            else:
                is_true.update((abs(n), n > 0) for n in integers(rest, output, case.vertices))
        if not status:
            raise Fault("unreadable", "there is no line 's STATUS'").after(printable(output))
        if status == b"UNSATISFIABLE":
            return {"infeasible": True}
        if status != b"OPTIMUM FOUND" and (self.terms.heuristic is None or status == b"UNKNOWN"):
            return {"declined": True}
        if self.terms.size_only and not is_true:
            return {"size": cost, "cost": cost}
        chosen = [v for v in is_true if is_true[v]]
        claim = {} if cost is None else {"size" if case.costs is None else "cost": cost}
        return {"size": len(chosen), "hitting_set": chosen, **claim}


class Metis(OneShot):
    """A solver for independent sets that has the files of KaMIS. The other vertices are a cover.

    Its solution has one digit for each vertex, which is 1 for those of the independent set.
    """

    suffix = ".graph"

    def __init__(self, command: Sequence[str], terms: Expectations | None = None) -> None:
        super().__init__(command, terms)
        if self.problem != VERTEX_COVER:
            raise CannotStartError("the metis adapter needs --problem vertex-cover")

    def _rows(self, case: Case) -> Sequence[Sequence[object]]:
        near: dict[int, set[int]] = {v: set() for v in range(1, case.vertices + 1)}
        for u, v in case.edges:
            near[u].add(v)
            near[v].add(u)
        has_costs = case.costs is not None
        header = [case.vertices, sum(map(len, near.values())) // 2] + [10] * has_costs
        return [header, *([case.cost(v)] * has_costs + sorted(near[v]) for v in near)]

    def _reply(self, case: Case, output: bytes) -> Reply:
        digits = list(integers(output, output, case.vertices))
        if len(digits) != case.vertices or not {0, 1}.issuperset(digits):
            detail = "the solution does not have a 0 or a 1 for each vertex"
            raise Fault("unreadable", detail).after(printable(output))
        cover = [v for v, digit in enumerate(digits, 1) if digit == 0]
        return {"size": len(cover), "hitting_set": cover}
