"""Bounds, and candidates, from problems that the plain search can solve."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....solver.arrays import BoolArray, FloatArray, IntArray
from ....solver.limits import Budget
from ....solver.program import Program, Terms
from ..cover import distinct_rows
from ..problem import MAXIMISED, Goal, SitingPlan, SitingProblem
from ..solve import locate_within
from .contest import Contest
from .problem import Loss, losses_of
from .swaps import descended

_MOST_BLENDS = 25
_TRACE = 1e-4


def solve_each_alone(contest: Contest, budget: Budget) -> list[SitingPlan]:
    """The plans of someone who knows which scenario will come."""
    scenarios, plans = contest.problem.scenarios, []
    for done, scenario in enumerate(scenarios):
        plans.append(locate_within(scenario, budget.share(1 / (len(scenarios) - done))))
        contest.offer(plans[-1].centres, budget.share(0))
    if contest.rules.count is None:
        together = np.unique(np.concatenate([plan.centres for plan in plans]))
        contest.offer(together, budget.share(0))
    return plans


def bound_by_foresight(contest: Contest, alone: list[SitingPlan]) -> None:
    """No one set of centres does better in a scenario than that scenario's own."""
    problem, goal = contest.problem, contest.problem.base.goal
    limits = np.array([_least_loss(problem.base, plan) for plan in alone])
    if goal in MAXIMISED:
        contest.raise_bound(0, float(problem.risk(limits)))
        return
    least_unserved = np.array([losses_of(*pair)[0] for pair in zip(problem.scenarios, alone)])
    proven = np.array([plan.proof.priorities_proven for plan in alone])
    contest.raise_bound(0, float(problem.risk(least_unserved * proven)))
    # A scenario's own limit holds only where no rival plan can serve fewer in it.
    limits *= proven & (_spare(contest, least_unserved * proven) <= contest.noise(0))
    fewest = goal == Goal.FEWEST_CENTRES
    contest.raise_bound(1, float(limits.max() if fewest else problem.risk(limits)))


def bound_by_blending(contest: Contest, stage: int, budget: Budget) -> None:
    """The worst scenario is no better than any weighted average of them, which stacks."""
    problem, loss = contest.problem, contest.losses[stage]
    sure = sure_to_be_served(contest) if stage else np.ones(problem.minutes.shape[1:], bool)
    if loss == Loss.LONGEST_TRIP and not problem.worst:
        contest.raise_bound(
            stage, float(problem.risk(_shortest_longest_trips(contest, sure, budget)))
        )
        return
    blends = problem.worst and loss != Loss.LONGEST_TRIP
    delegates = _heaviest_of_each_kind(contest)
    seen = [_losses_among(contest, loss, contest.best.centres, sure)] if blends else []
    for _ in range(_MOST_BLENDS if blends else 1):
        emphasis = problem.likelihood
        if blends:
            emphasis, promise = _hardest_blend(np.array(seen), budget)
            if promise <= contest.bounds[stage] + contest.allowed_gap(stage, budget) / 2:
                return
        if contest.settled(stage, budget) or budget.expired() or not sure.any():
            return
        weights = emphasis[:, None] * sure
        if blends and stage:
            # A scenario that is given no weight must still have its places reached.
            weights = (1 - _TRACE) * weights + _TRACE / len(sure) * sure * delegates
        stack = problem.stacked(weights)
        plan = locate_within(stack, budget.share(0.4).with_gap(budget.gap / 4))
        contest.offer(plan.centres, budget.share(0))
        contest.offer(descended(contest, plan.centres, budget.share(0.2)), budget.share(0))
        if not stage or not plan.weight(stack)[~plan.served].any():
            contest.raise_bound(stage, _least_loss(stack, plan))
        if blends:
            found = _losses_among(contest, loss, plan.centres, sure)
            if any(np.array_equal(found, earlier) for earlier in seen):
                return
            seen.append(found)


def unavoidably_unserved(contest: Contest) -> FloatArray:
    """For each scenario."""
    base = contest.problem.base
    unserved: FloatArray = (_reach(contest).sum(axis=0) < base.backup) @ base.weight
    return unserved


