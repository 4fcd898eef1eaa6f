"""Explains why a rule's reductions are valid, on the instance in which it found them."""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil

from hitset.bounds.reasons import EmptyEdge
from hitset.explain.account import DISCARD, PICK, REASON, Account
from hitset.explain.bounds import edges_left, explain_bound, weigh
from hitset.explain.extensions import explain_lemma, explain_swap
from hitset.explain.words import (
    MOST_LISTED,
    Names,
    counted,
    decimal,
    edge_numbers,
    listed,
    step_name,
)
from hitset.extensions.inequalities import ProvedInequality
from hitset.extensions.reasons import Discard, Weighting
from hitset.extensions.swap import Swap
from hitset.rules.reductions import DominatedEdge, DominatedVertex, Pick, Reduction
from hitset.structures.instance import Instance

#: One pass may make many picks that each need a picture. At most this many of them get a step
#: of their own.
MOST_APART = 3


def explain_reductions(
    step: str, found: Sequence[Reduction], instance: Instance, budget: int, names: Names
) -> list[Account]:
    """One account for the pass, or several if each vertex has a bound of its own.

    >>> found = [DominatedVertex(vertex=0, by=1)]
    >>> [account] = explain_reductions("x", found, Instance([[0, 1], [1]]), 2, Names("ab"))
    >>> account.lines[0]
    'Vertex a is in edge 1. Vertex b is there too, and can take its place.'
    """
    apart: list[Pick | Discard] = []
    together: list[Reduction] = []
    for reduction in found:
        if isinstance(reduction, (Pick, Discard)) and len(apart) < MOST_APART:
            if not isinstance(reduction.otherwise, (EmptyEdge, Weighting)):
                apart.append(reduction)
                continue
        together.append(reduction)
    accounts = [_costly(reduction, instance, budget, names) for reduction in apart]
    if together:
        accounts.append(_together(together, instance, budget, names))
    rule = step_name(step)
    for position, account in enumerate(accounts):
        deeds = _deeds(account, names) or f"{len(found)} found"  # lemmas change nothing
        account.title = f"{rule[0].upper()}{rule[1:]}: {deeds}"
        if position:
            account.lines.insert(0, "The same pass found this too, before anything was changed.")
    return accounts


def _costly(choice: Pick | Discard, instance: Instance, budget: int, names: Names) -> Account:
    vertex, left = choice.vertex, edges_left(instance)
    if isinstance(choice, Pick):
        left = {edge: members - {vertex} for edge, members in left.items()}
        other, role, cost = "discarded", PICK, "That"
    else:
        left = {edge: members for edge, members in left.items() if vertex not in members}
        other, role, cost = "picked", DISCARD, "With the vertex itself, that"
    account = explain_bound("", choice.otherwise, left, names)
    account.lines.insert(0, f"Suppose that vertex {names.vertex(vertex)} were {other}.")
    account.lines.append(
        f"{cost} reaches the budget of {budget}, so {role} {names.vertex(vertex)}."
    )
    account.mark_vertex(vertex, role, role)
    return account


def _together(found: list[Reduction], instance: Instance, budget: int, names: Names) -> Account:
    """A line for each reduction."""
    account, weighting = Account(), getattr(found[0], "otherwise", None)
    if isinstance(weighting, Weighting):  # one pass has one set of weights
        account, total, load = weigh(weighting, edges_left(instance), names)
    for position, reduction in enumerate(found):
        if isinstance(reduction, DominatedEdge):
            line = _dominated_edge(reduction, account, instance, names)
        elif isinstance(reduction, DominatedVertex):
            line = _dominated_vertex(reduction, account, instance, names)
        elif isinstance(reduction, Swap):
            line = explain_swap(reduction, account, instance, names)
        elif isinstance(reduction, ProvedInequality):
            line = explain_lemma(reduction, account, names)
        elif isinstance(reduction, (Pick, Discard)):
            vertex, bound = reduction.vertex, reduction.otherwise
            name, picks = names.vertex(vertex), isinstance(reduction, Pick)
            role, other = (PICK, "discarding") if picks else (DISCARD, "picking")
            account.mark_vertex(vertex, role, role)
            if isinstance(bound, EmptyEdge):
                account.edge_roles[bound.edge] = REASON
                line = f"Vertex {name} is alone in edge {bound.edge + 1}."
            elif isinstance(bound, Weighting):
                rise = abs(load[vertex] - 1)
                account.values.append(ceil(total + rise) - (not picks))
                line = (
                    f"Vertex {name} has load {decimal(load[vertex])}, so {other} it adds "
                    f"{decimal(rise)} and gives {decimal(total + rise)}: "
                    f"rounded up, that reaches the budget of {budget}."
                )
            else:
                line = (
                    f"Likewise, {other} vertex {name} gives a bound of "
                    f"{bound.value + (not picks)}, and the budget is {budget}."
                )
        else:
            raise TypeError(f"no explanation stands for {reduction!r}")
        if position < MOST_LISTED:
            account.lines.append(line)
    if len(found) > MOST_LISTED:
        account.lines.append(f"… and {len(found) - MOST_LISTED} more in the same way.")
    return account


def _dominated_edge(
    found: DominatedEdge, account: Account, instance: Instance, names: Names
) -> str:
    account.edge_roles.update({found.edge: DISCARD, found.by: REASON})
    account.edge_heading = "holds"
    account.edge_notes[found.edge] = str(found.by + 1)
    small, large = (names.edge(edge, instance.edge(edge)) for edge in (found.by, found.edge))
    return f"Whatever hits {small} also hits {large}."


def _dominated_vertex(
    found: DominatedVertex, account: Account, instance: Instance, names: Names
) -> str:
    account.mark_vertex(found.vertex, DISCARD, DISCARD)
    account.mark_vertex(found.by, REASON, "dominates")
    return (
        f"Vertex {names.vertex(found.vertex)} is in {edge_numbers(instance.edges_at(found.vertex))}"
        f". Vertex {names.vertex(found.by)} is there too, and can take its place."
    )


def _deeds(account: Account, names: Names) -> str:
    deeds = []
    for role in (PICK, DISCARD):
        vertices = sorted(v for v, its_role in account.vertex_roles.items() if its_role == role)
        if len(vertices) > 4:
            deeds.append(f"{role} {counted(len(vertices), 'vertex')}")
        elif vertices:
            deeds.append(f"{role} {listed(vertices, names.vertex)}")
    edges = sorted(edge for edge, role in account.edge_roles.items() if role == DISCARD)
    if edges:
        deeds.append(
            "delete " + (edge_numbers(edges) if len(edges) <= 4 else counted(len(edges), "edge"))
        )
    return " and ".join(deeds)
