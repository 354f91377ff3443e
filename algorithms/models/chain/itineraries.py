"""Which vehicle makes each movement, and with what."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from .problem import ChainProblem, Movements

_JOINS, _ARRIVES, _DEPARTS, _LEAVES = range(4)  # their order within a minute


class Legs(NamedTuple):
    """By vehicle, then by time."""

    vehicle: IntArray  # from 1, in the order in which they first set off
    movement: IntArray
    loads: FloatArray  # [leg, item]


def itineraries(problem: ChainProblem, moves: Movements) -> Legs:
    """The vehicle that came last goes first, so that few are used and drivers keep their loads."""
    fleet, loads = problem.fleet, moves.loads
    events = [(m, _JOINS if n > 0 else _LEAVES, k) for k, (_, _, m, n) in enumerate(zip(*fleet))]
    events += [(minute, _DEPARTS, k) for k, minute in enumerate(moves.start)]
    events += [(minute, _ARRIVES, k) for k, minute in enumerate(moves.end)]
    unused: dict[tuple[int, int], int] = defaultdict(int)
    parked: dict[tuple[int, int], list[int]] = defaultdict(list)
    crews: dict[int, list[int]] = {}
    numbered, legs = 0, []
    for _, kind, k in sorted(events, key=lambda event: (round(event[0], 6), *event[1:])):
        if kind in (_JOINS, _LEAVES):
            place = fleet.kind[k], fleet.node[k]
            unused[place] += int(fleet.amount[k])
            del parked[place][: max(-unused[place], 0)]
            unused[place] = max(unused[place], 0)
        elif kind == _ARRIVES:
            parked[moves.mode[k], moves.destination[k]] += crews[k][::-1]
        else:
            place, count = (moves.mode[k], moves.origin[k]), int(moves.vehicles[k])
            crew = [parked[place].pop() for _ in range(min(count, len(parked[place])))]
            new = count - len(crew)
            crews[k] = crew + list(range(numbered + 1, numbered + new + 1))
            numbered, unused[place] = numbered + new, unused[place] - new
            shares = _packed(loads[k], problem.size, problem.capacity[moves.mode[k]], count)
            legs += [(vehicle, moves.start[k], k, load) for vehicle, load in zip(crews[k], shares)]
    legs.sort(key=lambda leg: leg[:2])
    vehicle, movement = (np.array([leg[column] for leg in legs], np.intp) for column in (0, 2))
    return Legs(vehicle, movement, np.reshape([leg[3] for leg in legs], (-1, len(problem.size))))


def _packed(load: FloatArray, size: FloatArray, capacity: float, vehicles: int) -> FloatArray:
    """[vehicle, item]: each is filled in turn, item by item."""
    before = np.cumsum(load * size) - load * size
    filled = np.append(capacity * np.arange(vehicles), np.inf)[:, None]
    shares = np.diff(np.clip((filled - before) / size, 0, load), axis=0)
    return np.asarray(np.where(shares * size > 1e-9 * capacity, shares, 0.0))
