"""Size warehouses: where to build them, and how large."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...i18n import later, tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class SizeWarehouses(ReliefAlgorithm):
    ID = "sizewarehouses"
    TITLE = "Size warehouses"
    GROUP = "Locate"
    TAGS = "storage, depot, capacity, level, reserve, preparedness, set cover, LP rounding"
    HELP = (
        "Chooses where to build warehouses and how large, so that every district can get what it "
        "needs by a deadline, at the least cost.",
        "Pick the districts and their need, the candidate sites, and a table of the sizes that can "
        "be built. No warehouse is built inside a flood or other closing polygon.",
        "By default one district is hit at a time, so neighbours may count on the same stock. For "
        "a disaster that hits them all, turn on the switch: stock then counts only once.",
        "Districts that cannot be covered are covered as far as possible, and named with their "
        "shortfall and nearest site.",
    )

    def declare(self) -> Iterator[Any]:
        yield declare.places("DEMAND", "Districts")
        text = later("In the unit of the levels' capacity.")
        yield declare.required(
            declare.field("WEIGHT_FIELD", "Need of each district", "DEMAND", text)
        )
        yield declare.places("SITES", "Candidate sites")
        yield declare.layer(
            "LEVELS",
            "Sizes of warehouse",
            "A table of level (a name), capacity and cost.",
            optional=False,
        )
        text = later("Only a warehouse within this many minutes of a district counts for it.")
        yield declare.required(declare.number("MAX_MINUTES", "Deadline (minutes)", None, text))
        yield declare.switch(
            "SIMULTANEOUS",
            "All districts are hit at once",
            "Stock then counts once. Otherwise one district is hit at a time.",
        )
        yield from declare.travel()
        yield from declare.advanced(
            declare.choice(
                "METHOD",
                "Method",
                ("Exact", "LP rounding, as published"),
                "The rounding is quick, but can cost far more than needed.",
            ),
            declare.avoid(),
        )
        yield from declare.id_and_name("DEMAND", "DEMAND", "Id of a district", "Name of a district")
        yield from declare.id_and_name("SITE", "SITES", "Id of a site", "Name of a site")
        yield from declare.solver()
        yield declare.result(
            "WAREHOUSES",
            "Warehouses",
            declare.SHAPES,
            "The sites built on: site_id, level, capacity, fixed_cost, and places in reach.",
        )
        yield declare.result(
            "COVERAGE",
            "Coverage",
            declare.SHAPES,
            "Each district: demand_id, need, in_reach (capacity within the deadline), covered, "
            "shortfall, status, and near_id and near_min of the nearest usable site.",
        )
        yield declare.result(
            "ROUTES",
            "Routes",
            declare.LINES,
            "Where each district would draw from: site_id, demand_id, quantity, minutes, km.",
        )
        yield declare.report()
        yield QgsProcessingOutputNumber("UNSERVED", tr("Shortfall of all districts"))

    def execute(self, inputs: Inputs) -> Outputs:
        from .common.delivery import Outputs
        from .common.wording import proof_values
        from .warehouses.answer import plan_warehouses
        from .warehouses.report import headline, proof_of, warehouse_report

        sizing = plan_warehouses(inputs)
        inputs.journal.say(f"{headline(sizing)} {proof_of(sizing)}")
        return Outputs(
            {
                "WAREHOUSES": sizing.warehouses,
                "COVERAGE": sizing.coverage,
                "ROUTES": lambda: sizing.supply.shipment_lines(goods_only=True),
            },
            lambda: warehouse_report(sizing),
            {**proof_values(sizing.plan.proof), "UNSERVED": float(sizing.shortfall.sum())},
        )
