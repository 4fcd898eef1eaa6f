"""The problems that commands take. Each reads a user's file as an instance of hitting set."""

from __future__ import annotations

import argparse
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from hitset.cli import common
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import GRAPH, HITTING_SET, SET_COVER
from hitset.formats.reader import read_cover, read_graph, read_hypergraph
from hitset.formats.source import open_text
from hitset.formats.text import Text
from hitset.hypergraph import Hypergraph, from_labels, with_costs

if TYPE_CHECKING:
    from hitset.instances.applications.table import CodedRows


class Posed(NamedTuple):
    hypergraph: Hypergraph
    account: ReadingAccount
    #: What each edge stands for, if that has a name of its own.
    elements: Sequence[Hashable] | None = None


class Kind(NamedTuple):
    #: What an answer is called, and which formats the file may be in.
    answer: str
    goal: str | None
    pose: Callable[[Text, argparse.Namespace], Posed]


def read(arguments: argparse.Namespace, name: str = "hitting-set") -> Posed:
    """Read FILE, and say how it was read."""
    text = open_text(arguments.file, arguments.encoding)
    posed = KINDS[name].pose(text, arguments)
    common.tell_account(posed.account)
    return posed


def add_cover_arguments(parser: argparse.ArgumentParser) -> None:
    text = "the elements to cover; default: those that FILE declares, or all that are in a set"
    parser.add_argument("--universe", metavar="PATH", help=text)
    text = "leave out the elements that are in no set, and say how many they are"
    parser.add_argument("--drop-uncovered", action="store_true", help=text)


def add_loop_argument(parser: argparse.ArgumentParser) -> None:
    text = "ignore edges from a vertex to itself"
    parser.add_argument("--no-loops", action="store_true", help=text)


def add_table_arguments(parser: argparse.ArgumentParser) -> None:
    for option, text in (
        ("--no-header", "the first row is data; columns count from 1"),
        ("--keep-index", "keep a first column that has no name and only counts the rows"),
        ("--distinct-empties", "an empty cell differs from every other, like NULL in SQL's UNIQUE"),
    ):
        parser.add_argument(option, action="store_true", help=text)


def _hitting_set(text: Text, arguments: argparse.Namespace) -> Posed:
    return Posed(*read_hypergraph(text, common.file_options(arguments)))


def _set_cover(text: Text, arguments: argparse.Namespace) -> Posed:
    from hitset.instances.applications import covering_sets

    cover, account = read_cover(text, common.file_options(arguments))
    elements = set().union(*cover.sets.values())
    if arguments.universe is not None:
        from hitset.formats.universe import read_universe

        universe, notes = read_universe(
            open_text(arguments.universe, None, arguments.encoding), elements
        )
        cover = cover._replace(universe=universe)
        account.notes += notes
    uncovered = dict.fromkeys(cover.uncovered())
    if uncovered and not arguments.drop_uncovered:
        others = f", nor are {len(uncovered) - 1:,} more" * (len(uncovered) > 1)
        cause = f"the element {next(iter(uncovered))!r} is in no set{others}"
        raise common.NoSolution(
            f"no cover exists: {cause}; --drop-uncovered covers the rest", account
        )
    if uncovered:
        first = f"; the first is {next(iter(uncovered))!r}"
        account.notes.append(f"elements that are in no set are left out: {len(uncovered):,}{first}")
    if cover.universe is not None:
        elements.intersection_update(cover.universe)
    wanted = from_labels([list(elements)]).labels
    sets = {name: set(members) for name, members in cover.sets.items()}
    return Posed(with_costs(covering_sets(sets, wanted), cover.costs), account, wanted)


def _graph(text: Text, arguments: argparse.Namespace, reduction: str) -> Posed:
    from hitset.instances import applications

    graph, account = read_graph(text, common.file_options(arguments))
    alone = [*graph.alone, *(graph.isolated(text) if reduction == "closed_neighbourhoods" else ())]
    heeds_loops = reduction == "graph_edges" and not arguments.no_loops
    loops = sum(u == v for u, v in graph.pairs) if graph.is_matrix and heeds_loops else 0
    if loops:
        sign = f"the diagonal gives {loops} vertices a loop, which only that vertex covers"
        account.notes.append(f"{text.name}: {sign}; --no-loops ignores it")
    edges = [(u,) if u == v and not heeds_loops else (u, v) for u, v in graph.pairs]
    hypergraph = getattr(applications, reduction)([*zip(alone), *edges])
    return Posed(with_costs(hypergraph, graph.costs), account)


def table_of(text: Text, arguments: argparse.Namespace) -> tuple[CodedRows, ReadingAccount]:
    from hitset.formats.table import read_table
    from hitset.instances.applications.table import CodedRows

    options, has_header = common.file_options(arguments), not arguments.no_header
    columns, rows, account = read_table(
        text, options._replace(unit_costs=False), has_header, arguments.keep_index
    )
    table = CodedRows(rows, columns, arguments.distinct_empties)
    if table.duplicates:
        account.notes.append(
            f"{text.name}: rows that repeat an earlier one are left out: {table.duplicates}"
        )
    return table, account


def _key(text: Text, arguments: argparse.Namespace) -> Posed:
    from hitset.cli.progress import status_line

    table, account = table_of(text, arguments)
    with status_line() as show:
        differences = table.difference_sets(
            lambda done, total: show(f"{done:,} of {total:,} pairs of rows compared")
        )
    return Posed(differences, account)


#: By the names of their commands. That of the first is ``solve``.
KINDS = {
    "hitting-set": Kind("hitting set", HITTING_SET, _hitting_set),
    "set-cover": Kind("set cover", SET_COVER, _set_cover),
    "vertex-cover": Kind("vertex cover", GRAPH, partial(_graph, reduction="graph_edges")),
    "dominating-set": Kind(
        "dominating set", GRAPH, partial(_graph, reduction="closed_neighbourhoods")
    ),
    "cvd": Kind("cluster vertex deletion", GRAPH, partial(_graph, reduction="induced_paths")),
    "ucc": Kind("key", None, _key),
}
