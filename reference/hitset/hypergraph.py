"""The immutable input (§2.1), and the errors that an input can cause."""

from __future__ import annotations

import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from math import lcm
from types import GeneratorType, MappingProxyType
from typing import Any, Union

from hitset.costs import Cost, exact_costs, node_attribute
from hitset.labels import (
    arrival_row,
    label_order,
    looks_like_a_matrix,
    ranked,
    refuse_lookalike,
    without_missing,
)


class InfeasibleError(ValueError):
    """An edge is empty, so no hitting set exists. ``edge`` is its index."""

    def __init__(self, edge: int) -> None:
        super().__init__(edge)
        self.edge = edge

    def __str__(self) -> str:
        return f"no hitting set exists: edge {self.edge + 1} is empty"


class CostsError(ValueError):
    """An instance has costs, and was given to something that only counts vertices."""

    def __str__(self) -> str:
        return (
            f"the instance has costs, but {self.args[0]} counts every vertex as 1; "
            "--unit-costs, or unit_costs=True in Python, reads a file without its costs"
        )


class FormatWarning(UserWarning):
    """An input was read, but its author may have meant it in another way."""


class Hypergraph:
    """An immutable list of edges, whose vertices may be any hashable labels.

    Equal edges are all kept, because the bounds count them. The vertices are the labels
    that occur in an edge. They are indexed in sorted order, which makes a run independent
    of the order in which a set happens to list its members. Labels that Python calls equal,
    such as ``1`` and ``1.0``, are one vertex. NaN is not a vertex, and is left out.

    Parameters
    ----------
    edges : iterable of iterables
        The edges. They may also be a NetworkX graph or its view of the edges, a pandas
        series of collections, or the rows of an array or a frame. An array or a frame that
        holds only 0 and 1 is read as by :meth:`from_matrix`, and so is a sparse matrix.
        Plain lists are always read as edges.
    costs : mapping, optional
        The cost of each vertex, as for :func:`hitset.solve`. By default each costs 1.

    Raises
    ------
    TypeError
        If the input or an edge is a string, a mapping or no collection at all, if a vertex
        is not hashable, or if a NetworkX graph is directed.
    ValueError
        If an array or a frame could be meant in several ways, or a sparse matrix holds
        other values than 0 and 1. The message says what to pass instead. Also if a cost is
        missing, negative or infinite.

    Warns
    -----
    FormatWarning
        If plain lists look like the rows of a matrix of 0 and 1.

    Examples
    --------
    >>> hypergraph = Hypergraph([{"b", "a"}, ["b", 7, 7]])
    >>> hypergraph.labels
    (7, 'a', 'b')
    >>> hypergraph.rows
    ((1, 2), (0, 2))
    >>> hypergraph.edges[1] == {7, "b"}
    True

    References
    ----------
    The paper, §2.1.
    """

    __slots__ = ("_costs", "_labels", "_rows")

    def __init__(self, edges: Iterable[Iterable[Hashable]], costs: Any = None) -> None:
        found = None
        if type(edges) not in (list, tuple, GeneratorType):
            from hitset.objects import rows_of

            found = rows_of(edges)
        if found is None:
            refuse_lookalike(edges, "the input", "a list of edges; hitset.read opens a file")
        self._index(edges if found is None else found.sets, may_be_matrix=found is None)
        self._costs: dict[Hashable, Cost] | None = None
        if costs is not None:
            self._costs = exact_costs(node_attribute(edges, costs), self._labels)

    def _index(self, edges: Iterable[Iterable[Hashable]], may_be_matrix: bool = False) -> None:
        arrival: dict[Hashable, int] = {}
        rows: list[Any] = [arrival_row(edge, index, arrival) for index, edge in enumerate(edges)]
        if not {type(label) for label in arrival} <= {int, str}:
            rows = without_missing(rows, arrival)
        if may_be_matrix and looks_like_a_matrix(rows, arrival):
            doubt = "0 and 1 are read as vertices; Hypergraph.from_matrix reads a matrix"
            warnings.warn(doubt, FormatWarning, stacklevel=3)
        labels = sorted(arrival, key=label_order)
        rank = [0] * (max(arrival.values(), default=0) + 1)
        for index, label in enumerate(labels):
            rank[arrival[label]] = index
        for index, row in enumerate(rows):
            rows[index] = ranked(row, rank)
        if isinstance(edges, Set):  # its own order may depend on the hash seed
            rows.sort()
        self._labels = tuple(labels)
        self._rows: tuple[tuple[int, ...], ...] = tuple(rows)

    @classmethod
    def from_matrix(
        cls, matrix: Any, vertices: Iterable[Hashable] | None = None, *, edges: str = "rows"
    ) -> Hypergraph:
        """Build a hypergraph from its incidence matrix.

        Parameters
        ----------
        matrix : list of rows, NumPy array, SciPy sparse matrix or pandas frame
            Its cells are 0 and 1, or ``False`` and ``True``. An empty cell counts as 0.
        vertices : iterable, optional
            The names of the vertices. By default a frame supplies them, and in any other
            matrix the vertices count from 0.
        edges : str, optional
            Whether the edges are the ``"rows"``, which is the default, or the
            ``"columns"``.

        Returns
        -------
        Hypergraph
            Each edge contains the vertices at which it has a 1.

        Raises
        ------
        ValueError
            If a cell holds another value, the rows differ in length, the vertices do not
            have one distinct name each, or ``edges`` has no valid value.
        TypeError
            If ``matrix`` is not a table of two dimensions.

        Examples
        --------
        >>> hypergraph = Hypergraph.from_matrix([[1, 1, 0], [0, 1, 1]], ["a", "b", "c"])
        >>> [sorted(edge) for edge in hypergraph.edges]
        [['a', 'b'], ['b', 'c']]
        """
        from hitset.objects import incidences

        return from_sets(incidences(matrix, vertices, edges))

    @property
    def labels(self) -> tuple[Hashable, ...]:
        """The vertices in sorted order. A vertex's position in this tuple is its index.

        Examples
        --------
        >>> Hypergraph([["b", "c"], ["a", "b"]]).labels
        ('a', 'b', 'c')
        """
        return self._labels

    @property
    def rows(self) -> tuple[tuple[int, ...], ...]:
        """Each edge as the indices of its vertices, in ascending order.

        Examples
        --------
        >>> Hypergraph([["b", "c"], ["a", "b"]]).rows
        ((1, 2), (0, 1))
        """
        return self._rows

    @property
    def edges(self) -> tuple[frozenset[Hashable], ...]:
        """Each edge as a set of labels. The tuple is built anew on every access.

        Examples
        --------
        >>> [sorted(edge) for edge in Hypergraph([["b", "c"], ["a", "b"]]).edges]
        [['b', 'c'], ['a', 'b']]
        """
        return tuple(frozenset(self._labels[v] for v in row) for row in self._rows)

    @property
    def costs(self) -> Mapping[Hashable, Cost] | None:
        """The cost of each vertex as an integer or a fraction, or None if each costs 1.

        A file may also give costs to vertices that are in no edge.

        Examples
        --------
        >>> Hypergraph([["a", "b"]], costs={"a": 2, "b": 0.5}).costs["b"]
        Fraction(1, 2)
        """
        costs = getattr(self, "_costs", None)  # a pickle from before costs has no such slot
        return None if costs is None else MappingProxyType(costs)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Hypergraph):
            return NotImplemented
        if self._labels != other._labels or self._rows != other._rows:
            return False
        return costs_by_index(self) == costs_by_index(other)

    def __hash__(self) -> int:
        return hash((self._labels, self._rows))

    def __repr__(self) -> str:
        kind = "vertices" if self.costs is None else "vertices with costs"
        return f"<Hypergraph: {len(self._labels)} {kind}, {len(self._rows)} edges>"


