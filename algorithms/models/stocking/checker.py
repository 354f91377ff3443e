"""Replay a plan against the rules. This knows nothing of how the plan was found."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np
from numpy.typing import ArrayLike

from ...solver.errors import BrokenPlanError
from .problem import StockPlan, StockProblem

_TOLERANCE = 1e-7


def check(problem: StockProblem, plan: StockPlan) -> float:
    """The plan's objective. Raises BrokenPlanError on a broken rule."""
    _check_stock(problem, plan)
    _check_loads(problem, plan)
    _check_days(problem, plan)
    received = plan.received(problem)
    _within(received, problem.need, "a place gets more than it needs")
    coverages = []
    for place, needs in enumerate(problem.need):
        needed = needs > 0
        priority = problem.items.priority[needed]
        if priority.any():
            met = received[place, needed] / needs[needed]
            coverages.append(100 * float(np.average(met, weights=priority)))
            if plan.level > 0:
                owed = plan.level * min(1, plan.ceiling[place] / problem.min_coverage)
                _within(owed, coverages[-1], "a place is below the least coverage")
    return sum(coverages) / len(coverages) if coverages else 100.0


def _check_stock(problem: StockProblem, plan: StockPlan) -> None:
    sites, stock = problem.sites, plan.stock
    _require(len(set(plan.centres.tolist())) == len(plan.centres), "a centre is opened twice")
    _require(not sites.barred[plan.centres].any(), "a centre opens where none may")
    for units in (stock, plan.trips.load):
        _require(((units >= 0) & (units % 1 == 0)).all(), "a quantity is not in whole units")
    _require(not np.delete(stock, plan.centres, axis=0).any(), "a closed site holds stock")
    _within(stock.sum(axis=1), sites.capacity, "a site holds more than its capacity")
    _within(stock, sites.item_capacity, "a site holds more of an item than it may")
    spent = sites.fixed_cost[plan.centres].sum() + (sites.unit_cost * stock).sum()
    _within(spent, problem.budget_before, "the budget for centres and stock is overspent")


def _check_loads(problem: StockProblem, plan: StockPlan) -> None:
    trips, fleets, items = plan.trips, problem.fleets, problem.items
    site = fleets.site[trips.fleet]
    _require(np.isin(site, plan.centres).all(), "a trip leaves from a closed site")
    for centre in plan.centres:
        sent = trips.load[site == centre].sum(axis=0)
        _within(sent, plan.stock[centre], "a centre sends more than it holds")
    _within(trips.load @ items.weight, fleets.max_weight[trips.fleet], "a load is too heavy")
    _within(trips.load @ items.volume, fleets.max_volume[trips.fleet], "a load is too bulky")


def _check_days(problem: StockProblem, plan: StockPlan) -> None:
    trips, fleets = plan.trips, problem.fleets
    free_at: dict[tuple[int, int], float] = {}
    visits: Counter[tuple[int, int, int]] = Counter()
    spent = 0.0
    for trip in np.lexsort((trips.end_min, trips.start_min)):
        fleet, vehicle, place = trips.fleet[trip], trips.vehicle[trip], trips.place[trip]
        start, end, load = trips.start_min[trip], trips.end_min[trip], trips.load[trip]
        _require(0 <= vehicle < fleets.count[fleet], "a vehicle does not exist")
        out = fleets.pace[fleet] * problem.out_min[fleets.site[fleet], place]
        back = fleets.pace[fleet] * problem.back_min[fleets.site[fleet], place]
        _require(math.isfinite(out + back), "a trip has no way there and back")
        _within(out, problem.items.max_min[load > 0], "an item is past its response time")
        takes = fleets.dock_min[fleet] + out + back + load @ fleets.handle_min[fleet]
        _within(start + takes, end, "a trip is given too little time")
        _within(free_at.get((fleet, vehicle), 0.0), start, "two trips of a vehicle overlap")
        _within(end, fleets.work_min[fleet], "a vehicle works beyond its day")
        free_at[fleet, vehicle] = end
        visits[fleet, vehicle, place] += 1
        spent += fleets.trip_cost[fleet] + fleets.cost_per_min[fleet] * (out + back)
    most = max(visits.values(), default=0)
    _require(most <= problem.max_visits, "a vehicle visits a place too often")
    _within(spent, problem.budget_after, "the budget for trips is overspent")


def _within(used: ArrayLike, limit: ArrayLike, fault: str) -> None:
    allowed = np.asarray(limit, float)
    _require((np.asarray(used) <= allowed + _TOLERANCE + 1e-9 * allowed).all(), fault)


def _require(holds: object, fault: str) -> None:
    if not holds:
        raise BrokenPlanError(fault)
