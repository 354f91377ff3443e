"""From divisible vehicles to whole ones, by deciding a few trips at a time and solving again."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .grid import Trips
from .pool import Decisions
from .relaxation import WHOLE, Relaxed
from .search import Search

_LOSS = 1e-3  # once rounding has cost this part of the waiting, new trips are sought
_BATCH = 0.25  # of the fractional trips


class Rounding(NamedTuple):
    trips: IntArray  # places in the pool
    least: FloatArray
    most: FloatArray


# From the pool's trips, their vehicles and which are fractional, to roundings in order of choice.
Rule = Callable[[Trips, FloatArray, BoolArray], list[Rounding]]


def t_counter(trips: Trips, vehicles: FloatArray, fractional: BoolArray) -> list[Rounding]:
    return _fixed(np.flatnonzero(trips.start == trips.start[fractional][0]), vehicles)


def origin_based(trips: Trips, vehicles: FloatArray, fractional: BoolArray) -> list[Rounding]:
    now = trips.start == trips.start[fractional][0]
    origin = trips.origin[now & fractional].min()
    return _fixed(np.flatnonzero(now & (trips.origin == origin)), vehicles)


def y_list(trips: Trips, vehicles: FloatArray, fractional: BoolArray) -> list[Rounding]:
    return _fixed(np.flatnonzero(fractional)[:1], vehicles)


def y_list_modal(trips: Trips, vehicles: FloatArray, fractional: BoolArray) -> list[Rounding]:
    first = np.unique(trips.mode[fractional], return_index=True)[1]
    return _fixed(np.flatnonzero(fractional)[first], vehicles)


def upwards(trips: Trips, vehicles: FloatArray, fractional: BoolArray) -> list[Rounding]:
    """Ours: of the earliest trips, round up the fullest from each node. A trip that is rounded
    down only comes back a tick later."""
    early = np.flatnonzero(fractional)[: int(fractional.sum() * _BATCH) + 1]
    early = early[np.argsort(-(vehicles[early] % 1), kind="stable")]
    place = trips.mode[early] * (trips.origin.max() + 1) + trips.origin[early]
    batch = early[np.sort(np.unique(place, return_index=True)[1])]
    batches = [batch, batch[:1]] if len(batch) > 1 else [batch]
    ups = [Rounding(some, np.ceil(vehicles[some]), np.full(len(some), np.inf)) for some in batches]
    return [*ups, Rounding(batch[:1], np.zeros(1), np.floor(vehicles[batch[:1]]))]


def dive(
    search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget, rule: Rule
) -> tuple[Relaxed, bool]:
    """The deepest solution, and whether it is whole. It steps back when no rounding works."""
    conflict, priced_at = relaxed.conflict, relaxed.cost
    path: list[tuple[Decisions, Relaxed, list[Rounding]]] = []
    while (fractional := relaxed.fractional).any():
        trips = search.setting.grid.trips(relaxed.pool.trips)
        path.append((decisions, relaxed, rule(trips, relaxed.vehicles, fractional)))
        deeper = None
        while deeper is None or deeper.conflict > conflict + WHOLE:
            while path and not path[-1][2]:
                path.pop()
            if not path or budget.expired():
                return relaxed, False
            before, start, roundings = path[-1]
            chosen, least, most = roundings.pop(0)
            decisions = before.with_vehicles(start.pool.trips[chosen], least, most)
            deeper = search.relaxation.improve(decisions, budget, start, rounds=0)
            if deeper and deeper.cost > priced_at + _LOSS * deeper.waiting:
                deeper = search.relaxation.improve(decisions, budget, deeper, rounds=1) or deeper
                priced_at = deeper.cost if deeper.conflict <= conflict + WHOLE else priced_at
        relaxed = deeper.as_hint()
    return relaxed, True


def _fixed(trips: IntArray, vehicles: FloatArray) -> list[Rounding]:
    """To the nearest, else down, else up."""
    counts = vehicles[trips]
    sides = (np.floor(counts + 0.5), np.floor(counts + WHOLE), np.ceil(counts - WHOLE))
    distinct = {tuple(side.tolist()): side for side in sides}
    return [Rounding(trips, side, side) for side in distinct.values()]
