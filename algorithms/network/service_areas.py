"""The ground within each band of time of the nearest site, as polygons.

A spot is timed as a place there would be: to the nearest point along a road, and on from there.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from contourpy import contour_generator
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from .arrays import BoolArray, FloatArray, IntArray, ranges
from .catchments import in_degrees
from .geodesy import Plane
from .log import Log
from .road_travel import RoadTravel
from .segments import Segments
from .travel import Stops

_CELLS_ACROSS = 700
_LEAST_REACH_METRES = 500.0
_STRAY_KM = 0.8  # a car park that never led anywhere leaves no hole in the area around it
_CHUNK = 20_000


@dataclass(frozen=True)
class Timed:
    """Points whose time is known (inf: no way), from which the ground around is timed."""

    plane: Plane
    xy: FloatArray
    minutes: FloatArray
    kph: float  # from such a point to the ground around it
    reach_metres: float  # nothing is claimed of ground that is farther from all of them

    @classmethod
    def as_the_crow_flies(cls, sites: Stops, kph: float, longest: float) -> Timed:
        plane = Plane(sites.lonlat)
        reach = min(1000 * kph * longest / 60, 5e6)
        return cls(plane, plane.project(sites.lonlat), np.zeros(len(sites.ids)), kph, reach)

    @classmethod
    def at_places(cls, places: Stops, minutes: FloatArray) -> Timed:
        """With no roads to go by, ground takes the time of the nearest place."""
        plane = Plane(places.lonlat)
        xy = plane.project(places.lonlat)
        gaps = KDTree(xy).query(xy, k=2)[0][:, 1]
        usual = float(np.median(gaps)) if len(xy) > 1 else 0.0
        return cls(plane, xy, minutes, math.inf, max(usual, _LEAST_REACH_METRES))

    @classmethod
    def along_roads(
        cls, travel: RoadTravel, sites: Stops, longest: float, log: Log, *, inbound: bool
    ) -> Timed:
        pieces, factor, options = travel.pieces, travel.damage.factor, travel.options
        ways = travel.ways(sites, sites, inbound=inbound)
        at_node = ways.spread(factor)[0][: len(pieces.xy)]
        log.check()
        never = np.isinf(ways.spread(np.ones(len(factor)))[0])
        afloat = np.array([road.highway == "ferry" for road in travel.roads.lines])[pieces.line]
        usable = ~afloat & ~_strays(pieces, never[pieces.tail] & never[pieces.head])
        log.check()
        walk = max(_LEAST_REACH_METRES, 1100 * travel.longest_walk_km)
        reach = min(options.max_snap_metres, walk)
        reached = np.minimum(at_node[pieces.tail], at_node[pieces.head]) <= longest
        piece, along = _points_near(pieces, usable, reached, reach)
        with np.errstate(divide="ignore", invalid="ignore"):
            whole = 60 * pieces.km[piece] / (pieces.kph[piece].T * factor[piece])
        from_tail, from_head = np.nan_to_num(whole, nan=np.inf, posinf=np.inf)[
            :: -1 if inbound else 1
        ]
        minutes = np.minimum(
            at_node[pieces.tail[piece]] + along * from_tail,
            at_node[pieces.head[piece]] + (1 - along) * from_head,
        )
        return cls(pieces.plane, pieces.point_at(piece, along), minutes, options.offroad_kph, reach)


def service_areas(timed: Timed, limits: Sequence[float], log: Log) -> dict[int, bytes]:
    """WKB for each band that has ground in it. Band k ends at `limits[k]` minutes."""
    inside = timed.xy[timed.minutes <= limits[-1]]
    if not len(inside):
        return {}
    cell = max(1.0, (np.ptp(inside, axis=0).max() + 2 * timed.reach_metres) / _CELLS_ACROSS)
    reach = max(timed.reach_metres, 3 * cell)
    x, y = (
        np.arange(low - reach - cell, high + reach + 2 * cell, cell)
        for low, high in zip(inside.min(axis=0), inside.max(axis=0))
    )
    minutes = _time_ground(timed, np.stack(np.meshgrid(x, y), axis=-1), reach, log)
    # Ground with no finite time is left out of every band.
    contours: Any = contour_generator(x, y, minutes, fill_type="OuterOffset")
    areas = {}
    for band, (low, high) in enumerate(zip([-1.0, *limits], limits)):
        log.check()
        parts = []
        for corners, offsets in zip(*contours.filled(low, high)):
            outline, *holes = np.split(corners, offsets[1:-1])
            parts.append(shapely.Polygon(outline, holes))
        if parts:
            areas[band] = in_degrees(shapely.MultiPolygon(parts), timed.plane)
    return areas


def _points_near(
    pieces: Segments, usable: BoolArray, reached: BoolArray, reach: float
) -> tuple[IntArray, FloatArray]:
    """Points about a cell apart on the roads around those reached: the piece, and how far along."""
    if not reached.any():
        return np.empty(0, np.intp), np.empty(0)
    ends = pieces.ends_xy
    low, high = (
        ends[reached].min(axis=(0, 1)) - 2 * reach,
        ends[reached].max(axis=(0, 1)) + 2 * reach,
    )
    near = np.flatnonzero(
        usable & ((ends.max(axis=1) >= low) & (ends.min(axis=1) <= high)).all(axis=1)
    )
    spacing = max(1.0, (high - low).max() / _CELLS_ACROSS / 2)
    counts = np.minimum(1000 * pieces.km[near] // spacing, 4 * _CELLS_ACROSS).astype(np.intp) + 1
    along = (ranges(np.zeros_like(counts), counts) + 0.5) / np.repeat(counts, counts)
    return np.repeat(near, counts), along


def _time_ground(timed: Timed, grid: FloatArray, reach: float, log: Log) -> FloatArray:
    tree = KDTree(timed.xy, balanced_tree=False)
    spots, known = grid.reshape(-1, 2), np.append(timed.minutes, np.inf)
    minutes = np.empty(len(spots))
    for first in range(0, len(spots), _CHUNK):
        log.check()
        metres, point = tree.query(spots[first : first + _CHUNK], distance_upper_bound=reach)
        minutes[first : first + _CHUNK] = known[point] + np.minimum(metres, reach) * (
            0.06 / timed.kph
        )
    return minutes.reshape(grid.shape[:2])


def _strays(pieces: Segments, apart: BoolArray) -> BoolArray:
    """Those of the pieces that lie apart from every site which are too small to be an island."""
    links = (np.ones(apart.sum()), (pieces.tail[apart], pieces.head[apart]))
    graph = sparse.coo_matrix(links, (len(pieces.xy),) * 2)
    fragment = connected_components(graph, directed=False)[1][pieces.tail]
    small: BoolArray = np.bincount(fragment, pieces.km * apart)[fragment] < _STRAY_KM
    return apart & small
