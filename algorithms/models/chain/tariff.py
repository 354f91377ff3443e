"""What any trip would pay and earn at the prices of a restricted program."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .setting import Setting

FAR = 1e15  # for infinity, since some are subtracted
GAIN = 1e-6  # less is noise


class Prices(NamedTuple):
    """From the duals of a restricted program."""

    tolls: FloatArray  # [meter]
    vehicle: FloatArray  # [tick, mode, node]; inf where the program has no row
    goods: FloatArray  # [tick, mode, node, item]; likewise
    leaving: FloatArray  # [tick, mode, node]: earned by a vehicle that leaves the response
    constant: float  # what the rules on the meters add to the bound

    def towards(self, centre: Prices, pull: float) -> Prices:
        pairs: Iterable[tuple[Any, Any]] = zip(self, centre)
        return Prices._make(own + pull * (other - own) for own, other in pairs)


class Chains(NamedTuple):
    """Costs or values, each with the code of the trip that it comes by, or -1."""

    vehicle: FloatArray
    vehicle_trip: IntArray
    goods: FloatArray
    goods_trip: IntArray


class Tariff:
    """Its tables have ticks after the end, and by negative numbers before the start, to be read."""

    def __init__(self, setting: Setting) -> None:
        self.grid, self._meters = setting.grid, setting.meters
        grid, nodes = self.grid, setting.problem.nodes
        self.stores = np.flatnonzero(nodes.ships_to.any(axis=1))
        self.mode, self.node = np.arange(grid.modes)[:, None], np.arange(grid.nodes)
        self.delay = grid.delay.transpose(1, 2, 0)  # [from mode, to mode, node]
        self.room = np.ones((2 * grid.ticks + 1, grid.modes, grid.nodes))
        self.room[: grid.ticks] = np.maximum(grid.room, 1e-9)
        # [era, whether the tick is on a long step, mode, node, node]
        self._empty = np.stack([np.where(grid.fine, grid.duration, grid.ticks), grid.duration], 1)
        self._laden = np.where(nodes.ships_to, self._empty, grid.ticks)[:, :, :, self.stores]

    def charge(self, tolls: FloatArray, allowed: BoolArray) -> None:
        grid, meters = self.grid, self._meters
        open_now = allowed[grid.period][:, None]
        self.enter = np.where(open_now & grid.admits, tolls[meters.arrived], FAR)
        self.exit = np.where(open_now, tolls[meters.left], FAR)
        self.load, self.lanes = tolls[meters.loaded], tolls[meters.lanes][:, self.stores]
        self.unload = np.where(grid.room > 0, tolls[meters.unloaded], FAR)
        self.reward = np.where(grid.wanted > 0, grid.saving - tolls[meters.delivered], -FAR)

    def durations(self, tick: int) -> tuple[IntArray, IntArray]:
        """Of empty trips [mode, node, node], and of laden ones [mode, store, node]."""
        which = self.grid.era[tick], int(tick % self.grid.ratio == 0)
        return self._empty[which], self._laden[which]

    def code(self, start: IntArray | int, origin: IntArray, destination: IntArray) -> IntArray:
        """Of empty trips, by mode along the first axis. A load adds one more than its item."""
        mode = self.mode.reshape(-1, *[1] * (max(origin.ndim, destination.ndim, 2) - 1))
        return self.grid.key(start, mode, origin, destination) * (self.grid.items + 1)
