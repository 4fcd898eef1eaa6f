"""The CSV file that a measurement writes as it goes, and resumes from.

Every row is one line and begins with the format's name and version. Lines are appended, or else
the file is replaced at once, so a crash can leave only the last line incomplete. The last column
is free text, so a line that has all its cells has lost no figure.
"""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import closing
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from hitset.costs import spelled
from hitset.evaluation.errors import EvaluationError
from hitset.formats.text.output import replacing
from hitset.sweep import sweep

Row = dict[str, Any]
Job = TypeVar("Job")

STATUSES = ("optimal", "infeasible", "timeout", "not_run", "error", "wrong")
_FORMULA = ("=", "+", "-", "@", "'")


class Layout(NamedTuple):
    """A format with its version, and the type of each column. An empty cell is None."""

    format: str
    columns: Mapping[str, Callable[[str], Any]]
    #: The columns that are never empty.
    required: tuple[str, ...]
    #: Those that a row needs besides, given how its run ended.
    figures: Callable[[Row], Iterable[str]] = lambda _: ()
    #: The version before this one, and what its rows get for the columns that it lacks.
    former: tuple[Layout, Callable[[Row], Row]] | None = None


class Backend(NamedTuple):
    """Where jobs run, and a callback that is told how many are done."""

    processes: int = 1
    scheduler: str | None = None
    progress: Callable[[int, int], None] | None = None


class Table:
    """The rows of a CSV file, in ``rows``. Without a path, they are kept only in memory."""

    def __init__(self, path: str | None, layout: Layout) -> None:
        self.path, self._layout = path, layout
        self.rows: list[Row] = []
        self._header = _line(["format", *layout.columns])
        #: The last line was cut off in the writing, and is left out.
        self.was_cut = False
        self._is_in_step = False  # the file holds these rows, in this version, and ends a line
        if path is not None and Path(path).exists():
            if not Path(path).is_file():
                raise EvaluationError(f"{path}: the CSV must be a plain file")
            self._read(Path(path).read_bytes())

    def fill(self, measure: Callable[[Job], Row], jobs: Iterable[Job], backend: Backend) -> None:
        """Add a row for each job, as it finishes."""
        keyed = {str(job): job for job in jobs}
        if keyed and not self._is_in_step:
            self._write()
        with closing(sweep(measure, keyed, **backend._asdict())) as finished:
            for done in finished:
                self._add(done.result)

    def replace(self, rows: list[Row]) -> None:
        if rows != self.rows:
            self.rows = rows
            self._write()

    def _write(self) -> None:
        if self.path is not None:
            with replacing(self.path) as whole:
                whole.write(self._header + b"".join(map(_line, map(self._cells, self.rows))))
        self._is_in_step = True

    def _cells(self, row: Row) -> list[str]:
        return [self._layout.format, *(_cell(row.get(name)) for name in self._layout.columns)]

    def _add(self, row: Row) -> None:
        cells = self._cells(row)
        if self.path is not None:
            with open(self.path, "ab") as file:
                file.write(_line(cells))
        self.rows.append(self._row(cells))

    def _read(self, content: bytes) -> None:
        if self._header.startswith(content):  # empty, or cut off within the header
            return
        lines = content.removeprefix(b"\xef\xbb\xbf").splitlines()
        former = self._layout.former
        if former and lines[:1] == [_line(["format", *former[0].columns]).rstrip()]:
            old = Table(self.path, former[0])
            self.rows, self.was_cut = [{**row, **former[1](row)} for row in old.rows], old.was_cut
            return
        if lines[:1] != [self._header.rstrip()]:
            raise EvaluationError(
                f"{self.path} does not have the columns of {self._layout.format}; "
                "name another CSV file"
            )
        self._is_in_step = content.endswith(b"\n")
        for number, line in enumerate(lines[1:], start=2):
            try:
                cells = next(csv.reader([line.decode()], strict=True))
                if cells:
                    self.rows.append(self._row(cells))
            except (ValueError, csv.Error) as error:
                if self._is_in_step or number < len(lines):
                    raise EvaluationError(f"{self.path}, line {number}: {error}") from None
                self.was_cut = True

    def _row(self, cells: list[str]) -> Row:
        format, columns, required, figures, _ = self._layout
        if cells[0] != format:
            raise ValueError(f"the format is {cells[0]!r}, and this hitset reads {format!r}")
        if len(cells) != len(columns) + 1:
            raise ValueError(f"expected {len(columns) + 1} cells, found {len(cells)}")
        row = {
            name: kind(cell.removeprefix("'")) if cell else None
            for (name, kind), cell in zip(columns.items(), cells[1:])
        }
        for name in (*required, *figures(row)):
            if row[name] is None:
                raise ValueError(f"the column {name} is empty")
        if row["status"] not in STATUSES:
            raise ValueError(f"{row['status']!r} is not a status")
        return row


def one_line(text: str) -> str:
    r"""Spell out control characters, so that the text is safe in cells, terminals and plots.

    >>> print(one_line("a\tb\x1b"))
    a\tb\x1b
    """
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def grouped(rows: Iterable[Row], column: str) -> dict[Any, list[Row]]:
    """The rows by their value in a column, in the order in which the values appear."""
    groups: dict[Any, list[Row]] = {}
    for row in rows:
        groups.setdefault(row[column], []).append(row)
    return groups


def in_turns(items: Sequence[Job], turn: int) -> list[Job]:
    """Rotate the items so that each gets to go first, and none always meets a cold cache.

    >>> in_turns("abc", 4)
    ['b', 'c', 'a']
    """
    return [items[(turn + place) % len(items)] for place in range(len(items))]


def aligned(lines: Iterable[Iterable[object]]) -> str:
    """Lay out columns for a terminal, the first aligned left and the others aligned right."""
    cells = [[one_line(str(cell)) for cell in line] for line in lines]
    first, *widths = (max(map(len, column)) for column in zip(*cells))
    padded = ([line[0].ljust(first), *map(str.rjust, line[1:], widths)] for line in cells)
    return "".join("  ".join(line).rstrip() + "\n" for line in padded)


def _cell(value: object) -> str:
    if isinstance(value, str):  # an apostrophe keeps a spreadsheet from running a formula
        return "'" * value.lstrip(" ").startswith(_FORMULA) + one_line(value)
    if isinstance(value, Fraction):
        return spelled(value)
    return "" if value is None else str(value)


def _line(cells: list[str]) -> bytes:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(cells)
    return text.getvalue().encode()
