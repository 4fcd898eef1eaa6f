"""The oracle for a solver, a bound or a rule that is a Python function."""

from __future__ import annotations

from collections.abc import Callable, Collection
from math import inf
from types import SimpleNamespace
from typing import Any

from hitset.hypergraph import HypergraphLike, with_costs
from hitset.oracle.hunt import SECONDS, SHRINK_SECONDS, TIMEOUT, Hunt, Report
from hitset.oracle.judging.examine import examine
from hitset.oracle.judging.soundness import PAPER_BOUNDS
from hitset.oracle.problems import require_known
from hitset.oracle.shrinking.group import Group
from hitset.problem import Problem
from hitset.programs.adapters.base import Expectations
from hitset.programs.adapters.function import BoundFunction, Function, RuleFunction, Solver
from hitset.programs.question import HITTING_SET, Case
from hitset.programs.verdicts import VERDICTS


def find_failures(
    solver: Solver,
    *,
    seed: int = 0,
    seconds: float = SECONDS,
    cases: int | None = None,
    first: bool = False,
    shrink_seconds: float = SHRINK_SECONDS,
    timeout: float = TIMEOUT,
    empty_edges: bool = False,
    problem: str = HITTING_SET,
    heuristic: bool = False,
    size_only: bool = False,
    ignore: Collection[str] = (),
    min_vertices: int = 0,
    max_vertices: int | None = None,
    costs: bool = False,
    max_cost: int | None = None,
) -> Report:
    """Hunt for inputs on which a solver is wrong, as ``hitset test-solver`` does.

    Parameters
    ----------
    solver : callable
        Takes a list of edges, each a list of integers from 1 up, and returns a collection
        of vertices or a :class:`hitset.Result`. It may decline a case by returning
        ``NotImplemented``.
    seed : int, optional
        Determines the sequence of cases.
    seconds : float, optional
        How long to hunt. The default is 30.
    cases : int, optional
        Stop after this many cases, even if time is left. Every run then tries the same ones.
    first : bool, optional
        Stop at the first failure.
    shrink_seconds : float, optional
        How long to spend on making the failing inputs smaller. The default is 30.
    timeout : float, optional
        The seconds allowed for one answer. The default is 5. This takes a signal, and so
        works only in the main thread.
    empty_edges : bool, optional
        Also try instances that have no hitting set. The solver must return None for them.
    problem : str, optional
        ``"hitting-set"``, which is the default, ``"vertex-cover"`` or ``"dominating-set"``.
        For the last two, the edges are those of a graph, and a solver that takes two
        arguments gets the number of vertices first. For dominating set, only such a solver
        is given graphs with isolated vertices.
    heuristic : bool, optional
        Require only that an answer is valid, and not that it is minimum.
    size_only : bool, optional
        Allow the solver to return the size of a solution instead of its vertices.
    ignore : collection of str, optional
        Verdicts, such as ``"timeout"``, that are only counted and not reported as failures.
    min_vertices : int, optional
        The fewest vertices that a case should have.
    max_vertices : int, optional
        The most vertices that a case may have.
    costs : bool, optional
        Give the vertices costs. The solver gets them under the keyword ``costs``, as a dict
        from each vertex to a positive integer, and must return a cheapest solution.
    max_cost : int, optional
        The most that a vertex may cost. By default, only the sum of all costs is limited, to
        less than 2^63.

    Returns
    -------
    Report
        Its ``failures`` has a shrunk example of each kind of failure that was found. An
        exception in the solver is such a failure, and is not raised. If Ctrl-C ends the hunt
        after a failure was found, the report is still returned.

    Raises
    ------
    TypeError
        If ``solver`` is not callable.
    ValueError
        If ``seconds``, ``cases``, ``timeout`` or ``max_cost`` is not positive, the problem or a
        verdict is unknown, ``max_vertices`` is below 1 or below ``min_vertices``, or the solver
        is to get costs and does not take them.

    Examples
    --------
    >>> report = find_failures(lambda edges: {min(edge) for edge in edges}, first=True)
    >>> [(failure.verdict, failure.edges) for failure in report.failures]
    [('not_minimum', 2)]
    """
    return _hunt(Function, **locals())


