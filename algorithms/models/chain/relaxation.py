"""The problem with divisible vehicles and sites, solved over a pool of trips that changes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...solver.answer import Vertex
from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.simplex import resolve
from . import facilities
from .formulation import Formulation
from .pool import Decisions, Pool
from .pricing import Pricer
from .setting import Setting
from .sheet import Goal, NamedBasis
from .tariff import Prices

_SMALL_POOL = 1000  # trips; a larger one is weeded
_RECENT = 3  # rounds
_STALL = 1e-3  # a round that gains less than this part of the waiting
USED = 1e-6  # vehicles
WHOLE = 1e-5  # as near to a whole vehicle as counts


@dataclass(frozen=True)
class Relaxed:
    """Costs weigh all the goals together, in the units of the grid."""

    pool: Pool
    basis: NamedBasis | None
    cost: float
    waiting: float
    conflict: float
    vehicles: FloatArray  # [trip]
    regret: FloatArray  # [trip]: the least that a vehicle on it would add to the cost
    opened: FloatArray  # [period, node]: how far
    in_use: BoolArray  # [period, node]
    throughput: FloatArray  # [period, node]: goods that arrive
    # These two hold on all trips, and under any further decisions.
    bound: float = -math.inf
    centre: Prices | None = None

    @property
    def support(self) -> Pool:
        return self.pool.only(self.vehicles > USED)

    @property
    def promising(self) -> Pool:
        return self.pool.only((self.vehicles > USED) | (self.regret < 1e-6))

    @property
    def fractional(self) -> BoolArray:
        return np.asarray(np.abs(self.vehicles - np.rint(self.vehicles)) > WHOLE)

    def as_hint(self) -> Relaxed:
        """For decisions that are not narrower than those it was solved under."""
        return replace(self, bound=-math.inf, centre=None)


class Relaxation:
    """Each method returns None if time ran out before a first solution."""

    def __init__(self, setting: Setting) -> None:
        self.setting, self._pricer = setting, Pricer(setting)

    def improve(
        self,
        decisions: Decisions,
        budget: Budget,
        start: Relaxed | Pool,
        *,
        rounds: float = math.inf,
        until: float = -math.inf,
    ) -> Relaxed | None:
        """Until new trips gain little, for so many rounds of them, or down to a cost."""
        return self._solve(decisions, budget, start, rounds, None, until)

    def prove(
        self,
        decisions: Decisions,
        budget: Budget,
        start: Relaxed | Pool,
        *,
        enough: float = math.inf,
    ) -> Relaxed | None:
        """Until it is within a quarter of the allowed gap of its bound, or that is `enough`."""
        return self._solve(decisions, budget, start, math.inf, enough)

    def _solve(
        self,
        decisions: Decisions,
        budget: Budget,
        start: Relaxed | Pool,
        rounds: float,
        enough: float | None,
        until: float = -math.inf,
    ) -> Relaxed | None:
        earlier = start if isinstance(start, Relaxed) else None
        pool, basis = (start.pool, start.basis) if isinstance(start, Relaxed) else (start, None)
        bound, centre = (earlier.bound, earlier.centre) if earlier else (-math.inf, None)
        relaxed, tightened, idle = None, basis is not None, 0
        costs: list[float] = []
        used: list[IntArray] = []
        while True:
            stated = Formulation(self.setting, pool, decisions)
            program = stated.sheet.program.as_arrays()
            first = stated.sheet.basis(basis) if basis else None
            vertex = resolve(program, budget, first, tightened=tightened)
            if vertex is None:
                return relaxed
            reduced = program.cost - program.matrix.T @ vertex.duals
            relaxed = self._read(stated, vertex, float(program.cost @ vertex.values), reduced)
            relaxed = replace(relaxed, bound=bound, centre=centre)
            basis, cost, scale = relaxed.basis, relaxed.cost, max(relaxed.waiting, 1e-3)
            readings = stated.readings(vertex.values)
            tightened = broken = facilities.watch_overflows(self.setting, readings, relaxed.opened)
            costs.append(cost)
            slight = max(budget.gap / 8, 1e-6) * scale
            settled = len(costs) > _RECENT and max(costs[-1 - _RECENT :]) - cost < slight
            if len(costs) > rounds or cost <= until or (settled and enough is None):
                if broken:
                    continue
                return relaxed
            prices = self._prices(stated, vertex.duals, cost)
            fresh, gained = self._pricer.improve(prices, decisions.allowed, budget), False
            stalled = len(costs) > 1 and costs[-2] - cost < _STALL * scale
            for pull in (centre, None) if centre else (None,):
                if pool.union(fresh).size > pool.size and not (stalled and enough is not None):
                    break
                worth = self._pricer.value(prices, decisions.allowed, budget, pull)
                fresh, stalled = fresh.union(worth.promising), False
                if worth.bound > bound:
                    gained = worth.bound > bound + slight / 10
                    bound, centre = worth.bound, worth.prices
            relaxed = replace(relaxed, bound=bound, centre=centre)
            finished = pool.union(fresh).size == pool.size or cost - bound <= 2 * slight
            if (finished and not broken) or (enough is not None and bound >= enough):
                return relaxed
            # Weeding stops while nothing is gained, or the same trips could come and go for ever.
            idle = (
                0 if gained or cost < min(costs[:-1], default=math.inf) - slight / 100 else idle + 1
            )
            used = [*used[-_RECENT:], relaxed.support.trips]
            if len(pool.trips) > _SMALL_POOL and idle < _RECENT:
                kept = np.isin(pool.trips, np.concatenate([*used, list(decisions.vehicles)]))
                kept |= vertex.basis.basic[stated.trip_variables]
                kept[stated.load_trip[vertex.basis.basic[stated.load_variables]]] = True
                pool = pool.only(kept)
            pool, tightened = pool.union(fresh), False

    def _read(
        self, stated: Formulation, vertex: Vertex, cost: float, reduced: FloatArray
    ) -> Relaxed:
        grid, values = self.setting.grid, vertex.values
        regret = reduced[stated.trip_variables]
        np.minimum.at(regret, stated.load_trip, reduced[stated.load_variables])
        readings, goals = stated.readings(values), stated.costs @ values
        return Relaxed(
            stated.pool,
            stated.sheet.named(vertex.basis),
            cost + grid.idle_waiting,
            goals[Goal.WAITING] + grid.idle_waiting,
            goals[Goal.CONFLICT],
            stated.vehicles(values),
            regret,
            values[stated.sites],
            facilities.in_use(self.setting, readings),
            readings[self.setting.meters.lanes].sum(axis=1),
        )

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
