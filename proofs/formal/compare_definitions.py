"""Hold ``hitset.definitions`` against the definitions that the theorems are about."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import product

from hitset import definitions as d
from hitset.instances.separations import figure_2, triangle
from proofs import false_bounds as false
from proofs.case import AnalysedCase
from proofs.cases import Rows, spell
from proofs.claim import Refuted, equal, require
from proofs.formal.coq import Coq, listed
from proofs.formal.encoding import checksum, mask, of_family
from proofs.formal.observations import OBSERVATIONS, Arguments, Definition

_MODULE = "comparison.Observations"
_INSTANCES_A_TERM = 25

Replaced = Mapping[str, Definition]

#: By the definition that each stands in for.
FALSE_VARIANTS: dict[str, list[Callable[..., int]]] = {
    "max_degree_bound": [false.max_degree_floor_plus_one],
    "sum_degree_bound": [
        false.sum_degree_past_the_target,
        false.sum_degree_ascending,
        false.sum_degree_one_short,
    ],
    "efficiency_bound": [
        false.efficiency_floor,
        false.efficiency_dearest_charge,
        false.efficiency_in_floats,
    ],
    "sum_over_packing_bound": [
        false.sum_over_packing_without_exclusion,
        false.sum_over_packing_one_less,
    ],
}


class Definitions:
    """Coq computes one checksum for each instance, and all its values only where that differs."""

    def __init__(self, coq: Coq, instances: Sequence[Rows]) -> None:
        self.coq, self.instances = coq, instances
        values = " ++ ".join(f"observe_{name} F" for name in OBSERVATIONS)
        of_words = f"fun words => let F := map members words in checksum ({values})"
        words = [[mask(row) for row in rows] for rows in instances]
        terms = [
            f"map ({of_words}) {listed(words[start : start + _INSTANCES_A_TERM])}%uint63"
            for start in range(0, len(words), _INSTANCES_A_TERM)
        ]
        self.checksums = [number for some in coq.evaluate(_MODULE, terms) for number in some]
        equal(len(self.checksums), len(instances), "the number of Coq's checksums")

    def check(self, ours: Iterable[int], replaced: Replaced | None = None) -> None:
        """Raise ``Refuted`` at the first instance where Python's checksum is not Coq's."""
        for rows, got, wanted in zip(self.instances, ours, self.checksums):
            if got != wanted:
                raise Refuted(self._difference(rows, _observed(rows, replaced or {})))

    def false_variants(self) -> Iterator[str]:
        """Put each in the place of its definition, and fail unless the comparison names that."""
        for name, variants in FALSE_VARIANTS.items():
            for variant in variants:
                replaced = {name: _on_edges(variant)}
                try:
                    self.check(checksums(self.instances, replaced), replaced)
                except Refuted as difference:
                    require(str(difference).startswith(f"{name} "), str(difference))
                    yield variant.__name__
                else:
                    raise Refuted(f"the comparison accepts a false variant: {variant.__name__}")

    def _difference(self, rows: Rows, values: Mapping[str, list[int]]) -> str:
        edges = listed([sorted(row) for row in rows])
        theirs = self.coq.evaluate(_MODULE, [f"observe_{name} {edges}" for name in values])
        lines = [
            f"{name} differs\n  Python    {ours}\n  Coq       {wanted}"
            for (name, ours), wanted in zip(values.items(), theirs)
            if ours != wanted
        ]
        return "\n".join([*(lines or ["only the checksums differ"]), f"  instance  {spell(rows)}"])


def checksums(instances: Iterable[Rows], replaced: Replaced | None = None) -> Iterator[int]:
    """What Python computes, with the definitions as they are today unless they are replaced."""
    for rows in instances:
        yield checksum(n for values in _observed(rows, replaced or {}).values() for n in values)


def _observed(rows: Rows, replaced: Replaced) -> dict[str, list[int]]:
    arguments, values = Arguments(rows), {}
    for name, observe in OBSERVATIONS.items():
        try:
            values[name] = list(map(int, observe(replaced.get(name, getattr(d, name)), arguments)))
        except Exception as error:
            raise Refuted(f"{name} raises {error!r}\n  instance  {spell(rows)}") from error
    return values


def _on_edges(variant: Callable[..., int]) -> Definition:
    return lambda edges, *more: variant(AnalysedCase([sorted(edge) for edge in edges]), *more)


def compare_families(coq: Coq) -> int:
    """The instances of Lemma 2.2 are the same, but for the names of their vertices."""
    members = {f"figure_2 {n} {k}": figure_2(n, k) for n, k in product(range(1, 7), range(4))}
    members["triangle"] = triangle()
    shapes = coq.evaluate(_MODULE, [f"shape ({term})" for term in members])
    for (term, hypergraph), wanted in zip(members.items(), shapes):
        edges = hypergraph.edges
        equal(of_family(d.edges_at(edges, v) for v in d.vertices(edges)), wanted, term)
    return len(members)
