"""The run that plain ``tox`` makes: every claim, on every kind of evidence."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from proofs.cases import Rows
from proofs.cases.by_size import up_to_size
from proofs.cases.by_vertices import Range, hypergraphs
from proofs.claim import Claim, ForAll
from proofs.examine import (
    Standing,
    examine,
    examine_false_variants,
    examine_particular,
    require_telling_cases,
)

RANGES = (Range(4, 15, repeats=False), Range(4, 6), Range(5, 5))
SIZE = 9


def evidence(
    ranges: Sequence[Range], examples: int, seed: int
) -> Iterator[tuple[str, str, list[Rows]]]:
    """Each source of hypergraphs: its kind, its scope, and what it adds to the earlier ones."""
    from proofs.cases.strategies import draw_instances  # a deep run does without Hypothesis

    yield "enumeration", f"all of size up to {SIZE}", list(up_to_size(SIZE))
    for place, limits in enumerate(ranges):
        larger = (rows for rows in hypergraphs(limits) if sum(map(len, rows)) > SIZE)
        new = [rows for rows in larger if not any(r.holds(rows) for r in ranges[:place])]
        yield "enumeration", f"all others with {limits}", new
    yield "Hypothesis", f"from seed {seed}", draw_instances(examples, seed)


def quick_run(
    claims: Sequence[Claim], examples: int, seed: int, say: Callable[[str], None]
) -> list[Standing]:
    outcomes = [Standing(claim) for claim in claims]
    if any(isinstance(claim, ForAll) for claim in claims):
        for kind, scope, instances in evidence(RANGES, examples, seed):
            say(f"{kind}: {len(instances):,} hypergraphs, {scope}")
            examine(outcomes, kind, instances)
    for outcome in outcomes:
        if isinstance(outcome.claim, ForAll):
            require_telling_cases(outcome, outcome.claim)
        else:
            examine_particular(outcome, outcome.claim)
        examine_false_variants(outcome)
    return outcomes
