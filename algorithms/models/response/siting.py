"""Where depots and new medical teams should go, for cases too large to leave that to CBC."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ..siting import SitingProblem
from ..siting.solve import locate_within
from .problem import Policy, ResponseProblem
from .program import Solution
from .relaxation import pooled, wide_open
from .task import Siting, Task
from .trips import serving

_TRIED_FOR_A_TEAM = 3


def choose_teams(
    task: Task, unit: float, budget: Budget
) -> tuple[tuple[int, ...], Solution | None]:
    """Their sites, and the pooled plan with them if there was time. One takes `unit` seconds."""
    sites: tuple[int, ...] = ()
    best = None
    for done in range(len(task.team_sizes)):
        time, best = budget.share(1 / (len(task.team_sizes) - done)), None
        choices = list(_team_sites(Siting(task, task.morning.depots, sites)))
        # The teams after this one are left out, or they would hide what it gains.
        alone = replace(task, teams=done + 1)
        for site in choices:
            if time.seconds_left > unit:
                found, _ = pooled(wide_open(alone, (*sites, site)), time)
                best = found if found and (best is None or found.score < best.score) else best
        sites = (*sites, choices[0]) if best is None else best.siting.team_sites
    return sites, best


def choose_depots(task: Task, ideal: Solution | None, budget: Budget) -> BoolArray:
    """All that the allowance will buy. Each opens only once a vehicle is based there.

    `ideal` is the plan with every possible depot open, which shows where the work is.
    """
    morning, problem = task.morning, task.morning.problem
    depots, everywhere = morning.depots.copy(), serving(wide_open(task))[0]
    if not task.may_open.any():
        return depots
    weights = np.zeros((1 + len(depots), len(task.group)))
    if ideal is not None:
        weights += ideal.loads[: len(weights)] / (ideal.loads.sum() or 1)
        weights[0] += ideal.loads[len(weights) :].sum(axis=0) / (ideal.loads.sum() or 1)
    # Vehicles yet to come will reach areas that today's cannot, so need counts beside the work.
    people = problem.areas.uninjured + morning.so_far.waiting[-1]
    weights[0] += people / (people.sum() or 1)
    via, area = np.nonzero(weights > 1e-9)
    minutes = np.where(everywhere[:, area], _trip_minutes(problem, area, via - 1), np.inf)
    for group, most in morning.allowances:
        own = everywhere[group].any(axis=0)[area]
        sites = np.flatnonzero(group | (depots & everywhere[:, area[own]].any(axis=1)))
        count = int(depots[sites].sum()) + most
        question = SitingProblem(
            minutes[np.ix_(sites, own)], weights[via, area][own], count, existing=depots[sites]
        )
        depots[sites[locate_within(question, budget.with_gap(0.002)).centres]] = True
    return depots


def _trip_minutes(problem: ResponseProblem, area: IntArray, medical: IntArray) -> FloatArray:
    """[depot, trip]: to take goods to the area and, unless `medical` is -1, patients from it."""
    depot, alone = np.arange(len(problem.between))[:, None], problem.round_trip[:, area]
    apart = alone + problem.round_trip[medical, area]
    both = np.minimum(problem.combined_trip(depot, area, medical), apart)
    return np.where(alone <= problem.work_minutes, np.where(medical < 0, alone, both), np.inf)


def _team_sites(siting: Siting) -> Iterator[int]:
    """Those nearest to a team's worth of the people who now have the longest way."""
    task, problem = siting.task, siting.task.morning.problem
    waiting, limit = task.morning.so_far.waiting[-1], 2 * problem.work_minutes
    minutes = np.minimum(problem.round_trip, limit)
    now = minutes[siting.medical].min(axis=0, initial=limit)
    saved = np.maximum(now - minutes, 0) @ waiting - 1e-3 * (minutes @ waiting)
    ranked = np.flatnonzero(problem.may_be_medical)
    ranked = ranked[np.argsort(-saved[ranked], kind="stable")]
    with_depot = ranked[siting.depots[ranked] & (problem.policy == Policy.SHARED)]
    choices = [
        *ranked[:_TRIED_FOR_A_TEAM],
        *with_depot[:_TRIED_FOR_A_TEAM],
        *ranked[siting.medical[ranked]][:1],
    ]
    yield from dict.fromkeys(map(int, choices))
