"""A stored row is used only while it is true."""

import csv
import shutil
from pathlib import Path

import pytest

from hitset.evaluation import machine, sources
from hitset.evaluation.experiments.on_files import EXPERIMENTS
from hitset.evaluation.experiments.on_girgs import STUDIES
from tests.evaluation.test_bench import ONCE, script
from tests.support import FIXTURES

RIGHT, WRONG = "echo 2 1 2", "echo 1 1"


@pytest.mark.parametrize(
    "words", ["./solver", "sh solver", "sh -c 'exec sh solver'", "env S=solver sh -c 'sh $S'"]
)
def test_a_rewritten_solver_is_not_taken_for_the_old_one(command, words):
    solver, bench = Path("solver"), ("bench", "c3.hgr", *ONCE, "--solver", f"pace -- {words}")
    solver.write_text(f"#!/bin/sh\n{RIGHT}\n")
    solver.chmod(0o755)
    assert command(*bench).code == 0
    stored = Path("runs.csv").read_text()
    assert command(*bench).code == 0
    solver.write_text(f"#!/bin/sh\n{WRONG}\n")
    done = command(*bench)
    assert done.code == 2 and "with version" in done.err
    assert Path("runs.csv").read_text() == stored


def test_nor_is_a_changed_hitset(command, monkeypatch):
    shutil.copytree(Path(machine.__file__).parents[1], "copy/hitset")
    monkeypatch.setenv("PYTHONPATH", "copy", prepend=":")
    assert command("bench", "c3.hgr", *ONCE).code == 0
    with open("copy/hitset/api.py", "a") as file:
        file.write("# changed\n")
    assert "with version" in command("bench", "c3.hgr", *ONCE).err


def test_a_row_from_before_there_were_digests_is_resumed(command, saved):
    command("bench", "c3.hgr", *ONCE, *script(RIGHT))
    Path("runs.csv").write_text(Path("runs.csv").read_text().replace(saved()[0]["version"], ""))
    done = command("bench", "c3.hgr", "--repeats", 2, "--csv", "runs.csv", *script(RIGHT))
    assert (done.code, [bool(row["version"]) for row in saved()]) == (0, [False, True])


@pytest.mark.parametrize(
    "words",
    [("bench", "--repeats", 1, *script(RIGHT)), ("experiment", "prunes", "--min-branches", 0)],
)
def test_the_listed_optimum_follows_the_index(command, saved, words):
    for optimum, code in [("2", 0), ("1", 1), ("", 0), ("3", 1), ("2", 0)]:
        Path("index.csv").write_text(f"file,optimum\nc3.hgr,{optimum}\n")
        assert command(*words, "--csv", "runs.csv", "--index", "index.csv").code == code
        assert [row["listed_optimum"] for row in saved()] == [optimum]
    command(*words, "--csv", "runs.csv", "c3.hgr")
    assert saved()[0]["listed_optimum"] == "2"


def test_a_last_row_is_whole_or_is_said_to_be_cut_off(command, saved):
    command("bench", "c3.hgr", *ONCE, *script(RIGHT), *script(WRONG, "bad"))
    whole = Path("runs.csv").read_text()
    for end in range(whole.rindex("hitset-bench") + 1, len(whole)):
        Path("runs.csv").write_text(whole[:end])
        done = command("bench", "--csv", "runs.csv")
        assert (done.code, "cut off" in done.err) in [(1, False), (0, True)]
    assert done.code == 1
    assert command("bench", "c5.hgr", *ONCE, *script("echo 3 1 3 4")).code == 2
    assert command("bench", "c3.hgr", *ONCE, *script(RIGHT, "third")).code == 1
    assert [row["status"] for row in saved()] == ["optimal", "wrong", "optimal"]


def blanked(sample):
    """The file with one cell emptied, for each cell in the first row of each kind."""
    header, *rows = csv.reader((FIXTURES / sample).read_text().splitlines())
    status, first = header.index("status"), {}
    for at, row in enumerate(rows):
        first.setdefault((row[1].split()[0] == "girg", row[2], row[status]), at)
    for at in first.values():
        for place in [place for place, cell in enumerate(rows[at]) if cell]:
            changed = [*rows[:at], [*rows[at][:place], "", *rows[at][place + 1 :]], *rows[at + 1 :]]
            with open("runs.csv", "w", newline="") as file:
                csv.writer(file).writerows([header, *changed])
            yield header[place]


@pytest.mark.parametrize("sample", ["bench-1.csv", "bench-2.csv", "experiment-1.csv"])
@pytest.mark.once
def test_an_empty_cell_is_harmless_or_named(command, sample):
    reports = [("experiment", name) for name in EXPERIMENTS]
    reports += [("experiment", name, "--seeds", 0) for name in STUDIES]
    refused = set()
    for column in blanked(sample):
        for words in [("bench",)] if "bench" in sample else reports:
            done = command(*words, "--csv", "runs.csv")
            assert done.code in (0, 2)
            if "line" in done.err:
                assert column in done.err
                refused.add(column)
                break
    assert {"size", "status"} <= refused


@pytest.mark.parametrize(
    "words", [("bench", "--repeats", 1), ("experiment", "prunes", "--min-branches", 0)]
)
def test_a_file_that_cannot_be_read_waits_for_the_next_run(command, saved, words, monkeypatch):
    def refusing(opener):  # the administrator may read any file, whatever its mode
        def refuse(path, *rest, **more):
            if str(path).endswith("locked.hgr"):
                raise PermissionError(13, "Permission denied", str(path))
            return opener(path, *rest, **more)

        return refuse

    shutil.copy("c5.hgr", "locked.hgr")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "read_bytes", refusing(Path.read_bytes))
        patch.setattr(sources, "open_text", refusing(sources.open_text))
        done = command(*words, "--csv", "runs.csv", "locked.hgr", "c3.hgr")
    assert "not run: " in done.err and "locked.hgr: Permission denied" in done.err
    assert [row["status"] for row in saved()] == ["not_run", "optimal"]
    command(*words, "--csv", "runs.csv", "locked.hgr", "c3.hgr")
    assert [row["status"] for row in saved()] == ["optimal", "optimal"]
