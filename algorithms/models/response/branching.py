"""Branch and bound on where the new teams go, which is what the pooled bound most lacks."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from ...solver.arrays import BoolArray
from ...solver.limits import Budget
from .program import Solution
from .relaxation import bound_with_moves, pooled, wide_open
from .task import Task


@dataclass(order=True)
class _Branch:
    bound: float
    team_sites: tuple[int, ...] = field(compare=False)
    among: BoolArray | None = field(compare=False)  # for the next team; None if there is none
    ideal: Solution | None = field(default=None, compare=False)  # None until it is solved


def branch_on_teams(
    ideal: Solution, bound: float, target: float, plan: Callable[[Solution], float], budget: Budget
) -> float:
    """Raises the bound of the pooled `ideal` until it meets `target`.

    `plan` gets the ideal of each promising choice of sites, and returns the target from then on.
    """
    task, settled = ideal.siting.task, math.inf
    branches = [_Branch(bound, (), _next_among(task, ()), ideal)]
    while branches and branches[0].bound < target and not budget.expired():
        branch = heapq.heappop(branches)
        siting = wide_open(task, branch.team_sites)
        if branch.ideal is None:
            found, least = pooled(siting, budget, branch.among)
            solved = _Branch(max(branch.bound, least), branch.team_sites, branch.among, found)
            heapq.heappush(branches, solved)
            if found is None:
                break
        elif branch.among is not None:
            for part in _split(task, branch.among):
                heapq.heappush(branches, _narrowed(task, branch, part))
        else:
            target, least = plan(branch.ideal), branch.bound
            if least < min(target, settled):
                least = max(least, bound_with_moves(siting, budget))
            settled = min(settled, least)
    return min([settled, *(branch.bound for branch in branches[:1])])


def _narrowed(task: Task, branch: _Branch, among: BoolArray) -> _Branch:
    if among.sum() > 1:
        return _Branch(branch.bound, branch.team_sites, among)
    sites = (*branch.team_sites, int(among.argmax()))
    return _Branch(branch.bound, sites, _next_among(task, sites))


def _next_among(task: Task, team_sites: tuple[int, ...]) -> BoolArray | None:
    return task.morning.problem.may_be_medical if len(team_sites) < len(task.team_sizes) else None


def _split(task: Task, among: BoolArray) -> list[BoolArray]:
    """Into the sites nearer to one end and those nearer to the other; a few, into single ones."""
    problem, sites = task.morning.problem, np.flatnonzero(among)
    apart = np.minimum(problem.between[np.ix_(sites, sites)], 2 * problem.work_minutes)
    apart = apart + apart.T
    one, other = np.unravel_index(apart.argmax(), apart.shape)
    order = sites[np.argsort(apart[one] - apart[other], kind="stable")]
    parts = np.array_split(order, len(sites) if len(sites) <= 3 else 2)
    return [np.isin(np.arange(len(among)), part) for part in parts]
