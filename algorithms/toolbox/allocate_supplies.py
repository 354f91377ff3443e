"""Allocate supplies: who sends what to whom, of goods that are used up."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...i18n import later, tr
from .allocation.dialog import allocation_parameters, allocation_results
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class AllocateSupplies(ReliefAlgorithm):
    ID = "allocatesupplies"
    TITLE = "Allocate supplies"
    GROUP = "Allocate"
    TAGS = "transportation problem, distribution, stock, shortage, fair share, water, food, goods"
    HELP = (
        "Decides which site sends how much of each item to each community. For goods that are used "
        "up, such as water, food and tents.",
        "Pick the sites with a field for each item in stock, and the communities with a field for "
        "each item needed. With no stock, the plan says what each site must hold.",
        "It delivers all that can be delivered. When there is too little, it gives everyone the "
        "same share of their need, or serves higher priorities first. Among such plans it takes "
        "the one with the least travel time. Whole numbers in give whole numbers out.",
        "The report shows who gets least, and which stock is left where.",
    )

    def declare(self) -> Iterator[Any]:
        yield from allocation_parameters(
            later("Communities"),
            later("What each community needs"),
            (later("Id of each community"), later("Name of each community")),
            later("When sharing, priority 2 gets twice the share of priority 1."),
            declare.choice(
                "SHORTAGE",
                "When there is too little",
                ("Share it evenly", "Serve higher priorities first"),
                "Either way, all that can be delivered is delivered.",
            ),
            declare.switch(
                "SINGLE_SOURCE",
                "Each community gets everything from one site",
                "Simpler to run, but it may deliver less and take much longer to plan.",
            ),
        )
        yield from allocation_results(
            later(
                "For each community and item: demand_id, item, need, received, unmet, share, "
                "status."
            )
        )

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.supplies import Shortage, allocate_supplies
        from .allocation.answer import Answer
        from .allocation.question import read_places, read_question, under_rules
        from .allocation.report import headline, supplies_report
        from .common.delivery import Outputs
        from .common.wording import proof_sentence, proof_values

        journal, limits = inputs.journal, inputs.limits()
        shortage, single = Shortage(inputs.choice("SHORTAGE")), inputs.switch("SINGLE_SOURCE")
        question = read_question(inputs, *read_places(inputs), whole=False)
        problem = under_rules(inputs, question, shortage, single)
        journal.step(tr("Allocating the supplies"), until=85)
        plan = allocate_supplies(problem, limits=limits, progress=journal)
        answer = Answer(question, plan, plan.shipments.sent(problem))
        answer.warn(journal)
        journal.say(f"{headline(answer)} {proof_sentence(plan.proof)}")
        return Outputs(
            {"SHIPMENTS": answer.shipment_lines, "BALANCE": answer.balance, "STOCK": answer.stock},
            lambda: supplies_report(answer, single_source=single),
            {**proof_values(plan.proof), "UNSERVED": float(answer.unmet.sum())},
        )
