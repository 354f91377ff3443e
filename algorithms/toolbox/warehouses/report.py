"""The report of Size warehouses."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...models.warehouses import Method
from ...report.charts import bar_chart
from ...report.page import Figure, Report, Table, format_number
from ..allocation.answer import Status
from ..allocation.report import shipment_map
from ..common.cartography import BLUE, GREY, bridges_to_check
from ..common.wording import counted, proof_sentence
from .answer import CAUSES, Sizing


def warehouse_report(sizing: Sizing) -> Report:
    supply = sizing.supply
    labels = [
        f"{sizing.levels.names[sizing.plan.level[site]]}: {supply.question.sites.label(site)}"
        for site in supply.colours
    ]
    sections: list[Figure | Table] = [
        shipment_map(supply, labels, "Warehouse", sizing.status),
        *_warehouses(sizing),
        *_shortfalls(sizing),
        *bridges_to_check(supply.question.journeys.travel),
    ]
    return Report("Which warehouses to build", headline(sizing), proof_of(sizing), sections)


def headline(sizing: Sizing) -> str:
    problem, short = sizing.problem, np.count_nonzero(sizing.shortfall)
    districts = np.count_nonzero(problem.need)
    return (
        f"{counted(len(sizing.built), 'warehouse')}, costing "
        f"{format_number(sizing.plan.proof.objective)}, can supply {districts - short:,} of "
        f"{counted(districts, 'district')} in full within {problem.deadline_min:g} minutes, "
        f"{'all at once' if problem.simultaneous else 'one at a time'}."
        + (f" The shortfall is {format_number(sizing.shortfall.sum())}." if short else "")
    )


def proof_of(sizing: Sizing) -> str:
    proof = sizing.plan.proof
    if sizing.method == Method.EXACT or proof.status == "optimal" or proof.bound is None:
        return proof_sentence(proof)
    return (
        f"This is the LP rounding. No plan costs less than the LP bound of {proof.bound:,.6g}, a "
        "gap "
        f"of {proof.gap_percent:.2f} %. The exact method (METHOD 0) may find a cheaper plan."
    )


def _warehouses(sizing: Sizing) -> Iterator[Figure | Table]:
    sites, levels, built = sizing.supply.question.sites, sizing.levels, sizing.built
    if not len(built):
        return
    yield Table(
        "Warehouses to build",
        ("Site", "Latitude, longitude", "Level", "Capacity", "Cost", "Districts in reach"),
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
    yield Figure("Cost by level", bar_chart(labels, costs, [BLUE] * len(order), unit="Cost"))


def _shortfalls(sizing: Sizing) -> Iterator[Table]:
    question, (site, minutes) = sizing.supply.question, sizing.nearest
    districts = np.argsort(-sizing.shortfall, kind="stable")[: np.count_nonzero(sizing.shortfall)]
    if len(districts):
        yield Table(
            "Not fully covered",
            ("District", "Need", "Shortfall", "Why", "Nearest site", "Minutes"),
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
            caption="Where there is no way, the site is the nearest in a straight line."
            * bool(np.isinf(minutes[districts]).any()),
        )
