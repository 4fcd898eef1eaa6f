"""Mistakes to plant in ``checker.py``, one at a time. The comparison has to notice each.

They are of the size that a person makes, where a mutation changes one operator. Each is a piece
of the source, and what replaces it.
"""

from __future__ import annotations

import inspect
import sys
from collections.abc import Callable, Sequence
from types import ModuleType
from unittest.mock import patch

from hitset.certificates import checker
from proofs.claim import Refuted, require

Slip = tuple[str, str]

_KEY = "(*sorted(self.left), 0, *sorted(self.vertices(self.left)))"
_WEAK_KEYS = [
    "(*sorted(self.left), *sorted(self.vertices(self.left)))",
    "(len(self.left), 0, *sorted(self.vertices(self.left)))",
    "(*sorted(self.left), 0, len(self.vertices(self.left)))",
    "(sum(self.left), 0, *sorted(self.vertices(self.left)))",
    "(*sorted(self.left), 0, sum(self.vertices(self.left)))",
    "(*sorted(self.left), 0, *sorted(self.uncredited))",
    "tuple(sorted(self.left))",
    "tuple(sorted(self.vertices(self.left)))",
]

IN_STEPS: list[Slip] = [
    # The first state
    ("int(cost * denominator) for cost in costs]) or 1", "int(cost) for cost in costs]) or 1"),
    ("math.ceil(Fraction(size, state.unit))", "math.floor(Fraction(size, state.unit))"),
    ("math.ceil(Fraction(size, state.unit))", "math.ceil(size)"),
    ("self.allowed.intersection(terms.required):", "():"),
    ("difference_update(terms.required, terms.forbidden)", "difference_update(terms.required)"),
    # The state, and the way back to it
    *[(_KEY, key) for key in _WEAK_KEYS],
    (" if e in self.left else []", ""),
    ("self.remove(self.uncredited, [v])", "pass"),
    ("self.remove(self.uncredited, self.vertices(edges))", "pass"),
    ("self.vertices(edges))\n", "self.vertices(edges) - self.vertices(self.left - edges))\n"),
    ("all(map(self.edge, edges))", "True"),
    ("all(map(self.edge, edges))", "not edges or any(map(self.edge, edges))"),
    ("[item for item in items if item in source]", "list(items)"),
    ("self.lemmas.popitem()", "break"),
    ("self.lemmas.popitem()", "del self.lemmas[min(self.lemmas)]"),
    ("checkpoint.left, checkpoint.costs,", "checkpoint.left, self.costs,"),
    # The weighting rule
    (" - len(lemma.vertices - self.uncredited)", ""),
    ("len(lemma.vertices - self.uncredited)", "bool(lemma.vertices - self.uncredited)"),
    ("if name in self.left:", "if name in self.edges:"),
    ("load[v] += weight", "load[v] = max(load[v], weight)"),
    ("sum(max(0, value - t * self.cost(v)) for v, value in load.items())", "0"),
    (
        "sum(max(0, value - t * self.cost(v)) for v, value in load.items())",
        "max([0, *[value - t * self.cost(v) for v, value in load.items()]])",
    ),
    ("max(0, value - t * self.cost(v))", "(value - t * self.cost(v))"),
    ("t * self.cost(v))", "t * max(1, self.cost(v)))"),
    ("(total - excess + t - 1) // t", "(total - excess) // t + 1"),
    ("(total - excess + t - 1) // t", "math.ceil((total - excess) / t)"),
    # pick and discard
    ("min(self.first, self.paid + value)", "max(self.first, self.paid + value)"),
    ("min(self.first, self.paid + value)", "self.paid + value"),
    ("min(self.first, self.paid + value)", "self.first"),
    ("if self.is_picked else (value, cost)", "if self.is_picked else (cost + value, cost)"),
    ("cost = proof.state.cost(self.vertex)", "cost = 1"),
    ("proof.decide(self.vertex, not self.is_picked)", "proof.decide(self.vertex, self.is_picked)"),
    ("self.need -= self.state.cost(v)", "self.need -= 1"),
    # part
    ("state.vertices(edges).isdisjoint(state.vertices(others))", "True"),
    ("isdisjoint(state.vertices(others))", "isdisjoint(state.vertices(sorted(others)[:1]))"),
    ("state.set_aside(others)", "state.remove(state.left, others)"),
    ("state.set_aside(others)", "pass"),
    ("proof.state.set_aside(self.edges)", "proof.state.remove(proof.state.left, self.edges)"),
    ("proof.state.set_aside(self.edges)", "pass"),
    # lemma
    ("name not in state.edges and", "name not in state.left and"),
    (" and name not in state.lemmas", ""),
    ("Lemma(state.vertices(edges), demand)", "Lemma(state.vertices(edges[:1]), demand)"),
    ("state.left.intersection(edges), None, {}", "state.left, None, {}"),
    ("state.left.intersection(edges), None, {}", "set(edges), None, {}"),
    ("intersection(edges), None, {}", "intersection(edges), state.costs, {}"),
    ("intersection(edges), None, {}", "intersection(edges), None, dict(state.lemmas)"),
    ("self.need = demand", "self.need = min(demand, 1)"),
    # drop and implied
    ("self.state.set_aside(edges)", "self.state.remove(self.state.left, edges)"),
    ("small in state.left and small != large", "small != large"),
    ("small in state.left and small != large", "small in state.left"),
    ("issuperset(state.edge(small))", "intersection(state.edge(small))"),
    (
        "state.edges[large].issuperset(state.edge(small))",
        "state.edges[large] <= state.edges[small]",
    ),
    ("state.remove(state.left, [large])", "state.remove(state.left, [small])"),
    # dominated
    ("covers = all(", "covers = any("),
    ("covers and u != v", "covers"),
    ("for e in state.left_at(v))", "for e in state.left_at(v)[:1])"),
    ("state.cost(u) <= state.cost(v)", "True"),
    ("state.cost(u) <= state.cost(v)", "state.cost(v) <= state.cost(u)"),
    ("Syntax(Proof.dominated, [VERTEX, VERTEX])", "Syntax(Proof.dominated, [VERTEX, NUMBER])"),
    # swap
    ("edge in state.left and {u, v}", "{u, v}"),
    ("{u, v}.issuperset(state.edge(edge))", "{u, v}.issubset(state.edge(edge))"),
    ("for e in state.left_at(u):", "for e in state.left_at(v):"),
    ("for e in state.left_at(u):", "for e in state.left.intersection(inner):"),
    ("inner.get(e) in state.left", "e in inner"),
    ("state.edges[e] - {u} | {v}", "state.edges[e] | {v}"),
    ("swapped.issuperset(", "swapped.intersection("),
    ("state.cost(v) <= state.cost(u)", "True"),
    ("self.need, state.cost(v)))", "self.need, state.cost(u)))"),
    # remember, forget and recall
    ("proof.known[proof.state.key()] = value", "proof.known[proof.state.key()] = value + 1"),
    ("self.require_costs()\n        self.open", "self.open"),
    ("self.require_costs()\n        return", "return"),
    ("self.known.clear()", "self.known = dict.fromkeys(self.known, 1)"),
    ("self.known.get(self.state.key(), 0)", "self.known.get(self.state.key(), 1)"),
    # empty
    ("e in self.state.left and not", "not"),
    ("not self.state.edge(e)", "len(self.state.edge(e)) <= 1"),
    # The steps that choose weights
    (
        "self.latest_weights = dict(pairs(numbers)), t",
        "self.latest_weights = dict(pairs(numbers)), 1",
    ),
    ("return self.state.weighted_bound(dict.fromkeys(edges, 1), 1)", "return len(set(edges))"),
    ("max(0, t - max([degree[v] for v in state.edge(e)], default=0))", "t - 2"),
    (
        "state.left}\n        return state.weighted_bound(weights, t)",
        "state.left}\n        return sum(weights.values()) // t + bool(weights)",
    ),
    # The way through the tree
    ("require(result >= self.need,", "require(result >= self.need or len(self.open) > 1,"),
    ("self.need = frame.need", "pass"),
    (" or step.version > self.version", ""),
    ("number in state.allowed,", "number in state.edges_at,"),
]

IN_MAIN: list[Slip] = [
    ("require(not proof.open,", "require(len(proof.open) < 3,"),
    ("require(is_plain,", "require(True,"),
    ("chosen.issuperset(terms.required)", "True"),
    ("chosen.isdisjoint(terms.forbidden)", "True"),
    ("require(chosen.intersection(edge),", "require(e > 1 or chosen.intersection(edge),"),
    ("sum(map(terms.cost, chosen.difference(terms.required)))", "len(chosen)"),
]


def planted(slip: Slip) -> ModuleType:
    old, new = slip
    source = inspect.getsource(checker)
    require(source.count(old) == 1, f"checker.py does not have this exactly once: {old}")
    module = ModuleType("planted_checker")
    with patch.dict(sys.modules, planted_checker=module):  # a dataclass looks its module up
        exec(source.replace(old, new), vars(module))
    return module


def catch(slips: Sequence[Slip], compare: Callable[[ModuleType], None]) -> int:
    """Fail unless each gives a difference. A crash would show nothing about the comparison."""
    for slip in slips:
        module = planted(slip)
        try:
            compare(module)
        except Refuted:
            continue
        raise Refuted(f"the comparison accepts a checker with {slip[1]!r} for {slip[0]!r}")
    return len(slips)
