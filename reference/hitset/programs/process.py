"""Running a program that may hang, fork, flood its output or never read its input.

It is started without a shell, as the leader of a session, and whatever it has started is
killed afterwards. This needs a POSIX system.
"""

from __future__ import annotations

import os
import selectors
import shutil
import signal
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from glob import glob
from threading import current_thread, main_thread
from time import perf_counter, sleep
from typing import NamedTuple

OUTPUT_LIMIT = 1 << 24  # bytes of standard output
_STDERR_KEPT = 1 << 13  # standard error may be of any length, and only its end is kept
_CHUNK = 1 << 16
_LOOK_SECONDS = 0.02  # a child may hold the pipes open, so look for the exit this often
_FIRST_PAUSE = 5e-5  # seconds; the exit mostly follows the closing of the pipes at once


class CannotStartError(Exception):
    """The program cannot be run at all, which says nothing about its answers."""


class Outcome(NamedTuple):
    """How an exchange with a program ended, and what it had written by then."""

    #: ``exit``, ``line``, ``timeout``, or ``flood`` at the limit on output.
    ended: str
    #: After ``exit``: the status, or minus the number of the signal.
    returncode: int | None
    stdout: bytes
    stderr: bytes
    seconds: float
    #: It was sent SIGTERM.
    is_terminated: bool = False


def require_posix() -> None:
    if not hasattr(os, "killpg"):
        raise CannotStartError("running a solver needs a POSIX system; on Windows, use WSL")


def run_process(
    command: Sequence[str],
    stdin: bytes,
    timeout: float,
    output_limit: int = OUTPUT_LIMIT,
    *,
    scratch: bool = False,
    term_after: float | None = None,
) -> Outcome:
    """Run a program to its end or to a limit, and leave nothing of its group behind.

    With ``term_after`` it gets SIGTERM after so many seconds, and ``timeout`` more to answer.
    """
    with closing(Process(command, output_limit, scratch)) as process:
        return process.exchange(stdin, timeout, last=True, term_after=term_after)


