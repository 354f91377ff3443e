"""The rolling horizon: plan each day knowing only what has arrived, and carry out only that day."""

from __future__ import annotations

from dataclasses import replace

from ....i18n import tr
from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import OPTIMAL_GAP_PERCENT
from .checker import check
from .day import carry_out
from .morning import Morning, morning_after
from .pace import Pace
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
    numbers = range(problem.first_day, problem.days + 1)
    pace, bound, hurried = Pace(Budget.start(limits, progress), len(numbers)), 0.0, []
    days: list[Day] = []
    for number in numbers:
        morning = morning_after(problem, days)
        found = _plan_day(morning, lookahead, pace)
        pace.days_left -= 1
        if any(part.hurried for part in found):
            hurried.append(number)
        bound = bound if days else _bound_on_all_days(morning, found)
        days.append(carry_out(morning, found))
        progress.say(
            tr(
                "Day {day} is planned, to within {percent:.2f} %.",
                day=number,
                percent=days[-1].gap_percent,
            )
        )
    objective = check(problem, days)
    proven = 100 * (objective - bound) / max(objective, 1) <= OPTIMAL_GAP_PERCENT
    return ResponsePlan(days, objective, proven, hurried)


def _plan_day(morning: Morning, lookahead: Lookahead, pace: Pace) -> list[Found]:
    left, budget = pace.days_left, pace.today()
    task = Task(morning, period_lengths(left, Lookahead.EVERY_DAY))
    together = morning.problem.policy == Policy.SHARED
    halves = [task] if together else [replace(task, goods=False), replace(task, people=False)]
    if lookahead != Lookahead.AUTOMATIC or not all(map(is_tiny, halves)):
        lengths = period_lengths(left, lookahead, len(task.group))
        halves = [replace(half, lengths=lengths) for half in halves]
    if together:
        return [plan_task(halves[0], budget, pace)]
    half = budget.seconds_left / 2
    people = plan_task(halves[0], budget.share(0.5), pace)
    evacuation = people.solution
    goods = replace(halves[1], lengths=evacuation.siting.task.lengths, waiting=evacuation.waiting)
    # The goods keep their half even if the evacuation took longer.
    if budget.seconds_left < half:
        budget = pace.today().share(1, at_most=half)
    return [people, plan_task(goods, budget, pace)]


def _bound_on_all_days(morning: Morning, found: list[Found]) -> float:
    """A day's bound holds for the score only if it saw all the work, days and arrivals."""
    problem, lengths = morning.problem, found[0].solution.siting.task.lengths
    surprises = any(morning.day < arrival.day <= problem.days for arrival in problem.arrivals)
    if surprises or len(found) > 1 or max(lengths) > 1:
        return morning.so_far.objective
    return morning.so_far.objective + found[0].bound
