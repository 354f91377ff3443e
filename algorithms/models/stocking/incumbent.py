"""The best plan so far, and the way from a program's fractions to a plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...solver.limits import Budget
from .crews import Crew, CrewProgram, Solution, Work
from .draft import Draft
from .goal import Goal
from .greedy import completed
from .lanes import Day, Lanes
from .packing import in_whole_units, share_out

NEGLIGIBLE = 1e-6  # points of a score
_MOST_POLISHED = 300  # trips


class Incumbent:
    def __init__(self, lanes: Lanes, goal: Goal, budget: Budget, start: Draft) -> None:
        self._lanes, self._goal, self._budget = lanes, goal, budget
        self.draft, self.score = start, goal.score(start)

    @property
    def enough(self) -> float:
        """The bound that would prove it good enough."""
        return self.score / max(1 - self._budget.gap * (1 - 1e-6), 1e-9) + NEGLIGIBLE

    def step(self, part: float) -> float:
        """This part of the gap allowed, in points."""
        return part * self._budget.gap * max(self.score, 0) + NEGLIGIBLE

    def offer(self, draft: Draft) -> None:
        if (score := self._goal.score(draft)) > self.score:
            self.draft, self.score = draft, score

    def shared_out(self, crews: list[Work]) -> tuple[list[Day], float]:
        """A day for each vehicle, and the coverage that did not fit."""
        days: list[Day] = []
        lost = 0.0
        for work in crews:
            shared, loss = share_out(self._lanes, work, self._budget.progress)
            days, lost = days + shared, lost + loss
        return days, lost

    def offer_solution(self, found: Solution) -> None:
        days, lost = self.shared_out(found.work)
        if lost > NEGLIGIBLE:
            self.offer_rounds(days)
        elif days:
            self._round(days, found.score)

    def offer_rounds(self, days: list[Day]) -> None:
        """Keep where they drive, and choose the loads afresh."""
        if days:
            self._round(days, 0.0)
            loaded = self._reloaded(days, self._goal)
            if loaded.work and loaded.score > self.score:
                self._round([work.total for work in loaded.work], loaded.score)

    def _round(self, days: list[Day], promise: float) -> None:
        """When rounding loses much of the score that `days` promise, try harder."""
        lanes, goal = self._lanes, self._goal
        self._offer_rounded(days)
        if promise <= self.score + self.step(0.1):
            return
        if sum(day.trips.sum() for day in days) <= _MOST_POLISHED:
            crews = [Crew.keeping(day) for day in days]
            program = CrewProgram(lanes, goal, crews, by_trip=True)
            found = program.solve(
                self._budget.share(0.5, at_most=1), above=self.score, gap=self.step(0.1)
            )
            self._offer_rounded([work.total for work in found.work])
        if goal.floor.any() and not goal.lifting and promise > self.score + self.step(0.5):
            # Aim a unit above each floor, so that rounding does not end below it.
            margin = lanes.problem.unit_coverage.max(axis=1) * (goal.floor > 0)
            higher = replace(goal, floor=np.minimum(goal.floor + margin, lanes.ceiling))
            self._offer_rounded([work.total for work in self._reloaded(days, higher).work])

    def _reloaded(self, days: list[Day], goal: Goal) -> Solution:
        opened = np.zeros(len(self._lanes.room), bool)
        opened[[self._lanes.site[day.lanes[0]] for day in days]] = True
        crews = [Crew.keeping(day) for day in days]
        return CrewProgram(self._lanes, goal, crews, opened=opened, soft=True).solve(self._budget)

    def _offer_rounded(self, days: list[Day]) -> None:
        if days:
            draft = in_whole_units(self._lanes, days, self._budget.progress)
            self.offer(completed(draft, self._goal, self._budget))
