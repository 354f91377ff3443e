"""The timetable of Allocate teams, from its travel times to its layer."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....i18n import later, tr
from ...layers.results import Result, line_result, pick
from ...layers.styles import Look, categorised
from ...models.teams import Rounds, Timetable, draw_up
from ...network.arrays import FloatArray, IntArray
from ...network.log import RoadError, some_of
from ...report.page import format_number
from ..common.inputs import Inputs, ParameterError
from ..common.journal import Journal
from ..common.travel import MOST_PAIRS
from .answer import Answer
from .question import routes_once

_MOST_VISITS = 1_000_000
_NOTABLE_WAIT = 15  # minutes


@dataclass(frozen=True)
class Schedule:
    answer: Answer
    rounds: Rounds
    timetable: Timetable

    @cached_property
    def ready(self) -> FloatArray:
        """[item, place]"""
        return self.timetable.ready(self.rounds)

    @cached_property
    def all_there(self) -> FloatArray:
        """[place]: when it has all that it needs; nan if it never does, or needs nothing."""
        last = np.fmax.reduce(self.ready, axis=0)
        return np.where(self.answer.unmet.any(axis=0) | np.isinf(last), np.nan, last)

    @cached_property
    def visits(self) -> tuple[IntArray, IntArray, IntArray, IntArray]:
        """For each row: its site, item and place, and the place before (-1: from the site)."""
        shipments, rows = self.rounds.shipments, self.timetable.shipment
        site, item, place = shipments.site[rows], shipments.item[rows], shipments.place[rows]
        fresh = np.diff([site, item, self.timetable.unit], prepend=-1).any(axis=0)
        return site, item, place, np.where(fresh, -1, np.roll(place, 1))

    def balance(self) -> Result:
        all_there = np.broadcast_to(self.all_there, self.ready.shape)
        return self.answer.balance({"last_min": self.ready, "ready_min": all_there})

    def legs(self) -> Result:
        answer, timetable, (site, item, place, before) = self.answer, self.timetable, self.visits
        columns = {
            **answer.site_columns(site),
            "item": pick(answer.question.items, item),
            "unit": timetable.unit + 1,
            **answer.place_columns(place),
            "after_id": pick(answer.question.demand.ids, before),
            "leave_min": timetable.leave,
            "start_min": timetable.start,
            "end_min": timetable.end,
        }
        return line_result(self._lines(), columns, categorised("site_id", answer.by_site(Look(""))))

    def _lines(self) -> list[FloatArray]:
        """The way that each unit takes to each incident."""
        journeys, (site, _, place, before) = self.answer.question.journeys, self.visits
        (sites, demand), travel = journeys.stops, journeys.travel
        lines = [self.answer.routes.lines[row] for row in self.timetable.shipment.tolist()]
        direct = np.isfinite(self.rounds.between[before, place])
        rows = np.flatnonzero((before >= 0) & direct)
        for row, line in zip(
            rows, routes_once(travel, demand, demand, before[rows], place[rows]).lines
        ):
            lines[row] = line
        rows = np.flatnonzero((before >= 0) & ~direct)
        for row, line in zip(
            rows, routes_once(travel, demand, sites, before[rows], site[rows]).lines
        ):
            lines[row] = np.concatenate([line, lines[row][1:]])
        return lines


def make_schedule(inputs: Inputs, answer: Answer, service: FloatArray) -> Schedule | None:
    """None when no result shows it, or when it is too large and SCHEDULE was not asked for."""
    journal, problem, shipments = inputs.journal, answer.question.problem, answer.plan.shipments
    if not any(map(inputs.given, ("SCHEDULE", "BALANCE", "REPORT"))):
        unused = "PRIORITY_FIELD", "SERVICE_FIELD", "TIME_LIMIT"
        inputs.warn_of_unused(
            unused,
            later(
                "{name} has no effect without SCHEDULE, BALANCE or REPORT, which show the times."
            ),
        )
        return None
    fleet = answer.used if answer.unlimited else problem.stock
    sites, places = problem.minutes.shape
    reused = bool((shipments.sent(problem) > fleet).any())
    if shipments.quantity.sum() > _MOST_VISITS or (reused and places**2 > MOST_PAIRS):
        message = tr(
            "A timetable of {quantity:,.0f} visits to {places:,} incidents is too large to make. "
            "Count teams instead of people, or plan one region at a time.",
            quantity=shipments.quantity.sum(),
            places=places,
        )
        if inputs.given("SCHEDULE"):
            raise ParameterError(message)
        journal.warn(message)
        return None

    journal.step(tr("Finding the ways between incidents"), until=60)
    between, back = (np.broadcast_to(np.inf, (places, count)) for count in (places, sites))
    if reused:
        between, back = _onward_minutes(inputs, answer, between)
    journal.step(tr("Drawing up the timetable"), until=85)
    journal.assume(
        tr(
            "Each unit works from the moment it arrives, then goes straight on to its next "
            "incident. It takes more urgent incidents first, and equally urgent ones in an order "
            "that keeps the waiting short."
        )
    )
    if not inputs.given("SERVICE_FIELD"):
        journal.assume(tr("Without SERVICE_FIELD, the work at an incident takes no time."))
    if answer.unlimited:
        journal.assume(tr("In the timetable, each site has the fewest units that it must hold."))
    rounds = Rounds(problem, shipments, fleet, service, between, back)
    timetable = draw_up(rounds, limits=inputs.limits(), progress=journal)
    if missed := sorted(set(shipments.place[timetable.missed(shipments) > 0].tolist())):
        journal.warn(
            tr(
                "No way leads on from where some units work first, so the timetable lacks their "
                "visits to: {names}. Check the one-way roads or the empty travel times.",
                names=some_of([answer.question.demand.label(place) for place in missed]),
            )
        )
    schedule = Schedule(answer, rounds, timetable)
    _warn_of_idle_units(schedule, journal)
    return schedule


def _warn_of_idle_units(schedule: Schedule, journal: Journal) -> None:
    """The nearest site is always chosen, however long its queue, so say where that hurts most."""
    question, cases = schedule.answer.question, []
    idle = schedule.rounds.fleet > schedule.rounds.shipments.sent(question.problem)
    for item in np.flatnonzero(idle.any(axis=1)):
        sites = np.flatnonzero(idle[item])
        cost, ready = question.problem.cost[sites], schedule.ready[item]
        waited = np.where(np.isfinite(ready), ready, 0) - cost.min(axis=0)
        if waited[place := int(waited.argmax())] > _NOTABLE_WAIT:
            cases.append(
                tr(
                    "{place} waits {minutes} minutes for {item}, of which {site} could send some "
                    "in {cost}",
                    place=question.demand.label(place),
                    minutes=format_number(ready[place]),
                    item=question.items[item],
                    site=question.sites.label(sites[cost[:, place].argmin()]),
                    cost=format_number(cost[:, place].min()),
                )
            )
    if cases:
        journal.warn(
            tr(
                "Incidents queue for their nearest sites while units farther away stay idle. "
                "Consider sending those: {names}.",
                names="; ".join(cases),
            )
        )


def _onward_minutes(
    inputs: Inputs, answer: Answer, unknown: FloatArray
) -> tuple[FloatArray, FloatArray]:
    """From each incident to the others, and to the sites."""
    journeys = answer.question.journeys
    (sites, demand), travel = journeys.stops, journeys.travel
    back = travel.times(demand, sites).minutes
    try:
        return travel.times(demand, demand).minutes, back
    except RoadError as error:
        if inputs.given("SCHEDULE"):
            raise RoadError(
                tr("SCHEDULE needs the times between incidents. {error}", error=error)
            ) from error
    inputs.journal.warn(
        tr(
            "MATRIX has no times between incidents, so in the times shown each unit goes by way of "
            "its site from one incident to the next."
        )
    )
    return unknown, back
