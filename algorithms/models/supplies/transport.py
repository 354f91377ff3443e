"""The transportation problem of one item, solved on a few promising pairs and proven on all."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ...solver.arrays import BoolArray, FloatArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from ...solver.proof import OPTIMAL_GAP_PERCENT
from .flows import Counts, cheapest, total_by
from .prices import estimate_prices, lower_bound
from .quota import Quota

_FEW_PAIRS = 4000  # so few that the solver may as well have them all
_FIRST_SITES, _MORE_SITES = 4, 2


@dataclass(frozen=True)
class Transport:
    flow: Any
    bound: float
    price: FloatArray  # [site]: the minutes that one more unit there would save


def least_time(cost: FloatArray, stock: Counts, quota: Quota, budget: Budget) -> Transport:
    """The quickest flow that meets the quota, or the best found when time runs out."""
    pairs = np.isfinite(cost) & (quota.most > 0)
    price, worth = np.zeros(len(cost)), np.zeros(len(quota.extra))
    bound = lower_bound(cost, stock, quota, price, worth)
    if pairs.sum() > _FEW_PAIRS:
        price, worth = estimate_prices(cost, stock, quota, budget.share(0.5))
        bound = max(bound, lower_bound(cost, stock, quota, price, worth))
        pairs = _promising(np.where(pairs, cost + price[:, None], np.inf))
    flow = quota.first_flow(cost + price[:, None], stock, budget.progress)
    pairs[flow.nonzero()] = True
    # The last rounds are cheap, so stop short of the very best only when asked to.
    gap = budget.gap if 100 * budget.gap > OPTIMAL_GAP_PERCENT else 1e-12
    while bound < (1 - gap) * minutes_of(flow, cost) and not budget.expired():
        solved = _solve_on(pairs, cost, stock, quota, budget)
        if solved is None:
            break
        flow, price, worth = solved
        bound = max(bound, lower_bound(cost, stock, quota, price, worth))
        priced = np.where(quota.most > 0, cost + price[:, None], np.inf)
        paying = np.where(pairs, priced, np.inf).min(axis=0)
        paying = np.where(quota.least > 0, paying, np.minimum(paying, worth[quota.group]))
        better = cheapest(np.where(priced < paying - 1e-7, priced, np.inf), _MORE_SITES)
        if not len(better[0]):
            break
        pairs[better] = True
    return Transport(flow, min(bound, minutes_of(flow, cost)), price)


def minutes_of(flow: Any, cost: FloatArray) -> float:
    site, place, quantity = sparse.find(flow)
    return float(quantity @ cost[site, place])


def _promising(priced: FloatArray) -> BoolArray:
    """Each place's cheapest site, and the next few where the choice is close."""
    site, place = cheapest(priced, _FIRST_SITES)
    regret = priced[site, place] - priced.min(axis=0)[place]
    close = regret <= np.quantile(regret, 0.5)
    pairs = np.zeros(priced.shape, bool)
    pairs[site[close], place[close]] = True
    return pairs


def _solve_on(
    pairs: BoolArray, cost: FloatArray, stock: Counts, quota: Quota, budget: Budget
) -> tuple[Any, FloatArray, FloatArray] | None:
    """The flow and its prices. This is a network, so the simplex method ends in whole units."""
    # The solver's tolerances are absolute: totals stay moderate, and one unit stays visible.
    unit = 10.0 ** np.clip(math.ceil(math.log10(quota.most.sum())) - 6, 0, 5)
    site, place = np.nonzero(pairs)
    open_ended = np.flatnonzero(quota.most > quota.least)
    program = Program()
    shipped = program.add_variables(len(site), cost=cost[site, place], upper=np.inf)
    spread = (quota.most - quota.least)[open_ended]
    extra = program.add_variables(len(open_ended), upper=spread / unit)
    program.require([Terms(place, shipped), Terms(open_ended, extra, -1)], "==", quota.least / unit)
    at_sites = program.require([Terms(site, shipped)], "<=", stock / unit)
    of_groups = program.require([Terms(quota.group[open_ended], extra)], "==", quota.extra / unit)
    answer = program.solve(budget)
    if answer.values is None or answer.duals is None:
        return None
    quantity = np.round(answer.values[shipped] * unit).astype(np.int64)
    flow = sparse.csr_matrix((quantity, (site, place)), cost.shape)
    flow.eliminate_zeros()
    if not quota.allows(flow) or (total_by(flow, 1) > stock).any():
        return None
    return flow, np.maximum(0, -answer.duals[at_sites]), answer.duals[of_groups]
