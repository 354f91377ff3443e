"""From the analyst's layers and options to a question of access."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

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
        return f'Weight ("{self.weight_field}")' if self.weight_field else "Communities"

    @property
    def who(self) -> str:
        return f'in need (by "{self.weight_field}")' if self.weight_field else "communities"

    @property
    def in_time(self) -> str:
        return f" within {self.max_minutes:g} minutes" if math.isfinite(self.max_minutes) else ""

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
    journal.step("Reading the places, the roads and the closures", until=until)
    inbound, bands = inputs.choice("DIRECTION") == 1, read_bands(inputs)
    max_minutes, weight_field = inputs.number("MAX_MINUTES"), inputs.text("WEIGHT_FIELD")
    demand, sites = inputs.places("DEMAND", "DEMAND"), inputs.places("SITES", "SITE")
    if inputs.given("MATRIX") or inputs.switch("STRAIGHT_LINE"):
        refuse_too_many_pairs(demand, sites, "Give ROADS or OSM_FILE, which have no such limit.")
    weight, groups = read_weight(inputs, demand), read_districts(inputs, demand)
    trip = "community to its nearest site" if inbound else "nearest site to the community"
    journal.assume(f"Trips run from the {trip}. Every site is working and has room for all.")
    if math.isfinite(max_minutes):
        journal.assume(f"A trip of over {max_minutes:g} minutes counts as no way at all.")

    journeys = open_travel(inputs, [demand, sites])
    closing = [closure.shape for closure in journeys.closures.items if closure.factor == 0]
    if flooded := np.flatnonzero(inside_polygons(sites.lonlat, closing, journal)).tolist():
        journal.warn(
            "These sites are inside a closure. They count wherever their road is open, so remove "
            f"any that cannot work: {some_of([sites.label(site) for site in flooded])}."
        )
    return Question(
        demand, sites, journeys, weight, weight_field, groups, bands, max_minutes, inbound
    )
