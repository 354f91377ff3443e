"""The question and its answer. Times are in minutes, and inf is no limit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.proof import Proof


@dataclass(frozen=True)
class Items:
    priority: FloatArray
    weight: FloatArray  # of a unit
    volume: FloatArray
    max_min: FloatArray  # the longest drive from the site


@dataclass(frozen=True)
class Sites:
    fixed_cost: FloatArray
    capacity: FloatArray  # units of all items together
    item_capacity: FloatArray  # [site, item]
    unit_cost: FloatArray  # [site, item]
    barred: BoolArray


@dataclass(frozen=True)
class Fleets:
    """A fleet is `count` identical vehicles at one site."""

    site: IntArray
    count: IntArray
    max_weight: FloatArray
    max_volume: FloatArray
    work_min: FloatArray
    pace: FloatArray  # multiplies travel time
    dock_min: FloatArray  # a trip
    handle_min: FloatArray  # [fleet, item], a unit
    trip_cost: FloatArray
    cost_per_min: FloatArray  # of driving


@dataclass(frozen=True)
class StockProblem:
    out_min: FloatArray  # [site, place]; inf where there is no way
    back_min: FloatArray  # [site, place]
    need: FloatArray  # [place, item]
    items: Items
    sites: Sites
    fleets: Fleets
    budget_before: float
    budget_after: float
    max_visits: int = 2  # by one vehicle to one place
    min_coverage: float = 0.0  # percent, of each place

    @cached_property
    def unit_coverage(self) -> FloatArray:
        """[place, item]: the percentage points that one unit adds to the place's coverage."""
        priority = self.items.priority * (self.need > 0)
        whole = priority.sum(axis=1, keepdims=True) * self.need
        points: FloatArray = 100 * priority / np.where(whole > 0, whole, 1)
        return points

    @cached_property
    def in_need(self) -> BoolArray:
        """The places that count in the average."""
        counted: BoolArray = self.unit_coverage.any(axis=1)
        return counted

    def coverage(self, received: FloatArray | IntArray) -> FloatArray:
        """Of each place, in percent."""
        percent: FloatArray = (self.unit_coverage * received).sum(axis=1)
        return percent

    def driving_min(self, fleet: IntArray, place: IntArray) -> FloatArray:
        """Out and back."""
        site = self.fleets.site[fleet]
        both_ways = self.out_min[site, place] + self.back_min[site, place]
        minutes: FloatArray = self.fleets.pace[fleet] * both_ways
        return minutes

    def trip_cost(self, fleet: IntArray, place: IntArray) -> FloatArray:
        driving = self.driving_min(fleet, place)
        cost: FloatArray = self.fleets.trip_cost[fleet] + self.fleets.cost_per_min[fleet] * driving
        return cost


@dataclass(frozen=True)
class Trips:
    """A row a trip, vehicle by vehicle in the order driven."""

    fleet: IntArray
    vehicle: IntArray  # within its fleet, from 0
    place: IntArray
    load: IntArray  # [trip, item]
    start_min: FloatArray  # loading begins
    end_min: FloatArray  # back at the site


@dataclass(frozen=True)
class StockPlan:
    centres: IntArray
    stock: IntArray  # [site, item]
    trips: Trips
    proof: Proof
    # [place]: the most coverage that the vehicles' reach and whole units allow, in percent.
    ceiling: FloatArray
    # What every place is held to: the least coverage asked for or, failing that, the best found.
    # A place with a ceiling below what was asked is held to the same part of its ceiling.
    level: float = 0.0
    level_bound: float = 0.0  # no plan reaches a higher level, up to the one asked for

    def received(self, problem: StockProblem) -> IntArray:
        """[place, item]"""
        received = np.zeros(problem.need.shape, np.intp)
        np.add.at(received, self.trips.place, self.trips.load)
        return received
