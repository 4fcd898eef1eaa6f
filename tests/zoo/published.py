"""How soon a hunt finds a real bug, beside a naive fuzzer. A benchmark, not a test.

    python -m tests.zoo.published --problem vertex-cover 'FAULTY COMMAND' 'FIXED COMMAND'

A failure counts only if the fixed solver does not fail on the same input, so that other faults
of the same version are not taken for this one. Nor does a timeout.
"""

import argparse
import shlex
import sys
from contextlib import closing
from itertools import combinations, count
from random import Random
from time import perf_counter

from hitset.oracle.hunt import TIMEOUT
from hitset.oracle.hunt.sequence import case_at
from hitset.oracle.hunt.trials import trials
from hitset.oracle.judging.examine import examine
from hitset.oracle.problems import PROBLEMS
from hitset.programs.adapters import ADAPTERS
from hitset.programs.adapters.base import Terms
from hitset.programs.question import HITTING_SET, Case


def naive_case(adapter, seed, index):
    """Up to 20 vertices, which exhaustive search can judge, and edges in random order."""
    rng = Random(f"{seed} {index}")
    vertices = range(1, rng.randint(3, 20) + 1)
    count = rng.randint(1, 3 * len(vertices))
    if adapter.problem == HITTING_SET:
        widest = rng.randint(2, min(5, len(vertices)))
        narrowest = rng.randint(1, 2)
        edges = [rng.sample(vertices, rng.randint(narrowest, widest)) for _ in range(count)]
    else:
        pairs = list(combinations(vertices, 2))
        edges = [rng.sample(pair, 2) for pair in rng.sample(pairs, min(count, len(pairs)))]
    return Case(len(vertices), edges, generator="naive", problem=adapter.problem)


def is_wrong(finding):
    return finding and finding.fault and finding.fault.verdict != "timeout"


def first_catch(faulty, fixed, make, seed, seconds):
    """The number of cases, the seconds, and the generator that caught it or else None."""
    start, tried = perf_counter(), 0
    cases = ((index, make(faulty, seed, index)) for index in count())
    with closing(faulty), closing(fixed):
        for tried, trial in enumerate(trials(faulty, cases, seconds, TIMEOUT), 1):
            took = perf_counter() - start
            if is_wrong(trial.finding) and not is_wrong(
                examine(fixed, trial.finding.case, TIMEOUT)
            ):
                return tried, took, trial.generator
    return tried, perf_counter() - start, None


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("commands", nargs=2, type=shlex.split)
    parser.add_argument("--problem", choices=PROBLEMS, default=HITTING_SET)
    parser.add_argument("--adapter", choices=ADAPTERS, default="pace")
    parser.add_argument("--heuristic", type=float)
    parser.add_argument("--size-only", action="store_true")
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seeds", type=int, nargs="+", default=range(5))
    parser.add_argument("--only", choices=["hitset", "naive"])
    arguments = parser.parse_args()
    terms = Terms(arguments.problem, arguments.heuristic, arguments.size_only, scratch=True)
    adapters = [ADAPTERS[arguments.adapter](command, terms) for command in arguments.commands]
    for name, make in (("hitset", case_at), ("naive", naive_case)):
        for seed in arguments.seeds if arguments.only in (None, name) else ():
            cases, seconds, generator = first_catch(*adapters, make, seed, arguments.seconds)
            line = (
                f"{name:7} seed {seed}: {cases:6} cases {seconds:5.1f} s  {generator or 'missed'}"
            )
            sys.stdout.write(line + "\n")
            sys.stdout.flush()


if __name__ == "__main__":
    main()
