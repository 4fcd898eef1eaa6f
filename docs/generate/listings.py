"""Source code as the book shows it: the algorithm, without docstrings, time limits or caches."""

from __future__ import annotations

import ast
import re
from inspect import getsource
from pathlib import Path
from pkgutil import resolve_name
from textwrap import dedent

_PLUMBING = re.compile(r"\bpoll\(\)|_profile_is_current|_traversal")


def from_file(path: Path, name: str) -> str:
    """A function of a program that is not imported."""
    text = path.read_text(encoding="utf-8")
    functions = {n.name: n for n in ast.parse(text).body if isinstance(n, ast.FunctionDef)}
    return ast.get_source_segment(text, functions[name]) or ""


def source(name: str) -> str:
    text = dedent(getsource(resolve_name(f"hitset.{name}")))
    lines: list[str | None] = list(text.splitlines())
    definition = ast.parse(text).body[0]
    for node in ast.walk(definition):
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)) and ast.get_docstring(node):
            first, last = node.body[0].lineno - 1, node.body[0].end_lineno
            lines[first:last] = [None] * (last - first)
    kept = [line for line in lines[definition.lineno - 1 :] if line is not None]
    kept = [line for line in kept if not _PLUMBING.search(line)]
    return re.sub(r":\n\n+", ":\n", "\n".join(kept))
