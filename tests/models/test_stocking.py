"""Stock and trips: against the literal model, and against values worked on paper."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

from relief_planner.algorithms.models.stocking import (
    Cause,
    Lever,
    bottlenecks,
    check,
    plan_and_vary,
    preposition_stock,
    search,
)
from relief_planner.algorithms.models.stocking.best_day import Prices, best_days
from relief_planner.algorithms.models.stocking.day_market import DayMarket
from relief_planner.algorithms.models.stocking.goal import Goal
from relief_planner.algorithms.models.stocking.hold import with_whole_unit_limits
from relief_planner.algorithms.models.stocking.lanes import Lanes
from relief_planner.algorithms.models.stocking.quick_bound import quick_bound
from relief_planner.algorithms.models.stocking.tree import Tree
from relief_planner.algorithms.solver import cbc
from relief_planner.algorithms.solver.errors import SolverError
from relief_planner.algorithms.solver.limits import Budget, Limits, Silent
from support.stock_cases import stock_problem, tiny_case
from support.stock_literal import literal_optimum


def solve(problem, seconds=60, gap=0.0, **options):
    return preposition_stock(problem, limits=Limits(seconds, gap, **options), progress=Silent())


@pytest.mark.parametrize("seed", range(24))
def test_it_proves_the_optimum_of_the_literal_model(seed):
    problem = tiny_case(seed)
    proof, (best, _) = solve(problem).proof, literal_optimum(problem)
    assert proof.objective == pytest.approx(best, abs=1e-5)
    assert proof.bound >= best - 1e-5
    assert proof.status == "optimal"
    assert quick_bound(Lanes(problem)) >= best - 1e-5


@pytest.mark.parametrize("seed", range(100, 110))
def test_it_lifts_the_worst_served_as_far_as_the_literal_model_does(seed):
    problem = tiny_case(seed, min_coverage=(30.0, 70.0)[seed % 2])
    plan = solve(problem)
    floor = np.minimum(problem.min_coverage, plan.ceiling)
    reached = literal_optimum(problem, floor=floor, lifting=True)[0] / 100
    assert plan.level == pytest.approx(problem.min_coverage * reached, abs=1e-4)
    best, _ = literal_optimum(problem, floor=floor * reached * (1 - 1e-6))
    assert plan.proof.objective == pytest.approx(best, abs=1e-5)
    assert plan.proof.status == "optimal"


@pytest.mark.parametrize("seed", range(200, 212))
def test_branch_and_price_on_its_own_never_cuts_off_the_optimum(seed):
    problem = tiny_case(seed)
    lanes, lifting = Lanes(problem), seed % 3 == 0
    floor = np.minimum(90 if lifting else 5 * (seed % 3 - 1), lanes.ceiling)
    best, _ = literal_optimum(problem, floor=floor, lifting=lifting)
    market = DayMarket(lanes, Goal(floor, lifting))
    market.pooled = seed % 2 == 1
    tree = Tree(lanes, market, np.inf)
    for _ in range(8):
        if tree.can_lower(0):
            tree.grow(Budget.start(Limits(), Silent()), 0)
    assert best - 1e-6 <= tree.bound <= 1.5 * best + 1e-6


@pytest.mark.parametrize("seed", range(12))
def test_the_best_day_is_that_of_trying_every_round(seed):
    problem = tiny_case(seed, sites=1, places=4, max_visits=2, work_min=150.0)
    lanes, random = Lanes(problem), np.random.default_rng(seed)
    prices = Prices(random.random(lanes.most_load.shape), random.uniform(-0.2, 1, len(lanes)))
    best = 0.0
    for trips in map(np.array, itertools.product(*(range(n + 1) for n in lanes.most_trips))):
        if len(trips) and (spare := 150 - trips @ lanes.minutes) >= 0:
            most = np.minimum(trips[:, None] * lanes.most_load, lanes.wanted[lanes.place])
            rows = np.vstack(
                [np.kron(np.eye(len(trips)), lanes.fills[0]), lanes.handle_min.ravel()]
            )
            limits = [*np.repeat(trips, len(lanes.fills[0])), spare]
            loads = linprog(-prices.unit.ravel(), rows, limits, bounds=[(0, n) for n in most.flat])
            best = max(best, -loads.fun - prices.trip @ trips)
    days, limit = best_days(lanes, 0, prices, lanes.wanted, 2, Silent())
    assert best - 1e-7 <= limit <= 1.01 * best + 1e-7
    assert max(map(prices.profit, days), default=0) == pytest.approx(best, rel=0.01)
    for day in days:
        assert (
            day.trips @ lanes.minutes[day.lanes] + (day.load * lanes.handle_min[0]).sum() < 150.001
        )


@pytest.mark.parametrize("seed", range(10))
def test_the_limits_for_whole_units_allow_every_load_that_fits(seed):
    fills = np.random.default_rng(seed).uniform(0.04, 0.4, (2, 3))
    loads = np.array(list(itertools.product(range(26), repeat=3)))
    (limits,) = with_whole_unit_limits(fills[None])
    assert len(limits) > 2
    assert (loads[(loads @ fills.T <= 1).all(axis=1)] @ limits.T <= 1 + 1e-9).all()


@pytest.mark.parametrize(
    ("changes", "units", "cause"),
    [
        ({"budget_before": 57, "fixed_cost": 20, "unit_cost": 5}, 7, Cause.BUDGET_BEFORE),
        ({"budget_before": 0, "unit_cost": 1}, 0, Cause.BUDGET_BEFORE),
        (
            {"budget_after": 59, "trip_cost": 10, "cost_per_min": 1, "max_weight": 6},
            6,
            Cause.BUDGET_AFTER,
        ),
        ({"capacity": 13.9}, 13, Cause.SITE_ROOM),
        ({"item_capacity": 11}, 11, Cause.ITEM_ROOM),
        ({"max_weight": 8.5, "max_visits": 3, "count": 2}, 48, Cause.VISITS),
        ({"volume": 0.1, "max_volume": 0.3}, 6, Cause.VISITS),
        ({"work_min": 60, "pace": 2, "dock_min": 5, "handle_min": 2}, 7, Cause.FLEET_TIME),
        # Pooling the two days of 30 minutes would allow three trips of 20.
        ({"work_min": 30, "count": 2, "max_weight": 10}, 20, Cause.FLEET_TIME),
        ({"work_min": 19}, 0, Cause.WORKING_DAY),
        ({"max_min": 14, "pace": 1.5}, 0, Cause.RESPONSE_TIME),
        ({"weight": 11, "max_weight": 10}, 0, Cause.TOO_BIG),
        ({"count": 0}, 0, Cause.NO_VEHICLES),
        ({"site": []}, 0, Cause.NO_VEHICLES),
        ({"back_min": [[np.inf]]}, 0, Cause.NO_WAY),
        ({"barred": True}, 0, Cause.NO_WAY),
    ],
)
def test_each_limit_holds_back_a_need_of_100_and_is_named(changes, units, cause):
    problem = stock_problem([[100]], [[10]], **changes)
    plan = solve(problem)
    assert plan.stock.sum() == plan.trips.load.sum() == units
    assert (plan.proof.objective, plan.proof.status) == (pytest.approx(units), "optimal")
    (neck,) = bottlenecks(problem, plan)
    assert (neck.cause, neck.points) == (cause, pytest.approx(100 - units))


def test_a_busy_fleet_is_not_blamed_while_another_waits_for_money():
    limits = {"work_min": [20, 480], "trip_cost": [0, 50], "budget_after": 49, "max_weight": 10}
    problem = stock_problem([[100]], [[10]], site=[0, 0], **limits)
    causes = {(neck.cause, neck.fleet) for neck in bottlenecks(problem, solve(problem))}
    assert causes == {(Cause.FLEET_TIME, 0), (Cause.BUDGET_AFTER, -1)}
    problem = stock_problem([[100]], [[10]], site=[0, 0], **{**limits, "trip_cost": 40})
    assert [neck.cause for neck in bottlenecks(problem, solve(problem))] == [Cause.BUDGET_AFTER]


def test_the_quick_bound_lets_dense_and_bulky_goods_share_a_trip():
    hold = {"weight": [1, 0], "volume": [0, 1], "max_weight": 10, "max_volume": 10}
    problem = stock_problem([[10, 10]], [[10]], trip_cost=1, budget_after=1, **hold)
    assert quick_bound(Lanes(problem)) == pytest.approx(100)
    assert quick_bound(Lanes(replace(problem, budget_after=0.5))) == pytest.approx(75)


def test_pooled_time_plans_a_large_case(monkeypatch):
    monkeypatch.setattr(search, "_MOST_RUNS", 0)
    problem = tiny_case(4, places=12, sites=4, budget_before=300.0)
    proof = solve(problem, gap=5).proof
    monkeypatch.undo()
    usual = solve(problem, gap=5).proof
    assert proof.gap_percent <= 5
    assert usual.objective <= proof.bound
    assert proof.objective <= usual.bound


def test_each_place_is_scored_on_what_it_needs():
    # The first has only its water, 3 parts in 4. The second has all. The third needs nothing.
    need = [[10, 10], [10, 0], [0, 0]]
    problem = stock_problem(need, [[1, 1, 1]], priority=[3, 1], item_capacity=[99, 0])
    assert solve(problem).proof.objective == pytest.approx((75 + 100) / 2)


def test_the_least_coverage_moves_goods_to_the_large_place_and_passes_over_the_island():
    problem = stock_problem([[10], [90], [10]], [[1, 1, np.inf]], capacity=30)
    for asked, level, received in ((0, 0, [10, 20]), (25, 25, [7, 23]), (50, 30, [3, 27])):
        plan = solve(replace(problem, min_coverage=asked))
        assert plan.received(problem)[:2, 0].tolist() == received
        assert (plan.level, plan.level_bound) == pytest.approx((level, level), abs=1e-4)


def test_with_money_to_spare_it_opens_no_centre_that_it_can_do_without():
    problem = stock_problem([[5], [5]], [[1, 9], [9, 1]], fixed_cost=[100, 900], cost_per_min=1)
    plan = solve(problem)
    assert (plan.centres.tolist(), len(plan.trips.place), plan.proof.objective) == ([0], 2, 100)


@pytest.mark.parametrize("min_coverage", [0, 10])
def test_with_no_time_there_is_still_a_plan_and_a_true_bound(min_coverage):
    problem = tiny_case(4, places=12, sites=4, min_coverage=min_coverage, budget_before=300.0)
    hasty, better = solve(problem, seconds=0), solve(problem, seconds=4, gap=3)
    assert hasty.proof.status == "feasible"
    assert 0 < check(problem, hasty) == hasty.proof.objective
    assert better.proof.objective <= hasty.proof.bound


def test_highs_finds_the_same():
    pytest.importorskip("highspy")
    problem = tiny_case(3)
    assert solve(problem, solver="highs").proof.objective == pytest.approx(
        literal_optimum(problem)[0]
    )


def test_it_outlives_one_crash_of_the_solver_but_reports_a_broken_one(monkeypatch):
    problem, working, calls = tiny_case(7), cbc.run, itertools.count()
    best, _ = literal_optimum(problem)

    def crashing(*request):
        if next(calls) != 1:
            return working(*request)
        raise SolverError("crashed")

    monkeypatch.setattr(cbc, "run", crashing)
    assert solve(problem).proof.objective == pytest.approx(best)
    assert next(calls) > 2
    calls = itertools.repeat(1)
    with pytest.raises(SolverError):
        solve(problem)


def test_a_cancel_stops_the_search_wherever_it_is():
    class Cancelling(Silent):
        def __init__(self, after):
            self.left = after

        def check(self):
            self.left -= 1
            if self.left < 0:
                raise InterruptedError

    problem = tiny_case(4, places=12, sites=4, budget_before=300.0)
    for after in (0, 30, 300):
        with pytest.raises(InterruptedError):
            preposition_stock(problem, limits=Limits(60, 0), progress=Cancelling(after))


def test_more_of_what_binds_buys_coverage_and_more_of_the_rest_buys_none():
    problem = stock_problem([[100]], [[10]], unit_cost=1, budget_before=40, count=4)
    plan, trials = plan_and_vary(problem, limits=Limits(), progress=Silent())
    bought = {lever: [] for lever in Lever}
    for trial in trials:
        bought[trial.lever].append((trial.extra, round(trial.plan.proof.objective, 6)))
    assert plan.proof.objective == pytest.approx(40)
    assert bought[Lever.BUDGET_BEFORE] == [(4, 44), (10, 50), (20, 60)]
    assert bought[Lever.VEHICLES] == [(1, 40), (2, 40), (3, 40)]
    assert {coverage for _, coverage in bought[Lever.BUDGET_AFTER]} == {40}
