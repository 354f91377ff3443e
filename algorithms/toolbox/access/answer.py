"""Access before and after the closures: figures, warnings and result layers."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ....i18n import later, tr
from ...layers.results import (
    Column,
    Result,
    line_result,
    pick,
    place_result,
    polygon_result,
    table_result,
)
from ...layers.styles import Category, Look, categorised
from ...network.arrays import FloatArray, IntArray
from ...network.log import some_of
from ...network.road_travel import RoadTravel
from ...network.service_areas import Timed, service_areas
from ...network.stretches import Stretches, affected_stretches
from ...network.travel import Nearest, StraightTravel, Travel
from ...report.page import format_number
from ..common.bands import band_colours, summary_by_group
from ..common.cartography import ALARM, BLUE, PALETTE
from ..common.journal import Journal
from .question import Question

_NO_DELAY = 1e-6  # minutes
_SLOWED = "#f4a582"


class Status(IntEnum):
    UNCHANGED = 0
    DELAYED = 1
    CUT_OFF = 2
    UNREACHABLE = 3


# In the order of drawing.
LEGEND = {
    Status.UNCHANGED: (later("Unchanged"), Look(BLUE)),
    Status.DELAYED: (later("Delayed"), Look(PALETTE[1], size=3)),
    Status.UNREACHABLE: (later("No way even before"), Look("#52606d", size=3.5, marker="diamond")),
    Status.CUT_OFF: (later("Cut off"), Look(ALARM, size=4.5, marker="triangle", outline="#000000")),
}


@dataclass(frozen=True)
class Access:
    question: Question
    travel: Travel  # with the closures that are in force
    nearest: Nearest
    journal: Journal

    @classmethod
    def of(cls, question: Question, travel: Travel, journal: Journal) -> Access:
        nearest = question.nearest(travel) if question.journeys.closures else question.undamaged
        return cls(question, travel, nearest, journal)

    @cached_property
    def before(self) -> FloatArray:
        """Nan where no site is in reach."""
        return self._in_reach(self.question.undamaged.minutes)

    @cached_property
    def after(self) -> FloatArray:
        return self._in_reach(self.nearest.minutes)

    @cached_property
    def delay(self) -> FloatArray:
        delay = self.after - self.before
        return np.where(delay < _NO_DELAY, 0.0, delay)

    @cached_property
    def status(self) -> IntArray:
        return np.select(
            [np.isnan(self.before), np.isnan(self.after), self.delay > 0],
            [Status.UNREACHABLE, Status.CUT_OFF, Status.DELAYED],
            Status.UNCHANGED,
        )

    @property
    def cut_off(self) -> float:
        return self.weight_of(Status.CUT_OFF)

    @property
    def weighted_minutes(self) -> float:
        return float(np.nansum(self.question.weight * self.after))

    @property
    def mean_minutes(self) -> float:
        served = float(self.question.weight[~np.isnan(self.after)].sum())
        return self.weighted_minutes / served if served else math.nan

    @cached_property
    def stretches(self) -> Stretches:
        if not isinstance(self.travel, RoadTravel):
            return Stretches.none()
        return affected_stretches(self.travel.pieces, self.travel.roads, self.travel.damage)

    def weight_of(self, status: Status) -> float:
        return float(self.question.weight[self.status == status].sum())

    def heaviest(self, status: Status) -> IntArray:
        """The places with this status, the heaviest first."""
        places = np.flatnonzero(self.status == status)
        return places[np.argsort(-self.question.weight[places], kind="stable")]

    def layers(self) -> dict[str, Callable[[], Result]]:
        return {
            "ACCESS": self.communities,
            "SUMMARY": lambda: table_result(self.summary()),
            "SERVICE_AREAS": self._service_areas,
            "AFFECTED_ROADS": self._affected_roads,
        }

    def communities(self, **more: Column) -> Result:
        question, demand, sites = self.question, self.question.demand, self.question.sites
        site = np.where(np.isnan(self.after), -1, self.nearest.site)
        columns = {
            "demand_id": demand.ids,
            "place_name": demand.names,
            "site_id": pick(sites.ids, site),
            "site_name": pick(sites.names, site),
            "before_min": self.before,
            "after_min": self.after,
            "delay_min": self.delay,
            "status": pick([status.name.lower() for status in Status], self.status),
            "before_id": pick(
                sites.ids, np.where(np.isnan(self.before), -1, question.undamaged.site)
            ),
            "near_min": self.nearest.minutes,
            **more,
        }
        looks = [Category(status.name.lower(), *shown) for status, shown in LEGEND.items()]
        return place_result(demand, np.arange(len(demand)), columns, categorised("status", looks))

    def summary(self) -> dict[str, Column]:
        question = self.question
        groups = question.groups or ["All"] * len(question.demand)
        cut_off = question.weight * (self.status == Status.CUT_OFF)
        return {
            **summary_by_group(groups, self.after, question.weight, question.bands),
            "cut_off": summary_by_group(groups, self.after, cut_off, [])["weight"],
        }

    def warn(self, cut_off: str = later("Cut off by the closures")) -> None:
        demand, in_time = self.question.demand, self.question.in_time
        for status, what, advice in (
            (Status.CUT_OFF, cut_off, ""),
            (
                Status.UNREACHABLE,
                (
                    tr(
                        "No way to a site within {minutes:g} minutes even before any damage",
                        minutes=self.question.max_minutes,
                    )
                    if in_time
                    else tr("No way to a site even before any damage")
                ),
                ""
                if in_time
                else (" " + tr("Unless they are on islands, look for gaps in the travel data.")),
            ),
        ):
            if len(places := self.heaviest(status)):
                self.journal.warn(
                    tr(
                        "{what}: {number:,} of {total:,} communities, with a weight of {weight}: "
                        "{names}.{advice}",
                        what=what,
                        number=len(places),
                        total=len(demand),
                        weight=format_number(self.weight_of(status)),
                        names=some_of([demand.label(place) for place in places]),
                        advice=advice,
                    )
                )

    def _in_reach(self, minutes: FloatArray) -> FloatArray:
        in_reach = np.isfinite(minutes) & (minutes <= self.question.reach_minutes)
        return np.where(in_reach, minutes, np.nan)

    def _service_areas(self) -> Result:
        question, travel = self.question, self.travel
        limits = sorted({min(float(band), question.max_minutes) for band in question.bands})
        places, sites = question.journeys.stops
        if isinstance(travel, RoadTravel):
            timed = Timed.along_roads(
                travel, sites, limits[-1], self.journal, inbound=question.inbound
            )
        elif isinstance(travel, StraightTravel):
            timed = Timed.as_the_crow_flies(sites, travel.kph, limits[-1])
        else:
            self.journal.assume(
                tr(
                    "A table of times says nothing of the ground between communities, so in the "
                    "service areas it takes the time of the nearest one."
                )
            )
            timed = Timed.at_places(places, self.nearest.minutes)
        areas = service_areas(timed, limits, self.journal)
        starts = [0.0, *limits[:-1]]
        labels = [
            later("{start:g} to {end:g} min", start=start, end=end)
            for start, end in zip(starts, limits)
        ]
        looks = [
            Category(label, label, Look(colour, outline=colour, opacity=0.5))
            for label, colour in zip(labels, band_colours(len(limits)))
        ]
        bands = np.array(list(areas), np.intp)
        columns: dict[str, Column] = {
            "from_min": np.array(starts)[bands],
            "to_min": np.array(limits)[bands],
            "band": pick(labels, bands),
        }
        return polygon_result(list(areas.values()), columns, categorised("band", looks))

    def _affected_roads(self) -> Result:
        stretches, closures = self.stretches, self.question.journeys.closures
        factor = np.array([closure.factor for closure in closures.items], float)[stretches.closure]
        columns: dict[str, Column] = {
            "closure_id": pick(closures.ids, stretches.closure),
            "factor": factor,
            "km": stretches.km,
            "road": [road.name for road in stretches.roads.lines],
            "state": pick(["closed", "slowed"], (factor > 0).astype(np.intp)),
        }
        looks = [
            Category("slowed", tr("Slowed"), Look(_SLOWED, width=1.4)),
            Category("closed", tr("Closed"), Look(ALARM, width=1.4)),
        ]
        return line_result(stretches.shapes, columns, categorised("state", looks))
