"""In every dialect an instance comes back whole, or else hitset says how to get it."""

import json
import os
import random
from collections import Counter
from itertools import combinations

import pytest

from tests.formats import dialects
from tests.formats.support import advice

ROUNDS = 1000 if os.environ.get("HYPOTHESIS_PROFILE") == "long" else 25
#: These are often a plain list as well, and are then read only with the option that is offered.
LEAST_SHARE = {"zero_ended": 0, "long": 0.5, "counted": 0.5, "counted_pairs": 0.5, "headed": 0.5}
CASES = [
    *(("convert", dialect) for dialect in dialects.HYPERGRAPHS),
    *(("set-cover", dialect) for dialect in dialects.SETS),
    *(("vertex-cover", dialect) for dialect in dialects.GRAPHS),
]


def random_edges(rng, is_graph):
    """Edges in which every vertex from 1 up is used, and not all of them single vertices."""
    vertices, count = range(1, rng.randint(4, 15)), rng.randint(3, 14)
    if is_graph:
        pairs = list(combinations(vertices, 2))
        edges = rng.sample(pairs, min(count, len(pairs)))
    else:
        sizes = [3, *(rng.randint(1, min(5, len(vertices))) for _ in range(count - 1))]
        edges = [rng.sample(vertices, size) for size in rng.sample(sizes, count)]
    number = {v: n for n, v in enumerate(sorted(set().union(*edges)), 1)}
    arrange = rng.choice([sorted, list])
    return [arrange(number[v] for v in edge) for edge in edges]


def shape(edges):
    """What stays of an instance when its vertices are renamed and its edges reordered."""
    edges = [set(edge) for edge in edges]
    degrees = Counter(v for edge in edges for v in edge)
    return sorted(
        (sorted(degrees[v] for v in edge), sorted(len(edge & other) for other in edges))
        for edge in edges
    )


def outcome(command, words, text, wanted, steps=2):
    """0 if the text is read rightly, else how many pieces of advice that takes, or None."""
    done = command(*words, stdin=text)
    if done.code == 0 and shape(json.loads(done.out)) == wanted:
        return 0
    for options in advice(done.err) if steps else ():
        more = outcome(command, [*words, *options], text, wanted, steps - 1)
        if more is not None:
            return more + 1
    return None


@pytest.mark.parametrize(("name", "dialect"), CASES, ids=lambda v: getattr(v, "__name__", v))
@pytest.mark.once
def test_read_rightly_or_told_how(command, name, dialect):
    words = [name, "-", "-" if name == "convert" else "--instance=-", "--to=json"]
    outcomes = []
    for seed in range(ROUNDS):
        rng = random.Random(f"{name} {dialect.__name__} {seed}")
        edges = random_edges(rng, name == "vertex-cover")
        text = dialect(edges, rng)
        wanted = shape(dialects.columns_of(edges) if name == "set-cover" else edges)
        outcomes.append(outcome(command, words, text, wanted))
        assert outcomes[-1] is not None, f"seed {seed}:\n{text}\n{command(*words, stdin=text).err}"
    assert outcomes.count(0) >= LEAST_SHARE.get(dialect.__name__, 0.8) * ROUNDS
