"""Which column beside the sets holds their costs. Tables and JSON records share this rule.

It is the one that the user names, or else the one whose heading says so. Any other column of
numbers is left out with a note.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

from hitset.formats.errors import shown
from hitset.formats.options import Options
from hitset.formats.reading import Reading, WrittenCosts
from hitset.formats.text.words import COST, EXPENSE, is_counter, mentions

_AMOUNT = r"[$€£]? ?[-+]?([0-9][0-9.,]*|\.[0-9]+)([eE][-+]?[0-9]+)? ?[$€£]?"


def is_amount(value: object) -> bool:
    return type(value) is int or re.fullmatch(_AMOUNT, str(value)) is not None


class Column:
    """A value for each set. It has a heading or a key, or a number in the file, or both."""

    def __init__(self, values: Sequence[Any], heading: Hashable = "", number: int = 0) -> None:
        self.values, self.heading, self.number = values, heading, number

    def __str__(self) -> str:
        place = "the last column" if self.number < 0 else f"column {self.number}"
        if not self.number:
            return f"the key {shown(self.heading)}"
        return f"{place} ({shown(self.heading)})" if self.heading != "" else place

    def option(self) -> str:
        return "last" if self.number < 0 else str(self.number or self.heading)

    def is_named_by(self, options: Options) -> bool:
        return options.cost_column in (self.option(), str(self.heading) or self.option())

    def holds_amounts(self) -> bool:
        """Most values must be numbers. The others then get an error, and do not hide the column."""
        values = [value for value in self.values if value not in ("", None)]
        return 2 * sum(map(is_amount, values)) > len(values)


def cost_column(
    columns: Sequence[Column], options: Options, is_presumed: bool = False, words: str = EXPENSE
) -> Column | None:
    """With ``is_presumed``, the only column of numbers holds the costs whatever its heading."""
    if options.cost_column is not None:
        return next((column for column in columns if column.is_named_by(options)), None)
    for vocabulary in (*COST.split(), words):
        for column in columns:
            if mentions(column.heading, vocabulary) and column.holds_amounts():
                return column
    numeric = _numeric(columns) if is_presumed else []
    return numeric[0] if len(numeric) == 1 else None


def _numeric(columns: Sequence[Column]) -> list[Column]:
    return [each for each in columns if each.holds_amounts() and not is_counter(each.values)]


def costs_in(
    column: Column | None, owners: Iterable[Hashable], options: Options
) -> WrittenCosts | None:
    if column is None:
        return None
    written = {name: value for name, value in zip(owners, column.values) if value not in ("", None)}
    is_guess = options.cost_column is None and not mentions(column.heading, COST)
    return WrittenCosts(written, str(column), is_guess, column.option())


def leave_out(reading: Reading, columns: Sequence[Column], options: Options) -> None:
    reading.left_out += map(str, columns)
    for column in _numeric(columns) if options.cost_column is None else ():
        sign = f"{column} holds numbers, but is left out"
        reading.doubt(None, sign, "reads them as the costs", cost_column=column.option())


def beside_the_sets(
    reading: Reading,
    columns: Sequence[Column],
    owners: Iterable[Hashable],
    options: Options,
    **how: Any,
) -> WrittenCosts | None:
    """Take the costs from one of these columns, and leave out the others."""
    chosen = cost_column(columns, options, **how)
    leave_out(reading, [column for column in columns if column is not chosen], options)
    return costs_in(chosen, owners, options)
