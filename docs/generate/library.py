"""The library's docstrings, which follow numpydoc, as Markdown. ``help()`` has them whole."""

from __future__ import annotations

import ast
import inspect
import re
from collections.abc import Iterator, Sequence
from importlib import import_module
from textwrap import dedent
from typing import Any, get_origin


def reference(module_name: str, names: Sequence[str]) -> str:
    """Each name with its parameters or its fields."""
    module, parts = import_module(module_name), []
    for name in names:
        thing = getattr(module, name)
        opening, *rest = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(thing) or "", flags=re.M)
        parts += [f"### `{name}`", as_markdown(opening.partition(">>>")[0])]
        if parameters := dict(zip(rest[::2], rest[1::2])).get("Parameters"):
            parts += [f"`{_call(name, _tree(thing))}`", _listed(parameters)]
        else:
            parts.append(_fields(thing))
    return "\n\n".join(parts)


def summary(module_name: str, names: Sequence[str]) -> str:
    """A line for each name, or for each that the module exports, and for their methods."""
    module = import_module(module_name)
    rows = [row for name in names or module.__all__ for row in _rows(name, getattr(module, name))]
    lines = [f"| `{call}` | {as_markdown(text.splitlines()[0])} |" for call, text in rows]
    return "\n".join([f"| In `{module_name}` | Meaning |", "| --- | --- |", *lines])


def as_markdown(text: str) -> str:
    """Inline markup: a role or a literal becomes code."""
    return re.sub(r":\w+:`", "`", text).replace("``", "`").strip()


def _tree(thing: Any) -> Any:
    return ast.parse(dedent(inspect.getsource(thing))).body[0]


def _methods(tree: ast.AST) -> dict[str, ast.FunctionDef]:
    body = tree.body if isinstance(tree, ast.ClassDef) else []
    return {node.name: node for node in body if isinstance(node, ast.FunctionDef)}


def _rows(name: str, thing: Any) -> Iterator[tuple[str, str]]:
    if not get_origin(thing):  # an alias of a type explains itself
        tree = _tree(thing)
        yield _call(name, tree), ast.get_docstring(tree) or ""
        for method_name, method in _methods(tree).items():
            if not method_name.startswith("_"):
                yield _call(f"{name}.{method_name}", method), ast.get_docstring(method) or ""


def _call(name: str, tree: Any) -> str:
    """Without annotations. An exception, a record and a property have only their names."""
    function = _methods(tree).get("__init__", tree)
    is_property = any("property" in ast.unparse(d) for d in function.decorator_list)
    if is_property or isinstance(function, ast.ClassDef):
        return name
    arguments = function.args
    arguments.args = [arg for arg in arguments.args if arg.arg not in ("self", "cls")]
    for node in ast.walk(arguments):
        if isinstance(node, ast.arg):
            node.annotation = None
    return f"{name}({ast.unparse(arguments)})"


def _fields(kind: type) -> str:
    """The fields of a record, each with the ``#:`` comment above it if it needs one."""
    field = r"^((?:    #:.*\n)*)    ([a-z]\w*): [^=\n]*?(?: = (.*?))?(?:  # .*)?$"
    without_docstring = re.sub(r'(?s)""".*?"""', "", inspect.getsource(kind))
    plain, lines = [], []
    for comment, name, default in re.findall(field, without_docstring, re.MULTILINE):
        has_default = default and not default.startswith("field(") and kind.__name__ == "Settings"
        label = f"`{name}={default}`" if has_default else f"`{name}`"
        if comment:
            lines.append(f"- {label}: {as_markdown(' '.join(comment.replace('#:', '').split()))}")
        else:
            plain.append(label)
    return "\n".join([*[f"- {', '.join(plain)}"] * bool(plain), *lines])


def _listed(parameters: str) -> str:
    items = re.findall(r"^(\S+).*\n((?:    .*\n?)*)", parameters, re.MULTILINE)
    return as_markdown("\n".join(f"- `{name}`: {' '.join(text.split())}" for name, text in items))
