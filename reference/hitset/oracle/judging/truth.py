"""Where the optimum of a case comes from, if not from its construction.

The cases here are those of hitting set. A graph has been reduced first.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import cast

from hitset.certificates.checker import Proof, Rejected, Terms
from hitset.certificates.recorder import Recorder
from hitset.definitions.exhaustive import MAX_VERTICES
from hitset.hypergraph import Hypergraph
from hitset.instances.subsets import solve_exhaustively, subsets
from hitset.problem import Problem
from hitset.programs.question import (
    CERTIFIED,
    EXHAUSTIVE,
    REJECTED,
    SHRINKING,
    SOLVER,
    Case,
    Edges,
    Truth,
)
from hitset.run import run
from hitset.search.events import Branched, Event
from hitset.search.limits import Stopped
from hitset.search.result import Result
from hitset.search.settings import choose_settings

#: The limit is on branches and not on seconds, so that a run gives the same verdicts on any
#: machine. The endgame's do not count here: they are cheap, and it limits its own work.
BRANCH_LIMIT = 400
_WITNESS_BRANCHES = 10
_AT_ONCE = 14  # so few vertices are searched faster than they are split into components


def find_truth(
    case: Case, branch_limit: int | None = BRANCH_LIMIT, time_limit: float | None = None
) -> Truth:
    """Find the optimum by exhaustive search if the case is small enough, or else by our solver.

    >>> find_truth(Case(9, [[1, 9], [9, 4]]))
    Truth(hitting_set=[9], source='exhaustive search', proved=True)
    """
    if not all(case.edges):
        return Truth(None, EXHAUSTIVE)
    return _search_exhaustively(case) or _ask_our_solver(case, branch_limit, time_limit)


def _search_exhaustively(case: Case) -> Truth | None:
    """Search each component by itself and add up, so that only the components must be small."""
    used = case.used()
    parts = [used] if len(used) <= _AT_ONCE else case.components()
    if max(map(len, parts)) > MAX_VERTICES:
        return None
    place = {v: (index, at) for index, part in enumerate(parts) for at, v in enumerate(part)}
    rows: list[list[list[int]]] = [[] for _ in parts]
    for edge in case.edges:
        rows[place[edge[0]][0]].append([place[v][1] for v in edge])
    chosen = []
    for part, edges in zip(parts, rows):
        if case.costs is None:
            own = solve_exhaustively(edges).solution
        else:
            table = subsets(len(part))
            own = table.cheapest(table.hitting_all(edges), list(map(case.cost, part)))
        chosen += [part[at] for at in own]
    return Truth(sorted(chosen), EXHAUSTIVE)


def own_truth(case: Case) -> Truth:
    """The truth that came with the case if that is proved, and else the one that we find."""
    return case.truth if case.truth and case.truth.proved else find_truth(case)


def count_optima(case: Case) -> int:
    """How many minimum hitting sets a feasible case has, by exhaustive search."""
    table = subsets(len(case.used()))
    return bin(table.smallest(table.hitting_all(_dense(case)))[1]).count("1")


def _dense(case: Case) -> list[list[int]]:
    index = {v: position for position, v in enumerate(case.used())}
    return [[index[v] for v in edge] for edge in case.edges]


def find_witness(case: Case, size: int) -> Truth:
    """Look for a hitting set that costs less than ``size``, without proving the optimum.

    Shrinking asks often, and needs to know only whether such a set can be found quickly.
    """
    exact = _search_exhaustively(case)
    if exact:
        return exact
    if case.truth and case.truth.hitting_set is not None:
        known = mended(case.truth.hitting_set, case.edges)
        if case.cost_of(known.hitting_set) < size:
            return known
    preset = "paper" if case.costs is None else "extended"
    result = run(_problem(case), choose_settings(preset=preset, branch_limit=_WITNESS_BRANCHES))
    return Truth(_chosen(result), SOLVER, proved=False)


def mended(known: Sequence[int], edges: Edges) -> Truth:
    """Return a hitting set that is close to the known vertices and has few needless ones."""
    chosen = set(known)
    for edge in edges:
        if chosen.isdisjoint(edge):
            chosen.add(edge[0])
    hits = [chosen.intersection(edge) for edge in edges]
    needed = {v for hit in hits if len(hit) == 1 for v in hit}
    for hit in hits:
        if needed.isdisjoint(hit):
            needed.add(min(hit))
    return Truth(sorted(needed), SHRINKING, proved=False)


def _problem(case: Case) -> Problem:
    return Problem(Hypergraph(case.edges), checker_terms(case).costs)


def checker_terms(case: Case) -> Terms:
    return Terms(None if case.costs is None else {v: case.cost(v) for v in case.used()})


def _chosen(result: Result) -> list[int]:
    return sorted(cast("frozenset[int]", result.hitting_set))


def _ask_our_solver(case: Case, branch_limit: int | None, time_limit: float | None) -> Truth:
    """Run our solver. Its optimum counts as proved only if the checker accepts the certificate."""
    problem, chunks = _problem(case), list[bytes]()
    version = 2 if case.costs is None else 3
    recorder = Recorder(problem, chunks.append, version)
    branches = count()

    def limit(event: Event) -> None:
        if isinstance(event, Branched) and next(branches) == branch_limit:
            raise Stopped("branch_limit")

    result = run(
        problem, choose_settings(preset="extended", time_limit=time_limit), limit, recorder
    )
    chosen = _chosen(result)
    if result.status != "optimal":
        return Truth(chosen, SOLVER, proved=False)
    recorder.flush()
    proof = Proof(case.edges, case.cost_of(chosen), version, checker_terms(case))
    if case.missed_edge(chosen) is None and _accepts(proof, b"".join(chunks)):
        return Truth(chosen, CERTIFIED)
    return Truth(chosen, REJECTED, proved=False)


def _accepts(proof: Proof, certificate: bytes) -> bool:
    try:
        for line in certificate.decode().splitlines()[2:]:  # the header only guards files
            word, *numbers = line.split()
            proof.step(word, list(map(int, numbers)))
    except Rejected:
        return False
    return not proof.open
