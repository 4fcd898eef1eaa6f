import signal
import sys
from pathlib import Path
from random import Random

import pytest

import hitset
from hitset import formats
from hitset.evaluation.domination import undominated
from hitset.evaluation.experiments import trials
from hitset.evaluation.experiments.on_files import EXPERIMENTS
from hitset.evaluation.experiments.on_girgs import STUDIES
from hitset.evaluation.experiments.panels import Value, quantile
from hitset.instances.families import FAMILIES
from hitset.instances.random_models import uniform
from hitset.search.settings import Settings
from hitset.search.steps import steps_in_loop

SAMPLE = Path(__file__).parents[2] / "fixtures" / "experiment-1.csv"


@pytest.fixture
def branching():
    hypergraph = FAMILIES["uniform"].build(vertices=20, edges=120)[0]
    formats.write(hypergraph, "u.hgr", "pace")
    return hypergraph


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("ilp", "highs 2 1 2 >=9 >=16 >=23 >=30"),
        ("time-share", "greedy 2 0 10 15 20 25 30"),
        ("time-share", "other 2 0 20 25 30 35 40"),
        ("prunes", "packing 2 0 50 56.2 62.5 68.8 75"),
        ("rules-reached", "edge domination 2 0 20 27.5 35 42.5 50"),
        ("forced-vertices", "unit edge 1 0 25 25 25 25 25"),
        ("single-bound", "max degree 1 1 >=50 >=50 >=50 >=50 >=50"),
        ("single-bound", "packing 1 0 2 2 2 2 2"),
        ("greedy-modes", "once 1 0 0.5 0.5 0.5 0.5 0.5"),
        ("greedy-modes", "all 1 3 4"),
        ("repack-limit", "c = 3 1 0 0.25 0.25 0.25 0.25 0.25"),
        ("search-space", "all 2 4.5 60 1.00"),
        ("initial-bounds", "upper bound 2 0 1 1.05 1.1 1.15 1.2"),
        ("upper-bound-progress", "at the optimum 50% 50% 50% 50% 100%"),
        ("upper-bound-progress", "half way to the optimum 50% 50% 100% 100% 100%"),
    ],
)
def test_a_stored_run_gives_the_figures_worked_out_by_hand(command, name, line):
    done = command("experiment", name, "--csv", SAMPLE)
    assert done.code == 0
    assert line in [" ".join(shown.split()) for shown in done.out.splitlines()]


@pytest.mark.parametrize("name", ["ilp", "upper-bound-progress"])
def test_every_kind_of_panel_is_drawn_from_the_file_alone(command, name):
    pytest.importorskip("matplotlib")
    done = command("experiment", name, "--csv", SAMPLE, "--random", "a*", "--plot", "p.svg")
    assert done.code == 0
    assert ("random" if name == "ilp" else "% of 2 instances") in Path("p.svg").read_text()


def test_experiments_share_runs_and_spend_none_on_trivial_instances(command, saved, branching):
    common = ("u.hgr", "c3.hgr", "--min-branches", 1, "--csv", "runs.csv")
    for name in ("prunes", "greedy-modes", "time-share", "greedy-modes"):
        done = command("experiment", name, *common)
        assert (done.code, done.out.split(";")[0]) == (0, "1 of 2 instances are used")
    default, trivial, *modes = saved()
    assert (trivial["instance"], len(modes)) == ("c3.hgr", 4)
    result = hitset.solve(branching)
    assert int(default["branches"]) == result.statistics.branches > 0
    assert int(default["packing_bound_runs"]) == result.statistics.steps["packing_bound"].runs
    assert default["upper_bounds"].split()[-1].startswith(f"{result.size}@")
    steps = sum(float(default[f"{step}_seconds"]) for step in result.statistics.steps)
    assert 0 < steps <= float(default["cpu_seconds"])
    assert [row["greedy_runs"] for row in modes if row["variant"] == "greedy=never"] == [""]
    assert "time_limit 60.0" in command("experiment", "prunes", *common, "--time-limit", 9).err


def test_a_single_bound_is_the_only_one_in_the_table():
    for variant in EXPERIMENTS["single-bound"].variants:
        names = [step.name for step in steps_in_loop(Settings(**variant.changes))]
        bound = variant.name.removeprefix("only ").split(" +")[0].replace(" ", "_")
        bounds = ["packing_bound"] * (bound == "sum_over_packing") + [f"{bound}_bound"]
        assert [name for name in names if name.endswith("_bound")] == bounds
        assert "costly_discard_repack" in names
        assert ("costly_discard_efficiency" in names) == (bound == "efficiency")
        assert ("costly_discard_packing" in names) == ("packing" in bound)


