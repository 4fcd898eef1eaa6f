"""How long to wait for an answer.

A correct solver may need a very long time for a hard case, which is then given up.
How soon we give up depends on the solver's slower answers, and not on its average. Many solvers
answer trivial cases at once, and start a slow back end for all others.
"""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Collection, Iterable
from time import perf_counter

from hitset.programs.question import Question
from hitset.renamed import moved

__getattr__ = moved(__name__, "hitset.oracle.judging.easy", "is_easy")

_TRIAL_SECONDS = 1.0  # the least extra wait, to learn whether waiting longer pays
_FIRST_TRIALS = 3  # so many such waits need not be earned
_WASTED_SHARE = 0.15  # of the hunt's time may be spent on answers that never come
_LONG_SHARE = 0.25  # a further share, for the cases that are meant to take long
_HEAD_START = 6.0  # seconds, so that the reserve for those is not empty at first


class Patience:
    """Decides how long to wait for each case, which is never longer than ``timeout``.

    Every case gets a multiple of the solver's usual time. In addition, each generator has a
    reserve of time, and its cases get longer while that lasts. The extra time is taken from the
    reserve only if no answer comes. So we keep waiting for a solver that is slow but does
    answer, and a generator whose cases hang uses up only its own reserve. The cases of the
    ``long`` generators have a reserve together.

    A hunt ``against_the_clock`` adds no more than half of the time that it has run, so that one
    hard case cannot hold up its start.
    """

    def __init__(
        self,
        timeout: float,
        start_up: float,
        long: Collection[str] = (),
        against_the_clock: bool = False,
    ) -> None:
        self._timeout, self._start_up = timeout, start_up
        self._long, self._against_the_clock = long, against_the_clock
        self._start = perf_counter()
        self._times: dict[str, deque[float]] = defaultdict(lambda: deque(maxlen=9))
        self._wasted: dict[str, float] = {}
        self._waited_for_long = 0.0

    def limit(self, case: Question) -> float:
        if not self._times:
            return self._timeout
        elapsed = perf_counter() - self._start
        if case.generator in self._long:
            more = max(0.0, _LONG_SHARE * (_HEAD_START + elapsed) - self._waited_for_long)
        else:
            more = self._reserve(case.generator, elapsed)
        if self._against_the_clock:
            more = min(more, elapsed / 2)
        return min(self._timeout, self._usual(case) + more)

    def took(self, case: Question, seconds: float, answered: bool) -> None:
        if answered and case.generator not in self._long:
            self._times[case.generator].append(seconds)
            return
        over = max(0.0, seconds - self._usual(case))
        if case.generator in self._long:
            self._waited_for_long += over
        else:
            self._wasted[case.generator] = self._wasted.get(case.generator, 0.0) + over

    def _reserve(self, generator: str, elapsed: float) -> float:
        earned = _WASTED_SHARE * elapsed
        own = _TRIAL_SECONDS + earned / max(3, len(self._wasted)) - self._wasted.get(generator, 0.0)
        # Were there no limit on all together, a trial for each generator would fill a short hunt.
        shared = _FIRST_TRIALS * _TRIAL_SECONDS + earned - sum(self._wasted.values())
        return max(_TRIAL_SECONDS, own / 2) if min(own, shared) >= _TRIAL_SECONDS else 0.0

    def _usual(self, case: Question) -> float:
        """Each generator has one voice, so that the many cheap cases do not set the pace."""
        slower = _quantile([times[-1] for times in self._times.values()], 0.85)
        typical = max(slower, _quantile(self._times.get(case.generator, ()), 0.5))
        # Giving up means starting a long-lived process again, so its start-up counts.
        return 0.05 + 3 * (typical + self._start_up)


def _quantile(times: Iterable[float], share: float) -> float:
    ordered = sorted(times)
    return ordered[int(share * len(ordered))] if ordered else 0.0
