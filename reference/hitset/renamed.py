"""Keeps a released keyword working."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeVar, cast

Rule = TypeVar("Rule", bound=Callable[..., bool])


def budget_was_upper_bound(rule: Rule) -> Rule:
    """Let the argument ``budget`` also be given as ``upper_bound``."""

    @wraps(rule)
    def with_either_name(*args: Any, **keywords: Any) -> bool:
        former = {"budget": keywords.pop("upper_bound")} if "upper_bound" in keywords else {}
        return rule(*args, **keywords, **former)

    return cast(Rule, with_either_name)