HypergraphLike = Union[Hypergraph, Iterable[Iterable[Hashable]]]


def as_hypergraph(edges: HypergraphLike) -> Hypergraph:
    """Accept a hypergraph or plain edges."""
    return edges if isinstance(edges, Hypergraph) else Hypergraph(edges)


def with_costs(hypergraph: Hypergraph, costs: Mapping[Hashable, Cost] | None) -> Hypergraph:
    """The same edges with other costs, which are exact and cover every vertex."""
    copy = Hypergraph([])
    copy._labels, copy._rows = hypergraph.labels, hypergraph.rows
    if costs is not None:
        copy._costs = dict(costs)
    return copy


def costs_by_index(hypergraph: Hypergraph) -> list[Cost]:
    """The cost of each vertex, in the order of the labels."""
    costs = hypergraph.costs
    return [1 if costs is None else costs[label] for label in hypergraph.labels]


def whole_costs(hypergraph: Hypergraph) -> tuple[list[int], int]:
    """The costs by vertex times the least factor that makes them integers, and that factor.

    >>> whole_costs(Hypergraph([["a", "b"]], costs={"a": 0.5, "b": 3}))
    ([1, 6], 2)
    """
    costs = costs_by_index(hypergraph)
    factor = lcm(*{cost.denominator for cost in costs})
    return [int(cost * factor) for cost in costs], factor


