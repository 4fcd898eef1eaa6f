"""Programs that are started once for each instance, and PACE solvers and findminhs among them."""

from __future__ import annotations

import json
import re
from abc import abstractmethod
from collections.abc import Iterator, Sequence
from math import inf
from pathlib import Path

from hitset.programs.adapters.base import (
    DECLINED,
    Expectations,
    Program,
    Reply,
    parse_json,
    require_ending,
)
from hitset.programs.process import OUTPUT_LIMIT, CannotStartError, run_process
from hitset.programs.question import DOMINATING_SET, HITTING_SET, VERTEX_COVER, Case, Question
from hitset.programs.verdicts import Fault, printable

#: The defaults of the paper, in the words of findminhs.
PAPER_SETTINGS = {
    "enable_local_search": False,
    "enable_max_degree_bound": True,
    "enable_sum_degree_bound": False,
    "enable_efficiency_bound": True,
    "enable_packing_bound": True,
    "enable_sum_over_packing_bound": True,
    "packing_from_scratch_limit": 3,
    "greedy_mode": "Once",
}

_HEADERS = {HITTING_SET: "hs", VERTEX_COVER: "td", DOMINATING_SET: "ds"}
_INTEGER = re.compile(rb"-?\d{1,100}")
_SEVERAL_WORDS = re.compile(rb"\S[ \t]+\S")
_DATA_LINE = re.compile(rb"(?<![^\r\n])[ \t]*([^c\s][^\r\n]*)")
_COVER_LINE = re.compile(rb"\s*s[ \t]+vc[ \t]+(\S+)[ \t]+(?=\S)")


class OneShot(Program):
    """A program that is started anew for each case.

    If the command does not name the ``{instance}``, that goes to standard input. If it does not
    name the ``{solution}``, that is read from standard output.
    """

    #: The exit statuses that come with an answer.
    statuses: Sequence[int] = (0,)
    #: How long the latest process ran, without the time for writing its input.
    seconds = 0.0

    def ask(self, case: Question, timeout: float) -> Reply:
        assert isinstance(case, Case)
        self.notes = ()
        output = self._run(self.render(case).encode(), timeout)
        return {"declined": True} if output is None else self._reply(case, output)

    def render(self, case: Question) -> str:
        assert isinstance(case, Case)
        return "".join(" ".join(map(str, row)) + "\n" for row in self._rows(case))

    @abstractmethod
    def _rows(self, case: Case) -> Sequence[Sequence[object]]:
        """The words of each line of the input."""

    @abstractmethod
    def _reply(self, case: Case, output: bytes) -> Reply: ...

    def _run(self, instance: bytes, timeout: float) -> bytes | None:
        """The solution as the program wrote it, or None if it has declined."""
        paths = self._fresh_files(
            instance="instance" + self.suffix, settings="settings.json", solution="solution"
        )
        if "instance" in paths:
            paths["instance"].write_bytes(instance)
        if "settings" in paths:
            paths["settings"].write_text(json.dumps(PAPER_SETTINGS))
        outcome = run_process(
            self._words(paths),
            b"" if "instance" in paths else instance,
            timeout,
            scratch=self.terms.scratch,
            term_after=self.terms.heuristic,
        )
        self.seconds = outcome.seconds
        if outcome.ended == "exit" and outcome.returncode == DECLINED:
            return None
        is_silent = outcome.ended == "exit" and not outcome.returncode and not outcome.stdout
        if outcome.is_terminated and (outcome.ended == "timeout" or (is_silent and not paths)):
            cause = f"within {timeout:.3g} s of" if outcome.ended == "timeout" else "but an exit at"
            raise Fault("timeout", f"no answer {cause} SIGTERM").after(printable(outcome.stdout))
        if outcome.ended != "exit" or outcome.returncode not in self.statuses:
            require_ending(outcome, "exit", timeout)
        return _solution_file(paths["solution"]) if "solution" in paths else outcome.stdout


def integers(text: bytes, output: bytes, vertices: float = inf) -> Iterator[int]:
    """The numbers in a part of a program's output. Far more than the ``vertices`` are a flood."""
    for count, word in enumerate(re.finditer(rb"\S+", text)):
        if count > 2 * vertices + 1000:
            raise Fault("unreadable", "the output is too long").after(printable(output, 200))
        if not _INTEGER.fullmatch(word[0]):
            detail = f"'{printable(word[0], 40)}' is not a number"
            raise Fault("unreadable", detail).after(printable(output))
        yield int(word[0])


