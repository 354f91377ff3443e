"""The warehouse model against enumeration, and the case that breaks the published guarantee."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from relief_planner.algorithms.models.supplies import Shipments
from relief_planner.algorithms.models.warehouses import (
    Method,
    WarehouseProblem,
    check,
    exact,
    size_warehouses,
)
from relief_planner.algorithms.models.warehouses.knapsack import scores
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.limits import Limits, Silent

either_case = pytest.mark.parametrize("simultaneous", [False, True])


def solve(problem, method=Method.EXACT, **limits):
    return size_warehouses(problem, method=method, limits=Limits(**limits), progress=Silent())


def small_case(seed, simultaneous, sites=5, levels=3):
    """Unreachable pairs, needs that cannot be covered, and levels in any order of size and cost."""
    random = np.random.default_rng(seed)
    minutes = random.integers(0, 40, (sites, 6)).astype(float)
    minutes[random.random(minutes.shape) < 0.2] = np.inf
    need = random.integers(0, random.choice([10, 25, 60]), 6) / random.choice([1, 4])
    capacity = random.choice(np.arange(1.0, 25), levels, replace=False)
    cost = capacity**0.7 * random.uniform(0.7, 1.3, levels)
    cost = cost.round() if seed % 2 else cost
    return WarehouseProblem(minutes, need, capacity, cost, 20, simultaneous)


def by_enumeration(problem):
    """The least shortfall, and then the least cost."""
    reach = problem.minutes <= problem.deadline_min
    plans = np.array(list(itertools.product(range(-1, len(problem.cost)), repeat=len(reach))))
    held, cost = (
        np.append(problem.capacity, 0)[plans],
        np.append(problem.cost, 0)[plans].sum(axis=1),
    )
    if problem.simultaneous:  # Hall's theorem: the shortfall is that of the worst set of districts
        sets = np.array(list(itertools.product([0, 1], repeat=len(problem.need))))
        shortfall = (sets @ problem.need - held @ (reach @ sets.T > 0)).max(axis=1)
    else:
        shortfall = np.maximum(problem.need - held @ reach, 0).sum(axis=1)
    return min(zip(shortfall, cost))


def shortfall_of(problem, plan):
    return problem.need.sum() - plan.shipments.quantity.sum()


@either_case
@pytest.mark.parametrize("seed", range(30))
def test_both_methods_against_enumeration(seed, simultaneous):
    problem = small_case(seed, simultaneous)
    shortfall, cost = by_enumeration(problem)
    best, rounded = solve(problem, gap_percent=0), solve(problem, Method.ROUNDING)
    assert (best.proof.objective, best.proof.status) == (pytest.approx(cost), "optimal")
    assert rounded.proof.bound - 1e-6 <= cost <= rounded.proof.objective + 1e-9
    for plan in (best, rounded):
        assert shortfall_of(problem, plan) == pytest.approx(shortfall, abs=1e-6)


@either_case
@pytest.mark.parametrize("stage", ["branch", "rebuild_regions"])
@pytest.mark.parametrize("seed", range(8))
def test_the_solver_alone_finds_the_optimum_with_rules_added_one_by_one(
    seed, stage, simultaneous, monkeypatch
):
    for limit in ("_STEPS_A_SITE", "_MOST_PAIRS"):
        monkeypatch.setattr(exact, limit, 0)
    monkeypatch.setattr(exact, "_MOST_TERMS", 1)
    if stage == "rebuild_regions":
        monkeypatch.setattr(exact._Case, "branch", lambda *_: None)
    problem = small_case(seed, simultaneous, sites=7)
    proof, cost = solve(problem, gap_percent=0).proof, by_enumeration(problem)[1]
    assert proof.objective == pytest.approx(cost)
    assert proof.status == "optimal" or stage != "branch"


@pytest.mark.parametrize("seed", range(10))
def test_one_level_is_set_cover(seed):
    reach = np.random.default_rng(seed).random((12, 25)) < 0.25
    problem = WarehouseProblem(np.where(reach, 1.0, 9), np.ones(25), np.ones(1), np.ones(1), 5)
    sets = np.array(list(itertools.product([0, 1], repeat=12)))
    covers = ((sets @ reach > 0) == reach.any(axis=0)).all(axis=1)
    assert solve(problem).proof.objective == sets[covers].sum(axis=1).min()


def test_the_rounding_can_cost_ten_times_the_optimum():
    levels = np.arange(1, 11)
    minutes = np.where(np.eye(33), np.inf, 1.0)
    problem = WarehouseProblem(minutes, np.full(33, 1024.0), 2.0**levels, 1.1 ** (levels - 1), 5)
    best, rounded = solve(problem).proof, solve(problem, Method.ROUNDING).proof
    assert (best.objective, best.status) == (pytest.approx(4.715895), "optimal")
    assert (rounded.objective, rounded.status) == (pytest.approx(48.3153), "feasible")
    assert rounded.bound == pytest.approx(33 / 32 * 1.1**9)


@pytest.mark.parametrize("levels", [1, 2, 4, 7])
@pytest.mark.parametrize("seed", range(5))
def test_scores_accept_exactly_the_mixes_that_hold_the_need(seed, levels):
    random = np.random.default_rng(seed)
    capacity = np.sort(random.choice(np.arange(2.0, 60), levels, replace=False))
    need = float(random.integers(1, 150))
    mixes = random.integers(0, 6, (3000, levels)) * (random.random((3000, levels)) < 0.5)
    accepted = (mixes @ scores(tuple(capacity), need).T >= 1 - 1e-9).all(axis=1)
    assert (accepted == (mixes @ capacity >= need)).all()


@either_case
@pytest.mark.parametrize("method", list(Method))
def test_no_time_still_gives_a_plan_and_claims_nothing(method, simultaneous):
    random = np.random.default_rng(0)
    minutes = cdist(random.random((40, 2)), random.random((90, 2)))
    data = random.uniform(10, 90, 90), np.array([50.0, 200, 700]), np.array([2.0, 5, 11])
    problem = WarehouseProblem(minutes, *data, 0.35, simultaneous)
    plan = solve(problem, method, seconds=0)
    assert plan.proof.status == "feasible"
    assert shortfall_of(problem, plan) == pytest.approx(0, abs=1e-4)


@either_case
@pytest.mark.parametrize("method", list(Method))
def test_with_nothing_in_reach_nothing_is_built(method, simultaneous):
    plan = solve(replace(small_case(1, simultaneous), deadline_min=-1), method)
    assert (plan.level.max(), plan.proof.objective, plan.proof.status) == (-1, 0, "optimal")


@pytest.mark.parametrize(
    ("level", "sent", "options", "fault"),
    [
        ([2, -1], [4, 4], {}, "does not exist"),
        ([0, -1], [4, 4], {"barred": np.array([True, False])}, "barred"),
        ([0, -1], [4, 4], {"deadline_min": 1.5}, "over the time limit"),
        ([-1, 1], [4, 4], {}, "more than it holds"),
        ([0, -1], [4, 4], {"simultaneous": True}, "more than it holds"),
        ([0, -1], [4, 3], {}, "more could be covered"),
        ([0, -1], [4, 1], {"simultaneous": True}, "more could be covered"),
    ],
)
def test_the_checker_refuses(level, sent, options, fault):
    data = [[1.0, 2], [1, 1]], [4.0, 4], [5.0, 9], [1.0, 2]
    problem = replace(WarehouseProblem(*map(np.array, data), 5), **options)
    first = np.zeros(2, int)
    with pytest.raises(BrokenPlanError, match=fault):
        check(problem, np.array(level), Shipments(first, first, np.arange(2), 1.0 * np.array(sent)))
