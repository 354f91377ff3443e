"""The inputs of Pre-position stock."""

from __future__ import annotations

import math
from collections.abc import Iterator

from .....i18n import later
from .. import district
from . import SampleFile

# Fixed cost, capacity, room for tents, and the cost of water where it is not the usual one.
_STORES = {
    "Orravel School": (4000, 2500, 150, None),
    "Kesimar Market": (6000, 4000, 300, None),
    "Port Anselu Depot": (9000, 7000, None, 3),
    "Bridgefoot Stadium": (8000, 6000, 500, None),
    "Castavel College": (5000, 3500, 250, None),
    "Saltmarsh Warehouse": (3000, 6000, None, None),
    "Veru Harbour": (2500, 600, 60, 6),
}
_ITEMS = (
    ("item", "priority", "weight", "volume", "unit_cost", "max_min"),
    ("water", 5, 20, 0.03, 4, ""),
    ("tents", 3, 35, 0.25, 45, ""),
    ("medkits", 2, 8, 0.04, 60, 45),
)
_VEHICLES = (
    (
        "site_id", "type", "count", "max_weight", "max_volume", "work_min", "pace", "dock_min",
        "handle_min", "handle_tents", "trip_cost", "cost_per_min",
    ),
    ("", "pickup", 1, 1000, 4, 480, 1, 15, 0.3, 0.8, 10, 0.4),
    ("S03", "truck", 1, 5000, 25, 480, 1.3, 25, 0.2, 0.6, 25, 1),
    ("S04", "truck", 2, 5000, 25, 480, 1.3, 25, 0.2, 0.6, 25, 1),
    ("S07", "truck", 2, 5000, 25, 480, 1.3, 25, 0.2, 0.6, 25, 1),
    ("S09", "truck", 1, 5000, 25, 480, 1.3, 25, 0.2, 0.6, 25, 1),
)  # fmt: skip


def files() -> Iterator[SampleFile]:
    needs = [
        (
            point,
            {
                "id": place["id"],
                "name": place["name"],
                "water": math.ceil(place["people"] / 6),
                "tents": 0 if place["district"] == "Hills" else math.ceil(place["people"] / 50),
                "medkits": math.ceil(place["people"] / 200),
            },
        )
        for point, place in district.communities()
    ]
    fields = ("fixed_cost", "capacity", "cap_tents", "cost_water")
    stores = [
        (point, {"id": site["id"], "name": name, **dict(zip(fields, _STORES[name]))})
        for point, site in district.sites()
        if (name := site["name"]) in _STORES
    ]
    yield SampleFile("stock_plan_needs.geojson", later("Stock plan: needs"), features=needs)
    yield SampleFile("stock_plan_sites.geojson", later("Stock plan: sites"), features=stores)
    yield SampleFile("stock_plan_items.csv", later("Stock plan: items"), _ITEMS)
    yield SampleFile("stock_plan_vehicles.csv", later("Stock plan: vehicles"), _VEHICLES)
