"""A lower bound from pricing the rule that each place has one centre (a Lagrangian relaxation).

Every place offers a price. Each site collects the offers above its costs, and the sites that
collect most open. Whatever the prices, their sum less those collections is a true bound.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .pairs import Pairs

_HEADROOM = 0.12  # prices may rise by this much of their scale before more pairs are fetched


@dataclass(frozen=True)
class Pricing:
    """The best prices found, and what they say of each site."""

    bound: float
    prices: FloatArray  # of the places, then of the spacing rules
    income: FloatArray  # [site]
    chosen: IntArray
    usage: FloatArray  # [site]: how often it opened lately, which approaches the LP's solution

    def bounds_if_flipped(self, forced: BoolArray) -> tuple[BoolArray, FloatArray]:
        """Which sites are chosen, and the bound were each closed if chosen, or else opened."""
        chosen = np.zeros(len(self.income), bool)
        chosen[self.chosen] = True
        weakest_in = self.income[chosen & ~forced].min(initial=np.inf)
        strongest_out = self.income[~chosen].max(initial=-np.inf)
        rise = np.where(chosen, self.income - strongest_out, weakest_in - self.income)
        return chosen, self.bound + np.where(forced, np.inf, rise)


class PriceRanges(NamedTuple):
    """For each place."""

    scale: FloatArray  # the natural size of its price
    dearest: FloatArray  # its highest cost below the ceiling
    ceiling: FloatArray  # the most that it will offer


@dataclass(frozen=True)
class Effort:
    steps: int
    patience: int  # steps without progress before the stride is shortened
    stride: float
    least_stride: float
    memory: float  # the weight of the newest step in the direction of the next


CAREFUL = Effort(steps=600, patience=20, stride=0.5, least_stride=0.002, memory=0.03)
QUICK = Effort(steps=40, patience=4, stride=1.0, least_stride=0.1, memory=0.07)


class Relaxation:
    """Of one set of sites, some of them forced open."""

    def __init__(
        self,
        cost: FloatArray,
        sites: IntArray,
        forced: BoolArray,
        count: int,
        ranges: PriceRanges,
        spacing: Any = None,
    ) -> None:
        """`spacing` is a sparse [rule, site] matrix of sites of which at most one may open."""
        scale, dearest, ceiling = ranges
        self._cost, self._sites, self._count, self._spacing = cost, sites, count, spacing
        self._precedence = np.where(forced, np.inf, 0.0)
        self._places = len(ceiling)
        rules = 0 if spacing is None else spacing.shape[0]
        self._ceiling = np.append(ceiling, np.full(rules, np.inf))
        self._dearest = np.append(dearest, np.full(rules, -1.0))
        self._scale = np.append(scale, np.full(rules, scale.sum() / count / 8))

    def ascend(
        self,
        prices: FloatArray,
        effort: Effort,
        budget: Budget,
        *,
        aim: Callable[[], tuple[float, float]],
        visit: Callable[[Pricing], None] | None = None,
    ) -> Pricing:
        """Raise the bound by the volume algorithm.

        `aim` gives the cost of the best plan and the bound that would be enough; `visit` is
        shown the state now and then, to build plans from.
        """
        prices = np.minimum(np.pad(prices, (0, len(self._scale) - len(prices))), self._ceiling)
        self._fetch_pairs(prices, budget)
        bound, income, chosen, direction = self._evaluate(prices)
        usage = np.zeros(len(self._sites))
        usage[chosen] = 1.0
        stride, stalled = effort.stride, 0
        upper, enough = aim()
        for step in range(1, effort.steps):
            if bound >= enough or stride < effort.least_stride or budget.expired():
                break
            # A price at its limit cannot move further that way.
            stuck = np.where(direction > 0, prices >= self._ceiling, prices <= 0)
            move = np.where(stuck, 0.0, direction * self._pace)
            length = float(np.einsum("i,i", move, direction))
            if length < 1e-12 * self._scale.mean():
                break
            trial = prices + (stride * (upper - bound) / length) * move
            np.minimum(np.maximum(trial, 0, out=trial), self._cap, out=trial)
            value, trial_income, trial_chosen, slope = self._evaluate(trial)
            memory = max(effort.memory, 1 / (step + 1))
            direction += memory * (slope - direction)
            usage *= 1 - memory
            usage[trial_chosen] += memory
            if value > bound:
                if np.einsum("i,i", slope, move) >= 0:
                    stride = min(2.0, stride * 1.1)
                bound, prices, income, chosen = value, trial, trial_income, trial_chosen
                stalled = 0
                if self._hemmed_in(prices):
                    self._fetch_pairs(prices, budget)
            elif (stalled := stalled + 1) >= effort.patience:
                stride, stalled = stride * 0.6, 0
            if visit is not None and step % 50 == 0:
                visit(Pricing(bound, prices, income, chosen, usage))
                upper, enough = aim()
        return Pricing(bound, prices, income, chosen, usage)

    def _fetch_pairs(self, prices: FloatArray, budget: Budget) -> None:
        """Only pairs that cost less than the price count, so prices are capped to keep them few."""
        self._pace = np.maximum(self._scale, prices)
        cap = np.minimum(prices + _HEADROOM * self._pace, self._ceiling)
        self._cap = np.where(cap > self._dearest, self._ceiling, cap)
        self._raisable = self._cap < self._ceiling
        self._pairs = Pairs.below(self._cost, self._sites, self._cap[: self._places], budget)
        self._capped = 0

    def _hemmed_in(self, prices: FloatArray) -> bool:
        self._capped += np.count_nonzero((prices >= self._cap) & self._raisable)
        np.maximum(self._scale, prices, out=self._pace)
        return self._capped > 0.1 * self._places

    def _evaluate(self, prices: FloatArray) -> tuple[float, FloatArray, IntArray, FloatArray]:
        """The bound, each site's income, the sites that open, and how far each rule is missed."""
        pairs, places = self._pairs, self._places
        margin = prices.take(pairs.place, mode="clip")
        margin -= pairs.cost
        income, taken = self._collect(np.maximum(margin, 0, out=margin))
        if self._spacing is not None:
            income -= prices[places:] @ self._spacing
        chosen = (income + self._precedence).argpartition(-self._count)[-self._count :]
        own = pairs.of(chosen)
        slope = 1.0 - np.bincount(pairs.place[own], taken(own), places)
        bound = float(prices[:places].sum() - income[chosen].sum())
        if self._spacing is not None:
            opened = np.zeros(len(income))
            opened[chosen] = 1.0
            slope = np.append(slope, self._spacing @ opened - 1)
            bound -= float(prices[places:].sum())
        return bound, income, chosen, slope

    def _collect(self, margin: FloatArray) -> tuple[FloatArray, Callable[[IntArray], Any]]:
        """Each site's income, and the share that it takes of given pairs."""
        return self._pairs.sum_by_site(margin), lambda own: margin[own] > 0
