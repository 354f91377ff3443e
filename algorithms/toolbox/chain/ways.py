"""Travel by road and by air, as it changes over the hours."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....i18n import later, later_count, tr
from ...layers.places import Places
from ...layers.table import Table
from ...models.chain import Movements, Nodes, Roads
from ...network.arrays import BoolArray, FloatArray, IntArray
from ...network.geodesy import distance_table_km
from ...network.road_travel import RoadTravel
from ...network.shapes import inside_polygons
from ...network.travel import Stops, Travel, straight_lines
from ..common.inputs import Inputs, ParameterError
from ..common.travel import open_travel
from .tables import Modes

_MOST_ERAS = 200


@dataclass(frozen=True)
class Ways:
    places: Places
    modes: Modes
    since: FloatArray  # [era] in minutes
    travel: list[tuple[Travel, Stops] | None]  # for each era; None if nothing can drive
    closed_off: BoolArray  # [node]: inside a closure throughout

    def roads(self) -> Roads:
        lonlat, modes = self.places.lonlat, self.modes
        driven = np.full((len(self.since), 1, len(lonlat), len(lonlat)), np.inf)
        for era, on_roads in enumerate(self.travel):
            if on_roads:
                travel, stops = on_roads
                driven[era] = travel.times(stops, stops).minutes
        flown = distance_table_km(lonlat, lonlat) * 60 / modes.air_kph[:, None, None]
        return Roads(
            self.since, np.where(np.isnan(flown), driven, flown) * modes.pace[:, None, None]
        )

    def lines(self, moves: Movements) -> list[FloatArray]:
        lonlat = self.places.lonlat
        lines = straight_lines(lonlat[moves.origin], lonlat[moves.destination])
        era = np.searchsorted(self.since, moves.start + 1e-9, side="right") - 1
        drives = np.isnan(self.modes.air_kph)[moves.mode]
        for number, on_roads in enumerate(self.travel):
            own = np.flatnonzero(drives & (era == number))
            if on_roads and len(own):
                travel, stops = on_roads
                routes = travel.routes(stops, stops, moves.origin[own], moves.destination[own])
                for move, line in zip(own, routes.lines):
                    lines[move] = line
        return lines


def open_ways(
    inputs: Inputs, places: Places, modes: Modes, nodes: Nodes, tiers: list[str], horizon: float
) -> Ways:
    nowhere = np.zeros(len(places), bool)
    if not np.isnan(modes.air_kph).any():
        unused = ("ROADS", "OSM_FILE", "MATRIX", "STRAIGHT_LINE", "CLOSURES", "MORE_CLOSURES")
        inputs.warn_of_unused(unused, later("{name} has no effect when every mode flies."))
        return Ways(places, modes, np.zeros(1), [None], nowhere)
    if inputs.given("MATRIX"):
        table = inputs.table("MATRIX")
        starts, ends = _window(table)
        since = _eras(starts, ends, horizon)
        travel: list[tuple[Travel, Stops] | None] = []
        for rows in _rows_in_force(table, starts, ends, since):
            if len(rows) or len(since) == 1:
                journeys = open_travel(inputs, [places], matrix=table.select(rows.tolist()))
            travel.append((journeys.travel, journeys.stops[0]) if len(rows) else None)
        _refuse_unlisted_tiers(table, places, nodes, tiers)
        return Ways(places, modes, since, travel, nowhere)
    journeys = open_travel(inputs, [places])
    closures, stops, always = journeys.closures, journeys.stops[0], journeys.travel
    if not closures or not isinstance(always, RoadTravel):
        return Ways(places, modes, np.zeros(1), [(always, stops)], nowhere)
    starts, ends = np.hstack([_window(table) for table in closures.tables])
    since = _eras(starts, ends, horizon)
    in_force = (starts <= since[:, None]) & (since[:, None] < ends)
    lasting = zip(closures.items, in_force.all(axis=0))
    shapes = [closure.shape for closure, lasts in lasting if lasts and closure.factor == 0]
    travel = [(always.under(now), stops) for now in in_force]
    return Ways(places, modes, since, travel, inside_polygons(places.lonlat, shapes))


def _window(table: Table) -> FloatArray:
    """[start or end, row] in minutes"""
    starts, ends = table.optional("from_hour", -np.inf), table.optional("to_hour", np.inf)
    remedy = tr("It is the hour at which the row stops holding, so it comes after from_hour.")
    table.refuse(
        "to_hour",
        (ends <= starts).tolist(),
        later_count("{count:,} value is too early", "{count:,} values are too early"),
        remedy,
    )
    return np.asarray(np.round(60 * np.array([starts, ends]), 3), float)


def _eras(starts: FloatArray, ends: FloatArray, horizon: float) -> FloatArray:
    moments = np.unique(np.concatenate([[0.0], starts, ends]))
    since = moments[(moments >= 0) & (moments < horizon)]
    if len(since) > _MOST_ERAS:
        raise ParameterError(
            tr(
                "Travel times change at {count:,} different moments, and {most} is the most. "
                "Round from_hour and to_hour.",
                count=len(since),
                most=_MOST_ERAS,
            )
        )
    return np.asarray(since)


def _rows_in_force(
    table: Table, starts: FloatArray, ends: FloatArray, since: FloatArray
) -> Iterator[IntArray]:
    """Of the rows for one pair, the one that began last holds, and then the one that ends first."""
    number: dict[tuple[str, str], int] = {}
    pairs = zip(table.texts("from_id"), table.texts("to_id"))
    pair = np.array([number.setdefault(ids, len(number)) for ids in pairs], np.intp)
    rank = np.unique(-np.maximum(starts, -1) + 1j * np.minimum(ends, 1e18), return_inverse=True)[1]
    for minute in since:
        rows = np.flatnonzero((starts <= minute) & (minute < ends))
        first = np.full(len(number), len(rank))
        np.minimum.at(first, pair[rows], rank[rows])
        yield rows[rank[rows] == first[pair[rows]]]


def _refuse_unlisted_tiers(table: Table, places: Places, nodes: Nodes, tiers: list[str]) -> None:
    number = {name: node for node, name in enumerate(places.ids)}
    listed = np.zeros((len(places) + 1, len(places) + 1), bool)
    origin, destination = (
        [number.get(name, -1) for name in table.texts(field)] for field in ("from_id", "to_id")
    )
    listed[origin, destination] = listed[destination, origin] = True
    supplies = nodes.ships_to & (nodes.tier[:, None] != nodes.tier)
    for tier in np.unique(nodes.tier[supplies.any(axis=0)]):
        if not (supplies & listed[:-1, :-1])[:, nodes.tier == tier].any():
            raise ParameterError(
                tr(
                    'The table "{table}" has no row between a node of tier {tier} and any that '
                    "ships to it. Add those pairs, with empty minutes if there is no road.",
                    table=table.name,
                    tier=tiers[tier],
                )
            )
