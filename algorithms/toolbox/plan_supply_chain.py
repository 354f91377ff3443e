"""Plan the supply chain, from national warehouse to point of distribution."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...i18n import tr
from .chain import dialog
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class PlanSupplyChain(ReliefAlgorithm):
    ID = "plansupplychain"
    TITLE = "Plan the supply chain"
    GROUP = "Operate"
    TAGS = "supply chain, staging area, warehouse, distribution, truck, helicopter, itinerary, FEMA"
    HELP = (
        "Chooses which staging areas to open, and every vehicle's movements and loads, so that "
        "people wait as little as possible.",
        "Give the nodes of the chain with their tiers, the items, what is supplied and needed "
        "where and when, and the vehicles. Create sample data writes an example of each, named "
        "chain_…. The tiers are FEMA's unless you give your own.",
        "Limits of the sites, changes over time and rules of fairness are under Advanced. The "
        "report names what holds the plan back.",
    )

    def declare(self) -> Iterator[Any]:
        yield from dialog.parameters()
        yield from dialog.results()

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.chain import Location, Routing, plan_chain
        from .chain import findings
        from .chain.answer import Answer
        from .chain.question import read_question
        from .chain.refusals import in_words
        from .chain.report import chain_report, left_for_planning
        from .chain.results import Layers
        from .common.clock import Clock
        from .common.delivery import Outputs
        from .common.wording import proof_values

        journal, limits, start = inputs.journal, inputs.limits(), inputs.moment("START_TIME")
        location = Location(inputs.choice("LOCATION_METHOD"))
        routing = Routing(inputs.choice("ROUTING_METHOD"))
        question = read_question(inputs)
        journal.step(tr("Planning the movements"), until=85)
        with in_words(question):
            result = plan_chain(
                question.problem,
                location=location,
                routing=routing,
                limits=left_for_planning(limits) if inputs.given("REPORT") else limits,
                progress=journal,
            )
        answer = Answer(question, result)
        for warning in findings.warnings(answer):
            journal.warn(warning)
        journal.say(findings.headline(answer))
        journal.say(findings.proof_text(answer))
        layers = Layers(answer, Clock(start))
        return Outputs(
            {
                "FACILITIES": layers.facilities,
                "MOVEMENTS": layers.movements,
                "ITINERARIES": layers.itineraries,
                "UNMET": layers.unmet,
            },
            lambda: chain_report(answer, limits, journal),
            proof_values(result.proof),
        )
