"""The problems that a solver can be tested on. The rest of the oracle is the same for all."""

from hitset.oracle.problems import dominating_set, hitting_set, vertex_cover
from hitset.programs.question import DOMINATING_SET, HITTING_SET, VERTEX_COVER, reduced

__all__ = ["PROBLEMS", "reduced", "require_known"]

PROBLEMS = {
    HITTING_SET: hitting_set.PROBLEM,
    VERTEX_COVER: vertex_cover.PROBLEM,
    DOMINATING_SET: dominating_set.PROBLEM,
}


def require_known(problem: str) -> None:
    if problem not in PROBLEMS:
        raise ValueError(f"problem must be one of {', '.join(PROBLEMS)}, not {problem!r}")
