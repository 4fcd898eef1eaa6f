"""The words for the reductions that only the extensions find: swaps and local inequalities."""

from __future__ import annotations

from hitset.explain.account import PICK, REASON, Account
from hitset.explain.words import Names, counted, edge_numbers, listed
from hitset.extensions.inequalities import ProvedInequality
from hitset.extensions.swap import Swap
from hitset.structures.instance import Instance

_MOST_WITNESSES = 3


def explain_swap(swap: Swap, account: Account, instance: Instance, names: Names) -> str:
    """Return the line of text for a swap, and mark its reason in the picture.

    If a step makes several swaps, the picture shows only the reason for the first.

    >>> triangle, swap = Instance([[0, 1], [0, 2], [1, 2]]), Swap(0, 1, 0, [(2, 1)])
    >>> explain_swap(swap, Account(), triangle, Names("abc")).split(". ")[1]
    'Without a, a solution needs no b for edge 3 {b, c}, as it also has to hit edge 2 {a, c}.'
    """
    vertex, partner = names.vertex(swap.vertex), names.vertex(swap.partner)
    is_first = not account.vertex_roles
    if is_first:
        account.mark_vertex(swap.partner, REASON, "replaced")
        account.edge_roles[swap.edge] = PICK
        account.edge_roles.update({edge: REASON for pair in swap.witnesses for edge in pair})
    account.mark_vertex(swap.vertex, PICK, PICK)
    opening = "Vertex" if is_first else "After that, vertex"
    claim = f"{opening} {vertex} can replace {partner}, its partner in edge {swap.edge + 1}."
    if not swap.witnesses:
        return f"{claim} Every edge that is left at {partner} has {vertex} too."

    def witness(pair: tuple[int, int]) -> str:
        outer, inner = (names.edge(edge, instance.edge(edge)) for edge in pair)
        return f"{outer}, as it also has to hit {inner}"

    reasons = listed(swap.witnesses, witness, "; nor for ", _MOST_WITNESSES)
    return f"{claim} Without {vertex}, a solution needs no {partner} for {reasons}."


def explain_lemma(lemma: ProvedInequality, account: Account, names: Names) -> str:
    """Return the line of text for a local inequality, and mark it in the picture.

    If a step finds several inequalities, the picture shows only the first.

    >>> from hitset.extensions.reasons import Inequality
    >>> proved = ProvedInequality(Inequality(1, [0, 1, 2], 2), [0, 1, 2])
    >>> explain_lemma(proved, Account(), Names("abc"))
    'Inequality 1: every solution has at least 2 vertices of {a, b, c}, just to hit edges 1, 2, 3.'
    """
    inequality = lemma.inequality
    if not account.vertex_roles:
        account.edge_roles = dict.fromkeys(lemma.edges, REASON)
        for vertex in inequality.vertices:
            account.mark_vertex(vertex, REASON, f"in inequality {inequality.number}")
    return (
        f"Inequality {inequality.number}: every solution has at least "
        f"{counted(inequality.demand, 'vertex')} of {names.set(inequality.vertices)}, "
        f"just to hit {edge_numbers(sorted(lemma.edges))}."
    )
