"""The best plan so far, and what is proven about it."""

from __future__ import annotations

import math

import numpy as np

from ...solver.errors import BrokenPlanError
from .checker import Replay, check
from .errors import Conflict
from .pool import Decisions
from .problem import Movements, Plan, Score
from .setting import Setting
from .whole import Outcome


class Incumbent:
    def __init__(self, setting: Setting) -> None:
        self.setting, grid = setting, setting.grid
        self.plan: Plan | None = None
        self.score = Score(math.inf, math.inf, math.inf)
        self.conflict: Conflict | None = None  # of a solution that is no plan
        self.fault: BrokenPlanError | None = None
        none = np.empty(0, np.intp)
        still = Movements(none, none, none, none, none, none, np.empty((0, grid.items, grid.modes)))
        self.offer(Outcome(Plan(still, grid.must_open), None, -math.inf, False))
        self.fault = None  # standing still may well break a rule

    def replay(self, plan: Plan) -> Replay:
        return check(self.setting.problem, plan, self.setting.first_delivery)

    def offer(self, outcome: Outcome, *, or_equal: bool = False) -> bool:
        """Whether it was taken. One that the solver's tolerances have broken is not."""
        self.conflict = outcome.conflict or self.conflict
        if outcome.plan is None:
            return False
        try:
            score = self.replay(outcome.plan).score
        except BrokenPlanError as fault:
            self.fault = fault
            return False
        better = or_equal
        noise = (1e-6 * self.setting.miss_units,) * 2 + (1e-6 * self.setting.grid.worth,)
        for new, old, slack in zip(score, self.score, noise):
            if abs(new - old) > slack + 1e-8 * new:
                better = new < old
                break
        if better:
            self.plan, self.score = outcome.plan, score
        return better

    @property
    def misses(self) -> tuple[float, float]:
        """In the units of the grid, as are the next two."""
        units = self.setting.miss_units
        return self.score.need_missed / units, self.score.balance_missed / units

    @property
    def waiting(self) -> float:
        return self.score.waiting / self.setting.grid.worth

    def cost(self, decisions: Decisions) -> float:
        if self.plan is None:
            return math.inf
        return float(self.setting.weights(decisions)[1:] @ (*self.misses, self.waiting))

    def enough(self, decisions: Decisions, gap: float) -> float:
        """The bound that would prove it to be within the gap."""
        if self.plan is None:
            return math.inf
        return self.cost(decisions) - max(gap * (1 - 1e-6), 1e-7) * self.waiting - 1e-7
