"""From a supply problem to a checked plan."""

from __future__ import annotations

import numpy as np

from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import Proof
from .checker import check
from .problem import Shipments, SupplyPlan, SupplyProblem
from .single_source import single_sourced
from .split import plan_item


def allocate_supplies(problem: SupplyProblem, *, limits: Limits, progress: Progress) -> SupplyPlan:
    """Deliver the most, share it by the shortage rule, and then take the least time."""
    budget = Budget.start(limits, progress)
    first, items = budget.share(0.4 if problem.single_source else 1.0), len(problem.need)
    split = [plan_item(problem, item, first.share(1 / (items - item))) for item in range(items)]
    shipments = Shipments.of([plan.flow for plan in split])
    bound: float | None = sum(plan.bound for plan in split)
    shares_proven = True
    pairs = np.unique(shipments.place * len(problem.minutes) + shipments.site)
    if problem.single_source and len(pairs) > len(np.unique(shipments.place)):
        shipments, bound, shares_proven = single_sourced(problem, split, budget)
    objective = check(problem, shipments)
    if bound is not None:
        bound = objective if bound >= objective * (1 - 1e-9) else max(bound, 0.0)
    return SupplyPlan(shipments, Proof(objective, bound, shares_proven))
