"""The work of Create sample data: the district as files, and a project that shows them."""

from __future__ import annotations

import contextlib
import csv
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np
import shapely

from ....i18n import tr, translated
from ...layers.destinations import Destination
from ...layers.log import LayerError
from ...layers.project import Shown, write_project
from ...layers.rollback import replacing
from ...layers.styles import Look, plain
from ...network.log import Quiet
from ...network.osm import Way, roads_from_ways
from ...network.road_travel import RoadOptions, RoadTravel
from ...network.speeds import SpeedRules
from ...network.travel import Stops
from ..common.cartography import ALARM, BLUE, INK
from ..common.delivery import Outputs
from ..common.inputs import Inputs
from ..roads.network import ROAD_STYLE
from . import district, kits
from .district import Feature


def write_sample(inputs: Inputs) -> Outputs:
    inputs.journal.step(tr("Making the district"), until=80)
    folder = Path(
        inputs.algorithm.parameterAsFileOutput(inputs.parameters, "FOLDER", inputs.context)
    )
    files, project = _files(), folder / "district.qgz"
    try:
        if edited := [
            name
            for name, data in files.items()
            if (folder / name).exists() and (folder / name).read_bytes() != data
        ]:
            raise LayerError(
                tr(
                    '"{folder}" already has {names} with other contents, which would be lost. '
                    "Choose an empty folder.",
                    folder=folder,
                    names=", ".join(edited),
                )
            )
        folder.mkdir(parents=True, exist_ok=True)
        with contextlib.ExitStack() as stack:
            for name, data in files.items():
                if not (folder / name).exists():
                    stack.enter_context(replacing(Destination(folder / name)))
                    (folder / name).write_bytes(data)
            if not project.exists():
                stack.enter_context(replacing(Destination(project)))
                write_project(
                    project,
                    tr("Lower Teluvan (fictional)"),
                    [*places_shown(folder), *backdrop(folder)],
                )
    except OSError as error:
        raise LayerError(
            tr(
                'FOLDER: "{folder}" cannot be written ({error}). Choose another.',
                folder=folder,
                error=error.strerror,
            )
        ) from error
    inputs.journal.say(tr('Open "{project}" in QGIS.', project=project))
    return Outputs(values={"FOLDER": str(folder), "PROJECT": str(project)})


def places_shown(folder: Path) -> list[Shown]:
    return [
        Shown(
            folder / "sites.geojson",
            tr("Candidate sites"),
            plain(Look("#e69f00", 3, marker="square")),
        ),
        Shown(
            folder / "communities.geojson",
            tr("Communities"),
            plain(Look(INK), label='"name"'),
        ),
        Shown(folder / "matrix.csv", tr("Travel times before the flood")),
        *(
            Shown(folder / file.name, translated(file.title), visible=False)
            for file in kits.all_files()
        ),
    ]


def backdrop(folder: Path) -> list[Shown]:
    return [
        Shown(
            folder / "broken_bridges.geojson",
            tr("Broken bridges"),
            plain(Look(ALARM, 4, marker="cross2", outline=ALARM)),
        ),
        Shown(folder / "roads.geojson", tr("Roads"), ROAD_STYLE),
        Shown(
            folder / "unsafe_ground.geojson",
            tr("Unsafe ground"),
            plain(Look("#7b8794", opacity=0.4)),
        ),
        Shown(
            folder / "mud.geojson", tr("Mud (slows traffic)"), plain(Look("#8c510a", opacity=0.3))
        ),
        Shown(folder / "flood.geojson", tr("Flood"), plain(Look(BLUE, opacity=0.35))),
        Shown(
            folder / "water.geojson", tr("River and sea"), plain(Look("#c6e2f2", outline="#c6e2f2"))
        ),
    ]


def _files() -> dict[str, bytes]:
    layers = {
        make.__name__: _placed(make())
        for make in (
            district.communities,
            district.sites,
            district.roads,
            district.flood,
            district.broken_bridges,
            district.mud,
            district.unsafe_ground,
            district.water,
        )
    }
    communities = [(*values.values(), point.x, point.y) for point, values in layers["communities"]]
    texts = {
        **{f"{name}.geojson": _geojson(features) for name, features in layers.items()},
        "communities.csv": _csv([("id", "name", "people", "district", "lon", "lat"), *communities]),
        "roads.osm": _osm(layers["roads"]),
        "matrix.csv": _matrix(layers["roads"], layers["communities"] + layers["sites"]),
    }
    for file in kits.all_files():
        texts[file.name] = _csv(file.rows) if file.rows else _geojson(_placed(file.features))
    return {name: text.encode() for name, text in texts.items()}


def _placed(features: Iterable[Feature]) -> list[Feature]:
    return [(shapely.transform(shape, district.to_lonlat), values) for shape, values in features]


def _geojson(features: Sequence[Feature]) -> str:
    rows = [
        json.dumps({"type": "Feature", "properties": values, "geometry": shape.__geo_interface__})
        for shape, values in features
    ]
    return '{"type": "FeatureCollection", "features": [\n' + ",\n".join(rows) + "\n]}\n"


def _csv(rows: Iterable[Sequence[object]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def _osm(roads: Sequence[Feature]) -> str:
    root = Element("osm", version="0.6", generator="Relief Planner sample (fictional)")
    positions = dict.fromkeys(position for line, _ in roads for position in line.coords)
    nodes = {position: str(number) for number, position in enumerate(positions, 1)}
    for (lon, lat), number in nodes.items():
        SubElement(root, "node", id=number, lon=str(lon), lat=str(lat))
    for way_id, (line, tags) in enumerate(roads, 1):
        way = SubElement(root, "way", id=str(way_id))
        way.extend([Element("nd", ref=nodes[position]) for position in line.coords])
        way.extend([Element("tag", k=key, v=value) for key, value in tags.items()])
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode") + "\n"


def _matrix(roads: Sequence[Feature], places: Sequence[Feature]) -> str:
    ways = [Way("", tags, list(line.coords)) for line, tags in roads]
    network = roads_from_ways(ways, SpeedRules(), Quiet(), source="The sample")
    stops = Stops(
        "sample",
        [values["id"] for _, values in places],
        shapely.get_coordinates([point for point, _ in places]),
    )
    minutes = RoadTravel(network, [stops], [], RoadOptions(), Quiet()).times(stops, stops).minutes
    rows = [
        (stops.ids[start], stops.ids[end], f"{time:.1f}" if np.isfinite(time) else "")
        for (start, end), time in np.ndenumerate(minutes)
    ]
    return _csv([("from_id", "to_id", "minutes"), *rows])
