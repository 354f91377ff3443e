"""From the problem under scenarios to a checked plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....solver.arrays import BoolArray, IntArray
from ....solver.errors import BrokenPlanError
from ....solver.limits import Budget, Limits, Progress
from ....solver.proof import Proof
from ..checker import check
from ..problem import MAXIMISED, Goal, SitingPlan, SitingProblem
from ..solve import locate_within, rules_among, start_budget, usable_sites
from .bounds import bound_by_blending, bound_by_foresight, solve_each_alone, unavoidably_unserved
from .contest import Contest, assign_in_each
from .exact import prove
from .problem import Loss, ScenarioPlan, ScenarioProblem
from .swaps import improve_by_swaps

_TIE_BREAK_SECONDS = 5.0


def locate_for_scenarios(
    problem: ScenarioProblem,
    *,
    limits: Limits,
    progress: Progress,
    ignoring: SitingProblem | None = None,
) -> ScenarioPlan:
    """`ignoring` is the problem as someone blind to the scenarios poses it, to compare with."""
    budget = start_budget(problem.minutes.size, limits, progress)
    usable, pockets = _usable_in_all(problem)
    sites, counted = np.flatnonzero(usable), np.flatnonzero(_counted(problem))
    reduced = _reduced(problem, sites, counted)
    contest = Contest(reduced, rules_among(reduced.base, np.arange(len(sites))), budget)
    blind = None
    if ignoring is not None:
        centres = locate_within(ignoring, budget.share(0.1)).centres
        blind = _fared(problem, centres, budget.share(0.05))
        contest.offer(np.flatnonzero(np.isin(sites, centres)), budget.share(0))
    proof = _optimise(contest, budget.share(0.95))

    centres, found = sites[contest.best.centres], iter(contest.best.plans)
    plans = []
    for number, (scenario, pocket) in enumerate(zip(problem.scenarios, pockets)):
        if number in counted:
            own = _on_all_sites(next(found), sites)
        else:
            (own,) = assign_in_each([scenario], centres, budget.share(0.3))
        plans.append(replace(own, pocket_places=pocket, usable_sites=len(sites)))
    objective = check_scenarios(problem, ScenarioPlan(centres, plans, proof))
    if not np.isclose(objective, proof.objective, rtol=1e-6, atol=1e-6 * problem.base.weight.sum()):
        raise BrokenPlanError(f"the search claims {proof.objective}, and the plan has {objective}")
    bound = objective if proof.bound == proof.objective else proof.bound
    return ScenarioPlan(centres, plans, replace(proof, objective=objective, bound=bound), blind)


def check_scenarios(problem: ScenarioProblem, plan: ScenarioPlan) -> float:
    """The plan's objective. Raises BrokenPlanError if it breaks a rule in any scenario."""
    scenarios = problem.scenarios
    same = [np.array_equal(own.centres, plan.centres) for own in plan.plans]
    if len(same) != len(scenarios) or not all(same):
        raise BrokenPlanError("the scenarios do not share one set of centres")
    return _judged(problem, [check(*pair) for pair in zip(scenarios, plan.plans)])


def _judged(problem: ScenarioProblem, objectives: list[float]) -> float:
    if len(set(objectives)) == 1:
        return objectives[0]
    sign = -1 if problem.base.goal in MAXIMISED else 1
    return sign * float(problem.risk(sign * np.array(objectives))) + 0.0


def _fared(problem: ScenarioProblem, centres: IntArray, budget: Budget) -> ScenarioPlan:
    plans = assign_in_each(problem.scenarios, centres, budget)
    objective = _judged(problem, [plan.proof.objective for plan in plans])
    fewest = problem.base.goal == Goal.FEWEST_CENTRES
    return ScenarioPlan(centres, plans, Proof(len(centres) if fewest else objective, None))


