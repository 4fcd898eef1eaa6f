import os
import shlex
import signal
import sys
from pathlib import Path

import pytest

from hitset.evaluation.bench import runs, timing
from hitset.evaluation.bench.schedule import LAYOUT, missing_runs
from hitset.evaluation.bench.solvers import parse_solver
from hitset.evaluation.sources import InstanceFile
from hitset.evaluation.table import Table

SAMPLE = Path(__file__).parents[2] / "fixtures" / "bench-1.csv"
ONCE = ("--repeats", 1, "--csv", "runs.csv")
cpython = pytest.mark.skipif(
    sys.implementation.name != "cpython", reason="it starts many interpreters, and PyPy is slow to"
)


def script(text, label="fake", kind="pace"):
    return "--solver", f"{kind} label={shlex.quote(label)} -- sh -c {shlex.quote(text)}"


def words(text):
    return [" ".join(line.split()) for line in text.splitlines()]


def test_a_stored_run_is_reported_with_the_ratios_worked_out_by_hand(command):
    done = command("bench", "--csv", SAMPLE)
    assert done.code == 0
    lines = words(done.out)
    # Medians: 2 and 4 s for the baseline, 4 and 32 s for the other.
    assert "a.hgr 2.000 0 4.000 2.00 3" in lines
    assert "c.hgr 5.000 7 timeout [4, 6]" in lines
    assert "slow 2 of 3 1 0 0 0 36.00 80" in lines
    assert "time: slow 2 4.00 2.00 to 8.00 5.00 2.00 to 8.00" in lines
    assert "branches: slow 2 6.00 6.00 to 6.00 7.50 3.00 to 12.00" in lines
    other_way = words(command("bench", "--csv", SAMPLE, "--baseline", "slow").out)
    assert any(line.startswith("time: fast 2 0.25") for line in other_way)


def test_a_stored_run_with_costs_is_reported(command):
    done = command("bench", "--csv", SAMPLE.with_name("bench-2.csv"))
    assert done.code == 0
    assert "a.txt 1.000 0 timeout [4.25, 12.5]" in words(done.out)


def test_a_file_of_version_1_is_extended_and_loses_nothing(command, saved):
    Path("runs.csv").write_text(SAMPLE.read_text())
    before = saved()
    assert command("bench", "c3.hgr", *ONCE, "--time-limit=100", *script("echo 2 1 2")).code == 0
    *moved, new = saved()
    assert moved == [{**row, "format": "hitset-bench-2", "cost": row["size"]} for row in before]
    assert (new["status"], new["cost"]) == ("optimal", "2")


@cpython
@pytest.mark.parametrize(
    ("solver", "module"),
    [
        ("hitset certificate=true", "hitset"),
        ("highs", "highspy"),
        ("rc2", "pysat"),
        ("hitman", "pysat"),
    ],
)
def test_with_costs(command, saved, solver, module):
    pytest.importorskip(module)
    Path("costs.txt").write_text("2 3\n1 9 2\n2\n1 2\n2\n2 3\n")
    Path("index.csv").write_text("file,optimum\ncosts.txt,3\n")
    others = [*script("echo 1 2"), "--solver", "hitset preset=paper"]
    assert command("bench", "--index=index.csv", *ONCE, "--solver", solver, *others).code == 0
    assert [(row["status"], row["size"], row["cost"]) for row in saved()] == [
        ("optimal", "2", "3"),
        *[("not_run", "", "")] * 2,
    ]
    Path("index.csv").write_text("file,optimum\ncosts.txt,2\n")
    done = command("bench", "--index=index.csv", "--repeats=1", "--solver", solver)
    assert (done.code, "disagreement" in done.err + done.out) == (1, True)


def test_a_plot_shows_labels_as_text(command):
    pytest.importorskip("matplotlib")
    Path("runs.csv").write_text(SAMPLE.read_text().replace(",slow,", r",_$\oops$,"))
    assert command("bench", "--csv", "runs.csv", "--plot", "plot.svg").code == 0
    assert r"_$\oops$ (s)" in Path("plot.svg").read_text()


