"""Running through cases at the pace that the solver allows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from time import perf_counter
from typing import NamedTuple

from hitset.oracle.hunt.batches import Batches
from hitset.oracle.hunt.patience import Patience
from hitset.oracle.judging.easy import is_easy
from hitset.oracle.judging.examine import Examination, compare_with_copy, examine
from hitset.programs.adapters.base import Adapter
from hitset.programs.question import Case, Question


class Trial(NamedTuple):
    """How one case went."""

    part: str
    generator: str
    seconds: float
    #: Only if something was wrong.
    finding: Examination | None = None
    #: No answer came, and the case is too hard to hold that against the solver.
    given_up: Question | None = None
    is_declined: bool = False
    is_telling: bool = False
    #: The size or cost of a valid answer, and the optimum, if that is proved.
    sizes: tuple[int, int] | None = None
    notes: Sequence[str] = ()


def trials(
    adapter: Adapter,
    cases: Iterable[Question],
    seconds: float,
    timeout: float,
    patience: Patience | None = None,
    batches: Batches | None = None,
) -> Iterator[Trial]:
    """Go through the cases that the adapter can express, until the time is up.

    Without ``patience``, each gets the full ``timeout``.
    """
    start = perf_counter()
    is_heuristic = adapter.terms.heuristic is not None
    batches, hang_is_known = batches or Batches(()), False
    for case in cases:
        if perf_counter() - start >= seconds:
            return
        if not adapter.can_express(case):
            continue
        case = batches.fitted(case)
        limit = patience.limit(case) if patience else timeout
        if is_heuristic:  # the limit is on the time after the signal
            limit = timeout / 10 if hang_is_known else timeout
        finding, counts = examine(adapter, case, limit), False
        # A heuristic must answer every case, however hard.
        if _is_late(finding) and (is_heuristic or is_easy(case)):
            if limit < timeout and not hang_is_known:
                finding, limit = examine(adapter, case, timeout), timeout
            counts = _is_late(finding) and limit == timeout
            hang_is_known |= counts
        if patience:
            patience.took(case, finding.seconds, answered=not _is_late(finding))
        batches.took(case, answered=not _is_late(finding))
        trial = Trial(case.part, case.generator, finding.seconds, notes=finding.notes)
        if sizes := _beside_the_optimum(finding):
            trial = trial._replace(sizes=sizes)
        elif finding.answer and not is_heuristic and adapter.certificate is None:
            second = compare_with_copy(adapter, finding, limit)
            finding = finding if _is_late(second) else second
        if _is_late(finding) and not counts:
            yield trial._replace(given_up=case)
        else:
            trial = trial._replace(is_declined=finding.is_declined, is_telling=finding.is_telling)
            yield trial._replace(finding=finding if finding.fault else None)


def _beside_the_optimum(finding: Examination) -> tuple[int, int] | None:
    case = finding.case
    if isinstance(case, Case) and finding.size is not None and case.truth and case.truth.proved:
        return finding.size, case.cost_of(case.truth.hitting_set)
    return None


def _is_late(finding: Examination) -> bool:
    return finding.fault is not None and finding.fault.verdict == "timeout"
