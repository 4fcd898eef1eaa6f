"""The policy for effort, on steps whose work and successes are made up."""

from hitset.extensions.effort import Effort, StepAccount

NODES = 4000


def runs_of(effort, account, succeeds_every, work=10):
    """In each node, other steps do work 10. This one runs if its account allows."""
    runs, others = 0, StepAccount()
    for _ in range(NODES):
        effort.begin_node()
        effort.settle(others, 10)
        if effort.credit(account) >= 0:
            runs += 1
            effort.share = float(runs % succeeds_every == 0)
            effort.settle(account, work)
    return runs


def test_a_step_that_pays_keeps_running():
    assert runs_of(Effort(), StepAccount(), succeeds_every=5) > 0.9 * NODES


def test_a_costly_step_has_to_succeed_more_often_than_a_cheap_one():
    assert runs_of(Effort(), StepAccount(), succeeds_every=20, work=1) > 0.9 * NODES
    assert runs_of(Effort(), StepAccount(), succeeds_every=20, work=100) < 0.1 * NODES


def test_a_step_that_never_pays_runs_ever_less_but_is_not_given_up():
    effort, account = Effort(), StepAccount()
    first, second, third = (runs_of(effort, account, succeeds_every=10**9) for _ in range(3))
    assert 0.02 * NODES > first > second > third > 0


def test_old_successes_do_not_last():
    effort, account = Effort(), StepAccount()
    runs_of(effort, account, succeeds_every=1)
    assert runs_of(effort, account, succeeds_every=10**9) < 0.1 * NODES


def test_forgiving_ends_a_pause():
    effort, account = Effort(), StepAccount()
    effort.settle(account, 1000)
    assert effort.credit(account) < 0
    effort.forgive(account)
    assert effort.credit(account) >= 0
