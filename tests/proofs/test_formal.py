"""The formal run can fail in each of its ways. ``tox -e formal`` is the run that passes."""

import inspect
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from hitset import definitions as d
from hitset.certificates import checker
from proofs import false_bounds
from proofs.claim import Refuted
from proofs.formal import compare_checker, compare_definitions
from proofs.formal.__main__ import main
from proofs.formal.coq import Coq
from proofs.formal.observations import OBSERVATIONS
from proofs.formal.theorems import FOLDER, theorems

needs_coq = pytest.mark.skipif(not shutil.which("coqc"), reason="needs Coq")
TRIANGLE = [[1, 2], [1, 3], [2, 3]]


def test_every_definition_is_compared():
    assert set(OBSERVATIONS) == {name for name in d.__all__ if inspect.isfunction(getattr(d, name))}


def test_every_false_bound_is_tried():
    tried = {f for some in compare_definitions.FALSE_VARIANTS.values() for f in some}
    public = {
        f for name, f in inspect.getmembers(false_bounds, inspect.isfunction) if name[0] != "_"
    }
    assert public - tried == {false_bounds.sum_over_packing_as_printed}  # which is true


def test_the_statements_can_be_read_without_the_scripts():
    for path in [*FOLDER.glob("definitions/*.v"), *FOLDER.glob("theorems/*.v")]:
        for line in path.read_text(encoding="utf-8").splitlines():
            assert not ("scripts." in line and ("Import" in line or "Export" in line)), path


def test_the_manual_names_every_theorem():
    manual = (FOLDER.parents[1] / "docs" / "formal-proofs.md").read_text(encoding="utf-8")
    assert [name for name in theorems() if f"`{name}`" not in manual] == []


def test_without_coq_the_run_fails_and_says_how_to_get_it(monkeypatch, capsys, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert main([]) == 2
    assert "apt-get install coq" in capsys.readouterr().out


@pytest.mark.skipif(os.name != "posix", reason="the script is for a POSIX shell")
@pytest.mark.parametrize(
    ("programs", "words", "skipped"),
    [
        ("pypy3 coqc", "", ""),
        ("pypy3", "", "formal"),
        ("", "", "pypy3|formal"),
        ("", "-e formal", "pypy3"),
        ("", "-eformal", "pypy3"),
        ("", "-e lint,formal,pypy3", ""),
    ],
)
def test_check_skips_what_is_missing_unless_it_is_named(tmp_path, programs, words, skipped):
    shutil.copy(FOLDER.parents[1] / "check", tmp_path)
    tools = tmp_path / ".tox" / "runner" / "bin"
    tools.mkdir(parents=True)
    (tools / "dirname").symlink_to(shutil.which("dirname"))
    for name in ["tox", *programs.split()]:
        (tools / name).write_text('#!/bin/sh\necho "skip $TOX_SKIP_ENV"\n')
        (tools / name).chmod(0o755)
    command = [tmp_path / "check", *words.split()]
    output = subprocess.check_output(command, env={"PATH": str(tools)}, text=True)
    assert f"skip ^({skipped})$" in output
    assert ("SKIPPED: the formal proofs" in output) == ("formal" in skipped)
    assert ("SKIPPED: the tests on PyPy" in output) == ("pypy3" in skipped)


EXAMPLE = "Example t_example : 1 = 1.\nProof. apply (t 1). Qed."


@needs_coq
@pytest.mark.parametrize(
    ("proof", "example", "complaint"),
    [
        ("Admitted.", EXAMPLE, "t rests on assumptions"),
        ("Proof. Axiom all : forall P, P. apply all. Qed.", EXAMPLE, "t rests on assumptions"),
        ("Proof. easy. Qed.", "", "no t_example applies t"),
        ("Proof. easy. Qed.", EXAMPLE.replace("apply (t 1)", "easy"), "no t_example applies t"),
        ("Proof. Qed.", EXAMPLE, "Coq rejects Only.v"),
    ],
)
def test_a_theorem_needs_a_whole_proof_and_an_example(tmp_path, proof, example, complaint):
    source = tmp_path / "source" / "theorems" / "Only.v"
    source.parent.mkdir(parents=True)
    source.write_text(f"Theorem t : forall n : nat, n = n.\n{proof}\n{example}\n")
    coq = Coq(source.parents[1], tmp_path / "built")
    with pytest.raises(Refuted, match=complaint):
        coq.build()
        coq.audit()


@needs_coq
def test_a_difference_names_the_instance_and_both_values(tmp_path, monkeypatch):
    sources = tmp_path / "sources"
    shutil.copytree(FOLDER, sources, ignore=shutil.ignore_patterns("scripts", "theorems"))
    coq = Coq(sources, Path(tmp_path, "built"))
    coq.build()
    definitions = compare_definitions.Comparison(coq, [[[0]], TRIANGLE])
    certificate = compare_checker.Certificate(TRIANGLE, 1, ["efficiency"], [2, 3])
    checkers = compare_checker.Comparison(coq, [certificate])
    definitions.check(compare_definitions.checksums(definitions.instances))
    with pytest.raises(Refuted, match="accepts a false variant"):
        list(definitions.false_variants())
    with pytest.raises(Refuted, match="no accepted certificate has these steps: again"):
        checkers.check()

    monkeypatch.setattr(d, "efficiency_bound", lambda edges: int(d.efficiency_sum(edges)))
    with pytest.raises(Refuted) as difference:
        definitions.check(compare_definitions.checksums(definitions.instances))
    assert str(difference.value).splitlines() == [
        "efficiency_bound differs",
        "  Python    [1]",
        "  Coq       [2]",
        "  instance  {1,2} {1,3} {2,3}",
    ]
    monkeypatch.setattr(checker.State, "weighted_bound", lambda *_: 3)
    with pytest.raises(Refuted, match=r"accepts after 1 steps\n  Coq +rejects(.|\n)*size +3"):
        checkers.check()
