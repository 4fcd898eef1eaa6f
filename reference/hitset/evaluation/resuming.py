"""A stored row is used only while it is true. This is the one place that decides.

A row holds three kinds of cell. Its *conditions* say what was measured and how. If one has
changed, the table is refused, since nothing may be lost or mixed. Its listed optimum belongs to
the index, and follows it. The rest is the measurement, which a row that was not run lacks.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from hitset.evaluation.errors import EvaluationError
from hitset.evaluation.fingerprints import parts
from hitset.evaluation.sources import InstanceFile
from hitset.evaluation.table import Row, Table

Job = TypeVar("Job")


def resume(
    table: Table,
    sources: Sequence[InstanceFile],
    conditions: Callable[[Row], Row],
    jobs: Mapping[tuple[object, ...], Job],
    key: Callable[[Row], tuple[object, ...]],
) -> list[Job]:
    """Bring the table up to date, and return the jobs that it lacks.

    ``conditions`` gives those that hold now for a row, as far as they are known.
    """
    files, kept = {source.name: source for source in sources}, []
    for row in table.rows:
        source, now = files.get(row["instance"]), conditions(row)
        if source and source.digest:
            now["digest"] = source.digest
        if row["status"] != "not_run":
            _require(table, row, now)
        elif key(row) in jobs:  # the cause may be gone
            continue
        kept.append({**row, "listed_optimum": source.optimum} if source and source.listed else row)
    table.replace(kept)
    done = set(map(key, kept))
    return [job for name, job in jobs.items() if name not in done]


def _require(table: Table, row: Row, conditions: Row) -> None:
    for column, now in conditions.items():
        # A version has several parts, and earlier releases stored fewer of them.
        if not (parts(row[column]) <= parts(now) if column == "version" else row[column] == now):
            raise EvaluationError(
                f"{table.path} has a run of {row['instance']} with {column} {row[column]!r}, "
                f"not {now!r}; name another CSV file"
            )
