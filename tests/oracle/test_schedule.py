"""How the time of a hunt is shared. The clock here is made up, so no test waits."""

from collections import Counter
from types import SimpleNamespace

import pytest

from hitset.oracle.cases import MIX
from hitset.oracle.hunt import schedule


def hunted(monkeypatch, aimed_seconds, until, slow=None):
    """The seconds that went to cheap cases, and to each generator of aimed ones."""
    spent = Counter()
    monkeypatch.setattr(schedule, "perf_counter", lambda: sum(spent.values()))
    sequences = SimpleNamespace(
        adapter=SimpleNamespace(problem="hitting-set", parts=["solve"]),
        cheap=lambda _: "cheap",
        aimed=MIX.generator_at,
        has_cheap_cases=lambda: True,
    )
    for kind in schedule.by_the_clock(sequences):
        if sum(spent.values()) >= until:
            return spent.pop("cheap"), spent
        spent[kind] += {"cheap": 0.002, slow: 1}.get(kind, aimed_seconds)


def test_a_slow_generator_does_not_hold_up_the_others(monkeypatch):
    _, aimed = hunted(monkeypatch, 0.01, until=60, slow="standing_kernel")
    assert 0.05 < aimed["standing_kernel"] / sum(aimed.values()) < 0.15


@pytest.mark.parametrize("aimed_seconds", [0.001, 0.05])
def test_cheap_cases_come_first_and_keep_a_share(monkeypatch, aimed_seconds):
    cheap, aimed = hunted(monkeypatch, aimed_seconds, until=0.5)
    assert cheap > 2 * sum(aimed.values()) > 0
    cheap, aimed = hunted(monkeypatch, aimed_seconds, until=100)
    assert sum(aimed.values()) > 4 * cheap > 40
