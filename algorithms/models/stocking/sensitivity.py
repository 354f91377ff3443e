"""What more money or more vehicles would buy, found by planning again."""

from __future__ import annotations

import enum
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...solver.limits import Budget, Limits, Progress
from .lanes import Lanes
from .problem import StockPlan, StockProblem
from .solve import plan_within

_MORE_MONEY = (0.1, 0.25, 0.5)
_LEAST_SECONDS = 10.0  # that a trial may take, however quick the plan itself was


class Lever(enum.Enum):
    BUDGET_BEFORE = enum.auto()
    BUDGET_AFTER = enum.auto()
    VEHICLES = enum.auto()


class Trial(NamedTuple):
    lever: Lever
    extra: float  # money, or vehicles in each fleet
    problem: StockProblem
    plan: StockPlan


def plan_and_vary(
    problem: StockProblem, *, limits: Limits, progress: Progress
) -> tuple[StockPlan, list[Trial]]:
    """The plan gets up to half of the time. Each trial starts from the one before it."""
    budget = Budget.start(limits, progress)
    plan = plan_within(problem, budget.share(0.5))
    longest = max(_LEAST_SECONDS, budget.seconds_used)
    variants = list(_variants(problem))
    latest, trials = dict.fromkeys(Lever, plan), []
    for number, (lever, extra, variant) in enumerate(variants):
        turn = budget.share(1 / (len(variants) - number), at_most=longest)
        latest[lever] = plan_within(variant, turn, latest[lever].trips)
        trials.append(Trial(lever, extra, variant, latest[lever]))
    return plan, trials


def _variants(problem: StockProblem) -> Iterator[tuple[Lever, float, StockProblem]]:
    # A part of nothing is nothing, so a zero budget grows by parts of what could be spent.
    lanes, sites, fleets = Lanes(problem), problem.sites, problem.fleets
    everything = sites.fixed_cost.max() + sites.unit_cost.mean(axis=0) @ lanes.wanted.sum(axis=0)
    for extra in _steps(problem.budget_before or 2 * everything):
        variant = replace(problem, budget_before=problem.budget_before + extra)
        yield Lever.BUDGET_BEFORE, extra, variant
    a_visit_each = lanes.cost.mean() * problem.in_need.sum() if len(lanes) else 0.0
    for extra in _steps(problem.budget_after or 2 * a_visit_each):
        yield Lever.BUDGET_AFTER, extra, replace(problem, budget_after=problem.budget_after + extra)
    present = (fleets.count > 0) | ~fleets.count.any()
    if present.any():
        step = max(1, round(fleets.count[present].mean() / 4))
        for more in (step, 2 * step, 3 * step):
            larger = replace(fleets, count=fleets.count + more * present)
            yield Lever.VEHICLES, more, replace(problem, fleets=larger)


def _steps(amount: float) -> list[float]:
    return [float(part * amount) for part in _MORE_MONEY if 0 < amount < np.inf]
