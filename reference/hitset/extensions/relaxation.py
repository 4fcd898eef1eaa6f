"""Floats in search of good weights for the Lagrangian bound.

The linear relaxation lets a vertex be picked in part: minimise sum(x), with x adding
up to at least 1 on each edge, and to at least its demand on each local inequality.
Both are *constraints* here. The dual variables are their weights y.

We use the method of multipliers, with one sweep over the constraints between two moves
of x. Each vertex has a *wish*: its x, raised if its load is above 1 and lowered if it is
below. A sweep changes one weight at a time so that the wishes, cut off at 0 and 1, come
nearer to the constraint's demand. Then x becomes the wishes. A round takes O(‖F‖), and
most rounds visit only the constraints that have weight.

Both vectors are kept from call to call, so a node starts where the last one ended.
Nothing here has to be right, only useful: the weights are checked in integers.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import ceil, gcd, inf
from typing import NamedTuple

from hitset.bounds.reasons import Inequality
from hitset.structures.instance import Instance

_STRIDE = 3.0  # how far a wish moves for each unit of load
_MARGIN = 1 / 128  # more than rounding to integers can lose
_FULL_SWEEP_EVERY, _REVIEW_EVERY = 8, 16  # rounds
#: A goal is out of reach if it is more reviews away at the present pace.
_HORIZON, _HORIZON_WITH_TOLERANCE = 2, 12


class Snapshot(NamedTuple):
    """The estimates of one node, to come back to."""

    vertices: list[int]
    x: list[float]
    edges: list[int]
    y: list[float]


class Relaxation:
    """The latest estimates, by vertex and by edge. An inequality keeps its own.

    >>> triangle = Instance([[0, 1], [0, 2], [1, 2]])
    >>> relaxation = Relaxation(triangle)
    >>> relaxation.improve(triangle, budget=2, rounds=100)
    True
    >>> weights, t = relaxation.weights([0, 1, 2])
    >>> sum(weights) > t
    True
    """

    def __init__(self, instance: Instance) -> None:
        self.x = [0.0] * len(instance.degree)
        self.y = [0.0] * len(instance.size)
        #: The bound of the latest weights, before rounding.
        self.value = 0.0
        #: How many incidences have been visited.
        self.work = 0
        self._wish = [0.0] * len(instance.degree)
        self._covered = [0.0] * len(instance.size)  # the sum of x over each edge

    def improve(
        self,
        instance: Instance,
        budget: int,
        rounds: int,
        inequalities: Sequence[Inequality] = (),
        tolerance: float | None = None,
    ) -> bool:
        """Move towards the optimum. False if it is worth going on after so many rounds.

        It ends when the bound reaches the budget, or seems unable to. Given a tolerance, it
        goes on in the second case too, until the bound seems that near to the optimum.
        """
        goal = budget - 1 + _MARGIN
        horizon = _HORIZON if tolerance is None else _HORIZON_WITH_TOLERANCE
        vertices, edges = instance.vertices(), instance.edges()
        members = [instance.edge(edge) for edge in edges] + [i.vertices for i in inequalities]
        demand = [1.0] * len(edges) + [float(i.demand) for i in inequalities]
        y = [self.y[edge] for edge in edges] + [i.estimate for i in inequalities]
        everything = weighted = _scattered(len(y))
        self._make_wishes(vertices, members, y)
        best, best_y, reviewed, is_done = -inf, y, -inf, False
        for done in range(rounds):
            instance.poll()
            is_full = done % _FULL_SWEEP_EVERY == 0
            total = self._sweep(everything if is_full else weighted, members, demand, y)
            value = total - self._move_x(vertices)
            if is_full:
                weighted = [index for index in everything if y[index] > 0.0]
            if value > best:
                best, best_y, is_done = value, y[:], value > goal
            if (done + 1) % _REVIEW_EVERY == 0 and not is_done:
                gap = goal - best if tolerance is None else min(goal - best, tolerance)
                is_slow, reviewed = horizon * (best - reviewed) < gap, best
                is_done = is_slow and (tolerance is None or self._is_near(best, vertices, gap))
            if is_done:
                break
        self.value = best
        for index, edge in enumerate(edges):
            self.y[edge] = best_y[index]
        for index, inequality in enumerate(inequalities):
            inequality.estimate = best_y[len(edges) + index]
        return is_done

    def snapshot(self, instance: Instance) -> Snapshot:
        vertices, edges = instance.vertices(), instance.edges()
        return Snapshot(vertices, [self.x[v] for v in vertices], edges, [self.y[e] for e in edges])

    def restore(self, snapshot: Snapshot) -> None:
        for position, vertex in enumerate(snapshot.vertices):
            self.x[vertex] = snapshot.x[position]
        for position, edge in enumerate(snapshot.edges):
            self.y[edge] = snapshot.y[position]

    def branching_vertex(self, instance: Instance, among: Sequence[int] = ()) -> int:
        """A vertex for which both branches promise to raise the bound.

        Discarding it leaves its edges short of x. Picking it adds what its x lacks of 1.
        Both count for more if it has many edges, and small ones.
        """
        x, size = self.x, instance.size
        covered = self._covered
        for edge in instance.edges():
            covered[edge] = 0.0
            for vertex in instance.edge(edge):
                covered[edge] += x[vertex]
        best, best_score = -1, -1.0
        for vertex in among or instance.vertices():
            if x[vertex] > 0.0 or best < 0:
                reach = shortfall = 0.0
                for edge in instance.edges_at(vertex):
                    reach += 1 / size[edge]
                    shortfall += _positive(1 + x[vertex] - covered[edge]) / size[edge]
                score = shortfall * (1.5 - x[vertex]) * reach
                if score > best_score:
                    best, best_score = vertex, score
        return best

    def weights(self, edges: list[int]) -> tuple[list[int], int]:
        """The weights as integers, and the t that stands for 1."""
        t = 1024 * len(edges)  # so all the rounding together loses less than 1/256
        return [int(self.y[edge] * t) for edge in edges], t

    def _is_near(self, bound: float, vertices: list[int], tolerance: float) -> bool:
        """At the optimum, x adds up to the bound."""
        return abs(_total([self.x[vertex] for vertex in vertices]) - bound) < tolerance

    def _make_wishes(self, vertices: list[int], members: list[list[int]], y: list[float]) -> None:
        wish = self._wish
        for vertex in vertices:
            wish[vertex] = self.x[vertex] - _STRIDE
        for index in range(len(y)):
            if y[index] > 0.0:
                for vertex in members[index]:
                    wish[vertex] += _STRIDE * y[index]

    def _sweep(
        self, indices: list[int], members: list[list[int]], demand: list[float], y: list[float]
    ) -> float:
        """Adjust these weights, and return the sum of weight times demand."""
        wish, total, work = self._wish, 0.0, 0
        for index in indices:
            vertices, lack = members[index], demand[index]
            for vertex in vertices:
                lack -= _clipped(wish[vertex])
            work += len(vertices)
            weight = _positive(y[index] + lack / (_STRIDE * (len(vertices) or 1)))
            change = _STRIDE * (weight - y[index])
            if change != 0.0:
                y[index] = weight
                for vertex in vertices:
                    wish[vertex] += change
            total += weight * demand[index]
        self.work += work
        return total

    def _move_x(self, vertices: list[int]) -> float:
        """Move x to the wishes, and return the sum of the excesses."""
        x, wish, excess = self.x, self._wish, 0.0
        for vertex in vertices:
            push = wish[vertex] - x[vertex]
            excess += _positive(push)
            x[vertex] = _clipped(wish[vertex])
            wish[vertex] = x[vertex] + push
        return excess / _STRIDE


def relaxation_ceiling(instance: Instance) -> int:
    """No weights on edges prove more.

    Take 1/k of each vertex, where k is the size of its smallest edge. That covers every edge.

    >>> relaxation_ceiling(Instance([[0, 1], [0, 2], [1, 2]]))
    2
    """
    size, total = instance.size, 0.0
    for vertex in instance.vertices():
        total += 1 / min([size[edge] for edge in instance.edges_at(vertex)])
    return ceil(total - _MARGIN / 2)


def _scattered(count: int) -> list[int]:
    """The numbers below the count, in an order that keeps neighbours far apart.

    In a file, neighbouring edges tend to share vertices. A sweep in that order pushes a wave
    ahead of it, and x then swings between 0 and 1 and never settles.

    >>> _scattered(8)
    [0, 5, 2, 7, 4, 1, 6, 3]
    """
    step = int(0.618 * count)  # the golden ratio spreads the multiples most evenly
    while gcd(step, count) > 1:
        step += 1
    return [index * step % count for index in range(count)]


def _positive(value: float) -> float:
    return 0.5 * (value + abs(value))  # max(0, value) without a branch, which the JIT pays for


def _clipped(value: float) -> float:
    return 0.5 * (abs(value) - abs(value - 1.0) + 1.0)  # the nearest number from 0 to 1, likewise


def _total(values: list[float]) -> float:
    total = 0.0
    for value in values:  # the built-in sum rounds differently from Python 3.12 on
        total += value
    return total
