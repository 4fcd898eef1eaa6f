"""The commands: their table, their failures, and deep runs that are stopped or lose a worker."""

import os
import re
import signal

import pytest

from hitset import definitions as d
from proofs import deep, figures, quick
from proofs.cases.by_vertices import Range, class_count
from proofs.claims import all_claims
from proofs.cli import main
from proofs.examine import shrink

SOUND = "efficiency-sound"
LIMITS = Range(4, 5)


@pytest.fixture
def small_runs(monkeypatch):
    monkeypatch.setattr(quick, "RANGES", [Range(3, 2)])
    monkeypatch.setattr(quick, "SIZE", 2)
    monkeypatch.setattr(deep, "_SHARD_SIZE", 100)
    monkeypatch.delenv("TOX_ENV_NAME", raising=False)


@pytest.fixture
def broken_efficiency(monkeypatch):
    """One too high as soon as there are two edges of size two."""
    true = d.efficiency_bound
    monkeypatch.setattr(
        d, "efficiency_bound", lambda edges: true(edges) + (sum(len(e) == 2 for e in edges) > 1)
    )


def run_deep(folder, progress=lambda done, total: None, **options):
    return deep.deep_run([all_claims()[SOUND]], LIMITS, folder, progress, **options)[0]


def test_the_table_counts_the_cases_of_this_run(small_runs, capsys):
    assert main(["check", SOUND, "separation-1", "--examples", "1"]) == 0
    output = capsys.readouterr().out
    cases = class_count(Range(3, 2))  # the five up to size 2 are among them, and count once
    assert re.search(
        rf"§2.3 +efficiency <= optimum +enumeration \+ Hypothesis +{cases} \+ 1 +holds +yes", output
    )
    assert re.search(r"Lemma 2.2 .* example +1 +holds", output)
    assert "2 of 2 claims hold. Their checks rejected 3 false variants." in output
    assert "evidence, not proofs" in output


def test_the_table_says_what_is_not_proved(capsys):
    assert main(["check", "log-n"]) == 0
    assert re.search(r"Erratum .* holds +no\n", capsys.readouterr().out)


def test_a_run_fails_if_too_few_cases_branch(small_runs, capsys):
    assert main(["check", "solver-optimum", "--examples", "1"]) == 1
    assert re.search(r"because   it branches in only 0 of \d+ cases", capsys.readouterr().out)


@pytest.mark.parametrize(
    "command",
    [["check", "--examples", "1"], ["deep", "--vertices=3", "--edges=4", "--processes=1"]],
)
def test_a_failure_prints_a_shrunk_instance_and_a_command_that_replays_it(
    command, small_runs, broken_efficiency, monkeypatch, capsys, tmp_path
):
    monkeypatch.chdir(tmp_path)
    assert main([command[0], SOUND, *command[1:]]) == 1
    output = capsys.readouterr().out
    assert re.search(r"instance  \{\d,\d\} \{\d,\d\}\n", output)
    assert "FAILS" in output and "0 of 1 claims hold" in output
    replay = re.search(r"replay    python -m proofs (.*)", output)[1].split()
    assert main(replay) == 1
    assert "FAILS: the bound against the optimum: 2 > 1" in capsys.readouterr().out
    monkeypatch.undo()
    assert main(replay) == 0


def test_shrinking_removes_all_that_the_failure_does_not_need(broken_efficiency):
    rows = [[7], [3, 5], [3, 5, 7, 9], [3, 5], [7, 8, 9]]
    assert shrink(all_claims()[SOUND].check, rows) == [[0, 1], [0, 1]]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["check", "lemma"], "no claim is named 'lemma'"),
        (["replay", "figure-2"], "use: check figure-2"),
        (["replay", SOUND, "0,,1"], "not an edge"),
        (["deep", "--edges", "0"], "not a positive"),
        (["deep", "--vertices", "8"], "invalid choice"),
    ],
)
def test_bad_usage_is_named(words, message, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(words)
    assert message in capsys.readouterr().err


def test_a_search_that_is_cut_short_stores_nothing(capsys):
    assert main(["witnesses", "--size", "3", "--write"]) == 1
    assert re.search(
        r"sum-over-packing < efficiency +none up to size 3 +NO", capsys.readouterr().out
    )


def test_the_docs_show_what_the_checks_compute():
    for path, text in figures.drawn().items():
        assert path.read_text(encoding="utf-8") == text, "run: python -m proofs draw"


def test_an_interrupted_deep_run_resumes(small_runs, tmp_path):
    def interrupt(done, total):
        if done == 3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_deep(tmp_path, interrupt)
    seen = []
    outcome = run_deep(tmp_path, lambda done, total: seen.append(done))
    assert seen[0] == 3 and seen[-1] == class_count(LIMITS) // 100 + 1
    assert (outcome.failure, outcome.cases) == (None, {"enumeration": class_count(LIMITS)})


def test_changed_code_starts_anew_and_is_refused_on_a_worker(small_runs, tmp_path, monkeypatch):
    run_deep(tmp_path)
    shard = deep.Shard(LIMITS, 0, 1, [SOUND], deep.fingerprint())
    monkeypatch.setattr(deep, "fingerprint", lambda: "other")
    seen = []
    run_deep(tmp_path, lambda done, total: seen.append(done))
    assert seen[0] == 0
    with pytest.raises(RuntimeError, match="other code"):
        deep.run_shard(shard)


def test_shards_that_miss_a_hypergraph_fail_the_run(small_runs, tmp_path, monkeypatch):
    monkeypatch.setattr(deep, "hypergraphs", lambda *_: [])
    assert "the shards held 0 hypergraphs" in run_deep(tmp_path).failure


def test_a_deep_run_on_local_processes(small_runs, tmp_path):
    assert run_deep(tmp_path, processes=2).cases == {"enumeration": class_count(LIMITS)}


def test_a_deep_run_on_dask_survives_a_killed_worker(small_runs, dask_cluster, tmp_path):
    with dask_cluster.get_client() as client:
        client.wait_for_workers(2)
        workers = list(client.run(os.getpid).values())

    def kill_one(done, total):
        if done == 1:
            os.kill(workers.pop(), signal.SIGKILL)

    outcome = run_deep(tmp_path, kill_one, scheduler=dask_cluster.scheduler_address)
    assert len(workers) == 1
    assert (outcome.failure, outcome.cases) == (None, {"enumeration": class_count(LIMITS)})
