"""Run checks, count their cases, and shrink what fails."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import inf

from hitset.oracle.judging.examine import Examination
from hitset.oracle.shrinking.shrinker import Shrinker
from hitset.programs.question import Case
from proofs.case import AnalysedCase
from proofs.cases import Rows
from proofs.cases.by_size import up_to_size
from proofs.claim import Check, Claim, ForAll, Particular, Refuted

_REFUTED_BY_SIZE = 9  # every false variant fails on a hypergraph this small
_LEAST_TELLING_SHARE = 0.05


@dataclass
class Standing:
    """What one run found out about one claim."""

    claim: Claim
    cases: dict[str, int] = field(default_factory=dict)  # passed, by kind of evidence
    failure: str | None = None
    counterexample: Rows | None = None
    rejected: int = 0  # false variants
    telling: int = 0  # cases

    def count(self, evidence: str, cases: int = 1) -> None:
        self.cases[evidence] = self.cases.get(evidence, 0) + cases

    @property
    def passed(self) -> int:
        return sum(self.cases.values())


def fault(check: Check, case: AnalysedCase) -> str | None:
    """Why the check fails, if it does. A crash is a failure like any other."""
    try:
        check(case)
    except Exception as error:
        return _described(error)
    return None


def examine(outcomes: Sequence[Standing], evidence: str, instances: Iterable[Rows]) -> None:
    """Check the claims about all hypergraphs on these. Each stops at its first failure."""
    checks = [(o, o.claim.check) for o in outcomes if isinstance(o.claim, ForAll)]
    for rows in instances:
        case = AnalysedCase(rows)
        for outcome, check in checks:
            if outcome.failure is None:
                try:
                    outcome.telling += bool(check(case))
                    outcome.count(evidence)
                except Exception:
                    outcome.counterexample = shrink(check, rows)
                    outcome.failure = (
                        fault(check, AnalysedCase(outcome.counterexample)) or "not repeatable"
                    )


def require_telling_cases(outcome: Standing, claim: ForAll) -> None:
    """A claim about a rule that never applies would hold for want of a case."""
    cases = outcome.passed
    if claim.telling and outcome.failure is None and outcome.telling < _LEAST_TELLING_SHARE * cases:
        outcome.failure = f"{claim.telling} in only {outcome.telling} of {cases} cases"


def examine_particular(outcome: Standing, claim: Particular) -> None:
    try:
        for _ in claim.check():
            outcome.count(claim.evidence)
    except Exception as error:
        outcome.failure = _described(error)


def rejects(claim: Claim, variant: str) -> bool:
    """The check refutes this false variant. Here a crash does not count."""
    try:
        if isinstance(claim, ForAll):
            for rows in up_to_size(_REFUTED_BY_SIZE):
                claim.false_variants[variant](AnalysedCase(rows))
        else:
            list(claim.false_variants[variant]())
    except Refuted:
        return True
    return False


def examine_false_variants(outcome: Standing) -> None:
    for variant in outcome.claim.false_variants if outcome.failure is None else ():
        if rejects(outcome.claim, variant):
            outcome.rejected += 1
        else:
            outcome.failure = f"the check accepts a false variant: {variant}"


def shrink(check: Check, rows: Rows) -> Rows:
    """The smallest instance that the oracle's shrinker finds on which the check still fails."""

    def test(case: Case) -> Examination | None:
        fails = all(case.edges) and fault(check, AnalysedCase(_rows(case)))
        return Examination(case) if fails else None

    edges = [[v + 1 for v in row] for row in rows]
    shrinker = Shrinker(test, [Examination(Case(max(map(max, edges), default=0), edges))])
    shrinker.run(inf)
    assert isinstance(shrinker.best.case, Case)
    return _rows(shrinker.best.case)


def _rows(case: Case) -> Rows:
    return [sorted(v - 1 for v in edge) for edge in case.edges]


def _described(error: Exception) -> str:
    return str(error) if isinstance(error, Refuted) else f"{type(error).__name__}: {error}"


Outcome = Standing
