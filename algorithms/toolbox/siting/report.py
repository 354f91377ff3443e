"""The report of Locate centres."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...models.siting import Goal, Outcome
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table, format_number
from ..common.bands import round_bands, weight_by_band
from ..common.cartography import ALARM, BLUE, bridges_to_check, map_with_roads
from ..common.wording import counted, proof_sentence
from .answer import CAUSES, Answer
from .outlook import Outlook
from .question import Question
from .scenario_report import scenario_sections


def siting_report(outlook: Outlook) -> Report:
    """Under scenarios, the map and the details are those of the hardest one."""
    answer = outlook.hardest
    sections: list[Figure | Table] = [
        *scenario_sections(outlook),
        siting_map(answer, "Map"),
        _centres(outlook),
        *_unserved(answer),
        _trips(answer),
        *districts(answer, "By district"),
        *bridges_to_check(outlook.question.journeys.travel),
    ]
    return Report(
        "Where to open centres", headline(outlook), proof_sentence(outlook.proof), sections
    )


def unit_of(question: Question) -> str:
    return f'Weight ("{question.weight_field}")' if question.weight_field else "Communities"


def headline(outlook: Outlook) -> str:
    question, scenarios = outlook.question, outlook.question.scenarios
    served, total = outlook.served, outlook.served + outlook.unserved
    who = f'in need (by "{question.weight_field}")' if question.weight_field else "communities"
    part = "all" if not outlook.unserved else f"{format_number(served)} of the"
    sentence = (
        f"{counted(len(outlook.centres), 'centre serves', 'centres serve')} {part} "
        f"{format_number(total)} {who}"
    )
    if scenarios is not None and len(scenarios.names) > 1:
        judged = "At worst" if scenarios.worst else "On average"
        sentence = f"{judged} over {len(scenarios.names)} scenarios, {sentence}"
    if served:
        sentence += (
            f", with trips of {format_number(outlook.mean_minutes)} minutes on average and "
            f"{format_number(outlook.max_minutes)} at most"
        )
    if question.problem.goal == Goal.MOST_ATTENDANCE:
        sentence += f", for an expected attendance of {format_number(outlook.proof.objective)}"
    return sentence + (
        f", which leaves {format_number(outlook.unserved)} unserved." if outlook.unserved else "."
    )


def siting_map(answer: Answer, title: str) -> Figure:
    plan, demand, sites = answer.plan, answer.question.demand, answer.question.sites
    centres, size = sites.lonlat[plan.centres], 6 if len(demand) < 200 else 3.5
    sketch = map_with_roads(np.concatenate([demand.lonlat, centres]), answer.question.travel)
    colours = [answer.colours[site] for site in plan.site[plan.served].tolist()]
    sketch.add_lines(answer.routes.lines, colours, width=size / 4, legend="Route")
    sketch.add_points(
        demand.lonlat[plan.place[plan.served]], colours, size=size, legend="Community"
    )
    sketch.add_points(
        demand.lonlat[plan.place[~plan.served]],
        ALARM,
        size=size + 3,
        marker="^",
        outline="black",
        legend="Not served",
    )
    labels = [sites.label(site) for site in plan.centres]
    sketch.add_points(
        centres,
        list(answer.colours.values()),
        size=10,
        marker="s",
        outline="black",
        labels=labels,
        legend="Centre",
    )
    return Figure(
        title + answer.when,
        sketch.svg(),
        "Each centre shares its colour with its communities and routes.",
    )


def districts(answer: Answer, title: str) -> Iterator[Table]:
    if answer.question.groups is not None:
        names, *figures = answer.summary_columns().values()
        within = (f"Within {band} min" for band in answer.question.bands)
        columns = (
            "District",
            unit_of(answer.question),
            "Not served",
            "Average trip (min)",
            *within,
        )
        yield Table(
            title + answer.when, columns, list(zip([name or "(none)" for name in names], *figures))
        )


def _centres(outlook: Outlook) -> Table:
    question, centres, figures = outlook.question, outlook.centres, outlook.centre_columns()
    columns = {
        "Centre": [
            question.sites.label(site) + (" (existing)" if question.problem.kept[site] else "")
            for site in centres
        ],
        "Latitude, longitude": [
            f"{lat:.5f}, {lon:.5f}" for lon, lat in question.sites.lonlat[centres]
        ],
        "Communities": figures["places"],
        **({"Load": figures["load"]} if question.weight_field else {}),
        **(
            {}
            if question.problem.capacity is None
            else {"Capacity": question.problem.capacity[centres]}
        ),
        "Average trip (min)": figures["mean_min"],
        "Longest trip (min)": figures["max_min"],
    }
    return Table(
        "Centres to open",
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
            f"Not served{answer.when}",
            ("Community", unit_of(question), "Why", "Nearest centre", "Minutes to it"),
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
        [*bands, "not served"],
        [*bands.values(), answer.unserved],
        colours,
        unit=unit_of(answer.question),
    )
    return Figure(f"How long the trips are{answer.when}", chart)
