"""The most profitable day of one vehicle, when units and trips have prices."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter1d

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Progress
from .lanes import LEEWAY, Day, Lanes
from .loading import load_curves

_FURTHER_DAYS = 3
_TICKS = 4000  # in a working day


@dataclass(frozen=True)
class Prices:
    unit: FloatArray  # [lane, item]: earned by a unit delivered, never negative
    trip: FloatArray  # [lane]: paid for a trip

    def profit(self, day: Day) -> float:
        return float((self.unit[day.lanes] * day.load).sum() - self.trip[day.lanes] @ day.trips)


@dataclass(frozen=True)
class _Options:
    """A row for each lane and number of trips on it."""

    lane: IntArray
    trips: IntArray
    load: FloatArray  # [option, corner, item]
    minutes: FloatArray  # [option, corner]
    profit: FloatArray  # [option, corner]


def best_days(
    lanes: Lanes, fleet: int, prices: Prices, wanted: FloatArray, vehicles: int, progress: Progress
) -> tuple[list[Day], float]:
    """Good days that bring no more than is `wanted`, and a profit that no such day exceeds."""
    work = float(lanes.work_min[fleet] * LEEWAY)
    options = _options(lanes, fleet, prices, wanted, progress)
    if options is None:
        return [], np.inf
    if not len(options.lane):
        return [], 0.0
    chosen, limit = _knapsack(options, _promising(options, work), work / _TICKS, progress)
    while chosen and options.minutes[chosen, 0].sum() > work:  # ticks round down
        chosen.remove(min(chosen, key=lambda option: options.profit[option, -1]))
    # The fleet's other vehicles need days too, at other places.
    rounds, taken = [chosen], set(options.lane[chosen].tolist())
    rounds += [_greedy(options, work, taken)[0] for _ in range(min(vehicles, _FURTHER_DAYS))]
    return [_loaded(options, fleet, sorted(own), work) for own in rounds if own], limit


def best_runs(
    lanes: Lanes,
    fleet: int,
    prices: Prices,
    wanted: FloatArray,
    wage: float,
    count: int,
    progress: Progress,
) -> tuple[list[Day], float]:
    """As `best_days`, but `count` parts of a day on one lane each, when a day costs `wage`."""
    options = _options(lanes, fleet, prices, wanted, progress)
    if options is None:
        return [], np.inf
    work = lanes.work_min[fleet]

    def gains(day_price: float) -> tuple[FloatArray, FloatArray]:
        net = options.profit - day_price / work * options.minutes
        on_lane = np.zeros(len(lanes.wanted))
        np.maximum.at(on_lane, lanes.place[options.lane], net.max(axis=1))
        return net, on_lane

    net, on_lane = gains(wage)
    corner, gain = net.argmax(axis=1), net.max(axis=1)
    best = np.flatnonzero((gain == on_lane[lanes.place[options.lane]]) & (gain > 0))
    runs = [
        Day(fleet, options.lane[[k]], options.trips[[k]], options.load[[k], corner[k]])
        for k in best[np.argsort(-gain[best] / options.trips[best])[:count]].tolist()
    ]
    # Any price of a day gives a limit, and the wage at a closed site is a poor one.
    day_prices = wage, _greedy(options, work, set())[1] * work
    return runs, min(float(price * LEEWAY + gains(price)[1].sum()) for price in day_prices)


def _options(
    lanes: Lanes, fleet: int, prices: Prices, wanted: FloatArray, progress: Progress
) -> _Options | None:
    own = lanes.of_fleet(fleet)
    full = np.minimum(lanes.most_load[own], wanted[lanes.place[own]])
    own = own[(prices.unit[own] * full).sum(axis=1) > prices.trip[own]]
    lane = np.repeat(own, lanes.most_trips[own])
    trips = np.arange(len(lane)) - np.searchsorted(lane, lane) + 1
    most = np.minimum(trips[:, None] * lanes.most_load[lane], wanted[lanes.place[lane]])
    unit, handling = prices.unit[lane], lanes.handle_min[lane]
    fills = lanes.fills[lanes.fleet[lane]]
    load = load_curves(unit, handling, fills, most, trips.astype(float), progress)
    if load is None:
        return None
    minutes = (load * handling[:, None]).sum(axis=2) + (trips * lanes.minutes[lane])[:, None]
    profit = (load * unit[:, None]).sum(axis=2) - (trips * prices.trip[lane])[:, None]
    pays = profit[:, -1] > 1e-12
    return _Options(lane[pays], trips[pays], load[pays], minutes[pays], profit[pays])


def _greedy(options: _Options, work: float, taken: set[int]) -> tuple[list[int], float]:
    """Full loads on lanes not yet `taken`, and the profit a minute of the first not to fit."""
    lane, takes = options.lane.tolist(), options.minutes[:, -1].tolist()
    rate = (options.profit / np.maximum(options.minutes, 1e-9)).max(axis=1)
    chosen, critical = [], 0.0
    for option in np.argsort(-rate).tolist():
        if lane[option] in taken:
            continue
        if takes[option] > work:
            critical = critical or rate[option]
            continue
        taken.add(lane[option])
        chosen.append(option)
        work -= takes[option]
    return chosen, critical


def _promising(options: _Options, work: float) -> IntArray:
    """Leave out what cannot be part of a day that beats the greedy one."""
    minutes, profit = options.minutes, options.profit
    chosen, critical = _greedy(options, work, set())
    greedy = profit[chosen, -1].sum()
    # With time at the critical price, each lane does its best on its own.
    net = (profit - critical * minutes).max(axis=1)
    _, slot = np.unique(options.lane, return_inverse=True)
    best = np.zeros(slot.max() + 1)
    np.maximum.at(best, slot, net)
    limit = critical * work + best.sum()
    return np.flatnonzero(limit - best[slot] + net >= greedy * (1 - 1e-9))


def _knapsack(
    options: _Options, kept: IntArray, tick: float, progress: Progress
) -> tuple[list[int], float]:
    """Times are rounded down to ticks, so the profit is never too low."""
    ticks = np.maximum.accumulate(np.floor(options.minutes / tick).astype(int), axis=1)
    clock = np.arange(_TICKS + 2)  # one more, for the one load that is cut short
    best, history = np.zeros(len(clock)), []
    for group in np.split(kept, np.flatnonzero(np.diff(options.lane[kept])) + 1):
        progress.check()
        before, best = best, best.copy()
        for option in group.tolist():
            corners, profit = ticks[option], options.profit[option]
            reach = before[: len(clock) - corners[0]] + profit[0]
            for length, gain in zip(np.diff(corners).tolist(), np.diff(profit).tolist()):
                if length == 0:
                    reach += max(gain, 0.0)
                    continue
                slope = gain / length * clock[: len(reach)]
                reach = slope + maximum_filter1d(
                    reach - slope, length + 1, mode="nearest", origin=length // 2
                )
            np.maximum(best[corners[0] :], reach, out=best[corners[0] :])
        history.append((group, before, best))

    chosen, left = [], len(clock) - 1
    for group, before, after in reversed(history):
        if after[left] <= before[left] * (1 + 1e-12):
            continue
        ways = []
        for option in group.tolist():
            corners, profit = ticks[option], options.profit[option]
            spent = np.arange(corners[0], min(left, corners[-1]) + 1)
            if len(spent):
                total = before[left - spent] + np.interp(spent, corners, profit)
                ways.append((total.max(), option, int(spent[total.argmax()])))
        _, option, used = max(ways)
        chosen.append(option)
        left -= used
    return chosen, float(best[-1])


def _loaded(options: _Options, fleet: int, chosen: list[int], work: float) -> Day:
    """The time left after driving goes to the handling that earns most a minute."""
    takes = np.maximum(np.diff(options.minutes[chosen]), 1e-12)
    rate = np.minimum.accumulate(
        np.where(takes > 1e-12, np.diff(options.profit[chosen]) / takes, np.inf), axis=1
    )
    order = np.argsort(-rate, axis=None, kind="stable")
    spare = work - options.minutes[chosen, 0].sum()
    in_order = takes.ravel()[order]
    part = np.empty(takes.size)
    part[order] = np.clip((spare - np.cumsum(in_order) + in_order) / in_order, 0, 1)
    load = (np.diff(options.load[chosen], axis=1) * part.reshape(*takes.shape, 1)).sum(axis=1)
    return Day(fleet, options.lane[chosen], options.trips[chosen], np.maximum(load, 0))
