"""Quick plans, and using up what a plan has left over."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget, Progress
from .draft import Draft, Trip, Vehicle
from .goal import SLACK, Goal
from .lanes import Lanes

_HALVINGS = 7
_LANES_A_PASS = 2000


def first_drafts(lanes: Lanes, goal: Goal, budget: Budget) -> Iterator[Draft]:
    """From fewer sites and then from more, while that helps. One comes whatever the time."""
    ranked = _ranked_sites(lanes, budget.progress)
    # Buildings that take a third of the money are a fair first guess.
    cost = lanes.problem.sites.fixed_cost[ranked].cumsum()
    guess = max(1, int((cost <= lanes.problem.budget_before / 3).sum()))
    counts = {math.ceil(len(ranked) * 0.75**k) for k in range(20)} - {guess}
    fewer = sorted((count for count in counts if count < guess), reverse=True)
    best = 0.0
    for series in ([guess, *fewer], sorted(count for count in counts if count > guess)):
        for count in series:
            sites = np.isin(np.arange(len(lanes.room)), ranked[:count])
            draft = completed(Draft(lanes), goal, budget, sites)
            yield draft
            score = goal.score(draft) if goal.lifting else float(draft.coverage.sum())
            if budget.expired():
                return
            if score < best:
                break
            best = score


def completed(draft: Draft, goal: Goal, budget: Budget, sites: BoolArray | None = None) -> Draft:
    """With what is left spent on the goal, at `sites` or else anywhere. May change `draft`."""
    progress = budget.progress
    if not goal.lifting:
        if goal.floor.any():
            fill(draft, progress, sites, goal.floor)
        return fill(draft, progress, sites)
    # Try for the whole floor, then halve the way to the highest part of it that all can have.
    best, low, high, part = draft, goal.reached(draft), 1.0, 1.0
    for _ in range(_HALVINGS + 1):
        trial = fill(draft.copy(), progress, sites, part * goal.floor)
        reached = goal.reached(trial)
        best = trial if reached >= goal.reached(best) else best
        low, high = max(low, reached), part if reached < part - 1e-9 else high
        part = (low + high) / 2
        if low >= high or budget.expired():
            break
    return best


def fill(
    draft: Draft,
    progress: Progress,
    sites: BoolArray | None = None,
    floor: FloatArray | None = None,
) -> Draft:
    """Top up the trips, then add the best ones that fit; with `floor`, no further than that."""
    lanes = draft.lanes
    loader = _Loader(draft, floor)
    for vehicle, trip in sorted(draft.all_trips(), key=lambda pair: -loader.best[pair[1].lane]):
        progress.check()
        loader.top_up(vehicle, trip)
    draft.drop_empty_trips()

    untried = np.ones(len(lanes), bool) if sites is None else sites[lanes.site]
    while (hope := loader.hope() * untried).any():
        # Trying a lane is slow, and a place is usually served by one of its best few.
        order = np.flatnonzero(hope)
        order = order[np.lexsort((-hope[order], lanes.place[order]))]
        rank = np.arange(len(order)) - np.searchsorted(lanes.place[order], lanes.place[order])
        chosen = order[rank < max(3, _LANES_A_PASS // len(lanes.wanted))]
        _add_best_trips(draft, loader, list(zip(-hope[chosen], chosen.tolist())), progress)
        untried[chosen] = False
    return draft


def _add_best_trips(
    draft: Draft, loader: _Loader, queue: list[tuple[float, int]], progress: Progress
) -> None:
    heapq.heapify(queue)
    while queue:
        progress.check()
        _, lane = heapq.heappop(queue)
        added = _add_trip(draft, lane) if loader.has_use_for(lane) else None
        if added is None:
            continue
        loader.top_up(*added)
        merit = loader.merit(added[1])
        # A lane's merit only falls, so one that is still near the head is as good as any.
        if not merit or (queue and merit < -0.9 * queue[0][0]):
            draft.drop_trip(*added)
        if merit:
            heapq.heappush(queue, (-merit, lane))


def _add_trip(draft: Draft, lane: int) -> tuple[Vehicle, Trip] | None:
    """On the busiest vehicle that has time for a full load, else on the least busy."""
    lanes, fleet = draft.lanes, draft.lanes.fleet[lane]
    if lanes.cost[lane] > draft.after:
        return None
    able = [
        vehicle
        for vehicle in (*draft.vehicles[fleet], draft.idle_vehicle(fleet))
        if vehicle
        and vehicle.spare_min >= lanes.minutes[lane]
        and vehicle.visits(lane) < lanes.most_trips[lane]
    ]
    if not able:
        return None
    full = lanes.minutes[lane] + (lanes.most_load[lane] * lanes.handle_min[lane]).max()
    vehicle = min(able, key=lambda v: (v.spare_min < full, abs(v.spare_min - full)))
    trip = draft.add_trip(vehicle, lane)
    return None if trip is None else (vehicle, trip)


class _Loader:
    """Judges a load by the coverage that it adds, against its part of the money and the time."""

    def __init__(self, draft: Draft, floor: FloatArray | None) -> None:
        self._draft, self._floor = draft, floor
        lanes, problem = draft.lanes, draft.lanes.problem
        minutes = max(float(lanes.work_min @ problem.fleets.count), 1.0)
        self._worth = lanes.worth[lanes.place] * (lanes.most_load > 0)
        self._trip_effort = (
            lanes.minutes / minutes + lanes.cost / max(problem.budget_after, 1e-9) + 1e-9
        )
        self._unit_effort = lanes.handle_min / minutes + problem.sites.unit_cost[lanes.site] / max(
            problem.budget_before, 1e-9
        )
        bulk = lanes.fills.max(axis=1)[lanes.fleet]
        rate = self._worth / (self._unit_effort + bulk * self._trip_effort[:, None] + 1e-15)
        self._order: IntArray = np.argsort(-rate, axis=1)
        self.best: FloatArray = rate.max(axis=1)

    def hope(self) -> FloatArray:
        """For each lane, about the most merit that a trip can have."""
        draft, lanes = self._draft, self._draft.lanes
        sites = lanes.problem.sites
        price = sites.unit_cost + (sites.fixed_cost * ~draft.opened)[:, None]
        on_offer = (price <= draft.before) & (draft.item_room >= 1) & (draft.room >= 1)[:, None]
        load = np.minimum(lanes.most_load, draft.wanted[lanes.place]) * on_offer[lanes.site]
        spare = [
            max((v.spare_min for v in (*working, draft.idle_vehicle(fleet)) if v), default=0)
            for fleet, working in enumerate(draft.vehicles)
        ]
        gain = (self._worth * load).sum(axis=1)
        gain *= (lanes.cost <= draft.after) & (lanes.minutes <= np.array(spare)[lanes.fleet])
        if self._floor is not None:
            gain *= (draft.coverage < self._floor - SLACK)[lanes.place]
        hope: FloatArray = np.minimum(self.best, gain / self._trip_effort)
        return hope

    def has_use_for(self, lane: int) -> bool:
        draft, lanes = self._draft, self._draft.lanes
        place = lanes.place[lane]
        return bool(
            draft.room[lanes.site[lane]] and draft.wanted[place].any() and self._short(place) > 0
        )

    def merit(self, trip: Trip) -> float:
        effort = self._trip_effort[trip.lane] + self._unit_effort[trip.lane] @ trip.load
        return float(self._worth[trip.lane] @ trip.load / effort)

    def top_up(self, vehicle: Vehicle, trip: Trip) -> None:
        lanes = self._draft.lanes
        place = lanes.place[trip.lane]
        for item in self._order[trip.lane].tolist():
            if self._worth[trip.lane, item]:
                units = np.ceil(self._short(place) / lanes.problem.unit_coverage[place, item])
                self._draft.load(vehicle, trip, item, units)

    def _short(self, place: int) -> float:
        if self._floor is None:
            return math.inf
        draft, lanes = self._draft, self._draft.lanes
        received = lanes.wanted[place] - draft.wanted[place]
        return float(self._floor[place] - SLACK - lanes.problem.unit_coverage[place] @ received)


def _ranked_sites(lanes: Lanes, progress: Progress) -> list[int]:
    """Those that can be paid for together, each bringing most places closer for its cost."""
    problem = lanes.problem
    closeness = np.zeros(problem.out_min.shape)
    typical = lanes.minutes.mean() + 1e-9
    np.maximum.at(closeness, (lanes.site, lanes.place), typical / (typical + lanes.minutes))
    cost, money = problem.sites.fixed_cost, problem.budget_before
    served, ranked = np.zeros(closeness.shape[1]), []
    unranked = closeness.any(axis=1)
    while (able := np.flatnonzero(unranked & (cost <= money))).size:
        progress.check()
        gain = (np.maximum(closeness[able] - served, 0) + 0.05 * closeness[able]).sum(axis=1)
        site = int(able[np.argmax(gain / (cost[able] + 0.1 * problem.budget_before + 1e-9))])
        ranked.append(site)
        unranked[site], money = False, money - cost[site]
        served = np.maximum(served, closeness[site])
    return ranked
