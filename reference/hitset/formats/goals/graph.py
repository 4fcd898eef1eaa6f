"""A reading as a graph: its sets are edges, or lists of neighbours, or the rows of a matrix."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple

from hitset.costs import Cost
from hitset.formats import goals
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import Format
from hitset.formats.errors import Offer
from hitset.formats.options import Options
from hitset.formats.reading import MATRIX, NEIGHBOURS, PAIRS, Reading, WrittenCosts, is_symmetric
from hitset.formats.text import Text
from hitset.formats.text.labels import as_label
from hitset.formats.text.numbers import is_decimal
from hitset.formats.text.words import is_counter

WHOLES = "edges"
Pair = tuple[Hashable, Hashable]


class Graph(NamedTuple):
    pairs: list[Pair]
    #: Vertices that belong to it even if they have no edge: listed, or declared by a header.
    alone: Sequence[Hashable] = ()
    declared: range = range(0)
    costs: dict[Hashable, Cost] | None = None
    #: Whether its loops are a diagonal, which is often filled for other reasons.
    is_matrix: bool = False

    def isolated(self, text: Text) -> list[int]:
        """The declared vertices that have no edge."""
        seen = {vertex for pair in self.pairs for vertex in pair}
        goals.limit_unused(text, self.declared, seen, "vertices without an edge")
        return [vertex for vertex in self.declared if vertex not in seen]


def shaped(
    text: Text, format: Format, reading: Reading, options: Options
) -> tuple[Graph, ReadingAccount]:
    costs = reading.member_costs
    if reading.kind == MATRIX:
        graph, meaning, costs = _of_matrix(text, reading)
    elif reading.kind == NEIGHBOURS or (reading.kind != PAIRS and _are_neighbours(reading)):
        graph, meaning = _of_neighbours(reading), "a list has the neighbours of one vertex"
        costs = costs or reading.set_costs
    else:
        graph = _of_edges(text, reading, options)
        meaning = goals.meaning(format, reading, ("an edge", "a vertex"), is_turned=False)
    if isinstance(reading.universe, range):
        graph = graph._replace(declared=reading.universe)
    elif reading.kind != MATRIX:
        listed = _as_vertices(reading.universe or (), reading.labels())
        graph = graph._replace(alone=[*graph.alone, *listed])
    labels = {*graph.alone, *(vertex for pair in graph.pairs for vertex in pair)}
    count = graph.declared.stop - graph.declared.start or len(labels)
    first = graph.pairs[0] if graph.pairs else None
    account = ReadingAccount(meaning, {"edges": len(graph.pairs), "vertices": count}, "edge", first)
    account.notes, account.declared = text.encoding_notes(labels), graph.declared
    if costs:
        costs = costs.renamed(
            dict(zip(_as_vertices(costs.written, labels), costs.written.values()))
        )
        labels.update(graph.isolated(text))
    exact = goals.chosen_costs(
        text, reading, costs, sorted(labels, key=repr) if costs else (), options, account
    )
    return graph._replace(costs=exact), account


def _are_neighbours(reading: Reading) -> bool:
    """Lists are neighbours if their names are vertices, or if they are not pairs but symmetric."""
    are_pairs, labels = set(map(len, reading.sets)) <= {2}, reading.labels()
    if reading.names is None:
        return not are_pairs and is_symmetric(reading.sets)
    return not are_pairs or not labels.isdisjoint(_as_vertices(reading.names, labels))


def _of_edges(text: Text, reading: Reading, options: Options) -> Graph:
    sets, sizes = reading.sets, set(map(len, reading.sets))
    if sizes == {3} and all(is_decimal(str(members[2])) for members in sets):
        reading.doubt(None, "each third item is read as an edge's weight; solve reads larger edges")
        sets, sizes = [members[:2] for members in sets], {2}
    if reading.kind != PAIRS:
        neighbours = Offer("reads each list as a vertex's neighbours", format="adjacency")
        if sizes == {1} and options.format is None:
            raise text.error(None, "the graph has no edges, since each list holds one vertex")
        for index in (at for at, members in enumerate(sets) if len(members) not in (1, 2)):
            cause = (
                f"an edge of a graph has 2 vertices, but edge {index + 1} has {len(sets[index])}"
            )
            raise text.error(reading.line(index), f"{cause}; solve reads larger edges", neighbours)
        are_vertices = reading.names and not is_counter(reading.names)
        if options.format is None and (are_vertices or (len(sets) > 3 and is_symmetric(sets))):
            reading.doubt(
                None, "each list is read as an edge", neighbours.effect, format="adjacency"
            )
    pairs = [(members[0], members[1]) for members in sets if len(members) == 2]
    return Graph(pairs, [members[0] for members in sets if len(members) == 1])


def _of_neighbours(reading: Reading) -> Graph:
    """Each set has the neighbours of a vertex, which is its name or else its position."""
    labels, count = reading.labels(), len(reading.sets)
    positions = range(1, count + 1) if count in labels else range(count)
    vertices = _as_vertices(positions if reading.names is None else reading.names, labels)
    pairs: dict[Pair, None] = {}
    for vertex, members in zip(vertices, reading.sets):
        for other in members:
            if (other, vertex) not in pairs:  # most lists have each edge at both its ends
                pairs[vertex, other] = None
    return Graph(list(pairs), vertices)


def _as_vertices(names: Iterable[Hashable], labels: set[Hashable]) -> list[Hashable]:
    """Turn names into numbers if all labels are numbers, since JSON's keys are always strings."""
    if labels and all(isinstance(label, int) for label in labels):
        return [as_label(name) if isinstance(name, str) else name for name in names]
    return list(names)


def _of_matrix(text: Text, matrix: Reading) -> tuple[Graph, str, WrittenCosts | None]:
    """An adjacency matrix, or an incidence matrix with two entries for each edge."""
    columns, sets = list(matrix.universe or ()), matrix.sets
    rows = columns if matrix.names is None else list(matrix.names)
    is_square, costs = len(sets) == len(columns), matrix.member_costs or matrix.set_costs
    if is_square and set(rows) != set(columns) and columns == list(range(1, len(rows) + 1)):
        sets, columns = [[rows[int(str(column)) - 1] for column in row] for row in sets], rows
    if is_square and set(rows) == set(columns):
        if costs and set(costs.written).isdisjoint(rows):  # they go by the numbers of the rows
            costs = costs.renamed({rows[at - 1]: cost for at, cost in costs.written.items()})
        graph = _of_neighbours(Reading(sets, rows))._replace(is_matrix=True)
        return graph, "a row and a column are vertices, and a mark is an edge between them", costs
    for family, part in ((matrix, "row"), (matrix.transposed(), "column")):
        if all(len(members) == 2 for members in family.sets):
            graph = Graph([(u, v) for u, v in family.sets], family.universe or ())
            matrix.universe = None
            return (
                graph,
                f"a {part} is an edge, with a mark at each of its ends",
                family.member_costs,
            )
    cause = f"has {len(sets)} rows and {len(columns)} columns"
    cause = "has other names on its rows than on its columns" if is_square else cause
    raise text.error(None, f"a graph's matrix is square, but this one {cause}; solve reads it")
