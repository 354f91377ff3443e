"""The table of warehouse sizes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....i18n import tr
from ...layers import faults
from ...layers.log import LayerError
from ...network.arrays import FloatArray
from ..common.columns import listed_once
from ..common.inputs import Inputs


@dataclass(frozen=True)
class Levels:
    names: list[str]
    capacity: FloatArray
    cost: FloatArray


def read_levels(inputs: Inputs) -> Levels:
    table = inputs.table("LEVELS")
    names = listed_once(table, "level")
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
