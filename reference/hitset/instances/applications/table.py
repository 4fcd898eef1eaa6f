"""A table, and the columns in which its rows differ. A set of columns is a bit mask."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from math import comb
from typing import Any, cast

from hitset.hypergraph import Hypergraph, from_sets
from hitset.objects import cells_of, is_frame, is_missing, is_series, is_sparse

Row = tuple[int, ...]


class CodedRows:
    """The distinct rows, with a number in place of each value."""

    def __init__(
        self, rows: Iterable[Any], columns: Iterable[Hashable] | None, distinct_empties: bool
    ) -> None:
        names = None if columns is None else list(columns)
        if is_frame(rows):
            frame: Any = rows
            names = list(frame.columns) if names is None else names
            rows = cells_of(frame if columns is None else frame[names])
        elif is_sparse(rows):
            rows = cast(Any, rows).toarray().tolist()
        codes: dict[Hashable, int] = {}
        distinct: dict[Row, None] = {}
        count = 0
        for count, row in enumerate(rows, 1):
            if isinstance(row, (str, bytes)):
                raise TypeError(f"row {count} is the string {row[:40]!r}; give a list of cells")
            if is_series(row) and (names is None or set(names) <= set(row.index)):
                row = dict(row.items())
            if isinstance(row, Mapping):
                names = list(row) if names is None else names
                if columns is None and row.keys() != set(names):
                    raise ValueError(f"row {count} has other columns than row 1")
                row = [row[name] for name in names]
            empty = -count if distinct_empties else 0
            coded = tuple(
                [
                    empty if _is_empty(cell) else codes.setdefault(cell, len(codes) + 1)
                    for cell in row
                ]
            )
            names = list(range(len(coded))) if names is None else names
            if len(coded) != len(names):
                raise ValueError(f"row {count} has {len(coded)} cells for {len(names)} columns")
            distinct[coded] = None
        self.columns = names or []
        if len(set(self.columns)) < len(self.columns):
            raise ValueError("two columns have the same name")
        self.rows = list(distinct)
        self.duplicates = count - len(distinct)

    def hypergraph(self, differences: Iterable[int]) -> Hypergraph:
        return from_sets(
            [name for index, name in enumerate(self.columns) if mask >> index & 1]
            for mask in differences
        )

    def difference_sets(self, progress: Callable[[int, int], None] | None = None) -> Hypergraph:
        """The minimal difference sets. ``progress`` gets the pairs compared so far, and in all."""
        masks: set[int] = set()
        for count, row in enumerate(self.rows):
            masks.update([_difference(other, row) for other in self.rows[:count]])
            if progress:
                progress(comb(count + 1, 2), comb(len(self.rows), 2))
        return self.hypergraph(minimal(masks))

    def clashes(self, key: Iterable[Hashable]) -> Iterator[int]:
        """Yield the difference sets of some pairs of rows that agree on the columns in ``key``.

        Nothing is yielded exactly if those columns are a key.
        """
        places = [self.columns.index(name) for name in key]
        latest: dict[Row, Row] = {}
        for row in self.rows:
            values = tuple([row[place] for place in places])
            if values in latest:
                yield _difference(latest[values], row)
            latest[values] = row


def _is_empty(cell: Any) -> bool:
    return cell is None or is_missing(cell) or cell == ""


def _difference(one: Sequence[int], other: Sequence[int]) -> int:
    mask = 0
    for place in range(len(one)):
        if one[place] != other[place]:
            mask |= 1 << place
    return mask


def by_size(masks: Iterable[int]) -> list[int]:
    return sorted(masks, key=lambda mask: (bin(mask).count("1"), mask))


def minimal(masks: Iterable[int]) -> list[int]:
    kept: list[int] = []
    for mask in by_size(masks):
        if all(mask & small != small for small in kept):
            kept.append(mask)
    return kept


Table = CodedRows
