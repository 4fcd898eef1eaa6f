"""The user's own instance as a case, to be tried and shrunk like any other."""

from __future__ import annotations

from hitset.costs import scaled
from hitset.formats.account import ReadingAccount
from hitset.formats.options import Options
from hitset.formats.reader import read_graph, read_hypergraph
from hitset.formats.signed.dimacs import without_cost_lines
from hitset.formats.source import Source
from hitset.formats.text import Text
from hitset.formats.text.numbers import header, number_rows
from hitset.hypergraph import from_sets, vertex_numbers
from hitset.oracle.judging.truth import find_truth
from hitset.programs.question import HITTING_SET, Case, reduced

_GENERATOR = "the given file"
_MOST_UNUSED = 10**6


def case_of(
    text: Text, format: str | None, problem: str, seconds: float
) -> tuple[Case, ReadingAccount]:
    """Read the file as a case, and search for its optimum for a limited time.

    A fault may depend on the order of the edges or on unused vertices. Both are therefore kept
    as they are if the file is in the solver's own format.
    """
    case, account = (_hypergraph if problem == HITTING_SET else _graph)(text, Options(format))
    case = case._replace(problem=problem, generator=_GENERATOR)
    return case._replace(truth=find_truth(reduced(case), None, seconds)), account


def _hypergraph(text: Text, options: Options) -> tuple[Case, ReadingAccount]:
    hypergraph, account = read_hypergraph(text, options)
    if account.format != "pace":
        return Case.of(hypergraph), account
    source = Source(text)
    start, vertices, _ = header(source, "p hs VERTICES EDGES")
    edges = [list(dict.fromkeys(row)) for _, row in number_rows(without_cost_lines(source), start)]
    return Case(vertices, edges, costs=Case.of(hypergraph).costs), account


def _graph(text: Text, options: Options) -> tuple[Case, ReadingAccount]:
    graph, account = read_graph(text, options)
    declared = graph.declared if graph.declared.stop <= _MOST_UNUSED else ()
    everything = from_sets([[*declared, *graph.alone], *graph.pairs])
    numbers = vertex_numbers(everything)
    if not declared:  # a gap in the labels is no vertex
        numbers = list(range(1, len(numbers) + 1))
    number = dict(zip(everything.labels, numbers))
    case = Case(max(numbers, default=0), [[number[u], number[v]] for u, v in graph.pairs])
    if graph.costs is not None:
        costs = scaled(graph.costs)[0]
        case = case._replace(costs={number[v]: costs[v] for v in costs if v in number})
    return case, account
