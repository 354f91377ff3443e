"""The plan of one task: choose sites, send each area to one, make the vehicles whole, and bound."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...solver.arrays import BoolArray, FloatArray
from ...solver.errors import SolverError
from ...solver.limits import Budget
from .fleet import allows_every_move
from .program import DayProgram, Detail, Solution
from .siting import choose_sites, pooled
from .task import Siting, Task
from .trips import Trips, quickest, serving, trips_between

_MOST_TRIPS = 9000  # beyond this, an area has only its nearest depots to choose from
_NEAR_DEPOTS = 3
_SMALL_TRIPS = 2500  # up to here, CBC gets every choice of the day at once
_TINY_TRIPS = 600  # over all periods; up to here, every period is whole
_LEAST_SECONDS = 900.0  # for a plan of any kind, whatever the time limit


@dataclass(frozen=True)
class Found:
    solution: Solution
    bound: float

    @property
    def gap_percent(self) -> float:
        """Of the whole score, the days before included."""
        score = self.solution.siting.task.score_so_far + self.solution.score
        return 100 * max(0.0, self.solution.score - self.bound) / max(score, 1)


def is_tiny(task: Task) -> bool:
    return _choices(task) * len(task.lengths) <= _TINY_TRIPS


def plan_task(task: Task, budget: Budget) -> Found:
    found = _by_rounding(task, budget.share(0.5 if _choices(task) <= _SMALL_TRIPS else 1))
    if is_tiny(task):
        return _with_every_choice(found, Detail.EVERY_DAY, budget) or found
    # The past is left out here, or late days would stop at any plan.
    if _choices(task) <= _SMALL_TRIPS and found.solution.score * (1 - budget.gap) > found.bound:
        return _with_every_choice(found, Detail.TODAY, budget) or found
    return found


def _choices(task: Task) -> int:
    """About how many different trips today could have."""
    depots, medical = (
        pairs.sum(axis=0) for pairs in serving(Siting(task, task.morning.depots, free=True))
    )
    return int((depots + medical + depots * medical).sum() * task.types.sum())


def _by_rounding(task: Task, budget: Budget) -> Found:
    ideal, bound = pooled(Siting(task, task.morning.depots | task.may_open), budget.share(0.3))
    siting = choose_sites(task, ideal, budget.share(0.35))
    pairs = serving(siting)
    every = trips_between(task, *pairs)
    later, complete = quickest(siting, every), len(every) <= _MOST_TRIPS
    today = every if complete else trips_between(task, *serving(siting, nearest=_NEAR_DEPOTS))
    loose, limit = DayProgram(siting, today, later, Detail.DIVISIBLE).solve(budget.share(0.4))
    if complete and allows_every_move(siting) and not task.may_open.any() and not siting.team_sites:
        bound = max(bound, limit)
    best, tried = None, set()
    while True:
        single = _one_site_each(today, loose)
        if single.tobytes() in tried:
            break
        tried.add(single.tobytes())
        program = DayProgram(siting, today[single], later, Detail.TODAY)
        gap = max(budget.gap / 4, 1e-4) * max(limit, bound)
        better, _ = program.solve(
            budget.share(0.5, at_most=4 + len(task.group) / 150),
            gap=gap,
            below=best.score if best else np.inf,
        )
        if best is not None and (better is None or better.score > best.score - gap):
            break
        best = better or _rounded(siting, today[single], later, budget)
        if best.score * (1 - budget.gap) <= max(bound, limit) or budget.expired():
            break
        # With the vehicles where they now are, other sites may suit some areas better.
        loose, _ = DayProgram(siting, today, later, Detail.DIVISIBLE, fleet=best.fleet).solve(
            budget.share(0.5)
        )
    assert best is not None
    return Found(best, bound)


def _one_site_each(trips: Trips, loose: Solution | None) -> BoolArray:
    """The trips by way of each area's busiest depot and medical site; with no work, its nearest."""
    work: FloatArray = np.zeros(len(trips)) if loose is None else loose.made * (trips.minutes + 1)
    keep = np.ones(len(trips), bool)
    shape = (
        trips.area.max(initial=0) + 1,
        max(trips.base.max(initial=0), trips.medical.max(initial=0)) + 1,
    )
    for used, site in ((trips.with_goods, trips.base), (trips.with_people, trips.medical)):
        used = used & keep
        at, busy, minutes = (trips.area[used], site[used]), np.zeros(shape), np.full(shape, np.inf)
        np.add.at(busy, at, work[used])
        np.minimum.at(minutes, at, trips.minutes[used])
        if loose is not None:
            minutes += 1e4 * (loose.fleet.sum(axis=0)[: shape[1]] < 0.5)
        keep[used] = site[used] == (busy - 1e-9 * minutes).argmax(axis=1)[trips.area[used]]
    return keep


def _rounded(siting: Siting, today: Trips, later: Trips, budget: Budget) -> Solution:
    """When CBC has found no plan in its time, any whole one will do."""
    budget = replace(budget, deadline=budget.started + budget.seconds_used + _LEAST_SECONDS)
    loose, _ = DayProgram(siting, today, later, Detail.DIVISIBLE).solve(budget)
    fleet = None if loose is None else _in_whole_vehicles(siting, loose.fleet)
    for held in (fleet, None):
        found, _ = DayProgram(siting, today, later, Detail.TODAY, fleet=held).solve(
            budget.share(0.6), gap=1e30
        )
        if found is not None:
            return found
    raise SolverError(
        "No plan for a day was found in time. Choose the automatic LOOKAHEAD, or merge areas."
    )


def _in_whole_vehicles(siting: Siting, fleet: FloatArray) -> FloatArray:
    """The largest remainders of each zone are rounded up."""
    whole, zone = np.floor(fleet + 1e-9).ravel(), siting.task.morning.zone.ravel()
    rest = fleet.ravel() - whole
    for number, spare in enumerate(np.bincount(zone, rest).round().astype(int).tolist()):
        whole[np.argsort(np.where(zone == number, -rest, 1), kind="stable")[:spare]] += 1
    return np.asarray(whole.reshape(fleet.shape))


def _with_every_choice(start: Found, detail: Detail, budget: Budget) -> Found | None:
    task = start.solution.siting.task
    siting = Siting(task, task.morning.depots, free=True)
    every = trips_between(task, *serving(siting))
    program, exact = (
        DayProgram(siting, every, quickest(siting, every), detail),
        detail == Detail.EVERY_DAY,
    )
    # Whole vehicles on later days may do worse than the start, in which they are pooled.
    below = np.inf if exact else start.solution.score
    found, bound = program.solve(budget, gap=0.99 * budget.gap * start.bound, below=below)
    bound = max(bound, start.bound)
    if exact:
        return Found(found, bound) if found else None
    return Found(found if found and found.score < below else start.solution, bound)
