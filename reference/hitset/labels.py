"""From the labels that users give to the indices that the solvers use.

Each label first gets a number by its *arrival*, and then its rank in an order that is the same
in every run.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import Any


def vertex_list(vertices: Iterable[Hashable], what: str) -> list[Hashable]:
    """Distinct vertices that a user has named, in a hypergraph's order."""
    refuse_lookalike(vertices, what, 'a collection of vertices, like {"a", "b"}')
    return sorted(dict.fromkeys(vertices), key=label_order)


def arrival_row(edge: Iterable[Hashable], index: int, arrival: dict[Hashable, int]) -> list[int]:
    if type(edge) is not list:
        refuse_lookalike(edge, f"edge {index + 1}", 'a collection of vertices, like {"a", "b"}')
    row = []
    for label in edge:
        try:
            row.append(arrival.setdefault(label, len(arrival)))
        except TypeError:
            raise TypeError(f"edge {index + 1}: the vertex {label!r} is not hashable") from None
    return row


def without_missing(rows: list[list[int]], arrival: dict[Hashable, int]) -> list[list[int]]:
    """Drop NaN, which pads the short rows of an array and would not even equal itself."""
    from hitset.objects import is_missing

    missing = {arrival.pop(label) for label in list(arrival) if is_missing(label)}
    return (
        [[vertex for vertex in row if vertex not in missing] for row in rows] if missing else rows
    )


def looks_like_a_matrix(rows: list[list[int]], arrival: dict[Hashable, int]) -> bool:
    """Whether the rows have one length and hold only 0 and 1.

    As edges, such rows would repeat a vertex or each other, so they are probably a matrix.
    """
    if not rows or not arrival.keys() <= {0, 1} or len(set(map(len, rows))) > 1:
        return False
    return len(rows[0]) > 2 or (len(rows[0]) == 2 and any(row != rows[0] for row in rows))


def ranked(row: list[int], rank: list[int]) -> tuple[int, ...]:
    ascending, previous = True, -1
    for position, vertex in enumerate(row):
        row[position] = vertex = rank[vertex]
        ascending &= previous < vertex
        previous = vertex
    return tuple(row if ascending else sorted(set(row)))


def refuse_lookalike(value: object, what: str, wanted: str) -> None:
    """Raise ``TypeError`` unless the value is a collection.

    Strings and mappings are refused too. Iterating over them gives letters and keys, which
    is rarely what was meant.
    """
    if isinstance(value, (str, bytes, bytearray)):
        raise TypeError(f"{what} is the string {value[:40]!r}; give {wanted}")
    if isinstance(value, Mapping):
        raise TypeError(f"{what} is a mapping; pass its .keys() or its .values()")
    if not isinstance(value, Iterable) and not hasattr(value, "__getitem__"):
        raise TypeError(f"{what} is {value!r}; give {wanted}")


def label_order(label: Any) -> tuple[Any, ...]:
    """Order labels of mixed types without looking at hashes or addresses."""
    kind = type(label)
    if isinstance(label, (int, float)):
        return (0, label)
    if isinstance(label, str):
        return (1, label)
    if isinstance(label, tuple):
        return (2, [label_order(part) for part in label])
    if isinstance(label, frozenset):
        return (3, sorted(label_order(part) for part in label))
    if hasattr(kind, "__index__"):
        return (0, int(label))
    if hasattr(kind, "__dataclass_fields__"):
        fields = tuple(getattr(label, name) for name in kind.__dataclass_fields__)
        return (4, kind.__qualname__, label_order(fields))
    text = repr(label)
    # Objects known only by their address keep the order in which they arrived.
    return (5, kind.__qualname__, "" if " at 0x" in text else text)
