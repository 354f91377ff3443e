"""The siting model against brute force and published optima."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from relief_planner.algorithms.models.siting import (
    Goal,
    Outcome,
    SitingProblem,
    capacity_search,
    check,
    locate_centres,
)
from relief_planner.algorithms.solver.errors import BrokenPlanError, RuleConflictError
from relief_planner.algorithms.solver.limits import Limits, Silent
from support import published
from support.brute_force import best_possible, random_problem

needs_shared = pytest.mark.skipif(not published.DATA.is_dir(), reason=published.ABSENT)


def solve(problem, **limits):
    return locate_centres(problem, limits=Limits(**{"gap_percent": 0, **limits}), progress=Silent())


def assert_best(problem, **limits):
    best = best_possible(problem)
    if best is None:
        with pytest.raises(RuleConflictError, match="spacing"):
            solve(problem, **limits)
        return
    served, objective, total = best
    plan = solve(problem, **limits)
    weight = plan.weight(problem)[plan.served]
    assert (plan.proof.objective, plan.proof.status) == (
        pytest.approx(objective, abs=1e-4),
        "optimal",
    )
    if problem.goal != Goal.MOST_ATTENDANCE:
        assert weight.sum() == pytest.approx(served, abs=1e-4)
    if problem.goal == Goal.LEAST_WORST_TIME:
        assert weight @ plan.minutes(problem)[plan.served] == pytest.approx(total, abs=1e-3)


@pytest.mark.parametrize("capacities", [None, "whole", "split"])
@pytest.mark.parametrize("goal", Goal)
def test_every_goal_and_mix_of_options_matches_brute_force(goal, capacities):
    for seed in range(40):
        assert_best(random_problem(seed, goal, capacities=capacities, places=(2, 8)))


@pytest.mark.parametrize("goal", Goal)
def test_cases_large_enough_to_branch_match_brute_force(goal):
    for seed in range(100, 112):
        assert_best(random_problem(seed, goal, sites=(9, 13), places=(20, 40)))


@pytest.mark.parametrize("capacities", ["whole", "split"])
@pytest.mark.parametrize("goal", Goal)
def test_the_search_and_bound_for_large_capacitated_cases_match_brute_force(
    goal, capacities, monkeypatch
):
    monkeypatch.setattr(capacity_search, "FEW_PAIRS", 0)
    for seed in range(200, 212):
        assert_best(random_problem(seed, goal, capacities=capacities, places=(4, 8)))


@pytest.mark.parametrize("goal", Goal)
def test_highs_agrees(goal):
    for seed in range(300, 308):
        assert_best(random_problem(seed, goal, capacities="whole", places=(2, 8)), solver="highs")


def test_the_five_points_whose_relaxation_is_fractional():
    points = [(5, 8), (7, 0), (0, 3), (0, 1), (2, 3)]
    proof = solve(SitingProblem(cdist(points, points), np.ones(5), count=2)).proof
    assert (proof.objective, proof.status) == (pytest.approx(10.659379, abs=1e-6), "optimal")


@pytest.mark.parametrize("capacity", [None, 500.0])
@pytest.mark.parametrize("goal", Goal)
def test_a_run_with_no_time_gives_a_valid_plan_and_a_true_bound(goal, capacity):
    rng = np.random.default_rng(5)
    sites, places = rng.random((14, 2)) * 40, rng.random((120, 2)) * 40
    limit = np.inf if goal < 2 else 16.0
    capacities = capacity and np.full(14, capacity)
    problem = SitingProblem(
        cdist(sites, places), rng.integers(1, 20, 120) * 1.0, 4, goal, limit, capacity=capacities
    )
    hurried, best = solve(problem, seconds=0), solve(problem, gap_percent=0.01).proof
    assert best.status == "optimal"
    assert check(problem, hurried) == hurried.proof.objective
    low, high = sorted([hurried.proof.objective, hurried.proof.bound])
    assert low * (1 - 1e-4) <= best.objective <= high * (1 + 1e-4)
    assert hurried.proof.status == "feasible" or low == pytest.approx(high, rel=1e-4)


@needs_shared
def test_a_run_stopped_by_its_time_limit_never_beats_the_published_optimum():
    minutes, count = published.pmed(36)
    proof = solve(SitingProblem(minutes, np.ones(len(minutes)), count), seconds=0.05).proof
    assert proof.status == "feasible"
    assert proof.bound <= published.pmed_optima("pmedopt.txt")[36] <= proof.objective


@needs_shared
@pytest.mark.parametrize(("goal", "file"), [(0, "pmedopt.txt"), (1, "pmed_pcenter_opt.txt")])
@pytest.mark.parametrize("number", [1, 5, 6, 16])
def test_published_optima(number, goal, file):
    minutes, count = published.pmed(number)
    proof = solve(SitingProblem(minutes, np.ones(len(minutes)), count, Goal(goal))).proof
    assert (proof.objective, proof.status) == (published.pmed_optima(file)[number], "optimal")


@needs_shared
def test_a_published_capacitated_optimum():
    best, distance, demand, count, capacity = next(published.pmedcap())
    problem = SitingProblem(
        distance / demand, demand, count, capacity=np.full(len(demand), capacity * 1.0)
    )
    assert solve(problem).proof.objective == pytest.approx(best)


def test_spacing_matches_enumeration_on_a_map():
    rng = np.random.default_rng(2)
    sites, places = rng.random((18, 2)), rng.random((150, 2)) / 2
    minutes, close = cdist(sites, places), (cdist(sites, sites) < 0.42) & ~np.eye(18, dtype=bool)
    spaced = [
        list(c) for c in itertools.combinations(range(18), 4) if not close[np.ix_(c, c)].any()
    ]
    best = min(minutes[centres].min(axis=0).sum() for centres in spaced)
    problem = SitingProblem(minutes, np.ones(150), 4, too_close=close)
    assert solve(problem).proof.objective == pytest.approx(best)
    assert solve(replace(problem, too_close=None)).proof.objective < 0.99 * best


def test_a_small_pocket_gets_no_centre_but_a_large_one_does():
    minutes = np.full((4, 4), np.inf)
    minutes[:2, :2], minutes[2, 2], minutes[3, 3] = [[0, 30], [30, 0]], 0, 0
    problem = SitingProblem(minutes, np.array([500, 400, 90, 10.0]), 3, min_pocket_percent=2)
    plan = solve(problem)
    assert (plan.centres.tolist(), plan.pocket_places.tolist()) == ([0, 1, 2], [3])
    assert solve(replace(problem, min_pocket_percent=0)).centres.tolist() == [0, 2, 3]


VALID = SitingProblem(
    np.array([[1, 2, 9, np.inf], [8, 3, 1, np.inf], [4, 4, 4, np.inf]]),
    np.array([3, 3, 3, 1.0]),
    2,
    max_minutes=8.5,
)


@pytest.mark.parametrize(
    ("rules", "changes", "fault"),
    [
        ({"count": 3}, {}, "number of centres"),
        ({"existing": [False, False, True]}, {}, "existing centre is closed"),
        ({"barred": [True, False, False]}, {}, "barred site"),
        ({"too_close": ~np.eye(3, dtype=bool)}, {}, "too close"),
        ({"capacity": [5.0, 9, 9]}, {}, "over capacity"),
        ({"max_minutes": 1.5}, {}, "over the time limit"),
        ({"backup": 2}, {}, "lacks its backup"),
        ({}, {"centres": [0, 0]}, "opened twice"),
        ({}, {"site": [0, 2, 1, -1]}, "closed site"),
        ({}, {"site": [0, 1, 1, -1]}, "nearest centre"),
        ({}, {"site": [0, 0, 1, 1]}, "cannot reach"),
        ({}, {"share": [1, 0.5, 1, 1]}, "not accounted for"),
        ({}, {"outcome": [0, 0, 0, Outcome.TOO_FAR]}, "wrong status"),
        ({}, {"site": [0, -1, 1, -1], "outcome": [0, Outcome.NO_ROOM, 0, 1]}, "left out"),
        ({}, {"pocket_places": [0]}, "small pocket"),
    ],
)
def test_the_checker_catches_each_broken_rule(rules, changes, fault):
    def arrays(values):
        return {k: np.array(v) if isinstance(v, list) else v for k, v in values.items()}

    plan = solve(VALID)
    assert (check(VALID, plan), plan.site.tolist()) == (12, [0, 0, 1, -1])
    with pytest.raises(BrokenPlanError, match=fault):
        check(replace(VALID, **arrays(rules)), replace(plan, **arrays(changes)))
