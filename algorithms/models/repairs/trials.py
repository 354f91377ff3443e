"""What a given set of repairs does."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .problem import SITES, RepairProblem

Repairs = frozenset[int]


class Score(NamedTuple):
    unconnected: float  # weight
    minutes: float  # weighted, of those connected

    def beats(self, other: Score) -> bool:
        if not math.isclose(self.unconnected, other.unconnected, rel_tol=1e-12):
            return self.unconnected < other.unconnected
        return self.minutes < other.minutes * (1 - 1e-11)


def graph_of(tail: IntArray, head: IntArray, lengths: FloatArray, nodes: int) -> Any:
    """Of arcs sorted by tail. Built from its parts, the matrix keeps arcs of no length."""
    starts = np.cumsum(np.bincount(tail + 1, minlength=nodes + 1), dtype=np.int32)
    return sparse.csr_matrix((lengths, head.astype(np.int32), starts), shape=(nodes, nodes))


class Trials:
    def __init__(self, problem: RepairProblem) -> None:
        self.problem, self._nodes = problem, problem.nodes
        order = np.lexsort((problem.minutes, problem.head, problem.tail))
        self._tail, self._head, self._minutes, self._job = (
            values[order] for values in (problem.tail, problem.head, problem.minutes, problem.job)
        )
        self._pair = self._tail * self._nodes + self._head
        self._firsts = np.flatnonzero(np.diff(self._pair, prepend=-1))
        sizes = [len(job) for job in problem.jobs]
        members = np.array([k for job in problem.jobs for k in job], np.intp)
        self._needs = sparse.csr_matrix(
            (np.ones(len(members)), members, np.cumsum([0, *sizes])),
            shape=(len(sizes), len(problem.cost)),
        )
        self.closures: Repairs = frozenset(members.tolist())
        self._scores: dict[Repairs, Score] = {}

    def cost(self, repairs: Iterable[int]) -> float:
        return math.fsum(self.problem.cost[list(repairs)])

    def affordable(self, repairs: Iterable[int]) -> bool:
        return self.cost(repairs) <= self.problem.most_cost

    def node_minutes(self, repairs: Repairs) -> FloatArray:
        minutes: FloatArray = dijkstra(self._matrix(self._arc_minutes(repairs)), indices=SITES)
        return minutes

    def place_minutes(self, repairs: Repairs) -> FloatArray:
        """Inf for a place that is out of reach."""
        minutes = self.node_minutes(repairs)[self.problem.places]
        return np.where(minutes <= self.problem.reach_minutes, minutes, np.inf)

    def score(self, repairs: Repairs) -> Score:
        if repairs not in self._scores:
            minutes, weight = self.place_minutes(repairs), self.problem.weight
            lost = np.isinf(minutes)
            self._scores[repairs] = Score(
                float(weight[lost].sum()),
                self.problem.steady_minutes + float(weight[~lost] @ minutes[~lost]),
            )
        return self._scores[repairs]

    def bundles(self, done: Repairs, allowed: Repairs) -> dict[Repairs, tuple[float, float]]:
        """Sets of further repairs worth trying: each alone, and those on one way to a place.

        The ways are the quickest and the cheapest, so two bridges on one road are tried together.
        With each comes a guess at the weight that it regains and the minutes that it saves.
        """
        quickest, weight = self._arc_minutes(allowed), self.problem.weight
        to_pay = self._needs @ (self.problem.cost * self._undone(done))
        cheapest = to_pay[self._job] / max(to_pay.max(), 1e-300) + 1e-6 * quickest
        now, soonest = self.place_minutes(done), self.place_minutes(allowed)
        lost, saved = np.isinf(now), np.zeros(len(now))
        saved[~lost] = weight[~lost] * (now[~lost] - soonest[~lost])
        jobs = (frozenset(job) - done for job in self.problem.jobs if allowed.issuperset(job))
        found = dict.fromkeys([*(frozenset([k]) for k in allowed - done), *jobs], (0.0, 0.0))
        for lengths, gains in ((quickest, saved), (cheapest, np.zeros(len(now)))):
            ways = self._on_ways(lengths, done)
            for bundle, regained, minutes in zip(ways, (weight * lost).tolist(), gains.tolist()):
                earlier = found.get(bundle, (0.0, 0.0))
                found[bundle] = earlier[0] + regained / 2, earlier[1] + minutes
        found.pop(frozenset(), None)
        return found

    def in_use(self, repairs: Repairs) -> Repairs:
        """Those of the repairs that lie on the quickest way to some place."""
        return frozenset().union(*set(self._on_ways(self._arc_minutes(repairs), frozenset())))

    def earliest(self, repairs: Repairs) -> FloatArray:
        """For each closure, the minutes from a site to it once these are repaired."""
        by_job = np.full(self._needs.shape[0], np.inf)
        np.minimum.at(by_job, self._job, self.node_minutes(repairs)[self._tail])
        minutes = np.full(len(self.problem.cost), np.inf)
        job, closure = self._needs.nonzero()
        np.minimum.at(minutes, closure, by_job[job])
        return minutes

    def _undone(self, repairs: Repairs) -> BoolArray:
        undone = np.ones(len(self.problem.cost), bool)
        undone[list(repairs)] = False
        return undone

    def _arc_minutes(self, repairs: Repairs) -> FloatArray:
        blocked = self._needs @ self._undone(repairs) > 0
        return np.where(blocked[self._job], np.inf, self._minutes)

    def _matrix(self, lengths: FloatArray) -> Any:
        least = np.minimum.reduceat(lengths, self._firsts) if len(lengths) else lengths
        open_ = np.isfinite(least)
        arcs = self._firsts[open_]
        return graph_of(self._tail[arcs], self._head[arcs], least[open_], self._nodes)

    def _on_ways(self, lengths: FloatArray, done: Repairs) -> list[Repairs]:
        """For each place, the closures that are left on the shortest way to it."""
        _, parents = dijkstra(self._matrix(lengths), indices=SITES, return_predecessors=True)
        used = np.flatnonzero(parents[self._head] == self._tail)
        used = used[np.argsort(-lengths[used], kind="stable")]
        job: IntArray = np.zeros(self._nodes, np.intp)
        job[self._head[used]] = self._job[used]  # of parallel arcs, the shortest is written last
        above, jobs = parents.tolist(), job.tolist()
        passed: dict[int, Repairs] = {SITES: frozenset()}
        places = np.where(parents[self.problem.places] >= 0, self.problem.places, SITES).tolist()
        for node in places:
            climb = []
            while node not in passed:
                climb.append(node)
                node = above[node]
            closures = passed[node]
            for node in reversed(climb):
                if jobs[node]:
                    closures = closures.union(self.problem.jobs[jobs[node]]) - done
                passed[node] = closures
        return [passed[node] for node in places]
