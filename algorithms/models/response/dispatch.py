"""One day as whole vehicles making whole trips. It never carries more than the day's plan."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...solver.errors import require
from .problem import Day, Kind, ResponseProblem


class Trip(NamedTuple):
    type: int
    vehicle: int  # from 1, within its type
    base: int
    area: int
    medical: int  # -1: it takes no patients
    start: float
    end: float
    daily: float
    once: float
    people: float


def dispatch(problem: ResponseProblem, day: Day) -> list[Trip]:
    """The plan's own full trips first, longest first; then whatever carries most for its time."""
    sheet = _Sheet(problem, day)
    planned = [(route, area, kind) for route, area, kind in np.argwhere(day.trips > 0).tolist()]
    for route, area, kind in sorted(planned, key=lambda trip: -sheet.minutes(*trip[:2])):
        for _ in range(math.floor(day.trips[route, area, kind] + 1e-6)):
            if not sheet.send(route, area, kind):
                break
    options = list(sheet.options())
    while options := [option for option in options if sheet.worth(*option) > 0]:
        best = max(options, key=lambda option: sheet.worth(*option))
        if not sheet.send(*best):
            options.remove(best)
    trips = sorted(sheet.trips, key=lambda trip: (trip.type, trip.vehicle, trip.start))
    check_dispatch(problem, day, trips)
    return trips


def _ready_at(problem: ResponseProblem, day: Day) -> dict[tuple[int, int], dict[int, float]]:
    """By type and base: when each vehicle can start, which after a move is later."""
    ready: dict[tuple[int, int], dict[int, float]] = {}
    for kind, fleet in enumerate(day.fleet.tolist()):
        for site, number in enumerate(fleet):
            moved = [
                problem.between[start, site]
                for of, start, end, n in day.moves
                if (of, end) == (kind, site)
                for _ in range(n)
            ]
            ready[kind, site] = dict(
                enumerate([0.0] * (number - len(moved)) + moved, sum(fleet[:site]) + 1)
            )
    return ready


class _Sheet:
    def __init__(self, problem: ResponseProblem, day: Day) -> None:
        self._problem, self._day, self._free = problem, day, _ready_at(problem, day)
        self._daily, self._once = day.daily.sum(axis=0).tolist(), day.once.sum(axis=0).tolist()
        self._people = np.floor(day.evacuated.sum(axis=0) + 1e-6).tolist()
        self.trips: list[Trip] = []

    def minutes(self, route: int, area: int) -> float:
        depot, medical = self._day.depot[area], self._day.medical[area]
        if route == Kind.COMBINED:
            return float(self._problem.combined_trip(depot, np.array(area), medical))
        return float(self._problem.round_trip[medical if route == Kind.EVACUATION else depot, area])

    def options(self) -> Iterator[tuple[int, int, int]]:
        problem, day = self._problem, self._day
        for area, (depot, medical) in enumerate(zip(day.depot.tolist(), day.medical.tolist())):
            for kind, (goods, people) in enumerate(
                zip(problem.carries_goods, problem.carries_people)
            ):
                can = goods and depot >= 0, people and medical >= 0
                yield from (
                    (route, area, kind) for route, able in enumerate((*can, all(can))) if able
                )

    def worth(self, route: int, area: int, kind: int) -> float:
        """A day of the suffering that the trip would end, for each of its minutes."""
        problem, (daily, once, people) = self._problem, self._load(route, area, kind)
        if route == Kind.COMBINED and not people:
            return 0.0
        worth = (problem.penalty_wait + 1e-9) * people
        worth += (problem.penalty_daily + 1e-9) * daily / (problem.daily_need or 1)
        worth += (problem.penalty_once + 1e-9) * once / (problem.once_need or 1)
        return worth / (1 + self.minutes(route, area)) if worth else 0.0

    def send(self, route: int, area: int, kind: int) -> bool:
        """On the vehicle that is free first, if its day has room."""
        day, (daily, once, people) = self._day, self._load(route, area, kind)
        if route == Kind.COMBINED and not people:
            route = Kind.RELIEF
        base = int((day.medical if route == Kind.EVACUATION else day.depot)[area])
        free, minutes = self._free[kind, base], self.minutes(route, area)
        vehicle = min(free, key=free.__getitem__, default=0)
        if (
            not (vehicle and daily + once + people)
            or free[vehicle] + minutes > self._problem.work_minutes + 1e-9
        ):
            return False
        start, free[vehicle] = free[vehicle], free[vehicle] + minutes
        medical = int(day.medical[area]) if people else -1
        self.trips.append(
            Trip(kind, vehicle, base, area, medical, start, start + minutes, daily, once, people)
        )
        self._daily[area] -= daily
        self._once[area] -= once
        self._people[area] -= people
        return True

    def _load(self, route: int, area: int, kind: int) -> tuple[float, float, float]:
        vehicles = self._problem.vehicles
        room = vehicles.goods[kind] * (route != Kind.EVACUATION)
        left = self._daily[area] + self._once[area]
        part = min(1.0, room / left) if left > 1e-6 * room > 0 else 0.0
        seats = math.floor(vehicles.people[kind]) * (route != Kind.RELIEF)
        return part * self._daily[area], part * self._once[area], min(seats, self._people[area])


def check_dispatch(problem: ResponseProblem, day: Day, trips: list[Trip]) -> None:
    """Raises BrokenPlanError unless each driver could follow the sheet."""
    free, carried = _ready_at(problem, day), defaultdict[int, list[tuple[float, ...]]](list)
    for trip in sorted(trips, key=lambda trip: (trip.start, trip.end)):
        own, area, last = (
            free[trip.type, trip.base],
            trip.area,
            trip.medical if trip.people else trip.base,
        )
        require(trip.vehicle in own, "a trip has no vehicle")
        require(trip.start >= own[trip.vehicle] - 1e-9, "a vehicle is in two places at once")
        legs = [problem.outward[trip.base, area], problem.homeward[last, area]]
        legs += [problem.between[last, trip.base]] * (last != trip.base)
        need = sum(legs) + len(legs) * problem.handling_minutes
        require(
            trip.start + need - 1e-6 <= trip.end <= problem.work_minutes + 1e-6,
            "a trip does not fit",
        )
        own[trip.vehicle], goods = trip.end, trip.daily + trip.once
        require(goods <= problem.vehicles.goods[trip.type] * (1 + 1e-9), "a vehicle is overloaded")
        require(trip.people <= problem.vehicles.people[trip.type], "a vehicle is overloaded")
        require(not goods or trip.base == day.depot[area], "goods come from another depot")
        require(not trip.people or trip.medical == day.medical[area], "patients go to another site")
        carried[area].append((trip.daily, trip.once, trip.people))
    for area, loads in carried.items():
        planned = [flow[:, area].sum() for flow in (day.daily, day.once, day.evacuated)]
        require(
            (np.sum(loads, axis=0) <= np.array(planned) * (1 + 1e-9) + 2e-6).all(),
            "more is carried than planned",
        )
