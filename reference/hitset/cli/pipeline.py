"""The one path of every command that solves: read the file, solve the problem, print the answer."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Hashable, Sequence
from typing import NamedTuple

from hitset.api import solve_with
from hitset.cli import answer, common, jit, terms
from hitset.cli.problems import Posed
from hitset.cli.progress import search_progress
from hitset.cli.stopping import stoppable
from hitset.formats.account import ReadingAccount
from hitset.problem import Problem
from hitset.search.limits import Stopped
from hitset.search.result import Result
from hitset.search.settings import Settings


class FinishedRun(NamedTuple):
    result: Result
    problem: Problem
    settings: Settings
    account: ReadingAccount
    #: The order in which to print labels.
    labels: Sequence[Hashable]
    #: Why the certificate could not be written, if it could not.
    failure: OSError | None = None


def run(
    arguments: argparse.Namespace,
    solve: Callable[[float | None], FinishedRun],
    prints: bool = True,
    write_files: Callable[[FinishedRun], None] | None = None,
) -> int:
    """``solve`` gets the time limit, unless an alarm keeps that."""
    if arguments.certificate == "-":
        raise common.UsageError("--certificate needs the name of a file")
    jit.tune(arguments.preset)
    solved = None
    try:
        with stoppable(arguments.time_limit) as time_limit:
            solved = solve(time_limit)
    except Stopped as stop:
        if solved is None:
            return answer.stopped_reading(stop)
    assert solved is not None
    try:
        if prints:
            answer.print_result(solved.result, solved.labels, solved.account, arguments.json)
    finally:  # the files must be written even if standard output cannot be
        if write_files:
            write_files(solved)
    loss = "; no certificate was written" if arguments.certificate else ""
    advice = answer.advice(arguments, solved.problem)
    code = answer.exit_code(solved.result, solved.account, loss, advice, solved.problem)
    if solved.failure:
        raise solved.failure
    return code


def search(
    arguments: argparse.Namespace,
    posed: Posed,
    time_limit: float | None,
    base: Callable[[Problem], Settings | None] = lambda problem: None,
) -> FinishedRun:
    """Solve the problem as the options say, and show the progress."""
    problem = terms.problem_of(arguments, posed.hypergraph)
    settings = answer.chosen_settings(
        arguments, time_limit, base(problem), problem.costs is not None
    )
    if problem.costs is not None:
        jit.tune("extended")
    failure = _unwritable(arguments.certificate)
    certificate = None if failure else arguments.certificate
    with search_progress(problem, answer.advice(arguments, problem)) as progress:
        try:
            result = solve_with(problem, settings, certificate, progress)
        except OSError as error:
            if not hasattr(error, "result"):
                raise
            result, failure = error.result, error
    return FinishedRun(result, problem, settings, posed.account, posed.hypergraph.labels, failure)


def _unwritable(certificate: str | None) -> OSError | None:
    """Say so at once, so that a user who needs the certificate can stop a long search."""
    if certificate is not None:
        from hitset.formats.text.output import check_writable

        try:
            check_writable(certificate)
        except OSError as error:
            common.tell("the certificate cannot be written, so the search goes on without one")
            return error
    return None
