"""From the analyst's layers and options to a stock problem."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....i18n import tr
from ...layers.places import Places
from ...models.stocking import StockProblem
from ..common.barred import barred_sites, read_avoid
from ..common.inputs import Inputs, ParameterError
from ..common.travel import Journeys, open_travel
from .tables import read_fleets, read_items, read_needs, read_sites

_MOST_CHOICES = 4_000_000  # fleets × communities × items


@dataclass(frozen=True)
class Question:
    demand: Places
    sites: Places
    items: list[str]
    types: list[str]  # of each fleet
    problem: StockProblem
    journeys: Journeys


def read_question(inputs: Inputs) -> Question:
    """Whatever can be refused is refused before the roads are read."""
    journal = inputs.journal
    journal.step(tr("Reading the places and the roads"), until=20)
    before, after = inputs.number("BUDGET_BEFORE"), inputs.number("BUDGET_AFTER")
    max_visits, min_coverage = inputs.whole("MAX_VISITS"), inputs.number("MIN_COVERAGE", empty=0)
    demand, places = inputs.places("DEMAND", "DEMAND"), inputs.places("SITES", "SITE")
    listed = inputs.table("ITEMS")
    names, items = read_items(listed, journal)
    need = read_needs(demand, names, listed, journal)
    sites = read_sites(places, names, listed, journal)
    types, fleets = read_fleets(inputs.table("VEHICLES"), places, names, journal)
    if max(len(types), len(places)) * need.size > _MOST_CHOICES:
        raise ParameterError(
            tr(
                "{communities:,} communities, {number:,} items and {fleets:,} fleets (a type of "
                "vehicle at a site) at {sites:,} sites are too many to plan together. Give fewer "
                "candidate sites, or plan a district at a time.",
                communities=len(demand),
                number=len(names),
                fleets=len(types),
                sites=len(places),
            )
        )
    avoided = read_avoid(inputs)

    journeys = open_travel(inputs, [demand, places])
    sites = replace(sites, barred=barred_sites(inputs, places, journeys, avoided))
    journal.step(tr("Finding the quickest ways"), until=35)
    communities, centres = journeys.stops
    out = journeys.travel.times(centres, communities).minutes
    back = np.ascontiguousarray(journeys.travel.times(communities, centres).minutes.T)
    journal.assume(
        tr(
            "A trip goes from a centre to one community and back. A vehicle works for one day, and "
            "makes at most {max_visits} of its trips to the same community.",
            max_visits=max_visits,
        )
    )
    journal.assume(
        tr(
            "A community's coverage is the percentage of each need that is met, weighted by the "
            "items' priorities. Every community that needs something counts the same in the "
            "average."
        )
    )
    problem = StockProblem(
        out, back, need, items, sites, fleets, before, after, max_visits, min_coverage
    )
    return Question(demand, places, names, types, problem, journeys)
