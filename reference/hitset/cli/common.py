"""What the commands share: exit codes, messages, and files to read and write."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Iterable, Sequence

from hitset.costs import Cost, exact, spelled
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import GRAPH, HITTING_SET, SET_COVER, formats_for
from hitset.formats.options import LAST, SEPARATOR_NAMES, Options


class Exit:
    DONE = 0
    CHECK_FAILED = 1
    USAGE = 2
    INFEASIBLE = 3
    STOPPED = 4


class UsageError(Exception):
    """The command line asks for something that cannot be done."""


class NoSolution(Exception):
    """The instance has none. An account that has not been told yet may show why."""

    def __init__(self, cause: str, account: ReadingAccount | None = None) -> None:
        super().__init__(cause)
        self.account = account


def tell(message: str) -> None:
    """Print a message to standard error, with its control characters spelled out."""
    letters = (c if c.isprintable() or c == "\n" else ascii(c)[1:-1] for c in message)
    if sys.stderr is not None:  # without this test, print would use standard output
        print(f"hitset: {''.join(letters)}", file=sys.stderr)


def add_instance_arguments(parser: argparse.ArgumentParser) -> None:
    add_file_arguments(parser, "the instance")
    add_format_arguments(parser, HITTING_SET)


def add_format_arguments(parser: argparse.ArgumentParser, *goals: str) -> None:
    formats = {name: format for goal in goals[::-1] for name, format in formats_for(goal).items()}
    listing = "; ".join(f"{name}: {format.what}" for name, format in formats.items())
    parser.add_argument(
        "--format",
        choices=list(formats),
        metavar="F",
        help=f"of FILE; default: decided by content. {listing.replace('`', '')}",
    )
    chosen = "sets" if goals == (SET_COVER,) else "vertices"
    parser.add_argument("--unit-costs", action="store_true", help=f"ignore the costs of {chosen}")
    parser.add_argument(
        "--cost-column", metavar="NAME", help="the heading, key or number of the column of costs"
    )
    for wholes in ["sets" if goal == SET_COVER else "edges" for goal in goals if goal != GRAPH]:
        parser.add_argument(
            f"--{wholes}",
            dest="orientation",
            choices=["rows", "columns"],
            help=f"which of a matrix are the {wholes}; columns also turns a list around",
        )


def add_file_arguments(parser: argparse.ArgumentParser, what: str) -> None:
    parser.add_argument("file", metavar="FILE", help=f"{what}, or - for standard input")
    parser.add_argument(
        "--encoding", metavar="NAME", help="a Python codec; default: decided by content"
    )
    parser.add_argument(
        "--skip", type=count, default=0, metavar="N", help="pass over N lines at the top"
    )
    parser.add_argument(
        "--separator",
        type=separator,
        metavar="C",
        help="what splits cells: a character, tab or space; default: decided by content",
    )
    parser.add_argument(
        "--blank",
        action="append",
        default=[],
        metavar="WORD",
        help="read this word, such as NA, as an empty cell; may be repeated",
    )
    parser.add_argument(
        "--drop-column",
        action="append",
        default=[],
        type=column,
        metavar="N",
        help="pass over column N, counted from 1, or the last; may be repeated",
    )


def file_options(arguments: argparse.Namespace) -> Options:
    """What the user has said about FILE. A command need not have every option."""
    given = {name: value for name, value in vars(arguments).items() if name in Options._fields}
    return Options(**given)._replace(
        blanks=tuple(arguments.blank),
        drop_columns=tuple(arguments.drop_column),
        # The costs of --costs take the place of the file's own.
        unit_costs=bool(given.get("unit_costs") or getattr(arguments, "costs", None)),
    )


def tell_account(account: ReadingAccount) -> None:
    for message in account.messages():
        tell(message)


def tell_notes(notes: Iterable[str]) -> None:
    for note in notes:
        tell(f"note: {note}")


def check_files(
    inputs: Sequence[str | None], outputs: Sequence[str | None] = (), certificate: str | None = None
) -> None:
    """Before any work is done, refuse output paths that are unwritable or already in use.

    The ``certificate`` need not be writable, since the answer is worth having without it.
    """
    if inputs.count("-") > 1:
        raise UsageError("only one file can be standard input")
    taken = [path for path in inputs if path and path != "-"]
    for path in [*outputs, certificate]:
        if path == "":
            raise UsageError("the name of an output file is empty")
        if path is not None and path != "-":
            from hitset.formats.text.output import check_writable

            if os.path.isfile(path) or not os.path.exists(path):
                if os.path.realpath(path) in map(os.path.realpath, taken):
                    raise UsageError(f"{path}: this command already uses that file")
            if path in outputs:
                check_writable(path)
            taken.append(path)


def write_output(path: str, pieces: Iterable[str]) -> None:
    """Write text to a file, or to standard output for ``-``."""
    if path == "-":
        sys.stdout.writelines(pieces)
    else:
        from hitset.formats.text.output import write_text

        if path.startswith(("/dev/", "/proc/")):  # it may be standard output by another name
            sys.stdout.flush()
        write_text(path, pieces)


def write_json(path: str, value: object) -> None:
    import json

    write_output(path, [json.dumps(value), "\n"])


def as_json(value: object) -> str:
    """As ``json.dumps``, but a cost keeps all its digits. One such as 1/3 becomes a string.

    >>> as_json({"costs": [exact("0.12345678901234567890"), exact("1/3")]})
    '{"costs": [0.1234567890123456789, "1/3"]}'
    """
    import json

    if isinstance(value, dict):
        return "{" + ", ".join([f"{json.dumps(k)}: {as_json(v)}" for k, v in value.items()]) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(as_json, value)) + "]"
    if getattr(value, "denominator", 1) == 1:
        return json.dumps(value)
    word = spelled(exact(value))
    return json.dumps(word) if "/" in word else word


def separator(word: str) -> str:
    """An argument type: one character, or a name for one that is awkward to type."""
    value = {"\\t": "\t", **{name: mark for mark, name in SEPARATOR_NAMES.items()}}.get(word, word)
    if len(value) != 1 or value in '"\r\n':
        raise ValueError(word)
    return value


def column(word: str) -> int:
    """An argument type: a column's number from 1, or ``last``."""
    if word != "last" and int(word) < 1:
        raise ValueError(word)
    return LAST if word == "last" else int(word)


def seconds(word: str) -> float:
    """An argument type: a duration from 0 up."""
    value = float(word)
    if not value >= 0:
        raise ValueError(word)
    return value


def count(word: str) -> int:
    """An argument type: a whole number from 0 up."""
    value = int(word)
    if value < 0:
        raise ValueError(word)
    return value


def cost(word: str) -> Cost:
    """An argument type: an exact number from 0 up."""
    return exact(word)
