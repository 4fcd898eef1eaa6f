"""What a claim is: a statement, a check, and false variants that the check must reject."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Optional, Union

from proofs.case import AnalysedCase

#: The result says whether the case was a telling one, if the claim asks for such cases.
Check = Callable[[AnalysedCase], Optional[bool]]
Demonstration = Callable[[], Iterable[object]]


class Refuted(Exception):
    """A check has found its claim false."""


@dataclass(frozen=True)
class ForAll:
    """A claim about every hypergraph. Its check takes one, and is given many."""

    name: str
    place: str
    statement: str
    check: Check
    false_variants: Mapping[str, Check]
    #: What has to happen in a case for it to test the claim, such as "the rule applies".
    #: None if every case does.
    telling: str | None = None


@dataclass(frozen=True)
class Particular:
    """A claim about instances of its own. Its check yields once for each that passed."""

    name: str
    place: str
    statement: str
    evidence: str
    check: Demonstration
    false_variants: Mapping[str, Demonstration]


Claim = Union[ForAll, Particular]


def require(condition: object, otherwise: str) -> None:
    """An ``assert`` that ``python -O`` cannot switch off."""
    if not condition:
        raise Refuted(otherwise)


def at_most(low: float | Fraction, high: float | Fraction, what: str) -> None:
    if not low <= high:
        raise Refuted(f"{what}: {low} > {high}")


def equal(got: object, wanted: object, what: str) -> None:
    if got != wanted:
        raise Refuted(f"{what}: got {got}, wanted {wanted}")


Trial = Demonstration
