"""Good centres quickly: build a set greedily, then swap sites while that lowers the cost."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from .pairs import Pairs
from .rules import Rules

_SAMPLE = 6  # sites tried for each centre of the greedy start


def greedy_centres(cost: FloatArray, rules: Rules, rng: np.random.Generator) -> IntArray | None:
    """Add the best of a few sites near badly served places. None if spacing leaves no room."""
    centres = np.flatnonzero(rules.existing)
    paid = cost[centres].min(axis=0) if len(centres) else cost.max(axis=0)
    least = cost.min(axis=0)
    while len(centres) < (rules.count or 0):
        addable, excess = np.flatnonzero(rules.addable(centres)), np.cumsum(paid - least)
        if not len(addable):
            return None
        places = np.searchsorted(excess, excess[-1] * rng.random(_SAMPLE))
        tried = addable[cost[:, places][addable].argmin(axis=0)]
        site = tried[np.minimum(cost[tried], paid).sum(axis=1).argmin()]
        centres, paid = np.append(centres, site), np.minimum(paid, cost[site])
    return centres


class Swaps:
    """A set of centres, with what each place pays at its nearest and second-nearest."""

    def __init__(
        self, cost: FloatArray, ceiling: FloatArray, rules: Rules, centres: IntArray
    ) -> None:
        """`ceiling` is each place's highest cost."""
        self._cost, self._ceiling, self._rules = cost, ceiling, rules
        self.centres = centres.copy()
        self.nearest = np.zeros(len(ceiling), np.intp)
        self.paid, self.second = np.zeros((2, len(ceiling)))
        self._rank(np.arange(len(ceiling)), cost[centres])

    @property
    def total(self) -> float:
        return float(self.paid.sum())

    def descend(
        self,
        sites: IntArray,
        budget: Budget,
        admissible: Callable[[IntArray], bool] | None = None,
    ) -> None:
        """Swap in any of `sites` until none helps."""
        improved = True
        while improved and not budget.expired():
            improved, misses = False, 0
            for site in self._promising(sites, budget).tolist():
                if self._try(site, admissible):
                    improved, misses = True, 0
                elif (misses := misses + 1) > 30 and (improved or budget.expired()):
                    break

    def _promising(self, sites: IntArray, budget: Budget) -> IntArray:
        """The sites that would improve on some centre, the best first, all priced in one pass."""
        count = len(self.centres)
        loss = np.bincount(self.nearest, self.second - self.paid, count).astype(float)
        loss[self._rules.existing[self.centres]] = np.inf
        profit = np.empty(len(sites))
        step = max(1, 4_000_000 // len(self.paid))
        for first in range(0, len(sites), step):
            block = sites[first : first + step]
            pairs = Pairs.below(self._cost, block, self.second, budget)
            paid = self.paid[pairs.place]
            gain = pairs.sum_by_site(np.maximum(paid - pairs.cost, 0))
            # What the site would make good of the loss of each centre.
            rescued = self.second[pairs.place] - np.maximum(pairs.cost, paid)
            cell = pairs.site * count + self.nearest[pairs.place]
            rescue = np.bincount(cell, rescued, len(block) * count).reshape(-1, count)
            profit[first : first + step] = gain + (rescue - loss).max(axis=1)
        better = np.flatnonzero(profit > self._noise)
        best_first: IntArray = sites[better[np.argsort(-profit[better], kind="stable")]]
        return best_first

    @property
    def _noise(self) -> float:
        return 1e-11 * self.total

    def _try(self, site: int, admissible: Callable[[IntArray], bool] | None) -> bool:
        cost = self._cost[site]
        with_site = np.minimum(cost, self.paid)
        loss = np.bincount(
            self.nearest, np.minimum(cost, self.second) - with_site, len(self.centres)
        )
        loss[~self._rules.removable_for(site, self.centres)] = np.inf
        slot = int(loss.argmin())
        if (self.paid - with_site).sum() - loss[slot] <= self._noise:
            return False
        centres = self.centres.copy()
        centres[slot] = site
        if admissible is not None and not admissible(centres):
            return False
        lost = self._cost[self.centres[slot]]
        stale = (lost <= self.second) & (lost < self._ceiling)
        changed = np.flatnonzero(stale | (cost < self.second))
        self.centres = centres
        self._rank(changed, self._cost[centres[:, None], changed])
        return True

    def _rank(self, places: IntArray, costs: FloatArray) -> None:
        nearest, each = costs.argmin(axis=0), np.arange(len(places))
        self.nearest[places], self.paid[places] = nearest, costs[nearest, each]
        costs[nearest, each] = self._ceiling[places]
        self.second[places] = costs.min(axis=0)
