"""Closures with a cost of repair, two of them on one road."""

from __future__ import annotations

from collections.abc import Iterator

import shapely

from .....i18n import later
from .. import district
from . import SampleFile

# Name, the road and a position near it, and days of work (None: beyond repair).
_DAMAGE = (
    ("Haldevo landslide", "Mill Lane", (4.4, 16.0), 2),
    ("Pirrowen culvert", "Mill Lane", (11.4, 17.5), 3),
    ("Fold Lane washout", "Fold Lane", (3.5, 18.2), 1),
    ("Melisk rockfall", "Hill Road", (6.0, 13.8), 2),
    ("Navarel fallen trees", "South Bank Road", (10.8, 7.4), 1),
    ("Imbera collapse", "Market Road", (12.2, 5.5), None),
)


def files() -> Iterator[SampleFile]:
    features = []
    for number, (name, road, near, days) in enumerate(_DAMAGE, 1):
        line = shapely.MultiLineString(
            [path for path, tags in district.roads() if tags["name"] == road]
        )
        spot = line.interpolate(line.project(shapely.Point(near)))
        features.append((spot, {"id": f"D{number}", "name": name, "days": days}))
    yield SampleFile(
        "road_damage.geojson", later("Road damage, with days of work"), features=features
    )
    working = [
        (shape, {"id": values["id"], "name": values["name"]})
        for shape, values in district.sites()
        if values["name"] in ("Teluvan Hospital", "Castavel College")
    ]
    yield SampleFile(
        "health_posts.geojson", later("Health posts that are working"), features=working
    )
