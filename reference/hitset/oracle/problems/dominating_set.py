"""Dominating set: the fewest vertices that have every other vertex of a graph as a neighbour."""

from __future__ import annotations

from hitset.instances.solved import Rows, Solved
from hitset.oracle.cases.dice import Dice
from hitset.oracle.cases.graphs import domination_rules as rules
from hitset.oracle.cases.graphs.climbing import Terrain
from hitset.oracle.cases.graphs.generators import Generators
from hitset.oracle.cases.graphs.graph import Graph, closed, members
from hitset.oracle.cases.graphs.kernels import hidden_perfect_code
from hitset.oracle.problems.graph_moves import MOVES
from hitset.oracle.problems.problem import ProblemKind
from hitset.programs.question import DOMINATING_SET


def _neighbourhoods(graph: Graph) -> Rows:
    return [list(members(closed(graph, v))) for v in range(len(graph))]


def _kernel(dice: Dice, vertices: int) -> Solved:
    return hidden_perfect_code(dice, vertices, dice.choice([3, 3, 4, 5]))


def _hard_kernel(dice: Dice, vertices: int) -> Solved:
    return hidden_perfect_code(dice, vertices, 3, reach=dice.randint(7, 12))


TERRAIN = Terrain(_neighbourhoods, rules.BASIC, rules.FURTHER, rules.AIMS, (2.4, 3.6))
_GENERATORS = Generators(DOMINATING_SET, TERRAIN, _kernel, _hard_kernel)
PROBLEM = ProblemKind(*_GENERATORS.mixes(), _GENERATORS.sized, MOVES)
