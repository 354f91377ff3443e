"""What a vehicle and a load are worth at every node and tick, given a solution over a few trips.

A pass forwards finds what it costs to have them there. A pass backwards finds values under which
no trip at all makes a profit. Those are a solution of the dual of the unrestricted problem, and so
a bound on it; and the trips along which cost falls short of value are the ones to try next.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .pool import Pool
from .setting import Setting

_FAR = 1e15  # for infinity, since some are subtracted
_GAIN = 1e-6
O = dict(pull=0.5, th=0.5, w=48, val=0)


class Prices(NamedTuple):
    """From the duals of a restricted program."""

    tolls: FloatArray  # [meter]
    vehicle: FloatArray  # [tick, mode, node]; inf where the program has no row
    goods: FloatArray  # [tick, mode, node, item]; likewise
    leaving: FloatArray  # [tick, mode, node]: earned by a vehicle that leaves the response
    constant: float  # what the rules on the meters add to the bound

    def towards(self, centre: Prices, pull: float) -> Prices:
        return Prices(*(own + pull * (other - own) for own, other in zip(self, centre)))


class Valuation(NamedTuple):
    bound: float
    prices: Prices  # that gave it, with one for every node and tick
    promising: Pool


class _Chains(NamedTuple):
    """Values, each with the trip that it comes by: its key × (items + 1) + 1 + its item, or -1."""

    vehicle: FloatArray
    vehicle_trip: IntArray
    goods: FloatArray
    goods_trip: IntArray


class Pricer:
    def __init__(self, setting: Setting) -> None:
        self.setting, self.grid = setting, setting.grid
        grid, nodes = self.grid, setting.problem.nodes
        self._stores = np.flatnonzero(nodes.ships_to.any(axis=1))
        self._mode, self._node = np.arange(grid.modes)[:, None], np.arange(grid.nodes)
        # [era, whether the tick is on a long step, mode, node, node]
        self._empty = np.stack([np.where(grid.fine, grid.duration, grid.ticks), grid.duration], 1)
        self._laden = np.where(nodes.ships_to, self._empty, grid.ticks)[:, :, :, self._stores]
        self._delay = grid.delay.transpose(1, 2, 0)  # [from mode, to mode, node]
        self._room = self._padded(np.maximum(grid.room, 1e-9), 1.0)

    def improve(self, prices: Prices, allowed: BoolArray, budget: Budget) -> Pool:
        """Trips that gain at the program's own prices. `allowed` is [period, node]."""
        self._charge(prices.tolls, allowed)
        costs = self._forwards(prices, budget)
        return self._backwards(prices, costs, budget, as_bound=False)[1]

    def value(
        self, prices: Prices, allowed: BoolArray, budget: Budget, centre: Prices | None
    ) -> Valuation:
        """Duals swing about, so they are pulled towards `centre`, the best so far."""
        grid = self.grid
        self._charge(prices.tolls, allowed)
        costs = self._forwards(prices, budget)
        prices = prices._replace(vehicle=costs.vehicle, goods=costs.goods)
        if centre is not None:
            prices = prices.towards(centre, O['pull'])
            costs = costs._replace(vehicle=prices.vehicle, goods=prices.goods)
            self._charge(prices.tolls, allowed)
        values, promising = self._backwards(prices, costs, budget, as_bound=True)
        worth = (grid.joining * values.vehicle[: grid.ticks]).sum()
        worth += (grid.supply * values.goods[: grid.ticks].max(axis=1)).sum()
        if O['val']:
            prices = prices._replace(vehicle=values.vehicle[: grid.ticks], goods=values.goods[: grid.ticks])
        return Valuation(prices.constant - float(worth), prices, promising)

    def _charge(self, tolls: FloatArray, allowed: BoolArray) -> None:
        grid, meters = self.grid, self.setting.meters
        open_now = allowed[grid.period][:, None]
        self._enter = np.where(open_now & grid.admits, tolls[meters.arrived], _FAR)
        self._exit = np.where(open_now, tolls[meters.left], _FAR)
        self._load, self._lanes = tolls[meters.loaded], tolls[meters.lanes][:, self._stores]
        self._unload = np.where(grid.room > 0, tolls[meters.unloaded], _FAR)
        self._reward = np.where(grid.wanted > 0, grid.saving - tolls[meters.delivered], -_FAR)

    def _padded(self, table: FloatArray, beyond: float) -> FloatArray:
        """Ticks after the end, and by negative numbers those before the start, can be read."""
        return np.concatenate([table, np.full((len(table) + 1, *table.shape[1:]), beyond)])

    def _durations(self, tick: int) -> tuple[IntArray, IntArray]:
        which = self.grid.era[tick], int(tick % self.grid.ratio == 0)
        return self._empty[which], self._laden[which]

    def _code(self, start: IntArray | int, origin: IntArray, destination: IntArray) -> IntArray:
        return self.grid.key(start, self._mode, origin, destination) * (self.grid.items + 1)

    def _forwards(self, prices: Prices, budget: Budget) -> _Chains:
        """Near a change of the roads it may pick a trip that is slower. That costs only time."""
        grid, stores, mode, node = self.grid, self._stores, self._mode, self._node
        vehicle, goods = np.minimum(prices.vehicle, _FAR), np.minimum(prices.goods, _FAR)
        vehicle_trip, goods_trip = np.full(vehicle.shape, -1), np.full(goods.shape, -1)
        setting_off = np.full((2 * grid.ticks + 1, grid.modes, grid.nodes), _FAR)
        aboard = np.full((*setting_off.shape, grid.items), _FAR)
        arriving, arriving_trip = aboard.copy(), np.full(aboard.shape, -1)
        item, by_mode = np.arange(grid.items), mode[:, :, None]
        for tick in range(grid.ticks):
            budget.progress.check()
            empty, laden = self._durations(tick)
            if tick:
                _keep_lower(vehicle, vehicle_trip, tick, vehicle[tick - 1], vehicle_trip[tick - 1])
                _keep_lower(goods, goods_trip, tick, goods[tick - 1], goods_trip[tick - 1])
            offers = setting_off[tick - empty, by_mode, node[:, None]] + self._enter[tick][:, None]
            origin = offers.argmin(axis=1)
            code = self._code(tick - empty[mode, origin, node], origin, node)
            _keep_lower(vehicle, vehicle_trip, tick, offers[mode, origin, node], code)
            setting_off[tick] = vehicle[tick] + self._exit[tick]
            if not len(stores):
                continue
            laden, here = laden[:, :, stores], (mode, stores)
            start = tick - laden
            fare = offers[:, stores][:, :, stores] - vehicle[tick][here][:, None]
            fare = np.where(vehicle[tick][here][:, None] < _FAR / 2, fare, _FAR)
            fare = fare / self._room[tick][here][:, None] + self._unload[tick][here][:, None]
            loads = aboard[start, by_mode, stores[:, None]] + fare[..., None]
            source = loads.argmin(axis=1)  # [mode, store, item]
            arriving[tick][here] = loads.min(axis=1)
            began = start[by_mode, source, np.arange(len(stores))[:, None]]
            key = grid.key(began, by_mode, stores[source], stores[:, None])
            arriving_trip[tick][here] = key * (grid.items + 1) + 1 + item
            for earlier in range(grid.modes):
                where = tick - self._delay[earlier], earlier, node
                _keep_lower(goods, goods_trip, tick, arriving[where], arriving_trip[where])
            aboard[tick] = goods[tick] + self._load[tick][..., None]
        return _Chains(vehicle, vehicle_trip, goods, goods_trip)

    def _backwards(
        self, prices: Prices, costs: _Chains, budget: Budget, *, as_bound: bool
    ) -> tuple[_Chains, Pool]:
        grid, stores, mode, node = self.grid, self._stores, self._mode, self._node
        shape, by_mode = (2 * grid.ticks + 1, grid.modes, grid.nodes), mode[:, :, None]
        vehicle, vehicle_trip = np.zeros(shape), np.full(shape, -1)
        goods = np.full((*shape, grid.items), -_FAR)
        goods_trip, after = np.full(goods.shape, -1), np.full(goods.shape, -1)
        come, unloaded = np.full(shape, -_FAR), goods.copy()
        gain, seed = np.zeros((2, grid.ticks, *shape[1:])), np.zeros((2, grid.ticks, *shape[1:]), int)
        demand, store = grid.problem.nodes.demand[:, None], np.arange(len(stores))
        ev, eg = np.nan_to_num(prices.vehicle, posinf=0), np.nan_to_num(prices.goods, posinf=0)
        for tick in reversed(range(grid.ticks)):
            budget.progress.check()
            empty, laden = self._durations(tick)
            vehicle[tick], vehicle_trip[tick] = vehicle[tick + 1], vehicle_trip[tick + 1]
            goods[tick], goods_trip[tick] = np.maximum(goods[tick + 1], 0), goods_trip[tick + 1]
            _keep_higher(vehicle, vehicle_trip, tick, prices.leaving[tick], -1)
            if not as_bound:
                _keep_higher(vehicle, vehicle_trip, tick, ev[tick], -1)
                _keep_higher(goods, goods_trip, tick, eg[tick], -1)
            drive = come[tick + empty, by_mode, node] - self._exit[tick][..., None]
            to = drive.argmax(axis=2)
            _keep_higher(vehicle, vehicle_trip, tick, drive[mode, node, to], self._code(tick, node, to))
            profit = drive - costs.vehicle[tick][..., None]
            origin = profit.argmax(axis=1)
            gain[0, tick] = profit[mode, origin, node]
            seed[0, tick] = self._code(tick, origin, node)
            if len(stores):
                where = tick + laden, by_mode, node
                room = self._room[where]
                toll = self._load[tick][:, stores, None] + self._lanes[grid.period[tick]]
                drive = np.where(laden < grid.ticks, drive[:, stores], -_FAR)
                worth = unloaded[where] - toll[..., None]  # [mode, store, node, item]

                margin = worth - costs.goods[tick][:, stores, None]
                item = margin.argmax(axis=3)
                bought = drive + room * margin.max(axis=3)
                profit = bought - costs.vehicle[tick][:, stores, None]
                origin = profit.argmax(axis=1)
                gain[1, tick] = profit[mode, origin, node]
                seed[1, tick] = self._code(tick, stores[origin], node) + 1 + item[mode, origin, node]

            if len(stores) and as_bound:
                # A laden trip's profit can go to the vehicle or to the goods: any split is valid.
                # The tightest gives neither more than it costs to have it there.
                margin = worth - goods[tick][:, stores, None]
                loaded = drive + room * margin.max(axis=3)
                to = loaded.argmax(axis=2)
                least, most = vehicle[tick][:, stores], loaded[mode, store, to]
                high = np.minimum(most, costs.vehicle[tick][:, stores])
                low = np.minimum(np.maximum(bought.max(axis=2), least), high)
                share = np.maximum(least, high - O['th'] * (high - low))
                code = self._code(tick, stores, to) + 1 + margin[mode, store, to].argmax(axis=2)
                vehicle_trip[tick][:, stores] = np.where(
                    share > least + _GAIN, code, vehicle_trip[tick][:, stores]
                )
                vehicle[tick][:, stores] = share
                rest = worth + ((drive - share[..., None]) / room)[..., None]
                to, best = rest.argmax(axis=2), rest.max(axis=2)
                key = grid.key(tick, by_mode, stores[:, None], to)
                code = key * (grid.items + 1) + 1 + np.arange(grid.items)
                held = goods[tick][:, stores]
                goods_trip[tick][:, stores] = np.where(
                    best > held + _GAIN, code, goods_trip[tick][:, stores]
                )
                goods[tick][:, stores] = np.maximum(held, best)
            come[tick] = vehicle[tick] - self._enter[tick]
            for onward in range(grid.modes):
                where = tick + self._delay[:, onward], onward, node
                _keep_higher(unloaded, after, tick, goods[where], goods_trip[where])
            unloaded[tick] = np.where(demand, self._reward[tick], unloaded[tick])
            unloaded[tick] -= self._unload[tick][..., None]
        values = _Chains(vehicle, vehicle_trip, goods, goods_trip)
        seeds = self._best_of_each_hour(gain, seed)
        found = np.union1d(self._follow(seeds, costs), self._follow(seeds, values, after))
        trip, item = np.divmod(found, grid.items + 1)
        return values, Pool(np.unique(trip), np.unique(trip[item > 0]))

    def _best_of_each_hour(self, gain: FloatArray, seed: IntArray) -> IntArray:
        chosen = []
        for first in range(0, self.grid.ticks, int(O['w'])):
            gains, seeds = gain[:, first : first + int(O['w'])], seed[:, first : first + int(O['w'])]
            best = gains.argmax(axis=1)[:, None]
            worthwhile = np.take_along_axis(gains, best, 1) > 10 * _GAIN
            chosen.append(np.take_along_axis(seeds, best, 1)[worthwhile])
        return np.concatenate(chosen)

    def _follow(self, seeds: IntArray, chains: _Chains, after: IntArray | None = None) -> IntArray:
        """The seeds with the trips that lead up to them; with `after`, that follow from them."""
        grid, found, fresh = self.grid, np.empty(0, np.intp), np.unique(seeds)
        while len(fresh):
            key, item = np.divmod(fresh, grid.items + 1)
            start, mode, origin, destination, end = grid.trips(key)
            runs = (end < grid.ticks) & (grid.fine[origin, destination] | (start % grid.ratio == 0))
            found = np.union1d(found, fresh[runs])
            where = (start, mode, origin) if after is None else (end, mode, destination)
            goods = (chains.goods_trip if after is None else after)[(*where, item - 1)]
            linked = np.concatenate([chains.vehicle_trip[where][runs], goods[runs & (item > 0)]])
            fresh = np.setdiff1d(linked[linked >= 0], found)
        return found


def _keep_lower(
    values: FloatArray, trips: IntArray, tick: int, offer: FloatArray, trip: IntArray
) -> None:
    better = offer < values[tick] - _GAIN
    np.copyto(trips[tick], trip, where=better & (offer < _FAR / 2))
    np.copyto(values[tick], offer, where=better & (offer < _FAR / 2))


def _keep_higher(
    values: FloatArray, trips: IntArray, tick: int, offer: FloatArray, trip: IntArray | int
) -> None:
    np.copyto(trips[tick], trip, where=offer > values[tick] + _GAIN)
    np.maximum(values[tick], offer, out=values[tick])
