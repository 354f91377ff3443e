"""The checker of stock plans, on a plan worked on paper that has every limit exactly used up."""

from dataclasses import replace

import numpy as np
import pytest

from relief_planner.algorithms.models.stocking import StockPlan, Trips, check
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.proof import Proof
from support.stock_cases import stock_problem

# A trip takes 5 minutes at the dock, 2 × (10 + 5) on the road and 5 of handling, and costs 7 + 3.
RULES = {
    "need": [[6, 8]],
    "minutes": [[10], [10]],
    "back_min": [[5], [5]],
    "priority": [3, 1],
    "weight": [2, 1],
    "volume": [1, 3],
    "max_min": 20,
    "fixed_cost": 50,
    "capacity": 10,
    "item_capacity": [6, 4],
    "unit_cost": [1, 2],
    "max_weight": 8,
    "max_volume": 9,
    "work_min": 80,
    "pace": 2,
    "dock_min": 5,
    "handle_min": 1,
    "trip_cost": 7,
    "cost_per_min": 0.1,
    "budget_before": 64,
    "budget_after": 20,
    "min_coverage": 90,
}
ZEROS = np.zeros(2, int)
TRIPS = Trips(ZEROS, ZEROS, ZEROS, np.array([[3, 2]] * 2), np.array([0, 40]), np.array([40, 80]))
PLAN = StockPlan(
    np.array([0]), np.array([[6, 4], [0, 0]]), TRIPS, Proof(0, None), np.array([100]), level=87.5
)


def test_it_scores_the_plan():
    assert check(stock_problem(**RULES), PLAN) == pytest.approx(75 + 25 / 2)


@pytest.mark.parametrize(
    ("tighter", "fault"),
    [
        ({"need": [[5, 8]]}, "more than it needs"),
        ({"need": [[6, 9]]}, "below the least coverage"),
        ({"capacity": 9}, "more than its capacity"),
        ({"item_capacity": [6, 3]}, "more of an item"),
        ({"barred": True}, "where none may"),
        ({"budget_before": 63.99}, "centres and stock is overspent"),
        ({"budget_after": 19.99}, "trips is overspent"),
        ({"max_weight": 7.99}, "too heavy"),
        ({"max_volume": 8.99}, "too bulky"),
        ({"max_min": [20, 19.99]}, "response time"),
        ({"work_min": 79.99}, "beyond its day"),
        ({"dock_min": 5.01}, "too little time"),
        ({"handle_min": [1, 1.01]}, "too little time"),
        ({"back_min": [[5.01], [5]]}, "too little time"),
        ({"back_min": [[np.inf], [5]]}, "no way there and back"),
        ({"max_visits": 1}, "too often"),
        ({"count": 0}, "does not exist"),
    ],
)
def test_it_fails_the_plan_when_a_limit_is_a_little_tighter(tighter, fault):
    with pytest.raises(BrokenPlanError, match=fault):
        check(stock_problem(**{**RULES, **tighter}), PLAN)


@pytest.mark.parametrize(
    ("part", "value", "fault"),
    [
        ("centres", [0, 0], "opened twice"),
        ("stock", [[6, 4], [1, 0]], "closed site holds"),
        ("stock", [[6, 3], [0, 0]], "more than it holds"),
        ("fleet", [0, 1], "leaves from a closed site"),
        ("load", [[3, 2], [2.5, 2]], "whole units"),
        ("load", [[3, 2], [-1, 2]], "whole units"),
        ("start_min", [0, 39], "overlap"),
    ],
)
def test_it_fails_a_plan_that_was_tampered_with(part, value, fault):
    change = {part: np.array(value)}
    if hasattr(TRIPS, part):
        change = {"trips": replace(TRIPS, **change)}
    with pytest.raises(BrokenPlanError, match=fault):
        check(stock_problem(**RULES), replace(PLAN, **change))
