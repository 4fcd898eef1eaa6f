"""Build the proofs in Coq, and compare what they are about with the Python."""

from __future__ import annotations

import argparse
import random
import sys
import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from proofs.cases import Rows, witnesses
from proofs.cases.by_vertices import Range
from proofs.claim import Refuted
from proofs.formal import compare_checker, compare_definitions, slips
from proofs.formal.coq import Coq, missing_tools
from proofs.formal.extracted import CHECK, TRACE, compiled
from proofs.formal.observations import OBSERVATIONS
from proofs.formal.theorems import FOLDER
from proofs.quick import evidence

#: Coq computes far more slowly than Python, so the last range has an edge fewer than in ``quick``.
_RANGES = (Range(4, 15, repeats=False), Range(4, 6), Range(5, 4))
_DRAWS, _RUNS, _FORGERIES = 500, 400, 50_000


def instances(seed: int) -> list[Rows]:
    """The witnesses, the enumerations and the random instances, each once and smallest first."""
    found = list(witnesses.load().values())
    for _, _, some in evidence(_RANGES, _DRAWS, seed):
        found += some
    distinct = dict.fromkeys(tuple(tuple(sorted(row)) for row in rows) for rows in found)
    return sorted(distinct, key=lambda rows: sum(map(len, rows)))


def findings(coq: Coq, seed: int) -> Iterator[str]:
    """Do the work, with a line for each part that has passed."""
    with ThreadPoolExecutor() as background:
        built = background.submit(coq.build)
        hypergraphs = instances(seed)
        ours = list(compare_definitions.checksums(hypergraphs))
        built.result()
    yield f"Proved: {coq.audit()} theorems, each with an example and without assumptions."

    definitions = compare_definitions.Definitions(coq, hypergraphs)
    definitions.check(ours)
    yield f"Equal: {len(OBSERVATIONS)} definitions on {len(hypergraphs):,} hypergraphs."
    yield f"Equal: {compare_definitions.compare_families(coq)} instances of Lemma 2.2."

    for variant in definitions.false_variants():
        yield f"Caught: the false bound {variant}."
    yield from checker_findings(coq, random.Random(seed))


def checker_findings(coq: Coq, rng: random.Random) -> Iterator[str]:
    solved = list(compare_checker.real(_RUNS, rng))
    real = [certificate for certificate, _ in solved]
    forged = compare_checker.forged(real, _FORGERIES, rng)
    steps = compare_checker.Steps(compiled(coq, TRACE), [*forged, *real])
    steps.check()
    steps.require_every_step()
    yield f"Equal: each step of {len(real):,} real and {len(forged):,} forged certificates."

    programs = compare_checker.Programs(compiled(coq, CHECK), solved, rng)
    programs.check()
    yield f"Equal: the verdicts of both programs on {len(programs.expected):,} sets of files."
    caught = slips.catch(slips.IN_STEPS, steps.check) + slips.catch(slips.IN_MAIN, programs.check)
    yield f"Caught: {caught} mistakes planted in the checker."


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m proofs.formal", description=__doc__)
    parser.add_argument("--seed", type=int, default=0, help="for the random cases; default: 0")
    seed = parser.parse_args(words).seed
    if complaint := missing_tools():
        print(complaint)
        return 2
    try:
        with tempfile.TemporaryDirectory() as folder:
            for line in findings(Coq(FOLDER, Path(folder)), seed):
                print(line, flush=True)
    except Refuted as failure:
        print(f"FAILED: {failure}")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
