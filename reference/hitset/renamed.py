"""Keeps released names working after they were renamed or moved."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import wraps
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., object])

#: Each former module of ``hitset``, and the modules whose names it has. After a colon stands a
#: key of that module's ``PARTS``.
FORMER_MODULES = {
    "formats.cells": "formats.text.cells",
    "formats.decoding": "formats.text.decoding",
    "formats.detection": "formats.former:detection",
    "formats.document": "formats.text.document",
    "formats.ds": "formats.former:ds",
    "formats.findminhs": "formats.former:findminhs",
    "formats.findminhs_json": "formats.former:findminhs-json",
    "formats.findminhs_run": "cli.findminhs",
    "formats.graph": "formats.former:graph",
    "formats.hif": "formats.former:hif",
    "formats.json_lists": "formats.former:json",
    "formats.labels": "formats.text.labels",
    "formats.lines": "formats.delimited.lines formats.former:lines",
    "formats.lp": "formats.former:lp",
    "formats.matrix": "formats.former:matrix",
    "formats.named_sets": "formats.former:named_sets",
    "formats.numbers": "formats.text.numbers",
    "formats.orlib": "formats.former:orlib",
    "formats.output": "formats.text.output",
    "formats.pace": "formats.former:pace",
    "formats.unpacking": "formats.text.unpacking",
    "formats.wcnf": "formats.former:wcnf",
    "oracle.adapters": "programs.adapters",
    "oracle.adapters.base": "programs.adapters.base",
    "oracle.adapters.files": "programs.adapters.files",
    "oracle.adapters.function": "programs.adapters.function",
    "oracle.adapters.jsonl": "programs.adapters.jsonl",
    "oracle.case": "programs.question",
    "oracle.cases.own_file": "oracle.hunt.own_file",
    "oracle.cases.sequence": "oracle.hunt.sequence",
    "oracle.contracts": "oracle.judging.contracts",
    "oracle.examine": "oracle.judging.examine",
    "oracle.failure": "oracle.reports.failure",
    "oracle.group": "oracle.shrinking.group",
    "oracle.jobs": "oracle.hunt.jobs",
    "oracle.judge": "programs.validity oracle.judging.judge",
    "oracle.moves": "oracle.problems.edge_moves oracle.shrinking.trace_moves",
    "oracle.patience": "oracle.hunt.patience oracle.judging.easy",
    "oracle.process": "programs.process",
    "oracle.records": "oracle.reports.records",
    "oracle.sequence": "oracle.hunt.sequence",
    "oracle.shrink": "oracle.shrinking.shrinker",
    "oracle.traces": "oracle.judging.traces",
    "oracle.trials": "oracle.hunt.trials",
    "oracle.truth": "oracle.judging.truth",
    "oracle.vectors": "oracle.reports.vectors",
    "oracle.verdicts": "programs.verdicts",
    "search.extended": "extensions.search",
    "search.extension_steps": "extensions.steps",
    "search.run": "run",
}


class _FormerModules:
    """Makes a module of the table when Python has found no file for it."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if not name.startswith("hitset.") or name.removeprefix("hitset.") not in FORMER_MODULES:
            return None
        return ModuleSpec(name, cast(Any, self), is_package=True)

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for place in FORMER_MODULES[module.__name__.removeprefix("hitset.")].split():
            name, _, part = place.partition(":")
            present = import_module(f"hitset.{name}")
            names = vars(present.PARTS[part] if part else present)
            vars(module).update({key: names[key] for key in names if not key.startswith("_")})


sys.meta_path.append(_FormerModules())


def former_keywords(**present: str) -> Callable[[Function], Function]:
    """Let a function take each former keyword in place of the present one.

    >>> former_keywords(digits="ndigits")(round)(2.718, digits=1)
    2.7
    """

    def decorate(function: Function) -> Function:
        @wraps(function)
        def with_either_name(*args: Any, **keywords: Any) -> object:
            renamed = {present[old]: keywords.pop(old) for old in present if old in keywords}
            return function(*args, **keywords, **renamed)

        return cast(Function, with_either_name)

    return decorate


def moved(module: str, to: str, *names: str) -> Callable[[str], Any]:
    """A module's ``__getattr__``, which finds these names in the module that has them now.

    >>> moved("mine", "math", "pi")("pi") > 3
    True
    """

    def look_up(name: str) -> Any:
        if name not in names:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        return getattr(import_module(to), name)

    return look_up
