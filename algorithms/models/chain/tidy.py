"""The same deliveries with the least driving. The search sees no cost in a needless trip."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...solver.limits import Budget
from ...solver.program import Terms
from .formulation import Formulation
from .incumbent import Incumbent
from .pool import Pool
from .problem import Plan
from .setting import Setting
from .sheet import Goal
from .whole import pool_of, solve_whole

_DELIVERY = 1e4  # hours of driving that a load delivered is worth: more than it ever takes
_HAULING = 0.1  # of an hour's driving, for carrying a load that long


def tidy(setting: Setting, best: Incumbent, budget: Budget) -> None:
    """First the goods on the vehicles as they go, then the vehicles for those goods."""
    for rerouting in (False, True):
        if best.plan is None or not len(best.plan.movements.start):
            return
        plan, problem = best.plan, setting.problem
        moves, pool = plan.movements, pool_of(setting, plan)
        decisions = setting.undecided().with_sites(plan.open)
        if rerouting:
            least = np.ceil(moves.loads @ problem.size / problem.capacity[moves.mode] - 1e-6)
            decisions = decisions.with_vehicles(pool.trips, least, np.full(len(least), np.inf))
            pool = Pool(pool.trips, pool.trips[least > 0]).union(_direct_trips(setting, plan))
        else:
            decisions = decisions.with_vehicles(
                pool.trips, 1.0 * moves.vehicles, 1.0 * moves.vehicles
            )
        outcome = solve_whole(
            setting,
            pool,
            decisions,
            budget.share(1 if rerouting else 0.5),
            gap=0.01,
            amend=partial(_least_driving, plan=plan),
        )
        best.offer(outcome._replace(conflict=None), or_equal=True)


def _least_driving(stated: Formulation, plan: Plan) -> None:
    grid, trips, moves = stated.grid, stated.trips, plan.movements
    delivered = np.zeros(grid.wanted.shape)
    np.add.at(
        delivered, (grid.tick_from(1.0 * moves.end), moves.destination), moves.loads / grid.units
    )
    final = grid.problem.nodes.demand[trips.destination[stated.load_trip]]
    trip, item = stated.load_trip[final], stated.load_item[final]
    places = np.ravel_multi_index((trips.end[trip], trips.destination[trip], item), delivered.shape)
    keys, row = np.unique(places, return_inverse=True)
    terms = [Terms(row, stated.load_variables[final])]
    stated.sheet.require("as planned", keys, terms, "<=", delivered.ravel()[keys])
    hours = (trips.end - trips.start) * grid.problem.short_step / 60
    cost = 100 * _DELIVERY * stated.costs[Goal.CONFLICT]
    cost[stated.trip_variables] = hours
    cost[stated.load_variables] = _HAULING * hours[stated.load_trip] - _DELIVERY * final
    stated.sheet.program.set_cost(cost)


def _direct_trips(setting: Setting, plan: Plan) -> Pool:
    """From wherever a vehicle comes free, at once, to each open node where its mode is wanted."""
    grid, moves = setting.grid, plan.movements
    free, wanted = grid.joining > 0, grid.leaving.any(axis=0)
    laden = moves.only(moves.loads.any(axis=1))
    free[grid.tick_from(1.0 * laden.end), laden.mode, laden.destination] = True
    wanted[laden.mode, laden.origin] = True
    tick, mode, origin = np.nonzero(free)
    which, destination = np.nonzero(wanted[mode])
    tick, mode, origin = tick[which], mode[which], origin[which]
    tick = np.where(grid.fine[origin, destination], tick, -(-tick // grid.ratio) * grid.ratio)
    keys = np.unique(grid.key(tick, mode, origin, destination)[tick < grid.ticks])
    trips = grid.trips(keys)
    keys = keys[trips.end < grid.ticks]
    trips, opened = grid.trips(keys), plan.open[grid.period]
    return Pool(keys[opened[trips.start, trips.origin] & opened[trips.end, trips.destination]])
