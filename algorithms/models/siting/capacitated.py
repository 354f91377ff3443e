"""The steps that the goals are made of, when centres fill up."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...solver.arrays import IntArray
from ...solver.limits import Budget
from .assignment import Tariff, cheapest_layout
from .capacity_search import CapacitySearch
from .case import Bounded, Case, Layout
from .packing import pack
from .pairs import granularity
from .uncapacitated import Uncapacitated


class Capacitated:
    def serve_most(
        self, case: Case, start: IntArray, budget: Budget, *, target: float | None = None
    ) -> Bounded:
        """The most weight served. With a `target`, only whether that much can be."""
        tariff = _time_tariff(case)
        layout, bound = pack(case, tariff, start, budget), _most_that_fits(case)
        if (
            case.rules.count is not None
            and not case.reach.all()
            and case.served(layout) < bound - case.slack
        ):
            # Whatever the capacity, no more can be served than can be reached.
            reached = Uncapacitated().serve_most(case, start, budget.share(0.2), target=target)
            bound = min(bound, reached.bound)
            repacked = pack(case, tariff, reached.layout.centres, budget)
            layout = max(layout, repacked, key=case.served)
        enough = bound * (1 - budget.gap) if target is None else target
        if bound < enough - case.slack:
            return Bounded(layout, bound)
        if case.rules.count is not None:
            search = CapacitySearch(
                case, tariff, layout, budget, serve_first=True, enough_served=enough
            )
            search.search(budget.share(0.6))
            layout = search.best
        served, everyone = case.served(layout), float(case.weight.sum())
        if served >= enough - case.slack:
            return Bounded(layout, bound)
        above = served + case.slack if target is None else target - case.slack
        better, least_unserved = cheapest_layout(
            case,
            Tariff(unserved=1),
            budget,
            serving=target or 0.0,
            below=everyone - above,
            gap=0.99 * budget.gap * served if target is None else everyone,
        )
        if (
            better is None
            and target is not None
            and everyone - least_unserved <= above + 1e-9 * everyone
        ):
            return Bounded(layout, min(bound, target - 2 * case.slack))
        return Bounded(better or layout, min(bound, everyone - least_unserved))

    def least_time(self, case: Case, start: Layout, budget: Budget) -> Bounded:
        """The least total time among layouts that serve as much as `start`, the most possible."""
        search = CapacitySearch(case, _time_tariff(case), start, budget, serve_first=True)
        search.search(budget.share(0.8))
        search.prove(budget)
        gap = search.cost - search.bound
        return Bounded(search.best, max(0.0, case.total_minutes(search.best) - gap))

    def narrow_radius(self, case: Case, start: Layout, budget: Budget) -> Layout:
        """A shorter longest trip, unproven: steep costs lead there more smoothly than a cut-off."""
        best = start
        for power in (2, 5, 10):
            if not (worst := case.worst_minutes(best)) or budget.expired():
                break
            # A hamlet's trip counts as much as a town's.
            cost = (np.minimum(case.minutes, worst) / worst) ** power / case.weight
            steep = replace(
                case, minutes=np.where(case.minutes <= worst, cost, np.inf), max_minutes=math.inf
            )
            search = CapacitySearch(
                steep, _time_tariff(steep), best, budget.with_gap(0.1), serve_first=True
            )
            search.search(budget.share(0.4))
            best = search.best
        return best

    def shorten_trips(self, case: Case, start: Layout, budget: Budget) -> Layout:
        """Less total time for the same weight and the same number of centres, unproven."""
        return self.least_time(case.with_count(len(start.centres)), start, budget).layout

    def most_attendance(self, case: Case, start: IntArray, budget: Budget) -> Bounded:
        tariff = Tariff(minute=1 / case.max_minutes, unserved=1)
        search = CapacitySearch(
            case, tariff, pack(case, tariff, start, budget), budget, serve_first=False
        )
        search.search(budget.share(0.8))
        search.prove(budget)
        return Bounded(search.best, float(case.weight.sum()) - search.bound)

    def fewest_centres(self, case: Case, budget: Budget) -> tuple[Bounded, bool]:
        """The fewest that serve the most weight, and whether that weight is proven the most."""
        assert case.capacity is not None
        roomiest = np.argsort(-case.capacity, kind="stable")
        all_that_fit = case.rules.completed(roomiest)
        assert all_that_fit is not None
        widest = case.with_count(len(all_that_fit)) if case.rules.conflicts is None else case
        most = self.serve_most(widest, all_that_fit, budget.share(0.3).with_gap(0))
        layout, served = _without_idle_centres(case, most.layout), case.served(most.layout)
        proven = case.serves_most(most.layout, most.bound)

        in_order = np.append(
            np.flatnonzero(case.rules.existing), roomiest[~case.rules.existing[roomiest]]
        )
        room = np.cumsum(np.append(0, case.capacity[in_order]))
        bound = max(float(np.searchsorted(room, served - case.slack)), case.rules.existing.sum())
        start = layout.centres
        if served >= case.weight[case.servable].sum() - case.slack and case.servable.all():
            reached, _ = Uncapacitated().fewest_centres(case, budget.share(0.2))
            bound, start = max(bound, reached.bound), np.append(reached.layout.centres, start)
        layout = self._fewer_by_search(case, layout, start, int(bound), budget.share(0.6))
        if bound < len(layout.centres):
            fewer, proven_bound = cheapest_layout(
                case,
                Tariff(centre=1),
                budget,
                serving=served,
                below=len(layout.centres) - 0.5,
                gap=0.9,
            )
            layout, bound = fewer or layout, max(bound, float(np.ceil(proven_bound - 1e-6)))
        return Bounded(layout, bound), proven

    def _fewer_by_search(
        self, case: Case, layout: Layout, start: IntArray, least: int, budget: Budget
    ) -> Layout:
        served, low, step = case.served(layout), max(least, 1), 1
        while low < len(layout.centres) and not budget.expired():
            count = min(low + step - 1, (low + len(layout.centres)) // 2)
            trial = case.with_count(count)
            if (centres := trial.rules.completed(start)) is not None:
                tariff = _time_tariff(trial)
                search = CapacitySearch(
                    trial,
                    tariff,
                    pack(trial, tariff, centres, budget),
                    budget,
                    serve_first=True,
                    enough_served=served,
                )
                search.search(budget.share(0.3))
                if search.finished:
                    layout = search.best
                    continue
            low, step = count + 1, 2 * step
        return layout


def _time_tariff(case: Case) -> Tariff:
    """Serving one more unit can shift others along every centre, and must still be worth it."""
    centres = case.rules.count or len(case.minutes)
    return Tariff(minute=1, unserved=(min(centres, 50) + 1) * case.longest_minutes + 1)


def _most_that_fits(case: Case) -> float:
    assert case.capacity is not None
    room = np.minimum(case.capacity, np.einsum("sp,p->s", case.assignable, case.weight))
    if not case.split and (step := granularity(case.weight)):
        room = step * np.floor(room / step + 1e-9)
    existing, count = case.rules.existing, case.rules.count
    new = np.sort(room[~existing])[::-1][: None if count is None else count - existing.sum()]
    return float(min(room[existing].sum() + new.sum(), case.weight[case.servable].sum()))


def _without_idle_centres(case: Case, layout: Layout) -> Layout:
    if case.backup > 1:
        return layout
    busy = np.isin(layout.centres, layout.site) | case.rules.existing[layout.centres]
    return Layout(layout.centres[busy], layout.site, layout.place, layout.share)
