"""Rows that every plan obeys, added to the linear programs when they break them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .lanes import Lanes

_WORTHWHILE = 0.01  # of a load, or of a need
_A_PLACE = 2  # cuts in each round


class Cut(NamedTuple):
    """Over `lanes`, the size of the units less an `allowance` a trip is within `limit`.

    With a `site`, the limit is nothing unless that site is open.
    """

    lanes: IntArray
    size: FloatArray  # [item]
    allowance: FloatArray  # [lane]
    limit: float
    site: int = -1


class CutRows:
    """`units @ load.ravel() - trips @ trips driven - sites @ is open <= limit`"""

    def __init__(self, lanes: Lanes, cuts: Sequence[Cut]) -> None:
        items, number = lanes.wanted.shape[1], np.arange(len(cuts))
        lane = np.concatenate([np.empty(0, np.intp), *(cut.lanes for cut in cuts)])
        row = np.repeat(number, np.array([len(cut.lanes) for cut in cuts], np.intp))
        size = np.array([cut.size for cut in cuts]).reshape(-1, items)[row]
        entry, item = np.nonzero(size)
        self.units: Any = sparse.csc_matrix(
            (size[entry, item], (row[entry], lane[entry] * items + item)),
            (len(cuts), lanes.most_load.size),
        )
        allowance = np.concatenate([np.empty(0), *(cut.allowance for cut in cuts)])
        self.trips: Any = sparse.csc_matrix((allowance, (row, lane)), (len(cuts), len(lanes)))
        site, limit = np.array([(cut.site, cut.limit) for cut in cuts]).reshape(-1, 2).T
        self.sites: FloatArray = limit[:, None] * (site[:, None] == np.arange(len(lanes.room)))
        self.limit: FloatArray = limit * (site < 0)


def broken_cuts(
    lanes: Lanes, trips: FloatArray, load: FloatArray, is_open: FloatArray
) -> list[Cut]:
    """The best of those that these totals on each lane break."""
    cuts = []
    doubtful = np.abs(trips - np.rint(trips)) + trips * (1 - is_open[lanes.site]) > 1e-3
    for place in np.unique(lanes.place[doubtful]).tolist():
        own = lanes.of_place[place]
        found = [
            *_part_loads(lanes, own, trips[own], load[own]),
            *_slivers_of_sites(lanes, own, load[own], is_open),
        ]
        cuts += [cut for _, cut in sorted(found, key=lambda pair: -pair[0])[:_A_PLACE]]
    return cuts


def _part_loads(
    lanes: Lanes, own: IntArray, trips: FloatArray, load: FloatArray
) -> Iterator[tuple[float, Cut]]:
    """A place that needs 1.3 loads takes two trips, or goes short.

    These are the residual capacity inequalities of network design: mixed-integer rounding of
    "the trips hold what is delivered", in steps of one vehicle's load.
    """
    wanted = lanes.wanted[lanes.place[own[0]]]
    for size, hold in _measures(lanes, own, load.sum(axis=0) > 0.8 * wanted):
        step = np.unique(hold[(trips > 1e-3) & (hold > 0)])[:, None]
        if not len(step):
            continue
        need = size @ wanted
        loads = np.ceil(need / step - 1e-9)
        rest = need - (loads - 1) * step
        allowance = rest * (hold // step) + np.minimum(hold % step, rest)
        excess = load @ size - allowance * trips
        limit = (need - rest * loads)[:, 0]
        broken = (np.maximum(excess, 0).sum(axis=1) - limit) / step[:, 0]
        best = int(broken.argmax())
        if broken[best] > _WORTHWHILE:
            member, scale = excess[best] > -1e-9, step[best, 0]
            allowed = allowance[best, member] / scale
            yield broken[best], Cut(own[member], size / scale, allowed, limit[best] / scale)


def _measures(
    lanes: Lanes, own: IntArray, met: BoolArray
) -> Iterator[tuple[FloatArray, FloatArray]]:
    """A size for each item, and the most of it that one trip on each lane holds."""
    most, fleet = lanes.most_load[own], lanes.fleet[own]
    for item in np.flatnonzero(met):
        yield np.eye(len(met))[item], most[:, item]
    if met.sum() > 1:
        items, fleets = lanes.problem.items, lanes.problem.fleets
        for size, hold in ((items.weight, fleets.max_weight), (items.volume, fleets.max_volume)):
            yield size * met, np.minimum(hold[fleet], most @ (size * met))


def _slivers_of_sites(
    lanes: Lanes, own: IntArray, load: FloatArray, is_open: FloatArray
) -> Iterator[tuple[float, Cut]]:
    """A site that is a tenth open meets at most a tenth of a need."""
    wanted = np.maximum(lanes.wanted[lanes.place[own[0]]], 1)
    for site in np.unique(lanes.site[own[load.any(axis=1)]]).tolist():
        member = lanes.site[own] == site
        excess = load[member].sum(axis=0) / wanted - is_open[site]
        if (over := excess > _WORTHWHILE).any():
            size = over / wanted / over.sum()
            yield excess[over].mean(), Cut(own[member], size, np.zeros(member.sum()), 1.0, site)
