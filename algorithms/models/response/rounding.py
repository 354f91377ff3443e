"""From settled sites to a plan: each area is sent to one, and the vehicles are made whole."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ....i18n import tr
from ...solver.arrays import BoolArray, FloatArray
from ...solver.errors import SolverError
from ...solver.limits import Budget
from .fleet import allows_every_move
from .program import DayProgram, Detail, Solution
from .task import Siting
from .trips import Trips, quickest, serving, trips_between

_MOST_TRIPS = 9000  # beyond this, an area has only its nearest depots to choose from
_NEAR_DEPOTS = 3
_LEAST_SECONDS = 900.0  # for a plan of any kind, whatever the time limit


def plan_at(siting: Siting, guide: Solution, unit: float, budget: Budget) -> tuple[Solution, float]:
    """A plan, and a bound for these sites. `guide` is a pooled plan, which took `unit` seconds."""
    task = siting.task
    every = trips_between(task, *serving(siting))
    later, complete = quickest(siting, every), len(every) <= _MOST_TRIPS
    today = every if complete else trips_between(task, *serving(siting, nearest=_NEAR_DEPOTS))
    loose, limit = None, 0.0
    if budget.seconds_left > 5 * unit:
        loose, limit = DayProgram(siting, today, later, Detail.DIVISIBLE).solve(budget.share(0.6))
    bound = limit if complete and allows_every_move(siting) else 0.0
    limit = limit or guide.score
    single = _one_site_each(today, loose or guide)
    best, gap = _rounded(siting, today[single], later, budget), max(budget.gap / 4, 1e-4) * limit
    tried: set[bytes] = set()
    while best.score > limit + gap and budget.seconds_left > 5 * unit:
        if single.tobytes() in tried:
            break
        tried.add(single.tobytes())
        better, _ = DayProgram(siting, today[single], later, Detail.TODAY).solve(
            budget.share(0.5, at_most=4 + len(task.group) / 150), gap=gap, below=best.score
        )
        gained = better is not None and better.score < best.score - gap
        best = better if better is not None and better.score < best.score else best
        if best.score * (1 - budget.gap) <= limit or (len(tried) > 1 and not gained):
            break
        # With the vehicles where they now are, other sites may suit some areas better.
        loose, _ = DayProgram(siting, today, later, Detail.DIVISIBLE, fleet=best.fleet).solve(
            budget.share(0.5)
        )
        single = single if loose is None else _one_site_each(today, loose)
    return best, bound


def plan_in_haste(siting: Siting, budget: Budget) -> Solution:
    """The least work that gives a plan: each area's sites are settled without a program."""
    depots, medical = serving(siting, nearest=1)
    trips = trips_between(siting.task, depots, _nearest_with_room(siting, medical))
    return _rounded(siting, trips, trips, budget)


def _nearest_with_room(siting: Siting, medical: BoolArray) -> BoolArray:
    """[site, area]: one site an area, so that all the sites have about as many days of work."""
    problem, waiting = siting.task.morning.problem, siting.task.morning.so_far.waiting[-1]
    minutes = np.where(
        medical & (problem.round_trip <= problem.work_minutes), problem.round_trip, math.inf
    )
    room = siting.patients * max(1, waiting.sum() / (siting.patients.sum() or 1))
    chosen, nearest = np.zeros_like(medical), minutes.min(axis=0)
    for area in np.argsort(nearest)[: np.isfinite(nearest).sum()].tolist():
        full = (room < waiting[area] / 2).astype(int) + (siting.patients <= 0)
        site = (minutes[:, area] + full * problem.work_minutes).argmin()
        chosen[site, area], room[site] = True, room[site] - waiting[area]
    return chosen


def _one_site_each(trips: Trips, loose: Solution) -> BoolArray:
    """The trips by way of each area's busiest depot and medical site; with no work, its nearest."""
    sites, done = loose.fleet.shape[1], loose.trips
    keep, shape = np.ones(len(trips), bool), (len(loose.daily), sites)
    work = loose.made * (done.minutes + 1)
    for used, site, was_used, was_at in (
        (trips.with_goods, trips.base, done.with_goods, done.base),
        (trips.with_people, trips.medical, done.with_people & (done.medical < sites), done.medical),
    ):
        used, busy, minutes = used & keep, np.zeros(shape), np.full(shape, np.inf)
        np.add.at(busy, (done.area[was_used], was_at[was_used]), work[was_used])
        np.minimum.at(minutes, (trips.area[used], site[used]), trips.minutes[used])
        minutes += 1e4 * (loose.fleet.sum(axis=0) < 0.5)
        keep[used] = site[used] == (busy - 1e-9 * minutes).argmax(axis=1)[trips.area[used]]
    return keep


def _rounded(siting: Siting, today: Trips, later: Trips, budget: Budget) -> Solution:
    """Every day must have a plan, so this goes on past the time limit."""
    budget = replace(budget, deadline=budget.started + budget.seconds_used + _LEAST_SECONDS)
    loose, _ = DayProgram(siting, today, later, Detail.DIVISIBLE).solve(budget)
    if loose is not None and _is_whole(loose):
        return loose
    fleet = None if loose is None else _in_whole_vehicles(siting, loose.fleet)
    if fleet is not None:
        # With the vehicles held, the moves nearly always come out whole by themselves.
        loose, _ = DayProgram(siting, today, later, Detail.DIVISIBLE, fleet=fleet).solve(budget)
        if loose is not None and _is_whole(loose):
            return loose
    for held in (fleet, None):
        found, _ = DayProgram(siting, today, later, Detail.TODAY, fleet=held).solve(
            budget.share(0.6), gap=1e30
        )
        if found is not None:
            return found
    raise SolverError(
        tr("No plan for a day was found in time. Give a longer TIME_LIMIT, or merge areas.")
    )


def _is_whole(solution: Solution) -> bool:
    counts = np.concatenate([solution.fleet, solution.parked, solution.moves], axis=None)
    return bool(np.allclose(counts, counts.round(), rtol=0, atol=1e-6))


def _in_whole_vehicles(siting: Siting, fleet: FloatArray) -> FloatArray:
    """The largest remainders of each zone are rounded up."""
    whole, zone = np.floor(fleet + 1e-9).ravel(), siting.task.morning.zone.ravel()
    rest = fleet.ravel() - whole
    for number, spare in enumerate(np.bincount(zone, rest).round().astype(int).tolist()):
        whole[np.argsort(np.where(zone == number, -rest, 1), kind="stable")[:spare]] += 1
    return np.asarray(whole.reshape(fleet.shape))
