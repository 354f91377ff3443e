"""Small parts of a plan to solve afresh, while all loads stay free to adjust."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from .crews import Crew
from .draft import Draft
from .lanes import Day, Lanes


class Neighbourhoods:
    def __init__(self, lanes: Lanes) -> None:
        self._lanes, self._random = lanes, np.random.default_rng(0)
        # How much the linear programs have used each lane, the latest counting most.
        self.favour: FloatArray = np.zeros(len(lanes))

    def notice(self, trips: FloatArray) -> None:
        self.favour += 0.2 * (np.minimum(trips, 1) - self.favour) if self.favour.any() else trips

    def of_vehicles(self, draft: Draft, size: float) -> list[Crew]:
        """Some vehicles that serve the same places get new days: about `size` choices in all."""
        lanes, days = self._lanes, self._with_idle(draft)
        freed, kept = self.related(days, max(2, round(size / 6)))
        places = np.zeros(len(lanes.wanted))
        for day in freed:
            places[lanes.place[day.lanes]] = 1
            places[lanes.place[self._likely(day.fleet, 0 * places, 2)]] = 1
        crews = [
            Crew(day.fleet, 1, np.union1d(day.lanes, self._likely(day.fleet, places, 6)))
            for day in freed
        ]
        return crews + [Crew.keeping(day) for day in kept if len(day.lanes)]

    def related(self, days: list[Day], count: int) -> tuple[list[Day], list[Day]]:
        """So many days that tend to share their places or their site, and the rest."""
        lanes, rest, chosen = self._lanes, list(days), []
        places, sites = np.zeros(len(lanes.wanted)), np.zeros(len(lanes.room))
        site_of = lanes.problem.fleets.site
        for _ in range(min(count, len(days))):
            shared = [places[lanes.place[d.lanes]].sum() + sites[site_of[d.fleet]] for d in rest]
            chosen.append(rest.pop(self._draw(np.array(shared) + 1 / len(days), 1)[0]))
            places[lanes.place[chosen[-1].lanes]], sites[site_of[chosen[-1].fleet]] = 1, 0.3
        return chosen, rest

    def of_trips(self, draft: Draft, size: float) -> list[Crew]:
        """Any vehicle may give up its trips to some places, and take others there."""
        lanes, days = self._lanes, self._with_idle(draft)
        driven = np.zeros(len(lanes))
        for day in days:
            driven[day.lanes] = 1
        at_odds = np.bincount(lanes.place, np.abs(driven - self.favour), len(lanes.wanted))
        freed = np.zeros(len(lanes.wanted), bool)
        near = np.zeros(len(freed))
        choices = 0
        while choices < size and not freed.all():
            place = self._draw((at_odds + 0.05) * (0.3 + near) * ~freed, 1)[0]
            freed[place] = True
            there = [day for day in days if place in lanes.place[day.lanes]]
            for day in there:
                near[lanes.place[day.lanes]] += 1
            touched = sum(freed[lanes.place[day.lanes]].any() for day in days)
            choices = touched * freed.sum()
        crews = []
        for day in days:
            loose = freed[lanes.place[day.lanes]]
            if len(day.lanes) and not loose.any():
                crews.append(Crew.keeping(day))
                continue
            own = lanes.of_fleet(day.fleet)
            own = own[freed[lanes.place[own]]]
            kept = np.append(day.trips[~loose], np.full(len(own), -1))
            crews.append(Crew(day.fleet, 1, np.append(day.lanes[~loose], own), kept=kept))
        return crews

    def _with_idle(self, draft: Draft) -> list[Day]:
        """The plan's days, and an empty one for some fleets with a vehicle to spare."""
        lanes, none = self._lanes, np.empty(0, np.intp)
        spare = np.array([draft.idle_vehicle(f) is not None for f in range(len(draft.vehicles))])
        favour = np.bincount(lanes.fleet, self.favour + 0.002, len(spare))
        chosen = self._draw(favour * spare * draft.opened[lanes.problem.fleets.site], 3)
        return draft.days() + [Day(fleet, none, none, lanes.wanted[:0]) for fleet in chosen]

    def _likely(self, fleet: int, places: FloatArray, count: int) -> IntArray:
        own = self._lanes.of_fleet(fleet)
        return own[
            self._draw(self.favour[own] + 0.3 * places[self._lanes.place[own]] + 0.01, count)
        ]

    def _draw(self, weights: FloatArray, count: int) -> list[int]:
        """Different positions, each as likely as its weight."""
        keys = weights / self._random.exponential(size=len(weights))
        return [k for k in np.argsort(-keys)[:count].tolist() if weights[k] > 0]
