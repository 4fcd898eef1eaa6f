"""What was found is reported however a hunt ends, and what was not judged does not pass."""

import json
import os
import subprocess
import sys
import time
from itertools import count
from pathlib import Path
from xml.etree import ElementTree

import pytest

from hitset.oracle import assert_correct, assert_solves, find_failures
from hitset.oracle.judging.examine import examine
from hitset.programs.adapters import Pace
from hitset.programs.adapters.function import Function
from hitset.programs.question import Case
from tests.cli.test_hunting import STORED, hunt  # noqa: F401
from tests.oracle.test_process import is_gone, shell
from tests.support import ENVIRONMENT, FIXTURES, HITSET

CASE = Case(2, [[1, 2]])
#: A wrong answer to anything with an edge.
NOTHING = "echo 0"


@pytest.fixture
def report(hunt):  # noqa: F811
    def run(options, command):
        status, printed, _ = hunt(f"--json --junit j.xml {options}", command)
        return status, json.loads(printed), ElementTree.parse("j.xml").find("testsuite").attrib

    return run


def verdicts(found):
    return [failure["verdict"] for failure in found["failures"]]


def test_the_solver_goes_away(report):
    Path("solver").write_text(f'#!/bin/sh\nrm "$0"; {NOTHING}\n')
    Path("solver").chmod(0o755)
    status, found, _ = report("", ["./solver"])
    assert (status, verdicts(found)) == (1, ["edge_not_hit"])
    assert (
        "cannot start './solver'" in found["unjudged"]
        and Path(found["failures"][0]["file"]).exists()
    )


def test_a_job_is_killed(report):
    script = f"if [ $PPID != {os.getpid()} ] && mkdir once; then kill -KILL $PPID; fi; {NOTHING}"
    status, found, _ = report("--jobs 2 --cases 12", shell(script))
    assert (status, found["cases"], verdicts(found)) == (1, 6, ["edge_not_hit"])
    assert "one of the jobs died" in found["unjudged"]


def test_a_case_that_was_given_up_cannot_be_saved(report):
    Path("out").mkdir()
    Path("out/given-up").write_text("in the way")
    options = (
        "--min-vertices 310 --cases 3 --timeout 1 --shrink-seconds 0 --save-given-up --out out"
    )
    status, found, _ = report(options, shell(f"mkdir once && sleep 60; {NOTHING}"))
    assert (status, found["given_up"], verdicts(found)) == (1, 1, ["edge_not_hit"])
    assert "could not be saved" in found["notes"][0]


@pytest.mark.skipif(sys.implementation.name != "cpython", reason="PyPy reserves more at its start")
@pytest.mark.parametrize("line", ["1", "1 1", "c", "[],"])
def test_much_output_takes_little_memory(tmp_path, line):
    solver = f"printf '{'[' * (line == '[],')}'; yes '{line}' | head -c 16000000"
    adapter = "findminhs" if line == "[]," else "pace"
    words = [*HITSET, "test-solver", "--json", "--adapter", adapter, "--timeout", "600"]
    words += ["--cases", "1", "--shrink-seconds", "0", "--", "sh", "-c", solver, "{instance}"]
    capped = ["sh", "-c", 'ulimit -v 400000; exec "$@"', "sh", *words]
    done = subprocess.run(capped, cwd=tmp_path, env=ENVIRONMENT, capture_output=True, text=True)
    found = json.loads(done.stdout)
    assert (done.returncode, len(verdicts(found)), found["unjudged"]) == (1, 1, None)


@pytest.mark.parametrize("ending", [KeyboardInterrupt, GeneratorExit])
def test_the_library_keeps_what_it_has_found(ending):
    def solver_that_answers(wrongly):
        calls = count()

        def solver(edges):
            if next(calls) == 5:
                raise ending
            return [] if wrongly else NotImplemented

        return solver

    found = find_failures(solver_that_answers(wrongly=True), cases=50, seconds=600)
    assert [failure.verdict for failure in found.failures] == ["edge_not_hit"]
    assert found.cases == 5 and "ended early" in str(found)
    with pytest.raises(ending):
        find_failures(solver_that_answers(wrongly=False), cases=50, seconds=600)


