"""The cheapest layout of centres that fill up: pack, bound, improve by regions, then prove."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...solver.arrays import IntArray
from ...solver.limits import Budget
from .assignment import Tariff, cheapest_layout
from .capacity_bound import CapacityRelaxation
from .capacity_regions import Region
from .case import Case, Layout
from .packing import settle
from .pairs import granularity
from .relaxation import CAREFUL, Pricing
from .swaps import Swaps, greedy_centres

FEW_PAIRS = 400  # CBC settles these at once, so no search is needed
_DRAWS = 200


class CapacitySearch:
    """With `serve_first`, more weight served beats any saving in the tariff."""

    def __init__(
        self,
        case: Case,
        tariff: Tariff,
        start: Layout,
        budget: Budget,
        *,
        serve_first: bool,
        enough_served: float = math.inf,
    ) -> None:
        """The search stops early once it serves `enough_served`."""
        self.case, self.tariff, self.best, self.bound = case, tariff, start, 0.0
        self._serve_first, self._enough_served, self._gap = serve_first, enough_served, budget.gap
        self._tried: set[bytes] = set()
        self._rng = np.random.default_rng(0)
        self._usage = np.zeros(len(case.minutes))
        self._floors: dict[Tariff, float] = {}
        self._priced: tuple[CapacityRelaxation, Pricing] | None = None

    @property
    def cost(self) -> float:
        return self.tariff.of(self.case, self.best)

    @property
    def finished(self) -> bool:
        if math.isfinite(self._enough_served):
            return self.case.served(self.best) >= self._enough_served - self.case.slack
        return self.bound >= self.cost - self._allowed_gap

    def search(self, budget: Budget) -> None:
        if self.case.assignable.sum() > FEW_PAIRS:
            self._start_afresh(budget.share(0.1))
            self._price(budget.share(0.35))
            before = None
            while self.best is not before:
                before = self.best
                self._draw_from_prices(budget.share(0.2))
                self._improve_by_regions(budget)

    def prove(self, budget: Budget) -> None:
        """Hand CBC the pairs that the prices cannot rule out."""
        if self.finished:
            return
        case, pairs = self.case, self.case.assignable & self.case.servable
        below = self.cost - max(self._allowed_gap / 2, 1e-9 * self.cost, 0.99 * self._step)
        if self._priced is not None:
            relaxation, pricing = self._priced
            pairs &= relaxation.possible_sites(pricing, below)[:, None]
            if not case.split:
                pairs &= relaxation.possible_pairs(pricing, below, budget)
        layout, bound = cheapest_layout(
            case,
            self.tariff,
            budget,
            pairs=pairs,
            serving=self._must_serve,
            below=below,
            gap=self._allowed_gap,
        )
        self.offer(layout)
        self._raise_bound(bound)

    def offer(self, layout: Layout | None) -> bool:
        if layout is None:
            return False
        case = self.case
        more = case.served(layout) - case.served(self.best) if self._serve_first else 0.0
        cheaper = self.tariff.of(case, layout) < self.cost - 1e-9 * self._objective
        if more > case.slack or (more >= -case.slack and cheaper):
            self.best = layout
            if more > case.slack:
                self.bound = 0.0
                self._restate_bound()
            return True
        return False

    @property
    def _must_serve(self) -> float:
        return self.case.served(self.best) if self._serve_first else 0.0

    @property
    def _objective(self) -> float:
        """What the analyst's gap is a percentage of."""
        if self._serve_first:
            return self.tariff.minute * self.case.total_minutes(self.best)
        return self.tariff.unserved * float(self.case.weight.sum()) - self.cost

    @property
    def _allowed_gap(self) -> float:
        return max(0.99 * self._gap, 1e-7) * self._objective

    @cached_property
    def _step(self) -> float:
        """The least by which two layouts that serve the same weight can differ."""
        if self.case.split or not self._serve_first:
            return 0.0
        return granularity(np.where(self.case.reach, self.case.minutes, 0) * self.case.weight)

    def _raise_bound(self, bound: float) -> None:
        if (step := self._step) and math.isfinite(bound):
            minutes = bound - (self.cost - self._objective)
            bound += step * math.ceil(minutes / step - 1e-6) - minutes
        self.bound = max(self.bound, min(bound, self.cost))

    def _try(self, centres: IntArray | None, budget: Budget) -> None:
        if centres is not None and (key := np.sort(centres).tobytes()) not in self._tried:
            self._tried.add(key)
            self.offer(settle(self.case, self.tariff, centres, budget))

    def _start_afresh(self, budget: Budget) -> None:
        case, tariff = self.case, self.tariff
        assert case.capacity is not None
        self._try(self.best.centres, budget)
        cost = np.where(case.assignable, case.minutes, 0.0)
        cost *= tariff.minute
        cost[~case.assignable] = tariff.unserved
        cost *= case.weight
        ceiling = cost.max(axis=0)
        for attempt in range(10):
            if self.finished or budget.expired():
                return
            if attempt == 1:
                self._try(case.rules.completed(np.argsort(-case.capacity, kind="stable")), budget)
            if (centres := greedy_centres(cost, case.rules, self._rng)) is not None:
                swaps = Swaps(cost, ceiling, case.rules, centres)
                if attempt < 2:
                    swaps.descend(np.arange(len(cost)), budget)
                self._try(swaps.centres, budget)

    def _price(self, budget: Budget) -> None:
        case, tariffs = self.case, [self.tariff]
        if self._serve_first and case.served(self.best) < case.weight.sum() - case.slack:
            # Any charge for the unserved gives a true bound; a modest one is far easier to price.
            charges = 1.1 * _long_trip(case, self.best), 2 * case.longest_minutes + 1
            tariffs = [replace(self.tariff, unserved=charge or 1.0) for charge in charges]
        for done, tariff in enumerate(tariffs):
            if not self.finished and not budget.expired():
                self._price_at(tariff, budget.share(0.7 if done + 1 < len(tariffs) else 1))

    def _price_at(self, tariff: Tariff, budget: Budget) -> None:
        case, best = self.case, self.best
        served = case.served(best)
        usual = tariff.minute * case.total_minutes(best) / served if served else 1.0
        scale = case.weight * max(usual, 1e-3 * tariff.unserved / len(best.centres))
        relaxation = CapacityRelaxation(case, tariff, scale)

        def aim() -> tuple[float, float]:
            cost = tariff.of(case, self.best)
            return cost, -math.inf if self.finished else cost - self._allowed_gap

        def visit(pricing: Pricing) -> None:
            self._try(case.rules.completed(np.argsort(-pricing.usage, kind="stable")), budget)
            self._try(case.rules.completed(pricing.chosen), budget)

        # When room is what is short, every place offers nearly all that being left out costs.
        short = case.capacity is not None and case.capacity[best.centres].sum() < case.weight.sum()
        prices = case.weight * (tariff.unserved if short else usual)
        for _ in range(2):
            pricing = relaxation.ascend(prices, CAREFUL, budget, aim=aim, visit=visit)
            prices = pricing.prices
        visit(pricing)
        self._usage = np.maximum(self._usage, pricing.usage)
        self._floors[tariff] = pricing.bound
        self._restate_bound()
        if tariff == self.tariff:
            self._priced = relaxation, pricing

    def _restate_bound(self) -> None:
        """A bound under another charge for the unserved converts at the weight served now."""
        for tariff, floor in self._floors.items():
            self._raise_bound(floor + self.cost - tariff.of(self.case, self.best))

    def _improve_by_regions(self, budget: Budget) -> None:
        """Re-solve the places of a few adjoining centres with CBC, in ever larger regions."""
        count = len(self.best.centres)
        for size, candidates in ((count, 0), (2, 8), (3, 6), (4, 5), (6, 4), (count, 3), (5, 8)):
            failures = 0
            while failures < (1 if size >= count else 1.5 * count / size):
                if self.finished or budget.expired():
                    return
                failures = 0 if self.offer(self._region(size, candidates, budget)) else failures + 1

    def _draw_from_prices(self, budget: Budget) -> None:
        """Try sets drawn from the sites that the prices favour."""
        for _ in range(_DRAWS):
            if self.finished or budget.expired():
                return
            favour = (self._usage + 0.01) * self._rng.random(len(self._usage))
            self._try(self.case.rules.completed(np.argsort(-favour)), budget)

    def _region(self, size: int, candidates: int, budget: Budget) -> Layout | None:
        region = Region.around(self.case, self.best, size, candidates, self._usage, self._rng)
        return region.improved(
            self.tariff,
            budget,
            serve_first=self._serve_first,
            by_at_least=max(1e-6 * self._objective, 0.99 * self._step),
            gap=1e-5 * self._objective,
        )


def _long_trip(case: Case, layout: Layout) -> float:
    """The minutes within which 19 in 20 of the served weight arrives."""
    minutes = np.append(0, case.minutes[layout.site, layout.place])
    order = np.argsort(minutes)
    weight = np.append(0, case.weight[layout.place] * layout.share)[order].cumsum()
    return float(minutes[order][np.searchsorted(weight, 0.95 * weight[-1])])