def check_bound(function: Solver, *, at_least: str | None = None, **options: Any) -> Report:
    """Hunt for an input on which a lower bound exceeds the optimum.

    Parameters
    ----------
    function : callable
        Takes the edges, as a solver does for :func:`find_failures`, and returns a number. That
        is compared with the optimum exactly, so 3.0000000000000004 exceeds 3.
    at_least : str, optional
        Also test the claim that the number, rounded up, is never below this bound of the paper:
        ``"max_degree"``, ``"sum_degree"``, ``"efficiency"``, ``"packing"`` or
        ``"sum_over_packing"``. As in the hierarchy, the last two are those of the best packing.
    **options
        The keywords of :func:`find_failures`.

    Returns
    -------
    Report
        Its ``tight`` says how often the bound equalled the optimum. A bound that never does
        has hardly been tested.

    Raises
    ------
    TypeError
        If ``function`` is not callable, or a keyword is not an option.
    ValueError
        If ``at_least`` is unknown or comes with costs, or an option has no valid value.

    Examples
    --------
    >>> print(check_bound(len, first=True).failures[0].detail)
    it is 2, and 1 would do
    >>> report = check_bound(lambda edges: min(len(edges), 1), at_least="packing", first=True)
    >>> [(failure.verdict, failure.edges) for failure in report.failures]
    [('bound_too_low', 2)]
    """
    name = at_least and at_least.replace("-", "_").removesuffix("_bound")
    if at_least is not None and (name not in PAPER_BOUNDS or options.get("costs")):
        names = ", ".join(PAPER_BOUNDS)
        raise ValueError(f"at_least must be one of {names}, which are all without costs")

    def adapter(*arguments: Any) -> Function:
        bound = BoundFunction(*arguments)
        bound.at_least = name
        return bound

    return _hunt(adapter, function, **_with_defaults(options))


def check_rule(function: Solver, **options: Any) -> Report:
    """Hunt for an input on which a reduction rule changes the optimum.

    The picks and an optimum of the edges that are left must together be as good as the optimum
    of the input, if that is below the budget. They must never be better.

    Parameters
    ----------
    function : callable
        Takes the edges and a budget, and returns the vertices that it picks and the edges that
        are left to hit. It may return None if no solution is below the budget. Unless there are
        costs, the edges may have new vertices, as after folding.
    **options
        The keywords of :func:`find_failures`.

    Returns
    -------
    Report
        Its ``applied`` says how often the rule changed the instance. A rule that never does
        has not been tested.

    Raises
    ------
    TypeError
        If ``function`` is not callable, or a keyword is not an option.
    ValueError
        If an option has no valid value.

    Examples
    --------
    >>> def unit_edge(edges, budget):
    ...     picks = {edge[0] for edge in edges if len(edge) == 1}
    ...     return picks, [edge for edge in edges if picks.isdisjoint(edge)]
    >>> report = check_rule(unit_edge, cases=100)
    >>> report.passed, report.applied > 0
    (True, True)
    """
    return _hunt(RuleFunction, function, **_with_defaults(options))


def _with_defaults(options: dict[str, Any]) -> dict[str, Any]:
    defaults = find_failures.__kwdefaults__ or {}
    for name in options.keys() - defaults.keys():
        raise TypeError(f"there is no option {name!r}; the options are {', '.join(defaults)}")
    return {**defaults, **options}


def _hunt(adapter: Callable[..., Function], solver: Solver, **options: Any) -> Report:
    """``options`` has every keyword of ``find_failures``."""
    given = SimpleNamespace(**options)
    _check(solver, given)
    terms = Expectations(
        given.problem, 0.0 if given.heuristic else None, given.size_only, costs=given.costs
    )
    hunt = Hunt(
        adapter(solver, given.empty_edges, terms), given.seed, given.timeout, ignore=given.ignore
    )
    report = hunt.run(
        given.seconds,
        given.shrink_seconds,
        cases=given.cases,
        first=given.first,
        sizes=(given.min_vertices, given.max_vertices),
        max_cost=given.max_cost,
    )
    if hunt.ended_by is not None and not report.failures:  # there is nothing to lose
        raise hunt.ended_by
    return report


