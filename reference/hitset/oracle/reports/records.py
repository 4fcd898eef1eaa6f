"""What a hunt leaves in files: inputs, records to replay, JSON and JUnit XML."""

from __future__ import annotations

import json
import re
from dataclasses import asdict
from hashlib import sha256
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hitset.formats import FormatError
from hitset.oracle.judging.contracts import CONTRACTS, WITH_BUDGET
from hitset.oracle.judging.traces import MODELS, allowed_part
from hitset.oracle.problems import require_known
from hitset.oracle.reports.failure import Failure
from hitset.oracle.reports.report import Report
from hitset.programs.question import (
    CONSTRUCTION,
    GENERAL_PARTS,
    HITTING_SET,
    Case,
    Question,
    Trace,
    Truth,
    reduced,
)
from hitset.programs.verdicts import printable

VERSION = 1
#: The version of a record or a file of vectors for a problem on graphs. A reader of version 1
#: would mistake those for hitting set.
GRAPH_VERSION = 2
#: The version for costs, and for the parts ``bound`` and ``rule``, which earlier readers lack.
COSTS_VERSION = 3


def version_for(problem: str, has_costs: bool = False, part: str = "solve") -> int:
    """The first version that has all that is needed, so that older releases can read the file."""
    if has_costs or part in ("bound", "rule"):
        return COSTS_VERSION
    return VERSION if problem == HITTING_SET else GRAPH_VERSION


def as_json(report: Report, saved: list[dict[str, Any]]) -> str:
    """The report of ``test-solver``. From version 2, what it calls sizes may be costs."""
    keys = "seed cases given_up problem given_up_by declined ignored notes seconds shrink_seconds"
    keys += " costs judged tight applied unjudged passed"
    head = {key: getattr(report, key) for key in keys.split()}
    head["gap"] = report.gap and asdict(report.gap)
    failures = [{**summary(failure), **files} for failure, files in zip(report.failures, saved)]
    return json.dumps({"version": 2 if report.costs else 1, **head, "failures": failures})


def summary(failure: Failure) -> dict[str, Any]:
    names = "verdict part vertices edges detail got wanted truth flaky count generator"
    names += " shrinking_ran_out"
    return {name: getattr(failure, name) for name in names.split()}


def save(failure: Failure, folder: Path, suffix: str) -> tuple[Path, Path]:
    """Write the input and its record. They are named by content, so no other is overwritten."""
    case = failure._case
    stem = f"{failure.verdict}-{sha256(failure.input.encode()).hexdigest()[:8]}"
    stored, version = case.request(), VERSION
    if isinstance(case, Case):
        stored["comments"] = case.comments
        version = version_for(case.problem, case.costs is not None, case.part)
        if case.truth and case.truth.hitting_set is not None:
            stored["hitting_set"] = case.truth.hitting_set
    record = {"format": "hitset-failure", "version": version, **summary(failure), "case": stored}
    folder.mkdir(parents=True, exist_ok=True)
    paths = folder / (stem + suffix), folder / f"{stem}.json"
    paths[0].write_bytes(failure.input.encode())
    paths[1].write_text(json.dumps(record) + "\n")
    return paths


def save_given_up(case: Question, text: str, folder: Path, suffix: str) -> None:
    """Write the input of a case that got no answer, named by its generator and its optimum."""
    optimum = ""
    if isinstance(case, Case) and case.truth and case.truth.proved:
        optimum = f"-optimum-{case.cost_of(case.truth.hitting_set)}"
    stem = f"{re.sub(r'[^a-z_]', '', case.generator)}-{sha256(text.encode()).hexdigest()[:8]}"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{stem}{optimum}{suffix}").write_bytes(text.encode())


