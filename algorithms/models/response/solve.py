"""The rolling horizon: plan each day knowing only what has arrived, and carry out only that day."""

from __future__ import annotations

from dataclasses import replace

from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import OPTIMAL_GAP_PERCENT
from .checker import check
from .day import carry_out
from .morning import Morning, morning_after
from .periods import period_lengths
from .problem import Day, Lookahead, Policy, ResponsePlan, ResponseProblem
from .search import Found, is_tiny, plan_task
from .task import Task


def plan_response(
    problem: ResponseProblem,
    *,
    lookahead: Lookahead = Lookahead.AUTOMATIC,
    limits: Limits,
    progress: Progress,
) -> ResponsePlan:
    budget, bound = Budget.start(limits, progress), 0.0
    days: list[Day] = []
    for number in range(problem.first_day, problem.days + 1):
        morning, left = morning_after(problem, days), problem.days - number + 1
        # Days with sites to choose come early and are the hardest.
        found = _plan_day(morning, lookahead, budget.share(0.97 * min(1, 1.5 / left)))
        bound = bound if days else _bound_on_all_days(morning, found)
        days.append(carry_out(morning, found))
        progress.say(f"Day {number} is planned, to within {days[-1].gap_percent:.2f} %.")
    objective = check(problem, days)
    proven = 100 * (objective - bound) / max(objective, 1) <= OPTIMAL_GAP_PERCENT
    return ResponsePlan(days, objective, proven)


def _plan_day(morning: Morning, lookahead: Lookahead, budget: Budget) -> list[Found]:
    left = morning.problem.days - morning.day + 1
    task = Task(morning, period_lengths(left, Lookahead.EVERY_DAY))
    together = morning.problem.policy == Policy.SHARED
    halves = [task] if together else [replace(task, goods=False), replace(task, people=False)]
    if lookahead != Lookahead.AUTOMATIC or not all(map(is_tiny, halves)):
        lengths = period_lengths(left, lookahead, len(task.group))
        halves = [replace(half, lengths=lengths) for half in halves]
    found = [plan_task(halves[0], budget.share(1 / len(halves)))]
    if not together:
        found.append(plan_task(replace(halves[1], waiting=found[0].solution.waiting), budget))
    return found


def _bound_on_all_days(morning: Morning, found: list[Found]) -> float:
    """A day's bound holds for the score only if it saw all the work, days and arrivals."""
    problem, lengths = morning.problem, found[0].solution.siting.task.lengths
    surprises = any(morning.day < arrival.day <= problem.days for arrival in problem.arrivals)
    if surprises or len(found) > 1 or max(lengths) > 1:
        return morning.so_far.objective
    return morning.so_far.objective + found[0].bound
