"""The roads that closures affect, as lines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from .arrays import FloatArray, IntArray
from .damage import Damage
from .log import some_of
from .roads import Roads
from .segments import Segments


@dataclass(frozen=True)
class Stretches:
    """Each is an unbroken part of one road under one closure. They are sorted by closure."""

    closure: IntArray
    roads: Roads
    km: FloatArray

    @classmethod
    def none(cls) -> Stretches:
        return cls(np.empty(0, np.intp), Roads.from_shapes([], []), np.empty(0))

    @cached_property
    def shapes(self) -> list[FloatArray]:
        return self.roads.shapes()

    def shapes_of(self, closure: int) -> list[FloatArray]:
        return self.shapes[self._of(closure)]

    def middle_of(self, closure: int) -> FloatArray:
        """A position on its longest stretch."""
        line = self.shapes_of(closure)[int(self.km[self._of(closure)].argmax())]
        middle: FloatArray = line[len(line) // 2]
        return middle

    def road_names(self, closure: int) -> str:
        names = {road.name for road in self.roads.lines[self._of(closure)]}
        return some_of(sorted(names - {""}), 3)

    def _of(self, closure: int) -> slice:
        return slice(*np.searchsorted(self.closure, [closure, closure + 1]).tolist())


def affected_stretches(pieces: Segments, roads: Roads, damage: Damage) -> Stretches:
    long = pieces.km[damage.piece] > 0
    closure, piece = damage.closure[long], damage.piece[long]
    if not len(piece):
        return Stretches.none()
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
