"""How a file was read, in a form for people and one for programs."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from itertools import islice

from hitset.costs import Cost

_SHOWN = 8  # labels of the first edge


class ReadingAccount:
    """A summary of how a file was read, so that the user can check it.

    >>> print(ReadingAccount("a line is an edge", {"edges": 1}, "edge", [7, "a b"], format="lines"))
    read as lines: a line is an edge; 1 edge; the first edge is {7, 'a b'}
    """

    def __init__(
        self,
        meaning: str,
        counts: dict[str, int],
        noun: str,
        first: Iterable[Hashable] | None,
        name: Hashable = None,
        format: str = "",
    ) -> None:
        self.format, self.meaning, self.counts = format, meaning, counts
        #: The first item as it was understood: the noun for it (edge, set or row), its labels,
        #: and its name.
        self.noun, self.first, self.name = noun, None if first is None else list(first), name
        #: The name of the file.
        self.file = ""
        self.left_out: list[str] = []
        #: Where the costs came from, and the options that state this reading.
        self.costs = self.options = ""
        #: The one cost of everything, if the costs were left out for being equal.
        self.equal_cost: Cost | None = None
        self.notes: list[str] = []
        #: Whether nothing was guessed or left out, so that the summary need not be shown.
        self.is_settled = False
        #: The place of the first edge that cannot be hit, or element that cannot be covered.
        self.hopeless: str | None = None
        #: The vertices that a header declares.
        self.declared = range(0)

    def __str__(self) -> str:
        counts = ", ".join(_counted(count, noun) for noun, count in self.counts.items())
        parts = [f"read as {self.format}: {self.meaning}", counts]
        if self.first is not None:
            labels = [_short(label) for label in islice(self.first, _SHOWN)]
            labels += ["..."] * (len(self.first) > _SHOWN)
            name = "" if self.name is None else f"{_short(self.name)} = "
            parts.append(f"the first {self.noun} is {name}{{{', '.join(labels)}}}")
        parts += [f"costs from {self.costs}"] * bool(self.costs)
        parts += [f"left out: {what}" for what in self.left_out]
        parts += [f"to state this, give {self.options}"] * bool(self.options)
        return "; ".join(parts)

    def messages(self) -> list[str]:
        """The summary, unless the reading was beyond doubt, and the notes."""
        summary = [] if self.is_settled else [f"{self.file}: {self}"]
        return [*summary, *(f"note: {note}" for note in self.notes)]

    def as_json(self) -> dict[str, object]:
        return {
            "format": self.format,
            "meaning": self.meaning,
            **self.counts,
            f"first_{self.noun}": self.first,
            "costs": self.costs or None,
            "left_out": self.left_out,
            "options": self.options,
            "notes": self.notes,
        }


def _counted(count: int, plural: str) -> str:
    singular = "vertex" if plural == "vertices" else plural[:-1]
    return f"{count:,} {singular if count == 1 else plural}"


def _short(label: Hashable) -> str:
    word = repr(label)
    return word if len(word) <= 30 else word[:27] + "..."


Account = ReadingAccount
