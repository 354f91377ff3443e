"""The roads that closures affect, as lines."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from .arrays import FloatArray, IntArray
from .damage import Damage
from .roads import Roads
from .segments import Segments


@dataclass(frozen=True)
class Stretches:
    """Each is an unbroken part of one road under one closure. They are sorted by closure."""

    closure: IntArray
    roads: Roads
    km: FloatArray


def affected_stretches(pieces: Segments, roads: Roads, damage: Damage) -> Stretches:
    long = pieces.km[damage.piece] > 0
    closure, piece = damage.closure[long], damage.piece[long]
    if not len(piece):
        return Stretches(closure, Roads.from_shapes([], []), np.empty(0))
    keys, group = np.unique(closure * len(roads.lines) + pieces.line[piece], return_inverse=True)
    order = np.argsort(group, kind="stable")
    ends = pieces.lonlat[np.column_stack([pieces.tail[piece], pieces.head[piece]])[order]]
    merged = shapely.line_merge(
        shapely.multilinestrings(shapely.linestrings(ends), indices=group[order])
    )
    lines, owner = shapely.get_parts(merged, return_index=True)
    closure, road = np.divmod(keys[owner], len(roads.lines))
    stretches = Roads(
        shapely.get_coordinates(lines),
        shapely.get_num_coordinates(lines).astype(np.intp),
        [roads.lines[number] for number in road.tolist()],
    )
    return Stretches(closure, stretches, stretches.lengths_km())
