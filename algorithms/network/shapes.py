"""The analyst's points, lines and polygons, repaired and laid on the plane."""

from __future__ import annotations

import io
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from .arrays import BoolArray, FloatArray, IntArray
from .geodesy import Plane
from .log import Log, Quiet

_WKB_POINT, _WKB_LINE, _WKB_POLYGON = 1, 2, 3


def simple_parts(
    shapes: Sequence[bytes], plane: Plane, log: Log | None = None
) -> tuple[Any, IntArray]:
    """Valid single parts from WKB in longitude and latitude, and the shape that each is from."""
    parts, owner = _exploded(_parsed(shapes))
    # Repairing a whole shape would turn the overlap of two of its parts into a hole.
    parts = shapely.transform(parts, plane.project)
    repaired, part = _exploded(_repaired(parts, log or Quiet()))
    # A sliver of a polygon is no barrier, but a line of no length is still a spot.
    dimension = shapely.get_dimensions(parts)[part]
    keep = (dimension < 2) | (shapely.get_dimensions(repaired) == 2)
    return repaired[keep], owner[part[keep]]


def inside_polygons(
    lonlat: FloatArray, shapes: Sequence[bytes], log: Log | None = None
) -> BoolArray:
    """Which positions lie in a polygon among the shapes."""
    inside = np.zeros(len(lonlat), bool)
    if len(shapes):
        plane = Plane(lonlat)
        parts, _ = simple_parts(shapes, plane, log)
        points = shapely.STRtree(shapely.points(plane.project(lonlat)))
        polygons = parts[shapely.get_dimensions(parts) == 2]
        inside[points.query(polygons, predicate="intersects")[1]] = True
    return inside


def _parsed(shapes: Sequence[bytes]) -> Any:
    parsed = shapely.from_wkb(np.array(shapes, object), on_invalid="ignore")
    for number in np.flatnonzero(shapely.is_missing(parsed)).tolist():
        parsed[number] = _salvaged(io.BytesIO(shapes[number]))
    return parsed


def _salvaged(wkb: io.BytesIO) -> Any:
    """What is sound in flat WKB. GEOS refuses a whole flood for one open or one-point ring."""
    order = "<" if wkb.read(1) == b"\x01" else ">"

    def whole() -> int:
        return int(np.frombuffer(wkb.read(4), order + "u4")[0])

    def corners(count: int) -> FloatArray:
        return np.frombuffer(wkb.read(16 * count), order + "f8").reshape(-1, 2)

    kind = whole()
    if kind in (_WKB_POINT, _WKB_LINE):
        path = corners(1 if kind == _WKB_POINT else whole())
        return shapely.LineString(path) if len(path) > 1 else shapely.MultiPoint(path)
    if kind == _WKB_POLYGON:
        rings = [corners(whole()) for _ in range(whole())]
        if not rings or len(rings[0]) < 3:
            return shapely.Polygon()
        return shapely.Polygon(rings[0], [hole for hole in rings[1:] if len(hole) >= 3])
    return shapely.GeometryCollection([_salvaged(wkb) for _ in range(whole())])


def _repaired(parts: Any, log: Log) -> Any:
    """Where an outline loops over itself, `make_valid` leaves a hole; a flood has none there."""
    repaired = parts.copy()
    for number in np.flatnonzero(~shapely.is_valid(parts)).tolist():
        log.check()
        part = parts[number]
        repaired[number] = shapely.make_valid(part)
        if part.geom_type == "Polygon":
            repaired[number] = shapely.union(repaired[number], part.buffer(0))
    return repaired


def _exploded(shapes: Any) -> tuple[Any, IntArray]:
    owner = np.arange(len(shapes))
    while True:
        shapes, index = shapely.get_parts(shapes, return_index=True)
        owner = owner[index]
        if not (shapely.get_type_id(shapes) >= shapely.GeometryType.MULTIPOINT).any():
            present = ~shapely.is_empty(shapes)
            return shapes[present], owner[present]
