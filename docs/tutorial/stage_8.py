"""Stage 8 of the tutorial's solver: with costs and a certificate.

This file is generated from the listings in docs/algorithm/.
"""

import sys
from collections import Counter, defaultdict
from hashlib import sha256
from math import gcd

T = 1000

proof = []


def weigh(edges, cost, y):
    reduced = {v: T * cost[v] for edge in edges.values() for v in edge}
    for e, edge in edges.items():
        for v in edge:
            reduced[v] -= y[e]
    return sum(y[e] for e in edges) + sum(r for r in reduced.values() if r < 0), reduced


def improve(edges, cost, y, budget, patience):
    best, best_total, pace, idle = y, -1, 2.0, 0
    while pace > 0.01:
        total, reduced = weigh(edges, cost, y)
        idle = 0 if total > best_total + abs(best_total) // 10_000 else idle + 1
        if total > best_total:
            best, best_total = y, total
        if idle == patience:
            pace, idle = pace / 2, 0
        g = {e: 1 - sum(reduced[v] < 0 for v in edge) for e, edge in edges.items()}
        g = {e: g[e] if g[e] > 0 or y[e] > 0 else 0 for e in edges}
        if total > T * (budget - 1) or not any(g.values()):
            break
        step = int(pace * (T * budget - total) / sum(slope**2 for slope in g.values()))
        y = {e: max(0, y[e] + step * g[e]) for e in edges}
    return best


def pick(edges, vertex):
    return {e: edge for e, edge in edges.items() if vertex not in edge}


def greedy(edges, cost, y):
    picked, left = [], edges
    while left:
        _, reduced = weigh(left, cost, y)
        degree = Counter(v for edge in left.values() for v in edge)
        score = {v: r / degree[v] if r > 0 else r * degree[v] for v, r in reduced.items()}
        picked.append(min(score, key=lambda v: (score[v], v)))
        left = pick(left, picked[-1])
    for vertex in sorted(picked, key=lambda v: -cost[v]):
        others = set(picked) - {vertex}
        if all(edge & others for edge in edges.values()):
            picked.remove(vertex)
    return picked


def discard(edges, vertices):
    return {e: edge - vertices for e, edge in edges.items()}


def price(solution, cost):
    return sum(cost[v] for v in solution)


def solve(edges, cost):
    edges = dict(enumerate(edges, 1))
    y = dict.fromkeys(edges, 0)
    return search(edges, cost, y, price(greedy(edges, cost, y), cost) + 1, patience=20)


def read():
    edges, cost = [], defaultdict(lambda: 1)
    for words in map(str.split, sys.stdin):
        if words and words[0] == "n":
            cost[int(words[1])] = int(words[2])
        elif words and words[0] not in ("c", "p"):
            edges.append(frozenset(map(int, words)))
    return edges, cost


def header(edges, cost):
    lines = [" ".join(map(str, sorted(edge))) for edge in edges]
    lines += [f"cost {v} {cost[v]}" for v in sorted(set().union(*edges))]
    digest = sha256("".join(line + "\n" for line in lines).encode()).hexdigest()
    return ["hitset-certificate 3", f"instance {digest}"]


def search(edges, cost, y, budget, patience=2):
    empty = [e for e in edges if not edges[e]]
    if empty or budget <= 0 or not edges:
        proof.append(f"empty {empty[0]}" if empty else "weights 1")
        return None if empty or budget <= 0 else []
    y = improve(edges, cost, y, budget, patience)
    best = None
    if price(start := greedy(edges, cost, y), cost) < budget:
        best, budget = start, price(start, cost)
    total, reduced = weigh(edges, cost, y)
    room = T * (budget - 1) - total
    weights = f"weights {T}" + "".join(f" {e} {y[e]}" for e in edges if y[e])
    if room < 0:
        proof.append(weights)
        return best
    hopeless = {v for v in reduced if reduced[v] > room}
    for count, vertex in enumerate(hopeless):
        proof.extend([f"pick {vertex}", "again" if count else weights])
    if not hopeless:
        vertex = min(reduced, key=lambda v: (reduced[v], v))
        proof.append(f"pick {vertex}")
        rest = search(pick(edges, vertex), cost, y, budget - cost[vertex])
        if rest is not None:
            best, budget = [vertex, *rest], cost[vertex] + price(rest, cost)
        hopeless = {vertex}
    better = search(discard(edges, hopeless), cost, y, budget)
    return best if better is None else better


def main():
    edges, cost = read()
    vertices = set().union(*edges)
    unit = gcd(*(cost[v] for v in vertices))
    solution = solve(edges, {v: cost[v] // unit for v in vertices})
    with open(sys.argv[1], "w", newline="\n") as file:
        print(*header(edges, cost), *proof, sep="\n", file=file)
    print(len(solution), *solution, sep="\n")


if __name__ == "__main__":
    main()
