"""What holds a plan back: the waiting that more of each scarce thing would save."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, NamedTuple

import numpy as np

from ...solver.arrays import BoolArray
from ...solver.limits import Budget
from .pool import Pool
from .problem import ChainProblem, Fairness, Limit
from .relaxation import Relaxation, Relaxed
from .setting import Setting
from .solve import ChainPlan
from .whole import pool_of

FULL = 0.95  # of a limit
_ROUNDS = 5


class Change(NamedTuple):
    """Twice the vehicles of a mode, twice the supplies, twice some limits, every site of a tier,
    or no fairness."""

    kind: Literal["vehicles", "supplies", "limits", "sites", "fairness"]
    which: int = 0  # the mode or the tier
    limits: BoolArray | None = None  # [limit, node]


def savings(problem: ChainProblem, result: ChainPlan, budget: Budget) -> list[tuple[Change, float]]:
    """Estimates, with divisible vehicles and a short search. The largest is first.

    A change for which there was no time is left out.
    """
    changes, found = list(_changes(problem, result)), []
    setting = Setting(problem, budget.progress)
    pool = pool_of(setting, result.plan)
    usual = _relaxed(setting, result.plan.open, pool, budget.share(1 / (len(changes) + 1)))
    for number, change in enumerate(changes):
        if usual is None or budget.expired():
            break
        changed, opened = _apply(change, problem, result.plan.open)
        share = budget.share(1 / (len(changes) - number))
        if eased := _relaxed(Setting(changed, budget.progress), opened, usual.pool, share):
            scale = setting.grid.worth
            found.append((change, max(usual.waiting - eased.waiting, 0.0) * scale))
    return sorted(found, key=lambda entry: -entry[1])


def _relaxed(setting: Setting, opened: BoolArray, pool: Pool, budget: Budget) -> Relaxed | None:
    decisions = setting.undecided().with_sites(opened)
    return Relaxation(setting).improve(decisions, budget, pool, rounds=_ROUNDS)


def _changes(problem: ChainProblem, result: ChainPlan) -> Iterator[Change]:
    nodes, replay = problem.nodes, result.replay
    for mode in np.unique(problem.fleet.kind).tolist():
        yield Change("vehicles", mode)
    full = ((replay.usage >= FULL * replay.allowance) & (replay.usage > 0)).any(axis=(1, 2))
    for tier in np.unique(nodes.tier[full.any(axis=0)]).tolist():
        yield Change("limits", tier, full & (nodes.tier == tier))
    yield Change("supplies")
    most = problem.rules.most_open.min(axis=0)
    candidates = np.bincount(nodes.tier[nodes.temporary & ~nodes.barred], minlength=len(most))
    for tier in np.flatnonzero(candidates > most).tolist():
        yield Change("sites", tier)
    if problem.fairness.checks and any(problem.fairness[1:]):
        yield Change("fairness")


def _apply(
    change: Change, problem: ChainProblem, opened: BoolArray
) -> tuple[ChainProblem, BoolArray]:
    """What is added is given room to stand, or it would only break a limit."""
    rules, nodes, limits = problem.rules, problem.nodes, problem.rules.limits.copy()
    most_open = rules.most_open.copy()
    if change.kind == "vehicles":
        fleet, more = problem.fleet, problem.fleet.kind == change.which
        problem = replace(problem, fleet=fleet._replace(amount=fleet.amount * (1 + more)))
        for limit in (Limit.PARKING, Limit.VEHICLES_IN):
            limits[:, limit, change.which, np.unique(fleet.node[more])] *= 2
    elif change.kind == "supplies":
        supplies = problem.supplies
        problem = replace(problem, supplies=supplies._replace(amount=2 * supplies.amount))
        limits[:, Limit.STORAGE, :, np.unique(supplies.node)] *= 2
    elif change.limits is not None:
        limits *= 1 + change.limits[:, None]
    elif change.kind == "sites":
        most_open[:, change.which] = np.inf
        opened = opened | ((nodes.tier == change.which) & ~nodes.barred)
    else:
        problem = replace(problem, fairness=Fairness())
    return replace(problem, rules=rules._replace(limits=limits, most_open=most_open)), opened
