import json
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest

from hitset.sweep import JobError, SweepError, cluster, sweep
from tests.support import ENVIRONMENT, FIXTURES
from tests.sweep import jobs

NUMBERS = {str(number): number for number in range(6)}
SQUARES = {key: number**2 for key, number in NUMBERS.items()}


def results(*arguments, **options):
    finished = list(sweep(*arguments, **options))
    assert len({done.key for done in finished}) == len(finished)
    return {done.key: done.result for done in finished}


def test_jobs_start_in_order_and_each_result_comes_before_the_next_job():
    log = []
    for done in sweep(log.append, {"b": 1, "a": 2}, progress=lambda *counts: log.append(counts)):
        log.append(done.key)
    assert log == [(0, 2), 1, (1, 2), "b", 2, (2, 2), "a"]


def test_an_interrupted_sweep_runs_only_what_is_left(tmp_path):
    journal, ran, counts = tmp_path / "new folder" / "journal", [], []
    first = sweep(jobs.square, NUMBERS, journal=journal)
    next(first), next(first)
    first.close()
    second = sweep(ran.append, NUMBERS, journal=journal, progress=lambda *c: counts.append(c))
    assert [done.resumed for done in second] == [True] * 2 + [False] * 4
    assert ran == [2, 3, 4, 5]
    assert counts == [(done, 6) for done in range(2, 7)]


def test_a_journal_cut_at_any_byte_resumes(tmp_path):
    journal = tmp_path / "journal"
    results(jobs.square, NUMBERS, journal=journal)
    whole = journal.read_bytes()
    for length in range(len(whole) + 1):
        journal.write_bytes(whole[:length])
        assert results(jobs.square, NUMBERS, journal=journal) == SQUARES
        assert journal.read_bytes() == whole


def test_fresh_and_resumed_results_look_alike(tmp_path):
    for _ in range(2):
        found = results(tuple, {"a\n": "é"}, journal=tmp_path / "journal", parameters=(1, 2))
        assert found == {"a\n": ["é"]}


def test_a_stored_journal_of_version_1_resumes(tmp_path):
    journal = shutil.copy(FIXTURES / "sweep-v1.jsonl", tmp_path)
    finished = sweep(jobs.square, {"2": 2, "3": 3}, journal=journal, parameters={"power": 2})
    assert list(finished) == [("2", 4, True), ("3", 9, False)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"my notes", "not the journal"),
        (b"[1]\n\xff", "not the journal"),
        (b'{"format": "hitset-sweep", "version": 2}\n', "version 2"),
        (b'{"format": "hitset-sweep", "version": 1, "parameters": 7}\n', "with 7, not null"),
        (b'{"format": "hitset-sweep", "version": 1}\n{"key": "0"}\ntorn', "line 2"),
    ],
)
def test_a_foreign_file_is_refused_and_left_alone(tmp_path, content, message):
    journal = tmp_path / "journal"
    journal.write_bytes(content)
    with pytest.raises(SweepError, match=message):
        results(jobs.square, NUMBERS, journal=journal)
    assert journal.read_bytes() == content


def test_bad_arguments_are_named(tmp_path, monkeypatch):
    with pytest.raises(ValueError, match="at least 1"):
        results(jobs.square, NUMBERS, processes=0)
    with pytest.raises(TypeError, match="must be a string"):
        results(jobs.square, {1: 1})
    with pytest.raises(SweepError, match="cannot use the journal"):
        results(jobs.square, NUMBERS, journal=tmp_path)
    with pytest.raises(JobError, match="not JSON serializable"):
        results(set, {"a": [1]})
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(SweepError, match=r"hitset\[dask\]"):
        results(jobs.square, NUMBERS, scheduler="never used")


@pytest.mark.parametrize("processes", [1, 2])
def test_a_job_that_raises_is_named(processes):
    with pytest.raises(JobError, match="job '0' failed: ZeroDivisionError") as caught:
        results(jobs.inverse, NUMBERS, processes=processes)
    assert "in inverse" in caught.value.traceback


