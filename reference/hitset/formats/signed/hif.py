"""The Hypergraph Interchange Format of XGI and HyperNetX, held to its schema.

An edge is the nodes that have an incidence with it. The weights of the nodes are their
costs. Other weights, directions and attributes are not read.
"""

from __future__ import annotations

import json
from collections.abc import Hashable, Iterator, Sequence
from typing import Any

from hitset.costs import spelled
from hitset.formats.options import Options
from hitset.formats.reading import EDGES, Reading, WrittenCosts
from hitset.formats.source import Source
from hitset.formats.text.document import Document, Path, Written
from hitset.formats.text.labels import typed_names
from hitset.hypergraph import Hypergraph, costs_by_index

names = typed_names

_RECORDS = {  # the keys that a record must have, and those that it may have
    "nodes": (("node",), ("weight", "attrs")),
    "edges": (("edge",), ("weight", "attrs")),
    "incidences": (("edge", "node"), ("weight", "direction", "attrs")),
}
_TYPES: dict[str, tuple[str, tuple[type, ...]]] = {
    "node": ("a string or an integer", (str, int)),
    "edge": ("a string or an integer", (str, int)),
    "weight": ("a number", (int, Written)),
    "attrs": ("an object", (dict,)),
    "metadata": ("an object", (dict,)),
}
_CHOICES = {"network-type": ("undirected", "directed", "asc"), "direction": ("head", "tail")}


def parse(source: Source, options: Options) -> Reading:
    document = source.json
    optional = ("network-type", "metadata", "nodes", "edges")
    top = _checked(document, document.value, (), ("incidences",), optional)
    nodes, declared, incidences = (_records(document, top, key) for key in _RECORDS)
    edges: dict[Hashable, list[Hashable]] = {record["edge"]: [] for record in declared}
    for record in incidences:
        edges.setdefault(record["edge"], []).append(record["node"])
    reading = Reading(list(edges.values()), list(edges), kind=EDGES)
    if top.get("network-type") == "directed":
        reading.doubt(None, "directions are ignored: an edge is its head and its tail together")
    weights = {node["node"]: node["weight"] for node in nodes if "weight" in node}
    if min(weights.values(), default=0) < 0:
        reading.left_out.append("the nodes' weights, of which some are negative")
    elif weights:  # the format does not say what a weight means
        reading.member_costs = WrittenCosts(weights, "the nodes' weights", is_guess=True)
        reading.member_costs.default = 1
    return reading


def _records(document: Document, top: dict[str, Any], key: str) -> list[dict[str, Any]]:
    records = document.items(top.get(key, []), (key,), "a list")
    for index, record in enumerate(records):
        _checked(document, record, (key, index), *_RECORDS[key])
    return records


def _checked(
    document: Document, value: Any, path: Path, required: Sequence[str], optional: Sequence[str]
) -> dict[str, Any]:
    fields = document.fields(value, path, required, optional)
    for key, field in fields.items():
        # JSON Schema counts 1.0 as an integer. From 2**53 on, two integers could be the same
        # float.
        if key in required and type(field) is Written and field.is_integer() and abs(field) < 2**53:
            fields[key] = int(field)
        elif key in _TYPES and type(field) not in _TYPES[key][1]:
            raise document.expected((*path, key), _TYPES[key][0], field)
        if key in _CHOICES and field not in _CHOICES[key]:
            raise document.expected((*path, key), " or ".join(_CHOICES[key]), field)
    return fields


def render(hypergraph: Hypergraph) -> Iterator[str]:
    labels = names(hypergraph)
    words = [json.dumps(name) for name in labels]
    rows = hypergraph.rows
    yield '{"network-type": "undirected", "edges": ['
    for edge in range(len(rows)):
        yield f'{"," if edge else ""}\n{{"edge": {edge + 1}}}'
    if hypergraph.costs is not None:
        yield '\n], "nodes": ['
        for vertex, cost in enumerate(costs_by_index(hypergraph)):
            yield f'{"," if vertex else ""}\n{{"node": {words[vertex]}, "weight": {spelled(cost)}}}'
    yield '\n], "incidences": ['
    comma = ""
    for edge, row in enumerate(rows, 1):
        for vertex in row:
            yield f'{comma}\n{{"edge": {edge}, "node": {words[vertex]}}}'
            comma = ","
    yield "\n]}\n"
