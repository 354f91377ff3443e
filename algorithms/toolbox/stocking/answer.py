"""A stock plan in the analyst's terms: figures and result layers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....i18n import later
from ...layers.results import Column, Result, free_names, line_result, pick, place_result
from ...layers.styles import Category, Look, categorised, plain, widened
from ...models.stocking import Bottleneck, StockPlan, Trial, bottlenecks
from ...network.arrays import FloatArray, IntArray
from ...network.travel import Routes
from ..common.cartography import ALARM, GREY, INK, SITE_LABEL, colours_apart
from .question import Question

# How much of a community's need is met. The value of the `band` field, and how it is shown.
BANDS = (
    Category("no_need", later("Needs nothing"), Look(GREY)),
    Category("full", later("All of the need"), Look("#253494", size=3.2)),
    Category("most", later("Half or more"), Look("#41b6c4", size=3.2, outline=INK)),
    Category("some", later("Under half"), Look("#ffffcc", size=3.2, outline=INK)),
    Category(
        "none", later("Gets nothing"), Look(ALARM, size=4.5, marker="triangle", outline="#000000")
    ),
)


@dataclass(frozen=True)
class Answer:
    question: Question
    plan: StockPlan
    trials: Sequence[Trial] = ()

    @cached_property
    def received(self) -> IntArray:
        return self.plan.received(self.question.problem)

    @cached_property
    def percent(self) -> FloatArray:
        """Each community's coverage; nan where it needs nothing."""
        problem = self.question.problem
        return np.where(problem.in_need, problem.coverage(self.received).round(10), np.nan)

    @cached_property
    def band(self) -> IntArray:
        """Each community's place in `BANDS`."""
        percent = self.percent
        return np.select([percent >= 100, percent >= 50, percent > 0, percent == 0], [1, 2, 3, 4])

    @cached_property
    def bottlenecks(self) -> list[Bottleneck]:
        return bottlenecks(self.question.problem, self.plan)

    @cached_property
    def colours(self) -> dict[int, str]:
        centres = self.plan.centres
        return dict(zip(centres.tolist(), colours_apart(self.question.sites.lonlat[centres])))

    @cached_property
    def stock_cost(self) -> FloatArray:
        """[site, item]"""
        return self.plan.stock * self.question.problem.sites.unit_cost

    @cached_property
    def trip_site(self) -> IntArray:
        return self.question.problem.fleets.site[self.plan.trips.fleet]

    @cached_property
    def trip_cost(self) -> FloatArray:
        return self.question.problem.trip_cost(self.plan.trips.fleet, self.plan.trips.place)

    @cached_property
    def vehicle_days(self) -> list[IntArray]:
        """The trips of each vehicle at work."""
        trips = self.plan.trips
        changes = (np.diff(trips.fleet) != 0) | (np.diff(trips.vehicle) != 0)
        days = np.split(np.arange(len(trips.fleet)), np.flatnonzero(changes) + 1)
        return [day for day in days if len(day)]

    @cached_property
    def vehicle_number(self) -> IntArray:
        """For each trip. A site's vehicles of one type are numbered from 1, across its fleets."""
        numbers = np.zeros(len(self.trip_site), np.intp)
        seen: Counter[tuple[int, str]] = Counter()
        for day in self.vehicle_days:
            kind = self.trip_site[day[0]], self.question.types[self.plan.trips.fleet[day[0]]]
            seen[kind] += 1
            numbers[day] = seen[kind]
        return numbers

    @cached_property
    def arrive_min(self) -> FloatArray:
        """Docking and half of the handling come before the drive."""
        trips, problem = self.plan.trips, self.question.problem
        fleets, fleet = problem.fleets, trips.fleet
        loading = fleets.dock_min[fleet] + (trips.load * fleets.handle_min[fleet]).sum(axis=1) / 2
        drive = fleets.pace[fleet] * problem.out_min[self.trip_site, trips.place]
        arrival: FloatArray = trips.start_min + loading + drive
        return arrival

    @cached_property
    def routes(self) -> Routes:
        """For each trip: the line of the way out, and the length out and back."""
        if not len(self.trip_site):
            return Routes(np.empty(0), [])
        travel, (demand, sites) = self.question.journeys.travel, self.question.journeys.stops
        key, pair = np.unique(
            self.trip_site * len(demand.ids) + self.plan.trips.place, return_inverse=True
        )
        site, place = np.divmod(key, len(demand.ids))
        out = travel.routes(sites, demand, site, place)
        km = out.km + travel.routes(demand, sites, place, site).km
        return Routes(km[pair], [out.lines[number] for number in pair])

    def centres(self) -> Result:
        centres, count = self.plan.centres, len(self.question.sites)
        first_trips = np.array([day[0] for day in self.vehicle_days], np.intp)
        columns = {
            **self._site_columns(centres),
            "units": self.plan.stock[centres].sum(axis=1),
            "stock_cost": self.stock_cost[centres].sum(axis=1),
            "vehicles": np.bincount(self.trip_site[first_trips], minlength=count)[centres],
            "trips": np.bincount(self.trip_site, minlength=count)[centres],
        }
        look = Look("", size=5.5, marker="square", outline=INK)
        style = categorised("site_id", self._by_centre(look), label=SITE_LABEL)
        return place_result(self.question.sites, centres, columns, style)

    def stock(self) -> Result:
        site, item = np.nonzero(self.plan.stock)
        columns = {
            **self._site_columns(site),
            "item": pick(self.question.items, item),
            "quantity": self.plan.stock[site, item],
            "stock_cost": self.stock_cost[site, item],
        }
        style = plain(Look(INK, size=1.6, marker="square", opacity=0.6))
        return place_result(self.question.sites, site, columns, style)

    def trip_lines(self) -> Result:
        question, trips, items = self.question, self.plan.trips, self.question.problem.items
        order = [number for day in self.vehicle_days for number in range(1, len(day) + 1)]
        weight = (trips.load @ items.weight).astype(float)
        leading: dict[str, Column] = {
            **self._site_columns(self.trip_site),
            "type": pick(question.types, trips.fleet),
            "vehicle": self.vehicle_number,
            "trip_no": np.array(order, np.intp),
            **self._place_columns(trips.place),
            "start_min": trips.start_min,
            "arrive_min": self.arrive_min,
            "end_min": trips.end_min,
        }
        closing: dict[str, Column] = {
            "load_wt": weight,
            "load_vol": (trips.load @ items.volume).astype(float),
            "km": self.routes.km,
            "trip_cost": self.trip_cost,
        }
        loads = dict(zip(free_names(question.items, [*leading, *closing]), trips.load.T))
        style = categorised("site_id", self._by_centre(Look("")))
        return line_result(
            self.routes.lines,
            {**leading, **loads, **closing},
            widened(style, "load_wt", weight.max(initial=0)),
        )

    def coverage(self) -> Result:
        need, received = self.question.problem.need, self.received
        place, item = np.divmod(np.arange(need.size), need.shape[1])
        columns = {
            **self._place_columns(place),
            "item": pick(self.question.items, item),
            "need": need.ravel(),
            "received": received.ravel(),
            "unmet": np.maximum(need - received, 0).ravel(),
            "coverage": self.percent[place],
            "band": pick([band.value or "" for band in BANDS], self.band[place]),
        }
        return place_result(self.question.demand, place, columns, categorised("band", BANDS))

    def _site_columns(self, site: IntArray) -> dict[str, Column]:
        sites = self.question.sites
        return {"site_id": pick(sites.ids, site), "site_name": pick(sites.names, site)}

    def _place_columns(self, place: IntArray) -> dict[str, Column]:
        demand = self.question.demand
        return {"demand_id": pick(demand.ids, place), "place_name": pick(demand.names, place)}

    def _by_centre(self, look: Look) -> list[Category]:
        ids, label = self.question.sites.ids, self.question.sites.label
        return [
            Category(ids[s], label(s), look._replace(colour=c)) for s, c in self.colours.items()
        ]
