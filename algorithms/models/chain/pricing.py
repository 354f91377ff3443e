"""New trips and a bound, from a solution over a few trips.

Values under which no trip at all makes a profit are a solution of the dual of the unrestricted
problem, and so a bound on it. The trips along which cost falls short of value are tried next.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, IntArray
from ...solver.limits import Budget
from .costs import least_costs
from .pool import Pool
from .setting import Setting
from .tariff import GAIN, Chains, Prices, Tariff
from .values import Values

_PULL = 0.5
_WINDOW = 48  # ticks, in which each node gets at most one new chain of each kind


class Valuation(NamedTuple):
    bound: float
    prices: Prices  # that gave it, with one for every node and tick
    promising: Pool


class Pricer:
    def __init__(self, setting: Setting) -> None:
        self._grid, self._tariff = setting.grid, Tariff(setting)

    def improve(self, prices: Prices, allowed: BoolArray, budget: Budget) -> Pool:
        """Trips that gain at the program's own prices. `allowed` is [period, node]."""
        self._tariff.charge(prices.tolls, allowed)
        costs = least_costs(self._tariff, prices, budget.progress)
        values = Values(self._tariff, prices, costs, budget.progress, as_bound=False)
        return self._promising(costs, values)

    def value(
        self, prices: Prices, allowed: BoolArray, budget: Budget, centre: Prices | None
    ) -> Valuation:
        """Duals swing about, so they are pulled towards `centre`, the best so far."""
        grid, tariff = self._grid, self._tariff
        tariff.charge(prices.tolls, allowed)
        costs = least_costs(tariff, prices, budget.progress)
        prices = prices._replace(vehicle=costs.vehicle, goods=costs.goods)
        if centre is not None:
            prices = prices.towards(centre, _PULL)
            costs = costs._replace(vehicle=prices.vehicle, goods=prices.goods)
            tariff.charge(prices.tolls, allowed)
        values = Values(tariff, prices, costs, budget.progress, as_bound=True)
        worth = (grid.joining * values.chains.vehicle[: grid.ticks]).sum()
        worth += (grid.supply * values.chains.goods[: grid.ticks].max(axis=1)).sum()
        return Valuation(prices.constant - float(worth), prices, self._promising(costs, values))

    def _promising(self, costs: Chains, values: Values) -> Pool:
        chosen = []
        for first in range(0, self._grid.ticks, _WINDOW):
            window = np.s_[:, first : first + _WINDOW]
            best = values.gain[window].argmax(axis=1)[:, None]
            worthwhile = np.take_along_axis(values.gain[window], best, 1) > 10 * GAIN
            chosen.append(np.take_along_axis(values.best_trip[window], best, 1)[worthwhile])
        seeds = np.concatenate(chosen)
        before = self._follow(seeds, costs)
        found = np.union1d(before, self._follow(seeds, values.chains, values.onward))
        trip, item = np.divmod(found, self._grid.items + 1)
        return Pool(np.unique(trip), np.unique(trip[item > 0]))

    def _follow(self, seeds: IntArray, chains: Chains, onward: IntArray | None = None) -> IntArray:
        """The seeds with the trips that lead up to them; with `onward`, that follow from them."""
        grid, found, fresh = self._grid, np.empty(0, np.intp), np.unique(seeds)
        while len(fresh):
            key, item = np.divmod(fresh, grid.items + 1)
            start, mode, origin, destination, end = grid.trips(key)
            runs = (end < grid.ticks) & (grid.fine[origin, destination] | (start % grid.ratio == 0))
            found = np.union1d(found, fresh[runs])
            where = (start, mode, origin) if onward is None else (end, mode, destination)
            goods = (chains.goods_trip if onward is None else onward)[(*where, item - 1)]
            linked = np.concatenate([chains.vehicle_trip[where][runs], goods[runs & (item > 0)]])
            fresh = np.setdiff1d(linked[linked >= 0], found)
        return found
