"""The problems on graphs: their cases, their reductions, and the ways to ask for them."""

import json
from itertools import combinations

import pytest
from hypothesis import given, settings

from hitset import definitions
from hitset.instances.applications import dominating_set, vertex_cover
from hitset.oracle import assert_correct, assert_solves, find_failures, strategies
from hitset.oracle.cases.dice import Dice
from hitset.oracle.cases.graphs import cover_rules, domination_rules
from hitset.oracle.cases.graphs.climbing import climb
from hitset.oracle.cases.graphs.graph import count, link, random_graph
from hitset.oracle.cases.presolve import COVER
from hitset.oracle.hunt.batches import Batches
from hitset.oracle.judging.truth import find_truth
from hitset.oracle.problems import PROBLEMS, reduced
from hitset.oracle.reports.records import load_cases
from hitset.oracle.reports.vectors import vectors_text
from hitset.programs.question import Case
from tests.support import FIXTURES

SOLVE = {"vertex-cover": vertex_cover, "dominating-set": dominating_set}


def solver(problem):
    def solve(vertices, edges):
        return SOLVE[problem]([*zip(range(1, vertices + 1)), *edges], preset="extended")

    return solve


@pytest.mark.parametrize("problem", SOLVE)
@pytest.mark.once
def test_every_case_is_a_simple_graph_with_a_true_optimum(problem):
    mix = PROBLEMS[problem].mix
    for name in mix.generators:
        for turn in range(3):
            case = mix.make_case(name, 0, turn)
            edges = {frozenset(edge) for edge in case.edges}
            assert len(edges) == len(case.edges) and all(len(edge) == 2 for edge in edges)
            assert case.problem == problem and max(case.used(), default=0) <= case.vertices
            if case.truth:
                assert reduced(case).missed_edge(case.truth.hitting_set) is None, name
            if case.truth and name != "hard_kernel":
                assert (
                    len(case.truth.hitting_set) == solver(problem)(case.vertices, case.edges).size
                )


@pytest.mark.parametrize("problem", SOLVE)
def test_the_large_constructions_are_right_where_they_can_be_checked(problem):
    make = PROBLEMS[problem].mix.generators["hard_kernel"].__self__._hard
    for turn in range(6):
        dice = Dice(turn)
        dice.turn = turn
        edges, solution = make(dice, 45)
        assert len(solution) == solver(problem)(45, [[u + 1, v + 1] for u, v in edges]).size


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_case_of_any_size_can_be_made(problem):
    for vertices in range(1, 21):
        dice = Dice(vertices)
        dice.turn = vertices
        case = PROBLEMS[problem].sized(dice, vertices)
        best = find_truth(reduced(case)).hitting_set
        assert (case.vertices, len(case.truth.hitting_set)) == (vertices, len(best))


def graph(edges):
    pairs = [(ord(u) - 97, ord(v) - 97) for u, v in edges.split()]
    masks = [0] * (max(map(max, pairs)) + 1)
    for pair in pairs:
        link(masks, *pair)
    return masks


@pytest.mark.parametrize(
    ("rule", "pattern", "near_miss"),
    [
        (cover_rules.dominated, "ab ac bc", "ab ac"),
        (cover_rules.twin, "ab ac ad eb ec ed", "ab ac ad eb ec"),
        (cover_rules.funnel, "ab ac ad bc", "ab ac ad"),
        (cover_rules.two_cliques, "ab ac ad ae bc de", "ab ac ad ae bc de cd"),
        (cover_rules.desk, "ab bc cd da ae ce bf df", "ab bc cd da ae ce be df"),
        (cover_rules.unconfined, "ab bc cd de ea", "ab bc cd da"),
        (cover_rules.crown, "ab ac ad eb ec fc fd", "ab ac ad eb ec"),
        (domination_rules.has_prisoner, "ab ac bc ad de", "ab ac bc cd"),
        (
            domination_rules.pair_has_prisoners,
            "ac ad bc bd ae bf eg fg",
            "ab ac ad bc bd cd",
        ),
    ],
)
def test_each_rule_knows_its_pattern(rule, pattern, near_miss):
    assert rule(graph(pattern), 0) and not rule(graph(near_miss), 0)


def test_the_climb_clears_the_simple_rules_away_and_leaves_fewer_optima():
    clear, optima = [0, 0], [0, 0]
    for seed in range(20):
        dice = Dice(seed)
        graph = random_graph(dice, 12, 4)
        for stage in range(2):
            clear[stage] += not any(rule(graph, v) for rule in COVER.basic for v in range(12))
            optima[stage] += count(COVER.optima(graph))
            climb(dice, COVER, graph, COVER.basic, 200)
    assert clear[0] < 5 and clear[1] == 20 and optima[1] < optima[0]


@pytest.mark.parametrize("problem", SOLVE)
def test_functions_and_strategies(problem):
    assert_correct(solver(problem), problem=problem, cases=50)

    @settings(max_examples=25, deadline=None)
    @given(strategies.graphs(problem))
    def check(graph):
        assert_solves(solver(problem), graph[1], problem=problem, vertices=graph[0])

    check()
    with pytest.raises(AssertionError, match="not_minimum"):
        assert_solves(lambda edges: {1, 3}, [[1, 2], [2, 3]], problem=problem)


def test_only_a_function_that_is_told_of_them_gets_lone_vertices():
    options = {"problem": "dominating-set", "cases": 100}
    assert not find_failures(dominating_set, **options).failures
    (failure,) = find_failures(lambda _, edges: dominating_set(edges), **options).failures
    assert (failure.detail, failure.vertices) == ("vertex 1 is not dominated", 1)


def test_the_optimum_of_a_union_is_found_part_by_part():
    edges = [
        [u + first, v + first] for first in range(0, 60, 5) for u, v in combinations([1, 2, 3], 2)
    ]
    truth = find_truth(Case(60, edges))
    assert (len(truth.hitting_set), truth.source) == (24, "exhaustive search")


@pytest.mark.parametrize("problem", SOLVE)
@pytest.mark.once
def test_vectors(problem, tmp_path):
    (tmp_path / "vectors").write_text(vectors_text(problem))
    vectors = json.loads((tmp_path / "vectors").read_text())["vectors"]
    cases = load_cases(tmp_path / "vectors")
    assert len(cases) > 100 and {case.problem for case in cases} == {problem}
    for case, vector in zip(cases, vectors):
        if case.vertices < 10:
            edges = [frozenset(edge) for edge in reduced(case).edges]
            assert definitions.optimum(edges) == vector["optimum"]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_batch_grows_while_it_is_answered_and_keeps_its_truth(problem):
    batches, case = Batches(["many_small"]), PROBLEMS[problem].mix.make_case("many_small", 0, 0)
    counts = []
    for answered in (True, False, True, True):
        thin = batches.fitted(case)
        counts.append(len(thin.components()))
        batches.took(thin, answered)
    assert counts == [4, 16, 8, 8]
    assert reduced(thin).missed_edge(thin.truth.hitting_set) is None
    assert len(thin.truth.hitting_set) == len(find_truth(reduced(thin)).hitting_set)


def test_stored_samples_of_version_2_load():
    for name in ("failure-2.json", "vectors-2.json"):
        assert json.loads((FIXTURES / name).read_text())["version"] == 2
        assert {case.problem for case in load_cases(FIXTURES / name)} == {"dominating-set"}
