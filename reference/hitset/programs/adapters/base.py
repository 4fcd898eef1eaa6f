"""What all adapters have in common."""

from __future__ import annotations

import json
import re
import signal
from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from hitset.programs.process import Outcome
from hitset.programs.question import HITTING_SET, Question, Trace
from hitset.programs.verdicts import Fault, printable

#: A reply in the words of the ``jsonl`` protocol, whatever the program itself speaks.
Reply = dict[str, Any]

#: The exit status with which a program declines a case, as for a skipped test in Automake.
DECLINED = 77

_COMPLAINT = re.compile(r"error|panic|assert|exception|fatal|abort", re.IGNORECASE)
_DATA = re.compile(r"""0x\w+|\d+|'[^']*'|"[^"]*"|[(\[{].*[)\]}]|\S*hitset-\S*|-""")


class Expectations(NamedTuple):
    """What a solver is asked for, and how it is run."""

    problem: str = HITTING_SET
    #: Seconds until SIGTERM. Any valid solution is then right.
    heuristic: float | None = None
    #: The size of the optimum is answer enough.
    size_only: bool = False
    #: Run it in an empty folder.
    scratch: bool = False
    #: Its cases have costs.
    costs: bool = False


class Adapter(ABC):
    """A connection to a solver. Call ``ask`` any number of times, and then ``close``.

    An adapter can be used again after ``close``, and then starts the solver afresh.
    """

    terms = Expectations()
    #: The lowest vertex in its own numbering.
    first_vertex = 1
    #: The parts that the implementation has. Known after ``start``.
    parts: Sequence[str] = ("solve",)
    #: It can be given an empty edge, and can say that there is no hitting set.
    empty_edges = False
    #: Its format has comments.
    comments = False
    #: Asking is so cheap that it is worth adding many tiny cases.
    quick = False
    #: The suffix for a file that holds the text from ``render``.
    suffix = ".jsonl"
    #: What it has accepted in the latest reply, and a stricter reader would not.
    notes: Sequence[str] = ()
    #: Where the proof of the latest reply should be, if one was asked for.
    certificate: Path | None = None

    @property
    def problem(self) -> str:
        return self.terms.problem

    @abstractmethod
    def ask(self, case: Question, timeout: float) -> Reply:
        """Return the reply. Raises ``Fault`` for a crash, a timeout or unreadable output."""

    def render(self, case: Question) -> str:
        """The case exactly as the implementation gets it."""
        return json.dumps(case.request(), separators=(",", ":")) + "\n"

    def can_express(self, case: Question) -> bool:
        if case.part not in self.parts or isinstance(case, Trace):
            return case.part in self.parts
        is_ours = case.problem == self.problem and (case.costs is not None) == self.terms.costs
        return is_ours and (self.empty_edges or all(case.edges))

    def start(self, timeout: float) -> None:  # noqa: B027
        """Find out what the implementation can do."""

    def close(self) -> None:  # noqa: B027
        """End whatever is running."""


class Program(Adapter):
    """A solver that is a command. A word in braces in it stands for a file of that name."""

    def __init__(self, command: Sequence[str], terms: Expectations | None = None) -> None:
        self.command, self.terms = list(command), terms or Expectations()
        self._folder: TemporaryDirectory[str] | None = None

    def names(self, file: str) -> bool:
        return any(f"{{{file}}}" in word for word in self.command)

    def close(self) -> None:
        folder, self._folder = self._folder, None
        if folder is not None:
            folder.cleanup()

    def _fresh_files(self, **names: str) -> dict[str, Path]:
        """A path for each of these files that the command names. None of them exists."""
        paths = {}
        for file, name in {**names, "certificate": "certificate"}.items():
            if self.names(file):
                self._folder = self._folder or TemporaryDirectory(prefix="hitset-")
                paths[file] = Path(self._folder.name, name)
                paths[file].unlink(missing_ok=True)
        self.certificate = paths.get("certificate")
        return paths

    def _words(self, paths: dict[str, Path]) -> list[str]:
        words = self.command
        for file, path in paths.items():
            words = [word.replace(f"{{{file}}}", str(path)) for word in words]
        return words


def parse_json(output: bytes) -> object:
    """The value that a program has printed, or None if that is no JSON or fills the memory."""
    try:
        return json.loads(output)
    except (ValueError, RecursionError, MemoryError):
        return None


def require_ending(outcome: Outcome, wanted: str, timeout: float) -> None:
    """Raise a ``Fault`` unless the exchange with the program ended in the expected way."""
    if outcome.ended == wanted and not (wanted == "exit" and outcome.returncode):
        return
    if outcome.ended == "timeout":
        raise timed_out(timeout).after(printable(outcome.stdout))
    if outcome.ended == "flood":
        raise Fault("unreadable", "the output is too long").after(printable(outcome.stdout, 200))
    status = _status(outcome.returncode or 0)
    log = printable(outcome.stderr, len(outcome.stderr)).strip().splitlines()
    complaints = [line for line in log if _COMPLAINT.search(line)]
    cause = f"{status} {' '.join(map(without_data, complaints[:1] + complaints[-1:]))}"
    raise Fault("crash", status, cause=cause).after("\n".join(line[:200] for line in log[-12:]))


def timed_out(timeout: float) -> Fault:
    return Fault("timeout", f"no answer within {timeout:.3g} s")


def without_data(message: str) -> str:
    """Reduce an error message to what stays the same from one input to the next.

    >>> without_data("index 12 is out of range for [4, 7]")
    'index is out of range for'
    """
    return " ".join(_DATA.sub("", message[:300]).split())


def _status(returncode: int) -> str:
    if returncode >= 0:
        return f"exit status {returncode}"
    names = {number.value: number.name for number in signal.Signals}
    return f"killed by {names.get(-returncode, f'signal {-returncode}')}"


Terms = Expectations
