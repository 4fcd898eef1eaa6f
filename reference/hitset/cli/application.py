"""What a command for an application adds to the pipeline: it can also write its instance."""

from __future__ import annotations

import argparse
from collections.abc import Callable

from hitset.cli import answer, common, pipeline, problems, saving, terms
from hitset.cli.stopping import stoppable
from hitset.instances.applications.settings import DEFAULT_PRESET
from hitset.search.limits import Stopped


def configure(parser: argparse.ArgumentParser, name: str, what: str, noun: str = "vertex") -> None:
    common.add_file_arguments(parser, what)
    terms.add_arguments(parser, noun)
    answer.add_search_arguments(parser, DEFAULT_PRESET)
    parser.add_argument(
        "--instance", dest="out", metavar="OUT", help="write the hitting set instance, and stop"
    )
    saving.add_saving_arguments(parser)
    parser.set_defaults(certificate=None, universe=None)
    goal = problems.KINDS[name].goal
    if goal is not None:
        answer.add_certificate_argument(parser)
        common.add_format_arguments(parser, goal)


def run(
    arguments: argparse.Namespace,
    name: str,
    solve: Callable[[float | None], pipeline.FinishedRun] | None = None,
) -> int:
    """A command passes ``solve`` if it has a faster way than building the whole instance."""
    inputs = [arguments.file, arguments.universe, arguments.costs]
    outputs = [arguments.out, arguments.labels, arguments.write_costs]
    common.check_files(inputs, outputs, arguments.certificate)
    if arguments.out is not None:
        return _write_instance(arguments, name)
    if arguments.to or arguments.labels or arguments.write_costs:
        raise common.UsageError("--to, --labels and --write-costs need --instance")

    def search(time_limit: float | None) -> pipeline.FinishedRun:
        return pipeline.search(arguments, problems.read(arguments, name), time_limit)

    return pipeline.run(arguments, solve or search)


def _write_instance(arguments: argparse.Namespace, name: str) -> int:
    if arguments.certificate is not None:
        raise common.UsageError("give --instance or --certificate, not both")
    saving.output_format(arguments)
    try:
        with stoppable(arguments.time_limit):
            problem = terms.problem_of(arguments, problems.read(arguments, name).hypergraph)
    except Stopped as stop:
        cause = str(stop).replace("_", " ")
        common.tell(f"stopped ({cause}) before the instance was built; nothing was written")
        return common.Exit.STOPPED
    saving.save(arguments, problem)
    return common.Exit.DONE
