"""How soon a hunt finds a fault, beside a naive fuzzer. A benchmark, not a test.

    python -m tests.zoo.race zoo [FAULT ...]
    python -m tests.zoo.race published --problem vertex-cover 'FAULTY COMMAND' 'FIXED COMMAND'

Both hunters start a process for each case, through the same adapter and judge. For a published
solver, a failure counts only if the fixed version does not fail on the same input, so that other
faults of the same version are not taken for this one. A timeout never counts.
"""

import argparse
import os
import shlex
import sys
from contextlib import closing
from itertools import combinations, count
from random import Random
from statistics import mean
from time import perf_counter

from hitset.oracle.hunt import TIMEOUT
from hitset.oracle.hunt.patience import Patience
from hitset.oracle.hunt.schedule import scheduled
from hitset.oracle.hunt.sequence import Sequences
from hitset.oracle.hunt.trials import trials
from hitset.oracle.judging.examine import examine
from hitset.oracle.problems import PROBLEMS
from hitset.programs.adapters import ADAPTERS, Pace
from hitset.programs.adapters.base import Expectations
from hitset.programs.question import HITTING_SET, Case
from tests.zoo import solvers


def naive_case(problem, seed, index):
    """Up to 20 vertices, which exhaustive search can judge, and edges in random order."""
    rng = Random(f"{seed} {index}")
    vertices = range(1, rng.randint(3, 20) + 1)
    count = rng.randint(1, 3 * len(vertices))
    if problem == HITTING_SET:
        widest = rng.randint(2, min(5, len(vertices)))
        narrowest = rng.randint(1, 2)
        edges = [rng.sample(vertices, rng.randint(narrowest, widest)) for _ in range(count)]
    else:
        pairs = list(combinations(vertices, 2))
        edges = [rng.sample(pair, 2) for pair in rng.sample(pairs, min(count, len(pairs)))]
    return Case(len(vertices), edges, generator="naive", problem=problem)


def naive(adapter, seed, seconds):
    cases = (naive_case(adapter.problem, seed, index) for index in count())
    return trials(adapter, cases, seconds, TIMEOUT, Patience(TIMEOUT, 0))


def oracle(adapter, seed, seconds):
    return scheduled(Sequences(adapter, seed), seconds, TIMEOUT)


def is_wrong(finding):
    return finding and finding.fault and finding.fault.verdict != "timeout"


def first_catch(hunter, faulty, fixed, seed, seconds):
    """The seconds until the first catch, and the generator that made it, or else None."""
    start = perf_counter()
    with closing(faulty):
        for trial in hunter(faulty, seed, seconds):
            took = perf_counter() - start
            if is_wrong(trial.finding):
                if not (fixed and is_wrong(examine(fixed, trial.finding.case, TIMEOUT))):
                    return took, trial.generator
                start = perf_counter() - took  # asking the fixed one is no part of the hunt
    return perf_counter() - start, None


def race(name, faulty, fixed, seeds, seconds):
    """Cutting the naive hunts short can only raise the ratio, so it does no harm below 2."""
    ours = [first_catch(oracle, faulty, fixed, seed, seconds) for seed in seeds]
    for limit in min(seconds, max(1, 1.5 * mean(took for took, _ in ours))), seconds:
        theirs = [first_catch(naive, faulty, fixed, seed, limit) for seed in seeds]
        means = [mean(took for took, _ in hunts) for hunts in (ours, theirs)]
        if means[0] <= 2 * means[1] or all(found for _, found in theirs):
            break
    caught = [sum(bool(found) for _, found in hunts) for hunts in (ours, theirs)]
    sys.stdout.write(
        f"{name:34} oracle {caught[0]} {means[0]:6.2f} s  naive {caught[1]} {means[1]:6.2f} s  "
        f"ratio {means[0] / means[1]:5.2f}  slowest {max(ours)[0]:5.1f} s  "
        f"{' '.join(sorted({found for _, found in ours if found}))}\n"
    )
    sys.stdout.flush()


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument(
        "--seeds", type=lambda word: list(map(int, word.split(","))), default=range(5)
    )
    kinds = parser.add_subparsers(dest="kind", required=True)
    kinds.add_parser("zoo").add_argument("faults", nargs="*", default=list(solvers.faults()))
    add = kinds.add_parser("published").add_argument
    add("commands", nargs=2, type=shlex.split)
    add("--problem", choices=PROBLEMS, default=HITTING_SET)
    add("--adapter", choices=ADAPTERS, default="pace")
    add("--heuristic", type=float)
    add("--size-only", action="store_true")
    arguments = parser.parse_args()
    limits = arguments.seeds, arguments.seconds
    if arguments.kind == "zoo":
        os.environ["PYTHONPATH"] = os.pathsep.join(sys.path)
        for name in arguments.faults:
            race(name, Pace([sys.executable, "-S", solvers.__file__, name]), None, *limits)
    else:
        terms = Expectations(
            arguments.problem, arguments.heuristic, arguments.size_only, scratch=True
        )
        adapters = [ADAPTERS[arguments.adapter](command, terms) for command in arguments.commands]
        race(os.path.basename(arguments.commands[0][0]), *adapters, *limits)


if __name__ == "__main__":
    main()
