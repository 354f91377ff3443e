"""The plan of one task: a first plan and bound, then better ones while there is time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...solver.limits import Budget
from .branching import branch_on_teams
from .pace import Pace
from .periods import coarser_periods
from .program import DayProgram, Detail, Solution
from .relaxation import pooled, wide_open
from .rounding import plan_at, plan_in_haste
from .siting import choose_depots, choose_teams
from .task import Siting, Task
from .trips import quickest, serving, trips_between

_SMALL_TRIPS = 2500  # up to here, CBC gets every choice of the day at once
_TINY_TRIPS = 600  # over all periods; up to here, every period is whole
_POOLING_GAINS = 1.1  # about how much better a start looks than it is, by pooling the later days


@dataclass(frozen=True)
class Found:
    solution: Solution
    bound: float
    hurried: bool = False  # time was too short for the look-ahead that was asked for

    @property
    def gap_percent(self) -> float:
        """Of the whole score, the days before included."""
        score = self.solution.siting.task.score_so_far + self.solution.score
        return 100 * max(0.0, self.solution.score - self.bound) / max(score, 1)

    def is_within(self, gap: float) -> bool:
        """The past is left out here, or late days would stop at any plan."""
        return self.solution.score * (1 - gap) <= self.bound


def is_tiny(task: Task) -> bool:
    return _choices(task) * len(task.lengths) <= _TINY_TRIPS


def plan_task(task: Task, budget: Budget, pace: Pace) -> Found:
    """Looks ahead in fewer periods if even the first, loosest program is too slow."""
    ladder = coarser_periods(task.lengths, len(task.group))
    for lengths in ladder:
        probe, started = pace.probe(budget), budget.seconds_used
        seconds = probe.seconds_left
        if pace.may_try(len(lengths), seconds):
            ideal, bound = pooled(wide_open(task.over(lengths)), probe)
            if ideal is not None:
                found = _search(ideal, bound, budget.seconds_used - started, budget, pace)
                return Found(found.solution, found.bound, hurried=lengths != task.lengths)
            pace.failed(len(lengths), seconds)
    task, started, now = task.over(ladder[-1]), budget.seconds_used, budget.share(0)
    siting = Siting(task, choose_depots(task, None, now), choose_teams(task, 0, now)[0])
    solution = plan_in_haste(siting, budget)
    pace.haste_seconds = (budget.seconds_used - started) * task.parts_of_the_day
    return Found(solution, 0.0, hurried=solution.score > 0)


def _search(ideal: Solution, bound: float, unit: float, budget: Budget, pace: Pace) -> Found:
    """From the pooled plan with every site open, which took `unit` seconds."""
    task, started = ideal.siting.task, budget.seconds_used - unit
    small = _choices(task) <= _SMALL_TRIPS
    first = budget.share(0.5 if small else 1)
    teams, guide = choose_teams(task, unit, first.share(0.4))
    guide = guide or ideal
    siting = Siting(task, choose_depots(task, guide, first.share(0.1)), teams)
    best, limit = plan_at(siting, guide, unit, first)
    settled = not task.may_open.any() and not teams
    found = Found(best, max(bound, limit) if settled else bound)
    if is_tiny(task):
        return _with_every_choice(found, Detail.EVERY_DAY, budget) or found
    if not settled and not found.is_within(budget.gap):
        seconds = (budget.seconds_used - started) * task.parts_of_the_day
        found = _with_other_sites(found, ideal, unit, pace.extended(first, seconds))
    if small and not found.is_within(budget.gap) and budget.seconds_left > 5 * unit:
        return _with_every_choice(found, Detail.TODAY, budget) or found
    return found


def _with_other_sites(start: Found, ideal: Solution, unit: float, budget: Budget) -> Found:
    task, best = ideal.siting.task, start.solution

    def plan(guide: Solution) -> float:
        nonlocal best
        if (
            guide.siting.team_sites != start.solution.siting.team_sites
            and budget.seconds_left > 6 * unit
        ):
            depots = choose_depots(task, guide, budget.share(0.1))
            siting = Siting(task, depots, guide.siting.team_sites)
            closer = pooled(siting, budget)[0] if task.may_open.any() else guide
            if closer is not None and closer.score < best.score * (1 - budget.gap / 4):
                found, _ = plan_at(siting, closer, unit, budget.share(0.6))
                best = found if found.score < best.score else best
        return best.score * (1 - budget.gap)

    bound = branch_on_teams(ideal, start.bound, best.score * (1 - budget.gap), plan, budget)
    return Found(best, bound)


def _choices(task: Task) -> int:
    """About how many different trips today could have."""
    depots, medical = (
        pairs.sum(axis=0) for pairs in serving(Siting(task, task.morning.depots, free=True))
    )
    return int((depots + medical + depots * medical).sum() * task.types.sum())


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
    if not exact:
        return Found(found if found and found.score < below else start.solution, bound)
    if found is None:
        return None
    # A search that was cut short can end far worse than the start.
    result = Found(found, bound)
    close = found.score <= _POOLING_GAINS * start.solution.score
    return result if close or result.is_within(max(budget.gap, 1e-4)) else None
