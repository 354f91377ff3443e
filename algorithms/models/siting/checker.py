"""Replay a plan against the rules. This knows nothing of how the plan was found."""

from __future__ import annotations

import numpy as np

from ...solver.errors import require
from .problem import Goal, Outcome, SitingPlan, SitingProblem

_TOLERANCE = 1e-6


def check(problem: SitingProblem, plan: SitingPlan) -> float:
    """The plan's objective. Raises BrokenPlanError on a broken rule."""
    is_open = np.zeros(len(problem.minutes), bool)
    is_open[plan.centres] = True
    require(is_open.sum() == len(plan.centres), "a centre is opened twice")
    _check_centres(problem, plan)
    served = plan.served
    site, place = plan.site[served], plan.place[served]
    minutes, weight = problem.minutes[site, place], plan.weight(problem)[served]

    shares = np.bincount(plan.place, plan.share, len(problem.weight))
    require((plan.share > 0).all() and np.allclose(shares, 1), "a place is not accounted for")
    require(problem.split or len(plan.place) == len(shares), "a place is split")
    require(is_open[site].all(), "a place is assigned to a closed site")
    require(np.isfinite(minutes).all(), "a place is assigned to a centre that it cannot reach")
    require((minutes <= problem.reach_minutes).all(), "a trip is over the time limit")
    load = np.bincount(site, weight, len(is_open))
    if problem.capacity is not None:
        require((load <= problem.capacity * (1 + _TOLERANCE)).all(), "a centre is over capacity")

    times = problem.minutes[plan.centres]
    in_reach = (np.isfinite(times) & (times <= problem.reach_minutes)).sum(axis=0)
    require((in_reach[place] >= problem.backup).all(), "a served place lacks its backup")
    cause = np.where(in_reach < problem.backup, Outcome.TOO_FAR, Outcome.NO_ROOM)
    cause[~np.isfinite(times).any(axis=0)] = Outcome.UNREACHABLE
    expected = np.where(served, Outcome.SERVED, cause[plan.place])
    require((plan.outcome == expected).all(), "a place has the wrong status")
    if problem.capacity is None:
        require(Outcome.NO_ROOM not in plan.outcome, "a place in reach is left out")
        nearest = times.min(axis=0, initial=np.inf)[place]
        require((minutes <= nearest).all(), "a place is not assigned to its nearest centre")

    if problem.goal == Goal.LEAST_TOTAL_TIME:
        return float(weight @ minutes)
    if problem.goal == Goal.LEAST_WORST_TIME:
        return float(minutes[weight > 0].max(initial=0))
    if problem.goal == Goal.MOST_COVERED:
        return float(weight.sum())
    if problem.goal == Goal.FEWEST_CENTRES:
        return float(len(plan.centres))
    return float(weight @ np.maximum(0, 1 - minutes / problem.max_minutes))


def _check_centres(problem: SitingProblem, plan: SitingPlan) -> None:
    new = plan.centres[~problem.kept[plan.centres]]
    require(len(plan.centres) - len(new) == problem.kept.sum(), "an existing centre is closed")
    if problem.goal != Goal.FEWEST_CENTRES:
        wanted = min(problem.count, plan.usable_sites)
        require(len(plan.centres) == wanted, "the number of centres is wrong")
    if problem.barred is not None:
        require(not problem.barred[new].any(), "a new centre is on a barred site")
    in_pocket = np.isfinite(problem.minutes[np.ix_(new, plan.pocket_places)])
    require(not in_pocket.any(), "a new centre is in a small pocket")
    if problem.too_close is not None:
        crowded = problem.too_close[np.ix_(new, plan.centres)] & (new[:, None] != plan.centres)
        require(not crowded.any(), "two centres are too close")
