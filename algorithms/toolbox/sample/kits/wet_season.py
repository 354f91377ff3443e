"""A SPEEDS table."""

from __future__ import annotations

from collections.abc import Iterator

from .....i18n import later
from . import SampleFile


def files() -> Iterator[SampleFile]:
    rows = [
        ("highway", "surface", "speed_kph"),
        ("unclassified", "dirt", 8),
        ("unclassified", "gravel", 20),
        ("tertiary", "unpaved", 25),
    ]
    yield SampleFile("wet_season.csv", later("Wet-season speeds"), rows)
