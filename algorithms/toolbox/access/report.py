"""The report of Assess access, and the parts that Prioritise repairs shares."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr
from ...report.charts import bar_chart
from ...report.maps import SketchMap
from ...report.page import Figure, Report, Table, format_number
from ..common.bands import band_colours, weight_by_band
from ..common.cartography import ALARM, bridges_to_check, map_with_roads
from .answer import LEGEND, Access, Status

_MARKERS = {"circle": "o", "diamond": "D", "triangle": "^"}
_SPOT_KM = 0.01
_MOST_NAMED = 12  # on the map


def access_report(access: Access) -> Report:
    sections: list[Figure | Table] = [
        drawn(access, tr("Map"), access_map(access)),
        *cut_off(access, tr("Cut off")),
        time_bands(access, tr("Time to the nearest site")),
        *districts(access, tr("By district")),
        *_delayed(access),
        *never_reached(access),
        *_closures(access),
        *bridges_to_check(access.travel),
    ]
    return Report(tr("Who can reach a site"), headline(access), sections=sections)


def headline(access: Access) -> str:
    question = access.question
    total, who, limit = format_number(question.weight.sum()), question.who, question.max_minutes
    delayed, never = access.weight_of(Status.DELAYED), access.weight_of(Status.UNREACHABLE)
    if not question.journeys.closures:
        served = question.weight.sum() - never
        reach = format_number(served)
        if not served:
            return (
                tr(
                    "{reach} of the {total} {who} can reach a site within {limit:g} minutes.",
                    reach=reach,
                    total=total,
                    who=who,
                    limit=limit,
                )
                if question.in_time
                else tr(
                    "{reach} of the {total} {who} can reach a site.",
                    reach=reach,
                    total=total,
                    who=who,
                )
            )
        mean = format_number(access.mean_minutes)
        return (
            tr(
                "{reach} of the {total} {who} can reach a site within {limit:g} minutes, in {mean} "
                "minutes on average.",
                reach=reach,
                total=total,
                who=who,
                limit=limit,
                mean=mean,
            )
            if question.in_time
            else tr(
                "{reach} of the {total} {who} can reach a site, in {mean} minutes on average.",
                reach=reach,
                total=total,
                who=who,
                mean=mean,
            )
        )
    sentence = (
        tr(
            "The closures cut off {cut_off} of the {total} {who} from every site within {limit:g} "
            "minutes",
            cut_off=some(access.cut_off),
            total=total,
            who=who,
            limit=limit,
        )
        if question.in_time
        else tr(
            "The closures cut off {cut_off} of the {total} {who} from every site",
            cut_off=some(access.cut_off),
            total=total,
            who=who,
        )
    )
    if delayed:
        mean_delay = float(np.nansum(access.delay * question.weight)) / delayed
        sentence = tr(
            "{sentence}, and delay {delayed} by {mean_delay} minutes on average",
            sentence=sentence,
            delayed=some(delayed),
            mean_delay=format_number(mean_delay),
        )
    else:
        sentence = tr("{sentence}, and delay none", sentence=sentence)
    return (
        tr(
            "{sentence}; {never} had no way even before.",
            sentence=sentence,
            never=format_number(never),
        )
        if never
        else f"{sentence}."
    )


def some(weight: float) -> str:
    return format_number(weight) if weight else tr("none")


def access_map(access: Access) -> SketchMap:
    demand, sites = access.question.demand, access.question.sites
    used = np.unique([access.nearest.site, access.question.undamaged.site])
    framed = sites.lonlat[used[used >= 0]] if used.max() >= 0 else sites.lonlat
    sketch = map_with_roads(np.concatenate([demand.lonlat, framed]), access.travel)
    stretches, closures = access.stretches, access.question.journeys.closures
    km = np.bincount(stretches.closure, stretches.km, len(closures))
    spots = [k for k in np.flatnonzero((km > 0) & (km < _SPOT_KM)) if not closures.items[k].factor]
    middles = np.array([stretches.middle_of(k) for k in spots])
    sketch.add_points(middles, ALARM, size=7, marker="X", legend=tr("Blocked"))
    scale = 2.4 if len(demand) < 200 else 1.2
    for status, (legend, look) in LEGEND.items():
        places = access.heaviest(status)
        named = status == Status.CUT_OFF and len(places) <= _MOST_NAMED
        sketch.add_points(
            demand.lonlat[places],
            look.colour,
            size=scale * look.size,
            marker=_MARKERS[look.marker],
            outline=look.outline,
            labels=[demand.label(place) for place in places] if named else (),
            legend=legend,
        )
    sketch.add_points(
        sites.lonlat,
        "#ffffff",
        size=9 if len(sites) < 50 else 5,
        marker="P",
        outline="black",
        labels=[sites.label(k) for k in range(len(sites))] if len(sites) <= _MOST_NAMED else (),
        legend=tr("Site"),
    )
    return sketch


def drawn(access: Access, title: str, sketch: SketchMap) -> Figure:
    """The map of a city takes a second to draw, so a cancel is looked for on both sides of it."""
    access.journal.check()
    figure = Figure(title, sketch.svg())
    access.journal.check()
    return figure


def cut_off(access: Access, title: str) -> Iterator[Table]:
    question, places = access.question, access.heaviest(Status.CUT_OFF)
    columns = {
        tr("Community"): [question.demand.label(place) for place in places],
        **({question.unit: question.weight[places]} if question.weight_field else {}),
        tr("Latitude, longitude"): [f"{y:.5f}, {x:.5f}" for x, y in question.demand.lonlat[places]],
        tr("Site before"): [question.sites.label(site) for site in question.undamaged.site[places]],
        tr("Before (min)"): access.before[places],
        **({tr("Now (min)"): access.nearest.minutes[places]} if question.in_time else {}),
    }
    if len(places):
        yield Table(title, list(columns), list(zip(*columns.values())))


def never_reached(access: Access) -> Iterator[Table]:
    question, places = access.question, access.heaviest(Status.UNREACHABLE)
    minutes = question.undamaged.minutes
    if len(places):
        yield Table(
            tr("No way even before the damage"),
            (tr("Community"), question.unit, tr("Why")),
            [
                (
                    question.demand.label(place),
                    question.weight[place],
                    tr("too far ({minutes} minutes)", minutes=format_number(minutes[place]))
                    if np.isfinite(minutes[place])
                    else tr("no known way to any site"),
                )
                for place in places
            ],
            caption=tr("No repair helps these."),
        )


def time_bands(access: Access, title: str) -> Figure:
    question = access.question
    bars = weight_by_band(access.after, question.weight, question.bands)
    colours = band_colours(len(question.bands) + 1)[: len(bars)]
    for status in (Status.CUT_OFF, Status.UNREACHABLE):
        label, look = LEGEND[status]
        if access.weight_of(status):
            bars[tr(label).lower()] = access.weight_of(status)
            colours.append(look.colour)
    return Figure(title, bar_chart(list(bars), list(bars.values()), colours, unit=question.unit))


def districts(access: Access, title: str) -> Iterator[Table]:
    question = access.question
    if question.groups is not None:
        names, weight, unserved, mean, *within, lost = access.summary().values()
        yield Table(
            title,
            (
                tr("District"),
                question.unit,
                tr("No way"),
                tr("Of which cut off"),
                tr("Average trip (min)"),
                *(tr("Within {band} min", band=band) for band in question.bands),
            ),
            list(
                zip([name or tr("(none)") for name in names], weight, unserved, lost, mean, *within)
            ),
        )


def _delayed(access: Access) -> Iterator[Table]:
    question, places = access.question, access.heaviest(Status.DELAYED)
    places = places[np.argsort(-access.delay[places], kind="stable")]
    if len(places):
        yield Table(
            tr("Delayed"),
            (
                tr("Community"),
                question.unit,
                tr("Nearest site now"),
                tr("Before (min)"),
                tr("Now (min)"),
            ),
            [
                (
                    question.demand.label(place),
                    question.weight[place],
                    question.sites.label(access.nearest.site[place]),
                    access.before[place],
                    access.after[place],
                )
                for place in places
            ],
            caption=tr("The longest delay comes first."),
        )


def _closures(access: Access) -> Iterator[Table]:
    closures, stretches = access.question.journeys.closures, access.stretches
    km = np.bincount(stretches.closure, stretches.km, len(closures))
    acting = np.argsort(-km, kind="stable")[: np.count_nonzero(km)]
    if len(acting):
        yield Table(
            tr("Closures on the roads"),
            (tr("Closure"), tr("Roads"), tr("Effect"), tr("Length (km)")),
            [
                (
                    closures.titles[k],
                    stretches.road_names(k),
                    tr("{percent:g} % of normal speed", percent=100 * left)
                    if left
                    else tr("closed"),
                    km[k] if km[k] >= _SPOT_KM else tr("a spot"),
                )
                for k in acting.tolist()
                for left in [closures.items[k].factor]
            ],
        )
