"""The ways to put a case to an implementation. They do not judge what it says."""

from __future__ import annotations

from collections.abc import Callable

from hitset.programs.adapters.base import Adapter
from hitset.programs.adapters.files import Findminhs, Pace
from hitset.programs.adapters.jsonl import Jsonl
from hitset.programs.adapters.weighted import Metis, Wcnf

#: The adapters by name. Each takes a command, and perhaps ``Terms``.
ADAPTERS: dict[str, Callable[..., Adapter]] = {
    "pace": Pace,
    "findminhs": Findminhs,
    "jsonl": Jsonl,
    "wcnf": Wcnf,
    "metis": Metis,
}
