"""What every format makes of a file, whichever command has asked.

Most files only say what belongs to what. Whether their sets are edges to hit, sets to choose
from or the edges of a graph is left to the command's goal.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

from hitset.formats.errors import Doubt, Offer

#: What a file says about its sets: nothing, that they are to be hit, that they are to be chosen,
#: that they are the rows of a matrix, that they are a graph's edges, or its neighbourhoods.
SETS, EDGES, COVER, MATRIX, PAIRS, NEIGHBOURS = range(6)


class WrittenCosts:
    """Numbers as they are written, by name. They are checked only if the goal uses them."""

    def __init__(
        self,
        written: Mapping[Any, object],
        origin: str,
        is_guess: bool = False,
        column: str | None = None,
    ) -> None:
        self.written, self.origin = written, origin
        #: Whether nothing but their place suggests that they are costs.
        self.is_guess = is_guess
        #: What ``--cost-column`` calls them, if they stand in a column.
        self.column = column
        #: The cost of a name that has none, if that is not an error.
        self.default: int | None = None

    def renamed(self, written: Mapping[Any, object]) -> WrittenCosts:
        twin = WrittenCosts(written, self.origin, self.is_guess, self.column)
        twin.default = self.default
        return twin


class Reading:
    """Sets in the order of the file, and all that the user should know about how they were found.

    ``names`` and ``lines`` are those of the sets, where the file has them. ``universe`` lists all
    members, where the file declares them.
    """

    def __init__(
        self,
        sets: Sequence[Sequence[Hashable]],
        names: Sequence[Hashable] | None = None,
        lines: Sequence[int] | Callable[[int], int] | None = None,
        universe: Sequence[Hashable] | None = None,
        kind: int = SETS,
    ) -> None:
        self.sets, self.names, self.lines, self.universe = sets, names, lines, universe
        self.kind = kind
        self.set_costs: WrittenCosts | None = None
        self.member_costs: WrittenCosts | None = None
        #: Whether the layout is as often used the other way round, and whether its names say so.
        self.may_be_turned = self.seems_turned = False
        #: The parts of the file that hold a set and a member, if the catalogue's do not fit.
        self.parts: tuple[str, str] | None = None
        self.left_out: list[str] = []
        self.doubts: list[Doubt] = []
        #: The options, besides the format, that state what was guessed.
        self.pins: dict[str, Any] = {}

    def name(self, index: int) -> Hashable:
        return index + 1 if self.names is None else self.names[index]

    def all_names(self) -> Sequence[Hashable]:
        return range(1, len(self.sets) + 1) if self.names is None else self.names

    def line(self, index: int) -> int | None:
        if callable(self.lines):
            return self.lines(index)
        return None if self.lines is None else self.lines[index]

    def labels(self) -> set[Hashable]:
        return set().union(*self.sets)

    def doubt(self, line: int | None, sign: str, effect: str = "", **changes: Any) -> None:
        self.doubts.append(Doubt(line, sign, Offer(effect, **changes) if changes else None))

    def transposed(self) -> Reading:
        """For each member, the names of the sets that have it.

        >>> Reading([["x"], ["x", "y"]]).transposed().sets
        [[1, 2], [2]]
        """
        owners: dict[Hashable, list[Hashable]] = {member: [] for member in self.universe or ()}
        for name, members in zip(self.all_names(), self.sets):
            for member in members:
                owners.setdefault(member, []).append(name)
        turned = Reading(list(owners.values()), list(owners), None, self.all_names())
        turned.set_costs, turned.member_costs = self.member_costs, self.set_costs
        return turned


def is_symmetric(sets: Sequence[Sequence[Hashable]]) -> bool:
    """Whether list ``u`` has ``v`` exactly if list ``v`` has ``u``, counted from 0 or from 1."""
    for first in (0, 1):
        arcs = {(u, v) for u, members in enumerate(sets, first) for v in members}
        if arcs and all(u != v and (v, u) in arcs for u, v in arcs):
            return True
    return False


def is_adjacency(rows: Sequence[Sequence[Hashable]]) -> bool:
    """Whether every vertex begins exactly one line, and the lines are not edges with weights."""
    firsts = {row[0] for row in rows}
    if len(firsts) < len(rows) or max(map(len, rows), default=0) < 3:
        return False
    arcs = {(row[0], other) for row in rows for other in row[1:]}
    if not all(u != v and v in firsts for u, v in arcs):
        return False
    return len(set(map(len, rows))) > 1 or all((v, u) in arcs for u, v in arcs)
