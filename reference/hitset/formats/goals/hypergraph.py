"""A reading as an instance of hitting set: its sets are the edges."""

from __future__ import annotations

from hitset.formats import goals
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import Format
from hitset.formats.errors import shown
from hitset.formats.options import Options
from hitset.formats.reading import COVER, MATRIX, PAIRS, Reading
from hitset.formats.text import Text
from hitset.hypergraph import Hypergraph, from_labels, with_costs

WHOLES = "edges"


def shaped(
    text: Text, format: Format, reading: Reading, options: Options
) -> tuple[Hypergraph, ReadingAccount]:
    goals.check_kind(text, format, reading, options, "--edges")
    is_turned = reading.kind == COVER or options.orientation == "columns"
    edges = goals.transposed(text, reading) if is_turned else reading
    # In a graph, a label that stands alone is a vertex and no edge.
    hypergraph = from_labels(
        [edge for edge in edges.sets if len(edge) > 1] if reading.kind == PAIRS else edges.sets
    )
    labels, rows = hypergraph.labels, hypergraph.rows
    account = ReadingAccount(
        goals.meaning(format, reading, ("an edge", "a vertex"), is_turned),
        {"edges": len(rows), "vertices": len(labels)},
        "edge",
        [labels[vertex] for vertex in rows[0]] if rows else None,
    )
    account.notes = text.encoding_notes(labels)
    account.declared = edges.universe if isinstance(edges.universe, range) else range(0)
    if not all(rows):
        line, name = edges.line(rows.index(())), shown(edges.name(rows.index(())))
        account.hopeless = text.place(line) if line else f"{text.name}, the edge named {name}"
    if options.orientation is None and options.format is None:
        _doubt_roles(format, reading, set(labels))
    costs = goals.chosen_costs(text, reading, edges.member_costs, labels, options, account)
    return with_costs(hypergraph, costs), account


def _doubt_roles(format: Format, reading: Reading, vertices: set[object]) -> None:
    graph = "vertex-cover and dominating-set read it as a graph"
    if format.name == "matrix" and not reading.member_costs:
        goals.doubt_orientation(reading, "an edge", is_turned=False)
    elif reading.kind == MATRIX and not reading.may_be_turned:
        reading.doubt(None, f"the matrix is symmetric, and each row is read as an edge; {graph}")
    elif format.name == "named":
        shared = [name for name in reading.all_names() if type(name) is str and name in vertices]
        for name in shared[:1]:
            reading.doubt(None, f"{shown(name)} names an edge and is also a vertex; {graph}")
