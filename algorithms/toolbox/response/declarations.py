"""The parameters that the two algorithms share."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ....i18n import later
from ..common import parameters as declare

POLICIES = (
    later("Within sub-regions"),
    later("Across sub-regions"),
    later("Shared vehicles and sites"),
)
_LOOKAHEADS = (
    later("Automatic"),
    later("Every day"),
    later("Growing periods"),
    later("Four points"),
)


def situation() -> Iterator[Any]:
    for name, label, text in (
        (
            "AREAS",
            later("Affected areas"),
            later(
                "Points, polygons, or a table with longitude and latitude. With injured (all since "
                "the disaster), uninjured and region. Optionally stock and once_had, the daily and "
                "one-off goods there at the start."
            ),
        ),
        (
            "SITES",
            later("Depots and medical sites"),
            later(
                "With region; depot and medical (each existing, candidate or empty); and patients "
                "a day. Optionally shared (may take the other role too) and max_depots for its "
                "region."
            ),
        ),
        (
            "VEHICLES",
            later("Types of vehicle"),
            later(
                "A table of type, role (relief or evacuation), and the goods and people of one "
                "trip."
            ),
        ),
        (
            "ARRIVALS",
            later("Arrivals and departures"),
            later(
                "A table of day (from 1), type (of vehicle, or medical team) and count (negative "
                "leaves). Optionally region, patients (a day, of a team) and site_id."
            ),
        ),
    ):
        yield declare.layer(name, label, text, optional=False)
    yield declare.number(
        "DAYS",
        "Last day to plan",
        7,
        "The first day of the response is 1.",
        least=1,
        most=120,
        whole=True,
    )
    yield declare.required(
        declare.number(
            "DAILY_NEED",
            "Goods a person needs each day",
            None,
            "In the unit of the vehicles' goods. 0 for none.",
        )
    )
    yield declare.number(
        "ONCE_NEED", "Goods a person needs once", 0, "Such as tents and blankets, in the same unit."
    )
    yield declare.number(
        "MAX_DEPOTS",
        "New depots a sub-region",
        1,
        "Over the whole response. Policies 1 and 2 pool them.",
        most=1000,
        whole=True,
    )
    yield declare.number(
        "WORK_HOURS", "Working hours a day", 10, "Of each vehicle.", least=0.01, most=24
    )


def details() -> Iterator[Any]:
    yield from declare.travel()
    yield from declare.advanced(
        declare.number(
            "START_DAY",
            "First day to plan",
            1,
            "The days before it are taken from the next three layers.",
            least=1,
            most=120,
            whole=True,
        ),
        declare.layer(
            "DONE", "Flows so far", "The earlier FLOWS, corrected to what really happened."
        ),
        declare.layer("OPENED", "Facilities so far", "The earlier FACILITIES. They stay open."),
        declare.layer(
            "PLACED",
            "Fleet so far",
            "The earlier FLEET, which says where the vehicles were yesterday.",
        ),
        declare.number(
            "HANDLING_MINUTES",
            "Loading or unloading (minutes)",
            0,
            "Added to each leg of a trip.",
            most=1440,
        ),
        declare.number(
            "PENALTY_WAIT",
            "Suffering of waiting injured",
            15,
            "A person and a day, times the number of the day.",
            most=1e6,
        ),
        declare.number(
            "PENALTY_DAILY", "Suffering without daily goods", 5, "A person and a day.", most=1e6
        ),
        declare.number(
            "PENALTY_ONCE",
            "Suffering without one-off goods",
            5,
            "A person and a day, times the number of the day.",
            most=1e6,
        ),
        declare.choice(
            "LOOKAHEAD",
            "Looking ahead",
            _LOOKAHEADS,
            "How the days after the one being planned are merged.",
        ),
    )
    yield from declare.id_and_name("AREA", "AREAS", "Id of an area", "Name of an area")
    yield from declare.id_and_name("SITE", "SITES", "Id of a site", "Name of a site")
    yield from declare.solver(max_gap=1)
