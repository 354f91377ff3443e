"""The report of Locate centres."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr, tr_count
from ...models.siting import Goal, Outcome
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table, format_number
from ..common.bands import round_bands, weight_by_band
from ..common.cartography import ALARM, BLUE, bridges_to_check, map_with_roads
from ..common.wording import proof_sentence
from .answer import CAUSES, Answer
from .outlook import Outlook
from .question import Question
from .scenario_report import scenario_sections


def siting_report(outlook: Outlook) -> Report:
    """Under scenarios, the map and the details are those of the hardest one."""
    answer = outlook.hardest
    sections: list[Figure | Table] = [
        *scenario_sections(outlook),
        siting_map(answer, tr("Map")),
        _centres(outlook),
        *_unserved(answer),
        _trips(answer),
        *districts(answer, tr("By district")),
        *bridges_to_check(outlook.question.journeys.travel),
    ]
    return Report(
        tr("Where to open centres"), headline(outlook), proof_sentence(outlook.proof), sections
    )


def unit_of(question: Question) -> str:
    return (
        tr('Weight ("{field}")', field=question.weight_field)
        if question.weight_field
        else tr("Number of communities")
    )


def headline(outlook: Outlook) -> str:
    question, scenarios = outlook.question, outlook.question.scenarios
    served, total = outlook.served, outlook.served + outlook.unserved
    who = (
        tr('in need (by "{field}")', field=question.weight_field)
        if question.weight_field
        else tr("communities")
    )
    sentence = (
        tr_count(
            len(outlook.centres),
            "{count:,} centre serves {served} of the {total} {who}",
            "{count:,} centres serve {served} of the {total} {who}",
            served=format_number(served),
            total=format_number(total),
            who=who,
        )
        if outlook.unserved
        else tr_count(
            len(outlook.centres),
            "{count:,} centre serves all {total} {who}",
            "{count:,} centres serve all {total} {who}",
            total=format_number(total),
            who=who,
        )
    )
    if scenarios is not None and len(scenarios.names) > 1:
        sentence = (
            tr(
                "At worst over {number} scenarios, {sentence}",
                number=len(scenarios.names),
                sentence=sentence,
            )
            if scenarios.worst
            else tr(
                "On average over {number} scenarios, {sentence}",
                number=len(scenarios.names),
                sentence=sentence,
            )
        )
    if served:
        sentence = tr(
            "{sentence}, with trips of {minutes} minutes on average and {max_minutes} at most",
            sentence=sentence,
            minutes=format_number(outlook.mean_minutes),
            max_minutes=format_number(outlook.max_minutes),
        )
    if question.problem.goal == Goal.MOST_ATTENDANCE:
        sentence = tr(
            "{sentence}, for an expected attendance of {attendance}",
            sentence=sentence,
            attendance=format_number(outlook.proof.objective),
        )
    return (
        tr(
            "{sentence}, which leaves {unserved} unserved.",
            sentence=sentence,
            unserved=format_number(outlook.unserved),
        )
        if outlook.unserved
        else f"{sentence}."
    )


def siting_map(answer: Answer, title: str) -> Figure:
    plan, demand, sites = answer.plan, answer.question.demand, answer.question.sites
    centres, size = sites.lonlat[plan.centres], 6 if len(demand) < 200 else 3.5
    sketch = map_with_roads(np.concatenate([demand.lonlat, centres]), answer.question.travel)
    colours = [answer.colours[site] for site in plan.site[plan.served].tolist()]
    sketch.add_lines(answer.routes.lines, colours, width=size / 4, legend=tr("Route"))
    sketch.add_points(
        demand.lonlat[plan.place[plan.served]], colours, size=size, legend=tr("Community")
    )
    sketch.add_points(
        demand.lonlat[plan.place[~plan.served]],
        ALARM,
        size=size + 3,
        marker="^",
        outline="black",
        legend=tr("Not served"),
    )
    labels = [sites.label(site) for site in plan.centres]
    sketch.add_points(
        centres,
        list(answer.colours.values()),
        size=10,
        marker="s",
        outline="black",
        labels=labels,
        legend=tr("Centre"),
    )
    return Figure(
        answer.titled(title),
        sketch.svg(),
        tr("Each centre shares its colour with its communities and routes."),
    )


def districts(answer: Answer, title: str) -> Iterator[Table]:
    if answer.question.groups is not None:
        names, *figures = answer.summary_columns().values()
        within = (tr("Within {band} min", band=band) for band in answer.question.bands)
        columns = (
            tr("District"),
            unit_of(answer.question),
            tr("Not served"),
            tr("Average trip (min)"),
            *within,
        )
        yield Table(
            answer.titled(title),
            columns,
            list(zip([name or tr("(none)") for name in names], *figures)),
        )


def _centres(outlook: Outlook) -> Table:
    question, centres, figures = outlook.question, outlook.centres, outlook.centre_columns()
    columns = {
        tr("Centre"): [
            tr("{site} (existing)", site=question.sites.label(site))
            if question.problem.kept[site]
            else question.sites.label(site)
            for site in centres
        ],
        tr("Latitude, longitude"): [
            f"{lat:.5f}, {lon:.5f}" for lon, lat in question.sites.lonlat[centres]
        ],
        tr("Communities"): figures["places"],
        **({tr("Load"): figures["load"]} if question.weight_field else {}),
        **(
            {}
            if question.problem.capacity is None
            else {tr("Capacity"): question.problem.capacity[centres]}
        ),
        tr("Average trip (min)"): figures["mean_min"],
        tr("Longest trip (min)"): figures["max_min"],
    }
    return Table(
        tr("Centres to open"),
        list(columns),
        list(zip(*columns.values())),
        list(outlook.hardest.colours.values()),
    )


def _unserved(answer: Answer) -> Iterator[Table]:
    plan, question, (nearest, minutes) = answer.plan, answer.question, answer.nearest
    rows = np.flatnonzero(~plan.served)
    rows = rows[np.argsort(-answer.weight[rows], kind="stable")]
    if len(rows):
        yield Table(
            answer.titled(tr("Not served")),
            (
                tr("Community"),
                unit_of(question),
                tr("Why"),
                tr("Nearest centre"),
                tr("Minutes to it"),
            ),
            [
                (
                    question.demand.label(place),
                    answer.weight[row],
                    CAUSES[Outcome(plan.outcome[row])],
                    question.sites.label(nearest[place]) if nearest[place] >= 0 else "–",
                    minutes[place],
                )
                for row, place in zip(rows, plan.place[rows])
            ],
        )


def _trips(answer: Answer) -> Figure:
    bands = weight_by_band(
        answer.minutes, answer.weight, round_bands(np.nan_to_num(answer.max_minutes))
    )
    colours = [BLUE] * len(bands) + [ALARM]
    chart = bar_chart(
        [*bands, tr("not served")],
        [*bands.values(), answer.unserved],
        colours,
        unit=unit_of(answer.question),
    )
    return Figure(answer.titled(tr("How long the trips are")), chart)
