"""Whatever the checker accepts, however it was made, exhaustive search agrees with."""

import random
from collections import Counter
from fractions import Fraction
from itertools import combinations, islice

import pytest
from hypothesis import given

from hitset import definitions as d
from hitset.certificates.checker import STEPS, Rejected, Terms
from proofs.cases.certificates import recorded, tampered, verdict
from proofs.cases.forgeries import forgeries
from tests.support import (
    branching_rows,
    chained_rows,
    graph_rows,
    random_extensions,
    random_settings,
    seeds,
)


def some_proof(seed):
    kinds = [branching_rows(seed, 8), chained_rows(seed, 2, 4), graph_rows(seed, 8)]
    settings = (random_extensions if seed % 3 else random_settings)(seed)
    return recorded(random.Random(seed).choice(kinds), settings)


def accepts(edges, size, steps):
    return verdict(edges, size, steps, version=2)[0]


def optimum(edges):
    return d.optimum([set(edge) for edge in edges])


@given(seeds)
def test_no_tampering_proves_more_than_the_optimum(seed):
    (edges, steps), rng = some_proof(seed), random.Random(seed)
    size = optimum(edges)
    assert accepts(edges, size, steps)
    assert not accepts(edges, size + 1, steps)
    for _ in range(15):
        assert not accepts(edges, size + 1, tampered(steps, rng))


def test_a_proof_never_passes_for_an_easier_instance():
    for seed in range(60):
        (edges, steps), rng = some_proof(seed), random.Random(seed)
        size, other = optimum(edges), [list(edge) for edge in edges]
        while optimum(other) == size > 1:
            rng.choice(other).append(rng.randint(1, 8))
            assert not accepts(other, optimum(other) + 1, steps)
        assert not accepts(other, optimum(other) + 1, tampered(steps, rng))


def cheapest(edges, terms):
    """What the best solution costs besides its required vertices, or None if there is none."""
    free = sorted({v for edge in edges for v in edge} - {*terms.required, *terms.forbidden})
    sets = (set(some) for size in range(len(free) + 1) for some in combinations(free, size))
    left = [edge for edge in edges if set(edge).isdisjoint(terms.required)]
    costs = (sum(map(terms.cost, some)) for some in sets if all(map(some.intersection, left)))
    return min(costs, default=None)


@pytest.mark.once
def test_forged_proofs_never_prove_more_than_the_optimum():
    used = Counter()
    for edges, version, steps, _, terms in islice(forgeries(random.Random(0)), 15_000):
        size = cheapest(edges, terms)
        if size is not None:
            beyond = size + Fraction(1, 100)
            assert not verdict(edges, beyond, steps, version, terms)[0], (edges, terms, steps)
            if size and verdict(edges, size, steps, version, terms)[0]:
                used.update({(step.split()[0], bool(terms.costs)) for step in steps})
    assert all(used[word, with_costs] for word in STEPS for with_costs in (False, True)), used


WEAK_KEY = "lemma 9 0 1 2; discard {0}; remember; empty {0}; packing; {1}; recall"


@pytest.mark.parametrize(
    ("size", "edges", "steps", "line"),
    [
        (2, [[2, 3], [2]], WEAK_KEY.format(2, "drop 2"), 7),
        (2, [[1], [1, 2]], WEAK_KEY.format(1, "dominated 2 1"), 7),
        (2, [[1, 2]], "lemma 2 1 1; packing 1; swap 1 2 1; weights 1 2 1", 4),
        (2, [[1, 2], [1, 2]], "lemma 3 1 1; packing 1; implied 1 2 2 1; weights 1 3 2", 3),
        (3, [[1], [2, 3]], "lemma 3 2 1 2; packing 1 2; drop 1 2; weights 1 3 3", 4),
    ],
)
def test_a_false_proof_is_refused_at_its_false_step(size, edges, steps, line):
    assert optimum(edges) < size
    assert verdict(edges, size, steps.split("; "), version=2) == (False, line)


def test_the_unit_is_the_greatest_of_which_all_costs_are_multiples():
    terms = Terms({1: Fraction(3, 2), 2: Fraction(9, 4), 3: 0})
    assert (terms.unit([1, 2]), terms.unit([3])) == (Fraction(3, 4), 1)
    with pytest.raises(Rejected, match="vertex 4 has no cost"):
        terms.unit([4])
