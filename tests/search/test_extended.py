"""The extended search against exhaustive search, with a checked certificate every time."""

import io
import random
from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hitset
from hitset import definitions as d
from hitset.certificates.checker import Proof
from hitset.certificates.recorder import Recorder
from hitset.extensions import dissection, lower_bounding, search, steps
from hitset.extensions.events import BranchedInEndgame, Interim, PartBegun, PartEnded
from hitset.hypergraph import numbered_edges
from hitset.run import run
from hitset.search import events
from hitset.search.limits import Stopped
from hitset.search.settings import EXTENSIONS, PRESETS
from hitset.search.steps import STEPS
from tests.support import branching_rows, chained_rows, graph_rows, random_extensions, rows, seeds

#: The paper's steps settle small instances before an extension gets a turn.
WEAK = hitset.Settings(**{step.name: step.name == "unit_edge" for step in STEPS}, greedy="never")
any_rows = rows | seeds.map(chained_rows) | seeds.map(graph_rows)


def proved(rows, settings):
    """Solve, check the proof, and return the result with the words of the proof."""
    hypergraph, file = hitset.Hypergraph(rows), io.BytesIO()
    recorder = Recorder(hypergraph, file.write)
    result = run(hypergraph, settings, recorder)
    recorder.flush()
    lines = [line.split() for line in file.getvalue().decode().splitlines()[2:]]
    proof = Proof(numbered_edges(hypergraph), result.size)
    for word, *numbers in lines:
        proof.step(word, list(map(int, numbers)))
    assert not proof.open
    assert d.is_hitting_set(hypergraph.edges, result.hitting_set)
    return result, Counter(line[0] for line in lines)


def optimum(rows):
    return d.optimum([set(row) for row in rows])


@given(any_rows, seeds)
def test_under_random_settings(rows, seed):
    assert proved(rows, random_extensions(seed))[0].size == optimum(rows)


#: Each extension that is a step, with the others that it builds on.
STEPS_NEED = {
    "swap": [],
    "components": [],
    "endgame": [],
    "lagrangian": [],
    "local_inequalities": ["lagrangian"],
    "weighting_search": [],
}


def test_every_extension_has_a_test_here():
    others = {"dissection", "backoff", "cache", "narrow"}
    assert set(EXTENSIONS) == STEPS_NEED.keys() | others


@pytest.mark.parametrize("name", STEPS_NEED)
def test_each_step_succeeds_alone_and_keeps_the_optimum(name):
    settings, successes = replace(WEAK, **dict.fromkeys([name, *STEPS_NEED[name]], True)), 0
    for seed in range(40):
        for edges in branching_rows(seed), chained_rows(seed), graph_rows(seed):
            result, _ = proved(edges, settings)
            assert result.size == optimum(edges)
            successes += name in result.statistics.steps and result.statistics.steps[name].successes
    assert successes >= 10


@given(any_rows)
def test_all_together(rows):
    assert proved(rows, replace(WEAK, **dict.fromkeys(EXTENSIONS, True)))[0].size == optimum(rows)


def test_branching_on_a_cut_keeps_the_optimum(monkeypatch):
    """Only large instances are cut, so the limits are lowered to where the optimum is known."""
    monkeypatch.setattr(dissection, "LARGE_INSTANCE", 8)
    monkeypatch.setattr(dissection, "LEAST_RATIO", 1)
    changed = 0
    for seed in range(40):
        rows = chained_rows(seed)
        plain, cut = (
            proved(rows, replace(WEAK, components=True, dissection=on)) for on in (False, True)
        )
        assert cut[0].size == optimum(rows)
        changed += plain[1] != cut[1]
    assert changed >= 10


@given(seeds)
def test_past_the_reach_of_exhaustive_search(seed):
    rows = chained_rows(seed, blocks=6)
    settings = replace(random_extensions(seed), components=True)
    assert proved(rows, settings)[0].size == proved(rows, PRESETS["extended"])[0].size


def effect(settings, blocks=3):
    branches, words = 0, Counter()
    for seed in range(25):
        result, used = proved(chained_rows(seed, blocks), settings)
        branches += result.statistics.branches
        words += used
    return branches, words


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("components", ["part"]),
        ("lagrangian", ["weights", "again"]),
        ("weighting_search", []),
        ("swap", ["swap"]),
    ],
)
def test_each_really_fires_and_saves_branches(name, words):
    branches, used = effect(replace(WEAK, **{name: True}))
    assert branches < effect(WEAK)[0]
    assert all(used[word] >= 5 for word in words), used


def test_local_inequalities_save_branches():
    weighted = replace(WEAK, lagrangian=True, edge_domination=True, greedy="once")
    branches, used = effect(replace(weighted, local_inequalities=True))
    assert branches < effect(weighted)[0]
    assert min(used["lemma"], used["implied"]) >= 5


