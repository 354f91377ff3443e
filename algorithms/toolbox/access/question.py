"""From the analyst's layers and options to a question of access."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....i18n import tr
from ...layers.places import Places
from ...network.arrays import FloatArray
from ...network.log import some_of
from ...network.road_travel import RoadTravel
from ...network.shapes import inside_polygons
from ...network.travel import Nearest, Travel
from ..common.bands import read_bands
from ..common.demand import read_districts, read_weight
from ..common.inputs import Inputs
from ..common.travel import Journeys, open_travel, refuse_too_many_pairs


@dataclass(frozen=True)
class Question:
    demand: Places
    sites: Places
    journeys: Journeys
    weight: FloatArray
    weight_field: str | None
    groups: list[str] | None
    bands: list[int]
    max_minutes: float
    inbound: bool  # people travel to the site

    @property
    def reach_minutes(self) -> float:
        """A trip of exactly the limit is in time, however it was rounded."""
        return self.max_minutes * (1 + 1e-9)

    @property
    def unit(self) -> str:
        return (
            tr('Weight ("{field}")', field=self.weight_field)
            if self.weight_field
            else tr("Number of communities")
        )

    @property
    def who(self) -> str:
        return (
            tr('in need (by "{field}")', field=self.weight_field)
            if self.weight_field
            else tr("communities")
        )

    @property
    def in_time(self) -> bool:
        """Whether a trip must keep to a time."""
        return math.isfinite(self.max_minutes)

    @cached_property
    def undamaged(self) -> Nearest:
        travel = self.journeys.travel
        if isinstance(travel, RoadTravel):
            travel = travel.under(np.zeros(len(self.journeys.closures), bool))
        return self.nearest(travel)

    def nearest(self, travel: Travel) -> Nearest:
        places, sites = self.journeys.stops
        return travel.nearest(sites, places, inbound=self.inbound)


def read_question(inputs: Inputs, *, until: float) -> Question:
    """Whatever can be refused is refused before the roads are read."""
    journal = inputs.journal
    journal.step(tr("Reading the places, the roads and the closures"), until=until)
    inbound, bands = inputs.choice("DIRECTION") == 1, read_bands(inputs)
    max_minutes, weight_field = inputs.number("MAX_MINUTES"), inputs.text("WEIGHT_FIELD")
    demand, sites = inputs.places("DEMAND", "DEMAND"), inputs.places("SITES", "SITE")
    if inputs.given("MATRIX") or inputs.switch("STRAIGHT_LINE"):
        refuse_too_many_pairs(
            demand, sites, tr("Give ROADS or OSM_FILE, which have no such limit.")
        )
    weight, groups = read_weight(inputs, demand), read_districts(inputs, demand)
    journal.assume(
        tr(
            "Trips run from the community to its nearest site. Every site is working and has "
            "room for all."
        )
        if inbound
        else tr(
            "Trips run from the nearest site to the community. Every site is working and has "
            "room for all."
        )
    )
    if math.isfinite(max_minutes):
        journal.assume(
            tr(
                "A trip of over {max_minutes:g} minutes counts as no way at all.",
                max_minutes=max_minutes,
            )
        )

    journeys = open_travel(inputs, [demand, sites])
    closing = [closure.shape for closure in journeys.closures.items if closure.factor == 0]
    if flooded := np.flatnonzero(inside_polygons(sites.lonlat, closing, journal)).tolist():
        journal.warn(
            tr(
                "These sites are inside a closure. They count wherever their road is open, so "
                "remove any that cannot work: {names}.",
                names=some_of([sites.label(site) for site in flooded]),
            )
        )
    return Question(
        demand, sites, journeys, weight, weight_field, groups, bands, max_minutes, inbound
    )