@cpython
def test_hitset_with_a_certificate_and_with_changed_settings(command, saved):
    Path("names.csv").write_text("a,b\nb,c\nc,d\nd,e\ne,a\n")
    bare = "packing_bound efficiency_bound max_degree_bound sum_over_packing_bound"
    bare += " costly_discard_efficiency costly_discard_packing costly_discard_repack"
    weak = "hitset label=weak " + " ".join(f"{name}=false" for name in bare.split())
    done = command(
        "bench", "names.csv", *ONCE, "--solver", "hitset certificate=true", "--solver", weak
    )
    certified, weakened = saved()
    assert done.code == 0
    assert (certified["status"], certified["size"], certified["branches"]) == ("optimal", "3", "0")
    assert float(certified["check_seconds"]) > 0 < int(certified["proof_bytes"])
    assert (weakened["size"], weakened["branches"], weakened["proof_bytes"]) == ("3", "1", "")


def fake_python(solve, verify="exit 0"):
    """An interpreter whose ``-m hitset solve`` and ``verify`` are these shell commands."""
    Path("python").write_text(
        f'#!/bin/sh\ncase "$3" in\nsolve) {solve};;\nverify) {verify};;\nesac'
    )
    Path("python").chmod(0o755)
    return "--solver", "hitset label=fake python=./python certificate=true"


@cpython
def test_a_rejected_certificate_fails_the_run(command):
    answer = '{"status": "optimal", "size": 2, "hitting_set": [1, 2], "statistics": {"seconds": 0}}'
    solver = fake_python(f"echo '{answer}'", "echo wrong: a gap; exit 1")
    done = command("bench", "c3.hgr", *ONCE, *solver)
    assert done.code == 1
    assert "the certificate is not accepted: wrong: a gap" in done.err


@cpython
def test_a_run_stopped_at_the_limit_keeps_its_bounds(command, saved):
    Path("answer").write_text(
        '{"status": "feasible", "size": 3, "hitting_set": [1, 2, 3], "lower_bound": 1,'
        ' "statistics": {"seconds": 1, "branches": 9}}\n'
    )
    solver = fake_python("trap 'cat answer; exit 4' TERM; sleep 600 & wait")
    done = command("bench", "c3.hgr", *ONCE, "--time-limit", 0.7, *solver)
    assert (done.code, saved()[0]["branches"]) == (0, "9")
    assert "timeout [1, 3]" in done.out


def test_a_solver_that_ignores_the_limit_is_killed(tmp_path, monkeypatch):
    monkeypatch.setattr(timing, "GRACE", 0.05)
    command = ["sh", "-c", "trap '' TERM; exec sleep 600"]
    outcome = timing.timed(command, 0.5, tmp_path).outcome
    assert (outcome.ended, outcome.returncode) == ("timeout", -signal.SIGKILL)


def test_peak_memory_is_the_commands_own(tmp_path):
    """Any Python is larger than 6 MB, and would pass that on to a child of its own."""
    assert timing.timed(["true"], 60, tmp_path).peak_bytes < 6e6
    dd = ["dd", "if=/dev/zero", "of=/dev/null", "bs=30000000", "count=1"]
    assert 30e6 < timing.timed(dd, 60, tmp_path).peak_bytes < 36e6


def test_a_command_gets_its_input_and_one_thread(tmp_path):
    outcome = timing.timed(["sh", "-c", "cat; echo $OMP_NUM_THREADS"], 60, tmp_path, b"in ").outcome
    assert outcome.stdout == b"in 1\n"


@cpython
@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("echo 1 1", "wrong: it misses edge 2"),
        ("echo 2 1 9", "wrong: 9 is not from 1 to 3"),
        ("echo 1 1 2", "wrong: it claims size 1 and lists 2"),
        ("echo boom >&2; exit 7", "error: exit status 7: boom"),
        ("printf 'x\\033[2J'", r"error: 'x\x1b[2J' is not a number"),
    ],
)
def test_a_bad_answer_fails_the_run(command, text, complaint):
    done = command("bench", "c3.hgr", *ONCE, *script(text))
    assert done.code == 1
    assert complaint in done.err
    assert "\x1b" not in done.err + done.out


