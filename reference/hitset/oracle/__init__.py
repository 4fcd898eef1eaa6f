"""Test other implementations of hitting set, vertex cover and dominating set.

Each subpackage imports only those before it. ``judging`` decides whether an answer is right,
``cases`` generates inputs, and ``problems`` says which belong to which problem. ``reports``
presents a result, ``shrinking`` makes a failing case small, and ``hunt`` runs through many cases.

Hypothesis strategies are in :mod:`hitset.oracle.strategies`.
"""

from hitset.oracle.library import (
    assert_correct,
    assert_solves,
    check_bound,
    check_rule,
    find_failures,
)
from hitset.oracle.reports.failure import Failure
from hitset.oracle.reports.report import Gap, Report

__all__ = [
    "Failure",
    "Gap",
    "Report",
    "assert_correct",
    "assert_solves",
    "check_bound",
    "check_rule",
    "find_failures",
]
