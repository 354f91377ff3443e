"""Improve a plan with many centres by solving a few neighbouring centres at a time."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from .median import MedianSearch

_REGION_CENTRES = 16
_REGION_NODES = 10
_REGION_SITES = 600


def neighbourhood(links: FloatArray, seeds: list[int], size: int) -> IntArray:
    """Grow each seed by the centres most strongly linked to it, to `size` centres in all."""
    members: list[int] = []
    for turn, seed in enumerate(seeds, 1):
        pull = np.zeros(len(links))
        pull[seed] = 1.0
        while len(members) < min(size, len(links)) * turn // len(seeds):
            pull[members] = -np.inf
            members.append(int(pull.argmax()))
            pull += links[members[-1]]
    return np.array(members, np.intp)


def links_between(costs: FloatArray, own: IntArray) -> FloatArray:
    """How strongly centres adjoin: by the places whose next choices they are. Uses up `costs`."""
    count, places = costs.shape
    each, links = np.arange(places), np.zeros((count, count))
    costs[own, each] = np.inf
    for strength in (1.0, 0.1):
        other = costs.argmin(axis=0)
        costs[other, each] = np.inf
        links += sparse.coo_matrix((np.full(places, strength), (own, other)), links.shape).toarray()
    return links + links.T


def improve_by_regions(search: MedianSearch, budget: Budget) -> None:
    """Stop once every centre has been in a few regions since the last improvement."""
    count = len(search.best.centres)
    if count < 2 * _REGION_CENTRES:
        return
    rng, live, failures = np.random.default_rng(0), search.live_sites, 0
    links = None
    while failures < 8 * count / _REGION_CENTRES and not (search.finished or budget.expired()):
        best = search.best
        if links is None:
            links = links_between(search.cost[best.centres], best.nearest)
        # Two seeds let a centre move from one end of the map to the other.
        seeds = rng.choice(count, rng.integers(1, 3), replace=False).tolist()
        region = neighbourhood(links, seeds, _REGION_CENTRES)
        search.offer(_solve_region(search, region, live, budget), live[:0], budget)
        failures += 1
        if search.best is not best:
            search.offer(search.best.centres, live, budget)
            failures, links = 0, None


def _solve_region(
    search: MedianSearch, region: IntArray, live: IntArray, budget: Budget
) -> IntArray:
    best, cost = search.best, search.cost
    inside, outside = best.centres[region], np.delete(best.centres, region)
    places = np.flatnonzero(np.isin(best.nearest, region))
    if not len(places):
        return best.centres
    elsewhere = cost[np.ix_(outside, places)].min(axis=0)
    others = live[search.rules.addable(outside)[live] & ~np.isin(live, inside)]
    appeal = np.maximum(best.second[places] - cost[np.ix_(others, places)], 0).sum(axis=1)
    appealing = np.argsort(-appeal, kind="stable")[: min(_REGION_SITES, np.count_nonzero(appeal))]
    sites = np.append(inside, others[appealing])
    rules = search.rules.select(sites).with_count(len(inside))
    budget = budget.with_gap(1e-5)
    local = MedianSearch(
        np.minimum(cost[np.ix_(sites, places)], elsewhere), rules, np.arange(len(inside)), budget
    )
    local.bound_root(budget)
    local.branch(budget, most_nodes=_REGION_NODES)
    return np.append(outside, sites[local.best.centres])
