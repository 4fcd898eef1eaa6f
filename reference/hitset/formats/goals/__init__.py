"""From a reading to what a command needs: a hypergraph, sets to choose from, or a graph.

Each goal is a module with ``shaped(source, format, reading, options)``, which returns its value
and an account. This is the only place where the command matters to what a file means.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable

from hitset.costs import Cost
from hitset.formats.account import ReadingAccount
from hitset.formats.catalogue import Format
from hitset.formats.errors import Offer, shown
from hitset.formats.options import Options
from hitset.formats.reading import MATRIX, NEIGHBOURS, SETS, Reading, WrittenCosts
from hitset.formats.text import Text
from hitset.formats.text.numbers import exact_cost, limit_unlisted


def check_kind(text: Text, format: Format, reading: Reading, options: Options, flag: str) -> None:
    if reading.kind == NEIGHBOURS:
        cause = "these are the neighbours of vertices, which vertex-cover and dominating-set read"
        raise text.error(None, cause)
    if options.orientation == "columns" and reading.kind not in (SETS, MATRIX):
        raise text.error(None, f"{flag} does not apply to the format {format.name}")


def transposed(text: Text, reading: Reading) -> Reading:
    limit_unused(text, reading.universe, reading.labels(), "members that are in no set")
    return reading.transposed()


def limit_unused(text: Text, declared: object, used: set[Hashable], what: str) -> None:
    if isinstance(declared, range):
        limit_unlisted(text, None, declared.stop - declared.start - len(used), what)


def meaning(format: Format, reading: Reading, nouns: tuple[str, str], is_turned: bool) -> str:
    parts, (whole, member) = reading.parts or format.parts, nouns[:: -1 if is_turned else 1]
    return f"{parts[0]} is {whole} and {parts[1]} is {member}"


def doubt_orientation(reading: Reading, noun: str, is_turned: bool) -> None:
    this, other = ("column", "row") if is_turned else ("row", "column")
    sign = f"read as a 0/1 matrix with {noun} in each {this}"
    if reading.kind != MATRIX:
        sign = f"each list is read as {noun}, but may have those that one member is in"
    effect = f"reads one in each {other}" if reading.kind == MATRIX else "reads it so"
    reading.doubt(None, sign, effect, orientation=f"{other}s")


def chosen_costs(
    text: Text,
    reading: Reading,
    costs: WrittenCosts | None,
    names: Iterable[Hashable],
    options: Options,
    account: ReadingAccount,
) -> dict[Hashable, Cost] | None:
    """The exact costs of what can be chosen, unless all are equal or to be ignored.

    Any other numbers of the file do not matter to the goal, and are left out.
    """
    for other in (reading.set_costs, reading.member_costs):
        if other and not (costs and costs.origin == other.origin):
            reading.left_out.append(f"{other.origin}, which cannot change the answer")
            if other.column and "skip" in reading.pins:
                reading.pins["unused_column"] = other.column
    if costs is None:
        if options.cost_column is not None:
            cause = f"nothing that is to be chosen has a cost in {shown(options.cost_column)}"
            raise text.error(None, cause)
        return None
    reading.pins["cost_column"] = costs.column
    if options.unit_costs:
        account.left_out.append(costs.origin)
        return None
    waive = Offer("ignores the costs", unit_costs=True)
    found = {}
    for name in dict.fromkeys([*costs.written, *names]):
        value = costs.written.get(name, costs.default)
        try:
            found[name] = exact_cost(value)
        except ValueError as error:
            cause = f"the cost of {shown(name)} {error}: {shown(str(value))}"
            cause = f"{shown(name)} has no cost" if value is None else cause
            raise text.error(None, f"{cause} in {costs.origin}", waive) from None
    if len(set(found.values())) < 2:
        account.left_out.append(f"{costs.origin}, since the costs are all equal")
        account.equal_cost = next(iter(found.values()), None)
        return None
    account.costs = costs.origin
    if costs.is_guess:
        reading.doubt(
            None, f"the costs are taken from {costs.origin}", waive.effect, unit_costs=True
        )
    return found
