"""Reading a file for a goal: the value, an account of how it was read, and notes that help.

Formats and goals only say what they doubt, and which options would read the file otherwise.
Each such offer is tried here, and made only if it works and changes the result.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import GRAPH, HITTING_SET, SET_COVER, Format
from hitset.formats.choice import read_for
from hitset.formats.errors import Doubt, FormatError, Offer, offers_of
from hitset.formats.options import LAST, Options, as_flags
from hitset.formats.reading import Reading
from hitset.formats.source import Source
from hitset.formats.text import Text

if TYPE_CHECKING:
    from hitset.formats.goals.cover import SetCover
    from hitset.formats.goals.graph import Graph
    from hitset.hypergraph import Hypergraph

_GOALS = {HITTING_SET: "hypergraph", SET_COVER: "cover", GRAPH: "graph"}
#: A file in one of these says what its sets are for, so nothing about it is a guess.
_PLAIN_SPOKEN = ("pace", "ds", "dimacs", "wcnf", "mtx", "hif", "findminhs-json")


def read_hypergraph(text: Text, options: Options) -> tuple[Hypergraph, ReadingAccount]:
    return _Reader(text, HITTING_SET).read(options)


def read_cover(text: Text, options: Options) -> tuple[SetCover, ReadingAccount]:
    return _Reader(text, SET_COVER).read(options)


def read_graph(text: Text, options: Options) -> tuple[Graph, ReadingAccount]:
    return _Reader(text, GRAPH).read(options)


class _Reader:
    def __init__(self, text: Text, goal: str) -> None:
        self._text, self._goal = text, goal
        self._module = import_module(f"hitset.formats.goals.{_GOALS[goal]}")

    def read(self, options: Options) -> tuple[Any, ReadingAccount]:
        try:
            value, account, doubts = self._attempt(options.checked())
        except FormatError as error:
            offers = filter(None, [self._tried(offer, options) for offer in offers_of(error)])
            raise FormatError("; ".join([str(error), *offers])) from None
        notes = [note for doubt in doubts if (note := self._note(doubt, options, value))]
        account.notes[:0] = dict.fromkeys(notes)
        return value, account

    def _attempt(self, options: Options) -> tuple[Any, ReadingAccount, list[Doubt]]:
        source = Source(self._text, options)

        def finish(format: Format, reading: Reading) -> tuple[Any, ReadingAccount, list[Doubt]]:
            value, account = self._module.shaped(source, format, reading, options)
            is_plain = options.format or (format.name in _PLAIN_SPOKEN and not account.costs)
            account.is_settled = bool(is_plain) and not reading.left_out
            account.file = source.name
            account.format, account.left_out = format.name, reading.left_out + account.left_out
            account.options = self._flags(_pinned(format, reading, options)._asdict())
            return value, account, reading.doubts

        return read_for(self._goal, source, options, finish)

    def _flags(self, changes: dict[str, Any]) -> str:
        return as_flags(changes, self._module.WHOLES)

    def _note(self, doubt: Doubt, options: Options, value: object) -> str | None:
        """A doubt whose other reading does not exist, or is the same, is not worth a note."""
        note = f"{self._text.place(doubt.line)}: {doubt.sign}"
        if doubt.offer is None:
            return note
        offer = self._tried(doubt.offer, options, unlike=value)
        if offer is None:
            return note if "orientation" in doubt.offer.changes else None
        return f"{note}; {offer}"

    def _tried(self, offer: Offer, options: Options, unlike: object = None) -> str | None:
        """The offer in words, with whatever else it takes to work, or None if it does not."""
        changes = dict(offer.changes)
        try:
            value, account, doubts = self._attempt(options.changed(changes))
            # Padding is wrong in any reading, so an offer that kept it would mislead.
            for other in (doubt.offer.changes for doubt in doubts if doubt.offer):
                if list(other) == ["blanks"] and "blanks" not in changes:
                    changes.update(other)
                    value, account, _ = self._attempt(options.changed(changes))
        except FormatError:
            return None
        if account.hopeless and self._goal == SET_COVER and "orientation" in changes:
            changes["drop_uncovered"] = True
        elif account.hopeless or value == unlike:
            return None
        return f"{self._flags(changes)} {offer.effect}"


def _pinned(format: Format, reading: Reading, options: Options) -> Options:
    """The options under which the file is read in the same way, with nothing left to guess."""
    pins = {"format": format.name, **reading.pins}
    unused = pins.pop("unused_column", None)
    if unused and format.has_cells:
        pins["drop_columns"] = (LAST if unused == "last" else int(unused),)
    pinned = options.changed({name: value for name, value in pins.items() if value})
    return pinned._replace(unit_costs=False, drop_uncovered=False)  # which settle no guess
