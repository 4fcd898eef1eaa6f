"""What a hunt leaves in files: inputs, records to replay, JSON and JUnit XML."""

from __future__ import annotations

import json
import re
from hashlib import sha256
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from hitset.formats import FormatError
from hitset.oracle.judging.contracts import CONTRACTS
from hitset.oracle.judging.traces import MODELS, allowed_part
from hitset.oracle.problems import reduced, require_known
from hitset.oracle.reports.failure import Failure
from hitset.oracle.reports.report import Report
from hitset.programs.question import CONSTRUCTION, HITTING_SET, Case, Truth
from hitset.programs.verdicts import printable

VERSION = 1
#: The version of a record or a file of vectors for a problem on graphs. A reader of version 1
#: would mistake those for hitting set.
GRAPH_VERSION = 2


def version_for(problem: str) -> int:
    return VERSION if problem == HITTING_SET else GRAPH_VERSION


def summary(failure: Failure) -> dict[str, Any]:
    names = "verdict part vertices edges detail got wanted truth flaky count generator"
    names += " shrinking_ran_out"
    return {name: getattr(failure, name) for name in names.split()}


def save(failure: Failure, folder: Path, suffix: str) -> tuple[Path, Path]:
    """Write the input and its record. They are named by content, so no other is overwritten."""
    case = failure._case
    stem = f"{failure.verdict}-{sha256(failure.input.encode()).hexdigest()[:8]}"
    stored = {**case.request(), "comments": case.comments}
    if case.truth and case.truth.hitting_set is not None:
        stored["hitting_set"] = case.truth.hitting_set
    record = {
        "format": "hitset-failure",
        "version": version_for(case.problem),
        **summary(failure),
        "case": stored,
    }
    folder.mkdir(parents=True, exist_ok=True)
    paths = folder / (stem + suffix), folder / f"{stem}.json"
    paths[0].write_bytes(failure.input.encode())
    paths[1].write_text(json.dumps(record) + "\n")
    return paths


def save_given_up(case: Case, text: str, folder: Path, suffix: str) -> None:
    """Write the input of a case that got no answer, named by its generator and its optimum."""
    is_known = case.truth is not None and case.truth.proved
    optimum = f"-optimum-{len(case.truth.hitting_set or ())}" if case.truth and is_known else ""
    stem = f"{re.sub(r'[^a-z_]', '', case.generator)}-{sha256(text.encode()).hexdigest()[:8]}"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{stem}{optimum}{suffix}").write_bytes(text.encode())


def load_cases(path: Path) -> list[Case]:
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
    if data.get("version") not in (VERSION, GRAPH_VERSION):
        raise FormatError(f"{path}: version {data.get('version')!r} cannot be read, only 1 and 2")
    try:
        if kind == "hitset-failure":
            return [_case(data["case"], data.get("generator", ""), proved=False)]
        return [_case(vector, vector["name"], proved=True) for vector in data["vectors"]]
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise FormatError(f"{path}: a case is damaged ({error})") from None


def _case(stored: dict[str, Any], name: object, proved: bool) -> Case:
    part, name = stored.get("part", "solve"), printable(str(name))
    if part in MODELS:
        trace, items = stored["trace"], stored["items"]
        return allowed_part(Case(0, [], generator=name, part=part, items=items, trace=trace))
    vertices, edges, known = stored["vertices"], stored["edges"], stored.get("hitting_set")
    numbers = [vertices, *(v for edge in [*edges, known or []] for v in edge)]
    if any(type(v) is not int for v in numbers) or not all(0 < v <= vertices for v in numbers[1:]):
        raise ValueError(f"the vertices must be integers from 1 to {vertices!r}")
    if part != "solve" and (part not in CONTRACTS or not all(edges)):
        raise ValueError(f"the part {part!r} is unknown, or its case has an empty edge")
    budget = int(stored["budget"]) if part == "costly_discard" else None
    truth = (
        None if known is None else Truth(known, CONSTRUCTION if proved else "the record", proved)
    )
    problem = stored.get("problem", HITTING_SET)
    require_known(problem)
    if problem != HITTING_SET and (part != "solve" or any(len(edge) != 2 for edge in edges)):
        raise ValueError("a graph's case must have the part 'solve', and two vertices in each edge")
    comments = bool(stored.get("comments"))
    case = Case(vertices, edges, truth, name, comments, part=part, budget=budget, problem=problem)
    if known is not None and reduced(case).missed_edge(known) is not None:
        raise ValueError("its hitting set misses an edge")
    return case


def junit(report: Report, texts: list[str]) -> bytes:
    """Build JUnit XML, with a test for each failure and one for each part that passed."""
    failed = {failure.part for failure in report.failures}
    passed = [part for part in report.parts if part not in failed]
    root = ElementTree.Element("testsuites")
    counts = {"tests": str(len(passed) + len(texts)), "failures": str(len(texts)), "errors": "0"}
    counts["time"] = f"{report.seconds + report.shrink_seconds:.3f}"
    suite = ElementTree.SubElement(root, "testsuite", counts, name="hitset test-solver")
    for part in passed:
        ElementTree.SubElement(suite, "testcase", classname="hitset", name=part)
    for number, (failure, text) in enumerate(zip(report.failures, texts), 1):
        name = f"{failure.part} {number}: {failure.verdict}"
        test = ElementTree.SubElement(suite, "testcase", classname="hitset", name=name)
        element = ElementTree.SubElement(
            test, "failure", type=failure.verdict, message=failure.detail
        )
        element.text = printable(text, len(text))
    ElementTree.SubElement(suite, "system-out").text = str(report)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"
