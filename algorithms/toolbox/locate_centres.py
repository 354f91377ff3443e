"""Locate centres: where to open them, and who goes to which."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import later, tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm
from .siting.dialog import siting_parameters

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class LocateCentres(ReliefAlgorithm):
    ID = "locatecentres"
    TITLE = "Locate centres"
    GROUP = "Locate"
    TAGS = "location-allocation, facility, site, p-median, p-center, k-medoid, coverage, shelter"
    HELP = (
        "Chooses where to open relief centres, and which centre serves each community.",
        "Pick the communities, the number of centres and a source of roads; with none, the roads "
        "are downloaded. No new centre opens inside a flood or other closing polygon.",
        "Least total travel time is best for people on average. Shortest longest trip is fairest "
        "to remote places. Most people within the longest trip suits a service standard, and "
        "fewest centres says what meeting it for everyone takes. Most attendance suits services "
        "that people use less the farther away they are.",
        "To plan before a disaster, group the closures into scenarios: one set of centres is then "
        "chosen for all of them, by the expected or the worst outcome.",
        "Communities that cannot be served are named, with the reason. The status is optimal only "
        "when it is proven that no plan is better.",
    )

    def declare(self) -> Iterator[Any]:
        count = declare.number(
            "COUNT",
            "Number of centres",
            5,
            "Existing ones included. The goal of fewest centres ignores it.",
            least=1,
            whole=True,
        )
        yield from siting_parameters(count)
        yield declare.result(
            "CENTRES",
            "Centres",
            declare.SHAPES,
            "The sites opened: site_id, load, places, mean_min, max_min.",
        )
        yield declare.result(
            "ASSIGNMENTS",
            "Assignments",
            declare.SHAPES,
            "Each community: demand_id, site_id, minutes, km, share, status, and its nearest "
            "centre.",
        )
        yield declare.result(
            "ROUTES",
            "Routes",
            declare.LINES,
            "The way between each served community and its centre.",
        )
        yield declare.result(
            "CATCHMENTS",
            "Catchments",
            declare.POLYGONS,
            "The ground around each centre's communities: site_id, load.",
            heavy=True,
        )
        yield declare.result(
            "SUMMARY",
            "Summary by district",
            declare.TABLE,
            "group, weight, unserved, mean_min, and the weight within each band.",
            heavy=True,
        )
        yield declare.report()
        yield QgsProcessingOutputNumber("UNSERVED", tr("Weight not served"))

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.siting import Goal
        from .common.delivery import Outputs
        from .common.wording import proof_sentence, proof_values
        from .siting.layers import SitingLayers
        from .siting.outlook import solve
        from .siting.question import read_question
        from .siting.report import headline, siting_report

        journal, limits = inputs.journal, inputs.limits()
        question = read_question(inputs, inputs.whole("COUNT"))
        if question.problem.goal == Goal.FEWEST_CENTRES:
            inputs.warn_of_unused(
                ("COUNT",), later("{name} has no effect when the goal is the fewest centres.")
            )
        journal.step(tr("Choosing the centres"), until=85)
        outlook = solve(question, limits, journal, compare=True)
        for answer in outlook.answers:
            answer.warn(journal)
        journal.say(f"{headline(outlook)} {proof_sentence(outlook.proof)}")
        layers = SitingLayers(outlook)
        return Outputs(
            {
                "CENTRES": layers.centres,
                "ASSIGNMENTS": layers.assignments,
                "ROUTES": layers.routes,
                "CATCHMENTS": layers.catchments,
                "SUMMARY": layers.summary,
            },
            lambda: siting_report(outlook),
            {**proof_values(outlook.proof), "UNSERVED": outlook.unserved},
        )
