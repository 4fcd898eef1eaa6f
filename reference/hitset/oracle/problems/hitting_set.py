"""Hitting set itself: the fewest vertices that touch every edge of a hypergraph."""

from __future__ import annotations

from hitset.oracle.cases import CHEAP, MIX, TIGHT, presolve
from hitset.oracle.problems.edge_moves import MOVES
from hitset.oracle.problems.problem import ProblemKind

PROBLEM = ProblemKind(MIX, CHEAP, TIGHT, presolve.sized, MOVES)
