"""Short digests, which tell a resumed run whether an instance or a solver is still the same."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

_BETWEEN = "; "


def digest(*files: Path) -> str:
    """Of the files' content. It is empty if one cannot be read."""
    with suppress(OSError):
        return sha256(b"".join(file.read_bytes() for file in files)).hexdigest()[:12]
    return ""


def of_package(folder: str) -> str:
    return f"source {digest(*sorted(Path(folder).rglob('*.py')))}"


def of_command(command: Sequence[str]) -> list[str]:
    """Of the program, and of each file that it names, even inside an option or a shell's line."""
    pieces = re.split(r"""[\s='"<;]+""", " ".join(command[1:]))
    words = [shutil.which(command[0]) or "", *command[1:], *pieces]
    files = [Path(word) for word in dict.fromkeys(words) if os.path.isfile(word)]
    return [f"{file.name} {digest(file)}" for file in files]


def joined(some: Iterable[str]) -> str:
    return _BETWEEN.join(filter(None, some))


def parts(version: str | None) -> set[str]:
    return set(version.split(_BETWEEN)) if version else set()
