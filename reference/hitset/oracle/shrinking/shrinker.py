"""Making a failing case small while it keeps failing in the same way.

If every case needs a new process, there is time for only a few hundred tries. So the moves that
can remove the most come first.

Whether a fault shows often depends on how a tie is broken. When nothing more can be removed,
the shrinker therefore changes to a similar case that is no larger, and tries again from there.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from itertools import cycle
from random import Random
from time import perf_counter
from typing import Any, Generic, TypeVar, cast

from hitset.oracle.judging.examine import Examination
from hitset.oracle.problems import PROBLEMS
from hitset.oracle.shrinking.cost_moves import all_cheaper, one_cheaper
from hitset.oracle.shrinking.trace_moves import ITEMS, OPERATIONS
from hitset.programs.question import Case, Trace

Q = TypeVar("Q", Case, Trace)

_SIDESTEPS_PER_EDGE = 80  # the shrinker stops after this many tries without a gain
_MOST_SIDESTEPS = 1500
_FEW_PIECES = 40


class _OutOfTime(Exception):
    pass


class _Descent(Generic[Q]):
    """What shrinking an instance and shrinking a trace have in common.

    ``test`` returns the finding for a case if it fails in the same way, and otherwise None.
    ``best`` holds the smallest failing case so far, even if ``run`` is interrupted.
    """

    def __init__(
        self, test: Callable[[Q], Examination | None], examples: Sequence[Examination]
    ) -> None:
        self._test: Callable[[Q], Examination | None] = test
        self._examples = examples
        self.best = self._current = examples[0]
        #: Whether time ended the search, so that a smaller case may be within reach.
        self.ran_out = False
        self._known: dict[int, Examination | None] = {}
        self._tries = 0
        self._deadline = 0.0

    @property
    def _case(self) -> Q:
        return cast(Q, self._current.case)

    def _until(self, deadline: float, phase: Callable[[], None]) -> None:
        self._deadline = deadline
        try:
            phase()
        except _OutOfTime:
            self.ran_out = True

    def _remove(
        self, removal: tuple[Callable[[Q], Sequence[Any]], Callable[[Q, Collection[Any]], Q]]
    ) -> bool:
        """Take out halves, then quarters, and so on, from the back."""
        pieces_of, without = removal
        start = self._current
        size = len(pieces_of(self._case))
        while size:
            before, pieces = self._current, pieces_of(self._case)
            end = len(pieces)
            while end > 0:
                first = max(0, end - size)
                if self._try(without(self._case, frozenset(pieces[first:end]))):
                    pieces = pieces_of(self._case)
                end = min(first, len(pieces))
            # The pieces of a small case depend on each other. If no half can be removed, then
            # hardly any two pieces can.
            is_knit = before is self._current and 1 < size < len(pieces) <= _FEW_PIECES
            size = 1 if is_knit else size // 2
        return self._current is not start

    def _first_of(self, candidates: Callable[[Q], Iterable[Q]]) -> bool:
        return any(map(self._try, candidates(self._case)))

    def _try(self, case: Q, sideways: bool = False) -> bool:
        if perf_counter() >= self._deadline:
            raise _OutOfTime
        if not sideways and case.size() >= self._case.size():
            return False
        key = hash((str(case.request()), case.size()))
        if key not in self._known:
            self._tries += 1
            self._known[key] = self._test(case)
        finding = self._known[key]
        if finding is None:
            return False
        self._current = finding
        if case.size() < self.best.case.size():
            self.best = finding
        return True


class TraceShrinker(_Descent[Trace]):
    def run(self, seconds: float) -> None:
        self._until(perf_counter() + seconds, self._search)

    def _search(self) -> None:
        while self._remove(OPERATIONS) | self._remove(ITEMS):
            pass


class Shrinker(_Descent[Case]):
    def run(self, seconds: float) -> None:
        start, self._moves = perf_counter(), PROBLEMS[self._case.problem].moves
        self._until(start + 0.9 * seconds, self._search)
        self._until(start + seconds, self._finish)  # the last tenth makes the best case readable

    @property
    def _fewest_edges(self) -> int:
        return len(cast(Case, self.best.case).edges)

    def _search(self) -> None:
        for example in self._examples:
            self._current = example
            self._descend(thorough=False)
            if self._fewest_edges <= 6:
                break
        self._current = self.best
        self._wander()

    def _finish(self) -> None:
        self._current = self.best
        while self._first_of(self._moves.tidyings):
            pass
        while self._first_of(all_cheaper):
            pass
        self._descend(thorough=True)
        while self._first_of(self._moves.lower_labels):
            pass

    def _descend(self, thorough: bool) -> None:
        """Try the moves in turn, until all of them have failed since the last success."""
        self._first_of(self._moves.tidyings)
        own = self._moves
        steps = [partial(self._remove, removal) for removal in own.removals]
        steps += [partial(self._first_of, candidates) for candidates in own.candidates]
        if thorough:
            steps += [partial(self._remove, removal) for removal in own.fine_removals]
            fine = [*own.fine_candidates, all_cheaper, one_cheaper]
            steps += [partial(self._first_of, candidates) for candidates in fine]
        idle = 0
        for step in cycle(steps):
            idle = 0 if step() else idle + 1
            if idle == len(steps):
                break
        self._first_of(self._moves.tidyings)

    def _wander(self) -> None:
        rng = Random(0)
        since, steps = self._tries, 0
        while self._fewest_edges > 2 and all(self._case.edges or [()]):
            patience = min(_SIDESTEPS_PER_EDGE * (self._fewest_edges - 2), _MOST_SIDESTEPS)
            steps += 1
            if self._tries - since > patience or steps > 4 * patience:
                return
            before = self._case
            if self._try(self._moves.sidestep(before, rng), sideways=True):
                if self._case.size()[0] < before.size()[0]:
                    self._descend(thorough=False)
                    since, steps = self._tries, 0
