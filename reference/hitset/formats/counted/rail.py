"""OR-Library's ``rail`` files: ``ROWS COLUMNS``, then each column's cost, count and rows.

A row is an edge and a column is a vertex, both counted from 1. Line breaks mean nothing.
"""

from __future__ import annotations

from collections.abc import Iterator

from hitset.formats.counted.evidence import Fit, Numbers
from hitset.formats.counted.lists import two_counts, walks
from hitset.formats.options import Options
from hitset.formats.reading import COVER, Reading, WrittenCosts

HEADER = "ROWS COLUMNS"


def fits(numbers: Numbers, options: Options) -> Iterator[Fit]:
    counts = two_counts(numbers, options)
    for fit, (columns, lines, costs) in walks(numbers, lead=1) if counts else ():
        fit.count(counts[1], len(columns), "columns", lines)
        rows = fit.members(counts[0], columns, lines, first=1)
        fit.covers_all(rows, columns)
        reading = Reading(columns, None, lines, rows, COVER)
        reading.set_costs = WrittenCosts(
            dict(enumerate(costs, 1)), "the first number of each column"
        )
        yield fit.read_as(reading)
