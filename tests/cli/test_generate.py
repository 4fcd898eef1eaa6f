"""hitset generate."""

import pytest

import hitset
from hitset.cli.main import main
from hitset.instances.families import FAMILIES

OPTIONS = {"figure-2": ["--n", "3", "--k", "2"], "greedy-trap": ["--blocks", "3"]}


def generate(capsys, *words):
    return (main(["generate", *map(str, words)]), *capsys.readouterr())


@pytest.mark.parametrize("family", FAMILIES)
def test_every_family_has_the_optimum_that_it_states(family, tmp_path, capsys):
    status, _, told = generate(capsys, family, tmp_path / "out.hgr", *OPTIONS.get(family, []))
    hypergraph = hitset.read(tmp_path / "out.hgr")
    assert status == 0
    assert hypergraph.rows
    if "optimum" in told:
        assert told == f"hitset: the optimum is {hitset.solve(hypergraph).size}\n"


def test_standard_output_is_pace_unless_asked(capsys):
    assert generate(capsys, "cycle", "--vertices", 3)[1] == "p hs 3 3\n1 2\n2 3\n1 3\n"
    assert generate(capsys, "cycle", "--to", "lines")[1].startswith("1 2\n2 3\n")


def test_the_seed_decides(capsys):
    first, again, other = (generate(capsys, "planted", "--seed", seed) for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("cycle --vertices 2 --width 3", "width must be from 1"),
        ("unique --vertices 21", "at most 20 vertices"),
        ("planted --optimum 0", "the optimum must be positive"),
        ("hidden-cover --links 9999", "room for"),
        ("greedy-trap --blocks 0", "at least 1 block"),
    ],
)
def test_impossible_parameters(capsys, words, cause):
    status, printed, told = generate(capsys, *words.split())
    assert (status, printed) == (2, "")
    assert cause in told


def test_girg_counts_the_empty_edges_that_it_drops(capsys):
    _, text, told = generate(capsys, "girg", "--edges", 100, "--edge-size", 1.5)
    assert told == f"hitset: empty edges dropped: {100 - int(text.split()[3])}\n"
