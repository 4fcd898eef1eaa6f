"""One run of one solver on one instance, from its input files to a row of the table."""

from __future__ import annotations

import json
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from hitset.evaluation.bench.solvers import Contender
from hitset.evaluation.bench.timing import timed
from hitset.evaluation.machine import hardware
from hitset.evaluation.programs.peer import PEERS
from hitset.evaluation.sources import InstanceFile, load
from hitset.evaluation.table import Row
from hitset.evaluation.validation import fault_row
from hitset.formats import FormatError
from hitset.hypergraph import costs_by_index, whole_costs
from hitset.programs.adapters.base import Reply, require_ending
from hitset.programs.adapters.files import PAPER_SETTINGS, Findminhs, Pace
from hitset.programs.adapters.jsonl import HELLO, Jsonl
from hitset.programs.process import Outcome
from hitset.programs.question import Case
from hitset.programs.validity import valid_answer
from hitset.programs.verdicts import Fault, numbers_in, printable

CHECK_FACTOR = 10  # checking a certificate may take this many times the time limit
_INFEASIBLE, _STOPPED = 3, 4  # exit codes of hitset
_FIGURES = ("branches", "lower_bound", "solve_seconds", "domination_seconds")


class Run(NamedTuple):
    source: InstanceFile
    solver: Contender
    repeat: int
    time_limit: float

    def __str__(self) -> str:
        return f"{self.solver.label} on {self.source.name}, repeat {self.repeat}"


def measure(run: Run) -> Row:
    row: Row = {
        "instance": run.source.name,
        "digest": run.source.digest,
        "listed_optimum": run.source.optimum,
        "solver": run.solver.label,
        "setup": run.solver.setup,
        "version": run.solver.version,
        "repeat": run.repeat,
        "time_limit": run.time_limit,
        "hardware": hardware(),
    }
    try:
        with TemporaryDirectory(prefix="hitset-") as folder:
            _Attempt(run, Path(folder), row).make()
    except FormatError as error:
        row.update(status="not_run", note=str(error))
    except Fault as fault:
        row.update(fault_row(fault))
    return {name: round(v, 6) if name.endswith("seconds") and v else v for name, v in row.items()}


