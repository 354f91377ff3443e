"""From the analyst's layers and options to a response problem."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....i18n import tr
from ...layers.places import Places
from ...models.response import Lookahead, ResponseProblem, Role, Sites
from ...network.log import some_of
from ..common.barred import barred_sites
from ..common.inputs import Inputs, ParameterError
from ..common.travel import Journeys, open_travel, refuse_too_many_pairs
from .arrivals import read_arrivals, refuse_impossible_departures
from .history import History, HistoryReader
from .tables import read_allowance, read_areas, read_regions, read_sites, read_vehicles

_MOST_PAIRS = 1_000_000


@dataclass(frozen=True)
class Question:
    areas: Places
    sites: Places
    regions: list[str]
    types: list[str]
    problem: ResponseProblem
    lookahead: Lookahead
    history: History
    journeys: Journeys


def read_question(inputs: Inputs) -> Question:
    """Whatever can be refused is refused before the roads are read."""
    journal = inputs.journal
    journal.step(tr("Reading the places and the roads"), until=10)
    days, start, lookahead = (
        inputs.whole("DAYS"),
        inputs.whole("START_DAY"),
        Lookahead(inputs.choice("LOOKAHEAD")),
    )
    if start > days:
        raise ParameterError(
            tr(
                "START_DAY ({start}) is after DAYS ({days}), the last day to plan. Raise DAYS.",
                start=start,
                days=days,
            )
        )
    hours, handling = inputs.number("WORK_HOURS"), inputs.number("HANDLING_MINUTES")
    daily, once = inputs.number("DAILY_NEED"), inputs.number("ONCE_NEED")
    wait, no_daily, no_once = (
        inputs.number(f"PENALTY_{name}") for name in ("WAIT", "DAILY", "ONCE")
    )
    affected, places = inputs.places("AREAS", "AREA"), inputs.places("SITES", "SITE")
    for others in (affected, places):
        refuse_too_many_pairs(
            places, others, tr("Give fewer sites, or merge areas."), most=_MOST_PAIRS
        )
    regions = read_regions(affected, places, journal)
    areas, sites = read_areas(affected, regions, journal), read_sites(places, regions, journal)
    allowance = read_allowance(places.table, sites, areas, inputs.whole("MAX_DEPOTS"))
    types, vehicles = read_vehicles(inputs.table("VEHICLES"), journal)
    listed = inputs.table("ARRIVALS")
    arrivals = read_arrivals(listed, types, regions, places, journal)
    refuse_impossible_departures(listed, arrivals, types)
    history = HistoryReader(inputs, start, affected, places, arrivals).read(sites, types)
    past = history.past(len(affected))
    if past and (
        excess := np.flatnonzero(past.evacuated.sum(axis=0) > areas.injured + 1e-3).tolist()
    ):
        journal.warn(
            tr(
                'DONE evacuates more people from these areas than "injured", which must count all '
                "since the disaster: {names}.",
                names=some_of([affected.label(area) for area in excess]),
            )
        )

    journeys = open_travel(inputs, [affected, places])
    sites = _without_flooded(inputs, places, sites, history, journeys)
    journal.step(tr("Finding the quickest ways"), until=20)
    travel, (stops, bases) = journeys.travel, journeys.stops
    journal.assume(
        tr(
            "Each vehicle works {hours:g} hours a day, and each leg of a trip takes {handling:g} "
            "minutes more than the drive. Depots never run out of goods.",
            hours=hours,
            handling=handling,
        )
    )
    journal.assume(
        tr(
            "A person needs {daily:g} of goods a day and {once:g} once. A day counts as suffering "
            "of {no_daily:g} without daily goods; and of {no_once:g} without one-off goods and "
            "{wait:g} for waiting injured, both times the number of the day.",
            daily=daily,
            once=once,
            no_daily=no_daily,
            no_once=no_once,
            wait=wait,
        )
    )
    journal.assume(
        tr("Each day is planned knowing only the arrivals and departures up to that day.")
    )
    problem = ResponseProblem(
        areas,
        sites,
        vehicles,
        arrivals,
        outward=travel.times(bases, stops).minutes,
        homeward=np.ascontiguousarray(travel.times(stops, bases).minutes.T),
        between=travel.times(bases, bases).minutes,
        allowance=allowance,
        days=days,
        work_minutes=60 * hours,
        handling_minutes=handling,
        daily_need=daily,
        once_need=once,
        penalty_wait=wait,
        penalty_daily=no_daily,
        penalty_once=no_once,
        past=past,
    )
    return Question(affected, places, regions, types, problem, lookahead, history, journeys)


def _without_flooded(
    inputs: Inputs, places: Places, sites: Sites, history: History, journeys: Journeys
) -> Sites:
    """A site inside a closure keeps the roles that it has, and takes no new one."""
    staffed = np.isin(
        np.arange(len(places)), [team.site for teams in history.teams[-1:] for team in teams]
    )
    in_use = (
        (sites.depot == Role.EXISTING)
        | (sites.medical == Role.EXISTING)
        | (history.depot_since > 0)
        | staffed
    )
    barred = barred_sites(inputs, places, journeys, [], existing=in_use)
    depot, medical = (
        np.where(barred & (role == Role.CANDIDATE), Role.NONE, role)
        for role in (sites.depot, sites.medical)
    )
    return sites._replace(depot=depot, medical=medical, shared=sites.shared & ~barred)