def _optimise(contest: Contest, budget: Budget) -> Proof:
    problem, base = contest.problem, contest.problem.base
    stacks = base.capacity is None and not problem.worst and base.goal != Goal.LEAST_WORST_TIME
    if stacks or len(problem.likelihood) == 1:
        plain = problem.stacked(problem.likelihood[:, None]) if stacks else problem.scenarios[0]
        plan = locate_within(plain, budget)
        contest.offer(plan.centres, budget.share(0))
        if not stacks:
            contest.adopt([plan])
        objective, bound = (
            _objective(contest, float(contest.best.risks[_stage(contest)])),
            plan.proof.bound,
        )
        exact = bound == plan.proof.objective and plan.proof.priorities_proven
        return replace(plan.proof, objective=objective, bound=objective if exact else bound)

    _search(contest, budget)
    stage = _stage(contest)
    risk, bound = float(contest.best.risks[stage]), float(contest.bounds[stage])
    bound = risk if bound >= risk - 2 * contest.noise(stage) else bound
    serves_most = not stage or contest.settled(0, budget)
    return Proof(_objective(contest, risk), _objective(contest, bound), serves_most)


def _search(contest: Contest, budget: Budget) -> None:
    problem, goal_stage = contest.problem, _stage(contest)
    first = locate_within(
        problem.stacked(problem.likelihood[:, None]),
        budget.share(0.15).with_gap(max(budget.gap, 0.01)),
    )
    contest.offer(first.centres, budget.share(0))
    contest.raise_bound(0, float(problem.risk(unavoidably_unserved(contest))))
    alone = None if problem.base.capacity is None else solve_each_alone(contest, budget.share(0.4))
    improve_by_swaps(contest, budget.share(0.2))
    contest.offer(contest.best.centres, budget.share(0.3))
    if alone:
        bound_by_foresight(contest, alone)
    if goal_stage:
        prove(contest, 0, budget.share(0.4))
    if contest.losses[goal_stage] != Loss.CENTRES:
        bound_by_blending(contest, goal_stage, budget.share(0.6))
    if not contest.settled(goal_stage, budget):
        alone = alone or solve_each_alone(contest, budget.share(0.5))
        improve_by_swaps(contest, budget.share(0.3))
        contest.offer(contest.best.centres, budget.share(0.3))
        bound_by_foresight(contest, alone)
        prove(contest, goal_stage, budget)
    if len(contest.losses) > 2:
        prove(contest, 2, budget.share(1, at_most=_TIE_BREAK_SECONDS))


def _stage(contest: Contest) -> int:
    """Which of the losses is the goal's own."""
    return min(1, len(contest.losses) - 1)


def _objective(contest: Contest, loss: float) -> float:
    base = contest.problem.base
    return float(base.weight.sum()) - loss if base.goal in MAXIMISED else loss


def _counted(problem: ScenarioProblem) -> BoolArray:
    """Which scenarios count. The fewest centres must do for all, however unlikely."""
    return (problem.likelihood > 0) | problem.worst | (problem.base.goal == Goal.FEWEST_CENTRES)


def _usable_in_all(problem: ScenarioProblem) -> tuple[BoolArray, list[IntArray]]:
    """The sites that are in no small pocket of any scenario, and each scenario's pockets."""
    found = [usable_sites(scenario) for scenario in problem.scenarios]
    usable = np.any([sites for sites, _ in found], axis=0)
    for scenario, (_, places) in zip(problem.scenarios, found):
        # A site that is merely cut off, with nobody near, lures no centre and may serve otherwise.
        lures = np.isfinite(scenario.minutes[:, places & (scenario.weight > 0)]).any(axis=1)
        usable &= problem.base.kept | ~lures
    if usable.any():
        return usable, [np.flatnonzero(places & (problem.base.weight > 0)) for _, places in found]
    usable, _ = usable_sites(replace(problem.base, min_pocket_percent=0))
    return usable, [np.empty(0, np.intp)] * len(found)


def _reduced(problem: ScenarioProblem, sites: IntArray, counted: IntArray) -> ScenarioProblem:
    base = problem.base
    base = replace(
        base,
        minutes=base.minutes[sites],
        existing=base.kept[sites],
        barred=None,
        capacity=None if base.capacity is None else base.capacity[sites],
        too_close=None if base.too_close is None else base.too_close[np.ix_(sites, sites)],
        min_pocket_percent=0,
    )
    likelihood, fewest = problem.likelihood[counted], base.goal == Goal.FEWEST_CENTRES
    if fewest or problem.worst:
        likelihood = np.full(len(counted), 1 / len(counted))
    return ScenarioProblem(
        base, problem.minutes[np.ix_(sites, counted)], likelihood, problem.worst and not fewest
    )


def _on_all_sites(plan: SitingPlan, sites: IntArray) -> SitingPlan:
    return replace(plan, centres=sites[plan.centres], site=np.append(sites, -1)[plan.site])
