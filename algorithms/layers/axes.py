"""Which columns hold the position, by their names or HXL tags."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from .degrees import LATITUDE, LONGITUDE
from .names import words

_ANGLES = (
    "lon long lng longitude longitud lngtd langengrad bujur boylam долгота довгота 经度 経度 الطول",
    "lat latitude latitud lattitude breitengrad lintang enlem широта 纬度 緯度 العرض",
)
_GRID = ("x xcoord coordx easting", "y ycoord coordy northing")
_AXIS_OF = {
    word: (rank, axis)
    for rank, pair in enumerate((_ANGLES, _GRID), 1)
    for axis, spellings in enumerate(pair)
    for word in words(spellings)
}
_FILLER = set(
    words(
        "n s e w north south east west d dd dms deg degree degrees degres decimal dec wgs 84 wgs84 "
        "gps geo point coord coords coordinate coordinates coordonnee coordonnees coordenada m خط"
    )
)
_BOTH = {
    "gps",
    "geopoint",
    "coordinates",
    "coords",
    "coordonnees",
    "coordenadas",
    "latlon",
    "latlong",
    "latlng",
}


class Axes(NamedTuple):
    x: int
    y: int


def axis_pairs(names: Sequence[str], tags: Sequence[str] = ()) -> list[Axes]:
    """The most likely pairs of columns. More than one means that nothing decides between them."""
    found: dict[tuple[int, tuple[str, ...]], tuple[list[int], list[int]]] = {}
    for column, tag in enumerate(tags):
        parts = set(re.split(r"[#+_\s]+", tag.lower()))
        for axis, word in ((LONGITUDE, "lon"), (LATITUDE, "lat")):
            if word in parts:
                found.setdefault((0, ()), ([], []))[axis].append(column)
    for column, name in enumerate(names):
        if role := _role(name):
            rank, axis, rest = role
            found.setdefault((rank, rest), ([], []))[axis].append(column)
    # "x" and "y" are often a grid's, so they give way; "photo_lat" gives way to "lat".
    pairs = [
        ((rank, bool(rest)), Axes(x, y))
        for (rank, rest), (xs, ys) in found.items()
        for x in xs
        for y in ys
    ]
    best = min((order for order, _ in pairs), default=None)
    return [axes for order, axes in pairs if order == best]


def joint_column(names: Sequence[str]) -> int | None:
    """One column for both, such as "GPS" or "Lat, Long"."""
    for column, name in enumerate(names):
        parts = words(name.replace(",", " "))
        axes = {_AXIS_OF[word] for word in parts if word in _AXIS_OF}
        if axes == {(1, LONGITUDE), (1, LATITUDE)}:
            return column
        if _BOTH.intersection(parts) and set(parts) <= _BOTH | _FILLER:
            return column
    return None


def longitude_first(name: str) -> bool:
    axes = [_AXIS_OF[word][1] for word in words(name.replace(",", " ")) if word in _AXIS_OF]
    return axes[:1] == [LONGITUDE]


def is_axis(name: str) -> bool:
    role = _role(name)
    return role is not None and not role[2]


def counts_backwards(name: str) -> bool:
    """ "Longitude (W)" and "Lat S" hold their sign in their name."""
    sides = set(words(name)) & {"n", "s", "e", "w", "north", "south", "east", "west"}
    return bool(sides) and sides <= {"s", "w", "south", "west"}


def has_minutes_apart(names: Sequence[str]) -> bool:
    """Degrees and minutes in columns of their own: the first alone would be 100 km out."""
    roles = filter(None, map(_role, names))
    return any(rank == 1 and rest in (("min",), ("minutes",)) for rank, _, rest in roles)


def _role(name: str) -> tuple[int, int, tuple[str, ...]] | None:
    parts = words(name)
    axes = {_AXIS_OF[word] for word in parts if word in _AXIS_OF}
    if len({axis for _, axis in axes}) != 1:
        return None
    return (*min(axes), tuple(w for w in parts if w not in _AXIS_OF and w not in _FILLER))
