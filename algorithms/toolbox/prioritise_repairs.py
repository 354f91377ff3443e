"""Prioritise repairs: which closures to reopen within a budget, and in what order."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from .access.dialog import access_parameters, access_results
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class PrioritiseRepairs(ReliefAlgorithm):
    ID = "prioritiserepairs"
    TITLE = "Prioritise repairs"
    GROUP = "Roads and access"
    TAGS = "prioritize, reopen, restore, clearance, debris, bridge, damage, budget, network design"
    HELP = (
        "Chooses which closures to reopen within a budget, and gives an order of work.",
        "It first reconnects as many people as it can to a site, and then saves as much travel "
        "time as it can. It weighs repairs together, so it sees that two broken bridges on one "
        "road help only if both are mended.",
        "Without a cost field, each point or line costs 1, so the budget is the number of repairs, "
        "and polygons such as floods stay. With one, costs may be in money or days of work, and a "
        "closure with an empty cost stays.",
        "A stretch reopens only when every closure on it is repaired. The status is optimal only "
        "when it is proven that no other choice is better.",
    )

    def declare(self) -> Iterator[Any]:
        yield from access_parameters(
            declare.number(
                "BUDGET",
                "Budget",
                1,
                "In the unit of the costs. Without a cost field, the number of repairs.",
                most=1e15,
            ),
            declare.field(
                "REPAIR_COST_FIELD",
                "Cost of repairing a closure",
                "CLOSURES",
                "Empty: it cannot be repaired. Without this field, points and lines cost 1 and "
                "polygons cannot be repaired.",
            ),
        )
        yield from declare.solver()
        yield declare.result(
            "REPAIRS",
            "Repairs",
            declare.LINES,
            "The stretches reopened, a feature a closure: closure_id, rank, regained (weight), "
            "saved_min (weighted), stage, cost, spent, km.",
        )
        yield from access_results(of_repairs=True)

    def execute(self, inputs: Inputs) -> Outputs:
        from .access.repair_report import headline, repair_report
        from .access.repairs import plan_repairs
        from .common.delivery import Outputs
        from .common.wording import proof_sentence, proof_values

        works = plan_repairs(inputs)
        works.warn()
        inputs.journal.say(f"{headline(works)} {proof_sentence(works.plan.proof)}")
        return Outputs(
            works.layers(),
            lambda: repair_report(works),
            {**proof_values(works.plan.proof), "CUT_OFF": works.repaired.cut_off},
        )
