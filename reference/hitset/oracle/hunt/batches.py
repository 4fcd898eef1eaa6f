"""How many small instances a solver can take in one case.

A solver that splits its input into components can take any number. A solver that does not needs
time exponential in their number, so with batches of full size it would never answer in time.
"""

from __future__ import annotations

from collections.abc import Collection
from itertools import count

from hitset.programs.question import Case, Question

_FIRST_PARTS = 4


class Batches:
    """The batches of these generators start small, and grow for as long as they are answered."""

    def __init__(self, generators: Collection[str]) -> None:
        self._most = dict.fromkeys(generators, _FIRST_PARTS)
        self._has_failed: set[str] = set()

    def fitted(self, case: Question) -> Question:
        if not isinstance(case, Case) or case.generator not in self._most or case.budget:
            return case
        parts = case.components()
        if len(parts) <= self._most[case.generator]:
            return case
        kept = sorted(v for part in parts[: self._most[case.generator]] for v in part)
        label = dict(zip(kept, count(1)))
        # A minimum solution of a disjoint union is a minimum one of each part.
        edges = [edge for edge in case.edges if edge[0] in label]
        return case._replace(edges=edges).relabelled(label, len(kept))

    def took(self, case: Question, answered: bool) -> None:
        if isinstance(case, Case) and (name := case.generator) in self._most:
            parts = len(case.components())
            if not answered:
                self._most[name] = max(1, parts // 2)
                self._has_failed.add(name)
            elif name not in self._has_failed:
                self._most[name] = max(self._most[name], 4 * parts)
