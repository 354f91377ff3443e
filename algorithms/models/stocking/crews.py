"""The mixed-integer program, at any level of detail.

A crew is some vehicles of one fleet whose working time is pooled. With a crew a fleet, the program
is a small relaxation; with a crew a vehicle and loads trip by trip, it is the problem itself.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .branch import Branch
from .cuts import CutRows
from .day_market import Ceiling
from .goal import Goal
from .lanes import Day, Lanes
from .rules import Carried, Driven, SharedRules

_CUT_ROUNDS = 100


class Crew(NamedTuple):
    fleet: int
    vehicles: int  # at most
    lanes: IntArray  # that it may drive
    trips: IntArray | None = None  # on each lane, if its vehicles all drive one set round
    kept: IntArray | None = None  # otherwise, the trips settled on each lane; -1 where free

    @classmethod
    def pooled(cls, lanes: Lanes, allowed: IntArray) -> list[Crew]:
        """A crew for each fleet, on its lanes among those `allowed`."""
        count, fleet = lanes.problem.fleets.count, lanes.fleet[allowed]
        return [cls(f, count[f], allowed[fleet == f]) for f in np.unique(fleet).tolist()]

    @classmethod
    def keeping(cls, day: Day) -> Crew:
        return cls(day.fleet, 1, day.lanes, kept=day.trips)


class Work(NamedTuple):
    """What a crew does. A lane is listed once a trip where loads are planned trip by trip."""

    vehicles: int
    total: Day


@dataclass(frozen=True)
class Solution:
    work: list[Work]  # empty if nothing was found
    score: float
    bound: float  # on the score of anything that these crews can do


class CrewProgram:
    """A run is a crew's trips on one lane; `by_trip`, it is a single trip, in whole units."""

    def __init__(
        self,
        lanes: Lanes,
        goal: Goal,
        crews: Sequence[Crew],
        *,
        opened: BoolArray | None = None,
        ceilings: Sequence[Ceiling] = (),
        cuts: CutRows | None = None,
        by_trip: bool = False,
        soft: bool = False,
    ) -> None:
        """`opened` fixes the sites, and `soft` lets a floor be missed at a price."""
        self._lanes, self._crews = lanes, crews
        self._program = program = Program()
        self._fleet = np.array([crew.fleet for crew in crews], np.intp)
        self._size = np.array([crew.vehicles for crew in crews], np.intp)
        self._has_round = np.array([crew.trips is not None for crew in crews], bool)
        branch = Branch.everything(len(lanes.room))
        branch = branch if opened is None else branch.opening(opened)
        self._is_open = program.add_variables(
            len(lanes.room), lower=branch.must_open, upper=branch.may_open, whole=opened is None
        )
        self._add_runs(by_trip)
        self._load_fits_the_trips()
        self._time_fits_the_day()
        self._vehicles_exist()
        if opened is None:
            self._only_open_sites_deliver()
        for ceiling in ceilings:
            self._profit_is_below(ceiling)
        self._second_trip_follows_first()
        run, item = self._run, self._item
        self._rules = SharedRules(
            program,
            lanes,
            goal,
            branch,
            self._is_open,
            Driven(self._driver, self._lane, self._times),
            Carried(self._load, self._lane[run], item, np.ones(len(run))),
            cuts or CutRows(lanes, []),
            soft=soft,
        )

    def solve(self, budget: Budget, *, above: float = -math.inf, gap: float = 0.0) -> Solution:
        """Look for a score `above` this, to within `gap` points."""
        answer = self._program.solve(budget, below=-above, gap=gap, cut_rounds=_CUT_ROUNDS)
        if answer.values is None:
            return Solution([], -math.inf, -answer.bound)
        return Solution(self._work(answer.values), self._rules.score(answer.values), -answer.bound)

    def _add_runs(self, by_trip: bool) -> None:
        lanes, program, crews = self._lanes, self._program, self._crews
        crew = np.repeat(np.arange(len(crews)), [len(c.lanes) for c in crews])
        lane = np.concatenate([c.lanes for c in crews])
        most = np.concatenate(
            [lanes.most_trips[c.lanes] if c.trips is None else c.trips for c in crews]
        )
        kept = np.concatenate(
            [np.full(len(c.lanes), -1) if c.kept is None else c.kept for c in crews]
        )
        most = np.where(kept < 0, most, kept)
        if by_trip:
            kept = np.repeat(kept, most)
            crew, lane, most = (
                np.repeat(crew, most),
                np.repeat(lane, most),
                np.ones(most.sum(), np.intp),
            )
        self._crew, self._lane, has_round = crew, lane, self._has_round

        # A crew with no set round has all its vehicles as soon as its site is open.
        self._vehicles = self._is_open[lanes.problem.fleets.site[self._fleet]]
        self._vehicles[has_round] = program.add_variables(
            int(has_round.sum()),
            upper=self._size[has_round],
            whole=True,
        )
        self._each = np.where(has_round, 1, self._size)  # vehicles for one of that variable

        # A run makes `times` trips for one of its `driver`.
        self._free = free = ~has_round[crew] & (kept < 0)
        self._driver, self._times = self._vehicles[crew], np.where(free, 1.0, most)
        self._most_trips = most * self._size[crew]
        self._driver[free] = program.add_variables(
            int(free.sum()), upper=self._most_trips[free], whole=True
        )
        self._run, self._item = np.nonzero(lanes.most_load[lane])
        self._wanted = lanes.wanted[lanes.place[lane[self._run]], self._item]
        self._load = program.add_variables(len(self._run), upper=self._wanted, whole=by_trip)

    def _load_fits_the_trips(self) -> None:
        lanes, run, item = self._lanes, self._run, self._item
        most = lanes.most_load[self._lane]
        fills = lanes.fills[lanes.fleet[self._lane]] * (most > 0)[:, None]
        # A limit gets a row only where the others do not imply it.
        implied = np.zeros(len(run), bool)
        for limit in range(fills.shape[1]):
            fill = fills[:, limit]
            tighter = fills >= fill[:, None]
            tighter[:, limit:] &= (fills[:, limit:] != fill[:, None]).any(axis=2, keepdims=True)
            needed = ((fill * most).sum(axis=1) > 1) & ~tighter.all(axis=2).any(axis=1)
            row, entry = np.cumsum(needed) - 1, needed[run]
            terms = [
                Terms(row[run[entry]], self._load[entry], fill[run, item][entry]),
                Terms(row[needed], self._driver[needed], -self._times[needed]),
            ]
            self._program.require(terms, "<=", np.zeros(needed.sum()))
            implied |= entry & ((fill * most)[run, item] >= 1 - 1e-12)
        alone = np.flatnonzero(~implied)
        units = np.minimum(most[run, item] * self._times[run], self._wanted)
        row = np.arange(len(alone))
        terms = [Terms(row, self._load[alone]), Terms(row, self._driver[run[alone]], -units[alone])]
        self._program.require(terms, "<=", np.zeros(len(alone)))

    def _time_fits_the_day(self) -> None:
        lanes = self._lanes
        self._limit_each_crew(
            np.ones(len(self._crews), bool),
            lanes.handle_min,
            lanes.minutes,
            lanes.work_min[self._fleet],
        )

    def _profit_is_below(self, ceiling: Ceiling) -> None:
        profit, prices = ceiling.profit[self._fleet], ceiling.prices
        known = np.isfinite(profit) & ~self._has_round
        self._limit_each_crew(known, prices.unit, -prices.trip, profit * (1 + 1e-7) + 1e-9)

    def _limit_each_crew(
        self, chosen: BoolArray, a_unit: FloatArray, a_trip: FloatArray, a_vehicle: FloatArray
    ) -> None:
        row, crew, lane = np.cumsum(chosen) - 1, self._crew, self._lane
        runs, loads = chosen[crew], chosen[crew[self._run]]
        units = a_unit[lane[self._run], self._item]
        terms = [
            Terms(row[crew[self._run[loads]]], self._load[loads], units[loads]),
            Terms(row[crew[runs]], self._driver[runs], (a_trip[lane] * self._times)[runs]),
            Terms(row[chosen], self._vehicles[chosen], -a_vehicle[chosen] * self._each[chosen]),
        ]
        self._program.require(terms, "<=", np.zeros(chosen.sum()))

    def _vehicles_exist(self) -> None:
        fleets = self._lanes.problem.fleets
        terms = [
            Terms(self._fleet, self._vehicles, self._each),
            Terms(np.arange(len(fleets.site)), self._is_open[fleets.site], -fleets.count),
        ]
        self._program.require(terms, "<=", np.zeros(len(fleets.site)))

    def _only_open_sites_deliver(self) -> None:
        """Implied, but without it a sliver of a site could serve a whole place."""
        lanes, lane = self._lanes, self._lane[self._run]
        shape = (len(lanes.room), *lanes.wanted.shape)
        key = np.ravel_multi_index((lanes.site[lane], lanes.place[lane], self._item), shape)
        _, first, row = np.unique(key, return_index=True, return_inverse=True)
        needs = Terms(row[first], self._is_open[lanes.site[lane[first]]], -self._wanted[first])
        self._program.require([Terms(row, self._load), needs], "<=", np.zeros(len(first)))

    def _second_trip_follows_first(self) -> None:
        again = np.flatnonzero((np.diff(self._crew) == 0) & (np.diff(self._lane) == 0))
        again = again[self._free[again]]
        row = np.arange(len(again))
        terms = [Terms(row, self._driver[again + 1]), Terms(row, self._driver[again], -1.0)]
        self._program.require(terms, "<=", np.zeros(len(again)))

    def _work(self, values: FloatArray) -> list[Work]:
        trips = np.rint(values[self._driver] * self._times).astype(np.intp)
        load = np.zeros((len(trips), self._lanes.wanted.shape[1]))
        load[self._run, self._item] = values[self._load]
        vehicles = np.rint(values[self._vehicles] * self._each).astype(int)
        driven = np.flatnonzero((trips > 0) & (load > 1e-6).any(axis=1))
        work = []
        for runs in np.split(driven, np.flatnonzero(np.diff(self._crew[driven])) + 1):
            if len(runs):
                crew = self._crew[runs[0]]
                alike = int(vehicles[crew]) if self._has_round[crew] else 1
                fleet, lane = int(self._fleet[crew]), self._lane[runs]
                total = Day(fleet, lane, trips[runs] // alike, load[runs] / alike)
                work += [Work(int(vehicles[crew]) // alike, total)] * alike
        return work
