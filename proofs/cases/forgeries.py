"""Certificates that a mistake in a checker would let through.

A random step is mostly wrong in several ways at once, so that one missing test goes unnoticed.
These steps are nearly right, on instances so small that every coincidence happens.
"""

from __future__ import annotations

import random
from collections.abc import Iterator
from fractions import Fraction
from itertools import count

from hitset.certificates.checker import PLAIN, STEPS, Proof, Rejected
from proofs.cases import Rows
from proofs.cases.certificates import Certificate, random_terms, take

#: More than any tiny instance needs, and more than a machine word holds.
_HUGE = 10**30
_CLOSING = ["packing", "degrees", "weights", "weights", "efficiency", "again", "empty", "recall"]
_WORDS = [*STEPS, "discard", "discard", "lemma", "lemma", "swap", "swap", "weights", "remember"]


def forgeries(rng: random.Random) -> Iterator[Certificate]:
    """An endless supply. Some of them are valid proofs."""
    for number in count():
        vertices = range(1, rng.randint(3, 5) + 1)
        edges = [rng.sample(vertices, rng.randint(1, 3)) for _ in range(rng.randint(2, 5))]
        if number % 4 == 0:
            yield tour(edges, rng)
            continue
        terms = random_terms(rng, vertices) if number % 2 else PLAIN
        if terms.costs and rng.random() < 0.3:
            costs = {v: Fraction(cost, rng.randint(1, 4)) for v, cost in terms.costs.items()}
            terms = terms._replace(costs=costs)
        version = 3 if terms.costs else rng.choice([1, 2, 2, 2, 3])
        start = Certificate(edges, version, [], 0, terms)
        yield from walk(with_a_lemma(start, rng) if version > 1 and number % 3 else start, rng)


def with_a_lemma(start: Certificate, rng: random.Random) -> Certificate:
    """Random steps seldom prove a strong lemma, and only a strong one shows how it wears."""
    numbers = range(1, len(start.edges) + 1)
    some = rng.sample(numbers, rng.randint(len(numbers) - 1, len(numbers)))
    proof = _after(start, [_spelled("lemma 9 0", some)])
    return start._replace(steps=[_spelled(f"lemma 9 {proof.efficiency()}", some), "efficiency"])


def walk(start: Certificate, rng: random.Random) -> Iterator[Certificate]:
    """Grow a proof from random steps. Each step that is refused on the way is a forgery too."""
    steps = list(start.steps)
    proof = _after(start, steps)
    while proof.open:
        word = rng.choice(_WORDS if len(steps) < 15 else _CLOSING)
        step = " ".join([word, *map(str, _numbers(word, proof, rng))])
        try:
            take(proof, step)
        except Rejected:
            if rng.random() < (0.1 if word in _CLOSING else 0.4):
                yield start._replace(steps=[*steps, step, "packing"])
            if word in _CLOSING and rng.random() < 0.1:  # an open lemma may be false
                return
            if word in [*_CLOSING, "part", "implied"]:  # these may fail halfway
                proof = _after(start, steps)
        else:
            steps.append(step)
    yield start._replace(steps=steps, size=rng.randint(1, 4))
    yield start._replace(steps=rng.choice([steps[:-1], [*steps, "packing"]]))
    # What the second half of a part needs shows the exact value of the first.
    every_edge = _spelled("part", range(1, len(start.edges) + 1))
    yield start._replace(steps=[every_edge, *steps, "packing"], size=_HUGE)


def tour(edges: Rows, rng: random.Random) -> Certificate:
    """Remember and recall in many states, so that any two which share a key meet.

    The proof of a lemma that demands nothing can visit any edges, without any vertices.
    """
    numbers, vertices = range(1, len(edges) + 1), sorted({v for edge in edges for v in edge})
    steps = []
    for name in range(10, 22):
        steps.append(_spelled(f"lemma {name} 0", rng.sample(numbers, rng.randint(1, len(edges)))))
        discarded = rng.sample(vertices, rng.randint(0, len(vertices) // 2))
        steps += [f"discard {v}" for v in discarded]
        steps += ["forget"] * (rng.random() < 0.03)
        steps += rng.choice([["remember", "efficiency"], ["recall"]])
        steps += ["recall"] * len(discarded)
    return Certificate(edges, 2, [*steps, "recall"], rng.randint(0, 2))


def _after(start: Certificate, steps: list[str]) -> Proof:
    proof = Proof(start.edges, 0, start.version, start.terms)
    for step in steps:
        take(proof, step)
    return proof


def _spelled(start: str, numbers: range | list[int]) -> str:
    return " ".join([start, *map(str, numbers)])


def _numbers(word: str, proof: Proof, rng: random.Random) -> list[int]:
    """Mostly what the state has, and now and then what it has lost or never had."""
    state = proof.state
    lemmas = [6, 7, 8]

    def vertex() -> int:
        is_plausible = state.allowed and rng.random() < 0.85
        return rng.choice(sorted(state.allowed)) if is_plausible else rng.randint(0, 6)

    def edge() -> int:
        if state.left and rng.random() < 0.8:
            return rng.choice(sorted(state.left))
        return rng.choice([*state.edges] * 4 + [0, *lemmas])

    def edges(most: int) -> list[int]:
        return [edge() for _ in range(rng.randint(0, most))]

    def small() -> int:
        return rng.choice([0, 1, 1, 1, 2, 2, 3, 5, _HUGE + 1])

    if rng.random() < 0.02:  # perhaps too few or too many
        return edges(4)
    if word == "swap":
        at = edge()
        ends = [*state.edges.get(at, ()), vertex()]
        v, u = rng.choice(ends), rng.choice(ends)
        outer = [e for e in state.edges_at.get(u, ()) if rng.random() < 0.9] + edges(1)
        return [v, u, at, *[x for e in outer for x in (e, edge())]]
    if word == "weights":
        names = [*edges(3), *[name for name in state.lemmas if rng.random() < 0.9]]
        return [small(), *[x for name in names for x in (name, small())]]
    if word == "lemma":
        return [rng.choice([*lemmas * 4, edge()]), rng.choice([0, 1, 1, 1, 2]), *edges(4)]
    return {
        "pick": [vertex()],
        "discard": [vertex()],
        "dominated": [vertex(), vertex()],
        "implied": [edge() for _ in range(rng.choice([2, 2, 4]))],
        "empty": [edge()],
        "drop": edges(2),
        "part": edges(3),
        "packing": edges(3),
        "degrees": [small(), *edges(2)],
    }.get(word, [])
