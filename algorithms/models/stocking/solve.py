"""From a problem to a checked plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import OPTIMAL_GAP_PERCENT, Proof
from .checker import check
from .draft import Draft
from .goal import Goal
from .greedy import fill
from .lanes import Lanes
from .problem import StockPlan, StockProblem, Trips
from .search import search
from .thrift import economised


def preposition_stock(problem: StockProblem, *, limits: Limits, progress: Progress) -> StockPlan:
    """The most coverage, among the plans that come closest to the least coverage asked for."""
    return plan_within(problem, Budget.start(limits, progress))


def plan_within(problem: StockProblem, budget: Budget, start: Trips | None = None) -> StockPlan:
    """`start` is a plan that obeys the problem's limits, to improve on."""
    lanes = Lanes(problem)
    draft = Draft.of_trips(lanes, start) if start else Draft(lanes)
    floor = np.minimum(problem.min_coverage, lanes.ceiling)
    reached = reachable = 1.0
    if floor.any():
        lifting = Goal(floor, lifting=True)
        draft, bound = search(lanes, lifting, budget.share(0.5), draft)
        reached, reachable = lifting.reached(draft), bound / 100
    goal = Goal(floor * reached)
    draft, bound = search(lanes, goal, budget, draft)
    draft = fill(economised(draft, budget.progress), budget.progress)

    trips = draft.timetable()
    stock = np.zeros(lanes.item_room.shape, np.intp)
    np.add.at(stock, problem.fleets.site[trips.fleet], trips.load)
    level, level_bound = problem.min_coverage * reached, problem.min_coverage * reachable
    centres = np.flatnonzero(draft.trips_from)
    plan = StockPlan(centres, stock, trips, Proof(0, None), lanes.ceiling, level, level_bound)
    objective = check(problem, plan)
    if not problem.in_need.any() or bound < objective + 1e-9:
        bound = objective
    level_proven = reached >= reachable * (1 - OPTIMAL_GAP_PERCENT / 100)
    return replace(plan, proof=Proof(objective, bound, level_proven))
