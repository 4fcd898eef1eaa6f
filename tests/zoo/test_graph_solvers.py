"""Each faulty rule of a graph solver is caught, and its input shrinks to a small graph."""

import pytest

from hitset.oracle import find_failures
from tests.zoo import graph_solvers as zoo

SOLVERS = {"vertex-cover": zoo.cover_size, "dominating-set": zoo.domination_size}
FAULTS = [("vertex-cover", fault) for fault in zoo.COVER_FAULTS]
FAULTS += [("dominating-set", fault) for fault in zoo.DOMINATION_FAULTS]


def hunt(problem, fault, **options):
    def solver(vertices, edges):
        largest = max(map(len, zoo.components(zoo.graph_of(vertices, edges))))
        return SOLVERS[problem](vertices, edges, fault) if largest <= 20 else NotImplemented

    # From 10 vertices up, no tiny cases come between the others.
    limits = {"min_vertices": 10, "seconds": 600, "timeout": 600}
    return find_failures(solver, problem=problem, size_only=True, **limits, **options)


@pytest.mark.parametrize("problem", SOLVERS)
def test_no_false_alarm(problem):
    report = hunt(problem, None, cases=30)
    assert not report.failures and report.cases == 30 > 2 * report.declined


@pytest.mark.parametrize(("problem", "fault"), FAULTS)
@pytest.mark.once
def test_caught_and_shrunk_as_a_graph(problem, fault):
    report = hunt(problem, fault, cases=1000, first=True, shrink_seconds=600)
    (failure,) = report.failures
    assert failure.verdict in ("not_minimum", "below_minimum") and failure.vertices <= 12
    edges = [frozenset(edge) for edge in failure._case.edges]
    assert set(map(len, edges)) == {2} and len(set(edges)) == len(edges)
