"""A CSV table, whose key is to be found."""

from __future__ import annotations

import re
from collections.abc import Hashable
from itertools import islice

from hitset.formats.account import ReadingAccount
from hitset.formats.errors import shown
from hitset.formats.options import LAST, SEPARATOR_NAMES, Options, as_flags
from hitset.formats.source import Source
from hitset.formats.text import Text
from hitset.formats.text.cells import Record, bare_lines, choose_separator, records
from hitset.formats.text.numbers import is_number
from hitset.formats.text.words import is_counter
from hitset.renamed import moved

__getattr__ = moved(__name__, "hitset.formats.former", "parse_table")

#: The line and the words of each note.
Notes = list[tuple["int | None", str]]

_INDEX = re.compile(r"(unnamed: 0|index|idx|row([ _.]?(names?|num(ber)?|id|no))?|\.\.\.1)", re.I)
_SAMPLE = 100  # lines


def read_table(
    file: Text, options: Options, has_header: bool, keep_index: bool = False
) -> tuple[list[Hashable], list[list[str]], ReadingAccount]:
    """The columns' names, or their numbers from 1, the rows as text, and an account.

    A table has no comments, since a cell may begin with anything. Blank rows, and
    blank columns at the right, are a spreadsheet's padding. A first column that has no
    name and only counts the rows is passed over, unless ``keep_index``.

    >>> read_table(Text("a file", "#;name;\\n1;Ada;\\n;;\\n2;;\\n"), Options(), True)[:2]
    (['#', 'name'], [['1', 'Ada'], ['2', '']])
    """
    text, notes = Source(file, options), Notes()
    separator = _separator(text, notes)
    table = _even_rows(text, separator, has_header)
    start, width = table[0][0], len(table[0][1])
    rows = [cells for _, cells in table[has_header:]]
    columns: list[Hashable] = list(range(1, width + 1))
    if has_header:
        columns = _names(text, table[0], rows, notes)
    dropped = {width if column == LAST else column for column in options.drop_columns}
    if max(dropped, default=0) > width:
        raise text.error(start, f"there is no column {max(dropped)} to drop: the table has {width}")
    has_index = (
        has_header and not (keep_index or 1 in dropped) and _has_index(table[0], rows, notes)
    )
    dropped.update([1] * has_index)
    if dropped or options.blanks:
        kept = [place for place in range(width) if place + 1 not in dropped]
        columns = [columns[place] for place in kept]
        rows = [["" if row[at] in options.blanks else row[at] for at in kept] for row in rows]
    names = "the first row has their names" if has_header else "they count from 1"
    mark = SEPARATOR_NAMES.get(separator, shown(separator))
    meaning = f"each {mark} separates two columns, and {names}"
    counts = {"rows": len(rows), "columns": len(columns)}
    account = ReadingAccount(meaning, counts, "row", rows[0] if rows else None, format="table")
    account.file = text.name
    account.left_out = ["column 1, the numbers of the rows"] * has_index
    account.options = as_flags(options._replace(separator=separator)._asdict(), "")
    account.notes = [f"{text.place(line)}: {note}" for line, note in notes]
    account.notes += text.encoding_notes(columns)
    return columns, rows, account


def _separator(text: Source, notes: Notes) -> str:
    """Find the character between the columns.

    In a table it splits every line into the same number of cells. That test also finds
    separators that are too rare to be guessed in other files.
    """
    if text.separator:
        return text.separator
    if text.opens_a_list() and text.content.rstrip().endswith(("]", "}")):
        if re.match(r"""\s*(\[\s*[\[{]|\{\s*["'])""", text.content):
            raise text.error(None, "this is JSON, but a table must be CSV")
    usual = choose_separator(text, comments=False)
    lines = [line for _, line in islice(bare_lines(text, comments=False), _SAMPLE)]

    def is_even(mark: str) -> bool:
        widths = {len(line.split() if mark == " " else line.split(mark)) for line in lines}
        return len(widths) == 1 and min(widths) > 1

    if usual != " " and (is_even(usual) or usual in lines[0]):
        return usual
    for mark in "|:~^ ":
        if len(lines) > 1 and is_even(mark):
            if mark in ": ":
                doubt = f"split at each {SEPARATOR_NAMES[mark]}; --separator comma reads one column"
                notes.append((None, doubt))
            return mark
    if usual == " " and any(re.search(r"[ |:~^]", line) for line in lines):
        notes.append((None, "read as one column; --separator names what is between columns"))
    return usual.replace(" ", ",")


def _has_index(header: Record, rows: list[list[str]], notes: Notes) -> bool:
    """Whether the first column is a saved index that should be left out.

    An index is a key by itself, and so would hide the key that the user is looking for. If
    the column only resembles an index, it is kept, with a note.
    """
    (line, names), column = header, [row[0] for row in rows]
    if len(rows) < 2 or len(names) < 2 or len(set(column)) < len(column):
        return False
    is_nameless = names[0].lower() in ("", "unnamed: 0")
    if is_nameless and len(names) > 2 and is_counter(list(column)):
        notes.append(
            (line, "column 1 only counts the rows, and is left out; --keep-index keeps it")
        )
        return True
    if is_nameless or (_INDEX.fullmatch(names[0]) and all(map(is_number, column))):
        doubt = "column 1 looks like the table's index, which is a key by itself"
        notes.append((line, f"{doubt}; --drop-column 1 leaves it out"))
    return False


def _even_rows(text: Text, separator: str, has_header: bool) -> list[Record]:
    table = list(records(text, separator, comments=False))
    if not table:
        raise text.error(None, "the file is empty, apart from separators")
    start, first = table[0]
    if has_header and len(table) > 2 and is_counter([cells[0] for _, cells in table[1:]]):
        if {len(cells) for _, cells in table[1:]} == {len(first) + 1} and len(first) > 1:
            first.insert(0, "")  # R writes no cell above the rows' numbers
    width = max(_used(cells) for _, cells in table)
    for line, cells in table:
        if len(cells) < min(width, len(first)) or _used(cells) > len(first):
            hint = (
                "; --skip passes over a title"
                if line < start + 10 and len(cells) > len(first)
                else ""
            )
            raise text.error(line, f"{len(cells)} cells, but line {start} has {len(first)}{hint}")
        del cells[width:]
    return table


def _used(cells: list[str]) -> int:
    return len(cells) - next(index for index, cell in enumerate(reversed(cells)) if cell)


def _names(text: Text, header: Record, rows: list[list[str]], notes: Notes) -> list[Hashable]:
    """The names of the columns. A column without a name is called by its number."""
    line, cells = header
    remedy = "--no-header reads this line as data, and --skip passes over it"
    seen = set()
    for cell in filter(None, cells):
        if cell in seen:
            raise text.error(line, f"two columns are named {shown(cell)}; {remedy}")
        seen.add(cell)
    if len(cells) > 2 and _used(cells) == 1:
        raise text.error(line, f"{shown(cells[0])} looks like a title; {remedy}")
    if not all(cells[1:]):
        notes.append(
            (line, "a column without a name goes by its number; --skip passes over a title")
        )
    for index, cell in enumerate(cells):
        if re.fullmatch(r"[-+]?[0-9.,]+", cell) or (cell and any(r[index] == cell for r in rows)):
            notes.append(
                (
                    line,
                    f"read as the columns' names, though {shown(cell)} looks like data; " + remedy,
                )
            )
            break
    return [cell or number for number, cell in enumerate(cells, 1)]
