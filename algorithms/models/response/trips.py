"""The trips that a program may choose among."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .problem import Kind, Policy
from .task import Siting, Task


@dataclass(frozen=True)
class Trips:
    kind: IntArray
    type: IntArray
    base: IntArray
    area: IntArray
    medical: IntArray  # -1 on a relief trip
    minutes: FloatArray

    def __len__(self) -> int:
        return len(self.kind)

    def __getitem__(self, keep: BoolArray | IntArray) -> Trips:
        return Trips(*(values[keep] for values in vars(self).values()))

    def __add__(self, other: Trips) -> Trips:
        return Trips(*map(np.append, vars(self).values(), vars(other).values()))

    @property
    def with_goods(self) -> BoolArray:
        return np.not_equal(self.kind, Kind.EVACUATION)

    @property
    def with_people(self) -> BoolArray:
        return np.not_equal(self.kind, Kind.RELIEF)


def serving(siting: Siting, *, nearest: int | None = None) -> tuple[BoolArray, BoolArray]:
    """[site, area]: the depots and the medical sites that each area might use."""
    task, problem = siting.task, siting.task.morning.problem
    depots = np.outer(siting.possible_depots & task.goods, np.ones(len(task.group), bool))
    if problem.policy == Policy.WITHIN_REGIONS:
        depots &= problem.sites.region[:, None] == problem.areas.region
    medical = np.outer(siting.possible_medical & task.people, task.morning.so_far.waiting[-1] > 0)
    if nearest is not None:
        ranks = np.where(depots, problem.round_trip, np.inf).argsort(axis=0).argsort(axis=0)
        depots &= ranks < nearest
    return depots, medical


def trips_between(task: Task, depots: BoolArray, medical: BoolArray) -> Trips:
    """All that fit in a working day."""
    problem = task.morning.problem
    site, area = np.nonzero(depots)
    trips = _by_type(task, Kind.RELIEF, site, area, 0 * site - 1, problem.round_trip[site, area])
    hospital, patient = np.nonzero(medical)
    minutes = problem.round_trip[hospital, patient]
    trips += _by_type(task, Kind.EVACUATION, hospital, patient, hospital, minutes)
    if problem.policy == Policy.SHARED:
        pair, hospital = np.nonzero(medical.T[area])
        site, area = site[pair], area[pair]
        minutes = problem.combined_trip(site, area, hospital)
        trips += _by_type(task, Kind.COMBINED, site, area, hospital, minutes)
    return trips


def trips_to_roaming(task: Task, depots: BoolArray, sites: BoolArray, number: int) -> Trips:
    """Patients go to the handiest of `sites`, which all count as the medical site `number`."""
    problem, waiting = task.morning.problem, task.morning.so_far.waiting[-1] > 0
    trips = trips_between(task, np.zeros_like(depots), np.outer(sites, waiting))
    if problem.policy == Policy.SHARED:
        depot, area = np.nonzero(depots & waiting)
        minutes = np.full(len(area), np.inf)
        for site in np.flatnonzero(sites):
            minutes = np.minimum(minutes, problem.combined_trip(depot, area, 0 * area + site))
        trips += _by_type(task, Kind.COMBINED, depot, area, area, minutes)
    return replace(trips, medical=np.full(len(trips), number))


def quickest(siting: Siting, trips: Trips) -> Trips:
    """Where vehicles move for free, only the quickest of like trips from sure sites matters."""
    sure = np.where(trips.with_goods, siting.depots[trips.base], True)
    zone = siting.task.morning.zone[trips.type, trips.base]
    order = np.lexsort((~sure, trips.minutes, trips.medical, trips.area, trips.kind, zone))
    keys = np.column_stack([zone, trips.kind, trips.area, trips.medical])[order]
    first = np.flatnonzero(np.diff(keys, axis=0, prepend=-2).any(axis=1))
    sure_before = np.cumsum(sure[order]) - sure[order]
    earlier = np.repeat(sure_before[first], np.diff(first, append=len(order)))
    return trips[order[sure_before == earlier]]


def _by_type(
    task: Task, kind: Kind, base: IntArray, area: IntArray, medical: IntArray, minutes: FloatArray
) -> Trips:
    problem, vehicles = task.morning.problem, task.morning.problem.vehicles
    able = problem.carries_people & (vehicles.people > 0)
    if kind == Kind.RELIEF:
        able = problem.carries_goods & (vehicles.goods > 0)
    kinds, row = np.nonzero(np.outer(able & task.types, minutes <= problem.work_minutes))
    return Trips(np.full(len(row), kind), kinds, base[row], area[row], medical[row], minutes[row])