def _check(solver: Solver, given: SimpleNamespace) -> None:
    if not callable(solver):
        raise TypeError(f"the solver must be a function of the edges, not {solver!r}")
    if not (given.seconds > 0 and given.timeout > 0 and (given.cases is None or given.cases > 0)):
        raise ValueError("seconds, cases and timeout must be positive")
    require_known(given.problem)
    for verdict in given.ignore:
        if verdict not in VERDICTS:
            raise ValueError(f"ignore must hold some of {', '.join(VERDICTS)}, not {verdict!r}")
    if given.max_vertices is not None and given.max_vertices < max(given.min_vertices, 1):
        raise ValueError("max_vertices must be at least min_vertices, and at least 1")
    if given.costs not in (True, False):
        raise ValueError("costs must be True or False, since the oracle draws them itself")
    if given.max_cost is not None and not (
        given.costs and type(given.max_cost) is int and given.max_cost > 0
    ):
        raise ValueError("max_cost must be a positive integer, and needs costs=True")


def assert_correct(
    solver: Solver, *, seed: int = 0, cases: int = 10_000, empty_edges: bool = False, **options: Any
) -> None:
    """Assert that a solver is right on many generated cases. This is meant for a test suite.

    Parameters
    ----------
    solver : callable
        The solver, as for :func:`find_failures`.
    seed : int, optional
        Determines the sequence of cases.
    cases : int, optional
        How many cases to try, however long they take.
    empty_edges : bool, optional
        Also try instances that have no hitting set. The solver must return None for them.
    **options
        Other arguments of :func:`find_failures`, such as ``problem``, but not ``seconds``
        or ``first``.

    Raises
    ------
    AssertionError
        If the solver fails on a case. The message shows the shrunk input. Also if no case could
        be judged.
    TypeError
        If ``solver`` is not callable, or a keyword is not an option.
    ValueError
        If ``cases`` or an option has no valid value.

    Examples
    --------
    >>> import hitset
    >>> assert_correct(hitset.solve, cases=10, max_vertices=8)
    """
    __tracebackhide__ = True
    report = find_failures(
        solver, seed=seed, seconds=inf, cases=cases, first=True, empty_edges=empty_edges, **options
    )
    if report.failures:
        raise AssertionError(f"{report.failures[0]}\n{report}")
    if not report.passed:
        raise AssertionError(str(report))


def assert_solves(
    solver: Solver,
    edges: HypergraphLike,
    *,
    problem: str = HITTING_SET,
    vertices: int = 0,
    costs: Any = None,
) -> None:
    """Assert that a solver is right on one instance.

    Parameters
    ----------
    solver : callable
        The solver, as for :func:`find_failures`.
    edges : Hypergraph or iterable of iterables
        The instance. Unless all labels are positive integers, the vertices are numbered
        from 1 before the solver sees them.
    problem : str, optional
        ``"hitting-set"``, which is the default, ``"vertex-cover"`` or ``"dominating-set"``.
    vertices : int, optional
        The number of vertices of a graph, if that is more than the highest vertex in an
        edge.
    costs : mapping, optional
        The cost of each vertex. The solver gets them scaled to integers.

    Raises
    ------
    AssertionError
        If the answer is wrong, or the solver raises an exception or declines the instance.
    ValueError
        If the problem is unknown, an edge of a graph does not have two different vertices,
        or the optimum is too hard to prove. Also if an isolated vertex must be dominated,
        but the solver does not take the number of vertices.

    Examples
    --------
    >>> assert_solves(lambda edges: [2], [{1, 2}, {2, 3}])
    """
    __tracebackhide__ = True
    require_known(problem)
    asked = Problem(edges, costs)
    case = Case.of(with_costs(asked.hypergraph, asked.costs))
    adapter = Function(solver, True, Expectations(problem, costs=case.costs is not None))
    case = case._replace(vertices=max(vertices, case.vertices), problem=problem)
    if problem != HITTING_SET and any(len(edge) != 2 for edge in case.edges):
        raise ValueError("every edge of a graph must have two different vertices")
    if not adapter.can_express(case):
        raise ValueError("a vertex has no edge, so the solver must take their number first")
    finding = examine(adapter, case, inf)
    if finding.fault:
        raise AssertionError(str(Group(finding).failure(adapter)))
    if finding.is_declined:
        raise AssertionError("the solver has declined the instance")
    if isinstance(finding.case, Case) and finding.case.truth and not finding.case.truth.proved:
        raise ValueError("the answer hits every edge, but the optimum is too hard to prove here")
