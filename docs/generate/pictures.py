"""Worked examples, computed by the solver and drawn as ``hitset explain`` draws them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import hitset
from docs.generate import graphs
from docs.generate.places import DOCS
from hitset.bounds.reasons import INFINITE, LowerBound
from hitset.bounds.two_improvement import improve_packing
from hitset.explain import moves
from hitset.explain.account import PICK, REASON, Account
from hitset.explain.bounds import edges_left, explain_bound
from hitset.explain.drawing import Drawing, draw_scene, draw_tree, resource, text
from hitset.explain.narrator import narrate
from hitset.explain.page import as_page
from hitset.explain.replay import Replay
from hitset.explain.rules import explain_reductions
from hitset.explain.scene import scene
from hitset.explain.story import Story
from hitset.explain.words import Names, edge_numbers
from hitset.extensions.components import Split
from hitset.extensions.costs import UNIT_COSTS
from hitset.extensions.node import ExtendedNode, Part
from hitset.extensions.steps import ExtensionSteps
from hitset.search.findings import Cover
from hitset.search.settings import PRESETS
from hitset.search.steps import GREEDY, STEPS

_WITHOUT_WAITING = replace(PRESETS["extended"], backoff=False)

Figure = tuple[Drawing, list[str]]  # a picture and the lines under it


def worked(step: str, edges: list[str], budget: int = INFINITE, at: str = "") -> Figure:
    """Run one step. It is an error if it finds nothing."""
    hypergraph, settings = hitset.Hypergraph(map(set, edges)), _WITHOUT_WAITING
    replay, names = Replay(hypergraph, settings), Names(hypergraph.labels)
    instance = replay.instance
    node = ExtendedNode(instance, settings, Part(budget, None))
    node.budget = budget
    steps = [
        GREEDY,
        *STEPS,
        *ExtensionSteps(instance, UNIT_COSTS, settings, lambda _: None).in_loop,
    ]
    table = {each.name: each.run for each in reversed(steps)}  # the first of a name
    table["two_improvement"] = lambda node: improve_packing(instance, node.packing())
    found = table[step](node)
    if not found:
        raise ValueError(f"{step} finds nothing in {' '.join(edges)}")
    if isinstance(found, Cover):
        account = moves.improved(replay, step, found.vertices, names)
    elif isinstance(found, list) and isinstance(found[0], Split):
        line = f"No vertex links {edge_numbers(found[0].part)} to the others."
        account = Account("", [line], edge_roles=dict.fromkeys(found[0].part, REASON))
    elif isinstance(found, LowerBound):
        account = explain_bound(step, found, edges_left(instance), names)
    else:
        account = explain_reductions(step, found, instance, budget, names)[0]
    return graphs.draw(scene(hypergraph.rows, instance, (), account, names), at), account.lines


def marked(
    edges: list[str],
    picked: str = "",
    reason: str = "",
    blue_edges: Sequence[int] = (),
    at: str = "",
    costs: Sequence[int] = (),
) -> Drawing:
    """The hypergraph with some vertices green or blue, and the edges with these numbers blue."""
    hypergraph = hitset.Hypergraph(map(set, edges))
    account = Account(edge_roles={number - 1: REASON for number in blue_edges})
    account.vertex_notes = {vertex: f"costs {cost}" for vertex, cost in enumerate(costs)}
    for role, labels in (PICK, picked), (REASON, reason):
        account.vertex_roles.update({hypergraph.labels.index(label): role for label in labels})
    instance, names = Replay(hypergraph, hitset.Settings()).instance, Names(hypergraph.labels)
    return graphs.draw(scene(hypergraph.rows, instance, (), account, names), at)


def example_page() -> str:
    return "".join(as_page(example_story(), "example.txt", "paper"))


def example_story() -> Story:
    return narrate(hitset.read(DOCS / "example.txt"), hitset.Settings(), most_steps=100)


def example() -> Figure:
    ending = example_story().ending
    return draw_scene(ending.scene), ending.lines[1:]


def example_tree() -> Figure:
    line = "The search tree, in the order of the search. × marks the bound that pruned a leaf."
    return draw_tree(example_story().tree), [line]


def decisions() -> Figure:
    """One small instance after a pick, and after a discard."""
    hypergraph = hitset.Hypergraph(map(set, ["ab", "acd", "bc", "cd"]))
    drawings = []
    for picked in [0], []:
        instance = Replay(hypergraph, hitset.Settings()).instance
        (instance.pick if picked else instance.discard)(0)
        account = Account(vertex_notes={0: "picked" if picked else "discarded"})
        shown = scene(hypergraph.rows, instance, picked, account, Names(hypergraph.labels))
        drawings.append(draw_scene(shown))
    line = "Edges {a, b}, {a, c, d}, {b, c} and {c, d}, after picking a and after discarding it."
    return side_by_side(*drawings), [line, "What has left the instance is faint."]


def side_by_side(left: Drawing, right: Drawing, gap: int = 16, lower: int = 0) -> Drawing:
    return Drawing(
        left.width + gap + right.width,
        max(left.height, right.height + lower),
        f"{left.description}. {right.description}",
        f'{left.body}<g transform="translate({left.width + gap} {lower})">{right.body}</g>',
    )


def readme_picture() -> str:
    """A step that picks a vertex for the sake of a packing, beside the tree of its run."""
    story = example_story()
    step = next(
        step
        for step in story.steps
        if {PICK, REASON} <= {part.role for part in [*step.scene.vertices, *step.scene.edges]}
        and step.title.startswith("Costly discard")
    )
    tree = draw_tree(story.tree)
    tree = replace(tree, body=text(6, -11, "search tree", "small") + tree.body)
    both = side_by_side(draw_scene(step.scene), tree, lower=22)
    packed = sum(edge.role == REASON for edge in step.scene.edges)
    vertex = next(vertex.name for vertex in step.scene.vertices if vertex.role == PICK)
    caption = (
        f"Without {vertex}, the {packed} blue edges are disjoint, and a solution of size "
        f"{step.upper} is known. So pick {vertex}."
    )
    body = both.body + text(8, both.height + 8, caption)
    return on_a_card(Drawing(both.width, both.height + 18, caption, body))


def on_a_card(drawing: Drawing) -> str:
    """A file of its own. It brings its background, so it is legible on light and dark pages."""
    width, height = drawing.width + 32, drawing.height + 24
    body = (
        f"<style>{resource('drawing.css')}svg {{ color: #1f2933; }}</style>\n"
        f'<rect width="{width}" height="{height}" rx="8" fill="#fff" stroke="#d0d7de"/>\n'
        f'<g transform="translate(16 12)">{drawing.body}</g>\n'
    )
    return Drawing(width, height, drawing.description, body).svg() + "\n"