class _Attempt:
    """One run. It fills in its row as it goes, so the figures so far survive a fault."""

    def __init__(self, run: Run, folder: Path, row: Row) -> None:
        self._run, self._solver, self._folder, self._row = run, run.solver, folder, row
        self._hypergraph = hypergraph = load(run.source)
        edges = tuple(tuple(vertex + 1 for vertex in edge) for edge in hypergraph.rows)
        self._case = Case(vertices=len(hypergraph.labels), edges=edges)
        row.update(vertices=self._case.vertices, edges=len(edges))

    def make(self) -> None:
        kind = self._solver.kind
        if self._hypergraph.costs is not None and not self._solver.takes_costs():
            self._row.update(
                status="not_run", note="the instance has costs, and the solver takes none"
            )
            return
        reply = {"hitset": self._hitset, "jsonl": self._jsonl}.get(kind, self._files)()
        if "not_run" in reply:
            self._row.update(status="not_run", note=str(reply["not_run"]))
            return
        if reply:
            if "hitting_set" in reply:
                reply.setdefault("size", len(numbers_in(reply, "hitting_set")))
            chosen = valid_answer(self._case, reply)
            self._row["size"] = None if chosen is None else len(chosen)
            costs = costs_by_index(self._hypergraph)
            self._row["cost"] = None if chosen is None else sum([costs[v - 1] for v in chosen])
            self._row.setdefault("status", "infeasible" if chosen is None else "optimal")
        elif "status" not in self._row:
            raise Fault("unreadable", "the answer is empty")
        if self._solver.certificate and self._row["status"] == "optimal":
            self._check()

    def _hitset(self) -> Reply:
        command = self._solver.hitset_command(
            self._run.source.path, self._hypergraph.costs is not None
        )
        if self._solver.certificate:
            command += ["--certificate", self._path("proof")]
        outcome = self._time(command, fine=(0, _INFEASIBLE, _STOPPED))
        if outcome.ended == "timeout" and not outcome.stdout.endswith(b"}\n"):
            return {}
        answer = _json(outcome.stdout, dict)
        if answer["status"] == "infeasible":
            return {"infeasible": True}
        if outcome.ended == "exit" and answer["status"] != "optimal":
            raise Fault("crash", f"stopped by {answer['stopped_by']} before the limit")
        statistics = answer["statistics"]
        self._note({**answer, **statistics, "solve_seconds": statistics["seconds"]})
        (self._folder / "solution").write_bytes(outcome.stdout)
        number = {label: vertex for vertex, label in enumerate(self._hypergraph.labels, 1)}
        chosen = [number.get(label, 0) for label in answer["hitting_set"]]
        return {"size": answer["size"], "hitting_set": chosen}

    def _check(self) -> None:
        proof, limit = self._path("proof"), CHECK_FACTOR * self._run.time_limit
        verify = ["verify", self._run.source.path, self._path("solution"), "--certificate", proof]
        command = [*self._solver.program, "-m", "hitset", *verify]
        outcome = timed(command, limit, self._folder).outcome
        if Path(proof).exists():
            self._row["proof_bytes"] = Path(proof).stat().st_size
        if outcome.ended == "timeout":
            self._row["note"] = f"the certificate was not checked within {limit:g} s"
        elif outcome.returncode:
            said = printable(outcome.stdout or outcome.stderr)
            raise Fault("not_minimum", "the certificate is not accepted").after(said)
        else:
            self._row["check_seconds"] = outcome.seconds

    def _jsonl(self) -> Reply:
        command = list(self._solver.program)
        if not all(self._case.edges):
            return {"not_run": "an edge is empty"}
        outcome = self._time(command, HELLO + Jsonl(command).render(self._case))
        if outcome.ended == "timeout":
            return {}
        reply: Reply = _json(outcome.stdout.strip().partition(b"\n")[2], dict)
        return reply

    def _files(self) -> Reply:
        """Run a solver that works on files: one from PyPI, a PACE solver or findminhs."""
        solver = self._solver
        if solver.kind in PEERS:
            adapter: Pace | Findminhs = Pace(solver.peer_command("{instance}"))
        elif not all(self._case.edges):
            return {"not_run": "an edge is empty"}
        else:
            adapter = (Pace if solver.kind == "pace" else Findminhs)(solver.program)
        if solver.kind == "findminhs" and len(adapter.command) > len(solver.program):
            adapter.command += ["-r", "{report}"]
        names = {name: name for name in ("settings", "solution", "report")}
        names["instance"] = "instance" + adapter.suffix
        command = adapter.command
        named = [name for name in names if any(f"{{{name}}}" in word for word in command)]
        for name in named:
            command = [word.replace(f"{{{name}}}", self._path(names[name])) for word in command]
        instance = adapter.render(self._case)
        if self._hypergraph.costs is not None:
            instance = f"c costs {' '.join(map(str, whole_costs(self._hypergraph)[0]))}\n{instance}"
        (self._folder / names["instance"]).write_text(instance)
        (self._folder / "settings").write_text(json.dumps(PAPER_SETTINGS))
        outcome = self._time(command, "" if "instance" in named else instance)
        if outcome.ended == "timeout":
            return {}
        output = self._written("solution") if "solution" in named else outcome.stdout
        if solver.kind == "pace":
            return Pace.parse(output)
        if solver.kind in PEERS:
            return self._note(_json(output.strip().rpartition(b"\n")[2], dict))
        if "report" in named:
            report = _json(self._written("report"), dict)
            total = report.get("runtimes", {}).get("total")
            self._note({"branches": report.get("branching_steps"), "solve_seconds": total})
        chosen = numbers_in({"solution": _json(output, list)}, "solution")
        return {"hitting_set": [vertex + 1 for vertex in chosen]}

    def _time(self, command: list[str], stdin: str = "", fine: tuple[int, ...] = (0,)) -> Outcome:
        limit = self._run.time_limit
        outcome, cpu_seconds, peak = timed(command, limit, self._folder, stdin.encode())
        self._row.update(seconds=outcome.seconds, cpu_seconds=cpu_seconds, peak_bytes=peak)
        if outcome.ended == "timeout":
            self._row["status"] = "timeout"
        elif outcome.returncode not in fine:
            require_ending(outcome, "exit", limit)
        return outcome

    def _note(self, reply: Reply) -> Reply:
        """Keep the figures that a solver gives about itself."""
        self._row.update({k: reply[k] for k in _FIGURES if type(reply.get(k)) in (int, float)})
        return reply

    def _path(self, name: str) -> str:
        return str(self._folder / name)

    def _written(self, name: str) -> bytes:
        if not (self._folder / name).is_file():
            raise Fault("unreadable", f"no {name} file was written")
        return (self._folder / name).read_bytes()


def _json(output: bytes, kind: type) -> Any:
    try:
        value = json.loads(output)
    except (ValueError, RecursionError):
        value = None
    if not isinstance(value, kind):
        raise Fault("unreadable", "the answer is not the JSON expected").after(printable(output))
    return value
