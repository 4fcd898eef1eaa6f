"""A failure as the user sees it: the input, the answer given, and the answer wanted."""

from __future__ import annotations

from dataclasses import dataclass, field

from hitset.programs.question import Case, Question
from hitset.programs.verdicts import meaning


@dataclass(frozen=True)
class Failure:
    """One kind of fault, with the smallest case that was found to show it."""

    #: The kind of fault, such as ``not_minimum``.
    verdict: str
    #: ``solve``, or the bound, rule or structure that failed.
    part: str
    #: What exactly is wrong with the answer.
    detail: str
    #: The input, exactly as the implementation gets it.
    input: str
    #: What the implementation answered, as text.
    got: str
    #: A description of a correct answer.
    wanted: str
    #: Where the wanted optimum comes from, such as ``exhaustive search``. None unless ``part``
    #: is ``solve``.
    truth: str | None
    #: Whether the same input got different answers when it was tried again.
    flaky: bool
    #: How many cases of the hunt failed in this way.
    count: int
    #: The name of the generator that made the case, before it was shrunk.
    generator: str
    _case: Question = field(repr=False)
    #: Whether shrinking ran out of time, in which case a smaller input may fail too.
    shrinking_ran_out: bool = False

    @property
    def vertices(self) -> int:
        """How many vertices the input declares."""
        return self._instance.vertices

    @property
    def edges(self) -> int:
        """How many edges the input has."""
        return len(self._instance.edges)

    @property
    def _instance(self) -> Case:
        return self._case if isinstance(self._case, Case) else Case(0, [])

    def __str__(self) -> str:
        part = "" if self.part == "solve" else f" in {self.part}"
        words = meaning(self.verdict, self._instance.problem, self._instance.costs is not None)
        lines = [f"{self.verdict}{part}: {words}: {self.detail}"]
        if self.flaky:
            lines.append("  flaky:  the same input does not always get the same answer")
        if self.shrinking_ran_out:
            lines.append("  large:  shrinking ran out of time; more --shrink-seconds may help")
        fields = {"input": self.input, "got": self.got or "nothing", "wanted": self.wanted}
        for name, text in fields.items():
            rows = [row if len(row) < 400 else row[:400] + " ..." for row in text.splitlines()]
            rows[40:] = [f"... and {len(rows) - 40} more lines"] if rows[40:] else []
            lines.append(f"  {name + ':':<8}" + "\n          ".join(rows))
        cases = "1 case" if self.count == 1 else f"{self.count:,} cases"
        lines.append(f"  seen:   in {cases}" + (self.generator and f"; from {self.generator}"))
        return "\n".join(lines)
