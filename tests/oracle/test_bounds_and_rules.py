"""A bound or a rule of the user's own, tested alone."""

from decimal import Decimal
from fractions import Fraction
from math import ceil, inf, nan

import pytest

import hitset
from hitset import definitions
from hitset.oracle import check_bound, check_rule, find_failures
from hitset.oracle.judging.examine import examine
from hitset.programs.adapters.function import BoundFunction, RuleFunction
from hitset.programs.question import Case
from tests.zoo.inside import injected

LIMITS = {"seconds": 600, "shrink_seconds": 600, "timeout": 600}
TRIANGLE = Case(3, [[1, 2], [1, 3], [2, 3]])


def sets(edges):
    return [frozenset(edge) for edge in edges]


def efficiency(edges):
    return definitions.efficiency_sum(sets(edges))


def efficiency_in_floats(edges):
    degree, total = definitions.degrees(edges), 0.0
    for edge in edges:
        total += 1 / max(degree[v] for v in edge)
    return ceil(total)


def packed(edges):
    degree, packing = definitions.degrees(edges), []
    for edge in sorted(sets(edges), key=lambda edge: sum(degree[v] for v in edge)):
        packing += [edge] * all(map(edge.isdisjoint, packing))
    return packing


def unspent_vertices_dropped(edges):
    degree, packing = definitions.degrees(edges), packed(edges)
    unreached = len(edges) - sum(max(degree[v] for v in edge) for edge in packing)
    others, value = sorted(degree[v] for v in set(degree).difference(*packing)), len(packing)
    while unreached > 0 and others:
        unreached, value = unreached - others.pop(), value + 1
    return value


def unit_edge(edges, budget, costs=None):
    picks = {edge[0] for edge in edges if len(edge) == 1}
    return picks, [edge for edge in edges if picks.isdisjoint(edge)]


def verdicts(report):
    return [failure.verdict for failure in report.failures]


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("bound", [efficiency_in_floats, unspent_vertices_dropped])
@pytest.mark.once
def test_a_bound_that_is_seldom_too_high_is_caught_on_every_seed(bound, seed):
    options = {**LIMITS, "shrink_seconds": 0}
    assert verdicts(check_bound(bound, seed=seed, cases=100, **options)) == ["bound_too_high"]


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("fault", ["own_efficiency_in_floats", "own_unspent_vertices_dropped"])
@pytest.mark.once
def test_and_through_the_whole_solver(fault, seed):
    with injected(fault):
        options = {**LIMITS, "shrink_seconds": 0}
        report = find_failures(hitset.solve, seed=seed, cases=1000, first=True, **options)
    assert verdicts(report) == ["not_minimum"]


def test_the_failure_is_shrunk():
    (failure,) = check_bound(efficiency_in_floats, cases=100, first=True, **LIMITS).failures
    edges = failure._case.edges
    assert failure.edges <= 10 and efficiency_in_floats(edges) > definitions.optimum(sets(edges))


@pytest.mark.parametrize(
    ("claim", "holds"),
    [("max_degree", True), ("sum-degree", True), ("efficiency_bound", True), ("packing", False)],
)
def test_a_bound_finds_its_place_in_the_hierarchy(claim, holds):
    report = check_bound(efficiency, at_least=claim, cases=200, first=True, **LIMITS)
    assert verdicts(report) == ([] if holds else ["bound_too_low"])


def test_the_packing_of_the_hierarchy_is_the_best_one():
    def best(edges):
        return definitions.best_packing_bound(sets(edges)) if len(edges) < 14 else NotImplemented

    options = {"cases": 300, "first": True, "max_vertices": 9, **LIMITS}
    assert check_bound(best, at_least="packing", **options).passed
    assert not check_bound(best, at_least="sum_over_packing", **options).passed
    assert not check_bound(lambda edges: len(packed(edges)), at_least="packing", **options).passed


