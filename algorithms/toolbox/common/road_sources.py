"""The travel parameters that say where roads come from."""

from __future__ import annotations

import numpy as np

from ....i18n import tr
from ....plugin import settings
from ...layers import faults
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
        raise ParameterError(tr("Say which roads are wanted: give AREA, EXTENT or OSM_FILE."))
    from ...network.download import download_roads
    from ...network.overpass import Server

    url, seconds = settings.OVERPASS_URL.read(), parse_number(settings.OVERPASS_TIMEOUT.read())
    if seconds is None or not seconds > 0:
        label = settings.OVERPASS_TIMEOUT.label
        raise ParameterError(
            tr('Set "{label}" in Processing\'s options to a number above 0.', label=label)
        )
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
    table.refuse(
        "speed_kph", np.isnan(speeds).tolist(), faults.EMPTY, tr("Give km/h, or 0 to close.")
    )
    surfaces = table.texts("surface") if table.find("surface") else [""] * len(speeds)
    overrides: dict[tuple[str, str], float] = {}
    for number, (highway, surface, kph) in enumerate(
        zip(table.texts("highway"), surfaces, speeds.tolist())
    ):
        row = highway.strip().lower(), surface.strip().lower()
        if not any(row) or overrides.setdefault(row, kph) != kph:
            roads, where = " ".join(row).strip(), table.where(number)
            raise LayerError(
                tr(
                    'Layer "{layer}", {where}: it gives "{roads}" a second speed. Correct or '
                    "remove it.",
                    layer=table.name,
                    where=where,
                    roads=roads,
                )
                if roads
                else tr(
                    'Layer "{layer}", {where}: it names no highway or surface. Correct or '
                    "remove it.",
                    layer=table.name,
                    where=where,
                )
            )
    inputs.journal.assume(
        tr(
            'The table "{table}" overrides the usual speeds, in {number} rows.',
            table=table.name,
            number=len(overrides),
        )
    )
    return SpeedRules(profile, overrides)
