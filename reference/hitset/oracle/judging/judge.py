"""Judging the answer of a whole solver, and its proof. Any cheapest hitting set is right."""

from __future__ import annotations

from pathlib import Path

from hitset.certificates.checker import PLAIN, Rejected, check
from hitset.certificates.terms import check_equal_costs
from hitset.oracle.judging.truth import checker_terms
from hitset.programs.adapters.base import without_data
from hitset.programs.question import REJECTED, Case, Truth
from hitset.programs.verdicts import Fault, printable


def measure(case: Case) -> str:
    return "size" if case.costs is None else "cost"


def best_known(case: Case, truth: Truth) -> int | None:
    """The cost of the truth's solution, which is checked before anyone is blamed by it."""
    if truth.source == REJECTED:
        raise Fault("oracle_fault", "the checker rejects our solver's certificate")
    if truth.hitting_set is None:
        return None
    if case.missed_edge(truth.hitting_set) is not None:
        raise Fault("oracle_fault", f"the solution from {truth.source} is none")
    return case.cost_of(truth.hitting_set)


def require_minimum(case: Case, size: int, is_shown: bool = True) -> None:
    """Compare the size or cost of an answer with the truth of the case.

    ``is_shown`` says that the solver also gave a valid solution that is so good.
    """
    assert case.truth is not None
    best, claim = best_known(case, case.truth), f"{measure(case)} {size}"
    if best is None or (size < best and case.truth.proved):
        if best is not None and not is_shown:
            raise Fault("below_minimum", f"it claims {claim}, and the optimum is {best}")
        source = case.truth.source
        raise Fault("oracle_fault", f"the answer is valid, and beats the optimum from {source}")
    if best < size:
        raise Fault("not_minimum", f"it has {claim}, and {best} is enough")


def require_proof(case: Case, size: int, certificate: Path) -> None:
    """Run the checker on the solver's own certificate."""
    wanted = f"a certificate for {measure(case)} {size}"
    if not certificate.is_file():
        raise Fault("proof_refused", "no certificate was written", wanted, cause="none")
    try:
        if case.costs and len(costs := set(map(case.cost, case.used()))) == 1:
            each = costs.pop()
            check_equal_costs(case.edges, size // each, str(certificate), PLAIN, each)
        else:
            check(case.edges, size, str(certificate), checker_terms(case))
    except (Rejected, OSError) as error:
        reason = printable(str(error))
        with certificate.open("rb") as file:
            text = printable(file.read(2001))
        raise Fault("proof_refused", reason, wanted, without_data(reason)).after(text) from None
