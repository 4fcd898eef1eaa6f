"""The map from the paper to the code is complete, and every entry points somewhere."""

import ast
import re
from pathlib import Path

import pytest

from hitset.evaluation.experiments.on_files import EXPERIMENTS
from hitset.evaluation.experiments.on_girgs import STUDIES

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/map.md").read_text(encoding="utf-8")
LINK = re.compile(r"\[([^\]]+)\]\((?!https:)([^)]*)\)")
PAPER, BEYOND = PAGE.split("## Beyond the paper")
ROWS = [line[2:-2].split(" | ") for line in re.findall(r"^\| (?!Part|---).*", PAPER, re.MULTILINE)]

SUBSECTIONS = {"§1": 0, "§2": 4, "§3": 7, "§4": 3, "§5": 0, "Appendix A": 2}
PARTS = [
    *SUBSECTIONS,
    *[f"{name}.{n}" for name, count in SUBSECTIONS.items() for n in range(1, count + 1)],
    *["Lemma 2.1", "Lemma 2.2", "Algorithm 1"],
    *[f"Figure {n}" for n in range(1, 19)],
]


def leads_somewhere(words, target):
    """A link whose text is a name in code font must lead to a file that defines that name."""
    name, _, anchor = target.partition("#")
    path = ROOT / "docs" / name
    if not path.is_file():
        return False
    content = path.read_text(encoding="utf-8")
    if anchor:
        headings = re.findall(r"^#+ (.*)", content, re.MULTILINE)
        return anchor in [heading.lower().replace(" ", "-") for heading in headings]
    if re.fullmatch(r"`\w+`", words):
        kinds = ast.FunctionDef, ast.ClassDef
        return words[1:-1] in [n.name for n in ast.walk(ast.parse(content)) if isinstance(n, kinds)]
    return True


def test_every_part_of_the_paper_has_one_row_with_code():
    assert sorted(row[0] for row in ROWS) == sorted(PARTS)
    assert [row[0] for row in ROWS if ".py)" not in row[2]] == []


def test_every_entry_points_somewhere():
    assert [link for link in LINK.findall(PAGE) if not leads_somewhere(*link)] == []


def test_the_experiments_named_are_the_experiments_there_are():
    assert {row[3][1:-1] for row in ROWS if row[-1][0] == "`"} == {*EXPERIMENTS, *STUDIES}


def test_every_bound_and_rule_that_cites_the_paper_is_on_the_map():
    for folder in "bounds", "rules":
        for path in (ROOT / "reference/hitset" / folder).glob("[a-z]*.py"):
            if "§" in path.read_text(encoding="utf-8").splitlines()[0]:
                assert f"{folder}/{path.name})" in PAGE


def test_every_module_of_the_extended_solver_is_on_the_map():
    paths = (ROOT / "reference/hitset/extensions").glob("[a-z]*.py")
    assert [path.name for path in paths if f"extensions/{path.name})" not in BEYOND] == []


@pytest.mark.parametrize(
    "link",
    [
        ("greedy", "../reference/hitset/bounds/gone.py"),
        ("`gone`", "../reference/hitset/bounds/greedy.py"),
        ("Search", "algorithm/search.md#gone"),
        ("nothing", ""),
    ],
)
def test_a_dead_entry_is_noticed(link):
    assert not leads_somewhere(*link)
