"""The inputs of Plan the supply chain, in an agency's own three tiers."""

from __future__ import annotations

from collections.abc import Iterator

from .....i18n import later
from .. import district
from . import SampleFile

# The tier, and what can be unloaded in an hour.
_SITES = {
    "Port Anselu Depot": ("port", None),
    "Kesimar Market": ("hub", 20),
    "Orravel School": ("hub", 20),
    "Bridgefoot Stadium": ("hub", 30),
    "Castavel College": ("hub", 10),
}
_POINTS = ("Teluvan", "Sulmera", "Upper Melisk", "Navarel", "Imbera", "Yorumel", "Isla Veru")
_TIERS = (
    ("tier", "ships_to", "temporary", "local", "max_open"),
    ("port", "hub", "no", "no", ""),
    ("hub", "point", "yes", "no", 2),
    ("point", "", "no", "yes", ""),
)
_ITEMS = (("item", "size", "urgency"), ("water", 1, 3), ("food", 1, 1))
_MODES = (
    ("mode", "capacity", "air_kph", "transfer_min"),
    ("truck", 5, "", 15),
    ("helicopter", 2.5, 180, 15),
)
_SUPPLIES = (
    ("node_id", "item", "hour", "quantity"),
    ("S04", "water", 0, 40),
    ("S04", "food", 0, 35),
    ("S04", "water", 3, 30),
)
_FLEET = (
    ("node_id", "mode", "hour", "count"),
    ("S04", "truck", 0, 6),
    ("S04", "helicopter", 2, 1),
)


def files() -> Iterator[SampleFile]:
    nodes = [
        (point, {"id": site["id"], "name": name, **dict(zip(("tier", "unload_h"), _SITES[name]))})
        for point, site in district.sites()
        if (name := site["name"]) in _SITES
    ]
    needs: list[tuple[object, ...]] = [("node_id", "item", "hour", "quantity")]
    for point, place in district.communities():
        if place["name"] in _POINTS:
            own = {"id": place["id"], "name": place["name"], "tier": "point", "unload_h": 10}
            nodes.append((point, own))
            loads = -(-place["people"] // 2500)
            needs += [(place["id"], "water", 0, 5 * loads), (place["id"], "food", 0, 5)]
    yield SampleFile("chain_nodes.geojson", later("Chain: nodes"), features=nodes)
    yield SampleFile("chain_tiers.csv", later("Chain: tiers"), _TIERS)
    yield SampleFile("chain_items.csv", later("Chain: items"), _ITEMS)
    yield SampleFile("chain_supplies.csv", later("Chain: supplies"), _SUPPLIES)
    yield SampleFile("chain_needs.csv", later("Chain: needs"), needs)
    yield SampleFile("chain_modes.csv", later("Chain: modes"), _MODES)
    yield SampleFile("chain_fleet.csv", later("Chain: fleet"), _FLEET)
