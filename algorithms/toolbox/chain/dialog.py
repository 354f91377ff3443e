"""The parameters of Plan the supply chain."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterDateTime, QgsProcessingParameterString

from ....i18n import later, tr
from ..common import parameters as declare


def parameters() -> Iterator[Any]:
    yield declare.layer(
        "NODES",
        "Nodes of the chain",
        "Points, polygons, or a table with longitude and latitude. With tier, and optionally "
        "state. Limits for each hour: load_h, unload_h, veh_in_h, veh_out_h. Limits at any moment: "
        "storage, veh_park. For one mode, add its name, as in load_h_truck.",
        optional=False,
    )
    yield declare.layer(
        "ITEMS",
        "Items",
        "A table of item, size (of a unit, in the measure of the vehicles' capacity) and urgency.",
        optional=False,
    )
    yield declare.layer(
        "SUPPLIES",
        "Supplies",
        "A table of node_id, item, hour (from 0) and quantity.",
        optional=False,
    )
    yield declare.layer(
        "NEEDS",
        "Needs",
        "A table of node_id, item, hour (from 0) and quantity. Optionally urgency, which replaces "
        "the item's at that node from then on.",
        optional=False,
    )
    yield declare.layer(
        "MODES",
        "Modes of transport",
        "A table of mode and capacity. Optionally pace (multiplies travel time), air_kph (flies "
        "straight) and transfer_min (to load from another mode).",
        optional=False,
    )
    yield declare.layer(
        "FLEET",
        "Fleet",
        "A table of node_id, mode, hour (from 0) and count (negative leaves).",
        optional=False,
    )
    yield declare.number("HOURS", "Hours to plan", 24, "Waiting counts until then.", least=0.01)
    yield declare.layer(
        "TIERS",
        "Own tiers",
        "A table of tier, ships_to (tiers separated by spaces; none where goods are handed out), "
        "temporary, local and max_open. Without it: VEN, CSS, LC, MOB, FOSA, SSA and POD.",
    )
    yield declare.explained(
        QgsProcessingParameterDateTime("START_TIME", tr("When the plan starts"), optional=True),
        "Such as 2026-03-01T07:00. With it, the layers play in the Temporal Controller.",
    )
    yield from declare.travel()
    yield from declare.advanced(*_sites(), *_fairness(), *_methods())
    yield from declare.id_and_name("NODE", "NODES", "Id of a node", "Name of a node")
    yield from declare.solver(max_gap=1)


def results() -> Iterator[Any]:
    yield declare.result(
        "FACILITIES",
        "Facilities",
        declare.SHAPES,
        "The temporary sites that open: node_id, tier, from_min, to_min.",
    )
    yield declare.result(
        "MOVEMENTS",
        "Movements",
        declare.LINES,
        "Loaded and empty: from_id, to_id, mode, start_min, end_min, vehicles, a column an item, "
        "and load, their size in all.",
    )
    yield declare.result(
        "ITINERARIES",
        "Itineraries",
        declare.LINES,
        "As the movements, with a row for each vehicle.",
    )
    yield declare.result(
        "UNMET",
        "Unmet need",
        declare.SHAPES,
        "At each whole hour: node_id, item, hour, unmet, need (so far) and status.",
    )
    yield declare.report()


def _sites() -> Iterator[Any]:
    text = later("Empty is no limit, or that of the table of tiers.")
    yield declare.number("MAX_MOB", "Most mobilisation centres (MOB)", None, text, whole=True)
    yield declare.number("MAX_FOSA", "Most federal staging areas (FOSA)", None, text, whole=True)
    yield declare.number("MAX_SSA", "Most state staging areas (SSA)", None, text, whole=True)
    yield declare.number(
        "RELOCATE_HOURS",
        "Sites may change every (hours)",
        None,
        "An empty site may then close and another open. Otherwise they stay open throughout.",
        least=0.01,
    )
    yield declare.layer(
        "LIMITS",
        "Limits that change",
        "A table of node_id or tier, from_hour, and any limit of the nodes, or max_open. An empty "
        "cell changes nothing; a row with none filled lifts those limits.",
    )
    yield declare.layer(
        "TRANSFERS",
        "Transfers between modes",
        "A table of from_mode, to_mode, minutes and optionally node_id. Only these are allowed.",
    )


def _fairness() -> Iterator[Any]:
    yield declare.number(
        "MIN_NEED_SHARE",
        "Fairness: least part of each need (%)",
        None,
        "By each check, every point has this much of each item that it has needed so far.",
        most=100,
    )
    yield declare.number(
        "MIN_ITEM_SHARE",
        "Fairness: least part for each item (%)",
        None,
        "Of all that a point has had by each check, unless it no longer waits for the item.",
        most=100,
    )
    yield declare.number(
        "MIN_POINT_SHARE",
        "Fairness: least part for each point (%)",
        None,
        "Of all that is delivered by each check, unless the point no longer waits.",
        most=100,
    )
    label = tr("Fairness is checked at (hours)")
    yield declare.explained(
        QgsProcessingParameterString("CHECK_HOURS", label, "18,24"), "Separated by commas."
    )


def _methods() -> Iterator[Any]:
    yield declare.number(
        "LONG_STEP",
        "Step between distant nodes (minutes)",
        30,
        "Trips leave on its multiples, and their times are rounded up to it.",
        least=1,
        most=10_080,
        whole=True,
    )
    yield declare.number(
        "SHORT_STEP",
        "Step to and from local nodes (minutes)",
        5,
        "It must divide the other step. A larger one is quicker to plan.",
        least=1,
        most=10_080,
        whole=True,
    )
    yield declare.choice(
        "LOCATION_METHOD",
        "Method for the sites",
        (
            "Automatic",
            "Branch and bound",
            "Enumeration",
            "Top, then bottom",
            "Bottom, then top",
            "Tier by tier",
            "Capacity ratio",
            "Iterative capacity ratio",
            "Static",
        ),
        "The others are those of the research paper, for comparison.",
    )
    yield declare.choice(
        "ROUTING_METHOD",
        "Method for the vehicles",
        ("Automatic", "Exact", "T-Counter", "Origin-based", "Y-List", "Y-List modal"),
        "The others are those of the research paper, for comparison.",
    )
