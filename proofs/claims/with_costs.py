"""What carries over to costs, and what does not. The paper has no costs.

- Each of the five bounds has a form with costs, which is the paper's if every cost is 1. A
  hitting set is one of the sets over which sum-degree and sum-over-packing take the least
  cost. The other three put weights on the edges under which no vertex carries more than its
  cost, so they are at most the relaxation.
- Three of the four dominances of Lemma 2.1 carry over, by the same arguments. Sum-degree <=
  efficiency does not. It rested on rounding up to a whole vertex, and a cost is rounded up only
  to a whole unit. For the same reason sum-degree can now exceed the relaxation.
- The unit edge rule, edge domination and costly discard never compare two vertices, so they
  carry over. Vertex domination and the swap rule put one vertex in the place of another. They
  hold only if the new one costs no more.
- Greedy keeps its ratio if it takes the least cost for each new edge (Chvátal, 1979).
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from fractions import Fraction
from functools import partial
from itertools import permutations

from hitset import definitions as d
from hitset.definitions import costs as c
from proofs.case import BOUNDS, AnalysedCase, spoken
from proofs.cases import witnesses
from proofs.cases.by_size import up_to_size
from proofs.cases.with_costs import CostedCase, evidence, smallest_first
from proofs.claim import Particular, Refuted, at_most, equal
from proofs.properties import PROPERTIES_WITH_COSTS, first_with_costs

Check = Callable[[CostedCase], object]
Rule = Callable[[d.Edges, c.Costs, Hashable, Hashable], bool]

#: Each pair is (lower, higher).
DOMINANCES = (
    ("max_degree", "sum_degree"),
    ("max_degree", "efficiency"),
    ("sum_degree", "sum_over_packing"),
    ("packing", "sum_over_packing"),
    ("efficiency", "relaxation"),
    ("packing", "relaxation"),
)


def on_all(check: Check) -> Iterator[CostedCase]:
    for case in evidence():
        try:
            check(case)
        except Refuted as failure:
            raise Refuted(f"{failure}, on {case}") from None
        yield case


def _claim(name: str, statement: str, check: Check, false: Mapping[str, Check]) -> Particular:
    variants = {slip: partial(on_all, variant) for slip, variant in false.items()}
    return Particular(
        spoken(name),
        "Costs",
        spoken(statement),
        "cases with costs",
        partial(on_all, check),
        variants,
    )


def as_in_the_paper(cost: int = 1) -> Iterator[CostedCase]:
    for rows in up_to_size(7):
        case, plain = CostedCase(rows, [cost] * 7), AnalysedCase(rows)
        for name in BOUNDS:
            equal(case.bound(name), plain.bound(name), f"{spoken(name)} on {case}")
        yield case


def _sound(name: str, more: int, case: CostedCase) -> None:
    at_most(case.bound(name) + more, case.optimum, "the bound against the optimum")


def _below(lower: str, higher: str, case: CostedCase) -> None:
    at_most(case.bound(lower), case.bound(higher), "the lower against the higher bound")


def _picks(case: CostedCase, vertex: Hashable) -> None:
    after = case.costs[vertex] + case.optimum_of(d.pick(case.edges, vertex))
    equal(after, case.optimum, "the optimum after picking")


def _unit_edge(case: CostedCase, largest: int = 1) -> None:
    for vertex in d.vertices([edge for edge in case.edges if len(edge) <= largest]):
        _picks(case, vertex)


def _edge_domination(case: CostedCase, deleted: int = 1) -> None:
    for pair in permutations(range(len(case.edges)), 2):
        if d.edge_dominates(case.edges, *pair):
            rest = [edge for index, edge in enumerate(case.edges) if index != pair[deleted]]
            equal(case.optimum_of(rest), case.optimum, "the optimum after deleting")


def _vertex_domination(case: CostedCase, rule: Rule = c.vertex_dominates) -> None:
    for first, second in permutations(case.costs, 2):
        if rule(case.edges, case.costs, first, second):
            after = case.optimum_of(d.discard(case.edges, second))
            equal(after, case.optimum, "the optimum after discarding")


def _swap(case: CostedCase, rule: Rule = c.can_replace) -> None:
    for vertex, partner in permutations(case.costs, 2):
        if rule(case.edges, case.costs, vertex, partner):
            _picks(case, vertex)


def _costly_discard(case: CostedCase, room: int = 1) -> None:
    bound = partial(c.efficiency_bound, costs=case.costs)
    for vertex in case.costs:
        if d.is_costly_to_discard(case.edges, vertex, bound, int(case.optimum) + room):
            _picks(case, vertex)


def _greedy(case: CostedCase, heeds_costs: bool = True) -> None:
    edges, paid = case.edges, 0
    while degree := d.degrees(edges):
        rate = {v: Fraction(case.costs[v] if heeds_costs else 1, degree[v]) for v in degree}
        vertex = min(rate, key=rate.__getitem__)
        edges, paid = d.pick(edges, vertex), paid + case.costs[vertex]
    highest = max(d.degrees(case.edges).values(), default=0)
    ratio = sum(Fraction(1, term) for term in range(1, highest + 1))
    at_most(paid, ratio * int(case.optimum), "greedy against its ratio")


def _witnessed(name: str, dearest: int | None = None) -> Iterator[CostedCase]:
    """The stored witness is the first that the search finds."""
    rows, costs = witnesses.load_with_costs()[name]
    size = sum(map(len, rows))
    cases = smallest_first(size) if dearest is None else smallest_first(size, [dearest])
    found = first_with_costs(cases, [name]).get(name)
    equal(found, (rows, costs), name)
    yield CostedCase(rows, costs)


CLAIMS = [
    Particular(
        "costs-of-one",
        "Costs",
        "at costs of 1, the five bounds are the paper's",
        "enumeration",
        as_in_the_paper,
        {"at costs of 2": partial(as_in_the_paper, 2)},
    ),
    *(
        _claim(
            f"costs-{name}-sound",
            f"{name} <= optimum",
            partial(_sound, name, 0),
            {"one more": partial(_sound, name, 1)},
        )
        for name in (*BOUNDS, "relaxation")
    ),
    *(
        _claim(
            f"costs-{lower}-below-{higher}",
            f"{lower} <= {higher}",
            partial(_below, lower, higher),
            {"the inequality reversed": partial(_below, higher, lower)},
        )
        for lower, higher in DOMINANCES
    ),
    _claim(
        "costs-unit-edge",
        "the unit edge rule keeps the optimum",
        _unit_edge,
        {"an edge of size two": partial(_unit_edge, largest=2)},
    ),
    _claim(
        "costs-edge-domination",
        "edge domination keeps the optimum",
        _edge_domination,
        {"the smaller edge is deleted": partial(_edge_domination, deleted=0)},
    ),
    _claim(
        "costs-vertex-domination",
        "domination by a vertex no dearer keeps it",
        _vertex_domination,
        {
            "by any vertex": partial(
                _vertex_domination, rule=lambda e, _, u, v: d.vertex_dominates(e, u, v)
            )
        },
    ),
    _claim(
        "costs-swap",
        "a swap for a vertex no dearer keeps it",
        _swap,
        {"for any vertex": partial(_swap, rule=lambda e, _, v, u: d.can_replace(e, v, u))},
    ),
    _claim(
        "costs-costly-discard",
        "costly discard keeps it, if below the budget",
        _costly_discard,
        {"if at the budget": partial(_costly_discard, room=0)},
    ),
    _claim(
        "costs-greedy",
        "greedy by cost per edge keeps its ratio",
        _greedy,
        {"greedy by degree": partial(_greedy, heeds_costs=False)},
    ),
    *(
        Particular(
            f"costs-witness-{number}",
            "Costs",
            f"it can be that {name}",
            "smallest witness",
            partial(_witnessed, name),
            {"at costs of 1": partial(_witnessed, name, 1)},
        )
        for number, name in enumerate(PROPERTIES_WITH_COSTS, 1)
    ),
]
