"""The travel parameters that say where roads come from."""

from __future__ import annotations

import numpy as np

from ....plugin import settings
from ...layers.log import LayerError
from ...layers.shapes import read_lines
from ...layers.source import Source
from ...layers.table import Table, find_column, require_column
from ...layers.values import parse_number
from ...network.geodesy import Box
from ...network.line_layer import TAG_COLUMNS, LineLayer, roads_from_layer
from ...network.osm import CREDIT
from ...network.osm_file import read_osm_file
from ...network.roads import Roads
from ...network.speeds import PROFILES, SpeedRules
from .inputs import Inputs, ParameterError


def osm_roads(inputs: Inputs, area: Box | None) -> Roads:
    """From OSM_FILE, else downloaded for the area."""
    journal, rules = inputs.journal, _speed_rules(inputs)
    journal.credit(CREDIT)
    if path := inputs.path("OSM_FILE"):
        return read_osm_file(path, rules, journal)
    if area is None:
        raise ParameterError("Say which roads are wanted: give AREA, EXTENT or OSM_FILE.")
    from ...network.download import download_roads
    from ...network.overpass import Server

    url, seconds = settings.OVERPASS_URL.read(), parse_number(settings.OVERPASS_TIMEOUT.read())
    if seconds is None or not seconds > 0:
        label = settings.OVERPASS_TIMEOUT.label
        raise ParameterError(f'Set "{label}" in Processing\'s options to a number above 0.')
    server = Server(url, settings.road_cache(), seconds, settings.proxies_for(url))
    return download_roads(area, rules, server, journal)


def layer_roads(inputs: Inputs, source: Source) -> Roads:
    names = source.features.fields().names()
    columns = {key: find_column(names, key) for key in TAG_COLUMNS}
    columns["name"], columns["id"] = find_column(names, "name"), find_column(names, "osm_id")
    for key, parameter, default in (
        ("speed", "SPEED_FIELD", "speed_kph"),
        ("direction", "DIRECTION_FIELD", "oneway"),
    ):
        chosen = inputs.text(parameter)
        columns[key] = (
            require_column(source.name, names, chosen) if chosen else find_column(names, default)
        )
    lines = read_lines(
        source, {key: at for key, at in columns.items() if at is not None}, inputs.journal
    )
    if lines.columns.pop("id", None) is not None:
        inputs.journal.credit(CREDIT)
    road_names = lines.columns.pop("name", None) or [""] * len(lines.shapes)
    layer = LineLayer(
        source.name, lines.shapes, list(map(str, lines.features)), road_names, lines.columns
    )
    return roads_from_layer(
        layer, _speed_rules(inputs), inputs.number("DEFAULT_SPEED"), inputs.journal
    )


def _speed_rules(inputs: Inputs) -> SpeedRules:
    profile, source = PROFILES[inputs.choice("PROFILE")], inputs.source("SPEEDS")
    if source is None:
        return SpeedRules(profile)
    table = Table.read(source, inputs.journal)
    speeds = table.numbers("speed_kph")
    table.refuse("speed_kph", np.isnan(speeds).tolist(), "are empty", "Give km/h, or 0 to close.")
    surfaces = table.texts("surface") if table.find("surface") else [""] * len(speeds)
    overrides: dict[tuple[str, str], float] = {}
    for number, (highway, surface, kph) in enumerate(
        zip(table.texts("highway"), surfaces, speeds.tolist())
    ):
        row = highway.strip().lower(), surface.strip().lower()
        if not any(row) or overrides.setdefault(row, kph) != kph:
            fault = (
                f'gives "{" ".join(row).strip()}" a second speed'
                if any(row)
                else "names no highway or surface"
            )
            raise LayerError(
                f'Layer "{table.name}", {table.where(number)}: it {fault}. Correct or remove it.'
            )
    inputs.journal.assume(
        f'The table "{table.name}" overrides the usual speeds, in {len(overrides)} rows.'
    )
    return SpeedRules(profile, overrides)
