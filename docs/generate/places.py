"""Where the manual's files are."""

from pathlib import Path

DOCS = Path(__file__).resolve().parents[1]
ROOT = DOCS.parent
BOOK = DOCS / "algorithm"
FIGURES = BOOK / "figures"
TUTORIAL = DOCS / "tutorial"
#: The one program there that is not generated. Chapter 7 shows only a part of it.
INEQUALITIES = TUTORIAL / "inequalities.py"


def pages() -> list[Path]:
    return [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