def refuse_costs(hypergraph: Hypergraph, what: str) -> None:
    """Whatever only counts vertices says so, and never ignores costs."""
    if hypergraph.costs is not None:
        raise CostsError(what)


def from_sets(edges: Iterable[Iterable[Hashable]]) -> Hypergraph:
    """Build a hypergraph from what is known to be edges, without asking if it is a matrix."""
    hypergraph = Hypergraph([])
    hypergraph._index(edges)
    return hypergraph


def from_labels(edges: Sequence[Sequence[Any]]) -> Hypergraph:
    """Build a hypergraph quickly from edges of integers and strings, as files have them.

    The result equals ``Hypergraph(edges)``. Such labels need none of its care.

    >>> from_labels([["a", 3, 1, 3], []]) == Hypergraph([[1, 3, "a"], []])
    True
    """
    found = set().union(*edges)
    names = sorted([label for label in found if type(label) is str])
    labels: list[Any] = [*sorted(found.difference(names)), *names]
    rank: Any = {label: index for index, label in enumerate(labels)}
    if labels and not names and 0 <= labels[0] <= labels[-1] < 4 * len(labels):
        rank = [rank.get(number) for number in range(labels[-1] + 1)]  # which is faster to ask
    hypergraph = Hypergraph([])
    hypergraph._labels = tuple(labels)
    hypergraph._rows = tuple([tuple(sorted({rank[label] for label in edge})) for edge in edges])
    return hypergraph


def from_numbers(edges: Iterable[list[int]]) -> Hypergraph:
    """Like :func:`from_labels`, for edges of integers that need not be in a sequence.

    >>> from_numbers(iter([[3, 1, 3], []])) == Hypergraph([[1, 3], []])
    True
    """
    return from_labels(list(edges))


def require_feasible(hypergraph: Hypergraph) -> None:
    """Raise :class:`InfeasibleError` for the first empty edge."""
    for index, row in enumerate(hypergraph.rows):
        if not row:
            raise InfeasibleError(index)


def vertex_numbers(hypergraph: Hypergraph) -> list[int]:
    """Number the vertices as PACE files and certificates do.

    Labels that are all positive integers stand for themselves. Otherwise the
    vertices count from 1 in sorted order.

    >>> vertex_numbers(Hypergraph([[5, 9]])), vertex_numbers(Hypergraph([[0, 9]]))
    ([5, 9], [1, 2])
    """
    labels = hypergraph.labels
    own = [label for label in labels if type(label) is int and label > 0]
    return own if len(own) == len(labels) else list(range(1, len(labels) + 1))


def numbered_edges(hypergraph: Hypergraph) -> list[list[int]]:
    """The edges, with each vertex under the number that :func:`vertex_numbers` gives it."""
    numbers = vertex_numbers(hypergraph)
    return [[numbers[vertex] for vertex in row] for row in hypergraph.rows]
