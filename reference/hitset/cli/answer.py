"""What every command that searches shares: its limits, and how it prints the result."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Hashable, Sequence
from dataclasses import asdict

from hitset.cli import common
from hitset.cli.common import Exit, tell
from hitset.costs import spelled
from hitset.formats.account import ReadingAccount
from hitset.formats.solution import render_solution
from hitset.hypergraph import Hypergraph, InfeasibleError
from hitset.labels import vertex_list
from hitset.problem import ForbiddenError, Problem
from hitset.run import settings_for
from hitset.search.limits import Stopped
from hitset.search.result import Result
from hitset.search.settings import PRESETS, Settings


def add_preset_argument(parser: argparse.ArgumentParser, default: str | None = None) -> None:
    parser.add_argument(
        "--preset",
        choices=list(PRESETS),
        default=default,
        help="the paper's algorithm, or that with extensions for hard instances; "
        f"default: {default or 'paper, or extended if there are costs'}",
    )


def add_search_arguments(parser: argparse.ArgumentParser, preset: str | None = None) -> None:
    add_preset_argument(parser, preset)
    parser.add_argument(
        "--time-limit", type=common.seconds, metavar="S", help="stop after S seconds"
    )
    parser.add_argument(
        "--branch-limit", type=common.count, metavar="N", help="stop after N branches"
    )
    parser.add_argument(
        "--stop-at",
        type=common.cost,
        metavar="K",
        help="stop at a solution of cost or size K or less",
    )
    parser.add_argument(
        "--json", action="store_true", help="print one JSON object, with statistics"
    )


def chosen_settings(
    arguments: argparse.Namespace,
    time_limit: float | None,
    base: Settings | None = None,
    has_costs: bool = False,
) -> Settings:
    """Return the preset, or else ``base``, with the limits from the command line applied."""
    limits = {"branch_limit": arguments.branch_limit, "stop_at": arguments.stop_at}
    given = {name: value for name, value in limits.items() if value is not None}
    try:
        return settings_for(has_costs, base, arguments.preset, time_limit=time_limit, **given)
    except ValueError as error:
        raise common.UsageError(str(error)) from None


def add_certificate_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--certificate", metavar="PATH", help="write a proof of optimality; .gz is compressed"
    )


def in_order(result: Result, labels: Sequence[Hashable]) -> list[Hashable] | None:
    """The hitting set in the order of the labels. Required vertices that are in no edge follow."""
    chosen = result.hitting_set
    if chosen is None:
        return None
    return [v for v in labels if v in chosen] + vertex_list(chosen.difference(labels), "")


def print_result(
    result: Result, labels: Sequence[Hashable], account: ReadingAccount, as_json: bool
) -> None:
    chosen = in_order(result, labels)
    if as_json:
        report = {
            "status": result.status,
            "size": result.size,
            "cost": result.cost,
            "hitting_set": chosen,
            "lower_bound": result.lower_bound,
            "stopped_by": result.stopped_by,
            "statistics": asdict(result.statistics),
            "reading": account.as_json(),
        }
        print(common.as_json(report))
    elif chosen is not None:
        sys.stdout.write(render_solution(chosen, labels))


def advice(arguments: argparse.Namespace, problem: Problem) -> str:
    """Return what to suggest if the run is slow or gets stopped.

    A preset is not suggested beside a settings file, because the two cannot be combined.
    """
    has_choice = arguments.preset != "extended" and getattr(arguments, "settings", None) is None
    return "try --preset extended" if has_choice and problem.costs is None else ""


def exit_code(
    result: Result,
    account: ReadingAccount,
    loss: str = "",
    advice: str = "",
    problem: Problem | None = None,
) -> int:
    """Return the exit code, and state any cost. After a stop, say what is unproved or unwritten."""
    if result.empty_edge is not None:
        refuse_infeasible(problem, result.empty_edge, account)
    cost, lower_bound = spelled(result.cost or 0), spelled(result.lower_bound or 0)
    has_costs = problem is not None and problem.costs is not None
    if result.stopped_by:
        measure = f"costs {cost}" if has_costs else f"has size {result.size}"
        tell(
            f"stopped ({_spoken(result.stopped_by)}): the solution {measure} "
            f"and is not proved minimum; the lower bound is {lower_bound}{loss}"
            + (f"; {advice}" if advice and result.stopped_by != "stop_at" else "")
        )
        return Exit.STOPPED
    if has_costs:
        tell(f"the minimum cost is {cost}")
    return Exit.DONE


def require_feasible(hypergraph: Hypergraph, account: ReadingAccount) -> None:
    if not all(hypergraph.rows):
        refuse_infeasible(None, hypergraph.rows.index(()), account)


def refuse_infeasible(problem: Problem | None, edge: int, account: ReadingAccount) -> None:
    if problem is None or not problem.hypergraph.rows[edge]:
        raise common.NoSolution(f"{InfeasibleError(edge)} ({account.hopeless})")
    raise ForbiddenError(
        edge, [problem.hypergraph.labels[v] for v in problem.hypergraph.rows[edge]]
    )


def stopped_reading(stop: Stopped) -> int:
    tell(f"stopped ({_spoken(str(stop))}) before the instance was read; no solution yet")
    return Exit.STOPPED


def _spoken(reason: str) -> str:
    return reason.replace("_", " ")
