"""What a hunt has seen so far: its counts, and its findings by kind."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Collection

from hitset.oracle.hunt.trials import Trial
from hitset.oracle.judging.examine import Examination
from hitset.oracle.shrinking.group import Group

# This limit keeps a message that differs each time from making a new group each time.
_CAUSES_PER_VERDICT = 3


class HuntTally:
    def __init__(self, ignore: Collection[str], keeps_sizes: bool) -> None:
        self._ignore, self._keeps_sizes = ignore, keeps_sizes
        self.groups: dict[tuple[str, str, str], Group] = {}
        #: The cases of each part.
        self.asked: Counter[str] = Counter()
        self.judged: Counter[str] = Counter()
        self.telling: Counter[str] = Counter()
        self.declined = 0
        #: By generator.
        self.given_up: Counter[str] = Counter()
        #: By verdict.
        self.ignored: Counter[str] = Counter()
        self.notes: dict[str, None] = {}
        self.sizes: list[tuple[int, int]] = []
        self._times: deque[float] = deque(maxlen=1000)

    @property
    def cases(self) -> int:
        return sum(self.asked.values())

    def usual_seconds(self) -> float:
        return sorted(self._times)[len(self._times) // 2] if self._times else 0.0

    def count(self, trial: Trial) -> None:
        self.asked[trial.part] += 1
        self.judged[trial.part] += not (trial.given_up or trial.is_declined)
        self.telling[trial.part] += trial.is_telling
        self.declined += trial.is_declined
        self.notes.update(dict.fromkeys(trial.notes))
        if trial.sizes and self._keeps_sizes:
            self.sizes.append(trial.sizes)
        if trial.given_up:
            self.given_up[trial.generator] += 1
        elif trial.finding is None or trial.finding.fault is None:
            self._times.append(trial.seconds)
        elif trial.finding.fault.verdict in self._ignore:
            self.ignored[trial.finding.fault.verdict] += 1
        else:
            self._add(trial.finding)

    def _add(self, finding: Examination) -> None:
        kind = finding.kind()
        assert kind is not None
        alike = [known for known in self.groups if known[:2] == kind[:2]]
        if kind in self.groups:
            self.groups[kind].add(finding)
        elif len(alike) < _CAUSES_PER_VERDICT:
            self.groups[kind] = Group(finding)
        else:
            self.groups[alike[-1]].count += 1
