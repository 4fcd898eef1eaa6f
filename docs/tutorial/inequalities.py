"""Stage 7 of the tutorial's solver, with local inequalities.

A row is a set of vertices with its demand. An edge is a row with the demand 1.
"""

from collections import Counter

from stage_7 import T, discard, greedy, pick, price, read


def rows_of(edges, sets):
    return {e: (edge, 1) for e, edge in edges.items()} | sets


def weigh(rows, cost, y):
    reduced = {v: T * cost[v] for row, _ in rows.values() for v in row}
    for e, (row, _) in rows.items():
        for v in row:
            reduced[v] -= y[e]
    demanded = sum(y[e] * demand for e, (_, demand) in rows.items())
    return demanded + sum(r for r in reduced.values() if r < 0), reduced


def improve(rows, cost, y, budget, patience):
    """The best weights, and each vertex's fraction in units of 1/T."""
    best, best_total, pace, idle = y, -1, 2.0, 0
    rounds, times_taken = 0, Counter()
    while pace > 0.01:
        total, reduced = weigh(rows, cost, y)
        taken = {v for v in reduced if reduced[v] < 0}
        rounds += 1
        times_taken.update(taken)
        idle = 0 if total > best_total + abs(best_total) // 10_000 else idle + 1
        if total > best_total:
            best, best_total = y, total
        if idle == patience:
            pace, idle = pace / 2, 0
        g = {e: demand - len(row & taken) for e, (row, demand) in rows.items()}
        g = {e: g[e] if g[e] > 0 or y[e] > 0 else 0 for e in rows}
        if total > T * (budget - 1) or not any(g.values()):
            break
        step = int(pace * (T * budget - total) / sum(slope**2 for slope in g.values()))
        y = {e: max(0, y[e] + step * g[e]) for e in rows}
    return best, {v: T * times_taken[v] // rounds for v in reduced}


def fewest(edges):
    if not edges:
        return 0
    return 1 + min(fewest([e for e in edges if v not in e]) for v in min(edges, key=len))


def grow(edges, grown, x, most_vertices=6):
    best, best_score = None, T / 100
    while near := Counter(edge - grown for edge in edges if edge & grown and edge - grown):
        rank = {new: sum(x[v] for v in new) - near[new] * T // 2 for new in near}
        grown |= min(near, key=rank.get)
        if len(grown) > most_vertices:
            break
        demand = fewest([edge for edge in edges if edge <= grown])
        score = (T * demand - sum(x[v] for v in grown)) / len(grown) ** 0.5
        if score > best_score:
            best, best_score = (grown, demand), score
    return best


def tighten(edges, cost, y, budget):
    sets, before = {}, 0
    while True:
        y, x = improve(rows_of(edges, sets), cost, y, budget, patience=20)
        sets = {w: sets[w] for w in sets if y[w]}
        total, _ = weigh(rows_of(edges, sets), cost, y)
        if total > T * (budget - 1) or 10 * (total - before) < T * budget - before:
            return sets, y
        for e in edges:
            if y[e] and (found := grow(edges.values(), edges[e], x)):
                sets[found[0]] = found
        y, before = dict.fromkeys(sets, 0) | y, total


def worn_down(sets, edges, picked=None):
    left = set().union(*edges.values())
    worn = {w: (row & left, demand - (picked in row)) for w, (row, demand) in sets.items()}
    return {w: (row, demand) for w, (row, demand) in worn.items() if demand > 0}


def branching_vertex(edges, x):
    degree = Counter(v for edge in edges.values() for v in edge)
    return min(degree, key=lambda v: (-degree[v] * min(x[v], T - x[v]), v))


def search(edges, sets, cost, y, budget):
    if budget <= 0 or not all(edges.values()):
        return None
    if not edges:
        return []
    rows = rows_of(edges, sets)
    y, x = improve(rows, cost, y, budget, patience=10)
    best = None
    if price(start := greedy(edges, cost, y), cost) < budget:
        best, budget = start, price(start, cost)
    total, reduced = weigh(rows, cost, y)
    room = T * (budget - 1) - total
    if room < 0:
        return best
    hopeless = {v for v in reduced if reduced[v] > room}
    if not hopeless:
        vertex = branching_vertex(edges, x)
        left = pick(edges, vertex)
        rest = search(left, worn_down(sets, left, vertex), cost, y, budget - cost[vertex])
        if rest is not None:
            best, budget = [vertex, *rest], cost[vertex] + price(rest, cost)
        hopeless = {vertex}
    left = discard(edges, hopeless)
    better = search(left, worn_down(sets, left), cost, y, budget)
    return best if better is None else better


def solve(edges, cost):
    edges = dict(enumerate(edges, 1))
    y = dict.fromkeys(edges, 0)
    budget = price(greedy(edges, cost, y), cost) + 1
    sets, y = tighten(edges, cost, y, budget)
    return search(edges, sets, cost, y, budget)


if __name__ == "__main__":
    solution = solve(*read())
    print(len(solution), *solution, sep="\n")