@cpython
def test_solvers_that_disagree_fail_the_run(command):
    done = command("bench", "c3.hgr", *ONCE, *script("echo 2 1 2"), *script("echo 3 1 2 3", "big"))
    assert done.code == 1
    assert "big claims the optimum 3, but fake found a hitting set of size 2" in done.err


@cpython
@pytest.mark.parametrize(("listed", "code"), [(1, 1), (2, 0), (3, 1), ("", 0)])
def test_an_index_selects_and_its_optimum_counts(command, saved, listed, code):
    rows = f"c3.hgr,easy,{listed}\nc5.hgr,hard,3\ngone.dat,easy,1\n"
    Path("index.csv").write_text("file,role,optimum\n" + rows)
    selection = ("--index", "index.csv", "--role", "easy", "--match", "*.hgr")
    assert command("bench", *selection, *ONCE, *script("echo 2 1 2")).code == code
    assert [row["instance"] for row in saved()] == ["c3.hgr"]


@cpython
def test_the_adapters(command, saved):
    hello = '{"protocol": 1, "parts": ["solve"]}'
    solvers = [
        *script("grep -q 'p hs 3 3' {instance} && echo 2 1 2 > {solution}", "files"),
        *script("grep -q '^2 0 2$' {instance} && echo [0,2] > {solution}", "fm", "findminhs"),
        *script(f"""echo '{hello}'; echo '{{"size": 2, "hitting_set": [2, 3]}}'""", "j", "jsonl"),
    ]
    assert command("bench", "c3.hgr", *ONCE, *solvers).code == 0
    assert [(row["status"], row["size"]) for row in saved()] == [("optimal", "2")] * 3


def test_real_findminhs(command, saved):
    binary = os.environ.get("HITSET_FINDMINHS") or pytest.skip("set HITSET_FINDMINHS")
    assert command("bench", "c5.hgr", *ONCE, "--solver", f"findminhs -- {binary}").code == 0
    assert (saved()[0]["size"], saved()[0]["branches"]) == ("3", "0")


@pytest.mark.parametrize(
    ("solver", "module"),
    [
        ("highs domination=true", "highspy"),
        ("hitman", "pysat"),
        ("rc2", "pysat"),
        ("gurobi", "gurobipy"),
    ],
)
def test_peers(command, saved, solver, module):
    pytest.importorskip(module)
    Path("tail.hgr").write_text("p hs 9 5\n1 2\n2 3\n1 3\n1 2 9\n3 7\n")
    assert command("bench", "tail.hgr", *ONCE, "--solver", solver).code == 0
    assert (saved()[0]["status"], saved()[0]["size"]) == ("optimal", "2")


@cpython
def test_gurobis_size_limit_is_no_failure(command, saved, monkeypatch):
    Path("gurobipy.py").write_text(
        "class GurobiError(Exception): errno = 10010\n"
        "class GRB:\n class Error: SIZE_LIMIT_EXCEEDED, NO_LICENSE = 10010, 10009\n"
        "def Model(**_): raise GurobiError\n"
        "Env = dict\n"
    )
    monkeypatch.setenv("PYTHONPATH", os.getcwd())
    row = runs.measure(
        runs.Run(InstanceFile("c3", os.path.abspath("c3.hgr"), ""), parse_solver("gurobi"), 1, 60)
    )
    assert (row["status"], row["note"]) == ("not_run", "above the size limit of the licence")


def test_an_absent_solver_is_named_and_the_others_run(command):
    absent = ("--solver", "findminhs -- ./nothing", "--solver", "highs python=false label=ilp")
    done = command("bench", "c3.hgr", *ONCE, *absent, *script("echo 2 1 2"))
    assert done.code == 0
    assert done.out.endswith("findminhs: absent\nilp: absent\n")


