"""From the analyst's layers and options to a siting problem."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np

from ....i18n import later, tr, tr_count
from ...layers.places import Places
from ...models.siting import Goal, SitingProblem
from ...network.arrays import BoolArray, FloatArray, IntArray
from ...network.geodesy import distance_table_km
from ...network.log import some_of
from ...network.road_travel import RoadTravel
from ...network.shapes import inside_polygons
from ...network.travel import Routes, Travel
from ..common.bands import read_bands
from ..common.barred import barred_sites, read_avoid
from ..common.demand import read_districts, read_weight
from ..common.inputs import Inputs, ParameterError
from ..common.travel import MOST_PAIRS, Journeys, open_travel, refuse_too_many_pairs
from .dialog import GOALS
from .scenarios import Scenarios, read_scenarios

_MOST_SPACED_SITES = 20_000
_MOST_SCENARIOS = 200


@dataclass(frozen=True)
class Question:
    demand: Places
    sites: Places
    problem: SitingProblem
    journeys: Journeys
    travel: Travel  # of `problem`: under scenarios, with only the closures that are certain
    inbound: bool  # people travel to the centre
    weight_field: str | None
    groups: list[str] | None
    bands: list[int]
    scenarios: Scenarios | None
    damaged_travel: list[Travel]  # for each scenario
    damaged_minutes: FloatArray  # [site, scenario, place]
    barred_anyway: BoolArray  # [site]: whichever scenario comes

    def routes(self, site: IntArray, place: IntArray) -> Routes:
        demand, sites = self.journeys.stops
        if self.inbound:
            return self.travel.routes(demand, sites, place, site)
        return self.travel.routes(sites, demand, site, place)


def read_question(inputs: Inputs, count: int) -> Question:
    """Whatever can be refused is refused before the roads are read."""
    journal = inputs.journal
    journal.step(tr("Reading the places and the roads"), until=20)
    goal, max_minutes, backup = _goal(inputs)
    inbound, bands = inputs.choice("DIRECTION") == 1, read_bands(inputs)
    demand = sites = inputs.places("DEMAND", "DEMAND")
    if inputs.given("SITES"):
        sites = inputs.places("SITES", "SITE")
    else:
        inputs.warn_of_unused(
            ("SITE_ID", "SITE_NAME"), later("{name} has no effect without SITES.")
        )
        journal.assume(tr("A centre may open in any of the communities."))
    refuse_too_many_pairs(demand, sites, tr("Give fewer candidate sites as SITES."))
    weight_field = inputs.text("WEIGHT_FIELD")
    weight, groups = read_weight(inputs, demand), read_districts(inputs, demand)
    existing_field = inputs.text("EXISTING_FIELD")
    existing = sites.table.flags(existing_field) if existing_field else np.zeros(len(sites), bool)
    capacity, too_close = _capacity(inputs, sites), _too_close(inputs, sites, existing)
    avoided = read_avoid(inputs)

    journeys = open_travel(inputs, [demand, sites])
    barred = barred_sites(inputs, sites, journeys, avoided, existing=existing)
    scenarios = read_scenarios(inputs, journeys.closures, for_all=goal == Goal.FEWEST_CENTRES)
    journal.assume(
        tr("Trips run from the community to the centre.")
        if inbound
        else tr("Trips run from the centre to the community.")
    )
    travel, damaged, barred_anyway = journeys.travel, list[Travel](), barred
    if scenarios is not None and isinstance(travel, RoadTravel):
        _refuse_too_many_scenarios(len(scenarios.names), len(sites) * len(demand))
        damaged = [travel.under(closures) for closures in scenarios.in_force]
        travel = travel.under(scenarios.certain)
        certain = itertools.compress(journeys.closures.items, scenarios.certain)
        closing = [closure.shape for closure in certain if closure.factor == 0]
        barred_anyway = inside_polygons(sites.lonlat, [*avoided, *closing])
        barred_anyway[list(sites.doubtful)] = True

    def minutes_by(travel: Travel, done: int) -> FloatArray:
        journal.step(
            tr("Finding the quickest ways"), until=20 + 15 * (done + 1) / (len(damaged) + 1)
        )
        places, centres = journeys.stops
        if inbound:
            return np.ascontiguousarray(travel.times(places, centres).minutes.T)
        return np.ascontiguousarray(travel.times(centres, places).minutes)

    damaged_minutes = np.empty((len(sites), len(damaged), len(demand)))
    for done, under in enumerate(damaged):
        damaged_minutes[:, done] = minutes_by(under, done)
    problem = SitingProblem(
        minutes_by(travel, len(damaged)),
        weight,
        count,
        goal,
        max_minutes,
        existing,
        barred,
        capacity,
        inputs.switch("SPLIT") and capacity is not None,
        backup,
        too_close,
        inputs.number("MIN_POCKET"),
        by_road=isinstance(travel, RoadTravel),
    )
    return Question(
        demand,
        sites,
        problem,
        journeys,
        travel,
        inbound,
        weight_field,
        groups,
        bands,
        scenarios,
        damaged,
        damaged_minutes,
        barred_anyway,
    )


def _refuse_too_many_scenarios(scenarios: int, pairs: int) -> None:
    if scenarios > (most := min(_MOST_SCENARIOS, MOST_PAIRS // 2 // pairs)):
        raise ParameterError(
            tr(
                "SCENARIO_FIELD gives {scenarios:,} scenarios, and {most:,} fit in memory with "
                "this many places and sites. Check the field, or give fewer candidate sites as "
                "SITES.",
                scenarios=scenarios,
                most=most,
            )
        )


def _goal(inputs: Inputs) -> tuple[Goal, float, int]:
    goal, max_minutes = Goal(inputs.choice("GOAL")), inputs.number("MAX_MINUTES")
    backup, title = inputs.whole("BACKUP"), tr(GOALS[goal])
    if goal >= Goal.MOST_COVERED and not math.isfinite(max_minutes):
        raise ParameterError(
            tr(
                'MAX_MINUTES is needed for goal {goal} ("{title}"). Give the longest trip allowed.',
                goal=goal.value,
                title=title,
            )
        )
    if goal == Goal.MOST_ATTENDANCE and max_minutes == 0:
        raise ParameterError(
            tr(
                'MAX_MINUTES must be above 0 for goal {goal} ("{title}"): it is where attendance '
                "ends.",
                goal=goal.value,
                title=title,
            )
        )
    if backup > 1 and goal not in (Goal.MOST_COVERED, Goal.FEWEST_CENTRES):
        raise ParameterError(
            tr(
                'BACKUP has no meaning for goal {goal} ("{title}"). Set it to 1, or choose goal 2 '
                "or 3.",
                goal=goal.value,
                title=title,
            )
        )
    inputs.journal.assume(tr("The goal: {title}.", title=title.lower()))
    if math.isfinite(max_minutes):
        inputs.journal.assume(
            tr_count(
                backup,
                "A community is served only if a centre is within {max_minutes:g} minutes.",
                "A community is served only if {count:,} centres are within {max_minutes:g} "
                "minutes.",
                max_minutes=max_minutes,
            )
        )
    return goal, max_minutes, backup


def _capacity(inputs: Inputs, sites: Places) -> FloatArray | None:
    field = inputs.text("CAPACITY_FIELD")
    if field is None:
        inputs.warn_of_unused(("SPLIT",), later("{name} has no effect without CAPACITY_FIELD."))
        return None
    capacity = sites.table.numbers(field)
    split = inputs.switch("SPLIT")
    inputs.journal.assume(
        tr(
            'No centre serves more than its "{field}", and a community may be shared between '
            "centres.",
            field=field,
        )
        if split
        else tr(
            'No centre serves more than its "{field}", and a community goes whole to one centre.',
            field=field,
        )
    )
    if unlimited := [sites.label(site) for site in np.flatnonzero(np.isnan(capacity))]:
        inputs.journal.assume(
            tr(
                "These sites have an empty capacity, so no limit: {names}.",
                names=some_of(unlimited),
            )
        )
    return np.nan_to_num(capacity, nan=np.inf, posinf=np.inf)


def _too_close(inputs: Inputs, sites: Places, existing: BoolArray) -> BoolArray | None:
    km = inputs.number("MIN_SPACING_KM", empty=0)
    if not km:
        return None
    if len(sites) > _MOST_SPACED_SITES:
        raise ParameterError(
            tr(
                "MIN_SPACING_KM works for up to {most_spaced_sites:,} candidate sites, and there "
                "are {number:,}. Give fewer as SITES.",
                most_spaced_sites=_MOST_SPACED_SITES,
                number=len(sites),
            )
        )
    too_close = np.empty((len(sites),) * 2, bool)
    for first in range(0, len(sites), 50):
        inputs.journal.check()
        apart = distance_table_km(sites.lonlat[first : first + 50], sites.lonlat)
        too_close[first : first + 50] = apart < km * (1 - 1e-6)
    np.fill_diagonal(too_close, False)
    inputs.journal.assume(
        tr("A new centre is at least {km:g} km, in a straight line, from any other.", km=km)
    )
    if crowded := [
        sites.label(site) for site in np.flatnonzero(existing & too_close[existing].any(axis=0))
    ]:
        inputs.journal.warn(
            tr(
                "These existing centres are closer together than MIN_SPACING_KM, and stay open: "
                "{names}.",
                names=some_of(crowded),
            )
        )
    too_close |= too_close.T
    return too_close
