"""The cheapest set of centres when every place pays its cheapest one, with a proof.

Bound by pricing, drop the sites that the bound rules out, and branch on the rest.
"""

from __future__ import annotations

import heapq
import itertools
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy import sparse

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .pairs import granularity
from .relaxation import CAREFUL, QUICK, Effort, PriceRanges, Pricing, Relaxation
from .rules import Rules
from .swaps import Swaps, greedy_centres


@dataclass(frozen=True)
class _Branch:
    """The plans that use only `sites`, and all of those that are `forced`."""

    bound: float
    sites: IntArray
    forced: BoolArray
    prices: FloatArray

    def without(self, dropped: BoolArray) -> _Branch:
        return replace(self, sites=self.sites[~dropped], forced=self.forced[~dropped])


class MedianSearch:
    """`cost` is [site, place] and finite. The gap is measured against `total - origin`."""

    def __init__(
        self,
        cost: FloatArray,
        rules: Rules,
        start: IntArray,
        budget: Budget,
        *,
        origin: float = 0.0,
    ) -> None:
        self.cost, self.rules, self._origin, self._gap = cost, rules, origin, budget.gap
        self._count, self._step = len(start), granularity(cost)
        self.ceiling = cost.max(axis=0)
        self.best = Swaps(cost, self.ceiling, rules, start)
        self._total = self.best.total
        self._tried: set[int] = set()
        self._cliques: dict[bytes, IntArray] = {}
        self._spacing: Any = None
        self._order = itertools.count()
        self._least_discarded = math.inf
        everywhere = np.arange(len(cost))
        least = cost.min(axis=0)
        self._queue: list[tuple[float, int, _Branch]] = []
        self._push(_Branch(float(least.sum()), everywhere, rules.existing.copy(), least))
        self._scale = least
        self._dearest = cost.max(axis=0, where=cost < self.ceiling, initial=0)

    @property
    def bound(self) -> float:
        waiting = self._queue[0][0] if self._queue else math.inf
        return min(waiting, self._least_discarded, self._total)

    @property
    def finished(self) -> bool:
        return not self._queue or self._queue[0][0] >= self._aim()[1]

    @property
    def live_sites(self) -> IntArray:
        """The sites that a better plan might still use."""
        live: IntArray = np.unique(
            np.concatenate([self.best.centres, *(b.sites for *_, b in self._queue)])
        )
        return live

    def offer(self, centres: IntArray | None, sites: IntArray, budget: Budget) -> None:
        """Improve these centres by swapping in `sites`, and keep them if they are the best yet."""
        if (
            centres is None
            or (key := hash((np.sort(centres).tobytes(), len(sites)))) in self._tried
        ):
            return
        self._tried.add(key)
        swaps = Swaps(self.cost, self.ceiling, self.rules, centres)
        swaps.descend(sites, budget)
        if swaps.total < self._total:
            self.best, self._total = swaps, swaps.total

    def start_afresh(self, budget: Budget) -> None:
        rng = np.random.default_rng(len(self._tried))
        self.offer(greedy_centres(self.cost, self.rules, rng), np.arange(len(self.cost)), budget)

    def bound_root(self, budget: Budget) -> None:
        """Price all sites with care, building plans from the prices on the way."""
        if self.finished:
            return
        best = self.best
        # Where the second choice is forbidden, its cost says nothing of the place's scale.
        typical = np.where(
            best.second > self._total, np.maximum(self._dearest, best.paid), best.second
        )
        self._scale = np.maximum(typical, 0.02 * typical.mean() + 1e-300)
        root = replace(
            heapq.heappop(self._queue)[2], prices=best.paid + 0.2 * (typical - best.paid)
        )
        for _ in range(8):
            before = root.bound
            narrowed, _ = self._narrow(root, CAREFUL, budget, build_plans=True)
            if narrowed is None:
                return
            root = narrowed
            if root.bound - before < 0.1 * (self._total - root.bound) or budget.expired():
                break
        self._push(root)

    def branch(self, budget: Budget, *, most_nodes: float = math.inf) -> None:
        """Split the plans by one site at a time, the least bounded first."""
        for node in itertools.count():
            if self.finished or node >= most_nodes or budget.expired():
                return
            branch, usage = self._narrow(
                heapq.heappop(self._queue)[2], QUICK, budget, build_plans=node % 20 == 0
            )
            if branch is None:
                continue
            site = int(np.where(branch.forced, np.inf, np.abs(usage - 0.5)).argmin())
            this = np.arange(len(branch.sites)) == site
            self._push(branch.without(this))
            self._push(replace(branch, forced=branch.forced | this))

    @property
    def _noise(self) -> float:
        return 1e-10 * self._total

    def _aim(self) -> tuple[float, float]:
        """The cost of the best plan, and the bound at which a branch needs no more work."""
        allowed = 0.999 * self._gap * abs(self._total - self._origin)
        if self._step:
            allowed = self._step * (1 + math.floor(allowed / self._step)) - 4 * self._noise
        return self._total, self._total - max(allowed, self._noise)

    def _push(self, branch: _Branch) -> None:
        """Among equal bounds the newest comes first, which dives towards a plan."""
        heapq.heappush(self._queue, (self._rounded_up(branch.bound), -next(self._order), branch))

    def _rounded_up(self, bound: float) -> float:
        if not self._step or not math.isfinite(bound):
            return bound
        return self._step * math.ceil((bound - self._noise) / self._step)

    def _discard(self, bound: float) -> None:
        self._least_discarded = min(self._least_discarded, self._rounded_up(bound))

    def _narrow(
        self, branch: _Branch, effort: Effort, budget: Budget, *, build_plans: bool
    ) -> tuple[_Branch | None, FloatArray]:
        """Raise the branch's bound and settle the sites that it can. None: nothing is left."""
        settled = self._settled(branch, budget)
        if settled is None:
            return None, np.empty(0)
        branch, sites = settled, settled.sites
        # No place offers more than it pays at a centre that is sure to open.
        ceiling = np.vstack([self.ceiling, self.cost[sites[branch.forced]]]).min(axis=0)
        spacing = None if self._spacing is None else self._spacing[:, sites]
        relaxation = Relaxation(
            self.cost,
            sites,
            branch.forced,
            self._count,
            PriceRanges(self._scale, self._dearest, ceiling),
            spacing,
        )

        def visit(pricing: Pricing) -> None:
            used = np.argsort(-pricing.usage, kind="stable")[: 4 * self._count + 20]
            self.offer(self.rules.completed(sites[used]), sites[used], budget)
            self.offer(self.rules.completed(sites[pricing.chosen]), sites[used], budget)

        pricing = relaxation.ascend(
            branch.prices, effort, budget, aim=self._aim, visit=visit if effort is CAREFUL else None
        )
        if pricing.bound < self._aim()[1]:
            if build_plans:
                visit(pricing)
            else:
                self.offer(self.rules.completed(sites[pricing.chosen]), sites[:0], budget)
        enough, bound = self._aim()[1], max(branch.bound, pricing.bound)
        if bound >= enough:
            self._discard(bound)
            return None, np.empty(0)
        self._add_spacing_rules(sites, pricing)
        chosen, flipped = pricing.bounds_if_flipped(branch.forced)
        decided = flipped >= enough
        self._discard(float(flipped[decided].min(initial=math.inf)))
        narrowed = _Branch(bound, sites, branch.forced | (decided & chosen), pricing.prices)
        settled = self._settled(narrowed.without(decided & ~chosen), budget)
        if settled is None:
            return None, np.empty(0)
        return settled, pricing.usage[np.searchsorted(sites, settled.sites)]

    def _settled(self, branch: _Branch, budget: Budget) -> _Branch | None:
        """Apply the spacing rule, and finish a branch that has one plan or none."""
        if self.rules.conflicts is not None:
            crowded = self.rules.crowding(branch.sites[branch.forced])[branch.sites] > 0
            if (crowded & branch.forced).any():
                return None
            branch = branch.without(crowded)
        if branch.forced.sum() < self._count < len(branch.sites):
            return branch
        centres = branch.sites if len(branch.sites) == self._count else branch.sites[branch.forced]
        if len(centres) == self._count and not self.rules.crowding(centres)[centres].any():
            self.offer(centres, centres[:0], budget)
        return None

    def _add_spacing_rules(self, sites: IntArray, pricing: Pricing) -> None:
        """Price the groups of close sites that the relaxation opens more than one of."""
        if self.rules.conflicts is None:
            return
        usage = np.zeros(len(self.cost))
        usage[sites] = pricing.usage
        preference = usage.copy()
        preference[sites] += 1e-3 * pricing.income / max(np.abs(pricing.income).max(), 1e-300)
        known = len(self._cliques)
        for site in np.flatnonzero(usage > 0.2).tolist():
            if usage[site] + usage[self.rules.conflicts[site]].sum() > 1.1:
                clique = self.rules.clique_around(site, preference)
                if usage[clique].sum() > 1.1 and len(self._cliques) < 50 * self._count:
                    self._cliques.setdefault(clique.tobytes(), clique)
        if len(self._cliques) > known:
            members = list(self._cliques.values())
            starts = np.cumsum([0, *map(len, members)])
            parts = (np.ones(starts[-1]), np.concatenate(members), starts)
            self._spacing = sparse.csr_matrix(parts, (len(members), len(self.cost))).tocsc()
