"""Write the test vectors: instances with their optimum and bounds, as JSON."""

from __future__ import annotations

import argparse

from hitset.cli import common
from hitset.oracle.problems import PROBLEMS
from hitset.oracle.reports.vectors import vectors_text
from hitset.programs.question import HITTING_SET


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "out", nargs="?", default="-", metavar="OUT", help="the file; default: standard output"
    )
    parser.add_argument(
        "--problem", choices=list(PROBLEMS), default=HITTING_SET, help="default: %(default)s"
    )
    parser.add_argument("--costs", action="store_true", help="give the vertices costs")


def run(arguments: argparse.Namespace) -> int:
    common.check_files([], [arguments.out])
    common.write_output(arguments.out, [vectors_text(arguments.problem, arguments.costs)])
    return common.Exit.DONE
