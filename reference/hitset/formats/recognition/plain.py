"""Checks on a file that is read as a plain list, which is the last resort of every command."""

from __future__ import annotations

from collections.abc import Hashable

from hitset.formats.content import refuse_costs, sets_are_chosen
from hitset.formats.errors import shown
from hitset.formats.recognition import opening
from hitset.formats.recognition.columns import check_columns, is_counter, without_padding
from hitset.formats.text import GRAPH, SET_COVER, Text
from hitset.formats.text.labels import as_label
from hitset.formats.text.numbers import is_decimal
from hitset.formats.text.rows import Row, Rows, is_tidy, label_rows


def refuse_others(text: Text) -> None:
    """Refuse a damaged file of a format with counts, and note a first line that may be counts."""
    if opening.has_counts(text):
        from hitset.formats.recognition.counts import doubt_first_line, refuse_near_misses

        if text.goal != GRAPH:
            refuse_near_misses(text)
        doubt_first_line(text, label_rows(text, text.once(opening.counts)[0]))


def data_rows(text: Text) -> tuple[list[Hashable], Rows]:
    """The heading if there is one, and the rows below it without their padding."""
    heading: list[Hashable] = []
    rows = label_rows(text)
    if not text.once(is_tidy):
        from hitset.formats.recognition.heading import refuse_title, take_heading

        rows = list(rows)
        _refuse_index(text)
        if text.given_format is None:
            refuse_title(text, rows)
        heading = take_heading(text, rows)
        rows = without_padding(text, rows)
    if next(iter(rows), None) is None:
        raise text.error(None, "the file is empty, apart from comments")
    _doubt_end_mark(text, rows)
    return heading, rows


def _refuse_index(text: Text) -> None:
    """Refuse a table that pandas or R saved with row numbers, below an empty first cell."""
    from hitset.formats.recognition.heading import is_term
    from hitset.formats.text.cells import head

    table = text.once(head)
    if len(table) < 3 or table[0][1][:1] != [""] or text.given_format == "lines":
        return
    if not all(cells for _, cells in table) or not is_counter([row[0] for _, row in table[1:]]):
        return
    line, names = table[0]
    skip = "" if all(map(is_term, names[1:])) else f"--skip {line} "
    raise text.error(
        line,
        "this is a table saved with its heading and the numbers of its rows; "
        f"{skip}--drop-column 1 leaves the data, and --format lines reads all as it is",
    )


def _doubt_end_mark(text: Text, rows: Rows) -> None:
    words = text.content[-40:].rstrip().rpartition("\n")[2].replace(",", " ").split()
    if words in (["0", "0"], ["-1"], ["-1", "-1"], ["END"], ["end"], ["EOF"]):
        mark = as_label(words[0])
        lines = [line for line, row in rows if mark in row]
        if len(lines) == 1 and lines[0] > 2:
            cause = f"{shown(mark)} is read as {text.member_noun}, but may be a mark for the end"
            text.note(lines[0], f"{cause}; --blank={words[0]} drops it")


def without_costs(text: Text, heading: list[Hashable], rows: Rows) -> Rows:
    """Take out a column that the heading calls a cost or a weight."""
    if not heading:
        return _without_prices(text, rows) if text.goal == SET_COVER else rows
    from hitset.formats.recognition.heading import COST, says

    for place, cell in enumerate(heading):
        if says(cell, COST):
            if place == len(heading) - 1 > 1 and len({len(row) for _, row in rows}) > 1:
                place = -1  # the empty cells before it are gone
            if all(row[place:] and is_decimal(str(row[place])) for _, row in rows):
                if sets_are_chosen(text):
                    costs = ((line, row[0], float(str(row[place]))) for line, row in rows)
                    refuse_costs(text, "set", costs)
                return [(line, row[:place] + row[place:][1:]) for line, row in rows]
    return rows


def _without_prices(text: Text, rows: Rows) -> Rows:
    """Take out a column of costs that has no heading.

    It is recognised by decimal fractions that occur in this column and nowhere else.
    """
    if text.once(is_tidy) or text.given_format == "lines":
        return rows
    places = {
        (place, place - len(row))
        for _, row in rows
        for place, label in enumerate(row)
        if "." in str(label) and is_decimal(str(label))
    }
    for found in ({a for a, _ in places}, {b for _, b in places}):
        place = min(found, default=0)
        if len(found) == 1 and place in (0, 1, -1):
            if all(len(row) > 1 and is_decimal(str(row[place])) for _, row in rows):
                if place == 0 and text.given_format != "unnamed":
                    break  # they may be names
                costs = ((line, n, float(str(row[place]))) for n, (line, row) in enumerate(rows, 1))
                refuse_costs(text, "set", costs)
                return [(line, row[:place] + row[place:][1:]) for line, row in rows]
    return rows


def check_members(text: Text, rows: Rows, first: int = 1) -> None:
    """Look for signs of a misreading in the members, which begin in column ``first``."""
    if first > 1:
        members: list[Row] = [(line, row[first - 1 :]) for line, row in rows]
        rows = members
    is_explained = check_columns(text, rows, first)
    if not text.once(is_tidy):
        from hitset.formats.recognition.names import check_names

        check_names(text, rows, is_explained)
