"""The ways to make the costs of a case smaller, the boldest first."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from hitset.programs.question import SHRINKING, Case


def _with_costs(case: Case, costs: Mapping[int, int]) -> Case:
    truth = case.truth and case.truth._replace(source=SHRINKING, proved=False)
    return case._replace(costs={v: max(1, cost) for v, cost in costs.items()}, truth=truth)


def _halves(number: int) -> Iterator[int]:
    """
    >>> list(_halves(11))
    [11, 5, 2, 1]
    """
    return (number >> shift for shift in range(number.bit_length()))


def all_cheaper(case: Case) -> Iterator[Case]:
    """Lower all costs together, and keep their order, their ratios or their differences."""
    costs = {v: cost for v, cost in (case.costs or {}).items() if cost > 1}
    if not costs:
        return
    rank = {cost: place for place, cost in enumerate(sorted({*case.all_costs().values()}), 1)}
    yield _with_costs(case, {})
    yield _with_costs(case, {v: rank[cost] for v, cost in costs.items()})
    for divisor in (1 << 16, 1000, 10, 2):
        yield _with_costs(case, {v: cost // divisor for v, cost in costs.items()})
    for step in _halves(min(costs.values()) - 1):
        yield _with_costs(case, {v: cost - step for v, cost in costs.items()})


def one_cheaper(case: Case) -> Iterator[Case]:
    """Lower one cost: to 1, to half, or to a rounder number.

    Steps of 1 would take for ever where two large costs must stay close to each other.
    """
    costs = case.costs or {}
    for v, cost in costs.items():
        rounder = (cost - cost % 10**digits for digits in range(len(str(cost)) - 1, 0, -1))
        for lower in (1, cost // 2, *rounder, *[cost - 1] * (cost < 100)):
            if 1 <= lower < cost:
                yield _with_costs(case, {**costs, v: lower})
