"""Certificates for the checker: recorded from runs, and tampered with."""

from __future__ import annotations

import random
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import hitset
from hitset.certificates.checker import LATEST_VERSION, PLAIN, STEPS, Proof, Rejected, Terms
from hitset.certificates.recorder import Recorder
from hitset.hypergraph import numbered_edges
from hitset.problem import Problem
from hitset.run import run
from proofs.cases import Rows

#: The lines of a certificate after its header.
Steps = Sequence[str]


class Certificate(NamedTuple):
    edges: Rows
    version: int
    steps: Steps
    #: What it is asked to prove.
    size: int | Fraction
    terms: Terms = PLAIN


def recorded(
    rows: Rows | Problem, settings: hitset.Settings, version: int = 2
) -> tuple[Rows, Steps]:
    """The edges as a certificate numbers them, and the steps of a run on them."""
    problem, chunks = rows if isinstance(rows, Problem) else Problem(rows), list[bytes]()
    recorder = Recorder(problem, chunks.append, version)
    run(problem, settings, recorder)
    recorder.flush()
    return numbered_edges(problem.hypergraph), b"".join(chunks).decode().splitlines()[2:]


def random_terms(rng: random.Random, vertices: Sequence[int]) -> Terms:
    """Costs with ties and zeros, and now and then a required and a forbidden vertex."""
    pool = rng.choice([(1, 2), (0, 1, 3), (2, 3, 5), (2, 4, 6), (1, 10**15, 10**15 + 1)])
    first, second = rng.sample(vertices, 2)
    costs = {vertex: rng.choice(pool) for vertex in vertices}
    return Terms(costs, [first] * (rng.random() < 0.2), [second] * (rng.random() < 0.2))


def verdict(
    edges: Rows, size: int, steps: Steps, version: int = LATEST_VERSION, terms: Terms = PLAIN
) -> tuple[bool, int]:
    """Whether the checker accepts, and how many steps it has read when it stops."""
    proof, read = Proof(edges, size, version, terms), 0
    try:
        while proof.open and read < len(steps):
            read += 1
            take(proof, steps[read - 1])
    except Rejected:
        return False, read
    return not proof.open and read == len(steps), read


def tampered(steps: Steps, rng: random.Random) -> Steps:
    """The steps with one small change."""
    steps = list(steps)
    a, b = rng.randrange(len(steps)), rng.randrange(len(steps))
    words = steps[a].split()
    kind = rng.choice(["drop", "swap", "repeat", "cut", "word", "number", "shorten"])
    if kind == "drop":
        del steps[a]
    elif kind == "swap":
        steps[a], steps[b] = steps[b], steps[a]
    elif kind == "repeat":
        steps.insert(b, steps[a])
    elif kind == "cut":
        del steps[a:]
    elif kind == "word":
        steps[a] = " ".join([rng.choice(list(STEPS)), *words[1:]])
    else:
        at = rng.randint(1, len(words))
        words[at : at + 1] = [str(rng.randint(0, 12))] if kind == "number" else []
        steps[a] = " ".join(words)
    return steps


def take(proof: Proof, step: str) -> None:
    word, *numbers = step.split()
    proof.step(word, list(map(int, numbers)))
