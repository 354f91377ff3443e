"""How much of one item each place is due, before time is considered."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Progress
from .flows import Counts, fill

# Divides an amount among these places as if each could reach all of it.
Ration = Callable[[IntArray, float], FloatArray]
ROUNDING = 1e-13  # the relative error that a ration may have


def claim_of(priority: FloatArray) -> FloatArray:
    """Priorities from 0 to 1. Zero becomes so small that it gets only what nobody else can use."""
    if not priority.any():
        return np.ones(len(priority))
    claim: FloatArray = np.maximum(priority, 1e-24 * priority.max()) / priority.max()
    return claim


def in_shares(need: FloatArray, claim: FloatArray, amount: float) -> FloatArray:
    """Everyone the same share of need divided by claim, and nobody more than their need."""
    if amount >= need.sum():
        return need
    order = np.argsort(-claim, kind="stable")
    order = order[need[order] > 0]
    before = np.cumsum(need[order]) - need[order]
    level = (amount - before) / np.cumsum((need * claim)[order][::-1])[::-1]
    # With the first few filled, the level that the rest reach; the true one is the highest.
    shares: FloatArray = need * np.minimum(1.0, level.max() * claim)
    return shares


def in_turn(need: FloatArray, order: IntArray, amount: float) -> FloatArray:
    """Each in this order gets all it needs, until nothing is left."""
    given = np.zeros(len(need))
    given[order] = np.clip(amount - (np.cumsum(need[order]) - need[order]), 0, need[order])
    return given


def entitlements(
    cost: FloatArray, stock: Counts, need: Counts, ration: Ration, progress: Progress
) -> FloatArray:
    """The ration as far as the roads allow, with all delivered that can be.

    When a ration cannot be delivered, the sites that ran dry and the places that have no other
    are a poorer region, and the two regions are rationed apart.
    """
    due = np.zeros(len(need))
    fine = 2 ** (58 - int(max(stock.sum(), need.sum(), 1)).bit_length())
    regions = [(np.flatnonzero(stock), np.flatnonzero(need))]
    while regions:
        progress.check()
        sites, places = regions.pop()
        reach = np.isfinite(cost[np.ix_(sites, places)])
        sites, places = sites[reach.any(axis=1)], places[reach.any(axis=0)]
        if not len(sites):
            continue
        shares, within = ration(places, float(stock[sites].sum())), cost[np.ix_(sites, places)]
        poorer = np.zeros(len(places), bool)
        if not np.isfinite(within).all():
            wanted = (shares * (fine * (1 - ROUNDING / 4))).astype(np.int64)
            scarce = fill(within, stock[sites] * fine, wanted, progress).scarce
            poorer = ~np.isfinite(within[~scarce]).any(axis=0)
        if poorer.any() and not poorer.all():
            regions += [(sites[scarce], places[poorer]), (sites[~scarce], places[~poorer])]
        else:
            due[places] = shares
    return due
