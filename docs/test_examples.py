"""The commands in the manual. Its examples in ``pycon`` blocks are doctests.

An ``sh`` block has to succeed. A ``console`` block has to print what it shows.
"""

import doctest
import os
import re
import shutil
import subprocess
import sys
from functools import cache

import pytest

from docs.desk import Desk
from docs.generate.places import ROOT, pages
from tests.support import run_hitset

PAGES = {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for path in pages()}

#: The run of which these tests are a part. They would start it again.
THIS_RUN = "./check", "./check -e proofs"
#: What a block needs if it has the word. `.ci/run` installs the three programs.
NEEDS = {
    "pypy3": shutil.which("pypy3"),
    "clasp": shutil.which("clasp"),
    "proved-checker": shutil.which("coqc"),
    "scp41": os.environ.get("HITSET_CORPUS"),
}


def blocks(page, *languages):
    found = re.findall(r"^```(\S*).*?\n(.*?)^```", PAGES[page], re.MULTILINE | re.DOTALL)
    return [block.replace("\\\n", "") for language, block in found if language in languages]


def examples(language):
    return [
        pytest.param(page, block, id=f"{page}-{number}")
        for page in PAGES
        for number, block in enumerate(blocks(page, language), 1)
    ]


@pytest.fixture
def desk(page, block, tmp_path):
    if os.name != "posix":
        pytest.skip("the examples are for a POSIX shell")
    for word, is_there in NEEDS.items():
        if word in block and not is_there:
            pytest.skip(f"an example needs {word}")
    desk = Desk(tmp_path / "desk", page)
    for name, code in re.findall(r"Save it as `(.+)`.\s+```.*\n((?s:.*?))```", PAGES[page]):
        desk.save(name, code)
    return desk


@pytest.mark.parametrize(("page", "block"), examples("sh"))
def test_the_commands_succeed(block, desk):
    # The end of a list with && would not stop the shell, and a whole hunt takes 30 s.
    script = block.replace(" && ", "\n").replace("test-solver ", "test-solver --cases 20 ")
    done = desk.run("\n".join(line for line in script.splitlines() if line not in THIS_RUN))
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize(("page", "block"), examples("console"))
def test_the_output_shown_is_what_comes_out(block, desk):
    assert block.startswith("$ ")
    for command, wanted in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
        got = desk.run(command).stdout
        wanted = re.sub(r"-[0-9a-f]{8}\.", "-....", wanted)  # the digest in a failure's name
        assert doctest.OutputChecker().check_output(wanted, got, doctest.ELLIPSIS), (command, got)


@cache
def options_of(command):
    done = run_hitset(command, "--help")
    assert done.returncode == 0, done.stderr
    return set(re.findall(r"--[\w-]+", done.stdout))


@pytest.mark.parametrize("page", PAGES)
def test_a_command_in_a_sentence_has_its_options(page):
    for command, rest in re.findall(r"`hitset ([a-z-]+)([^`]*)`", PAGES[page]):
        assert set(re.findall(r"--[\w-]+", rest)) <= options_of(command)


@pytest.mark.parametrize("page", sorted(PAGES.keys() - {"docs/add-a-step.md"}))
def test_no_listing_stands_outside_the_tests(page):
    """Each is a stage of the tutorial, comes from the code, or is saved and run."""
    text = re.sub(r"(?s)<!-- \[\[\[cog.*?\[\[\[end]]]", "", PAGES[page])
    for before in re.findall(r"(.*)\n+```python", text):
        assert re.search(r"<!-- stage \d -->|Save it as", before)


def test_the_walk_through_for_a_new_step_works(tmp_path):
    page = "docs/add-a-step.md"
    shutil.copytree(ROOT / "reference", tmp_path / "reference")
    (tmp_path / "tests/search").mkdir(parents=True)
    shutil.copy(ROOT / "tests/support.py", tmp_path / "tests")
    for block in blocks(page, "python"):
        name, code = block.removeprefix("# ").split("\n", 1)
        (tmp_path / name).write_text(code, encoding="utf-8")
    for block in blocks(page, "diff"):
        name, hunks = block.removeprefix("--- ").split("\n", 1)
        code = (tmp_path / name).read_text(encoding="utf-8")
        for hunk in hunks.split("@@\n"):
            lines = hunk.splitlines(keepends=True)
            old = "".join(line[1:] for line in lines if line[0] == " ")
            assert code.count(old) == 1, old
            code = code.replace(old, "".join(line[1:] for line in lines))
        (tmp_path / name).write_text(code, encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q", "tests/search"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": "reference", "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"},
        capture_output=True,
        encoding="utf-8",
        timeout=300,
    )
    assert "1 passed" in done.stdout, done.stdout + done.stderr
