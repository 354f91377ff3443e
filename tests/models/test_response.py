"""The day-by-day model, against the literal one and its own checker."""

from dataclasses import replace

import numpy as np
import pytest

from relief_planner.algorithms.models.response import (
    TEAM,
    Arrival,
    Kind,
    Lookahead,
    Past,
    Policy,
    check,
    check_dispatch,
    dispatch,
    plan_response,
    search,
    solve,
)
from relief_planner.algorithms.models.response.morning import morning_after
from relief_planner.algorithms.models.response.pace import Pace
from relief_planner.algorithms.models.response.periods import period_lengths
from relief_planner.algorithms.models.response.program import DayProgram
from relief_planner.algorithms.models.response.task import Task
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.limits import Budget, Limits, Silent
from support.response_cases import small
from support.response_literal import literal_optimum


def planned(problem, gap=0, seconds=120, **options):
    return plan_response(problem, limits=Limits(seconds, gap), progress=Silent(), **options)


@pytest.mark.parametrize("seed", range(8))
def test_the_optimum_is_that_of_the_literal_model(seed):
    problem = small(seed)
    plan = planned(problem)
    assert plan.objective == pytest.approx(literal_optimum(problem), rel=1e-5, abs=1e-2)
    assert plan.proven


@pytest.mark.parametrize("seed", range(3))
def test_each_half_of_policy_1_has_the_literal_optimum(seed):
    problem = small(seed, days=3, policy=Policy.ACROSS_REGIONS)
    unhurt = problem.areas._replace(injured=np.zeros(2))
    for half in (replace(problem, areas=unhurt), replace(problem, daily_need=0, once_need=0)):
        assert planned(half).objective == pytest.approx(literal_optimum(half), rel=1e-5, abs=1e-2)


@pytest.mark.parametrize("seed", range(2))
def test_a_solvers_crumbs_go_to_no_closed_site(seed, monkeypatch):
    carry_out = solve.carry_out

    def with_crumbs(morning, found):
        solution = found[0].solution
        closed = solution.trips.with_people & ~solution.siting.medical[solution.trips.medical]
        return carry_out(
            morning, [replace(found[0], solution=replace(solution, made=1e-6 * closed))]
        )

    monkeypatch.setattr(solve, "carry_out", with_crumbs)
    assert not any(day.trips.any() for day in planned(with_teams(seed, Policy.SHARED)).days)


def test_an_exact_search_that_is_cut_short_does_not_spoil_the_plan(monkeypatch):
    problem, finished = small(0), DayProgram.solve
    best = planned(problem).objective

    def cut_short(program, budget, **limits):
        found, bound = finished(program, budget, **limits)
        if found and program._siting.free:
            return replace(found, made=0 * found.made, score=10 * found.score), 0.0
        return found, bound

    monkeypatch.setattr(DayProgram, "solve", cut_short)
    assert planned(problem).objective <= 1.1 * best


