"""Find a minimum hitting set, or the cheapest. Prints its size, then one vertex a line."""

from __future__ import annotations

import argparse
import os
from functools import partial

from hitset.api import lower_bounds
from hitset.cli import answer, common, pipeline, problems, terms
from hitset.problem import Problem
from hitset.search.settings import Settings


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_instance_arguments(parser)
    terms.add_arguments(parser)
    answer.add_search_arguments(parser)
    answer.add_certificate_argument(parser)
    group = parser.add_argument_group("in place of findminhs")
    group.add_argument("--settings", metavar="PATH", help="read a settings file of findminhs")
    group.add_argument("--solution", metavar="PATH", help="write the vertices as a JSON list")
    group.add_argument("--report", metavar="PATH", help="write statistics as a report of findminhs")


def run(arguments: argparse.Namespace) -> int:
    if arguments.settings is not None and arguments.preset:
        raise common.UsageError("give --settings or --preset, not both")
    outputs = [arguments.solution, arguments.report]
    inputs = [arguments.file, arguments.settings, arguments.costs]
    common.check_files(inputs, outputs, arguments.certificate)

    def solve(time_limit: float | None) -> pipeline.FinishedRun:
        posed = problems.read(arguments)
        base = partial(_read_settings, arguments, posed.account.declared)
        return pipeline.search(arguments, posed, time_limit, base)

    return pipeline.run(arguments, solve, "-" not in outputs, partial(_write_files, arguments))


def _read_settings(
    arguments: argparse.Namespace, declared: range, problem: Problem
) -> Settings | None:
    if (arguments.settings or arguments.report) and not problem.is_plain():
        raise common.UsageError(
            "--settings and --report are those of findminhs, which has no costs, and no required "
            "or forbidden vertices; --json has the statistics"
        )
    if arguments.settings is None:
        return None
    from hitset.cli.findminhs import parse_settings
    from hitset.formats.source import open_text

    return parse_settings(open_text(arguments.settings), problem.hypergraph, declared)


def _write_files(arguments: argparse.Namespace, solved: pipeline.FinishedRun) -> None:
    result, settings, hypergraph = solved.result, solved.settings, solved.problem.hypergraph
    chosen = answer.in_order(result, hypergraph.labels)
    if arguments.solution is not None and chosen is not None:
        common.write_json(arguments.solution, chosen)
    if arguments.report is not None:
        from dataclasses import asdict

        from hitset.cli.findminhs import report

        # A run that is out of time must end now, and an infeasible one has no bounds.
        has_bounds = chosen is not None and result.stopped_by not in ("time_limit", "signal")
        bounds = None
        if has_bounds:
            bounds = asdict(lower_bounds(hypergraph, local_search=settings.local_search))
        name = os.path.basename(arguments.file)
        common.write_json(arguments.report, report(name, settings, result, bounds))
