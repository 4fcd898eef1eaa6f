"""METIS graphs: ``VERTICES EDGES [WEIGHTS [KINDS]]``, then each vertex's neighbours on a line.

Vertices count from 1, and a blank line is a vertex without neighbours. The three digits of
WEIGHTS say whether a line begins with a size, whether KINDS weights of the vertex follow,
and whether each neighbour is followed by the weight of its edge. KINDS is at least 1.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import log2

from hitset.formats.counted.evidence import Fit, Numbers
from hitset.formats.options import Options
from hitset.formats.reading import PAIRS, Reading, WrittenCosts
from hitset.formats.text import COMMENT_MARKS

HEADER = "VERTICES EDGES [WEIGHTS [KINDS]]"
_WEIGHTS = (0, 1, 10, 11, 100, 101, 110, 111)
#: Hardly any list of edges agrees with itself in this way, however short it is.
_FAVOUR = 8


def fits(numbers: Numbers, options: Options) -> Iterator[Fit]:
    vertex_count, edge_count, weights, kinds = [*numbers.header, 0, 0, 0, 0][:4]
    if not 2 <= len(numbers.header) <= 4 or weights not in _WEIGHTS:
        return
    fit, first, kinds = Fit(numbers), weights // 100, max(kinds, 1)
    lead, step = first + kinds * (weights // 10 % 10), 1 + weights % 10
    near: dict[int, dict[int, int]] = {}
    awaited: dict[int, list[int]] = {}
    costs, vertex = {}, 0
    for vertex, line, row in _vertex_rows(numbers):
        if fit.is_hopeless():
            break
        if len(row) < lead or (len(row) - lead) % step:
            fit.fault(line, f"the numbers do not fit the weights {weights} of the header")
        near[vertex] = dict.fromkeys(row[lead::step], line)
        costs[vertex] = row[first:lead]
        _confirm(fit, vertex, line, near, awaited)
    # Editors drop blank lines at the end, so those of the last vertices may be missing.
    is_whole = vertex <= vertex_count <= 2 * (vertex + 1000) and not awaited
    fit.count(vertex_count, vertex_count if is_whole else vertex, "lines of vertices")
    fit.bits -= 2 * log2(1 + vertex_count - vertex) if is_whole else 0
    for missing, others in awaited.items():
        if missing < vertex or vertex_count == vertex:
            fit.fault(near[others[0]].get(missing), _one_sided(others[0], missing))
    pairs = [(u, v) for u in near for v in near[u] if type(v) is not int or u <= v]
    if not fit.faults:
        is_halved = 2 * edge_count == sum(map(len, near.values()))  # as loops are by some
        fit.count(edge_count, edge_count if is_halved else len(pairs), "edges")
    reading = Reading(pairs, universe=range(1, vertex_count + 1), kind=PAIRS)
    reading.parts = ("each neighbour on a line", "a line")
    reading.left_out += ["the weights of the edges"] * (step - 1)
    if lead > first and not fit.faults:
        written = {v: own[0] if kinds == 1 else str(own) for v, own in costs.items()}
        reading.member_costs = WrittenCosts(written, "the weights of the vertices")
    fit.reading, fit.favour = reading, max(fit.favour, _FAVOUR * bool(pairs and not fit.faults))
    yield fit


def _confirm(
    fit: Fit, vertex: int, line: int, near: dict[int, dict[int, int]], awaited: dict[int, list[int]]
) -> None:
    """Each edge is listed at both its ends, so the second time is foretold by the first."""
    expected = awaited.pop(vertex, [])
    one_sided = [(other, vertex) for other in expected if other not in near[vertex]]
    for other in near[vertex]:
        if type(other) is not int or other < 1:
            return fit.fault(line, f"expected vertices from 1, found {other!r}")
        if other > vertex:
            awaited.setdefault(other, []).append(vertex)
        elif other == vertex:
            fit.bits -= 4  # the format allows no loops, though some files have them
        elif vertex in near.get(other, ()):
            fit.bits -= log2(min(1, fit.numbers.chance(other) * len(near[vertex])))
        else:
            one_sided.append((vertex, other))
    return fit.fault(line, _one_sided(*one_sided[0])) if one_sided else None


def _one_sided(vertex: int, other: int) -> str:
    return f"vertex {vertex} has the neighbour {other}, but {other} does not have {vertex}"


def _vertex_rows(numbers: Numbers) -> Iterator[tuple[int, int, list[int]]]:
    """Yield the vertex, the line and the numbers for each line that is not blank."""
    rows, vertex = iter(numbers.sheet), 0
    start, _ = next(rows)
    line, row = next(rows, (0, []))
    for number, content in numbers.text.lines():
        if number > start and not content.lstrip().startswith((*COMMENT_MARKS, "c")):
            vertex += 1
        if number == line:
            yield vertex, line, row  # type: ignore[misc]
            line, row = next(rows, (0, []))