def load_cases(path: Path) -> list[Question]:
    """The case of a failure's record, or those of a file of test vectors."""
    try:
        data = json.loads(path.read_bytes())
    except OSError as error:
        raise FormatError(f"{path}: {error.strerror}") from None
    except (ValueError, RecursionError):
        data = None
    kind = data.get("format") if isinstance(data, dict) else None
    if kind not in ("hitset-failure", "hitset-vectors"):
        raise FormatError(f"{path}: expected the .json record of a failure, or test vectors")
    if data.get("version") not in (VERSION, GRAPH_VERSION, COSTS_VERSION):
        raise FormatError(f"{path}: version {data.get('version')!r} cannot be read, only 1 to 3")
    try:
        if kind == "hitset-failure":
            return [_case(data["case"], data.get("generator", ""), proved=False)]
        return [_case(vector, vector["name"], proved=True) for vector in data["vectors"]]
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise FormatError(f"{path}: a case is damaged ({error})") from None


def _case(stored: dict[str, Any], name: object, proved: bool) -> Question:
    part, name = stored.get("part", "solve"), printable(str(name))
    if part in MODELS:
        return allowed_part(Trace(part, stored["items"], stored["trace"], name))
    vertices, edges, known = stored["vertices"], stored["edges"], stored.get("hitting_set")
    numbers = [vertices, *(v for edge in [*edges, known or []] for v in edge)]
    if any(type(v) is not int for v in numbers) or not all(0 < v <= vertices for v in numbers[1:]):
        raise ValueError(f"the vertices must be integers from 1 to {vertices!r}")
    if part not in GENERAL_PARTS and (part not in CONTRACTS or not all(edges)):
        raise ValueError(f"the part {part!r} is unknown, or its case has an empty edge")
    budget = int(stored["budget"]) if part in WITH_BUDGET else None
    truth = (
        None if known is None else Truth(known, CONSTRUCTION if proved else "the record", proved)
    )
    problem = stored.get("problem", HITTING_SET)
    require_known(problem)
    if problem != HITTING_SET and any(len(edge) != 2 for edge in edges):
        raise ValueError("a graph must have two vertices in each edge")
    costs = stored.get("costs")
    if costs is not None:
        if len(costs) != vertices or any(type(cost) is not int or cost < 0 for cost in costs):
            raise ValueError("each vertex must have a cost that is a whole number")
        costs = dict(enumerate(costs, 1))
    if part not in GENERAL_PARTS and (problem != HITTING_SET or costs is not None):
        raise ValueError(f"the part {part!r} is not for graphs or costs")
    comments = bool(stored.get("comments"))
    case = Case(vertices, edges, truth, name, comments, part, budget, problem, costs)
    if known is not None and reduced(case).missed_edge(known) is not None:
        raise ValueError("its hitting set misses an edge")
    return case


def junit(report: Report, texts: list[str]) -> bytes:
    """Build JUnit XML, with a test for each failure and one for each part that has none."""
    failed = {failure.part for failure in report.failures}
    others = [part for part in report.parts if part not in failed]
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(root, "testsuite", name="hitset test-solver")
    for part in others:
        test = ElementTree.SubElement(suite, "testcase", classname="hitset", name=part)
        if report.unjudged:
            ElementTree.SubElement(test, "error", message=printable(report.unjudged))
        elif report.judged.get(part) == 0:
            ElementTree.SubElement(test, "skipped", message="no case of this part was sent")
    for number, (failure, text) in enumerate(zip(report.failures, texts), 1):
        name = f"{failure.part} {number}: {failure.verdict}"
        test = ElementTree.SubElement(suite, "testcase", classname="hitset", name=name)
        element = ElementTree.SubElement(
            test, "failure", type=failure.verdict, message=failure.detail
        )
        element.text = printable(text, len(text))
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for name, tag in tags.items():
        suite.set(name, str(len(list(suite.iter(tag)))))
    suite.set("time", f"{report.seconds + report.shrink_seconds:.3f}")
    ElementTree.SubElement(suite, "system-out").text = printable(str(report))
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
