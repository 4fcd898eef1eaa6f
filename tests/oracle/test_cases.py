"""The generators: that their truths are true, and that they hit what they aim at."""

from collections import Counter
from math import ceil

import pytest

import hitset
from hitset import definitions
from hitset.oracle.cases import GENERATORS, make_case, mixed_case
from hitset.oracle.judging.truth import find_truth
from hitset.oracle.problems import PROBLEMS
from hitset.programs.question import CONSTRUCTION


def some(name, count=12):
    return [make_case(name, 5, turn) for turn in range(count)]


@pytest.mark.parametrize("name", GENERATORS)
def test_cases_are_well_formed_and_no_solver_beats_their_construction(name):
    for case in some(name):
        assert all(1 <= v <= case.vertices for v in case.used())
        assert all(len(set(edge)) == len(edge) for edge in case.edges)
        assert all(case.edges) or name == "degenerate"
        if case.truth and case.truth.source == CONSTRUCTION:
            best = case.truth.hitting_set
            assert case.missed_edge(best) is None
            assert len(set(best)) == len(best)
            if len(case.used()) <= 16:
                assert len(find_truth(case).hitting_set) == len(best)
            elif sum(map(len, case.edges)) < 300:
                result = hitset.solve(case.edges, initial_solution=best, branch_limit=20)
                assert result.size == len(best)


def test_the_mix_starts_with_every_generator_and_depends_only_on_the_seed():
    first = [mixed_case(3, index) for index in range(len(GENERATORS))]
    assert [case.generator for case in first] == list(GENERATORS)
    assert first[5] == mixed_case(3, 5) != mixed_case(4, 5)
    assert min(case.vertices for case in first) < 5 < 60 < max(len(case.used()) for case in first)


@pytest.mark.parametrize("name", ["greedy_fails", "deep_branching", "tight_packing", "rounding"])
def test_greedy_mostly_fails(name):
    cases = some(name, 30)
    missed = [
        hitset.lower_bounds(case.edges).greedy > len(case.truth.hitting_set) for case in cases
    ]
    assert sum(missed) > 15


def test_the_efficiency_sum_is_whole_and_floats_overshoot_it():
    overshot = 0
    for case in some("rounding") + some("tight_degrees"):
        edges = [set(edge) for edge in case.edges]
        degree, total = definitions.degrees(edges), 0.0
        assert definitions.efficiency_sum(edges) == len(case.truth.hitting_set)
        for edge in edges:
            total += 1 / max(degree[v] for v in edge)
        overshot += ceil(total) > len(case.truth.hitting_set)
    assert overshot >= 6


@pytest.mark.parametrize(
    ("name", "measure"),
    [
        ("many_vertices", lambda case: len(case.used())),
        ("many_edges", lambda case: len(case.edges)),
        ("wide_edges", lambda case: max(map(len, case.edges))),
        ("high_degrees", lambda case: max(Counter(v for e in case.edges for v in e).values())),
        ("large_optimum", lambda case: len(case.truth.hitting_set)),
    ],
)
def test_sizes_lie_just_past_each_word_boundary(name, measure):
    sizes = {measure(case) for case in some(name, 44)}
    for limit in (32, 64, 128, 256):
        assert any(limit <= size <= limit + 12 for size in sizes)


def test_every_generator_says_what_it_aims_at():
    mixes = [mix for p in PROBLEMS.values() for mix in (p.mix, p.cheap, p.tight)]
    assert [name for mix in mixes for name in mix.generators if not mix.aim(name)] == []
