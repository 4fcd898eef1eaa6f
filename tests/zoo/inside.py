"""Faults put into hitset's own solver, through its table of steps and its method names.

with injected("own_packing_plus_one"):
    hitset.solve(edges)
"""

from contextlib import contextmanager
from dataclasses import replace
from math import ceil

from hitset.bounds.reasons import Efficiency, Packing
from hitset.rules.reductions import DominatedEdge, DominatedVertex
from hitset.search.node import Node
from hitset.search.steps import STEPS
from hitset.structures.instance import Instance

#: By name: the kind, what is patched, and a function of the original and its arguments.
PATCHES = {}


def patch(kind, owner, attribute="run"):
    if isinstance(owner, str):
        owner = next(step for step in STEPS if step.name == owner)

    def register(function):
        PATCHES["own_" + function.__name__] = kind, owner, attribute, function

    return register


@contextmanager
def injected(name):
    _, owner, attribute, function = PATCHES[name]
    original = getattr(owner, attribute)
    setattr(owner, attribute, lambda *arguments: function(original, *arguments))
    try:
        yield
    finally:
        setattr(owner, attribute, original)


def under_budget(run, node, change):
    node.budget += change
    try:
        return run(node)
    finally:
        node.budget -= change


@patch("bounds", "packing_bound")
def packing_plus_one(run, node):
    """The packing counts one edge too many once it has four."""
    packing = run(node)
    return replace(packing, value=packing.value + (packing.value >= 4))


@patch("bounds", "sum_over_packing_bound")
def sum_over_packing_overshoots(run, node):
    """One vertex too many whenever the degree sum adds to the packing."""
    bound = run(node)
    return replace(bound, value=bound.value + (bound.value > node.packing().value))


@patch("bounds", "sum_over_packing_bound")
def unspent_vertices_dropped(run, node):
    """No vertex of a packed edge may help with the edges that the spent ones do not reach."""
    instance, packed = node.instance, node.packing().edges
    degree, rows = instance.degree, [instance.edge(edge) for edge in packed]
    unreached = instance.edge_count() - sum(max(degree[v] for v in row) for row in rows)
    others = sorted(degree[v] for v in set(instance.vertices()).difference(*rows))
    value = len(packed)
    while unreached > 0 and others:
        unreached, value = unreached - others.pop(), value + 1
    return replace(run(node), value=value)


@patch("bounds", "efficiency_bound")
def efficiency_in_floats(run, node):
    """The charges are added up as floats and rounded up."""
    instance, total = node.instance, 0.0
    for edge in instance.edges():
        total += 1 / max(instance.degree[v] for v in instance.edge(edge))
    return Efficiency(ceil(total))


@patch("rules", "costly_discard_efficiency")
def costly_efficiency_off_by_one(run, node):
    """The rule is given a budget that is one too low."""
    return under_budget(run, node, -1)


@patch("rules", "costly_discard_packing")
def costly_packing_off_by_one(run, node):
    """The rule is given a budget that is one too low."""
    return under_budget(run, node, -1) if node.budget > node.packing().value + 1 else run(node)


@patch("rules", "costly_discard_repack")
def costly_repack_off_by_one(run, node):
    """The rule is given a budget that is one too low."""
    return under_budget(run, node, -1)


@patch("rules", "vertex_domination")
def vertex_domination_reversed(run, node):
    """The dominating vertex is discarded."""
    return [DominatedVertex(found.by, found.vertex) for found in run(node)[:1]]


@patch("rules", "edge_domination")
def edge_domination_reversed(run, node):
    """The smaller edge is deleted."""
    return [DominatedEdge(found.by, found.edge) for found in run(node)[:1]]


@patch("hashing", "edge_domination")
def edges_equal_by_xor(run, node):
    """Edges with the same width, ends and exclusive or count as equal."""
    first = {}
    for edge in node.instance.edges():
        members, key = node.instance.edge(edge), 0
        for v in members:
            key ^= v
        other = first.setdefault((len(members), members[0], members[-1], key), edge)
        if other != edge:
            return [DominatedEdge(edge, other)]
    return run(node)


@patch("caching", Node, "instance_changed")
def stale_packing(changed, node):
    """The packing is kept after a rule has changed the instance."""


@patch("undo", Instance, "roll_back")
def undo_misses_an_edge(roll_back, instance, checkpoint):
    """After a long roll-back, the last edge is missing."""
    before = instance.edge_count()
    roll_back(instance, checkpoint)
    if instance.edge_count() > before + 16:
        instance.delete_edge(instance.edges()[-1])


@patch("widths", "max_degree_bound")
def degree_in_4_bits(run, node):
    """The bound reads degrees from four bits."""
    instance = node.instance
    highest = max(instance.degree[v] % 16 for v in instance.vertices())
    return replace(run(node), value=ceil(instance.edge_count() / max(highest, 1)))


@patch("limits", "packing_bound")
def gives_up_after_500_bounds(run, node):
    """Every node is pruned once the bound has run so often."""
    node.instance.bounds_run = getattr(node.instance, "bounds_run", 0) + 1
    return Packing(node.budget, []) if node.instance.bounds_run > 500 else run(node)
