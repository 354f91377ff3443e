"""Siting under scenarios, against enumeration."""

from dataclasses import replace

import numpy as np
import pytest

from relief_planner.algorithms.models.siting import Goal, SitingProblem
from relief_planner.algorithms.models.siting.scenarios import (
    ScenarioProblem,
    check_scenarios,
    exact,
    locate_for_scenarios,
)
from relief_planner.algorithms.solver.errors import BrokenPlanError, RuleConflictError
from relief_planner.algorithms.solver.limits import Limits, Silent
from support.brute_force import least_risks, random_scenarios

every_risk = pytest.mark.parametrize("worst", [False, True])
every_goal = pytest.mark.parametrize("goal", Goal)


def solve(problem, seconds=60, **options):
    return locate_for_scenarios(problem, limits=Limits(seconds, 0), progress=Silent(), **options)


def objective_of(problem, risks):
    return risks[1] if len(risks) > 1 else -risks[0]


def assert_best(problem):
    risks = least_risks(problem)
    if risks is None:
        with pytest.raises(RuleConflictError):
            solve(problem)
        return
    plan = solve(problem, ignoring=problem.base)
    assert (plan.proof.objective, plan.proof.status) == (
        pytest.approx(objective_of(problem, risks), abs=1e-4),
        "optimal",
    )
    if problem.base.goal < Goal.FEWEST_CENTRES:
        served = [own.weight(problem.base)[own.served].sum() for own in plan.plans]
        assert problem.risk(np.negative(served)) == pytest.approx(risks[0], abs=1e-4)


def assert_honest(problem, seconds):
    risks = least_risks(problem)
    if risks is None:
        return
    proof = solve(problem, seconds).proof
    if proof.priorities_proven:
        low, high = sorted([proof.objective, proof.bound])
        assert low - 1e-4 <= objective_of(problem, risks) <= high + 1e-4


@every_risk
@every_goal
@pytest.mark.parametrize("capacities", [None, "whole", "split"])
def test_every_goal_and_risk_matches_enumeration(goal, worst, capacities):
    size = {"sites": (2, 6), "places": (2, 6)} if capacities else {"sites": (3, 9)}
    for seed in range(6 if capacities else 20):
        assert_best(random_scenarios(seed, goal, worst, capacities=capacities, **size))


@every_risk
@every_goal
def test_the_bounds_for_cases_too_large_for_cbc_are_true(goal, worst, monkeypatch):
    monkeypatch.setattr(exact, "MOST_PAIRS", 0)
    for seed in range(100, 112):
        capacities = "whole" if seed % 3 == 0 else None
        assert_honest(random_scenarios(seed, goal, worst, capacities=capacities, places=(3, 7)), 60)


@every_risk
@every_goal
def test_with_no_time_there_is_still_a_plan_and_no_false_claim(goal, worst):
    for seed in range(200, 210):
        problem = random_scenarios(seed, goal, worst)
        assert_honest(replace(problem, base=replace(problem.base, too_close=None)), 0)


def test_the_checker_wants_one_set_of_centres_and_each_scenarios_rules():
    minutes = np.array([[[1, 5], [1, np.inf]], [[5, 2], [9, 2]]])
    problem = ScenarioProblem(
        SitingProblem(minutes[:, 0], np.ones(2), 1), minutes, np.array([0.5, 0.5])
    )
    plan = solve(problem, ignoring=problem.base)
    assert (plan.centres.tolist(), plan.ignoring.centres.tolist()) == ([1], [0])
    assert check_scenarios(problem, plan) == 9
    with pytest.raises(BrokenPlanError, match="one set of centres"):
        check_scenarios(problem, replace(plan, plans=[plan.ignoring.plans[0], plan.plans[1]]))
    with pytest.raises(BrokenPlanError, match="cannot reach"):
        check_scenarios(
            problem, replace(plan, centres=np.array([0]), plans=[plan.ignoring.plans[0]] * 2)
        )
