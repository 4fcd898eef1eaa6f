"""What a picture shows: the instance as it stands, or the corner of it that matters."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from operator import attrgetter

from hitset.explain.account import PICK, REASON, Account
from hitset.explain.words import Names, counted
from hitset.renamed import former_keywords
from hitset.structures.instance import Instance

MOST_VERTICES, MOST_EDGES = 40, 60
#: If an instance does not fit, the picture is limited further, so that the step's reason is in
#: sight.
CORNER, AT_LEAST = 24, 8
GONE = "gone"


@dataclass
class ShownVertex:
    name: str
    degree: int | None  # None once the vertex has left
    role: str
    note: str


@dataclass
class ShownEdge:
    number: int
    members: list[int]  # positions among the shown vertices
    former: list[int]  # those that are no longer in play
    hidden: int  # members that are not shown
    role: str
    note: str


@dataclass(init=False)
class Scene:
    """A vertex is drawn as a horizontal line, and an edge as a vertical one."""

    vertices: list[ShownVertex]
    edges: list[ShownEdge]
    edge_heading: str
    #: Says what is left out, if anything is.
    caption: str

    @former_keywords(rows="vertices", columns="edges")
    def __init__(
        self, vertices: list[ShownVertex], edges: list[ShownEdge], edge_heading: str, caption: str
    ) -> None:
        self.vertices, self.edges = vertices, edges
        self.edge_heading, self.caption = edge_heading, caption

    # Former names.
    rows = property(attrgetter("vertices"))
    columns = property(attrgetter("edges"))


Row, Column = ShownVertex, ShownEdge  # former names


def scene(
    rows: Sequence[Sequence[int]],
    instance: Instance,
    picked: Collection[int],
    account: Account,
    names: Names,
) -> Scene:
    """Choose what to draw. A small hypergraph is shown whole, so nothing moves between steps."""
    edges: Sequence[int] = range(len(rows))
    vertices: Sequence[int] = range(len(instance.degree))
    caption = ""
    if len(edges) > MOST_EDGES or len(vertices) > MOST_VERTICES:
        edges, vertices = _corner(instance, account)
        caption = (
            f"Showing {len(edges)} of the {counted(instance.edge_count(), 'edge')} and "
            f"{len(vertices)} of the {counted(len(instance.vertices()), 'vertex')} that are left."
        )
    place, chosen = {vertex: at for at, vertex in enumerate(vertices)}, set(picked)

    def show_vertex(vertex: int) -> ShownVertex:
        here, was_picked = instance.has_vertex(vertex), vertex in chosen
        role = PICK + " " + GONE if was_picked else "" if here else GONE
        return ShownVertex(
            names.vertex(vertex),
            instance.degree[vertex] if here else None,
            account.vertex_roles.get(vertex, role),
            account.vertex_notes.get(vertex, "picked" * was_picked),
        )

    def show_edge(edge: int) -> ShownEdge:
        here = instance.has_edge(edge)
        now = set(instance.edge(edge) if here else ())
        return ShownEdge(
            edge + 1,
            [place[v] for v in rows[edge] if v in place and v in now],
            [place[v] for v in rows[edge] if v in place and v not in now],
            sum(v not in place for v in now),
            account.edge_roles.get(edge, "" if here else GONE),
            account.edge_notes.get(edge, ""),
        )

    return Scene(
        list(map(show_vertex, vertices)), list(map(show_edge, edges)), account.edge_heading, caption
    )


def _corner(instance: Instance, account: Account) -> tuple[list[int], list[int]]:
    """Choose all that is left if it fits, and otherwise the step's reason and what touches it."""
    if instance.edge_count() <= MOST_EDGES and len(instance.vertices()) <= MOST_VERTICES:
        return instance.edges(), instance.vertices()
    roles = account.vertex_roles
    marked = [v for v in roles if roles[v] != REASON or not account.edge_roles]
    marked = sorted(marked, key=lambda v: roles[v] == REASON)[:AT_LEAST]
    near = chain.from_iterable(map(instance.edges_at, marked))
    edges: list[int] = []
    seen = set(marked)
    for edge in _first(chain(account.edge_roles, near), CORNER) or instance.edges()[:CORNER]:
        seen.update(instance.edge(edge))
        if len(seen) <= CORNER or len(edges) < AT_LEAST:
            edges.append(edge)
    members = chain.from_iterable(map(instance.edge, edges))
    return sorted(edges), sorted(_first(chain(marked, members), CORNER))


def _first(items: Iterable[int], most: int) -> list[int]:
    found: dict[int, None] = {}
    for item in items:
        found[item] = None
        if len(found) == most:
            break
    return list(found)
