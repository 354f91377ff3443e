"""Whole vehicles for a large plan, where trial roundings would nearly all fail.

Vehicles alone are a flow in a network, so the solver rounds them all with hardly any branching.
Any part of that rounding can then be kept, since the rest shows how to complete it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.limits import Budget
from .formulation import Formulation
from .pool import Decisions
from .relaxation import USED, WHOLE, Relaxed
from .search import Search
from .sheet import Goal
from .whole import pool_of, solve_whole

_CONFLICT = 1e4  # vehicles that one broken rule outweighs
_WINDOW = 0.2  # of the fractional trips
_PASSES = 8  # how often a trip comes into the window, since each solve brings new fractions


def sweep(search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget) -> Relaxed:
    """Keep the earliest laden trips of a rounding and solve again. Short of time, keep more."""
    fewest, step = relaxed.fractional.sum() * _WINDOW / 3, 0.0
    while relaxed.fractional.any() and not budget.expired():
        started, trips = budget.seconds_used, relaxed.pool.trips
        counts = _rounded(search, decisions, relaxed, budget)
        if counts is None:
            break
        early = np.flatnonzero(relaxed.fractional)
        part = max(_WINDOW, _PASSES * step / (budget.seconds_left + 1e-9))
        early = early[: int(max(len(early) * part, fewest)) + 1]
        more = counts[early] > relaxed.vehicles[early]
        up, down = early[more & np.isin(trips[early], relaxed.pool.laden)], early[~more]
        decisions = decisions.with_vehicles(trips[up], counts[up], np.full(len(up), np.inf))
        if len(up) < _WINDOW * len(early):  # or the same window would come back
            held = down if len(down) else early
            decisions = decisions.with_vehicles(trips[held], counts[held], counts[held])
        deeper = search.relaxation.improve(decisions, budget, relaxed, rounds=1)
        if deeper is None or deeper.conflict > relaxed.conflict + WHOLE:
            break
        relaxed, step = deeper.as_hint(), budget.seconds_used - started
    return relaxed


def round_at_once(search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget) -> bool:
    """Whether that gave a better plan."""
    counts = _rounded(search, decisions, relaxed, budget)
    if counts is None:
        return False
    pool, counts = relaxed.pool.only(counts > 0), counts[counts > 0]
    fixed = replace(decisions, vehicles={}).with_vehicles(pool.trips, counts, counts)
    return search.make_whole(pool._replace(laden=pool.trips), fixed, budget)


def _rounded(
    search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget
) -> FloatArray | None:
    """[trip]: each rounded up or down, so that most goods keep their vehicle."""
    pool, vehicles = relaxed.support, relaxed.vehicles[relaxed.vehicles > USED]
    least, most = np.floor(vehicles + WHOLE), np.ceil(vehicles - WHOLE)
    near = replace(decisions, vehicles={}).with_vehicles(pool.trips, least, most)

    def keep_the_fullest(stated: Formulation) -> None:
        cost = _CONFLICT * stated.costs[Goal.CONFLICT]
        cost[stated.trip_variables] = (least - vehicles) * np.isin(pool.trips, pool.laden)
        stated.sheet.program.set_cost(cost)

    plan = solve_whole(search.setting, pool, near, budget, gap=0.5, amend=keep_the_fullest).plan
    if plan is None:
        return None
    counts = np.zeros(len(relaxed.vehicles))
    places = np.searchsorted(relaxed.pool.trips, pool_of(search.setting, plan).trips)
    counts[places] = plan.movements.vehicles
    return counts