class Process:
    """A program that starts at the first ``exchange``. Whoever makes one must ``close`` it.

    With ``scratch`` it runs in an empty folder, which is removed afterwards.
    """

    def __init__(
        self, command: Sequence[str], output_limit: int = OUTPUT_LIMIT, scratch: bool = False
    ) -> None:
        require_posix()
        self._scratch = scratch
        self._folder: str | None = None
        self._command, self._limit = command, output_limit
        self._is_started = False
        self._pause = _FIRST_PAUSE
        self._stdout, self._stderr = bytearray(), bytearray()
        self._unsent = memoryview(b"")
        self._selector = selectors.PollSelector()

    def exchange(
        self, data: bytes, timeout: float, last: bool = False, term_after: float | None = None
    ) -> Outcome:
        """Send data and wait for a line, or, if it is the ``last``, for the exit."""
        start = perf_counter()
        if not self._is_started:
            with _signals_deferred():
                self._start()
        self._unsent = memoryview(data)
        self._send(last)
        if self._unsent:
            self._selector.register(self._stdin, selectors.EVENT_WRITE)
        ended = self._wait(start + (timeout if term_after is None else term_after), last)
        is_terminated = ended == "timeout" and term_after is not None
        if is_terminated:
            ended = self._terminate(perf_counter() + timeout)
        if self._unsent:
            self._selector.unregister(self._stdin)
        stdout, stderr = bytes(self._stdout), bytes(self._stderr)
        del self._stdout[:], self._stderr[:]
        code = self._child.returncode
        if is_terminated and code in (-signal.SIGTERM, 128 + signal.SIGTERM):
            code = 0  # it was asked to end, and what it has printed is its answer
        return Outcome(ended, code, stdout, stderr, perf_counter() - start, is_terminated)

    def close(self) -> None:
        if self._is_started:
            self._signal(signal.SIGKILL)
            for pipe in self._pipes:
                pipe.close()
            self._child.wait()
        if self._folder is not None:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _start(self) -> None:
        command, pipe = self._command, subprocess.PIPE
        if self._scratch:
            self._folder = tempfile.mkdtemp(prefix="hitset-")
            command = [_from_anywhere(word, place) for place, word in enumerate(command)]
        try:
            self._child = child = subprocess.Popen(
                command,
                bufsize=0,
                stdin=pipe,
                stdout=pipe,
                stderr=pipe,
                start_new_session=True,
                cwd=self._folder,
            )
        except OSError as error:
            raise CannotStartError(f"cannot start {command[0]!r}: {error.strerror}") from None
        assert child.stdin and child.stdout and child.stderr
        self._stdin, self._pipes = child.stdin, (child.stdin, child.stdout, child.stderr)
        self._is_started = True
        self._selector.register(child.stdout, selectors.EVENT_READ, self._stdout)
        self._selector.register(child.stderr, selectors.EVENT_READ, self._stderr)
        os.set_blocking(self._stdin.fileno(), False)

    def _wait(self, deadline: float, last: bool) -> str:
        exited = False
        while True:
            left = max(0.0, deadline - perf_counter())
            moved = self._move(0 if exited else min(left, _LOOK_SECONDS), last)
            if len(self._stdout) > self._limit:
                return "flood"
            if not last and b"\n" in self._stdout:
                return "line"
            if exited and not (moved and left):
                return "exit"
            if not exited and self._child.poll() is not None:
                exited = True
                self._signal(signal.SIGKILL)  # what is in the pipes now is all that counts
            elif not left:
                return "timeout"

    def _terminate(self, deadline: float) -> str:
        """Send SIGTERM, and wait for the output rather than for the exit.

        A wrapper script may die at once, while the solver that it started is still printing.
        """
        self._signal(signal.SIGTERM)
        pipes = self._selector.get_map()
        while any(key.data is self._stdout for key in pipes.values()):
            left = deadline - perf_counter()
            if left <= 0 or len(self._stdout) > self._limit:
                break
            self._move(left, last=True)
        return self._wait(deadline, last=True)

    def _move(self, seconds: float, last: bool) -> bool:
        """Read and write whatever becomes ready in this time. Return False if nothing did."""
        if not self._selector.get_map():
            sleep(min(seconds, self._pause))
            self._pause = min(2 * self._pause, _LOOK_SECONDS)
            return False
        ready = self._selector.select(seconds)
        for key, _ in ready:
            if key.data is None:
                self._send(last)
                if not self._unsent:
                    self._selector.unregister(key.fd)
            elif chunk := os.read(key.fd, _CHUNK):
                key.data.extend(chunk)
            else:
                self._selector.unregister(key.fd)
        del self._stderr[:-_STDERR_KEPT]
        return bool(ready)

    def _send(self, last: bool) -> None:
        try:
            self._unsent = self._unsent[os.write(self._stdin.fileno(), self._unsent[:_CHUNK]) :]
        except BlockingIOError:
            return
        except BrokenPipeError:  # a program is free not to read
            self._unsent = memoryview(b"")
        if last and not self._unsent:
            self._stdin.close()

    def _signal(self, number: int) -> None:
        """Signal the program's group, and any group that it has made, as GNU ``timeout`` does."""
        leader = self._child.pid
        groups = {leader}
        if self._child.returncode is None or self._selector.get_map():  # something may still run
            for folder in glob("/proc/[0-9]*"):
                with suppress(OSError):
                    if os.getsid(pid := int(os.path.basename(folder))) == leader:
                        groups.add(os.getpgid(pid))
        for group in groups:
            # macOS refuses where only zombies are left.
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(group, number)


def _from_anywhere(word: str, place: int) -> str:
    """A word of a command, with its full path if it names a file here and not on the PATH."""
    is_file = os.path.isfile(word) and (place > 0 or os.sep in word)
    return os.path.abspath(word) if is_file else word


@contextmanager
def _signals_deferred() -> Iterator[None]:
    """Put off the handling of signals while a process is being started.

    An interruption at that moment would make us lose track of the child. We cannot block the
    signals with a mask, because the child would inherit it.
    """
    caught: list[int] = []
    numbers = [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]
    handlers = {
        number: signal.signal(number, lambda received, _frame: caught.append(received))
        for number in numbers
        if callable(signal.getsignal(number)) and current_thread() is main_thread()
    }
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for received in caught:
            os.kill(os.getpid(), received)
