"""Partial MaxSAT, in the form of the MaxSAT Evaluations since 2022 and in the one before.

Every edge is a hard clause, and every vertex has a soft clause against it, which weighs
its cost. Weights are integers, so other costs are multiplied by a common factor.
A hard clause begins with ``h``, or with the weight TOP of a header ``p wcnf N M TOP``.
Under ``p cnf N M`` all clauses are hard and have no weight.
"""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterator, Sequence

from hitset.costs import ratio
from hitset.formats.errors import FormatError, shown
from hitset.formats.options import Options
from hitset.formats.reading import EDGES, Reading, WrittenCosts
from hitset.formats.source import Source
from hitset.formats.text.labels import close_numbers
from hitset.formats.text.numbers import check_vertices, is_number, promised, word_rows
from hitset.hypergraph import Hypergraph, whole_costs

_FACTOR = r"c each weight is ([1-9][0-9]{0,99}) times a cost\n"
_NO_HITTING_SET = "the formula is no hitting set instance"


def parse(source: Source, options: Options) -> Reading:
    start, first = next(word_rows(source), (0, [""]))
    counts = [int(word) for word in first[2:] if is_number(word)] if first[0] in ("p", "P") else []
    has_weights = not counts or first[1].lower() != "cnf"
    if first[0] in ("p", "P") and not 2 <= len(counts) == len(first) - 2 <= 2 + has_weights:
        raise source.error(start, "expected the header 'p wcnf VARIABLES CLAUSES TOP'")
    clauses = _clauses(source, start if counts else 0, has_weights)
    if counts:
        clauses = promised(source, clauses, start, counts[1], "clauses")
    edges, lines, weights = [], [], dict[Hashable, int]()
    for line, (weight, literals) in clauses:
        if counts:
            check_vertices(source, line, list(map(abs, literals)), range(1, counts[0] + 1))
        if weight is None or (counts[2:] and weight >= counts[2]):
            if min(literals, default=0) < 0:
                cause = f"this hard clause has the negative literal {min(literals)}"
                raise source.error(line, f"{_NO_HITTING_SET}: {cause}")
            edges.append(literals)
            lines.append(line)
        elif len(literals) == 1 and literals[0] < 0:
            weights[-literals[0]] = weights.get(-literals[0], 0) + weight
        else:
            cause = "a soft clause must be one negative literal, whose weight is a cost"
            raise source.error(line, f"{_NO_HITTING_SET}: {cause}")
    reading = Reading(edges, None, lines, kind=EDGES)
    if weights:
        factor = re.match(_FACTOR, source.content)
        costs = {v: ratio(weight, int(factor[1]) if factor else 1) for v, weight in weights.items()}
        reading.member_costs = WrittenCosts(costs, "the soft clauses")
        reading.member_costs.default = 0
    return reading


def _clauses(
    source: Source, after: int, has_weights: bool
) -> Iterator[tuple[int, tuple[int | None, list[int]]]]:
    """Each clause's line, its weight or else None, and its literals. A 0 ends it, not a line."""
    start, weight, literals = 0, None, list[int]()
    # SATLIB's files end with a per cent sign and a 0.
    text = source.rewritten(re.sub(r"\n%\n0\s*$", "", source.content))
    for line, words in word_rows(text):
        for word in words if line > after else ():
            is_weight, start = has_weights and not start, start or line
            if not (is_number(word.removeprefix("-" * (not is_weight))) or word == "h" * is_weight):
                wanted = "h or a weight" if is_weight else "a literal"
                raise source.error(line, f"expected {wanted}, found {shown(word)}")
            if is_weight:
                weight = None if word == "h" else int(word)
            elif int(word):
                literals.append(int(word))
            else:
                yield start, (weight, literals)
                start, literals = 0, []
    if start:
        raise source.error(start, "the file ends before the 0 that closes this clause")


def names(hypergraph: Hypergraph) -> Sequence[int]:
    """Number the vertices without wide gaps, since a solver stores and prints every variable."""
    return close_numbers(hypergraph, 1)


def render(hypergraph: Hypergraph) -> Iterator[str]:
    numbers = names(hypergraph)
    words = [f" {name}" for name in numbers]
    costs, factor = whole_costs(hypergraph)
    if sum(costs) >= 2**63:
        raise FormatError("the format wcnf cannot hold costs that add up to 2**63 as integers")
    if factor > 1:
        yield f"c each weight is {factor} times a cost\n"
    if not hypergraph.rows:
        yield "p wcnf 0 0 1\n"  # since an empty file says nothing
    for row in hypergraph.rows:
        yield f"h{''.join([words[vertex] for vertex in row])} 0\n"
    for name, cost in zip(numbers, costs):
        if cost:  # older solvers take only positive weights
            yield f"{cost} -{name} 0\n"
