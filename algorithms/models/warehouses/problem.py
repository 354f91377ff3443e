"""The warehouse question and its answer."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.proof import Proof
from ..supplies import Shipments, SupplyProblem
from ..supplies.problem import within


class Method(IntEnum):
    EXACT = 0
    ROUNDING = 1


@dataclass(frozen=True)
class WarehouseProblem:
    minutes: FloatArray  # [site, district]; inf where there is no way
    need: FloatArray  # [district]
    capacity: FloatArray  # [level], above 0, in any order
    cost: FloatArray  # [level]
    deadline_min: float
    simultaneous: bool = False  # all districts are hit at once, so stock counts once
    barred: BoolArray | None = None  # [site]: nothing is built here

    @cached_property
    def in_reach(self) -> BoolArray:
        """[site, district]"""
        reach = within(self.minutes, self.deadline_min)
        return reach if self.barred is None else reach & ~self.barred[:, None]

    def held(self, level: IntArray) -> FloatArray:
        """[site]: the capacity built there."""
        return np.append(self.capacity, 0.0).take(level)

    def as_supplies(self, level: IntArray) -> SupplyProblem:
        """Full warehouses as the stock of one item."""
        sites, districts = self.minutes.shape
        return SupplyProblem(
            self.minutes,
            self.held(level)[None],
            self.need[None],
            np.zeros(sites),
            np.ones(districts),
            self.deadline_min,
        )


@dataclass(frozen=True)
class WarehousePlan:
    level: IntArray  # [site]; -1 for no warehouse
    shipments: Shipments  # where each district would draw its need from
    proof: Proof
