"""PACE 2025 dominating set: ``p ds VERTICES EDGES``, then a graph's edges, counted from 1.

Edge ``i`` of the hypergraph is vertex ``i`` with its neighbours.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence

from hitset.formats.errors import FormatError
from hitset.formats.options import Options
from hitset.formats.reading import EDGES, Reading
from hitset.formats.signed.dimacs import graph_of_kind
from hitset.formats.source import Source
from hitset.formats.text.numbers import limit_unlisted, word_rows
from hitset.hypergraph import Hypergraph


def parse(source: Source, options: Options) -> Reading:
    graph, declared = graph_of_kind(source, "ds")
    isolated = declared.stop - 1 - len(graph.labels())
    limit_unlisted(source, next(word_rows(source))[0], isolated, "vertices without an edge")
    closed: dict[Hashable, list[Hashable]] = {vertex: [vertex] for vertex in declared}
    for u, v in graph.sets:
        closed[u].append(v)
        closed[v].append(u)
    reading = Reading(list(closed.values()), universe=declared, kind=EDGES)
    reading.member_costs = graph.member_costs
    return reading


def names(hypergraph: Hypergraph) -> Sequence[int]:
    return range(1, len(hypergraph.labels) + 1)


def render(hypergraph: Hypergraph) -> Iterator[str]:
    numbers = names(hypergraph)
    rows = hypergraph.rows
    arcs = {(u, v) for u, row in enumerate(rows) for v in row}
    is_closed = len(rows) == len(numbers) and all((v, v) in arcs for v in range(len(rows)))
    if not is_closed or any((v, u) not in arcs for u, v in arcs):
        raise FormatError(
            "the format ds cannot hold this instance: "
            "its edges are not the closed neighbourhoods of a graph, vertex by vertex"
        )
    yield f"p ds {len(rows)} {(len(arcs) - len(rows)) // 2}\n"
    for u, row in enumerate(rows):
        yield "".join([f"{numbers[u]} {numbers[v]}\n" for v in row if u < v])
