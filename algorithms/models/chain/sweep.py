"""Whole vehicles for a large plan, where trial roundings would nearly all fail.

Vehicles alone are a flow in a network, so the solver rounds them all with hardly any branching.
Any part of that rounding can then be kept, since the rest shows how to complete it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Terms
from . import fairness
from .formulation import Formulation
from .pool import Decisions
from .relaxation import USED, WHOLE, Relaxed
from .search import Search
from .sheet import Goal
from .whole import pool_of, solve_whole

_CONFLICT = 1e4  # vehicles that one broken rule outweighs
_VISIT = 10.0  # vehicles; one point left out of a share holds back all the others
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
    pool = pool._replace(laden=pool.trips)
    if search.make_whole(pool, fixed, budget):
        return True
    if search.best.plan is None or not fairness.applies(search.setting):
        return False
    # The solver trades a little fairness for less waiting, which a comparison of plans does not.
    return search.make_whole(pool, replace(fixed, caps=search.best.misses), budget)


def _rounded(
    search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget
) -> FloatArray | None:
    """[trip]: each rounded up or down, so that most goods keep their vehicle."""
    pool, vehicles = relaxed.support, relaxed.vehicles[relaxed.vehicles > USED]
    least, most = np.floor(vehicles + WHOLE), np.ceil(vehicles - WHOLE)
    near = replace(decisions, vehicles={}).with_vehicles(pool.trips, least, most)

    def keep_the_fullest(stated: Formulation) -> None:
        laden = np.isin(pool.trips, pool.laden)
        visited = _visits(stated, laden)
        cost = _CONFLICT * stated.sheet.costs()[Goal.CONFLICT]
        cost[stated.trip_variables], cost[visited] = (least - vehicles) * laden, -_VISIT
        stated.sheet.program.set_cost(cost)

    plan = solve_whole(search.setting, pool, near, budget, gap=0.5, amend=keep_the_fullest).plan
    if plan is None:
        return None
    counts = np.zeros(len(relaxed.vehicles))
    places = np.searchsorted(relaxed.pool.trips, pool_of(search.setting, plan).trips)
    counts[places] = plan.movements.vehicles
    return counts


def _visits(stated: Formulation, laden: BoolArray) -> IntArray:
    """Variables that count a point's loads by each check of fairness, up to those it is owed."""
    problem, trips = stated.grid.problem, stated.trips
    checks = np.array(problem.fairness.checks if fairness.applies(stated.setting) else ())
    in_time = trips.end <= stated.grid.tick_until(checks)[:, None]
    check, trip = np.nonzero(in_time & laden & problem.nodes.demand[trips.destination])
    keys, row = np.unique(check * stated.grid.nodes + trips.destination[trip], return_inverse=True)
    needs = np.ravel([fairness.needed_by(stated.setting, when) @ problem.size for when in checks])
    owed = np.ceil(problem.fairness.of_need * needs[keys] / problem.capacity.max() - WHOLE)
    visited = stated.sheet.variables("visited", keys, upper=np.maximum(owed, 1))
    terms = [Terms(np.arange(len(keys)), visited), Terms(row, stated.trip_variables[trip], -1.0)]
    stated.sheet.require("visited", keys, terms, "<=", 0.0)
    return visited
