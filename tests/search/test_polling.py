"""A step that can take longer than a few passes over the instance calls ``poll``.

Executed lines stand in for time, so nothing here reads a clock.
"""

import random
import sys
from dataclasses import replace

import pytest

from hitset.extensions.search import ExtendedSearch
from hitset.search.events import StepRan
from hitset.search.limits import Stopped
from hitset.search.settings import PRESETS
from hitset.structures.instance import Instance

#: One pass takes about three lines an incidence.
MOST_LINES_AN_INCIDENCE = 40
#: The search for inequalities goes on for dozens of rounds, and by this one its sets are hard.
MOST_ROUNDS = 16

SETTINGS = {
    "paper": replace(PRESETS["paper"], local_search=True, sum_degree_bound=True),
    "extended": replace(PRESETS["extended"], backoff=False),
    "after inequalities": replace(PRESETS["extended"], backoff=False, local_inequalities=False),
}


def star_of_edges():
    """All edges meet, so the local search tries every pair of them."""
    rng = random.Random(0)
    return [[0, *sorted(rng.sample(range(1, 70), 3))] for _ in range(300)]


def tangle():
    rng = random.Random(0)
    return [sorted(rng.sample(range(90), rng.randint(2, 4))) for _ in range(300)]


def longest_stretch(rows, settings, does_poll_count=True):
    """The most lines that run between two looks at the clock, for each incidence."""
    lines = longest = rounds = 0

    def count(frame, event, argument):
        nonlocal lines
        lines += event == "line"
        return count

    def look():
        nonlocal lines, longest
        lines, longest = 0, max(longest, lines)

    def listen(event):
        nonlocal rounds
        if isinstance(event, StepRan):
            look()
            rounds += event.step == "local_inequalities"
            if rounds == MOST_ROUNDS:
                raise Stopped("enough rounds")

    instance = Instance(rows, look) if does_poll_count else Instance(rows)
    search = ExtendedSearch(instance, replace(settings, branch_limit=1), len(rows), listen)
    earlier = sys.gettrace()
    sys.settrace(count)
    try:
        search.run()
    except Stopped:
        pass
    finally:
        sys.settrace(earlier)
    return max(longest, lines) / sum(map(len, rows))


@pytest.mark.parametrize("rows", [star_of_edges, tangle])
@pytest.mark.parametrize("preset", SETTINGS)
@pytest.mark.once
def test_no_step_runs_long_without_polling(rows, preset):
    settings = replace(SETTINGS[preset], greedy="never")
    assert longest_stretch(rows(), settings) < MOST_LINES_AN_INCIDENCE


def test_without_their_polls_the_steps_would():
    settings = replace(SETTINGS["paper"], greedy="never")
    assert longest_stretch(star_of_edges(), settings, False) > MOST_LINES_AN_INCIDENCE
