"""Repeat an experiment of the paper. Given only --csv, report on that file."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from random import Random

from hitset.cli import common, jit, measuring
from hitset.cli.common import UsageError, tell
from hitset.evaluation import drawing
from hitset.evaluation.bench.solvers import AbsentError, Contender, located
from hitset.evaluation.experiments.on_files import EXPERIMENTS
from hitset.evaluation.experiments.on_girgs import STUDIES
from hitset.evaluation.experiments.panels import Boxes, Panel
from hitset.evaluation.experiments.selection import is_telling, missing_trials, subjects
from hitset.evaluation.experiments.trials import (
    DEFAULT,
    ILP_SOLVERS,
    LAYOUT,
    Girg,
    Variant,
    measure,
)
from hitset.evaluation.sources import InstanceFile
from hitset.evaluation.table import Row, Table, grouped, one_line

_PAPER_SEEDS = 50
_SETTING = "{version}; {hardware}; {time_limit:g} s of CPU time for a run"


def configure(parser: argparse.ArgumentParser) -> None:
    choices = parser.add_subparsers(metavar="NAME", dest="name", required=True)
    for name in [*EXPERIMENTS, *STUDIES]:
        text = STUDIES[name].help if name in STUDIES else EXPERIMENTS[name].analyse.__doc__
        options = choices.add_parser(name, help=text, description=text, allow_abbrev=False)
        add = options.add_argument
        if name in STUDIES:
            options.set_defaults(paths=[], index=None, role=[], match=[])
            text = f"instances for each box; default: {_PAPER_SEEDS}, and 0 only reports on --csv"
            add("--seeds", type=common.count, default=_PAPER_SEEDS, metavar="N", help=text)
            add(
                "--seed",
                type=common.count,
                default=0,
                metavar="N",
                help="the first seed; default: 0",
            )
        else:
            measuring.add_instance_arguments(options)
            add(
                "--sample",
                type=measuring.positive,
                metavar="N",
                help="use N instances, drawn at random",
            )
            add(
                "--seed",
                type=common.count,
                default=0,
                metavar="N",
                help="the seed for --sample; default: 0",
            )
            text = "treat instances whose names match as random ones, and show them separately"
            add("--random", action="append", default=[], metavar="PATTERN", help=text)
        if name == "ilp":
            text = "an interpreter with highspy or gurobipy; default: this one"
            add("--python", default=sys.executable, metavar="PATH", help=text)
        elif name in EXPERIMENTS:
            text = "leave out instances that need fewer than N branches; default: 10"
            add("--min-branches", type=common.count, default=10, metavar="N", help=text)
        measuring.add_run_arguments(options)


@measuring.plain_errors()
def run(arguments: argparse.Namespace) -> int:
    sources = measuring.sources(arguments)
    table = measuring.table(arguments, LAYOUT)
    if not (sources or table.rows or (arguments.name in STUDIES and arguments.seeds)):
        raise UsageError("name instances to run, or only the --csv file of an earlier run")
    jit.tune("paper")
    study = _on_girgs if arguments.name in STUDIES else _on_files
    finished, rows, panels = study(arguments, table, sources)
    sys.stdout.writelines(f"\n{panel.text()}" for panel in panels)
    for setting in dict.fromkeys(_SETTING.format_map(row) for row in rows):
        print("\n" + one_line(setting))
    code = measuring.exit_code(rows, "variant", finished)
    if not panels and code == common.Exit.DONE:
        raise UsageError(
            "no instance is left: each has fewer branches than --min-branches, is cut off, "
            "or lacks its runs"
        )
    if panels and arguments.plot is not None:
        wide = any(isinstance(panel, Boxes) for panel in panels) and len(panels) == 1
        with drawing.panels(arguments.plot, len(panels), 7 if wide else 4.2, across=3) as all_axes:
            for panel, axes in zip(panels, all_axes):
                panel.draw(axes)
    return code


def _on_files(
    arguments: argparse.Namespace, table: Table, sources: list[InstanceFile]
) -> tuple[bool, list[Row], Sequence[Panel]]:
    experiment, is_ilp = EXPERIMENTS[arguments.name], arguments.name == "ilp"
    if arguments.sample is not None:
        if not sources:
            raise UsageError("--sample needs instances to draw from")
        sources = Random(arguments.seed).sample(sources, min(arguments.sample, len(sources)))
    variants = _ilp_solvers(arguments.python) if is_ilp and sources else experiment.variants
    wanted = {DEFAULT.name, *(ILP_SOLVERS if is_ilp else (variant.name for variant in variants))}
    finished = _fill(arguments, table, sources, [DEFAULT])
    names = {source.name for source in sources} or set(grouped(table.rows, "instance"))
    kept = {
        name
        for name, subject in subjects(table.rows, []).items()
        if name in names and (is_ilp or is_telling(subject, arguments.min_branches))
    }
    finished = finished and _fill(
        arguments, table, [s for s in sources if s.name in kept], variants
    )
    rows = [row for row in table.rows if row["instance"] in names and row["variant"] in wanted]
    chosen = [
        subject
        for name, subject in subjects(rows, arguments.random).items()
        if name in kept and (is_ilp or set(subject.runs) == wanted)
    ]
    late = sum(row["status"] == "timeout" for row in rows if row["variant"] == DEFAULT.name)
    print(f"{len(chosen)} of {len(names)} instances are used; the default was cut off on {late}")
    return finished, rows, experiment.analyse(chosen) if chosen else []


def _on_girgs(
    arguments: argparse.Namespace, table: Table, _: object
) -> tuple[bool, list[Row], Sequence[Panel]]:
    study = STUDIES[arguments.name]
    seeds = range(arguments.seed, arguments.seed + arguments.seeds)
    girgs = [box.girg(seed) for seed in seeds for box in study.boxes]
    finished = _fill(arguments, table, girgs, [Variant(DEFAULT.name, {})])
    names = {girg.name for girg in girgs}
    rows = [row for box in study.boxes for row in study.rows(box, table.rows)]
    rows = [row for row in rows if row["instance"] in names or not names]
    dropped, edges = (sum(row[column] for row in rows) for column in ("dropped_edges", "edges"))
    print(f"{len(rows)} instances; {dropped} of {dropped + edges} edges were empty and dropped")
    return finished, rows, study.analyse(rows)


def _fill(
    arguments: argparse.Namespace,
    table: Table,
    sources: Sequence[InstanceFile | Girg],
    variants: Sequence[Variant],
) -> bool:
    if not sources:
        return True
    trials = missing_trials(table, sources, variants, arguments.time_limit)
    return measuring.fill(table, measure, trials, arguments)


def _ilp_solvers(python: str) -> list[Variant]:
    present = []
    for name in ILP_SOLVERS:
        try:
            solver = located(Contender(name, name, name, (python,)))
            present.append(Variant(name, {}, python=python, note=solver.version))
        except AbsentError as error:
            tell(f"{name} is absent: {error}")
    if not present:
        raise UsageError("no ILP solver is present; --python names an interpreter that has one")
    return present
