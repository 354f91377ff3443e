"""The flow of vehicles and goods over a pool of trips.

A node has a row only at the ticks when something happens there. With divisible vehicles, goods
bring their own share of a vehicle, so no row has to tie the two together.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...solver.arrays import FloatArray, IntArray
from ...solver.program import Terms, as_matrix
from . import facilities, fairness
from .pool import Decisions, Pool
from .reach import cargo
from .setting import Setting
from .sheet import Goal, Sheet


class Ledger(NamedTuple):
    """The balance rows of some accounts."""

    tick: IntArray
    account: IntArray
    rows: IntArray


class Formulation:
    def __init__(
        self, setting: Setting, pool: Pool, decisions: Decisions, *, whole: bool = False
    ) -> None:
        self.setting, self.grid, self.pool = setting, setting.grid, pool
        self.sheet, self.trips = Sheet(), setting.grid.trips(pool.trips)
        self._declare(whole=whole)
        self._read_meters()
        self.vehicle_ledger, self.leaving_rows = self._vehicles_are_kept()
        self.goods_ledger, self.supply_rows = self._goods_are_kept()
        self._no_more_than_is_waited_for()
        self._a_part_load_takes_a_vehicle()
        self._as_decided(decisions)
        self.sites = facilities.state(setting, self.sheet, decisions, self.trips, whole=whole)
        fairness.state(setting, self.sheet, whole=whole)
        self._within_caps(decisions.caps)
        self.costs = self.sheet.costs()
        self.sheet.program.set_cost(setting.weights(decisions) @ self.costs)

    def vehicles(self, values: FloatArray) -> FloatArray:
        """[trip]"""
        shares = self._share * values[self._carrier]
        return np.asarray(np.bincount(self._carried_on, shares, len(self.pool.trips)), float)

    def goods(self, values: FloatArray) -> FloatArray:
        """[trip, item, next mode] in loads"""
        goods = np.zeros((len(self.pool.trips), self.grid.items, self.grid.modes))
        goods[self.load_trip, self.load_item, self._next_mode] = values[self.load_variables]
        return goods

    def readings(self, values: FloatArray) -> FloatArray:
        """[meter]"""
        return np.asarray(self.sheet.readings @ values[: self.sheet.readings.shape[1]])

    def _declare(self, *, whole: bool) -> None:
        grid, sheet, trips = self.grid, self.sheet, self.trips
        laden = np.flatnonzero(np.isin(self.pool.trips, self.pool.laden))
        worthwhile = cargo(grid, self.setting.reach, grid.trips(self.pool.trips[laden]))
        trip, item, next_mode = np.nonzero(worthwhile)
        self.load_trip, self.load_item, self._next_mode = laden[trip], item, next_mode
        trip, every = self.load_trip, np.arange(len(self.pool.trips))
        self.trip_variables = sheet.variables("vehicles", self.pool.trips, whole=whole)
        keys = (self.pool.trips[trip] * grid.items + item) * grid.modes + next_mode
        self.load_variables = sheet.variables("goods", keys)
        saving = grid.saving[trips.end[trip], trips.destination[trip], item]
        sheet.charge(Goal.WAITING, self.load_variables, -saving)
        room = grid.room[trips.end, trips.mode, trips.destination]
        self._carrier, self._carried_on = self.trip_variables, every
        self._share = np.ones(len(every))
        if whole:
            loaded, row = np.unique(trip, return_inverse=True)
            fleet = Terms(np.arange(len(loaded)), self.trip_variables[loaded], -room[loaded])
            terms = [Terms(row, self.load_variables), fleet]
            sheet.require("room", self.pool.trips[loaded], terms, "<=", 0.0)
        else:
            self._carrier = np.concatenate([self.trip_variables, self.load_variables])
            self._carried_on = np.concatenate([every, trip])
            self._share = np.concatenate([self._share, 1 / room[trip]])

    def _read_meters(self) -> None:
        meters, goods = self.setting.meters, self.load_variables
        start, mode, origin, destination, end = (column[self._carried_on] for column in self.trips)
        terms = [
            Terms(meters.left[start, mode, origin], self._carrier, self._share),
            Terms(meters.arrived[end, mode, destination], self._carrier, self._share),
        ]
        start, mode, origin, destination, end = (column[self.load_trip] for column in self.trips)
        terms += [
            Terms(meters.loaded[start, mode, origin], goods),
            Terms(meters.unloaded[end, mode, destination], goods),
            Terms(meters.delivered[end, destination, self.load_item], goods),
            Terms(meters.lanes[self.grid.period[start], origin, destination], goods),
        ]
        self.sheet.readings = as_matrix(terms, (meters.count, max(self.sheet.size, 1)))

    def _vehicles_are_kept(self) -> tuple[Ledger, IntArray]:
        grid, sheet = self.grid, self.sheet
        start, mode, origin, destination, end = (column[self._carried_on] for column in self.trips)
        keys = np.flatnonzero(grid.leaving)
        tick, account = np.divmod(keys, grid.modes * grid.nodes)
        gone, row = sheet.variables("gone", keys), np.arange(len(keys))
        terms = [Terms(row, gone), Terms(row, sheet.misses("not_gone", keys, Goal.CONFLICT))]
        leaving = sheet.require("leaving", keys, terms, "==", grid.leaving.ravel()[keys])
        ledger = self._ledger(
            "parked",
            [
                (start, mode * grid.nodes + origin, self._carrier, self._share),
                (end, mode * grid.nodes + destination, self._carrier, -self._share),
                (tick, account, gone, 1.0),
            ],
            grid.joining.reshape(grid.ticks, -1),
        )
        return ledger, leaving

    def _goods_are_kept(self) -> tuple[Ledger, IntArray]:
        """Stock is kept by the mode that is to load it. New supply may go to any."""
        grid, sheet, item, goods = self.grid, self.sheet, self.load_item, self.load_variables
        start, mode, origin, destination, end = (column[self.load_trip] for column in self.trips)
        accounts = (grid.modes, grid.nodes, grid.items)
        stored = ~grid.problem.nodes.demand[destination]
        ready = end + grid.delay[destination, mode, self._next_mode]
        onto = np.ravel_multi_index((self._next_mode, destination, item), accounts)
        keys, places = np.flatnonzero(grid.supply), grid.nodes * grid.items
        row, any_mode = np.divmod(np.arange(len(keys) * grid.modes), grid.modes)
        given = sheet.variables("given", keys[row] * grid.modes + any_mode)
        supply = sheet.require("supply", keys, [Terms(row, given)], "==", grid.supply.ravel()[keys])
        ledger = self._ledger(
            "stock",
            [
                (start, np.ravel_multi_index((mode, origin, item), accounts), goods, 1.0),
                (ready[stored], onto[stored], goods[stored], -1.0),
                (keys[row] // places, any_mode * places + keys[row] % places, given, -1.0),
            ],
            np.zeros((1, 1)),
        )
        return ledger, supply

    def _no_more_than_is_waited_for(self) -> None:
        grid, meters = self.grid, self.setting.meters
        account, tick = np.nonzero(grid.need.reshape(grid.ticks, -1).T)
        keys = account * grid.ticks + tick
        when, where = np.nonzero(grid.wanted.reshape(grid.ticks, -1))
        row = np.searchsorted(keys, where * grid.ticks + when, side="right") - 1
        unmet = self.sheet.variables("unmet", keys)
        self.sheet.require(
            "unmet",
            keys,
            facilities.carried_over(unmet, account),
            "==",
            grid.need.reshape(grid.ticks, -1)[tick, account],
            meters=[Terms(row, meters.delivered.reshape(grid.ticks, -1)[when, where])],
            defines=unmet,
        )

    def _a_part_load_takes_a_vehicle(self) -> None:
        """True of whole vehicles: 1.3 loads take two. It holds until more is needed."""
        grid, meters = self.grid, self.setting.meters
        ends = np.roll(grid.need.any(axis=2), -1, axis=0)
        ends[-1] = True
        capacity = (grid.problem.capacity / grid.load)[:, None]
        full, rest = np.divmod(grid.wanted.sum(axis=2)[:, None], capacity)
        applies = ends[:, None] & (full > 0) & (rest > 1e-6) & (rest < capacity - 1e-6)
        tick, mode, node = np.nonzero(applies)
        row, when = np.nonzero(np.arange(grid.ticks) <= tick[:, None])
        where = when, mode[row], node[row]
        self.sheet.require(
            "part load",
            np.flatnonzero(applies),
            [],
            "<=",
            ((capacity - rest) * full)[applies],
            meters=[
                Terms(row, meters.unloaded[where]),
                Terms(row, meters.arrived[where], -rest[applies][row]),
            ],
        )

    def _within_caps(self, caps: tuple[float, ...]) -> None:
        for goal, cap in enumerate(caps, Goal.NEED):
            costs, key = self.sheet.costs()[goal], np.array([goal])
            over = self.sheet.misses("over", key, Goal.CONFLICT)
            terms = [Terms(0, np.flatnonzero(costs), costs[costs != 0]), Terms(0, over, -1.0)]
            self.sheet.require("cap", key, terms, "<=", cap)

    def _as_decided(self, decisions: Decisions) -> None:
        keys = np.array(sorted(decisions.vehicles), np.intp)
        least, most = np.array([decisions.vehicles[key] for key in keys.tolist()]).reshape(-1, 2).T
        row = np.full(len(self.pool.trips), -1)
        row[np.searchsorted(self.pool.trips, keys)] = np.arange(len(keys))
        row = row[self._carried_on]
        counts = self.sheet.variables("decided", keys, lower=least, upper=most)
        terms = [
            Terms(row[row >= 0], self._carrier[row >= 0], self._share[row >= 0]),
            Terms(np.arange(len(keys)), counts, -1.0),
            Terms(np.arange(len(keys)), self.sheet.misses("undone", keys, Goal.CONFLICT)),
        ]
        self.sheet.require("decided", keys, terms, "==", 0.0, defines=counts)

    def _ledger(
        self,
        family: str,
        outflows: list[tuple[IntArray, IntArray, IntArray, ArrayLike]],
        given: FloatArray,
    ) -> Ledger:
        """Each outflow is ticks, accounts, variables and amounts. `given` is [tick, account]."""
        ticks, (given_tick, given_account) = self.grid.ticks, np.nonzero(given)
        entries = [account * ticks + tick for tick, account, _, _ in outflows]
        events = np.unique(np.concatenate([*entries, given_account * ticks + given_tick]))
        account, tick = np.divmod(events, ticks)
        kept = self.sheet.variables(family, events)
        terms = facilities.carried_over(kept, account) + [
            Terms(np.searchsorted(events, keys), variables, amounts)
            for keys, (_, _, variables, amounts) in zip(entries, outflows)
        ]
        limits = np.zeros(len(events))
        limits[np.searchsorted(events, given_account * ticks + given_tick)] = given[
            given_tick, given_account
        ]
        rows = self.sheet.require(family, events, terms, "==", limits, defines=kept)
        return Ledger(tick, account, rows)
