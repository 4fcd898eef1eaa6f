"""Sets in nested lists and objects, whether they came as JSON or were typed in brackets.

The sets are a list of lists, an object of named lists, or a list of records. They may
stand alone, or under one key of an object that also has a universe, costs and counts.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any

from hitset.formats.cost_columns import Column, beside_the_sets, is_amount
from hitset.formats.errors import Offer, shown
from hitset.formats.options import Options
from hitset.formats.reading import NEIGHBOURS, PAIRS, Reading, WrittenCosts
from hitset.formats.text.document import Document, Path
from hitset.formats.text.labels import by_spelling, numbering
from hitset.formats.text.numbers import limit_unlisted
from hitset.formats.text.words import COST, MEMBER, WHOLE, has_repeats, is_counter, mentions, says

_SETS = re.compile(r"(hyper|sub)?(edge|link|arc|set)s?|family|collection|data|matrix|[ESF]", re.I)
_MEMBERS = re.compile(
    r"univers\w*|ground[ _]?set|(all[ _]?)?(element|item|node|vertex|vertice)s?|[UVX]", re.I
)
_COUNT = re.compile(r"n|(n|num|number)[ _]?(of[ _]?)?(nodes|vertices|elements|items)", re.I)
_NAME = re.compile(r"((sub)?set[ _]?|edge[ _]?)?(name|id|label|key)|set|edge", re.I)
_ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("start", "end"))


def interpret(document: Document, options: Options) -> Reading:
    top = document.value
    if not isinstance(top, dict):
        return _family(document, top, (), options)
    key = container_key(top)
    if key is not None:
        reading = _family(document, top[key], (key,), options)
        beside = {other: value for other, value in top.items() if other != key}
    else:
        beside = {key: value for key, value in top.items() if _is_no_set(key, value, len(top))}
        sets = {key: value for key, value in top.items() if key not in beside}
        if (
            len(sets) < 2
            and all(map(_SETS.fullmatch, map(str, sets)))
            and type(document) is Document
        ):
            raise document.error((), "expected a list of edges, or an object of named lists")
        reading = _family(document, sets, (), options)
    add_what_is_beside(document, beside, reading, options)
    return reading


def container_key(top: dict[Any, Any]) -> Any:
    """The key under which an object holds the sets, or None if its own values are the sets."""
    nests = [key for key, value in top.items() if _is_nest(value) and not mentions(key, COST)]
    named = [key for key in nests if _SETS.fullmatch(str(key))]
    if len(named) == 1 and not (len(nests) == len(top) > 2 and len(str(named[0])) == 1):
        return named[0]
    nests = [key for key in nests if not _MEMBERS.fullmatch(str(key))]
    if len(nests) == 1 and _holds_lists(top[nests[0]]):
        return nests[0]
    return next((key for key in ("edges", "links") if top.get(key) == []), None)


def _items(value: Any) -> list[Any]:
    return list(value.values() if isinstance(value, dict) else value if type(value) is list else ())


def _is_nest(value: Any) -> bool:
    return bool(_items(value)) and all(isinstance(item, (list, dict)) for item in _items(value))


def _holds_lists(value: Any) -> bool:
    """Unlike a vertex's neighbours with the data of their edges."""
    parts = [part for item in _items(value) for part in (item, *_items(item))]
    return list in map(type, [value, *parts])


def _is_no_set(key: Hashable, value: Any, key_count: int) -> bool:
    if type(value) is int:
        return key in ("m", "k") or _COUNT.fullmatch(str(key)) is not None
    return key in ("costs", "weights") and len(_items(value)) == key_count - 1


