"""Places: points, polygons, or rows with longitude and latitude."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes

from .log import LayerError, Log
from .source import Source, ToLonLat, wgs84
from .table import Table

_LONGITUDE = ("lon", "longitude", "long", "lng", "x")
_LATITUDE = ("lat", "latitude", "y")


@dataclass(frozen=True)
class Places:
    table: Table  # every row has a geometry
    crs: QgsCoordinateReferenceSystem
    lonlat: NDArray[np.float64]
    ids: list[str]
    names: list[str]  # "" where there is none
    has_own_ids: bool  # False: feature ids stand in, and those differ between formats

    def __len__(self) -> int:
        return len(self.ids)

    def label(self, place: int) -> str:
        return self.names[place] or self.ids[place]

    def weights(self, field: str | None, log: Log) -> NDArray[np.float64]:
        """1 each without a field. An empty weight counts as zero."""
        if field is None:
            return np.ones(len(self))
        weights = self.table.numbers(field)
        if empty := [self.ids[place] for place in np.flatnonzero(np.isnan(weights))]:
            log.warn(
                f'Layer "{self.table.name}", field "{field}": {len(empty):,} of {len(self):,} '
                f"values are empty and count as zero (first: {', '.join(empty[:5])})."
            )
        return np.nan_to_num(weights)


def read_places(
    source: Source, log: Log, *, role: str, id_field: str | None, name_field: str | None
) -> Places:
    """`role` ("site", "demand", …) names the id column that our own results use."""
    table = Table.read(source, log)
    # Some formats report a geometry column even when it is empty throughout.
    drawn = any(not shape.isEmpty() for shape in table.geometries)
    if not table.features:
        raise LayerError(f'Layer "{source.name}" has no features. Check its selection and filter.')
    if not drawn:
        table = _with_points_from_columns(table)
    id_field = id_field or table.find(f"{role}_id", "id")
    ids = _ids(table, id_field, role)

    located = [row for row, shape in enumerate(table.geometries) if not shape.isEmpty()]
    if not located:
        raise LayerError(f'Layer "{source.name}": no feature has a position. Fill them in.')
    if lost := sorted(set(range(len(ids))) - set(located)):
        log.leave_out(f'Features of "{source.name}" with no position', [ids[row] for row in lost])
        table, ids = table.select(located), [ids[row] for row in located]

    points = [_point_of(shape, table, row) for row, shape in enumerate(table.geometries)]
    if drawn:
        to_lonlat = ToLonLat(source)
        points = [to_lonlat(point, feature) for point, feature in zip(points, table.features)]
    lonlat = np.array([(at.x(), at.y()) for at in (point.vertexAt(0) for point in points)])
    name_field = name_field or table.find(
        "place_name" if role == "demand" else f"{role}_name", "name"
    )
    names = table.texts(name_field) if name_field else [""] * len(ids)
    return Places(table, source.crs if drawn else wgs84(), lonlat, ids, names, id_field is not None)


def _with_points_from_columns(table: Table) -> Table:
    lon_field, lat_field = table.find(*_LONGITUDE), table.find(*_LATITUDE)
    if lon_field is None or lat_field is None:
        raise LayerError(
            f'Layer "{table.name}" has no geometry, and no longitude and latitude among its fields '
            f'({", ".join(table.names)}). Name those columns "lon" and "lat", in decimal degrees.'
        )
    lons = table.numbers(lon_field, least=-180, most=360)
    lats = table.numbers(lat_field, least=-90, most=90)
    points = [
        QgsGeometry() if np.isnan(lon + lat) else QgsGeometry.fromPointXY(QgsPointXY(lon, lat))
        for lon, lat in zip(lons.tolist(), lats.tolist())
    ]
    return replace(table, geometries=points)


def _ids(table: Table, field: str | None, role: str) -> list[str]:
    if field is None:
        return [str(feature) for feature in table.features]
    ids = table.texts(field)
    remedy = f"Give every place an id of its own, or choose another field as {role.upper()}_ID."
    uses = Counter(ids)
    table.refuse(field, [not name.strip() for name in ids], "are empty", remedy)
    table.refuse(field, [uses[name] > 1 for name in ids], "are duplicate ids", remedy)
    return ids


def _point_of(shape: QgsGeometry, table: Table, row: int) -> QgsGeometry:
    """The point that stands for a feature: for polygons, one that is inside."""
    if QgsWkbTypes.flatType(shape.wkbType()) == QgsWkbTypes.Type.Point:
        return shape
    if shape.type() == QgsWkbTypes.GeometryType.LineGeometry:
        raise LayerError(
            f'Layer "{table.name}", feature {table.features[row]}: a place must be a point or a '
            'polygon, not a line. Choose another layer, or use "Point on surface" first.'
        )
    valid = shape if shape.isGeosValid() else shape.makeValid()
    point = valid.pointOnSurface()
    return QgsGeometry(shape.vertexAt(0)) if point.isEmpty() else point
