"""The siting question and its answer."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.proof import Proof


class Goal(IntEnum):
    LEAST_TOTAL_TIME = 0
    LEAST_WORST_TIME = 1
    MOST_COVERED = 2
    FEWEST_CENTRES = 3
    MOST_ATTENDANCE = 4


MAXIMISED = (Goal.MOST_COVERED, Goal.MOST_ATTENDANCE)


class Outcome(IntEnum):
    SERVED = 0
    UNREACHABLE = 1  # no way to any open centre
    TOO_FAR = 2  # too few open centres within the time limit
    NO_ROOM = 3


@dataclass(frozen=True)
class SitingProblem:
    minutes: FloatArray  # [site, place]; inf where there is no way
    weight: FloatArray
    count: int = 5  # existing centres included; ignored by FEWEST_CENTRES
    goal: Goal = Goal.LEAST_TOTAL_TIME
    max_minutes: float = math.inf
    existing: BoolArray | None = None  # [site]: stays open
    barred: BoolArray | None = None  # [site]: no new centre here
    capacity: FloatArray | None = None  # [site], in weight; inf for no limit
    split: bool = False
    backup: int = 1  # centres that must be in reach of a place for it to be served
    too_close: BoolArray | None = None  # [site, site]: not both, unless both exist
    min_pocket_percent: float = 0.0
    by_road: bool = False  # whoever reaches a place can go on from there, unlike in any table

    @property
    def reach_minutes(self) -> float:
        """The cut-off, with room for rounding so that a trip of exactly that long is in."""
        return self.max_minutes * (1 + 1e-9)

    @property
    def kept(self) -> BoolArray:
        return np.zeros(len(self.minutes), bool) if self.existing is None else self.existing


@dataclass(frozen=True)
class SitingPlan:
    """Rows are sorted by place, and the shares of each place add up to 1."""

    centres: IntArray
    place: IntArray  # [row]
    site: IntArray  # [row]; -1 where the share is not served
    share: FloatArray  # [row]
    outcome: IntArray  # [row]
    proof: Proof
    pocket_places: IntArray  # in pockets too small to be given a new centre
    usable_sites: int
    ties_proven: bool = True  # LEAST_WORST_TIME: the total time is proven least too

    @property
    def served(self) -> BoolArray:
        return self.site >= 0

    def minutes(self, problem: SitingProblem) -> FloatArray:
        """For each row; nan where it is not served."""
        return np.where(self.served, problem.minutes[self.site, self.place], np.nan)

    def weight(self, problem: SitingProblem) -> FloatArray:
        """For each row."""
        return problem.weight[self.place] * self.share
