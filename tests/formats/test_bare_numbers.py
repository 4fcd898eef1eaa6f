"""A plain list of numbers stays one, a counted format is found, and damage to it shows."""

from collections import Counter

import pytest

from tests.formats.bare_numbers import WRITERS, counted_outcome, plain_list, plain_outcome


@pytest.mark.once
def test_plain_lists_are_read_as_plain_lists():
    outcomes = Counter(plain_outcome(plain_list(seed)) for seed in range(10_000))
    assert outcomes["misread"] == outcomes["refused"] == 0
    assert outcomes["misread, noted"] <= 10
    assert 0 < outcomes["right, noted"] + outcomes["misread, noted"] <= 300


@pytest.mark.parametrize("format", WRITERS)
def test_an_intact_file_is_read(format):
    assert {counted_outcome(format, seed) for seed in range(100)} == {"right"}


@pytest.mark.parametrize("damage", ["cut", "miscounted"])
@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.once
def test_damage_is_refused_or_noted(format, damage):
    outcomes = Counter(counted_outcome(format, seed, damage) for seed in range(200))
    assert outcomes["misread"] <= 0.05 * (200 - outcomes["right"])
    assert outcomes["refused"] > 0
