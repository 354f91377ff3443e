"""The plan when each place gets everything from one site, with the split plan as its ceiling."""

from __future__ import annotations

import itertools

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .flows import cheapest
from .problem import Shipments, SupplyProblem
from .reassignment import reassign
from .sourcing import Sourcing, first_difference, merit_of, source_from
from .split import ItemPlan
from .stages import Stages

MOST_CHOICES = 2000
_MOST_PAIRS = 20_000


def single_sourced(
    problem: SupplyProblem, split: list[ItemPlan], budget: Budget
) -> tuple[Shipments, float | None, bool]:
    """The shipments, a bound on their time, and whether what ranks above time is proven."""
    due, price = np.array([plan.due for plan in split]), np.array([plan.price for plan in split])
    ceiling, sites = merit_of(problem, due), len(problem.minutes)
    best = source_from(problem, _first_fit(problem, due, price, budget))
    if (tried := _best_of_all(problem, best, budget.share(0.5))) is not None:
        return tried.shipments(sites), tried.minutes, True
    best = reassign(problem, best, due, budget.share(0.7))

    wanted = problem.need * ((problem.stock > 0).astype(float) @ problem.in_reach > 0)
    if np.allclose(due, wanted, rtol=1e-9, atol=0):
        # There is enough for all in reach, so the only question is whether it can be packed.
        best, bound = _deliver(problem, wanted, best, price, budget.share(0.8))
        if first_difference(best.merit, ceiling) is None:
            return best.shipments(sites), max(bound, sum(plan.bound for plan in split)), True

    stages = Stages(problem, best)
    if stages.practical and stages.settle_merit(ceiling, budget):
        bound = stages.settle_time(budget)
        return stages.best.shipments(sites), bound, True
    best, _ = _deliver(problem, stages.best.due, stages.best, price, budget.share(0.2))
    if first_difference(best.merit, ceiling) is None:
        return best.shipments(sites), sum(plan.bound for plan in split), True
    return best.shipments(sites), None, False


def _best_of_all(problem: SupplyProblem, best: Sourcing, budget: Budget) -> Sourcing | None:
    """When the choices are few, trying each is quicker than the solver, and needs no tolerance."""
    usable = problem.in_reach & problem.need.any(axis=0)
    if np.log(np.maximum(usable.sum(axis=0), 1)).sum() > np.log(MOST_CHOICES):
        return None
    for choice in itertools.product(
        *(np.flatnonzero(own) if own.any() else [0] for own in usable.T)
    ):
        if budget.expired():
            return None
        found = source_from(problem, np.array(choice))
        best = found if found.beats(best) else best
    return best


def _first_fit(
    problem: SupplyProblem, due: FloatArray, price: FloatArray, budget: Budget
) -> IntArray:
    """Largest first, each place takes the cheapest of the sites that have most of its due left."""
    left, source = problem.stock.copy(), problem.cost.argmin(axis=0)
    for place in np.argsort(-due.sum(axis=0), kind="stable")[: np.count_nonzero(due.any(axis=0))]:
        budget.progress.check()
        amounts, sites = due[:, place], np.flatnonzero(problem.in_reach[:, place])
        lacking = np.maximum(amounts[:, None] - left[:, sites], 0).sum(axis=0)
        paid = problem.cost[sites, place] * amounts.sum() + amounts @ price[:, sites]
        source[place] = sites[np.lexsort((paid, lacking))[0]]
        left[:, source[place]] = np.maximum(left[:, source[place]] - amounts, 0)
    chosen: IntArray = source
    return chosen


def _deliver(
    problem: SupplyProblem, amounts: FloatArray, best: Sourcing, price: FloatArray, budget: Budget
) -> tuple[Sourcing, float]:
    """The quickest way to deliver exactly these amounts, if it beats `best`, and a bound on it."""
    places = np.flatnonzero(amounts.any(axis=0))
    if not len(places):
        return best, 0.0
    amounts, stock = amounts[:, places], np.minimum(problem.stock, amounts.sum(axis=1)[:, None])
    cost = problem.cost[:, places] * amounts.sum(axis=0)
    regret = cost + price.T @ amounts
    for held, amount in zip(stock, amounts):
        regret[held[:, None] < amount * (1 - 1e-9)] = np.inf
    if np.isinf(regret).all(axis=0).any():
        return best, np.inf
    floor = float(regret.min(axis=0).sum() - (price * stock).sum())
    regret -= regret.min(axis=0)
    fits = (best.due[:, places] >= amounts * (1 - 1e-9)).all()
    known = float(cost[best.source[places], np.arange(len(places))].sum()) if fits else np.inf

    # A pair whose regret alone would take the plan past the best so far can be left out.
    pairs = np.zeros(regret.shape, bool)
    pairs[cheapest(regret, max(2, _MOST_PAIRS // len(places)))] = True
    pairs &= floor + regret <= known
    if fits:
        pairs[best.source[places], np.arange(len(places))] = True
    site, place = np.nonzero(pairs)
    program = Program()
    chosen = program.add_variables(len(site), cost=cost[site, place], whole=True)
    program.require([Terms(place, chosen)], "==", np.ones(len(places)))
    for held, amount in zip(stock, amounts):
        program.require([Terms(site, chosen, amount[place])], "<=", held * (1 + 1e-10))
    start = 1.0 * (best.source[places][place] == site) if fits else None
    answer = program.solve(budget, gap=0.9 * budget.gap * max(floor, 0), start=start)
    if answer.values is not None:
        source, taken = best.source.copy(), answer.values[chosen] > 0.5
        source[places[place[taken]]] = site[taken]
        found = source_from(problem, source)
        best = found if found.beats(best) else best
    return best, max(floor, min(answer.bound, floor + regret[~pairs].min(initial=np.inf)))