def add_what_is_beside(
    document: Document, beside: dict[Any, Any], reading: Reading, options: Options
) -> None:
    """Take the universe and the costs from the keys beside the sets, and leave out the others."""
    lists = {}
    for key, value in beside.items():
        is_members = _MEMBERS.fullmatch(str(key)) is not None
        if is_members and isinstance(value, (list, dict)) and not mentions(key, COST):
            _add_members(document, value, key, reading, options)
        elif type(value) is int and (is_members or _COUNT.fullmatch(str(key))):
            if reading.universe is None and (numbers := numbering(value, reading.labels())):
                limit_unlisted(document.text, None, value - len(reading.labels()), "unused members")
                reading.universe = numbers
        elif _items(value) and all(map(is_amount, _items(value))):
            lists[key] = value
        elif _items(value):
            reading.left_out.append(f"the key {shown(key)}")
    for key, value in lists.items():
        _add_costs(document, key, value, reading, options)
    # Two counts fit a list of the sets of each element just as well.
    counts = [value for value in beside.values() if type(value) is int]
    reading.may_be_turned |= len(counts) > 1 and len(reading.sets) in counts


def _add_members(
    document: Document, value: Any, key: str, reading: Reading, options: Options
) -> None:
    """Members as labels, as the keys of an object, or as records with a name and a cost."""
    records = [item if isinstance(item, dict) else {} for item in _items(value)]
    name_key = _name_key(records)
    labels = list(value) if isinstance(value, dict) else [_label(v, name_key) for v in value]
    reading.universe = document.vertices(labels, (key,))
    columns = _columns(records, name_key)
    reading.member_costs = beside_the_sets(reading, columns, labels, options, words="")
    if reading.member_costs:
        reading.member_costs.default = 1


def _label(item: Any, name_key: Hashable) -> Any:
    item = item.get(name_key) if isinstance(item, dict) else item
    return item[0] if isinstance(item, list) and len(item) == 1 else item


def _add_costs(
    document: Document, key: Hashable, value: Any, reading: Reading, options: Options
) -> None:
    """Numbers are the costs of whichever side has one for each of its own."""
    column, labels = Column(_items(value), key), reading.labels()
    is_called_so = column.is_named_by(options) or (mentions(key, COST) and not options.cost_column)
    members = reading.universe or (
        labels if isinstance(value, dict) else numbering(len(value), labels)
    )
    sides = (reading.all_names(), members or ())
    found = []
    for owners, other_side in zip(sides, (MEMBER, f"{WHOLE} link")):
        known = by_spelling(owners)
        if isinstance(value, dict):
            written = {known[str(name)]: cost for name, cost in value.items() if str(name) in known}
        else:
            written = dict(zip(owners, value)) if len(owners) == len(value) else {}
        fits = written and not mentions(key, other_side)
        found.append(
            WrittenCosts(written, str(column), not is_called_so, str(key)) if fits else None
        )
    is_presumed = found[0] and not (options.cost_column or is_counter(column.values))
    if is_called_so and any(found):
        for costs in found if all(found) else ():
            assert costs is not None
            costs.is_guess = not options.cost_column
        reading.set_costs = found[0] or reading.set_costs
        reading.member_costs = found[1] or reading.member_costs
    elif is_called_so and len(set(column.values)) > 1 and not options.unit_costs:
        cause = f"{column} has {len(value)} numbers, which fit neither the sets nor their members"
        raise document.text.error(None, cause, Offer("leaves them out", unit_costs=True))
    elif is_presumed and not reading.set_costs:
        reading.set_costs = found[0]
    else:
        reading.left_out.append(str(column))


def _name_key(records: Sequence[dict[Any, Any]]) -> Hashable:
    """The key that is called a name, or else the only one whose strings all differ."""
    columns = _columns(records, None)
    for column in columns:
        if _NAME.fullmatch(str(column.heading)) and None not in column.values:
            return column.heading
    texts = [each for each in columns if all(isinstance(v, str) for v in each.values)]
    distinct = [each.heading for each in texts if not has_repeats(each.values)]
    return distinct[0] if len(distinct) == 1 else None


