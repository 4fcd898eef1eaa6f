"""The labels on each line, when there is more in the file than numbers and blanks."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator

from hitset.formats.text import Text
from hitset.formats.text.cells import Record, chosen_cells, chosen_records, refuse_error_cells
from hitset.formats.text.labels import as_label
from hitset.formats.text.numbers import without_comment
from hitset.formats.text.rows import Row

C_COMMENT = re.compile(r"\s*[cC](\s|$)")
_NUMBERS = re.compile(r"[0-9\s,;]*")


def untidy_rows(text: Text) -> list[Row]:
    refuse_error_cells(text)
    labels: dict[str, Hashable] = {}
    rows = []
    for line, cells in _number_records(text) if text.once(holds_numbers) else chosen_records(text):
        row = []
        for cell in cells:
            if cell:
                label = labels.get(cell)
                if label is None:
                    label = labels[cell] = as_label(cell)
                row.append(label)
        if row:  # options can leave a line blank
            rows.append((line, row))
    return rows


def holds_numbers(text: Text) -> bool:
    """Whether the file holds only numbers and comments, so that any separator splits labels."""
    found = False
    for _, line in text.lines():
        if not C_COMMENT.match(line):
            line = without_comment(line)
            if not _NUMBERS.fullmatch(line):
                return False
            found = found or bool(line.strip(",; \t"))
    return found and text.separator is None


def _number_records(text: Text) -> Iterator[Record]:
    for number, line in text.lines():
        if C_COMMENT.match(line):
            continue
        line = " ".join(without_comment(line).split()).strip(",; ")
        cells = line.replace(",", " ").replace(";", " ").split()
        if "," in line or ";" in line:
            parts = line.split(";" if ";" in line else ",")
            if len(cells) != sum(1 for part in parts if part.strip()):  # 1,5;2 or 1 000,2
                raise text.error(
                    number, "the line has two kinds of separator; choose one with --separator"
                )
        if cells:
            yield number, chosen_cells(text, cells)
