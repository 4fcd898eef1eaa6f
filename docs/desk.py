"""What a reader has at hand when they type the commands of a page.

That is a copy of the project, hitset on the PATH, and the files that the page leaves to them.
Other people's solvers that cannot be installed have stand-ins, which speak their file formats.
"""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from docs.generate.places import ROOT, TUTORIAL
from tests.support import FIXTURES

FINDMINHS = """#!/bin/sh
exec hitset solve "$2" --format findminhs --settings "$3" --solution "$5" --report "$7"
"""
KAMIS = """#!/usr/bin/env python3
import sys
sys.path.insert(0, "reference")
import hitset

header, *rows = [list(map(int, line.split())) for line in open(sys.argv[1])]
costs = {v: row[0] for v, row in enumerate(rows, 1)}
edges = [(u, v) for v, row in enumerate(rows, 1) for u in row[1:]]
cover = hitset.solve(edges, costs=costs).hitting_set
with open(sys.argv[2].removeprefix("--output="), "w") as file:
    print(*(int(v not in cover) for v in costs), sep="\\n", file=file)
"""
SUITE = """from PACKAGE import sign
def test_up(): assert sign(2) == 1
def test_up_again(): assert sign(3) == 1
def test_down(): assert sign(-2) == -1
"""
INSTANCES = {f"instances/{name}": TUTORIAL / name for name in ("graph.hgr", "cliques.hgr")}

#: For each page, the text or the source of each file that is the reader's own.
OWN_FILES = {
    "README.md": {"your-solver": "#!/bin/sh\nexec python3 docs/tutorial/stage_6.py"},
    "docs/algorithm/extensions.md": {
        "scp41.txt": Path(os.environ.get("HITSET_CORPUS", ""), "costs/scp41.txt")
    },
    "docs/algorithm/search.md": {"your-solver": "#!/bin/sh\nexec hitset serve"},
    "docs/bench.md": {**INSTANCES, "findminhs": FINDMINHS},
    "docs/certificates.md": {
        "checker.py": ROOT / "reference/hitset/certificates/checker.py",
        **{path.name: path for path in FIXTURES.glob("fano.*")},
    },
    "docs/experiments.md": INSTANCES,
    "docs/findminhs.md": {
        "instance.dat": "6 3\n2 0 1\n2 1 2\n3 3 4 5\n",
        "settings.json": FIXTURES / "findminhs/settings.json",
    },
    "docs/oracle.md": {"bin/weighted_branch_reduce": KAMIS},
    "docs/solve-your-data.md": {
        "pytest.ini": "[pytest]\ntestpaths = PACKAGE",
        "PACKAGE/__init__.py": "def sign(x):\n    if x < 0:\n        return -1\n    return 1",
        "PACKAGE/test_sign.py": SUITE,
    },
}


class Desk:
    def __init__(self, folder, page):
        self.folder = folder
        shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__"))
        for name, content in OWN_FILES.get(page, {}).items():
            if isinstance(content, str):
                self.save(name, content)
            elif content.exists():
                self.save(name, content.read_text(encoding="utf-8"))
        if (runner := ROOT / ".tox/runner").exists():  # so ./check need not install tox again
            (folder / ".tox").mkdir()
            (folder / ".tox/runner").symlink_to(runner)
        installed = f"#!/bin/sh\nPYTHONPATH={shlex.quote(str(ROOT / 'reference'))} exec"
        self.save("installed/hitset", f'{installed} {shlex.quote(sys.executable)} -m hitset "$@"')
        if pypy := shutil.which("pypy3"):
            self.save("installed/pypy3", f'{installed} {shlex.quote(pypy)} "$@"')

    def save(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8")
        path.chmod(0o755)

    def run(self, script):
        """Run until a command fails. Standard error is mixed into the output, as on a screen."""
        ours = "TOX_", "PYTEST_", "PYTHON", "VIRTUAL_ENV"
        variables = {name: text for name, text in os.environ.items() if not name.startswith(ours)}
        # A real solver on the PATH comes before its stand-in.
        path = self.folder / "installed", Path(sys.executable).parent, variables["PATH"]
        variables["PATH"] = os.pathsep.join(map(str, [*path, self.folder / "bin"]))
        return subprocess.run(
            ["bash", "-e", "-o", "pipefail", "-c", script],
            cwd=self.folder,
            env=variables,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            timeout=900,
        )
