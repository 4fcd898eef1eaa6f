"""What each checker does at each step of a certificate, spelled so that they can be compared."""

from __future__ import annotations

import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from proofs.cases.certificates import Certificate, take


def traced(checker: Any, certificate: Certificate) -> str:
    """By this version of ``checker.py``: each state, each value of a leaf, and the verdict."""
    edges, version, steps, size, terms = certificate
    said = []

    class Watched(checker.Proof):  # type: ignore[misc]
        def close(self, value: int) -> None:
            said.append(f" = {value}")
            super().close(value)

    proof = Watched(edges, size, version, checker.Terms(*terms))
    try:
        for step in steps:
            if proof.open:
                said.append(_state(proof.state, max(0, proof.need)))
            take(proof, step)
    except checker.Rejected:
        return "".join(said) + " rejects"
    return "".join(said) + (" rejects" if proof.open else " accepts")


def proved_traces(program: Path, certificates: Sequence[Certificate]) -> list[str]:
    """The same from the extracted checker, by ``comparison/trace.ml``."""
    lines = "".join(map(_line, certificates))
    return subprocess.check_output([program], input=lines, text=True).splitlines()


def _state(state: Any, need: int) -> str:
    lemmas = "".join(
        f" lemma {name}:{lemma.demand}:{_listed(lemma.vertices)}"
        for name, lemma in state.lemmas.items()
    )
    return (
        f" [need {need} left {_listed(state.left)} allowed {_listed(state.allowed)}"
        f" uncredited {_listed(state.uncredited)}{lemmas}]"
    )


def _listed(numbers: Iterable[int]) -> str:
    return ",".join(map(str, sorted(numbers)))


def _line(certificate: Certificate) -> str:
    edges, version, steps, size, terms = certificate
    costs = [(terms.costs or {}).get(v, 1) for v in range(1, max(map(max, edges)) + 1)]
    rows: list[Iterable[object]] = [[version, size], costs, terms.required, terms.forbidden, *edges]
    return ";".join([*(" ".join(map(str, row)) for row in rows), "|", *steps]) + "\n"
