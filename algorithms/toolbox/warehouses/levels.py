"""The table of warehouse sizes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....i18n import later_count, tr
from ...layers import faults
from ...layers.log import LayerError
from ...network.arrays import FloatArray
from ..common.inputs import Inputs


@dataclass(frozen=True)
class Levels:
    names: list[str]
    capacity: FloatArray
    cost: FloatArray


def read_levels(inputs: Inputs) -> Levels:
    table = inputs.table("LEVELS")
    names = table.texts("level")
    keys = [name.strip().casefold() for name in names]
    table.refuse("level", [not key for key in keys], faults.EMPTY, tr("Give every level a name."))
    twice = [keys.count(key) > 1 for key in keys]
    table.refuse(
        "level",
        twice,
        later_count("{count:,} value is a duplicate", "{count:,} values are duplicates"),
        tr("Keep one row for each level."),
    )
    capacity = table.filled("capacity", tr("Give every level its capacity."))
    cost = table.filled("cost", tr("Give every level its cost."))
    remedy = tr("Give that level a capacity, or remove its row.")
    table.refuse("capacity", ((capacity == 0) & (cost > 0)).tolist(), faults.ZERO, remedy)
    real = np.flatnonzero(capacity)
    if not len(real):
        raise LayerError(
            tr(
                'Layer "{layer}" has no level with a capacity. Add a row for each size of '
                "warehouse, with its level, capacity and cost.",
                layer=table.name,
            )
        )
    for level in np.flatnonzero(capacity == 0):
        inputs.journal.assume(
            tr('Level "{level}" holds nothing, so it means no warehouse.', level=names[level])
        )
    return Levels([names[level] for level in real], capacity[real], cost[real])
