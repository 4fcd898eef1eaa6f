"""PACE 2025 hitting set: ``p hs VERTICES EDGES``, then one edge a line, counted from 1."""

from __future__ import annotations

from collections.abc import Iterator

from hitset.formats.options import Options
from hitset.formats.reading import EDGES, Reading
from hitset.formats.signed.dimacs import add_other_lines, without_cost_lines
from hitset.formats.source import Source
from hitset.formats.text.labels import refuse_empty_edges
from hitset.formats.text.numbers import check_vertices, header, number_rows, promised
from hitset.hypergraph import Hypergraph, vertex_numbers

names = vertex_numbers


def parse(source: Source, options: Options) -> Reading:
    start, vertex_count, edge_count = header(source, "p hs VERTICES EDGES")
    declared, edges = range(1, vertex_count + 1), []
    rows = number_rows(without_cost_lines(source), start)
    for line, row in promised(source, rows, start, edge_count):
        if min(row) < 1 or max(row) > vertex_count:
            check_vertices(source, line, row, declared)
        edges.append(row)
    reading = Reading(edges, universe=declared, kind=EDGES)
    add_other_lines(source, reading, declared)
    return reading


def render(hypergraph: Hypergraph) -> Iterator[str]:
    numbers = names(hypergraph)
    refuse_empty_edges(hypergraph, "pace")
    words = [str(name) for name in numbers]
    yield f"p hs {max(numbers, default=0)} {len(hypergraph.rows)}\n"
    for row in hypergraph.rows:
        yield " ".join([words[vertex] for vertex in row]) + "\n"
