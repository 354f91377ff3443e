"""Which stretches of road each closure covers. Every kind of closure becomes an area."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from .arrays import BoolArray, FloatArray, IntArray
from .log import Log
from .segments import Segments
from .shapes import simple_parts

POINT_REACH_METRES = 50.0
_CHUNK = 100_000
_SPOT_METRES = 0.05
_LINE_METRES = 2.0  # a line this close to a road follows it
_END_METRES = 8.0  # this near its end, a line that follows one road leaves the others open
_SLIP_METRES = 50.0  # and so it does, up to here, a road that branches off there at a fine angle
_ALONGSIDE = 0.9  # the cosine of the widest angle at which a line follows a road


class Closure(NamedTuple):
    label: str  # names it in messages
    shape: bytes  # WKB in longitude and latitude
    factor: float = 0.0  # the part of normal speed that is left


class _FollowedEnd(NamedTuple):
    """Where a line that follows a road stops."""

    xy: FloatArray
    metres: float
    branches: IntArray  # the roads that meet there and are not followed

    def spares(self, ends_xy: FloatArray, road: IntArray) -> BoolArray:
        farthest = np.hypot(*(ends_xy - self.xy).T).max(axis=0)
        spared: BoolArray = farthest <= np.where(
            np.isin(road, self.branches), _SLIP_METRES, self.metres
        )
        return spared


@dataclass(frozen=True)
class Zones:
    """The closures as polygons on the plane."""

    areas: Any
    closure: IntArray
    dimension: IntArray  # of what was drawn: 0 a point, 1 a line, 2 a polygon
    followed_ends: dict[int, list[_FollowedEnd]]  # by zone

    @classmethod
    def on(cls, segments: Segments, closures: Sequence[Closure], log: Log) -> Zones:
        parts, closure = simple_parts([item.shape for item in closures], segments.plane, log)
        dimension = shapely.get_dimensions(parts)
        areas = parts.copy()
        areas[dimension == 0] = _spots(segments, parts[dimension == 0])
        followed_ends = {}
        for zone in np.flatnonzero(dimension == 1).tolist():
            log.check()
            areas[zone], followed_ends[zone] = _strip(segments, parts[zone])
        return cls(areas, closure, dimension, followed_ends)

    def crossings(self, segments: Segments, log: Log) -> tuple[IntArray, FloatArray]:
        """The segments that cross the edge of a zone, and how far along they do."""
        rings = shapely.get_rings(shapely.get_parts(self.areas))
        corners, ring = shapely.get_coordinates(rings, return_index=True)
        edges = np.stack([corners[:-1], corners[1:]], axis=1)[ring[:-1] == ring[1:]]
        found = [np.empty((2, 0), np.intp)]
        for first in range(0, len(edges), _CHUNK):
            log.check()
            near = segments.index.query(shapely.linestrings(edges[first : first + _CHUNK]))
            found.append(near + np.array([[first], [0]]))
        edge, segment = np.concatenate(found, axis=1)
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
        inside = middles.query(self.areas, predicate="intersects")
        zone, piece = inside[:, np.argsort(inside[0], kind="stable")]
        keep = np.ones(len(zone), bool)
        for number, followed in self.followed_ends.items():
            own = slice(*np.searchsorted(zone, [number, number + 1]))
            for end in followed:
                keep[own] &= ~end.spares(ends[piece[own]], pieces.line[piece[own]])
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


def _strip(segments: Segments, line: Any) -> tuple[Any, list[_FollowedEnd]]:
    """The area along a line, and those of its ends that lie along a road.

    A copy of a broken road ends on the junctions, which the other roads can still use.
    A barrier that ends on a road does close it.
    """
    areas, followed = [shapely.buffer(line, _LINE_METRES, cap_style="flat")], []
    for from_end in (line, shapely.reverse(line)):
        if (end := _followed_end(segments, from_end)) is not None:
            followed.append(end)
        else:
            areas.append(shapely.get_point(from_end, 0).buffer(_LINE_METRES))
    return shapely.union_all(areas), followed


def _followed_end(segments: Segments, line: Any) -> _FollowedEnd | None:
    """The start of the line, if it runs along a road from there."""
    metres = min(_END_METRES, line.length / 3)
    start, just_before, inside, beyond = shapely.line_interpolate_point(
        line, [0, 0.99 * metres, metres, min(_SLIP_METRES, line.length) / 2]
    )
    probe, segment = segments.index.query_nearest([inside, beyond], max_distance=_LINE_METRES)
    heading = np.diff(shapely.get_coordinates([just_before, inside]), axis=0)[0]
    road = segments.xy[segments.head[segment]] - segments.xy[segments.tail[segment]]
    alongside = np.abs(road @ heading) > _ALONGSIDE * np.hypot(*road.T) * np.hypot(*heading)
    if not alongside[probe == 0].any():
        return None
    meeting = segments.index.query(start.buffer(_LINE_METRES), predicate="intersects")
    branches = np.setdiff1d(segments.line[meeting], segments.line[segment])
    return _FollowedEnd(shapely.get_coordinates(start)[0], metres, branches)
