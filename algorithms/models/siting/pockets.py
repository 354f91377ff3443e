"""Groups of places that have no road to the rest."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import BoolArray
from .cover import distinct_rows
from .problem import SitingProblem


def small_pockets(problem: SitingProblem, usable: BoolArray) -> tuple[BoolArray, BoolArray]:
    """The sites and the places in pockets under the minimum weight.

    The heaviest group that can have a centre is "the rest", however light it is.
    """
    linked = np.isfinite(problem.minutes)
    sites, places = linked.shape
    site_group, place_group = np.full(sites, -1), np.full(places, -1)
    for seed in range(sites):
        reached = np.array([seed] if site_group[seed] < 0 else [], int)
        while len(reached):
            site_group[reached] = seed
            found = np.flatnonzero(linked[reached].any(axis=0) & (place_group < 0))
            place_group[found] = seed
            unseen = np.flatnonzero(site_group < 0)
            reached = unseen[linked[np.ix_(unseen, found)].any(axis=1)]

    grouped = place_group >= 0
    weight = np.bincount(place_group[grouped], problem.weight[grouped], sites)
    small = 100 * weight < problem.min_pocket_percent * problem.weight.sum()
    if usable.any():
        candidates = site_group[usable]
        small[candidates[weight[candidates].argmax()]] = False
    in_pocket = small[site_group], grouped & small[place_group]
    if problem.by_road:
        behind = _behind_one_ways(problem, linked)
        cornered = in_pocket[0] | linked[:, behind].any(axis=1)
        if (usable & ~cornered).any():
            return cornered, in_pocket[1] | behind
    return in_pocket


def _behind_one_ways(problem: SitingProblem, linked: BoolArray) -> BoolArray:
    """Places with a road to the rest, but none in the direction of travel.

    Their pocket is all the places that depend on the same few sites.
    """
    first, kind = distinct_rows(linked.T)
    suppliers, weight = linked.T[first].astype(np.float32), np.bincount(kind, problem.weight)
    counts = suppliers.sum(axis=1)
    dependent = (suppliers @ suppliers.T == counts) @ weight
    small = 100 * dependent < problem.min_pocket_percent * problem.weight.sum()
    behind: BoolArray = (small & (counts > 0) & (dependent > 0))[kind]
    return behind