def _columns(records: Sequence[dict[Any, Any]], *but: Hashable) -> list[Column]:
    """The keys with single values. Those that few records have are not worth a column."""
    times = Counter(key for record in records for key in record if key not in but)
    nested = {
        key for record in records for key, value in record.items() if type(value) in (list, dict)
    }
    keys = [key for key in times if key not in nested and (len(times) < 100 or mentions(key, COST))]
    return [Column([record.get(key) for record in records], key) for key in keys]


def _family(document: Document, value: Any, path: Path, options: Options) -> Reading:
    is_named = isinstance(value, dict)
    items = _items(value) if is_named else document.items(value, path, "a list of edges")
    steps: Sequence[Any] = list(value) if is_named else range(len(items))
    if not is_named and items and (roles := _roles(items[0])):
        return _grouped(document, items, roles, path)
    reading = Reading([], steps if is_named else None, document.lines_of(path, steps))
    reading.sets = [
        _members(document, item, (*path, step), reading) for step, item in zip(steps, items)
    ]
    if len(items) > 1 and len(set(map(len, reading.sets))) == 1 and reading.labels() == {0, 1}:
        reading.doubt(None, "0 and 1 are read as labels", "reads a matrix", format="matrix")
    if reading.kind == PAIRS:
        reading.left_out.append("the data of the edges")
    elif reading.kind != NEIGHBOURS and any(isinstance(item, dict) for item in items):
        records = [item if isinstance(item, dict) else {} for item in items]
        if all(_ends(record) for record in records):
            name_key, ends = None, _ends(records[0]) or ()
        else:
            name_key, ends = _name_key(records), ()
        if name_key is not None and not is_named:
            reading.names = document.vertices([record[name_key] for record in records], path)
        columns = _columns(records, name_key, *ends)
        reading.set_costs = beside_the_sets(reading, columns, reading.all_names(), options)
    return reading


def _ends(record: dict[Any, Any]) -> tuple[str, str] | None:
    return next((pair for pair in _ENDS if set(pair) <= set(record)), None)


def _members(document: Document, item: Any, path: Path, reading: Reading) -> list[Hashable]:
    """The members of one set. Some ways to write them also show that the file is a graph."""
    is_named = reading.names is not None
    if isinstance(item, dict):
        lists = [key for key, value in item.items() if isinstance(value, list)]
        if ends := _ends(item):
            item = [item[key] for key in ends]
        elif len(lists) == 1:
            item, path = item[lists[0]], (*path, lists[0])
        elif is_named:  # each neighbour with the weight or the data of its edge
            item, reading.kind = list(item), NEIGHBOURS
        else:
            raise document.error(path, "expected a list, or an object with one list in it")
    elif isinstance(item, list) and item and type(item[-1]) not in (int, str):
        if len(item) == 3 and isinstance(item[2], (dict, float)) and not is_named:
            item, reading.kind = item[:2], PAIRS
        elif is_named and all(isinstance(pair, list) and len(pair) == 2 for pair in item):
            item, reading.kind = [neighbour for neighbour, _weight in item], NEIGHBOURS
    return document.vertices(item, path)


def _roles(record: Any) -> tuple[str, str] | None:
    """The keys of the set and of the member, if a record is one incidence."""
    keys = list(record) if isinstance(record, dict) and len(record) == 2 else []
    for whole, member in zip(keys, keys[::-1]):
        if says(whole, WHOLE) and says(member, MEMBER) and not isinstance(record[member], list):
            return whole, member
    return None


def _grouped(document: Document, records: list[Any], roles: tuple[str, str], path: Path) -> Reading:
    sets: dict[Hashable, list[Hashable]] = {}
    for index, record in enumerate(records):
        fields = document.fields(record, (*path, index), roles)
        name, member = document.vertices([fields[role] for role in roles], (*path, index))
        sets.setdefault(name, []).append(member)
    reading = Reading(list(sets.values()), list(sets))
    reading.parts = (f"a record's {shown(roles[0])}", f"its {shown(roles[1])}")
    return reading
