"""Each step proves exactly what the format says, and each refusal names its cause."""

import ast
import gzip
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given

from hitset import definitions as d
from hitset.certificates import checker
from hitset.certificates.checker import Proof, Rejected, check, header
from tests.support import FIXTURES, plain_rows

TRIANGLE = [[1, 2], [1, 3], [2, 3]]
PATH = [[1, 2], [2, 3], [3, 4]]
TWO_TRIANGLES = [*TRIANGLE, [4, 5], [4, 6], [5, 6]]
WHEEL = [*TRIANGLE, [4, 5]]


@pytest.mark.parametrize(
    ("edges", "proved", "steps"),
    [
        ([], 0, "packing"),
        (PATH, 2, "packing 1 3"),
        (PATH, 1, "packing 1 2"),
        (PATH, 1, "packing 1 1"),
        (PATH, 0, "weights 1 1 5"),
        (TRIANGLE, 2, "efficiency"),
        ([[1], [1], [1], [2], [2], [3]], 3, "efficiency"),
        (TRIANGLE, 2, "degrees 2"),
        (TRIANGLE, 1, "degrees 3"),
        (TRIANGLE, 2, "degrees 2 1"),
        (TRIANGLE, 1, "degrees 1 1"),
        (WHEEL, 3, "degrees 2 4"),
        (WHEEL, 3, "weights 2 1 1 2 1 3 1 4 2"),
        (WHEEL, 2, "weights 2 1 1 2 1 3 1 4 1"),
        ([[1]], 1, f"weights {'9' * 100} 1 {'9' * 100}"),
        (TRIANGLE, 2, "pick 1; packing 3; packing 1 2"),
        (TRIANGLE, 1, "pick 1; packing 1; packing 1 2"),
        (TRIANGLE, 1, "pick 1; packing 3; packing 1"),
        (TRIANGLE, 2, "discard 1; packing 1 2; packing 3"),
        (TRIANGLE, 1, "discard 1; packing 1 2; packing"),
        (TRIANGLE, 2, "discard 1; weights 1 1 1 2 1 3 0; weights 1 3 1"),
        (WHEEL, 3, "discard 4; weights 2 1 1 2 1 3 1 4 2; again"),
        (TRIANGLE, 0, "again"),
        ([[1]], 1, "discard 1; empty 1; packing"),
        ([[1], [2]], 2, "discard 1; efficiency; packing 2"),
        ([[1], [2]], 2, "discard 1; degrees 1 1; packing 2"),
        (PATH, 2, "dominated 1 2; dominated 4 3; drop 2; efficiency"),
        (PATH, 1, "drop 1; packing 1 3"),
        (PATH, 2, "drop 2; drop 2; dominated 2 1; packing 1 3"),
        (TWO_TRIANGLES, 4, "part 1 2 3; efficiency; efficiency"),
        (TWO_TRIANGLES, 2, "part 1 2 3; packing 1 4; packing 1 4"),
        (TWO_TRIANGLES, 2, "part 1 2 3; packing; efficiency"),
        (TWO_TRIANGLES, 4, "part 1 2 3; pick 1; packing 3; packing 1 2; efficiency"),
        (TWO_TRIANGLES, 3, "part 1 2 3; pick 1; packing 3; packing 1; efficiency"),
        (TWO_TRIANGLES, 3, "part 1 2 3; pick 1; packing; packing 1 2; efficiency"),
        (TWO_TRIANGLES, 3, "part 1 2 3; discard 1; packing 1 2; packing; efficiency"),
        (TWO_TRIANGLES, 4, "part 1 2 3; discard 1; packing 1 2; packing 3; efficiency"),
        ([*TWO_TRIANGLES, [7]], 5, "part 1 2 3 7; part 7; packing 7; efficiency; efficiency"),
        ([[1], [2]], 2, "part 1; discard 1; empty 1; packing; packing 2"),
        (WHEEL, 3, "pick 4; remember; efficiency; discard 5; empty 4; recall"),
        (WHEEL, 1, "pick 4; remember; efficiency; forget; discard 5; empty 4; recall"),
        (WHEEL, 0, "pick 4; remember; efficiency; recall"),
        (PATH, 1, "discard 2; remember; packing 1 3; recall"),
        ([[1, 2], [1, 3]], 1, "discard 1; remember; packing 1 2; recall"),
        (PATH, 2, "c a comment; ; packing 1 3; c another"),
    ],
)
def test_what_steps_prove(verdict, edges, proved, steps):
    steps = steps.split("; ")
    assert verdict(edges, proved, steps) is None
    assert "is needed" in verdict(edges, proved + 1, steps)


