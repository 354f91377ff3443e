"""From the travel parameters to the road engine."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....i18n import later, tr
from ...layers.places import Places
from ...layers.table import Table
from ...network.geodesy import Box
from ...network.matrix import MatrixRows, MatrixTravel
from ...network.road_travel import RoadOptions, RoadTravel
from ...network.travel import Stops, StraightTravel, Travel
from .closures import Closures
from .inputs import Inputs, ParameterError
from .road_sources import layer_roads, osm_roads

MOST_PAIRS = 200_000_000
_OF_CLOSURES = ("CLOSURE_FACTOR_FIELD", "CLOSURE_ID", "KEEP_BRIDGES")
_OF_A_LAYER = ("SPEED_FIELD", "DIRECTION_FIELD")
_OF_ROADS = ("PROFILE", "SPEEDS", "JOIN_METRES", "OFFROAD_SPEED", "MAX_SNAP_METRES")


@dataclass(frozen=True)
class Journeys:
    travel: Travel
    stops: list[Stops]  # for each layer of places, in the order given
    closures: Closures


def refuse_too_many_pairs(
    first: Places, second: Places, remedy: str, *, most: int = MOST_PAIRS
) -> None:
    if len(first) * len(second) > most:
        raise ParameterError(
            tr(
                "{first:,} × {second:,} places is more than the {most:,} pairs that fit in memory. "
                "{remedy}",
                first=len(first),
                second=len(second),
                most=most,
                remedy=remedy,
            )
        )


def open_travel(
    inputs: Inputs, layers: Sequence[Places], *, matrix: Table | None = None
) -> Journeys:
    """Travel between these places, from whichever source the analyst gave.

    `matrix` is the rows of MATRIX to use, if not all.
    """
    journal, source = inputs.journal, _the_source(inputs)
    distinct = {
        id(places): Stops(places.table.name, places.ids, places.lonlat) for places in layers
    }
    stops = list(distinct.values())
    closures = Closures(inputs)
    if not closures:
        inputs.warn_of_unused(_OF_CLOSURES, later("{name} has no effect without closures."))
    if source != "ROADS":
        inputs.warn_of_unused(_OF_A_LAYER, later("{name} has no effect without a ROADS layer."))
    if source == "MATRIX":
        inputs.warn_of_unused(_OF_ROADS, later("{name} has no effect with MATRIX."))
    if source == "STRAIGHT_LINE":
        inputs.warn_of_unused(_OF_ROADS, later("{name} has no effect with STRAIGHT_LINE."))
    if source not in ("ROADS", "STRAIGHT_LINE"):
        inputs.warn_of_unused(
            ("DEFAULT_SPEED",),
            later("{name} has no effect without a ROADS layer or straight lines."),
        )

    travel: Travel
    if source == "STRAIGHT_LINE":
        travel = StraightTravel(inputs.number("DEFAULT_SPEED"), journal)
    elif source == "MATRIX":
        travel = MatrixTravel(
            _matrix_rows(matrix or inputs.table("MATRIX"), layers), stops, journal
        )
    else:
        options = RoadOptions(
            inputs.number("JOIN_METRES"),
            inputs.number("OFFROAD_SPEED"),
            inputs.number("MAX_SNAP_METRES"),
            inputs.switch("KEEP_BRIDGES"),
        )
        area = Box.around(np.concatenate([group.lonlat for group in stops]))
        lines = inputs.source("ROADS")
        roads = layer_roads(inputs, lines) if lines else osm_roads(inputs, area)
        travel = RoadTravel(roads, stops, closures.items, options, journal)
    return Journeys(travel, [distinct[id(places)] for places in layers], closures)


def _the_source(inputs: Inputs) -> str:
    given = [name for name in ("ROADS", "OSM_FILE", "MATRIX") if inputs.given(name)]
    given += ["STRAIGHT_LINE"] if inputs.switch("STRAIGHT_LINE") else []
    if len(given) > 1:
        raise ParameterError(
            tr(
                "{names} and {last} are given at once. Keep one source of travel times.",
                names=", ".join(given[:-1]),
                last=given[-1],
            )
        )
    if not given and not inputs.switch("DOWNLOAD"):
        raise ParameterError(
            tr(
                "There is no source of travel times. Give ROADS, OSM_FILE or MATRIX, or turn on "
                "STRAIGHT_LINE or DOWNLOAD."
            )
        )
    source = given[0] if given else "DOWNLOAD"
    if source in ("MATRIX", "STRAIGHT_LINE") and (
        inputs.given("CLOSURES") or inputs.given("MORE_CLOSURES")
    ):
        raise ParameterError(
            tr(
                "CLOSURES need roads to close, and {source} has none. Give ROADS or OSM_FILE "
                "instead, or remove the closures.",
                source=source,
            )
        )
    return source


def _matrix_rows(table: Table, layers: Sequence[Places]) -> MatrixRows:
    for places in layers:
        if not places.has_own_ids:
            raise ParameterError(
                tr(
                    'Layer "{layer}" has no id field, and the table "{table}" cannot refer to '
                    'feature ids, which differ between formats. Add a field named "id", or choose '
                    "one with the layer's _ID parameter (DEMAND_ID, SITE_ID, ORIGIN_ID, …).",
                    layer=places.table.name,
                    table=table.name,
                )
            )
    from_ids, to_ids, minutes = (
        table.texts("from_id"),
        table.texts("to_id"),
        table.numbers("minutes"),
    )
    km = table.numbers("km") if table.find("km") else np.full(len(minutes), np.nan)
    return MatrixRows(table.name, from_ids, to_ids, minutes, km, table.where)
