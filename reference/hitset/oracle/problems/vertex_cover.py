"""Vertex cover: the fewest vertices that touch every edge of a graph."""

from __future__ import annotations

from hitset.instances.solved import Solved
from hitset.oracle.cases.dice import Dice
from hitset.oracle.cases.graphs.generators import Generators
from hitset.oracle.cases.graphs.kernels import hidden_independent_set, plateaus
from hitset.oracle.cases.presolve import COVER
from hitset.oracle.problems.graph_moves import MOVES
from hitset.oracle.problems.problem import ProblemKind
from hitset.programs.question import VERTEX_COVER


def _kernel(dice: Dice, vertices: int) -> Solved:
    return hidden_independent_set(dice, vertices, dice.choice([3, 3, 4, 5]), dice.uniform(2.5, 5))


def _hard_kernel(dice: Dice, vertices: int) -> Solved:
    if dice.turn % 3 < 2:
        return plateaus(dice, vertices)
    clique, degree = dice.choice([(3, 4), (4, 7), (5, 11), (7, 22)])
    return hidden_independent_set(dice, vertices, clique, degree * dice.uniform(0.8, 1.2))


_GENERATORS = Generators(VERTEX_COVER, COVER, _kernel, _hard_kernel)
PROBLEM = ProblemKind(*_GENERATORS.mixes(), _GENERATORS.sized, MOVES)
