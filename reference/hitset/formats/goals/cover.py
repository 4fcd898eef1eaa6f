"""A reading as an instance of set cover: sets with distinct names, and the universe to cover."""

from __future__ import annotations

import re
from collections.abc import Hashable, Sequence
from typing import NamedTuple

from hitset.costs import Cost
from hitset.formats import goals
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import Format
from hitset.formats.errors import shown
from hitset.formats.options import Options
from hitset.formats.reading import EDGES, MATRIX, Reading
from hitset.formats.text import Text

WHOLES = "sets"
_UNIVERSE = re.compile(r"universe|universum|univers(al|e)[ _]?set|ground[ _]?set", re.I)
_PERHAPS_UNIVERSE = re.compile(
    r"[UXEVΩ]|(all[ _]?)?(elements|items)|all|required|needed|target|goal", re.I
)


class SetCover(NamedTuple):
    sets: dict[Hashable, Sequence[Hashable]]
    #: The elements that the file declares, if it does.
    universe: Sequence[Hashable] | None
    costs: dict[Hashable, Cost] | None

    def uncovered(self) -> list[Hashable]:
        elements = set().union(*self.sets.values())
        return [element for element in self.universe or () if element not in elements]


def shaped(
    text: Text, format: Format, reading: Reading, options: Options
) -> tuple[SetCover, ReadingAccount]:
    goals.check_kind(text, format, reading, options, "--sets")
    is_turned = _is_turned(reading, options)
    family = goals.transposed(text, reading) if is_turned else reading
    sets: dict[Hashable, Sequence[Hashable]] = {}
    for index, (name, members) in enumerate(zip(family.all_names(), family.sets)):
        if sets.setdefault(name, members) is not members or len(sets) <= index:
            raise text.error(family.line(index), f"a second set is named {shown(name)}")
    elements = family.labels()
    goals.limit_unused(text, family.universe, elements, "elements that are in no set")
    universe = family.universe
    if universe is None and len(sets) > 1:
        universe = _take_universe(sets, elements, reading, format, options)
    first = next(iter(sets), None)
    account = ReadingAccount(
        goals.meaning(format, reading, ("a set", "an element"), is_turned),
        {"sets": len(sets), "elements": len(universe or elements)},
        "set",
        sets.get(first),
        first,
    )
    account.notes = text.encoding_notes([*sets, *elements])
    costs = goals.chosen_costs(text, reading, family.set_costs, sets, options, account)
    cover = SetCover(sets, universe, costs)
    if not options.drop_uncovered and cover.uncovered():
        account.hopeless = text.name
    return cover, account


def _is_turned(reading: Reading, options: Options) -> bool:
    """Only what is to be chosen has costs, so they show which way a matrix stands."""
    if options.orientation or not reading.may_be_turned:
        return reading.kind == EDGES or options.orientation == "columns"
    has_costs = reading.kind == MATRIX and (reading.member_costs, reading.set_costs) != (None, None)
    is_turned = reading.member_costs is not None if has_costs else reading.seems_turned
    if not has_costs or (reading.member_costs and reading.set_costs):
        goals.doubt_orientation(reading, "a set", is_turned)
    reading.pins["orientation"] = "columns" if is_turned else "rows"
    return is_turned


def _take_universe(
    sets: dict[Hashable, Sequence[Hashable]],
    elements: set[Hashable],
    reading: Reading,
    format: Format,
    options: Options,
) -> Sequence[Hashable] | None:
    """Find the universe if it is listed among the sets, where it would be a cover by itself."""
    names = list(sets)
    whole = [name for name in (names[0], names[-1]) if elements <= set(sets[name])]
    found = [name for name in names if _UNIVERSE.fullmatch(str(name))]
    found += [name for name in whole if _stands_out(str(name), sets)]
    if not found:
        line = reading.line(0) if reading.names is None and names[0] in whole else None
        if line and len(names) > 3 and format.tier == "delimited":
            reading.doubt(
                line, "read as a set, but may be the universe", "leaves it out", skip=line
            )
        return None
    if not _UNIVERSE.fullmatch(str(found[0])):
        if options.format is not None:
            return None
        sign = f"{shown(found[0])} has every element, and is read as the universe"
        reading.doubt(None, sign, "reads it as one more set", format=format.name)
        reading.pins["format"] = None
    reading.left_out.append(f"the set {shown(found[0])}, which is the universe")
    return sets.pop(found[0])


def _stands_out(name: str, names: dict[Hashable, Sequence[Hashable]]) -> bool:
    """A single letter does not suggest the universe if the letter before it names a set too."""
    is_next = len(name) == 1 and chr(max(ord(name) - 1, 0)) in names
    return _PERHAPS_UNIVERSE.fullmatch(name) is not None and not is_next
