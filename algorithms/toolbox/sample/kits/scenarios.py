"""Three disasters that next year might bring."""

from __future__ import annotations

from collections.abc import Iterator

import shapely

from .....i18n import later
from .. import district
from . import SampleFile


def files() -> Iterator[SampleFile]:
    ((flood, _),) = district.flood()
    damage = [
        ("flood", 0.5, flood),
        ("great flood", 0.2, flood.buffer(0.5, quad_segs=2).simplify(0.02)),
        ("earthquake", 0.3, shapely.box(4.0, 12.0, 4.8, 12.6)),
        ("earthquake", 0.3, shapely.box(10.4, 11.6, 11.0, 13.4)),
        ("earthquake", 0.3, shapely.box(11.4, 16.6, 12.2, 17.8)),
    ]
    features = [
        (shape, {"id": f"D{number}", "scenario": name, "likelihood": likelihood})
        for number, (name, likelihood, shape) in enumerate(damage, 1)
    ]
    yield SampleFile("scenarios.geojson", later("Damage scenarios"), features=features)
