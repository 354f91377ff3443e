"""The pricing bound for centres that fill up."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .assignment import Tariff
from .case import Case
from .relaxation import PriceRanges, Pricing, Relaxation


class CapacityRelaxation(Relaxation):
    """A full site takes the offers that pay most for each unit of its room."""

    def __init__(self, case: Case, tariff: Tariff, scale: FloatArray) -> None:
        assert case.capacity is not None
        assert case.rules.count is not None
        self._weight, self._capacity, self._existing = (
            case.weight,
            case.capacity,
            case.rules.existing,
        )
        cost = np.where(case.assignable, case.minutes, 0.0)
        cost *= tariff.minute * case.weight
        cost[~(case.assignable & case.servable)] = np.inf
        dearest = cost.max(axis=0, where=np.isfinite(cost), initial=0)
        sites, ceiling = np.arange(len(cost)), tariff.unserved * case.weight
        super().__init__(
            cost, sites, self._existing, case.rules.count, PriceRanges(scale, dearest, ceiling)
        )

    def possible_pairs(self, pricing: Pricing, below: float, budget: Budget) -> BoolArray:
        """The pairs that a layout cheaper than `below` might use, if places are not split."""
        self._fetch_pairs(pricing.prices, budget)
        self._evaluate(pricing.prices)
        extra = self._cost - pricing.prices + self._room_price[:, None] * self._weight
        possible: BoolArray = self._bound_if_open(pricing)[:, None] + np.maximum(extra, 0) < below
        return possible

    def possible_sites(self, pricing: Pricing, below: float) -> BoolArray:
        return self._bound_if_open(pricing) < below

    def _bound_if_open(self, pricing: Pricing) -> FloatArray:
        chosen, flipped = pricing.bounds_if_flipped(self._existing)
        return np.where(chosen, pricing.bound, flipped)

    def _collect(self, margin: FloatArray) -> tuple[FloatArray, Callable[[IntArray], Any]]:
        pairs = self._pairs
        weight = self._weight[pairs.place]
        taken = (margin > 0).astype(float)
        full = np.flatnonzero(pairs.sum_by_site(taken * weight) > self._capacity)
        offers = pairs.of(full)
        site = full.repeat(np.diff(pairs.starts)[full])[margin[offers] > 0]
        offers = offers[margin[offers] > 0]
        rate = margin[offers] / weight[offers]
        # One sort orders the offers by site, and within it by falling rate.
        order = np.argsort(site - rate / (2 * rate.max(initial=1e-300)))
        offers, rate = offers[order], rate[order]
        before = np.cumsum(weight[offers]) - weight[offers]
        before -= before[np.searchsorted(site, site)]
        taken[offers] = np.clip((self._capacity[site] - before) / weight[offers], 0, 1)
        self._room_price = np.zeros(len(self._capacity))
        refused = np.flatnonzero(taken[offers] < 1)[::-1]
        self._room_price[site[refused]] = rate[refused]
        # Valued through the price of room, the income is a true limit however ties were sorted.
        toll = self._room_price.repeat(np.diff(pairs.starts)) * weight
        income = pairs.sum_by_site(np.maximum(margin - toll, 0))
        income[full] += self._room_price[full] * self._capacity[full]
        return income, taken.__getitem__
