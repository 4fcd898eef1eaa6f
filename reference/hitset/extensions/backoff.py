"""Steps that keep failing are tried less often.

Every step is optional, so skipping one never changes the optimum. Counts decide
and never the clock, so that a run repeats exactly.
"""

from __future__ import annotations

CREDIT = 32
LONGEST_PAUSE = 64


class Backoff:
    """A failure costs one credit and a success earns ``reward``. Debt makes a pause.

    >>> backoff, runs = Backoff(reward=4), 0
    >>> for _ in range(10_000):
    ...     if backoff.is_due():
    ...         runs += 1
    ...         backoff.record(success=False)
    >>> runs < 250
    True
    """

    def __init__(self, reward: int, credit: int = CREDIT) -> None:
        self._reward = reward
        self._credit = credit
        self._pause = 0

    def is_due(self) -> bool:
        """Ask once for each chance to run."""
        self._pause -= 1
        return self._pause < 0

    def is_paying(self) -> bool:
        return self._credit > 0

    def record(self, success: bool) -> None:
        if success:
            # One success clears the debt. The credit is capped, so that old successes fade.
            self._credit = min(max(self._credit + self._reward, 0), 2 * CREDIT + self._reward)
        else:
            self._credit -= 1
        self._pause = min(-self._credit, LONGEST_PAUSE)

    def forgive(self) -> None:
        """Things have changed, so the failures so far say nothing."""
        self._credit, self._pause = max(self._credit, CREDIT), 0

    def excuse(self) -> None:
        """The run that is about to be recorded did nothing, so it is no failure."""
        self._credit += 1

    def penalise(self, failures: int) -> None:
        """Count the run that is about to be recorded as so many more failures."""
        self._credit -= failures
