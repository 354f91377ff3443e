"""Column generation: a linear program mixes whole vehicle days, and its prices suggest more.

Every day in it fits a working day, so its bound knows what is lost in packing trips into
vehicles, which pooling their time does not. Where that takes too many rounds to settle, time is
pooled after all: a day then uses only the part of a vehicle that it keeps busy.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .best_day import Prices, best_days, best_runs
from .branch import Branch
from .cuts import Cut, CutRows, broken_cuts
from .goal import Goal
from .lanes import Day, Lanes
from .rules import Carried, Driven, SharedRules

_KEEPING = 2000.0  # the reward for a fixed day, far above what any day is worth
_PATIENCE = 20  # rounds, for a mix that stays far below its bound
_STEADINESS = 0.5  # prices swing from round to round; keep this much of the best so far


@dataclass(frozen=True)
class Ceiling:
    """At these prices, no vehicle earns more in a day than the `profit` of its fleet."""

    prices: Prices
    profit: FloatArray


@dataclass(frozen=True)
class Mix:
    days: list[Day]  # those in use, the fixed ones apart
    use: FloatArray  # how many vehicles drive each
    is_open: FloatArray
    value: float
    duals: FloatArray | None
    rules: SharedRules
    fleet_rows: IntArray

    def by_round(self) -> tuple[list[Day], FloatArray]:
        """Days that drive the same round, merged into one with their average load."""
        merged: dict[object, tuple[Day, float]] = {}
        for day, use in zip(self.days, self.use.tolist()):
            other, before = merged.get(day.round, (day, 0.0))
            load = (other.load * before + day.load * use) / (before + use)
            merged[day.round] = day._replace(load=load), before + use
        return [day for day, _ in merged.values()], np.array([use for _, use in merged.values()])

    def totals(self, lanes: Lanes) -> tuple[FloatArray, FloatArray]:
        """The trips and the load on each lane."""
        trips, load = np.zeros(len(lanes)), np.zeros(lanes.most_load.shape)
        for day, use in zip(self.days, self.use.tolist()):
            trips[day.lanes] += use * day.trips
            load[day.lanes] += use * day.load
        return trips, load


@dataclass(frozen=True)
class Settled:
    mix: Mix
    bound: float
    ceiling: Ceiling | None

    @property
    def is_far_off(self) -> bool:
        """It happens when a day holds many short trips, and then packing hardly matters."""
        return self.mix.value < 0.96 * self.bound


class DayMarket:
    def __init__(self, lanes: Lanes, goal: Goal) -> None:
        self._lanes, self._goal = lanes, goal
        self._days: dict[object, Day] = {}  # the one last used comes last
        self._most_days = 150 + 4 * lanes.wanted.size
        self._cuts: list[Cut] = []
        self._last_binding: list[int] = []
        self._mixes = 0
        self.pooled = False
        self.cuts = CutRows(lanes, [])

    def add(self, days: Iterable[Day]) -> int:
        """How many were new. Those longest unused make room."""
        new = 0
        for day in days:
            key = day.round, day.load.round(3).tobytes()
            new += self._days.pop(key, None) is None
            self._days[key] = day
        for oldest in list(self._days)[: -self._most_days]:
            del self._days[oldest]
        return new

    def stop_pooling(self, days: Iterable[Day]) -> None:
        """Parts of days make poor whole ones, so start again from these."""
        self.pooled = False
        self._days.clear()
        self.add(days)

    def settle(
        self,
        budget: Budget,
        branch: Branch,
        *,
        within: float,
        enough: float = -math.inf,
        fixed: Sequence[Day] = (),
        rounds: int = 200,
        cut_rounds: int = 0,
    ) -> Settled | None:
        """Add days until the mix is `within` this fraction of its bound, or that is `enough`.

        The bound holds for the plans of the branch, provided that no day is `fixed`.
        """
        self._drop_idle_cuts()
        settled, bound, ceiling, centre = None, math.inf, None, None
        for number in range(rounds):
            mix = self.mix(budget, branch, fixed)
            if mix is None or mix.duals is None:
                break
            added, trials = 0, [mix.duals]
            if centre is not None and bound - mix.value > 0.003 * abs(bound):
                centre = np.pad(centre, (0, len(mix.duals) - len(centre)))
                trials.insert(0, _STEADINESS * centre + (1 - _STEADINESS) * mix.duals)
            for duals in trials:
                if (found := self._offers(mix, duals, branch, fixed, budget)) is None:
                    break
                days, limit, at_prices = found
                if limit < bound:
                    bound, ceiling, centre = limit, at_prices, duals
                prices, wage = mix.rules.prices(mix.duals), -mix.duals[mix.fleet_rows]
                paying = (
                    d for d in days if prices.profit(d) > wage[d.fleet] * self._part(d) + 1e-6
                )
                if added := self.add(paying):
                    break
            settled = Settled(mix, bound, ceiling)
            apart = (bound - mix.value) / max(abs(bound), 1e-9)
            if bound <= enough or (number >= _PATIENCE and settled.is_far_off and not self.pooled):
                break
            if (
                cut_rounds
                and apart < (0.1 if self.pooled else 0.02)
                and mix.value > enough
                and self._cut_off(mix)
            ):
                cut_rounds -= 1
            elif not added or (apart <= within and mix.value > enough):
                break
        return settled

    def mix(
        self, budget: Budget, branch: Branch, fixed: Sequence[Day] = (), *, whole: bool = False
    ) -> Mix | None:
        """The best use of the days known, beside those `fixed`. `whole` is of the sites."""
        lanes, fleets = self._lanes, self._lanes.problem.fleets
        wanted, free = self.left_by(fixed, branch)
        known = [day for day in self._days.values() if free[day.fleet]]
        days = [*fixed, *known]
        program, is_fixed = Program(), np.arange(len(days)) < len(fixed)
        is_open = program.add_variables(
            len(lanes.room), lower=branch.must_open, upper=branch.may_open, whole=whole
        )
        # A fixed day that turns out too dear may still shrink, so that there is always a mix.
        fleet = np.array([day.fleet for day in days], np.intp)
        most = np.where(is_fixed, 1, free[fleet] if self.pooled else np.inf)
        use = program.add_variables(len(days), cost=-_KEEPING * is_fixed, upper=most)
        available = Terms(np.arange(len(free)), is_open[fleets.site], -fleets.count)
        at_work = Terms(fleet, use, [self._part(day) for day in days])
        fleet_rows = program.require([at_work, available], "<=", np.zeros(len(free)))
        number = np.repeat(np.arange(len(days)), np.array([len(d.lanes) for d in days], np.intp))
        lane = np.concatenate([np.empty(0, np.intp), *(day.lanes for day in days)])
        trips = np.concatenate([np.empty(0), *(day.trips for day in days)])
        load = np.concatenate([lanes.wanted[:0], *(day.load for day in days)])
        load = np.where(is_fixed[number, None], load, np.minimum(load, wanted[lanes.place[lane]]))
        entry, item = np.nonzero(load > 1e-9)
        driven = Driven(use[number], lane, trips)
        carried = Carried(use[number[entry]], lane[entry], item, load[entry, item])
        rules = SharedRules(
            program, lanes, self._goal, branch, is_open, driven, carried, self.cuts, soft=True
        )
        answer = program.solve(budget, gap=0.02 if whole else 0.0)
        if answer.values is None:
            return None
        self._mixes += 1
        if answer.duals is not None:
            for cut in np.flatnonzero(answer.duals[rules.cut_rows]).tolist():
                self._last_binding[cut] = self._mixes
        amounts = answer.values[use[len(fixed) :]]
        used = [known[k] for k in np.flatnonzero(amounts > 1e-6)]
        self.add(used)
        return Mix(
            [d._replace(load=np.minimum(d.load, wanted[lanes.place[d.lanes]])) for d in used],
            amounts[amounts > 1e-6],
            answer.values[is_open],
            -answer.bound - _KEEPING * len(fixed),
            answer.duals,
            rules,
            fleet_rows,
        )

    def left_by(self, fixed: Sequence[Day], branch: Branch) -> tuple[FloatArray, IntArray]:
        """The needs still open, and the vehicles still free."""
        lanes, fleets = self._lanes, self._lanes.problem.fleets
        wanted, free = lanes.wanted.copy(), fleets.count * branch.may_open[fleets.site]
        for day in fixed:
            wanted[lanes.place[day.lanes]] -= day.load
            free[day.fleet] -= 1
        return np.maximum(wanted, 0), free

    def _part(self, day: Day) -> float:
        return self._lanes.part_of_day(day) if self.pooled else 1.0

    def _cut_off(self, mix: Mix) -> bool:
        if cuts := broken_cuts(self._lanes, *mix.totals(self._lanes), mix.is_open):
            self._cuts += cuts
            self._last_binding += [self._mixes] * len(cuts)
            self.cuts = CutRows(self._lanes, self._cuts)
        return bool(cuts)

    def _drop_idle_cuts(self) -> None:
        kept = [k for k, last in enumerate(self._last_binding) if self._mixes - last < 40]
        if len(kept) < len(self._cuts):
            self._cuts = [self._cuts[k] for k in kept]
            self._last_binding = [self._last_binding[k] for k in kept]
            self.cuts = CutRows(self._lanes, self._cuts)

    def _offers(
        self, mix: Mix, duals: FloatArray, branch: Branch, fixed: Sequence[Day], budget: Budget
    ) -> tuple[list[Day], float, Ceiling] | None:
        """Each fleet's best day at these prices, and the bound that follows."""
        lanes, fleets = self._lanes, self._lanes.problem.fleets
        prices, (wanted, free) = mix.rules.prices(duals), self.left_by(fixed, branch)
        days, profit, working = [], np.full(len(free), np.inf), np.flatnonzero(free)
        for fleet in working.tolist():
            if budget.expired():
                return None
            asked = lanes, fleet, prices, wanted
            if self.pooled:
                wage, count = (
                    max(0, -duals[mix.fleet_rows[fleet]]),
                    2 + 2 * len(wanted) // len(working),
                )
                own, profit[fleet] = best_runs(*asked, wage, count, budget.progress)
            else:
                own, profit[fleet] = best_days(*asked, free[fleet], budget.progress)
            days += own
        earnings = np.zeros(len(lanes.room))
        np.add.at(earnings, fleets.site[working], profit[working] * free[working])
        return days, mix.rules.bound(duals, earnings), Ceiling(prices, profit)
