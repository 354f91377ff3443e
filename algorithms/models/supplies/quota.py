"""What the shortage rule leaves open for the search for the least time."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Progress
from .flows import Counts, fill, total_by
from .problem import Shortage
from .rationing import ROUNDING, claim_of, entitlements, in_shares, in_turn


@dataclass(frozen=True)
class Quota:
    """Each place gets from `least` to `most`, and each group of places a set total."""

    least: Counts
    most: Counts
    group: IntArray  # [place]
    extra: Counts  # [group]: its total, less the sum of `least`
    due: FloatArray  # [place]: one way to divide the totals, before rounding

    def allows(self, flow: Any) -> bool:
        received = total_by(flow, 0)
        extra = np.bincount(self.group, received - self.least, len(self.extra))
        inside = (self.least <= received) & (received <= self.most)
        return bool(inside.all() and (extra == self.extra).all())

    def first_flow(self, cost: FloatArray, stock: Counts, progress: Progress) -> Any:
        """A flow that meets the quota, by cheap pairs where it can."""
        down, up = rounded(self.due)
        flow = fill(cost, stock, down, progress).flow
        return fill(cost, stock, up, progress, flow).flow


def rounded(due: FloatArray) -> tuple[Counts, Counts]:
    """Down and up. What is whole but for the rounding of floats stays as it is."""
    slack = ROUNDING * due + 1e-9
    return np.floor(due + slack).astype(np.int64), np.ceil(due - slack).astype(np.int64)


def set_quota(
    cost: FloatArray,
    stock: Counts,
    need: Counts,
    priority: FloatArray,
    shortage: Shortage,
    progress: Progress,
) -> Quota:
    """`cost` is infinite for the sites that have none of the item."""
    amounts, nearest, claim = need.astype(float), cost.min(axis=0), claim_of(priority)

    def ration(places: IntArray, amount: float) -> FloatArray:
        if shortage == Shortage.SHARE:
            return in_shares(amounts[places], claim[places], amount)
        return in_turn(amounts[places], np.lexsort((nearest[places], -priority[places])), amount)

    due = entitlements(cost, stock, need, ration, progress)
    if shortage == Shortage.SHARE:
        least, most = rounded(due)
        extra = np.array([round(float((due - least).sum()))], np.int64)
        return Quota(least, most, np.zeros(len(need), np.intp), extra, due)

    # Only the total of each priority is settled: time decides between equals.
    group = np.unique(priority, return_inverse=True)[1]
    reachable = np.where(np.isfinite(nearest), need, 0)
    total = np.bincount(group, due)
    least = np.where((total == np.bincount(group, reachable))[group], reachable, 0)
    most = np.where(total[group] > 0, reachable, 0)
    return Quota(least, most, group, (total - np.bincount(group, least)).astype(np.int64), due)
