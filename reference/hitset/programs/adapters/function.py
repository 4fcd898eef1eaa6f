"""A solver, a bound or a rule that is a Python function."""

from __future__ import annotations

import operator
import traceback
from collections.abc import Callable, Iterable
from decimal import Decimal
from fractions import Fraction
from inspect import signature
from itertools import islice
from numbers import Real
from typing import Any

from hitset.hypergraph import InfeasibleError
from hitset.programs.adapters.base import Adapter, Expectations, Reply, timed_out
from hitset.programs.alarm import Late, within
from hitset.programs.question import DOMINATING_SET, HITTING_SET, Case, Question
from hitset.programs.verdicts import Fault, printable

#: Takes the edges as lists of integers from 1 up. For a problem on graphs it may take the
#: number of vertices before them. Returns the vertices, a ``hitset.Result``, None if there is
#: no hitting set, or ``NotImplemented`` to decline.
Solver = Callable[..., Any]

_MOST_ITEMS = 1 << 20  # of an answer, which may be an iterator without an end


class Function(Adapter):
    """Calls a solver. Its answer is read within the time limit too, since that runs its code."""

    quick = True

    def __init__(
        self, solver: Solver, empty_edges: bool = False, terms: Expectations | None = None
    ) -> None:
        self._solver, self.terms = solver, terms or Expectations()
        self.empty_edges = empty_edges
        # By keyword, the costs cannot be mistaken for the edges of a solver of two arguments.
        keywords = {"costs": None} if self.terms.costs else {}
        count = 1 + ("rule" in self.parts)
        self._takes_count = self.problem != HITTING_SET and not _takes(solver, count, keywords)
        if keywords and not _takes(solver, count + self._takes_count, keywords):
            raise ValueError("to be given costs, the function must take the keyword 'costs'")

    def can_express(self, case: Question) -> bool:
        """Can the function be told the whole case?

        If it takes only the edges, it cannot learn of a vertex that has none. In dominating
        set, such a vertex matters, because it must dominate itself.
        """
        if not (isinstance(case, Case) and super().can_express(case)):
            return False
        is_told = self._takes_count or case.problem != DOMINATING_SET
        return is_told or len(case.used()) == case.vertices

    def ask(self, case: Question, timeout: float) -> Reply:
        assert isinstance(case, Case)
        arguments: list[object] = [case.vertices] if self._takes_count else []
        arguments += [[list(edge) for edge in case.edges]]
        arguments += [] if case.budget is None else [case.budget]
        keywords = {} if case.costs is None else {"costs": case.all_costs()}

        def call() -> Reply:
            try:
                answer = self._solver(*arguments, **keywords)
            except InfeasibleError:
                return {"infeasible": True}
            return {"declined": True} if answer is NotImplemented else self._reply(answer)

        try:
            return within(timeout, call)
        except Late:
            raise timed_out(timeout) from None
        except Fault:
            raise
        except (Exception, SystemExit) as error:
            where = traceback.extract_tb(error.__traceback__)[-1]
            cause = f"{type(error).__name__} in {where.name}"
            lines = traceback.format_exc(limit=-3).strip()
            raise Fault("crash", cause, cause=cause).after(printable(lines)) from None

    def _reply(self, answer: Any) -> Reply:
        answer = getattr(answer, "hitting_set", answer)
        if answer is None:
            return {"infeasible": True}
        if self.terms.size_only and hasattr(answer, "__index__") and not hasattr(answer, "__len__"):
            return {"cost" if self.terms.costs else "size": operator.index(answer)}
        chosen = _integers(answer, "the answer")
        return {"size": len(chosen), "hitting_set": chosen}


class BoundFunction(Function):
    parts = ("bound",)
    #: The paper's bound that it claims to reach.
    at_least: str | None = None

    def _reply(self, answer: Any) -> Reply:
        if isinstance(answer, bool) or not isinstance(answer, (Real, Decimal)):
            raise Fault("unreadable", "the bound is not a number").after(printable(repr(answer)))
        if hasattr(answer, "__index__"):
            answer = operator.index(answer)
        elif not isinstance(answer, (Fraction, Decimal)):
            answer = float(answer)
        return {"value": answer, **({"at_least": self.at_least} if self.at_least else {})}


class RuleFunction(Function):
    parts = ("rule",)

    def _reply(self, answer: Any) -> Reply:
        if answer is None:
            return {"infeasible": True}
        pair = _items(answer, "the answer")
        if len(pair) != 2:
            detail = "the answer is not a pair of the picks and the edges left"
            raise Fault("unreadable", detail).after(printable(repr(answer)))
        edges = [_integers(edge, "an edge") for edge in _items(pair[1], "the list of edges")]
        return {"picks": _integers(pair[0], "the list of picks"), "edges": edges}


def _items(value: Any, what: str) -> list[Any]:
    if not (isinstance(value, Iterable) or hasattr(value, "__getitem__")):
        raise Fault("unreadable", f"{what} is not a collection").after(printable(repr(value)))
    return list(islice(value, _MOST_ITEMS))


def _integers(value: Any, what: str) -> list[int]:
    items = _items(value, what)
    try:
        return [operator.index(item) for item in items]
    except TypeError:
        detail = f"{what} is not a collection of integers"
        raise Fault("unreadable", detail).after(printable(repr(value))) from None


def _takes(function: Solver, count: int, keywords: dict[str, None]) -> bool:
    try:
        signature(function).bind(*[None] * count, **keywords)
    except TypeError:
        return False
    except ValueError:  # a built-in function may not say
        pass
    return True
