"""Cheap plans by local search. Rules that stay broken grow heavier, which leads out of a rut."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget, Progress
from .covers import Covers

_MOST_STEP = 4  # sizes that one change may skip, other than to or from nothing
_BLUNTNESS = (1.0, 0.1, 0.4)  # which suits a case cannot be told beforehand


def completed(covers: Covers, size: IntArray, progress: Progress) -> IntArray:
    """Enlarged until it breaks no rule, with the most cover for the money first."""
    search = Search(covers, size)
    while not covers.allows(search.size):
        search.take_in_rules()
        while search.broken.size:
            progress.check()
            search.enlarge(np.flatnonzero(covers.sites[search.broken].any(axis=0)))
    return search.size


def trimmed(covers: Covers, size: IntArray, budget: Budget) -> IntArray:
    """With no warehouse larger than it must be, unless time runs out."""
    size = size.copy()
    for site in np.argsort(size, kind="stable"):
        while size[site] and not (budget.expired() and covers.simultaneous):
            size[site] -= 1
            if not covers.allows(size):
                size[site] += 1
                break
    return size


class Search:
    def __init__(self, covers: Covers, size: IntArray, attempt: int = 0) -> None:
        self._covers, self.size = covers, size.copy()
        self._bluntness = _BLUNTNESS[attempt % len(_BLUNTNESS)]
        sizes = np.arange(len(covers.cost))
        smaller, larger = np.nonzero(
            (sizes[:, None] < sizes)
            & ((sizes - sizes[:, None] <= _MOST_STEP) | (sizes == 0)[:, None])
        )
        self._smaller, self._larger = smaller, larger
        self._step = (covers.capacity[larger] - covers.capacity[smaller])[:, None]
        self._saving = (covers.cost[larger] - covers.cost[smaller])[:, None] + 1e-12
        self._random = np.random.default_rng(attempt)
        self._changed = np.zeros(len(size))  # the step at which each site last changed
        self._steps, self._weight = 0, np.zeros(0)
        self.take_in_rules()

    @property
    def broken(self) -> IntArray:
        return np.flatnonzero(self._slack < 0)

    def take_in_rules(self) -> None:
        covers = self._covers
        self._member = np.ascontiguousarray(covers.sites.T, np.float32)
        self._slack = covers.sites @ covers.capacity[self.size] - covers.need
        self._worth = 1 / np.clip(covers.need, 1, covers.unit)
        usual = self._weight.mean() if len(self._weight) else 1.0
        self._weight = np.append(self._weight, np.full(len(covers.need) - len(self._weight), usual))

    def improve(self, best: IntArray, enough: float, steps: int, budget: Budget) -> IntArray:
        """Search until a plan costs `enough` or less, or this many steps bring nothing better."""
        covers, limit = self._covers, self._covers.price(best)
        last, grown = self._steps + steps, -1
        while limit > enough and self._steps < last and not budget.expired():
            self._steps += 1
            while covers.price(self.size) >= limit * (1 - 1e-9):
                self._shrink(grown)
            if not self.broken.size:
                if covers.allows(self.size):
                    best, limit = self.size.copy(), covers.price(self.size)
                    last = self._steps + steps
                    continue
                self.take_in_rules()
            broken = self.broken
            self._weight[broken] += 1
            sites = np.flatnonzero(covers.sites[broken[self._random.integers(len(broken))]])
            sites = sites[self.size[sites] < len(covers.cost) - 1]
            rested = sites[self._changed[sites] < self._steps - self._random.integers(1, 4)]
            grown = self.enlarge(rested if len(rested) else sites)
        return best

    def enlarge(self, sites: IntArray) -> int:
        """Make the change at one of these sites that mends most for its cost."""
        broken = self.broken
        slack = self._slack[broken]
        mended = self._penalty(slack, broken) - self._penalty(slack + self._step, broken)
        # Cost counts for less at times, or a large warehouse would never replace small ones.
        thrift = self._random.random() if self._steps else 1.0
        gain = mended @ self._member[np.ix_(sites, broken)].T / self._saving**thrift
        gain[self._smaller[:, None] != self.size[sites]] = -np.inf
        return self._change(sites, gain, self._larger)

    def _shrink(self, spared: int) -> None:
        sites = np.flatnonzero(self.size)
        sites = sites[sites != spared] if len(sites) > 1 else sites
        slack, every = self._slack, slice(None)
        harm = self._penalty(slack - self._step, every) - self._penalty(slack, every)
        gain = -(harm.astype(np.float32) @ self._member[sites].T) / self._saving
        gain[self._larger[:, None] != self.size[sites]] = -np.inf
        self._change(sites, gain, self._smaller)

    def _penalty(self, slack: FloatArray, rules: IntArray | slice) -> FloatArray:
        """Part for being broken at all, and part for how badly."""
        badly = self._worth[rules] * slack
        penalty: FloatArray = np.where(slack < 0, self._bluntness - badly, 0) * self._weight[rules]
        return penalty

    def _change(self, sites: IntArray, gain: FloatArray, sizes: IntArray) -> int:
        """Make the best of the changes [change, site]; of equals, at the site longest left."""
        change, slot = np.nonzero(gain == gain.max())
        chosen = self._changed[sites[slot]].argmin()
        site, size, capacity = sites[slot[chosen]], sizes[change[chosen]], self._covers.capacity
        self._slack[self._member[site] > 0] += capacity[size] - capacity[self.size[site]]
        self.size[site], self._changed[site] = size, self._steps
        return int(site)
