"""A scene whose edges are pairs, drawn with dots and lines."""

from __future__ import annotations

from hitset.explain.drawing import Drawing, draw_scene, text
from hitset.explain.scene import Scene

_COLUMN, _ROW, _RADIUS, _MARGIN = 84, 46, 12, 40  # pixels


def draw(scene: Scene, at: str) -> Drawing:
    """A graph needs a place for each vertex, such as ``a21`` for a in column 2 and row 1."""
    if any(len(edge.members) != 2 for edge in scene.edges):
        return draw_scene(scene)
    places = {
        name: complex(_MARGIN + _COLUMN * int(column), 24 + _ROW * int(row))
        for name, column, row in at.split()
    }
    points, parts = [places[vertex.name] for vertex in scene.vertices], []
    right, bottom = max(p.real for p in points), max(p.imag for p in points)
    for edge in scene.edges:
        a, b = (points[member] for member in edge.members)
        way = (b - a) / abs(b - a)
        start, end, middle = a + _RADIUS * way, b - _RADIUS * way, (a + b) / 2
        label = (
            f"{edge.number}: {edge.note}" if scene.edge_heading == "charge" else str(edge.number)
        )
        half = 4 + 3 * len(label)
        parts += [
            f'<g class="{edge.role}"><path class="line" d="M{_spelled(start)}L{_spelled(end)}"/>',
            f'<rect x="{middle.real - half:g}" y="{middle.imag - 7:g}" width="{2 * half}" ',
            f'height="14" fill="#fff"/>{text(middle.real, middle.imag, label, "small middle")}</g>',
        ]
    for vertex, point in zip(scene.vertices, points):
        x, y = point.real, point.imag
        circle = f'cx="{x:g}" cy="{y:g}" r="{_RADIUS}"'
        parts += [
            f'<g class="{vertex.role}"><circle class="band" {circle}/>',
            text(x, y, vertex.name, "middle"),
            text(x, y + (20 if y == bottom else -22), vertex.note, "small middle") + "</g>",
        ]
    return Drawing(int(right) + _MARGIN, int(bottom) + 24, "A graph", "".join(parts))


def _spelled(point: complex) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"