def test_single_bounds_measured_without_repacking_are_not_resumed(command, branching):
    words = ["experiment", "single-bound", "u.hgr", "--csv=runs.csv", "--min-branches=0"]
    assert command(*words).code == 0
    Path("runs.csv").write_text(Path("runs.csv").read_text().replace("with repacking", ""))
    done = command(*words)
    assert done.code == 2 and "name another CSV file" in done.err


@pytest.mark.parametrize("words", [["bench"], ["experiment", "initial-bounds", "--min-branches=0"]])
def test_a_reader_s_notes_are_shown(command, words):
    Path("ends.txt").write_text("1 2 0\n3 4 0\n5 6 7 0\n")
    done = command(*words, "ends.txt", "c3.hgr")
    assert (done.code, done.err.count("note: "), done.err.count("--blank 0")) == (0, 1, 1)


def test_a_wrong_optimum_fails_the_experiment(command):
    Path("index.csv").write_text("file,optimum\nc5.hgr,2\n")
    done = command("experiment", "prunes", "--index", "index.csv", "--min-branches", 0)
    assert done.code == 1
    assert "disagreement" in done.err


def test_nothing_to_report_is_an_error(command):
    done = command("experiment", "prunes", "c3.hgr")
    assert (done.code, "fewer branches than --min-branches" in done.err) == (2, True)


def test_a_signal_ends_the_experiment_and_is_not_kept_as_a_timeout(command, saved, monkeypatch):
    monkeypatch.setattr(trials._Clock, "__call__", lambda *_: signal.raise_signal(signal.SIGTERM))
    done = command("experiment", "prunes", "c3.hgr", "c5.hgr", "--csv", "runs.csv")
    assert (done.code, saved()) == (4, [])


def test_the_limit_is_on_cpu_time(command, saved, branching, monkeypatch):
    monkeypatch.setattr(trials, "thread_time", iter(range(10**6)).__next__)
    command("experiment", "prunes", "u.hgr", "--time-limit", 5, "--csv", "runs.csv")
    assert saved()[0]["status"] == "timeout"


def test_the_ilp_solver_agrees(command, saved, branching):
    pytest.importorskip("highspy")
    done = command("experiment", "ilp", "u.hgr", "--python", sys.executable, "--csv", "runs.csv")
    ours, theirs = saved()[:2]
    assert (done.code, theirs["variant"], theirs["size"]) == (0, "highs", ours["size"])


def test_domination_keeps_the_optimum_and_leaves_nothing_dominated():
    rng = Random(0)
    for _ in range(40):
        rows = [sorted(row) for row in uniform(rng, 10, rng.randrange(1, 14), rng.choice([2, 3]))]
        edges = [set(edge) for edge in undominated(rows)]
        assert hitset.solve(edges).size == hitset.solve(rows).size
        stars = [{i for i, edge in enumerate(edges) if v in edge} for v in set().union(*edges)]
        for sets in (edges, stars):
            assert sum(a <= b for a in sets for b in sets) == len(sets)


def test_a_girg_study_names_its_instances_so_that_generate_makes_them(command, saved, monkeypatch):
    study = STUDIES["girg-degrees"]
    monkeypatch.setitem(STUDIES, "girg-degrees", study._replace(boxes=study.boxes[-1:]))
    done = command("experiment", "girg-degrees", "--seeds", 2, "--seed", 7, "--csv", "runs.csv")
    row = saved()[1]
    assert (done.code, row["instance"][-8:]) == (0, "--seed 8")
    assert int(row["edges"]) + int(row["dropped_edges"]) == 200
    command("generate", *row["instance"].split(), "g.hgr")
    assert sum(map(len, hitset.read("g.hgr").rows)) == int(row["incidences"])
    assert command("experiment", "girg-degrees", "--seeds", 0, "--csv", "runs.csv").out == done.out


def test_a_quantile_says_which_way_a_limit_could_move_it():
    values = [Value(1, beyond=-1), Value(2), Value(3), Value(4), Value(5, beyond=1)]
    assert [quantile(values, share) for share in (0, 0.5, 1)] == ["<=1", "3", ">=5"]
    assert quantile([Value(1, beyond=1), Value(2), Value(3, beyond=-1)], 0.25) == "~1.5"
