"""Whose turn it is: the cheap cases', or the aimed ones'.

A hunt against the clock begins as a plain fuzzer. The longer that finds nothing, the less likely
it is to find anything, and the larger is the share of the time that the aimed cases have earned.
All that they cost is charged to them: making them, waiting for an answer, and judging it. So
however slow they are, they cannot hold up the cheap cases for long. Nor can one generator hold up
the others: while it has had too much of the time, its cases are passed over.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, count
from time import perf_counter

from hitset.oracle.hunt.batches import Batches
from hitset.oracle.hunt.patience import Patience
from hitset.oracle.hunt.sequence import Sequences
from hitset.oracle.hunt.trials import Trial, trials
from hitset.oracle.problems import PROBLEMS
from hitset.programs.question import Question

_LARGEST_SHARE = 0.85
_HALFWAY_SECONDS = 4.0  # by then, the aimed cases have earned half of that share
_LEEWAY = 1.5  # times its share of the cases is a generator's share of the time
_SMALLEST_PIECE = 2


def scheduled(
    sequences: Sequences,
    seconds: float,
    timeout: float,
    start_up: float = 0.0,
    cases: int | None = None,
    job: int = 0,
    jobs: int = 1,
) -> Iterator[Trial]:
    """One job's share of a hunt. With a number of ``cases``, the clock has no say in the order."""
    adapter = sequences.adapter
    mix = PROBLEMS[adapter.problem].mix
    if cases is None:
        chosen = by_the_clock(sequences, job, jobs)
    else:
        chosen = map(sequences.counted, range(job, cases, jobs))
    patience = Patience(timeout, start_up, mix.long, against_the_clock=cases is None)
    # A thinned batch might have fewer vertices than were asked for.
    batches = Batches(mix.batches if sequences.sizes[0] <= _SMALLEST_PIECE else ())
    return trials(adapter, chosen, seconds, timeout, patience, batches)


def by_the_clock(sequences: Sequences, job: int = 0, jobs: int = 1) -> Iterator[Question]:
    """One job's share of both sequences. A case is charged the time until the next is asked for."""
    mix, parts = PROBLEMS[sequences.adapter.problem].mix, len(sequences.adapter.parts)
    cheap, aimed = count(job, jobs), count(job, jobs)
    start, spent = perf_counter(), 0.0
    spent_on: dict[str, float] = defaultdict(float)
    part_of_time = _LEEWAY / sum(mix.shares.values())
    for now in chain([start], iter(perf_counter, None)):
        elapsed = now - start
        share = _LARGEST_SHARE * elapsed / (elapsed + _HALFWAY_SECONDS)
        if spent < share * elapsed or not sequences.has_cheap_cases():
            index = next(aimed)
            name = mix.generator_at(index // parts)
            # The long cases have a reserve of their own, which Patience keeps.
            if name in mix.long or spent_on[name] <= part_of_time * mix.shares[name] * spent:
                yield sequences.aimed(index)
                spent_on[name] += perf_counter() - now
            spent += perf_counter() - now
        else:
            yield sequences.cheap(next(cheap))
