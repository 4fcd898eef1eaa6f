"""With costs, each step proves what it should, and a forgery against each change fails."""

import random
import subprocess
import sys
from fractions import Fraction
from hashlib import sha256

import pytest
from hypothesis import given

import hitset
from hitset.certificates import Rejected, checker, verify
from hitset.certificates.checker import Terms
from hitset.certificates.terms import terms_of
from hitset.definitions import costs as c
from hitset.problem import Problem
from proofs.cases import certificates as cases
from tests.support import FIXTURES, graph_rows, random_extensions, seeds

TRIANGLE = [[1, 2], [1, 3], [2, 3]]
PAIR = [[1, 2]]
LEMMA = "lemma 9 2 1 2 3; efficiency"


def costing(*costs, required=(), forbidden=()):
    return Terms(dict(enumerate(costs, 1)), required, forbidden)


def optimum(edges, terms):
    """What the cheapest solution costs besides its required vertices, or None."""
    required = frozenset(terms.required)
    best = c.optimum(list(map(set, edges)), terms.costs, required, frozenset(terms.forbidden))
    return None if best is None else best - c.cost(required, terms.costs)


@pytest.mark.parametrize(
    ("edges", "terms", "proved", "steps"),
    [
        (PAIR, costing(3, 5), 3, "pick 1; packing; pick 2; packing; empty 1"),
        (PAIR, costing(5, 3), 3, "discard 1; weights 1 1 3; packing"),
        (PAIR, costing(3, 5), 3, "weights 1 1 4"),
        (PAIR, costing(3, 5), 2, "weights 1 1 6"),
        (PAIR, costing(3, 5), 1, "packing 1"),
        (PAIR, costing(0, 5), 0, "packing 1"),
        (PAIR, costing(30, 50), 30, "weights 1 1 3"),
        (PAIR, costing(Fraction(1, 2), Fraction(3, 4)), Fraction(1, 2), "weights 1 1 2"),
        (PAIR, costing(3, 5), 3, "swap 1 2 1; packing"),
        (PAIR, costing(3, 3), 3, "dominated 2 1; packing 1"),
        (PAIR, costing(3, 5, forbidden=[1]), 5, "packing 1"),
        (TRIANGLE, costing(9, 2, 3, required=[1]), 2, "weights 1 1 2 2 2 3 2"),
        (TRIANGLE, costing(4, 4, 5), 8, f"{LEMMA}; weights 1 9 4"),
        (TRIANGLE, costing(0, 4, 5), 4, f"{LEMMA}; weights 1 9 4"),
        (TRIANGLE, costing(4, 4, 5), 8, f"{LEMMA}; pick 1; weights 1 9 4; again"),
        (PAIR, costing(3, 5), 3, "lemma 9 1 1; dominated 1 2; packing 1; weights 1 9 3"),
        (PAIR, costing(3, 5), 3, "pick 2; packing; remember; weights 1 1 3"),
        # No solution is worth more than any cost, and more than any demand.
        (PAIR, costing(1, 10**30), 1, "discard 2; discard 1; empty 1; packing; packing"),
        ([[1], [2]], costing(0, 0), 0, "lemma 9 2 1 2; discard 1; empty 1; packing 2; packing"),
    ],
)
def test_what_steps_prove(verdict, edges, terms, proved, steps):
    steps = steps.split("; ")
    assert verdict(edges, proved, steps, 3, terms) is None
    assert "is needed" in verdict(edges, proved + Fraction(1, 100), steps, 3, terms)


#: Each claims more than the optimum, and would pass if one rule ignored the costs.
FORGERIES = {
    "a pick that is paid at another cost": (
        costing(1, 5),
        "pick 1; packing; weights 1 1 5",
        "the bound is 0, but 4 is needed",
    ),
    "a second branch that is paid at another cost": (
        costing(1, 5),
        "discard 1; weights 1 1 5; packing",
        "the bound is 0, but 4 is needed",
    ),
    "a dearer vertex dominates": (
        costing(1, 5),
        "dominated 1 2; weights 1 1 5",
        "the second vertex costs more than the first",
    ),
    "a dearer vertex is swapped in": (
        costing(1, 5),
        "swap 2 1 1; packing",
        "the first vertex costs more than the second",
    ),
    "an excess is overlooked": (costing(1, 5), "weights 1 1 5", "the bound is 1, but 5 is needed"),
    "a lemma counts a cost": (
        costing(3, 4),
        "lemma 9 3 1; weights 1 1 3; weights 1 9 3",
        "the bound is 0, but 3 is needed for the demand of a lemma",
    ),
    "a lemma counts the cost of a pick": (
        costing(3, 4),
        "lemma 9 3 1; pick 1; packing; pick 2; packing; empty 1; weights 1 9 3",
        "the bound is 0, but 2 is needed for the demand of a lemma",
    ),
    "a lemma recalls a cost": (
        costing(3, 4),
        "part 1; remember; weights 1 1 3; lemma 9 3 1; recall; weights 1 9 3",
        "a lemma cannot use the store",
    ),
    "a count is remembered as a cost": (
        costing(0, 4),
        "lemma 9 1 1; remember; packing 1; recall",
        "a lemma cannot use the store",
    ),
    "a required vertex is discarded": (
        costing(1, 5, required=[1]),
        "discard 1; packing 1; packing",
        "a vertex is unknown or discarded",
    ),
    "a forbidden vertex dominates": (
        costing(1, 2, forbidden=[1]),
        "dominated 2 1; empty 1",
        "a vertex is unknown or discarded",
    ),
}


