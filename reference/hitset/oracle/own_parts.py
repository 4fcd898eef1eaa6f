"""hitset's own side of the ``jsonl`` protocol: an example, and a check on the contracts."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from hitset.api import solve
from hitset.bounds.efficiency import efficiency_bound
from hitset.bounds.greedy import greedy
from hitset.bounds.max_degree import max_degree_bound
from hitset.bounds.packing import packing_bound
from hitset.bounds.sum_degree import sum_degree_bound
from hitset.bounds.sum_over_packing import sum_over_packing_bound
from hitset.hypergraph import Hypergraph, from_sets, require_feasible
from hitset.oracle.judging.examine import PARTS
from hitset.oracle.problems import reduced, require_known
from hitset.programs.adapters.base import Reply
from hitset.programs.adapters.jsonl import PROTOCOL
from hitset.programs.question import HITTING_SET, Case
from hitset.rules.costly_discard_efficiency import costly_discard_efficiency
from hitset.rules.costly_discard_packing import costly_discard_packing
from hitset.rules.costly_discard_repack import costly_discard_repack
from hitset.rules.edge_domination import edge_domination
from hitset.rules.unit_edge import unit_edge
from hitset.rules.vertex_domination import vertex_domination
from hitset.structures.bucket_heap import NO_ITEM, BucketHeap
from hitset.structures.instance import Instance
from hitset.structures.ordered_subset_list import OrderedSubsetLists
from hitset.structures.set_trie import NO_SET, SetTrie

#: The parts that are offered unless others are named. Every release of the oracle knows these.
USUAL_PARTS = tuple(part for part in PARTS if part not in ("bound", "rule"))


def reply_to(
    request: dict[str, Any], preset: str | None = None, parts: Sequence[str] = USUAL_PARTS
) -> Reply:
    """Answer one request.

    >>> reply_to({"part": "greedy", "vertices": 3, "edges": [[1, 2], [2, 3]]})
    {'order': [2]}
    """
    part = request["part"]
    if part == "hello":
        return {"protocol": PROTOCOL, "parts": list(parts), "empty_edges": True, "costs": True}
    if part not in PARTS:
        raise ValueError(f"there is no part {part!r}")
    if part in _STRUCTURES:
        operations = _STRUCTURES[part](request["items"])
        return {"results": [operations[name](*rest) for name, *rest in request["trace"]]}
    problem = request.get("problem", HITTING_SET)
    require_known(problem)
    asked = Case(request.get("vertices", 0), request["edges"], problem=problem)
    hypergraph = from_sets(reduced(asked).edges)
    costs = dict(enumerate(request["costs"], 1)) if "costs" in request else None
    if part == "solve":
        chosen = solve(hypergraph, preset=preset, costs=costs).hitting_set
        if chosen is None:
            return {"infeasible": True}
        return {"size": len(chosen), "hitting_set": [v for v in hypergraph.labels if v in chosen]}
    if part in ("bound", "rule"):
        return _general_part(part, hypergraph, costs)
    require_feasible(hypergraph)
    return _bound_or_rule(part, hypergraph, request)


def _general_part(part: str, hypergraph: Hypergraph, costs: dict[int, int] | None) -> Reply:
    """A bound and a rule that hold with any costs: a packing, and the unit edge rule."""
    if not all(hypergraph.rows):
        return {"infeasible": True}
    instance, labels = Instance(hypergraph.rows), hypergraph.labels
    edges: list[list[Any]] = [[labels[v] for v in row] for row in hypergraph.rows]
    if part == "bound":
        packed = [edges[edge] for edge in packing_bound(instance).edges]
        return {"value": sum(min(costs[v] for v in edge) if costs else 1 for edge in packed)}
    picks = [labels[pick.vertex] for pick in unit_edge(instance)]
    return {"picks": picks, "edges": list(filter(set(picks).isdisjoint, edges))}


def _bound_or_rule(part: str, hypergraph: Hypergraph, request: dict[str, Any]) -> Reply:
    instance, labels = Instance(hypergraph.rows), hypergraph.labels
    if part in _BOUNDS:
        return {"value": _BOUNDS[part](instance).value}
    if part == "greedy":
        return {"order": [labels[v] for v in greedy(instance) or ()]}
    if part == "unit_edge":
        return {"picks": [labels[pick.vertex] for pick in unit_edge(instance)]}
    if part == "edge_domination":
        return {"deleted": [found.edge + 1 for found in edge_domination(instance)]}
    if part == "vertex_domination":
        return {"discarded": [labels[found.vertex] for found in vertex_domination(instance)]}
    packing = packing_bound(instance)
    if part == "costly_discard":
        budget = request["budget"]
        picks = costly_discard_efficiency(instance, budget)
        picks += costly_discard_packing(instance, budget, packing)
        picks += costly_discard_repack(instance, budget, 3)
        return {"picks": [labels[v] for v in sorted({pick.vertex for pick in picks})]}
    edges = [edge + 1 for edge in packing.edges]
    if part == "packing_bound":
        return {"packing": edges}
    return {"packing": edges, "value": sum_over_packing_bound(instance, packing).value}


_BOUNDS: dict[str, Callable[[Instance], Any]] = {
    "max_degree_bound": max_degree_bound,
    "sum_degree_bound": sum_degree_bound,
    "efficiency_bound": efficiency_bound,
}

Operations = dict[str, Callable[..., object]]


def _ordered_subset_list(items: list[int]) -> Operations:
    lists = OrderedSubsetLists([items])
    return {
        "delete": lambda item: lists.delete(lists.first_entry + items.index(item)),
        "undo": lists.undo,
        "iter": lambda: lists.iter(0),
        "iterrev": lambda: lists.iterrev(0),
    }


def _bucket_heap(keys: list[int]) -> Operations:
    heap = BucketHeap(list(range(1, len(keys) + 1)), [0, *keys])
    return {
        "decrement": heap.decrement,
        "pop_max": lambda: None if (item := heap.pop_max()) == NO_ITEM else item,
    }


def _set_trie(_items: list[int]) -> Operations:
    trie = SetTrie()
    return {
        "add": lambda elements: trie.add(elements, 0),
        "has_subset": lambda elements: trie.find_subset(elements) != NO_SET,
        "has_superset": lambda elements: trie.find_superset(elements) != NO_SET,
    }


_STRUCTURES: dict[str, Callable[[list[int]], Operations]] = {
    "ordered_subset_list": _ordered_subset_list,
    "bucket_heap": _bucket_heap,
    "set_trie": _set_trie,
}
