"""The search on few edges against exhaustive search, and its proofs against the checker."""

import random

import pytest
from hypothesis import given

import hitset
from hitset import certificates
from hitset import definitions as d
from hitset.certificates.checker import Proof
from hitset.explain.bounds import explain_bound
from hitset.explain.words import Names
from hitset.extensions import endgame
from hitset.extensions.endgame import MOST_BUDGET, Endgame
from hitset.extensions.few_edges import MOST_EDGES, FewEdgesSolver, as_masks, refutation
from hitset.structures.instance import Instance
from tests.support import rows


def wide_rows(seed, edges=45, vertices=120):
    rng = random.Random(seed)
    return [sorted(rng.sample(range(vertices), rng.randint(14, 26))) for _ in range(edges)]


@given(rows)
def test_it_finds_the_optimum(rows):
    edges = list(map(set, rows))
    size, solver = d.optimum(edges), FewEdgesSolver(as_masks(range(13), dict(enumerate(rows))))
    assert d.is_minimum(edges, solver.hitting_set(size))
    assert solver.hitting_set(size - 1) is None


@given(rows)
def test_the_checker_accepts_each_refutation(rows):
    edges = {e: [v + 1 for v in row] for e, row in enumerate(rows, 1)}
    optimum, vertices = d.optimum(list(map(set, rows))), sorted(set().union(*edges.values()))
    for size in range(1, optimum + 1):
        proof = Proof(list(edges.values()), size, version=1)
        for step in refutation(vertices, edges, size - 1):
            word, *numbers = step.word.split()
            proof.step(word, [*map(int, numbers), *step.vertices, *step.edges])
        assert not proof.open
    with pytest.raises(ValueError, match="can hit"):
        refutation(vertices, edges, optimum)


@pytest.mark.parametrize("seed", range(4))
def test_a_run_that_it_ends_is_certified(seed, tmp_path):
    edges, proof = wide_rows(seed), tmp_path / "proof"
    result = hitset.solve(edges, endgame=True, greedy="never", certificate=proof)
    assert result.statistics.steps["endgame"].prunes
    assert result.size == hitset.solve(edges, preset="extended", endgame=False).size
    certificates.verify(edges, result.hitting_set, proof)


def test_it_reaches_as_far_as_a_machine_word_and_a_small_budget():
    def star(edges):
        return Instance([[0, 1 + 2 * e, 2 + 2 * e] for e in range(edges)])

    assert Endgame().finish(star(MOST_EDGES), MOST_BUDGET).vertices == [0]
    assert Endgame().finish(star(MOST_EDGES + 1), MOST_BUDGET) is None
    assert Endgame().finish(star(MOST_EDGES), MOST_BUDGET + 1) is None


def test_after_giving_up_it_leaves_such_a_budget_alone(monkeypatch):
    monkeypatch.setattr(endgame, "MOST_WORK_ON_FEW_EDGES", 200)
    ending, instance = Endgame(), Instance(wide_rows(0))
    assert ending.finish(instance, 6) is None
    work = ending.work
    assert 200 < work < 400
    assert (ending.finish(instance, 6), ending.work) == (None, work)
    exhausted = ending.finish(instance, 2)
    assert exhausted.value == 2
    assert "only 45 edges" in explain_bound("endgame", exhausted, {}, Names(range(120))).lines[0]
