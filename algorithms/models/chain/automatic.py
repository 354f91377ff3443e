"""Our own method: a plan early, then a bound and better plans until the two meet."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...solver.limits import Budget
from . import exact, rounding, sites
from .merging import merged
from .pool import Decisions, Pool
from .relaxation import Relaxed
from .search import Search
from .setting import Setting
from .sweep import round_at_once, sweep

SMALL = 30_000  # variables of a whole model on which the solver's own branching gets somewhere
_ROUNDS = 3  # of new trips, after some sites have closed
_MANY = 100  # fractional trips, beyond which a dive meets a conflict at nearly every step
_TOO_MANY = 400  # fractional trips, among which the solver finds no plan in a few seconds
_QUICK = 5.0  # seconds for a rounding that is always done, and takes about one
_PATIENCE = 25  # parts of the plan that are tried in vain before the search ends


def site_and_route(search: Search, budget: Budget) -> None:
    """Quick relaxations come first, since they often prove enough: items merged, all sites open."""
    question, guides = search.question, [search]
    if alike := merged(search.setting.problem):
        guides.insert(0, Search(Setting(alike, budget.progress), search.best, question))
    start = search.best_trips()
    for guide in guides:
        if search.is_proven(budget):
            return
        share = budget.share(0.9 if guide is not search else 0.7)
        loose = _with_all_sites(search, guide, start, share)
        if loose is None:
            return
        if any(search.best.misses) and not question.caps:
            budget = budget.share(0.6)  # the rest is for the waiting, once the misses are settled
        if question.undecided.any() and not search.is_proven(budget):
            _branch_on_sites(search, guide, loose, share.share(0.85))
        start = loose.support.union(search.best_trips())
    search.raise_bound(polish(search, question, budget))
    if not search.is_proven(budget):
        search.relax(budget, prove=True)


def route(search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget) -> None:
    """The trips in use are few, and mostly enough. A dive finds others where they are not."""

    def is_close() -> bool:
        loss = search.best.cost(search.question) - relaxed.cost
        return loss <= budget.gap / 3 * relaxed.waiting + 1e-6 or search.is_proven(budget)

    if not is_close():
        round_at_once(search, decisions, relaxed, budget.at_least(_QUICK))
    if not is_close() and relaxed.fractional.sum() <= _TOO_MANY:
        search.make_whole(relaxed.support, decisions, budget.share(0.3, at_most=10))
    if not is_close():
        deep = _deepen(search, decisions, relaxed, budget.share(0.8))
        search.make_whole(deep.support, decisions, budget.share(0.5, at_most=10))


def _deepen(search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget) -> Relaxed:
    """Decide trips until the vehicles are whole or time is up, and offer the plan."""
    if relaxed.fractional.sum() > _MANY:
        deep = sweep(search, decisions, relaxed, budget)
    else:
        deep, _ = rounding.dive(search, decisions, relaxed, budget, rounding.upwards)
    round_at_once(search, decisions, deep, budget.at_least(_QUICK))
    return deep


def polish(search: Search, decisions: Decisions, budget: Budget) -> float:
    """Returns a bound for plans under the decisions, if the problem is small enough for one."""
    bound, random = -math.inf, np.random.default_rng(0)
    if exact.variables(search.setting) <= SMALL and not search.is_proven(budget):
        bound = exact.solve_exactly(search, decisions, budget.share(0.5))
    failures = 0
    while failures < _PATIENCE and max(bound, search.bound) < search.enough(budget):
        if budget.expired() or search.best.plan is None:
            break
        failures = 0 if _replan_a_part(search, decisions, budget, random) else failures + 1
    return bound


def _with_all_sites(search: Search, guide: Search, start: Pool, budget: Budget) -> Relaxed | None:
    """A plan and a bound from the relaxation in which every site is open."""
    question, relaxation = search.question, guide.relaxation
    every = replace(question.with_sites(question.allowed), counted=np.zeros_like(question.counted))
    loose = relaxation.improve(every, budget.share(0.3), start)
    if loose is None:
        return None
    search.typical = loose.waiting
    first_cost = loose.cost
    _close_sites(search, guide, every, loose, budget.share(0.4))
    search.raise_bound(loose.bound)
    if not search.is_proven(budget):
        loose = (
            relaxation.prove(every, budget.share(0.8), loose, enough=search.enough(budget)) or loose
        )
        search.raise_bound(loose.bound)
    if not search.is_proven(budget) and loose.cost < first_cost - budget.gap / 8 * loose.waiting:
        _close_sites(search, guide, every, loose, budget.share(0.4))
    return loose


def _close_sites(
    search: Search, guide: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget
) -> None:
    """Close the least used sites, a few at a time, until the rest may all be open."""
    setting, question = guide.setting, search.question
    choosing = budget.share(0.5)
    while sites.contested(setting, question, relaxed).any() and not choosing.expired():
        rank = sites.traffic(relaxed) + relaxed.in_use
        excess = np.maximum(setting.count(decisions.open) - setting.grid.most_open, 0)
        left = replace(question, allowed=decisions.open)
        decisions = decisions.with_sites(sites.highest(setting, left, rank, extra=excess // 2))
        start = guide.at_open_sites(relaxed.promising, decisions)
        relaxed = guide.relaxation.improve(decisions, choosing, start, rounds=_ROUNDS) or relaxed
    left = replace(question, allowed=decisions.open)
    opened = sites.highest(setting, left, sites.traffic(relaxed) + relaxed.in_use)
    decisions = question.with_sites(opened)
    if question.undecided.any():
        start = guide.at_open_sites(relaxed.promising, decisions)
        relaxed = guide.relaxation.improve(decisions, budget.share(0.5), start) or relaxed
    _follow(search, guide, decisions, relaxed, budget)


def _branch_on_sites(search: Search, guide: Search, loose: Relaxed, budget: Budget) -> None:
    bound = sites.branch(
        guide,
        search.question,
        loose,
        budget,
        lambda leaf, relaxed: _follow(search, guide, leaf, relaxed, budget.share(0.2)),
        lambda: search.enough(budget),
    )
    search.raise_bound(bound)


def _follow(
    search: Search, guide: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget
) -> None:
    """From a solution of the guide at these sites to a plan."""
    if guide is not search:
        start, nearly = relaxed.support, relaxed.cost + budget.gap / 8 * relaxed.waiting
        apart = search.relaxation.improve(decisions, budget.share(0.5), start, until=nearly)
        if apart is None:
            return
        relaxed = apart
    route(search, decisions, relaxed, budget)


def _replan_a_part(
    search: Search, decisions: Decisions, budget: Budget, random: np.random.Generator
) -> bool:
    """Keep the laden trips outside a stretch of time, or away from some nodes, and plan anew."""
    setting, plan, pool = search.setting, search.best.plan, search.best_trips()
    if plan is None:
        return False
    moves, budget = plan.movements, budget.share(0.5, at_most=20)
    decisions = decisions.with_sites(sites.highest(setting, decisions, plan.open * 1.0))
    free, part = np.ones(len(moves.start), bool), random.uniform(0.2, 0.6)
    if len(free):
        chosen = random.integers(len(free))
        if random.random() < 0.5:
            distance = np.abs(moves.start - moves.start[chosen])
        else:
            way = setting.grid.duration.min(axis=(0, 1))[moves.destination[chosen]].copy()
            way[moves.destination[chosen]] = 0
            distance = way[moves.destination]
        free = distance <= np.quantile(distance, part)
    least = np.ceil(
        moves.loads @ setting.problem.size / setting.problem.capacity[moves.mode] - 1e-6
    )
    kept = ~free & (least > 0)
    narrowed = decisions.with_vehicles(pool.trips[kept], least[kept], np.full(kept.sum(), np.inf))
    relaxed = search.relaxation.improve(narrowed, budget.share(0.3), pool, rounds=4)
    if relaxed is None or relaxed.cost > search.best.cost(search.question) - 1e-4 * relaxed.waiting:
        return False
    before = search.best.cost(search.question)
    deep = _deepen(search, narrowed, relaxed, budget.share(0.6))
    search.make_whole(deep.support, decisions, budget.share(0.5, at_most=3))
    every = pool.union(relaxed.support).union(deep.support)
    search.make_whole(every, decisions, budget.share(1, at_most=3))
    return search.best.cost(search.question) < before
