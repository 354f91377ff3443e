"""A part of the space of plans."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, IntArray


class TripLimit(NamedTuple):
    """`sign` × the trips on these lanes is at most `sign` × `trips`."""

    lanes: IntArray
    sign: int
    trips: int


@dataclass(frozen=True)
class Branch:
    must_open: BoolArray
    may_open: BoolArray
    limits: tuple[TripLimit, ...] = ()

    @classmethod
    def everything(cls, sites: int) -> Branch:
        return cls(np.zeros(sites, bool), np.ones(sites, bool))

    def opening(self, sites: BoolArray) -> Branch:
        return replace(self, must_open=sites, may_open=sites)

    def split_at_site(self, site: int) -> tuple[Branch, Branch]:
        this = np.arange(len(self.may_open)) == site
        return (
            replace(self, must_open=self.must_open | this),
            replace(self, may_open=self.may_open & ~this),
        )

    def split_at_trips(self, lanes: IntArray, trips: float) -> tuple[Branch, Branch]:
        more, fewer = TripLimit(lanes, -1, int(trips) + 1), TripLimit(lanes, 1, int(trips))
        return (
            replace(self, limits=(*self.limits, more)),
            replace(self, limits=(*self.limits, fewer)),
        )
