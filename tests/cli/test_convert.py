"""convert, and what any command does when its output cannot be written."""

import json
import os
import subprocess

import pytest

import hitset
from tests.formats.support import without_account
from tests.support import ENVIRONMENT, FIXTURES, HITSET, run_hitset

FANO = FIXTURES / "fano.hgr"


@pytest.mark.parametrize("name", ["a.hgr.gz", "a.json", "a.hif.json", "A.CSV"])
def test_the_suffix_chooses_the_format(command, tmp_path, name):
    assert command("convert", FANO, tmp_path / name) == (0, "", "")
    assert hitset.read(tmp_path / name) == hitset.read(FANO)
    assert (b"incidences" in (tmp_path / name).read_bytes()) == ("hif" in name)


def test_renumbering_is_told_and_can_be_undone(command, tmp_path):
    labels = tmp_path / "labels.json"
    done = command("convert", "-", "-", "--to=pace", "--labels", labels, stdin="b a\nb c\n")
    assert done.out == "p hs 3 2\n1 2\n2 3\n"
    assert "renumbered from 1" in done.err
    assert json.loads(labels.read_text()) == json.loads((FIXTURES / "labels-1.json").read_text())


def test_output_that_looks_like_another_format(command):
    done = command("convert", "-", "-", "--to=lines", stdin="[[2, 3], [0], [0], [0]]")
    assert "read it with --format lines" in done.err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["convert", "in", "out.xyz"], "give --to"),
        (["convert", "in", "out.gr"], "cannot hold"),
        (["convert", "in", ".", "--to=pace"], "folder"),
        (["convert", "in", "none/out.hgr"], "none/out.hgr: No such file"),
        (["convert", ".", "out.hgr"], "folder"),
        (["solve", "in", "--solution=./in"], "already uses"),
        (["solve", "in", "--solution=x", "--report=x"], "already uses"),
        (["solve", "in", "--report=."], "folder"),
        (["solve", "in", "--report="], "empty"),
        (["solve", "-", "--settings=-"], "standard input"),
        (["solve", "\x1b[2J\n"], r"\x1b[2J\n: No such file"),
    ],
)
def test_one_line_and_nothing_is_touched(command, tmp_path, monkeypatch, words, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in").write_text("1 2 3\n")
    done = command(*words)
    assert (done.code, done.out, without_account(done.err).count("\n")) == (2, "", 1)
    assert message in done.err
    assert (os.listdir(), (tmp_path / "in").read_text()) == (["in"], "1 2 3\n")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_standard_output_fails(tmp_path, unbuffered):
    with open("/dev/full", "wb") as full:
        done = subprocess.run(
            [*HITSET, "solve", FANO, "--solution", tmp_path / "kept"],
            stdout=full,
            stderr=subprocess.PIPE,
            text=True,
            env={**ENVIRONMENT, "PYTHONUNBUFFERED": unbuffered},
        )
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "output: " in done.stderr
    assert "No space" in done.stderr
    assert len(json.loads((tmp_path / "kept").read_text())) == 3


@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize(
    ("words", "stdin", "code"),
    [
        (["solve", FANO, "--solution", "kept"], "", 0),
        (["verify", FANO, "-"], "1\n1\n", 1),
        (
            ["transversals", "-"],
            "p hs 99 49\n" + "".join(f"{v} {v + 49}\n" for v in range(1, 50)),
            0,
        ),
    ],
    ids=["solve", "a failed check", "an endless list"],
)
def test_a_reader_that_leaves_early_is_no_fault(tmp_path, words, stdin, code, unbuffered):
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "wb") as pipe:
        done = subprocess.run(
            [*HITSET, *words],
            input=stdin,
            stdout=pipe,
            stderr=subprocess.PIPE,
            text=True,
            env={**ENVIRONMENT, "PYTHONUNBUFFERED": unbuffered},
            cwd=tmp_path,
            timeout=300,
        )
    assert (done.returncode, done.stderr) == (code, "")
    assert (tmp_path / "kept").exists() == ("kept" in words)


def test_names_are_printed_as_utf_8_in_any_locale():
    assert run_hitset("solve", "-", stdin="東京\n", PYTHONIOENCODING="ascii").stdout == "1\n東京\n"


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs a device that is always full")
@pytest.mark.parametrize("name", ["solve", "vertex-cover"])
@pytest.mark.parametrize("broken", ["standard error", "a short proof", "a long proof"])
def test_the_answer_outlasts_a_failure_elsewhere(name, broken):
    pairs = 3000 if broken == "a long proof" else 2
    with open("/dev/full", "w") as full:
        done = subprocess.run(
            [*HITSET, name, "-", *["--certificate=/dev/full"] * ("proof" in broken)],
            input="".join(f"a{n} b{n}\nb{n} c{n}\n" for n in range(pairs)),
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE if "proof" in broken else full,
            text=True,
            env=ENVIRONMENT,
        )
    assert (done.returncode, done.stdout.split()[:2]) == (2, [str(pairs), "b0"])
    assert "proof" not in broken or done.stderr.endswith("/dev/full: No space left on device\n")


@pytest.mark.parametrize("name", ["solve", "vertex-cover"])
@pytest.mark.parametrize(("path", "cause"), [("absent/p", "No such file"), ("", "a folder")])
def test_the_answer_outlasts_a_certificate_that_cannot_be_opened(tmp_path, name, path, cause):
    done = run_hitset(name, "-", "--certificate", str(tmp_path / path), stdin="a b\nb c\n")
    assert (done.returncode, done.stdout) == (2, "1\nb\n")
    assert "goes on without one" in done.stderr and cause in done.stderr.splitlines()[-1]
