"""Every call of the solver, in any order, against exhaustive search."""

import random
from contextlib import suppress
from itertools import combinations, islice
from tempfile import TemporaryDirectory
from unittest.mock import patch

import pytest
from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    precondition,
    rule,
    run_state_machine_as_test,
)

import hitset
from hitset.certificates import verify
from hitset.loop import frontier, region, resolving, solver
from hitset.loop.call import Call
from hitset.search.limits import Stopped
from tests.support import random_costs, random_extensions, seeds

LABELS = range(9)
SUBSETS = [frozenset(each) for size in range(10) for each in combinations(LABELS, size)]
MACHINE = settings(stateful_step_count=30)


def terms_from(seed):
    """Few seeds, so that the same terms come again."""
    rng = random.Random(seed)
    named = rng.sample(LABELS, seed % 4) if seed % 3 else []
    cut = rng.randint(0, len(named))
    return {"require": frozenset(named[:cut]), "forbid": frozenset(named[cut:])}


terms = st.integers(0, 11).map(terms_from)


class Loop(RuleBasedStateMachine):
    @initialize(seed=seeds)
    def begin(self, seed):
        self.rng = rng = random.Random(seed)
        zeros = rng.choice([0, 0, 0.3])
        costs = [0 if rng.random() < zeros else cost for cost in random_costs(seed, len(LABELS))]
        self.given = rng.choice([None, costs])
        self.costs = self.given or [1] * len(LABELS)
        chosen = rng.choice([None, None, hitset.Settings(), random_extensions(seed)])
        self.edges = [self.some(2, 3) for _ in range(rng.choice([0, 3, 12]))]
        self.blocked, self.may_block = [], rng.random() < 0.5
        self.solver = hitset.Solver(self.edges, chosen, costs=self.given)
        self.open = None

    def some(self, least, most):
        return frozenset(self.rng.sample(LABELS, self.rng.randint(least, most)))

    def cost(self, chosen):
        return sum(self.costs[vertex] for vertex in chosen)

    def answers(self, require=frozenset(), forbid=frozenset()):
        return {
            each
            for each in SUBSETS
            if require <= each
            and not forbid & each
            and all(edge & each for edge in self.edges)
            and not any(blocked <= each for blocked in self.blocked)
        }

    def minimal(self, require, forbid):
        answers = self.answers(require, forbid)
        return {each for each in answers if not any(each - {v} in answers for v in each)}

    def check(self, result, terms):
        answers = self.minimal(**terms)
        least = min(map(self.cost, answers), default=None)
        assert (result.stopped_by is None) == (result.status in ("optimal", "infeasible"))
        if result.status == "infeasible":
            unhittable = [at for at, edge in enumerate(self.edges) if edge <= terms["forbid"]]
            assert (least, result.empty_edge) == (None, min(unhittable, default=None))
        elif result.status == "unknown":
            assert self.blocked and (least is None or result.lower_bound <= least)
        else:
            assert result.hitting_set in answers
            assert result.lower_bound <= least <= result.cost == self.cost(result.hitting_set)
            assert (result.status == "optimal") == (result.lower_bound == result.cost)

    @rule(count=st.integers(1, 3), is_solved=st.booleans())
    def add(self, count, is_solved):
        for _ in range(count):
            self.edges.append(self.some(self.rng.choice([1, 2, 2, 2, 2, 2]), 3))
            self.solver.add(self.edges[-1])
            if is_solved:
                self.solve(terms_from(0))
        if self.open:
            with pytest.raises(RuntimeError, match="an edge was added"):
                next(self.open[0])
            self.open = None

    @rule()
    def add_wrongly(self):
        with pytest.raises((ValueError, TypeError)):
            self.solver.add([*self.some(1, 2), "dear" if self.given else []])

    @precondition(lambda self: self.may_block)
    @rule(answers=st.integers(0, 4))
    def block(self, answers):
        """Some answers in turn, or else any set, while a list is open."""
        self.list_some_more(terms_from(0), 1)
        for _ in range(answers or 1):
            result = self.solver.solve()
            self.check(result, terms_from(0))
            self.blocked.append((answers and result.hitting_set) or self.some(1, 4))
            self.solver.block(self.blocked[-1])
        self.list_some_more(terms_from(0), 2)

    @rule(terms=terms)
    def solve(self, terms):
        result = self.solver.solve(**terms)
        assert result.stopped_by is None
        self.check(result, terms)

    @precondition(lambda self: not self.blocked)
    @rule(terms=terms)
    def prove(self, terms):
        with TemporaryDirectory() as folder:
            result = self.solver.solve(certificate=f"{folder}/proof", **terms)
            self.check(result, terms)
            if result.hitting_set is not None:
                verify(self.edges, result.hitting_set, f"{folder}/proof", costs=self.given, **terms)

    @rule(terms=terms, limit=st.sampled_from(["time_limit", "branch_limit", "stop_at"]))
    def solve_within_a_limit(self, terms, limit):
        value = self.cost(self.some(0, 9)) if limit == "stop_at" else 0
        self.check(self.solver.solve(**terms, **{limit: value}), terms)

    @rule(terms=terms, after=st.integers(0, 4), is_caught=st.booleans())
    def interrupt(self, terms, after, is_caught):
        left, raise_bound = iter(range(after)), Call.raise_bound

        def interrupting(call, bound):
            if next(left, None) is None:
                raise Stopped("signal") if is_caught else KeyboardInterrupt
            raise_bound(call, bound)

        with patch.object(Call, "raise_bound", interrupting), suppress(KeyboardInterrupt):
            self.check(self.solver.solve(**terms), terms)

    @rule(terms=terms)
    def list_all(self, terms):
        results = list(self.solver.solutions(**terms))
        assert {result.hitting_set for result in results} == self.minimal(**terms)
        assert [result.cost for result in results] == sorted(map(self.cost, self.minimal(**terms)))

    @rule(terms=terms, count=st.integers(0, 3))
    def list_some_more(self, terms, count):
        self.open = listing, terms, seen = self.open or (
            self.solver.solutions(**terms),
            terms,
            set(),
        )
        for _ in range(count):
            left = self.minimal(**terms) - seen
            results = list(islice(listing, 1))
            assert [result.cost for result in results] == sorted(map(self.cost, left))[:1]
            if not left:
                self.open = None
                return
            assert results[0].hitting_set in left
            seen.add(results[0].hitting_set)

    @rule()
    def backbone(self):
        answers, vertices = self.answers(), frozenset().union(*self.edges)
        if not answers:
            with pytest.raises(hitset.InfeasibleError, match="blocked"):
                self.solver.backbone()
            return
        least = min(map(self.cost, answers))
        optima = [each for each in answers if self.cost(each) == least]
        assert self.solver.backbone() == (
            vertices.intersection(*optima),
            vertices.difference(*optima),
        )


