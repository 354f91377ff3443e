"""The roads reduced to what repairs can change. Every choice of repairs gives the same times."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from .arrays import BoolArray, FloatArray, IntArray
from .damage import Damage
from .graph import Arcs, Graph, bypass_minor_nodes
from .log import Log
from .ways import Ways

_NO_GAIN = 1e-9  # minutes
_MOST_SEARCHED = 30_000_000  # nodes, in joining each closure straight to the next


@dataclass(frozen=True)
class RepairNetwork:
    """Node 0 stands for all the sites. An arc is open once all the closures of its job are gone."""

    tail: IntArray
    head: IntArray
    minutes: FloatArray
    job: IntArray
    jobs: list[tuple[int, ...]]  # the first is empty
    places: IntArray  # those that repairs can help
    place_nodes: IntArray


class _Harm(NamedTuple):
    """What lies on a piece of road."""

    best: float  # the part of its speed that it has when all that can be is repaired
    closures: tuple[tuple[float, int], ...]  # the factor and number of each that is slower


def reduce_for_repairs(
    ways: Ways,
    damage: Damage,
    repairable: BoolArray,
    wanted: BoolArray,
    reach_minutes: float,
    log: Log,
) -> RepairNetwork:
    """For the `wanted` places. Times beyond `reach_minutes` stay beyond it, but may change."""
    lasting = damage.only(~repairable).factor
    now = ways.spread(damage.factor)[0]
    log.check()
    best = ways.spread(lasting)[0]
    leaves = ways.place_nodes
    places = np.flatnonzero(
        wanted & (best[leaves] < now[leaves] - _NO_GAIN) & (best[leaves] <= reach_minutes)
    )
    leaves = leaves[places]
    harms, harm_of_piece = _harms(damage, lasting, log)
    arcs = Arcs.timed(ways.tail, ways.head, ways.minutes_at(lasting))
    harm = np.append(harm_of_piece, 0)[ways.piece]
    usable = np.isfinite(best[arcs.tail] + arcs.minutes)
    arcs, harm = arcs.select(usable), harm[usable]
    log.check()

    slowest = ways.minutes.sum() / damage.closure_factor[damage.closure_factor > 0].min(initial=1)
    latest = _latest(arcs, ways.nodes, leaves, np.minimum(now[leaves], min(reach_minutes, slowest)))

    def helps(some: Arcs, damaged: BoolArray | bool) -> BoolArray:
        arrival = best[some.tail] + some.minutes
        sooner = arrival < now[some.head] + np.where(damaged, _NO_GAIN, -_NO_GAIN)
        in_time: BoolArray = sooner & (arrival <= latest[some.head] + 1e-6)
        return in_time

    # Up to its first repaired stretch, a trip takes what it takes now.
    kept = helps(arcs, harm > 0)
    entries = np.intersect1d(arcs.tail[kept & (harm > 0)], _borders(arcs, harm, ways.nodes))
    ends = np.union1d(entries, leaves)
    log.check()
    arcs, harm = _without_bends(arcs.select(kept), harm[kept], ends, ways.nodes, log)
    sound, damaged, harm = arcs.select(harm == 0), arcs.select(harm > 0), harm[harm > 0]
    direct = _direct(sound, np.intersect1d(damaged.head, sound.tail), ends, ways.nodes, log)
    if direct is not None:
        direct = direct.select(helps(direct, False))
        sound = direct if len(direct.tail) <= 3 * len(sound.tail) else sound
    ends = ends[np.isfinite(now[ends])]
    sound += Arcs.timed(np.full(len(ends), -1), ends, now[ends])

    levels, job, jobs = _levels(damaged, harm, harms)
    arcs = sound + levels
    nodes = np.unique(np.concatenate([[-1], arcs.tail, arcs.head]))
    return RepairNetwork(
        np.searchsorted(nodes, arcs.tail),
        np.searchsorted(nodes, arcs.head),
        arcs.minutes,
        np.append(np.zeros(len(sound.tail), np.intp), job),
        jobs,
        places,
        np.searchsorted(nodes, leaves),
    )


def _harms(damage: Damage, lasting: FloatArray, log: Log) -> tuple[list[_Harm], IntArray]:
    """The distinct harms, and that of each piece. The first is that repairs change nothing."""
    slower = damage.closure_factor < lasting[damage.piece]
    on_piece = defaultdict(list)
    for piece, factor, closure in zip(
        *(
            values[slower].tolist()
            for values in (damage.piece, damage.closure_factor, damage.closure)
        )
    ):
        on_piece[piece].append((factor, closure))
    log.check()
    numbers = {_Harm(1.0, ()): 0}
    harm = np.zeros(len(lasting), np.intp)
    for piece, closures in on_piece.items():
        harm[piece] = numbers.setdefault(
            _Harm(float(lasting[piece]), tuple(sorted(closures))), len(numbers)
        )
    return list(numbers), harm


def _latest(arcs: Arcs, nodes: int, leaves: IntArray, deadlines: FloatArray) -> FloatArray:
    """The last minute at which a trip can pass each node and still meet some leaf's deadline."""
    last = deadlines.max(initial=0)
    backward = Arcs.timed(arcs.head, arcs.tail, arcs.minutes)
    backward += Arcs.timed(np.full(len(leaves), nodes), leaves, last - deadlines)
    matrix = backward.quickest(nodes + 1).matrix(nodes + 1)
    latest: FloatArray = last * (1 + 1e-12) - dijkstra(matrix, indices=nodes)[:nodes]
    return latest


