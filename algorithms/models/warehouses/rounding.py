"""LP rounding, step for step as published."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .covers import Covers
from .formulation import capacity_built, one_level_a_site, stock_counts_once
from .search import completed


def round_relaxation(covers: Covers, budget: Budget) -> tuple[IntArray, float | None]:
    """The sizes and the LP bound. If the LP is not solved in time, a greedy plan and no bound."""
    sites, unit = np.arange(len(covers.reach)), covers.unit
    program = Program()
    built = one_level_a_site(program, np.tile(covers.cost[1:], (len(sites), 1)), whole=False)
    held = capacity_built(program, built, covers.capacity[1:] / unit)
    if covers.simultaneous:
        stock_counts_once(program, held, covers)
    else:
        rule, site = np.nonzero(covers.sites)
        program.require([Terms(rule, held[site])], ">=", covers.need / unit)
    answer = program.solve(budget)
    if answer.values is None or not answer.finished:
        return completed(covers, 0 * sites, budget.progress), None

    # Up to the next level; a hair over a capacity is the solver's rounding, not a need.
    size = np.searchsorted(covers.capacity / unit, answer.values[held] - 1e-9)
    size = completed(covers, size, budget.progress)
    for one in np.flatnonzero(size):
        if covers.simultaneous and budget.expired():
            break
        size[one] -= 1
        size[one] += not covers.allows(size)
    return size, max(answer.bound, 0.0)
