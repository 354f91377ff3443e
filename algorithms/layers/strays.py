"""Positions that are probably slips: 0, 0, swapped, of the wrong sign, or far from all others."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...i18n import later

Positions = NDArray[np.float64]
_RADIUS_KM = 6371.0
_REMOTE_KM = 100.0  # named from here on
_SWAPPED_KM = 300.0  # nearer than this, a place may mirror the others by chance
_ASTRAY_KM = 500.0  # no land is this near to 0, 0
_SPREADS = 10  # and a stray is this many times farther out than the typical place


class Slip(Enum):
    ZERO = auto()
    SWAPPED = auto()
    SIGN = auto()
    FAR = auto()
    REMOTE = auto()


# Each follows the name of a place.
_SLIPS = {
    Slip.ZERO: later("is at 0, 0, which is in the sea and stands for no position"),
    Slip.SWAPPED: later("has latitude and longitude swapped"),
    Slip.SIGN: later("has a coordinate with the wrong sign"),
    Slip.FAR: later("is very far from all the others"),
    Slip.REMOTE: later("is far from all the others"),
}


class Stray(NamedTuple):
    slip: Slip
    detail: str = ""

    @property
    def certain(self) -> bool:
        """As against a place that may really be an island or a national warehouse."""
        return self.slip not in (Slip.FAR, Slip.REMOTE)

    @property
    def text(self) -> str:
        return (
            later("{slip} ({detail})", slip=_SLIPS[self.slip], detail=self.detail)
            if self.detail
            else _SLIPS[self.slip]
        )


def find_strays(lonlat: Positions) -> dict[int, Stray]:
    """Judged against the majority of the same layer. A group of three is never merely far."""
    zero = ~lonlat.any(axis=1)
    strays = {}
    if (
        zero.any()
        and not zero.all()
        and _nearest_km(lonlat[~zero], lonlat[zero][:1])[0] > _ASTRAY_KM
    ):
        strays = dict.fromkeys(np.flatnonzero(zero).tolist(), Stray(Slip.ZERO))
    rows = np.flatnonzero(~zero) if strays else np.arange(len(lonlat))
    away, spread = _from_the_middle(lonlat[rows])
    outlying = away > max(_REMOTE_KM, 3 * spread)
    if len(rows) < 3 or not outlying.any():
        return strays
    suspects = rows[outlying]
    found = _against(lonlat[rows[~outlying]], lonlat[suspects], spread)
    # Each is its own nearest place; in a long list, two slips may lie together.
    company = _nearest_km(lonlat[rows], lonlat[suspects], 3 if len(rows) >= 20 else 2)
    for index, stray in found.items():
        if stray.certain or company[index] > _REMOTE_KM:
            strays[int(suspects[index])] = stray
    return strays


def find_strays_against(others: Positions, lonlat: Positions) -> dict[int, Stray]:
    """Judged against another layer, which shows the slips of a short or wholly swapped one."""
    found = _against(others, lonlat, _from_the_middle(others)[1])
    return {row: stray for row, stray in found.items() if stray.slip is not Slip.REMOTE}


def _against(body: Positions, lonlat: Positions, spread: float) -> dict[int, Stray]:
    km = _nearest_km(body, lonlat)
    rows = np.flatnonzero(km > max(_REMOTE_KM, 3 * spread))
    strays = {
        row: Stray(
            Slip.FAR if km[row] > max(_ASTRAY_KM, _SPREADS * spread) else Slip.REMOTE,
            later("{km:,.0f} km", km=km[row]),
        )
        for row in rows.tolist()
        if km[row] > _SPREADS * spread
    }
    mirrors = [(Slip.SIGN, _ASTRAY_KM, lonlat * signs) for signs in ((-1, -1), (1, -1), (-1, 1))]
    for slip, least, mirrored in (*mirrors, (Slip.SWAPPED, _SWAPPED_KM, lonlat[:, ::-1])):
        near = _nearest_km(body, mirrored[rows]) < np.minimum(max(50.0, spread), km[rows] / 5)
        for row in rows[near & (km[rows] > least) & (abs(mirrored[rows, 1]) <= 90)].tolist():
            lon, lat = mirrored[row]
            strays[row] = Stray(
                slip, later("latitude {lat:.7g}, longitude {lon:.7g} would fit", lat=lat, lon=lon)
            )
    for row in np.flatnonzero(~lonlat.any(axis=1) & (km > _ASTRAY_KM)).tolist():
        strays[row] = Stray(Slip.ZERO)
    return strays


def _from_the_middle(lonlat: Positions) -> tuple[NDArray[np.float64], float]:
    """The distance of each position from the middle of them all, and the typical one."""
    points = _in_space(lonlat)
    away = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    return away, float(np.median(away))


def _nearest_km(others: Positions, lonlat: Positions, nth: int = 1) -> NDArray[np.float64]:
    from scipy.spatial import KDTree

    # A tree without compact nodes stays quick for points far outside it.
    tree = KDTree(_in_space(others), balanced_tree=False, compact_nodes=False)
    chords = tree.query(_in_space(lonlat), [nth], eps=0.01)[0][:, 0]
    km: NDArray[np.float64] = 2 * _RADIUS_KM * np.arcsin(np.minimum(chords / (2 * _RADIUS_KM), 1))
    return km


def _in_space(lonlat: Positions) -> NDArray[np.float64]:
    """Earth-centred, so that the antimeridian is no edge."""
    lon, lat = np.radians(lonlat).T
    ring = _RADIUS_KM * np.cos(lat)
    return np.column_stack([ring * np.cos(lon), ring * np.sin(lon), _RADIUS_KM * np.sin(lat)])
