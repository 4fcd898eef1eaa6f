"""Checks a proof that a hitting set is cheapest: checker.py INSTANCE.hgr SOLUTION CERTIFICATE

After these may come --costs FILE, --require VERTEX and --forbid VERTEX. The last two may be
repeated. Without a file of costs, each vertex costs 1.

This is the one file that a certified answer asks you to trust. It stands alone on the
standard library, computes with integers only, and never searches.

A certificate is a tree of steps, written in prefix order with one step a line. At each
point there is a *state*: the edges that are left, and the vertices that are still allowed.
Each subtree proves a *value*, which means that no hitting set of its state costs less.
The certificate is accepted if its tree is complete, and its value reaches the cost of
the solution. Costs are scaled to integers first, and required vertices are left out of both.

The file has five sections, in the order in which to audit them:

1. ``State`` holds the edges, the vertices and the lemmas, and has the weighting rule.
2. A ``Frame`` is a step that waits for a subtree. It says what to make of that value.
3. ``Proof`` has one method a step, with the argument for the step in its docstring.
4. ``STEPS`` says which numbers each step takes.
5. The functions at the end read the files.
"""

from __future__ import annotations

import gzip
import hashlib
import math
import re
import sys
import zlib
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

LATEST_VERSION = 3


class Rejected(Exception):
    """The message says what fails, and why."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


# 1. The state


class Terms(NamedTuple):
    """What is asked besides the edges. No cost is negative."""

    costs: Mapping[int, int | Fraction] | None = None
    required: Collection[int] = ()
    forbidden: Collection[int] = ()

    def cost(self, v: int) -> int | Fraction:
        require(self.costs is None or v in self.costs, f"vertex {v} has no cost")
        return 1 if self.costs is None else self.costs[v]

    def unit(self, vertices: Iterable[int]) -> Fraction:
        """The greatest number of which each of these costs is a whole multiple."""
        costs = {self.cost(v) for v in vertices}
        denominator = math.lcm(*[cost.denominator for cost in costs])
        return Fraction(math.gcd(*[int(cost * denominator) for cost in costs]) or 1, denominator)


PLAIN = Terms()


class Lemma(NamedTuple):
    """Each hitting set of the state in which this was proved has so many of these vertices."""

    vertices: set[int]
    demand: int


class Removal(NamedTuple):
    """These items were taken out of that set."""

    source: set[int]
    items: list[int]


class SavedState(NamedTuple):
    """All that it takes to return to a state."""

    left: set[int]
    costs: dict[int, int] | None
    lemmas: dict[int, Lemma]
    lemma_count: int
    removal_count: int


class State:
    """Edges count from 1 in the order of the instance, and keep their numbers.

    A lemma speaks of an earlier state. It stays of use through this invariant: any hitting
    set of the present state, together with the *credited* vertices, is a hitting set of
    the earlier one. So whatever removes an edge has to credit a vertex of that edge, unless
    the edges that are left imply it.
    """

    def __init__(self, edges: Sequence[Sequence[int]], terms: Terms = PLAIN) -> None:
        self.edges = {e: set(edge) for e, edge in enumerate(edges, 1)}
        self.edges_at: dict[int, list[int]] = {}
        for e, edge in self.edges.items():
            for v in edge:
                self.edges_at.setdefault(v, []).append(e)
        self.left = set(self.edges)
        self.allowed = set(self.edges_at)
        self.uncredited = set(self.edges_at)
        self.lemmas: dict[int, Lemma] = {}
        self.removals: list[Removal] = []
        for v in self.allowed.intersection(terms.required):
            self.pick(v)
        self.allowed.difference_update(terms.required, terms.forbidden)
        self.unit = terms.unit(self.allowed)
        #: None in the proof of a lemma, where vertices are counted.
        self.costs: dict[int, int] | None = {
            v: terms.cost(v) * self.unit.denominator // self.unit.numerator for v in self.allowed
        }

    def cost(self, v: int) -> int:
        return 1 if self.costs is None else self.costs[v]

    def measure(self) -> str:
        """What a message has to add to a value, unless that is a cost as it was given."""
        if self.costs is None:
            return " for the demand of a lemma"
        return "" if self.unit == 1 else f", in units of {self.unit}"

    def edge(self, e: int) -> list[int]:
        """The allowed vertices of an edge, or none if the edge is gone."""
        return [v for v in self.edges[e] if v in self.allowed] if e in self.left else []

    def vertices(self, edges: Iterable[int]) -> set[int]:
        return {v for e in edges for v in self.edge(e)}

    def left_at(self, v: int) -> list[int]:
        return [e for e in self.edges_at[v] if e in self.left]

    def key(self) -> tuple[int, ...]:
        """Equal for two states only if they have the same edges over the same vertices."""
        return (*sorted(self.left), 0, *sorted(self.vertices(self.left)))

    def pick(self, v: int) -> None:
        self.remove(self.left, self.edges_at[v])
        self.remove(self.uncredited, [v])

    def discard(self, v: int) -> None:
        self.remove(self.allowed, [v])

    def set_aside(self, edges: Iterable[int]) -> None:
        """Remove edges that nothing hits yet. Any of their vertices may be the one that will."""
        edges = self.left.intersection(edges)
        if self.lemmas:
            require(all(map(self.edge, edges)), "an empty edge is set aside under a lemma")
            self.remove(self.uncredited, self.vertices(edges))
        self.remove(self.left, edges)

    def remove(self, source: set[int], items: Iterable[int]) -> None:
        removal = Removal(source, [item for item in items if item in source])
        source.difference_update(removal.items)
        self.removals.append(removal)

    def checkpoint(self) -> SavedState:
        return SavedState(self.left, self.costs, self.lemmas, len(self.lemmas), len(self.removals))

    def roll_back(self, checkpoint: SavedState) -> None:
        """Undo the removals since the checkpoint, and forget the lemmas proved since."""
        while len(self.removals) > checkpoint.removal_count:
            removal = self.removals.pop()
            removal.source.update(removal.items)
        self.left, self.costs, self.lemmas = checkpoint.left, checkpoint.costs, checkpoint.lemmas
        while len(self.lemmas) > checkpoint.lemma_count:
            self.lemmas.popitem()

    def constraint(self, name: int) -> tuple[list[int], int]:
        """Vertices of which each minimal hitting set has at least so many, by edge or lemma.

        An edge that is left demands one of its vertices. Of a lemma's demand, the credited
        vertices meet at most their number. The rest falls to the hitting set, which has only
        allowed vertices and, being minimal, only vertices that are in an edge.
        """
        if name in self.left:
            return self.edge(name), 1
        if name in self.lemmas:
            lemma = self.lemmas[name]
            demand = lemma.demand - len(lemma.vertices - self.uncredited)
            if demand > 0:
                candidates = lemma.vertices & self.uncredited & self.allowed
                return [v for v in candidates if not self.left.isdisjoint(self.edges_at[v])], demand
        return [], 0

    def weigh(self, weights: dict[int, int]) -> tuple[int, Counter[int]]:
        """The sum of weight times demand, and each vertex's *load*: the weights upon it."""
        total, load = 0, Counter[int]()
        for name, weight in weights.items():
            vertices, demand = self.constraint(name)
            total += weight * demand
            for v in vertices:
                load[v] += weight
        return total, load

    def weighted_bound(self, weights: dict[int, int], t: int) -> int:
        """The weighting rule, which is behind every bound. It holds for all weights from 0 up.

        A minimal hitting set H meets each demand, so its loads add up to at least the total.
        Each of its vertices has a load of at most t times its cost, plus its *excess* over that.
        Hence t·cost(H) + all excesses >= total.
        """
        require(t > 0, "t must be positive")
        total, load = self.weigh(weights)
        excess = sum(max(0, value - t * self.cost(v)) for v, value in load.items())
        return max(0, (total - excess + t - 1) // t)  # rounded up


# 2. The steps that wait for a subtree


@dataclass
class Frame:
    """The state in which a step was taken, and the value that the step has to reach."""

    checkpoint: SavedState
    need: int

    def resume(self, proof: Proof, value: int) -> int | None:
        """Take the subtree's value, back in the step's state.

        Returns the value of the step, or None if another subtree is to follow.
        """
        return value


@dataclass
class FirstBranch(Frame):
    vertex: int
    is_picked: bool

    def resume(self, proof: Proof, value: int) -> None:
        cost = proof.state.cost(self.vertex)
        first, paid = (cost + value, 0) if self.is_picked else (value, cost)
        proof.open.append(SecondBranch(self.checkpoint, self.need, first, paid))
        proof.decide(self.vertex, not self.is_picked)


@dataclass
class SecondBranch(Frame):
    first: int
    paid: int

    def resume(self, proof: Proof, value: int) -> int:
        return min(self.first, self.paid + value)


@dataclass
class FirstPart(Frame):
    edges: Sequence[int]

    def resume(self, proof: Proof, value: int) -> None:
        proof.open.append(Plus(self.checkpoint, self.need, value))
        proof.state.set_aside(self.edges)
        proof.need -= value


@dataclass
class Plus(Frame):
    """So much is paid besides what the subtree needs."""

    paid: int

    def resume(self, proof: Proof, value: int) -> int:
        return self.paid + value


@dataclass
class Remembering(Frame):
    def resume(self, proof: Proof, value: int) -> int:
        proof.known[proof.state.key()] = value
        return value


@dataclass
class Proving(Frame):
    """The subtree is the proof of a lemma. It has reached the demand, which was its need."""

    name: int
    lemma: Lemma

    def resume(self, proof: Proof, value: int) -> None:
        proof.state.lemmas[self.name] = self.lemma


# 3. The steps


class Proof:
    """Follows the steps. In their docstrings, A and B are the subtrees that follow the step.

    ``need`` is the value that the present subtree must reach, and ``close`` rejects one that
    does not. Soundness rests on that in two places: the whole tree needs ``size``, which
    is what the solution costs besides its required vertices, and the proof of a lemma needs
    its demand. Elsewhere it serves to name the first weak line.
    """

    def __init__(
        self,
        edges: Sequence[Sequence[int]],
        size: int | Fraction,
        version: int = LATEST_VERSION,
        terms: Terms = PLAIN,
    ) -> None:
        self.state = state = State(edges, terms)
        self.version = version
        self.need = math.ceil(Fraction(size, state.unit))
        self.open = [Frame(state.checkpoint(), self.need)]
        self.known: dict[tuple[int, ...], int] = {}
        self.latest_weights: tuple[dict[int, int], int] = ({}, 1)
        # Where there is no hitting set, every value is true. This one is large enough both
        # as a cost and as a count.
        self.infinite = max(sum(map(state.cost, state.allowed)), len(state.allowed)) + self.need

    def step(self, word: str, args: Sequence[int]) -> None:
        """Take one line of the certificate."""
        require(self.open, "the proof is already complete")
        value = self.bound(word, args)
        if value is not None:
            self.close(value)

    def bound(self, word: str, args: Sequence[int]) -> int | None:
        """Check a step's numbers and call its method. A step that ends a subtree has a value."""
        step = STEPS.get(word)
        if step is None or step.version > self.version or not step.takes(len(args)):
            raise Rejected("no such step with these numbers")
        for position, number in enumerate(args):
            self.check_argument(step.kind(position), number)
        return step.method(self, *args)

    def check_argument(self, kind: str, number: int) -> None:
        state = self.state
        if kind == VERTEX:
            require(number in state.allowed, "a vertex is unknown or discarded")
        elif kind == EDGE:
            require(number in state.edges, "an edge is unknown")
        elif kind == EDGE_OR_LEMMA:
            require(
                number in state.edges or number in state.lemmas,
                "an edge is unknown, or a lemma is not in force",
            )

    def close(self, value: int) -> None:
        """Hand a subtree's value upwards, until some step has another subtree to come."""
        result: int | None = value
        while self.open and result is not None:
            lack = f"the bound is {result}, but {self.need} is needed"
            require(result >= self.need, lack + self.state.measure())
            frame = self.open.pop()
            self.state.roll_back(frame.checkpoint)
            self.need = frame.need
            result = frame.resume(self, result)

    def decide(self, v: int, is_picked: bool) -> None:
        if is_picked:
            self.state.pick(v)
            self.need -= self.state.cost(v)
        else:
            self.state.discard(v)

    def require_costs(self) -> None:
        """A stored value is a cost, and must not pass for a count. Before version 3 it is both."""
        require(self.version < 3 or self.state.costs is not None, "a lemma cannot use the store")

    # Steps with two subtrees

    def pick(self, v: int) -> None:
        """min(cost(v) + A, B), where A has v picked and B has it discarded.

        A hitting set either has v or lacks it.
        """
        self.open.append(FirstBranch(self.state.checkpoint(), self.need, v, is_picked=True))
        self.decide(v, is_picked=True)

    def discard(self, v: int) -> None:
        """min(A, cost(v) + B): the same two branches in the other order."""
        self.open.append(FirstBranch(self.state.checkpoint(), self.need, v, is_picked=False))
        self.decide(v, is_picked=False)

    def part(self, *edges: int) -> None:
        """A + B, where A has only these edges and B has only the others.

        The two groups share no vertex, so each needs vertices of its own.
        """
        state = self.state
        others = state.left.difference(edges)
        require(
            state.vertices(edges).isdisjoint(state.vertices(others)),
            "the part shares a vertex with the rest",
        )
        self.open.append(FirstPart(state.checkpoint(), self.need, edges))
        state.set_aside(others)
        self.need = 0  # what A lacks, B has to make up

    def lemma(self, name: int, demand: int, *edges: int) -> None:
        """B, which may use the lemma. A has only these edges, and must reach the demand.

        What a hitting set has of the vertices of these edges is a hitting set of them.
        So it has at least A of those vertices, provided that each costs 1 in A.
        """
        state = self.state
        require(
            name not in state.edges and name not in state.lemmas,
            "an edge or a lemma already has this number",
        )
        lemma = Lemma(state.vertices(edges), demand)
        self.open.append(Proving(state.checkpoint(), self.need, name, lemma))
        # The other edges go without credit, so A cannot use the earlier lemmas.
        state.left, state.costs, state.lemmas = state.left.intersection(edges), None, {}
        self.need = demand

    # Steps with one subtree

    def drop(self, *edges: int) -> None:
        """A without these edges. Fewer edges are no harder to hit."""
        self.state.set_aside(edges)

    def implied(self, *numbers: int) -> None:
        """A without the first edge of each pair, which contains the second.

        Whatever hits the second edge hits the first. So unlike ``drop``, this credits nothing.
        """
        state = self.state
        for large, small in pairs(numbers):
            require(
                small in state.left and small != large,
                "the inner edge must be another edge that is left",
            )
            require(state.edges[large].issuperset(state.edge(small)), "the edge is not inside")
            state.remove(state.left, [large])

    def dominated(self, v: int, u: int) -> None:
        """A with v discarded. Another vertex u is in all its edges, and costs no more."""
        state = self.state
        covers = all(u in state.edges[e] for e in state.left_at(v))
        require(covers and u != v, "the second vertex does not dominate the first")
        require(state.cost(u) <= state.cost(v), "the second vertex costs more than the first")
        state.discard(v)

    def swap(self, v: int, u: int, edge: int, *numbers: int) -> None:
        """cost(v) + A with v picked. The edge has only u and v, and v costs no more than u.

        Each edge e at u that lacks v is paired with an edge inside (e − u) + v. A hitting set
        without v has u, and it hits that inner edge in e − u. So v can take the place of u.
        """
        state, inner = self.state, dict(pairs(numbers))
        require(
            edge in state.left and {u, v}.issuperset(state.edge(edge)),
            "the edge is not left, or has a third vertex",
        )
        for e in state.left_at(u):
            if v not in state.edges[e]:
                require(inner.get(e) in state.left, f"edge {e} has no inner edge")
                swapped = state.edges[e] - {u} | {v}
                require(swapped.issuperset(state.edge(inner[e])), "the edge is not inside")
        require(state.cost(v) <= state.cost(u), "the first vertex costs more than the second")
        self.open.append(Plus(state.checkpoint(), self.need, state.cost(v)))
        self.decide(v, is_picked=True)

    def remember(self) -> None:
        """A, which is then stored under the present state."""
        self.require_costs()
        self.open.append(Remembering(self.state.checkpoint(), self.need))

    def forget(self) -> None:
        """A, with the store emptied to free its memory."""
        self.known.clear()

    # Steps that end a subtree

    def empty(self, e: int) -> int:
        """Nothing can hit an edge whose vertices are all discarded."""
        require(e in self.state.left and not self.state.edge(e), "the edge is not empty")
        return self.infinite

    def recall(self) -> int:
        """What was proved before for the very same state. 0 is true of any state."""
        self.require_costs()
        return self.known.get(self.state.key(), 0)

    def weights(self, t: int, *numbers: int) -> int:
        """The weighting rule, with pairs of an edge or a lemma and its weight."""
        self.latest_weights = dict(pairs(numbers)), t
        return self.again()

    # The other four only choose weights. The rule holds for any, so they need no argument.

    def again(self) -> int:
        """The latest ``weights``, in the present state."""
        return self.state.weighted_bound(*self.latest_weights)

    def packing(self, *edges: int) -> int:
        """Weight 1 on these edges. If they are not disjoint, that just proves less."""
        return self.state.weighted_bound(dict.fromkeys(edges, 1), 1)

    def degrees(self, t: int, *packing: int) -> int:
        """Weight 1 outside the packing. A packed edge gets what its highest degree lacks of t."""
        state = self.state
        weights = dict.fromkeys(state.left.difference(packing), 1)
        _, degree = state.weigh(weights)
        for e in packing:
            weights[e] = max(0, t - max([degree[v] for v in state.edge(e)], default=0))
        return state.weighted_bound(weights, t)

    def efficiency(self) -> int:
        """Each edge weighs t over its highest degree, where every degree divides t."""
        state = self.state
        _, degree = state.weigh(dict.fromkeys(state.left, 1))
        t = math.lcm(*set(degree.values()))
        weights = {e: t // max([degree[v] for v in state.edge(e)], default=1) for e in state.left}
        return state.weighted_bound(weights, t)


def pairs(numbers: Sequence[int]) -> Iterable[tuple[int, int]]:
    return zip(numbers[::2], numbers[1::2])


# 4. The grammar

VERTEX, EDGE, EDGE_OR_LEMMA, NUMBER = "vertex", "edge", "edge or lemma", "number"


class Syntax(NamedTuple):
    """A step's numbers are those of ``first``, and then any number of ``repeated`` groups."""

    method: Callable[..., int | None]
    first: Sequence[str] = ()
    repeated: Sequence[str] = ()
    version: int = 1

    def takes(self, count: int) -> bool:
        more = count - len(self.first)
        return more >= 0 and more % len(self.repeated) == 0 if self.repeated else more == 0

    def kind(self, position: int) -> str:
        more = position - len(self.first)
        return self.first[position] if more < 0 else self.repeated[more % len(self.repeated)]


STEPS = {
    "pick": Syntax(Proof.pick, [VERTEX]),
    "discard": Syntax(Proof.discard, [VERTEX]),
    "part": Syntax(Proof.part, repeated=[EDGE]),
    "lemma": Syntax(Proof.lemma, [NUMBER, NUMBER], repeated=[EDGE], version=2),
    "drop": Syntax(Proof.drop, repeated=[EDGE]),
    "implied": Syntax(Proof.implied, repeated=[EDGE, EDGE], version=2),
    "dominated": Syntax(Proof.dominated, [VERTEX, VERTEX]),
    "swap": Syntax(Proof.swap, [VERTEX, VERTEX, EDGE], repeated=[EDGE, EDGE], version=2),
    "remember": Syntax(Proof.remember),
    "forget": Syntax(Proof.forget),
    "empty": Syntax(Proof.empty, [EDGE]),
    "recall": Syntax(Proof.recall),
    "weights": Syntax(Proof.weights, [NUMBER], repeated=[EDGE_OR_LEMMA, NUMBER]),
    "again": Syntax(Proof.again),
    "packing": Syntax(Proof.packing, repeated=[EDGE]),
    "degrees": Syntax(Proof.degrees, [NUMBER], repeated=[EDGE]),
    "efficiency": Syntax(Proof.efficiency),
}


# 5. The files


def number(word: str) -> int:
    """There is no sign, so no weight is negative."""
    require(
        word.isascii() and word.isdigit() and len(word) <= 100,
        "expected a number of 1 to 100 digits",
    )
    return int(word)


def header(edges: Collection[Iterable[int]], version: int = 1, terms: Terms = PLAIN) -> list[str]:
    """The two lines that open a certificate. The digest only catches a mix-up of files."""
    text = "".join(" ".join(map(str, sorted(set(edge)))) + "\n" for edge in edges)
    marks = dict.fromkeys(terms.required, " required") | dict.fromkeys(
        terms.forbidden, " forbidden"
    )
    vertices = sorted({v for edge in edges for v in edge})
    if version >= 3:
        text += "".join(f"cost {v} {terms.cost(v)}{marks.get(v, '')}\n" for v in vertices)
    else:
        is_plain = all(terms.cost(v) == 1 and v not in marks for v in vertices)
        require(is_plain, f"version {version} has no costs, and no required or forbidden vertices")
    digest = hashlib.sha256(text.encode()).hexdigest()
    return [f"hitset-certificate {version}", f"instance {digest}"]


def version_in(words: list[str]) -> int:
    for version in range(1, LATEST_VERSION + 1):
        if words == ["hitset-certificate", str(version)]:
            return version
    raise Rejected("expected hitset-certificate 1, 2 or 3")


def longest_line(proof: Proof) -> int:
    """A limit that no sensible step reaches, so that a damaged file cannot fill the memory."""
    state = proof.state
    return 256 * (len(state.edges) + len(state.lemmas)) + 1024


def check(
    edges: Sequence[Sequence[int]], size: int | Fraction, path: str, terms: Terms = PLAIN
) -> None:
    """Raise Rejected unless the file proves that no hitting set costs less than ``size``.

    The required vertices do not count in that.
    """
    proof, line_number, instance_line = Proof(edges, size, terms=terms), 0, ""
    with open(path, "rb") as raw:
        file = gzip.GzipFile(fileobj=raw) if raw.peek()[:1] == b"\x1f" else raw
        try:
            while line := file.readline(longest_line(proof)):
                line_number += 1
                require(line.endswith(b"\n"), "the line is cut off or too long")
                words = line.decode("ascii").split()
                if line_number == 1:
                    proof.version = version_in(words)
                    _, instance_line = header(edges, proof.version, terms)
                elif line_number == 2:
                    require(words == instance_line.split(), f"expected {instance_line}")
                elif words and words[0] != "c":
                    proof.step(words[0], [number(word) for word in words[1:]])
        except (Rejected, UnicodeError, EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise Rejected(f"certificate line {line_number}: {error}") from None
    require(not proof.open, f"the certificate ends after line {line_number} with a branch open")


def rows(path: str) -> list[list[str]]:
    """The words of each line that is neither blank nor a comment."""
    with open(path, encoding="utf-8-sig", errors="replace") as file:
        return [words for words in map(str.split, file) if words and words[0].lower() != "c"]


def read_instance(path: str) -> tuple[int, list[list[int]]]:
    """The number of vertices and the edges of a file in the PACE format."""
    first, *lines = rows(path) or [[]]
    require(
        " ".join(first[:2]).lower() == "p hs" and len(first) == 4,
        "the instance has no 'p hs' header",
    )
    vertex_count, edge_count = number(first[2]), number(first[3])
    edges = [[number(word) for word in line] for line in lines]
    require(len(edges) == edge_count, "the header gives another number of edges")
    for e, edge in enumerate(edges, 1):
        require_in_range(edge, vertex_count, f"edge {e}")
    return vertex_count, edges


def read_solution(path: str, vertex_count: int) -> set[int]:
    """The file has the size, and then the vertices."""
    numbers = [number(word) for line in rows(path) for word in line]
    size, listed = numbers[:1], numbers[1:]
    require(
        size == [len(listed)] == [len(set(listed))],
        "the solution's size is not the number of its distinct vertices",
    )
    require_in_range(listed, vertex_count, "the solution")
    return set(listed)


def require_in_range(vertices: Iterable[int], vertex_count: int, whose: str) -> None:
    for v in vertices:
        if not 1 <= v <= vertex_count:
            raise Rejected(f"{whose} has vertex {v}, but the header allows 1 to {vertex_count}")


def read_costs(path: str) -> dict[int, Fraction]:
    """Each line has a vertex and its cost, such as 3, 0.25, 1e-3 or 1/3."""
    costs = {}
    for words in rows(path):
        is_cost = re.fullmatch(r"[0-9]+(/0*[1-9][0-9]*|(\.[0-9]+)?(e[+-]?[0-9]{1,3})?)", words[-1])
        require(
            len(words) == 2 and is_cost and len(words[1]) < 1000, "expected a vertex and a cost"
        )
        require(number(words[0]) not in costs, f"vertex {words[0]} has two costs")
        costs[number(words[0])] = Fraction(words[1])
    return costs


def read_terms(words: Sequence[str]) -> Terms:
    given: dict[str, list[str]] = {"--costs": [], "--require": [], "--forbid": []}
    require(len(words) % 2 == 0 and given.keys() >= set(words[::2]), "unknown options")
    for option, value in zip(words[::2], words[1::2]):
        given[option].append(value)
    paths, required, forbidden = given.values()
    costs = read_costs(paths[-1]) if paths else None
    return Terms(costs, set(map(number, required)), set(map(number, forbidden)))


def main(instance: str, solution: str, certificate: str, *options: str) -> None:
    vertex_count, edges = read_instance(instance)
    chosen, terms = read_solution(solution, vertex_count), read_terms(options)
    require(chosen.issuperset(terms.required), "the solution lacks a required vertex")
    require(chosen.isdisjoint(terms.forbidden), "the solution has a forbidden vertex")
    for e, edge in enumerate(edges, 1):
        require(chosen.intersection(edge), f"edge {e} is not hit")
    check(edges, sum(map(terms.cost, chosen.difference(terms.required))), certificate, terms)


Checkpoint, Step = SavedState, Syntax  # former names

if __name__ == "__main__":
    try:
        require(len(sys.argv) >= 4, __doc__.splitlines()[0])
        main(*sys.argv[1:])
    except (Rejected, OSError) as error:
        sys.exit(f"rejected: {error}")
    print("accepted: the solution is a minimum hitting set")
