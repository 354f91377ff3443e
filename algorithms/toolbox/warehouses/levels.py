"""The table of warehouse sizes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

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
    names, capacity, cost = table.texts("level"), table.numbers("capacity"), table.numbers("cost")
    keys = [name.strip().casefold() for name in names]
    table.refuse("level", [not key for key in keys], "are empty", "Give every level a name.")
    twice = [keys.count(key) > 1 for key in keys]
    table.refuse("level", twice, "are duplicates", "Keep one row for each level.")
    for field, values in (("capacity", capacity), ("cost", cost)):
        table.refuse(
            field, np.isnan(values).tolist(), "are empty", f"Give every level its {field}."
        )
    remedy = "Give that level a capacity, or remove its row."
    table.refuse("capacity", ((capacity == 0) & (cost > 0)).tolist(), "are zero", remedy)
    real = np.flatnonzero(capacity)
    if not len(real):
        raise LayerError(
            f'Layer "{table.name}" has no level with a capacity. Add a row for each size of '
            "warehouse, with its level, capacity and cost."
        )
    for level in np.flatnonzero(capacity == 0):
        inputs.journal.assume(f'Level "{names[level]}" holds nothing, so it means no warehouse.')
    return Levels([names[level] for level in real], capacity[real], cost[real])
