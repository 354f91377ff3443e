"""The report of Plan the response."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr
from ...network.arrays import FloatArray
from ...report.charts import curve_chart
from ...report.page import Figure, Report, Table
from ..common.cartography import BLUE, bridges_to_check, map_with_roads
from .answer import Answer
from .findings import headline, proof_text, rounding_text
from .history import EVACUATION
from .results import FLOW_LOOKS, ROLE_LOOKS, STATUS_LOOKS, status

_WORST_AREAS = 15


def response_report(answer: Answer) -> Report:
    parts = (_map, _chart, _worst_areas, _facilities, _days, _moves, _sheets)
    sections = [
        section
        for part in parts
        for section in part(answer)
        if isinstance(section, Figure) or section.rows
    ]
    sections += bridges_to_check(answer.question.journeys.travel)
    return Report(
        tr("Relief and evacuation, day by day"), headline(answer), proof_text(answer), sections
    )


def daily_curves(answer: Answer) -> dict[str, FloatArray]:
    problem, (daily, once) = answer.problem, answer.people_short[:, 1:].sum(axis=2)
    curves = {tr("Injured people waiting"): answer.states.waiting[1:].sum(axis=1)}
    if problem.daily_need:
        curves[tr("People without their daily goods")] = daily
    if problem.once_need:
        curves[tr("People without their one-off goods")] = once
    return curves


def _map(answer: Answer) -> Iterator[Figure | Table]:
    question, flows, day = answer.question, answer.flows, answer.problem.first_day
    areas, sites = question.areas.lonlat, question.sites
    in_use = [row for row in answer.facilities if row.first_day <= day <= row.last_day]
    sketch = map_with_roads(
        np.concatenate([areas, sites.lonlat[[row.site for row in in_use]]]),
        question.journeys.travel,
    )
    for patients, legend, look, width in (
        (False, tr("Goods"), FLOW_LOOKS[0], 2.6),
        (True, tr("Patients"), FLOW_LOOKS[2], 1.2),
    ):
        rows = np.flatnonzero((flows.day == day) & ((flows.kind == EVACUATION) == patients))
        sketch.add_lines(
            [answer.flow_lines[row] for row in rows], look.look.colour, width=width, legend=legend
        )
    for number, (_, label, shown) in enumerate(STATUS_LOOKS):
        marker = "^" if shown.marker == "triangle" else "o"
        sketch.add_points(
            areas[status(answer)[day] == number],
            shown.colour,
            size=7,
            marker=marker,
            outline="black",
            legend=label,
        )
    for medical, ((_, label, shown), marker) in enumerate(zip(ROLE_LOOKS, "sP")):
        own = sorted({row.site for row in in_use if row.medical == medical})
        names = [sites.label(site) for site in own]
        sketch.add_points(
            sites.lonlat[own],
            shown.colour,
            size=11,
            marker=marker,
            outline="black",
            labels=names,
            legend=label,
        )
    yield Figure(
        tr("Day {day}", day=day),
        sketch.svg(),
        tr("Areas are shown as they stand at the end of the day."),
    )


def _chart(answer: Answer) -> Iterator[Figure | Table]:
    problem = answer.problem
    chart = curve_chart(
        range(1, problem.days + 1), daily_curves(answer), unit=tr("Day"), colour=BLUE
    )
    caption = tr("At the end of each day.")
    if problem.first_day > 1:
        caption += " " + tr(
            "The days before day {day} are as they happened.", day=problem.first_day
        )
    yield Figure(tr("Who is still in need"), chart, caption)


def _worst_areas(answer: Answer) -> Iterator[Figure | Table]:
    states, suffering = answer.states, answer.states.suffering
    waited, (daily, once) = states.waiting[1:].sum(axis=0), answer.people_short.sum(axis=1)
    worst = np.argsort(-suffering, kind="stable")[:_WORST_AREAS]
    yield Table(
        tr("The worst-off areas"),
        (
            tr("Area"),
            tr("Suffering"),
            tr("Days waited injured"),
            tr("Days without daily goods"),
            tr("Days without one-off goods"),
            tr("Injured at the end"),
        ),
        [
            (
                answer.question.areas.label(area),
                *(round(v[area]) for v in (suffering, waited, daily, once, states.waiting[-1])),
            )
            for area in worst[suffering[worst] > 0]
        ],
        caption=tr("Days are added up over all the people of the area."),
    )


def _facilities(answer: Answer) -> Iterator[Figure | Table]:
    sites = answer.question.sites
    kinds = (
        (tr("New depot"), tr("Existing depot")),
        (tr("Medical team"), tr("Existing medical site")),
    )
    yield Table(
        tr("Depots and medical sites"),
        (
            tr("Site"),
            tr("Latitude, longitude"),
            tr("What"),
            tr("From day"),
            tr("To day"),
            tr("Patients a day"),
        ),
        [
            (
                sites.label(row.site),
                "{1:.5f}, {0:.5f}".format(*sites.lonlat[row.site]),
                kinds[row.medical][row.existing],
                row.first_day,
                row.last_day,
                row.patients,
            )
            for row in answer.facilities
        ],
    )


def _days(answer: Answer) -> Iterator[Figure | Table]:
    yield Table(
        tr("Day by day"),
        (
            tr("Day"),
            tr("Vehicles"),
            tr("Daily goods"),
            tr("One-off goods"),
            tr("Evacuated"),
            tr("Proven within (%)"),
        ),
        [
            (
                day.number,
                int(day.fleet.sum()),
                *(round(flow.sum(), 2) for flow in (day.daily, day.once, day.evacuated)),
                round(day.gap_percent, 2),
            )
            for day in answer.plan.days
        ],
    )


def _moves(answer: Answer) -> Iterator[Figure | Table]:
    question, today = answer.question, answer.plan.days[0]
    label = question.sites.label
    yield Table(
        tr("Vehicles to move on day {day}", day=today.number),
        (tr("Type"), tr("Vehicles"), tr("From"), tr("To"), tr("Minutes")),
        [
            (
                question.types[kind],
                number,
                label(start),
                label(end),
                answer.problem.between[start, end],
            )
            for kind, start, end, number in today.moves
        ],
        caption=tr("They start their trips when they get there."),
    )


def _sheets(answer: Answer) -> Iterator[Figure | Table]:
    """A table for each base, to hand to its drivers."""
    question, day = answer.question, answer.problem.first_day
    yield Table(
        tr("Day {day} in whole trips", day=day),
        (tr("Cargo"), tr("Planned"), tr("In whole trips"), tr("Lost to rounding")),
        [
            (look.label, planned, sent, round(planned - sent, 3))
            for look, (planned, sent) in zip(FLOW_LOOKS, answer.planned_and_dispatched)
            if planned > 1e-6
        ],
        caption=(
            tr(
                "{sentence} Enter what was really carried before planning the next day.",
                sentence=rounding_text(answer),
            )
        ),
    )
    for base in sorted({trip.base for trip in answer.trips}):
        yield Table(
            tr("Trips from {site}", site=question.sites.label(base)),
            (
                tr("Vehicle"),
                tr("To"),
                tr("Leaves"),
                tr("Back"),
                tr("Daily goods"),
                tr("One-off goods"),
                tr("Patients"),
                tr("Patients go to"),
            ),
            [
                (
                    f"{question.types[trip.type]} {trip.vehicle}",
                    question.areas.label(trip.area),
                    *(
                        "{}:{:02}".format(*divmod(round(minutes), 60))
                        for minutes in (trip.start, trip.end)
                    ),
                    round(trip.daily, 3),
                    round(trip.once, 3),
                    trip.people,
                    question.sites.label(trip.medical) if trip.people else "",
                )
                for trip in answer.trips
                if trip.base == base
            ],
            caption=tr("Hours and minutes from the start of the working day."),
        )
