"""A hunt: run through cases, group what fails, then shrink one case of each kind.

Two rules hold for every hunt, and each has its place here. What was found is reported, however
the hunt ends: see ``Hunt.run``. And what was not judged does not pass: see ``Hunt._unjudged``.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from time import perf_counter
from typing import Any

from hitset.oracle.hunt.jobs import Trials, in_parallel
from hitset.oracle.hunt.schedule import scheduled
from hitset.oracle.hunt.sequence import ANY_SIZE, Sequences, Sizes
from hitset.oracle.hunt.tally import HuntTally
from hitset.oracle.hunt.trials import trials
from hitset.oracle.judging.examine import PARTS
from hitset.oracle.reports.report import Gap, Report
from hitset.programs.adapters.base import Adapter
from hitset.programs.process import CannotStartError
from hitset.programs.question import Question
from hitset.search.limits import Stopped

__all__ = ["SECONDS", "SHRINK_SECONDS", "TIMEOUT", "Hunt", "Report"]

SECONDS = 30.0
SHRINK_SECONDS = 30.0
TIMEOUT = 5.0


class Hunt:
    """One hunt. Call ``run``, or else ``search``, ``shrink`` and ``report`` in this order."""

    def __init__(
        self,
        adapter: Adapter,
        seed: int = 0,
        timeout: float = TIMEOUT,
        progress: Callable[[str], None] = lambda _: None,
        ignore: Collection[str] = (),
    ) -> None:
        self._adapter, self._seed, self._timeout, self._progress = adapter, seed, timeout, progress
        self._tally = HuntTally(ignore, keeps_sizes=adapter.terms.heuristic is not None)
        self._seconds = {"search": 0.0, "shrink": 0.0}
        #: How many given cases are to be judged.
        self._due = 0
        #: What ended the search before its time, if anything did.
        self.ended_by: BaseException | None = None

    def run(self, seconds: float, shrink_seconds: float, **limits: Any) -> Report:
        """Search, shrink and report. Whatever ends one phase, the later ones still come.

        Ctrl-C ends one phase at a time. ``Stopped`` goes straight on to the report.
        """
        try:
            self.search(seconds, **limits)
        except BaseException as error:
            self.ended_by = error
        if not isinstance(self.ended_by, Stopped):
            with suppress(BaseException):
                self.shrink(shrink_seconds)
        return self.report()

    def search(
        self,
        seconds: float = SECONDS,
        *,
        cases: int | None = None,
        given: Sequence[Question] | None = None,
        first: bool = False,
        jobs: int = 1,
        sizes: Sizes = ANY_SIZE,
        max_cost: int | None = None,
        on_given_up: Callable[[Question], None] = lambda _: None,
    ) -> None:
        """Try the seed's cases, or the ``given`` ones, up to the limit on time or on cases."""
        adapter, tally = self._adapter, self._tally
        sequences, timeout = Sequences(adapter, self._seed, sizes, max_cost), self._timeout

        def share(job: int) -> Trials:
            with closing(adapter):
                adapter.start(timeout)
                if given is None:
                    yield from scheduled(sequences, seconds, timeout, start_up, cases, job, jobs)
                else:
                    yield from trials(adapter, given[job::jobs], seconds, timeout)

        with self._timed("search"), closing(adapter):
            start_up = self._start()
            if given is not None:
                given = self._expressible(given[:cases])
            if jobs > 1:  # each job starts a solver of its own
                adapter.close()
            with closing(share(0) if jobs == 1 else in_parallel(share, jobs)) as results:
                for trial in results:
                    tally.count(trial)
                    if trial.given_up:
                        with self._noting("a case that was given up could not be saved"):
                            on_given_up(trial.given_up)
                    if first and tally.groups:
                        break
                    found = ", ".join(dict.fromkeys(kind[1] for kind in tally.groups)) or "nothing"
                    self._progress(f"{tally.cases:,} cases, found {found}")

    def shrink(self, seconds: float = SHRINK_SECONDS) -> None:
        """Shrink each kind of failure. Time that one kind does not use goes to the others."""
        end, groups = perf_counter() + seconds, self._tally.groups
        usual = self._tally.usual_seconds()
        with self._timed("shrink"), closing(self._adapter):
            for done, (kind, group) in enumerate(groups.items()):
                self._progress(f"shrinking {kind[1]}, {done + 1} of {len(groups)}")
                share = (end - perf_counter()) / (len(groups) - done)
                with self._noting("shrinking ended early"):
                    group.shrink(self._adapter, share if seconds else 0, self._timeout, usual)

    def report(self) -> Report:
        adapter, tally = self._adapter, self._tally
        return Report(
            seed=self._seed,
            cases=tally.cases,
            given_up=sum(tally.given_up.values()),
            parts=tuple(adapter.parts),
            failures=tuple(group.failure(adapter) for group in tally.groups.values()),
            problem=adapter.problem,
            given_up_by=dict(tally.given_up),
            declined=tally.declined,
            ignored=dict(tally.ignored),
            notes=tuple(tally.notes),
            gap=None if adapter.terms.heuristic is None else Gap.of(tally.sizes),
            seconds=self._seconds["search"],
            shrink_seconds=self._seconds["shrink"],
            costs=adapter.terms.costs,
            judged={part: tally.judged[part] for part in adapter.parts},
            tight=tally.telling["bound"] if "bound" in adapter.parts else None,
            applied=tally.telling["rule"] if "rule" in adapter.parts else None,
            unjudged=self._unjudged(),
        )

    def _unjudged(self) -> str | None:
        """Why the hunt cannot pass even if it has found no failure."""
        tally, judged = self._tally, sum(self._tally.judged.values())
        if self.ended_by is not None:
            return f"the hunt ended early: {_cause(self.ended_by)}"
        if not judged:
            return "no case was judged"
        if judged < self._due:
            return f"{self._due - judged:,} of the {self._due:,} given cases were not judged"
        silent = [part for part in tally.asked if not tally.judged[part]]
        return f"no case of {', '.join(silent)} was judged" if silent else None

    def _start(self) -> float:
        """Start the solver, and return how long that took."""
        start = perf_counter()
        self._adapter.start(self._timeout)
        for part in self._adapter.parts:
            if part not in PARTS:
                raise CannotStartError(f"{part!r} is not one of the parts: {', '.join(PARTS)}")
        return perf_counter() - start

    def _expressible(self, given: Sequence[Question]) -> list[Question]:
        kept = list(filter(self._adapter.can_express, given))
        self._due = len(kept)
        if len(kept) < len(given):
            left_out = len(given) - len(kept)
            self._tally.notes[
                f"{left_out:,} cases were not sent: they are not for this adapter"
            ] = None
        return kept

    @contextmanager
    def _noting(self, what: str) -> Iterator[None]:
        """An error in the block becomes a note in the report, and the hunt goes on."""
        try:
            yield
        except Exception as error:
            if not any(note.startswith(what) for note in self._tally.notes):
                self._tally.notes[f"{what}: {_cause(error)}"] = None

    @contextmanager
    def _timed(self, phase: str) -> Iterator[None]:
        start = perf_counter()
        try:
            yield
        finally:
            self._seconds[phase] += perf_counter() - start


def _cause(error: BaseException) -> str:
    if isinstance(error, (KeyboardInterrupt, Stopped)):
        return "it was stopped by a signal"
    if isinstance(error, (CannotStartError, OSError)):
        return str(error)
    return f"{type(error).__name__}: {error}"
