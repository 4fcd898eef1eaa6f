"""The swap rule against its definition."""

from itertools import combinations, product

from hypothesis import given
from hypothesis import strategies as st

from hitset import definitions as d
from hitset.extensions.swap import swap_rule
from hitset.structures.instance import Instance
from tests.support import as_sets, branching_rows, graph_rows, instances, seeds, used_instance

any_instances = instances | st.builds(
    used_instance, seeds.map(graph_rows), seeds, st.integers(0, 4)
)


@given(any_instances)
def test_each_swap_holds_after_those_before_it(instance):
    optimum, swaps = d.optimum(as_sets(instance)), swap_rule(instance)
    for swap in swaps:
        vertex, partner = swap.vertex, swap.partner
        assert d.can_replace(as_sets(instance), vertex, partner)
        assert sorted(instance.edge(swap.edge)) == sorted([vertex, partner])
        lacking = [e for e in instance.edges_at(partner) if vertex not in instance.edge(e)]
        assert [outer for outer, _ in swap.witnesses] == lacking
        for outer, inner in swap.witnesses:
            assert instance.has_edge(inner)
            assert set(instance.edge(inner)) <= {*instance.edge(outer), vertex} - {partner}
        instance.pick(vertex)
    assert len(swaps) + d.optimum(as_sets(instance)) == optimum


def test_no_swap_is_left_but_for_unit_and_dominated_edges():
    checked = 0
    for seed, rows_of in product(range(500), [graph_rows, branching_rows]):
        instance = used_instance(rows_of(seed), seed, moves=seed % 4)
        swaps = swap_rule(instance)
        for swap in swaps:
            instance.pick(swap.vertex)
        edges = as_sets(instance)
        if all(len(edge) > 1 for edge in edges) and not any(a < b for a in edges for b in edges):
            vertices = instance.vertices()
            assert not any(d.can_replace(edges, v, u) for v in vertices for u in vertices)
            checked += bool(swaps and edges)
    assert checked >= 20


def test_an_inner_edge_may_be_larger_than_two():
    [swap, *_] = swap_rule(Instance([[0, 1], [1, 2, 3], [0, 2, 3], [0, 4, 5]]))
    assert (swap.vertex, swap.partner, swap.witnesses) == (0, 1, [(1, 2)])
    assert swap_rule(Instance([[0, 1], [1, 2, 3], [0, 2, 4], [0, 3, 4]])) == []


def test_one_pass_solves_a_path_and_a_clique():
    assert len(swap_rule(Instance([[v, v + 1] for v in range(1001)]))) == 501
    assert len(swap_rule(Instance(list(combinations(range(30), 2))))) == 29
