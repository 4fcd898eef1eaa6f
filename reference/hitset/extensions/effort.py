"""The one policy for effort: a step runs while it has earned what it has cost.

Every step is optional, so skipping one never changes the optimum. Each has an account,
which is kept in *work*: incidences visited. The clock never decides, so a run repeats exactly.

A run costs the step its work. A success earns it the work that it has saved. Closing a node
saves a subtree, which we take to be a few nodes as costly as the recent ones. Lesser
successes earn a share of that. So a cheap step keeps running if it succeeds now and then,
and one that makes up most of a node's work has to succeed in every few nodes.

A step cannot earn unless it runs, so it also has an *allowance*. At first that equals the work
of all the other steps. Beyond the step's *stake*, it grows only as the square root of their
work. A step that never succeeds thus takes an ever smaller share of the run, and is never
given up.
"""

from __future__ import annotations

from math import sqrt

#: Closing a node earns the work of so many nodes.
PAY = 6
#: The work of a node is averaged over about so many, and as many earnings can be saved up.
MEMORY = 16


class StepAccount:
    """What one step has cost and earned, and its stake."""

    def __init__(self) -> None:
        self.spent = 0
        self.earned = self.stake = 0.0


class Effort:
    """The work of a whole run. A step adds to ``work`` and ``share``, and is then settled with.

    >>> effort, idle, other = Effort(), StepAccount(), StepAccount()
    >>> for _ in range(10_000):
    ...     effort.settle(other, work=1)
    ...     if effort.credit(idle) >= 0:
    ...         effort.settle(idle, work=1)
    >>> idle.spent
    71
    """

    def __init__(self) -> None:
        #: What the running step has counted, and the share of closing a node that it has done.
        self.work, self.share = 0, 0.0
        self.total = 0
        self._is_root = True
        self._total_before_node, self._node_work = 0, 0.0

    def begin_node(self, is_root: bool = False) -> None:
        if not self._is_root:  # whose work says little about that of the nodes below
            self._node_work += (self.total - self._total_before_node - self._node_work) / MEMORY
        self._is_root = is_root
        self._total_before_node = self.total

    def credit(self, account: StepAccount) -> float:
        """How much work the step may do now. Below 0, it has to wait."""
        others = self.total - account.spent
        allowance = sqrt(others * min(others, account.stake))
        return account.earned + allowance - account.spent

    def settle(self, account: StepAccount, work: int, passes: int = 1) -> None:
        """Book a run of so many passes, each of this work. The stake is at least half a pass."""
        account.stake = max(account.stake, work / 2)
        account.spent += self.work + passes * work
        self.total += self.work + passes * work
        if self.share:
            # A node that is already costly, as the root is, has a costlier subtree than most.
            current = self.total - self._total_before_node
            pay = max(PAY * self._node_work, 1.5 * current)
            room = max(MEMORY * PAY * self._node_work, current / 4) - self.credit(account)
            account.earned += min(min(self.share, 1.0) * pay, room)
        self.work, self.share = 0, 0.0

    def forgive(self, account: StepAccount) -> None:
        """Things have changed, so the failures so far say nothing."""
        account.earned -= min(0.0, self.credit(account) - 1)
