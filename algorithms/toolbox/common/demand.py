"""How much each community counts, and which district it is in."""

from __future__ import annotations

from ....i18n import tr
from ...layers.places import Places
from ...network.arrays import FloatArray
from .inputs import Inputs


def read_weight(inputs: Inputs, demand: Places) -> FloatArray:
    field, journal = inputs.text("WEIGHT_FIELD"), inputs.journal
    weight = demand.weights(field, journal)
    journal.assume(
        tr('Each community counts by its "{field}".', field=field)
        if field
        else tr("Every community counts the same.")
    )
    if not weight.any():
        journal.warn(
            tr(
                'Every value of "{field}" is zero, so nobody counts and all totals are zero.',
                field=field,
            )
        )
    return weight


def read_districts(inputs: Inputs, demand: Places) -> list[str] | None:
    field = inputs.text("GROUP_FIELD") or demand.table.find("district")
    return demand.table.texts(field) if field else None