def sure_to_be_served(contest: Contest) -> BoolArray:
    """[scenario, place]: served by every plan that leaves out no more than the best one does."""
    base, reach = contest.problem.base, _reach(contest)
    spare = _spare(contest, unavoidably_unserved(contest)) + contest.noise(0)
    sure: BoolArray = reach.sum(axis=0) >= base.backup
    for scenario, served in enumerate(sure):
        if base.capacity is None:
            # Places that the same sites reach are served or lost together.
            _, kind = distinct_rows(reach[:, scenario].T)
            served &= np.bincount(kind, base.weight)[kind] > spare[scenario]
        else:
            served &= spare[scenario] <= 2 * contest.noise(0) / contest.problem.likelihood.min()
    return sure


def _shortest_longest_trips(contest: Contest, sure: BoolArray, budget: Budget) -> FloatArray:
    """For each scenario by itself: longest trips do not stack."""
    limits = np.zeros(len(sure))
    for number, scenario in enumerate(contest.problem.scenarios):
        alone = replace(scenario, weight=scenario.weight * sure[number], capacity=None, split=False)
        plan = locate_within(alone, budget.share(1 / (len(sure) - number)))
        contest.offer(descended(contest, plan.centres, budget.share(0.05)), budget.share(0))
        if not plan.weight(alone)[~plan.served].any():
            limits[number] = _least_loss(alone, plan)
    return limits


def _heaviest_of_each_kind(contest: Contest) -> BoolArray:
    """[scenario, place]: one of the places that the same sites reach."""
    reach, order = _reach(contest), np.argsort(-contest.problem.base.weight, kind="stable")
    chosen = np.zeros(reach.shape[1:], bool)
    for scenario, own in enumerate(chosen):
        own[order[distinct_rows(reach[:, scenario, order].T)[0]]] = True
    return chosen


def _reach(contest: Contest) -> BoolArray:
    return contest.problem.minutes <= min(contest.problem.base.reach_minutes, 1e300)


def _spare(contest: Contest, least_unserved: FloatArray) -> FloatArray:
    """How much more than that a rival of the best plan could leave out in each scenario."""
    problem, unserved = contest.problem, float(contest.best.risks[0])
    if problem.worst:
        return unserved - least_unserved
    return (unserved - float(problem.risk(least_unserved))) / problem.likelihood


def _least_loss(problem: SitingProblem, plan: SitingPlan) -> float:
    if plan.proof.bound is None:
        return 0.0
    if problem.goal in MAXIMISED:
        return float(problem.weight.sum()) - plan.proof.bound
    return plan.proof.bound


def _losses_among(
    contest: Contest, loss: Loss, centres: IntArray, counted: BoolArray
) -> FloatArray:
    """For each scenario, with no regard to capacity."""
    base, minutes = contest.problem.base, contest.problem.minutes[centres]
    served = (minutes <= min(base.reach_minutes, 1e300)).sum(axis=0) >= base.backup
    time = np.where(served, minutes.min(axis=0), 0)
    if loss != Loss.TOTAL_TIME:
        time = ~served + (time / base.max_minutes if loss == Loss.ABSENCE else 0)
    losses: FloatArray = (time * counted) @ base.weight
    return losses


def _hardest_blend(losses: FloatArray, budget: Budget) -> tuple[FloatArray, float]:
    """The weights under which the best of these plans does worst, and how it does."""
    plans, scenarios = losses.shape
    scale, program, rows = max(float(losses.max()), 1e-9), Program(), np.arange(plans)
    emphasis, level = program.add_variables(scenarios), program.add_variables(1, cost=-1)
    program.require([Terms(0, emphasis)], "==", 1)
    above = [Terms(rows[:, None], emphasis, losses / scale), Terms(rows, level, -1)]
    program.require(above, ">=", np.zeros(plans))
    values = program.solve(budget).values
    if values is None:
        return np.full(scenarios, 1 / scenarios), 0.0
    blend = np.where(values[emphasis] > 1e-6, values[emphasis], 0)
    return blend / blend.sum(), scale * float(values[level[0]])
