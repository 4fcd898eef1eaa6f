"""Each exercise of the book can be done, and comes out as it leads the reader to expect.

A test is named after its chapter and its number there.
"""

import json
import re
import sys
from itertools import permutations
from math import ceil
from pathlib import Path

import pytest

import hitset
from docs.generate.places import BOOK, DOCS, TUTORIAL
from docs.stages import hunt, program, source, verdicts
from hitset.certificates import Rejected, verify
from hitset.oracle import check_bound, check_rule, find_failures
from tests.support import run_hitset


def test_every_exercise_is_here():
    wanted = set()
    for path in BOOK.glob("*.md"):
        text, exercises = path.read_text(encoding="utf-8").split("## Exercises")
        numbers = re.findall(r"^(\d)\. ", exercises, re.MULTILINE)
        assert len(numbers) in (2, 3)
        wanted |= {(re.match(r"# (\d)", text)[1], number) for number in numbers}
    assert set(re.findall(r"\btest_(\d)_(\d)_", " ".join(globals()))) == wanted


def command_line_hunt(code, folder, *options, arguments=()):
    (folder / "solver.py").write_text(code, encoding="utf-8")
    words = "--first", "--json", "--out", folder, *options, "--", sys.executable
    return json.loads(run_hitset("test-solver", *words, folder / "solver.py", *arguments).stdout)


def test_1_1_another_solution(tmp_path):
    (tmp_path / "mine").write_text("4\nc\ne\nf\ng\n")
    done = run_hitset("verify", DOCS / "example.txt", tmp_path / "mine")
    assert done.stdout == "correct: a minimum hitting set of size 4\n"


@pytest.mark.parametrize("more", ["", "a c\n"])
def test_1_2_a_cycle(more, tmp_path):
    (tmp_path / "cycle").write_text("a b\nb c\nc d\nd e\ne a\n" + more)
    assert run_hitset("solve", tmp_path / "cycle").stdout.split()[0] == "3"


def test_2_1_no_test_for_an_empty_edge():
    careless = program(1, "    if not all(edges):\n        return None\n", "")
    [failure] = hunt(find_failures, careless["solve"], 100).failures
    assert (failure.verdict, failure.vertices, failure.edges) == ("crash", 1, 1)


def test_2_2_branching_on_an_edge():
    book = program(1)

    def search(edges):
        if not edges:
            return []
        found = []
        for vertex in sorted(min(edges, key=len)):
            if (rest := search(book["pick"](edges, vertex))) is not None:
                found.append([vertex, *rest])
            edges = book["discard"](edges, vertex)
        return min(found, key=len, default=None)

    assert hunt(find_failures, search, 200).passed


def test_3_1_how_sum_over_packing_compares():
    bound = program(2)["sum_over_packing_bound"]
    assert hunt(check_bound, bound, 1000, at_least="sum_degree").passed
    assert verdicts(hunt(check_bound, bound, 1000, at_least="efficiency")) == ["bound_too_low"]


def test_3_2_without_the_unspent_vertices():
    slipped = program(2, "v not in spent", "all(v not in edges[i] for i in packed)")
    report = hunt(check_bound, slipped["sum_over_packing_bound"], 1000, max_vertices=None)
    assert verdicts(report) == ["bound_too_high"]


def test_3_3_efficiency_in_floats():
    degrees = program(2)["degrees"]

    def bound(edges):
        degree, total = degrees(edges), 0.0
        for edge in edges:
            total += 1 / max(degree[v] for v in edge)
        return ceil(total)

    assert verdicts(hunt(check_bound, bound, 1000)) == ["bound_too_high"]


def picking(find):
    def rule(edges, budget):
        picks = find(edges, budget)
        return picks, [edge for edge in edges if edge.isdisjoint(picks)]

    return rule


def test_4_1_the_rules_hold_and_apply():
    book = program(3)
    for rule in (
        picking(lambda edges, budget: book["unit_edge"](edges)),
        picking(book["costly_discard"]),
        lambda edges, budget: ([], book["edge_domination"](edges)),
        lambda edges, budget: ([], book["vertex_domination"](edges)),
    ):
        report = hunt(check_rule, rule, 200)
        assert report.passed and report.applied > 0


def test_4_2_equal_edges():
    def rule(edges, budget):
        return [], [edge for edge in edges if sum(other <= edge for other in edges) == 1]

    assert verdicts(hunt(check_rule, rule, 1000)) == ["optimum_beaten"]


def test_4_3_an_eager_costly_discard():
    costly_discard = program(3)["costly_discard"]
    rule = picking(lambda edges, budget: costly_discard(edges, budget - 1))
    assert verdicts(hunt(check_rule, rule, 1000)) == ["optimum_lost"]


