"""What the authors of solvers need of test-solver."""

import json
import os
import shlex
from contextlib import nullcontext
from pathlib import Path

import pytest

from hitset.certificates.checker import Terms, header
from hitset.cli.main import main
from hitset.oracle.judging.judge import require_proof
from hitset.programs.question import Case
from hitset.programs.verdicts import Fault
from tests.cli.test_hunting import WASTEFUL, hunt  # noqa: F401
from tests.support import FIXTURES, HITSET

#: Takes every vertex, and says so as PACE 2019 has it.
WASTEFUL_COVER = ["awk", '/^p td/ { print "s vc", $3, $3; for (v = 1; v <= $3; v++) print v }']


@pytest.fixture
def report(hunt):  # noqa: F811
    def run(options, *command):
        status, printed, told = hunt(f"--json {options}", list(command))
        return json.loads(printed) if status != 2 else told

    return run


@pytest.mark.parametrize(
    ("problem", "command", "smallest"),
    [
        ("vertex-cover", WASTEFUL_COVER, "p td 1 0\n"),
        ("dominating-set", WASTEFUL, "p ds 2 1\n1 2\n"),
    ],
)
def test_a_graph_failure_is_shrunk_and_replayed(report, problem, command, smallest):
    (failure,) = report(f"--problem {problem} --first", *command)["failures"]
    assert Path(failure["file"]).read_text() == smallest
    assert main(shlex.split(failure["replay"])[1:]) == 1


@pytest.mark.parametrize("problem", ["vertex-cover", "dominating-set"])
def test_graphs_over_jsonl(report, problem):
    found = report(f"--problem {problem} --adapter jsonl --cases 40", *HITSET, "serve")
    assert (found["problem"], found["cases"], found["failures"]) == (problem, 40, [])


def test_a_cover_needs_its_first_line(report):
    (failure,) = report("--problem vertex-cover --first", *WASTEFUL)["failures"]
    assert "s vc VERTICES SIZE" in failure["detail"]


def test_a_heuristic_answers_at_sigterm_and_gets_its_gap(report):
    Path("in").write_text("p hs 4 2\n1 2\n1 3\n")
    waiting = "trap 'printf \"2\\n2\\n3\\n\"; exit 143' TERM; sleep 60 & wait"
    found = report("--heuristic 1 --instance in", "sh", "-c", waiting)
    assert found["failures"] == []
    assert found["gap"] == {"cases": 1, "optimal": 0, "mean": 1.0, "worst": 1.0}
    for script, verdict in [("sleep 60", "timeout"), ("echo 1; echo 2", "edge_not_hit")]:
        found = report("--heuristic 0.5 --instance in --shrink-seconds 0", "sh", "-c", script)
        assert [failure["verdict"] for failure in found["failures"]] == [verdict]


def test_the_user_s_own_instance_is_shrunk(report):
    Path("in").write_text("source,target\n" + "".join(f"v{n},v{n + 1}\n" for n in range(40)))
    (failure,) = report("--problem dominating-set --instance in", *WASTEFUL)["failures"]
    assert (failure["vertices"], failure["generator"]) == (2, "the given file")
    Path("in").write_text("p hs 9 2\n3 1\n2 1\n")
    report("--instance in --shrink-seconds 0 --cases 1", "sh", "-c", "cat > sent; echo 1; echo 1")
    assert Path("sent").read_text() == Path("in").read_text()


def test_declining_is_counted_and_leads_the_summary(hunt):  # noqa: F811
    status, printed, _ = hunt("--cases 5", ["sh", "-c", "exit 77"])
    assert status == 4 and printed.splitlines()[-1].startswith("100% of the cases were declined")


@pytest.mark.parametrize(
    ("size", "verdicts"), [(0, ["below_minimum"]), (1, []), (2, ["not_minimum"])]
)
def test_the_size_alone(report, size, verdicts):
    Path("in").write_text("p hs 3 2\n1 2\n1 3\n")
    found = report("--size-only --instance in --shrink-seconds 0", "echo", str(size))
    assert [failure["verdict"] for failure in found["failures"]] == verdicts


