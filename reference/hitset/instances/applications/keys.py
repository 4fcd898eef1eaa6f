"""Unique column combinations (§4.1), or keys: sets of columns on which no two rows agree.

The difference set of two rows holds the columns in which they differ. Any one of those
columns tells the two apart, so the keys are the hitting sets of all difference sets.

Cells are compared with ``==``. Equal rows count once, since no key could tell them apart.
An empty cell (``""``, ``None``, NaN or pandas's NA) equals every other empty cell, unless
``distinct_empties`` makes it differ from everything, as NULL does under SQL's UNIQUE.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import replace
from time import perf_counter
from typing import Any

from hitset.costs import Cost
from hitset.hypergraph import Hypergraph, from_sets
from hitset.instances.applications.settings import application_settings
from hitset.instances.applications.table import CodedRows, by_size, minimal
from hitset.loop.solver import Solver
from hitset.problem import Problem
from hitset.search.limits import Stopped
from hitset.search.result import Result
from hitset.search.settings import Settings
from hitset.search.statistics import Statistics

_PAIRS_PER_ROUND = 2000


def smallest_key(
    rows: Iterable[Any],
    columns: Iterable[Hashable] | None = None,
    *,
    distinct_empties: bool = False,
    costs: Any = None,
    require: Iterable[Hashable] = (),
    forbid: Iterable[Hashable] = (),
    **settings: Any,
) -> Result:
    """Find the fewest columns that tell all distinct rows of a table apart.

    Parameters
    ----------
    rows : iterable of sequences, iterable of mappings, or frame
        The table. A row may be a mapping such as ``csv.DictReader`` yields. Cells are
        compared with ``==``, and equal rows count once.
    columns : iterable, optional
        For sequences, the names of the columns, which otherwise count from 0. Mappings and
        frames have their own names, and this selects some of them.
    distinct_empties : bool, optional
        Let an empty cell differ from every other cell, as NULL does in SQL under UNIQUE. By
        default all empty cells are equal.
    costs : mapping, optional
        The cost of each column, as for :func:`hitset.solve`. The answer is then the cheapest key.
    require : iterable, optional
        Columns that the answer must have.
    forbid : iterable, optional
        Columns that the answer must not have.
    **settings
        Any field of :class:`hitset.Settings`, such as ``time_limit=10``, and either
        ``preset`` or ``settings``, as for :func:`hitset.solve`. The default preset is
        ``extended``.

    Returns
    -------
    Result
        Its ``hitting_set`` holds the columns of the key. The search runs in rounds. The
        time limit spans all of them, but the branch limit and the statistics apply to one.
        The status is ``infeasible`` if two rows differ only in forbidden columns.

    Raises
    ------
    ValueError
        If the rows do not all have the same columns, two columns have the same name, a
        required or forbidden column does not exist, or a cost or a setting has no valid value.
    TypeError
        If a row is a string, a cell is not hashable, or a keyword is not a setting.
    KeyError
        If ``columns`` has a name that a mapping or the frame lacks.

    Examples
    --------
    >>> rows = [("Ada", "Bern", 36), ("Ada", "Graz", 41), ("Bo", "Bern", 29)]
    >>> smallest_key(rows, ["name", "city", "age"]).hitting_set
    frozenset({'age'})

    References
    ----------
    The paper, §4.1.
    """
    table = CodedRows(rows, columns, distinct_empties)
    chosen = application_settings(has_costs=costs is not None, **settings)
    return find_key(table, chosen, Problem(from_sets([table.columns]), costs, require, forbid))


def find_key(table: CodedRows, settings: Settings, terms: Problem | None = None) -> Result:
    """Solve for the difference sets seen so far, add some that the answer misses, and repeat.

    Each round's optimum is a lower bound, so the first answer that is a key is a cheapest
    key. Checking an answer takes time linear in the number of rows, whereas comparing all
    pairs would be quadratic. The time limit spans all rounds. The branch limit and the
    statistics are those of one round. ``terms`` has the costs and the two lists for all columns.
    """
    start, terms = perf_counter(), terms or Problem([])
    required, forbidden = terms.required_labels, terms.forbidden_labels
    for name in (*required, *forbidden):
        if name not in table.columns:
            raise ValueError(f"the table has no column {name!r}")
    allowed = [name for name in table.columns if name not in forbidden]
    if forbidden and any(table.clashes(allowed)):
        return Result("infeasible", None, None, Statistics())
    solver = Solver((), replace(settings, initial_solution=None), costs=terms.costs)
    result = Result("feasible", frozenset(required), 0, Statistics())
    lower_bound: Cost = 0
    try:
        while True:
            left = settings.time_limit and max(0, start + settings.time_limit - perf_counter())
            result = solver.solve(
                require=required,
                forbid=forbidden,
                time_limit=left,
                initial_solution=settings.initial_solution,
            )
            lower_bound = max(lower_bound, result.lower_bound or 0)
            missed = set(table.clashes(result.hitting_set or ()))
            if not missed:
                return replace(result, lower_bound=lower_bound)
            if result.stopped_by not in (None, "stop_at"):
                raise Stopped(result.stopped_by)
            # Prefer small difference sets, since they restrict the key the most.
            for edge in table.hypergraph(minimal(by_size(missed)[:_PAIRS_PER_ROUND])).edges:
                solver.add(edge)
    except Stopped as stop:
        allowed.sort(key=lambda name: terms.cost_of_labels([name]))
        key = _completed(table, result.hitting_set or (), allowed)
        cost = terms.cost_of_labels(key)
        return Result("feasible", key, lower_bound, result.statistics, str(stop), cost=cost)


def difference_sets(
    rows: Iterable[Any],
    columns: Iterable[Hashable] | None = None,
    *,
    distinct_empties: bool = False,
) -> Hypergraph:
    """Build the hypergraph whose hitting sets are the keys of a table.

    The difference set of two rows holds the columns in which they differ. All pairs of rows
    are compared, which takes quadratic time.

    Parameters
    ----------
    rows : iterable of sequences, iterable of mappings, or frame
        The table. A row may be a mapping such as ``csv.DictReader`` yields. Cells are
        compared with ``==``, and equal rows count once.
    columns : iterable, optional
        For sequences, the names of the columns, which otherwise count from 0. Mappings and
        frames have their own names, and this selects some of them.
    distinct_empties : bool, optional
        Let an empty cell differ from every other cell, as NULL does in SQL under UNIQUE. By
        default all empty cells are equal.

    Returns
    -------
    Hypergraph
        The minimal difference sets, which are the paper's instance.

    Raises
    ------
    ValueError
        If the rows do not all have the same columns, or two columns have the same name.
    TypeError
        If a row is a string, or a cell is not hashable.
    KeyError
        If ``columns`` has a name that a mapping or the frame lacks.

    Examples
    --------
    >>> difference_sets([(1, 1, 1), (1, 2, 2), (2, 2, 1), (1, 2, 3)]).rows
    ((2,), (0, 1))

    References
    ----------
    The paper, §4.1.
    """
    return CodedRows(rows, columns, distinct_empties).difference_sets()


def _completed(
    table: CodedRows, columns: Iterable[Hashable], allowed: list[Hashable]
) -> frozenset[Hashable]:
    """Extend some columns to a key quickly, for a search that was stopped.

    In each of two passes, the first allowed column that helps is added for every pair of rows
    that is found to agree. If that does not give a key, all allowed columns are taken.
    """
    key, bit = set(columns), {name: 1 << place for place, name in enumerate(table.columns)}
    for _ in range(2):
        mask, missed = sum([bit[name] for name in key]), set(table.clashes(key))
        if not missed:
            return frozenset(key)
        for difference in by_size(missed):
            if not difference & mask:
                name = next(name for name in allowed if bit[name] & difference)
                key.add(name)
                mask |= bit[name]
    return frozenset(allowed if any(table.clashes(key)) else key)
