"""A mix of generators. A case depends only on the seed and on its position in the sequence."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping

from hitset.oracle.cases.dice import Dice
from hitset.programs.question import Case

Generator = Callable[[Dice], Case]


class Mix:
    def __init__(
        self,
        shares: Mapping[Generator, int],
        batches: Collection[Generator] = (),
        long: Collection[Generator] = (),
        first_place: float = 0.0,
    ) -> None:
        #: The generators whose components are tests of their own, so that some may be left out.
        self.batches = {generator.__name__ for generator in batches}
        #: Those whose cases are meant to take long, and are worth the wait.
        self.long = {generator.__name__ for generator in long}
        #: How many cases each generator has in a round.
        self.shares = {generator.__name__: share for generator, share in shares.items()}
        self.generators = {generator.__name__: generator for generator in shares}
        # A generator's cases are spread evenly over the round, from ``first_place`` in its own
        # stride. At 0 each has a case at the start, and at 1/2 the shares hold from the start.
        slots = ((name, nth) for name, share in self.shares.items() for nth in range(share))
        self._round = sorted(slots, key=lambda slot: (slot[1] + first_place) / self.shares[slot[0]])

    def aim(self, name: str) -> str:
        """What a generator's cases are like."""
        return " ".join((self.generators[name].__doc__ or "").split())

    def make_case(self, name: str, seed: int, turn: int) -> Case:
        """A generator's case number ``turn``."""
        dice = Dice(f"{seed} {name} {turn}")
        dice.turn = turn
        return self.generators[name](dice)._replace(generator=name)

    def generator_at(self, index: int) -> str:
        return self._round[index % len(self._round)][0]

    def mixed_case(self, seed: int, index: int) -> Case:
        """The case at this place in the mix of all generators."""
        rounds, place = divmod(index, len(self._round))
        name, nth = self._round[place]
        return self.make_case(name, seed, rounds * self.shares[name] + nth)
