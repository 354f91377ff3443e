"""The supplies model against exact fractions, a min-cost flow and brute force."""

from dataclasses import replace

import numpy as np
import pytest

from relief_planner.algorithms.models.supplies import (
    Shipments,
    Shortage,
    SupplyProblem,
    allocate_supplies,
    check,
    single_source,
)
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.limits import Limits, Silent
from support.allocation import (
    best_single_source,
    best_supplies,
    by_priority,
    fair_shares,
    region_case,
    small_case,
)

either_rule = pytest.mark.parametrize("shortage", list(Shortage))


def solve(problem, **limits):
    return allocate_supplies(problem, limits=Limits(**limits), progress=Silent())


def simple(minutes, stock, need, priority=None, **options):
    minutes, stock, need = (np.atleast_2d(np.array(v, float)) for v in (minutes, stock, need))
    priority = np.array(priority or [1] * need.shape[1], float)
    return SupplyProblem(minutes, stock, need, np.zeros(len(minutes)), priority, **options)


def received(problem):
    return solve(problem).shipments.received(problem).tolist()


@either_rule
@pytest.mark.parametrize("seed", range(40))
def test_it_matches_an_independent_min_cost_flow(seed, shortage):
    most = 9 if seed % 4 else 3_000_000_000  # beyond SciPy's 32 bits
    problem = small_case(seed, sites=4, places=6, items=2, most=most, shortage=shortage)
    plan, (total, ranking, minutes) = solve(problem), best_supplies(problem)
    got = plan.shipments.received(problem)
    assert got.sum() == total
    assert plan.proof.objective == pytest.approx(-minutes, rel=1e-11)
    assert plan.proof.status == "optimal"
    if shortage == Shortage.BY_PRIORITY:
        assert by_priority(problem, got) == ranking
    else:
        for stock, need, own in zip(problem.stock, problem.need, got):
            shares = fair_shares(problem.in_reach, stock, need, problem.priority)
            assert np.abs(own - np.array(shares, float)).max() < 1


@pytest.mark.parametrize("seed", range(15))
def test_fractions_are_shared_exactly(seed):
    whole = small_case(seed, sites=4, places=6, need=np.array([[5.0, 3, 8, 0, 1, 9]]))
    problem = replace(whole, stock=whole.stock / 7, need=whole.need / 7)
    plan = solve(problem)
    shares = fair_shares(whole.in_reach, whole.stock[0], whole.need[0], whole.priority)
    assert 7 * plan.shipments.received(problem)[0] == pytest.approx(shares, abs=1e-7)
    assert plan.shipments.quantity.min(initial=1) > 1e-6
    assert plan.proof.status == "optimal"


@pytest.mark.parametrize(("cover", "max_minutes"), [(0.7, np.inf), (1.05, np.inf), (0.9, 120)])
def test_a_few_pairs_at_a_time_reach_the_optimum_of_all(cover, max_minutes):
    options = {"cover": cover, "max_minutes": max_minutes, "shortage": Shortage.BY_PRIORITY}
    problem = region_case(1, 60, 220, 1, **options)
    problem = replace(problem, minutes=np.round(problem.minutes))
    plan, (_, ranking, minutes) = solve(problem), best_supplies(problem)
    assert by_priority(problem, plan.shipments.received(problem)) == ranking
    assert plan.proof.objective == plan.proof.bound == -minutes


@either_rule
@pytest.mark.parametrize("seed", range(14))
@pytest.mark.parametrize("most_choices", [0.5, single_source.MOST_CHOICES], ids=["solver", "all"])
def test_single_sourcing_matches_brute_force(seed, shortage, most_choices, monkeypatch):
    monkeypatch.setattr(single_source, "MOST_CHOICES", most_choices)
    problem = small_case(seed, places=4, items=1 + seed % 2, shortage=shortage, single_source=True)
    plan, (total, _, minutes) = solve(problem), best_single_source(problem)
    assert plan.shipments.quantity.sum() == total
    assert plan.proof.objective == -minutes
    assert plan.proof.status == "optimal"


