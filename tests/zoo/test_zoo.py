"""Every fault is real, the hunt finds a seeded share of them, and certificates expose ours."""

import json
import sys
from functools import cache

import pytest

import hitset
from hitset.certificates import Rejected, verify
from hitset.oracle import assert_correct
from hitset.oracle.cases import make_case, mixed_case
from hitset.oracle.hunt import Hunt
from hitset.oracle.judging.examine import examine
from hitset.programs.adapters import Pace
from hitset.programs.question import Case, Truth
from tests.zoo import backtracker, peers, solvers
from tests.zoo.inside import PATCHES, injected
from tests.zoo.store import INPUTS, ZooSolver

FAULTS = solvers.faults()
STORED = json.loads(INPUTS.read_text())


def stored_case(name):
    text = STORED[name]["input"]
    header = next(line for line in text.splitlines() if line.startswith("p"))
    best = Truth(list(map(int, STORED[name]["hitting_set"].split())), "the zoo", proved=False)
    return Case(int(header.split()[2]), backtracker.parse(text), best, comments=text[0] == "c")


def test_the_zoo_has_every_kind_of_fault():
    kinds = "bounds rules undo caching components hashing widths limits parsing"
    assert set(FAULTS.values()) == set(kinds.split())
    assert set(STORED) == set(FAULTS)
    assert len(FAULTS) >= 30


@pytest.mark.parametrize("name", FAULTS)
def test_the_stored_input_exposes_the_fault(name):
    """If a change to hitset's ties moves one of its own: remove it, and run tests.zoo.store."""
    fault = examine(ZooSolver(name), stored_case(name), 600).fault
    assert (fault and fault.verdict) == STORED[name]["verdict"]


@pytest.mark.parametrize("name", ["reducer", "backtracker"])
def test_the_small_solvers_are_right_without_a_fault(name):
    solver = ZooSolver(name)
    cases = [stored_case(fault) for fault in FAULTS] + [mixed_case(1, i) for i in range(100)]
    for case in cases:
        if len(case.used()) <= 20 and solver.can_express(case):
            assert examine(solver, case, 600).fault is None


@cache
def quick_cases():
    cases = (mixed_case(0, index) for index in range(240))
    return [case for case in cases if case.truth and case.truth.proved and is_quick(case)]


def is_quick(case):
    return len(case.used()) <= 30 or (len(case.truth.hitting_set) < 6 and len(case.edges) < 30)


@pytest.mark.parametrize(
    "name",
    [
        "packing_plus_one_deep",
        "efficiency_in_floats",
        "twins_both_discarded",
        "unfold_in_order",
        "cache_by_vertices",
        "components_by_first_two",
        "edges_equal_by_sum",
        "free_count_not_restored",
        "vertex_mask_32",
        "assumes_sorted_edges",
        "own_costly_repack_off_by_one",
        "own_stale_packing",
    ],
)
def test_the_first_cases_of_a_hunt_catch(name):
    solver = ZooSolver(name)
    assert any(examine(solver, case, 600).fault for case in quick_cases())


def test_a_hunt_over_real_processes():
    hunt = Hunt(Pace([sys.executable, solvers.__file__, "equal_edges_both_deleted"]), timeout=600)
    hunt.search(600, cases=20, first=True)
    assert [failure.verdict for failure in hunt.report().failures] == ["edge_not_hit"]


@pytest.mark.parametrize("name", PATCHES)
def test_no_wrong_answer_comes_with_an_accepted_certificate(name, tmp_path):
    traps = [make_case("greedy_fails", 0, turn) for turn in range(8)]
    wrong = 0
    for case in [stored_case(name), *traps]:
        with injected(name):
            chosen = hitset.solve(case.edges, certificate=tmp_path / "proof").hitting_set
        if case.missed_edge(chosen) is not None or len(chosen) > len(case.truth.hitting_set):
            wrong += 1
            with pytest.raises(Rejected):
                verify(case.edges, chosen, tmp_path / "proof")
    assert wrong


@pytest.mark.parametrize(("peer", "module"), [(peers.highs, "highspy"), (peers.hitman, "pysat")])
def test_no_false_alarm_on_a_peer(peer, module):
    pytest.importorskip(module)
    assert_correct(peer, cases=200)


@pytest.mark.parametrize("seed", range(5))
def test_the_first_large_optimum_overflows_a_byte(seed):
    case = make_case("large_optimum", seed, 0)
    assert examine(ZooSolver("size_in_7_bits"), case, 600).fault.verdict == "wrong_size"
