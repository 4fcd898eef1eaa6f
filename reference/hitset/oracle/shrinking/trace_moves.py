"""The ways to make the trace of a structure shorter."""

from __future__ import annotations

from collections.abc import Collection

from hitset.oracle.judging.traces import allowed_part
from hitset.programs.question import Trace


def _without_operations(case: Trace, gone: Collection[int]) -> Trace:
    trace = [operation for index, operation in enumerate(case.operations) if index not in gone]
    return allowed_part(case._replace(operations=trace))


def _without_items(case: Trace, gone: Collection[int]) -> Trace:
    kept = [index for index in range(len(case.items)) if index not in gone] or [0]
    items, trace = [case.items[index] for index in kept], case.operations
    if case.part == "bucket_heap":  # its items are known by their places
        place = {old + 1: new for new, old in enumerate(kept, 1)}
        trace = [[name, *(place.get(item, 0) for item in rest)] for name, *rest in trace]
    if case.part == "set_trie":
        trace = [[name, [item for item in given if item in items]] for name, given in trace]
    return allowed_part(case._replace(items=items, operations=trace))


OPERATIONS = (lambda case: range(len(case.operations)), _without_operations)
ITEMS = (lambda case: range(len(case.items)), _without_items)