class Pace(OneShot):
    """The formats of the PACE challenges: 2019 for vertex cover, and 2025 for the others.

    Those have no costs, so we add them in the way of DIMACS, as lines ``n VERTEX COST``.
    """

    comments = True

    def __init__(self, command: Sequence[str], terms: Expectations | None = None) -> None:
        super().__init__(command, terms)
        self.suffix = ".hgr" if self.problem == HITTING_SET else ".gr"

    def _rows(self, case: Case) -> Sequence[Sequence[object]]:
        rows: list[Sequence[object]] = [
            ["p", _HEADERS[case.problem], case.vertices, len(case.edges)]
        ]
        if case.costs is not None:
            rows += [["n", *pair] for pair in case.all_costs().items()]
        rows += case.edges
        if case.comments:
            rows.insert((len(rows) + 1) // 2, ["c 1 2"])
            rows = [["c a comment"], *rows, ["c"]]
        return rows

    def _reply(self, case: Case, output: bytes) -> Reply:
        reply = self.parse(
            output, case.vertices if case.problem == VERTEX_COVER else None, case.vertices
        )
        self.notes, listed = reply.pop("notes", ()), len(reply["hitting_set"])
        if case.costs is not None and reply["size"] != listed:  # the cost may stand for the size
            reply.update(cost=reply["size"], size=listed)
        return reply

    @staticmethod
    def parse(output: bytes, vertices: int | None = None, most: float = inf) -> Reply:
        """Read the size and the vertices of an answer.

        If the number of ``vertices`` is given, the size is expected in a line ``s vc N K``.
        A right answer has at ``most`` so many vertices.
        """
        text, notes = bytearray(), []
        for line in _DATA_LINE.finditer(output):  # a list of all lines could fill the memory
            text += line[1] + b"\n"
            if len(text) > 200 * most + 10_000:
                break
        if vertices is not None and text:
            first = _COVER_LINE.match(text)
            if first is None:
                detail = "the first line is not 's vc VERTICES SIZE'"
                raise Fault("unreadable", detail).after(printable(output))
            if first[1] != b"%d" % vertices:
                notes.append("the line 's vc' has another number of vertices than the graph")
            text = text[first.end() :]
        if not text:
            raise Fault("unreadable", "no solution").after(printable(output))
        if _SEVERAL_WORDS.search(text):
            notes.append("several numbers stand on one line")
        numbers = integers(bytes(text), output, most)
        reply: Reply = {"size": next(numbers), "hitting_set": list(numbers)}
        if notes:
            reply["notes"] = [f"{note}, which the PACE format does not allow" for note in notes]
        return reply


class Findminhs(OneShot):
    """findminhs reads its own text format and writes a JSON array. Both count vertices from 0.

    A command without placeholders gets the arguments that findminhs 2 takes.
    """

    suffix = ".dat"
    first_vertex = 0

    def __init__(self, command: Sequence[str], terms: Expectations | None = None) -> None:
        super().__init__(command, terms)
        if self.problem == DOMINATING_SET or self.terms.costs:
            raise CannotStartError("the findminhs adapter has no costs, and no dominating set")
        if not any(map(self.names, ("instance", "settings", "solution"))):
            self.command += [] if "solve" in command[1:] else ["solve"]
            self.command += ["{instance}", "{settings}", "-s", "{solution}"]

    def _rows(self, case: Case) -> Sequence[Sequence[object]]:
        rows = [[len(edge), *(v - 1 for v in edge)] for edge in case.edges]
        return [[case.vertices, len(rows)], *rows]

    def _reply(self, case: Case, output: bytes) -> Reply:
        chosen = parse_json(output)
        if type(chosen) is int and self.terms.size_only:
            return {"size": chosen}
        if type(chosen) is not list or any(type(v) is not int for v in chosen):
            detail = "the solution is not a JSON array of integers"
            raise Fault("unreadable", detail).after(printable(output))
        return {"size": len(chosen), "hitting_set": [v + 1 for v in chosen]}


def _solution_file(path: Path) -> bytes:
    if not path.is_file():
        raise Fault("unreadable", "no solution file was written")
    if path.stat().st_size > OUTPUT_LIMIT:
        raise Fault("unreadable", "the solution file is too long")
    return path.read_bytes()
