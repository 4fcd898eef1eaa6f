"""The help of every command as Markdown. An option that commands share is described once."""

from __future__ import annotations

import argparse
import re
from collections import defaultdict
from collections.abc import Iterator

from hitset.cli.main import _parser

_MOST_CHOICES = 6  # a longer list has a page of its own


def reference() -> str:
    parsers, users = _subcommands(_parser([])), defaultdict(list)
    taken = {name: _options(parser) for name, parser in parsers.items()}
    for name, options in taken.items():
        for option in options:
            users[option].append(name)
    sections = []
    for name, parser in parsers.items():
        sections += [f"## {name}", _escaped(parser.description or ""), f"`{_usage(parser)}`"]
        sections += _table([option for option in taken[name] if users[option] == [name]])
        if shared := [f"`{o[0].split()[0]}`" for o in taken[name] if users[o] != [name]]:
            sections.append(f"It shares {', '.join(shared)}.")
        if name == "generate":
            sections += _table(list(map(_family, _subcommands(parser).values())), "Family")
    rows: list[tuple[str, str]] = []
    for flag, text in sorted(users, key=lambda option: (option[0], -len(users[option]))):
        if len(names := users[flag, text]) > 1:
            is_exception = rows and rows[-1][0] == flag
            rows.append((flag, f"in {', '.join(names)}: {text}" if is_exception else text))
    return "\n\n".join([*sections, "## Shared options", *_table(rows)])


def _options(parser: argparse.ArgumentParser) -> list[tuple[str, str]]:
    """Those of a command and its subcommands, but for a family's numbers."""
    found = [
        (_spelled(action), _meaning(action))
        for each in [parser, *_subcommands(parser).values()]
        for action in _described(each)
        if action.option_strings and (each is parser or not _is_bare(action))
    ]
    return list(dict.fromkeys(found))


def _subcommands(parser: argparse.ArgumentParser) -> dict[str, argparse.ArgumentParser]:
    choices = [a.choices for a in parser._actions if isinstance(a, argparse._SubParsersAction)]
    return choices[0] if choices else {}


def _described(parser: argparse.ArgumentParser) -> list[argparse.Action]:
    return [a for a in parser._actions if a.dest != "help" and a.help != argparse.SUPPRESS]


def _is_bare(action: argparse.Action) -> bool:
    return (action.help or "").startswith(("default:", "required"))


def _family(parser: argparse.ArgumentParser) -> tuple[str, str]:
    numbers = [a.option_strings[0] for a in _described(parser) if a.option_strings and _is_bare(a)]
    return " ".join([parser.prog.split()[-1], *numbers]), _escaped(parser.description or "")


def _usage(parser: argparse.ArgumentParser) -> str:
    operands = [_operand(action) for action in _described(parser) if not action.option_strings]
    return (parser.usage or " ".join([parser.prog, *operands])) % {"prog": parser.prog}


def _table(rows: list[tuple[str, str]], heading: str = "Option") -> Iterator[str]:
    if rows:
        lines = [f"| `{name}` | {meaning} |" for name, meaning in rows]
        yield "\n".join([f"| {heading} | Meaning |", "| --- | --- |", *lines])


def _placeholder(action: argparse.Action) -> str:
    return str(action.metavar or action.dest.upper())


def _operand(action: argparse.Action) -> str:
    shapes = {"?": "[{}]", "*": "[{}...]", "+": "{}...", argparse.PARSER: "{} ..."}
    return shapes.get(str(action.nargs), "{}").format(_placeholder(action))


def _spelled(action: argparse.Action) -> str:
    value = "" if action.nargs == 0 else _placeholder(action)
    return f"{', '.join(action.option_strings)} {value}".strip()


def _meaning(action: argparse.Action) -> str:
    text = _escaped((action.help or "") % vars(action))
    text = re.sub(r"\b(a|this) (set|column)(?= and|;)", r"\1 vertex", text)  # in an application
    if len(action.choices or ()) > _MOST_CHOICES:
        return text.partition(". ")[0]
    choices = ", ".join(f"`{choice}`" for choice in action.choices or ())
    return " ".join([text, *[f"({choices})"] * bool(choices)]).strip()


def _escaped(text: str) -> str:
    return re.sub(r"[*<$|]|--", lambda m: "".join("\\" + c for c in m[0]), " ".join(text.split()))
