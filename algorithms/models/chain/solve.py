"""Plan a supply chain by any of the methods, and say what is proven."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ....i18n import tr
from ...solver.arrays import FloatArray
from ...solver.errors import BrokenPlanError
from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import Proof
from . import automatic, exact, rounding
from .checker import Replay
from .errors import Conflict, ConflictError
from .incumbent import Incumbent
from .location import Location, choose_sites
from .pool import Decisions
from .problem import ChainProblem, Plan
from .search import Search
from .setting import Setting
from .tidy import tidy

_RESCUE_SECONDS = 60.0


class Routing(IntEnum):
    AUTOMATIC = 0
    EXACT = 1
    T_COUNTER = 2
    ORIGIN_BASED = 3
    Y_LIST = 4
    Y_LIST_MODAL = 5


_RULES = {
    Routing.T_COUNTER: rounding.t_counter,
    Routing.ORIGIN_BASED: rounding.origin_based,
    Routing.Y_LIST: rounding.y_list,
    Routing.Y_LIST_MODAL: rounding.y_list_modal,
}


@dataclass(frozen=True)
class ChainPlan:
    plan: Plan
    replay: Replay
    proof: Proof  # where fairness is missed, among the plans that miss it by no more
    first_delivery: FloatArray  # [node, item]: the soonest that any chain could bring it
    on_the_way: float  # the waiting that would remain if every need were met that soon


def plan_chain(
    problem: ChainProblem,
    *,
    location: Location = Location.AUTOMATIC,
    routing: Routing = Routing.AUTOMATIC,
    limits: Limits,
    progress: Progress,
) -> ChainPlan:
    whole_run = Budget.start(limits, progress)
    setting = Setting(problem, progress)
    _refuse_too_many_sites(setting)
    if routing == Routing.EXACT:
        exact.refuse_too_large(setting)
    budget, best = whole_run.share(0.95), Incumbent(setting)
    search, proven = Search(setting, best, setting.undecided()), True
    ours = location == Location.AUTOMATIC and routing <= Routing.EXACT
    _run(search, location, routing, budget)
    if best.plan is None or (budget.expired() and not len(best.plan.movements.start)):
        _rescue(search, budget.at_least(_RESCUE_SECONDS))
    if best.plan is None:
        if best.conflict is None:
            raise best.fault or BrokenPlanError("no solution was found")
        weights = setting.weights(search.question)
        raise ConflictError(best.conflict, search.bound > _worst_cost(setting) + 1e-6 * weights[0])
    bound = search.bound - (best.cost(search.question) - best.waiting)
    if any(best.misses):
        small = exact.variables(setting) <= automatic.SMALL or routing == Routing.EXACT
        proven = ours and small and exact.least_misses(search, search.question, budget.share(0.5))
    if ours and any(best.misses):
        # The misses are settled, so their weight need no longer drown the waiting.
        search = Search(setting, best, replace(search.question, caps=best.misses))
        _run(search, location, routing, budget)
        bound = max(bound, search.bound)
    tidy(setting, best, whole_run.at_least(3))
    return _answer(search, best.plan, bound, proven=proven)


def _run(search: Search, location: Location, routing: Routing, budget: Budget) -> None:
    if location == Location.AUTOMATIC and routing == Routing.AUTOMATIC:
        automatic.site_and_route(search, budget)
        return
    decisions = search.question
    if location != Location.AUTOMATIC or routing != Routing.EXACT:
        decisions = decisions.with_sites(choose_sites(search, location, budget.share(0.6)))
    bound = _route(search, decisions, routing, budget.share(0.9))
    if (decisions.allowed == search.question.allowed).all():
        search.raise_bound(bound)
    if not search.is_proven(budget):
        search.relax(budget, prove=True)


def _route(search: Search, decisions: Decisions, routing: Routing, budget: Budget) -> float:
    """Returns a bound for plans under the decisions."""
    hint = search.hint or search.root
    start = search.at_open_sites(hint.pool if hint else search.best_trips(), decisions)
    relaxed = search.relaxation.prove(decisions, budget.share(0.4), start)
    if relaxed is None:
        return -math.inf
    search.typical = relaxed.waiting
    if routing in _RULES:
        deep, whole = rounding.dive(search, decisions, relaxed, budget.share(0.9), _RULES[routing])
        if whole:
            counts = np.rint(deep.vehicles[deep.vehicles > 0.5])
            used = deep.pool.only(deep.vehicles > 0.5)
            search.make_whole(used, decisions.with_vehicles(used.trips, counts, counts), budget)
        else:
            budget.progress.say(tr("The rounding did not finish, so the solver does the rest."))
            search.make_whole(deep.support, decisions, budget.at_least(2))
        return relaxed.bound
    if routing == Routing.EXACT:
        search.make_whole(relaxed.support, decisions, budget.share(0.2))
        if relaxed.bound >= search.enough(budget):
            return relaxed.bound
        return max(relaxed.bound, exact.solve_exactly(search, decisions, budget))
    automatic.route(search, decisions, relaxed, budget.share(0.5))
    if relaxed.bound >= search.enough(budget):
        return relaxed.bound
    return max(relaxed.bound, automatic.polish(search, decisions, budget))


def _rescue(search: Search, budget: Budget) -> None:
    """A time limit too short for any plan is overrun, since standing still helps nobody."""
    opened = choose_sites(search, Location.STATIC, budget.share(1, at_most=2))
    decisions = search.question.with_sites(opened)
    rounds = 3 if search.best.plan else 30
    start = search.at_open_sites(
        search.root.pool if search.root else search.best_trips(), decisions
    )
    if relaxed := search.relaxation.improve(decisions, budget, start, rounds=rounds):
        search.make_whole(relaxed.support, decisions, budget.share(1, at_most=3))
    if search.best.plan is None and exact.variables(search.setting) <= automatic.SMALL:
        search.raise_bound(exact.solve_exactly(search, search.question, budget))


def _refuse_too_many_sites(setting: Setting) -> None:
    grid, nodes = setting.grid, setting.problem.nodes
    excess = setting.count(grid.must_open) - grid.most_open
    for period, tier in np.argwhere(excess > 0):
        node = np.flatnonzero(grid.must_open[period] & (nodes.tier == tier))[0]
        minute = float(grid.minute[grid.period == period][0])
        raise ConflictError(Conflict(minute, "sites", int(node), 0, excess[period, tier]), True)


def _worst_cost(setting: Setting) -> float:
    """No plan costs more, so a higher bound proves that there is none."""
    problem, weights = setting.problem, setting.weights(setting.undecided())
    missed = len(problem.fairness.checks) * problem.needs.amount.sum() / setting.miss_units
    return float(setting.grid.idle_waiting + missed * (weights[1] + 2 * weights[2]))


def _answer(search: Search, plan: Plan, bound: float, *, proven: bool) -> ChainPlan:
    setting, replay = search.setting, search.best.replay(plan)
    grid, waiting = setting.grid, replay.score.waiting
    bound = max(bound, setting.least_waiting) * grid.worth
    if bound > waiting + 1e-4 * (waiting + grid.worth):
        raise BrokenPlanError("it beats its own bound")
    proof = Proof(waiting, waiting if bound > waiting - 1e-5 * grid.worth else bound, proven)
    return ChainPlan(
        plan, replay, proof, setting.first_delivery, setting.least_waiting * grid.worth
    )
