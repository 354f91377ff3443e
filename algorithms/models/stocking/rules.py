"""The rules that tie vehicles together: needs, floors, storage and the two budgets."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...solver.arrays import FloatArray, IntArray
from ...solver.program import Program, Terms
from .best_day import Prices
from .branch import Branch
from .cuts import CutRows
from .goal import Goal
from .lanes import Lanes

# Penalties, in points of coverage.
_MISSED_FLOOR = 1000.0
_MISSED_TRIP = 200.0


@dataclass(frozen=True)
class Driven:
    """Each entry: one of `variable` means `trips` trips on `lane`."""

    variable: IntArray
    lane: IntArray
    trips: FloatArray


@dataclass(frozen=True)
class Carried:
    """Each entry: one of `variable` means `units` of `item` on `lane`."""

    variable: IntArray
    lane: IntArray
    item: IntArray
    units: FloatArray


class SharedRules:
    """Adds them, and the goal, to a program. With `soft`, a floor may be missed at a price."""

    def __init__(
        self,
        program: Program,
        lanes: Lanes,
        goal: Goal,
        branch: Branch,
        is_open: IntArray,
        driven: Driven,
        carried: Carried,
        cuts: CutRows,
        *,
        soft: bool,
    ) -> None:
        self._program, self._lanes, self._goal, self._branch = program, lanes, goal, branch
        self._cuts = cuts
        self._is_open, self._driven, self._carried = is_open, driven, carried
        self._worth = lanes.worth * (not goal.lifting)
        # Anything over the need is thrown away, which keeps the prices of needs in range.
        self._received = program.add_variables(
            lanes.wanted.size, cost=-self._worth.ravel(), upper=lanes.wanted.ravel()
        ).reshape(lanes.wanted.shape)
        self._room = np.minimum(lanes.room, lanes.wanted.sum())
        self._item_room = np.minimum(lanes.item_room, lanes.wanted.sum(axis=0))
        problem = lanes.problem
        # Money is counted in thousandths of a budget, whatever the currency.
        self._coins = [(b or 1.0) / 1000 for b in (problem.budget_before, problem.budget_after)]
        self._need_rows = self._receive_what_is_carried()
        self._floor_rows, self._visit_rows = self._floors(soft)
        self._room_rows, self._item_rows = self._storage()
        self._budget_rows = self._budgets()
        self._branch_rows = self._trip_limits()
        # They come last, so that more of them leave the other rows' numbers as they are.
        self.cut_rows = self._cut_off()

    def score(self, values: FloatArray) -> float:
        reached = float(values[self._reached])
        if self._goal.lifting:
            return 100 * reached
        return float((self._worth * values[self._received]).sum()) - _MISSED_FLOOR * (1 - reached)

    def prices(self, duals: FloatArray) -> Prices:
        lanes, price = self._lanes, np.maximum(-duals, 0)
        before, after = price[self._budget_rows] / self._coins
        storing = price[self._room_rows, None] + price[self._item_rows]
        storing += before * lanes.problem.sites.unit_cost
        unit = price[self._need_rows][lanes.place] - storing[lanes.site]
        unit -= (price[self.cut_rows] @ self._cuts.units).reshape(unit.shape)
        trip = after * lanes.cost - price[self._visit_rows][lanes.place]
        for limit, row in zip(self._branch.limits, self._branch_rows):
            trip[limit.lanes] += limit.sign * price[row]
        return Prices(np.maximum(unit, 0), trip - price[self.cut_rows] @ self._cuts.trips)

    def bound(self, duals: FloatArray, earnings: FloatArray) -> float:
        """On the score of any plan, if at these prices no site's vehicles beat its `earnings`."""
        lanes, problem, price = self._lanes, self._lanes.problem, np.maximum(-duals, 0)
        before, after = price[self._budget_rows] / self._coins
        floor = price[self._floor_rows]
        unit = self._worth + floor[:, None] * problem.unit_coverage - price[self._need_rows]
        total = (np.maximum(unit, 0) * lanes.wanted).sum() + price[self.cut_rows] @ self._cuts.limit
        owed = floor @ self._goal.floor + price[self._visit_rows] @ (self._goal.floor > 0)
        total += max(0.0, 100 - owed) if self._goal.lifting else -owed
        site = earnings + price[self._room_rows] * self._room - before * problem.sites.fixed_cost
        site += (price[self._item_rows] * self._item_room).sum(axis=1)
        site += price[self.cut_rows] @ self._cuts.sites
        branch = self._branch
        total += site[branch.must_open | (branch.may_open & (site > 0))].sum()
        total += price[self._branch_rows] @ [limit.sign * limit.trips for limit in branch.limits]
        return float(total + before * problem.budget_before + after * problem.budget_after)

    def _receive_what_is_carried(self) -> IntArray:
        carried, received = self._carried, self._received
        cell = self._lanes.place[carried.lane] * received.shape[1] + carried.item
        terms = [
            Terms(np.arange(received.size), received.ravel()),
            Terms(cell, carried.variable, -carried.units),
        ]
        return self._program.require(terms, "<=", np.zeros(received.size)).reshape(received.shape)

    def _floors(self, soft: bool) -> tuple[IntArray, IntArray]:
        program, lanes, goal, driven = self._program, self._lanes, self._goal, self._driven
        if goal.lifting:
            (reached,) = program.add_variables(1, cost=-100.0)
        else:
            reached, missed = program.add_variables(
                2, cost=[0.0, _MISSED_FLOOR], upper=[1.0, float(soft)]
            )
            program.require([Terms(0, [reached, missed])], "==", 1.0)
        self._reached = reached
        place, nothing = np.arange(len(goal.floor)), np.zeros(len(goal.floor))
        held = goal.floor > 0
        covered = Terms(place[held, None], self._received[held], -lanes.problem.unit_coverage[held])
        floors = program.require([Terms(place, reached, goal.floor), covered], "<=", nothing)
        # However little a place is owed, bringing it takes a whole trip.
        to_held = held[lanes.place[driven.lane]]
        visits = Terms(
            lanes.place[driven.lane[to_held]], driven.variable[to_held], -driven.trips[to_held]
        )
        return floors, program.require([Terms(place, reached, held), visits], "<=", nothing)

    def _storage(self) -> tuple[IntArray, IntArray]:
        carried, shape = self._carried, self._item_room.shape
        site, cells = self._lanes.site[carried.lane], np.arange(self._item_room.size).reshape(shape)
        in_all = [
            Terms(site, carried.variable, carried.units),
            Terms(np.arange(shape[0]), self._is_open, -self._room),
        ]
        of_item = [
            Terms(cells[site, carried.item], carried.variable, carried.units),
            Terms(cells, self._is_open[:, None], -self._item_room),
        ]
        return (
            self._program.require(in_all, "<=", np.zeros(shape[0])),
            self._program.require(of_item, "<=", np.zeros(cells.size)).reshape(shape),
        )

    def _budgets(self) -> IntArray:
        lanes, problem = self._lanes, self._lanes.problem
        carried, driven, (before, after) = self._carried, self._driven, self._coins
        unit_cost = problem.sites.unit_cost[lanes.site[carried.lane], carried.item]
        terms = [
            Terms(0, self._is_open, problem.sites.fixed_cost / before),
            Terms(0, carried.variable, carried.units * unit_cost / before),
            Terms(1, driven.variable, driven.trips * lanes.cost[driven.lane] / after),
        ]
        limits = [problem.budget_before / before, problem.budget_after / after]
        return self._program.require(terms, "<=", limits)

    def _trip_limits(self) -> IntArray:
        """They may be missed at a price, since the days that meet them may not be known yet."""
        limits, driven = self._branch.limits, self._driven
        missed = self._program.add_variables(len(limits), cost=_MISSED_TRIP, upper=np.inf)
        terms = [Terms(np.arange(len(limits)), missed, -1.0)]
        for row, limit in enumerate(limits):
            on = np.isin(driven.lane, limit.lanes)
            terms.append(Terms(row, driven.variable[on], limit.sign * driven.trips[on]))
        return self._program.require(terms, "<=", [limit.sign * limit.trips for limit in limits])

    def _cut_off(self) -> IntArray:
        cuts, carried, driven = self._cuts, self._carried, self._driven
        cell = carried.lane * self._received.shape[1] + carried.item
        units, trips = (
            sparse.coo_matrix(cuts.units[:, cell]),
            sparse.coo_matrix(cuts.trips[:, driven.lane]),
        )
        row, site = np.nonzero(cuts.sites)
        terms = [
            Terms(row, self._is_open[site], -cuts.sites[row, site]),
            Terms(units.row, carried.variable[units.col], units.data * carried.units[units.col]),
            Terms(trips.row, driven.variable[trips.col], -trips.data * driven.trips[trips.col]),
        ]
        return self._program.require(terms, "<=", cuts.limit)
