"""Each stage of the book's solver passes the oracle."""

from collections import defaultdict
from math import ceil
from runpy import run_path

import pytest

import hitset
from docs.generate.places import INEQUALITIES, TUTORIAL
from docs.generate.tutorial import FIRST_WITH_COSTS
from docs.stages import hunt, program, verdicts
from hitset.oracle import find_failures
from tests.support import graph_rows, run_hitset


@pytest.mark.parametrize("stage", range(1, FIRST_WITH_COSTS))
def test_the_oracle_finds_no_failure(stage):
    assert hunt(find_failures, program(stage)["solve"], 1500).passed


def test_it_would_find_a_slip():
    slipped = program(2, "while target > 0", "while numbers and target >= 0")
    assert verdicts(hunt(find_failures, slipped["solve"], 1500)) == ["not_minimum"]


def test_the_solver_with_costs_passes():
    solve = program(FIRST_WITH_COSTS)["solve"]
    assert hunt(find_failures, solve, 400, costs=True).passed


@pytest.fixture
def inequalities(monkeypatch):
    monkeypatch.syspath_prepend(TUTORIAL)
    return run_path(str(INEQUALITIES))


def test_the_solver_with_inequalities_passes(inequalities):
    solve = inequalities["solve"]
    assert hunt(find_failures, solve, 300, costs=True).passed


@pytest.mark.parametrize("seed", range(8))
def test_it_is_right_where_sets_wear_down(inequalities, seed):
    edges, costs = list(map(frozenset, graph_rows(seed, 30))), [5 + v % 6 for v in range(30)]
    optimum = hitset.solve(edges, costs=dict(enumerate(costs))).cost
    assert sum(costs[v] for v in inequalities["solve"](edges, costs)) == optimum


def test_the_sets_close_the_root_of_the_graph_with_cliques(inequalities, tmp_path):
    options = "--cliques", 12, "--size", 5, "--links", 60
    run_hitset("generate", "hidden-cover", *options, tmp_path / "cliques.hgr")
    edges = dict(enumerate(hitset.read(tmp_path / "cliques.hgr").edges))
    cost, y = defaultdict(lambda: 1), dict.fromkeys(edges, 0)

    def bound(sets, y):
        return ceil(inequalities["weigh"](inequalities["rows_of"](edges, sets), cost, y)[0] / 1000)

    assert bound({}, program(7)["improve"](edges, cost, y, 49, patience=20)) == 30
    assert bound(*inequalities["tighten"](edges, cost, y, 49)) == 48
