"""Which trials a table lacks, and which instances are worth analysing."""

from __future__ import annotations

from collections.abc import Sequence
from operator import itemgetter

from hitset.evaluation.experiments.on_files import Subject
from hitset.evaluation.experiments.trials import DEFAULT, Girg, Measurement, Variant
from hitset.evaluation.machine import version
from hitset.evaluation.resuming import resume
from hitset.evaluation.sources import InstanceFile, matches
from hitset.evaluation.table import Row, Table, grouped, in_turns


def missing_trials(
    table: Table, sources: Sequence[InstanceFile | Girg], variants: Sequence[Variant], limit: float
) -> list[Measurement]:
    notes = {variant.name: variant.note for variant in variants if variant.python is None}

    def conditions(row: Row) -> Row:
        now: Row = {"time_limit": limit, "version": version()}
        if notes.get(row["variant"]) and row["status"] in ("optimal", "timeout"):
            now["note"] = notes[row["variant"]]
        return now

    trials: dict[tuple[object, ...], Measurement] = {
        (source.name, variant.name): Measurement(source, variant, limit)
        for first, source in enumerate(sources)
        for variant in in_turns(variants, first)
    }
    files = [source for source in sources if isinstance(source, InstanceFile)]
    return resume(table, files, conditions, trials, itemgetter("instance", "variant"))


def subjects(rows: Sequence[Row], random: Sequence[str]) -> dict[str, Subject]:
    """Return the instances on which the default settings have been run.

    An instance counts as random if its name matches one of the patterns in ``random``.
    """
    found = {}
    for name, own in grouped(rows, "instance").items():
        group = "random" if matches(name, random) else "non-random" if random else ""
        runs = {row["variant"]: row for row in own}
        if DEFAULT.name in runs and runs[DEFAULT.name]["status"] in ("optimal", "timeout"):
            found[name] = Subject(group, runs)
    return dict(sorted(found.items(), key=lambda item: item[1].group))


def is_telling(subject: Subject, min_branches: int) -> bool:
    """Is the instance worth analysing? As in the paper, trivial and unfinished ones are not."""
    row = subject.default
    return bool(row["status"] == "optimal" and row["branches"] >= min_branches)
