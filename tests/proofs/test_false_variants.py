"""Every check can fail."""

import pkgutil

import pytest

import proofs.claims
from proofs.case import AnalysedCase
from proofs.claim import ForAll, Particular
from proofs.claims import all_claims
from proofs.examine import Standing, examine_false_variants, examine_particular, rejects

CLAIMS = all_claims()


@pytest.mark.parametrize(
    ("name", "variant"), [(name, v) for name in CLAIMS for v in CLAIMS[name].false_variants]
)
@pytest.mark.once
def test_the_check_rejects_the_false_variant(name, variant):
    assert rejects(CLAIMS[name], variant)


def test_every_module_is_run_and_every_claim_has_a_false_variant():
    found = [
        claim
        for module in pkgutil.iter_modules(proofs.claims.__path__)
        for claim in pkgutil.resolve_name(f"proofs.claims.{module.name}").CLAIMS
    ]
    assert sorted(claim.name for claim in found) == sorted(CLAIMS)
    assert all(claim.false_variants for claim in found)


def test_a_check_that_cannot_fail_fails_the_run():
    outcome = Standing(Particular("", "", "", "example", list, {"a slip": list}))
    examine_false_variants(outcome)
    assert outcome.failure == "the check accepts a false variant: a slip"


def test_a_crash_fails_a_claim_but_does_not_reject_a_variant():
    claim = Particular("", "", "", "example", lambda: (1 / n for n in (1, 0)), {})
    examine_particular(outcome := Standing(claim), claim)
    assert outcome.cases == {"example": 1} and "ZeroDivisionError" in outcome.failure
    with pytest.raises(AttributeError):
        rejects(
            ForAll("", "", "", AnalysedCase.bound, {"a typo": lambda case: case.typo}), "a typo"
        )
