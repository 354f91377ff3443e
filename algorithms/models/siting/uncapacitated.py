"""The steps that the goals are made of, when centres have no capacity."""

from __future__ import annotations

import math

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .assignment import Tariff, cheapest_layout
from .case import Bounded, Case, Layout
from .cover import fewest_covering, full_cover, heaviest_cover, smallest_cover
from .cover_search import cover_all, cover_most, greedy_cover
from .median import MedianSearch
from .regions import improve_by_regions
from .swaps import Swaps

_FEW_PAIRS = 12_000
_FIRST_NODES = 30  # most cases end within these, and need no search by regions


class Uncapacitated:
    def serve_most(
        self, case: Case, start: IntArray, budget: Budget, *, target: float | None = None
    ) -> Bounded:
        """The most weight served. With a `target`, only whether that much can be."""
        everyone = float(case.weight[case.servable].sum())
        layout = case.to_nearest(start)
        if case.served(layout) >= everyone - case.slack or (target or 0) > everyone + case.slack:
            return Bounded(layout, everyone)
        bound = everyone
        if case.rules.count is not None:
            for_all = target is not None and target >= everyone - case.slack
            centres, proven = full_cover(
                case, start, budget if for_all else budget.share(0.1, at_most=5)
            )
            if centres is not None:
                return Bounded(case.to_nearest(centres), everyone)
            if proven:
                bound -= float(case.weight[case.servable].min())
            if for_all:
                return Bounded(layout, bound)
            found = self._heaviest_by_search(case, start, budget)
            layout, bound = found.layout, min(bound, found.bound)
        served = case.served(layout)
        above = served + case.slack if target is None else target - case.slack
        if served >= (math.inf if target is None else above) or bound * (1 - budget.gap) <= above:
            return Bounded(layout, bound)
        gap = budget.gap * served * 0.999 if target is None else everyone
        centres, proven_bound = heaviest_cover(case, budget, above=above, gap=gap)
        if centres is not None:
            layout = case.to_nearest(centres)
        elif target is not None and proven_bound <= above:
            proven_bound = target - 2 * case.slack
        return Bounded(layout, min(bound, proven_bound))

    def least_time(self, case: Case, start: Layout, budget: Budget) -> Bounded:
        """The least total time among layouts that serve as much as `start`, the most possible."""
        served = case.covered(start.centres)
        rivals = case.servable & ~served
        unique = not rivals.any()
        if not unique:
            above = case.served(start) - case.slack
            rival, bound = heaviest_cover(
                case,
                budget.share(0.3),
                above=above,
                gap=case.served(start),
                including_one_of=rivals,
            )
            unique = rival is None and bound <= above
        cost = self._time_costs(case, served)
        # A tight cut-off leaves few pairs and weak prices, which suits CBC better than branching.
        # And if other places could be served instead, only the full model can choose.
        needs_cbc = not unique or case.reach.sum() <= min(_FEW_PAIRS, case.reach.size / 4)
        search = _searched(
            cost,
            case,
            start.centres,
            budget,
            share=0.2 if needs_cbc else 1.0,
            most_nodes=200 if needs_cbc else math.inf,
        )
        layout, bound = case.to_nearest(search.best.centres), search.bound if unique else 0.0
        if (unique and search.finished) or not needs_cbc:
            return Bounded(layout, bound)
        total = case.total_minutes(layout)
        better, proven = cheapest_layout(
            case,
            Tariff(minute=1),
            budget,
            serving=case.served(layout),
            below=total * (1 - 1e-9),
            gap=0.999 * budget.gap * total,
        )
        return Bounded(better or layout, max(bound, proven))

    def shorten_trips(self, case: Case, start: Layout, budget: Budget) -> Layout:
        """Less total time for the same places and the same number of centres, unproven."""
        served = case.covered(start.centres)
        if not served.any():
            return start
        cost = self._time_costs(case, served)
        swaps = Swaps(cost, cost.max(axis=0), case.rules, start.centres)
        swaps.descend(
            np.arange(len(cost)), budget, lambda new: bool(case.covered(new)[served].all())
        )
        return case.to_nearest(swaps.centres)

    def most_attendance(self, case: Case, start: IntArray, budget: Budget) -> Bounded:
        everyone = float(case.weight.sum())
        absence = case.minutes / case.max_minutes
        np.minimum(absence, 1, out=absence)
        absence *= case.weight
        search = _searched(absence, case, start, budget, origin=everyone)
        return Bounded(case.to_nearest(search.best.centres), everyone - search.bound)

    def fewest_centres(self, case: Case, budget: Budget) -> tuple[Bounded, bool]:
        """The fewest that serve the most weight, and whether that weight is proven the most."""
        reach = case.reach[:, case.servable]
        need, rules = np.full(reach.shape[1], case.backup), case.rules
        start = greedy_cover(reach, need, rules, budget)
        most = self.serve_most(case, start, budget.share(0.4).with_gap(0))
        centres, served = most.layout.centres, case.served(most.layout)
        proven = case.serves_most(most.layout, most.bound)
        if not case.covered(centres)[case.servable].all():
            fewer, bound = fewest_covering(case, served, budget, below=len(centres))
        else:
            centres = self._thinned(case, centres, 100, budget.share(0.2))
            fewer, bound = smallest_cover(
                reach, case.backup, rules, budget.share(0.1, at_most=10), below=len(centres)
            )
            centres = centres if fewer is None else fewer
            if bound < len(centres):
                centres = self._thinned(case, centres, 20_000, budget.share(0.3))
            if bound < len(centres):
                fewer, later = smallest_cover(reach, case.backup, rules, budget, below=len(centres))
                bound = max(bound, later)
            if fewer is not None and len(fewer) > len(centres):
                fewer = None
        layout = case.to_nearest(centres if fewer is None else fewer)
        return Bounded(layout, max(bound, case.backup if served else 0)), proven

    def _thinned(self, case: Case, centres: IntArray, steps: int, budget: Budget) -> IntArray:
        """Drop the least needed centre and repair the cover, for as long as that works."""
        reach = case.reach[:, case.servable]
        need, rules = np.full(reach.shape[1], case.backup), case.rules
        while (movable := np.flatnonzero(~rules.existing[centres])).size and not budget.expired():
            tight = reach[centres].sum(axis=0) <= need
            fewer = np.delete(
                centres, movable[reach[centres[movable]][:, tight].sum(axis=1).argmin()]
            )
            if len(fewer):
                fewer, _ = cover_all(reach, need, rules, fewer, steps, budget)
            if (reach[fewer].sum(axis=0) < need).any():
                break
            centres = fewer
        return centres

    def _heaviest_by_search(self, case: Case, start: IntArray, budget: Budget) -> Bounded:
        everyone = float(case.weight.sum())
        if case.backup > 1:
            centres = cover_most(
                case.reach, case.weight, case.backup, case.rules, start, budget.share(0.3)
            )
            return Bounded(case.to_nearest(centres), everyone)
        search = _searched(
            ~case.reach * case.weight,
            case,
            start,
            budget,
            origin=everyone,
            share=0.4,
            most_nodes=2000,
        )
        return Bounded(case.to_nearest(search.best.centres), everyone - search.bound)

    def _time_costs(self, case: Case, served: BoolArray) -> FloatArray:
        """For the served places; a trip out of reach costs more than any whole plan."""
        cost = (
            case.minutes * case.weight
            if served.all()
            else case.minutes[:, served] * case.weight[served]
        )
        reach = case.reach if served.all() else case.reach[:, served]
        if not reach.all():
            cost[~reach] = math.ceil(cost.max(axis=0, where=reach, initial=0).sum()) * 2 + 1
        return cost


def _searched(
    cost: FloatArray,
    case: Case,
    start: IntArray,
    budget: Budget,
    *,
    origin: float = 0.0,
    share: float = 1.0,
    most_nodes: float = math.inf,
) -> MedianSearch:
    budget = budget.share(share)
    search = MedianSearch(cost, case.rules, start, budget, origin=origin)
    search.start_afresh(budget)
    search.bound_root(budget)
    search.branch(budget.share(0.05), most_nodes=_FIRST_NODES)
    improve_by_regions(search, budget.share(0.7))
    search.branch(budget, most_nodes=most_nodes)
    return search
