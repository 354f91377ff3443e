"""Each goal as a sequence of steps, the same with and without capacities."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Union

import numpy as np

from ...solver.arrays import IntArray
from ...solver.limits import Budget
from .capacitated import Capacitated
from .capacity_search import FEW_PAIRS
from .case import Case, Layout
from .problem import Goal
from .uncapacitated import Uncapacitated

Steps = Union[Capacitated, Uncapacitated]
# A tie-break changes no objective, so it may not hold up a proven answer for long.
_TIE_BREAK_SECONDS = 5.0


@dataclass(frozen=True)
class Solution:
    layout: Layout
    bound: float
    serves_most: bool = True  # proven, where that ranks above the objective
    ties_proven: bool = True


def _least_total_time(steps: Steps, case: Case, start: IntArray, budget: Budget) -> Solution:
    most = steps.serve_most(case, start, budget.share(0.5).with_gap(0))
    best = steps.least_time(case, most.layout, budget)
    return Solution(best.layout, best.bound, case.serves_most(best.layout, most.bound))


def _least_worst_time(steps: Steps, case: Case, start: IntArray, budget: Budget) -> Solution:
    most = steps.serve_most(case, start, budget.share(0.4).with_gap(0))
    layout, bound = most.layout, 0.0
    if isinstance(steps, Capacitated) and case.assignable.sum() > FEW_PAIRS:
        # No capacity can shorten the longest trip, and without them it is quickly bounded.
        roomy = replace(case, capacity=None, split=False)
        _, bound = _shortest_radius(Uncapacitated(), roomy, layout, 0.0, budget.share(0.2))
        layout = steps.narrow_radius(case, layout, budget.share(0.6))
    layout, bound = _shortest_radius(steps, case, layout, bound, budget.share(0.9))
    tight = case.within(case.worst_minutes(layout))
    ties = steps.least_time(
        tight, layout, budget.share(1.0, at_most=max(_TIE_BREAK_SECONDS, budget.seconds_used))
    )
    total = case.total_minutes(ties.layout)
    ties_proven = ties.bound >= total * (1 - max(budget.gap, 1e-6))
    return Solution(ties.layout, bound, case.serves_most(ties.layout, most.bound), ties_proven)


def _shortest_radius(
    steps: Steps, case: Case, layout: Layout, bound: float, budget: Budget
) -> tuple[Layout, float]:
    """Bisect the radius within which the same weight can be served. Also returns a true bound."""
    served = case.served(layout)
    nearest = case.minutes.min(axis=0, where=case.assignable, initial=np.inf)
    order = np.argsort(nearest)
    last = order[np.searchsorted(np.cumsum(case.weight[order]), served - case.slack)]
    bound = max(bound, float(nearest[last]) if served else 0.0)
    low = bound  # radii below this are impossible, or were given up on
    # Finding a layout is far quicker than proving there is none, so proofs wait for a second pass.
    for patience in (0.5, math.inf):
        while (
            low < (high := case.worst_minutes(layout)) * (1 - 0.999 * budget.gap)
            and not budget.expired()
        ):
            below_high = float(case.minutes.max(where=case.minutes < high, initial=low))
            halfway = (low + high) / 2
            radius = (
                below_high if patience == math.inf and low == bound else min(halfway, below_high)
            )
            radius = float(case.minutes.max(where=case.minutes <= radius, initial=low))
            trial = case.within(radius)
            allowed = budget.share(0.5, at_most=patience * (1 + case.minutes.size / 1e6))
            found = steps.serve_most(trial, layout.centres, allowed.with_gap(0), target=served)
            if case.served(found.layout) >= served - case.slack:
                layout = found.layout
                continue
            low = float(case.minutes.min(where=case.minutes > radius, initial=high))
            if found.bound < served - case.slack:
                bound = low
        low = bound
    return layout, bound


def _most_covered(steps: Steps, case: Case, start: IntArray, budget: Budget) -> Solution:
    most = steps.serve_most(case, start, budget.share(0.95))
    layout = steps.shorten_trips(case, most.layout, budget.share(1.0, at_most=_TIE_BREAK_SECONDS))
    return Solution(
        layout, case.served(layout) if case.serves_most(layout, most.bound) else most.bound
    )


def _fewest_centres(steps: Steps, case: Case, start: IntArray, budget: Budget) -> Solution:
    fewest, serves_most = steps.fewest_centres(case, budget.share(0.95))
    layout = fewest.layout
    if len(layout.place):
        layout = steps.shorten_trips(case, layout, budget.share(1.0, at_most=_TIE_BREAK_SECONDS))
    return Solution(layout, fewest.bound, serves_most)


def _most_attendance(steps: Steps, case: Case, start: IntArray, budget: Budget) -> Solution:
    best = steps.most_attendance(case, start, budget)
    return Solution(best.layout, best.bound)


SOLVERS: dict[Goal, Callable[[Steps, Case, IntArray, Budget], Solution]] = {
    Goal.LEAST_TOTAL_TIME: _least_total_time,
    Goal.LEAST_WORST_TIME: _least_worst_time,
    Goal.MOST_COVERED: _most_covered,
    Goal.FEWEST_CENTRES: _fewest_centres,
    Goal.MOST_ATTENDANCE: _most_attendance,
}