@cpython
def test_resuming_repeats_only_a_torn_run_and_refuses_other_conditions(command, saved):
    os.rename("c3.hgr", "=c3.hgr")
    solver = script("echo >> calls; echo 2 1 2", "@x")
    bench = ("bench", "=c3.hgr", "--repeats", 2, "--csv", "runs.csv")
    command(*bench, *solver)
    Path("runs.csv").write_bytes(Path("runs.csv").read_bytes()[:-9])
    assert command(*bench, *solver).code == 0
    assert Path("calls").read_text() == "\n" * 3
    cells = [(row["instance"], row["solver"], row["repeat"]) for row in saved()]
    assert cells == [("'=c3.hgr", "'@x", "1"), ("'=c3.hgr", "'@x", "2")]
    before = Path("runs.csv").read_bytes()
    assert "time_limit 60.0, not 5.0" in command(*bench, *solver, "--time-limit", 5).err
    assert "with setup" in command(*bench, *script("true", "@x")).err
    Path("=c3.hgr").write_text("p hs 1 1\n1\n")
    assert "with digest" in command(*bench, *solver).err
    assert Path("runs.csv").read_bytes() == before


@cpython
@pytest.mark.parametrize("back_end", ["--jobs", "--scheduler"])
def test_back_ends(command, saved, request, back_end):
    where = 2 if back_end == "--jobs" else request.getfixturevalue("dask_cluster").scheduler_address
    solver = script("grep -q 'p hs 3' && echo 2 1 2 || echo 3 1 2 4")
    assert command("bench", "c3.hgr", "c5.hgr", *ONCE, back_end, where, *solver).code == 0
    assert sorted(row["size"] for row in saved()) == ["2", "3"]


def test_runs_are_interleaved_and_take_turns():
    sources = [InstanceFile(name, "", "") for name in "xy"]
    solvers = [parse_solver(f"hitset label={label}") for label in "AB"]
    runs = missing_runs(Table(None, LAYOUT), sources, solvers, 2, 1)
    order = [run.source.name + run.solver.label for run in runs]
    assert " ".join(order) == "xA xB yB yA xB xA yA yB"


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        ("", "name instances"),
        ("gone.hgr", "no such file"),
        ("c3.hgr --match z", "no instance is selected"),
        ("c3.hgr --role a", "--role needs --index"),
        ("--index c3.hgr", "needs a column named 'file'"),
        ("c3.hgr --solver cplex", "must begin with one of"),
        ("c3.hgr --solver pace", "give the command after --"),
        ("c3.hgr --solver 'hitset lagrange=true'", "no setting 'lagrange'"),
        ("c3.hgr --solver 'hitset cache=maybe'", "cache must be True or False"),
        ("c3.hgr --solver 'hitset stop_at=3'", "cannot be set here"),
        ("c3.hgr --solver 'highs preset=paper'", "has no option 'preset'"),
        ("c3.hgr --solver highs --solver highs", "give one a label"),
        ("c3.hgr --solver 'pace -- ./nothing'", "none of the solvers"),
        ("c3.hgr --solver 'pace -- true' --baseline z", "--baseline must be one of"),
        ("c3.hgr --csv c3.hgr", "already uses that file"),
        ("c3.hgr --csv c5.hgr", "does not have the columns of hitset-bench-2"),
        ("c3.hgr --plot plot.doc", "must end in .png"),
        ("--csv newer.csv", "line 2: the format is 'hitset-bench-9'"),
        ("broken.hgr --solver 'pace -- true'", "nothing could be run"),
    ],
)
def test_bad_usage(command, arguments, complaint):
    Path("newer.csv").write_text(SAMPLE.read_text().replace("bench-1", "bench-9"))
    Path("broken.hgr").write_text("p hs 2 2\n1 x\n")
    done = command("bench", *shlex.split(arguments))
    assert done.code == 2
    assert complaint in done.err
    assert Path("c5.hgr").read_text().startswith("p hs 5 5")
