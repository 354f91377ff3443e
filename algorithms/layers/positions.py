"""Where each row of a table is, and what is wrong with those that are nowhere."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...i18n import later, tr
from .coordinates import Coordinates
from .log import LayerError, Log, cancellable
from .source import wgs84
from .strays import Slip, Stray, find_strays
from .table import Table


@dataclass(frozen=True)
class Positions:
    lonlat: NDArray[np.float64]  # nan where there is none
    off_earth: list[int]  # rows whose coordinates are impossible in the CRS
    strays: dict[int, Stray]  # those that have a position, and those whose swap leaves them none

    @property
    def located(self) -> list[int]:
        return [int(row) for row in np.flatnonzero(~np.isnan(self.lonlat[:, 0]))]


def with_points(table: Table, coordinates: Coordinates) -> Table:
    points = [
        QgsGeometry() if math.isnan(x) else QgsGeometry.fromPointXY(QgsPointXY(x, y))
        for x, y in cancellable(coordinates.xy.tolist(), table.log)
    ]
    return replace(table, geometries=points)


def locate(
    table: Table,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    log: Log,
) -> Positions:
    transform = QgsCoordinateTransform(crs, wgs84(), context)
    xy, lonlat = np.full((2, len(table.geometries), 2), math.nan)
    for row, shape in enumerate(table.geometries):
        if row % 200 == 0:
            log.check()
        if not shape.isEmpty():
            point = _point_of(shape, table, row)
            xy[row] = point.x(), point.y()
            try:
                point = transform.transform(point)
            except QgsCsException:
                continue
            lonlat[row] = point.x(), point.y()
    lonlat[~_on_earth(lonlat)] = math.nan
    nowhere = np.isnan(lonlat[:, 0])
    rows = np.flatnonzero(~nowhere)
    strays = {int(rows[k]): s for k, s in find_strays(lonlat[rows]).items()} if len(rows) else {}
    for row, stray in strays.items():
        if not xy[row].any() and stray.slip is Slip.FAR:  # the 0, 0 of a projected CRS
            strays[row] = Stray(Slip.ZERO)
    impossible = nowhere & ~np.isnan(xy[:, 0])
    if crs.isGeographic():
        # East of 90° a swap gives a latitude that does not exist.
        swapped = impossible & (abs(xy[:, 0]) <= 90) & (abs(xy[:, 1]) <= 180)
        if swapped.sum() > len(rows):
            row = int(swapped.argmax())
            raise LayerError(
                tr(
                    'Layer "{layer}" has latitude and longitude swapped: {where} has a latitude of '
                    '{latitude:g}. Exchange the names of the two columns, or use "Swap X and Y '
                    'coordinates".',
                    layer=table.name,
                    where=table.where(row),
                    latitude=xy[row, 1],
                )
            )
        for row in np.flatnonzero(swapped).tolist():
            strays[row] = Stray(
                Slip.SWAPPED, later("no latitude is {latitude:g}", latitude=xy[row, 1])
            )
        impossible &= ~swapped
    return Positions(lonlat, np.flatnonzero(impossible).tolist(), strays)


def _on_earth(lonlat: NDArray[np.float64]) -> NDArray[np.bool_]:
    return (lonlat[:, 0] >= -360) & (lonlat[:, 0] <= 360) & (abs(lonlat[:, 1]) <= 90)


def _point_of(shape: QgsGeometry, table: Table, row: int) -> QgsPointXY:
    """The point that stands for a feature: for polygons, one that is inside."""
    if QgsWkbTypes.flatType(shape.wkbType()) == QgsWkbTypes.Type.Point:
        return shape.asPoint()
    if shape.type() == QgsWkbTypes.GeometryType.LineGeometry:
        raise LayerError(
            tr(
                'Layer "{layer}", {where}: a place must be a point or a polygon, not a line. '
                'Choose another layer, or use "Point on surface" first.',
                layer=table.name,
                where=table.where(row),
            )
        )
    valid = shape if shape.isGeosValid() else shape.makeValid()
    point = valid.pointOnSurface()
    return QgsPointXY((shape if point.isEmpty() else point).vertexAt(0))
