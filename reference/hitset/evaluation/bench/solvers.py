"""The solvers of a benchmark, as the command line describes them."""

from __future__ import annotations

import os
import shlex
import shutil
import sys
from dataclasses import dataclass, field, replace
from typing import Any

from hitset.evaluation.bench.options import changed_settings, switch
from hitset.evaluation.bench.timing import PROGRAMS
from hitset.evaluation.errors import EvaluationError
from hitset.evaluation.fingerprints import joined, of_command, of_package
from hitset.evaluation.programs.peer import PEERS
from hitset.evaluation.table import one_line
from hitset.programs.process import CannotStartError, run_process
from hitset.programs.verdicts import printable

ADAPTERS = ("pace", "findminhs", "jsonl")
KINDS = ("hitset", *PEERS, *ADAPTERS)

_PROBE_SECONDS = 60
# What ``python -m hitset`` does, after one change to the table of presets.
_DRIVER = """\
import runpy
from hitset.search.settings import PRESETS, choose_settings
PRESETS[{preset!r}] = choose_settings(None, {preset!r}, **{changes!r})
runpy.run_module("hitset", run_name="__main__")
"""
_HITSET_VERSION = """\
import hitset, platform, sys
python = ".".join(map(str, sys.implementation.version[:3]))
print("hitset", hitset.__version__, "on", platform.python_implementation(), python)
print(hitset.__path__[0])
"""


class AbsentError(Exception):
    """The solver is not installed."""


@dataclass(frozen=True)
class Contender:
    label: str
    #: The description without the label. A resumed run must give the same one.
    setup: str
    kind: str
    #: An interpreter, or the command for an adapter.
    program: tuple[str, ...]
    preset: str = "paper"
    changes: dict[str, Any] = field(default_factory=dict)
    certificate: bool = False
    domination: bool = False
    version: str = ""

    def takes_costs(self) -> bool:
        if self.kind == "hitset":
            return "preset=paper" not in shlex.split(self.setup)
        return self.kind in PEERS and not self.domination

    def hitset_command(self, file: str, has_costs: bool = False) -> list[str]:
        preset = "extended" if has_costs else self.preset
        driver = _DRIVER.format(preset=preset, changes=self.changes)
        start = ["-c", driver] if self.changes else ["-m", "hitset"]
        return [*self.program, *start, "solve", file, "--preset", preset, "--json"]

    def peer_command(self, file: str) -> list[str]:
        script = [str(PROGRAMS / "peer.py"), self.kind, file]
        return [*self.program, *script, *["domination"] * self.domination]


def parse_solver(description: str) -> Contender:
    """``KIND [NAME=VALUE ...] [-- COMMAND ...]``, split as a shell would.

    >>> solver = parse_solver("hitset preset=extended lagrangian=false label=plain")
    >>> solver.label, solver.preset, solver.changes
    ('plain', 'extended', {'lagrangian': False})
    """
    try:
        return _parse(shlex.split(description))
    except (ValueError, EvaluationError) as error:
        raise EvaluationError(f"--solver {description!r}: {error}") from None


def _parse(words: list[str]) -> Contender:
    end = words.index("--") if "--" in words else len(words)
    kind, *pairs = words[:end] or [""]
    command = words[end + 1 :]
    if kind not in KINDS:
        raise ValueError(f"it must begin with one of {', '.join(KINDS)}")
    options: dict[str, str] = {}
    for pair in pairs:
        name, _, value = pair.partition("=")
        if not value or name in options:
            raise ValueError(f"expected NAME=VALUE, each name once, and found {pair!r}")
        options[name] = value
    label = options.pop("label", "")
    setup = shlex.join([kind, *map("=".join, options.items()), *words[end:]])
    fields: dict[str, Any] = {}
    if kind in ADAPTERS:
        if not command and kind != "findminhs":
            raise ValueError("give the command after --")
        label = label or (kind if kind == "findminhs" else "")
        command = command or [kind]
    elif command:
        raise ValueError(f"{kind} takes no command; python= chooses its interpreter")
    else:
        command = [options.pop("python", sys.executable)]
        name = "certificate" if kind == "hitset" else "domination"
        fields[name] = switch(name, options.pop(name, "false"))
    if kind == "hitset":
        fields["preset"] = options.pop("preset", "paper")
        fields["changes"] = changed_settings(fields["preset"], options)
    elif options:
        raise ValueError(f"{kind} has no option {next(iter(options))!r}")
    return Contender(one_line(label or setup), one_line(setup), kind, tuple(command), **fields)


def located(solver: Contender) -> Contender:
    """Return the solver with its version, or raise ``AbsentError`` if it is not installed."""
    program = solver.program[0]
    files = of_command(solver.program) if solver.kind in ADAPTERS else []
    bare = replace(solver, version=one_line(joined(files)))
    if shutil.which(program) is None:
        raise AbsentError(f"there is no program {program!r}")
    if solver.kind == "hitset":
        command = [program, "-c", _HITSET_VERSION]
    elif solver.kind in PEERS:
        command = solver.peer_command("--version")
    elif solver.kind == "findminhs" and len(solver.program) == 1:
        command = [program, "--version"]
    else:
        return bare  # an unknown program might do anything on --version
    try:
        outcome = run_process(command, b"", _PROBE_SECONDS)
    except CannotStartError as error:
        raise AbsentError(str(error)) from None
    if outcome.returncode == 0:
        said = outcome.stdout
        if solver.kind == "hitset":
            said, _, folder = said.rstrip().rpartition(b"\n")
            files = [of_package(os.fsdecode(folder))]
        return replace(solver, version=one_line(joined([printable(said, 200).strip(), *files])))
    if solver.kind == "findminhs":
        return bare
    last_words = outcome.stderr.strip().rpartition(b"\n")[2]
    raise AbsentError(printable(last_words, 200) or f"{program!r} cannot run it")


Solver = Contender
