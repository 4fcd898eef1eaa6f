"""Try mutants against tests that were collected once. Each runs in a forked process."""

from __future__ import annotations

import gc
import os
import pickle
import signal
import sys
import time
import warnings
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import pytest

from proofs.mutation.mutants import Mutant

_MEMORY = 2 << 30  # bytes, for a mutant that fills a list without end
_Place = tuple[str, str]  # a module, and a function in it


class BaselineError(Exception):
    """The tests fail even without a mutation."""


class _Baseline(NamedTuple):
    seconds: float
    calls: set[_Place]


class MutantRuns:
    """Runs only the tests that call the mutated function, and stops at the first failure."""

    def __init__(self, items: Sequence[pytest.Item], mutants: Sequence[Mutant]) -> None:
        self._items = items
        self._killers: dict[str, list[int]] = defaultdict(list)  # by function, the latest first
        gc.freeze()  # or every collection in a child would copy all pages
        baselines = _forked(lambda: self._measure(mutants))
        if not isinstance(baselines, list):
            raise BaselineError(f"{baselines or 'a test'} fails without any mutation")
        self._baselines: list[_Baseline] = baselines

    def verdict(self, mutant: Mutant) -> str:
        """One of "killed", "timed out" and "survived"."""
        place, killers = (mutant.module, mutant.function), self._killers[mutant.function]
        tests = [test for test, base in enumerate(self._baselines) if place in base.calls]
        tests.sort(key=lambda test: self._baselines[test].seconds)
        # A quick test first costs nothing. After those, what killed before is likely to again.
        quick = [test for test in tests if self._baselines[test].seconds < 0.005]
        order = list(dict.fromkeys([*quick, *(t for t in killers if t in tests), *tests]))
        killer = _forked(lambda: self._first_failure(mutant, order))
        if killer == signal.SIGPROF.name:
            return "timed out"
        if isinstance(killer, int):
            killers.insert(0, killer)
        return "survived" if killer is None else "killed"

    def _measure(self, mutants: Sequence[Mutant]) -> list[_Baseline] | str:
        """Run everything once, with each function replaced by itself as a control."""
        controls = {(m.module, m.function): m._replace(source=m.original) for m in mutants}
        places = {id(control.install().__code__): place for place, control in controls.items()}
        baselines, calls = [], set()

        def trace(frame: Any, *_: object) -> None:
            calls.add(id(frame.f_code))

        for item in self._items:
            start = time.process_time()
            sys.settrace(trace)
            passed = _passes(item)
            sys.settrace(None)
            if not passed:
                return item.nodeid
            called = {places[code] for code in calls & places.keys()}
            baselines.append(_Baseline(time.process_time() - start, called))
            calls.clear()
        return baselines

    def _first_failure(self, mutant: Mutant, order: list[int]) -> int | None:
        import resource

        with suppress(ValueError):  # macOS has no such limit
            resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        mutant.install()
        for test in order:
            # Processor time, so that a busy machine kills no mutant.
            signal.setitimer(signal.ITIMER_PROF, 1 + 3 * self._baselines[test].seconds)
            if not _passes(self._items[test]):
                return test
        return None


def _passes(item: pytest.Item) -> bool:
    before = item.session.testsfailed
    item.ihook.pytest_runtest_protocol(item=item, nextitem=None)
    return item.session.testsfailed == before


def _forked(action: Callable[[], Any]) -> Any:
    """What the action returns in a child process, or the name of the signal that ended it."""
    reading, writing = os.pipe()
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # the progress bar has a thread
        child = os.fork()
    if child == 0:
        try:
            for stream in 1, 2:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            with open(writing, "wb") as pipe:
                pickle.dump(action(), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading, "rb") as answer:
        data = answer.read()
    code = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if code < 0:
        return signal.Signals(-code).name
    if not data:
        raise RuntimeError("a forked test run ended without an answer")
    return pickle.loads(data)


Trials = MutantRuns
