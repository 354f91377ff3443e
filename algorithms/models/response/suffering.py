"""The areas' side of a day's program: need, stock, waiting and the score."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ...solver.arrays import FloatArray, IntArray
from ...solver.program import Program, Sense, Terms
from .task import Task

# What doing nothing would cost the program. Beside it, the costs that only break ties are nil.
_SCALE = 1e8


class Suffering:
    """Variables are [period, area]. Goods are counted in the people whom they supply."""

    def __init__(self, program: Program, task: Task) -> None:
        self._program, self._task = program, task
        problem, so_far = task.morning.problem, task.morning.so_far
        self._shape = len(task.lengths), len(task.group)
        self._rows = np.arange(np.prod(self._shape)).reshape(self._shape)
        self._length = np.array(task.lengths)[:, None]
        self._terms: list[tuple[IntArray, FloatArray]] = []
        given = task.waiting
        self.waiting = self._variables(
            0 if given is None else given, so_far.waiting[-1] if given is None else given
        )
        self._waited = self._shifted(self.waiting, so_far.waiting[-1])
        self.evacuated = self._variables(0, np.inf)
        self._each([(self.waiting, 1), (self._waited, -1), (self.evacuated, 1)], "==", 0)
        if task.people:
            self._count_by_day(self.waiting, self._waited, problem.penalty_wait)
        self.daily = self._variables(0, np.inf if task.goods and problem.daily_need else 0)
        self.once = self._variables(0, np.inf if task.goods and problem.once_need else 0)
        if task.goods and problem.daily_need:
            self._meet_daily_need()
        if task.goods and problem.once_need:
            self._meet_need_once()
        # When only crumbs of need are left, costs scaled up to match would break the solver.
        least = 1000 * max(problem.penalty_wait, problem.penalty_daily, problem.penalty_once) or 1
        self.scale = _SCALE / max(task.score(self._if_nothing_is_done()), least)
        self._add_score()

    def to_come(self, values: FloatArray) -> FloatArray:
        """[area]"""
        parts = [(values[variables] * rate).sum(axis=0) for variables, rate in self._terms]
        return np.asarray(sum(parts, np.zeros(self._shape[1])))

    def _meet_daily_need(self) -> None:
        problem, length = self._task.morning.problem, self._length
        stock, short = self._variables(0, np.inf), self._variables(0, np.inf)
        before = self._shifted(stock, self._task.morning.so_far.stock[-1] / problem.daily_need)
        # Those who wait are fed until they leave, which they do evenly over a period.
        fed = [(self.waiting, -(length + 1) / 2), (self._waited, -(length - 1) / 2)]
        supplied = [(before, 1), (self.daily, 1), (short, 1), (stock, -1)]
        self._each([*supplied, *fed], "==", length * problem.areas.uninjured)
        self._terms.append((short, np.full(length.shape, problem.penalty_daily)))

    def _meet_need_once(self) -> None:
        problem = self._task.morning.problem
        had, short = self._variables(0, np.inf), self._variables(0, np.inf)
        before = self._shifted(had, self._task.morning.so_far.once_had[-1] / problem.once_need)
        self._each([(had, 1), (before, -1), (self.once, -1)], "==", 0)
        self._each([(short, 1), (had, 1), (self.waiting, -1)], ">=", problem.areas.uninjured)
        self._count_by_day(short, self._shifted(short, 0), problem.penalty_once)

    def _count_by_day(self, after: IntArray, before: IntArray, penalty: float) -> None:
        """Each day counts by its number, and lies evenly between the two ends of its period."""
        lengths, rates = self._task.lengths, []
        for first, length in zip(self._task.morning.day + np.cumsum([0, *lengths]), lengths):
            days, part = first + np.arange(length), np.arange(1, length + 1) / length
            rates.append((penalty * days @ part, penalty * days @ (1 - part)))
        self._terms += [(after, np.array(rates)[:, :1]), (before, np.array(rates)[:, 1:])]

    def _if_nothing_is_done(self) -> FloatArray:
        """Roughly, for the scale."""
        task, problem = self._task, self._task.morning.problem
        waiting, days = (
            task.morning.so_far.waiting[-1],
            np.arange(task.morning.day, problem.days + 1),
        )
        each = bool(problem.daily_need) * problem.penalty_daily * len(days)
        each += bool(problem.once_need) * problem.penalty_once * days.sum()
        goods = task.goods * each * (problem.areas.uninjured + waiting)
        return np.asarray(goods + task.people * problem.penalty_wait * days.sum() * waiting)

    def _add_score(self) -> None:
        program, task, areas = self._program, self._task, np.arange(self._shape[1])
        to_come = program.add_variables(len(areas), cost=self.scale, upper=np.inf)
        terms = [Terms(areas, variables, -rate) for variables, rate in self._terms]
        program.require([Terms(areas, to_come), *terms], "==", 0 * areas)
        worst = np.zeros(task.group.max() + 1)
        np.maximum.at(worst, task.group, task.suffered)
        rise = program.add_variables(
            len(worst), cost=self.scale * np.bincount(task.group), upper=np.inf
        )
        above = [Terms(areas, rise[task.group]), Terms(areas, to_come, -1)]
        program.require(above, ">=", task.suffered - worst[task.group])

    def _variables(self, lower: ArrayLike, upper: ArrayLike) -> IntArray:
        low, high = (np.broadcast_to(limit, self._shape).ravel() for limit in (lower, upper))
        return self._program.add_variables(len(low), lower=low, upper=high).reshape(self._shape)

    def _shifted(self, variables: IntArray, start: ArrayLike) -> IntArray:
        """Each period's value at its start."""
        first = self._program.add_variables(self._shape[1], lower=start, upper=start)
        return np.vstack([first, variables[:-1]])

    def _each(
        self, terms: list[tuple[IntArray, ArrayLike]], sense: Sense, limits: ArrayLike
    ) -> None:
        rules = [Terms(self._rows, variables, rate) for variables, rate in terms]
        self._program.require(rules, sense, np.broadcast_to(limits, self._shape).ravel())
