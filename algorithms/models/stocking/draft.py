"""A plan being built. It takes no trip and no unit that would break a rule."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...solver.arrays import BoolArray, FloatArray
from .lanes import LEEWAY, Day, Lanes
from .problem import Trips


@dataclass(eq=False)
class Vehicle:
    fleet: int
    spare_min: float
    trips: list[Trip] = field(default_factory=list)

    def visits(self, lane: int) -> int:
        return sum(trip.lane == lane for trip in self.trips)


@dataclass(eq=False)
class Trip:
    lane: int
    load: FloatArray  # whole numbers


class Draft:
    def __init__(self, lanes: Lanes) -> None:
        self.lanes, problem = lanes, lanes.problem
        self.vehicles: list[list[Vehicle]] = [[] for _ in problem.fleets.site]  # those at work
        self.trips_from = np.zeros(len(lanes.room), np.intp)  # a site is open if it has any
        # What is left of each limit:
        self.wanted = lanes.wanted.copy()
        self.room, self.item_room = lanes.room.copy(), lanes.item_room.copy()
        self.before, self.after = problem.budget_before * LEEWAY, problem.budget_after * LEEWAY

    @classmethod
    def of_trips(cls, lanes: Lanes, trips: Trips) -> Draft:
        draft = cls(lanes)
        vehicles: dict[tuple[int, int], Vehicle | None] = {}
        rows = zip(trips.fleet.tolist(), trips.vehicle.tolist(), trips.place, trips.load)
        for fleet, number, place, load in rows:
            vehicle = vehicles.setdefault((fleet, number), draft.idle_vehicle(fleet))
            own = lanes.of_fleet(fleet)
            if vehicle and (trip := draft.add_trip(vehicle, own[lanes.place[own] == place][0])):
                for item, units in enumerate(load.tolist()):
                    draft.load(vehicle, trip, item, units)
        draft.drop_empty_trips()
        return draft

    def copy(self) -> Draft:
        twin = copy.copy(self)
        for name in ("trips_from", "wanted", "room", "item_room"):
            setattr(twin, name, getattr(self, name).copy())
        twin.vehicles = [
            [
                Vehicle(v.fleet, v.spare_min, [Trip(t.lane, t.load.copy()) for t in v.trips])
                for v in fleet
            ]
            for fleet in self.vehicles
        ]
        return twin

    @property
    def received(self) -> FloatArray:
        units: FloatArray = self.lanes.wanted - self.wanted
        return units

    @property
    def opened(self) -> BoolArray:
        return self.trips_from > 0

    @property
    def coverage(self) -> FloatArray:
        return self.lanes.problem.coverage(self.received)

    def all_trips(self) -> Iterator[tuple[Vehicle, Trip]]:
        return ((v, trip) for fleet in self.vehicles for v in fleet for trip in v.trips)

    def idle_vehicle(self, fleet: int) -> Vehicle | None:
        if len(self.vehicles[fleet]) >= self.lanes.problem.fleets.count[fleet]:
            return None
        return Vehicle(fleet, self.lanes.work_min[fleet] * LEEWAY)

    def opening_cost(self, site: int) -> float:
        return 0.0 if self.trips_from[site] else float(self.lanes.problem.sites.fixed_cost[site])

    def add_trip(self, vehicle: Vehicle, lane: int) -> Trip | None:
        """An empty trip, if there is the time and the money."""
        lanes, site = self.lanes, self.lanes.site[lane]
        if (
            lanes.minutes[lane] > vehicle.spare_min
            or lanes.cost[lane] > self.after
            or self.opening_cost(site) > self.before
            or vehicle.visits(lane) >= lanes.most_trips[lane]
        ):
            return None
        if not vehicle.trips:
            self.vehicles[vehicle.fleet].append(vehicle)
        self.before -= self.opening_cost(site)
        self.after -= lanes.cost[lane]
        self.trips_from[site] += 1
        vehicle.spare_min -= lanes.minutes[lane]
        vehicle.trips.append(Trip(lane, np.zeros(self.wanted.shape[1])))
        return vehicle.trips[-1]

    def drop_trip(self, vehicle: Vehicle, trip: Trip) -> None:
        lanes, site = self.lanes, self.lanes.site[trip.lane]
        for item in np.flatnonzero(trip.load).tolist():
            self._put(vehicle, trip, item, -trip.load[item])
        vehicle.trips.remove(trip)
        vehicle.spare_min += lanes.minutes[trip.lane]
        self.trips_from[site] -= 1
        self.after += lanes.cost[trip.lane]
        self.before += self.opening_cost(site)
        if not vehicle.trips:
            self.vehicles[vehicle.fleet].remove(vehicle)

    def drop_empty_trips(self) -> None:
        for vehicle, trip in list(self.all_trips()):
            if not trip.load.any():
                self.drop_trip(vehicle, trip)

    def load(self, vehicle: Vehicle, trip: Trip, item: int, units: float) -> float:
        """Add as many of these whole units as the rules allow, and say how many."""
        lanes, lane = self.lanes, trip.lane
        site = lanes.site[lane]
        units = min(
            units,
            lanes.most_load[lane, item] - trip.load[item],
            self.wanted[lanes.place[lane], item],
            self.room[site],
            self.item_room[site, item],
        )
        if units < 1:
            return 0.0
        fills = lanes.fills[vehicle.fleet, :2]
        weight, volume = (fills @ trip.load).tolist()
        for left, each in (
            (LEEWAY - weight, fills[0, item]),
            (LEEWAY - volume, fills[1, item]),
            (vehicle.spare_min, lanes.handle_min[lane, item]),
            (self.before, lanes.problem.sites.unit_cost[site, item]),
        ):
            if each > 0 and units * each > left:
                units = max(left, 0.0) // each
        self._put(vehicle, trip, item, units)
        return units

    def days(self) -> list[Day]:
        days = []
        for vehicle in (v for fleet in self.vehicles for v in fleet):
            used, slot, trips = np.unique(
                [trip.lane for trip in vehicle.trips], return_inverse=True, return_counts=True
            )
            load = np.zeros((len(used), self.wanted.shape[1]))
            np.add.at(load, slot, [trip.load for trip in vehicle.trips])
            days.append(Day(vehicle.fleet, used, trips, load))
        return days

    def timetable(self) -> Trips:
        """Each vehicle drives first the trips that add most coverage for their time."""
        lanes = self.lanes
        rows, loads, times = [], [], []
        for fleet in self.vehicles:
            for number, vehicle in enumerate(fleet):
                lane = np.array([trip.lane for trip in vehicle.trips])
                load = np.array([trip.load for trip in vehicle.trips])
                takes = lanes.minutes[lane] + (load * lanes.handle_min[lane]).sum(axis=1)
                adds = (load * lanes.worth[lanes.place[lane]]).sum(axis=1)
                clock = 0.0
                for trip in np.argsort(takes / adds, kind="stable"):
                    rows.append((vehicle.fleet, number, lanes.place[lane[trip]]))
                    loads.append(load[trip])
                    times.append((clock, clock := clock + takes[trip]))
        fleet_of, vehicle_of, place = np.array(rows, np.intp).reshape(-1, 3).T
        start, end = np.array(times, float).reshape(-1, 2).T
        units = np.array(loads, np.intp).reshape(-1, self.wanted.shape[1])
        return Trips(fleet_of, vehicle_of, place, units, start, end)

    def _put(self, vehicle: Vehicle, trip: Trip, item: int, units: float) -> None:
        lanes, site = self.lanes, self.lanes.site[trip.lane]
        trip.load[item] += units
        vehicle.spare_min -= units * lanes.handle_min[trip.lane, item]
        self.wanted[lanes.place[trip.lane], item] -= units
        self.room[site] -= units
        self.item_room[site, item] -= units
        self.before -= units * lanes.problem.sites.unit_cost[site, item]
