"""Plan the response: relief and evacuation, day by day."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDateTime

from ...i18n import later, tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm
from .response import declarations

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class PlanResponse(ReliefAlgorithm):
    ID = "planresponse"
    TITLE = "Plan relief and evacuation"
    GROUP = "Operate"
    TAGS = "relief, evacuation, injured, ambulance, truck, depot, medical team, dispatch, daily"
    HELP = (
        "Plans each day's deliveries and evacuations: which depots open, where medical teams and "
        "vehicles go, and who gets what.",
        "Give the areas with their injured and uninjured people, the sites, the types of vehicle, "
        "and when vehicles and medical teams arrive. Create sample data writes an example of each, "
        "named response_…. The plan keeps suffering low, above all in the worst-off area.",
        "Run it each morning. Correct yesterday's Flows to what really happened, add today's "
        "arrivals and closures, and under Advanced give the first day to plan and yesterday's "
        "results. Dispatch is today's sheet for the drivers.",
    )

    def declare(self) -> Iterator[Any]:
        yield from declarations.situation()
        yield declare.choice(
            "POLICY",
            "Coordination",
            declarations.POLICIES,
            "Whether relief crosses the boundaries of sub-regions, and whether any vehicle may "
            "carry both goods and patients.",
            default=2,
        )
        yield declare.explained(
            QgsProcessingParameterDateTime(
                "START_TIME", tr("When work starts on day 1"), optional=True
            ),
            "Such as 2026-03-01T07:00. With it, the layers play in the Temporal Controller.",
        )
        yield from declarations.details()
        for name, label, kind, text in (
            (
                "FACILITIES",
                later("Facilities"),
                declare.SHAPES,
                later(
                    "Each depot, medical site and team: site_id, role, from_day, to_day, patients, "
                    "existing."
                ),
            ),
            (
                "FLOWS",
                later("Flows"),
                declare.LINES,
                later(
                    "day, kind, area_id, site_id, quantity, combined, and via_id, the other site "
                    "of a combined trip."
                ),
            ),
            (
                "FLEET",
                later("Fleet"),
                declare.SHAPES,
                later("Where vehicles work from, after any move: day, site_id, type, vehicles."),
            ),
            (
                "STATE",
                later("State of the areas"),
                declare.SHAPES,
                later(
                    "At the end of each day: day, area_id, waiting, short_day, short_once, stock, "
                    "suffering, status."
                ),
            ),
            (
                "DISPATCH",
                later("Dispatch"),
                declare.LINES,
                later(
                    "The first day planned, a line a trip: type, vehicle, site_id, area_id, "
                    "medical_id, start_min, end_min, daily, once, people."
                ),
            ),
        ):
            yield declare.result(name, label, kind, text)
        yield declare.report()

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.response import Policy, plan_response
        from .common.clock import Clock
        from .common.delivery import Outputs
        from .response import findings
        from .response.answer import Answer
        from .response.question import read_question
        from .response.report import response_report
        from .response.results import Layers

        journal, limits = inputs.journal, inputs.limits()
        policy, start = Policy(inputs.choice("POLICY")), inputs.moment("START_TIME")
        question = read_question(inputs)
        problem = replace(question.problem, policy=policy)
        journal.step(tr("Planning the days"), until=88)
        plan = plan_response(problem, lookahead=question.lookahead, limits=limits, progress=journal)
        answer = Answer(question, problem, plan)
        for warning in findings.warnings(answer):
            journal.warn(warning)
        if quiet := findings.quiet_days(answer):
            journal.assume(tr("Nothing is carried on these days: {names}.", names=", ".join(quiet)))
        for sentence in (findings.headline, findings.proof_text, findings.rounding_text):
            journal.say(sentence(answer))
        layers = Layers(answer, Clock(start))
        return Outputs(
            {
                "FACILITIES": layers.facilities,
                "FLOWS": layers.flows,
                "FLEET": layers.fleet,
                "STATE": layers.state,
                "DISPATCH": layers.dispatch,
            },
            lambda: response_report(answer),
            findings.values([plan]),
        )
