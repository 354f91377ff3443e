"""From a mix of days to whole days: fix the firmest, let the rest adjust, and repeat."""

from __future__ import annotations

import math

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from .branch import Branch
from .day_market import DayMarket, Mix
from .lanes import Day, Lanes


def dive(
    lanes: Lanes, market: DayMarket, budget: Budget, branch: Branch, mix: Mix, fixed: list[Day]
) -> list[Day]:
    """`fixed` and more. The branch says which sites open. Out of time, the rest is just rounded."""
    while True:
        further = fixed + _firmest(lanes, mix, *market.left_by(fixed, branch), all_at_once=False)
        if len(further) == len(fixed) or not market.left_by(further, branch)[1].any():
            return further
        settled = market.settle(budget, branch, within=0.0, fixed=further, rounds=2)
        if settled is None:
            return fixed + _firmest(lanes, mix, *market.left_by(fixed, branch), all_at_once=True)
        fixed, mix = further, settled.mix


def _firmest(
    lanes: Lanes, mix: Mix, wanted: FloatArray, free: IntArray, *, all_at_once: bool
) -> list[Day]:
    """Well-used days that go to different places. Small ones wait, to fill the gaps."""
    days, uses = mix.by_round()
    worth = np.array([(day.load * lanes.worth[lanes.place[day.lanes]]).sum() for day in days])
    firmness = np.minimum(uses, 1) * (1 if all_at_once else np.sqrt(worth))
    batch: list[Day] = []
    visited: set[int] = set()
    most = math.inf if all_at_once else max(1, uses.sum() / 4)
    for number in np.argsort(-firmness, kind="stable").tolist():
        day, use = days[number], uses[number]
        places = set(lanes.place[day.lanes].tolist())
        if use < 1e-3 or len(batch) >= most:
            break
        if use > 0.999 or all_at_once or not batch or (use > 0.5 and not places & visited):
            copies = min(max(1, int(use + 1e-3)), free[day.fleet])
            for _ in range(copies):
                # Two days that share a need in the mix must not both meet all of it.
                load = np.minimum(day.load, wanted[lanes.place[day.lanes]])
                wanted[lanes.place[day.lanes]] -= load
                batch.append(day._replace(load=load))
            free[day.fleet] -= copies
            visited |= places
    return batch
