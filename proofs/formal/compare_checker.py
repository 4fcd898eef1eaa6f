"""Hold ``checker.py`` against the proved checker, on real and on forged certificates."""

from __future__ import annotations

import random
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import hitset
from hitset.certificates import checker
from hitset.certificates.terms import terms_of
from hitset.problem import Problem
from hitset.run import run
from hitset.search.settings import EXTENSIONS
from proofs.cases import spell
from proofs.cases.certificates import Certificate, random_terms, recorded, tampered
from proofs.cases.forgeries import forgeries
from proofs.claim import Refuted, require
from proofs.formal.traces import proved_traces, traced

#: A certificate, and a cheapest hitting set of its instance.
Solved = tuple[Certificate, list[int]]


def real(count: int, rng: random.Random) -> Iterator[Solved]:
    """From runs with the paper's settings, with some of the extensions, and with costs."""
    for number in range(count):
        vertices, largest = range(1, rng.randint(7, 15)), rng.randint(2, 3)
        rows = [rng.sample(vertices, rng.randint(2, largest)) for _ in range(2 * len(vertices))]
        settings = hitset.Settings(greedy=rng.choice(["never", "once"]))
        for extension in EXTENSIONS if number % 4 else ():
            settings = replace(settings, **{extension: rng.random() < 0.6})  # type: ignore[arg-type]
        problem = Problem(rows)
        if number % 2:
            problem = Problem(rows, *random_terms(rng, problem.hypergraph.labels))  # type: ignore[arg-type]
        if problem.unhittable_edge() is None:
            version, terms = (1, 3, 2, 3)[number % 4], terms_of(problem)
            edges, steps = recorded(problem, settings, version)
            chosen: list[int] = sorted(run(problem, settings).hitting_set or ())  # type: ignore[arg-type]
            size = sum(terms.cost(v) for v in chosen if v not in terms.required)
            yield Certificate(edges, version, steps, size, terms), chosen


def forged(originals: Sequence[Certificate], count: int, rng: random.Random) -> list[Certificate]:
    """Forgeries from nothing, and real proofs that are changed or asked for too much."""
    greedy = [original._replace(size=original.size + 1) for original in originals]
    changed = [c._replace(steps=tampered(c.steps, rng)) for c in [*originals, *greedy] * 2]
    return [*islice(forgeries(rng), count), *greedy, *changed]


class Steps:
    """The two must have the same state before each step, the same values and the same verdict."""

    def __init__(self, program: Path, certificates: Sequence[Certificate]) -> None:
        self.expected = list(zip(certificates, proved_traces(program, certificates)))
        require(len(self.expected) == len(certificates), "the proved checker stopped early")

    def check(self, module: Any = checker) -> None:
        for certificate, theirs in self.expected:
            if (ours := traced(module, certificate)) != theirs:
                raise _difference(ours, theirs, certificate)

    def require_every_step(self) -> None:
        proofs = [c for c, trace in self.expected if c.size and trace.endswith("accepts")]
        unused = checker.STEPS.keys() - {step.split()[0] for c in proofs for step in c.steps}
        require(not unused, f"no accepted certificate has these steps: {', '.join(sorted(unused))}")


class Programs:
    """The two must give one verdict on files: a real answer, or one with a slip in some file."""

    def __init__(self, program: Path, solved: Sequence[Solved], rng: random.Random) -> None:
        self.expected = []
        for number, (certificate, chosen) in enumerate([*solved] * 4):
            if number >= len(solved):
                certificate, chosen = _with_a_slip(certificate, chosen, rng)
            words = _written(program.parent / f"files-{number}", certificate, chosen)
            done = subprocess.run([program, *words], capture_output=True)
            require(done.returncode in (0, 1), f"the proved checker failed: {done.stderr!r}")
            require(number >= len(solved) or not done.returncode, "a real proof is rejected")
            self.expected.append((certificate, chosen, words, done.returncode == 0))

    def check(self, module: Any = checker) -> None:
        for certificate, chosen, words, theirs in self.expected:
            try:
                module.main(*words)
                ours = True
            except module.Rejected:
                ours = False
            if ours != theirs:
                said = [f" {'accepts' if yes else 'rejects'} {chosen}" for yes in (ours, theirs)]
                raise _difference(said[0], said[1], certificate)


def _with_a_slip(certificate: Certificate, chosen: list[int], rng: random.Random) -> Solved:
    edges, version, steps, _, terms = certificate
    vertices = sorted({v for edge in edges for v in edge})
    member, other = rng.choice(chosen), rng.choice(vertices)
    fewer = [v for v in chosen if v != member]
    costs = {v: terms.cost(v) for v in vertices}
    slips = [
        (certificate, fewer),
        (certificate, sorted({*fewer, other})),
        (certificate, sorted({*chosen, other})),
        (certificate._replace(steps=steps[:-1]), chosen),
        (certificate._replace(steps=tampered(steps, rng)), chosen),
        (certificate._replace(version=max(1, version - 1)), chosen),
        (certificate._replace(terms=terms._replace(costs={**costs, other: 0})), chosen),
    ]
    if other not in terms.forbidden:
        slips.append((certificate._replace(terms=terms._replace(required=[other])), chosen))
    if member not in terms.required:
        slips.append((certificate._replace(terms=terms._replace(forbidden=[member])), chosen))
    if terms.required:  # these are outside the proof, so only the test of the solution is left
        slips += [(certificate, [v for v in chosen if v not in terms.required])] * 2
    return rng.choice(slips)


def _written(folder: Path, certificate: Certificate, chosen: list[int]) -> list[str]:
    """Write the files, and return the arguments that name them."""
    edges, version, steps, _, terms = certificate
    _, digest = checker.header(edges, version, terms if version >= 3 else checker.PLAIN)
    texts = {
        "instance": [
            f"p hs {max(map(max, edges))} {len(edges)}",
            *(" ".join(map(str, edge)) for edge in edges),
        ],
        "solution": list(map(str, [len(chosen), *chosen])),
        "certificate": [f"hitset-certificate {version}", digest, *steps],
        "costs": [f"{v} {cost}" for v, cost in (terms.costs or {}).items()],
    }
    folder.mkdir()
    for name, lines in texts.items():
        (folder / name).write_text("".join(f"{line}\n" for line in lines), encoding="ascii")
    *words, costs = (str(folder / name) for name in texts)
    words += ["--costs", costs] if terms.costs else []
    for option, vertices in (("--require", terms.required), ("--forbid", terms.forbidden)):
        words += [word for v in vertices for word in (option, str(v))]
    return words


def _difference(ours: str, theirs: str, certificate: Certificate) -> Refuted:
    edges, version, steps, size, terms = certificate
    return Refuted(
        f"the checker differs\n  Python   {ours}\n  Coq      {theirs}\n  instance  {spell(edges)}\n"
        f"  size      {size}\n  version   {version}\n  steps     {'; '.join(steps)}"
        + f"\n  terms     {terms}"
        * (terms != checker.PLAIN)
    )