def test_any_order_of_calls():
    run_state_machine_as_test(Loop, settings=MACHINE)


def keep_as_plain(self, kept, call):
    self._frontiers = {solver._UNDECIDED: kept}


def without_former_components(hypergraph, subproblem):
    """Takes a vertex that has only now been required as if the last optimum had it."""
    solution = subproblem.solution | subproblem.required
    return region.region_of(hypergraph, subproblem._replace(solution=solution))


def under_the_last_assumptions(self, call):
    return list(self._frontiers.values())[-1].under(call.required, call.forbidden)


def with_a_copy_of_the_blocks(hypergraph, blocked, *others):
    return Call(hypergraph, blocked[:], *others)


#: State that is kept too long, or shared where it must not be.
STALE = {
    "what was found under assumptions is kept": (solver.Solver, "_keep", keep_as_plain),
    "a call works on the kept frontier itself": (frontier.Frontier, "copy", lambda self: self),
    "the last optimum is trusted after a pick": (resolving, "region_of", without_former_components),
    "the last assumptions linger": (solver.Solver, "_frontier", under_the_last_assumptions),
    "an open list misses a block": (solver, "Call", with_a_copy_of_the_blocks),
}


@pytest.mark.parametrize("fault", STALE)
@pytest.mark.once
def test_the_machine_finds_stale_state(monkeypatch, fault):
    monkeypatch.setattr(*STALE[fault])
    hunt = settings(MACHINE, phases=[Phase.generate], max_examples=999, report_multiple_bugs=False)
    with pytest.raises((AssertionError, pytest.fail.Exception, hitset.InfeasibleError)):
        run_state_machine_as_test(Loop, settings=hunt)
