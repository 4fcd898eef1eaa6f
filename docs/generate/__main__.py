"""Refresh the manual's listings, pictures, references and tutorial programs from the code."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from cogapp import Cog

from docs.generate import blocks, pictures, tutorial
from docs.generate.places import DOCS, FIGURES, INEQUALITIES, ROOT, TUTORIAL, pages


def generated() -> dict[Path, str]:
    """What each file that is wholly or partly generated should hold."""
    cog = Cog()
    cog.options.parse_args(["-P", "-p", "from docs.generate.blocks import *"])
    files = {path: cog.process_string(_read(path), str(path)) for path in pages()}
    files.update(blocks.drawn)
    files.update(tutorial.files())
    files[DOCS / "figures" / "readme.svg"] = pictures.readme_picture()
    files[DOCS / "example-run.html"] = pictures.example_page()
    return files


def main(words: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="python -m docs.generate", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing; fail if any is stale")
    only_check = parser.parse_args(words).check
    files = generated()
    unused = sorted({*FIGURES.glob("*"), *TUTORIAL.glob("*.*")} - {*files, INEQUALITIES})
    stale = [path for path, text in files.items() if not path.exists() or _read(path) != text]
    for path in [*stale, *unused]:
        print(f"{'stale' if only_check else 'refreshed'}: {path.relative_to(ROOT)}")
        if only_check:
            continue
        if path in files:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(files[path].encode())
        else:
            path.unlink()
    if only_check and (stale or unused):
        print("To refresh them, run: ./check -e refresh")
        return 1
    return 0


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


if __name__ == "__main__":
    sys.exit(main())
