"""The cheapest layout of centres that fill up: pack, bound, improve by regions, then prove."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...solver.arrays import BoolArray, IntArray
from ...solver.limits import Budget
from .assignment import Tariff, cheapest_layout
from .capacity_bound import CapacityRelaxation
from .case import Case, Layout
from .packing import minutes_if_moved, settle
from .pairs import granularity
from .regions import links_between, neighbourhood
from .relaxation import CAREFUL, Pricing
from .swaps import Swaps, greedy_centres

FEW_PAIRS = 400  # CBC settles these at once, so no search is needed
_REGION_PLACES = 600
_REGION_SECONDS = 3.0
_CHOICES = 4  # open centres that a place in a region may move to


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

    @property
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
        if self.finished or budget.expired():
            return
        case, best = self.case, self.best
        served = case.served(best)
        usual = self.tariff.minute * case.total_minutes(best) / served if served else 1.0
        # Any charge for unserved weight gives a true bound; a modest one is far easier to price.
        tariff = self.tariff
        if self._serve_first and served < case.weight.sum() - case.slack:
            tariff = replace(tariff, unserved=min(tariff.unserved, 2 * case.longest_minutes + 1))
        relaxation = CapacityRelaxation(
            case, tariff, case.weight * max(usual, 1e-3 * tariff.unserved / len(best.centres))
        )

        def excess() -> float:
            return self.cost - tariff.of(case, self.best)

        def aim() -> tuple[float, float]:
            cost = self.cost - excess()
            return cost, -math.inf if self.finished else cost - self._allowed_gap

        def visit(pricing: Pricing) -> None:
            self._try(case.rules.completed(np.argsort(-pricing.usage, kind="stable")), budget)
            self._try(case.rules.completed(pricing.chosen), budget)

        prices = case.weight * usual
        for _ in range(2):
            pricing = relaxation.ascend(prices, CAREFUL, budget, aim=aim, visit=visit)
            prices = pricing.prices
        visit(pricing)
        self._usage = pricing.usage
        self._raise_bound(pricing.bound + excess())
        if tariff == self.tariff:
            self._priced = relaxation, pricing

    def _improve_by_regions(self, budget: Budget) -> None:
        """Re-solve the places of a few adjoining centres with CBC, in ever larger regions."""
        count = len(self.best.centres)
        for size, candidates in ((count, 0), (2, 8), (3, 6), (4, 5), (6, 4), (count, 3), (5, 8)):
            failures = 0
            while failures < (1 if size >= count else 1.5 * count / size):
                if self.finished or budget.expired():
                    return
                failures = 0 if self.offer(self._region(size, candidates, budget)) else failures + 1

    def _region(self, size: int, candidates: int, budget: Budget) -> Layout | None:
        case, best = self.case, self.best
        assert case.capacity is not None
        minutes = np.minimum(case.minutes[best.centres], 1e30)
        nearest, slot = minutes.argmin(axis=0), np.zeros(len(case.minutes), np.intp)
        slot[best.centres] = np.arange(len(best.centres))
        home = nearest.copy()
        home[best.place] = slot[best.site]
        seeds = self._rng.choice(
            len(best.centres),
            min(size, 1 + (self._rng.random() < 0.25), len(best.centres)),
            replace=False,
        )
        region = neighbourhood(links_between(minutes, home), seeds.tolist(), size)
        free = np.isin(home, region)
        if free.sum() > _REGION_PLACES * (1 if candidates else 10):
            # Too many to free at once: the centres stay, and a sample of their places may move.
            candidates = 0
            free &= self._rng.random(len(free)) < _REGION_PLACES / free.sum()
        places, kept = np.flatnonzero(free), ~free[best.place]
        if not len(places):
            return None
        load = np.bincount(best.site[kept], (case.weight[best.place] * best.share)[kept], len(slot))
        staying = np.isin(np.arange(len(best.centres)), region, invert=True) | (candidates == 0)
        staying |= load[best.centres] > 0
        sites = np.append(
            best.centres, self._newcomers(best.centres[~staying], best.centres[staying], candidates)
        )

        local = case.select(sites, places)
        fixed = local.rules.existing | np.isin(sites, best.centres[staying])
        room = np.maximum(case.capacity[sites] - load[sites], 0)
        local = replace(local, capacity=room, rules=replace(local.rules, existing=fixed))
        position = np.zeros(len(slot), np.intp)
        position[sites] = np.arange(len(sites))
        now = Layout(
            position[best.centres],
            position[best.site[~kept]],
            np.searchsorted(places, best.place[~kept]),
            best.share[~kept],
        )
        cost = self.tariff.of(local, now)
        found, _ = cheapest_layout(
            local,
            self.tariff,
            budget.share(1.0, at_most=_REGION_SECONDS),
            pairs=_near_pairs(local, now),
            serving=local.served(now) if self._serve_first else 0.0,
            below=cost - max(1e-6 * self._objective, 0.99 * self._step),
            gap=1e-5 * self._objective,
        )
        if found is None or not case.covered(sites[found.centres])[best.place[kept]].all():
            return None
        return Layout(
            sites[found.centres],
            np.append(best.site[kept], sites[found.site]),
            np.append(best.place[kept], places[found.place]),
            np.append(best.share[kept], found.share),
        )

    def _newcomers(self, leaving: IntArray, staying: IntArray, each: int) -> IntArray:
        """Sites that might replace these centres: handy, favoured by the prices, or roomy."""
        case = self.case
        assert case.capacity is not None
        allowed = case.rules.addable(staying)
        allowed[leaving] = False
        sites, picked = np.flatnonzero(allowed), [np.empty(0, np.intp)]
        for centre in leaving.tolist():
            minutes = minutes_if_moved(case, self.best, centre)[sites]
            near = sites[np.argsort(minutes, kind="stable")[: 5 * each]]
            shortfall = (
                np.maximum(case.capacity[centre] - np.minimum(case.capacity[near], 1e30), 0) > 0
                if np.isfinite(case.capacity[centre])
                else np.zeros(len(near), bool)
            )
            rank = (
                np.arange(len(near))
                * self._rng.uniform(0.3, 1, len(near))
                * (1 + shortfall)
                / (1 + 20 * self._usage[near])
            )
            picked += [
                near[np.argsort(rank)[:each]],
                near[np.argsort(-case.capacity[near], kind="stable")[:1]],
            ]
        newcomers: IntArray = np.unique(np.concatenate(picked))
        return newcomers


def _near_pairs(case: Case, now: Layout) -> BoolArray:
    """Each place's own centre, and the sites no farther than its next few open ones."""
    open_minutes = np.sort(case.minutes[now.centres], axis=0)
    limit = open_minutes[_CHOICES - 1] if len(now.centres) > _CHOICES else np.inf
    pairs: BoolArray = case.minutes <= limit
    pairs[now.site, now.place] = True
    return pairs & case.assignable & case.servable
