"""The trips that a program may use, and what else has been decided for it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray

_NONE = np.empty(0, np.intp)


class Pool(NamedTuple):
    """Keys of the grid, sorted."""

    trips: IntArray = _NONE
    laden: IntArray = _NONE  # those of them that may carry goods

    def union(self, other: Pool) -> Pool:
        return Pool(np.union1d(self.trips, other.trips), np.union1d(self.laden, other.laden))

    def only(self, chosen: BoolArray) -> Pool:
        return Pool(self.trips[chosen], np.intersect1d(self.laden, self.trips[chosen]))

    @property
    def size(self) -> int:
        return len(self.trips) + len(self.laden)


@dataclass(frozen=True)
class Decisions:
    open: BoolArray  # [period, node]
    allowed: BoolArray  # [period, node]: open, or still to be decided
    counted: BoolArray  # [tier]: whether the limit on open sites holds
    vehicles: dict[int, tuple[float, float]] = field(default_factory=dict)  # least, most a trip
    # What the first few of the goals may cost. They then weigh nothing.
    caps: tuple[float, ...] = ()

    @property
    def undecided(self) -> BoolArray:
        return self.allowed & ~self.open

    def with_sites(self, opened: BoolArray) -> Decisions:
        return replace(self, open=opened, allowed=opened)

    def with_vehicles(self, trips: IntArray, least: FloatArray, most: FloatArray) -> Decisions:
        more = dict(zip(trips.tolist(), zip(least.tolist(), most.tolist())))
        return replace(self, vehicles=self.vehicles | more)
