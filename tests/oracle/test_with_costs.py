"""Hunts with costs: their cases and truth, the usual faults, and the formats of real solvers."""

import json
from contextlib import closing
from functools import partial

import pytest
from hypothesis import given

import hitset
from hitset.definitions import costs as definitions
from hitset.oracle import assert_correct, assert_solves, find_failures
from hitset.oracle.hunt.sequence import Sequences
from hitset.oracle.judging.examine import examine
from hitset.oracle.judging.truth import find_truth
from hitset.oracle.problems import PROBLEMS
from hitset.oracle.reports.records import load_cases
from hitset.oracle.reports.vectors import vectors_text
from hitset.programs.adapters import Metis, Pace, Wcnf
from hitset.programs.adapters.base import Expectations
from hitset.programs.question import CERTIFIED, Case, reduced
from tests.support import FIXTURES, rows, seeds
from tests.zoo import priced

LIMITS = {"seconds": 600, "shrink_seconds": 600, "timeout": 600, "costs": True}
PATH = Case(3, [[1, 2], [2, 3]], costs={1: 2, 2: 9, 3: 4})


def cases(count, problem="hitting-set", **options):
    sequences = Sequences(Pace([], Expectations(problem, costs=True)), 0, **options)
    return [sequences.counted(index) for index in range(count)]


@given(rows, seeds)
def test_the_truth_agrees_with_the_definition(edges, seed):
    edges = [[v + 1 for v in edge] for edge in edges]
    costs = {v: (seed * v * v) % 7 + 1 for edge in edges for v in edge}
    case = Case(max(costs, default=0), edges, costs=costs)
    best = find_truth(case).hitting_set
    assert case.missed_edge(best) is None
    assert case.cost_of(best) == definitions.optimum(list(map(set, edges)), costs)


def test_past_exhaustive_search_the_truth_is_certified():
    ring = [[v, v % 25 + 1] for v in range(1, 26)]
    case = Case(25, ring, costs={v: 2**55 + v % 2 for v in range(1, 26)})
    best, source, is_proved = find_truth(case)
    assert (case.cost_of(best), source, is_proved) == (13 * 2**55 + 1, CERTIFIED, True)


def test_the_cases_have_what_trips_solvers_up():
    small = [case for case in cases(300) if 3 < len(case.used()) <= 14]
    optima = [find_truth(case).hitting_set for case in small]
    sizes = [len(find_truth(case._replace(costs=None)).hitting_set) for case in small]
    assert sum(len(best) > size for best, size in zip(optima, sizes)) > len(small) / 5
    sums = [case.cost_of(best) for case, best in zip(small, optima)]
    assert any(max(c.costs.values()) < 2**31 <= total for c, total in zip(small, sums))
    assert any(max(c.costs.values()) < 2**53 <= total for c, total in zip(small, sums))
    spreads = [max(case.costs.values()) / min(case.costs.values()) for case in small]
    assert 1 in spreads and any(1 < spread < 1 + 1e-8 for spread in spreads) and max(spreads) > 1e5


@pytest.mark.parametrize("problem", PROBLEMS)
@pytest.mark.parametrize("most", [1, 7, 2**31, None])
@pytest.mark.once
def test_costs_are_positive_and_capped(problem, most):
    for case in cases(24, problem, max_cost=most, sizes=(0, 30)):
        assert list(case.costs) == list(range(1, case.vertices + 1)) and case.vertices <= 30
        assert all(1 <= cost <= (most or cost) for cost in case.costs.values())
        assert sum(case.costs.values()) < 2**63


@pytest.mark.parametrize("problem", PROBLEMS)
def test_no_false_alarm(problem):
    def solver(*arguments, costs):
        case = Case(len(costs), arguments[-1], problem=problem)
        return hitset.solve(reduced(case).edges, costs=costs)

    assert_correct(solver, problem=problem, costs=True, cases=100)


