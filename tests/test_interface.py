"""Every call and every command line of the first release is still accepted."""

import json
from pathlib import Path

import pytest

from tests import interface

RELEASED = json.loads((Path(__file__).parents[1] / "fixtures/interface-1.json").read_text())
#: test_names.py calls the functions with these.
RENAMED = {"upper_bound": "budget"}


def words(text):
    return text.split(", ") if text else []


def accepts_every_call(present, former):
    """Positions are kept, no default is lost, and whatever is new has a default."""
    positional = [p.strip("=") for p in former if p[0] != ":"]
    optional = {p.strip(":=") for p in present if p[-1] == "="}
    required = {p.strip(":") for p in present if p[-1] != "="}
    return (
        [p.strip("=") for p in present[: len(positional)]] == positional
        and {p.strip(":=") for p in former} <= optional | required
        and required <= {p.strip(":") for p in former if p[-1] != "="}
    )


def test_the_library():
    present = interface.library()
    broken = [
        path
        for path, former in RELEASED["library"].items()
        if path not in present
        or not any(
            accepts_every_call(present[path], [names.get(p, p) for p in words(former)])
            for names in ({}, RENAMED)
        )
    ]
    assert not broken


@pytest.mark.parametrize("command", RELEASED["options"])
def test_the_options(command):
    assert set(words(RELEASED["options"][command])) <= set(interface.options()[command])