def with_teams(seed, policy):
    """One or two teams, which any site may take. Every other case has no hospital."""
    problem = small(seed, policy=policy)
    arrivals = [a for a in problem.arrivals if a.type != TEAM]
    arrivals += [Arrival(1, TEAM, 1, patients=size) for size in (9.0, 5.0)[: 1 + seed // 2 % 2]]
    sites = problem.sites._replace(medical=np.array([1, 1, 1 + seed % 2]))
    problem = replace(problem, arrivals=arrivals, sites=sites)
    return problem if policy == Policy.SHARED else replace(problem, daily_need=0, once_need=0)


@pytest.mark.parametrize("policy", [Policy.ACROSS_REGIONS, Policy.SHARED])
@pytest.mark.parametrize("seed", range(4))
def test_the_bound_for_large_cases_never_passes_the_literal_optimum(seed, policy, monkeypatch):
    monkeypatch.setattr(search, "_TINY_TRIPS", -1)
    monkeypatch.setattr(search, "_SMALL_TRIPS", -1)
    problem, budget = with_teams(seed, policy), Budget.start(Limits(120, 0), Silent())
    task = Task(morning_after(problem, []), [1, 1], goods=policy == Policy.SHARED)
    found, best = search.plan_task(task, budget, Pace(budget, 2)), literal_optimum(problem)
    assert 0.8 * best <= found.bound <= best * (1 + 1e-6) + 1e-2


def test_with_no_time_every_day_is_hurried_and_claims_nothing():
    problem = small(0)
    plan = planned(problem, seconds=0)
    assert (list(plan.hurried), plan.proven) == ([1, 2], False)
    assert plan.days[0].gap_percent == pytest.approx(100)
    assert plan.objective >= literal_optimum(problem) - 1e-2


def test_a_look_ahead_that_is_too_slow_gives_way_to_a_coarser_one(monkeypatch):
    solve = search.pooled

    def slow_for_goods(siting, budget):
        too_slow = siting.task.goods and len(siting.task.lengths) > 3
        return (None, 0.0) if too_slow else solve(siting, budget)

    monkeypatch.setattr(search, "pooled", slow_for_goods)
    problem = small(0, days=4, policy=Policy.ACROSS_REGIONS)
    plan = planned(problem, gap=5, lookahead=Lookahead.EVERY_DAY)
    assert list(plan.hurried) == [1]
    assert plan.gap_percent <= 5


@pytest.mark.parametrize("policy", Policy)
@pytest.mark.parametrize("seed", range(6))
def test_comings_goings_and_broken_roads_give_a_checked_plan(seed, policy):
    problem = small(seed, areas=4, days=4, policy=policy, eventful=True)
    plan = planned(problem, gap=5, seconds=2 * (seed % 2), lookahead=Lookahead(seed % 4))
    assert check(problem, plan.days) == plan.objective
    for day in plan.days:
        check_dispatch(problem, day, dispatch(problem, day))


@pytest.mark.parametrize("policy", Policy)
def test_a_day_does_not_depend_on_later_arrivals(policy):
    problem = small(1, days=3, policy=policy)
    later = replace(problem, arrivals=[*problem.arrivals, Arrival(3, 0, 4, 0), Arrival(3, 1, -1)])
    first, second = planned(problem, gap=1), planned(later, gap=1)
    for one, other in zip(first.days[:2], second.days):
        for name in ("depots", "fleet", "daily", "once", "evacuated"):
            assert np.array_equal(getattr(one, name), getattr(other, name))
    assert second.days[2].fleet.sum() == first.days[2].fleet.sum() + 3
    assert not second.proven


def test_planning_on_from_the_first_day_keeps_the_optimum():
    problem = small(2, days=3)
    plan = planned(problem)
    day = plan.days[0]
    flows = (flow.sum(axis=0)[None] for flow in (day.daily, day.once, day.evacuated))
    again = planned(replace(problem, past=Past(*flows, day.depots, day.teams, day.fleet)))
    assert [day.number for day in again.days] == [2, 3]
    assert again.objective == pytest.approx(plan.objective, rel=1e-5)


def test_the_periods_are_those_of_the_paper():
    assert period_lengths(15, Lookahead.GROWING) == [1, 2, 3, 4, 5]
    assert period_lengths(15, Lookahead.FOUR_POINTS) == [1, 1, 1, 12]
    assert [period_lengths(days, Lookahead.AUTOMATIC, 900) for days in (15, 1)] == [[1, 14], [1]]
    assert period_lengths(15, Lookahead.AUTOMATIC, 200) == [1, 5, 9]
    for lookahead in Lookahead:
        for days in range(1, 40):
            lengths = period_lengths(days, lookahead)
            assert (lengths[0], sum(lengths), min(lengths)) == (1, days, 1)


@pytest.fixture(scope="module")
def solved():
    problem = small(2, policy=Policy.ACROSS_REGIONS)
    problem = replace(problem, arrivals=[a for a in problem.arrivals if a.type != TEAM])
    return problem, planned(problem).days


@pytest.mark.parametrize(
    ("field", "change", "fault"),
    [
        ("trips", lambda trips: 2 * trips, "work longer than the day"),
        (
            "trips",
            lambda trips: trips[[Kind.EVACUATION, Kind.RELIEF, Kind.COMBINED]],
            "other role's work",
        ),
        ("once", lambda goods: goods + 99, "goods exceed their trips"),
        ("evacuated", lambda people: people + 99, "patients exceed their trips"),
        ("fleet", lambda fleet: 2 * fleet, "more vehicles than have come"),
        ("fleet", lambda fleet: fleet + 1, "based at a closed site"),
        ("depots", lambda depots: depots | True, "a depot opens where none may"),
        ("moves", lambda moves: [(1, 2, 0, 5)], "a vehicle moves that is not there"),
        ("number", lambda number: 5, "a day is missing"),
    ],
)
def test_the_checker_finds_a_broken_rule(solved, field, change, fault):
    problem, (first, *rest) = solved
    with pytest.raises(BrokenPlanError, match=fault):
        check(problem, [replace(first, **{field: change(getattr(first, field))}), *rest])


def test_the_checker_knows_the_limits_of_sites(solved):
    problem, days = solved
    with pytest.raises(BrokenPlanError, match="takes too many"):
        check(replace(problem, sites=problem.sites._replace(patients=np.zeros(3))), days)
    with pytest.raises(BrokenPlanError, match="too many depots"):
        check(replace(problem, allowance=np.zeros(2, int)), days)


def test_a_sheet_that_no_driver_could_follow_is_refused(solved):
    problem, (day, _) = solved
    trip = dispatch(problem, day)[0]
    for fault, trips in {
        "two places at once": [trip, trip],
        "overloaded": [trip._replace(daily=99)],
        "does not fit": [trip._replace(end=trip.start)],
        "no vehicle": [trip._replace(vehicle=99)],
    }.items():
        with pytest.raises(BrokenPlanError, match=fault):
            check_dispatch(problem, day, trips)


def test_a_crumb_of_need_does_not_upset_the_solver():
    problem = small(0, areas=4, days=4, policy=Policy.ACROSS_REGIONS)
    crumbs = problem.areas._replace(injured=np.full(4, 1e-10))
    assert planned(replace(problem, areas=crumbs, daily_need=0, once_need=0)).objective < 1e-5


def test_vehicles_stay_where_another_policy_left_them():
    problem = small(0, policy=Policy.WITHIN_REGIONS)
    arrivals, nothing = [Arrival(1, 0, 2, 0), Arrival(2, 0, 1, 1)], np.zeros((3, 1, 2))
    past = Past(*nothing, np.array([False, True, False]), [], np.array([[0, 2, 0], [0, 0, 0]]))
    (day,) = planned(replace(problem, arrivals=arrivals, past=past)).days
    assert day.fleet[0].tolist() == [0, 3, 0]
