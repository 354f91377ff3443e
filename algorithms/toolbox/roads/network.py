"""The work of Build road network."""

from __future__ import annotations

from collections import defaultdict

import numpy as np
import shapely

from ....i18n import later, tr
from ...layers.results import Result, line_result
from ...layers.shapes import read_shapes
from ...layers.source import wgs84
from ...layers.styles import Category, Look, categorised
from ...network.download import with_margin
from ...network.geodesy import Box
from ...network.roads import Roads
from ...network.tags import AGAINST, AS_DRAWN, BOTH_WAYS
from ...report.charts import bar_chart
from ...report.maps import SketchMap
from ...report.page import Figure, Report, Table, format_number
from ..common.cartography import BLUE
from ..common.delivery import Outputs
from ..common.inputs import Inputs, ParameterError
from ..common.road_sources import osm_roads

_MAIN_ROADS = {"tertiary": 0.5, "secondary": 0.65, "primary": 0.8, "trunk": 0.9, "motorway": 1.0}
ROAD_STYLE = categorised(
    "highway",
    [
        Category(None, later("other roads"), Look("#9aa5b1", width=0.3)),
        Category("ferry", later("ferry"), Look("#56b4e9", width=0.4)),
        *(
            Category(name, name, Look("#616e7c", width=width))
            for name, width in _MAIN_ROADS.items()
        ),
    ],
)


def build_network(inputs: Inputs) -> Outputs:
    inputs.journal.step(tr("Reading the roads"), until=80)
    area = _area(inputs)
    roads = osm_roads(inputs, area)
    if area is not None and inputs.given("OSM_FILE"):
        roads = roads.within(with_margin(area))
        if not roads.lines:
            raise ParameterError(
                tr("OSM_FILE has no roads around the area. Check that they are of the same place.")
            )
    return Outputs({"NETWORK": lambda: _layer(roads)}, lambda: _report(roads))


def _area(inputs: Inputs) -> Box | None:
    source = inputs.source("AREA")
    if source and inputs.given("EXTENT"):
        raise ParameterError(tr("AREA and EXTENT are given at once. Keep one of them."))
    if source and not source.has_geometry:
        return Box.around(inputs.places("AREA", "AREA").lonlat)
    if source:
        inputs.adopt_crs(source.crs)
        shapes = read_shapes(source, inputs.journal)[1]
    elif inputs.given("EXTENT"):
        given = inputs.parameters, "EXTENT", inputs.context
        inputs.adopt_crs(inputs.algorithm.parameterAsExtentCrs(*given))
        shapes = [bytes(inputs.algorithm.parameterAsExtentGeometry(*given, wgs84()).asWkb())]
    else:
        return None
    lonlat = shapely.get_coordinates(
        shapely.from_wkb(np.array(shapes, object), on_invalid="ignore")
    )
    if not len(lonlat) or not (np.abs(lonlat) <= (360, 90)).all():
        raise ParameterError(
            tr(
                "The area is empty or not on Earth. AREA needs features; EXTENT needs its CRS, as "
                'in "-51.3,-51.1,-30.1,-30.0 [EPSG:4326]" (west, east, south, north).'
            )
        )
    return Box.around(lonlat)


def _layer(roads: Roads) -> Result:
    oneway = {BOTH_WAYS: "no", AS_DRAWN: "yes", AGAINST: "-1"}
    speed, direction, bridge, highway, surface, name, osm_id = zip(*roads.lines)
    return line_result(
        roads.shapes(),
        {
            "osm_id": osm_id,
            "name": name,
            "highway": highway,
            "surface": surface,
            "bridge": ["yes" if flag else "no" for flag in bridge],
            "oneway": [oneway[value] for value in direction],
            "speed_kph": np.array(speed, float),
        },
        ROAD_STYLE,
    )


def _report(roads: Roads) -> Report:
    km: dict[str, float] = defaultdict(float)
    km_by_speed: dict[str, float] = defaultdict(float)
    for road, length in zip(roads.lines, roads.lengths_km().tolist()):
        km[road.highway] += length
        km_by_speed[road.highway] += length * road.speed_kph
    classes = sorted((name for name in km if km[name] > 0), key=lambda name: -km[name])
    ends = np.stack([roads.lonlat[:-1], roads.lonlat[1:]], axis=1)
    line = roads.line_of_vertex
    main = np.array([road.highway in _MAIN_ROADS for road in roads.lines])[line[1:]]
    sketch = SketchMap(roads.lonlat)
    sketch.add_network(
        ends[(line[:-1] == line[1:]) & ~main], "#9aa5b1", width=0.4, legend=tr("Other roads")
    )
    sketch.add_network(ends[(line[:-1] == line[1:]) & main], BLUE, width=1, legend=tr("Main roads"))
    return Report(
        tr("Road network"),
        tr(
            "The network has {km} km of road in {number:,} lines, of which {bridges:,} are "
            "bridges.",
            km=format_number(sum(km.values())),
            number=len(roads.lines),
            bridges=sum(road.bridge for road in roads.lines),
        ),
        sections=[
            Figure(tr("Map"), sketch.svg()),
            Figure(
                tr("Length by class"),
                bar_chart(
                    classes, [km[name] for name in classes], [BLUE] * len(classes), unit="km"
                ),
            ),
            Table(
                tr("Speeds"),
                (tr("Class"), tr("Length (km)"), tr("Average speed (km/h)")),
                [(name, km[name], km_by_speed[name] / km[name]) for name in classes],
            ),
        ],
    )