@pytest.mark.parametrize("fault", [None, *priced.FAULTS])
@pytest.mark.once
def test_each_usual_fault_is_caught_and_shrunk(fault):
    solver = partial(priced.solve, fault=fault)
    report = find_failures(
        solver, cases=2000 if fault else 200, first=True, max_vertices=16, **LIMITS
    )
    assert [failure.verdict for failure in report.failures] == ["not_minimum"] * bool(fault)
    for failure in report.failures:
        needs_large_costs = any(word in fault for word in ("32", "doubles", "floats", "tolerance"))
        assert failure.vertices <= 12
        assert needs_large_costs or max(failure._case.all_costs().values()) < 20


def test_a_second_argument_is_the_costs_if_it_is_called_so():
    seen = []
    options = {"problem": "vertex-cover", "cases": 1, **LIMITS}
    find_failures(lambda edges, costs: seen.append(type(edges)) or costs, **options)
    find_failures(lambda n, edges, costs: seen.append(type(n)) or costs, **options)
    assert (seen[0], seen[-1]) == (list, int)
    with pytest.raises(ValueError, match="must take the keyword 'costs'"):
        find_failures(lambda n, edges: [], **options)


def test_one_instance():
    assert_solves(priced.solve, [["a", "b"], ["b", "c"]], costs={"a": 0.5, "b": 2, "c": 1})
    with pytest.raises(AssertionError, match="the hitting set is not cheapest: 6 would do"):
        assert_solves(lambda edges, costs: [2], PATH.edges, costs=PATH.costs)


@pytest.mark.parametrize("problem", ["hitting-set", "dominating-set"])
@pytest.mark.parametrize("adapter", [Pace, Wcnf])
def test_what_is_sent_reads_back_with_its_costs(tmp_path, adapter, problem):
    case = PATH._replace(problem=problem, comments=True)
    (tmp_path / "in").write_text(adapter([], Expectations(problem, costs=True)).render(case))
    hypergraph = hitset.read(tmp_path / "in")
    assert (hypergraph.edges, hypergraph.costs) == (
        tuple(map(set, reduced(case).edges)),
        case.costs,
    )


@pytest.mark.parametrize(
    ("adapter", "printed", "verdict"),
    [
        (Pace, "s vc 3 2/1/3", None),
        (Pace, "s vc 3 6/1/3", None),
        (Pace, "s vc 3 5/1/3", "wrong_size"),
        (Pace, "s vc 3 1/2", "not_minimum"),
        (Wcnf, "c hello/o 9/o 6/s OPTIMUM FOUND/v 1 -2/v 3 0", None),
        (Wcnf, "s OPTIMUM FOUND/v 101", None),
        (Wcnf, "o 5/s OPTIMUM FOUND/v 101", "wrong_size"),
        (Wcnf, "s OPTIMUM FOUND/v -1 2 -3", "not_minimum"),
        (Wcnf, "s UNSATISFIABLE", "wrongly_infeasible"),
        (Wcnf, "v 101", "unreadable"),
        (Metis, "0/1/0", None),
        (Metis, "1/0/1", "not_minimum"),
        (Metis, "1/1/0", "edge_not_hit"),
        (Metis, "0/1", "unreadable"),
    ],
)
def test_answers(adapter, printed, verdict):
    script = 'echo "$0" | tr / "\\n"' + "; exit 30" * (adapter is Wcnf)
    with closing(
        adapter(["sh", "-c", script, printed], Expectations("vertex-cover", costs=True))
    ) as solver:
        finding = examine(solver, PATH._replace(problem="vertex-cover"), 60)
    assert (finding.fault and finding.fault.verdict, finding.is_declined) == (verdict, False)


def test_the_file_of_metis():
    assert Metis([], Expectations("vertex-cover")).render(PATH) == "3 2 10\n2 2\n9 1 3\n4 2\n"


@pytest.mark.once
def test_vectors(tmp_path):
    (tmp_path / "vectors").write_text(vectors_text(costs=True))
    for path in (tmp_path / "vectors", FIXTURES / "vectors-3.json"):
        stored = json.loads(path.read_text())
        assert stored["version"] == 3 and len(stored["vectors"]) > 10
        for case, vector in zip(load_cases(path), stored["vectors"]):
            assert hitset.solve(case.edges, costs=case.costs).cost == vector["optimum"]
