"""Which stretches of road each closure covers. Every kind of closure becomes an area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from .arrays import BoolArray, FloatArray, IntArray
from .segments import Segments
from .shapes import simple_parts

POINT_REACH_METRES = 50.0
_SPOT_METRES = 0.05
_LINE_METRES = 2.0  # a line this close to a road follows it
_END_METRES = 8.0  # this near its end, a line that follows one road leaves the others open


class Closure(NamedTuple):
    label: str  # names it in messages
    shape: bytes  # WKB in longitude and latitude
    factor: float = 0.0  # the part of normal speed that is left


@dataclass(frozen=True)
class Zones:
    """The closures as polygons on the plane."""

    areas: Any
    closure: IntArray
    from_polygon: BoolArray
    followed_ends: dict[int, tuple[Any, float]]  # by zone: the points, and the metres around them

    @classmethod
    def on(cls, segments: Segments, closures: Sequence[Closure]) -> Zones:
        parts, closure = simple_parts([closure.shape for closure in closures], segments.plane)
        dimension = shapely.get_dimensions(parts)
        areas = parts.copy()
        areas[dimension == 0] = _spots(segments, parts[dimension == 0])
        followed_ends = {}
        for zone in np.flatnonzero(dimension == 1).tolist():
            areas[zone], followed_ends[zone] = _strip(segments, parts[zone])
        return cls(areas, closure, dimension == 2, followed_ends)

    def crossings(self, segments: Segments) -> tuple[IntArray, FloatArray]:
        """The segments that cross the edge of a zone, and how far along they do."""
        rings = shapely.get_rings(shapely.get_parts(self.areas))
        corners, ring = shapely.get_coordinates(rings, return_index=True)
        edges = np.stack([corners[:-1], corners[1:]], axis=1)[ring[:-1] == ring[1:]]
        edge, segment = segments.index.query(shapely.linestrings(edges))
        start = segments.xy[segments.tail[segment]]
        step = segments.xy[segments.head[segment]] - start
        side, offset = edges[edge, 1] - edges[edge, 0], edges[edge, 0] - start
        with np.errstate(divide="ignore", invalid="ignore"):
            along = _cross(offset, side) / _cross(step, side)
            along_edge = _cross(offset, step) / _cross(step, side)
        crosses = (along > 0) & (along < 1) & (along_edge > -1e-9) & (along_edge < 1 + 1e-9)
        return segment[crosses], along[crosses]

    def covered(self, pieces: Segments) -> tuple[IntArray, IntArray]:
        """Each zone with each piece inside it. The pieces must be cut at the crossings."""
        ends = pieces.ends_xy
        middles = shapely.STRtree(shapely.points(ends.mean(axis=1)))
        zone, piece = middles.query(self.areas, predicate="intersects")
        keep = np.ones(len(zone), bool)
        for number, (points, metres) in self.followed_ends.items():
            own = np.flatnonzero(zone == number)
            for point in points:
                keep[own] &= np.hypot(*(ends[piece[own]] - point).T).max(axis=0) > metres
        return zone[keep], piece[keep]


def _cross(first: FloatArray, second: FloatArray) -> FloatArray:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]


def _spots(segments: Segments, points: Any) -> Any:
    spots = np.full(len(points), shapely.Polygon())
    point, segment = segments.index.query_nearest(
        points, max_distance=POINT_REACH_METRES, all_matches=False
    )
    along, _ = segments.locate(segment, shapely.get_coordinates(points[point]))
    spots[point] = shapely.buffer(shapely.points(segments.point_at(segment, along)), _SPOT_METRES)
    return spots


def _strip(segments: Segments, line: Any) -> tuple[Any, tuple[Any, float]]:
    """The area along a line, and those of its ends that lie along a road.

    A copy of a broken road ends on the junctions, which the other roads can still use.
    A barrier that ends on a road does close it.
    """
    metres = min(_END_METRES, line.length / 3)
    ends = shapely.line_interpolate_point(line, [0, line.length])
    inside = shapely.line_interpolate_point(line, [metres, line.length - metres])
    on_road, _ = segments.index.query_nearest(
        inside, max_distance=min(_LINE_METRES, metres / 4) + 1e-9
    )
    follows = np.isin([0, 1], on_road)
    strip = shapely.buffer(line, _LINE_METRES, cap_style="flat")
    area = shapely.union_all([strip, *shapely.buffer(ends[~follows], _LINE_METRES)])
    return area, (shapely.get_coordinates(ends[follows]), metres)
