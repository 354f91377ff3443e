"""Pre-position stock: which centres to open, what to keep there, and the first day's trips."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterNumber

from ...i18n import later, tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class PrepositionStock(ReliefAlgorithm):
    ID = "prepositionstock"
    TITLE = "Pre-position stock and plan trips"
    GROUP = "Locate"
    TAGS = "stock, inventory, warehouse, budget, vehicle, truck, trip, delivery, preparedness"
    HELP = (
        "Chooses which centres to open and what to stock in them under one budget, and plans each "
        "vehicle's deliveries for one day under another.",
        "Give the communities with a column for each item that they need, the candidate sites, and "
        "tables of the items and the vehicles. Create sample data writes an example of each, named "
        "stock_plan_…. Use one currency, one unit of weight and one of volume throughout.",
        "A trip goes from a centre to one community and back. The plan meets as much of the need "
        "as it can. Every community counts the same, which favours small and near ones; set a "
        "least coverage so that none is passed over.",
        "The report has a timeline for each vehicle, shows where the money went, and names what "
        "holds coverage back. It can also show what more money or more vehicles would buy.",
    )

    def declare(self) -> Iterator[Any]:
        yield from _questions()
        yield from declare.travel()
        yield from declare.advanced(
            declare.number(
                "MAX_VISITS",
                "Most visits by one vehicle to one community",
                2,
                "In the day.",
                least=1,
                whole=True,
            ),
            declare.layer(
                "AVOID",
                "Areas to avoid",
                "No centre opens inside these polygons, nor inside a closing one.",
                kind=declare.POLYGONS,
            ),
        )
        yield from declare.id_and_name(
            "DEMAND", "DEMAND", "Id of a community", "Name of a community"
        )
        yield from declare.id_and_name("SITE", "SITES", "Id of a site", "Name of a site")
        yield from declare.solver(max_gap=1)
        yield from _results()

    def execute(self, inputs: Inputs) -> Outputs:
        from ..models.stocking import Trial, plan_and_vary, preposition_stock
        from .common.delivery import Outputs
        from .common.wording import proof_values
        from .stocking.answer import Answer
        from .stocking.findings import headline, proof_text, trial_sentences, warn
        from .stocking.question import read_question
        from .stocking.report import stock_report

        journal, limits, vary = inputs.journal, inputs.limits(), inputs.switch("SENSITIVITY")
        question = read_question(inputs)
        journal.step(tr("Choosing the stock and the trips"), until=85)
        trials: list[Trial] = []
        if vary:
            plan, trials = plan_and_vary(question.problem, limits=limits, progress=journal)
        else:
            plan = preposition_stock(question.problem, limits=limits, progress=journal)
        answer = Answer(question, plan, trials)
        warn(answer, journal)
        for sentence in (headline(answer), proof_text(answer), *trial_sentences(answer)):
            journal.say(sentence)
        return Outputs(
            {
                "CENTRES": answer.centres,
                "STOCK": answer.stock,
                "TRIPS": answer.trip_lines,
                "COVERAGE": answer.coverage,
            },
            lambda: stock_report(answer, journal),
            proof_values(plan.proof),
        )


def _questions() -> Iterator[Any]:
    yield declare.layer(
        "DEMAND",
        "Communities",
        "Points, polygons, or a table with longitude and latitude. A column named after each item "
        "holds the units needed.",
        optional=False,
    )
    yield declare.layer(
        "SITES",
        "Candidate sites",
        "With fixed_cost (to open) and capacity (units of all items). Optionally cap_ and cost_ "
        "followed by an item, as in cap_tents: the room for it, and its unit cost there.",
        optional=False,
    )
    yield declare.layer(
        "ITEMS",
        "Items",
        "A table of item, priority, and the weight, volume and unit_cost of a unit. Optionally "
        "max_min, the longest drive from the centre.",
        optional=False,
    )
    yield declare.layer(
        "VEHICLES",
        "Vehicles",
        "A table of type, count, max_weight, max_volume and work_min. Optionally site_id (empty: "
        "at each site), pace (multiplies travel time), dock_min (a trip), handle_min or handle_ "
        "followed by an item (a unit), trip_cost and cost_per_min (driven, out and back).",
        optional=False,
    )
    yield _budget(
        "BUDGET_BEFORE", later("Budget for centres and stock"), later("Spent before the disaster.")
    )
    yield _budget(
        "BUDGET_AFTER", later("Budget for trips"), later("Spent on the day of deliveries.")
    )
    yield declare.number(
        "MIN_COVERAGE",
        "Least coverage of any community (%)",
        None,
        "When it cannot be met, the plan comes as close as it can and says how close.",
        most=100,
    )
    yield declare.switch(
        "SENSITIVITY",
        "Show what more money or vehicles would buy",
        "Plans up to nine more times, within the same time limit, for the log and the report.",
    )


def _budget(name: str, label: str, text: str) -> Any:
    """Required, and with room for currencies of many digits."""
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, tr(label), kind, None, False, 0, 1e15)
    return declare.explained(parameter, text)


def _results() -> Iterator[Any]:
    yield declare.result(
        "CENTRES",
        "Centres",
        declare.SHAPES,
        "The sites opened: site_id, units, stock_cost, vehicles, trips.",
    )
    yield declare.result(
        "STOCK", "Stock", declare.SHAPES, "What each centre holds: site_id, item, quantity."
    )
    yield declare.result(
        "TRIPS",
        "Trips",
        declare.LINES,
        "A line a trip, along the way out: site_id, type, vehicle, trip_no, demand_id, start_min, "
        "arrive_min, end_min, a column an item, load_wt, load_vol, km, trip_cost.",
    )
    yield declare.result(
        "COVERAGE",
        "Coverage",
        declare.SHAPES,
        "Each community and item: demand_id, item, need, received, unmet, and the community's "
        "coverage and band.",
    )
    yield declare.report()