def _borders(arcs: Arcs, harm: IntArray, nodes: int) -> IntArray:
    """The nodes at which arcs of different harms meet."""
    ends, harms = np.append(arcs.tail, arcs.head), np.tile(harm, 2)
    one = np.zeros(nodes, np.intp)
    one[ends] = harms
    borders: IntArray = np.unique(ends[one[ends] != harms])
    return borders


def _without_bends(
    arcs: Arcs, harm: IntArray, ends: IntArray, nodes: int, log: Log
) -> tuple[Arcs, IntArray]:
    """Each harm gets its own copy of the nodes, so that only arcs of one harm are joined."""
    keys = np.concatenate([harm * nodes + arcs.tail, harm * nodes + arcs.head])
    copies, number = np.unique(keys, return_inverse=True)
    harm_of, original = np.divmod(copies, nodes)
    fixed = np.isin(original, np.append(ends, _borders(arcs, harm, nodes)))
    apart = Arcs.timed(number[: len(harm)], number[len(harm) :], arcs.minutes)
    joined, _ = bypass_minor_nodes(apart, fixed, log)
    arcs = Arcs.timed(original[joined.tail], original[joined.head], joined.minutes)
    return arcs, harm_of[joined.tail]


def _direct(sound: Arcs, starts: IntArray, ends: IntArray, nodes: int, log: Log) -> Arcs | None:
    """The quickest way over sound roads from each start to each end, unless there are too many."""
    if not 0 < len(starts) * (len(np.unique(sound.head)) + len(ends)) <= _MOST_SEARCHED:
        return None
    numbered = Arcs.timed(sound.tail, sound.head, sound.minutes)
    graph = Graph(numbered, nodes, np.union1d(starts, ends), log)
    minutes, _ = graph.table(starts, ends, with_km=False, max_minutes=np.inf)
    start, end = np.nonzero(np.isfinite(minutes) & (starts[:, None] != ends))
    return Arcs.timed(starts[start], ends[end], minutes[start, end])


def _levels(
    damaged: Arcs, harm: IntArray, harms: list[_Harm]
) -> tuple[Arcs, IntArray, list[tuple[int, ...]]]:
    """An arc for each speed that a stretch can have, and the closures that must go for that."""
    jobs: dict[tuple[int, ...], int] = {(): 0}
    speeds = [
        [
            (best / left, tuple(sorted(k for factor, k in closures if factor < left)))
            for left in sorted({best, *(factor for factor, _ in closures)} - {0.0})
        ]
        for best, closures in harms
    ]
    rows = [
        (arc, stretch, jobs.setdefault(needs, len(jobs)))
        for arc, number in enumerate(harm.tolist())
        for stretch, needs in speeds[number]
    ]
    arc, stretches, job = np.array(rows, float).reshape(-1, 3).T
    copies = damaged.select(arc.astype(np.intp))
    levels = Arcs.timed(copies.tail, copies.head, copies.minutes * stretches)
    return levels, job.astype(np.intp), list(jobs)
