"""Choosing sites with divisible vehicles: by rank, and by branching."""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ...solver.arrays import BoolArray, FloatArray
from ...solver.limits import Budget
from .pool import Decisions
from .relaxation import Relaxed
from .search import Search
from .setting import Setting


def capacity_ratio(relaxed: Relaxed) -> FloatArray:
    """[period, node]. A site can be far open and yet unused, since that costs nothing."""
    return relaxed.opened * relaxed.in_use + 1e-4 * _share_of_goods(relaxed)


def traffic(relaxed: Relaxed) -> FloatArray:
    """[period, node]. Unlike the ratio, this means something at sites that have no limits."""
    return _share_of_goods(relaxed) + 1e-3 * relaxed.in_use


def highest(
    setting: Setting, decisions: Decisions, rank: FloatArray, *, extra: ArrayLike = 0
) -> BoolArray:
    """The open sites, and as many more of each tier as may open, from the top of the rank."""
    opened, tier = decisions.open.copy(), setting.problem.nodes.tier
    room = (
        np.where(decisions.counted, setting.grid.most_open - setting.count(opened), np.inf) + extra
    )
    for period, node in np.argwhere(decisions.undecided)[np.argsort(-rank[decisions.undecided])]:
        if room[period, tier[node]] >= 1:
            opened[period, node] = True
            room[period, tier[node]] -= 1
    return opened


def decide(setting: Setting, decisions: Decisions, site: tuple[int, int], opens: bool) -> Decisions:
    """With what follows from it for the rest of the tier."""
    opened, allowed = decisions.open.copy(), decisions.allowed.copy()
    opened[site] = allowed[site] = opens
    tier, most = setting.problem.nodes.tier, setting.grid.most_open
    counted = decisions.counted[tier]
    allowed &= opened | ~(counted & (setting.count(opened) >= most)[:, tier])
    opened |= allowed & (setting.count(allowed) <= most)[:, tier]
    return replace(decisions, open=opened, allowed=allowed)


def contested(setting: Setting, decisions: Decisions, relaxed: Relaxed) -> BoolArray:
    """[period, node]: undecided sites in use, of tiers that have too many in use."""
    too_many = setting.count(relaxed.in_use | decisions.open) > setting.grid.most_open
    crowded = (too_many & decisions.counted)[:, setting.problem.nodes.tier]
    return np.asarray(crowded & decisions.undecided & relaxed.in_use)


def first_of(rank: FloatArray, among: BoolArray) -> tuple[int, int]:
    period, node = np.unravel_index(np.where(among, rank, -np.inf).argmax(), rank.shape)
    return int(period), int(node)


def branch(
    search: Search,
    decisions: Decisions,
    start: Relaxed,
    budget: Budget,
    at_leaf: Callable[[Decisions, Relaxed], None],
    enough: Callable[[], float],
) -> float:
    """Returns the bound. It plunges from the weakest branch to a leaf, where the sites fit."""
    setting, order = search.setting, itertools.count()
    waiting = [(start.bound, next(order), decisions, start)]
    settled = math.inf
    while waiting and waiting[0][0] < enough() and not budget.expired():
        _, _, decisions, parent = heapq.heappop(waiting)
        while True:
            relaxed = search.relaxation.prove(decisions, budget, parent, enough=enough())
            if relaxed is None or budget.expired():
                bound = (relaxed or parent).bound
                return min(settled, bound, *(branch[0] for branch in waiting))
            choice = contested(setting, decisions, relaxed)
            if relaxed.bound >= enough() or not choice.any():
                settled = min(settled, relaxed.bound)
                if not choice.any() and relaxed.cost < enough() + budget.gap * relaxed.waiting:
                    opened = highest(setting, decisions, traffic(relaxed) + relaxed.in_use)
                    at_leaf(decisions.with_sites(opened), relaxed)
                break
            site = first_of(traffic(relaxed) * (1.01 - relaxed.opened), choice)
            closed = decide(setting, decisions, site, False)
            # Prices fill megabytes, so a branch that waits does without them.
            heapq.heappush(
                waiting, (relaxed.bound, next(order), closed, replace(relaxed, centre=None))
            )
            decisions, parent = decide(setting, decisions, site, True), relaxed
    return min([settled, *(branch[0] for branch in waiting)])


def _share_of_goods(relaxed: Relaxed) -> FloatArray:
    return relaxed.throughput / max(relaxed.throughput.max(), 1e-9)
