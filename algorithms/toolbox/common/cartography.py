"""The colours that layers and reports share, and the backdrop of a report's map."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr
from ...layers.styles import Look
from ...network.arrays import FloatArray
from ...network.geodesy import Box
from ...network.road_travel import RoadTravel
from ...network.travel import Travel
from ...report.maps import SketchMap
from ...report.page import Table

# Okabe and Ito's and Paul Tol's colour-blind-safe hues, without the reds and the black,
# which mark what is closed or unserved.
PALETTE = (
    "#0072b2", "#e69f00", "#009e73", "#aa4499", "#56b4e9", "#999933", "#332288", "#cc79a7",
    "#117733", "#8c510a", "#44aa99", "#bbaa00",
)  # fmt: skip
SITE_LABEL = 'coalesce("site_name", "site_id")'
# For a layer in which a site has several rows.
SITE_LABEL_ONCE = f'if($id = minimum($id, "site_id"), {SITE_LABEL}, NULL)'
BLUE, ALARM, GREY, INK = PALETTE[0], "#d7191c", "#b8c0c8", "#1f2933"
# How a place is doing, in the plans that run over time.
WELL = Look(PALETTE[2], size=3)
WANTING = Look("#ffffcc", size=3.4, outline=INK)
IN_DANGER = Look(ALARM, size=4.2, marker="triangle", outline="#000000")


def colours_apart(lonlat: FloatArray) -> list[str]:
    """A colour for each position. When they run out, one is reused as far away as can be."""
    chosen = np.arange(len(lonlat))
    for number in range(len(PALETTE), len(lonlat)):
        away = np.hypot(*(lonlat[:number] - lonlat[number]).T)
        chosen[number] = np.argmax([away[chosen[:number] == k].min() for k in range(len(PALETTE))])
    return [PALETTE[number] for number in chosen]


def map_with_roads(subject: FloatArray, travel: Travel) -> SketchMap:
    """Framed on the subject, less any of it that is far from the roads."""
    if isinstance(travel, RoadTravel):
        near = Box.around(travel.pieces.lonlat).grown(50).holds(subject)
        subject = subject[near] if near.any() else subject
    sketch = SketchMap(subject)
    if isinstance(travel, RoadTravel):
        pieces = travel.pieces
        ends = np.stack([pieces.lonlat[pieces.tail], pieces.lonlat[pieces.head]], axis=1)
        factor = travel.damage.factor * (np.nanmax(pieces.kph, axis=1) > 0)
        sketch.add_network(ends, GREY, width=0.4 if len(ends) > 5000 else 0.8, legend=tr("Road"))
        sketch.add_network(
            ends[(factor > 0) & (factor < 1)], "#f4a582", width=4, legend=tr("Slowed")
        )
        sketch.add_network(ends[factor == 0], ALARM, width=3, legend=tr("Closed"))
    return sketch


def bridges_to_check(travel: Travel) -> Iterator[Table]:
    if isinstance(travel, RoadTravel) and travel.damage.bridges:
        yield Table(
            tr("Bridges to check"),
            (tr("Bridge"), tr("Road id"), tr("Latitude, longitude")),
            [
                (b.name or tr("(no name)"), b.road_id, f"{b.lat:.5f}, {b.lon:.5f}")
                for b in travel.damage.bridges
            ],
            caption=tr("They lie inside a closure polygon, and were taken to be open."),
        )
