"""The parameters that Allocate supplies and Allocate teams share. Light enough for start-up."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ....i18n import later, tr
from ..common import parameters as declare


def _fields(name: str, label: str, of_layer: str, text: str) -> Any:
    parameter = declare.field(name, label, of_layer, text)
    parameter.setAllowMultiple(True)
    return parameter


def allocation_parameters(
    places: str, needs: str, id_and_name: tuple[str, str], priority: str, *own: Any
) -> Iterator[Any]:
    """`places` and `place` are what the dialog calls the demand; `priority` is its help."""
    yield declare.places("SITES", "Sites that send")
    yield _fields(
        "STOCK_FIELDS",
        later("What each site has"),
        "SITES",
        later(
            "A field for each item. With no stock given, it is unlimited, and the plan says what "
            "each site must hold."
        ),
    )
    yield declare.layer(
        "STOCK_TABLE",
        "Or a table of what each site has",
        "site_id, item and quantity. Rows for the same site and item add up.",
    )
    yield declare.places("DEMAND", places)
    yield declare.required(
        _fields(
            "NEED_FIELDS",
            needs,
            "DEMAND",
            later(
                "A field for each item, separated by semicolons. It pairs with the stock of the "
                "same name: water, need_water and Water stock are one item."
            ),
        )
    )
    yield declare.field("PRIORITY_FIELD", "Priority (higher is more urgent)", "DEMAND", priority)
    yield from own
    yield declare.number(
        "MAX_MINUTES",
        "Longest trip allowed (minutes)",
        None,
        "Nothing is sent farther than this from its site. Handling does not count towards it.",
    )
    yield from declare.travel()
    yield from declare.advanced(
        declare.field(
            "HANDLING_FIELD",
            "Minutes to get ready at a site",
            "SITES",
            "Added to each trip from it.",
        ),
        declare.switch(
            "PAIR_IN_ORDER",
            "Pair stock with need in the order given",
            "For when their names differ: the first with the first, and so on.",
        ),
    )
    yield from declare.id_and_name("SITE", "SITES", "Id of a site", "Name of a site")
    yield from declare.id_and_name("DEMAND", "DEMAND", *id_and_name)
    yield from declare.solver()


def allocation_results(balance: str, *own: Any) -> Iterator[Any]:
    yield declare.result(
        "SHIPMENTS",
        "Shipments",
        declare.LINES,
        "site_id, demand_id, item, quantity, minutes of travel, handle_min, km.",
    )
    yield declare.result(
        "BALANCE",
        "Need met",
        declare.SHAPES,
        balance,
    )
    yield from own
    yield declare.result(
        "STOCK",
        "Stock used",
        declare.SHAPES,
        "For each site and item: site_id, item, quantity that the plan needs there, stock, left.",
    )
    yield declare.report()
    yield QgsProcessingOutputNumber("UNSERVED", tr("Need not met, over all items"))
