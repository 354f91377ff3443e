"""A repair problem and its plan."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from ...solver.arrays import FloatArray, IntArray
from ...solver.proof import Proof

SITES = 0  # the node that stands for all the sites


@dataclass(frozen=True)
class RepairProblem:
    """Reconnect the most weight, and then leave it the least weighted time from the sites.

    An arc is open once every closure of its job is repaired. A stretch that is only slowed is
    two arcs: a slow one that needs nothing, and a quick one that needs the repair.
    """

    tail: IntArray
    head: IntArray
    minutes: FloatArray
    job: IntArray
    jobs: list[tuple[int, ...]]  # the first is empty
    places: IntArray  # their nodes; repairing everything must bring each within reach
    weight: FloatArray  # [place], above 0
    cost: FloatArray  # [closure]
    budget: float
    reach_minutes: float = math.inf  # a place that is farther is not connected
    steady_minutes: float = 0.0  # weighted, of other places, which no repair changes

    @property
    def nodes(self) -> int:
        return int(max(self.tail.max(initial=SITES), self.head.max(initial=SITES))) + 1

    @property
    def most_cost(self) -> float:
        """The budget, with room for rounding: 0.1 and 0.2 fit in 0.3."""
        return self.budget * (1 + 1e-12)


class Step(NamedTuple):
    """One repair, and what it adds to those before it."""

    closure: int
    stage: int  # from 1; the repairs of a stage were chosen for what they do together
    regained: float  # weight
    saved_minutes: float  # weighted, by places that were already connected


@dataclass(frozen=True)
class RepairPlan:
    steps: list[Step]  # in the order of work
    unconnected: float  # the weight still out of reach
    proof: Proof

    @property
    def closures(self) -> list[int]:
        return [step.closure for step in self.steps]
