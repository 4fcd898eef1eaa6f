"""Check a solution from any solver: that it hits every edge, and that it is minimum.

With --problem, it checks the answer of another command on that command's file.
"""

from __future__ import annotations

import argparse
from collections.abc import Hashable
from contextlib import suppress

from hitset import certificates
from hitset.cli import answer, common, jit, problems, terms
from hitset.cli.common import Exit, NoSolution, UsageError, tell
from hitset.cli.problems import KINDS, Posed
from hitset.cli.progress import search_progress
from hitset.cli.stopping import stoppable
from hitset.costs import Cost, spelled
from hitset.formats import FormatError
from hitset.formats.catalogue import GRAPH, HITTING_SET, SET_COVER, formats_for
from hitset.formats.solution import parse_solution
from hitset.formats.source import Source, open_text
from hitset.formats.text import Text
from hitset.problem import Problem
from hitset.run import run as run_search
from hitset.search.limits import Stopped
from hitset.search.settings import choose_settings

#: An answer that is wrong may be that of one of these. The other problems are slow to build.
_LIKELY = ("set-cover", "vertex-cover", "dominating-set")


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_file_arguments(parser, "the instance")
    common.add_format_arguments(parser, HITTING_SET, SET_COVER, GRAPH)
    terms.add_arguments(parser)
    parser.add_argument(
        "solution", metavar="SOLUTION", help="its size, then one vertex a line; or a JSON list"
    )
    parser.add_argument(
        "--problem", choices=list(KINDS), help="what it is a solution of; default: hitting-set"
    )
    parser.add_argument(
        "--certificate", metavar="PATH", help="check this proof of optimality instead of solving"
    )
    parser.add_argument(
        "--time-limit", type=common.seconds, metavar="S", help="give up after S seconds"
    )
    problems.add_cover_arguments(parser)
    problems.add_loop_argument(parser)
    problems.add_table_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    common.check_files([arguments.file, arguments.solution, arguments.costs, arguments.universe])
    jit.tune("extended" if arguments.certificate is None else None)
    try:
        with stoppable(arguments.time_limit) as time_limit:
            is_right, verdict = _judge(arguments, time_limit)
    except Stopped:
        tell("stopped before it was known whether the solution is minimum")
        return Exit.STOPPED
    print(f"{'correct' if is_right else 'wrong'}: {verdict}")
    return Exit.DONE if is_right else Exit.CHECK_FAILED


def _judge(arguments: argparse.Namespace, time_limit: float | None) -> tuple[bool, str]:
    kind = KINDS[arguments.problem or "hitting-set"]
    text = open_text(arguments.file, arguments.encoding)
    # solve prints UTF-8, whatever the instance's encoding is.
    solution = Source(open_text(arguments.solution, fallback=arguments.encoding))
    try:
        posed = _posed(text, arguments, kind)
    except (FormatError, UsageError) as error:
        raise UsageError(f"{error}{_other_problem(text, solution, arguments)}") from None
    common.tell_account(posed.account)
    problem = terms.problem_of(arguments, posed.hypergraph)
    size, chosen = parse_solution(solution, [*problem.hypergraph.labels, *problem.required_labels])
    common.tell_notes(solution.encoding_notes(chosen))
    edge = problem.unhittable_edge()
    if edge is not None:
        answer.refuse_infeasible(problem, edge, posed.account)
    if fault := _invalid(problem, posed, size, chosen):
        return False, fault + _other_problem(text, solution, arguments)
    if arguments.certificate is None:
        fault = _beaten(problem, chosen, time_limit, kind)
    else:
        fault = _unproved(problem, chosen, arguments.certificate, posed.account.equal_cost)
    return not fault, fault or f"a minimum {kind.answer} of {_measure(problem, chosen)}"


def _posed(text: Text, arguments: argparse.Namespace, kind: problems.Kind) -> Posed:
    if arguments.format not in (None, *formats_for(kind.goal or "")):
        raise UsageError(f"the format {arguments.format} does not apply to a {kind.answer}")
    return kind.pose(text, arguments)


def _other_problem(text: Text, solution: Text, arguments: argparse.Namespace) -> str:
    """Offer each problem of which this is a solution, if the user has named none."""
    offers = ""
    for name in _LIKELY if arguments.problem is None else ():
        with suppress(FormatError, UsageError, NoSolution):
            posed = _posed(text, arguments, KINDS[name])
            size, chosen = parse_solution(solution, posed.hypergraph.labels)
            if not _invalid(Problem(posed.hypergraph), posed, size, chosen):
                offers += f"; it is a {KINDS[name].answer}, which --problem {name} checks"
    return offers


def _invalid(problem: Problem, posed: Posed, size: int, chosen: list[Hashable]) -> str | None:
    noun, nouns = ("vertex", "vertices") if posed.elements is None else ("set", "sets")
    if size != len(chosen):
        return f"the solution claims size {size} but lists {len(chosen)} {nouns}"
    labels, seen = problem.hypergraph.labels, set()
    known = {*labels, *problem.required_labels}
    for label in chosen:
        if label not in known and not problem.is_free(label):
            return f"{noun} {label!r} " + (
                "is in no edge" if noun == "vertex" else "covers nothing"
            )
        if label in seen:
            return f"{noun} {label!r} is listed twice"
        seen.add(label)
    for element, row in zip(posed.elements or (), problem.hypergraph.rows):
        if seen.isdisjoint(labels[vertex] for vertex in row):
            return f"the element {element!r} is not covered"
    return problem.fault(seen)


def _unproved(
    problem: Problem, chosen: list[Hashable], certificate: str, equal_cost: Cost | None
) -> str | None:
    try:
        certificates.check_solution(problem, set(chosen), certificate, equal_cost)
    except certificates.Rejected as error:
        return f"{_measure(problem, chosen)} is not proved minimum: {error}"
    return None


def _beaten(
    problem: Problem, chosen: list[Hashable], time_limit: float | None, kind: problems.Kind
) -> str | None:
    """Search for a cheaper solution, and stop at the first one, which is enough to refute."""
    cost = problem.cost_of_labels(chosen)
    settings = choose_settings(
        preset="extended",
        initial_solution=chosen,
        stop_at=cost - problem.unit if cost >= problem.unit else None,
        time_limit=time_limit,
    )
    with search_progress(problem) as progress:
        result = run_search(problem, settings, progress)
    best = answer.in_order(result, problem.hypergraph.labels) or []
    if problem.cost_of_labels(best) < cost:
        price = "" if problem.costs is None else f" at {_measure(problem, best)}"
        enough = "vertices hit every edge" if kind.goal == HITTING_SET else f"make a {kind.answer}"
        return f"not minimum: {len(best)} {enough}{price}: {_listed(best)}"
    if result.stopped_by:
        raise Stopped(result.stopped_by)
    return None


def _measure(problem: Problem, chosen: list[Hashable]) -> str:
    noun = "size" if problem.costs is None else "cost"
    return f"{noun} {spelled(problem.cost_of_labels(chosen))}"


def _listed(labels: list[Hashable]) -> str:
    return " ".join(map(repr, labels))
