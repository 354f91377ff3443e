"""The response as it is known, and a plan for it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray

TEAM = -1  # the type of an arrival that is a medical team


class Policy(IntEnum):
    WITHIN_REGIONS = 0
    ACROSS_REGIONS = 1
    SHARED = 2


class Lookahead(IntEnum):
    AUTOMATIC = 0
    EVERY_DAY = 1
    GROWING = 2
    FOUR_POINTS = 3


class Role(IntEnum):
    NONE = 0
    CANDIDATE = 1
    EXISTING = 2


class Kind(IntEnum):
    """Of a trip, which starts and ends at the vehicle's base."""

    RELIEF = 0  # depot, area
    EVACUATION = 1  # medical site, area
    COMBINED = 2  # depot, area, medical site


class Areas(NamedTuple):
    injured: FloatArray  # all since the disaster
    uninjured: FloatArray
    region: IntArray
    stock: FloatArray  # daily goods there at the start
    once_had: FloatArray


class Sites(NamedTuple):
    region: IntArray  # -1: none
    depot: IntArray  # Role
    medical: IntArray
    patients: FloatArray  # a day, of an existing medical site; inf for no limit
    shared: BoolArray


class Vehicles(NamedTuple):
    relief: BoolArray  # else evacuation
    goods: FloatArray
    people: FloatArray


class Arrival(NamedTuple):
    day: int
    type: int
    number: int  # negative: they leave
    region: int = -1
    patients: float = 0.0
    site: int = -1


class Team(NamedTuple):
    site: int  # -1: there is no site for it
    patients: float
    since: int


@dataclass(frozen=True)
class Past:
    """What was really done before the first day to plan."""

    daily: FloatArray  # [day, area]
    once: FloatArray
    evacuated: FloatArray
    depots: BoolArray  # [site]: opened by then
    teams: Sequence[Team]  # still there
    fleet: IntArray  # [type, site] on the last of those days


@dataclass(frozen=True)
class ResponseProblem:
    areas: Areas
    sites: Sites
    vehicles: Vehicles
    arrivals: Sequence[Arrival]
    outward: FloatArray  # [site, area]: minutes to the area; inf where there is no way
    homeward: FloatArray  # [site, area]: minutes from the area
    between: FloatArray  # [site, site]
    allowance: IntArray  # [region]: new depots over the whole response
    days: int
    work_minutes: float
    handling_minutes: float  # a leg of a trip
    daily_need: float  # goods a person
    once_need: float
    penalty_wait: float
    penalty_daily: float
    penalty_once: float
    policy: Policy = Policy.SHARED
    past: Past | None = None

    @property
    def first_day(self) -> int:
        return 1 if self.past is None else len(self.past.daily) + 1

    @cached_property
    def may_be_depot(self) -> BoolArray:
        return self._may_take(self.sites.depot, self.sites.medical)

    @cached_property
    def may_be_medical(self) -> BoolArray:
        return self._may_take(self.sites.medical, self.sites.depot)

    @cached_property
    def carries_goods(self) -> BoolArray:
        """[type]: may be based at a depot."""
        return self.vehicles.relief | (self.policy == Policy.SHARED)

    @cached_property
    def carries_people(self) -> BoolArray:
        return ~self.vehicles.relief | (self.policy == Policy.SHARED)

    @cached_property
    def confined(self) -> BoolArray:
        """[type]: stays in its sub-region."""
        return self.vehicles.relief & (self.policy == Policy.WITHIN_REGIONS)

    @cached_property
    def round_trip(self) -> FloatArray:
        """[site, area]"""
        return self.outward + self.homeward + 2 * self.handling_minutes

    def combined_trip(self, depot: IntArray, area: IntArray, medical: IntArray) -> FloatArray:
        back = np.where(depot == medical, 0, self.between[medical, depot] + self.handling_minutes)
        minutes: FloatArray = self.outward[depot, area] + self.homeward[medical, area] + back
        return minutes + 2 * self.handling_minutes

    def _may_take(self, own: IntArray, other: IntArray) -> BoolArray:
        borrowed = (other != Role.NONE) & self.sites.shared & (self.policy == Policy.SHARED)
        may: BoolArray = (own != Role.NONE) | borrowed
        return may


@dataclass(frozen=True)
class Day:
    """What is carried out on one day. Flows are [direct or combined, area]."""

    number: int
    depots: BoolArray  # [site]: open
    teams: Sequence[Team]
    fleet: IntArray  # [type, site]: at work from there, after the moves
    parked: IntArray  # [type, site]: at a closed site, with no way to an open one
    moves: Sequence[tuple[int, int, int, int]]  # type, from, to, vehicles
    depot: IntArray  # [area]; -1: none
    medical: IntArray
    trips: FloatArray  # [kind, area, type]; vehicle time is divisible
    daily: FloatArray
    once: FloatArray
    evacuated: FloatArray
    gap_percent: float


@dataclass(frozen=True)
class ResponsePlan:
    days: Sequence[Day]  # from the first day to plan
    objective: float
    proven: bool
    hurried: Sequence[int] = ()  # the days on which time was too short to look ahead as asked

    @property
    def gap_percent(self) -> float:
        """The largest of any day."""
        return max(day.gap_percent for day in self.days)
