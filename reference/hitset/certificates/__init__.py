"""Proofs of optimality: a recorder that listens to the search, and a checker."""

from __future__ import annotations

import os
from collections.abc import Hashable, Iterable
from typing import Any

from hitset.certificates.checker import Rejected, check
from hitset.certificates.terms import check_equal_costs, terms_of
from hitset.costs import Cost
from hitset.hypergraph import HypergraphLike, numbered_edges
from hitset.problem import Problem

__all__ = ["Rejected", "verify"]


def verify(
    edges: HypergraphLike,
    solution: Iterable[Hashable],
    certificate: str | os.PathLike[str],
    *,
    costs: Any = None,
    require: Iterable[Hashable] = (),
    forbid: Iterable[Hashable] = (),
) -> None:
    """Check that a solution is a cheapest hitting set, by following a certificate.

    Nothing is searched. The function returns if the solution hits every edge and the
    certificate proves that no cheaper one exists.

    Parameters
    ----------
    edges : Hypergraph or iterable of iterables
        The edges. Any hashable may be a vertex.
    solution : iterable
        The vertices of the hitting set. It may come from any solver.
    certificate : path
        The file that ``solve(edges, certificate=path)`` wrote. It may be compressed with
        gzip.
    costs : mapping, optional
        The costs that the run had, as for :func:`hitset.solve`.
    require : iterable, optional
        Vertices that the answer must have.
    forbid : iterable, optional
        Vertices that the answer must not have.

    Raises
    ------
    Rejected
        If the solution misses an edge or a required vertex, has a forbidden one, or is not
        proved cheapest by the certificate.
    ValueError
        If the costs or the two lists are not valid, as for :func:`hitset.solve`.
    OSError
        If the file cannot be opened.

    Examples
    --------
    >>> import hitset, tempfile
    >>> edges = [{1, 2}, {2, 3}, {1, 3}]
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     result = hitset.solve(edges, certificate=f"{folder}/proof")
    ...     verify(edges, result.hitting_set, f"{folder}/proof")
    """
    check_solution(Problem(edges, costs, require, forbid), set(solution), certificate)


def check_solution(
    problem: Problem,
    chosen: set[Hashable],
    certificate: str | os.PathLike[str],
    equal_cost: Cost | None = None,
) -> None:
    """``equal_cost`` is that of each vertex, if a reader has dropped the costs for being equal."""
    fault = problem.fault(chosen)
    if fault:
        raise Rejected(fault)
    cost = problem.cost_of_labels(chosen.difference(problem.required_labels))
    asked = numbered_edges(problem.hypergraph), cost, os.fspath(certificate), terms_of(problem)
    if equal_cost and problem.costs is None:
        check_equal_costs(*asked, equal_cost)
    else:
        check(*asked)
