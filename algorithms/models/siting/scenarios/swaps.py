"""Swap one centre at a time, judged by the outcome in every scenario. It proves nothing."""

from __future__ import annotations

import itertools

import numpy as np

from ....solver.arrays import FloatArray, IntArray
from ....solver.limits import Budget
from .contest import Contest
from .problem import Loss

_BLOCK = 1_000_000
_TRIED_WITH_CAPACITY = 5


def improve_by_swaps(contest: Contest, budget: Budget) -> None:
    rules, capacity, idle = contest.rules, contest.problem.base.capacity, 0
    for turn in itertools.count():
        best = contest.best
        movable = best.centres[~rules.existing[best.centres]]
        if idle >= len(movable) or budget.expired():
            return
        leaving = movable[turn % len(movable)]
        others = best.centres[best.centres != leaving]
        if rules.count is None:
            contest.offer(others, budget.share(0))
        ranked = _ranked(contest, others, np.flatnonzero(rules.addable(others)), budget)
        tried = ranked[:1]
        if capacity is not None:
            roomy = ranked[capacity[ranked] >= capacity[leaving]]
            tried = np.append(roomy[:_TRIED_WITH_CAPACITY], ranked[:_TRIED_WITH_CAPACITY])
        for site in tried:
            if contest.best is best and not budget.expired():
                contest.offer(np.append(others, site), budget.share(0))
        idle = idle + 1 if contest.best is best else 0


def descended(contest: Contest, start: IntArray, budget: Budget) -> IntArray:
    """The same from any start, and with no regard to capacity."""
    centres, rules, idle = start.copy(), contest.rules, 0
    movable = np.flatnonzero(~rules.existing[centres])
    for slot in itertools.cycle(movable):
        if idle >= len(movable) or budget.expired():
            break
        others = np.delete(centres, slot)
        # The sitting centre comes first, so that it wins a tie.
        sites = np.append(centres[slot], np.flatnonzero(rules.addable(others)))
        site = _ranked(contest, others, sites, budget)[0]
        centres[slot], idle = site, idle + 1 if site == centres[slot] else 1
    return centres


def _ranked(contest: Contest, others: IntArray, sites: IntArray, budget: Budget) -> IntArray:
    risks = _risks_with_each(contest, others, budget)[::-1, sites]
    ranked: IntArray = sites[np.lexsort(risks.round(6))]
    return ranked


def _risks_with_each(contest: Contest, others: IntArray, budget: Budget) -> FloatArray:
    """[loss, site]: were that site to join the others, with no regard to capacity."""
    problem, base = contest.problem, contest.problem.base
    limit = min(base.reach_minutes, 1e300)
    nearest = problem.minutes[others].min(axis=0, initial=np.inf)
    lacking = base.backup - (problem.minutes[others] <= limit).sum(axis=0)
    risks = np.zeros((len(contest.losses), len(problem.minutes)))
    step = max(1, _BLOCK // nearest.size)
    for first in range(0, len(problem.minutes), step):
        budget.progress.check()
        block = problem.minutes[first : first + step]
        served = ((block <= limit) >= lacking) & (base.weight > 0)
        minutes = np.where(served, np.minimum(block, nearest), 0)
        unserved = np.einsum("csp,p->cs", ~served, base.weight)
        total = np.einsum("csp,p->cs", minutes, base.weight)
        values = {
            Loss.UNSERVED: unserved,
            Loss.TOTAL_TIME: total,
            Loss.LONGEST_TRIP: minutes.max(axis=2),
            Loss.ABSENCE: unserved + total / (base.max_minutes or 1),
            Loss.CENTRES: total,  # the same for all, so the time may decide
        }
        risks[:, first : first + step] = [problem.risk(values[loss]) for loss in contest.losses]
    return risks