def test_shares_follow_priority_until_a_need_is_met():
    assert received(simple([1, 2, 3], [90], [100, 100, 100], [1, 2, 3])) == [[15, 30, 45]]
    assert received(simple([1, 2, 3], [250], [100, 100, 100], [1, 2, 6])) == [[50, 100, 100]]


def test_the_odd_unit_goes_to_the_nearest():
    assert received(simple([9, 1, 5], [10], [10, 10, 10])) == [[3, 4, 3]]


@pytest.mark.parametrize("single", [False, True])
def test_priority_zero_gets_only_what_is_left(single):
    def shared(stock):
        case = [[1, 2, 9]] * 2, [stock, 0], [10, 30, 10], [0, 0, 1]
        return received(simple(*case, single_source=single))

    assert shared(7) == [[0, 0, 7]]
    assert shared(18) == [[2, 6, 10]]


def test_without_a_limit_each_place_draws_on_its_nearest_site():
    plan = solve(simple([[1, 9, np.inf], [5, 2, np.inf]], [np.inf] * 2, [3, 4, 5]))
    assert plan.shipments.site.tolist() == [0, 1]
    assert (plan.proof.objective, plan.proof.status) == (11, "optimal")


@either_rule
@pytest.mark.parametrize("single", [False, True])
def test_no_time_still_gives_a_plan_and_claims_nothing(shortage, single):
    problem = region_case(2, 30, 200, 2, shortage=shortage, single_source=single)
    plan, best = solve(problem, seconds=0), solve(replace(problem, single_source=False))
    assert plan.proof.status == "feasible"
    assert plan.shipments.quantity.sum() > 0.7 * problem.stock.sum()
    if not single:
        assert plan.shipments.quantity.sum() == problem.stock.sum()
        assert plan.proof.bound <= best.proof.objective < plan.proof.objective


@pytest.mark.parametrize(
    ("rows", "options", "fault"),
    [
        ([(0, 0, 4), (0, 1, 1), (1, 1, 3)], {}, "more than it has"),
        ([(0, 0, 2), (1, 1, 2), (1, 2, 1)], {}, "no way"),
        ([(0, 0, 3), (0, 1, 1), (1, 1, 2)], {"max_minutes": 3}, "over the time limit"),
        ([(0, 0, 2.5), (0, 1, 1.5), (1, 1, 2)], {}, "unit is split"),
        ([(0, 1, 4), (1, 1, 3)], {}, "more than it needs"),
        ([(0, 0, 3), (0, 1, 1), (1, 1, 2)], {"single_source": True}, "two sources"),
        ([(0, 0, 3), (1, 1, 2)], {}, "more could be delivered"),
        ([(0, 0, 4), (1, 0, 2)], {}, "not shared evenly"),
        ([(0, 0, 4), (1, 1, 2)], {"shortage": Shortage.BY_PRIORITY}, "lower priority"),
        ([(0, 0, 2), (0, 0, 2), (1, 1, 2)], {}, "listed twice"),
        ([(0, 0, 4), (0, 1, 0), (1, 1, 2)], {}, "empty"),
    ],
)
def test_the_checker_refuses(rows, options, fault):
    problem = simple([[1, 4, np.inf], [2, 3, np.inf]], [4, 2], [6, 6, 1], [1, 2, 1], **options)
    site, place, quantity = np.array(rows).T
    broken = Shipments(0 * site.astype(int), site.astype(int), place.astype(int), 1.0 * quantity)
    with pytest.raises(BrokenPlanError, match=fault):
        check(problem, broken)


def test_the_checker_sees_stock_that_could_be_freed_by_a_chain():
    problem = simple([[1, 1], [1, np.inf]], [1, 1], [1, 1])
    first = np.array([0])
    with pytest.raises(BrokenPlanError, match="more could be delivered"):
        check(problem, Shipments(first, first, first, np.array([1.0])))