def test_the_hunt_goes_on_past_an_ignored_verdict(report):
    found = report("--first --cases 6 --ignore not_minimum", *WASTEFUL)
    assert (found["cases"], found["failures"], found["ignored"]) == (6, [], {"not_minimum": 6})


def test_a_scratch_folder_takes_what_the_solver_leaves(report):
    Path("solver.sh").write_text(f"touch litter; pwd >> {Path.cwd()}/places; exit 77")
    assert report("--scratch --cases 2", "sh", "solver.sh")["declined"] == 2
    assert sorted(os.listdir()) == ["places", "solver.sh"]
    assert not any(map(os.path.exists, Path("places").read_text().split()))


def test_sizes_and_saving_what_is_given_up(report):
    options = "--min-vertices 310 --max-vertices 320 --cases 3 --timeout 0.2 --save-given-up"
    found = report(options, "sleep", "60")
    assert (found["given_up"], found["given_up_by"], found["failures"]) == (3, {"sized": 3}, [])
    saved = [path.read_text() for path in Path("hitset-failures/given-up").glob("*-optimum-*")]
    assert len(saved) == 3 and all(310 <= int(t.split("p hs ")[1][:3]) <= 320 for t in saved)


def test_what_the_pace_verifiers_reject_gets_a_note(report):
    Path("in").write_text("p hs 1 1\n1\n")
    assert report("--instance in", "printf", "1\\n1\\n")["notes"] == []
    assert "several numbers" in report("--instance in", "echo", "1 1")["notes"][0]


def test_answers_are_shown_in_the_solver_s_own_numbering(report):
    Path("in").write_text("p hs 3 1\n1\n")
    options = "--adapter findminhs --instance in --shrink-seconds 0"
    (failure,) = report(options, "sh", "-c", "echo [2]", "{instance}")["failures"]
    assert (failure["got"], failure["detail"]) == ("size 1: {2}", "it misses edge 1, {0}")
    assert failure["wanted"].startswith("size 1, such as {0}")


def test_the_report_says_when_shrinking_ran_out(report):
    assert not report("--first", *WASTEFUL)["failures"][0]["shrinking_ran_out"]
    found = report("--first --shrink-seconds 0.000001", *WASTEFUL)
    assert found["failures"][0]["shrinking_ran_out"] and found["seconds"] > 0


def test_without_process_groups_there_is_a_message(report, monkeypatch):
    monkeypatch.delattr(os, "killpg")
    assert "on Windows, use WSL" in report("--jobs 2", "true")


SOLVE = {
    "hitting-set": [*HITSET, "solve", "-"],
    "dominating-set": [*HITSET, "dominating-set", "-"],
}


@pytest.mark.parametrize(
    ("problem", "command", "words"),
    [
        ("vertex-cover", WASTEFUL_COVER, "not_minimum: the vertex cover is not minimum"),
        ("dominating-set --costs", WASTEFUL, "not_minimum: the dominating set is not cheapest"),
        ("dominating-set", ["echo", "0"], "edge_not_hit: a vertex is not dominated"),
    ],
)
def test_a_report_speaks_of_the_user_s_problem(hunt, problem, command, words):  # noqa: F811
    printed = hunt(f"--problem {problem} --first", command)[1]
    assert printed.startswith(words) and "hitting set" not in printed


def test_a_failure_with_costs_has_the_new_versions_and_replays(report):
    found = report("--costs --cases 3", *WASTEFUL)
    (failure,) = found["failures"]
    assert Path(failure["file"]).read_text() == "p hs 1 0\nn 1 1\n"
    assert json.loads(Path(failure["file"]).with_suffix(".json").read_text())["version"] == 3
    assert main(shlex.split(failure["replay"])[1:]) == 1
    stored = json.loads((FIXTURES / "test-solver-report-2.json").read_text())
    assert found["version"] == stored["version"] == 2 and stored.keys() <= found.keys()
    replay = ["test-solver", f"--replay={FIXTURES / 'failure-3.json'}", "--"]
    assert (main([*replay, "echo", "1 2"]), main([*replay, *SOLVE["hitting-set"]])) == (1, 0)