@pytest.mark.parametrize("method", ["__iter__", "__repr__", "__getattr__"])
def test_an_answer_that_raises_is_a_crash(method):
    answer = type("Answer", (), {method: lambda *_: 1 // 0})()
    assert examine(Function(lambda _: answer), CASE, 60).fault.verdict == "crash"


def stubborn(edges):
    while True:
        try:
            time.sleep(30)
        except:  # noqa: E722
            continue


def busy_and_stubborn(edges):
    while True:
        try:
            sum(v for v in range(10**9))
        except BaseException:
            continue


def late_but_right(edges):
    try:
        time.sleep(30)
    except BaseException:
        return [1]


@pytest.mark.parametrize("solver", [stubborn, busy_and_stubborn, late_but_right])
def test_a_solver_cannot_swallow_its_time_limit(solver):
    tracer = sys.gettrace()
    assert examine(Function(solver), CASE, 0.05).fault.verdict == "timeout"
    assert sys.gettrace() is tracer


def test_an_answer_without_an_end():
    assert examine(Function(lambda _: count(1)), CASE, 60).fault.verdict == "unknown_vertex"


@pytest.mark.parametrize("script", ["exit 77", "sleep 60"])
def test_a_replay_that_is_not_judged_does_not_pass(report, script):
    record = json.loads(STORED.read_text())
    record["case"] = Case(60, [[v, v + 30] for v in range(1, 31)]).request()
    Path("hard.json").write_text(json.dumps(record))
    status, found, junit = report("--replay hard.json --timeout 1", shell(script))
    assert (status, found["passed"], junit["errors"]) == (4, False, "1")


def test_nor_do_vectors_of_which_one_is_not(report):
    script = 'mkdir once && exit 77; exec "$@"'
    options = f"--replay {FIXTURES / 'vectors-1.json'} --cases 3"
    status, found, _ = report(options, [*shell(script), "sh", *HITSET, "solve", "-"])
    assert (status, found["unjudged"]) == (4, "1 of the 3 given cases were not judged")


def test_nor_does_a_hunt_that_is_stopped_or_cannot_start(report, hunt):  # noqa: F811
    status, found, junit = report("", shell(f"kill -TERM {os.getpid()}; sleep 60"))
    assert (status, found["cases"], junit["errors"]) == (4, 0, "1")
    assert hunt("--junit k.xml", ["./absent"])[0] == 2
    assert "cannot start" in ElementTree.parse("k.xml").find(".//error").get("message")


def test_nor_does_a_part_that_is_always_declined(report):
    hello = """read l; echo '{"protocol":1,"parts":["bound","rule"]}'; """
    replies = """while read l; do case $l in
        *rule*) echo '{"declined":true}';; *) echo '{"value":0}';; esac; done"""
    status, found, _ = report("--adapter jsonl --cases 4", shell(hello + replies))
    assert (status, found["judged"]) == (4, {"bound": 2, "rule": 0})
    assert report("--adapter jsonl --cases 1", shell(hello + replies))[2]["skipped"] == "1"


def test_nor_do_the_assertions():
    with pytest.raises(AssertionError, match="no case was judged"):
        assert_correct(lambda _: NotImplemented, cases=5)
    with pytest.raises(AssertionError, match="declined"):
        assert_solves(lambda _: NotImplemented, [[1]])


@pytest.mark.parametrize("answer", ['{"value":0}', '{"value":99}'])
def test_a_solver_with_a_lock_file_is_started_once_and_may_remove_it(report, answer):
    hello = """read l; echo '{"protocol":1,"parts":["bound"]}'; """
    replies = f"while read l; do echo '{answer}'; done"
    script = f"mkdir lock || exit 1; echo >> starts; {hello} {replies}; rmdir lock"
    status, found, _ = report("--adapter jsonl --cases 3", shell(script))
    assert (found["cases"], found["notes"], Path("lock").exists()) == (3, [], False)
    assert status == 1 if "99" in answer else Path("starts").read_text() == "\n"


@pytest.mark.skipif(not os.path.exists("/proc/self"), reason="sessions are listed through /proc")
def test_a_wrapper_with_its_own_timeout_leaves_nothing_behind(tmp_path):
    script = f"timeout 600 sh -c 'echo $$ > {tmp_path}/pid; exec sleep 600'; true"
    finding = examine(Pace(shell(script)), CASE, 2)
    assert finding.fault.verdict == "timeout" and is_gone((tmp_path / "pid").read_text())