STRUCTURES = """
import json, sys

def ordered_subset_list(items, trace):
    gone = []
    for name, *arguments in trace:
        left = [item for item in items if item not in gone]
        if name == "delete":
            gone += arguments
        elif name == "undo":
            gone.pop()
        yield {"iter": left, "iterrev": left[::-1]}.get(name)

def bucket_heap(items, trace):
    keys = dict(enumerate(items, 1))
    for name, *arguments in trace:
        top = max(keys, key=keys.get, default=None) if name == "pop_max" else None
        keys.pop(top, None)
        keys.update({item: keys[item] - 1 for item in arguments if item in keys})
        yield top

def set_trie(items, trace):
    sets = []
    for name, members in trace:
        if name == "add":
            yield sets.append(set(members))
        else:
            test = set.issubset if name == "has_subset" else set.issuperset
            yield any(test(other, members) for other in sets)

parts = {part.__name__: part for part in (ordered_subset_list, bucket_heap, set_trie)}
for request in map(json.loads, sys.stdin):
    reply = {"protocol": 1, "parts": list(parts)}
    if request["part"] in parts:
        reply = {"results": list(parts[request["part"]](request["items"], request["trace"]))}
    print(json.dumps(reply), flush=True)
"""


def test_5_1_the_structures_through_the_protocol(tmp_path):
    report = command_line_hunt(STRUCTURES, tmp_path, "--adapter", "jsonl", "--cases", "150")
    assert (report["cases"], report["failures"]) == (150, [])


def test_5_2_undoing_the_earliest_deletion(tmp_path):
    code = STRUCTURES.replace("gone.pop()", "gone.pop(0)")
    report = command_line_hunt(code, tmp_path, "--adapter", "jsonl", "--cases", "150")
    [failure] = report["failures"]
    assert (failure["verdict"], failure["part"]) == ("broken_contract", "ordered_subset_list")
    trace = json.loads(Path(failure["file"]).read_text(encoding="utf-8"))["trace"]
    assert len(trace) == 4


def test_6_1_vertex_domination_first():
    edge_rule = """\
        elif len(fewer := edge_domination(edges)) < len(edges):
            edges = fewer
"""
    vertex_rule = """\
        elif (smaller := vertex_domination(edges)) != edges:
            edges = smaller
"""
    swapped = program(5, edge_rule + vertex_rule, vertex_rule + edge_rule)
    for path in TUTORIAL.glob("*.hgr"):
        ours = json.loads(run_hitset("solve", path, "--json").stdout)
        assert len(swapped["solve"](list(hitset.read(path).edges))) == ours["size"]
        assert "branches" in ours["statistics"]


def test_6_2_the_budget_of_the_first_part():
    share = "budget - packing_bound(others)"
    assert hunt(find_failures, program(6, share, "budget")["solve"], 300).passed
    less = program(6, share, f"{share} - 1")
    assert verdicts(hunt(find_failures, less["solve"], 3000, max_vertices=30)) == ["not_minimum"]


def test_7_1_the_lagrangian_bound():
    book = program(7)

    def bound(edges, costs):
        edges, y = dict(enumerate(edges)), dict.fromkeys(range(len(edges)), 0)
        budget = book["price"](book["greedy"](edges, costs, y), costs) + 1
        total, _ = book["weigh"](edges, costs, book["improve"](edges, costs, y, budget, 20))
        return total / book["T"]

    report = hunt(check_bound, bound, 100, costs=True, max_cost=1000)
    assert report.passed and 50 < report.tight < 100


def test_7_2_eager_discards():
    solve = program(7, "reduced[v] > room", "reduced[v] > room - T")["solve"]
    report = hunt(find_failures, solve, 400, costs=True)
    assert verdicts(report) == ["wrongly_infeasible"] and report.failures[0].edges <= 4


@pytest.mark.parametrize(("minds_costs", "found"), [(True, []), (False, ["optimum_lost"])])
def test_7_3_vertex_domination_with_costs(minds_costs, found):
    def rule(edges, budget, costs):
        for u, v in permutations(set().union(*edges), 2):
            if all(u in edge for edge in edges if v in edge):
                if costs[u] <= costs[v] or not minds_costs:
                    return [], [edge - {v} for edge in edges]
        return [], edges

    report = hunt(check_rule, rule, 200, costs=True)
    assert verdicts(report) == found and report.applied > 0


def verify_example(steps, solution, folder):
    edges, costs = [[1, 2], [2, 3], [3, 4], [3, 5], [4, 5]], dict(enumerate([6, 2, 4, 4, 4], 1))
    (folder / "proof").write_text("\n".join([*program(8)["header"](edges, costs), *steps, ""]))
    verify(edges, solution, folder / "proof", costs=costs)


def test_8_1_a_lowered_weight(tmp_path):
    with pytest.raises(Rejected, match="line 4"):
        steps = ["pick 3", "weights 1 1 1 5 1", "weights 1 1 1 3 2 4 2"]
        verify_example(steps, {2, 3, 4}, tmp_path)


def test_8_2_a_lemma(tmp_path):
    steps = ["lemma 6 2 3 4 5", "weights 2 3 1 4 1 5 1", "weights 1 1 1 6 2"]
    verify_example(steps, {2, 3, 4}, tmp_path)
    with pytest.raises(Rejected, match="line 5"):
        verify_example(steps, {1, 3, 4}, tmp_path)


def test_8_3_costs_that_are_not_divided(tmp_path):
    code = source(8, "cost[v] // unit", "cost[v]")
    options = "--costs", "--cases", "100", "--max-vertices", "12"
    report = command_line_hunt(code, tmp_path, *options, arguments=["{certificate}"])
    assert [failure["verdict"] for failure in report["failures"]] == ["proof_refused"]
