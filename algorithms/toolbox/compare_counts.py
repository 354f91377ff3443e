"""Compare counts: how many centres do we need?"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .common import parameters as declare
from .common.base import ReliefAlgorithm
from .siting.dialog import siting_parameters

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class CompareCounts(ReliefAlgorithm):
    ID = "comparecounts"
    TITLE = "Compare numbers of centres"
    GROUP = "Locate"
    TAGS = "how many, curve, trade-off, elbow, location-allocation, facility"
    HELP = (
        "Shows what each further centre buys, to answer how many are needed.",
        "It runs Locate centres for every number in a range, on travel times worked out once, and "
        "charts the average trip, the longest trip and the people left unserved.",
        "The best sites for one number need not be among the best for the next, so filter the "
        "centres by their count field. The time limit is shared by all the plans.",
    )

    def declare(self) -> Iterator[Any]:
        yield from siting_parameters(
            declare.number(
                "MIN_COUNT",
                "From this many centres",
                1,
                "Existing ones included.",
                least=1,
                whole=True,
            ),
            declare.number(
                "MAX_COUNT",
                "Up to this many centres",
                10,
                "Existing ones included.",
                least=1,
                whole=True,
            ),
        )
        yield declare.result(
            "CURVE",
            "Curve",
            declare.TABLE,
            "A row for each count: count, objective, gap, mean_min, max_min, unserved, status.",
        )
        yield declare.result(
            "CENTRES", "Centres for each count", declare.SHAPES, "As in Locate centres, with count."
        )
        yield declare.report()

    def execute(self, inputs: Inputs) -> Outputs:
        from .siting.curve import compare_counts

        return compare_counts(inputs)
