"""Distances on the ellipsoid, and a flat map for geometry. Positions are (longitude, latitude)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pyproj

from .arrays import BoolArray, FloatArray

EARTH_RADIUS_KM = 6371.0088
KM_PER_DEGREE = math.radians(EARTH_RADIUS_KM)
_WGS84 = pyproj.Geod(ellps="WGS84")
_CHORD_LIMIT_KM = 200.0  # up to here, bending a chord gives the geodesic to a part in a million


def distances_km(starts: FloatArray, ends: FloatArray) -> FloatArray:
    """The geodesic distance from each start to its own end."""
    metres = _WGS84.inv(starts[:, 0], starts[:, 1], ends[:, 0], ends[:, 1])[2]
    km: FloatArray = np.asarray(metres, float) / 1000
    return km


def distance_table_km(starts: FloatArray, ends: FloatArray) -> FloatArray:
    """The geodesic distance from every start to every end."""
    from scipy.spatial.distance import cdist

    km: FloatArray = cdist(earth_centred_km(starts), earth_centred_km(ends))
    rows, columns = np.nonzero(km > _CHORD_LIMIT_KM)
    km += km**2 * km / (24 * EARTH_RADIUS_KM**2)
    km[rows, columns] = distances_km(starts[rows], ends[columns])
    return km


def earth_centred_km(lonlat: FloatArray) -> FloatArray:
    """Three-dimensional coordinates, which know no antimeridian."""
    lon, lat = np.radians(lonlat).T
    radius = _WGS84.a / 1000 / np.sqrt(1 - _WGS84.es * np.sin(lat) ** 2)
    ring = radius * np.cos(lat)
    return np.column_stack(
        [ring * np.cos(lon), ring * np.sin(lon), radius * (1 - _WGS84.es) * np.sin(lat)]
    )


class Plane:
    """A map in metres around some positions. It keeps angles, so nearest points are true."""

    def __init__(self, lonlat: FloatArray) -> None:
        x, y, z = np.median(earth_centred_km(lonlat[:: len(lonlat) // 5000 + 1]), axis=0)
        lon, lat = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
        self._projection = pyproj.Proj(proj="stere", lon_0=lon, lat_0=lat, ellps="WGS84")

    def project(self, lonlat: FloatArray) -> FloatArray:
        xy = np.column_stack(self._projection(lonlat[:, 0], lonlat[:, 1]))
        # Only the far side of the globe is not finite, and that is just very far away.
        return np.nan_to_num(xy, nan=1e9, posinf=1e9, neginf=-1e9)

    def unproject(self, xy: FloatArray) -> FloatArray:
        return np.column_stack(self._projection(xy[:, 0], xy[:, 1], inverse=True))


@dataclass(frozen=True)
class Box:
    """An area in degrees. `east` exceeds 180 when it lies across the antimeridian."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, lonlat: FloatArray) -> Box:
        """The narrowest box, whichever way round the globe that is."""
        lons = np.unique((lonlat[:, 0] + 180) % 360 - 180)
        gaps = np.diff(lons, append=lons[0] + 360)
        widest = int(gaps.argmax())
        west = float(lons[(widest + 1) % len(lons)])
        east = west + 360 - float(gaps[widest])
        return cls(west, float(lonlat[:, 1].min()), east, float(lonlat[:, 1].max()))

    @property
    def size_km(self) -> tuple[float, float]:
        widest = math.radians(min(max(0.0, self.south), self.north))
        width = (self.east - self.west) * KM_PER_DEGREE * math.cos(widest)
        return width, (self.north - self.south) * KM_PER_DEGREE

    def grown(self, km: float) -> Box:
        up = km / KM_PER_DEGREE
        south, north = max(-90.0, self.south - up), min(90.0, self.north + up)
        across = up / max(0.02, math.cos(math.radians(max(abs(south), abs(north)))))
        turn = 360 if self.west - across < -180 else 0
        return Box(self.west - across + turn, south, self.east + across + turn, north)

    def holds(self, lonlat: FloatArray) -> BoolArray:
        inside: BoolArray = (lonlat[:, 0] - self.west) % 360 <= self.east - self.west
        return inside & (lonlat[:, 1] >= self.south) & (lonlat[:, 1] <= self.north)
