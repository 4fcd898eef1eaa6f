"""From the examples of one kind of fault to a failure that is shrunk and confirmed."""

from __future__ import annotations

from time import perf_counter

from hitset.definitions.exhaustive import MAX_VERTICES
from hitset.oracle.judging.easy import is_easy
from hitset.oracle.judging.examine import Examination, examine
from hitset.oracle.judging.judge import measure
from hitset.oracle.judging.truth import find_truth, find_witness, own_truth
from hitset.oracle.reports.failure import Failure
from hitset.oracle.shrinking.shrinker import Shrinker, TraceShrinker
from hitset.programs.adapters.base import Adapter
from hitset.programs.question import SHRINKING, Case, Question, Trace, Truth, reduced
from hitset.programs.verdicts import braced
from hitset.renamed import former_keywords

_EXAMPLES_KEPT = 4  # examples shrink to different results, and the best is taken
_REPEATS = 5
_REPEAT_SECONDS = 2.0  # a slow solver is asked again only once


class Group:
    """The findings of one kind."""

    def __init__(self, finding: Examination) -> None:
        self.count = 1
        self._examples = [finding]
        self._best = finding
        self._flaky = self._ran_out = False
        self._cause_varies = False

    def add(self, finding: Examination) -> None:
        self.count += 1
        self._examples = sorted([*self._examples, finding], key=lambda found: found.case.size())
        del self._examples[_EXAMPLES_KEPT:]
        self._best = self._examples[0]

    @former_keywords(quickest="usual")
    def shrink(self, adapter: Adapter, seconds: float, timeout: float, usual: float) -> None:
        """Shrink and confirm the failure. ``usual`` is the time that the solver's answers tend
        to take.
        """
        start, original = perf_counter(), self._best
        assert original.fault is not None
        verdict = original.fault.verdict
        if verdict == "timeout":  # the full timeout for each try would allow only a few
            limit, repeats = max(timeout / 10, 4 * usual), True
        else:
            repeats = self._confirm(adapter, timeout)
            limit = 0.25 + max(3 * original.seconds, min(perf_counter() - start, 10 * usual + 1))

        def truth_of(case: Case, size: int) -> Truth:
            if verdict in ("oracle_fault", "below_minimum"):
                return find_truth(case)
            if verdict in ("not_minimum", "proof_refused"):
                return find_witness(case, size)
            return Truth(case.used(), SHRINKING, proved=False)  # no other verdict needs one

        slack = _slack(original.case)

        def test(case: Question) -> Examination | None:
            if not adapter.can_express(case):
                return None
            if verdict == "timeout" and adapter.terms.heuristic is None and not is_easy(case):
                return None
            if isinstance(case, Case) and case.budget is not None:
                truth = own_truth(reduced(case))
                case = case._replace(truth=truth, budget=case.cost_of(truth.hitting_set) + slack)
            finding = examine(adapter, case, min(limit, timeout), truth_of)
            return finding if self._is_alike(finding) else None

        shrinker = (TraceShrinker if isinstance(original.case, Trace) else Shrinker)(
            test, self._examples
        )
        try:
            shrinker.run(seconds - (perf_counter() - start))
        finally:
            self._best = shrinker.best
            self._ran_out = shrinker.ran_out and seconds != 0
        flaky = self._flaky
        if not self._confirm(adapter, timeout) and repeats and self._best is not original:
            # It failed only under the shortened time limit, or because of the cases before it.
            self._best, self._flaky = original, flaky or verdict != "timeout"

    def failure(self, adapter: Adapter) -> Failure:
        case, fault = self._best.case, self._best.fault
        assert fault is not None
        wanted, source = fault.wanted or "a reply as the protocol describes it", None
        detail = fault.detail
        if isinstance(case, Case) and case.part == "solve":
            truth = _best_truth(reduced(case), keep=fault.verdict == "oracle_fault")
            case, source = case._replace(truth=truth), truth.source
            wanted = fault.wanted or _wanted(case, truth, adapter.first_vertex)
            if fault.verdict == "not_minimum":  # the final truth may be better than the witness
                detail = f"{case.cost_of(truth.hitting_set)} would do"
        elif isinstance(case, Case):  # a set that shrinking has left need not be a solution
            case = case._replace(truth=None)
        return Failure(
            verdict=fault.verdict,
            part=case.part,
            detail=detail,
            input=adapter.render(case),
            got=fault.got,
            wanted=wanted,
            truth=source,
            flaky=self._flaky,
            count=self.count,
            generator=case.generator,
            _case=case,
            shrinking_ran_out=self._ran_out,
        )

    def _is_alike(self, finding: Examination) -> bool:
        new, old = finding.fault, self._best.fault
        if new is None or old is None or new.verdict != old.verdict:
            return False
        return self._cause_varies or new.cause == old.cause

    def _confirm(self, adapter: Adapter, timeout: float) -> bool:
        """Ask a fresh process a few times. Return True if it ever fails in the same way."""
        start, first, failed = perf_counter(), self._best, False
        assert first.fault is not None
        for _ in range(_REPEATS):
            adapter.close()
            again = examine(adapter, first.case, timeout, _sound_truth)
            if again.fault is None or again.fault.verdict != first.fault.verdict:
                self._flaky = True
            else:
                failed = True
                self._cause_varies |= again.kind() != first.kind()
                if again.fault.verdict == "timeout":
                    self._best = again  # it names the full limit
                    break
                # What a crash prints may hold addresses and times.
                self._flaky |= again.fault.verdict != "crash" and again.fault.got != first.fault.got
            if perf_counter() - start > _REPEAT_SECONDS:
                break
        return failed


def _slack(case: Question) -> int:
    """How far the budget is above the optimum. That stays the same while a case shrinks."""
    if isinstance(case, Trace) or case.budget is None:
        return 0
    return max(0, case.budget - case.cost_of(own_truth(reduced(case)).hitting_set))


def _sound_truth(case: Case, _size: int) -> Truth:
    """Repair the truth of a shrunk graph, whose known set may no longer be a solution."""
    known = case.truth
    is_sound = known and (known.proved or case.missed_edge(known.hitting_set or ()) is None)
    return known if known and is_sound else find_truth(case)


def _best_truth(case: Case, keep: bool) -> Truth:
    known = case.truth
    if known and (keep or (known.proved and len(case.used()) > MAX_VERTICES)):
        return known
    found = find_truth(case)
    if known and case.cost_of(known.hitting_set) < case.cost_of(found.hitting_set):
        return known if case.missed_edge(known.hitting_set or ()) is None else found
    return found


def _wanted(case: Case, truth: Truth, first: int) -> str:
    if truth.hitting_set is None:
        return "no hitting set, because an edge is empty"
    size = f"{measure(case)} {case.cost_of(truth.hitting_set)}" + (
        "" if truth.proved else " or less"
    )
    return f"{size}, such as {braced(truth.hitting_set, first)} (from {truth.source})"
