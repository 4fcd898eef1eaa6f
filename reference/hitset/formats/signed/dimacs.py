"""Graphs with a header ``p KIND VERTICES EDGES``, as DIMACS and PACE have them.

Vertices count from 1. DIMACS begins an edge with ``e``, and gives a vertex a cost other than 1
with ``n``. Its ``x`` lines hold a generator's parameters, and after a ``d`` line its ``v`` lines
hold coordinates. Without that, benchmarks for weighted vertex cover write ``v`` for ``n``.
PACE has none of these lines, but we read ``n`` there too, as the oracle writes it.
"""

from __future__ import annotations

import re
from collections.abc import Hashable

from hitset.formats.options import Options
from hitset.formats.reading import PAIRS, Reading, WrittenCosts
from hitset.formats.signed.signatures import DIMACS_KINDS, GRAPH_KINDS, problem_line
from hitset.formats.source import Source
from hitset.formats.text import Text
from hitset.formats.text.numbers import check_vertices, header, is_number, number_rows, promised

_OTHER_LINE = r"(?mi)^[ \t]*([nvdx])[ \t](.*)"


def parse(source: Source, options: Options) -> Reading:
    kind = problem_line(source)[1] or ""
    return graph_of_kind(source, kind if kind in GRAPH_KINDS else "edge")[0]


def graph_of_kind(source: Text, kind: str) -> tuple[Reading, range]:
    start, vertex_count, edge_count = header(source, f"p {kind} VERTICES EDGES")
    declared, is_dimacs = range(1, vertex_count + 1), kind in DIMACS_KINDS
    if is_dimacs:
        edges = source.rewritten(re.sub(rf"{_OTHER_LINE}|^[ \t]*e[ \t]", "", source.content))
    else:
        edges = without_cost_lines(source)
    pairs, lines, has_weights = [], [], False
    for line, row in number_rows(edges, start):
        if len(row) != 2 and not (len(row) == 3 and is_dimacs):
            raise source.error(line, f"an edge of a graph has 2 vertices, not {len(row)}")
        has_weights |= len(row) == 3
        check_vertices(source, line, row[:2], declared)
        pairs.append((row[0], row[1]))
        lines.append(line)
    reading = Reading(pairs, universe=declared, kind=PAIRS)
    reading.left_out += ["the weights of the edges"] * has_weights
    if is_dimacs and pairs and edge_count == 2 * len(pairs):
        doubt = f"{edge_count} edges are promised and half as many follow; each may count twice"
        reading.doubt(start, doubt)
    elif not (is_dimacs and len(pairs) == 2 * edge_count and _has_both_directions(pairs)):
        list(promised(source, zip(lines, pairs), start, edge_count))
    add_other_lines(source, reading, declared)
    return reading, declared


def without_cost_lines(source: Text) -> Text:
    if not _has_other_lines(source):
        return source
    return source.rewritten(re.sub(r"(?mi)^[ \t]*n[ \t].*", "", source.content))


def _has_other_lines(source: Text) -> bool:
    """The header comes first, so the search can go by line breaks, which is much faster."""
    return bool(re.search(r"\n[ \t]*[nvdxNVDX][ \t]", source.content))


def _has_both_directions(pairs: list[tuple[int, int]]) -> bool:
    return sorted(pairs) == sorted((v, u) for u, v in pairs)


def add_other_lines(source: Text, reading: Reading, declared: range) -> None:
    costs: dict[Hashable, str] = {}
    passed: dict[str, None] = {}
    for line, content in source.lines() if _has_other_lines(source) else ():
        if match := re.match(_OTHER_LINE, content):
            letter, words = match[1].lower(), match[2].split()
            if letter in "dx" or (letter == "v" and "d" in passed):
                passed[letter] = None
            elif len(words) != 2 or not is_number(words[0]):
                raise source.error(line, f"expected '{letter} VERTEX WEIGHT'")
            else:
                check_vertices(source, line, [int(words[0])], declared)
                costs[int(words[0])] = words[1]
    reading.left_out += [f"the {letter} lines" for letter in passed]
    if costs:
        reading.member_costs = WrittenCosts(costs, "the weights of the vertices")
        reading.member_costs.default = 1
