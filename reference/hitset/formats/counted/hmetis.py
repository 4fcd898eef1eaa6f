"""hMETIS: ``EDGES VERTICES [WEIGHTS]``, then one edge a line, counted from 1.

With WEIGHTS 1 or 11, each edge begins with its weight, which a hitting set ignores. With
10 or 11, the edges are followed by the vertices' weights, one a line. Those are their costs.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import log2

from hitset.formats.counted.evidence import Fit, Numbers
from hitset.formats.options import Options
from hitset.formats.reading import EDGES, Reading, WrittenCosts

HEADER = "EDGES VERTICES [WEIGHTS]"
_WEIGHTS = (0, 1, 10, 11)


def fits(numbers: Numbers, options: Options) -> Iterator[Fit]:
    edge_count, vertex_count, weights = [*numbers.header, 0, 0, 0][:3]
    if len(numbers.header) not in (2, 3) or weights not in _WEIGHTS:
        return
    fit, rows, lines = (
        Fit(numbers, ways=4 - len(numbers.header)),
        numbers.rows[1:],
        numbers.lines[1:],
    )
    if len(numbers.header) == 3:
        fit.holds(weights)
    end = len(rows)
    if weights >= 10:  # the weights are the lines of one number after the last edge
        last = next((at for at in range(end, 0, -1) if len(rows[at - 1]) > 1), 0)
        end = min(end, edge_count) if last <= edge_count else max(last, end - vertex_count)
        alone = sum(len(row) == 1 for row in rows[:end])
        fit.bits += min(len(rows) - end, end) * log2((end + 2) / (alone + 1)) / 2
        if end == edge_count and len(rows) - end != vertex_count:
            cause = f"{vertex_count} weights of vertices promised, {len(rows) - end} found"
            fit.fault(numbers.lines[-1], cause, 2)
    fit.count(edge_count, end, "edges", lines[:end])
    edges = rows[:end]
    if weights % 10 and not fit.is_hopeless():
        edges = [row[1:] for row in edges]
        for line, edge in zip(lines, edges):
            if not edge and not fit.is_hopeless():
                fit.fault(line, "expected vertices after the edge's weight")
    reading = Reading(edges, None, lines, fit.members(vertex_count, edges, lines, 1), EDGES)
    reading.left_out += ["the weights of the edges"] * (weights % 10)
    if weights >= 10:
        costs = {vertex: row[0] for vertex, row in enumerate(rows[end:], 1)}
        reading.member_costs = WrittenCosts(costs, "the weights of the vertices")
    yield fit.read_as(reading)
