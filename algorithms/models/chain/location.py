"""The paper's ways of choosing sites. Each returns which are open, [period, node]."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from enum import IntEnum

import numpy as np
from scipy.sparse.csgraph import shortest_path

from ....i18n import tr
from ...solver.arrays import BoolArray
from ...solver.limits import Budget
from . import sites
from .errors import TooManyCombinationsError
from .pool import Decisions
from .relaxation import Relaxed
from .search import Search
from .static import static_rank

_LEAST_SECONDS = 0.02  # that a combination can take
_TIMED = 4  # combinations, before the time for all is judged


class Location(IntEnum):
    AUTOMATIC = 0
    BRANCH_AND_BOUND = 1
    ENUMERATION = 2
    TOP_THEN_BOTTOM = 3
    BOTTOM_THEN_TOP = 4
    TIER_BY_TIER = 5
    CAPACITY_RATIO = 6
    ITERATIVE_CAPACITY_RATIO = 7
    STATIC = 8


def choose_sites(search: Search, method: Location, budget: Budget) -> BoolArray:
    question, nodes = search.question, search.setting.problem.nodes
    if not question.undecided.any():
        return question.open
    tiers = np.arange(len(question.counted))
    local = np.isin(tiers, nodes.tier[nodes.local])
    methods: dict[Location, Callable[[], BoolArray]] = {
        Location.BRANCH_AND_BOUND: lambda: _in_stages(search, [tiers >= 0], budget),
        Location.ENUMERATION: lambda: _enumerated(search, budget),
        Location.TOP_THEN_BOTTOM: lambda: _in_stages(search, [~local, local], budget),
        Location.BOTTOM_THEN_TOP: lambda: _in_stages(search, [local, ~local], budget),
        Location.TIER_BY_TIER: lambda: _in_stages(search, _from_the_top(search), budget),
        Location.CAPACITY_RATIO: lambda: _by_ratio(search, budget, iterate=False),
        Location.ITERATIVE_CAPACITY_RATIO: lambda: _by_ratio(search, budget, iterate=True),
        Location.STATIC: lambda: _static(search, budget),
    }
    return methods.get(method, methods[Location.BRANCH_AND_BOUND])()


def _static(search: Search, budget: Budget) -> BoolArray:
    return sites.highest(search.setting, search.question, static_rank(search.setting, budget))


def _by_ratio(search: Search, budget: Budget, *, iterate: bool) -> BoolArray:
    setting, decisions = search.setting, search.question
    relaxed = search.relax(budget.share(0.5 if iterate else 1), prove=True)
    if relaxed is None:
        return _static(search, budget.at_least(1))
    while iterate and decisions.undecided.any() and not budget.expired():
        site = sites.first_of(sites.capacity_ratio(relaxed), decisions.undecided)
        decisions = sites.decide(setting, decisions, site, True)
        relaxed = search.relaxation.improve(decisions, budget, relaxed) or relaxed
    return sites.highest(setting, decisions, sites.capacity_ratio(relaxed))


def _from_the_top(search: Search) -> list[BoolArray]:
    """A tier comes before those that it supplies, and so reaches more of them."""
    nodes, tiers = search.setting.problem.nodes, np.arange(len(search.question.counted))
    origin, destination = np.nonzero(nodes.ships_to)
    supplies = np.zeros((len(tiers), len(tiers)))
    supplies[nodes.tier[origin], nodes.tier[destination]] = 1
    reached = np.isfinite(shortest_path(supplies)).sum(axis=1)
    return [tiers == tier for tier in np.argsort(-reached, kind="stable")]


def _in_stages(search: Search, stages: list[BoolArray], budget: Budget) -> BoolArray:
    """Branch on each group of tiers in turn, with all the sites of the later groups open."""
    question, tier = search.question, search.setting.problem.nodes.tier
    stages = [group for group in stages if question.undecided[:, group[tier]].any()]
    chosen, counted = question.allowed, np.zeros_like(question.counted)
    relaxed = None
    for number, group in enumerate(stages):
        counted, share = counted | group, budget.share(1 / (len(stages) - number))
        surely = np.where(group[tier], question.open, chosen)
        decisions = replace(question, open=surely, allowed=chosen, counted=counted)
        start = relaxed.as_hint() if relaxed else search.best_trips()
        relaxed = search.relaxation.improve(decisions, share.share(0.5), start) or relaxed
        if relaxed is None:
            return _static(search, budget.at_least(1))
        chosen, relaxed, bound = _branched(search, decisions, relaxed, share)
        if number == 0:  # with the later tiers all open, this is a relaxation
            search.raise_bound(bound)
    search.hint = relaxed
    return chosen


def _branched(
    search: Search, decisions: Decisions, start: Relaxed, budget: Budget
) -> tuple[BoolArray, Relaxed, float]:
    leaves = [(math.inf, sites.highest(search.setting, decisions, sites.traffic(start)), start)]

    def at_leaf(leaf: Decisions, relaxed: Relaxed) -> None:
        if relaxed.cost < leaves[-1][0]:
            leaves.append((relaxed.cost, leaf.open, relaxed))

    def enough() -> float:
        return leaves[-1][0] - budget.gap / 3 * leaves[-1][2].waiting - 1e-6

    bound = sites.branch(search, decisions, start, budget, at_leaf, enough)
    return leaves[-1][1], leaves[-1][2], bound


def _enumerated(search: Search, budget: Budget) -> BoolArray:
    groups = list(_groups(search))
    count = math.prod(math.comb(len(nodes), room) for _, nodes, room in groups)
    budget.progress.say(tr("Combinations of sites to try: {count:,}.", count=count))
    if count > budget.seconds_left / _LEAST_SECONDS:
        raise TooManyCombinationsError(count, min(count, 10**30) * _LEAST_SECONDS)
    best: Relaxed | None = None
    chosen, bound, first_done = None, math.inf, 0.0
    options = (itertools.combinations(nodes, room) for _, nodes, room in groups)
    for number, combination in enumerate(itertools.product(*options)):
        if number == 1:
            first_done = budget.seconds_used
        if number == _TIMED:
            each = (budget.seconds_used - first_done) / (_TIMED - 1)
            if each * (count - number) > budget.seconds_left:
                raise TooManyCombinationsError(count, each * count)
        opened = search.question.open.copy()
        for (period, _, _), nodes in zip(groups, combination):
            opened[period, list(nodes)] = True
        decisions = search.question.with_sites(opened)
        start = search.at_open_sites(best.pool if best else search.best_trips(), decisions)
        enough = best.cost if best else math.inf
        relaxed = search.relaxation.prove(decisions, budget, start, enough=enough)
        if relaxed is None:
            budget.progress.say(tr("Time ran out after {count:,} of them.", count=number))
            bound = -math.inf
            break
        bound = min(bound, relaxed.bound)
        if relaxed.cost < enough:
            best, chosen = relaxed, opened
    search.raise_bound(bound)
    search.hint = best
    return _static(search, budget.at_least(1)) if chosen is None else chosen


def _groups(search: Search) -> Iterator[tuple[int, list[int], int]]:
    """For each period and tier with a choice: the period, the candidates, how many may open."""
    setting, question = search.setting, search.question
    room = setting.grid.most_open - setting.count(question.open)
    for period, tier in np.ndindex(room.shape):
        nodes = np.flatnonzero(question.undecided[period] & (setting.problem.nodes.tier == tier))
        if len(nodes):
            yield period, nodes.tolist(), int(room[period, tier])
