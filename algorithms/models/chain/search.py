"""What the methods of siting and routing share while they work on one problem."""

from __future__ import annotations

import math

from ...solver.limits import Budget
from .incumbent import Incumbent
from .pool import Decisions, Pool
from .relaxation import Relaxation, Relaxed
from .setting import Setting
from .whole import pool_of, solve_whole


class Search:
    """`question` holds the decisions that every plan is under, and `bound` is for all of those."""

    def __init__(self, setting: Setting, best: Incumbent, question: Decisions) -> None:
        self.setting, self.best, self.question = setting, best, question
        self.relaxation = Relaxation(setting)
        self.root: Relaxed | None = None
        self.typical = 0.0  # the waiting of a good solution, for the gaps of small searches
        self.hint: Relaxed | None = None  # for the sites that were chosen
        self.bound = -math.inf

    def is_proven(self, budget: Budget) -> bool:
        return self.bound >= self.enough(budget)

    def enough(self, budget: Budget) -> float:
        return self.best.enough(self.question, budget.gap)

    def raise_bound(self, bound: float) -> None:
        self.bound = max(self.bound, bound)

    def relax(self, budget: Budget, *, prove: bool) -> Relaxed | None:
        """Work on the relaxation in which no site is decided."""
        start = self.root or self.best_trips()
        if prove:
            root = self.relaxation.prove(self.question, budget, start, enough=self.enough(budget))
        else:
            root = self.relaxation.improve(self.question, budget, start)
        if root is not None:
            self.root = root
            self.raise_bound(root.bound)
        return self.root

    def best_trips(self) -> Pool:
        return pool_of(self.setting, self.best.plan) if self.best.plan else Pool()

    def at_open_sites(self, pool: Pool, decisions: Decisions) -> Pool:
        grid, trips = self.setting.grid, self.setting.grid.trips(pool.trips)
        allowed = decisions.allowed[grid.period]
        return pool.only(allowed[trips.start, trips.origin] & allowed[trips.end, trips.destination])

    def make_whole(self, pool: Pool, decisions: Decisions, budget: Budget) -> bool:
        """Whether that gave a better plan."""
        best = self.best
        gap = budget.gap / 10 * min(best.waiting, self.typical)
        below = best.cost(self.question) - 1e-6
        pool = self.at_open_sites(pool, decisions)
        return best.offer(solve_whole(self.setting, pool, decisions, budget, below=below, gap=gap))
