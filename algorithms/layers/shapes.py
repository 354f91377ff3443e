"""Road lines, closures and areas, as WKB in longitude and latitude."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from qgis.core import QgsGeometry, QgsUnitTypes, QgsWkbTypes

from ...i18n import later_count, tr
from .coordinates import has_coordinates
from .limits import MOST_ROADS, refuse_too_many
from .log import LayerError, Log
from .places import with_geometry
from .source import Source, ToLonLat
from .table import Table
from .values import as_text

# An edge that is straight in one CRS bends in another; over this length by a few centimetres.
_EDGE_METRES = 1000.0
_HALF_THE_GLOBE_METRES = 15e6


@dataclass(frozen=True)
class Lines:
    shapes: list[bytes]
    features: list[int]
    columns: dict[str, list[str]]


def read_lines(source: Source, columns: Mapping[str, int], log: Log) -> Lines:
    """Only the given fields are read, under the given names: a network has a million rows."""
    if not source.has_geometry:
        raise LayerError(
            tr('Layer "{layer}" has no geometry. Choose a layer of road lines.', layer=source.name)
        )
    roads = later_count("{count:,} road", "{count:,} roads")
    refuse_too_many(source.name, source.features.featureCount(), MOST_ROADS, roads)
    to_lonlat, fields = ToLonLat(source), list(columns.values())
    lines, lost = Lines([], [], {name: [] for name in columns}), []
    texts = list(zip(lines.columns.values(), fields))
    for feature in source.read(log, fields=fields):
        shape, number = feature.geometry(), feature.id()
        if shape.isEmpty():
            lost.append(str(number))
            continue
        if shape.type() != QgsWkbTypes.GeometryType.LineGeometry:
            raise LayerError(
                tr(
                    'Layer "{layer}", feature {feature}: a road must be a line, not a {kind}. '
                    "Choose a layer of road lines.",
                    layer=source.name,
                    feature=number,
                    kind=QgsWkbTypes.displayString(shape.wkbType()),
                )
            )
        lines.shapes.append(bytes(to_lonlat(shape, number).asWkb()))
        lines.features.append(number)
        values = feature.attributes()
        for column, field in texts:
            column.append(as_text(values[field]))
    if lost:
        log.leave_out(tr('Features of "{layer}" with no geometry', layer=source.name), lost)
    return lines


def read_shapes(
    source: Source, log: Log, *, polygons_only: bool = False
) -> tuple[Table, list[bytes]]:
    """The rows that have a geometry, and those geometries. Invalid ones pass as they are."""
    table, crs = Table.read(source, log), None
    if table.features and has_coordinates(table):  # such as a list of broken bridges
        table, crs = with_geometry(table, source, log)
    drawn = [row for row, shape in enumerate(table.geometries) if not shape.isEmpty()]
    if lost := sorted(set(range(len(table.features))) - set(drawn)):
        names = [str(table.features[row]) for row in lost]
        log.leave_out(tr('Features of "{layer}" with no geometry', layer=source.name), names)
        table = table.select(drawn)
    if not drawn:
        return table, []
    crs = crs or source.crs
    to_lonlat, shapes = ToLonLat(source, crs), []
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    unit = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)
    for shape, feature in zip(table.geometries, table.features):
        log.check()
        moved = to_lonlat(shape, feature)
        if shape.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
            # A wider polygon is one that wraps round the antimeridian.
            if shape.length() * unit > _EDGE_METRES and (
                shape.boundingBox().width() * unit < _HALF_THE_GLOBE_METRES
            ):
                straight = QgsGeometry(shape.constGet().segmentize())
                moved = to_lonlat(straight.densifyByDistance(_EDGE_METRES / unit), feature)
        elif polygons_only:
            raise LayerError(
                tr(
                    'Layer "{layer}", feature {feature}: it is not a polygon. Choose a polygon '
                    'layer, or use "Buffer" first.',
                    layer=source.name,
                    feature=feature,
                )
            )
        shapes.append(bytes(moved.asWkb()))
    return table, shapes
