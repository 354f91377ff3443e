"""A good single-source plan, by moving places between sites and swapping them."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from .problem import Shortage, SupplyProblem
from .sourcing import Sourcing, source_from

# How many minutes a unit of shortage is worth, in average trips. Raising it by degrees ends in
# short trips as well as little shortage.
_PRESSURES = (0.3, 1, 3, 10, 30, 100, 1e3, 1e5)
_MOST_PASSES, _MOST_PARTNERS, _MOST_TIERS = 4, 60, 4
_MOST_ATTEMPTS, _MOST_TRIED = 12, 600  # the second in places, over all attempts
_SHARING = 0.1  # what the shortage rule weighs beside the amount delivered


def reassign(problem: SupplyProblem, start: Sourcing, due: FloatArray, budget: Budget) -> Sourcing:
    """The best plan met on the way from `start`. `due` is what a split plan would deliver."""
    best, places = start, len(start.source)
    # Where the search ends depends on luck, so a small case gets several tries.
    for attempt in range(np.clip(_MOST_TRIED // places, 1, _MOST_ATTEMPTS)):
        search = _Search(problem, best.source, due, attempt)
        for done, pressure in enumerate(_PRESSURES):
            stage = budget.share(1 / (len(_PRESSURES) - done))
            for _ in range(_MOST_PASSES):
                moved = search.sweep(pressure, stage)
                found = source_from(problem, search.source.copy())
                best = found if found.beats(best) else best
                if not moved:
                    break
        if budget.expired():
            break
    return best


class _Search:
    """A site's strain stands in for the true merit, since it is cheap to follow through a move."""

    def __init__(
        self, problem: SupplyProblem, source: IntArray, due: FloatArray, seed: int
    ) -> None:
        self.source, self._cost = source.copy(), problem.cost
        self._movable = np.flatnonzero(problem.in_reach.any(axis=0) & problem.need.any(axis=0))
        self._units = np.maximum(due, 0.01 * problem.need).sum(axis=0)
        self._trip = float(problem.cost.min(axis=0)[self._movable].mean()) or 1.0
        self._random = np.random.default_rng(seed)
        self._by_shares = problem.shortage == Shortage.SHARE
        tiers = [due]
        if not self._by_shares:
            cuts = np.unique(problem.priority)[1:]
            cuts = cuts[np.linspace(0, len(cuts) - 1, min(len(cuts), _MOST_TIERS)).astype(int)]
            tiers = [problem.need * (problem.priority >= cut) for cut in cuts]
        # [place, tier, item]: the need itself, then the part that the shortage rule cares for.
        self._size = np.stack([problem.need, *tiers])
        self._size = np.ascontiguousarray(self._size.transpose(2, 0, 1))
        self._stock = np.minimum(problem.stock.T, problem.need.sum(axis=1))[:, None, :]
        self._load = np.zeros((len(self._cost), *self._size.shape[1:]))
        np.add.at(self._load, source[self._movable], self._size[self._movable])

    def sweep(self, pressure: float, budget: Budget) -> bool:
        """Give each place its best move or swap. Says whether any was made."""
        moved, sites = False, np.arange(len(self._cost))
        strain = self._strain(self._load, sites)
        for place in self._random.permutation(self._movable).tolist():
            if budget.expired():
                return False
            home, cost = self.source[place], self._cost[:, place]
            partners = self._partners(place)
            # A move is a swap with nobody.
            away = np.append(sites, self.source[partners])
            shift = np.repeat(self._size[place][None], len(away), axis=0)
            shift[len(sites) :] -= self._size[partners]
            longer = self._units[place] * (np.minimum(cost[away], 1e30) - cost[home])
            longer[len(sites) :] += self._units[partners] * (
                self._cost[home, partners] - self._cost[self.source[partners], partners]
            )
            here = self._strain(self._load[home] - shift, np.full(len(away), home))
            there = self._strain(self._load[away] + shift, away)
            change = longer + pressure * self._trip * (here + there - strain[home] - strain[away])
            change[(away == home) | np.isinf(cost[away])] = np.inf
            best = int(change.argmin())
            if change[best] < -1e-6 * self._trip * self._units[place]:
                self._load[home] -= shift[best]
                self._load[away[best]] += shift[best]
                strain[home], strain[away[best]] = here[best], there[best]
                self.source[place], moved = away[best], True
                if best >= len(sites):
                    self.source[partners[best - len(sites)]] = home
        return moved

    def _partners(self, place: int) -> IntArray:
        """Places of the sites nearest to this one, that could take its own site in return."""
        others, home = self._movable, self.source[place]
        if len(others) > 10 * _MOST_PARTNERS:
            others = self._random.choice(others, 10 * _MOST_PARTNERS)
        others = others[(self.source[others] != home) & np.isfinite(self._cost[home, others])]
        nearest: IntArray = others[np.argsort(self._cost[self.source[others], place])]
        return nearest[:_MOST_PARTNERS]

    def _strain(self, load: FloatArray, sites: IntArray) -> FloatArray:
        stock = self._stock[sites]
        over = np.maximum(load - stock, 0)
        rule = over[:, 1:].sum(axis=1)
        if self._by_shares:
            # Falling far short of the fair shares at one site is worse than a little at many.
            rule = rule * (1 + 10 * (rule / np.maximum(load[:, 1], 1e-12)) ** 2)
        strain: FloatArray = (over[:, 0] + _SHARING * rule).sum(axis=1)
        return strain
