"""Putting one case to an implementation, and judging what comes back."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from random import Random
from time import perf_counter
from typing import NamedTuple

from hitset.oracle.judging.contracts import CONTRACTS
from hitset.oracle.judging.judge import measure, require_minimum, require_proof
from hitset.oracle.judging.traces import MODELS, judge_trace
from hitset.oracle.judging.truth import find_truth
from hitset.programs.adapters.base import Adapter, Reply
from hitset.programs.question import COPY, Case, Question, Trace, Truth, reduced
from hitset.programs.validity import valid_answer
from hitset.programs.verdicts import Fault, braced, number_in, printable

_MOST_SHOWN = 1000  # vertices of an answer

PARTS = ("solve", *CONTRACTS, *MODELS)

#: Takes a case as a hitting set instance and the cost of a valid answer. Returns the truth to
#: compare that cost with.
TruthFinder = Callable[[Case, int], Truth]


class Examination(NamedTuple):
    """A case, with its truth if that was needed, and what is wrong with the answer."""

    case: Question
    fault: Fault | None = None
    answer: list[int] | None = None
    #: The size or cost of a valid answer, also where only that was given.
    size: int | None = None
    is_declined: bool = False
    notes: Sequence[str] = ()
    #: How long the solver took, without the judging.
    seconds: float = 0.0
    #: The bound was tight, or the rule applied.
    is_telling: bool = False

    def kind(self) -> tuple[str, str, str] | None:
        """The kind of the failure. Failures are grouped by it, and shrinking preserves it."""
        fault = self.fault
        return None if fault is None else (self.case.part, fault.verdict, fault.cause)


def any_truth(case: Case, _size: int) -> Truth:
    return case.truth or find_truth(case)


def examine(
    adapter: Adapter, case: Question, timeout: float, truth_of: TruthFinder = any_truth
) -> Examination:
    start = perf_counter()
    try:
        reply = adapter.ask(case, timeout)
    except Fault as fault:
        return Examination(case, fault, seconds=perf_counter() - start)
    seconds = perf_counter() - start
    finding = _judged(adapter, case, reply, truth_of)
    return finding._replace(notes=adapter.notes, seconds=seconds)


def _judged(adapter: Adapter, case: Question, reply: Reply, truth_of: TruthFinder) -> Examination:
    if reply.get("declined") is True:
        return Examination(case, is_declined=True)
    try:
        if isinstance(case, Trace):
            judge_trace(case, reply)
            return Examination(case)
        if case.part != "solve":
            return Examination(case, is_telling=CONTRACTS[case.part](case, reply) is True)
        instance = reduced(case)
        if adapter.terms.size_only and _has_size_alone(instance, reply):
            answer, size = None, number_in(reply, measure(case) if "cost" in reply else "size")
        elif (answer := valid_answer(case, reply, adapter.first_vertex)) is None:
            return Examination(case)
        else:
            size = case.cost_of(answer)
        truth = truth_of(instance, size)
        case = case._replace(truth=truth)
        # A heuristic may stay above the optimum, but it cannot get below.
        if adapter.terms.heuristic is None or size <= case.cost_of(truth.hitting_set):
            require_minimum(instance._replace(truth=truth), size, answer is not None)
        if adapter.certificate is not None:
            require_proof(instance, size, adapter.certificate)
        return Examination(case, None, answer, size)
    except Fault as fault:
        return Examination(
            case, fault.after(fault.got or _shown(case, reply, adapter.first_vertex))
        )


def _has_size_alone(instance: Case, reply: Reply) -> bool:
    return all(instance.edges) and not reply.get("hitting_set") and not reply.get("infeasible")


def compare_with_copy(adapter: Adapter, first: Examination, timeout: float) -> Examination:
    """Ask again with other labels, for a case whose optimum is not proved.

    If the two answers differ in cost, the larger one is not minimum.
    """
    case, rng = first.case, Random(0)
    assert isinstance(case, Case) and first.answer is not None and first.size is not None
    used = reduced(case).used()
    label = dict(zip(used, rng.sample(used, len(used))))
    copy = case._replace(truth=Truth(first.answer, COPY, proved=False)).relabelled(label)
    copy = copy._replace(edges=[sorted(edge) for edge in reversed(copy.edges)])
    second = examine(adapter, copy, timeout)
    if second.answer is None or second.size == first.size:
        return second
    back = {new: old for old, new in label.items()}
    smaller = sorted(back[v] for v in second.answer if v in back)
    case = case._replace(truth=Truth(smaller, COPY, proved=False))
    try:
        require_minimum(reduced(case), first.size)
    except Fault as fault:
        return Examination(case, fault.after(listed(case, first.answer, adapter.first_vertex)))
    return second


def _shown(case: Question, reply: Reply, first: int) -> str:
    size, chosen = reply.get("size"), reply.get("hitting_set")
    if isinstance(case, Case) and case.part == "solve" and type(size) is int:
        if type(chosen) is list and all(type(v) is int for v in chosen):
            return printable(listed(case, chosen[:_MOST_SHOWN], first, size))
    return printable(json.dumps(reply, default=str))


def listed(case: Case, chosen: Sequence[int], first: int, size: int | None = None) -> str:
    """A solution as a report shows it. ``size`` is the one that the solver has claimed."""
    value = case.cost_of(chosen) if size is None or case.costs is not None else size
    return f"{measure(case)} {value}: {braced(sorted(chosen), first)}"


Finding = Examination
