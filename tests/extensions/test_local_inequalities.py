"""Local inequalities against their definition: finding, weighing and wearing them down."""

import random
from fractions import Fraction
from itertools import combinations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hitset import definitions as d
from hitset.bounds.reasons import Inequality
from hitset.extensions.inequalities import worn_down
from hitset.extensions.lagrangian import reduced_cost_fixing, weighted_bound
from hitset.extensions.relaxation import Relaxation
from hitset.extensions.separation import Separator
from hitset.instances.classic import steiner
from hitset.rules.reductions import Pick
from hitset.structures.instance import Instance
from tests.support import as_sets, branching_rows, graph_rows, instances, seeds, used_instance

any_instances = instances | seeds.map(graph_rows).map(Instance)


def lemmas_of(instance, seed, most_vertices=9):
    rng = random.Random(seed)
    x = [rng.random() / 2 for _ in instance.degree]
    seeds = [instance.edge(edge) for edge in instance.edges()]
    return x, Separator(instance).separate(seeds, x, most_vertices)


@given(any_instances, seeds, st.integers(3, 12))
def test_what_is_found_is_exact_violated_and_has_no_spare_vertex(instance, seed, most_vertices):
    edges, (x, lemmas) = as_sets(instance), lemmas_of(instance, seed, most_vertices)
    assert len({lemma.inequality.number for lemma in lemmas}) == len(lemmas)
    for lemma in lemmas:
        subset, demand = set(lemma.inequality.vertices), lemma.inequality.demand
        inside = [set(instance.edge(edge)) for edge in lemma.edges]
        assert len(subset) <= most_vertices and d.vertices(inside) == subset
        assert d.optimum(inside) == demand == d.demand(edges, subset)
        assert sum(x[vertex] for vertex in subset) < demand
        assert all(d.demand(edges, subset - {vertex}) < demand for vertex in subset)


def worn_inequalities(instance, seed):
    """Each that is left after each of some random decisions."""
    rng, (_, lemmas) = random.Random(seed), lemmas_of(instance, seed)
    inequalities = [lemma.inequality for lemma in lemmas]
    while instance.edges():
        vertex = rng.choice(instance.vertices())
        is_picked = rng.random() < 0.5 or vertex in d.unit_edge_vertices(as_sets(instance))
        (instance.pick if is_picked else instance.discard)(vertex)
        inequalities = worn_down(inequalities, instance, {vertex} if is_picked else set())
        yield from inequalities


def test_an_inequality_holds_as_it_wears_down():
    checked = 0
    for seed, rows_of in product(range(100), [graph_rows, branching_rows]):
        instance = used_instance(rows_of(seed), seed, moves=seed % 4)
        for inequality in worn_inequalities(instance, seed):
            assert 0 < inequality.demand <= d.demand(as_sets(instance), set(inequality.vertices))
            checked += 1
    assert checked >= 100


@given(any_instances, seeds, st.integers(1, 12), st.integers(1, 3))
def test_any_weights_give_the_defined_bound_and_safe_fixings(instance, seed, t, gap):
    edges, rng = as_sets(instance), random.Random(seed)
    weights = [rng.randint(0, t // 4) for _ in edges]
    weighted = [(lemma.inequality, rng.randint(0, t)) for lemma in lemmas_of(instance, seed)[1]]
    bound = weighted_bound(instance, instance.edges(), weights, t, weighted)
    subsets = [(set(each.vertices), Fraction(weight, t)) for each, weight in weighted]
    defined = d.lagrangian_bound(edges, [Fraction(weight, t) for weight in weights], subsets)
    assert bound.value == defined <= d.optimum(edges)
    for fixed in reduced_cost_fixing(instance, bound.value + gap, bound):
        is_costly = d.is_costly_to_discard if isinstance(fixed, Pick) else d.is_costly_to_pick
        assert is_costly(edges, fixed.vertex, d.optimum, bound.value + gap)


def bound_after_turns(rows, turns):
    instance = Instance(rows)
    relaxation, separator, inequalities = Relaxation(instance), Separator(instance), []
    for _ in range(turns):
        bound = relaxation.improve(len(rows), inequalities, report=lambda _: None).bound
        lemmas = separator.separate(list(map(list, rows)), relaxation.x, most_vertices=14)
        inequalities += [lemma.inequality for lemma in lemmas]
    return bound.value


@pytest.mark.parametrize(
    ("rows", "relaxed", "optimum"),
    [
        (list(combinations(range(8), 2)), 4, 7),
        ([[5 * k + v, 5 * k + (v + 1) % 5] for k in range(4) for v in range(5)], 10, 12),
        (steiner(2), 3, 5),
    ],
    ids=["a clique", "odd cycles", "Steiner triples"],
)
def test_they_close_gaps_that_the_relaxation_cannot(rows, relaxed, optimum):
    assert (bound_after_turns(rows, 1), bound_after_turns(rows, 6)) == (relaxed, optimum)


def test_an_inequality_that_demands_nothing_is_left_out():
    instance = Instance([[0, 1], [1, 2]])
    assert worn_down([Inequality(1, [0, 1], 1)], instance, credited={0}) == []
