"""How soon vehicles and goods can be anywhere, and until when goods are of use there."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, IntArray
from ...solver.limits import Progress
from .grid import Grid, Trips
from .problem import Limit


class Reach(NamedTuple):
    """In ticks, whatever the limits allow above zero. `grid.ticks` is never."""

    vehicles: IntArray  # [mode, node]
    ready: IntArray  # [mode, node, item]: goods can be loaded
    delivered: IntArray  # [node, item]: goods that are waited for can arrive
    useful: IntArray  # [node, item]: the last tick at which they may arrive there; -1 if none


def find_reach(grid: Grid, progress: Progress) -> Reach:
    never, ships = grid.ticks, grid.problem.nodes.ships_to
    stores = np.flatnonzero(ships.any(axis=1))
    vehicles = _first(grid.joining > 0)
    ready = np.tile(_first(grid.supply > 0), (grid.modes, 1, 1))
    delivered = np.full((grid.nodes, grid.items), never)
    wanted = _first(grid.wanted > 0)
    for tick in range(grid.ticks):
        progress.check()
        end, carries = possible(grid, tick)
        end = np.where((vehicles <= tick)[:, :, None], end, never)
        vehicles = np.minimum(vehicles, end.min(axis=1))
        laden = np.where(carries, end, never)[:, stores, :, None]
        laden = np.where((ready[:, stores] <= tick)[:, :, None], laden, never)
        arrival = laden.min(axis=1, initial=never)  # [mode, node, item]
        in_time = np.where(laden >= wanted, laden, never)
        delivered = np.minimum(delivered, in_time.min(axis=(0, 1), initial=never))
        handed_over = arrival[:, None] + grid.delay.transpose(1, 2, 0)[..., None]
        ready = np.minimum(ready, handed_over.min(axis=0))
    useful = np.where(wanted < never, never - 1, -1)
    for tick in reversed(range(grid.ticks)):
        progress.check()
        end, carries = possible(grid, tick)
        soonest = np.where(carries & (vehicles <= tick)[:, :, None], end, never).min(axis=0)
        onward = (soonest[stores, :, None] <= useful).any(axis=1)
        useful[stores] = np.maximum(useful[stores], np.where(onward, tick, -1))
    return Reach(vehicles, ready, delivered, useful)


def possible(grid: Grid, tick: int) -> tuple[IntArray, BoolArray]:
    """[mode, node, node]: when a trip that leaves now ends, and whether it can carry goods."""
    end = np.minimum(tick + grid.duration[grid.era[tick]], grid.ticks - 1)
    mode, node = np.arange(grid.modes)[:, None, None], np.arange(grid.nodes)
    hour, usable = grid.hour[tick], grid.may_open[grid.period]
    runs = (
        (tick + grid.duration[grid.era[tick]] < grid.ticks)
        & (grid.fine | (tick % grid.ratio == 0))
        & (usable[tick] & (grid.limit[Limit.VEHICLES_OUT][hour] > 0))[:, :, None]
        & grid.admits[end, mode, node]
    )
    carries = (
        runs
        & grid.problem.nodes.ships_to
        & (grid.limit[Limit.LOAD][hour] > 0)[:, :, None]
        & (grid.room[end, mode, node] > 0)
    )
    return np.where(runs, end, grid.ticks), carries


def cargo(grid: Grid, reach: Reach, trips: Trips) -> BoolArray:
    """[trip, item, the mode that takes it on]: the goods that are worth a variable."""
    start, mode, origin, destination, end = trips
    nodes = grid.problem.nodes
    allowed = nodes.ships_to[origin, destination] & (grid.room[end, mode, destination] > 0)
    goods = allowed[:, None] & (reach.ready[mode, origin] <= start[:, None])
    same = mode[:, None] == np.arange(grid.modes)
    delivery = nodes.demand[destination][:, None]
    goods &= ~delivery | (grid.wanted[end, destination] > 0)
    onward = np.where(delivery & ~same, grid.ticks, end[:, None] + grid.delay[destination, mode])
    in_time = onward[:, None] <= reach.useful[destination][:, :, None]
    # Goods that have no room where they are must be moved even if nobody will get them.
    return np.asarray(
        goods[:, :, None] & (in_time | ((onward < grid.ticks)[:, None] & grid.crowded))
    )


def _first(present: BoolArray) -> IntArray:
    return np.where(present.any(axis=0), present.argmax(axis=0), len(present))
