"""The problem on a grid of short steps, called ticks, in the units that the solver works in.

Goods are counted in loads of the largest vehicle, and waiting in hours of the most urgent load.
"""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .problem import ChainProblem, Dated, Limit

_EARLY = 1e-9


class Trips(NamedTuple):
    start: IntArray  # tick
    mode: IntArray
    origin: IntArray
    destination: IntArray
    end: IntArray


class Grid:
    def __init__(self, problem: ChainProblem) -> None:
        self.problem, step = problem, problem.short_step
        self.ticks = int(problem.horizon / step + _EARLY) + 1
        self.modes, self.nodes = len(problem.capacity), len(problem.nodes.tier)
        self.items, self.periods = len(problem.size), problem.periods
        self.ratio = problem.long_step // step
        self.minute = np.arange(self.ticks) * step
        self.hour = self.minute // 60
        self.era = self.in_force(problem.roads.since)
        self.period = np.minimum(
            (self.minute / problem.relocation + _EARLY).astype(np.intp), self.periods - 1
        )
        self.load = float(problem.capacity.max())
        self.units = self.load / problem.size  # [item]: in one load
        self.supply = self._spread(problem.supplies, self.items) / self.units  # [tick, node, item]
        self.need = self._spread(problem.needs, self.items) / self.units
        self.wanted = self.need.cumsum(axis=0)
        self.joining, self.leaving = self._fleet()  # [tick, mode, node]
        self.delay = np.minimum(  # [node, from mode, to mode]
            np.ceil(problem.transfer / step - _EARLY), self.ticks
        ).astype(np.intp)
        self.delay[:, np.arange(self.modes), np.arange(self.modes)] = 0
        self.saving, self.idle_waiting, self.worth = self._waiting()

    def in_force(self, since: FloatArray) -> IntArray:
        return np.searchsorted(since, self.minute + _EARLY, side="right") - 1

    def tick_from(self, minute: FloatArray) -> IntArray:
        return np.asarray(np.ceil(minute / self.problem.short_step - _EARLY), np.intp)

    def tick_until(self, minute: FloatArray) -> IntArray:
        return np.asarray(minute / self.problem.short_step + _EARLY, np.intp)

    @cached_property
    def fine(self) -> BoolArray:
        """[node, node]: whether a trip may leave on any tick."""
        local = self.problem.nodes.local
        return local[:, None] | local

    @cached_property
    def duration(self) -> IntArray:
        """[era, mode, node, node] in ticks; `ticks` where no trip ends in time."""
        stride = np.where(self.fine, 1, self.ratio)
        steps = np.ceil(self.problem.roads.minutes / (stride * self.problem.short_step) - _EARLY)
        duration = np.minimum(np.maximum(steps, 1) * stride, self.ticks).astype(np.intp)
        barred = self.problem.nodes.barred
        duration[:, :, np.eye(self.nodes, dtype=bool) | barred | barred[:, None]] = self.ticks
        return np.asarray(duration)

    @cached_property
    def room(self) -> FloatArray:
        """[tick, mode, node]: the most that one vehicle can usefully bring there by then."""
        problem = self.problem
        most = np.where(problem.nodes.demand, self.wanted.sum(axis=2), np.inf)
        most = np.minimum(most, self.supply.sum(axis=(1, 2)).cumsum()[:, None])
        most = np.minimum(most[:, None], self.limit[Limit.UNLOAD][self.hour])
        most = np.minimum(most, np.where(problem.nodes.demand, np.inf, self.limit[Limit.STORAGE]))
        return np.asarray(np.minimum(most, (problem.capacity / self.load)[:, None]))

    @cached_property
    def limit(self) -> dict[Limit, FloatArray]:
        """[hour or tick, mode, node]. An hour in which a limit changes has the lower one."""
        rules = self.problem.rules
        hours = 60.0 * np.arange(self.hour[-1] + 1)
        table: dict[Limit, FloatArray] = {}
        for limit in Limit:
            values = rules.limits[:, limit]
            of_goods = limit in (Limit.LOAD, Limit.UNLOAD, Limit.STORAGE)
            values = values / self.load if of_goods else np.floor(values + _EARLY)
            if limit in (Limit.STORAGE, Limit.PARKING):
                table[limit] = values[self.in_force(rules.since)]
            else:
                table[limit] = lowest(rules.since, values, hours, hours + 60)
        fleet, joined = self.problem.fleet, np.zeros((len(hours) + 1, self.modes, self.nodes))
        hour = np.minimum(fleet.minute // 60, len(hours)).astype(np.intp)
        np.add.at(joined, (hour, fleet.kind, fleet.node), np.maximum(fleet.amount, 0))
        table[Limit.VEHICLES_IN] = np.maximum(table[Limit.VEHICLES_IN] - joined[:-1], 0)
        return table

    @cached_property
    def admits(self) -> BoolArray:
        """[tick, mode, node]: whether a vehicle may arrive."""
        return np.asarray(
            self.may_open[self.period][:, None]
            & (self.limit[Limit.VEHICLES_IN][self.hour] > 0)
            & (self.limit[Limit.PARKING] > 0)
        )

    @cached_property
    def crowded(self) -> bool:
        """Whether a limit on storage or on open sites can force goods to be moved."""
        stored = self.supply.sum(axis=2).cumsum(axis=0)
        storage = self.limit[Limit.STORAGE][:, 0]
        must_close = self.periods > 1 and stored[-1, self.problem.nodes.temporary].any()
        receives = self.problem.nodes.ships_to.any(axis=0)
        in_the_way = receives & (stored > 0) & (storage < stored[-1].sum())
        return bool(must_close or in_the_way.any() or (stored > storage).any())

    @cached_property
    def most_open(self) -> FloatArray:
        """[period, tier]"""
        problem = self.problem
        starts = np.arange(self.periods) * min(problem.relocation, problem.horizon)
        ends = np.minimum(starts + problem.relocation, problem.horizon)
        return lowest(problem.rules.since, problem.rules.most_open, starts, ends)

    @cached_property
    def must_open(self) -> BoolArray:
        """[period, node]: permanent nodes, and sites where supplies or vehicles are put."""
        used = self.supply.any(axis=2) | self.joining.any(axis=1) | self.leaving.any(axis=1)
        forced = np.tile(~self.problem.nodes.temporary, (self.periods, 1))
        np.logical_or.at(forced, self.period, used)
        return forced

    @cached_property
    def may_open(self) -> BoolArray:
        """[period, node]"""
        nodes = self.problem.nodes
        in_tier = nodes.tier[:, None] == np.arange(self.most_open.shape[1])
        left = self.most_open - (self.must_open & nodes.temporary).astype(int) @ in_tier
        return np.asarray(self.must_open | ((left[:, nodes.tier] >= 1) & ~nodes.barred))

    def key(
        self, start: IntArray | int, mode: IntArray, origin: IntArray, destination: IntArray
    ) -> IntArray:
        """One number for a trip. They sort by time, then by mode and origin."""
        return ((start * self.modes + mode) * self.nodes + origin) * self.nodes + destination

    def trips(self, keys: IntArray) -> Trips:
        shape = (self.ticks, self.modes, self.nodes, self.nodes)
        start, mode, origin, destination = np.unravel_index(keys, shape)
        end = start + self.duration[self.era[start], mode, origin, destination]
        return Trips(start, mode, origin, destination, end)

    def _spread(self, dated: Dated, kinds: int) -> FloatArray:
        table = np.zeros((self.ticks + 1, self.nodes, kinds))
        tick = np.minimum(self.tick_from(dated.minute), self.ticks)
        np.add.at(table, (tick, dated.node, dated.kind), dated.amount)
        return table[:-1]

    def _fleet(self) -> tuple[FloatArray, FloatArray]:
        """A vehicle that leaves between two ticks must be there by the first."""
        fleet = self.problem.fleet
        tick = np.where(
            fleet.amount < 0, self.tick_until(fleet.minute), self.tick_from(fleet.minute)
        )
        table = np.zeros((2, self.ticks + 1, self.modes, self.nodes))
        where = (fleet.amount < 0) * 1, np.minimum(tick, self.ticks), fleet.kind, fleet.node
        np.add.at(table, where, np.abs(fleet.amount))
        return table[0, :-1], table[1, :-1]

    def _waiting(self) -> tuple[FloatArray, float, float]:
        """What a load saves [tick, node, item], the waiting without any, and the unit of both."""
        problem, needs = self.problem, self.problem.needs
        moments = np.concatenate([self.minute, needs.minute])
        hours_left = np.maximum(problem.horizon - moments, 0) / 60
        current = np.tile(problem.urgency.astype(float), (self.nodes, 1))
        saving = hours_left[: self.ticks, None, None] * current
        unmet = hours_left[self.ticks :] * current[needs.node, needs.kind]
        changes = problem.urgency_changes
        for row in np.argsort(changes.minute, kind="stable"):
            node, item = changes.node[row], changes.kind[row]
            since = max(problem.horizon - changes.minute[row], 0) / 60
            extra = (changes.amount[row] - current[node, item]) * np.minimum(hours_left, since)
            saving[:, node, item] += extra[: self.ticks]
            unmet += extra[self.ticks :] * ((needs.node == node) & (needs.kind == item))
            current[node, item] = changes.amount[row]
        saving = saving * self.units * (self.wanted > 0)
        worth = float(saving.max(initial=0)) * 60 / problem.horizon or 1.0
        return saving / worth, float(unmet @ needs.amount) / worth, worth


def lowest(
    since: FloatArray, values: FloatArray, starts: FloatArray, ends: FloatArray
) -> FloatArray:
    """For each stretch of time, the lowest of the values that are in force during it."""
    first = np.searchsorted(since, starts + _EARLY, side="right") - 1
    last = np.searchsorted(since, ends - _EARLY, side="right")
    return np.array([values[a:b].min(axis=0) for a, b in zip(first, last)])
