"""Quickest paths on a graph from which the nodes that decide nothing have been removed."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra, reverse_cuthill_mckee

from .arrays import BoolArray, FloatArray, IntArray, least_of_each, ranges
from .log import Log

# Bypassing a node joins each way in to each way out. Up to a two-way fork, that adds no arcs.
_MOST_PAIRS = 9
_NODES_PER_SEARCH = 500_000  # keeps each uninterruptible call under a second


@dataclass(frozen=True)
class Arcs:
    tail: IntArray
    head: IntArray
    minutes: FloatArray
    km: FloatArray
    number: IntArray

    @classmethod
    def timed(cls, tail: IntArray, head: IntArray, minutes: FloatArray) -> Arcs:
        """Where lengths do not matter."""
        return cls(tail, head, minutes, np.zeros(len(tail)), np.arange(len(tail)))

    def select(self, keep: BoolArray | IntArray) -> Arcs:
        return Arcs(*(values[keep] for values in vars(self).values()))

    def __add__(self, other: Arcs) -> Arcs:
        return Arcs(*map(np.append, vars(self).values(), vars(other).values()))

    def quickest(self, nodes: int) -> Arcs:
        """One arc for each pair of nodes, sorted by tail and then head."""
        return self.select(least_of_each(self.tail * nodes + self.head, self.minutes))

    def matrix(self, nodes: int) -> Any:
        """Of arcs sorted by tail. Built from its parts, it keeps arcs of zero minutes."""
        offsets = np.searchsorted(self.tail, np.arange(nodes + 1)).astype(np.int32)
        parts = (self.minutes, self.head.astype(np.int32), offsets)
        return sparse.csr_matrix(parts, shape=(nodes, nodes))


class Graph:
    """Paths between `terminals`. Arcs must be numbered from 0; paths are given in those numbers."""

    def __init__(self, arcs: Arcs, nodes: int, terminals: IntArray, log: Log) -> None:
        self._log = log
        self._plain = len(arcs.number)
        fixed = np.zeros(nodes, bool)
        fixed[terminals] = True
        arcs, self._halves = bypass_minor_nodes(arcs, fixed, log)
        kept = np.unique(np.concatenate([arcs.tail, arcs.head, terminals]))
        self._nodes = len(kept)
        # With neighbours close in memory, a search of a large network is nearly twice as fast.
        order = reverse_cuthill_mckee(arcs.matrix(nodes)[kept][:, kept])
        kept = kept[order]
        self._renumbered = np.full(nodes, -1)
        self._renumbered[kept] = np.arange(len(kept))
        tail, head = self._renumbered[arcs.tail], self._renumbered[arcs.head]
        self._forward = Arcs(tail, head, arcs.minutes, arcs.km, arcs.number).quickest(self._nodes)
        self._backward = Arcs(head, tail, arcs.minutes, arcs.km, arcs.number).quickest(self._nodes)

    def table(
        self, starts: IntArray, ends: IntArray, *, with_km: bool, max_minutes: float
    ) -> tuple[FloatArray, FloatArray | None]:
        """Minutes from every start to every end (inf: no way), and the length of those paths."""
        backwards = len(ends) < len(starts)
        roots, leaves = (ends, starts) if backwards else (starts, ends)
        arcs, leaves = self._backward if backwards else self._forward, self._renumbered[leaves]
        minutes = np.empty((len(roots), len(leaves)))
        km = np.empty_like(minutes) if with_km else None
        for row, times, parents in self._trees(arcs, roots, max_minutes):
            minutes[row] = times[leaves]
            if km is not None:
                km[row] = _km_from_root(arcs, parents)[leaves]
        if backwards:
            return minutes.T, None if km is None else km.T
        return minutes, km

    def paths(self, starts: IntArray, ends: IntArray) -> Iterator[tuple[int, IntArray]]:
        """For each pair that has a way, its position and its arcs in order."""
        backwards = len(np.unique(ends)) < len(np.unique(starts))
        roots, leaves = (ends, starts) if backwards else (starts, ends)
        arcs = self._backward if backwards else self._forward
        keys = arcs.tail * self._nodes + arcs.head
        roots, root_of_pair = np.unique(roots, return_inverse=True)
        for row, times, parents in self._trees(arcs, roots, np.inf):
            pairs = np.flatnonzero(root_of_pair == row)
            pairs = pairs[np.isfinite(times[self._renumbered[leaves[pairs]]])]
            for first in range(0, len(pairs), 1000):
                self._log.check()
                batch = pairs[first : first + 1000]
                owner, tails, heads = _climb(parents, self._renumbered[leaves[batch]])
                numbers = arcs.number[np.searchsorted(keys, tails * self._nodes + heads)]
                if not backwards:
                    owner, numbers = owner[::-1], numbers[::-1]
                order = np.argsort(owner, kind="stable")
                owner, numbers = self._unpacked(owner[order], numbers[order])
                breaks = np.searchsorted(owner, np.arange(1, len(batch)))
                yield from zip(batch.tolist(), np.split(numbers, breaks))

    def _trees(
        self, arcs: Arcs, roots: IntArray, max_minutes: float
    ) -> Iterator[tuple[int, FloatArray, IntArray]]:
        matrix = arcs.matrix(self._nodes)
        batch = max(1, _NODES_PER_SEARCH // self._nodes)
        for first in range(0, len(roots), batch):
            self._log.check()
            self._log.advance(first / len(roots))
            sources = self._renumbered[roots[first : first + batch]]
            times, parents = dijkstra(
                matrix, indices=sources, return_predecessors=True, limit=max_minutes
            )
            yield from zip(range(first, first + batch), times, parents)

    def _unpacked(self, owner: IntArray, numbers: IntArray) -> tuple[IntArray, IntArray]:
        while (bypass := numbers >= self._plain).any():
            halves = self._halves[numbers[bypass] - self._plain]
            first = np.flatnonzero(bypass) + np.arange(len(halves))
            owner, numbers = np.repeat(owner, 1 + bypass), np.repeat(numbers, 1 + bypass)
            numbers[first], numbers[first + 1] = halves.T
        return owner, numbers


def bypass_minor_nodes(arcs: Arcs, fixed: BoolArray, log: Log) -> tuple[Arcs, IntArray]:
    """Remove bends, dead ends and forks. Returns the rest, and the two halves of each bypass."""
    nodes, next_number = len(fixed), len(arcs.number)
    arcs = arcs.select(arcs.tail != arcs.head).quickest(nodes)
    rank = np.random.default_rng(0).permutation(nodes)
    halves = [np.empty((0, 2), np.intp)]
    while True:
        log.check()
        ways_in = np.bincount(arcs.head, minlength=nodes)
        ways_out = np.bincount(arcs.tail, minlength=nodes)
        present = ways_in + ways_out > 0
        minor = present & ~fixed & (ways_in * ways_out <= _MOST_PAIRS)
        if minor.sum() <= 0.03 * present.sum():
            return arcs, np.concatenate(halves)
        gone = _no_two_adjacent(arcs, minor, rank)
        entering = np.flatnonzero(gone[arcs.head])
        middle = arcs.head[entering]
        second = ranges((np.cumsum(ways_out) - ways_out)[middle], ways_out[middle])
        first = np.repeat(entering, ways_out[middle])
        onward = arcs.tail[first] != arcs.head[second]
        first, second = first[onward], second[onward]
        halves.append(np.column_stack([arcs.number[first], arcs.number[second]]))
        bypasses = Arcs(
            arcs.tail[first],
            arcs.head[second],
            arcs.minutes[first] + arcs.minutes[second],
            arcs.km[first] + arcs.km[second],
            np.arange(next_number, next_number + len(first)),
        )
        next_number += len(first)
        arcs = (arcs.select(~(gone[arcs.tail] | gone[arcs.head])) + bypasses).quickest(nodes)


def _no_two_adjacent(arcs: Arcs, candidates: BoolArray, rank: IntArray) -> BoolArray:
    chosen, undecided = np.zeros_like(candidates), candidates.copy()
    tail, head = arcs.tail, arcs.head
    for _ in range(3):
        contested = undecided[tail] & undecided[head]
        tail, head = tail[contested], head[contested]
        winners = undecided.copy()
        winners[np.where(rank[tail] < rank[head], head, tail)] = False
        chosen |= winners
        undecided &= ~winners
        undecided[head[winners[tail]]] = undecided[tail[winners[head]]] = False
    return chosen


def _km_from_root(arcs: Arcs, parents: IntArray) -> FloatArray:
    """Sum lengths down a tree, doubling the stride so that it takes few passes."""
    in_tree = np.flatnonzero(parents[arcs.head] == arcs.tail)
    km = np.zeros(len(parents))
    km[arcs.head[in_tree]] = arcs.km[in_tree]
    above = np.where(parents < 0, np.arange(len(parents)), parents)
    while not np.array_equal(above, higher := above[above]):
        km += km[above]
        above = higher
    return km


def _climb(parents: IntArray, leaves: IntArray) -> tuple[IntArray, IntArray, IntArray]:
    """Every step from the leaves up to the root: whose it is, its parent and its child."""
    steps = []
    owner, child = np.arange(len(leaves)), leaves
    while len(child):
        parent = parents[child].astype(np.intp)
        below_root = parent >= 0
        owner, parent, child = owner[below_root], parent[below_root], child[below_root]
        steps.append((owner, parent, child))
        child = parent
    owners, tails, heads = map(np.concatenate, zip(*steps))
    return owners, tails, heads