def test_a_recall_needs_the_same_vertices_as_well_as_the_same_edges(verdict):
    edges = [[1, 2], [1, 3], [4, 5]]
    steps = "pick 4; discard 1; remember; packing 1 2; packing; discard 5; empty 3; recall"
    assert "line 10: the bound is 0, but 1 is needed" in verdict(edges, 2, steps.split("; "))


def test_an_empty_edge_proves_any_size(verdict):
    assert verdict([[1], []], 50, ["empty 2"]) is None


@given(plain_rows)
def test_short_forms_reach_the_definitions(rows):
    rows = [[v + 1 for v in row] for row in rows[:8]]
    edges, proof = [set(row) for row in rows], Proof(rows, 0)
    assert proof.bound("efficiency", []) == d.efficiency_bound(edges)
    for packing in d.packings(edges):
        named = [index + 1 for index in packing]
        values = [proof.bound("degrees", [t, *named]) for t in range(1, 10)]
        assert proof.bound("packing", named) == len(packing)
        assert max(len(packing), *values) == d.sum_over_packing_bound(edges, packing)


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("packing 1", "certificate line 3: the bound is 1, but 2 is needed"),
        ("pick 1; packing 3", "the certificate ends after line 4 with a branch open"),
        ("c nothing", "the certificate ends after line 3 with a branch open"),
        ("efficiency; efficiency", "certificate line 4: the proof is already complete"),
        *[
            (steps, f"certificate line {2 + len(steps.split('; '))}: {reason}")
            for reason, cases in {
                "expected a number of 1 to 100 digits": [
                    *("weights 1 1 -1", "weights 1 1 1.5", "pick +1", "pick 1_0"),
                    f"weights {'9' * 101}",
                ],
                "a vertex is unknown or discarded": [
                    *("pick 4", "discard 0", "dominated 1 9", "discard 1; dominated 2 1"),
                ],
                "an edge is unknown": [
                    *("drop 4", "packing 0", "empty 4", "part 9", "degrees 1 4"),
                ],
                "an edge is unknown, or a lemma is not in force": [
                    *("weights 1 4 1", "weights 1 1 1 4 1"),
                ],
                "t must be positive": ["weights 0 1 1", "degrees 0"],
                "the second vertex does not dominate the first": ["dominated 1 2", "dominated 1 1"],
                "the part shares a vertex with the rest": ["part 1", "part 1 2"],
                "the edge is not empty": ["empty 1", "pick 1; empty 1", "discard 1; empty 1"],
                "no such step with these numbers": [
                    *("guess", "guess 1", "pick", "pick 1 2", "dominated 1", "dominated 1 2 3"),
                    *("empty", "empty 1 2", "weights", "weights 1 1", "degrees", "efficiency 1"),
                    *("again 1", "recall 1", "remember 1", "forget 1", "root", "least 3", "sum 3"),
                ],
                "the line is cut off or too long": ["c" + " " * 1791],
            }.items()
            for steps in cases
        ],
    ],
)
def test_refusals(verdict, steps, message):
    assert verdict(TRIANGLE, 2, steps.split("; ")) == message


def test_the_longest_line_that_is_read(verdict):
    assert verdict(TRIANGLE, 2, ["c" + " " * 1790, "efficiency"]) is None


PROOF = "\n".join([*header(TRIANGLE), "efficiency", ""]).encode()
PACKED = gzip.compress(PROOF, mtime=0)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "after line 0 with a branch open"),
        (PROOF[:-1], "line 3: the line is cut off"),
        (
            PROOF.replace(b"certificate 1", b"certificate 4"),
            "line 1: expected hitset-certificate 1, 2 or 3",
        ),
        (PROOF.replace(b"instance ", b"instance 0"), "line 2: expected instance "),
        (PROOF + b"c \xff\n", "can't decode"),
        (PACKED[:-9], "ended before"),
        (PACKED[:10] + b"\xff" * 30, "decompressing"),
        (b"\x1f no archive\n", "Not a gzipped file"),
    ],
)
def test_damaged_files(tmp_path, content, message):
    (tmp_path / "proof").write_bytes(content)
    with pytest.raises(Rejected, match=message):
        check(TRIANGLE, 2, str(tmp_path / "proof"))


