"""Find the smallest key of a CSV table: a unique column combination.

Prints its size, then one column a line. Cells are compared as text, and equal rows
count once.
"""

from __future__ import annotations

import argparse
from functools import partial

from hitset.cli import answer, application, common, pipeline, problems, terms
from hitset.formats.source import open_text
from hitset.hypergraph import from_sets
from hitset.instances.applications.keys import find_key
from hitset.problem import ForbiddenError


def configure(parser: argparse.ArgumentParser) -> None:
    application.configure(parser, "ucc", "the table", "column")
    problems.add_table_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    return application.run(arguments, "ucc", partial(_solve, arguments))


def _solve(arguments: argparse.Namespace, time_limit: float | None) -> pipeline.FinishedRun:
    table, account = problems.table_of(open_text(arguments.file, arguments.encoding), arguments)
    common.tell_account(account)
    asked = terms.problem_of(arguments, from_sets([table.columns]))
    settings = answer.chosen_settings(arguments, time_limit, has_costs=asked.costs is not None)
    try:
        result = find_key(table, settings, asked)
    except ValueError as error:
        raise common.UsageError(str(error)) from None
    if result.hitting_set is None:
        allowed = set(table.columns).difference(asked.forbidden_labels)
        differing = table.hypergraph([next(table.clashes(allowed))]).labels
        raise ForbiddenError(0, differing, "two rows differ only in columns that are")
    return pipeline.FinishedRun(result, asked, settings, account, table.columns)
