"""Which instances to measure: files, folders, and an index that lists optima."""

from __future__ import annotations

import csv
import os
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from hitset.costs import Cost, exact
from hitset.evaluation.errors import EvaluationError
from hitset.evaluation.fingerprints import digest
from hitset.evaluation.table import one_line
from hitset.formats import FormatError
from hitset.formats.options import Options
from hitset.formats.reader import read_hypergraph
from hitset.formats.signed.signatures import problem_line
from hitset.formats.source import open_text
from hitset.hypergraph import Hypergraph


class InstanceFile(NamedTuple):
    """An instance file. ``name`` is how the user or the index wrote it."""

    name: str
    path: str
    #: Tells a resumed run whether the file is still the same. It is empty if that is unreadable.
    digest: str
    optimum: Cost | None = None
    #: An index lists it, with or without an optimum.
    listed: bool = False


def find_sources(
    paths: Sequence[str], index: str | None, roles: Sequence[str], patterns: Sequence[str]
) -> list[InstanceFile]:
    """Find the instances to measure. Without roles or patterns, all listed ones are taken."""
    if roles and index is None:
        raise EvaluationError("--role needs --index")
    listed = [] if index is None else list(_indexed(Path(index), roles))
    indexed = {name for name, _, _ in listed}
    listed += [(str(file), file, None) for path in paths for file in _files(Path(path))]
    sources: dict[str, InstanceFile] = {}
    for name, file, optimum in listed:
        if not patterns or matches(name, patterns):
            if not file.is_file():
                raise EvaluationError(
                    f"{file}: no such file, or a pipe, which cannot be read for a second run"
                )
            path = os.path.abspath(file)
            source = InstanceFile(one_line(name), path, digest(file), optimum, name in indexed)
            sources.setdefault(source.path, source)
    if len({source.name for source in sources.values()}) < len(sources):
        raise EvaluationError("two different files have one name; give their full paths")
    if not sources and (paths or index):
        raise EvaluationError("no instance is selected")
    return list(sources.values())


def matches(name: str, patterns: Sequence[str]) -> bool:
    """Does a pattern fit the whole name, or what follows its last slash?"""
    return any(fnmatchcase(n, p) for p in patterns for n in (name, name.rpartition("/")[2]))


@lru_cache(maxsize=1)  # the runs on one instance follow each other
def load(source: InstanceFile) -> Hypergraph:
    try:
        return read_hypergraph(open_text(source.path), Options())[0]
    except OSError as error:
        raise FormatError(f"{source.path}: {error.strerror}") from None


def notes_on(source: InstanceFile) -> list[str]:
    """Return the notes that ``solve`` would print about a file whose reading is in doubt.

    The runs read the file in other processes, where nobody would see those notes.
    """
    try:
        text = open_text(source.path)
        if problem_line(text)[1]:  # such a header leaves no doubt
            return []
        account = read_hypergraph(text, Options())[1]
    except (FormatError, OSError):
        return []  # its runs will report this
    return account.messages() if account.notes else []


def _files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    return sorted(file for file in path.iterdir() if file.is_file() and file.name[0] != ".")


def _indexed(index: Path, roles: Sequence[str]) -> Iterator[tuple[str, Path, Cost | None]]:
    try:
        with open(index, newline="", encoding="utf-8-sig") as file:
            reader = csv.DictReader(file, restval="")
            rows = [(reader.line_num, row) for row in reader]
            columns = reader.fieldnames or ()
    except (UnicodeDecodeError, csv.Error) as error:
        raise EvaluationError(f"{index} is not CSV in UTF-8: {error}") from None
    if "file" not in columns:
        raise EvaluationError(f"{index} needs a column named 'file'")
    known = sorted({row.get("role", "") for _, row in rows} - {""})
    for role in roles:
        if role not in known:
            raise EvaluationError(f"{index} has no role {role!r}; it has {known or 'none'}")
    for line, row in rows:
        word = row.get("optimum", "").strip()
        try:
            optimum = exact(word) if word else None
        except ValueError:
            raise EvaluationError(f"{index}, line {line}: {word!r} is not an optimum") from None
        if row["file"] and (not roles or row["role"] in roles):
            yield row["file"], index.parent / row["file"], optimum


Source = InstanceFile
