"""The analyst's points, lines and polygons, repaired and laid on the plane."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from .arrays import BoolArray, FloatArray, IntArray
from .geodesy import Plane


def simple_parts(shapes: Sequence[bytes], plane: Plane) -> tuple[Any, IntArray]:
    """Valid single parts from WKB in longitude and latitude, and the shape that each is from."""
    parts, owner = _exploded(shapely.from_wkb(np.array(shapes, object), on_invalid="ignore"))
    # Repairing a whole shape would turn the overlap of two of its parts into a hole.
    parts = shapely.transform(parts, plane.project)
    repaired, part = _exploded(_repaired(parts))
    # A sliver of a polygon is no barrier, but a line of no length is still a spot.
    dimension = shapely.get_dimensions(parts)[part]
    keep = (dimension < 2) | (shapely.get_dimensions(repaired) == 2)
    return repaired[keep], owner[part[keep]]


def inside_polygons(lonlat: FloatArray, shapes: Sequence[bytes]) -> BoolArray:
    """Which positions lie in a polygon among the shapes."""
    inside = np.zeros(len(lonlat), bool)
    if len(shapes):
        plane = Plane(lonlat)
        parts, _ = simple_parts(shapes, plane)
        points = shapely.STRtree(shapely.points(plane.project(lonlat)))
        polygons = parts[shapely.get_dimensions(parts) == 2]
        inside[points.query(polygons, predicate="intersects")[1]] = True
    return inside


def _repaired(parts: Any) -> Any:
    """Where an outline loops over itself, `make_valid` leaves a hole; a flood has none there."""
    repaired = parts.copy()
    for number in np.flatnonzero(~shapely.is_valid(parts)).tolist():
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
