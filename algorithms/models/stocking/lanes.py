"""The problem as the search sees it: a lane for each fleet and place that it can serve."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from .hold import units_within, with_whole_unit_limits
from .problem import StockProblem

# Lets three loads of 0.1 fit into 0.3. Well inside the checker's tolerance.
LEEWAY = 1 + 1e-11


class Day(NamedTuple):
    """One vehicle's day, before it is cut into whole units."""

    fleet: int
    lanes: IntArray  # ascending
    trips: IntArray  # on each
    load: FloatArray  # [lane, item], over all its trips

    @property
    def round(self) -> tuple[tuple[int, int], ...]:
        """Where it drives, whatever it carries."""
        return tuple(zip(self.lanes.tolist(), self.trips.tolist()))


class Lanes:
    """Only what no plan could use is left out, so a bound over the lanes holds for all plans."""

    def __init__(self, problem: StockProblem) -> None:
        self.problem = problem
        fleets, sites, items = problem.fleets, problem.sites, problem.items
        self.wanted = np.floor(problem.need + 1e-9) * (problem.unit_coverage > 0)
        self.worth = problem.unit_coverage / max(1, problem.in_need.sum())
        self.room = np.floor(sites.capacity + 1e-9)
        self.item_room = np.floor(sites.item_capacity + 1e-9)
        # [fleet, limit, item]: the part of the vehicle that a unit fills.
        hold = np.column_stack([fleets.max_weight, fleets.max_volume])[:, :, None]
        size = np.stack([items.weight, items.volume])
        self.fills = with_whole_unit_limits(size / np.where(hold > 0, hold, np.inf))
        full_load = units_within(hold, size).min(axis=1)

        manned = (fleets.count > 0) & ~sites.barred[fleets.site]
        linked = np.isfinite(problem.out_min + problem.back_min)
        fleet, place = np.nonzero(linked[fleets.site] & manned[:, None])
        site = fleets.site[fleet]
        minutes = problem.driving_min(fleet, place) + fleets.dock_min[fleet]
        work = fleets.work_min[fleet] * LEEWAY
        load = np.minimum(full_load[fleet], self.wanted[place])
        load = np.minimum(load, units_within((work - minutes)[:, None], fleets.handle_min[fleet]))
        out = fleets.pace[fleet] * problem.out_min[site, place]
        load *= (out[:, None] <= items.max_min * LEEWAY) & (minutes <= work)[:, None]
        # [place, item]: some vehicle could bring it, money and storage aside.
        self.in_reach = np.zeros(problem.need.shape, bool)
        np.logical_or.at(self.in_reach, place, load > 0)
        self.ceiling = problem.coverage(self.wanted * self.in_reach)

        kept = load.any(axis=1)
        self.fleet, self.place, self.site = fleet[kept], place[kept], site[kept]
        per_place = np.bincount(self.place, minlength=len(self.wanted))
        self.of_place = np.split(np.argsort(self.place, kind="stable"), np.cumsum(per_place)[:-1])
        self.minutes = minutes[kept]  # of a trip, without handling
        self.cost = problem.trip_cost(self.fleet, self.place)
        self.most_load = load[kept]  # of a trip, each item on its own
        self.handle_min = fleets.handle_min[self.fleet]
        carried = self.most_load > 0
        enough = np.ceil(self.wanted[self.place] / np.maximum(self.most_load, 1)) * carried
        self.most_trips = np.minimum(  # by one vehicle
            np.minimum(problem.max_visits, enough.sum(axis=1)),
            units_within(work[kept], self.minutes),
        ).astype(np.intp)
        self.possible_trips = int(self.most_trips @ fleets.count[self.fleet])
        handling = (self.wanted[self.place] * self.handle_min).sum(axis=1)
        all_work = np.bincount(self.fleet, self.most_trips * self.minutes + handling, len(manned))
        self.work_min: FloatArray = np.minimum(fleets.work_min, all_work + 1)  # never inf

    def __len__(self) -> int:
        return len(self.fleet)

    def part_of_day(self, day: Day) -> float:
        handling = (day.load * self.handle_min[day.lanes]).sum()
        return float((day.trips @ self.minutes[day.lanes] + handling) / self.work_min[day.fleet])

    def of_fleet(self, fleet: int) -> IntArray:
        first, last = np.searchsorted(self.fleet, [fleet, fleet + 1])
        return np.arange(first, last)