@pytest.mark.parametrize("name", FORGERIES)
def test_forgeries(verdict, name):
    terms, steps, reason = FORGERIES[name]
    assert optimum(PAIR, terms) < 5
    assert reason in verdict(PAIR, 5, steps.split("; "), 3, terms).split(": ")


@pytest.mark.parametrize(
    ("terms", "size", "steps", "ending"),
    [
        (costing(2, 3), 2, "packing", "but 2 is needed"),
        (costing(4, 6), 4, "packing", "but 2 is needed, in units of 2"),
        (costing(4, 6), 4, "lemma 9 1 1; packing", "but 1 is needed for the demand of a lemma"),
        (costing(4, 6), 4, "pick 1; lemma 9 0 1; packing; packing; weights 1 9 1", "not in force"),
    ],
)
def test_a_refusal_says_what_its_numbers_mean(verdict, terms, size, steps, ending):
    assert verdict(PAIR, size, steps.split("; "), 3, terms).endswith(ending)


@given(seeds)
def test_no_tampering_proves_more_than_the_optimum(seed):
    rng, hypergraph = random.Random(seed), hitset.Hypergraph(graph_rows(seed, 8))
    problem = Problem(hypergraph, *cases.random_terms(rng, hypergraph.labels))
    (edges, steps), terms = cases.recorded(problem, random_extensions(seed), 3), terms_of(problem)
    size = optimum(edges, terms)
    assert cases.verdict(edges, size, steps, 3, terms)[0]
    for forged in [steps, *(cases.tampered(steps, rng) for _ in range(15))]:
        assert not cases.verdict(edges, size + 1, forged, 3, terms)[0]


def test_the_digest_covers_the_costs_and_both_lists(tmp_path):
    edges, path = [["a", "b"], ["b", "c"], ["d", "e"], ["e", "f"]], tmp_path / "proof"
    costs = {"a": 1, "b": 5, "c": 1, "d": 0.5, "e": 9, "f": 2}
    terms = {"costs": costs, "require": ["d"], "forbid": ["b"]}
    solution = hitset.solve(edges, certificate=path, **terms).hitting_set
    assert path.read_text().startswith("hitset-certificate 3\n")
    verify(edges, solution, path, **terms)
    for change in {"costs": {**costs, "e": 8}}, {"costs": None}, {"require": []}, {"forbid": []}:
        with pytest.raises(Rejected, match="line 2: expected instance"):
            verify(edges, solution, path, **{**terms, **change})
    with pytest.raises(Rejected, match="the required vertex 'd' is missing"):
        verify(edges, "ace", path, **terms)
    with pytest.raises(Rejected, match="the vertex 'b' is forbidden"):
        verify(edges, "bdf", path, **terms)
    with pytest.raises(Rejected, match="is needed"):
        verify(edges, "acde", path, **terms)


@pytest.mark.parametrize("terms", [{"costs": [0, 1, 1, 2]}, {"require": [1]}, {"forbid": [3]}])
def test_an_older_version_proves_nothing_about_costs(tmp_path, terms):
    hitset.solve(TRIANGLE, certificate=tmp_path / "proof")
    with pytest.raises(Rejected, match="version 1 has no costs"):
        verify(TRIANGLE, [1, 2], tmp_path / "proof", **terms)


def test_the_digest_is_that_of_the_manual():
    text = b"1 2\n1 3\ncost 1 5/2 required\ncost 2 3\ncost 3 0 forbidden\n"
    terms = costing(Fraction(5, 2), 3, 0, required=[1], forbidden=[3])
    assert checker.header([[2, 1], [1, 3]], 3, terms)[1] == f"instance {sha256(text).hexdigest()}"


WHEEL = [FIXTURES / name for name in ("wheel.hgr", "wheel-costs.sol", "wheel-costs.cert")]
OPTIONS = ["--costs", FIXTURES / "wheel.costs", "--require", "8", "--forbid", "7"]


def test_the_stored_sample_with_the_checker_alone():
    command = [sys.executable, "-I", checker.__file__, *WHEEL, *OPTIONS]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (
        0,
        "accepted: the solution is a minimum hitting set\n",
    )


def refusal(*options):
    with pytest.raises(Rejected) as caught:
        checker.main(*map(str, [*WHEEL, *options]))
    return str(caught.value)


def test_each_option_of_the_checker_counts():
    checker.main(*map(str, [*WHEEL, "--costs", "overruled", *OPTIONS]))
    for start in 0, 2, 4:
        assert "expected instance" in refusal(*OPTIONS[:start], *OPTIONS[start + 2 :])
    assert refusal(*OPTIONS, "--require", "99") == "the solution lacks a required vertex"
    assert refusal(*OPTIONS, "--forbid", "8") == "the solution has a forbidden vertex"
    assert refusal(*OPTIONS, "--costs") == refusal("--forbid", "7", "-x", "8") == "unknown options"


def test_the_ways_to_write_a_cost(tmp_path):
    (tmp_path / "costs").write_text(f"1 3\n2 0.25\n3 1e-3\n4 1/3\n5 {'0' * 999}\n")
    wanted = [3, Fraction(1, 4), Fraction(1, 1000), Fraction(1, 3), 0]
    assert checker.read_costs(tmp_path / "costs") == dict(enumerate(wanted, 1))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        *(
            (f"1 {cost}\n", "expected a vertex and a cost")
            for cost in ("-1", "1/0", "1e99999", "2 3", "", "0" * 1000)
        ),
        ("1 1\n1 2\n", "vertex 1 has two costs"),
        ("99 1\n", "vertex 1 has no cost"),
    ],
)
def test_the_checker_refuses_bad_costs(tmp_path, text, reason):
    (tmp_path / "costs").write_text(text)
    assert refusal("--costs", tmp_path / "costs") == reason
