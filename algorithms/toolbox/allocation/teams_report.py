"""The report of Allocate teams."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import later, tr
from ...report.page import Figure, Report, Table, format_number
from ...report.timeline import MOST_LANES, Span, timeline_chart
from ..common.cartography import GREY, bridges_to_check
from .answer import Answer
from .report import dispatch, headline, shipment_map, who_gets_least
from .schedule import Schedule

_PROOF = later(
    "It is proven that every incident draws on the nearest units there are. The order of the "
    "visits is a good one, not proven the best."
)


def teams_report(answer: Answer, schedule: Schedule | None) -> Report:
    sections: list[Figure | Table] = [shipment_map(answer)]
    if schedule is not None and len(schedule.timetable.unit):
        sections += [_incidents(schedule), _chart(schedule)]
    sections += [
        *who_gets_least(answer, tr("Incident")),
        *_fleet(answer),
        *dispatch(answer, tr("Incident")),
        *bridges_to_check(answer.question.journeys.travel),
    ]
    return Report(
        tr("Who goes where, and when"), teams_headline(answer, schedule), tr(_PROOF), sections
    )


def teams_headline(answer: Answer, schedule: Schedule | None) -> str:
    sentence = headline(answer, incidents=True)
    if schedule is not None and len(schedule.timetable.unit):
        sentence += " " + tr(
            "The last unit arrives after {minutes} minutes, and the work ends after {end}.",
            minutes=format_number(schedule.timetable.start.max()),
            end=format_number(schedule.timetable.end.max()),
        )
    return sentence


def _incidents(schedule: Schedule) -> Table:
    question, timetable, place = schedule.answer.question, schedule.timetable, schedule.visits[2]
    first, done = np.full((2, len(question.demand)), np.nan)
    np.fmin.at(first, place, timetable.start)
    np.fmax.at(done, place, timetable.end)
    priority = question.problem.priority
    order = np.lexsort((schedule.all_there, -priority))
    order = order[question.problem.need.any(axis=0)[order]]
    columns = {
        tr("Incident"): [question.demand.label(own) for own in order],
        **({tr("Priority"): priority[order]} if np.ptp(priority) else {}),
        tr("First unit arrives"): first[order],
        tr("Has all it needs"): schedule.all_there[order],
        tr("Last unit leaves"): done[order],
    }
    caption = tr("In minutes from the start. A dash means never.")
    return Table(tr("When help arrives"), list(columns), list(zip(*columns.values())), (), caption)


def _chart(schedule: Schedule) -> Figure:
    answer, timetable, (site, item, place, before) = (
        schedule.answer,
        schedule.timetable,
        schedule.visits,
    )
    question, lanes = answer.question, []
    firsts = np.append(np.flatnonzero(before < 0), len(before))
    sliver = timetable.end.max() / 150  # so that a visit of no length still shows
    for first, last in zip(firsts[:MOST_LANES], firsts[1:]):
        spans = []
        for row in range(first, min(last, first + 200)):
            start, label = timetable.start[row], question.demand.label(place[row])
            end = max(timetable.end[row], start + sliver)
            spans.append(Span(timetable.leave[row], start, GREY))
            spans.append(Span(start, end, answer.colours[site[row]], label))
        unit = f"{question.items[item[first]]} {timetable.unit[first] + 1}"
        lanes.append((f"{unit}, {question.sites.label(site[first])}", spans))
    caption = tr("Grey is travel; work has the colour of the unit's site.")
    if len(firsts) - 1 > MOST_LANES or np.diff(firsts).max() > 200:
        caption += " " + tr("Only the first units and visits are shown; SCHEDULE has them all.")
    return Figure(tr("Timetable"), timeline_chart(lanes), caption)


def _fleet(answer: Answer) -> Iterator[Table]:
    question = answer.question
    stock, at_once = question.problem.stock, answer.plan.shipments.sent(question.problem)
    site, item = np.nonzero((at_once if answer.unlimited else stock).T)
    columns = {
        tr("Site"): [question.sites.label(own) for own in site],
        tr("Item"): [question.items[own] for own in item],
        **({} if answer.unlimited else {tr("Has"): stock[item, site]}),
        tr("Must hold"): answer.used[item, site],
        tr("For no waiting"): at_once[item, site],
    }
    if len(site):
        yield Table(
            tr("Units at each site"),
            list(columns),
            list(zip(*columns.values())),
            [answer.colours.get(own, GREY) for own in site.tolist()],
            tr(
                "A site must hold the most that it sends to one incident. With the larger number, "
                "it could serve all its incidents at once."
            ),
        )