def test_the_job_of_a_killed_process_is_run_again(tmp_path):
    marked = {key: (number, tmp_path / "killed") for key, number in NUMBERS.items()}
    assert results(jobs.square_but_die_once, marked, processes=2) == SQUARES
    assert (tmp_path / "killed").exists()


def test_a_job_that_kills_every_worker_is_given_up():
    with pytest.raises(JobError, match=r"'a'.*died 3 times"):
        results(jobs.die, {"a": 0}, processes=2)


def test_closing_the_sweep_stops_a_running_job_and_lets_it_clean_up(tmp_path):
    roles = {role: (role, tmp_path) for role in ("linger", "watch")}
    running = sweep(jobs.linger_or_watch, roles, processes=2)
    assert next(running).key == "watch"
    running.close()
    assert (tmp_path / "cleaned up").exists()


def test_a_dask_cluster_finishes_although_a_worker_is_killed(dask_cluster, tmp_path):
    marked = {key: (number, tmp_path / "killed") for key, number in NUMBERS.items()}
    options = {"scheduler": dask_cluster.scheduler_address, "journal": tmp_path / "journal"}
    assert results(jobs.square_but_die_once, marked, **options) == SQUARES
    assert (tmp_path / "killed").exists()
    assert results(jobs.die, marked, **options) == SQUARES  # all from the journal


def test_a_result_that_does_not_arrive_in_time_is_fetched_again(dask_cluster, monkeypatch):
    from distributed import Future, TimeoutError

    fetch, mishaps = Future.result, [TimeoutError("the scheduler asked a dead worker")]

    def result(future, timeout):
        if mishaps:
            raise mishaps.pop()
        return fetch(future, timeout)

    monkeypatch.setattr(Future, "result", result)
    assert results(abs, {"a": -1}, scheduler=dask_cluster.scheduler_address) == {"a": 1}
    assert not mishaps


def test_a_job_that_raises_on_the_cluster_is_named(dask_cluster):
    with pytest.raises(JobError, match="job '0' failed: ZeroDivisionError"):
        results(jobs.inverse, NUMBERS, scheduler=dask_cluster.scheduler_address)


@pytest.mark.parametrize(("victim", "message"), [(1, "last worker .* died"), (0, "was lost")])
def test_a_cluster_that_dies_is_reported_and_the_journal_kept(
    tmp_path, monkeypatch, victim, message
):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "GRACE_SECONDS", 0.5)
    contact, journal = tmp_path / "scheduler.json", tmp_path / "journal"
    local = ["--host=127.0.0.1", "--dashboard-address=127.0.0.1:0", "--no-dashboard"]
    with ExitStack() as stack:
        processes = []
        for role, option in (("scheduler", "--port=0"), ("worker", "--no-nanny")):
            words = [f"distributed.cli.dask_{role}", option, f"--scheduler-file={contact}", *local]
            # With one thread, the endless job could start first and hold up the quick one.
            process = subprocess.Popen(
                [sys.executable, "-m", *words, *["--nthreads=2"] * (role == "worker")],
                cwd=FIXTURES.parent,
                env=ENVIRONMENT,
                stderr=subprocess.DEVNULL,
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            processes.append(process)
        jobs.wait_for(contact)
        while not contact.read_text().endswith("}"):
            time.sleep(0.01)
        work = {"quick": tmp_path, "endless": tmp_path / "never"}
        address = json.loads(contact.read_text())["address"]
        running = sweep(jobs.wait_for, work, scheduler=address, journal=journal)
        assert next(running).key == "quick"
        processes[victim].kill()
        with pytest.raises(SweepError, match=f"{message}.* 1 left"):
            next(running)
    assert next(sweep(jobs.die, work, journal=journal)) == ("quick", None, True)
