"""The problem with divisible vehicles and sites, solved over a pool of trips that grows."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.limits import Budget
from ...solver.simplex import resolve
from . import facilities
from .formulation import Formulation
from .pool import Decisions, Pool
from .pricing import Pricer, Prices
from .setting import Setting
from .sheet import Goal, NamedBasis

LOG = [False]
O = dict(pull=0.7, keep=1000, age=3, warm=1, eager=0, dual=0, stall=1e-3)


@dataclass(frozen=True)
class Relaxed:
    """Costs weigh all the goals together, in the units of the grid."""

    pool: Pool
    basis: NamedBasis
    cost: float
    bound: float  # on all trips, not only those of the pool
    vehicles: FloatArray  # [trip]
    regret: FloatArray  # [trip]: the least that a vehicle on it would add to the cost
    opened: FloatArray  # [period, node]
    conflict: float


class Relaxation:
    def __init__(self, setting: Setting) -> None:
        self.setting, self._pricer = setting, Pricer(setting)

    def solve(
        self,
        decisions: Decisions,
        budget: Budget,
        pool: Pool,
        basis: NamedBasis | None = None,
        *,
        gap: float = 1e-7,
        enough: float = math.inf,
        rounds: int = 10_000,
    ) -> Relaxed | None:
        """Until it is within `gap` of its bound, or the bound is `enough`. None if out of time."""
        relaxed, centre, bound, tightened = None, None, -math.inf, basis is not None
        last, before = {}, math.inf
        while True:
            t0 = time.monotonic()
            stated = Formulation(self.setting, pool, decisions)
            program = stated.sheet.program.as_arrays()
            start = stated.sheet.basis(basis) if basis else None
            t1 = time.monotonic()
            vertex = resolve(program, budget, start, tightened=tightened)
            t2 = time.monotonic()
            if vertex is None:
                return relaxed
            values, basis = vertex.values, stated.sheet.named(vertex.basis)
            opened = values[stated.sites]
            tightened = facilities.watch_overflows(self.setting, stated.readings(values), opened)
            broken = tightened
            if tightened and (O['eager'] or not rounds):
                continue
            tightened = O['dual']
            cost = float(program.cost @ values) + self.setting.grid.idle_waiting
            larger = pool
            if rounds:
                new = Pool()
                prices = self._prices(stated, vertex.duals, cost)
                stalled = before - cost < O['stall'] * cost
                before = cost
                for pull in (-1, O['pull'], 0.0):
                    worth = self._pricer.value(prices, decisions.allowed, budget, centre, pull)
                    if worth.bound > bound:
                        bound, centre = worth.bound, worth.prices
                    new = new.union(worth.promising)
                    larger = pool.union(new)
                    if larger.size > pool.size and not (pull < 0 and stalled):
                        break
                if LOG[0]: print(f"{budget.seconds_used:.1f} {program.matrix.shape} {len(pool.trips)} +{len(larger.trips)-len(pool.trips)} cost {cost:.3f} b {worth.bound:.3f} gap {100*(cost-bound)/cost:.3f} state {t1-t0:.2f} lp {t2-t1:.2f} price {time.monotonic()-t2:.2f}", flush=True)
            reduced = program.cost - program.matrix.T @ vertex.duals
            regret = reduced[stated.trip_variables]
            np.minimum.at(regret, stated.load_trip, reduced[stated.load_variables])
            conflict = float(stated.costs[Goal.CONFLICT] @ values)
            vehicles = stated.vehicles(values)
            relaxed = Relaxed(pool, basis, cost, min(bound, cost), vehicles, regret, opened, conflict)
            if not broken and (larger.size == pool.size or cost - bound <= gap * abs(cost)) or bound >= enough:
                return relaxed
            for key in pool.trips[vehicles > 1e-7].tolist():
                last[key] = -rounds
            if len(pool.trips) > O['keep']:
                age = np.array([-rounds - last.get(key, -10**6) for key in pool.trips.tolist()])
                kept = (age <= O['age']) | np.isin(pool.trips, list(decisions.vehicles))
                if O['warm']:
                    kept |= vertex.basis.basic[stated.trip_variables]
                    kept[stated.load_trip[vertex.basis.basic[stated.load_variables]]] = True
                else:
                    kept[np.argsort(regret)[:int(O['keep'])]] = True
                larger = pool.only(kept).union(new)
            if not O['warm']: basis = None
            pool, rounds = larger, rounds - 1

    def _prices(self, stated: Formulation, duals: FloatArray, cost: float) -> Prices:
        grid = self.setting.grid
        vehicle = np.full((grid.ticks, grid.modes * grid.nodes), np.inf)
        goods = np.full((grid.ticks, vehicle.shape[1] * grid.items), np.inf)
        for table, ledger in ((vehicle, stated.vehicle_ledger), (goods, stated.goods_ledger)):
            table[ledger.tick, ledger.account] = -duals[ledger.rows]
        vehicle = vehicle.reshape(grid.joining.shape)
        leaving = np.zeros(vehicle.shape)
        leaving[grid.leaving > 0] = duals[stated.leaving_rows]
        joins = grid.joining > 0
        constant = cost + grid.joining[joins] @ vehicle[joins]
        constant -= grid.supply[grid.supply > 0] @ duals[stated.supply_rows]
        goods = goods.reshape(*vehicle.shape, -1)
        return Prices(stated.sheet.tolls(duals), vehicle, goods, leaving, float(constant))
