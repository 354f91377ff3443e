"""The whole model, with every trip that can matter, handed to the solver."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...solver.limits import Budget
from .formulation import Formulation
from .pool import Decisions, Pool
from .problem import Limit
from .reach import cargo, possible
from .search import Search
from .setting import Setting
from .sheet import Goal
from .size import refuse_unless
from .whole import solve_whole

_MOST_VARIABLES = 800_000  # PuLP and CBC need about 3 kB for each


def variables(setting: Setting) -> float:
    """Roughly, and without listing them."""
    grid, reach = setting.grid, setting.reach
    duration = grid.duration.min(axis=0)
    ticks = np.maximum(grid.ticks - duration - reach.vehicles[:, :, None], 0)
    each = 1 + setting.problem.nodes.ships_to * grid.items * grid.modes
    return float((ticks * each / np.where(grid.fine, 1, grid.ratio)).sum())


def refuse_too_large(setting: Setting) -> None:
    problem, count = setting.problem, variables(setting)
    refuse_unless(
        lambda step: count * problem.short_step / step <= _MOST_VARIABLES,
        problem.horizon,
        (problem.short_step, problem.long_step),
        exact_only=True,
    )


def every_trip(setting: Setting, budget: Budget) -> Pool:
    """Less the empty ones that lead to no load, unless a rule may send a vehicle away."""
    grid, reach = setting.grid, setting.reach
    restless = np.isfinite(grid.limit[Limit.PARKING]).any(axis=(0, 2)) | (grid.periods > 1)
    restless |= grid.leaving.any(axis=(0, 2))
    useful_until = np.where(restless[:, None], grid.ticks, np.full((grid.modes, grid.nodes), -1))
    trips, laden = [], []
    for tick in reversed(range(grid.ticks)):
        budget.progress.check()
        end, carries = possible(grid, tick)
        runs = (end < grid.ticks) & (reach.vehicles <= tick)[:, :, None]
        keys = grid.key(tick, *np.nonzero(runs))
        loaded = carries[runs] & cargo(grid, reach, grid.trips(keys)).any(axis=(1, 2))
        kept = loaded | (end <= useful_until[:, None])[runs]
        mode, origin, _ = (index[kept] for index in np.nonzero(runs))
        useful_until[mode, origin] = np.maximum(useful_until[mode, origin], tick)
        trips.append(keys[kept])
        laden.append(keys[loaded])
    return Pool(np.concatenate(trips[::-1]), np.concatenate(laden[::-1]))


def solve_exactly(search: Search, decisions: Decisions, budget: Budget) -> float:
    """Returns a bound for plans under the decisions."""
    setting, best = search.setting, search.best
    pool = search.at_open_sites(every_trip(setting, budget), decisions)
    below = best.cost(decisions) - 1e-6
    gap = 0.9 * budget.gap * min(search.typical, best.waiting)
    outcome = solve_whole(setting, pool, decisions, budget, below=below, gap=gap)
    best.offer(outcome)
    return outcome.bound


def least_misses(search: Search, decisions: Decisions, budget: Budget) -> bool:
    """Minimise each miss of fairness in turn, by itself. Returns whether both are proven."""
    setting, best = search.setting, search.best
    pool = search.at_open_sites(every_trip(setting, budget), decisions)
    for rank, goal in enumerate((Goal.NEED, Goal.BALANCE)):
        if not best.misses[rank]:
            continue

        def only_this(stated: Formulation, goal: Goal = goal) -> None:
            cost = 1e3 * stated.costs[goal] + 1e8 * stated.costs[Goal.CONFLICT]
            stated.sheet.program.set_cost(cost)

        capped = replace(decisions, caps=best.misses[:rank])
        below = 1e3 * best.misses[rank] - 0.01
        outcome = solve_whole(setting, pool, capped, budget, below=below, amend=only_this)
        best.offer(outcome)
        if not math.isclose(1e3 * best.misses[rank], outcome.bound, abs_tol=0.02):
            return False
    return True
