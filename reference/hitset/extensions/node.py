"""What the extended solver's steps see: a node, and the part that it belongs to."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from hitset.extensions.inequalities import worn_down
from hitset.extensions.reasons import Inequality
from hitset.extensions.weighting_search import WeightingSearch
from hitset.search import node as paper
from hitset.search.settings import Settings
from hitset.structures.instance import Instance

#: What was worked out for an instance is stale once that has shrunk to this share of its size.
STALE_AT = 0.75
_OVERHEAD = 300  # calling a step costs about as much as visiting so many incidences


class Outside(NamedTuple):
    """Both bounds for everything but the part. With the part's own, they bound the whole."""

    lower_bound: int
    solution: list[int]


class Walk(NamedTuple):
    """A weighting search, with the picks and the size of the node at which it began."""

    search: WeightingSearch
    picked: list[int]
    size: int


@dataclass
class Part:
    """Edges that are solved on their own. The whole instance is the outermost part."""

    upper_bound: int
    #: None if the part is not worth the trouble of reporting on it.
    outside: Outside | None
    best: list[int] = field(default_factory=list)
    #: The vertices picked, and their cost.
    picked: list[int] = field(default_factory=list)
    spent: int = 0
    #: The local inequalities, and how many of the picks they are worn down by.
    known: tuple[list[Inequality], int] = ([], 0)
    #: The vertices to branch on first.
    cut: list[int] = field(default_factory=list)
    walk: Walk | None = None
    #: The edges and the picks of the root, while the walk is still to begin from there.
    root: tuple[list[list[int]], list[int]] | None = None

    def inequalities(self, instance: Instance, credited: Collection[int] = ()) -> list[Inequality]:
        """Bring the inequalities up to date, with these vertices credited besides the picks."""
        inequalities, counted = self.known
        if inequalities:
            inequalities = worn_down(inequalities, instance, {*self.picked[counted:], *credited})
        self.hold(inequalities)
        return inequalities

    def hold(self, inequalities: list[Inequality]) -> None:
        """Replace the inequalities by these, which are up to date."""
        self.known = inequalities, len(self.picked)


class ExtendedNode(paper.Node):
    """It has all that the paper's steps ask of a node, so that they can run on it."""

    def __init__(self, instance: Instance, settings: Settings, part: Part, depth: int = 0) -> None:
        super().__init__(instance, settings)
        self.part = part
        #: How many branches lie above.
        self.depth = depth
        #: Whether no branch above has a side still to come. Then a bound holds for the whole part.
        self.is_last = True
        #: The highest lower bound so far, with the picks, and by how much it was rounded up.
        self.bound, self.slack = 0, 0.0
        #: The size and the upper bound when the weights were last improved here, or else 0.
        self.relaxed_size = self.relaxed_upper_bound = 0
        #: The best Lagrangian bound here, with the picks, in units of 1/t.
        self.relaxed_total = 0
        #: How many turns of finding inequalities have gained little.
        self.weak_turns = 0
        self._size = 0

    def branch(self, is_last: bool) -> ExtendedNode:
        node = self.apart(self.part)
        node.depth, node.is_last = self.depth + 1, self.is_last and is_last
        node.bound, node.slack = self.bound, self.slack
        return node

    def apart(self, part: Part) -> ExtendedNode:
        """The node of a separate part."""
        node = ExtendedNode(self.instance, self.settings, part, self.depth)
        node.edges_checked, node.vertices_checked = self.edges_checked, self.vertices_checked
        return node

    def size(self) -> int:
        """The work of one pass over the instance."""
        if not self._size:
            instance, degree = self.instance, self.instance.degree
            incidences = sum([degree[vertex] for vertex in instance.vertices()])
            self._size = _OVERHEAD + incidences + 2 * instance.edge_count()
        return self._size

    def gap(self) -> float:
        """By how much the bound has to rise to close the node."""
        return self.part.upper_bound - 1 - self.bound + self.slack

    def raise_bound(self, value: int, slack: float = 0.0) -> float:
        """Take a bound on the edges that are left. Return the share of the gap that it closes."""
        rise = self.part.spent + value - self.bound + self.slack - slack
        if rise <= 0:
            return 0.0
        share = rise / max(rise, self.gap())
        self.bound, self.slack = self.part.spent + value, slack
        return share

    def instance_changed(self) -> None:
        super().instance_changed()
        self._size = 0