@given(seeds)
def test_inequalities_last_through_branches_and_parts(monkeypatch, seed):
    """Small sets leave a gap, so the search goes on below the root."""
    monkeypatch.setattr(lower_bounding, "FIRST_SET", 3)
    monkeypatch.setattr(lower_bounding, "TREE_SET", 5)
    for module in steps, search:
        monkeypatch.setattr(module, "LARGE_PART", 8)
    rows = chained_rows(seed, blocks=4, size=7) + graph_rows(seed, 20)[:6]
    settings = replace(random_extensions(seed), lagrangian=True, local_inequalities=True)
    log, size = [], hitset.solve(rows).size
    assert proved(rows, settings)[0].size == size
    run(hitset.Hypergraph(rows), settings, log.append)
    hypergraph = hitset.Hypergraph(rows)
    for event in log:
        if isinstance(event, (Interim, events.Bounded)):
            assert event.lower_bound <= size
        if isinstance(event, (Interim, events.Improved)) and event.solution is not None:
            assert d.is_hitting_set(list(map(set, hypergraph.rows)), event.solution)


def test_a_cut_makes_the_instance_fall_apart_at_once():
    rows = [[v, v + step] for v in range(220) for step in (1, 2, 4) if v + step < 220]
    settings = hitset.Settings(components=True, branch_limit=300)
    log = []
    run(hitset.Hypergraph(rows), replace(settings, dissection=True), log.append)
    kinds = [type(event) for event in log if isinstance(event, (events.Branched, PartBegun))]
    assert kinds.index(PartBegun) <= 4


def test_a_stop_inside_a_long_step_keeps_what_the_step_has_found():
    rng = random.Random(0)
    hypergraph = hitset.Hypergraph([rng.sample(range(120), 3) for _ in range(400)])
    start = hitset.lower_bounds(hypergraph)

    def stopped_at(is_news):
        def listener(event):
            if isinstance(event, Interim) and is_news(event):
                raise Stopped("signal")

        return run(hypergraph, PRESETS["extended"], listener)

    assert stopped_at(lambda event: event.solution).size < start.greedy
    assert stopped_at(lambda event: event.lower_bound).lower_bound > start.efficiency


def test_on_a_crowded_instance_the_costly_steps_wait_and_then_begin(monkeypatch):
    monkeypatch.setattr(steps, "HEAD_START", 150)
    rng = random.Random(0)
    rows = [rng.sample(range(70), 3) for _ in range(1900)]
    early, late = (hitset.solve(rows, preset="extended", branch_limit=n) for n in (0, 100))
    assert not early.statistics.steps.keys() & {"lagrangian", "weighting_search"}
    assert late.size < early.size


def test_a_crowded_instance_does_not_wait_for_a_relaxation_that_is_far_above_its_bounds():
    rng = random.Random(0)
    rows = [rng.sample(range(90), 3) for _ in range(1900)]
    rows += [[0, *rng.sample(range(1, 90), 2)] for _ in range(1500)]
    result = hitset.solve(rows, preset="extended", branch_limit=0)
    assert result.lower_bound > hitset.lower_bounds(rows).efficiency + 5


def test_the_branches_of_the_endgame_count_and_obey_the_limit():
    rows, log = branching_rows(1, 30) + branching_rows(2, 30), []
    result = run(hitset.Hypergraph(rows), replace(WEAK, endgame=True), log.append)
    in_endgame = sum(event.branches for event in log if isinstance(event, BranchedInEndgame))
    in_tree = sum(isinstance(event, events.Branched) for event in log)
    assert result.statistics.branches == in_endgame + in_tree
    assert in_endgame > 20 + in_tree
    for limit in 0, 1, 20:
        stopped = hitset.solve(rows, WEAK, endgame=True, branch_limit=limit)
        assert (stopped.stopped_by, stopped.statistics.branches) == ("branch_limit", limit)


def test_the_settings_without_an_effect_are_still_accepted():
    rows = chained_rows(0)
    result = hitset.solve(rows, cache=True, cache_bytes=3000, narrow=True)
    assert (result.status, result.size) == ("optimal", optimum(rows))


def test_backoff_skips_steps_and_keeps_the_optimum():
    runs = Counter()
    for seed in range(30):
        for on in (False, True):
            result, _ = proved(graph_rows(seed, 40), hitset.Settings(backoff=on))
            assert result.size == hitset.solve(graph_rows(seed, 40), preset="extended").size
            runs.update({(name, on): step.runs for name, step in result.statistics.steps.items()})
    # Without backoff, every pass runs the first steps.
    assert runs["unit_edge", False] <= runs["sum_over_packing_bound", False]
    assert runs["unit_edge", True] > runs["sum_over_packing_bound", True]


@given(any_rows, seeds, st.integers(0, 8))
def test_a_stop_inside_a_part_leaves_valid_bounds(rows, seed, limit):
    log, settings = [], replace(random_extensions(seed), components=True, branch_limit=limit)
    result = run(hitset.Hypergraph(rows), settings, log.append)
    assert d.is_hitting_set([set(row) for row in rows], result.hitting_set)
    assert result.lower_bound <= optimum(rows) <= result.size
    kinds = Counter(map(type, log))
    assert result.stopped_by or kinds[PartBegun] == kinds[PartEnded]


def test_thousands_of_parts():
    triangles = [[3 * t + a, 3 * t + b] for t in range(1100) for a, b in [(0, 1), (0, 2), (1, 2)]]
    assert hitset.solve(triangles, preset="extended").size == 2200


def test_the_paper_preset_has_no_extension():
    assert PRESETS["paper"] == hitset.Settings()
    assert not any(getattr(PRESETS["paper"], name) for name in EXTENSIONS)
