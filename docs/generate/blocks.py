"""What a page can ask for in a cog comment. Each function prints Markdown."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from docs.generate import commands as command_help
from docs.generate import library, listings, pictures, structures, tutorial
from docs.generate.places import FIGURES, INEQUALITIES, ROOT

__all__ = [
    *("branches", "code", "commands", "file", "inequalities"),
    *("marked", "picture", "reference", "summary", "worked"),
]

#: The pictures that the pages have asked for, by the file that each belongs in.
drawn: dict[Path, str] = {}


def code(*names: str) -> None:
    """Functions, classes or methods of the package, such as ``definitions.pick``."""
    _fenced("python", "\n\n\n".join(map(listings.source, names)))


def inequalities(*names: str) -> None:
    """Functions of the tutorial's solver with local inequalities."""
    _fenced("python", "\n\n\n".join(listings.from_file(INEQUALITIES, name) for name in names))


def file(path: str) -> None:
    _fenced("text", (ROOT / path).read_text(encoding="utf-8"))


def worked(step: str, edges: str, **options: Any) -> None:
    """Run a step on edges like ``ab bc``, and show what ``hitset explain`` would."""
    _figure(step, edges, *pictures.worked(step, edges.split(), **options))


def marked(name: str, edges: str, **marks: Any) -> None:
    """Edges like ``ab bc``, with some vertices and edges coloured."""
    _figure(name, edges, pictures.marked(edges.split(), **marks), [])


def picture(name: str) -> None:
    """One of the pictures that need no edges to be given."""
    _figure(name, "", *getattr(pictures if hasattr(pictures, name) else structures, name)())


def branches() -> None:
    """How often each stage of the tutorial's solver branches."""
    print(tutorial.table())


def reference(module: str, *names: str) -> None:
    """These names, with their parameters or fields."""
    print(library.reference(module, names))


def summary(module: str, *names: str) -> None:
    """A line for each of these names, or for each that the module exports."""
    print(library.summary(module, names))


def commands() -> None:
    print(command_help.reference())


def _fenced(language: str, text: str) -> None:
    print(f"```{language}\n{text.rstrip()}\n```")


def _figure(name: str, edges: str, drawing: pictures.Drawing, lines: list[str]) -> None:
    path = FIGURES / f"{name.replace('_', '-')}.svg"
    svg = pictures.on_a_card(drawing)
    if drawn.setdefault(path, svg) != svg:
        raise ValueError(f"two different pictures are named {name}")
    # The description repeats all that the picture shows, for readers who cannot see it.
    spelled = [f"{n}: {{{', '.join(edge)}}}" for n, edge in enumerate(edges.split(), 1)]
    about = f"The edges are {', '.join(spelled)}" if edges else drawing.description.rstrip(".")
    print(f"\n![{about}.](figures/{path.name})\n")
    print("\n".join("> " + re.sub(r"[*_<$]", r"\\\g<0>", line) for line in lines), end="\n\n")
