"""Closing the gap on each goal: ask the program for a plan, try it, and teach it what it missed."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod

import numpy as np

from ...solver.limits import Budget
from ...solver.proof import OPTIMAL_GAP_PERCENT
from .cuts import Cuts
from .greedy import Incumbent, within_budget
from .master import Master
from .trials import Repairs

_STALLED = 0.02  # a relaxation that closes less than this part of the gap has stalled


class _Stage(ABC):
    """`bound` holds for every plan that is not known to be at most as good as the best."""

    def __init__(self, best: Incumbent, master: Master, cuts: Cuts) -> None:
        self._best, self._master, self._cuts, self._trials = best, master, cuts, best.trials
        self._promising = best.repairs
        self.bound = 0.0

    @property
    @abstractmethod
    def _value(self) -> float:
        """Of the best plan."""

    @abstractmethod
    def _allowance(self, budget: Budget) -> float:
        """How far below that value the bound may stay."""

    @abstractmethod
    def _sought(self, budget: Budget) -> float:
        """The value below which a plan is worth trying."""

    def _offer(self, repairs: Repairs, budget: Budget) -> None:
        self._best.offer(repairs, budget)

    def is_closed(self, budget: Budget) -> bool:
        return self.bound >= self._value * (1 - 1e-12) - self._allowance(budget)

    def _is_over(self, budget: Budget) -> bool:
        return self.is_closed(budget) or budget.expired()

    def _learn_about_best(self, budget: Budget) -> None:
        self._master.rule_out(self._best.repairs, affordable=True)
        self._master.learn(self._cuts.outline_of(self._best.repairs), budget)

    def _close_gap(self, budget: Budget) -> None:
        """Among a few closures the program is quick, so it makes most of its mistakes there."""
        if self._is_over(budget):
            return
        everything = self._trials.closures
        self._master.learn(self._cuts.outline_of(frozenset()), budget.share(0.3))
        self._relax(budget.share(0.5))
        while not self._is_over(budget):
            narrow = budget.share(0.5)
            while self._promising < everything and self._branch(self._promising, narrow):
                pass
            if not self._branch(everything, budget):
                return

    def _relax(self, budget: Budget) -> None:
        """Learn from plans with partial repairs, which are quicker still to find."""
        stalls, relaxed = 0, -math.inf
        while stalls < 2 and not self._is_over(budget):
            outline, found = self._master.solve(budget, whole=False, among=self._trials.closures)
            self.bound = max(self.bound, found)
            if outline is None or self._is_over(budget):
                return
            stalls = stalls + 1 if found - relaxed < _STALLED * (self._value - found) else 0
            relaxed = found
            order = np.argsort(-outline.repaired, kind="stable")
            ranking = order[outline.repaired[order] > 1e-6].tolist()
            self._best.offer(within_budget(self._trials, ranking), budget)
            self._promising = self._best.repairs.union(ranking)
            if self._is_over(budget) or not self._master.learn(outline, budget):
                return

    def _branch(self, among: Repairs, budget: Budget) -> bool:
        """Try the plan that looks best among these closures. False if none looks good enough."""
        if self._is_over(budget):
            return False
        below = self._sought(budget)
        outline, found = self._master.solve(
            budget, whole=True, among=among, below=below, gap=abs(self._value - below) / 2
        )
        if among == self._trials.closures:
            self.bound = max(self.bound, found)
        if outline is None:
            return False
        repairs = frozenset(np.flatnonzero(outline.repaired > 0.5).tolist())
        self._master.rule_out(repairs, affordable=self._trials.affordable(repairs))
        self._offer(repairs, budget)
        self._promising |= repairs | self._best.repairs
        if not self._is_over(budget):
            self._master.learn(outline, budget)
        return True


class Reconnecting(_Stage):
    """The least weight left out of reach, exactly.

    Until it meets a tie, it looks for equals too: if there is none, time need not be searched.
    """

    def __init__(self, best: Incumbent, master: Master, cuts: Cuts) -> None:
        super().__init__(best, master, cuts)
        weight = cuts.by_pocket(best.trials.problem.weight)
        self._blur = 1e-6 * float(weight.sum())  # well above the solver's tolerances
        whole = bool((weight == np.round(weight)).all())
        self._step = max(0.9 * whole, min(self._blur, float(weight.min()) / 2))
        self._tie = math.inf

    @property
    def has_no_equal(self) -> bool:
        return self.bound > self._value + self._blur / 2

    def run(self, budget: Budget) -> None:
        self._learn_about_best(budget.share(0.3))
        self._close_gap(budget)

    @property
    def _value(self) -> float:
        return self._best.score.unconnected

    def _allowance(self, budget: Budget) -> float:
        return self._step

    def _sought(self, budget: Budget) -> float:
        return self._value + (-0.99 * self._step if self._is_tied else self._blur)

    @property
    def _is_tied(self) -> bool:
        return self._tie <= self._value + self._blur

    def _is_over(self, budget: Budget) -> bool:
        return self.has_no_equal or (self._is_tied and self.is_closed(budget)) or budget.expired()

    def _offer(self, repairs: Repairs, budget: Budget) -> None:
        score = self._trials.score(repairs)
        if repairs != self._best.repairs and abs(score.unconnected - self._value) <= self._blur:
            self._tie = score.unconnected
        super()._offer(repairs, budget)


class SavingTime(_Stage):
    """The least weighted minutes, of the plans that reconnect as much as the best."""

    def run(self, budget: Budget) -> None:
        self.bound = self._with_everything_repaired()
        if self._is_over(budget):
            return
        self._master.hold_losses(self._best.score.unconnected)
        self._cuts.form_groups(budget.share(0.2))
        self._learn_about_best(budget.share(0.3))
        if self._best.score.unconnected:
            # Few plans reconnect the most, which relaxations cannot see.
            first = budget.share(0.3)
            for _ in range(3):
                self._branch(self._trials.closures, first)
        self._close_gap(budget)

    @property
    def _value(self) -> float:
        return self._best.score.minutes

    def _allowance(self, budget: Budget) -> float:
        return budget.gap * self._value

    def _sought(self, budget: Budget) -> float:
        # At the default gap the very best is sought, since the savings may be a small part.
        exact = budget.gap <= OPTIMAL_GAP_PERCENT / 100
        return self._value - self._allowance(budget) * (0.01 if exact else 0.99)

    def _with_everything_repaired(self) -> float:
        """And with the farthest as those who are left out."""
        problem, quickest = self._trials.problem, self._cuts.quickest
        order = np.flatnonzero(self._cuts.pocket >= 0)
        order = order[np.argsort(-quickest[order])]
        left_out = np.minimum(np.cumsum(problem.weight[order]), self._best.score.unconnected)
        spared = np.diff(left_out, prepend=0) @ quickest[order]
        return problem.steady_minutes + float(problem.weight @ quickest - spared)
