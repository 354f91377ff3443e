"""Replay a plan against the rules. This knows nothing of how the plan was found."""

from __future__ import annotations

import heapq
import math

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.errors import require
from ...solver.limits import Progress
from .problem import SITES, RepairPlan, RepairProblem


def check(problem: RepairProblem, plan: RepairPlan, progress: Progress) -> float:
    """The weighted minutes after the repairs. Raises BrokenPlanError on a broken rule."""
    chosen = plan.closures
    require(len(set(chosen)) == len(chosen), "a closure is repaired twice")
    require(all(0 <= k < len(problem.cost) for k in chosen), "a repair is of no closure")
    require(math.fsum(problem.cost[chosen]) <= problem.budget * (1 + 1e-9), "it is over budget")

    roads, weight = _Roads(problem), problem.weight
    slack = 1e-7 * weight.sum()
    minutes = roads.connected_minutes()
    for step in plan.steps:
        progress.check()
        roads.repair(step.closure)
        before, minutes = minutes, roads.connected_minutes()
        regained = weight[np.isnan(before) & ~np.isnan(minutes)].sum()
        require(abs(regained - step.regained) <= slack, "a repair regains another weight")
        saved = float(np.nansum(weight * (before - minutes)))
        require(_same(saved, step.saved_minutes, slack), "a repair saves another time")
    unconnected = weight[np.isnan(minutes)].sum()
    require(abs(unconnected - plan.unconnected) <= slack, "another weight is left cut off")
    objective = problem.steady_minutes + float(np.nansum(weight * minutes))
    require(_same(objective, plan.proof.objective, slack), "its weighted time is wrong")
    require((plan.proof.bound or 0) <= objective * (1 + 1e-7) + slack, "it beats its own bound")
    return objective


class _Roads:
    """Times that are brought up to date as arcs open."""

    def __init__(self, problem: RepairProblem) -> None:
        self._problem = problem
        self._blocked = [set(job) for job in problem.jobs]
        self._leaving: list[list[tuple[int, float]]] = [[] for _ in range(problem.nodes)]
        self._minutes = [math.inf] * problem.nodes
        self._minutes[SITES] = 0.0
        self._open([0])

    def repair(self, closure: int) -> None:
        freed = [job for job, left in enumerate(self._blocked) if left == {closure}]
        for left in self._blocked:
            left.discard(closure)
        self._open(freed)

    def connected_minutes(self) -> FloatArray:
        """Nan for a place that is out of reach."""
        minutes = np.array(self._minutes)[self._problem.places]
        minutes[np.isinf(minutes) | (minutes > self._problem.reach_minutes)] = np.nan
        return minutes

    def _open(self, jobs: list[int]) -> None:
        problem, queue = self._problem, []
        arcs = np.isin(problem.job, jobs)
        for tail, head, minutes in zip(
            *(values[arcs].tolist() for values in (problem.tail, problem.head, problem.minutes))
        ):
            self._leaving[tail].append((head, minutes))
            queue.append((self._minutes[tail] + minutes, head))
        heapq.heapify(queue)
        while queue:
            arrival, node = heapq.heappop(queue)
            if arrival < self._minutes[node]:
                self._minutes[node] = arrival
                for head, minutes in self._leaving[node]:
                    if arrival + minutes < self._minutes[head]:
                        heapq.heappush(queue, (arrival + minutes, head))


def _same(first: float, second: float, slack: float) -> bool:
    return math.isclose(first, second, rel_tol=1e-7, abs_tol=slack)
