"""The formal run can fail in each of its ways. ``tox -e formal`` is the run that passes."""

import inspect
import os
import shutil
import subprocess

import pytest

from hitset import definitions as d
from hitset.certificates import checker
from proofs import false_bounds
from proofs.cases.certificates import Certificate
from proofs.claim import Refuted
from proofs.formal import compare_checker, compare_definitions, slips
from proofs.formal.__main__ import main
from proofs.formal.coq import Coq, missing_tools
from proofs.formal.extracted import CHECK, TRACE, compiled
from proofs.formal.observations import OBSERVATIONS
from proofs.formal.theorems import FOLDER, theorems
from tests.support import FIXTURES

pytestmark = pytest.mark.once
needs_coq = pytest.mark.skipif(bool(missing_tools()), reason="needs Coq and OCaml")
TRIANGLE = [[1, 2], [1, 3], [2, 3]]


@pytest.fixture(scope="module")
def coq(tmp_path_factory):
    """The definitions and the extracted checker, without the slow proofs."""
    sources = tmp_path_factory.mktemp("coq") / "sources"
    shutil.copytree(FOLDER, sources, ignore=shutil.ignore_patterns("scripts", "theorems"))
    coq = Coq(sources, sources.with_name("built"))
    coq.build()
    return coq


def test_every_planted_mistake_still_fits_the_checker():
    for slip in [*slips.IN_STEPS, *slips.IN_MAIN]:
        assert slips.planted(slip).STEPS.keys() == checker.STEPS.keys()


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
def test_the_proved_checker_reads_files_of_every_version(coq, tmp_path):
    program = compiled(coq, CHECK)

    def said(instance, solution, certificate, *options):
        words = [program, instance, solution, certificate, *options]
        done = subprocess.run(words, cwd=FIXTURES, capture_output=True, text=True)
        assert done.returncode == bool(done.stderr)
        return done.stdout + done.stderr

    terms = ["--costs", "wheel.costs", "--require", "8", "--forbid", "7"]
    assert "accepted" in said("fano.hgr", "fano.sol", "fano.cert")
    assert "accepted" in said("wheel.hgr", "wheel.sol", "wheel.cert")
    assert "accepted" in said("wheel.hgr", "wheel-costs.sol", "wheel-costs.cert", *terms)
    assert "not proved" in said("wheel.hgr", "wheel.sol", "wheel.cert", *terms[:2])
    assert "no 'p hs' header" in said("fano.sol", "fano.sol", "fano.cert")
    assert "p is not a number" in said("fano.hgr", "fano.hgr", "fano.cert")
    assert "No such file" in said("fano.hgr", "fano.sol", "absent")
    # The sums of these weights overflow a machine word.
    (tmp_path / "four").write_text("4 1 2 3 4")
    for weight, verdict in [(2**62, "not proved"), (2**63, "not proved"), (-1, "not a number")]:
        step = f"weights 1 1 {weight} 2 {weight} 3 {weight} 4 4"
        (tmp_path / "proof").write_text(f"hitset-certificate 1\ninstance 0\n{step}\n")
        assert verdict in said("fano.hgr", tmp_path / "four", tmp_path / "proof")


@needs_coq
def test_a_difference_names_the_instance_and_both_values(coq, monkeypatch):
    definitions = compare_definitions.Definitions(coq, [[[0]], TRIANGLE])
    certificates = [Certificate(TRIANGLE, 1, ["efficiency"], size) for size in (2, 3)]
    checkers = compare_checker.Steps(compiled(coq, TRACE), certificates)
    definitions.check(compare_definitions.checksums(definitions.instances))
    with pytest.raises(Refuted, match="accepts a false variant"):
        list(definitions.false_variants())
    with pytest.raises(Refuted, match="no accepted certificate has these steps: again"):
        checkers.require_every_step()
    with pytest.raises(Refuted, match="the comparison accepts a checker with"):
        slips.catch(slips.IN_STEPS, checkers.check)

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
    with pytest.raises(Refuted, match=r"= 3 accepts\n  Coq .* = 2 accepts\n(.|\n)*size +2"):
        checkers.check()
