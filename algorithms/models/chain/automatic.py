"""Our own method: a plan early, then a bound and better plans until the two meet."""

from __future__ import annotations

import math

import numpy as np

from ...solver.limits import Budget
from . import exact, rounding, sites
from .pool import Decisions
from .relaxation import Relaxed
from .search import Search

SMALL = 30_000  # variables of a whole model on which the solver's own branching gets somewhere
_NEAR_TRIPS = 600  # unused trips that the solver is given beside those in use
_PATIENCE = 25  # parts of the plan that are tried in vain before the search ends


def site_and_route(search: Search, budget: Budget) -> None:
    question = search.question
    root = search.relax(budget.share(0.3), prove=False)
    if root is None:
        return
    _round_sites(search, root, budget.share(0.3))
    first_cost = root.cost
    if not search.is_proven(budget):
        root = search.relax(budget.share(0.7), prove=True) or root
    if not search.is_proven(budget) and root.cost < first_cost - 1e-6:
        _round_sites(search, root, budget.share(0.3))
    if question.undecided.any() and not search.is_proven(budget):
        bound = sites.branch(
            search,
            question,
            root,
            budget.share(0.6),
            lambda leaf, relaxed: route(search, leaf, relaxed, budget.share(0.1)),
            lambda: search.enough(budget),
        )
        search.raise_bound(bound)
    search.raise_bound(polish(search, question, budget))
    if not search.is_proven(budget):
        search.relax(budget, prove=True)


def route(search: Search, decisions: Decisions, relaxed: Relaxed, budget: Budget) -> None:
    """The trips in use are few, and mostly enough. A dive finds others where they are not."""

    def is_close() -> bool:
        loss = search.best.cost(search.question) - relaxed.cost
        return loss <= budget.gap / 3 * relaxed.waiting + 1e-6 or search.is_proven(budget)

    if not is_close():
        search.make_whole(relaxed.support, decisions, budget.share(0.3, at_most=10))
    if not is_close():
        deep, _ = rounding.dive(search, decisions, relaxed, budget.share(0.7), rounding.upwards)
        search.make_whole(deep.support, decisions, budget.share(0.5, at_most=10))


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


def _round_sites(search: Search, root: Relaxed, budget: Budget) -> None:
    """Open the busiest site of each tier that has too many in use, until none has."""
    setting, decisions, relaxed = search.setting, search.question, root
    choosing = budget.share(0.5)
    while (choice := sites.contested(setting, decisions, relaxed)).any() and not choosing.expired():
        for tier in np.unique(setting.problem.nodes.tier[choice.any(axis=0)]):
            among = choice & (setting.problem.nodes.tier == tier)
            for period in np.flatnonzero(among.any(axis=1)):
                now = among & (np.arange(len(among)) == period)[:, None]
                site = sites.first_of(sites.traffic(relaxed), now)
                decisions = sites.decide(setting, decisions, site, True)
        relaxed = search.relaxation.improve(decisions, choosing, relaxed, rounds=1) or relaxed
    if search.question.undecided.any():
        opened = sites.highest(setting, decisions, sites.traffic(relaxed) + relaxed.in_use)
        decisions = decisions.with_sites(opened)
        start = search.at_open_sites(relaxed.pool, decisions)
        relaxed = search.relaxation.improve(decisions, budget.share(0.6), start) or relaxed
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
    least = np.ceil(moves.loads @ setting.problem.size / setting.problem.capacity[moves.mode] - 1e-6)
    kept = ~free & (least > 0)
    narrowed = decisions.with_vehicles(pool.trips[kept], least[kept], np.full(kept.sum(), np.inf))
    relaxed = search.relaxation.improve(narrowed, budget.share(0.3), pool, rounds=4)
    if relaxed is None or relaxed.cost > search.best.cost(search.question) - 1e-4 * relaxed.waiting:
        return False
    deep, _ = rounding.dive(search, narrowed, relaxed, budget.share(0.6), rounding.upwards)
    better = search.make_whole(deep.support, decisions, budget.share(0.5, at_most=3))
    every = pool.union(relaxed.support).union(deep.support)
    return search.make_whole(every, decisions, budget.share(1, at_most=3)) or better
