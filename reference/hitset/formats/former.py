"""The released ways to read a file, in which a text held its options and received its notes.

:mod:`hitset.renamed` leads the old import paths here.
"""

from __future__ import annotations

import os
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from types import SimpleNamespace
from typing import Any

from hitset.formats import reader
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import WRITTEN, writer_of
from hitset.formats.options import Options, words
from hitset.formats.signed.signatures import GRAPH_KINDS, problem_line
from hitset.formats.source import Source, open_text
from hitset.formats.table import read_table
from hitset.formats.text import Text
from hitset.formats.universe import read_universe
from hitset.hypergraph import Hypergraph


class Loaded(Text):
    options = Options()
    notes: list[str]
    account: ReadingAccount | None = None
    empty_edge: str | None = None


def load(
    path: str | os.PathLike[str],
    *,
    encoding: str | None = None,
    fallback: str | None = None,
    blanks: Iterable[str] = (),
    drop_columns: Iterable[int] = (),
    **others: Any,
) -> Loaded:
    options = Options(blanks=words(blanks), drop_columns=tuple(drop_columns), **others).checked()
    source = Source(open_text(path, encoding, fallback), options)
    text = Loaded(source.name, source.content, source.separator, source.is_guessed)
    text.options, text.notes = options, []
    return text


def _options(text: Text, format: str | None = None) -> Options:
    return getattr(text, "options", Options())._replace(format=format)


def _record(text: Text, account: ReadingAccount) -> None:
    if isinstance(text, Loaded):
        text.account, text.empty_edge = account, account.hopeless
        text.notes += account.notes


def parse(text: Text, format: str | None = None) -> Hypergraph:
    hypergraph, account = reader.read_hypergraph(text, _options(text, format))
    _record(text, account)
    return hypergraph


def parse_sets(text: Text, format: str | None = None) -> dict[Hashable, Sequence[Hashable]]:
    cover, account = reader.read_cover(text, _options(text, format))
    _record(text, account)
    return cover.sets


def parse_graph(text: Text, isolated: bool = False) -> tuple[list[Hashable], list[Any]]:
    graph, account = reader.read_graph(text, _options(text))
    _record(text, account)
    return [*graph.alone, *(graph.isolated(text) if isolated else ())], graph.pairs


def parse_table(
    text: Text, has_header: bool, keep_index: bool = False
) -> tuple[list[Hashable], list[list[str]]]:
    columns, rows, account = read_table(text, _options(text), has_header, keep_index)
    _record(text, account)
    return columns, rows


def parse_elements(text: Text, known: Collection[Hashable]) -> list[Hashable]:
    return read_universe(text, known)[0]


def _entry_points(format: str) -> SimpleNamespace:
    """The three functions that the module of each format had."""
    writer = writer_of(format)

    def render(hypergraph: Hypergraph, names: Sequence[Hashable]) -> Iterator[str]:
        edges = Hypergraph([names[v] for v in row] for row in hypergraph.rows)
        yield from writer.render(edges)

    return SimpleNamespace(
        parse=lambda text: parse(text, format), names=writer.names, render=render
    )


#: What each former module gets from here.
PARTS = {
    **{format: _entry_points(format) for format in WRITTEN},
    "graph": SimpleNamespace(parse_graph=parse_graph, KINDS=GRAPH_KINDS),
    "named_sets": SimpleNamespace(parse_sets=parse_sets, parse_elements=parse_elements),
    "detection": SimpleNamespace(
        detect=lambda text: reader.read_hypergraph(text, _options(text))[1].format,
        looks_like_json=lambda text: Source(text).opens_a_list(),
        problem_line=problem_line,
    ),
}
