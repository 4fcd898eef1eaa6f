"""Run Coq: build a copy of the proofs, audit them, and evaluate terms."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from graphlib import TopologicalSorter
from pathlib import Path

from proofs.claim import Refuted, require
from proofs.formal.theorems import theorems

_CLOSED = "Closed under the global context"
_TERMS_A_FILE = 50


def missing_tools() -> str:
    """Say what has to be installed, or nothing."""
    if shutil.which("coqc") and shutil.which("ocamlfind"):
        query = subprocess.run(["ocamlfind", "query", "zarith"], capture_output=True)
        if query.returncode == 0:
            return ""
    return (
        "The proofs need coqc and ocamlfind on the PATH, and OCaml's library Zarith.\n"
        "Get them with 'apt-get install coq libzarith-ocaml-dev', or 'opam install coq'."
    )


class Coq:
    """Works on a copy of the sources, so that nothing is built in the repository."""

    def __init__(self, sources: Path, folder: Path) -> None:
        self.sources, self.folder = sources, folder
        shutil.copytree(sources, folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.py*"))

    def build(self) -> None:
        """Compile every file after those that it requires."""
        order = TopologicalSorter({path: self._required(path) for path in self.folder.rglob("*.v")})
        order.prepare()
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            while order.is_active():
                ready = order.get_ready()
                list(pool.map(self._compile, ready))
                order.done(*ready)

    def audit(self) -> int:
        """Fail unless each theorem has an example and neither rests on an assumption."""
        stated = list(theorems(self.sources).values())
        for theorem in stated:
            require(theorem.has_example, f"no {theorem.name}_example applies {theorem.name}")
        names = [f"{t.module}.{t.name}{ending}" for t in stated for ending in ("", "_example")]
        require_all = f"From Hitset Require {' '.join(sorted({t.module for t in stated}))}."

        def assumptions(names: Sequence[str]) -> str:
            together = f"Definition together := ({', '.join(names)})."
            return self._run([require_all, together, "Print Assumptions together."]).strip()

        # One question about all of them is much quicker, but its answer names no theorem.
        if (answer := assumptions(names)) != _CLOSED:
            culprit = next((name for name in names if assumptions([name]) != _CLOSED), "a theorem")
            raise Refuted(f"{culprit} rests on assumptions:\n{answer}")
        return len(stated)

    def evaluate(self, module: str, terms: Sequence[str]) -> list[list[int]]:
        """The value of each term, which has to be a list of numbers."""

        def of_some(start: int) -> list[list[int]]:
            some = terms[start : start + _TERMS_A_FILE]
            setup = [f"From Hitset Require Import {module}.", "Set Printing Depth 1000000."]
            output = self._run([*setup, *(f"Eval vm_compute in {term}." for term in some)])
            lists = re.findall(r"= \[(.*?)\]\S*\s+: list", output, re.DOTALL)
            require(len(lists) == len(some), f"Coq's values cannot be read:\n{output[:1000]}")
            return [[int(n, 0) for n in re.findall(r"\b\d\w*", values)] for values in lists]

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            parts = pool.map(of_some, range(0, len(terms), _TERMS_A_FILE))
            return [values for part in parts for values in part]

    def _required(self, path: Path) -> list[Path]:
        lines = re.findall(r"^From Hitset Require .*", path.read_text(encoding="utf-8"), re.M)
        modules = re.findall(r"(\w+)\.(\w+)", " ".join(lines))
        return [self.folder / folder / f"{name}.v" for folder, name in modules]

    def _run(self, commands: Sequence[str]) -> str:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "Question.v")
            path.write_text("\n".join(commands), encoding="utf-8")
            return self._compile(path)

    def _compile(self, path: Path) -> str:
        command = ["coqc", "-q", "-noglob", "-Q", ".", "Hitset", os.path.relpath(path, self.folder)]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8")
        if done.returncode != 0:
            raise Refuted(f"Coq rejects {path.name}:\n{done.stderr.strip()}")
        return done.stdout


def listed(items: Sequence[object]) -> str:
    """A list as Coq writes it.

    >>> listed([[1, 2], []])
    '[[1; 2]; []]'
    """
    words = [listed(item) if isinstance(item, (list, tuple)) else str(item) for item in items]
    return f"[{'; '.join(words)}]"
