"""The report of Pre-position stock."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr
from ...models.stocking import Lever
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table
from ...report.timeline import MOST_LANES, Span, timeline_chart
from ..common.cartography import PALETTE, bridges_to_check, map_with_roads
from ..common.journal import Journal
from .answer import BANDS, Answer
from .findings import describe, headline, proof_text, trial_label

_MOST_BOTTLENECKS = 15
_MOST_TIMELINES = 40


def stock_report(answer: Answer, journal: Journal) -> Report:
    parts = (_map, _bottlenecks, _sensitivity, _centres, _money, _coverage, _fleets, _timelines)
    sections: list[Figure | Table] = []
    for section in (section for part in (*parts, _sheet) for section in part(answer)):
        journal.check()
        if isinstance(section, Figure) or section.rows:
            sections.append(section)
    sections += bridges_to_check(answer.question.journeys.travel)
    return Report(tr("Stock and delivery trips"), headline(answer), proof_text(answer), sections)


def _map(answer: Answer) -> Iterator[Figure | Table]:
    question, centres = answer.question, answer.plan.centres
    demand, at = question.demand.lonlat, question.sites.lonlat[centres]
    sketch = map_with_roads(np.concatenate([demand, at]), question.journeys.travel)
    size = 7 if len(demand) < 200 else 4.5
    _, once = np.unique(answer.trip_site * len(demand) + answer.plan.trips.place, return_index=True)
    colours = [answer.colours[site] for site in answer.trip_site[once].tolist()]
    sketch.add_lines(
        [answer.routes.lines[k] for k in once], colours, width=size / 4, legend=tr("Trip")
    )
    sketch.add_points(
        at,
        list(answer.colours.values()),
        size=11,
        marker="s",
        outline="black",
        labels=[question.sites.label(site) for site in centres],
        legend=tr("Centre"),
    )
    for number, (_, label, look) in enumerate(BANDS):
        marker = "^" if look.marker == "triangle" else "o"
        own = demand[answer.band == number]
        sketch.add_points(own, look.colour, size=size, marker=marker, outline="black", legend=label)
    yield Figure(
        tr("Map"), sketch.svg(), tr("Communities are shaded by how much of their need is met.")
    )


def _bottlenecks(answer: Answer) -> Iterator[Figure | Table]:
    necks = answer.bottlenecks
    more = len(necks) - _MOST_BOTTLENECKS
    yield Table(
        tr("What holds coverage back"),
        (tr("Limit"), tr("How it stands"), tr("Communities"), tr("Coverage at stake (points)")),
        [(*describe(answer, n), len(n.places), n.points) for n in necks[:_MOST_BOTTLENECKS]],
        caption=tr(
            "Each limit stops one more unit from reaching these communities. At stake is all of "
            "their need that it blocks: the rows overlap, and lifting one limit soon meets the "
            "next."
        )
        + ((" " + tr("There are {more:,} smaller ones.", more=more)) if more > 0 else "")
        + (
            ""
            if answer.trials
            else (" " + tr("SENSITIVITY shows what more money or vehicles would buy."))
        ),
    )


def _sensitivity(answer: Answer) -> Iterator[Figure | Table]:
    if not answer.trials:
        return
    now, labels = answer.plan.proof.objective, [trial_label(trial) for trial in answer.trials]
    gains = [round(trial.plan.proof.objective - now, 1) + 0.0 for trial in answer.trials]
    colours = [PALETTE[list(Lever).index(trial.lever)] for trial in answer.trials]
    caption = tr(
        "Each bar is a new plan with only that change. A fleet is the vehicles of one type at one "
        "site. A gain smaller than this plan's distance from the best may be only better searching."
    )
    if answer.plan.level < answer.question.problem.min_coverage:
        caption += " " + tr("More goes first to the worst served, so the average can fall.")
    chart = bar_chart(labels, gains, colours, unit=tr("Points of coverage gained"))
    yield Figure(tr("What more would buy"), chart, caption)
    rows = []
    for label, (_, _, problem, plan) in zip(labels, answer.trials):
        percent = problem.coverage(plan.received(problem))[plan.ceiling > 0]
        least = percent.min() if len(percent) else np.nan
        rows.append((label, plan.proof.objective, plan.proof.bound or 0, least, len(plan.centres)))
    columns = (
        tr("Change"),
        tr("Coverage (%)"),
        tr("Proven at most (%)"),
        tr("Worst served in reach (%)"),
        tr("Centres"),
    )
    yield Table(tr("The plans with more"), columns, rows, colours)


def _centres(answer: Answer) -> Iterator[Figure | Table]:
    question, stock = answer.question, answer.plan.stock
    yield Table(
        tr("Centres to open, and their stock"),
        (tr("Centre"), tr("Latitude, longitude"), *question.items, tr("All units"), tr("Capacity")),
        [
            (
                question.sites.label(site),
                "{1:.5f}, {0:.5f}".format(*question.sites.lonlat[site]),
                *stock[site].tolist(),
                int(stock[site].sum()),
                question.problem.sites.capacity[site],
            )
            for site in answer.plan.centres
        ],
        list(answer.colours.values()),
    )


def _money(answer: Answer) -> Iterator[Figure | Table]:
    question, problem, plan = answer.question, answer.question.problem, answer.plan
    before = [(tr("Opening the centres"), problem.sites.fixed_cost[plan.centres].sum())]
    before += zip(
        (tr("Stock of {item}", item=item) for item in question.items), answer.stock_cost.sum(axis=0)
    )
    by_type: dict[str, float] = {}
    for fleet, cost in zip(plan.trips.fleet.tolist(), answer.trip_cost.tolist()):
        by_type[question.types[fleet]] = by_type.get(question.types[fleet], 0) + cost
    after = [(tr("Trips by {name}", name=name), cost) for name, cost in by_type.items()]
    rows: list[tuple[str, str, float, float]] = []
    for title, budget, spending in (
        (tr("Centres and stock"), problem.budget_before, before),
        (tr("Trips"), problem.budget_after, after),
    ):
        left = max(0.0, round(budget - sum(cost for _, cost in spending), 6))
        for number, (what, cost) in enumerate([*spending, (tr("Not spent"), left)]):
            share = 100 * cost / budget if budget else np.nan
            rows.append(("" if number else title, what, float(cost), share))
    yield Table(
        tr("Where the money went"),
        (tr("Budget"), tr("On"), tr("Amount"), tr("Of the budget (%)")),
        rows,
    )


def _coverage(answer: Answer) -> Iterator[Figure | Table]:
    question, need, received = answer.question, answer.question.problem.need, answer.received
    needed, sent = need.sum(axis=0), received.sum(axis=0)
    met = 100 * sent / np.where(needed > 0, needed, np.nan)
    yield Table(
        tr("Coverage by item"),
        (tr("Item"), tr("Priority"), tr("Needed"), tr("Delivered"), tr("Met (%)")),
        list(zip(question.items, question.problem.items.priority, needed, sent.tolist(), met)),
    )
    yield Table(
        tr("Coverage by community"),
        (tr("Community"), tr("Coverage (%)"), *question.items),
        [
            (
                question.demand.label(place),
                answer.percent[place],
                *(
                    tr("{got:,} of {asked:,.10g}", got=got, asked=asked) if asked else "–"
                    for got, asked in zip(received[place].tolist(), need[place].tolist())
                ),
            )
            for place in np.argsort(answer.percent, kind="stable")
        ],
        caption=tr("Those who get least come first."),
    )


def _fleets(answer: Answer) -> Iterator[Figure | Table]:
    question, trips, fleets = answer.question, answer.plan.trips, answer.question.problem.fleets
    rows, colours = [], []
    for fleet in np.flatnonzero(np.isin(fleets.site, answer.plan.centres) & (fleets.count > 0)):
        own, site, count = trips.fleet == fleet, int(fleets.site[fleet]), int(fleets.count[fleet])
        worked, available = (trips.end_min - trips.start_min)[own].sum(), fleets.work_min[fleet]
        busy = 100 * worked / (count * available) if 0 < available < np.inf else np.nan
        used = len(np.unique(trips.vehicle[own]))
        label = question.sites.label(site)
        rows.append((label, question.types[fleet], count, used, int(own.sum()), busy))
        colours.append(answer.colours[site])
    columns = (
        tr("Centre"),
        tr("Type"),
        tr("Vehicles"),
        tr("At work"),
        tr("Trips"),
        tr("Working time used (%)"),
    )
    yield Table(tr("Vehicles"), columns, rows, colours)


def _vehicle(answer: Answer, trip: int) -> str:
    return f"{answer.question.types[answer.plan.trips.fleet[trip]]} {answer.vehicle_number[trip]}"


def _timelines(answer: Answer) -> Iterator[Figure | Table]:
    question, trips = answer.question, answer.plan.trips
    charts = []
    for site, colour in answer.colours.items():
        lanes = [
            (
                _vehicle(answer, day[0]),
                [
                    Span(trips.start_min[t], trips.end_min[t], colour, question.demand.label(place))
                    for t, place in zip(day, trips.place[day])
                ],
            )
            for day in answer.vehicle_days
            if answer.trip_site[day[0]] == site
        ]
        charts += [(site, lanes[k : k + MOST_LANES]) for k in range(0, len(lanes), MOST_LANES)]
    for number, (site, lanes) in enumerate(charts[:_MOST_TIMELINES], 1):
        cut_short = number == _MOST_TIMELINES < len(charts)
        caption = tr("The other vehicles' days are in the TRIPS layer.") if cut_short else ""
        yield Figure(
            tr("The day at {site}", site=question.sites.label(site)), timeline_chart(lanes), caption
        )


def _sheet(answer: Answer) -> Iterator[Figure | Table]:
    """A table for each centre, to hand to its drivers."""
    question, trips = answer.question, answer.plan.trips
    times = np.rint([trips.start_min, answer.arrive_min, trips.end_min]).astype(int).T.tolist()
    for site in answer.plan.centres:
        rows = [
            (
                _vehicle(answer, trip),
                question.demand.label(trips.place[trip]),
                *(f"{minutes // 60}:{minutes % 60:02}" for minutes in times[trip]),
                *trips.load[trip].tolist(),
            )
            for trip in np.flatnonzero(answer.trip_site == site).tolist()
        ]
        yield Table(
            tr("Trips from {site}", site=question.sites.label(site)),
            (
                tr("Vehicle"),
                tr("To"),
                tr("Start loading"),
                tr("Arrive"),
                tr("Back"),
                *question.items,
            ),
            rows,
            caption=tr("Hours and minutes from the start of the working day."),
        )
