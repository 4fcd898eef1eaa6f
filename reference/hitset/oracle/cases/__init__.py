"""The generators for hitting set, each aimed at one way in which solvers go wrong."""

from __future__ import annotations

from hitset.oracle.cases import bounds, hashing, large, near_misses, presolve, search, sizes
from hitset.oracle.cases.mix import Generator, Mix

#: How many cases each generator has in a round.
SHARES: dict[Generator, int] = {
    search.tiny: 3,
    search.degenerate: 3,
    search.greedy_fails: 4,
    presolve.many_small: 6,
    presolve.almost_graphs: 6,
    presolve.standing_kernel: 12,
    bounds.tight_packing: 10,
    sizes.many_vertices: 4,
    search.deep_branching: 5,
    bounds.tight_degrees: 6,
    search.critical_edges: 2,
    near_misses.near_folding: 4,
    large.unions: 4,
    near_misses.duplicates: 3,
    sizes.wide_edges: 4,
    bounds.rounding: 4,
    bounds.shared_edges: 2,
    near_misses.lookalikes: 4,
    search.below_the_root: 8,
    hashing.colliding_labels: 3,
    hashing.colliding_edges: 3,
    sizes.many_edges: 3,
    search.all_ties: 3,
    near_misses.near_vertex_domination: 3,
    large.planted_optimum: 4,
    search.graphs: 3,
    sizes.high_degrees: 3,
    large.bridges: 6,
    near_misses.near_edge_domination: 2,
    large.repeated_subproblems: 4,
    sizes.large_kernel: 3,
    large.dense: 3,
    large.narrow: 2,
    bounds.off_by_one: 2,
    large.blow_ups: 2,
    sizes.large_optimum: 2,
    large.unstructured: 2,
    large.relabelled_copies: 1,
    large.long_search: 2,
    large.longest_search: 1,
}

MIX = Mix(SHARES, [presolve.many_small, presolve.almost_graphs], [large.longest_search])
CHEAP = Mix(
    {
        search.small: 34,
        search.tiny: 5,
        search.degenerate: 1,
        presolve.few_small: 2,
        search.greedy_fails: 2,
        search.critical_edges: 1,
        bounds.rounding: 1,
        bounds.shared_edges: 1,
        hashing.colliding_edges: 2,
    },
    first_place=0.5,
)
TIGHT = Mix(
    {
        bounds.tight_unions: 4,
        bounds.rounding: 2,
        bounds.shared_edges: 1,
        bounds.tight_degrees: 1,
        bounds.tight_packing: 1,
    }
)
GENERATORS, aim, make_case, mixed_case = MIX.generators, MIX.aim, MIX.make_case, MIX.mixed_case
