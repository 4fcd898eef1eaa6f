"""The tutorial's solver, put together from the listings in the chapters of the book.

A listing names its stage. It adds functions, and replaces earlier ones of the same name. Each
stage is written out as a whole program, so that a reader can run it.
"""

from __future__ import annotations

import ast
import re
from functools import cache
from pathlib import Path
from random import Random
from typing import Any

import hitset
from docs.generate.places import BOOK, DOCS, TUTORIAL
from hitset.formats import render
from hitset.instances.classic import complete
from hitset.instances.random_models import dominating_set, uniform

#: Each stage's chapter and title.
STAGES = {
    1: ("first-search", "the plain search"),
    2: ("bounds", "with bounds"),
    3: ("rules", "with rules"),
    4: ("structures", "with a set trie"),
    5: ("search", "the whole algorithm"),
    6: ("search", "with separate parts"),
    7: ("extensions", "with costs"),
    8: ("certificates", "with costs and a certificate"),
}
#: This stage starts from nothing, so that its chapter can be read alone.
FIRST_WITH_COSTS = 7
MOST_BRANCHES = 10_000


@cache
def programs() -> list[str]:
    imports: set[str] = set()
    constants: list[str] = []
    functions: dict[str, str] = {}
    found = []
    for stage, (chapter, title) in STAGES.items():
        if stage == FIRST_WITH_COSTS:
            imports, functions = set(), {}
        page = (BOOK / f"{chapter}.md").read_text(encoding="utf-8")
        for listing in re.findall(rf"(?ms)^<!-- stage {stage} -->\n```python\n(.*?)^```", page):
            for node in ast.parse(listing).body:
                text = ast.get_source_segment(listing, node) or ""
                if isinstance(node, ast.FunctionDef):
                    functions.pop(node.name, None)
                    functions[node.name] = text
                elif isinstance(node, ast.Assign):
                    constants.append(f"\n\n{text}")
                else:
                    imports.add(text)
        functions["main"] = functions.pop("main")
        opening = (
            f'"""Stage {stage} of the tutorial\'s solver: {title}.\n\n'
            'This file is generated from the listings in docs/algorithm/.\n"""\n\n'
        ) + "\n".join(sorted(imports, key=lambda line: (line.startswith("from"), line)))
        ending = 'if __name__ == "__main__":\n    main()\n'
        found.append("\n\n\n".join([opening + "".join(constants), *functions.values(), ending]))
    return found


@cache
def instances() -> dict[str, hitset.Hypergraph]:
    clique = complete(6, 2).edges
    return {
        "example": hitset.read(DOCS / "example.txt"),
        "graph": hitset.Hypergraph(uniform(Random(1), vertices=45, edges=150, width=2)),
        "triples": hitset.Hypergraph(uniform(Random(1), vertices=32, edges=90, width=3)),
        "neighbourhoods": hitset.Hypergraph(dominating_set(Random(1), vertices=50, degree=4)),
        "cliques": hitset.Hypergraph([{(k, v) for v in e} for k in range(4) for e in clique]),
    }


def files() -> dict[Path, str]:
    stages = {TUTORIAL / f"stage_{n}.py": text for n, text in enumerate(programs(), 1)}
    inputs = {
        TUTORIAL / f"{name}.hgr": "".join(render(h, "pace")) for name, h in instances().items()
    }
    return {**stages, **inputs}


def table() -> str:
    lines = [["Branches", *(f"`{name}`" for name in instances())], ["---"] * (1 + len(instances()))]
    for number in range(1, FIRST_WITH_COSTS):
        label = f"[Stage {number}](../tutorial/stage_{number}.py): {STAGES[number][1]}"
        lines.append([label, *(_branches(number, name) for name in instances())])
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


class _TooMany(Exception):
    pass


@cache
def _branches(stage: int, name: str) -> str:
    program: dict[str, Any] = {"__name__": "stage"}
    exec(programs()[stage - 1], program)
    choose, count = program["branching_vertex"], 0

    def counting(edges: list[frozenset[int]]) -> int:
        nonlocal count
        count += 1
        if count > MOST_BRANCHES:
            raise _TooMany
        return choose(edges)

    program["branching_vertex"] = counting
    hypergraph = instances()[name]
    try:
        solution = program["solve"](list(map(frozenset, hypergraph.rows)))
    except _TooMany:
        return f"over {MOST_BRANCHES:,}"
    if len(solution) != hitset.solve(hypergraph).size:
        raise ValueError(f"stage {stage} is wrong on {name}")
    return f"{count:,}"
