"""Each stage of the book's solver passes the oracle."""

import pytest

from docs.generate.tutorial import FIRST_WITH_COSTS
from docs.stages import hunt, program, verdicts
from hitset.oracle import find_failures


@pytest.mark.parametrize("stage", range(1, FIRST_WITH_COSTS))
def test_the_oracle_finds_no_failure(stage):
    assert hunt(find_failures, program(stage)["solve"], 1500).passed


def test_it_would_find_a_slip():
    slipped = program(2, "while target > 0", "while numbers and target >= 0")
    assert verdicts(hunt(find_failures, slipped["solve"], 1500)) == ["not_minimum"]


def test_the_solver_with_costs_passes():
    solve = program(FIRST_WITH_COSTS)["solve"]
    assert hunt(find_failures, lambda edges, costs: solve(edges, costs), 400, costs=True).passed
