"""The steps that raise the plan."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ...solver.limits import Budget
from .branch import Branch
from .crews import Crew, CrewProgram, Work
from .day_market import DayMarket, Mix
from .dive import dive
from .draft import Draft
from .goal import Goal
from .incumbent import Incumbent
from .lanes import Day, Lanes
from .neighbourhood import Neighbourhoods

_MOST_ROUNDS = 60  # to recombine, beside the plan's own
_SLIVER = 0.25  # a smaller part of a trip is not driven
_MOST_LANES = 600
_PATIENCE = 8  # reworks that gain nothing, before a plan gives way to a worse one


class Improver:
    """Works on one plan until it is stuck, then on another. `best` keeps the best of them."""

    def __init__(
        self, lanes: Lanes, goal: Goal, budget: Budget, market: DayMarket, best: Incumbent
    ) -> None:
        self._lanes, self._goal, self._budget, self._market = lanes, goal, budget, market
        self._best = self._current = best
        self._failures = 0
        self._near = Neighbourhoods(lanes)
        self._sizes = dict.fromkeys((self._near.of_trips, self._near.of_vehicles), 20.0)
        self._rounds: dict[object, Day] = {}
        self._round_use: Counter[object] = Counter()

    def learn_from(self, mix: Mix) -> None:
        self._near.notice(mix.totals(self._lanes)[0])
        if not self._market.pooled:
            self._remember(mix.days, mix.use.tolist())

    def dive(self, branch: Branch, mix: Mix) -> float:
        """Returns what the mix was worth once its sites were whole."""
        market, budget = self._market, self._budget
        if np.abs(mix.is_open - np.rint(mix.is_open)).max() > 1e-4:
            whole = market.mix(budget.share(0.1, at_most=10), branch, whole=True)
            branch = branch.opening(whole.is_open > 0.5 if whole else self._best.draft.opened)
            settled = market.settle(budget.share(0.25), branch, within=0.005, cut_rounds=2)
            if settled is None:
                return mix.value
            mix = settled.mix
            self.learn_from(mix)
        branch = branch.opening(mix.is_open > 0.5)
        if market.pooled:
            self._round_trips(branch, mix)
        else:
            self._take(dive(self._lanes, market, budget.share(0.8), branch, mix, []))
        return mix.value

    def dive_at_same_sites(self) -> None:
        branch = Branch.everything(len(self._lanes.room)).opening(self._best.draft.opened)
        if settled := self._market.settle(self._budget.share(0.35), branch, within=0.01, rounds=15):
            self.learn_from(settled.mix)
            self.dive(branch, settled.mix)

    def dive_again(self) -> None:
        """From a plan, with a third of its vehicles free."""
        plan = self._best if self._failures >= _PATIENCE else self._current
        days, market, budget = plan.draft.days(), self._market, self._budget
        freed, kept = self._near.related(days, int(np.clip(len(days) // 3, 4, 25)))
        market.add(freed)
        branch = Branch.everything(len(self._lanes.room)).opening(plan.draft.opened)
        settled = market.settle(budget, branch, within=0.002, fixed=kept, rounds=4)
        if settled and settled.mix.value > plan.score + plan.step(0.1):
            self._take(dive(self._lanes, market, budget, branch, settled.mix, kept))

    def rework(self) -> None:
        """Each kind of neighbourhood in turn, as large as CBC gets through quickly."""
        plan, choose = self._current, next(iter(self._sizes))
        size, seconds = self._sizes.pop(choose), 0.5 + plan.draft.trips_from.sum() / 200
        budget, before = self._budget.share(1, at_most=seconds), plan.score
        self._improve(plan, choose(plan.draft, size), budget)
        quick = budget.seconds_left > 0.6 * seconds
        self._sizes[choose] = float(np.clip(size * (1.1 if quick else 0.85), 8, 200))
        self._failures = 0 if plan.score > before + plan.step(0.03) else self._failures + 1

    def recombine(self, budget: Budget) -> None:
        """The best plan's rounds, and those that other plans and the mixes have used most."""
        draft, fleets = self._best.draft, self._lanes.problem.fleets
        liked = [self._rounds[key] for key, _ in self._round_use.most_common()]
        liked = [day for day in liked if draft.trips_from[fleets.site[day.fleet]]][:_MOST_ROUNDS]
        days = {day.round: day for day in (*liked, *draft.days())}.values()
        crews = [Crew(day.fleet, fleets.count[day.fleet], day.lanes, day.trips) for day in days]
        self._improve(self._best, crews, budget)

    def _round_trips(self, branch: Branch, mix: Mix) -> None:
        """From a mix of pooled time: round its trips, then let CBC choose among its lanes."""
        lanes, count = self._lanes, self._lanes.problem.fleets.count
        amounts, load = mix.totals(lanes)
        trips = np.ceil(amounts - _SLIVER).astype(np.intp)
        work = [
            Work(count[fleet], Day(fleet, own, trips[own], load[own]))
            for fleet, _, own, *_ in Crew.pooled(lanes, np.flatnonzero(trips))
        ]
        self._take(self._best.shared_out(work)[0])
        crews = Crew.pooled(lanes, np.flatnonzero(amounts))
        if crews and np.count_nonzero(amounts) <= _MOST_LANES:
            program = CrewProgram(lanes, self._goal, crews, opened=branch.must_open)
            found = program.solve(self._budget.share(0.3, at_most=3), gap=self._best.step(0.5))
            self._take(self._best.shared_out(found.work)[0])

    def _improve(self, plan: Incumbent, crews: list[Crew], budget: Budget) -> None:
        if crews:
            program = CrewProgram(self._lanes, self._goal, crews, opened=plan.draft.opened)
            above = plan.score + plan.step(0.08)
            plan.offer_solution(program.solve(budget, above=above, gap=plan.step(0.05)))
            self._keep_best()

    def _take(self, days: list[Day]) -> None:
        self._remember(days, [1.0] * len(days))
        if self._failures < _PATIENCE:
            self._current.offer_rounds(days)
        else:
            stuck = self._current.draft.days()
            self._remember(stuck, [3.0] * len(stuck))
            fresh = Incumbent(self._lanes, self._goal, self._budget, Draft(self._lanes))
            fresh.offer_rounds(days)
            if fresh.score > 0:
                self._current, self._failures = fresh, 0
        self._keep_best()

    def _keep_best(self) -> None:
        if self._current.score > self._best.score:
            self._best.offer(self._current.draft)
            self._current, self._failures = self._best, 0

    def _remember(self, days: list[Day], uses: list[float]) -> None:
        for day, use in zip(days, uses):
            self._rounds[day.round] = day
            self._round_use[day.round] += math.ceil(100 * use)
