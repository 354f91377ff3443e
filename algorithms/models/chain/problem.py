"""A supply chain over time, and a plan for it. Times are minutes from the start."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray


class Limit(IntEnum):
    """The first four hold for each hour of the plan, the last two at any moment."""

    LOAD = 0
    UNLOAD = 1
    VEHICLES_IN = 2
    VEHICLES_OUT = 3
    STORAGE = 4  # of all modes together, and so the same for each
    PARKING = 5


class Dated(NamedTuple):
    """Quantities of an item, or vehicles of a mode, that appear at a node."""

    node: IntArray
    kind: IntArray
    minute: FloatArray
    amount: FloatArray


class Nodes(NamedTuple):
    tier: IntArray
    ships_to: BoolArray  # [node, node]: whether goods may go
    demand: BoolArray
    temporary: BoolArray
    local: BoolArray
    barred: BoolArray  # temporary sites that may not open


class Rules(NamedTuple):
    """What holds in each stage, from its first minute until the next. Inf is no limit."""

    since: FloatArray  # [stage]; the first is 0
    limits: FloatArray  # [stage, limit, mode, node]; goods count by their size
    most_open: FloatArray  # [stage, tier]


class Roads(NamedTuple):
    """Travel times by the time of leaving."""

    since: FloatArray  # [era]; the first is 0
    minutes: FloatArray  # [era, mode, node, node]; inf where there is no way


class Fairness(NamedTuple):
    """Least shares, from 0 to 1, of the totals so far at each check."""

    checks: tuple[float, ...] = ()
    of_need: float = 0.0
    of_items: float = 0.0
    of_points: float = 0.0


@dataclass(frozen=True, eq=False)
class ChainProblem:
    nodes: Nodes
    size: FloatArray  # [item]
    capacity: FloatArray  # [mode]
    transfer: FloatArray  # [node, from mode, to mode] in minutes; inf where it is not allowed
    roads: Roads
    rules: Rules
    supplies: Dated
    needs: Dated
    fleet: Dated  # a negative amount leaves
    urgency: FloatArray  # [item]
    urgency_changes: Dated  # each holds from its minute on
    horizon: float
    long_step: int = 30
    short_step: int = 5
    relocation: float = np.inf  # sites may change at its multiples
    fairness: Fairness = Fairness()  # noqa: RUF009

    @property
    def periods(self) -> int:
        """Stretches of time in which the open sites stay the same."""
        return max(1, int(np.ceil(self.horizon / self.relocation - 1e-9)))


class Movements(NamedTuple):
    """Vehicles of one mode that leave a node together for another."""

    origin: IntArray
    destination: IntArray
    mode: IntArray
    start: IntArray
    end: IntArray
    vehicles: IntArray
    goods: FloatArray  # [movement, item, the mode that is to take them on], in units

    @property
    def loads(self) -> FloatArray:
        """[movement, item]"""
        return np.asarray(self.goods.sum(axis=2))

    def only(self, chosen: BoolArray | IntArray) -> Movements:
        return Movements._make(column[chosen] for column in self)


class Plan(NamedTuple):
    movements: Movements
    open: BoolArray  # [period, node]; always true of permanent nodes


class Score(NamedTuple):
    """What a plan is judged by, in order of priority."""

    need_missed: float  # units short of the least share of need, summed over the checks
    balance_missed: float  # likewise of the least shares of items and of points
    waiting: float  # urgency × units × hours
