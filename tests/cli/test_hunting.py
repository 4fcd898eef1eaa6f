"""hitset test-solver, run as a user runs it."""

import json
import os
import pty
import re
import shlex
import signal
import subprocess
import time
from pathlib import Path
from xml.etree import ElementTree

import pytest

from hitset.cli.main import main
from tests.oracle.test_process import is_gone, shell
from tests.support import ENVIRONMENT, FIXTURES, HITSET, run_hitset

#: Takes every vertex. Quick to start on any interpreter, since it needs none.
WASTEFUL = ["awk", "/^p/ { print $3; for (v = 1; v <= $3; v++) print v }"]
STORED = FIXTURES / "failure-1.json"


@pytest.fixture
def hunt(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", ENVIRONMENT["PYTHONPATH"])

    def run(options, command):
        words = ["test-solver", "--seconds", "600", "--timeout", "60", *options.split()]
        return (main([*words, "--", *command]), *capsys.readouterr())

    return run


def test_a_failure_is_shrunk_saved_and_replayed(hunt, capsys):
    status, printed, _ = hunt("--cases 6 --json --seed 7 --out found", WASTEFUL)
    report = json.loads(printed)
    (failure,) = report["failures"]
    assert (status, report["seed"], report["cases"]) == (1, 7, 6)
    assert (failure["verdict"], failure["vertices"], failure["edges"]) == ("not_minimum", 1, 0)
    assert Path(failure["file"]).read_text() == "p hs 1 0\n"
    assert main(shlex.split(failure["replay"])[1:]) == 1
    assert "wanted: size 0" in capsys.readouterr().out


def test_a_stored_record_of_version_1_replays(hunt):
    status, printed, _ = hunt(f"--replay {STORED}", WASTEFUL)
    assert (status, printed.splitlines()[-1]) == (1, "1 failure in 1 case with seed 0")
    assert hunt(f"--replay {STORED}", [*HITSET, "solve", "-"])[0] == 0


def test_the_report_still_has_the_fields_of_version_1(hunt):
    stored = json.loads((FIXTURES / "test-solver-report-1.json").read_text())
    report = json.loads(hunt("--cases 6 --json --seed 7 --out found", WASTEFUL)[1])
    assert report["version"] == stored["version"]
    for old, new in (stored, report), (stored["failures"][0], report["failures"][0]):
        assert {key: type(new.get(key)) for key in old} == {key: type(old[key]) for key in old}


def test_a_stored_dialogue_of_version_1_is_answered_alike():
    lines = (FIXTURES / "protocol-1.jsonl").read_text().splitlines()
    replies = run_hitset("serve", stdin="\n".join(lines[::2]) + "\n").stdout.splitlines()
    assert len(replies) == len(lines[1::2])
    for stored, reply in zip(lines[1::2], replies):
        assert json.loads(stored).items() <= json.loads(reply).items()


def test_stored_vectors_of_version_1_replay(hunt):
    options = f"--adapter jsonl --replay {FIXTURES / 'vectors-1.json'}"
    status, printed, _ = hunt(options, [*HITSET, "serve"])
    assert (status, printed.splitlines()[-1]) == (0, "no failure in 21 cases with seed 0")


def test_no_failure_leaves_no_files(hunt):
    status, printed, told = hunt("--adapter jsonl --cases 100", [*HITSET, "serve"])
    assert (status, told) == (0, "")
    assert re.fullmatch(r"the hunt took [\d.]+ s\nno failure in 100 cases with seed 0\n", printed)
    assert os.listdir() == []


def test_the_seed_decides_the_cases_and_jobs_share_them(hunt):
    def sent(options):
        folder = Path(str(len(os.listdir())))
        folder.mkdir()
        hunt(f"--cases 8 --shrink-seconds 0 --out . {options}", shell(f"cat > {folder}/$$"))
        return {file.read_text() for file in folder.iterdir()}

    first = sent("--seed 1")
    assert len(first) == 8
    assert first == sent("--seed 1 --jobs 3") != sent("--seed 2")


def test_binary_output_stays_text_on_the_terminal_and_in_junit(hunt):
    _, printed, _ = hunt("--first --junit j.xml", shell(r"printf '<\0\033]\377&'"))
    assert printed.replace("\n", "").isprintable()
    failure = ElementTree.parse("j.xml").find("testsuite[@failures='1']/testcase/failure")
    assert failure.get("type") == "unreadable"
    assert r"<\x00\x1b]\xff&" in failure.text


@pytest.mark.parametrize(
    ("options", "command", "cause"),
    [
        ("", ["./absent"], "cannot start './absent'"),
        ("--jobs 2", ["./absent"], "cannot start './absent'"),
        ("--adapter jsonl", ["true"], "hello"),
        ("--adapter jsonl", shell("""echo '{"protocol":1,"parts":["x"]}'"""), "'x' is not one of"),
        ("--seconds 0", ["true"], "must be above 0"),
        (f"--out {STORED}/below", ["true"], "not a folder"),
        (f"--replay {FIXTURES / 'fano.hgr'}", ["true"], "expected the .json record"),
    ],
)
def test_usage_errors(hunt, options, command, cause):
    status, printed, told = hunt(options, command)
    assert (status, printed) == (2, "")
    assert cause in told


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [('"version": 1', '"version": 4', "version 4"), ("[[1, 2]", "[[1, 99]", "damaged")],
)
def test_a_record_that_cannot_be_read(hunt, old, new, cause):
    Path("r.json").write_text(STORED.read_text().replace(old, new))
    status, _, told = hunt("--replay r.json", ["true"])
    assert status == 2
    assert cause in told


@pytest.mark.parametrize(("number", "jobs"), [(signal.SIGINT, 1), (signal.SIGTERM, 2)])
def test_a_signal_ends_the_solver_too_and_progress_shows(tmp_path, number, jobs):
    if number == signal.SIGINT and signal.getsignal(number) == signal.SIG_IGN:
        pytest.skip("this process ignores SIGINT, and so would the program")
    leader, follower = pty.openpty()
    command = shell("sleep 60 & echo $! >> pids; wait")
    words = [*HITSET, "test-solver", "--timeout", "60", "--jobs", str(jobs), "--", *command]
    pids = tmp_path / "pids"
    options = {"cwd": tmp_path, "env": ENVIRONMENT, "stdout": subprocess.PIPE, "stderr": follower}
    with subprocess.Popen(words, **options) as program:
        while program.poll() is None and (
            not pids.exists() or len(pids.read_text().split()) < jobs
        ):
            time.sleep(0.02)
        program.send_signal(number)
        assert b"no failure in 0 cases" in program.communicate(timeout=60)[0]
    assert program.returncode == 4
    assert all(map(is_gone, pids.read_text().split()))
    os.close(follower)
    assert b"\r" in os.read(leader, 1000)
    os.close(leader)


@pytest.mark.skipif("HITSET_FINDMINHS" not in os.environ, reason="set HITSET_FINDMINHS")
def test_the_crash_of_findminhs_without_edges_is_found(hunt):
    printed = hunt("--adapter findminhs --cases 30 --json", [os.environ["HITSET_FINDMINHS"]])[1]
    found = [(f["verdict"], f["vertices"], f["edges"]) for f in json.loads(printed)["failures"]]
    assert found == [("crash", 1, 0)]
