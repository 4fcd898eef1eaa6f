"""What a problem supplies: its cases, and the moves that make one smaller."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from random import Random
from typing import Any, NamedTuple

from hitset.oracle.cases.dice import Dice
from hitset.oracle.cases.mix import Mix
from hitset.programs.question import Case

#: Two functions for one kind of piece, such as edges. The first lists the pieces of a case, and
#: the second returns the case without some of them.
Removal = tuple[Callable[[Case], Sequence[Any]], Callable[[Case, Collection[Any]], Case]]
#: Smaller cases to try, the most promising first.
Candidates = Callable[[Case], Iterable[Case]]


class Moves(NamedTuple):
    """The ways to make a case smaller. The ``fine`` ones are many, and are kept for last."""

    removals: Sequence[Removal]
    candidates: Sequence[Candidates]
    fine_removals: Sequence[Removal]
    fine_candidates: Sequence[Candidates]
    #: The same instance, easier to read.
    tidyings: Candidates
    lower_labels: Candidates
    #: A similar case that is no larger.
    sidestep: Callable[[Case, Random], Case]


class ProblemKind(NamedTuple):
    #: The cases that are aimed at particular mistakes.
    mix: Mix
    #: Those that cost little to make, to solve and to judge.
    cheap: Mix
    #: Those on which bounds are tight.
    tight: Mix
    #: A case of exactly so many vertices, with a known optimum.
    sized: Callable[[Dice, int], Case]
    moves: Moves


Problem = ProblemKind
