"""The definitions with costs: worked by hand, and against those of the paper."""

from fractions import Fraction
from itertools import permutations
from math import ceil

import pytest
from hypothesis import given

from hitset import definitions as d
from hitset.definitions import costs as c
from hitset.definitions.exhaustive import TooLargeError
from hitset.definitions.relaxation import best_solutions
from tests.support import plain_rows, random_costs, seeds

EDGES = [{1, 2}, {2, 3}, {3, 4}, {3, 5}, {4, 5}]
COSTS = {1: 6, 2: 2, 3: 9, 4: 4, 5: 5}


def test_the_bounds_of_an_example():
    # The costs per degree are 6, 1, 3, 2 and 5/2.
    assert c.max_degree_bound(EDGES, COSTS) == 5 * 1
    assert c.efficiency_bound(EDGES, COSTS) == ceil(1 + 1 + 2 + 2.5 + 2)
    assert c.sum_degree_bound(EDGES, COSTS) == 2 + 9
    assert c.packing_bound(EDGES, COSTS, [0, 3]) == 2 + 5
    assert c.optimum(EDGES, COSTS) == 2 + 4 + 5


@given(plain_rows)
def test_at_a_cost_of_1_they_are_the_papers(rows):
    edges, ones = list(map(set, rows)), dict.fromkeys(range(8), 1)
    for name in "max_degree_bound", "sum_degree_bound", "efficiency_bound":
        assert getattr(c, name)(edges, ones) == getattr(d, name)(edges)
    assert best_solutions(edges) == best_solutions(edges, ones)


def test_the_weight_of_a_subset_counts_as_often_as_its_demand():
    none, triangle = [Fraction(0)] * 5, {3, 4, 5}
    assert c.lagrangian_bound(EDGES, COSTS, none) == 0
    assert c.lagrangian_bound(EDGES, COSTS, none, [(triangle, Fraction(4))]) == 2 * 4
    assert c.lagrangian_bound(EDGES, COSTS, none, [(triangle, Fraction(5))]) == 2 * 5 - 1


@pytest.mark.parametrize(("name", "pair"), [("vertex_dominates", (2, 1)), ("can_replace", (3, 4))])
def test_a_vertex_stands_in_only_if_it_costs_no_more(name, pair):
    ones, rule = dict.fromkeys(COSTS, 1), getattr(c, name)
    for u, v in permutations(COSTS, 2):
        assert rule(EDGES, ones, u, v) == getattr(d, name)(EDGES, u, v)
    allowed = [rule(EDGES, {**ones, pair[0]: cost}, *pair) for cost in (0, 1, 2)]
    assert allowed == [True, True, False]


def test_the_limit_of_exhaustive_search():
    ones = dict.fromkeys(range(21), 1)
    assert next(c._subsets(set(range(20)))) == set()
    with pytest.raises(TooLargeError, match="at most 20 vertices"):
        c.optimum([set(ones)], ones)


@given(plain_rows, seeds)
def test_the_two_best_solutions_prove_each_other(rows, seed):
    edges, costs = list(map(set, rows)), dict(enumerate(random_costs(seed, 8)))
    x, y = best_solutions(edges, costs)
    assert min([*x.values(), *y], default=0) >= 0
    assert all(sum(x[v] for v in edge) >= 1 for edge in edges)
    assert all(sum(w for w, edge in zip(y, edges) if v in edge) <= costs[v] for v in x)
    assert sum(x[v] * costs[v] for v in x) == sum(y)
