"""The few pairs of site and place that matter, out of a dense table of costs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget

_BLOCK = 1_000_000  # entries looked at in one go


@dataclass(frozen=True)
class Pairs:
    """Sorted by site. Sites are numbered by their position among those that were asked for."""

    starts: IntArray  # [site + 1]
    place: IntArray
    cost: FloatArray

    @classmethod
    def below(cls, cost: FloatArray, sites: IntArray, limit: FloatArray, budget: Budget) -> Pairs:
        """Those that cost less than the limit of their place."""
        width = cost.shape[1]
        step = max(1, _BLOCK // width)
        counts, places, costs = [np.zeros(1, np.intp)], [], []
        for first in range(0, len(sites), step):
            budget.progress.check()
            block = cost[sites[first : first + step]]
            found = np.flatnonzero(block < limit)
            row_starts = width * np.arange(len(block) + 1)
            counts.append(np.diff(np.searchsorted(found, row_starts)))
            places.append(found - np.repeat(row_starts[:-1], counts[-1]))
            costs.append(block.ravel()[found])
        return cls(np.cumsum(np.concatenate(counts)), np.concatenate(places), np.concatenate(costs))

    @property
    def site(self) -> IntArray:
        return np.repeat(np.arange(len(self.starts) - 1), np.diff(self.starts))

    def of(self, sites: IntArray) -> IntArray:
        """The positions of these sites' pairs."""
        starts = self.starts[sites]
        counts = self.starts[sites + 1] - starts
        ends = counts.cumsum()
        positions: IntArray = (starts - ends + counts).repeat(counts) + np.arange(
            ends[-1] if len(ends) else 0
        )
        return positions

    def sum_by_site(self, values: FloatArray) -> FloatArray:
        sums = np.zeros(len(self.starts) - 1)
        filled = self.starts[1:] > self.starts[:-1]
        if len(values):
            sums[filled] = np.add.reduceat(values, self.starts[:-1][filled])
        return sums


def granularity(values: FloatArray) -> float:
    """The largest round number that all values are multiples of, or 0. Sums move in such steps."""
    rows = np.atleast_2d(values)
    step = max(1, _BLOCK // max(1, rows.shape[1]))
    for unit in (1.0, 0.1, 0.01):
        blocks = (rows[first : first + step] / unit for first in range(0, len(rows), step))
        if all(np.abs(block - np.round(block)).max(initial=0) < 1e-9 for block in blocks):
            return unit
    return 0.0
