"""The ground that each centre serves, as polygons."""

from __future__ import annotations

import numpy as np
import shapely
from shapely.affinity import translate

from .arrays import FloatArray, IntArray
from .geodesy import Box, Plane


def catchments(lonlat: FloatArray, centre: IntArray) -> dict[int, bytes]:
    """WKB by centre: the ground nearer to its places than to any other (-1: an unserved place).

    The outline stays near the places, so that it claims no ground about which nothing is known.
    """
    if not (centre >= 0).any():
        return {}
    near = Box.around(lonlat[centre >= 0]).grown(50).holds(lonlat)
    lonlat, centre = lonlat[near], centre[near]
    plane = Plane(lonlat)
    # Of several places on one spot, a served one stands for it.
    order = np.argsort(centre < 0, kind="stable")
    xy, first = np.unique(np.round(plane.project(lonlat[order]), 2), axis=0, return_index=True)
    centre, points = centre[order[first]], shapely.points(xy)
    index = shapely.STRtree(points)
    gaps = index.query_nearest(points, exclusive=True, return_distance=True, all_matches=False)[1]
    margin = max(100.0, float(np.median(gaps))) if len(gaps) else 500.0
    outline = shapely.multipoints(points).convex_hull.buffer(margin)
    cells = np.array([outline])
    if len(points) > 1:
        diagram = shapely.voronoi_polygons(shapely.multipoints(points), extend_to=outline)
        unordered = shapely.make_valid(shapely.get_parts(diagram))
        cell, point = index.query(unordered, predicate="intersects")
        cells = np.full(len(points), shapely.Polygon())
        cells[point] = unordered[cell]
    return {
        number: in_degrees(shapely.union_all(cells[centre == number]) & outline, plane)
        for number in np.unique(centre[centre >= 0]).tolist()
    }


def in_degrees(area: shapely.Geometry, plane: Plane) -> bytes:
    """A multipolygon, cut in two where it lies across the antimeridian."""
    area = shapely.transform(shapely.segmentize(area, 2000), plane.unproject)
    pieces = [area]
    if not area.is_empty and Box.around(shapely.get_coordinates(area)).east > 180:
        area = shapely.transform(area, lambda at: np.column_stack([at[:, 0] % 360, at[:, 1]]))
        west, east = (area & shapely.box(edge, -90, edge + 180, 90) for edge in (0, 180))
        pieces = [west, translate(east, -360)]
    parts = shapely.get_parts(shapely.get_parts(shapely.make_valid(pieces)))
    return bytes(shapely.MultiPolygon(list(parts[shapely.get_dimensions(parts) == 2])).wkb)
