"""Set cover as courses in optimisation have it: the counts, then a cost and a set on each line."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from hitset.formats.counted.evidence import DISORDER, Fit, Numbers, ascends
from hitset.formats.errors import shown
from hitset.formats.options import Options
from hitset.formats.reading import Reading, WrittenCosts
from hitset.formats.text.numbers import is_decimal
from hitset.formats.text.sheet import SAMPLE

HEADER = "ELEMENTS SETS"


def fits(numbers: Numbers, options: Options) -> Iterator[Fit]:
    if len(numbers.header) != 2:
        return
    rows, lines = numbers.rows[1:], numbers.lines[1:]
    sets, costs = [row[1:] for row in rows], [row[0] for row in rows]
    # Any number will do as a cost, which is one more way to fit.
    whole = Fit(numbers, ways=4)
    for line, cost in zip(lines, costs):
        if type(cost) is not int and not is_decimal(cost) and not whole.is_hopeless():
            whole.fault(line, f"expected a cost, found {shown(cost)}")
    if not whole.faults and all(map(ascends, rows[:SAMPLE])):
        whole.bits -= DISORDER  # the first numbers behave as the elements do
    for element_count, set_count in dict.fromkeys(permutations(numbers.header)):
        fit = whole.branch()
        fit.count(set_count, len(sets), "sets", lines)
        elements = fit.members(element_count, sets, lines, None)
        fit.covers_all(elements, sets)
        reading = Reading(sets, None, lines, elements)
        reading.set_costs = WrittenCosts(dict(enumerate(costs, 1)), "the first number of each line")
        yield fit.read_as(reading)
