"""Stock and need for Allocate supplies and Allocate teams, and sizes for Size warehouses."""

from __future__ import annotations

from collections.abc import Iterator

from .....i18n import later
from .. import district
from . import SampleFile

# Water, food and tents; minutes to load; medical and rescue teams.
_DEPOTS = {
    "Teluvan Hospital": (9000, 1500, 150, 10, 3, 1),
    "Port Anselu Depot": (16000, 4200, 500, 20, 1, 2),
    "Bridgefoot Stadium": (8000, 2600, 420, 15, 2, 1),
    "Yorumel Cannery": (3500, 1900, 0, 30, 0, 1),
    "Veru Harbour": (1200, 700, 160, 15, 1, 0),
}
_DEPOT_FIELDS = "stock_water", "stock_food", "stock_tents", "load_min", "medics", "rescue"
_WORST_HIT = ("Reed Landing", "Tavrin", "Saltmarsh End", "Bridgefoot", "Lower Melisk")

# What happened; medical and rescue teams needed; priority; minutes of work.
_INCIDENTS = {
    "Teluvan": ("School collapse", 3, 2, 3, 120),
    "Bridgefoot": ("Flooded market", 2, 1, 2, 60),
    "Lower Melisk": ("Bus in the river", 2, 2, 3, 90),
    "Pirrowen": ("Mudslide", 1, 2, 2, 150),
    "Duvane": ("Roof fall", 1, 1, 1, 45),
    "Castavel": ("Fever cases", 2, 0, 1, 90),
    "Fenwarra": ("Trapped herders", 0, 1, 1, 60),
    "Kesimar": ("Care home", 2, 0, 2, 75),
    "Gull Cove": ("Wrecked boat", 1, 1, 2, 60),
}
_INCIDENT_FIELDS = "name", "medics", "rescue", "priority", "work_min"


def files() -> Iterator[SampleFile]:
    """Places keep the ids that they have elsewhere, so that matrix.csv serves them too."""
    depots = [
        (point, {"id": site["id"], "name": name, **dict(zip(_DEPOT_FIELDS, _DEPOTS[name]))})
        for point, site in district.sites()
        if (name := site["name"]) in _DEPOTS
    ]
    yield SampleFile("supply_depots.geojson", later("Depots with stock and teams"), features=depots)
    stock = [
        (depot["id"], item, depot[f"stock_{item}"])
        for _, depot in depots
        for item in ("water", "food", "tents")
    ]
    yield SampleFile(
        "supply_stock.csv", later("Stock as a table"), [("site_id", "item", "quantity"), *stock]
    )
    needs = [
        (
            point,
            {
                "id": place["id"],
                "name": place["name"],
                "need_water": place["people"],
                "need_food": place["people"] // 5,
                "need_tents": place["people"] // (10 if place["name"] in _WORST_HIT else 50),
                "priority": 2 if place["name"] in _WORST_HIT else 1,
            },
        )
        for point, place in district.communities()
    ]
    yield SampleFile("supply_needs.geojson", later("Needs for supplies"), features=needs)
    incidents = [
        (point, {"id": place["id"], **dict(zip(_INCIDENT_FIELDS, _INCIDENTS[place["name"]]))})
        for point, place in district.communities()
        if place["name"] in _INCIDENTS
    ]
    yield SampleFile("incidents.geojson", later("Incidents"), features=incidents)
    levels = [
        ("level", "capacity", "cost"),
        ("shed", 1000, 20000),
        ("store", 3000, 45000),
        ("depot", 8000, 95000),
    ]
    yield SampleFile("warehouse_levels.csv", later("Sizes of warehouse"), levels)
