"""OR-Library set cover: ``ROWS COLUMNS``, the costs, then each row's count and columns.

A row is an edge and a column is a vertex, counted from 1. Line breaks mean nothing.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from hitset.formats.counted.evidence import Fit, Numbers
from hitset.formats.counted.lists import two_counts, walks
from hitset.formats.options import Options
from hitset.formats.reading import EDGES, Reading, WrittenCosts
from hitset.formats.text.labels import close_numbers
from hitset.formats.text.numbers import wrapped
from hitset.hypergraph import Hypergraph, costs_by_index

HEADER = "ROWS COLUMNS"


def fits(numbers: Numbers, options: Options) -> Iterator[Fit]:
    counts = two_counts(numbers, options)
    for row_count, column_count in dict.fromkeys([counts, counts[::-1]]) if counts else ():
        for fit, (rows, lines, _) in walks(numbers, before=column_count, ways=4):
            fit.count(row_count, len(rows), "rows", lines)
            declared = fit.members(column_count, rows, lines, first=1)
            if row_count != counts[0]:
                if fit.faults:
                    continue
                cause = f"this file has {column_count} costs and {row_count} rows"
                fit.fault(
                    numbers.lines[0], f"the rows come first, but {cause}; swap the two counts"
                )
            reading = Reading(rows, None, lines, declared, EDGES)
            if not fit.faults:
                costs = dict(zip(declared, numbers.flat[2 : 2 + column_count]))
                reading.member_costs = WrittenCosts(costs, "the numbers below the counts")
                fit.covers_all(range(row_count), [[at] for at, row in enumerate(rows) if row])
            yield fit.read_as(reading)


def names(hypergraph: Hypergraph) -> Sequence[int]:
    return close_numbers(hypergraph, 1)


def render(hypergraph: Hypergraph) -> Iterator[str]:
    numbers = names(hypergraph)
    columns = max(numbers, default=0)
    yield f"{len(hypergraph.rows)} {columns}\n"
    costs = dict(zip(numbers, costs_by_index(hypergraph)))
    yield from wrapped([str(costs.get(column, 1)) for column in range(1, columns + 1)])
    for row in hypergraph.rows:
        yield f"{len(row)}\n"
        yield from wrapped([str(numbers[vertex]) for vertex in row])
