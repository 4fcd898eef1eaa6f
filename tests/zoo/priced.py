"""A small solver with costs, and the usual faults of such. It shares nothing with hitset."""

from collections import Counter
from fractions import Fraction
from math import ceil

FAULTS = {
    "domination_ignores_costs": "a vertex gives way to a dearer one that is in all its edges",
    "leaf_picks_its_neighbour": "the other end of a pendant pair is picked, whatever it costs",
    "shares_rounded_up": "each edge's share of a cost is rounded up, and not their sum",
    "shares_in_floats": "the shares are added up as floats",
    "relative_tolerance": "a solution must be cheaper by a millionth to count",
    "sum_in_32_bits": "the cost of the picks wraps around",
    "costs_in_doubles": "the cost of the picks is kept in 53 bits",
    "stops_at_the_best_size": "no solution may have more vertices than greedy's",
    "cache_forgets_costs": "a component is known by its edges alone",
}


def solve(edges, costs, fault=None):
    chosen, cache = [], {}
    for part in components([frozenset(edge) for edge in edges]):
        vertices = sorted(set().union(*part))
        shape = frozenset(frozenset(map(vertices.index, edge)) for edge in part)
        key = shape, fault == "cache_forgets_costs" or tuple(costs[v] for v in vertices)
        if key not in cache:
            cache[key] = [vertices.index(v) for v in Search(costs, fault).best_of(part)]
        chosen += [vertices[place] for place in cache[key]]
    return chosen


def components(edges):
    parts = []
    for edge in edges:
        touched = [part for part in parts if any(edge & other for other in part)]
        parts = [part for part in parts if part not in touched]
        parts.append([edge, *(other for part in touched for other in part)])
    return parts


class Search:
    def __init__(self, costs, fault):
        self.costs, self.fault = costs, fault

    def best_of(self, edges):
        self.best, left = [], edges
        while left:
            self.best.append(self.most_efficient(left))
            left = [edge for edge in left if self.best[-1] not in edge]
        self.search(edges, [])
        return self.best

    def most_efficient(self, edges):
        degree = Counter(v for edge in edges for v in edge)
        return min(degree, key=lambda v: Fraction(self.costs[v], degree[v]))

    def cost(self, vertices):
        total = sum(self.costs[v] for v in vertices)
        if self.fault == "sum_in_32_bits":
            return (total + 2**31) % 2**32 - 2**31
        return int(float(total)) if self.fault == "costs_in_doubles" else total

    def bound(self, edges):
        degree = Counter(v for edge in edges for v in edge)
        shares = [min(Fraction(self.costs[v], degree[v]) for v in edge) for edge in edges]
        kind = {"shares_rounded_up": ceil, "shares_in_floats": float}.get(self.fault, Fraction)
        return ceil(sum(map(kind, shares)))

    def search(self, edges, picked):
        if not all(edges):
            return
        budget = self.cost(self.best)
        budget -= budget // 10**6 * (self.fault == "relative_tolerance")
        if self.cost(picked) + self.bound(edges) >= budget:
            return
        if self.fault == "stops_at_the_best_size" and len(picked) > len(self.best):
            return
        if not edges:
            self.best = picked
            return
        vertex, options = self.decided(edges) or (self.most_efficient(edges), "pick discard")
        if "pick" in options:
            self.search([edge for edge in edges if vertex not in edge], [*picked, vertex])
        if "discard" in options:
            self.search([edge - {vertex} for edge in edges], picked)

    def decided(self, edges):
        for v in sorted(set().union(*edges)):
            own = [edge for edge in edges if v in edge]
            if frozenset([v]) in own:
                return v, "pick"
            for u in frozenset.intersection(*own) - {v}:
                if self.fault == "leaf_picks_its_neighbour" and own == [{u, v}]:
                    return u, "pick"
                if self.costs[u] <= self.costs[v] or self.fault == "domination_ignores_costs":
                    return v, "discard"
        return None
