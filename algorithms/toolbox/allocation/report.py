"""The report of Allocate supplies, and the parts of it that other reports use."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ....i18n import later, tr, tr_count
from ...network.arrays import IntArray
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table, format_number
from ..common.cartography import ALARM, BLUE, GREY, bridges_to_check, map_with_roads
from ..common.wording import proof_sentence
from .answer import LOOKS, Answer, Status

_MARKERS = {"circle": "o", "diamond": "D", "triangle": "^"}
_CAUSES = {
    Status.SHORT: later("not enough in reach"),
    Status.NOTHING: later("none left"),
    Status.TOO_FAR: later("too far"),
    Status.UNREACHABLE: later("cut off from stock"),
}
_MOST_SHOWN = 25  # of the places that get least


def supplies_report(answer: Answer, *, single_source: bool) -> Report:
    sections: list[Figure | Table] = [
        shipment_map(answer),
        _items(answer),
        *_spread(answer),
        *who_gets_least(answer),
        *_stock(answer, single_source),
        *dispatch(answer),
        *bridges_to_check(answer.question.journeys.travel),
    ]
    return Report(
        tr("Who sends what"), headline(answer), proof_sentence(answer.plan.proof), sections
    )


def percent(share: float) -> float:
    """Rounded down, so that a shortage never reads as 100."""
    return math.floor(1000 * share + 1e-6) / 10 if math.isfinite(share) else math.nan


def headline(answer: Answer, *, incidents: bool = False) -> str:
    problem, shipments = answer.question.problem, answer.plan.shipments
    in_need, short = problem.need.any(axis=0).sum(), answer.unmet.any(axis=0).sum()
    if not len(shipments.quantity):
        return tr("Nothing can be sent.") if in_need else tr("Nothing is needed.")
    shares = [
        f"{name} {percent(received.sum() / need.sum()):g} %"
        for name, received, need in zip(answer.question.items, answer.received, problem.need)
        if need.any()
    ]
    mean = answer.plan.proof.objective / shipments.quantity.sum()
    sites, minutes = len(answer.colours), format_number(mean)
    if not short:
        return tr_count(
            sites,
            "{count:,} site meets every need, {minutes} minutes away on average.",
            "{count:,} sites meet every need, {minutes} minutes away on average.",
            minutes=minutes,
        )
    met = tr_count(
        sites,
        "{count:,} site meets part of the need ({names}), {minutes} minutes away on average.",
        "{count:,} sites meet part of the need ({names}), {minutes} minutes away on average.",
        names=", ".join(shares),
        minutes=minutes,
    )
    rest = (
        tr("Still short: {short:,} of {in_need:,} incidents.", short=short, in_need=in_need)
        if incidents
        else tr("Still short: {short:,} of {in_need:,} places.", short=short, in_need=in_need)
    )
    return f"{met} {rest}"


def shipment_map(
    answer: Answer,
    labels: Sequence[str] = (),
    marks: IntArray | None = None,
    *,
    warehouses: bool = False,
) -> Figure:
    """`labels` replace the names of the sites that send, and `marks` the status of each place."""
    marks = answer.status.max(axis=0) if marks is None else marks
    question, shipments = answer.question, answer.plan.shipments
    demand, senders = question.demand, list(answer.colours)
    size = 6 if len(demand) < 200 else 3.5
    idle = np.setdiff1d(np.flatnonzero(question.problem.stock.any(axis=0)), senders)
    subject = np.concatenate([demand.lonlat, question.sites.lonlat[[*senders, *idle]]])
    sketch = map_with_roads(subject, question.journeys.travel)
    rows = np.unique(shipments.site * len(demand) + shipments.place, return_index=True)[1]
    lines = [answer.routes.lines[row] for row in rows]
    colours = [answer.colours[own] for own in shipments.site[rows].tolist()]
    sketch.add_lines(lines, colours, width=size / 4, legend=tr("Route"))
    for status, (meaning, look) in LOOKS.items():
        sketch.add_points(
            demand.lonlat[marks == status],
            look.colour,
            size=size * (look.size / 2.8) ** 0.7,
            marker=_MARKERS[look.marker],
            outline=look.outline,
            legend=meaning,
        )
    at = question.sites.lonlat
    sketch.add_points(at[idle], GREY, size=size + 1, marker="s", legend=tr("Sends nothing"))
    sketch.add_points(
        at[senders],
        list(answer.colours.values()),
        size=size + 4,
        marker="s",
        outline="black",
        labels=labels or [question.sites.label(own) for own in senders],
        legend=tr("Warehouse") if warehouses else tr("Site"),
    )
    caption = (
        tr("Each warehouse shares its colour with its routes.")
        if warehouses
        else tr("Each site shares its colour with its routes.")
    )
    if len(question.items) > 1:
        caption += " " + tr("A place is marked by the item of which it is worst off.")
    return Figure(tr("Map"), sketch.svg(), caption)


def who_gets_least(answer: Answer, place_title: str = later("Place")) -> Iterator[Table]:
    question, (site, minutes) = answer.question, answer.nearest
    item, place = np.nonzero(answer.unmet)
    order = np.lexsort((-answer.unmet[item, place], answer.share[item, place]))
    if len(order):
        titles = (
            tr("Item"),
            tr("Need"),
            tr("Gets"),
            tr("Met (%)"),
            tr("Why"),
            tr("Nearest stock"),
            tr("Minutes"),
        )
        yield Table(
            tr("Who gets least"),
            (place_title, *titles),
            [
                (
                    question.demand.label(at[1]),
                    question.items[at[0]],
                    question.problem.need[at],
                    answer.received[at],
                    percent(answer.share[at]),
                    _CAUSES[Status(answer.status[at])],
                    question.sites.label(site[at]) if site[at] >= 0 else "–",
                    minutes[at],
                )
                for at in zip(item[order[:_MOST_SHOWN]], place[order[:_MOST_SHOWN]])
            ],
            caption=tr(
                "The worst {most_shown} of {total:,}; BALANCE has them all.",
                most_shown=_MOST_SHOWN,
                total=len(order),
            )
            * (len(order) > _MOST_SHOWN),
        )


def dispatch(answer: Answer, place_title: str = later("Place")) -> Iterator[Table]:
    """A row for each site and place, with a column for each item."""
    question, shipments = answer.question, answer.plan.shipments
    pairs, row = np.unique(shipments.site * len(question.demand) + shipments.place, False, True)
    site, place = np.divmod(pairs, len(question.demand))
    loads = np.zeros((len(pairs), len(question.items)))
    loads[row, shipments.item] = shipments.quantity
    minutes = question.problem.cost[site, place]
    order = np.lexsort((minutes, site))
    if len(order):
        yield Table(
            tr("What to send"),
            (tr("Site"), place_title, *question.items, tr("Minutes")),
            [
                (
                    question.sites.label(site[k]),
                    question.demand.label(place[k]),
                    *loads[k],
                    minutes[k],
                )
                for k in order
            ],
            [answer.colours[own] for own in site[order].tolist()],
            tr("Minutes are for getting ready and travel.") * bool(question.problem.handling.any()),
        )


def _items(answer: Answer) -> Table:
    problem = answer.question.problem
    columns = {
        tr("Item"): answer.question.items,
        tr("Need"): problem.need.sum(axis=1),
        tr("Stock"): problem.stock.sum(axis=1),
        tr("Delivered"): answer.received.sum(axis=1),
        tr("Short"): answer.unmet.sum(axis=1),
        tr("Left over"): answer.left.sum(axis=1),
    }
    if answer.unlimited:
        del columns[tr("Stock")], columns[tr("Left over")]
    return Table(tr("By item"), list(columns), list(zip(*columns.values())))


def _spread(answer: Answer) -> Iterator[Figure]:
    if answer.unmet.any():
        worst = np.fmin.reduce(answer.share, axis=0)
        band = np.searchsorted([1e-300, 0.25, 0.5, 0.75, 1], worst[~np.isnan(worst)], "right")
        labels = (
            tr("nothing"),
            tr("under 25 %"),
            tr("25 to 50 %"),
            tr("50 to 75 %"),
            tr("75 % or more"),
            tr("all"),
        )
        places = np.bincount(band, minlength=len(labels)).tolist()
        chart = bar_chart(labels, places, [ALARM, *["#e69f00"] * 4, BLUE], unit=tr("Places"))
        yield Figure(tr("Share of need met"), chart, tr("Each place counts by its scarcest item."))


def _stock(answer: Answer, single_source: bool) -> Iterator[Table]:
    question, problem = answer.question, answer.question.problem
    if answer.unlimited:
        rows = [(question.sites.label(site), *answer.used[:, site]) for site in answer.colours]
        colours = list(answer.colours.values())
        yield Table(tr("What each site must hold"), (tr("Site"), *question.items), rows, colours)
        return

    def why(item: int, site: int) -> str:
        short = answer.unmet[item] > 0
        if not short.any():
            return tr("not needed")
        if single_source and problem.in_reach[site, short].any():
            return tr("those short of it use another site")
        if np.isfinite(problem.minutes[site, short]).any():
            return tr("too far from those short of it")
        return tr("no way to those short of it")

    left = [
        (
            question.sites.label(site),
            question.items[item],
            problem.stock[item, site],
            answer.used[item, site],
            answer.left[item, site],
            why(item, site),
        )
        for item, site in sorted(
            np.argwhere(answer.left).tolist(), key=lambda at: -answer.left[tuple(at)]
        )
    ]
    if left:
        yield Table(
            tr("Stock left"),
            (tr("Site"), tr("Item"), tr("Had"), tr("Sends"), tr("Left"), tr("Why")),
            left,
        )
