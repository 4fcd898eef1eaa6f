"""A deep run: the claims about all hypergraphs on one large range, in shards."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Sequence
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import hitset
from hitset.sweep import sweep
from proofs.cases import Rows
from proofs.cases.by_vertices import Range, class_count, hypergraphs
from proofs.claim import ForAll
from proofs.claims import all_claims
from proofs.examine import Standing, examine

_SHARD_SIZE = 2000  # hypergraphs on average: an interruption loses seconds
_MAX_SHARDS = 4096  # each shard walks the top of the search, which grows with their number


class Shard(NamedTuple):
    limits: Range
    number: int
    shards: int
    claims: list[str]
    code: str


class ShardResult(NamedTuple):
    """What one shard found about one claim, in the order in which the journal keeps it."""

    passed: int
    failure: str | None
    counterexample: Rows | None
    telling: int


@cache
def fingerprint() -> str:
    """Names the code under test, so that results of different code are never mixed."""
    digest = hashlib.sha256()
    for package in Path(__file__).parent, Path(hitset.__file__).parent:
        for path in sorted(package.rglob("*.py"), key=lambda path: path.parts):
            digest.update(path.read_text(encoding="utf-8").encode())
    return digest.hexdigest()[:12]


def run_shard(shard: Shard) -> dict[str, Any]:
    if shard.code != fingerprint():
        raise RuntimeError("this worker has other code than the run; give it the same checkout")
    claims = all_claims()
    outcomes = [Standing(claims[name]) for name in shard.claims]
    examine(outcomes, "enumeration", hypergraphs(shard.limits, shard.number, shard.shards))
    return {
        o.claim.name: list(ShardResult(o.passed, o.failure, o.counterexample, o.telling))
        for o in outcomes
    }


def deep_run(
    claims: Sequence[ForAll],
    limits: Range,
    folder: Path,
    progress: Callable[[int, int], None],
    processes: int = 1,
    scheduler: str | None = None,
) -> list[Standing]:
    """Resume from the journal in ``folder`` that belongs to this range, claims and code."""
    names, expected = [claim.name for claim in claims], class_count(limits)
    count = min(expected // _SHARD_SIZE + 1, _MAX_SHARDS)
    parameters = {"range": limits, "shards": count, "claims": names, "code": fingerprint()}
    run = hashlib.sha256(repr(parameters).encode()).hexdigest()[:12]
    shards = sweep(
        run_shard,
        {str(n): Shard(limits, n, count, names, fingerprint()) for n in range(count)},
        processes=processes,
        scheduler=scheduler,
        journal=folder / f"deep-{limits.vertices}x{limits.edges}-{run}.jsonl",
        parameters=parameters,
        progress=progress,
    )
    with closing(shards):
        results = [done.result for done in sorted(shards, key=lambda done: int(done.key))]
    return [
        _merged(claim, [ShardResult(*result[claim.name]) for result in results], expected)
        for claim in claims
    ]


def _merged(claim: ForAll, results: list[ShardResult], expected: int) -> Standing:
    passed = sum(result.passed for result in results)
    outcome = Standing(claim, {"enumeration": passed}, telling=sum(r.telling for r in results))
    failed = [result for result in results if result.failure]
    if failed:
        smallest = min(failed, key=lambda result: sum(map(len, result.counterexample or ())))
        outcome.failure, outcome.counterexample = smallest.failure, smallest.counterexample
    elif passed != expected:
        outcome.failure = f"the shards held {passed} hypergraphs, and the range has {expected}"
    return outcome
