"""The table that a run ends with, and the account of each failure."""

from __future__ import annotations

import os
from collections.abc import Sequence

from proofs.cases import spell
from proofs.claim import ForAll
from proofs.examine import Standing
from proofs.formal.theorems import is_proved

_HEADINGS = ("Claim", "Statement", "Evidence", "Cases", "Verdict", "Proved", "Telling cases")
_CAVEAT = (
    "Finite checks are evidence, not proofs. The arguments are in proofs/claims/.\n"
    "A proved claim also has a theorem in proofs/formal/, which 'tox -e formal' checks."
)


def report(outcomes: Sequence[Standing]) -> str:
    failed = [outcome for outcome in outcomes if outcome.failure]
    rows = [_HEADINGS, *map(_row, outcomes)]
    summary = f"{len(outcomes) - len(failed)} of {len(outcomes)} claims hold."
    if rejected := sum(outcome.rejected for outcome in outcomes):
        summary += f" Their checks rejected {rejected} false variants."
    return "\n\n".join([*map(_account, failed), aligned(rows), f"{summary}\n{_CAVEAT}"])


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Columns under the headings in the first row."""
    widths = [max(map(len, column)) for column in zip(*rows)]
    ruled = [rows[0], ["-" * width for width in widths], *rows[1:]]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in ruled)


def _row(outcome: Standing) -> tuple[str, ...]:
    return (
        outcome.claim.place,
        outcome.claim.statement,
        " + ".join(outcome.cases) or "none",
        " + ".join(f"{cases:,}" for cases in outcome.cases.values()) or "0",
        "FAILS" if outcome.failure else "holds",
        is_proved(outcome.claim.name),
        _telling(outcome),
    )


def _telling(outcome: Standing) -> str:
    claim, cases = outcome.claim, outcome.passed
    if isinstance(claim, ForAll) and claim.telling and cases:
        return f"{claim.telling} in {outcome.telling / cases:.0%}"
    return ""


def _account(outcome: Standing) -> str:
    claim, rows = outcome.claim, outcome.counterexample
    program = "tox -e proofs --" if "TOX_ENV_NAME" in os.environ else "python -m proofs"
    lines = [f"FAILED {claim.place}: {claim.statement}", f"  because   {outcome.failure}"]
    if rows is None:
        words = ["check", claim.name]
    else:
        lines.append(f"  instance  {spell(rows)}")
        words = ["replay", claim.name, *(",".join(map(str, row)) for row in rows)]
    return "\n".join([*lines, f"  replay    {program} {' '.join(words)}"])
