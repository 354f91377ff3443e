"""The inputs of Plan relief and evacuation, and of Compare policies."""

from __future__ import annotations

from collections.abc import Iterator

from .....i18n import later
from .. import district
from . import SampleFile

_INJURED = {"North Bank": 0.008, "Hills": 0.05, "South Bank": 0.012, "Veru Island": 0.004}
_SITES = {
    "Teluvan Hospital": ("North Bank", "", "existing", 90),
    "Kesimar Market": ("North Bank", "candidate", "", None),
    "Port Anselu Depot": ("North Bank", "existing", "", None),
    "Pirrowen Hall": ("Hills", "candidate", "candidate", None),
    "Bridgefoot Stadium": ("South Bank", "candidate", "", None),
    "Castavel College": ("South Bank", "candidate", "", None),
    "Imbera Clinic": ("South Bank", "", "candidate", None),
    "Veru Harbour": ("Veru Island", "existing", "existing", 10),
}
_VEHICLES = (
    ("type", "role", "goods", "people"),
    ("truck", "relief", 5, 6),
    ("ambulance", "evacuation", 1, 2),
)
_ARRIVALS = (
    ("day", "type", "count", "region", "patients", "site_id"),
    (1, "truck", 4, "North Bank", "", ""),
    (1, "truck", 1, "Veru Island", "", "S13"),
    (1, "ambulance", 3, "", "", "S01"),
    (1, "ambulance", 1, "", "", "S13"),
    (2, "truck", 1, "North Bank", "", ""),
    (2, "medical team", 1, "", 60, ""),
    (3, "truck", 1, "South Bank", "", ""),
    (3, "ambulance", 2, "", "", ""),
    (5, "ambulance", -2, "", "", ""),
)


def files() -> Iterator[SampleFile]:
    areas = []
    for point, place in district.communities():
        injured = round(place["people"] * _INJURED[place["district"]])
        people = {"injured": injured, "uninjured": place["people"] - injured}
        areas.append(
            (
                point,
                {"id": place["id"], "name": place["name"], "region": place["district"], **people},
            )
        )
    fields = ("region", "depot", "medical", "patients")
    sites = [
        (point, {"id": site["id"], "name": name, **dict(zip(fields, _SITES[name]))})
        for point, site in district.sites()
        if (name := site["name"]) in _SITES
    ]
    yield SampleFile("response_areas.geojson", later("Response: areas"), features=areas)
    yield SampleFile("response_sites.geojson", later("Response: sites"), features=sites)
    yield SampleFile("response_vehicles.csv", later("Response: vehicles"), _VEHICLES)
    yield SampleFile("response_arrivals.csv", later("Response: arrivals"), _ARRIVALS)
