"""One long-lived process, and one JSON object a line in each direction."""

from __future__ import annotations

import json

from hitset.programs.adapters.base import Program, Reply, parse_json, require_ending
from hitset.programs.process import CannotStartError, Process
from hitset.programs.question import GENERAL_PARTS, HITTING_SET, Question
from hitset.programs.verdicts import Fault, printable

PROTOCOL = 1
HELLO = json.dumps({"part": "hello", "protocol": PROTOCOL}, separators=(",", ":")) + "\n"
_START_SECONDS = 10.0  # at least, because a short limit on a case is not meant for start-up
_EXIT_SECONDS = 0.5  # to tidy up after the end of its input, such as by removing a lock file


class Jsonl(Program):
    """Talks to a long-lived process, and restarts it after any fault in the exchange itself."""

    quick = True
    _process: Process | None = None

    def start(self, timeout: float) -> None:
        if self._process is not None:
            return
        self._process = Process(self._words(self._fresh_files()), scratch=self.terms.scratch)
        try:
            hello = self._exchange(HELLO, max(timeout, _START_SECONDS))
        except Fault as fault:
            raise self._refuse(f"{fault.detail}\n{fault.got}".strip()) from None
        parts = hello.get("parts")
        if hello.get("protocol") != PROTOCOL:
            raise self._refuse(f'"protocol" must be {PROTOCOL}, not {hello.get("protocol")!r}')
        if not parts or type(parts) is not list or any(type(part) is not str for part in parts):
            raise self._refuse('"parts" must be a list of names')
        self.parts = list(dict.fromkeys(parts))
        if self.terms.costs and hello.get("costs") is not True:
            raise self._refuse('to be sent costs, it must have "costs": true')
        if self.problem != HITTING_SET or self.terms.costs:  # the other parts are the paper's
            self.parts = [part for part in self.parts if part in GENERAL_PARTS]
            if not self.parts:
                raise self._refuse('for graphs or costs, "parts" needs "solve", "bound" or "rule"')
        self.empty_edges = hello.get("empty_edges") is True

    def ask(self, case: Question, timeout: float) -> Reply:
        self.start(timeout)
        self._fresh_files()
        return self._exchange(self.render(case), timeout + (self.terms.heuristic or 0))

    def close(self) -> None:
        try:
            if self._process is not None:
                self._process.exchange(b"", _EXIT_SECONDS, last=True)
        finally:
            self._kill()
            super().close()

    def _kill(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.close()

    def _exchange(self, request: str, timeout: float) -> Reply:
        assert self._process is not None
        try:
            outcome = self._process.exchange(request.encode(), timeout)
            require_ending(outcome, "line", timeout)
            return _parse(outcome.stdout)
        except BaseException:
            self._kill()  # it may be out of step
            raise

    def _refuse(self, why: str) -> CannotStartError:
        self.close()
        return CannotStartError(f"{self.command[0]!r} did not answer the jsonl hello: {why}")


def _parse(line: bytes) -> Reply:
    reply = parse_json(line)
    if not isinstance(reply, dict):
        detail = "the reply is not one JSON object on one line"
        raise Fault("unreadable", detail).after(printable(line))
    return reply
