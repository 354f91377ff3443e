"""Prices on stock, in minutes: a place that buys where it is cheapest then goes the right way."""

from __future__ import annotations

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from ...solver.arrays import FloatArray
from ...solver.limits import Budget
from .flows import Counts
from .quota import Quota

_ROUNDS, _COOLING, _STEPS = 8, 2.5, 50
_REACH = 25  # how far a price may move in a round, in blurs; farther and the weights underflow


def lower_bound(
    cost: FloatArray, stock: Counts, quota: Quota, price: FloatArray, worth: FloatArray
) -> float:
    """No flow that meets the quota takes less. Holds for any `price` ≥ 0 and any `worth`.

    `price` is of a unit at each site, and `worth` of a unit to each group.
    """
    served = quota.most > 0
    best = (cost + price[:, None]).min(axis=0)[served]
    gain = np.minimum(0, best - worth[quota.group[served]])
    least, spread = quota.least[served], (quota.most - quota.least)[served]
    return float(least @ best + spread @ gain + quota.extra @ worth - stock @ price)


def estimate_prices(
    cost: FloatArray, stock: Counts, quota: Quota, budget: Budget
) -> tuple[FloatArray, FloatArray]:
    """Nearly the best `price` and `worth`, by climbing an ever less blurred `lower_bound`."""
    served, sites = quota.most > 0, len(cost)
    cost, group = cost[:, served], quota.group[served]
    least, spread = quota.least[served], (quota.most - quota.least)[served]
    held = np.append(stock, -quota.extra).astype(float)
    size = np.append(stock, np.bincount(group, spread, len(quota.extra))).astype(float)
    # Steps are measured in standard errors, so that large and small sites settle together.
    scale = np.sqrt(size.mean() / np.maximum(size, size.mean() / 100))
    prices = np.zeros(len(held))
    blur = max(float(cost[np.isfinite(cost)].mean()), 1e-6) / 4

    def descent(move: FloatArray) -> tuple[float, FloatArray]:
        budget.progress.check()
        move = move * scale
        discount = np.exp(-move[:sites])
        pull = discount @ weight
        paid = -np.log(pull)
        margin = (best - prices[sites + group]) / blur + paid - move[sites + group]
        more = spread * expit(-margin)
        value = least @ paid - spread @ np.logaddexp(0, -margin) - held @ move
        drawn = discount * (weight @ ((least + more) / pull))
        slope = np.append(drawn, -np.bincount(group, more, len(quota.extra))) - held
        return -value / size.mean(), -slope * scale / size.mean()

    for _ in range(_ROUNDS):
        if budget.expired():
            break
        weight = cost + prices[:sites, None]
        best = weight.min(axis=0)
        weight = np.exp(-np.minimum((weight - best) / blur, 200))
        floor = np.full(len(held), -float(_REACH))
        floor[:sites] = np.maximum(floor[:sites], -prices[:sites] / blur)
        limits = np.column_stack([floor / scale, _REACH / scale])
        found = minimize(
            descent,
            np.zeros(len(held)),
            jac=True,
            method="L-BFGS-B",
            bounds=limits,
            options={"maxfun": _STEPS},
        )
        prices += blur * scale * found.x
        prices[:sites] = np.maximum(prices[:sites], 0)
        blur /= _COOLING
    return prices[:sites], prices[sites:]
