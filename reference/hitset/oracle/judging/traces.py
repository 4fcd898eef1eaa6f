"""Plain models of the three structures of §3, to test other implementations against.

A trace is a sequence of operations. The models draw random traces, and say which results each
operation may give.
"""

from __future__ import annotations

import json
from abc import ABC, abstractmethod
from collections.abc import Sequence
from random import Random
from typing import Any

from hitset.oracle.judging.contracts import broken
from hitset.programs.adapters.base import Reply
from hitset.programs.question import Trace
from hitset.programs.verdicts import Fault, printable

Operation = Sequence[Any]


class Model(ABC):
    @abstractmethod
    def __init__(self, items: Sequence[int]) -> None: ...

    @abstractmethod
    def draw(self, rng: Random) -> Operation:
        """A random operation, which need not be allowed."""

    @abstractmethod
    def apply(self, operation: Operation, result: object = None) -> list[Any] | None:
        """Do it and list the right results, or return None if it is not allowed.

        Where there are several, the model follows the ``result`` that was given.
        """


class _OrderedSubsetList(Model):
    def __init__(self, items: Sequence[int]) -> None:
        self.items = items
        self.deleted: list[int] = []

    def draw(self, rng: Random) -> Operation:
        name = rng.choice(["delete"] * 4 + ["undo"] * 3 + ["iter", "iterrev"])
        left = self._left()
        if name != "delete" or not left:
            return ["iter" if name == "delete" else name]
        return [name, rng.choice([left[0], left[-1], rng.choice(left), rng.choice(left)])]

    def apply(self, operation: Operation, result: object = None) -> list[Any] | None:
        name = operation[0]
        if name in ("iter", "iterrev"):
            return [self._left()[:: 1 if name == "iter" else -1]]
        if name == "delete" and operation[1] in self._left():
            self.deleted.append(operation[1])
        elif name == "undo" and self.deleted:
            self.deleted.pop()
        else:
            return None
        return [None]

    def _left(self) -> list[int]:
        return [item for item in self.items if item not in self.deleted]


class _BucketHeap(Model):
    def __init__(self, items: Sequence[int]) -> None:
        self.key = dict(enumerate(items, 1))
        self.held = set(self.key)

    def draw(self, rng: Random) -> Operation:
        return ["pop_max"] if rng.random() < 0.3 else ["decrement", rng.randint(1, len(self.key))]

    def apply(self, operation: Operation, result: object = None) -> list[Any] | None:
        if operation[0] == "decrement":
            # Popped items count down too, so that no tie decides which traces are allowed.
            if not self.key.get(operation[1]):
                return None
            self.key[operation[1]] -= 1
            return [None]
        highest = max((self.key[item] for item in self.held), default=0)
        tied = sorted(item for item in self.held if self.key[item] == highest)
        self.held -= {item for item in tied if item == result} or set(tied[:1])
        return list(tied) or [None]


class _SetTrie(Model):
    def __init__(self, items: Sequence[int]) -> None:
        self.items = items
        self.sets: list[set[int]] = []

    def draw(self, rng: Random) -> Operation:
        chosen = set(rng.sample(self.items, rng.randint(1, min(len(self.items), 6))))
        if self.sets and rng.random() < 0.7:  # near a stored set, or the answer is nearly always no
            chosen = rng.choice(self.sets) ^ set(rng.sample(sorted(chosen) * 2, rng.randint(0, 2)))
        return [rng.choice(["add", "has_subset", "has_superset"]), sorted(chosen)]

    def apply(self, operation: Operation, result: object = None) -> list[Any] | None:
        name, given = operation[0], set(operation[1])
        if not given or not given.issubset(self.items):
            return None
        if name == "add":
            self.sets.append(given)
            return [None]
        return [any(map(given.issuperset if name == "has_subset" else given.issubset, self.sets))]


MODELS: dict[str, type[Model]] = {
    "ordered_subset_list": _OrderedSubsetList,
    "bucket_heap": _BucketHeap,
    "set_trie": _SetTrie,
}


def trace_case(part: str, rng: Random) -> Trace:
    count = rng.choice([1, 2, 3, 4, 6, 6, 10, 20, 70])
    if part == "bucket_heap":
        highest = rng.choice([1, 3, 3, 8, 300])
        items = [rng.randint(0, highest) for _ in range(count)]
    else:
        items = sorted(rng.sample(range(1, count * rng.choice([1, 1, 5]) + 1), count))
    model = MODELS[part](items)
    drawn = (model.draw(rng) for _ in range(rng.randint(4, 20 + 2 * count)))
    return Trace(part, items, [op for op in drawn if model.apply(op) is not None])


def allowed_part(case: Trace) -> Trace:
    """The trace without the operations that are not allowed where they stand."""
    model = MODELS[case.part](case.items)
    return case._replace(operations=[op for op in case.operations if model.apply(op) is not None])


def judge_trace(case: Trace, reply: Reply) -> None:
    trace, results = case.operations, reply.get("results")
    if type(results) is not list or len(results) != len(trace):
        raise Fault("unreadable", f'the reply needs a list of {len(trace)} under "results"')
    model = MODELS[case.part](case.items)
    for number, (operation, result) in enumerate(zip(trace, results), 1):
        # As text, because Python takes true for 1.
        right = [json.dumps(option) for option in model.apply(operation, result) or ()]
        if (given := json.dumps(result)) not in right:
            detail = f"operation {number}, {operation[0]}, gives {printable(given, 100)}"
            raise broken(detail, f"{' or '.join(right)} from operation {number}")
