"""Each stage of the book's solver passes the oracle."""

import os
import sys
from pathlib import Path
from runpy import run_path

import pytest

import hitset
from docs.generate.places import TUTORIAL
from docs.generate.tutorial import FIRST_WITH_COSTS
from hitset.certificates import Rejected, verify
from hitset.oracle import check_bound, find_failures


def failures(program):
    def solver(edges):
        return program["solve"](list(map(frozenset, edges)))

    report = find_failures(solver, cases=1500, seconds=600, max_vertices=14, first=True)
    assert report.failures or report.cases == 1500
    return [failure.verdict for failure in report.failures]


@pytest.mark.parametrize("stage", range(1, FIRST_WITH_COSTS))
def test_the_oracle_finds_no_failure(stage):
    assert failures(run_path(str(TUTORIAL / f"stage_{stage}.py"))) == []


def with_a_slip(stage, old, new):
    text = (TUTORIAL / f"stage_{stage}.py").read_text(encoding="utf-8")
    assert text.count(old) == 1
    program = {"__name__": "slip"}
    exec(text.replace(old, new), program)
    return program


def test_it_would_find_a_slip():
    program = with_a_slip(2, "while target > 0", "while numbers and target >= 0")
    assert failures(program) == ["not_minimum"]


def failures_with_costs(program):
    def solver(edges, costs):
        return program["solve"](list(map(frozenset, edges)), costs)

    report = find_failures(solver, costs=True, cases=400, seconds=600, max_vertices=14, first=True)
    assert report.failures or report.cases == 400
    return [failure.verdict for failure in report.failures]


def test_the_solver_with_costs_passes_and_its_exercise_fails():
    assert failures_with_costs(run_path(str(TUTORIAL / "stage_7.py"))) == []
    eager = with_a_slip(7, "reduced[v] > room", "reduced[v] > room - T")
    assert failures_with_costs(eager) in (["not_minimum"], ["wrongly_infeasible"])


def test_the_exercises_on_bounds():
    def verdicts(program, name, **claim):
        def bound(edges):
            return program[name](list(map(frozenset, edges)))

        report = check_bound(bound, cases=1000, seconds=600, first=True, **claim)
        return [failure.verdict for failure in report.failures]

    right, name = run_path(str(TUTORIAL / "stage_2.py")), "sum_over_packing_bound"
    assert verdicts(right, name, at_least="sum_degree") == []
    assert verdicts(right, name, at_least="efficiency") == ["bound_too_low"]
    unspent = with_a_slip(2, "v not in spent", "all(v not in edges[i] for i in packed)")
    assert verdicts(unspent, name) in (["bound_too_high"], ["crash"])
    floats = with_a_slip(
        2, "Fraction(1, max(degree[v] for v in edge))", "1 / max(map(degree.get, edge))"
    )
    if sys.version_info < (3, 12):  # from then on, sum makes up for its rounding
        assert verdicts(floats, "efficiency_bound") == ["bound_too_high"]


def test_the_exercise_with_a_lemma(tmp_path):
    edges, costs = [[1, 2], [2, 3], [3, 4], [3, 5], [4, 5]], dict(enumerate([6, 2, 4, 4, 4], 1))
    header = run_path(str(TUTORIAL / "stage_8.py"))["header"](edges, costs)
    steps = ["lemma 6 2 3 4 5", "weights 2 3 1 4 1 5 1", "weights 1 1 1 6 2"]
    (tmp_path / "proof").write_text("\n".join([*header, *steps, ""]))
    verify(edges, {2, 3, 4}, tmp_path / "proof", costs=costs)
    with pytest.raises(Rejected, match="line 5"):
        verify(edges, {1, 3, 4}, tmp_path / "proof", costs=costs)


@pytest.mark.skipif("HITSET_CORPUS" not in os.environ, reason="set HITSET_CORPUS")
def test_it_solves_scp41():
    instance = hitset.read(Path(os.environ["HITSET_CORPUS"], "costs/scp41.txt"))
    solution = run_path(str(TUTORIAL / "stage_7.py"))["solve"](instance.edges, instance.costs)
    assert sum(instance.costs[v] for v in solution) == 429
