"""An incidence matrix: one edge or set a row, and one of their members a column.

The cells are 0 and 1, ticks and blanks, or yes and no. The first row and the first column
may have names; where they do not, rows and columns count from 1. The matrix may be a
sheet of cells, or lists and objects in JSON or in brackets.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence

from hitset.formats.cost_columns import Column, cost_column, costs_in, is_amount
from hitset.formats.delimited.grid import Framed
from hitset.formats.delimited.marks import Grid, bit, heads_costs, is_mark, value_of
from hitset.formats.delimited.nested_grid import grid_of
from hitset.formats.errors import FormatError, Offer, shown
from hitset.formats.options import Options
from hitset.formats.reading import MATRIX, Reading, WrittenCosts
from hitset.formats.signed.nested import add_what_is_beside
from hitset.formats.signed.signatures import document_of
from hitset.formats.source import Source
from hitset.formats.text.cells import as_cell
from hitset.formats.text.labels import as_label, cell_names
from hitset.formats.text.numbers import is_number
from hitset.formats.text.words import MEMBER, WHOLE, says
from hitset.hypergraph import Hypergraph

names = cell_names
_TOTALS = ("total", "sum", "count")


def parse(source: Source, options: Options) -> Reading:
    document = document_of(source)
    rows, beside = grid_of(document.value) if document else ([], {})
    if document and rows:
        reading = _Matrix(source, options, rows, [0] * len(rows)).reading()
        columns = reading.universe
        add_what_is_beside(document, beside, reading, options)
        reading.universe = columns
        return reading
    sheet = source.sheet.chosen(options)
    framed = Framed(sheet, len(sheet.rows))
    if not framed.rows:
        raise source.error(None, "the file is empty, apart from comments")
    reading = _Matrix(source, options, framed.rows, framed.lines).reading()
    reading.pins["separator"] = sheet.separator
    if framed.costs:
        origin, columns = f"line {sheet.lines[framed.size_lines]}", reading.universe or ()
        if len(framed.costs) == len(columns):
            reading.member_costs = WrittenCosts(dict(zip(columns, framed.costs)), origin)
        if len(framed.costs) == len(reading.sets):
            reading.set_costs = WrittenCosts(dict(zip(reading.all_names(), framed.costs)), origin)
    return reading


class _Matrix:
    """The names around a grid of words, and the body within them."""

    def __init__(self, source: Source, options: Options, rows: Grid, lines: list[int]) -> None:
        self._source, self._options, self._result = source, options, Reading([], kind=MATRIX)
        first, body, width = rows[0], rows[1:20], max(map(len, rows))
        leads = [cells[0] for cells in body]
        has_corner = not first[0] and all(leads) and len(first) == width == len(set(first))
        has_corner = has_corner or (not first[0] and not all(map(is_mark, first)))
        others = {cell for cells in body or [first] for cell in cells[1:]}
        words = [v for v in leads or first[:1] if v not in others and _is_name(v, leads)]
        is_named = 2 * len(words) > len(leads) or (bool(body) and _are_ids(first[0], leads))
        self._is_named = is_named = has_corner or (width > 1 and is_named)
        cells, self._corner = first[is_named:] or first, ""
        self._body = list(zip(lines, rows))
        self._columns: list[Hashable] = [
            *range(1, (len(first) if all(first) else width) - is_named + 1)
        ]
        if has_corner or not all(map(is_mark, cells)) or _are_letters(cells, body, is_named):
            if is_named and first[0] and body and len(body[0]) == len(first) + 1:
                cells = first  # R writes no cell above the rows' names
            elif is_named:
                self._corner = first[0]
            self._columns = self._names_of_columns(self._body.pop(0)[0], cells)

    def _names_of_columns(self, line: int, cells: list[str]) -> list[Hashable]:
        seen = set()
        for index, cell in enumerate(cells, 1):
            if not cell or cell in seen:
                fault = f"cell {index} repeats {shown(cell)}" if cell else f"cell {index} is empty"
                raise self._source.error(line, f"expected 0 and 1, or distinct names, but {fault}")
            seen.add(cell)
        if any(cell in ("0", "1") for cell in cells) and len(cells) <= 3 and line:
            self._result.doubt(line, "read as the names of the columns, and not as a row")
        return [as_label(cell) for cell in cells]

    def reading(self) -> Reading:
        """A blank cell means no, unless other cells say no: then it is a missing value."""
        reading, start = self._result, self._is_named
        places = self._take_costs()
        values = {cell: value_of(cell) for _, cells in self._body for cell in cells[start:]}
        no = next((cell for cell, value in values.items() if cell and value is False), None)
        values[""] = False if no is None else None
        sets, width = [], len(self._columns)
        for line, cells in self._body:
            if len(cells) - start > width or (no is not None and len(cells) - start < width):
                cause = f"{len(cells) - start} cells, but the first row has {width}"
                offers = [Offer("leaves out a title", skip=line - 1)] * (width < 2)
                raise self._source.error(line, cause, *offers)
            for at, (cell, column) in enumerate(zip(cells[start:], self._columns)):
                if values[cell] is None:
                    cause = f"{shown(cell)} in column {shown(column)} is not 0 or 1"
                    raise self._source.error(line, cause, self._remedy(at, places[at], cell or no))
            sets.append([name for cell, name in zip(cells[start:], self._columns) if values[cell]])
        reading.sets, reading.universe, reading.names = sets, self._columns, self._row_names()
        reading.lines, reading.may_be_turned = [line for line, _ in self._body], True
        reading.parts = ("a row" + " after its name" * start, "a column")
        are_sets = all(re.match(r"(sub)?set|s[ _]?\d", str(name), re.I) for name in self._columns)
        reading.seems_turned = are_sets or (
            says(self._corner, MEMBER) and not says(self._corner, WHOLE)
        )
        return reading

    def _row_names(self) -> list[Hashable] | None:
        return [as_label(cells[0]) for _, cells in self._body] if self._is_named else None

    def _take_costs(self) -> list[int]:
        """Take out a row and a column of costs. Return where the other columns stood."""
        options, start, reading = self._options, self._is_named, self._result
        for index, (_, cells) in enumerate(self._body if start else ()):
            if (heads_costs(cells[0]) and _are_costs(cells[1:])) or cells[0] == options.cost_column:
                written = {name: cell for name, cell in zip(self._columns, cells[1:]) if cell}
                reading.member_costs = WrittenCosts(written, f"the row {shown(cells[0])}")
                del self._body[index]
                break
        columns = [
            Column(
                [(c[at : at + 1] or [""])[0] for _, c in self._body], name, options.in_the_file(at)
            )
            for at, name in enumerate(self._columns, start)
            if options.cost_column or heads_costs(str(name))
        ]
        chosen = cost_column(
            [c for c in columns if options.cost_column or _are_costs(c.values)], options
        )
        places = list(range(start, start + len(self._columns)))
        if chosen is not None:
            owners = self._row_names() or range(1, len(self._body) + 1)
            reading.set_costs = costs_in(chosen, owners, options)
            at = places.pop(self._columns.index(chosen.heading))
            self._body = [(line, cells[:at] + cells[at + 1 :]) for line, cells in self._body]
            del self._columns[at - start]
        return places

    def _remedy(self, index: int, place: int, cell: str | None) -> Offer:
        at = index + self._is_named
        others = [cells[at] for _, cells in self._body if at < len(cells) and cells[at]]
        is_odd = 2 * sum(not is_mark(other) for other in others) > len(others) > 1
        if is_odd or str(self._columns[index]).lower() in _TOTALS:
            return Offer("leaves out that column", drop_columns=(self._options.in_the_file(place),))
        is_no = cell is not None and (cell.isalpha() or is_mark(cell))
        return Offer("reads it as 0", blanks=(cell,) * is_no)


def _are_costs(cells: Sequence[str]) -> bool:
    """A vertex may be named "weight" too, but has only marks."""
    return all(map(is_amount, filter(None, cells))) and not all(map(is_mark, cells))


def _is_name(cell: str, leads: list[str]) -> bool:
    if is_mark(cell):
        return len(cell) == 1 and cell.isalpha() and not all(map(is_mark, leads))
    return not is_number(cell)


def _are_ids(corner: str, leads: list[str]) -> bool:
    """Whether a first column of numbers names the rows.

    The numbers must all differ, and not just be 0 and 1 with one stray value.
    """
    if len(set(leads)) < len(leads) or not all(map(is_number, leads)):
        return False
    strays = sum(not is_mark(cell) for cell in leads)
    return strays > 1 or (strays > 0 and not is_mark(corner))


def _are_letters(cells: list[str], body: list[list[str]], is_named: bool) -> bool:
    """Whether letters such as x and y name the columns here, although they could be marks."""
    marks = {cell for row in body for cell in row[is_named:]} - {""}
    if marks and marks <= {"0", "1"}:
        return any(cell and bit(cell) is None for cell in cells)
    return bool(marks) and all(map(str.isalpha, cells)) and len(set(cells) - marks) > 1


def render(hypergraph: Hypergraph) -> Iterator[str]:
    if not hypergraph.labels:
        raise FormatError("the format matrix cannot hold an instance without vertices; json can")
    words = [str(name) for name in names(hypergraph)]
    # A heading of names such as 0 and 1 would be read back as a row. A blank corner cell
    # prevents that, and then the rows need numbers below it.
    numbered = all(is_mark(word) for word in words)
    yield "," * numbered + ",".join(map(as_cell, words)) + "\n"
    for index, row in enumerate(hypergraph.rows, 1):
        cells = ["0"] * len(words)
        for vertex in row:
            cells[vertex] = "1"
        yield f"{index}," * numbered + ",".join(cells) + "\n"
