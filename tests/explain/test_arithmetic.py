"""What is said agrees with the search's events, with the definitions, and with itself."""

import re
from fractions import Fraction
from math import ceil, prod

import pytest

from hitset import Hypergraph, Settings, definitions
from hitset.bounds import reasons
from hitset.explain import moves
from hitset.explain.bounds import edges_left, explain_bound
from hitset.explain.drawing import draw_scene
from hitset.explain.narrator import Narrator, narrate
from hitset.explain.replay import Replay
from hitset.explain.rules import MOST_APART
from hitset.explain.story import as_text
from hitset.explain.words import Names
from hitset.extensions.inequalities import ProvedInequality
from hitset.extensions.swap import Swap
from hitset.rules.reductions import DominatedEdge, DominatedVertex
from hitset.run import run
from hitset.search import events
from hitset.search.settings import PRESETS
from hitset.search.steps import STEPS
from hitset.structures.instance import Instance
from tests.support import (
    branching_rows,
    chained_rows,
    graph_rows,
    random_extensions,
    random_settings,
)

# With no bound or rule to end a node sooner, parts split off and the weights get to prune.
BARE = {step.name: False for step in STEPS}
APART = Settings(components=True, **BARE)
WEIGHTED = Settings(lagrangian=True, **BARE)
STRENGTHENED = Settings(lagrangian=True, local_inequalities=True, components=True, **BARE)
TERM = r"\d+(?:/\d+)?(?: picked| × 1/\d+)?"
EQUATION = re.compile(rf"(?<![\d/.])(?<!more )({TERM}(?: [+−] {TERM})*) = (\d+(?:/\d+)?)")
ROUNDING = re.compile(r"(\d+(?:[./]\d+)?)(?: vertices)?, which rounds up to (\d+)")


def evaluated(terms):
    terms = terms.replace(" picked", "").replace("− ", "+ -").split(" + ")
    return sum(prod(map(Fraction, term.split(" × "))) for term in terms)


class Checked(Narrator):
    """Holds each event's accounts against the event, in the state in which they are told."""

    def __init__(self, hypergraph, settings, met):
        super().__init__(hypergraph, settings, most_steps=10**6)
        self.met = met

    def accounts(self, event):
        accounts = super().accounts(event)
        told = [value for account in accounts for value in account.values]
        left, replay = edges_left(self.replay.instance), self.replay
        if accounts:
            self.met.add((type(event).__name__, getattr(event, "step", "")))
        if isinstance(event, events.Pruned):
            has_terms = event.step not in ("size", "no_edges", "endgame")
            assert told == [event.bound.value] * has_terms
            assert event.step == "components" or event.bound.value >= replay.budget()
            if isinstance(event.bound, reasons.Packing):
                packed = [left[edge] for edge in accounts[0].edge_roles] if accounts else []
                assert definitions.is_packing(packed, range(event.bound.value))
        elif isinstance(event, events.Bounded) and told:
            assert told == [event.lower_bound - len(replay.picked)]
        elif isinstance(event, events.PartBegun):
            assert told == [event.rest.value]
        elif isinstance(event, events.Reduced):
            bounds = [r.otherwise for r in event.reductions if hasattr(r, "otherwise")]
            bounds = [bound for bound in bounds if not isinstance(bound, reasons.EmptyEdge)]
            shown = bounds if event.step == "lagrangian" else bounds[:MOST_APART]
            assert told == [bound.value for bound in shown]
            for found in event.reductions:
                if isinstance(found, DominatedEdge):
                    assert left[found.by] <= left[found.edge]
                elif isinstance(found, DominatedVertex):
                    assert definitions.vertex_dominates(list(left.values()), found.by, found.vertex)
                elif isinstance(found, ProvedInequality):
                    assert all(left[e] <= set(found.inequality.vertices) for e in found.edges)
            if isinstance(event.reductions[0], Swap):
                first = event.reductions[0]
                assert definitions.can_replace(list(left.values()), first.vertex, first.partner)
        elif isinstance(event, (events.Improved, events.PartImproved)):
            if "apart from the tree" not in accounts[0].lines[0]:
                assert event.solution[: len(replay.picked)] == replay.picked
                assert definitions.is_hitting_set(list(left.values()), event.solution)
        return accounts


@pytest.fixture(scope="module")
def stories():
    met, told = set(), []
    for seed in range(30):
        for rows, settings in [
            (branching_rows(seed), random_settings(seed)),
            (chained_rows(seed), random_extensions(seed)),
            (chained_rows(seed) + branching_rows(seed)[:2], PRESETS["extended"]),
            (chained_rows(seed, blocks=2, size=4), APART),
            (branching_rows(seed, vertices=7), WEIGHTED),
            (branching_rows(seed, vertices=14), PRESETS["paper"]),
            (graph_rows(seed), STRENGTHENED),
            (graph_rows(seed), Settings(endgame=True, **BARE)),
        ]:
            hypergraph = Hypergraph(rows)
            narrator = Checked(hypergraph, settings, met)
            told.append(narrator.story(run(hypergraph, settings, narrator)))
    return met, told


