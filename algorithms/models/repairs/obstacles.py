"""For one place: a delay that it must suffer, and how much of it each repair could lift.

Delay is time beyond the place's quickest trip with everything repaired. The answer is true of
every plan. It is made to be as demanding as possible of one plan, in which repairs may be partial.
"""

from __future__ import annotations

import math
from collections import defaultdict
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ...solver.arrays import FloatArray
from .problem import SITES
from .trials import Trials

_FREE = -1
_NO_DELAY = 1e-11


class Delay(NamedTuple):
    """Every plan delays the place by at least `minutes`, less the relief of each of its repairs."""

    minutes: float
    relief: dict[int, float]


class Obstacles:
    def __init__(self, trials: Trials) -> None:
        problem = trials.problem
        self._jobs = problem.jobs
        self.quickest = trials.node_minutes(trials.closures)
        arcs = np.flatnonzero(np.isfinite(self.quickest[problem.tail]))
        tail, head = problem.tail[arcs], problem.head[arcs]
        detour = np.maximum(0, self.quickest[tail] + problem.minutes[arcs] - self.quickest[head])
        self._into: list[list[tuple[float, int, int]]] = [[] for _ in range(problem.nodes)]
        order = np.argsort(detour, kind="stable")
        for node, *arc in zip(
            *(v[order].tolist() for v in (head, detour, tail, problem.job[arcs]))
        ):
            self._into[node].append((arc[0], arc[1], arc[2]))
        self.aim_at(np.zeros(len(problem.cost)))

    def aim_at(self, repaired: FloatArray) -> None:
        """The plan in question. Of the closures on one stretch, the least repaired is blamed."""
        self._repaired: list[float] = repaired.tolist()
        self._blamed = [
            min(job, key=self._repaired.__getitem__, default=_FREE) for job in self._jobs
        ]

    def delay(self, node: int, *, most: float, give_way: float, must_arrive: bool) -> Delay:
        """Closures give way once the repair of those that hold the search up adds up to `give_way`.

        No more than `most` is claimed. With `must_arrive` they also give way at a dead stop.
        """
        minutes, reached = self._search_back(node, most, give_way, must_arrive)
        return Delay(minutes, self._relief(node, minutes, reached))

    def barrier(self, node: int, *, minutes: float, give_way: float) -> list[int] | None:
        """Closures of which one must be repaired for the delay to be under `minutes`."""
        found, reached = self._search_back(node, minutes, give_way, must_arrive=False)
        return sorted(self._relief(node, minutes, reached)) if found >= minutes else None

    def _search_back(
        self, place: int, most: float, give_way: float, must_arrive: bool
    ) -> tuple[float, dict[int, float]]:
        """The delay at which the search from the place meets the sites, and each node before."""
        into, blamed, repaired = self._into, self._blamed, self._repaired
        reached: dict[int, float] = {}
        queue, now, load = [(0.0, place, _FREE)], 0.0, 0.0
        holding: dict[int, set[int]] = {}  # by closure, the nodes behind it
        given_way = {_FREE}
        while True:
            if holding and (load >= give_way or (must_arrive and not queue)):
                closure = max(holding, key=repaired.__getitem__)
                given_way.add(closure)
                load -= repaired[closure]
                for node in holding.pop(closure):
                    heappush(queue, (now, node, _FREE))
                continue
            if not queue:
                return most, reached
            now, node, closure = heappop(queue)
            if node in reached:
                continue
            if closure not in given_way and repaired[closure] < give_way:
                if closure not in holding:
                    load += repaired[closure]
                holding.setdefault(closure, set()).add(node)
                continue
            if node == SITES:
                return now, reached
            reached[node] = now
            for closure in [k for k, behind in holding.items() if node in behind]:
                holding[closure].remove(node)
                if not holding[closure]:
                    del holding[closure]
                    load -= repaired[closure]
            for detour, tail, job in into[node]:
                if now + detour >= most:
                    break
                if tail not in reached:
                    heappush(queue, (now + detour, tail, blamed[job]))

    def _relief(self, place: int, minutes: float, reached: dict[int, float]) -> dict[int, float]:
        """Travel out from the sites through everything, waiting only where the claim requires.

        A node that the search met after d is not left before `minutes` − d. Only closures cause
        such waits, and a trip cannot gain the same minute twice, so a closure's relief is the
        length of the union of its waits.
        """
        leaving = self._ways_within(place, minutes)
        waits = defaultdict(list)
        left: dict[int, float] = {}
        queue = [(0.0, SITES)]
        while queue:
            now, node = heappop(queue)
            if node in left:
                continue
            left[node] = now
            for detour, head, closure in leaving[node]:
                arrival, allowed = now + detour, minutes - reached.get(head, minutes)
                if arrival < allowed - _NO_DELAY and closure != _FREE:
                    waits[closure].append((arrival, allowed))
                    arrival = allowed
                if head not in left and arrival < minutes:
                    heappush(queue, (arrival, head))
        return {closure: _union(spans) for closure, spans in waits.items()}

    def _ways_within(self, place: int, minutes: float) -> dict[int, list[tuple[float, int, int]]]:
        """By tail, the arcs on any way to the place with less delay than this."""
        into, blamed = self._into, self._blamed
        leaving = defaultdict(list)
        least, queue = {place: 0.0}, [(0.0, place)]
        while queue:
            now, node = heappop(queue)
            if now > least[node]:
                continue
            for detour, tail, job in into[node]:
                if (further := now + detour) >= minutes:
                    break
                leaving[tail].append((detour, node, blamed[job]))
                if further < least.get(tail, math.inf):
                    least[tail] = further
                    heappush(queue, (further, tail))
        return leaving


def _union(spans: list[tuple[float, float]]) -> float:
    length = covered = 0.0
    for start, end in sorted(spans):
        if end > covered:
            length += end - max(start, covered)
            covered = end
    return length
