"""A day's program: today in detail, and the days after it in less."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .fleet import Bases, Facilities, base_vehicles
from .problem import Kind
from .suffering import Suffering
from .task import Siting
from .trips import Trips

_DRIVING_COST = 0.001  # of a vehicle's day; it only breaks ties
_SECONDS_TO_WRITE = 1e-4  # a trip, roughly; with less time, none would be left to solve


class Detail(IntEnum):
    POOLED = 0  # on every day, vehicles are wherever they are needed
    DIVISIBLE = 1  # today they have bases and moves, but in fractions
    TODAY = 2  # today they are whole, and an area has one depot and one medical site
    EVERY_DAY = 3  # so in every period


@dataclass(frozen=True)
class Solution:
    """Of today, but for the last three."""

    siting: Siting
    fleet: FloatArray  # [type, site]
    parked: FloatArray
    moves: FloatArray  # rows of type, from, to, vehicles
    trips: Trips
    made: FloatArray  # of each of those trips
    daily: FloatArray  # [area], in people supplied
    once: FloatArray
    evacuated: FloatArray
    waiting: FloatArray  # [period, area]
    loads: FloatArray  # [medical site + 1, area]: trips with goods; earlier ones count for more
    score: float


class DayProgram:
    def __init__(
        self,
        siting: Siting,
        today: Trips,
        later: Trips,
        detail: Detail,
        *,
        fleet: FloatArray | None = None,
    ) -> None:
        """`fleet` holds today's vehicles where they are."""
        self._siting, self._task, self._problem = siting, siting.task, siting.task.morning.problem
        self._program = program = Program()
        self._suffering, self._facilities = (
            Suffering(program, self._task),
            Facilities(program, siting),
        )
        self._periods: list[tuple[Trips, IntArray]] = []
        whole = detail >= Detail.TODAY
        self._today = bases = base_vehicles(
            program, siting, self._facilities, None, whole=whole, moving=detail != Detail.POOLED
        )
        if fleet is not None:
            program.require(
                [Terms(np.arange(fleet.size), bases.fleet.ravel())], "==", fleet.ravel()
            )
        for period, length in enumerate(self._task.lengths):
            detailed = detail >= (Detail.EVERY_DAY if period else Detail.DIVISIBLE)
            if period and detailed:
                bases = base_vehicles(program, siting, self._facilities, bases, whole=True)
            trips = today if detailed else later
            cost = _DRIVING_COST * (0.01 + trips.minutes / self._problem.work_minutes)
            made = program.add_variables(len(trips), cost=cost, upper=np.inf)
            self._periods.append((trips, made))
            self._within_working_time(trips, made, bases, length, pooled=not detailed)
            self._carry_goods(trips, made, period)
            self._carry_people(trips, made, period)
            if detailed and whole:
                self._one_site_an_area(trips, made)
            elif siting.free:
                self._only_from_open_depots(trips, made)

    def solve(
        self, budget: Budget, *, gap: float = 0.0, below: float = math.inf
    ) -> tuple[Solution | None, float]:
        """A solution that scores under `below`, to within `gap`; and a bound on the score."""
        if budget.seconds_left < _SECONDS_TO_WRITE * sum(len(made) for _, made in self._periods):
            return None, 0.0
        scale, ties = self._suffering.scale, self._most_tie_costs()
        answer = self._program.solve(budget, below=scale * below + ties, gap=scale * gap)
        solution = None if answer.values is None else self._read(answer.values)
        return solution, max(0.0, (answer.bound - ties) / scale)

    def _most_tie_costs(self) -> float:
        morning = self._task.morning
        vehicles = (morning.standing + morning.pinned).sum() + sum(morning.unplaced.values())
        return 0.5 * float(vehicles) + 0.05 * float(self._siting.free * len(morning.depots))

    def _within_working_time(
        self, trips: Trips, made: IntArray, bases: Bases, length: int, *, pooled: bool
    ) -> None:
        problem, (kind, start, end) = self._problem, bases.routes
        rows = (
            self._task.morning.zone
            if pooled
            else np.arange(bases.fleet.size).reshape(bases.fleet.shape)
        )
        terms = [
            Terms(rows[trips.type, trips.base], made, trips.minutes / problem.work_minutes),
            Terms(rows, bases.fleet, -length),
        ]
        if not pooled:
            terms.append(
                Terms(
                    rows[kind, end], bases.moves, problem.between[start, end] / problem.work_minutes
                )
            )
        self._program.require(terms, "<=", np.zeros(rows.max() + 1))
        # Trips that take no time still need a vehicle.
        instant = np.flatnonzero(trips.minutes < 1e-6 * problem.work_minutes)
        alike, row = np.unique(rows[trips.type, trips.base][instant], return_inverse=True)
        inside = np.isin(rows, alike)
        present = Terms(
            np.searchsorted(alike, rows[inside]), bases.fleet[inside], -2.0 * len(self._task.group)
        )
        used = Terms(row, made[instant], 1 / self._most_trips(trips[instant]))
        self._program.require([used, present], "<=", np.zeros(len(alike)))

    def _carry_goods(self, trips: Trips, made: IntArray, period: int) -> None:
        problem, suffering, loaded = self._problem, self._suffering, trips.with_goods
        areas, unit = np.arange(len(self._task.group)), max(problem.vehicles.goods.max(), 1e-300)
        terms = [
            Terms(areas, suffering.daily[period], problem.daily_need / unit),
            Terms(areas, suffering.once[period], problem.once_need / unit),
            Terms(
                trips.area[loaded], made[loaded], -problem.vehicles.goods[trips.type[loaded]] / unit
            ),
        ]
        self._program.require(terms, "<=", 0 * areas)

    def _carry_people(self, trips: Trips, made: IntArray, period: int) -> None:
        if not self._task.people:
            return
        program, siting, length = self._program, self._siting, self._task.lengths[period]
        trips, made, areas = (
            trips[trips.with_people],
            made[trips.with_people],
            np.arange(len(self._task.group)),
        )
        pairs, pair = np.unique(trips.medical * len(areas) + trips.area, return_inverse=True)
        (medical, area), rows = np.divmod(pairs, len(areas)), np.arange(len(pairs))
        taken = program.add_variables(len(pairs), upper=np.inf)
        seats = Terms(pair, made, -self._problem.vehicles.people[trips.type])
        program.require([Terms(rows, taken), seats], "<=", 0 * rows)
        program.require(
            [Terms(area, taken), Terms(areas, self._suffering.evacuated[period], -1)],
            "==",
            0 * areas,
        )
        room = np.append(siting.patients, [patients for _, patients in siting.roaming])
        teams = self._facilities
        staffed = Terms(np.arange(len(siting.depots)), teams.teams, -length * teams.sizes[:, None])
        program.require([Terms(medical, taken), staffed], "<=", length * room)

    def _most_trips(self, trips: Trips) -> FloatArray:
        """Of each that could be of use: enough for all that the area will still need."""
        problem, morning = self._problem, self._task.morning
        waiting, vehicles = morning.so_far.waiting[-1][trips.area], problem.vehicles
        each = problem.daily_need * sum(self._task.lengths) + problem.once_need
        goods = trips.with_goods * each * (problem.areas.uninjured[trips.area] + waiting)
        loads = [
            (goods, vehicles.goods[trips.type]),
            (trips.with_people * waiting, vehicles.people[trips.type]),
        ]
        most = [need / np.where(holds > 0, holds, np.inf) for need, holds in loads]
        return np.asarray(np.maximum(np.maximum(*most), 1e-3))

    def _only_if(self, trips: Trips, made: IntArray, pair: IntArray, allowed: IntArray) -> None:
        """Trips are made only where the variable `allowed[pair]` is 1."""
        ways, row = np.unique(pair * len(Kind) + trips.kind, return_inverse=True)
        # Some vehicles on combined trips may go for the goods, and others for the people.
        most = np.where(ways % len(Kind) == Kind.COMBINED, 2.0, 1.0)
        terms = [
            Terms(row, made, 1 / self._most_trips(trips)),
            Terms(np.arange(len(ways)), allowed[ways // len(Kind)], -most),
        ]
        self._program.require(terms, "<=", 0 * ways)

    def _one_site_an_area(self, trips: Trips, made: IntArray) -> None:
        areas = len(self._task.group)
        for used, site in ((trips.with_goods, trips.base), (trips.with_people, trips.medical)):
            choices = np.bincount(
                np.unique((site * areas + trips.area)[used]) % areas, minlength=areas
            )
            rival: BoolArray = used & (choices[trips.area] > 1)
            pairs, pair = np.unique((site * areas + trips.area)[rival], return_inverse=True)
            chosen = self._program.add_variables(len(pairs), whole=True)
            self._program.require([Terms(pairs % areas, chosen)], "<=", np.ones(areas))
            self._only_if(trips[rival], made[rival], pair, chosen)
        if self._siting.free:
            self._only_from_open_depots(trips, made)

    def _only_from_open_depots(self, trips: Trips, made: IntArray) -> None:
        """And combined trips only by way of a site that has a team."""
        program, siting, areas = self._program, self._siting, len(self._task.group)
        sites = np.arange(len(siting.depots))
        staffed = program.add_variables(len(sites))
        program.require(
            [Terms(sites, staffed), Terms(sites, self._facilities.teams, -1)], "<=", siting.medical
        )
        for doubtful, site, opened in (
            (trips.with_goods & ~siting.depots[trips.base], trips.base, self._facilities.depots),
            (trips.with_people & ~siting.medical[trips.medical], trips.medical, staffed),
        ):
            pairs, pair = np.unique((site * areas + trips.area)[doubtful], return_inverse=True)
            self._only_if(trips[doubtful], made[doubtful], pair, opened[pairs // areas])

    def _read(self, values: FloatArray) -> Solution:
        siting, suffering, today = self._siting, self._suffering, self._today
        if siting.free:
            teams = values[self._facilities.teams].argmax(axis=1)
            siting = Siting(
                self._task, values[self._facilities.depots] > 0.5, tuple(teams.tolist())
            )
        lengths = self._task.lengths
        loads = np.zeros((1 + len(siting.depots) + len(siting.roaming), len(self._task.group)))
        for period, (trips, made) in enumerate(self._periods):
            counted = values[made] * trips.with_goods * sum(lengths[period:])
            np.add.at(loads, (trips.medical + 1, trips.area), counted)
        trips, made = self._periods[0]
        return Solution(
            siting,
            values[today.fleet],
            values[today.parked],
            np.column_stack([*today.routes, values[today.moves]]),
            trips,
            values[made],
            values[suffering.daily[0]],
            values[suffering.once[0]],
            values[suffering.evacuated[0]],
            values[suffering.waiting],
            loads,
            self._task.score(suffering.to_come(values)),
        )
