"""For one place: a delay that it must suffer, and how much of it each repair could lift.

Delay is time beyond the place's quickest trip with everything repaired. The answer is true of
every plan. It is made to be as demanding as possible of one plan, in which repairs may be partial.
"""

from __future__ import annotations

from collections import defaultdict
from functools import lru_cache
from heapq import heappop, heappush
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...solver.arrays import FloatArray, IntArray
from .problem import SITES
from .trials import Trials, graph_of

_FREE = -1
_NO_DELAY = 1e-11
_MOST_REMEMBERED = 20_000_000  # numbers


class Delay(NamedTuple):
    """Every plan delays the place by at least `minutes`, less the relief of each of its repairs."""

    minutes: float
    relief: dict[int, float]


class Obstacles:
    def __init__(self, trials: Trials) -> None:
        problem, nodes = trials.problem, trials.problem.nodes
        self._jobs = problem.jobs
        self.quickest = trials.node_minutes(trials.closures)
        arcs = np.flatnonzero(np.isfinite(self.quickest[problem.tail]))
        tail, head, job = problem.tail[arcs], problem.head[arcs], problem.job[arcs]
        detour = np.maximum(0, self.quickest[tail] + problem.minutes[arcs] - self.quickest[head])
        self._into = _listed(head, detour, tail, job, nodes)
        # Most arcs leave the sites or end at a place, and few of those matter to any one place.
        self._onward = np.bincount(tail, minlength=nodes) > 0
        first, inner = (tail == SITES) & self._onward[head], (tail != SITES) & self._onward[head]
        self._first = detour[first], head[first], job[first]
        self._out_of = _listed(tail[inner], detour[inner], head[inner], job[inner], nodes)
        order = np.lexsort((detour, tail, head))
        order = order[np.diff(head[order] * nodes + tail[order], prepend=-1) > 0]
        self._backward = graph_of(head[order], tail[order], detour[order], nodes)
        self._least_detours = lru_cache(_MOST_REMEMBERED // nodes)(self._detours_to)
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
        due: dict[int, float] = {}  # by a way that no closure can hold up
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
            reached[node] = due[node] = now
            for closure in [k for k, behind in holding.items() if node in behind]:
                holding[closure].remove(node)
                if not holding[closure]:
                    del holding[closure]
                    load -= repaired[closure]
            for detour, tail, job in into[node]:
                if now + detour >= most:
                    break
                if now + detour < due.get(tail, most):
                    heappush(queue, (now + detour, tail, blamed[job]))
                    if not job:
                        due[tail] = now + detour

    def _relief(self, place: int, minutes: float, reached: dict[int, float]) -> dict[int, float]:
        """Travel out from the sites through everything, waiting only where the claim requires.

        A node that the search met after d is not left before `minutes` − d. Only closures cause
        such waits, and a trip cannot gain the same minute twice, so a closure's relief is the
        length of the union of its waits.
        """
        least, blamed = self._least_detours(place), self._blamed
        near = self._first[0] + least[self._first[1]] < minutes
        further = defaultdict(list, {SITES: list(zip(*(v[near].tolist() for v in self._first)))})
        if not self._onward[place]:
            for detour, tail, job in self._into[place]:
                further[tail].append((detour, place, job))
        # A trip that passes a node later than this can no longer beat the claim.
        latest = (minutes - least).tolist()
        waits = defaultdict(list)
        left, queue = {SITES: 0.0}, [(0.0, SITES)]
        while queue:
            now, node = heappop(queue)
            if now > left[node]:
                continue
            for detour, head, job in chain(self._out_of[node], further.get(node, ())):
                if (arrival := now + detour) >= latest[head]:
                    continue
                if job and arrival < (allowed := minutes - reached.get(head, minutes)) - _NO_DELAY:
                    waits[blamed[job]].append((arrival, allowed))
                    arrival = allowed
                if arrival < left.get(head, latest[head]):
                    left[head] = arrival
                    heappush(queue, (arrival, head))
        return {closure: _union(spans) for closure, spans in waits.items()}

    def _detours_to(self, place: int) -> FloatArray:
        """From each node, with everything repaired."""
        detours: FloatArray = dijkstra(self._backward, indices=place)
        return detours


def _listed(
    node: IntArray, detour: FloatArray, other: IntArray, job: IntArray, nodes: int
) -> list[list[tuple[float, int, int]]]:
    """Each node's arcs, the least detour first."""
    lists: list[list[tuple[float, int, int]]] = [[] for _ in range(nodes)]
    order = np.argsort(detour, kind="stable")
    arcs = zip(detour[order].tolist(), other[order].tolist(), job[order].tolist())
    for number, arc in zip(node[order].tolist(), arcs):
        lists[number].append(arc)
    return lists


def _union(spans: list[tuple[float, float]]) -> float:
    length = covered = 0.0
    for start, end in sorted(spans):
        if end > covered:
            length += end - max(start, covered)
            covered = end
    return length
