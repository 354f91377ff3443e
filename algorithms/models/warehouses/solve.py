"""From a warehouse problem to a checked plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...solver.arrays import IntArray
from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import Proof
from ..supplies import allocate_supplies
from ..teams import nearest_first
from .checker import check
from .covers import Covers
from .exact import cheapest_sizes
from .problem import Method, WarehousePlan, WarehouseProblem
from .rounding import round_relaxation


def size_warehouses(
    problem: WarehouseProblem, *, method: Method = Method.EXACT, limits: Limits, progress: Progress
) -> WarehousePlan:
    """Cover all that can be covered, at the least cost."""
    budget = Budget.start(limits, progress)
    # The rest is for the last step of the solver, and for the shipments.
    sizing = budget.share(1, at_most=max(0.9 * limits.seconds, limits.seconds - 3))
    levels = worthwhile_levels(problem)
    if method == Method.ROUNDING:
        levels = np.lexsort((problem.cost, problem.capacity))
    covers = Covers(problem, levels, progress)
    choose = round_relaxation if method == Method.ROUNDING else cheapest_sizes
    size, bound = choose(covers, sizing)
    level = np.append(-1, levels)[size]
    supplies = problem.as_supplies(level)
    if problem.simultaneous:
        rest = replace(limits, seconds=budget.seconds_left)
        shipments = allocate_supplies(supplies, limits=rest, progress=progress).shipments
    else:
        shipments = nearest_first(supplies, progress)
    cost = check(problem, level, shipments)
    return WarehousePlan(level, shipments, Proof(cost, None if bound is None else min(bound, cost)))


def worthwhile_levels(problem: WarehouseProblem) -> IntArray:
    """From the smallest up, without those that another matches in size for no more money."""
    order = np.lexsort((problem.cost, -problem.capacity))
    cheapest_larger = np.minimum.accumulate(np.append(np.inf, problem.cost[order]))[:-1]
    worthwhile: IntArray = order[problem.cost[order] < cheapest_larger]
    return worthwhile[::-1]
