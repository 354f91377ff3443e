"""Travel times: minutes and kilometres between every pair of places."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class TravelTimes(ReliefAlgorithm):
    ID = "traveltimes"
    TITLE = "Travel times"
    GROUP = "Roads and access"
    TAGS = "matrix, origin, destination, od, distance, route, shortest path"
    HELP = (
        "Works out the minutes and kilometres from every origin to every destination.",
        "Travel follows the quickest way along the roads, round any closures, and includes the "
        "walk between each place and its nearest road. A pair with no way has an empty time.",
        "The table can be corrected by hand and given to other algorithms in place of roads.",
    )

    def declare(self) -> Iterator[Any]:
        yield declare.places("ORIGINS", "Origins")
        yield declare.layer("DESTINATIONS", "Destinations", "The origins, if left empty.")
        yield declare.number(
            "MAX_MINUTES",
            "Longest trip of interest (minutes)",
            None,
            "Longer trips are left empty.",
        )
        yield from declare.travel()
        yield from declare.id_and_name("ORIGIN", "ORIGINS", "Id of an origin", "Name of an origin")
        yield from declare.id_and_name(
            "DESTINATION", "DESTINATIONS", "Id of a destination", "Name of a destination"
        )
        yield declare.result(
            "TIMES", "Travel times", declare.TABLE, "Every pair: from_id, to_id, minutes, km."
        )
        yield declare.result(
            "ROUTES",
            "Routes",
            declare.LINES,
            "A line for each pair of different places that has a time.",
            heavy=True,
        )
        yield declare.report()

    def execute(self, inputs: Inputs) -> Outputs:
        from .roads.times import travel_times

        return travel_times(inputs)
