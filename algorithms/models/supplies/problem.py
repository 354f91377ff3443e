"""The allocation question and its answer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.proof import Proof

MOST_NEED = 1e12  # of one item in all: solver files hold thirteen digits


class Shortage(IntEnum):
    SHARE = 0  # raise the lowest share of need met, divided by priority
    BY_PRIORITY = 1


@dataclass(frozen=True)
class AllocationProblem:
    """What supplies and teams have in common."""

    minutes: FloatArray  # [site, place]; inf where there is no way
    stock: FloatArray  # [item, site]; inf for no limit
    need: FloatArray  # [item, place]
    handling: FloatArray  # [site], minutes
    priority: FloatArray  # [place]; higher is more urgent
    max_minutes: float = math.inf  # of travel, without the handling

    @cached_property
    def in_reach(self) -> BoolArray:
        """[site, place]"""
        return within(self.minutes, self.max_minutes)

    @cached_property
    def cost(self) -> FloatArray:
        """[site, place]: minutes of handling and travel; inf out of reach."""
        return np.where(self.in_reach, self.minutes + self.handling[:, None], np.inf)

    @cached_property
    def whole(self) -> BoolArray:
        """[item]: all of its stock and need are whole numbers."""
        quantities = np.hstack([self.stock, self.need])
        whole: BoolArray = (quantities == np.round(quantities)).all(axis=1)
        return whole


@dataclass(frozen=True)
class SupplyProblem(AllocationProblem):
    shortage: Shortage = Shortage.SHARE
    single_source: bool = False  # a place gets all its items from one site


@dataclass(frozen=True)
class Shipments:
    """A row for each item, site and place between which something goes."""

    item: IntArray
    site: IntArray
    place: IntArray
    quantity: FloatArray

    @classmethod
    def of(cls, flows: Sequence[Any]) -> Shipments:
        """From a [site, place] matrix for each item. Rows are sorted by place, item and site."""
        parts = [sparse.find(flow) for flow in flows]
        item = np.repeat(np.arange(len(parts)), [len(part[0]) for part in parts])
        site, place, quantity = (np.concatenate(column) for column in zip(*parts))
        order = np.lexsort((site, item, place))
        site, place = site[order].astype(np.intp), place[order].astype(np.intp)
        return cls(item[order], site, place, quantity[order].astype(float))

    def received(self, problem: AllocationProblem) -> FloatArray:
        """[item, place]"""
        received = np.zeros(problem.need.shape)
        np.add.at(received, (self.item, self.place), self.quantity)
        return received

    def sent(self, problem: AllocationProblem) -> FloatArray:
        """[item, site]"""
        sent = np.zeros(problem.stock.shape)
        np.add.at(sent, (self.item, self.site), self.quantity)
        return sent

    def unmet(self, problem: AllocationProblem) -> FloatArray:
        """[item, place], free of the dust that adding fractions leaves."""
        unmet = problem.need - self.received(problem)
        return np.where(unmet > dust(problem)[:, None], unmet, 0.0)


@dataclass(frozen=True)
class SupplyPlan:
    shipments: Shipments
    proof: Proof


def within(minutes: FloatArray, limit: float) -> BoolArray:
    """With room for rounding, so that a trip of exactly the limit is in."""
    inside: BoolArray = np.isfinite(minutes) & (minutes <= limit * (1 + 1e-9))
    return inside


def dust(problem: AllocationProblem) -> FloatArray:
    """[item]: a quantity so small that it is only the rounding of fractions."""
    return np.where(problem.whole, 0.0, 1e-9 * problem.need.sum(axis=1))
