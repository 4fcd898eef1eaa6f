"""A time limit on a call in this process. It relies on a signal, and so on the main thread."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Callable
from time import perf_counter
from types import FrameType
from typing import TypeVar

T = TypeVar("T")

_LONGEST_ALARM = 1e8  # seconds; the system does not accept much larger values
_AGAIN_SECONDS = 0.1


class Late(BaseException):
    """Raised at the time limit. It is no ``Exception``, so that it is not caught by accident."""


def within(seconds: float, call: Callable[[], T]) -> T:
    """Make the call, and raise ``Late`` in it when the time is up.

    A loop around a bare ``except:`` would swallow that. From the second alarm on, the call is
    therefore traced, and ``Late`` is raised again at its next line, which is in the handler.
    """
    if threading.current_thread() is not threading.main_thread() or not hasattr(signal, "SIGALRM"):
        return call()
    own, tracer, alarms = sys._getframe(), sys.gettrace(), 0

    def insist(frame: FrameType, event: str, _argument: object) -> Callable[..., None]:
        if event == "line":
            raise Late
        return insist  # type: ignore[return-value]

    def late(_number: int, frame: FrameType | None) -> None:
        nonlocal alarms
        if frame is own:  # the call has not begun, or has ended
            return
        alarms += 1
        if alarms > 1:
            while frame is not None and frame is not own:
                frame.f_trace, frame = insist, frame.f_back
            sys.settrace(lambda *_: None)
        raise Late

    start = perf_counter()
    handler = signal.signal(signal.SIGALRM, late)
    pending, _ = signal.setitimer(signal.ITIMER_REAL, min(seconds, _LONGEST_ALARM), _AGAIN_SECONDS)
    try:
        return call()
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, handler)
        if pending:  # someone else's, such as a test runner's
            signal.setitimer(signal.ITIMER_REAL, max(pending - (perf_counter() - start), 1e-3))
        if alarms > 1:
            sys.settrace(tracer)
        if alarms:  # whatever it did afterwards comes too late
            raise Late
