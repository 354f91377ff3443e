"""What the closures do to the roads."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from .arrays import BoolArray, FloatArray, IntArray
from .closures import POINT_REACH_METRES, Closure, Zones
from .log import Log, some_of
from .roads import Roads
from .segments import Segments


@dataclass(frozen=True)
class SparedBridge:
    """A bridge inside a closing polygon that was taken to be open."""

    name: str
    road_id: str
    lon: float
    lat: float


@dataclass(frozen=True)
class Damage:
    factor: FloatArray  # [piece]: the part of normal speed that is left
    bridges: list[SparedBridge]
    # A row for each closure on each piece that it affects.
    piece: IntArray
    closure: IntArray
    closure_factor: FloatArray

    @classmethod
    def none(cls, pieces: int) -> Damage:
        nothing = np.empty(0, np.intp)
        return cls(np.ones(pieces), [], nothing, nothing, np.empty(0))

    def only(self, in_force: BoolArray) -> Damage:
        """With the other closures lifted."""
        rows = in_force[self.closure]
        piece, closure_factor = self.piece[rows], self.closure_factor[rows]
        factor = np.ones(len(self.factor))
        np.minimum.at(factor, piece, closure_factor)
        return Damage(factor, self.bridges, piece, self.closure[rows], closure_factor)


def assess_damage(
    pieces: Segments,
    roads: Roads,
    closures: Sequence[Closure],
    zones: Zones,
    log: Log,
    *,
    keep_bridges: bool,
) -> Damage:
    """Where closures overlap, the slowest holds."""
    zone, piece = zones.covered(pieces)
    closure = zones.closure[zone]
    factors = np.array([item.factor for item in closures])
    on_bridge = np.array([road.bridge for road in roads.lines])[pieces.line[piece]]
    spared = on_bridge & (zones.dimension[zone] == 2) & keep_bridges
    slowed_spot = (zones.dimension[zone] == 0) & (factors[closure] > 0) & (factors[closure] < 1)
    acts = ~spared & ~slowed_spot & (factors[closure] < 1)
    # Two parts of one closure may overlap.
    acting, affected = np.divmod(
        np.unique(closure[acts] * len(pieces.km) + piece[acts]), len(pieces.km)
    )
    factor = np.ones(len(pieces.km))
    np.minimum.at(factor, affected, factors[acting])

    still_open = piece[spared & (factors[closure] < 1)]
    closed_lines = set(pieces.line[factor == 0].tolist())
    lines, first = np.unique(pieces.line[still_open], return_index=True)
    bridges = [
        SparedBridge(roads.lines[line].name, roads.lines[line].id, *pieces.lonlat[node].tolist())
        for line, node in zip(lines.tolist(), pieces.tail[still_open[first]])
        if line not in closed_lines
    ]
    log.assume(
        tr(
            "The closures ({number:,}) shut {km:,.2f} km of road and slow {slowed_km:,.2f} km.",
            number=len(closures),
            km=pieces.km[factor == 0].sum(),
            slowed_km=pieces.km[(factor > 0) & (factor < 1)].sum(),
        )
    )
    if bridges:
        names = [bridge.name or tr("road {road_id}", road_id=bridge.road_id) for bridge in bridges]
        log.warn(
            tr(
                "These bridges lie in a closure polygon and are taken to be open (KEEP_BRIDGES); "
                "have them checked: {names}.",
                names=some_of(names),
            )
        )
    if idle := [closures[k].label for k in np.setdiff1d(np.arange(len(closures)), closure)]:
        log.warn(
            tr(
                "{number:,} of {total:,} closures touch no road (a point must be within "
                "{point_reach_metres:g} m of one): {names}. If that is unexpected, check the layer "
                "and its CRS.",
                number=len(idle),
                total=len(closures),
                point_reach_metres=POINT_REACH_METRES,
                names=some_of(idle),
            )
        )
    if slowed := [closures[k].label for k in np.unique(closure[slowed_spot])]:
        log.warn(
            tr(
                "A point has no length, so slowing it adds no time: {names}. Draw a line or a "
                "polygon over the slow stretch.",
                names=some_of(slowed),
            )
        )
    return Damage(factor, bridges, affected, acting, factors[acting])
