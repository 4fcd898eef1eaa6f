"""A class's name has one meaning in the project, and a name that had to give way still works."""

import re
from collections import defaultdict
from pathlib import Path
from pkgutil import resolve_name

import pytest

import hitset
from hitset import definitions as d
from hitset.explain.scene import Scene

SOURCES = [
    *Path(hitset.__file__).parent.rglob("*.py"),
    *(Path(__file__).parents[1] / "proofs").rglob("*.py"),
]


def test_one_meaning():
    homes = defaultdict(list)
    for path in SOURCES:
        for name in re.findall(r"^class ([A-Z]\w*)", path.read_text(encoding="utf-8"), re.M):
            homes[name].append(str(path))
    assert len(homes) > 200
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


@pytest.mark.parametrize(
    ("module", "former", "present"),
    [
        ("hitset.oracle.examine", "Finding", "Examination"),
        ("hitset.evaluation.experiments.trials", "Trial", "Measurement"),
        ("hitset.explain.scene", "Row", "ShownVertex"),
        ("hitset.explain.scene", "Column", "ShownEdge"),
        ("hitset.explain.drawing", "ROW", "LINE"),
        ("hitset.certificates.checker", "Checkpoint", "SavedState"),
        ("hitset.certificates.checker", "Step", "Syntax"),
        ("hitset.extensions.inequalities", "Lemma", "ProvedInequality"),
        ("hitset.programs.adapters.base", "Terms", "Expectations"),
        ("hitset.oracle.problems.problem", "Problem", "ProblemKind"),
        ("hitset.formats.account", "Account", "ReadingAccount"),
        ("hitset.evaluation.bench.solvers", "Solver", "Contender"),
        ("hitset.evaluation.sources", "Source", "InstanceFile"),
        ("hitset.evaluation.experiments.panels", "Progress", "ProgressPanel"),
        ("hitset.instances.applications.table", "Table", "CodedRows"),
        ("proofs.case", "Case", "AnalysedCase"),
        ("proofs.claim", "Trial", "Demonstration"),
        ("proofs.examine", "Outcome", "Standing"),
    ],
)
def test_former_names(module, former, present):
    assert resolve_name(f"{module}:{former}") is resolve_name(f"{module}:{present}")


@pytest.mark.parametrize(
    ("former", "present", "name"),
    [
        ("cases.sequence", "hunt.sequence", "case_at"),
        ("cases.own_file", "hunt.own_file", "case_of"),
        ("hunt.patience", "judging.easy", "is_easy"),
    ],
)
def test_former_places_in_the_oracle(former, present, name):
    old, new = (resolve_name(f"hitset.oracle.{module}:{name}") for module in (former, present))
    assert old is new


def test_former_fields_of_a_scene():
    scene = Scene(["a vertex"], ["an edge"], "", "")
    assert scene == Scene(rows=["a vertex"], columns=["an edge"], edge_heading="", caption="")
    assert (scene.rows, scene.columns) == (scene.vertices, scene.edges)


@pytest.mark.parametrize(
    ("rule", "vertex"), [(d.is_costly_to_discard, 2), (d.is_costly_to_pick, 1)]
)
@pytest.mark.parametrize("keyword", ["budget", "upper_bound"])
def test_the_budget_may_be_called_the_upper_bound(rule, vertex, keyword):
    edges = [{1, 2}, {2, 3}]
    assert [rule(edges, vertex, d.optimum, **{keyword: n}) for n in (2, 3)] == [True, False]
