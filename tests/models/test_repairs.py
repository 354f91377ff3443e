"""The repair model, against enumeration and cases worked on paper."""

import math
from dataclasses import replace

import numpy as np
import pytest

from relief_planner.algorithms.models.repairs import (
    Step,
    check,
    greedy,
    one_at_a_time,
    prioritise_repairs,
)
from relief_planner.algorithms.models.repairs.cuts import Cuts, Outline
from relief_planner.algorithms.models.repairs.trials import Trials
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.limits import Budget, Limits, Silent
from support.repairs import (
    affordable_sets,
    best_outcome,
    outcome,
    place_minutes,
    problem_of,
    random_problem,
)


def planned(problem, **limits):
    return prioritise_repairs(problem, limits=Limits(**limits), progress=Silent())


def two_bridges(budget=2):
    """A town of 100 behind closures 1 and then 0, and hamlets of 10 and 5 behind one each."""
    arcs = [(0, 1, 2, [1]), (1, 2, 3, [0]), (0, 3, 1, [2]), (0, 4, 1, [3])]
    return problem_of(arcs, {2: 100, 3: 10, 4: 5}, [1, 1, 1, 1], budget)


def assert_best(problem, plan):
    lost, minutes = best_outcome(problem)
    replayed = outcome(
        place_minutes(problem, set(plan.closures)), problem.weight, problem.reach_minutes
    )
    assert replayed == pytest.approx((lost, minutes), rel=1e-4)
    assert (plan.unconnected, plan.proof.objective) == pytest.approx(replayed)
    assert plan.proof.bound <= minutes * (1 + 1e-7)
    assert plan.proof.status == "optimal"


@pytest.mark.parametrize("seed", range(120))
def test_the_plan_is_the_best_of_all(seed):
    problem = random_problem(seed)
    assert_best(problem, planned(problem))


@pytest.mark.parametrize("seed", range(200, 230))
def test_the_program_finds_the_best_plan_with_no_help_from_the_heuristics(seed, monkeypatch):
    monkeypatch.setattr(greedy, "filled", lambda trials, repairs, budget: repairs)
    monkeypatch.setattr(greedy, "ranked_alone", lambda trials, budget: frozenset())
    problem = random_problem(seed, nodes=18, closures=9)
    assert_best(problem, planned(problem))


@pytest.mark.parametrize("seed", range(40))
def test_no_rule_excludes_a_true_plan(seed):
    problem, rng = random_problem(seed, closures=6), np.random.default_rng(seed)
    budget, cuts = Budget.start(Limits(), Silent()), Cuts(Trials(problem), Silent())
    cuts.form_groups(budget)
    pockets, barriers, detours = cuts.pocket.max(initial=-1) + 1, [], []
    for _ in range(6):
        repaired = rng.choice([0, 0, 0.2, 0.5, 0.7, 1], 6)
        outline = Outline(repaired, rng.choice([0, 0.3], pockets), np.zeros(len(cuts.groups)))
        barriers += cuts.barriers(outline, budget)
        detours += cuts.detours(outline, budget)
    assert barriers or detours
    for repairs in affordable_sets([0] * 6, 0):
        minutes = place_minutes(problem, repairs)
        out = np.isinf(minutes) | (minutes > problem.reach_minutes)
        lost = set(cuts.pocket[out].tolist())
        assert lost.isdisjoint(cuts.pocket[~out].tolist())
        for pocket, closures in barriers:
            assert pocket in lost or repairs & set(closures)
        delay = np.where(out, 0, minutes - cuts.quickest)
        for group, least, relief, excused in detours:
            places = cuts.groups[group]
            least -= sum(relief.get(k, 0) for k in repairs) + sum(excused.get(k, 0) for k in lost)
            assert np.average(delay[places], weights=problem.weight[places]) >= least - 1e-9


def test_two_bridges_on_one_road_help_only_together():
    plan = planned(two_bridges())
    assert plan.steps == [Step(1, 1, 0, 0), Step(0, 1, 100, 0)]
    assert (plan.unconnected, plan.proof.objective) == (15, 500)
    assert one_at_a_time(two_bridges(), limits=Limits(), progress=Silent()) == (100, 15)


def test_the_order_of_work_brings_the_most_benefit_soonest():
    assert planned(two_bridges(budget=4)).closures == [1, 0, 2, 3]
    dear_bridges = replace(two_bridges(budget=40), cost=np.array([10, 10, 1, 2.0]))
    assert planned(dear_bridges).closures == [2, 1, 0, 3]


def test_reconnecting_one_person_comes_before_any_saving_of_time():
    arcs = [(0, 1, 500, []), (0, 1, 1, [0]), (0, 2, 90, [1])]
    plan = planned(problem_of(arcs, {1: 1e6, 2: 1}, [1, 1], 1))
    assert (plan.closures, plan.proof.objective, plan.proof.status) == ([1], 500e6 + 90, "optimal")


def test_money_is_not_spent_on_what_does_nothing():
    arcs = [(0, 1, 5, []), (0, 1, 1, [0]), (0, 1, 2, [1]), (0, 1, 9, [2])]
    assert planned(problem_of(arcs, {1: 3}, [1, 1, 0], 10)).steps == [Step(0, 1, 0, 12)]


def test_the_budget_holds_to_the_last_coin():
    arcs = [(0, node, 1, [node - 1]) for node in (1, 2, 3)]
    weights = {1: 5, 2: 4, 3: 1}
    assert planned(problem_of(arcs, weights, [0.1, 0.2, 0.2], 0.3)).unconnected == 1
    assert planned(problem_of(arcs, weights, [5e8, 5e8 + 1, 1], 1e9)).unconnected == 4


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("limits", [{"seconds": 0}, {"gap_percent": 20}], ids=str)
def test_stopping_early_gives_a_plan_and_a_true_bound(seed, limits):
    problem = random_problem(seed)
    plan, best = planned(problem, **limits), best_outcome(problem)
    assert plan.proof.bound <= best[1] * (1 + 1e-7) + 1e-9
    assert plan.unconnected <= one_at_a_time(problem, limits=Limits(), progress=Silent())[0] + 1e-9
    if plan.proof.status == "optimal":
        assert (plan.unconnected, plan.proof.objective) == pytest.approx(best, rel=1e-4)


def test_a_cancel_ends_the_search():
    class Cancelling(Silent):
        def check(self):
            raise InterruptedError

    with pytest.raises(InterruptedError):
        prioritise_repairs(two_bridges(), limits=Limits(), progress=Cancelling())


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda plan: {"steps": [*plan.steps, Step(2, 2, 10, 0)]}, "over budget"),
        (lambda plan: {"steps": plan.steps[:1] * 2}, "twice"),
        (lambda plan: {"steps": [Step(7, 1, 0, 0)]}, "no closure"),
        (lambda plan: {"steps": plan.steps[::-1]}, "regains another"),
        (lambda plan: {"steps": [Step(1, 1, 0, 3), plan.steps[1]]}, "saves another"),
        (lambda plan: {"unconnected": 0}, "left cut off"),
        (lambda plan: {"proof": replace(plan.proof, objective=499, bound=0)}, "time is wrong"),
        (lambda plan: {"proof": replace(plan.proof, bound=math.inf)}, "own bound"),
    ],
)
def test_the_checker_refuses_a_broken_plan(change, fault):
    problem = two_bridges()
    plan = planned(problem)
    assert check(problem, plan, Silent()) == 500
    with pytest.raises(BrokenPlanError, match=fault):
        check(problem, replace(plan, **change(plan)), Silent())