@pytest.mark.parametrize("costs", [None, {1: 5, 2: 5}, {1: 7, 2: 7}])
def test_a_proof_for_equal_costs_may_have_them_or_not(command, costs, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("in").write_text("p hs 2 1\nn 1 5\nn 2 5\n1 2\n")
    Path("solution").write_text("1\n1\n")
    Path("proof").write_text("\n".join([*header([[1, 2]], 3, Terms(costs)), "packing 1", ""]))
    is_ours = costs != {1: 7, 2: 7}
    assert (command("verify", "in", "solution", "--certificate", "proof").code == 0) == is_ours
    case = Case(2, [[1, 2]], costs={1: 5, 2: 5})
    with nullcontext() if is_ours else pytest.raises(Fault, match="line 2"):
        require_proof(case, 5, Path("proof"))


def test_costs_go_only_to_a_client_that_takes_them(report):
    hello = """read line; echo '{"protocol":1,"parts":["solve"]}'"""
    assert '"costs": true' in report("--costs --adapter jsonl", "sh", "-c", hello)
    assert "has no costs" in report("--costs --adapter findminhs", "true")
    assert list(report("--costs --adapter jsonl --cases 9", *HITSET, "serve")["judged"]) == [
        "solve"
    ]


@pytest.mark.parametrize("options", ["", "--costs", "--problem vertex-cover"])
def test_any_bound_and_any_rule_over_jsonl(report, options):
    serve = [*HITSET, "serve", "--part", "bound", "--part", "rule"]
    found = report(f"--adapter jsonl --cases 80 {options}", *serve)
    assert found["passed"] and found["tight"] > 0
    assert (found["applied"] > 0) == ("vertex-cover" not in options)  # a graph has no unit edge


def test_the_user_s_own_instance_keeps_its_costs(report):
    Path("in").write_text("p hs 3 2\nn 1 0.5\nn 2 2\n1 2\n2 3\n")
    (failure,) = report("--instance in --shrink-seconds 0", "echo", "1", "2")["failures"]
    assert (failure["got"], failure["detail"]) == ("cost 4: {2}", "3 would do")


@pytest.mark.parametrize("problem", SOLVE)
@pytest.mark.parametrize("costs", ["", "--costs"])
def test_our_own_proofs_are_accepted(report, problem, costs):
    command = [*SOLVE[problem], "--certificate", "{certificate}"]
    assert report(f"--problem {problem} {costs} --cases 4", *command)["passed"]


@pytest.mark.parametrize(
    ("edit", "detail"),
    [
        ("rm", "no certificate was written"),
        ("sed -i '3s/.*/packing/'", "certificate line 3: the bound is 0, but 1 is needed"),
        ("sed -i '3,$d'", "the certificate ends after line 2 with a branch open"),
    ],
)
@pytest.mark.once
def test_a_refused_proof_is_a_failure_that_names_its_line(report, edit, detail):
    Path("in").write_text("p hs 2 1\n1 2\n")
    script = f'"$@" --certificate "$0" && {edit} "$0"'
    command = ["sh", "-c", script, "{certificate}", *SOLVE["hitting-set"]]
    (failure,) = report("--instance in --shrink-seconds 0", *command)["failures"]
    assert (failure["verdict"], failure["detail"]) == ("proof_refused", detail)


def test_a_proof_of_an_earlier_case_does_not_stand_for_a_later_one(report):
    hello = """read l; echo '{"protocol":1,"parts":["solve"]}'; """
    loop = (
        'while read l; do [ -e "$0" ] && touch stale; touch "$0"; echo \'{"declined":true}\'; done'
    )
    report("--adapter jsonl --cases 3", "sh", "-c", hello + loop, "{certificate}")
    assert os.listdir() == []
