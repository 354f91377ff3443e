"""When each unit is where: urgent incidents first, and equals so that they wait least in all."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget, Limits, Progress
from .checker import check_timetable
from .problem import Rounds, Timetable

Visits = tuple[IntArray, IntArray, FloatArray, FloatArray]  # shipment, unit, leaving, arrival
_MOST_TRIALS = 150_000  # shipments replayed in search of a better order
_MOST_COMPARED = 200  # incidents from which the next is chosen
_NEVER = 1e12  # minutes; ranks an incident that a unit cannot get to


def draw_up(rounds: Rounds, *, limits: Limits, progress: Progress) -> Timetable:
    """A checked timetable that carries out the shipments. It is good, not proven the best."""
    budget = Budget.start(limits, progress)
    order = _improved(rounds, _soonest_first(rounds, budget), budget)
    units = _Units(rounds)
    visits: list[Visits] = [(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0), np.empty(0))]
    for place in order:
        progress.check()
        visits += units.serve(place)
    shipment, unit, leave, start = (np.concatenate(column) for column in zip(*visits))
    shipments = rounds.shipments
    rows = np.lexsort((start, unit, shipments.item[shipment], shipments.site[shipment]))
    end = start + rounds.service[shipments.place[shipment]]
    timetable = Timetable(shipment[rows], unit[rows], leave[rows], start[rows], end[rows])
    check_timetable(rounds, timetable)
    return timetable


class _Units:
    """Where each unit is and when it is free. A pool is the units of one item from one site."""

    def __init__(self, rounds: Rounds) -> None:
        self._rounds, shipments = rounds, rounds.shipments
        keys = shipments.item * rounds.fleet.shape[1] + shipments.site
        keys, self.pool = np.unique(keys, return_inverse=True)
        self._wanted = shipments.quantity.astype(int)
        self._sizes = np.minimum(rounds.fleet.ravel()[keys], np.bincount(self.pool, self._wanted))
        self.shipments_to: dict[int, list[int]] = {}
        for shipment, place in enumerate(shipments.place.tolist()):
            self.shipments_to.setdefault(place, []).append(shipment)
        self.go_home()

    def go_home(self) -> None:
        self._at = [np.full(int(size), -1) for size in self._sizes]
        self._free = [np.zeros(int(size)) for size in self._sizes]

    def soonest(self, shipment: int) -> float:
        """When all of this shipment could have arrived, if it went next."""
        last = self._wanted[shipment] - 1
        return min(float(np.partition(self._arrivals(shipment), last)[last]), _NEVER)

    def serve(self, place: int) -> Iterator[Visits]:
        """Send the units that can be there first."""
        for shipment in self.shipments_to[place]:
            arrivals, pool = self._arrivals(shipment), self.pool[shipment]
            units = np.argsort(arrivals, kind="stable")[: self._wanted[shipment]]
            units = units[arrivals[units] < np.inf]
            handling = self._rounds.problem.handling[self._rounds.shipments.site[shipment]]
            leave = np.where(self._at[pool][units] < 0, handling, self._free[pool][units])
            self._at[pool][units] = place
            self._free[pool][units] = arrivals[units] + self._rounds.service[place]
            yield np.full(len(units), shipment), units, leave, arrivals[units]

    def ready_after_serving(self, place: int) -> float:
        return max(
            float(arrivals[-1]) if len(units) == self._wanted[shipment] else _NEVER
            for shipment, (_, units, _, arrivals) in zip(
                self.shipments_to[place], self.serve(place)
            )
        )

    def _arrivals(self, shipment: int) -> FloatArray:
        rounds, pool = self._rounds, self.pool[shipment]
        site, place = rounds.shipments.site[shipment], rounds.shipments.place[shipment]
        at, problem = self._at[pool], rounds.problem
        onward = rounds.between[at, place]
        by_site = rounds.back[at, site] + problem.minutes[site, place]
        onward = np.where(onward < np.inf, onward, by_site)
        return np.where(at < 0, problem.cost[site, place], self._free[pool] + onward)


def _soonest_first(rounds: Rounds, budget: Budget) -> list[int]:
    """Within each priority, next comes the incident that could be finished first."""
    units, priority, order = _Units(rounds), rounds.problem.priority, []
    nearest = rounds.problem.cost.min(axis=0)
    waiting = sorted(units.shipments_to, key=lambda place: (-priority[place], nearest[place]))
    for _, equals in itertools.groupby(waiting, lambda place: priority[place]):
        queue = list(equals)
        known: dict[int, dict[int, float]] = {}  # by pool, until one of its units moves

        def finish(place: int, known: dict[int, dict[int, float]] = known) -> float:
            ready = 0.0
            for shipment in units.shipments_to[place]:
                of_pool = known.setdefault(units.pool[shipment], {})
                if shipment not in of_pool:
                    of_pool[shipment] = units.soonest(shipment)
                ready = max(ready, of_pool[shipment])
            return ready + float(rounds.service[place])

        while queue and not budget.expired():
            place = min(queue[:_MOST_COMPARED], key=finish)
            queue.remove(place)
            order.append(place)
            units.ready_after_serving(place)
            for shipment in units.shipments_to[place]:
                known.pop(units.pool[shipment], None)
        order += queue
    return order


def _improved(rounds: Rounds, order: list[int], budget: Budget) -> list[int]:
    """Move one incident at a time among its equals, while that shortens the waiting."""
    units, priority = _Units(rounds), rounds.problem.priority
    rank = np.unique(-priority, return_inverse=True)[1].tolist()
    trials = _MOST_TRIALS // max(1, len(rounds.shipments.place))
    pools = {place: set(units.pool[own]) for place, own in units.shipments_to.items()}

    def waiting(sequence: Sequence[int]) -> list[float]:
        """In all, for each priority from the highest."""
        units.go_home()
        total = [0.0] * (max(rank) + 1)
        for place in sequence:
            budget.progress.check()
            total[rank[place]] += units.ready_after_serving(place)
        return [round(minutes, 6) for minutes in total]

    best, better = waiting(order), True
    while better:
        better = False
        for old, new in _moves(len(order)):
            if trials <= 0 or budget.expired():
                return order
            place, passed = order[old], order[new]
            if rank[place] != rank[passed] or not pools[place] & pools[passed]:
                continue
            trial, trials = order[:old] + order[old + 1 :], trials - 1
            trial.insert(new, place)
            if (found := waiting(trial)) < best:
                order, best, better = trial, found, True
    return order


def _moves(length: int) -> Iterator[tuple[int, int]]:
    """From one position to another, short moves first."""
    for step in range(1, min(length, _MOST_COMPARED)):
        for first in range(length - step):
            yield first + step, first
            if step > 1:
                yield first, first + step
