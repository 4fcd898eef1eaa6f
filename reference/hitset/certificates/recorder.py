"""Write the search's events down as a certificate, one step a line.

The events already form the tree that the checker expects. When a rule picks a vertex, the
certificate branches on that vertex, and the rule's reason at once closes the side on which
it is discarded.

Two kinds of event come without a proof: a local inequality, which becomes a lemma, and a
node that the endgame has closed. For these, the recorder finds a proof by solving their
edges once more.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from gzip import GzipFile
from itertools import chain

from hitset.bounds import reasons
from hitset.certificates.checker import header
from hitset.certificates.terms import terms_of
from hitset.extensions import few_edges, local_solver
from hitset.extensions.endgame import Exhausted
from hitset.extensions.events import PartBegun
from hitset.extensions.inequalities import ProvedInequality
from hitset.extensions.reasons import Discard, Inequality, Weighting
from hitset.extensions.swap import Swap
from hitset.formats.text.output import replacing
from hitset.hypergraph import Hypergraph, numbered_edges, vertex_numbers
from hitset.problem import Problem, as_problem
from hitset.rules import reductions
from hitset.run import run
from hitset.search import events
from hitset.search.limits import Stopped
from hitset.search.result import Result
from hitset.search.settings import Settings

_LINES_HELD = 256


def run_certified(
    hypergraph: Hypergraph | Problem,
    settings: Settings,
    path: str | os.PathLike[str],
    *listeners: events.Listener | None,
) -> Result:
    """Run the search. The file at ``path`` is replaced only by a finished proof.

    A name that ends in ``.gz`` is compressed. If writing fails on the way, the search still
    ends, and the ``OSError`` that is raised then has the answer as its ``result``.
    """
    problem, result, failures = as_problem(hypergraph), None, list[OSError]()

    def keep_going(data: bytes) -> None:
        try:
            if not failures:
                write(data)
        except OSError as error:
            failures.append(error)

    try:
        with ExitStack() as files:
            write: Callable[[bytes], object]
            file = files.enter_context(replacing(path))
            write = file.write
            if os.fspath(path).lower().endswith(".gz"):
                write = files.enter_context(GzipFile("", "wb", 3, file, mtime=0)).write
            # Use the first version that has all that is needed, so that older checkers accept it.
            version = 2 if settings.swap or settings.local_inequalities else 1
            recorder = Recorder(problem, keep_going, version if problem.is_plain() else 3)
            result = run(problem, settings, recorder, *listeners)
            if result.stopped_by:
                raise Stopped(result.stopped_by)
            if result.empty_edge is not None:
                recorder(events.Pruned("", reasons.EmptyEdge(reasons.INFINITE, result.empty_edge)))
            recorder.flush()
            if failures:
                raise failures[0]
    except OSError as error:
        if result is not None:
            error.result = result  # type: ignore[attr-defined]
        raise
    except Stopped as stop:
        if result is None:
            raise
        if result.status == "optimal":  # stopped while the last lines were being written
            result = replace(result, status="feasible", stopped_by=str(stop))
    assert result is not None
    return result


class Recorder:
    """The listener that writes the certificate. It buffers only a few lines at a time."""

    def __init__(
        self,
        hypergraph: Hypergraph | Problem,
        write: Callable[[bytes], object],
        version: int = 2,
    ) -> None:
        problem = as_problem(hypergraph)
        hypergraph = problem.hypergraph
        self._write = write
        self._version = version
        self._rows = hypergraph.rows
        self._vertex = [f" {number}" for number in vertex_numbers(hypergraph)]
        self._edge = [f" {number}" for number in range(1, len(hypergraph.rows) + 1)]
        self._weights: list[int] | None = None
        self._lines = header(numbered_edges(hypergraph), version, terms_of(problem))
        free = set(problem.picked).difference(problem.required)
        if free:  # the search begins with these vertices picked, which costs nothing
            hit = [edge for edge, row in enumerate(self._rows) if not free.isdisjoint(row)]
            self._lines.append("drop" + self._edges(hit))

    def __call__(self, event: events.Event) -> None:
        if not isinstance(event, events.StepRan):
            self._record(event)

    def flush(self) -> None:
        if self._lines:
            self._write(("\n".join(self._lines) + "\n").encode())
            self._lines = []

    def _record(self, event: events.Event) -> None:
        if isinstance(event, events.Branched):
            self._lines.append("pick" + self._vertex[event.vertex])
        elif isinstance(event, events.Pruned) and isinstance(event.bound, Exhausted):
            node = event.bound
            solver = few_edges if node.has_edges_as_bits else local_solver
            self._refute(solver.refutation(node.vertices, node.edges, node.value - 1))
        elif isinstance(event, events.Pruned):
            self._close(event.bound)
        elif isinstance(event, events.Reduced):
            self._reduce(event.reductions)
        elif isinstance(event, PartBegun):
            self._lines.append("part" + self._edges(event.edges))
        if len(self._lines) >= _LINES_HELD:
            self.flush()

    def _reduce(self, found: Sequence[reductions.Reduction]) -> None:
        dominated = []
        for reduction in found:
            if isinstance(reduction, reductions.DominatedEdge):
                dominated.append(reduction)
            elif isinstance(reduction, ProvedInequality):
                self._prove(reduction)
            else:
                self._decide(reduction)
        if dominated and self._version == 1:
            self._lines.append("drop" + self._edges([each.edge for each in dominated]))
        elif dominated:  # unlike "drop", "implied" does not weaken the lemmas
            pairs = [self._edges([each.edge, each.by]) for each in dominated]
            self._lines.append("implied" + "".join(pairs))

    def _prove(self, lemma: ProvedInequality) -> None:
        inequality, vertices = lemma.inequality, set(lemma.inequality.vertices)
        opening = f"lemma{self._name(inequality)} {inequality.demand}"
        self._lines.append(opening + self._edges(lemma.edges))
        inside = {edge: vertices.intersection(self._rows[edge]) for edge in lemma.edges}
        self._refute(local_solver.refutation(inequality.vertices, inside, inequality.demand - 1))

    def _refute(self, steps: list[local_solver.ProofStep]) -> None:
        for step in steps:
            named = "".join([self._vertex[vertex] for vertex in step.vertices])
            self._lines.append(step.word + named + self._edges(step.edges))
            if len(self._lines) >= _LINES_HELD:
                self.flush()

    def _decide(self, reduction: reductions.Reduction) -> None:
        if isinstance(reduction, reductions.Pick):
            self._lines.append("discard" + self._vertex[reduction.vertex])
            self._close(reduction.otherwise)
        elif isinstance(reduction, Discard):
            self._lines.append("pick" + self._vertex[reduction.vertex])
            self._close(reduction.otherwise)
        elif isinstance(reduction, reductions.DominatedVertex):
            vertex, by = self._vertex[reduction.vertex], self._vertex[reduction.by]
            self._lines.append("dominated" + vertex + by)
        elif isinstance(reduction, Swap):
            pair = self._vertex[reduction.vertex] + self._vertex[reduction.partner]
            edges = [reduction.edge, *chain.from_iterable(reduction.witnesses)]
            self._lines.append("swap" + pair + self._edges(edges))
        else:
            raise TypeError(f"no certificate step stands for {reduction!r}")

    def _close(self, bound: reasons.LowerBound) -> None:
        if isinstance(bound, reasons.Packing):
            line = "packing" + self._edges(bound.edges)
        elif isinstance(bound, reasons.DegreeSum):
            line = f"degrees {bound.last_degree}" + self._edges(bound.packing)
        elif isinstance(bound, reasons.Efficiency):
            line = "efficiency"
        elif isinstance(bound, reasons.EmptyEdge):
            line = "empty" + self._edge[bound.edge]
        elif isinstance(bound, Weighting):
            line = "again" if bound.weights is self._weights else self._weighting(bound)
        else:
            raise TypeError(f"no certificate step stands for {bound!r}")
        self._lines.append(line)

    def _weighting(self, bound: Weighting) -> str:
        self._weights = bound.weights
        pairs = [f"{self._edge[e]} {y}" for e, y in zip(bound.edges, bound.weights) if y]
        pairs += [f"{self._name(inequality)} {y}" for inequality, y in bound.inequalities if y]
        return f"weights {bound.t}" + "".join(pairs)

    def _name(self, inequality: Inequality) -> str:
        """Lemmas are numbered after the edges."""
        return f" {len(self._edge) + inequality.number}"

    def _edges(self, edges: list[int]) -> str:
        return "".join([self._edge[edge] for edge in edges])
