"""Roads as straight segments between numbered nodes."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from .arrays import FloatArray, IntArray
from .geodesy import EARTH_RADIUS_KM, Plane, distances_km
from .proximity import Marks, locate
from .roads import Roads
from .tags import AGAINST, AS_DRAWN

_SAME_POINT_KM = 1e-6


@dataclass(frozen=True)
class Segments:
    plane: Plane
    lonlat: FloatArray  # [node]
    xy: FloatArray  # [node], metres on the plane
    tail: IntArray
    head: IntArray
    km: FloatArray
    kph: FloatArray  # [segment, (tail to head, head to tail)]; nan: wrong way; 0: closed
    line: IntArray  # the road that each belongs to

    @cached_property
    def index(self) -> Any:
        return shapely.STRtree(shapely.linestrings(self.ends_xy))

    @cached_property
    def marks(self) -> Marks:
        return Marks(self.ends_xy)

    @property
    def ends_xy(self) -> FloatArray:
        return np.stack([self.xy[self.tail], self.xy[self.head]], axis=1)

    def locate(self, segment: IntArray, xy: FloatArray) -> tuple[FloatArray, FloatArray]:
        return locate(self.xy[self.tail[segment]], self.xy[self.head[segment]], xy)

    def point_at(self, segment: IntArray, along: FloatArray) -> FloatArray:
        start = self.xy[self.tail[segment]]
        point: FloatArray = start + along[:, None] * (self.xy[self.head[segment]] - start)
        return point

    def bend_metres(self, segment: IntArray, along: FloatArray | float) -> FloatArray:
        """How far apart different CRSs draw the same straight segment.

        A line that is straight in degrees curves by up to 1.1 tan(latitude) / radius.
        """
        slope = np.tan(np.radians(np.minimum(np.abs(self.lonlat[self.tail[segment], 1]), 85)))
        curvature = 1.1 * (slope + 0.05) / EARTH_RADIUS_KM
        bend: FloatArray = 1000 * curvature * self.km[segment] ** 2 * along * (1 - along) / 2
        return bend

    def cut(self, segment: IntArray, along: FloatArray) -> tuple[Segments, IntArray]:
        """Put a node at each of these points, and return it."""
        km = self.km[segment]
        at_tail, at_head = along * km < _SAME_POINT_KM, (1 - along) * km < _SAME_POINT_KM
        nodes = np.where(at_tail, self.tail[segment], self.head[segment])
        inner = np.flatnonzero(~(at_tail | at_head))
        if not len(inner):
            return self, nodes
        inner = inner[np.lexsort((along[inner], segment[inner]))]
        distinct = np.ones(len(inner), bool)
        distinct[1:] = (np.diff(segment[inner]) != 0) | (
            np.diff(along[inner]) * km[inner][1:] >= _SAME_POINT_KM
        )
        nodes[inner] = len(self.xy) + np.cumsum(distinct) - 1
        owner, at, new = (values[inner[distinct]] for values in (segment, along, nodes))

        # The piece before a segment's k-th cut is pushed along by every earlier cut.
        parent = np.repeat(np.arange(len(self.km)), 1 + np.bincount(owner, minlength=len(self.km)))
        before = owner + np.arange(len(owner))
        tail, head = self.tail[parent], self.head[parent]
        begins, ends = np.zeros(len(parent)), np.ones(len(parent))
        head[before], ends[before] = new, at
        tail[before + 1], begins[before + 1] = new, at
        xy = self.point_at(owner, at)
        pieces = Segments(
            self.plane,
            np.concatenate([self.lonlat, self.plane.unproject(xy)]),
            np.concatenate([self.xy, xy]),
            tail,
            head,
            self.km[parent] * (ends - begins),
            self.kph[parent],
            self.line[parent],
        )
        return pieces, nodes

    def linked(self, tail: IntArray, head: IntArray, kph: FloatArray, line: IntArray) -> Segments:
        """With two-way segments added between these nodes."""
        return replace(
            self,
            tail=np.append(self.tail, tail),
            head=np.append(self.head, head),
            km=np.append(self.km, distances_km(self.lonlat[tail], self.lonlat[head])),
            kph=np.concatenate([self.kph, np.column_stack([kph, kph])]),
            line=np.append(self.line, line),
        )


def split_into_segments(roads: Roads) -> tuple[Segments, IntArray]:
    """Segments joined wherever lines share a vertex, and the node of each vertex."""
    # One ten-millionth of a degree, about a centimetre, is OpenStreetMap's own precision.
    lon, lat = np.round(roads.lonlat * 1e7).astype(np.int64).T
    key = (lon % 3_600_000_000) * 1_800_000_001 + (lat + 900_000_000)
    _, first, node = np.unique(key, return_index=True, return_inverse=True)
    lonlat = roads.lonlat[first]

    line = roads.line_of_vertex
    step = np.flatnonzero((line[:-1] == line[1:]) & (node[:-1] != node[1:]))
    tail, head, line = node[step], node[step + 1], line[step]
    speed = np.array([road.speed_kph for road in roads.lines], float)[line]
    direction = np.array([road.direction for road in roads.lines])[line]
    direction = np.where(tail < head, direction, -direction)
    tail, head = np.minimum(tail, head), np.maximum(tail, head)
    kph = np.column_stack(
        [np.where(direction == barred, np.nan, speed) for barred in (AGAINST, AS_DRAWN)]
    )

    # A road drawn twice, as its two directions often are, is one segment: a place joins both.
    pair = tail * len(lonlat) + head
    order = np.argsort(pair, kind="stable")
    starts = np.flatnonzero(np.diff(pair[order], prepend=-1))
    kph = np.fmax.reduceat(kph[order], starts, axis=0) if len(starts) else kph
    tail, head, line = (values[order[starts]] for values in (tail, head, line))
    plane = Plane(lonlat)
    km = distances_km(lonlat[tail], lonlat[head])
    return Segments(plane, lonlat, plane.project(lonlat), tail, head, km, kph, line), node
