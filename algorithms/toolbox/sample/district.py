"""Lower Teluvan, a district that does not exist. Positions are kilometres east and north.

A river runs east to the sea, under three bridges. The flood has taken the approaches to the
lowest, the highest has collapsed, and only the one in town is left.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely

_ORIGIN = (88.0, -9.0)  # open ocean, so that no real place is shown as flooded
_KM_PER_DEGREE = (109.96, 110.6)


class Community(NamedTuple):
    name: str
    x: float
    y: float
    people: int
    district: str


COMMUNITIES = [Community(*row) for row in (
    ("Teluvan", 13.2, 11.4, 9400, "North Bank"), ("Orravel", 8.6, 13.4, 1850, "North Bank"),
    ("Kesimar", 17.4, 14.2, 2600, "North Bank"), ("Port Anselu", 24.2, 14.6, 5200, "North Bank"),
    ("Duvane", 21.3, 17.6, 1100, "North Bank"), ("Reed Landing", 19.4, 9.6, 420, "North Bank"),
    ("Sulmera", 12.6, 15.8, 1450, "North Bank"), ("Tavrin", 22.4, 11.6, 980, "North Bank"),
    ("Upper Melisk", 3.2, 14.2, 760, "Hills"), ("Haldevo", 5.6, 17.8, 540, "Hills"),
    ("Pirrowen", 10.2, 19.2, 690, "Hills"), ("Ossery", 15.8, 19.0, 830, "Hills"),
    ("Eagle Fold", 1.4, 18.6, 210, "Hills"), ("Lower Melisk", 4.6, 9.0, 1300, "South Bank"),
    ("Bridgefoot", 12.8, 8.2, 3900, "South Bank"), ("Navarel", 8.8, 6.6, 1700, "South Bank"),
    ("Quillon", 3.4, 4.2, 880, "South Bank"), ("Imbera", 11.6, 2.8, 2100, "South Bank"),
    ("Castavel", 16.6, 5.0, 2750, "South Bank"), ("Saltmarsh End", 21.8, 7.4, 610, "South Bank"),
    ("Yorumel", 23.6, 3.4, 3100, "South Bank"), ("Fenwarra", 18.8, 1.4, 940, "South Bank"),
    ("Dorrisk", 6.8, 1.2, 470, "South Bank"), ("Isla Veru", 31.6, 8.2, 1500, "Veru Island"),
    ("Veru Point", 33.4, 10.6, 520, "Veru Island"), ("Gull Cove", 33.2, 6.2, 340, "Veru Island"),
)]  # fmt: skip

# Name, position, capacity, already open.
SITES = (
    ("Teluvan Hospital", 13.5, 11.9, 14000, True), ("Orravel School", 8.9, 13.2, 6000, False),
    ("Kesimar Market", 17.2, 14.4, 8000, False), ("Port Anselu Depot", 24.0, 14.9, 12000, False),
    ("Pirrowen Hall", 10.4, 19.0, 3000, False), ("Melisk Mill", 4.8, 8.7, 4000, False),
    ("Bridgefoot Stadium", 12.7, 7.7, 12000, False), ("Navarel Church", 8.6, 6.4, 6000, False),
    ("Castavel College", 16.8, 4.8, 9000, False), ("Saltmarsh Warehouse", 21.9, 7.7, 10000, False),
    ("Yorumel Cannery", 23.4, 3.6, 7000, False), ("Imbera Clinic", 11.4, 3.0, 4000, False),
    ("Veru Harbour", 31.4, 8.0, 3000, False), ("Haldevo Quarry", 5.8, 17.5, 5000, False),
)  # fmt: skip

_BRIDGES = {"Melisk Bridge": 4.4, "Teluvan Bridge": 13.0, "Saltmarsh Bridge": 22.0}
_HALF_SPAN_KM = 0.3

# Class, surface, name and the stops along it. "<" and ">" are a bridge's south and north ends.
_ROADS = (
    ("primary", "asphalt", "Coast Road", "Fenwarra, Yorumel, Saltmarsh End, <Saltmarsh Bridge"),
    ("primary", "asphalt", "Coast Road", ">Saltmarsh Bridge, Tavrin, Port Anselu, Duvane"),
    ("primary", "asphalt", "Market Road", "Imbera, Bridgefoot, <Teluvan Bridge"),
    ("primary", "asphalt", "Market Road", ">Teluvan Bridge, Teluvan, Kesimar, Port Anselu"),
    (
        "secondary",
        "asphalt",
        "South Bank Road",
        "Lower Melisk, Navarel, Bridgefoot, Castavel, Yorumel",
    ),
    ("secondary", "asphalt", "Hill Road", "Upper Melisk, Orravel, Teluvan, Sulmera, Ossery"),
    ("tertiary", "gravel", "Mill Lane", "Quillon, Lower Melisk, <Melisk Bridge"),
    ("tertiary", "gravel", "Mill Lane", ">Melisk Bridge, Upper Melisk, Haldevo, Pirrowen, Sulmera"),
    ("tertiary", "asphalt", "Orchard Road", "Ossery, Duvane, Kesimar"),
    ("unclassified", "gravel", "Field Road", "Quillon, Dorrisk, Imbera, Fenwarra, Castavel"),
    ("unclassified", "dirt", "Quillon Lane", "Quillon, Navarel"),
    ("unclassified", "dirt", "Reed Lane", "Kesimar, Reed Landing"),
    ("unclassified", "dirt", "Fold Lane", "Haldevo, Eagle Fold"),
    ("track", "dirt", "Ridge Track", "Orravel, Pirrowen, Ossery"),
    ("unclassified", "gravel", "Island Road", "Gull Cove, Isla Veru, Veru Point"),
)

Feature = tuple[Any, dict[str, Any]]


def to_lonlat(km: Any) -> Any:
    return np.round(np.asarray(km) / _KM_PER_DEGREE + _ORIGIN, 6)


def communities() -> Iterator[Feature]:
    for number, (name, x, y, people, district) in enumerate(COMMUNITIES, 1):
        yield (
            shapely.Point(x, y),
            {"id": f"C{number:02}", "name": name, "people": people, "district": district},
        )


def sites() -> Iterator[Feature]:
    for number, (name, x, y, capacity, existing) in enumerate(SITES, 1):
        yield (
            shapely.Point(x, y),
            {
                "id": f"S{number:02}",
                "name": name,
                "capacity": capacity,
                "existing": "yes" if existing else "no",
            },
        )


def roads() -> Iterator[Feature]:
    """With OpenStreetMap's tags."""
    stops = {place.name: (place.x, place.y) for place in COMMUNITIES}
    for name, x in _BRIDGES.items():
        stops["<" + name], stops[">" + name] = (
            (x, _river_y(x) + side * _HALF_SPAN_KM) for side in (-1, 1)
        )
        span = shapely.LineString([stops["<" + name], stops[">" + name]])
        yield span, _tags(name, "primary", "concrete", bridge="yes")
    for highway, surface, name, route in _ROADS:
        points = [stops[stop] for stop in route.split(", ")]
        for start, end in zip(points, points[1:]):
            yield _winding(start, end), _tags(name, highway, surface)
    x, y = stops["Teluvan"]
    loop = [(x, y), (x + 0.7, y + 0.1), (x + 0.6, y + 0.6), (x + 0.2, y + 0.6), (x, y)]
    yield shapely.LineString(loop), _tags("Hospital Loop", "residential", "asphalt", oneway="yes")


