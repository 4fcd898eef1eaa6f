"""Answer the jsonl protocol on standard input and output, with hitset's own parts."""

from __future__ import annotations

import argparse
import json
import sys

from hitset.cli import answer, jit
from hitset.cli.common import Exit, UsageError
from hitset.oracle.judging.examine import PARTS
from hitset.oracle.own_parts import USUAL_PARTS, reply_to


def configure(parser: argparse.ArgumentParser) -> None:
    answer.add_preset_argument(parser)
    text = "offer only this part; may be repeated; default: all but bound and rule"
    parser.add_argument("--part", action="append", choices=PARTS, metavar="NAME", help=text)
    parser.set_defaults(is_endless=True)


def run(arguments: argparse.Namespace) -> int:
    jit.tune(arguments.preset)
    for number, line in enumerate(sys.stdin.buffer, 1):
        try:
            reply = reply_to(json.loads(line), arguments.preset, arguments.part or USUAL_PARTS)
        except (LookupError, TypeError, ValueError) as error:
            cause = f"{type(error).__name__}: {error}"
            raise UsageError(f"line {number} is not a request of the protocol ({cause})") from None
        print(json.dumps(reply), flush=True)
    return Exit.DONE
