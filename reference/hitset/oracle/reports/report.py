"""What a hunt found, and how far it got."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from hitset.oracle.reports.failure import Failure
from hitset.programs.question import HITTING_SET

_HIGH_SHARE = 0.1


@dataclass(frozen=True)
class Gap:
    """How far a heuristic's answers were above the optimum, on cases with a proved optimum."""

    #: How many answers were compared with a proved optimum.
    cases: int
    #: How many of those answers were optimal.
    optimal: int
    #: The mean amount by which an answer exceeded the optimum, as a fraction of the optimum.
    mean: float
    #: The largest such fraction.
    worst: float

    @classmethod
    def of(cls, sizes: list[tuple[int, int]]) -> Gap:
        """Compute the gap from the sizes of the answers.

        Parameters
        ----------
        sizes : list of pairs of int
            For each case, the size of the answer and the optimum.

        Returns
        -------
        Gap
            The summary of those cases.

        Examples
        --------
        >>> Gap.of([(4, 4), (6, 4)])
        Gap(cases=2, optimal=1, mean=0.25, worst=0.5)
        """
        gaps = [(size - optimum) / max(optimum, 1) for size, optimum in sizes]
        return cls(len(gaps), gaps.count(0), sum(gaps) / max(len(gaps), 1), max(gaps, default=0.0))

    def __str__(self) -> str:
        return (
            f"{self.optimal:,} of {self.cases:,} answers were optimal; the gap was "
            f"{self.mean:.1%} in the mean and {self.worst:.1%} at worst"
        )


@dataclass(frozen=True)
class Report:
    """What a hunt found."""

    #: The seed that determined the sequence of cases.
    seed: int
    #: How many cases were put to the implementation, not counting those of shrinking.
    cases: int
    #: How many cases got no answer in time, but were too hard for that to count as a failure.
    given_up: int
    #: What was tested: ``solve``, and any bounds, rules or structures that the implementation
    #: offers.
    parts: tuple[str, ...]
    #: One example of each kind of failure. Empty if none was found.
    failures: tuple[Failure, ...]
    #: ``hitting-set``, ``vertex-cover`` or ``dominating-set``.
    problem: str = HITTING_SET
    #: How many cases were given up, for each generator that had any.
    given_up_by: Mapping[str, int] = field(default_factory=dict, hash=False)
    #: How many cases the implementation declined.
    declined: int = 0
    #: How many cases failed with each verdict that was to be ignored.
    ignored: Mapping[str, int] = field(default_factory=dict, hash=False)
    #: Remarks on output that was accepted here, but that a stricter reader might refuse.
    notes: tuple[str, ...] = ()
    #: How far a heuristic was from the optimum. None for an exact solver.
    gap: Gap | None = None
    #: How long the hunt took, not counting the shrinking.
    seconds: float = field(default=0.0, compare=False)
    #: How long the shrinking took.
    shrink_seconds: float = field(default=0.0, compare=False)
    #: Whether the cases had costs.
    costs: bool = False
    #: How many cases of each part were judged, and so neither declined nor given up.
    judged: Mapping[str, int] = field(default_factory=dict, hash=False)
    #: In how many cases the bound under test equalled the optimum. None if there is no such bound.
    tight: int | None = None
    #: In how many cases the rule under test changed the instance. None if there is no such rule.
    applied: int | None = None
    #: Why the hunt does not pass even without a failure, such as that it was stopped. Else None.
    unjudged: str | None = None

    @property
    def passed(self) -> bool:
        """Whether the hunt ran to its end, judged what it had to, and found no failure."""
        return not self.failures and self.unjudged is None

    def __str__(self) -> str:
        found = len(self.failures)
        kinds = f"{found} kinds of failure" if found > 1 else "1 failure" if found else "no failure"
        cases = "1 case" if self.cases == 1 else f"{self.cases:,} cases"
        summary = f"{kinds} in {cases} with seed {self.seed}"
        for what, part, count in [
            ("the bound was tight", "bound", self.tight),
            ("the rule applied", "rule", self.applied),
        ]:
            if count is not None:
                summary += f"; {what} in {count:,} of {self.judged.get(part, 0):,}"
        if self.unjudged:
            summary += f"; {'' if self.failures else 'not passed, since '}{self.unjudged}"
        unjudged = self.given_up + self.declined
        if unjudged > _HIGH_SHARE * self.cases:
            how = " or ".join(
                ["given up"] * bool(self.given_up) + ["declined"] * bool(self.declined)
            )
            return f"{unjudged / self.cases:.0%} of the cases were {how}, and not judged; {summary}"
        return summary + (f"; {self.given_up:,} given up as too hard" if self.given_up else "")

    def details(self) -> list[str]:
        """Describe the hunt in more detail than the one line of ``str(report)``.

        Returns
        -------
        list of str
            Lines on the time taken, on cases that were given up, ignored or declined, on
            the gap, and for each note.

        Examples
        --------
        >>> Report(0, 100, 0, ("solve",), (), declined=3, seconds=1.5).details()
        ['the hunt took 1.5 s', 'declined: 3']
        """
        shrinking = f", and shrinking {self.shrink_seconds:.1f} s" if self.failures else ""
        lines = [f"the hunt took {self.seconds:.1f} s{shrinking}"]
        for what, counts in (("given up", self.given_up_by), ("ignored", self.ignored)):
            if counts:
                ordered = sorted(counts, key=counts.__getitem__, reverse=True)
                lines.append(f"{what}: " + ", ".join(f"{counts[key]:,} {key}" for key in ordered))
        if self.declined:
            lines.append(f"declined: {self.declined:,}")
        if self.gap is not None:
            lines.append(str(self.gap))
        return lines + [f"note: {note}" for note in self.notes]
