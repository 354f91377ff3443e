"""A siting problem reduced to the sites that may open and the places that count."""

from __future__ import annotations

import sys
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .pairs import granularity
from .rules import Rules

_SPLIT_PRECISION = 3e-7  # CBC prints eight digits


@dataclass(frozen=True)
class Layout:
    """Open centres, and the share of each place that goes to each."""

    centres: IntArray
    site: IntArray
    place: IntArray
    share: FloatArray


@dataclass(frozen=True)
class Bounded:
    """A layout, with a limit on what any layout can achieve."""

    layout: Layout
    bound: float


@dataclass(frozen=True)
class Case:
    minutes: FloatArray  # [site, place]
    weight: FloatArray  # all above zero
    rules: Rules
    max_minutes: float
    backup: int = 1
    capacity: FloatArray | None = None
    split: bool = False

    @cached_property
    def reach(self) -> BoolArray:
        reach: BoolArray = self.minutes <= min(self.max_minutes, sys.float_info.max)
        return reach

    @cached_property
    def assignable(self) -> BoolArray:
        """In reach, and not too large for the site."""
        if self.capacity is None:
            return self.reach
        room = self.capacity[:, None] * (1 + 1e-9)
        return self.reach & (room > 0 if self.split else self.weight <= room)

    @cached_property
    def servable(self) -> BoolArray:
        servable: BoolArray = self.assignable.any(axis=0) & (self.reach.sum(axis=0) >= self.backup)
        return servable

    @cached_property
    def slack(self) -> float:
        """Two served weights that differ by less than this are the same."""
        total = float(self.weight.sum())
        if self.split:
            return _SPLIT_PRECISION * total
        return granularity(self.weight) / 2 or 1e-9 * total

    def within(self, max_minutes: float) -> Case:
        return replace(self, max_minutes=max_minutes)

    def with_count(self, count: int | None) -> Case:
        return replace(self, rules=self.rules.with_count(count))

    def select(self, sites: IntArray, places: IntArray) -> Case:
        return replace(
            self,
            minutes=self.minutes[np.ix_(sites, places)],
            weight=self.weight[places],
            rules=self.rules.select(sites),
            capacity=None if self.capacity is None else self.capacity[sites],
        )

    def covered(self, centres: IntArray) -> BoolArray:
        covered: BoolArray = self.reach[centres].sum(axis=0) >= self.backup
        return covered

    def to_nearest(self, centres: IntArray) -> Layout:
        """Every covered place goes to its nearest centre, whatever the capacity."""
        place = np.flatnonzero(self.covered(centres))
        site = centres[self.minutes[centres][:, place].argmin(axis=0)] if len(place) else place
        return Layout(centres, site, place, np.ones(len(place)))

    def served(self, layout: Layout) -> float:
        return float(self.weight[layout.place] @ layout.share)

    def serves_most(self, layout: Layout, bound: float) -> bool:
        """Whether a bound on the weight served leaves no room to serve more."""
        return bound <= self.served(layout) + 1.5 * self.slack

    def total_minutes(self, layout: Layout) -> float:
        return float(
            self.minutes[layout.site, layout.place] * layout.share @ self.weight[layout.place]
        )

    def worst_minutes(self, layout: Layout) -> float:
        return float(self.minutes[layout.site, layout.place].max(initial=0))

    @cached_property
    def longest_minutes(self) -> float:
        return float(self.minutes.max(where=self.reach, initial=0))
