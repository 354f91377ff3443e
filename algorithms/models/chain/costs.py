"""A pass forwards in time: the least cost of having a vehicle or a load at each node."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Progress
from .tariff import FAR, GAIN, Chains, Prices, Tariff


def least_costs(tariff: Tariff, prices: Prices, progress: Progress) -> Chains:
    """Near a change of the roads it may pick a trip that is slower. That costs only time."""
    grid, stores, mode, node = tariff.grid, tariff.stores, tariff.mode, tariff.node
    vehicle, goods = np.minimum(prices.vehicle, FAR), np.minimum(prices.goods, FAR)
    vehicle_trip, goods_trip = np.full(vehicle.shape, -1), np.full(goods.shape, -1)
    setting_off = np.full((2 * grid.ticks + 1, grid.modes, grid.nodes), FAR)
    aboard = np.full((*setting_off.shape, grid.items), FAR)
    arriving, arriving_trip = aboard.copy(), np.full(aboard.shape, -1)
    item, by_mode, here = np.arange(grid.items), mode[:, :, None], (mode, stores)
    for tick in range(grid.ticks):
        progress.check()
        empty, laden = tariff.durations(tick)
        if tick:
            _keep_lower(vehicle, vehicle_trip, tick, vehicle[tick - 1], vehicle_trip[tick - 1])
            _keep_lower(goods, goods_trip, tick, goods[tick - 1], goods_trip[tick - 1])
        offers = setting_off[tick - empty, by_mode, node[:, None]] + tariff.enter[tick][:, None]
        origin = offers.argmin(axis=1)
        code = tariff.code(tick - empty[mode, origin, node], origin, node)
        _keep_lower(vehicle, vehicle_trip, tick, offers[mode, origin, node], code)
        setting_off[tick] = vehicle[tick] + tariff.exit[tick]
        if not len(stores):
            continue
        # Goods pay for the vehicle, less what it is worth where they leave it.
        start, left = tick - laden[:, :, stores], vehicle[tick][here][:, None]
        fare = np.where(left < FAR / 2, offers[:, stores][:, :, stores] - left, FAR)
        fare = fare / tariff.room[tick][here][:, None] + tariff.unload[tick][here][:, None]
        loads = aboard[start, by_mode, stores[:, None]] + fare[..., None]
        source = loads.argmin(axis=1)  # [mode, store, item]
        arriving[tick][here] = loads.min(axis=1)
        began = start[by_mode, source, np.arange(len(stores))[:, None]]
        arriving_trip[tick][here] = tariff.code(began, stores[source], stores[:, None]) + 1 + item
        for earlier in range(grid.modes):
            where = tick - tariff.delay[earlier], earlier, node
            _keep_lower(goods, goods_trip, tick, arriving[where], arriving_trip[where])
        aboard[tick] = goods[tick] + tariff.load[tick][..., None]
    return Chains(vehicle, vehicle_trip, goods, goods_trip)


def _keep_lower(
    values: FloatArray, trips: IntArray, tick: int, offer: FloatArray, trip: IntArray
) -> None:
    better = (offer < values[tick] - GAIN) & (offer < FAR / 2)
    np.copyto(trips[tick], trip, where=better)
    np.copyto(values[tick], offer, where=better)
