"""The plan when a place may draw on several sites. Each item is then a problem of its own."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...solver.arrays import FloatArray
from ...solver.limits import Budget
from .flows import Counts
from .problem import SupplyProblem, dust
from .quota import set_quota
from .transport import least_time, minutes_of


@dataclass(frozen=True)
class ItemPlan:
    flow: Any  # sparse [site, place]
    due: FloatArray  # [place]: its share before rounding
    bound: float
    price: FloatArray  # [site]


def in_grains(stock: FloatArray, need: FloatArray, *, whole: bool) -> tuple[Counts, Counts, float]:
    """Stock and need as integers, and how many of those make a unit. Fractions keep 11 digits."""
    total = float(need.sum())
    per_unit = 1.0 if whole or not total else 10.0 ** max(0, math.floor(11 - math.log10(total)))
    wanted = np.round(need * per_unit).astype(np.int64)
    return np.minimum(np.round(stock * per_unit), wanted.sum()).astype(np.int64), wanted, per_unit


def plan_item(problem: SupplyProblem, item: int, budget: Budget) -> ItemPlan:
    stock, need = problem.stock[item], problem.need[item]
    cost = np.where((stock > 0)[:, None], problem.cost, np.inf)
    served, nearest = (
        np.flatnonzero(np.isfinite(cost).any(axis=0) & (need > 0)),
        cost.argmin(axis=0),
    )
    flow = sparse.csr_matrix((need[served], (nearest[served], served)), cost.shape)
    if (np.bincount(nearest[served], need[served], len(stock)) <= stock).all():
        due = np.bincount(served, need[served], len(need)).astype(float)
        return ItemPlan(flow, due, minutes_of(flow, cost), np.zeros(len(stock)))

    held, wanted, per_unit = in_grains(stock, need, whole=problem.whole[item])
    cost[held == 0] = np.inf
    quota = set_quota(cost, held, wanted, problem.priority, problem.shortage, budget.progress)
    found = least_time(cost, held, quota, budget)
    flow = found.flow.astype(float)
    flow.data /= per_unit
    flow.data[flow.data <= dust(problem)[item] / 4] = 0
    return ItemPlan(flow, quota.due / per_unit, found.bound / per_unit, found.price)
