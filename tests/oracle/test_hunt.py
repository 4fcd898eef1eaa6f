"""Hunting, grouping and shrinking, through the library."""

import time
from itertools import count

import pytest
from hypothesis import Phase, find, given, settings

import hitset
from hitset.oracle import assert_correct, assert_solves, find_failures, strategies
from hitset.oracle.judging.easy import is_easy
from hitset.programs.question import Case
from tests.zoo.reducer import Reducer, greedy, incidence


def correct(edges):
    return Reducer().solve(edges)


def only_greedy(edges):
    return greedy(incidence(edges))


def failures(solver, cases=300, **options):
    limits = {"seconds": 600, "shrink_seconds": 600, "timeout": 60, **options}
    return find_failures(solver, cases=cases, **limits).failures


def test_a_correct_solver_passes():
    assert_correct(hitset.solve, cases=300, empty_edges=True)


def test_the_assertion_shows_input_got_and_wanted():
    with pytest.raises(AssertionError, match=r"(?s)not_minimum.*input:.*got:.*wanted:.*exhaustive"):
        assert_correct(only_greedy)


def test_greedy_shrinks_to_a_few_edges_and_always_the_same():
    (failure,) = failures(only_greedy)
    assert failure.edges <= 4
    assert failure.count > 1
    assert not failure.flaky
    assert [again.input for again in failures(only_greedy)] == [failure.input]


def test_the_hunt_goes_on_to_other_kinds():
    def solver(edges):
        chosen = correct(edges)
        if len(edges) == 3:
            raise KeyError(edges)
        return chosen[1:] if len(chosen) > 3 else [*chosen, *chosen[: 2 // len(edges)]]

    found = [(failure.verdict, failure.detail, failure.edges) for failure in failures(solver)]
    assert sorted((verdict, edges) for verdict, _, edges in found) == [
        ("crash", 0),
        ("crash", 3),
        ("edge_not_hit", 4),
        ("repeated_vertex", 1),
    ]


def test_a_fault_that_needs_a_high_label_keeps_just_that():
    (failure,) = failures(lambda edges: [v for v in correct(edges) if v <= 50], 300, first=True)
    assert (failure.vertices, failure.edges) == (51, 1)


def test_a_fault_past_exhaustive_search_keeps_its_witness():
    def solver(edges):
        used = {v for edge in edges for v in edge}
        return used if len(used) > 25 else correct(edges)

    (failure,) = failures(solver, first=True)
    assert (failure.verdict, failure.vertices, failure.edges) == ("not_minimum", 26, 1)
    assert failure.truth == "our solver, with a checked certificate"


def test_a_solver_that_fails_now_and_then_is_flaky():
    calls = count()
    (failure,) = failures(lambda edges: [] if next(calls) % 3 == 2 else correct(edges), 20)
    assert failure.flaky


def test_a_hang_on_an_easy_case_is_a_timeout():
    def solver(edges):
        return time.sleep(30) if not edges else correct(edges)

    found = failures(solver, 24, timeout=0.5)
    assert [(failure.verdict, failure.edges) for failure in found] == [("timeout", 0)]


def test_a_hard_case_is_given_up_and_not_held_against_the_solver():
    def solver(edges):
        case = Case(max(map(max, edges), default=0), edges)
        return correct(edges) if is_easy(case) else time.sleep(30)

    report = find_failures(solver, cases=100, seconds=600, timeout=60)
    assert report.given_up > 0
    assert report.failures == ()


def test_empty_edges_are_sent_only_when_asked_for():
    def solver(edges):
        return correct([edge for edge in edges if edge])

    assert not failures(solver, 100)
    (failure,) = failures(solver, 100, empty_edges=True)
    assert (failure.verdict, failure.edges) == ("wrongly_feasible", 1)


@settings(max_examples=30)
@given(strategies.instances())
def test_three_lines_with_hypothesis(edges):
    assert_solves(hitset.solve, edges)


def test_the_strategies_find_a_fault():
    @given(strategies.aimed_instances("greedy_fails"))
    @settings(phases=[Phase.generate], report_multiple_bugs=False)
    def check(edges):
        assert_solves(only_greedy, edges)

    with pytest.raises(AssertionError, match="not_minimum"):
        check()


def test_aimed_instances_shrink():
    assert len(find(strategies.aimed_instances("tiny"), lambda edges: len(edges) > 2)) == 3


def test_bad_arguments():
    with pytest.raises(ValueError, match="no generator 'x'"):
        strategies.aimed_instances("x")
    with pytest.raises(TypeError, match="must be a function"):
        find_failures(["./solver"])
    with pytest.raises(ValueError, match="positive"):
        assert_correct(correct, cases=0)
