"""The enumerations against brute force, published counts and each other."""

import random
from collections import Counter
from itertools import combinations, combinations_with_replacement, permutations

import pytest

from hitset import definitions as d
from proofs.case import BOUNDS, AnalysedCase
from proofs.cases import witnesses
from proofs.cases.by_size import canonical, of_size, up_to_size, vertex_count
from proofs.cases.by_vertices import Range, class_count, hypergraphs
from proofs.cases.strategies import draw_instances


def least_relabelling(rows, vertices):
    return min(
        tuple(sorted(tuple(sorted(label[v] for v in row)) for row in rows))
        for label in permutations(range(vertices))
    )


@pytest.mark.parametrize("limits", [Range(1, 4), Range(3, 5), Range(4, 3), Range(3, 7, False)])
def test_each_class_comes_once_as_brute_force_finds_them(limits):
    n = limits.vertices
    edges = [edge for size in range(1, n + 1) for edge in combinations(range(n), size)]
    choose = combinations_with_replacement if limits.repeats else combinations
    labelled = (rows for count in range(limits.edges + 1) for rows in choose(edges, count))
    classes = sorted({least_relabelling(rows, n) for rows in labelled})
    assert sorted(least_relabelling(rows, n) for rows in hypergraphs(limits)) == classes
    assert class_count(limits) == len(classes)


def test_without_repeats_the_counts_are_oeis_a000612():
    counts = [len(list(hypergraphs(Range(n, 2**n - 1, repeats=False)))) for n in range(5)]
    assert counts == [1, 2, 6, 40, 1992]


@pytest.mark.parametrize("limits", [Range(2, 17), Range(5, 5), Range(6, 3)])
def test_larger_ranges_have_as_many_classes_as_burnside_says(limits):
    assert len({canonical(rows) for rows in hypergraphs(limits)}) == class_count(limits)


@pytest.mark.parametrize("shards", [2, 7, 300])
def test_shards_are_disjoint_and_leave_nothing_out(shards):
    limits = Range(4, 4) if shards > 100 else Range(4, 6)
    parts = [rows for shard in range(shards) for rows in hypergraphs(limits, shard, shards)]
    assert sorted(parts) == sorted(hypergraphs(limits))


def test_the_two_enumerations_agree_where_they_overlap():
    by_size = [rows for rows in up_to_size(9) if len(rows) <= 5 and vertex_count(rows) <= 5]
    by_vertices = [rows for rows in hypergraphs(Range(5, 5)) if sum(map(len, rows)) <= 9]
    assert Counter(map(canonical, by_size)) == Counter(map(canonical, by_vertices))


def partitions(total, largest):
    if total == 0:
        yield ()
    for first in range(min(total, largest), 0, -1):
        yield from ((first, *rest) for rest in partitions(total - first, first))


def test_the_enumeration_by_size_misses_nothing():
    """Give the edges any sizes, and each incidence an old vertex or the next new one."""

    def filled(sizes, rows):
        if not sizes:
            yield canonical(rows)
            return
        used = vertex_count(rows)
        for old in range(sizes[0] + 1):
            for shared in combinations(range(used), old):
                new = range(used, used + sizes[0] - old)
                yield from filled(sizes[1:], [*rows, (*shared, *new)])

    for size in range(8):
        wanted = {rows for sizes in partitions(size, size) for rows in filled(sizes, [])}
        assert sorted(map(canonical, of_size(size))) == sorted(wanted)


def test_the_canonical_form_ignores_labels_where_refinement_is_stuck():
    square = [(v, (v + 1) % 4) for v in range(4)]
    triangle = list(combinations(range(4, 7), 2))
    rng, label = random.Random(0), list(range(7))
    forms = set()
    for _ in range(4):
        rng.shuffle(label)
        forms.add(canonical([[label[v] for v in row] for row in square + triangle]))
    assert len(forms) == 1


def test_heuristic_packings_are_those_of_all_orders_by_degree_sum():
    for rows in hypergraphs(Range(4, 4)):
        case, wanted = AnalysedCase(rows), set()
        weight = [sum(case.degree[v] for v in row) for row in rows]
        for order in permutations(range(len(rows))):
            if [weight[index] for index in order] == sorted(weight):
                packing = []
                for index in order:
                    packing += [index] * d.is_packing(case.edges, [*packing, index])
                wanted.add(tuple(sorted(packing)))
        assert set(case.heuristic_packings) == wanted


@pytest.mark.once
def test_the_strategies_make_every_bound_both_tight_and_slack():
    cases = [AnalysedCase(rows) for rows in draw_instances(200, seed=0)]
    hard = [case for case in cases if case.optimum >= 3]
    for name in BOUNDS:
        tight = sum(case.bound(name) == case.optimum for case in hard)
        assert 10 <= tight < len(hard), name


def test_both_versions_of_the_witnesses_open_and_others_are_refused(tmp_path):
    stored, first = witnesses.load(), witnesses.PATH.with_name("witnesses-1.json")
    assert stored["packing < max-degree"] == ((0, 1), (0, 2), (1, 2))
    assert witnesses.as_text(stored, witnesses.load_with_costs()) == witnesses.PATH.read_text()
    assert len(witnesses.load(first)) == 21 and witnesses.load(first).items() <= stored.items()
    assert witnesses.load_with_costs(first) == {}
    (tmp_path / "newer").write_text('{"format": "hitset-witnesses", "version": 3}')
    with pytest.raises(ValueError, match="not version 1 or 2"):
        witnesses.load(tmp_path / "newer")
