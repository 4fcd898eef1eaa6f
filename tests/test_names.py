"""A class's name has one meaning in the project, and a name that had to give way still works."""

import ast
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


@pytest.mark.parametrize("name", ["Case", "Finding", "Outcome", "Trial"])
def test_one_meaning(name):
    def defines(node):
        if isinstance(node, ast.Assign) and not isinstance(node.value, ast.Name):
            return ast.unparse(node.targets[0]) == name
        return isinstance(node, ast.ClassDef) and node.name == name

    texts = [path.read_text(encoding="utf-8") for path in SOURCES]
    assert sum(defines(n) for text in texts if name in text for n in ast.parse(text).body) == 1


@pytest.mark.parametrize(
    ("module", "former", "present"),
    [
        ("hitset.oracle.examine", "Finding", "Examination"),
        ("hitset.evaluation.experiments.trials", "Trial", "Measurement"),
        ("hitset.explain.scene", "Row", "ShownVertex"),
        ("hitset.explain.scene", "Column", "ShownEdge"),
        ("hitset.explain.drawing", "ROW", "LINE"),
        ("proofs.case", "Case", "AnalysedCase"),
        ("proofs.claim", "Trial", "Demonstration"),
        ("proofs.examine", "Outcome", "Standing"),
    ],
)
def test_former_names(module, former, present):
    assert resolve_name(f"{module}:{former}") is resolve_name(f"{module}:{present}")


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