def test_an_empty_check_shows():
    idle = check_bound(lambda edges: 0, cases=50, **LIMITS)
    assert str(idle).endswith("the bound was tight in 0 of 50") and idle.applied is None
    assert check_bound(efficiency, cases=50, **LIMITS).tight > 15
    idle = check_rule(lambda edges, budget: ([], edges[::-1]), cases=50, **LIMITS)
    assert str(idle).endswith("the rule applied in 0 of 50") and idle.tight is None
    assert check_rule(unit_edge, cases=200, **LIMITS).applied > 20


@pytest.mark.parametrize(
    ("value", "verdict"),
    [
        *((right, None) for right in (2, 1.5, Fraction(3, 2), Decimal(2), -inf)),
        *((high, "bound_too_high") for high in (3, 2.0000000000000004, inf, 10**400)),
        *((other, "unreadable") for other in (nan, None, "2", True, [2])),
    ],
)
def test_what_a_bound_may_return(value, verdict):
    fault = examine(BoundFunction(lambda _: value), TRIANGLE._replace(part="bound"), 60).fault
    assert (fault and fault.verdict) == verdict


@pytest.mark.parametrize(
    ("budget", "answer", "verdict"),
    [
        (3, ([1], [[2, 3]]), None),
        (3, ({9}, [(7, 8)]), None),
        (3, ([1, 2, 3], []), "optimum_lost"),
        (3, ([1], [[]]), "optimum_lost"),
        (3, None, "optimum_lost"),
        (2, None, None),
        (2, ([1, 2, 3], []), None),
        (3, ([], [[2, 3]]), "optimum_beaten"),
        (1, ([], [[2, 3]]), "optimum_beaten"),
        (3, ([0], [[2, 3]]), "unknown_vertex"),
        (3, [[1, 2], [1, 3], [2, 3]], "unreadable"),
        (3, ([1], [2, 3]), "unreadable"),
    ],
)
def test_what_a_rule_may_return(budget, answer, verdict):
    case = TRIANGLE._replace(part="rule", budget=budget)
    fault = examine(RuleFunction(lambda *_: answer), case, 60).fault
    assert (fault and fault.verdict) == verdict


@pytest.mark.parametrize(("slip", "found"), [(0, []), (1, ["optimum_lost"])])
def test_costly_discard_that_is_one_too_eager(slip, found):
    def rule(edges, budget):
        for v in sorted(definitions.degrees(edges))[:3]:
            rest = definitions.discard(sets(edges), v)
            if all(rest) and len(packed(rest)) + slip >= budget:
                return [v], definitions.pick(sets(edges), v)
        return [], edges

    report = check_rule(rule, cases=200, first=True, **LIMITS)
    assert verdicts(report) == found and report.applied + slip > 0
    assert all(failure.edges <= 2 for failure in report.failures)


@pytest.mark.parametrize("problem", ["hitting-set", "vertex-cover"])
def test_with_costs(problem):
    def bound(choose):
        return lambda edges, costs: sum(choose(map(costs.get, edge)) for edge in packed(edges))

    def leaves(edges, budget, costs):
        degree = definitions.degrees(edges)
        picks = {e[0] for e in edges[:1] if len(e) == 2 and degree[e[1]] == 1}
        return picks, [edge for edge in edges if picks.isdisjoint(edge)]

    options = {"costs": True, "problem": problem, "cases": 200, "first": True, **LIMITS}
    assert check_bound(bound(min), **options).passed and check_rule(unit_edge, **options).passed
    assert verdicts(check_bound(bound(max), **options)) == ["bound_too_high"]
    assert verdicts(check_rule(leaves, **options)) == ["optimum_lost"]


def test_bad_arguments():
    with pytest.raises(ValueError, match="at_least must be one of max_degree"):
        check_bound(len, at_least="lp")
    with pytest.raises(ValueError, match="without costs"):
        check_bound(len, at_least="packing", costs=True)
    with pytest.raises(TypeError, match="no option 'at_least'"):
        check_rule(unit_edge, at_least="packing")
