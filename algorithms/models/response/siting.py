"""Where depots and new medical teams should go, for cases too large to leave that to CBC."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...solver.arrays import BoolArray, FloatArray
from ...solver.limits import Budget
from ..siting import SitingProblem
from ..siting.solve import locate_within
from .problem import Policy
from .program import DayProgram, Detail, Solution
from .task import Siting, Task
from .trips import quickest, serving, trips_between, trips_to_anywhere

_TRIED_FOR_A_TEAM = 3


def pooled(siting: Siting, budget: Budget) -> tuple[Solution | None, float]:
    """With vehicles wherever they are needed, and teams not yet placed wherever patients are."""
    task, (depots, medical) = siting.task, serving(siting)
    trips = trips_between(task, depots, medical)
    if len(siting.team_sites) < len(task.team_sizes):
        trips += trips_to_anywhere(task, depots)
        siting = _Anywhere(task, siting.depots, siting.team_sites)
    trips = quickest(siting, trips)
    return DayProgram(siting, trips, trips, Detail.POOLED).solve(budget)


class _Anywhere(Siting):
    """Vehicles may be based at any site that a team could have."""

    @property
    def possible_medical(self) -> BoolArray:
        return self.medical | self.task.morning.problem.may_be_medical


def choose_sites(task: Task, ideal: Solution | None, budget: Budget) -> Siting:
    """`ideal` is the plan with every possible site open, which shows where the work is."""
    siting = Siting(task, _depots(task, ideal, budget.share(0.3)))
    for done in range(len(task.team_sizes)):
        time, scores = budget.share(1 / (len(task.team_sizes) - done)), {}
        for site in _team_sites(siting):
            trial = replace(siting, team_sites=(*siting.team_sites, site))
            # The teams after this one are left out, or they would hide what it gains.
            alone = replace(trial, task=replace(task, teams=done + 1))
            found, _ = pooled(alone, time) if not time.expired() else (None, 0)
            scores[site] = found.score if found else np.inf
        siting = replace(
            siting, team_sites=(*siting.team_sites, min(scores, key=scores.__getitem__))
        )
    return siting


def _depots(task: Task, ideal: Solution | None, budget: Budget) -> BoolArray:
    """All that the allowance will buy. Each opens only once a vehicle is based there."""
    morning, problem = task.morning, task.morning.problem
    depots = morning.depots.copy()
    # Vehicles yet to come will reach areas that today's cannot, so need counts beside the work.
    weight = _shares(problem.areas.uninjured + morning.so_far.waiting[-1])
    weight = weight + (0 if ideal is None else _shares(ideal.loads))
    everywhere = serving(Siting(task, depots | task.may_open))[0]
    minutes = np.where(
        everywhere & (problem.round_trip <= problem.work_minutes), problem.round_trip, np.inf
    )
    for group, most in morning.allowances if task.goods else ():
        areas = everywhere[group].any(axis=0) & (weight > 0)
        sites = np.flatnonzero(group | (depots & everywhere[:, areas].any(axis=1)))
        count = int(depots[sites].sum()) + most
        question = SitingProblem(
            minutes[np.ix_(sites, areas)], weight[areas], count, existing=depots[sites]
        )
        depots[sites[locate_within(question, budget.with_gap(0.002)).centres]] = True
    return depots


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


def _shares(values: FloatArray) -> FloatArray:
    return values / (values.sum() or 1)
