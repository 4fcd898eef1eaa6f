"""Build the proved checker: python -m proofs.formal.extracted PATH"""

from __future__ import annotations

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from proofs.claim import Refuted, require
from proofs.formal.coq import Coq, missing_tools
from proofs.formal.theorems import FOLDER

CHECK, TRACE = "extraction/check.ml", "comparison/trace.ml"


def compiled(coq: Coq, main: str) -> Path:
    """The program of this OCaml file. Building the proofs has written ``proved.ml``."""
    program = (coq.folder / main).with_suffix("")
    compiler = ["ocamlfind", "ocamlopt", "-package", "zarith", "-linkpkg", "-I", "extraction"]
    files = ["proved.mli", "proved.ml", "extraction/text.ml", main]
    command = [*compiler, "-O3", "-w", "-a", *files, "-o", str(program)]
    done = subprocess.run(command, cwd=coq.folder, capture_output=True, encoding="utf-8")
    require(done.returncode == 0, f"OCaml rejects {main}:\n{done.stderr.strip()}")
    return program


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m proofs.formal.extracted")
    parser.add_argument("path", type=Path, help="where to put the program")
    path = parser.parse_args().path
    if complaint := missing_tools():
        print(complaint)
        return 2
    try:
        with tempfile.TemporaryDirectory() as folder:
            coq = Coq(FOLDER, Path(folder))
            coq.build()
            coq.audit()
            print(f"The proved checker is {shutil.copy(compiled(coq, CHECK), path)}")
    except (Refuted, OSError) as failure:
        print(f"FAILED: {failure}")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
