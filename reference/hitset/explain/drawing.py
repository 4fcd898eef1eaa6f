"""SVG pictures of a scene, of the search tree, and of the two bounds over a run.

All text goes through :func:`text`, which escapes it. Colours are in ``drawing.css``.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pkgutil import get_data
from unicodedata import east_asian_width

from hitset.explain.account import DISCARD, PICK
from hitset.explain.scene import GONE, Scene
from hitset.explain.story import Moment, TreeNode

LINE, INDENT, LETTER, SMALL = 22, 14, 7.3, 6.1  # pixels; the last two are widths of a letter
ROW = LINE
MOST_LETTERS = 22


@dataclass
class Drawing:
    width: int
    height: int
    description: str
    body: str

    def svg(self) -> str:
        """Make an SVG picture, which on a narrow screen shrinks by up to a quarter before it
        scrolls.
        """
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" class="hitset" role="img" '
            f'aria-label="{escape(self.description)}" viewBox="0 0 {self.width} {self.height}" '
            f'width="{self.width}" height="{self.height}" '
            f'style="min-width:{self.width * 3 // 4}px">{self.body}</svg>'
        )


def resource(name: str) -> str:
    """A file that is shipped beside this module."""
    return (get_data("hitset.explain", name) or b"").decode()


def text(x: float, y: float, words: str, style: str = "") -> str:
    """A line of text, with its middle at the height ``y``."""
    return f'<text x="{x:g}" y="{y + 4:g}" class="{style}">{escape(words)}</text>'


def draw_scene(scene: Scene) -> Drawing:
    """Draw a scene, with each edge as a vertical line through its vertices."""
    vertices, edges = scene.vertices, scene.edges
    names = [_shortened(vertex.name) for vertex in vertices]
    left = max(_width(names), _width(["charge", scene.edge_heading], SMALL)) + 12
    hidden = [f"+{edge.hidden}" if edge.hidden else "" for edge in edges]
    numbers, notes = [str(c.number) for c in edges], [c.note for c in edges]
    pitch = max(20, _width(numbers), _width(notes + hidden, SMALL)) + 4
    last = len(vertices) + any(hidden)  # the position of the notes
    right, bottom = left + pitch * len(edges), LINE * (last + 1)
    width = right + 46 + _width(["dominates", *[vertex.note for vertex in vertices]], SMALL)

    def y(at: int) -> int:
        return LINE * (at + 1) + LINE // 2

    def dots(x: int, members: Iterable[int], style: str) -> str:
        path = "".join(f"M{x} {y(at)}h0" for at in members)
        return f'<path class="{style}" d="{path}"/>' if path else ""

    parts = [text(left - 8, y(-1), "edge", "end small"), text(right + 4, y(-1), "degree", "small")]
    for position, (vertex, name) in enumerate(zip(vertices, names)):
        middle = y(position)
        parts += [
            f'<g class="vertex {vertex.role}"><title>{escape(vertex.name)}</title>',
            _band(0, middle - 10, width, 20) if vertex.role and GONE not in vertex.role else "",
            f'<path class="rule" d="M{left} {middle}H{right}"/>',
            text(left - 8, middle, name, "end"),
            text(right + 20, middle, "" if vertex.degree is None else str(vertex.degree), "middle"),
            text(right + 42, middle, vertex.note, "small") + "</g>",
        ]
    for position, edge in enumerate(edges):
        x, members = left + pitch * position + pitch // 2, edge.members
        has_band = edge.role not in ("", GONE)
        parts += [
            f'<g class="edge {edge.role}">',
            _band(x - pitch // 2 + 1, 0, pitch - 2, bottom) if has_band else "",
            text(x, y(-1), str(edge.number), "middle"),
            dots(x, edge.former, "dots former"),
            f'<path class="line" d="M{x} {y(members[0])}V{y(members[-1])}"/>' if members else "",
            dots(x, members, "dots"),
            *[
                dots(x, [at for at in members if vertices[at].role == role], f"dots {role}")
                for role in (PICK, DISCARD)
            ],
            text(x, y(len(vertices)), hidden[position], "middle small") if edge.hidden else "",
            text(x, y(last), edge.note, "middle small") + "</g>",
        ]
    if any(hidden):
        parts.append(text(left - 8, y(len(vertices)), "others", "end small"))
    parts.append(text(left - 8, y(last), scene.edge_heading, "end small"))
    description = "The hypergraph, with vertices as horizontal lines and edges as vertical ones"
    return Drawing(width, bottom + LINE, description, "".join(parts))


def draw_tree(tree: Sequence[TreeNode]) -> Drawing:
    """A line for each node, in the order of the search, indented by its depth."""
    parts, width = [], 120
    for position, node in enumerate(tree):
        x, y = 12 + INDENT * node.depth, LINE * position + LINE // 2
        title, outcome = _shortened(node.title), f"× {node.outcome}" if node.outcome else ""
        after = x + 18 + _width([title])
        width = max(width, after + _width([outcome], SMALL) + 6)
        above = 0 if node.parent is None else LINE * node.parent + LINE // 2 + 5
        parts += [
            f'<g class="node {node.role}" data-first="{node.first_step}" '
            f'data-last="{node.last_step or 0}"><title>{escape(node.title)}</title>',
            f'<rect class="band" x="{x - 10}" y="{y - 10}" width="100%" height="20" rx="5"/>',
            f'<path class="link" d="M{x - INDENT} {above}V{y}H{x}"/>' if above else "",
            f'<path class="dots" d="M{x} {y}h0"/>',
            text(x + 10, y, title) + text(after, y, outcome, "small outcome") + "</g>",
        ]
    return Drawing(width, LINE * max(len(tree), 1), "The search tree", "".join(parts))


def draw_bounds(moments: Sequence[Moment]) -> str:
    """Draw both bounds against the step number, in a picture that stretches to fit any box.

    The trivial first upper bound is cut off.
    """
    lower = [moment.lower or 0 for moment in moments]
    upper = [moment.upper or 0 for moment in moments]
    low, high = lower[0], upper[min(1, len(upper) - 1)] + 1

    def stairs(values: list[int], style: str) -> str:
        heights = [f"{100 * (high - min(v, high)) / max(high - low, 1):.1f}" for v in values]
        path = "".join(f"V{height}h1" for height in heights)
        return f'<path class="stairs {style}" d="M0 {heights[0]}{path}"/>'

    return (
        f'<svg class="hitset" role="img" aria-label="The upper and the lower bound by step" '
        f'viewBox="0 -6 {len(moments)} 112" preserveAspectRatio="none">'
        f"{stairs(upper, 'upper')}{stairs(lower, 'lower')}"
        '<path id="cursor" class="stairs" d="M.5 -6V106"/></svg>'
    )


def _band(x: int, y: int, width: int, height: int) -> str:
    return f'<rect class="band" x="{x}" y="{y}" width="{width}" height="{height}" rx="5"/>'


def _shortened(name: str) -> str:
    """Shorten a long name by leaving out its middle, since names often differ only at the end."""
    half = MOST_LETTERS // 2
    return name if len(name) <= MOST_LETTERS else f"{name[: half - 1]}…{name[-half:]}"


def _width(lines: Iterable[str], pixels: float = LETTER) -> int:
    cells = [sum(1 + (east_asian_width(letter) in "WF") for letter in line) for line in lines]
    return round(pixels * max(cells, default=0))