def water() -> Iterator[Feature]:
    y = np.linspace(-1, 21, 45)
    coast = np.column_stack([26.5 + 0.8 * np.sin(y / 2.2), y])
    island = _winding((33.0, 6.0), (32.0, 8.4)) | _winding((32.0, 8.4), (33.4, 10.4))
    sea = shapely.Polygon([*coast, (37, 21), (37, -1)]) - island.buffer(1.3, quad_segs=4)
    yield (
        sea | _along_river(lambda x: 0.06 + x / 250, -1, 27),
        {"name": "Teluvan River and the sea"},
    )


def flood() -> Iterator[Feature]:
    spread = _along_river(lambda x: 0.2 + 1.9 * np.exp(-(((x - 20.8) / 3) ** 4)), 7, 26)
    yield spread, {"id": "flood", "factor": 0}


def broken_bridges() -> Iterator[Feature]:
    x = _BRIDGES["Melisk Bridge"]
    yield shapely.Point(x, _river_y(x)), {"id": "melisk", "name": "Melisk Bridge", "factor": 0}


def mud() -> Iterator[Feature]:
    yield shapely.Point(8, 18.5).buffer(1.1, quad_segs=4), {"id": "mudslide", "factor": 0.25}


def unsafe_ground() -> Iterator[Feature]:
    yield shapely.Point(5.9, 17.2).buffer(0.9, quad_segs=4), {"name": "Unstable quarry face"}


def _tags(
    name: str, highway: str, surface: str, *, bridge: str = "no", oneway: str = "no"
) -> dict[str, Any]:
    return {
        "name": name,
        "highway": highway,
        "surface": surface,
        "bridge": bridge,
        "oneway": oneway,
    }


def _river_y(x: Any) -> Any:
    return 10.2 + 1.4 * np.sin(x / 3.9) - 0.03 * x


def _along_river(half_width: Any, west: float, east: float) -> Any:
    x = np.linspace(west, east, 80)
    banks = [np.column_stack([x, _river_y(x) + side * half_width(x)]) for side in (1, -1)]
    return shapely.Polygon([*banks[0], *banks[1][::-1]])


def _winding(start: tuple[float, float], end: tuple[float, float]) -> Any:
    step, along = np.subtract(end, start), np.linspace(0, 1, 17)
    sway = 0.045 * np.sin(math.pi * along) * np.sin(7 * along + 3 * start[0] + end[1])
    return shapely.LineString(start + np.outer(along, step) + np.outer(sway, (-step[1], step[0])))
