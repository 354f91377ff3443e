"""A pass backwards in time: the most that a vehicle or a load can still earn from each node."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Progress
from .tariff import FAR, GAIN, Chains, Prices, Tariff


class Values:
    """With `as_bound`, no trip at all makes a profit under them.

    Otherwise they start from the program's own prices, and only empty trips raise them.
    """

    def __init__(
        self, tariff: Tariff, prices: Prices, costs: Chains, progress: Progress, *, as_bound: bool
    ) -> None:
        self._tariff, self._costs, grid = tariff, costs, tariff.grid
        shape = (2 * grid.ticks + 1, grid.modes, grid.nodes)
        goods = np.full((*shape, grid.items), -FAR)
        self.chains = Chains(np.zeros(shape), np.full(shape, -1), goods, np.full(goods.shape, -1))
        # Of what arrives, after the tolls; and the trip that takes those goods on.
        self._come, self._unloaded = np.full(shape, -FAR), goods.copy()
        self.onward = np.full(goods.shape, -1)
        # [empty or laden, tick, mode, destination]: the best profit of a trip, and its code
        self.gain = np.zeros((2, grid.ticks, *shape[1:]))
        self.best_trip = np.zeros(self.gain.shape, np.intp)
        own = [np.nan_to_num(table, posinf=0) for table in (prices.vehicle, prices.goods)]
        vehicle, vehicle_trip, _, goods_trip = self.chains
        for tick in reversed(range(grid.ticks)):
            progress.check()
            vehicle[tick], vehicle_trip[tick] = vehicle[tick + 1], vehicle_trip[tick + 1]
            goods[tick], goods_trip[tick] = np.maximum(goods[tick + 1], 0), goods_trip[tick + 1]
            _keep_higher(vehicle, vehicle_trip, tick, prices.leaving[tick], -1)
            if not as_bound:
                _keep_higher(vehicle, vehicle_trip, tick, own[0][tick], -1)
                _keep_higher(goods, goods_trip, tick, own[1][tick], -1)
            drive = self._drive_empty(tick)
            if len(tariff.stores):
                self._drive_laden(tick, drive, as_bound=as_bound)
            self._arrive(tick)

    def _drive_empty(self, tick: int) -> FloatArray:
        """Returns what each trip is worth to its vehicle, [mode, node, node]."""
        tariff, mode, node = self._tariff, self._tariff.mode, self._tariff.node
        come = self._come[tick + tariff.durations(tick)[0], mode[:, :, None], node]
        drive = np.asarray(come - tariff.exit[tick][..., None])
        to, (vehicle, trip, _, _) = drive.argmax(axis=2), self.chains
        _keep_higher(vehicle, trip, tick, drive[mode, node, to], tariff.code(tick, node, to))
        profit = drive - self._costs.vehicle[tick][..., None]
        origin = profit.argmax(axis=1)
        self.gain[0, tick] = profit[mode, origin, node]
        self.best_trip[0, tick] = tariff.code(tick, origin, node)
        return drive

    def _drive_laden(self, tick: int, drive: FloatArray, *, as_bound: bool) -> None:
        tariff, grid = self._tariff, self._tariff.grid
        stores, mode, node = tariff.stores, tariff.mode, tariff.node
        duration = tariff.durations(tick)[1]
        where = tick + duration, mode[:, :, None], node
        toll = tariff.load[tick][:, stores, None] + tariff.lanes[grid.period[tick]]
        drive, room = np.where(duration < grid.ticks, drive[:, stores], -FAR), tariff.room[where]
        worth = self._unloaded[where] - toll[..., None]  # [mode, store, node, item]
        margin = worth - self._costs.goods[tick][:, stores, None]
        bought = drive + room * margin.max(axis=3)
        profit = bought - self._costs.vehicle[tick][:, stores, None]
        origin = profit.argmax(axis=1)
        item = margin[mode, origin, node].argmax(axis=2)
        self.gain[1, tick] = profit[mode, origin, node]
        self.best_trip[1, tick] = tariff.code(tick, stores[origin], node) + 1 + item
        if as_bound:
            self._split_profit(tick, drive, room, worth, bought.max(axis=2))

    def _split_profit(
        self, tick: int, drive: FloatArray, room: FloatArray, worth: FloatArray, bought: FloatArray
    ) -> None:
        """A laden trip's profit can go to the vehicle or to the goods: any split is valid.

        The tightest gives neither more than it costs to have it there.
        """
        tariff, (vehicle, vehicle_trip, goods, goods_trip) = self._tariff, self.chains
        stores, here = tariff.stores, (tick, tariff.mode, tariff.stores)
        margin = worth - goods[here][:, :, None]
        loaded = drive + room * margin.max(axis=3)
        to, least = loaded.argmax(axis=2), vehicle[here]
        high = np.minimum(loaded.max(axis=2), self._costs.vehicle[here])
        low = np.minimum(np.maximum(bought, least), high)
        vehicle[here] = share = np.maximum(least, (low + high) / 2)
        item = margin[tariff.mode, np.arange(len(stores)), to].argmax(axis=2)
        code = tariff.code(tick, stores, to) + 1 + item
        vehicle_trip[here] = np.where(share > least + GAIN, code, vehicle_trip[here])
        rest = worth + ((drive - share[..., None]) / room)[..., None]
        to, best = rest.argmax(axis=2), rest.max(axis=2)
        code = tariff.code(tick, stores[:, None], to) + 1 + np.arange(tariff.grid.items)
        goods_trip[here] = np.where(best > goods[here] + GAIN, code, goods_trip[here])
        goods[here] = np.maximum(goods[here], best)

    def _arrive(self, tick: int) -> None:
        tariff, unloaded, (vehicle, _, goods, trip) = self._tariff, self._unloaded, self.chains
        self._come[tick] = vehicle[tick] - tariff.enter[tick]
        for mode in range(tariff.grid.modes):
            where = tick + tariff.delay[:, mode], mode, tariff.node
            _keep_higher(unloaded, self.onward, tick, goods[where], trip[where])
        demand = tariff.grid.problem.nodes.demand[:, None]
        unloaded[tick] = np.where(demand, tariff.reward[tick], unloaded[tick])
        unloaded[tick] -= tariff.unload[tick][..., None]


def _keep_higher(
    values: FloatArray, trips: IntArray, tick: int, offer: FloatArray, trip: IntArray | int
) -> None:
    np.copyto(trips[tick], trip, where=offer > values[tick] + GAIN)
    np.maximum(values[tick], offer, out=values[tick])
