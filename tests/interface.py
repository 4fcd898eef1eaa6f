"""Describes what programs may rely on: the library's public names, and the commands' options.

Run as a script with a release on the path, it prints that release's record for ``fixtures/``.
"""

import argparse
import inspect
import json
import pkgutil
import sys
from importlib import import_module

from hitset.cli import commands

PACKAGES = [
    "hitset",
    "hitset.certificates",
    "hitset.definitions",
    "hitset.formats",
    "hitset.instances.applications",
    "hitset.oracle",
    "hitset.oracle.strategies",
    "hitset.search.statistics",
    "hitset.sweep",
]


def parameters(thing):
    """The parameters in order. A ``=`` marks one with a default, and a ``:`` one by keyword."""
    try:
        found = inspect.signature(thing).parameters.values()
    except (TypeError, ValueError):
        return []
    return [
        ":" * (p.kind is p.KEYWORD_ONLY) + p.name + "=" * (p.default is not p.empty)
        for p in found
        if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]


def library():
    found = {}
    for module in map(import_module, PACKAGES):
        own = [n for n, v in vars(module).items() if inspect.getmodule(v) is module]
        for name in getattr(module, "__all__", own):
            thing, path = getattr(module, name), f"{module.__name__}.{name}"
            found[path] = parameters(thing) if inspect.isfunction(thing) else []
            if inspect.isclass(thing):
                found[path] = parameters(vars(thing).get("__init__"))[1:]
                for member in vars(thing):
                    found[f"{path}.{member}"] = parameters(getattr(thing, member, None))
    return {path: value for path, value in found.items() if "._" not in path}


def options():
    """Every option of every command, alone and with each of its choices."""
    found = {}
    for _, name, _ in pkgutil.iter_modules(commands.__path__):
        parser = argparse.ArgumentParser()
        import_module(f"{commands.__name__}.{name}").configure(parser)
        found[name] = sorted(_options(parser))
    return found


def _options(parser):
    for action in parser._actions:
        for flag in action.option_strings or [""]:
            yield from filter(None, [flag])
            for choice in action.choices or ():
                yield f"{flag} {choice}".strip()
                if isinstance(action, argparse._SubParsersAction):
                    yield from (f"{choice} {inner}" for inner in _options(action.choices[choice]))


if __name__ == "__main__":
    record = {"library": library(), "options": options()}
    record = {kind: {k: ", ".join(v) for k, v in record[kind].items()} for kind in record}
    sys.stdout.write(json.dumps(record, indent=1, sort_keys=True) + "\n")
