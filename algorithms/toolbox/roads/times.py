"""The work of Travel times."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ....i18n import later, tr, tr_count
from ...layers.limits import MOST_ROWS
from ...layers.places import Places
from ...layers.results import Column, Result, line_result, pick, table_result
from ...layers.styles import Look, plain
from ...network.arrays import BoolArray, FloatArray, IntArray
from ...network.log import some_of
from ...network.travel import Times
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table, format_number
from ..common.bands import round_bands, weight_by_band
from ..common.cartography import ALARM, BLUE, PALETTE, bridges_to_check, map_with_roads
from ..common.delivery import Outputs
from ..common.inputs import Inputs
from ..common.travel import Journeys, open_travel, refuse_too_many_pairs


def travel_times(inputs: Inputs) -> Outputs:
    journal = inputs.journal
    journal.step(tr("Reading the places and the roads"), until=30)
    origins = destinations = inputs.places("ORIGINS", "ORIGIN")
    if inputs.given("DESTINATIONS"):
        destinations = inputs.places("DESTINATIONS", "DESTINATION")
    else:
        inputs.warn_of_unused(
            ("DESTINATION_ID", "DESTINATION_NAME"),
            later("{name} has no effect without DESTINATIONS."),
        )
    refuse_too_many_pairs(
        origins, destinations, tr("Work through the origins in batches."), most=MOST_ROWS
    )
    max_minutes = inputs.number("MAX_MINUTES")
    journeys = open_travel(inputs, [origins, destinations])
    journal.step(tr("Finding the quickest ways"), until=80)
    times = journeys.travel.times(*journeys.stops, with_km=True, max_minutes=max_minutes)
    pairs = _Pairs(origins, destinations, journeys, times, max_minutes)
    if missing := int((pairs.distinct & np.isinf(times.minutes)).sum()):
        journal.warn(
            tr(
                "{missing:,} of {total:,} pairs are unreachable or over {max_minutes:g} "
                "minutes, and their times are empty.",
                missing=missing,
                total=pairs.distinct.sum(),
                max_minutes=max_minutes,
            )
            if math.isfinite(max_minutes)
            else tr(
                "{missing:,} of {total:,} pairs are unreachable, and their times are empty.",
                missing=missing,
                total=pairs.distinct.sum(),
            )
        )
    for places, cut_off, warning in (
        (
            origins,
            pairs.cut_off(1),
            later('These places of "{layer}" reach no destination: {names}.'),
        ),
        (
            destinations,
            pairs.cut_off(0),
            later('These places of "{layer}" are reached from no origin: {names}.'),
        ),
    ):
        if cut_off.any():
            names = [places.label(place) for place in np.flatnonzero(cut_off)]
            journal.warn(tr(warning, layer=places.table.name, names=some_of(names)))
    return Outputs({"TIMES": pairs.table, "ROUTES": pairs.routes}, pairs.report)


@dataclass(frozen=True)
class _Pairs:
    origins: Places
    destinations: Places
    journeys: Journeys
    times: Times
    max_minutes: float

    @property
    def distinct(self) -> BoolArray:
        """All pairs but those of a place with itself."""
        pairs = np.ones(self.times.minutes.shape, bool)
        np.fill_diagonal(pairs, self.origins is not self.destinations)
        return pairs

    @property
    def timed(self) -> BoolArray:
        timed: BoolArray = self.distinct & np.isfinite(self.times.minutes)
        return timed

    def cut_off(self, axis: int) -> BoolArray:
        cut_off: BoolArray = self.distinct.any(axis=axis) & ~self.timed.any(axis=axis)
        return cut_off

    def table(self) -> Result:
        assert self.times.km is not None
        start, end = np.indices(self.times.minutes.shape).reshape(2, -1)
        return table_result(self._columns(start, end, self.times.km.ravel()))

    def routes(self) -> Result:
        start, end = np.nonzero(self.timed)
        origins, destinations = self.journeys.stops
        routes = self.journeys.travel.routes(origins, destinations, start, end)
        columns = self._columns(start, end, routes.km)
        columns["from_name"], columns["to_name"] = (
            pick(self.origins.names, start),
            pick(self.destinations.names, end),
        )
        return line_result(routes.lines, columns, plain(Look(BLUE, opacity=0.6)))

    def report(self) -> Report:
        timed, origins, destinations = self.timed, self.origins, self.destinations
        minutes = self.times.minutes[timed]
        answer = (
            tr_count(
                int(self.distinct.sum()),
                "{number:,} of {count:,} trip can be made within {minutes:g} minutes",
                "{number:,} of {count:,} trips can be made within {minutes:g} minutes",
                number=len(minutes),
                minutes=self.max_minutes,
            )
            if math.isfinite(self.max_minutes)
            else tr_count(
                int(self.distinct.sum()),
                "{number:,} of {count:,} trip can be made",
                "{number:,} of {count:,} trips can be made",
                number=len(minutes),
            )
        )
        if len(minutes):
            answer = tr(
                "{answer}, in {minutes} minutes on average and {most} at most",
                answer=answer,
                minutes=format_number(minutes.mean()),
                most=format_number(minutes.max()),
            )
        sketch = map_with_roads(
            np.concatenate([origins.lonlat, destinations.lonlat]), self.journeys.travel
        )
        if destinations is not origins:
            sketch.add_points(destinations.lonlat, BLUE, size=5, legend=tr("Destination"))
        sketch.add_points(
            origins.lonlat,
            PALETTE[1],
            size=7,
            marker="s",
            legend=tr("Origin"),
            labels=[origins.label(k) for k in range(len(origins))],
        )
        stranded = np.concatenate(
            [origins.lonlat[self.cut_off(1)], destinations.lonlat[self.cut_off(0)]]
        )
        sketch.add_points(stranded, ALARM, size=9, marker="X", legend=tr("No trip possible"))
        bands = weight_by_band(minutes, np.ones(len(minutes)), round_bands(minutes.max(initial=0)))
        rows: list[tuple[str | float, ...]] = [
            (origins.label(place), int(row.sum()), *_range(self.times.minutes[place, row]))
            for place, row in enumerate(timed)
        ]
        return Report(
            tr("Travel times"),
            answer + ".",
            sections=[
                Figure(tr("Map"), sketch.svg()),
                Figure(
                    tr("Trips by length"),
                    bar_chart(
                        list(bands), list(bands.values()), [BLUE] * len(bands), unit=tr("Trips")
                    ),
                ),
                Table(
                    tr("Origins"),
                    (
                        tr("Origin"),
                        tr("Destinations reached"),
                        tr("Nearest (min)"),
                        tr("Average (min)"),
                        tr("Farthest (min)"),
                    ),
                    rows,
                ),
                *bridges_to_check(self.journeys.travel),
            ],
        )

    def _columns(self, start: IntArray, end: IntArray, km: FloatArray) -> dict[str, Column]:
        return {
            "from_id": pick(self.origins.ids, start),
            "to_id": pick(self.destinations.ids, end),
            "minutes": self.times.minutes[start, end],
            "km": km,
        }


def _range(minutes: FloatArray) -> tuple[float, ...]:
    return (minutes.min(), minutes.mean(), minutes.max()) if len(minutes) else (math.nan,) * 3
