"""Branch and price: split the plans by the sites that open and by the number of trips."""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from ...solver.arrays import IntArray
from ...solver.limits import Budget
from .branch import Branch
from .day_market import DayMarket, Mix, Settled
from .lanes import Day, Lanes

_CLOSE = 0.003  # a mix this near its bound is good enough to split on


@dataclass(order=True)
class _Node:
    negative_bound: float
    number: int
    branch: Branch = field(compare=False)
    days: list[Day] = field(compare=False)  # of its parent's mix


class Tree:
    """Always works on the branch with the highest bound."""

    def __init__(self, lanes: Lanes, market: DayMarket, bound: float) -> None:
        self._lanes, self._market, self._numbers = lanes, market, itertools.count(1)
        self._open = [_Node(-bound, 0, Branch.everything(len(lanes.room)), [])]
        self._closed = -math.inf  # the highest bound among the branches not split further

    @property
    def bound(self) -> float:
        return max(self._closed, -self._open[0].negative_bound) if self._open else self._closed

    def can_lower(self, enough: float) -> bool:
        return bool(self._open) and -self._open[0].negative_bound > enough

    def grow(self, budget: Budget, enough: float) -> tuple[Branch, Settled] | None:
        """Bound one branch, and split it unless its bound is `enough`."""
        node = self._open[0]
        self._market.add(node.days)
        cut_rounds = 1 if node.number else 10
        settled = self._market.settle(
            budget, node.branch, within=_CLOSE, enough=enough, cut_rounds=cut_rounds
        )
        if settled is None:
            return None
        heapq.heappop(self._open)
        bound = min(settled.bound, -node.negative_bound)
        parts = self._split(node.branch, settled.mix) if bound > enough else ()
        for part in parts:
            heapq.heappush(self._open, _Node(-bound, next(self._numbers), part, settled.mix.days))
        if not parts:
            self._closed = max(self._closed, bound)
        return (node.branch, settled) if bound > enough else None

    def _split(self, branch: Branch, mix: Mix) -> tuple[Branch, ...]:
        lanes = self._lanes
        doubt = np.minimum(mix.is_open, 1 - mix.is_open)
        if doubt.max() > 1e-4:
            return branch.split_at_site(int(doubt.argmax()))
        trips, load = mix.totals(lanes)
        worth = (load * lanes.worth[lanes.place]).sum(axis=1)
        splits = []
        for group, weight in self._groups(np.flatnonzero(trips > 1e-6)):
            total = trips[group].sum()
            if (doubt := abs(total - round(total))) > 1e-3:
                splits.append((weight * doubt * worth[group].sum() / total, group, total))
        if not splits:
            return ()
        _, group, total = max(splits, key=lambda split: split[0])
        return branch.split_at_trips(group, total)

    def _groups(self, used: IntArray) -> Iterator[tuple[IntArray, float]]:
        """Lanes whose trips add up to a whole number. A wider group is harder to get round."""
        lanes = self._lanes
        for fleet in np.unique(lanes.fleet[used]).tolist():
            yield lanes.of_fleet(fleet), 2.0
        smallness = lanes.fills.max(axis=1).sum(axis=1)[lanes.fleet]
        for lane in used:
            own = lanes.of_place[lanes.place[lane]]
            yield own[smallness[own] <= smallness[lane]], 1.5
            yield lane[None], 1.0
