"""The report of Size warehouses."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ....i18n import tr, tr_count
from ...models.warehouses import Method
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table, format_number
from ..allocation.answer import Status
from ..allocation.report import shipment_map
from ..common.cartography import BLUE, GREY, bridges_to_check
from ..common.wording import proof_sentence
from .answer import CAUSES, Sizing


def warehouse_report(sizing: Sizing) -> Report:
    supply = sizing.supply
    labels = [
        f"{sizing.levels.names[sizing.plan.level[site]]}: {supply.question.sites.label(site)}"
        for site in supply.colours
    ]
    sections: list[Figure | Table] = [
        shipment_map(supply, labels, sizing.status, warehouses=True),
        *_warehouses(sizing),
        *_shortfalls(sizing),
        *bridges_to_check(supply.question.journeys.travel),
    ]
    return Report(tr("Which warehouses to build"), headline(sizing), proof_of(sizing), sections)


def headline(sizing: Sizing) -> str:
    problem, short = sizing.problem, np.count_nonzero(sizing.shortfall)
    districts = np.count_nonzero(problem.need)
    return (
        tr(
            "{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within "
            "{minutes:g} minutes, all at once.",
            warehouses=tr_count(len(sizing.built), "{count:,} warehouse", "{count:,} warehouses"),
            cost=format_number(sizing.plan.proof.objective),
            number=districts - short,
            districts=tr_count(districts, "{count:,} district", "{count:,} districts"),
            minutes=problem.deadline_min,
        )
        if problem.simultaneous
        else tr(
            "{warehouses}, costing {cost}, can supply {number:,} of {districts} in full within "
            "{minutes:g} minutes, one at a time.",
            warehouses=tr_count(len(sizing.built), "{count:,} warehouse", "{count:,} warehouses"),
            cost=format_number(sizing.plan.proof.objective),
            number=districts - short,
            districts=tr_count(districts, "{count:,} district", "{count:,} districts"),
            minutes=problem.deadline_min,
        )
    ) + (
        (" " + tr("The shortfall is {shortfall}.", shortfall=format_number(sizing.shortfall.sum())))
        if short
        else ""
    )


def proof_of(sizing: Sizing) -> str:
    proof = sizing.plan.proof
    if sizing.method == Method.EXACT or proof.status == "optimal" or proof.bound is None:
        return proof_sentence(proof)
    return tr(
        "This is the LP rounding. No plan costs less than the LP bound of {bound:,.6g}, a gap of "
        "{percent:.2f} %. The exact method (METHOD 0) may find a cheaper plan.",
        bound=proof.bound,
        percent=proof.gap_percent,
    )


def _warehouses(sizing: Sizing) -> Iterator[Figure | Table]:
    sites, levels, built = sizing.supply.question.sites, sizing.levels, sizing.built
    if not len(built):
        return
    yield Table(
        tr("Warehouses to build"),
        (
            tr("Site"),
            tr("Latitude, longitude"),
            tr("Level"),
            tr("Capacity"),
            tr("Cost"),
            tr("Districts in reach"),
        ),
        [
            (
                sites.label(site),
                "{1:.5f}, {0:.5f}".format(*sites.lonlat[site]),
                levels.names[level],
                levels.capacity[level],
                levels.cost[level],
                int(sizing.problem.in_reach[site].sum()),
            )
            for site, level in zip(built.tolist(), sizing.plan.level[built])
        ],
        [sizing.supply.colours.get(site, GREY) for site in built.tolist()],
    )
    order = np.argsort(levels.capacity, kind="stable")
    counts = np.bincount(sizing.plan.level[built], minlength=len(order))[order]
    labels = [f"{levels.names[own]} × {count}" for own, count in zip(order, counts)]
    costs = (counts * levels.cost[order]).tolist()
    yield Figure(
        tr("Cost by level"), bar_chart(labels, costs, [BLUE] * len(order), unit=tr("Cost"))
    )


def _shortfalls(sizing: Sizing) -> Iterator[Table]:
    question, (site, minutes) = sizing.supply.question, sizing.nearest
    districts = np.argsort(-sizing.shortfall, kind="stable")[: np.count_nonzero(sizing.shortfall)]
    if len(districts):
        yield Table(
            tr("Not fully covered"),
            (
                tr("District"),
                tr("Need"),
                tr("Shortfall"),
                tr("Why"),
                tr("Nearest site"),
                tr("Minutes"),
            ),
            [
                (
                    question.demand.label(own),
                    sizing.problem.need[own],
                    sizing.shortfall[own],
                    CAUSES[Status(sizing.status[own])],
                    question.sites.label(site[own]),
                    minutes[own],
                )
                for own in districts
            ],
            caption=tr("Where there is no way, the site is the nearest in a straight line.")
            * bool(np.isinf(minutes[districts]).any()),
        )
