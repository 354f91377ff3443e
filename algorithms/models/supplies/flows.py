"""The most that sites can send to places, and the sites that hold it back.

Quantities are 64-bit integers, so the answers are exact. A flow is a sparse [site, place] matrix.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import breadth_first_order, maximum_flow

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Progress

Counts = NDArray[np.int64]
_BITS = 29  # SciPy's flows have 32 bits, and wrap round without a word
_MOST_NEW_SITES = 16


class Filling(NamedTuple):
    flow: Any
    scarce: BoolArray  # [site]: more stock here would let more be delivered


def total_by(flow: Any, axis: int) -> Counts:
    """By place (axis 0) or by site (axis 1)."""
    return np.asarray(flow.sum(axis=axis), np.int64).ravel()


def cheapest(cost: FloatArray, count: int) -> tuple[IntArray, IntArray]:
    """The rows and columns of the `count` lowest finite values of each column."""
    if count >= len(cost):
        rows, columns = np.nonzero(np.isfinite(cost))
        return rows, columns
    rows = np.argpartition(cost, count - 1, axis=0)[:count]
    columns = np.broadcast_to(np.arange(cost.shape[1]), rows.shape)
    finite = np.isfinite(cost[rows, columns])
    return rows[finite], columns[finite]


def fill(
    cost: FloatArray, stock: Counts, wanted: Counts, progress: Progress, start: Any = None
) -> Filling:
    """A largest flow, in which nobody gets less than in `start`.

    Pairs join cheapest first and only where they can help, which keeps trips short and the
    graph small.
    """
    flow = sparse.csr_matrix(cost.shape, dtype=np.int64) if start is None else start
    pairs, width = flow > 0, 1
    while True:
        progress.check()
        flow = _augmented(flow, pairs, stock, wanted)
        scarce, needy = _upstream_of_unmet(flow, pairs, wanted)
        places = np.flatnonzero(needy)
        for useful in (stock > total_by(flow, 1), ~scarce):
            sites = np.flatnonzero(useful)
            site, place = cheapest(cost[np.ix_(sites, places)], width)
            if len(site):
                break
        else:
            return Filling(flow, scarce)
        joining = np.ones(len(site), bool), (sites[site], places[place])
        pairs = pairs + sparse.csr_matrix(joining, cost.shape)
        width = min(2 * width, _MOST_NEW_SITES)


def _augmented(flow: Any, pairs: Any, stock: Counts, wanted: Counts) -> Any:
    """The largest flow on these pairs, found in ever finer units."""
    sites, places = pairs.shape
    source, sink = sites + places, sites + places + 1
    site, place = pairs.nonzero()
    room = int(wanted.sum()) if len(site) else 0
    while True:
        spare, unmet = stock - total_by(flow, 1), wanted - total_by(flow, 0)
        room = min(room, int(spare.sum()), int(unmet.sum()))
        if room <= 0:
            return flow
        shift, sent = max(0, room.bit_length() - _BITS), flow.tocoo()
        arcs = (
            (np.full(sites, source), np.arange(sites), spare),
            (site, sites + place, np.full(len(site), room, np.int64)),
            (sites + sent.col, sent.row, sent.data),
            (sites + np.arange(places), np.full(places, sink), unmet),
        )
        tail, head, limit = (np.concatenate(column) for column in zip(*arcs))
        coarse = (np.minimum(limit, room) >> shift).astype(np.int32)
        graph = sparse.csr_matrix((coarse, (tail, head)), (sink + 1,) * 2)
        more = maximum_flow(graph, source, sink).flow[:sites, sites:source]
        flow = flow + sparse.csr_matrix(more, dtype=np.int64) * np.int64(1 << shift)
        if shift == 0:
            return flow
        room = min(room, (sites + places + sent.nnz) << shift)


def _upstream_of_unmet(flow: Any, pairs: Any, wanted: Counts) -> tuple[BoolArray, BoolArray]:
    """The sites and places from which goods could be passed on to a place that is short."""
    sites, places = pairs.shape
    root, short = sites + places, np.flatnonzero(total_by(flow, 0) < wanted)
    (site, place), (sender, receiver) = pairs.nonzero(), flow.nonzero()
    tail = np.concatenate([np.full(len(short), root), sites + place, sender])
    head = np.concatenate([sites + short, site, sites + receiver])
    graph = sparse.csr_matrix((np.ones(len(tail)), (tail, head)), (root + 1,) * 2)
    found = np.zeros(root + 1, bool)
    found[breadth_first_order(graph, root, return_predecessors=False)] = True
    return found[:sites], found[sites:root]