@pytest.mark.parametrize("content", [PACKED, PROOF.replace(b"\n", b"\r\n")])
def test_gzip_and_windows_line_ends(tmp_path, content):
    (tmp_path / "proof").write_bytes(content)
    check([[2, 1, 1], [3, 1], [2, 3]], 2, str(tmp_path / "proof"))
    with pytest.raises(Rejected, match="3 is needed"):
        check(TRIANGLE, 3, str(tmp_path / "proof"))


def test_a_proof_deeper_than_the_recursion_limit(verdict):
    steps = [line for v in range(1, 3001) for line in (f"discard {v}", f"empty {v}")]
    assert verdict([[v] for v in range(1, 3001)], 3000, [*steps, "packing"]) is None


HGR = b"\xef\xbb\xbfc caf\xe9\nP HS 3 3\n1 2\n\nC more\n1 3\n2 3\n"


@pytest.mark.parametrize(
    ("instance", "solution", "message"),
    [
        (HGR, "c mine\n2\n1\n3\n", None),
        (HGR, "3\n1\n2\n3\n", "certificate line 3: the bound is 2, but 3 is needed"),
        (HGR, "1\n1\n", "edge 3 is not hit"),
        (HGR, "2\n1\n", "the solution's size is not the number of its distinct vertices"),
        (HGR, "2\n1\n2\n2\n", "the solution's size is not the number of its distinct vertices"),
        (HGR, "", "the solution's size is not the number of its distinct vertices"),
        (HGR, "2\n1\n\u0662\n", "expected a number of 1 to 100 digits"),
        (HGR + b"1 2\n", "2\n1\n3\n", "the header gives another number of edges"),
        (HGR.replace(b"3 3", b"2 4"), "2\n1\n3\n", "the header gives another number of edges"),
        (HGR.replace(b"HS", b"ds"), "2\n1\n3\n", "the instance has no 'p hs' header"),
        (b"p hs 3\n", "0\n", "the instance has no 'p hs' header"),
        (b"", "0\n", "the instance has no 'p hs' header"),
    ],
)
def test_as_a_program(tmp_path, monkeypatch, capsys, instance, solution, message):
    for name, content in [("i", instance), ("s", solution.encode()), ("p", PROOF)]:
        (tmp_path / name).write_bytes(content)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["checker.py", "i", "s", "p"])
    if message is None:
        runpy.run_path(checker.__file__, run_name="__main__")
        assert capsys.readouterr().out == "accepted: the solution is a minimum hitting set\n"
    else:
        with pytest.raises(SystemExit) as stop:
            runpy.run_path(checker.__file__, run_name="__main__")
        assert stop.value.code == f"rejected: {message}"


@pytest.mark.parametrize(("words", "message"), [([], "INSTANCE.hgr"), (["x"] * 3, "No such file")])
def test_wrong_arguments(monkeypatch, words, message):
    monkeypatch.setattr(sys, "argv", ["checker.py", *words])
    with pytest.raises(SystemExit, match=message):
        runpy.run_path(checker.__file__, run_name="__main__")


@pytest.mark.parametrize(("name", "version"), [("fano", 1), ("wheel", 2)])
def test_alone_in_an_empty_folder_it_checks_a_stored_proof(tmp_path, name, version):
    shutil.copy(checker.__file__, tmp_path)
    files = [FIXTURES / f"{name}.{ending}" for ending in ("hgr", "sol", "cert")]
    assert files[2].read_text().startswith(f"hitset-certificate {version}\n")
    done = subprocess.run([sys.executable, "-I", "-S", "checker.py", *files], cwd=tmp_path)
    assert done.returncode == 0


def test_it_uses_neither_the_solver_nor_floats():
    source = Path(checker.__file__).read_text(encoding="utf-8")
    nodes = list(ast.walk(ast.parse(source)))
    imported = {alias.name for n in nodes if isinstance(n, ast.Import) for alias in n.names}
    imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    assert imported <= {"__future__", "collections", "collections.abc"}.union(
        ["dataclasses", "fractions", "gzip", "hashlib", "math", "re", "sys", "typing", "zlib"]
    )
    assert not any(isinstance(node, ast.Div) for node in nodes)
