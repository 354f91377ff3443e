"""Looser programs than the day's own. With every possible depot open, they give bounds."""

from __future__ import annotations

from dataclasses import replace

from ...solver.arrays import BoolArray
from ...solver.limits import Budget
from .fleet import allows_every_move
from .program import DayProgram, Detail, Solution
from .task import Siting, Task
from .trips import quickest, serving, trips_between, trips_to_roaming

_MOST_TRIPS = 25000  # of a program that is solved only for its bound


def wide_open(task: Task, team_sites: tuple[int, ...] = ()) -> Siting:
    return Siting(task, task.morning.depots | task.may_open, team_sites)


def pooled(
    siting: Siting, budget: Budget, among: BoolArray | None = None
) -> tuple[Solution | None, float]:
    """With vehicles wherever they are needed, and teams not yet placed wherever patients are.

    The next of those teams keeps to the sites `among`.
    """
    task, (depots, medical) = siting.task, serving(siting)
    sizes, anywhere = task.team_sizes[len(siting.team_sites) :], task.morning.problem.may_be_medical
    roaming = []
    if among is not None:
        roaming, sizes = [(among, float(sizes[0]))], sizes[1:]
    if len(sizes):
        roaming.append((anywhere, float(sizes.sum())))
    siting, trips = replace(siting, roaming=tuple(roaming)), trips_between(task, depots, medical)
    for number, (sites, _) in enumerate(roaming, len(depots)):
        trips += trips_to_roaming(task, depots, sites, number)
    trips = quickest(siting, trips)
    return DayProgram(siting, trips, trips, Detail.POOLED).solve(budget)


def bound_with_moves(siting: Siting, budget: Budget) -> float:
    """Once every team has a site, today's vehicles can be made to drive to their bases."""
    every = trips_between(siting.task, *serving(siting))
    if len(every) > _MOST_TRIPS or not allows_every_move(siting):
        return 0.0
    return DayProgram(siting, every, quickest(siting, every), Detail.DIVISIBLE).solve(budget)[1]
