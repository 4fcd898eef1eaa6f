"""A hunt: run through cases, group what fails, then shrink one case of each kind."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import count, islice
from time import perf_counter

from hitset.oracle.hunt.jobs import Trials, in_parallel
from hitset.oracle.hunt.sequence import ANY_SIZE, Sizes, case_at
from hitset.oracle.hunt.trials import Trial, trials
from hitset.oracle.judging.examine import PARTS, Examination
from hitset.oracle.reports.report import Gap, Report
from hitset.oracle.shrinking.group import Group
from hitset.programs.adapters.base import Adapter
from hitset.programs.process import CannotStartError
from hitset.programs.question import Case

__all__ = ["SECONDS", "SHRINK_SECONDS", "TIMEOUT", "Hunt", "Report"]

SECONDS = 30.0
SHRINK_SECONDS = 30.0
TIMEOUT = 5.0
# This limit keeps a message that differs each time from making a new group each time.
_CAUSES_PER_VERDICT = 3


class Hunt:
    """One hunt. Call ``search``, ``shrink`` and ``report``, in this order.

    If one of them is interrupted, the next can still be called.
    """

    def __init__(
        self,
        adapter: Adapter,
        seed: int = 0,
        timeout: float = TIMEOUT,
        progress: Callable[[str], None] = lambda _: None,
        ignore: Collection[str] = (),
    ) -> None:
        self._ignore = ignore
        self._adapter, self._seed, self._timeout, self._progress = adapter, seed, timeout, progress
        self._groups: dict[tuple[str, str, str], Group] = {}
        self._cases = self._declined = 0
        self._given_up: Counter[str] = Counter()
        self._ignored: Counter[str] = Counter()
        self._notes: dict[str, None] = {}
        self._sizes: list[tuple[int, int]] = []
        self._times: deque[float] = deque(maxlen=1000)
        self._seconds = {"search": 0.0, "shrink": 0.0}

    def search(
        self,
        seconds: float = SECONDS,
        *,
        cases: int | None = None,
        given: Sequence[Case] | None = None,
        first: bool = False,
        jobs: int = 1,
        sizes: Sizes = ANY_SIZE,
        on_given_up: Callable[[Case], None] = lambda _: None,
    ) -> None:
        """Try the seed's cases, or the ``given`` ones, up to the limit on time or on cases."""
        adapter = self._adapter

        def share(job: int) -> Trials:
            with closing(adapter):
                places = islice(count() if given is None else range(len(given)), job, cases, jobs)
                chosen = (
                    (i, given[i] if given else case_at(adapter, self._seed, i, sizes))
                    for i in places
                )
                yield from trials(adapter, chosen, seconds, self._timeout)

        with closing(adapter):
            adapter.start(self._timeout)
        for part in adapter.parts:
            if part not in PARTS:
                raise CannotStartError(f"{part!r} is not one of the parts: {', '.join(PARTS)}")
        chosen = share(0) if jobs == 1 else in_parallel(share, jobs)
        with self._timed("search"), closing(chosen) as results:
            for trial in results:
                self._count(trial)
                if trial.given_up:
                    on_given_up(trial.given_up)
                if first and self._groups:
                    break
                found = ", ".join(dict.fromkeys(kind[1] for kind in self._groups)) or "nothing"
                self._progress(f"{self._cases:,} cases, found {found}")

    def shrink(self, seconds: float = SHRINK_SECONDS) -> None:
        """Shrink each kind of failure. Time that one kind does not use goes to the others."""
        end = perf_counter() + seconds
        usual = sorted(self._times)[len(self._times) // 2] if self._times else 0.0
        with self._timed("shrink"), closing(self._adapter):
            for done, (kind, group) in enumerate(self._groups.items()):
                self._progress(f"shrinking {kind[1]}, {done + 1} of {len(self._groups)}")
                share = (end - perf_counter()) / (len(self._groups) - done)
                group.shrink(self._adapter, share if seconds else 0, self._timeout, usual)

    def report(self) -> Report:
        adapter = self._adapter
        return Report(
            seed=self._seed,
            cases=self._cases,
            given_up=sum(self._given_up.values()),
            parts=tuple(adapter.parts),
            failures=tuple(group.failure(adapter) for group in self._groups.values()),
            problem=adapter.problem,
            given_up_by=dict(self._given_up),
            declined=self._declined,
            ignored=dict(self._ignored),
            notes=tuple(self._notes),
            gap=None if adapter.terms.heuristic is None else Gap.of(self._sizes),
            seconds=self._seconds["search"],
            shrink_seconds=self._seconds["shrink"],
        )

    @contextmanager
    def _timed(self, phase: str) -> Iterator[None]:
        start = perf_counter()
        try:
            yield
        finally:
            self._seconds[phase] += perf_counter() - start

    def _count(self, trial: Trial) -> None:
        self._cases += 1
        self._declined += trial.is_declined
        self._notes.update(dict.fromkeys(trial.notes))
        if trial.sizes and self._adapter.terms.heuristic is not None:
            self._sizes.append(trial.sizes)
        if trial.given_up:
            self._given_up[trial.generator] += 1
        elif trial.finding is None or trial.finding.fault is None:
            self._times.append(trial.seconds)
        elif trial.finding.fault.verdict in self._ignore:
            self._ignored[trial.finding.fault.verdict] += 1
        else:
            self._add(trial.finding)

    def _add(self, finding: Examination) -> None:
        kind = finding.kind()
        assert kind is not None
        alike = [known for known in self._groups if known[:2] == kind[:2]]
        if kind in self._groups:
            self._groups[kind].add(finding)
        elif len(alike) < _CAUSES_PER_VERDICT:
            self._groups[kind] = Group(finding)
        else:
            self._groups[alike[-1]].count += 1
