"""How the time of a hunt is shared. The clock here is made up, so no test waits."""

from types import SimpleNamespace

import pytest

from hitset.oracle.hunt import schedule


def hunted(monkeypatch, aimed_seconds, until):
    """The seconds that went to cheap and to aimed cases."""
    spent = {"cheap": 0.0, "aimed": 0.0}
    monkeypatch.setattr(schedule, "perf_counter", lambda: sum(spent.values()))
    sequences = SimpleNamespace(
        cheap=lambda _: "cheap", aimed=lambda _: "aimed", has_cheap_cases=lambda: True
    )
    for kind in schedule.by_the_clock(sequences):
        if sum(spent.values()) >= until:
            return spent["cheap"], spent["aimed"]
        spent[kind] += aimed_seconds if kind == "aimed" else 0.002


@pytest.mark.parametrize("aimed_seconds", [0.001, 0.05])
def test_cheap_cases_come_first_and_keep_a_share(monkeypatch, aimed_seconds):
    cheap, aimed = hunted(monkeypatch, aimed_seconds, until=0.5)
    assert cheap > 2 * aimed > 0
    cheap, aimed = hunted(monkeypatch, aimed_seconds, until=100)
    assert aimed > 4 * cheap > 40