def test_every_kind_of_event_was_told_and_agreed(stories):
    bounds = ["max_degree", "sum_degree", "efficiency", "packing", "sum_over_packing"]
    prunes = [f"{name}_bound" for name in bounds]
    prunes += ["size", "empty_edge", "lagrangian", "components", "endgame"]
    rules = [f"costly_discard_{name}" for name in ("efficiency", "packing", "repack")]
    rules += ["unit_edge", "edge_domination", "vertex_domination", "lagrangian"]
    rules += ["swap", "local_inequalities"]
    wanted = {("Pruned", step) for step in prunes} | {("Reduced", step) for step in rules}
    wanted |= {("Improved", step) for step in ("start", "greedy", "no_edges", "weighting_search")}
    wanted |= {(kind, "") for kind in ("Bounded", "Backtracked", "PartBegun", "PartEnded")}
    assert wanted - stories[0] == set()


def test_the_printed_sums_are_right(stories):
    text = "".join(line for story in stories[1] for line in as_text(story))
    equations, roundings = set(EQUATION.findall(text)), set(ROUNDING.findall(text))
    assert len(equations) > 100 and len(roundings) > 20
    for terms, total in equations:
        assert evaluated(terms) == Fraction(total), (terms, total)
    for value, rounded in roundings:
        assert ceil(Fraction(value)) == int(rounded)
    for total, upper in set(re.findall(r"= (\d+) reaches .*upper bound of (\d+)", text)):
        assert int(total) >= int(upper)
    for total, budget in set(re.findall(r"gives ([\d.]+): .* budget of (\d+)", text)):
        assert ceil(Fraction(total)) >= int(budget)
    assert "None" not in text and "now demands" in text


def test_a_solution_from_elsewhere_is_not_added_to_the_picks():
    replay = Replay(Hypergraph([[0, 1], [0, 2], [0, 3]]), Settings())
    replay.after(events.Branched(1))
    account = moves.improved(replay, "weighting_search", [0], Names("abcd"))
    assert len(account.lines) == 1 and "has found {a}" in account.lines[0]


def test_both_bounds_enclose_the_optimum_and_only_close_in(stories):
    for story in stories[1]:
        moments = [*story.steps, story.ending]
        lower, upper = [m.lower for m in moments], [m.upper for m in moments]
        assert lower == sorted(lower) and upper == sorted(upper, reverse=True)
        assert lower[-1] == upper[-1] == story.result.size


def test_the_tree_has_two_children_for_each_branch_and_closed_leaves(stories):
    for story in stories[1]:
        statistics, roles = story.result.statistics, [node.role for node in story.tree]
        assert roles.count("pick") == roles.count("discard") <= statistics.branches
        assert roles.count("pick") == statistics.branches or "endgame" in statistics.steps
        for position, node in enumerate(story.tree):
            roles = [child.role for child in story.tree if child.parent == position and child.role]
            assert roles == ([] if node.outcome else ["pick", "discard"])
            assert story.steps[node.first_step].node == position
            assert not node.outcome or story.steps[node.last_step].node == position


def test_the_value_of_a_reason_is_not_taken_on_trust():
    triangle, names = edges_left(Instance([[0, 1], [0, 2], [1, 2]])), Names("abc")
    for lie, truth in [
        (reasons.Packing(9, [0]), 1),
        (reasons.Efficiency(9), 2),
        (reasons.DegreeSum(9, [0], 1), 2),
        (reasons.Weighting(9, [0, 1, 2], [1, 1, 1], 2), 2),
        (reasons.EmptyEdge(9, 0), 0),
    ]:
        assert explain_bound("", lie, triangle, names).values == [truth]


@pytest.mark.parametrize("most", [0, 1, 2, 7])
def test_a_cut_story_is_the_beginning_of_the_whole(most):
    hypergraph = Hypergraph(branching_rows(1, vertices=20))
    whole, cut = narrate(hypergraph, Settings(), 10**6), narrate(hypergraph, Settings(), most)
    assert cut.steps == whole.steps[:most] and cut.result.stopped_by == "step_limit"
    assert cut.ending.title.startswith(f"Cut after {most} step")
    assert narrate(hypergraph, Settings(), len(whole.steps)).result.status == "optimal"


def test_a_large_instance_shows_the_reason_and_says_what_is_left_out():
    ring = [[v, (v + 1) % 300] for v in range(300)]
    story = narrate(Hypergraph([*ring, [298, 299, 5], [7]]), Settings(greedy="never"), 12)
    [unit] = [step for step in story.steps if step.title == "Unit edge: pick 7"]
    assert [edge.number for edge in unit.scene.edges if edge.role] == [302]
    assert [vertex.name for vertex in unit.scene.vertices if vertex.role] == ["7"]
    assert (
        unit.scene.caption == "Showing 3 of the 302 edges and 3 of the 300 vertices that are left."
    )
    assert max(len(line) for step in story.steps for line in step.lines) < 400


def test_an_edge_that_is_shown_in_part_says_so():
    wide = narrate(Hypergraph([range(100)]), Settings(), 1).steps[0].scene
    [column] = wide.columns
    assert len(column.members) + column.hidden == 100
    assert f">+{column.hidden}<" in draw_scene(wide).svg()
