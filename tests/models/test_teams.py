"""The teams model against an LP, and its timetable against paper and every order of visits."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import linprog

from relief_planner.algorithms.models.supplies import AllocationProblem, Shipments
from relief_planner.algorithms.models.teams import (
    Rounds,
    allocate_teams,
    check,
    check_timetable,
    draw_up,
)
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.limits import Limits, Silent
from support.allocation import small_case


def rounds_of(problem, service, between, back=None):
    shipments = allocate_teams(problem, progress=Silent()).shipments
    back = problem.minutes.T if back is None else back
    return Rounds(problem, shipments, problem.stock, np.array(service, float), between, back)


def timetable_of(rounds, seconds=10):
    return draw_up(rounds, limits=Limits(seconds), progress=Silent())


def on_a_road(positions, units, need, priority, service):
    """One site at 0 that takes 5 minutes to get ready, and incidents along one road."""
    at = np.array(positions, float)
    data = np.abs(at)[None], np.array([[units]], float), np.array([need], float), np.array([5.0])
    problem = AllocationProblem(*data, np.array(priority, float))
    return rounds_of(problem, service, np.abs(at[:, None] - at))


@pytest.mark.parametrize("seed", range(30))
def test_it_matches_the_published_lp(seed):
    problem = small_case(seed, sites=4, items=2)
    plan, minutes = allocate_teams(problem, progress=Silent()), 0
    for item, place in np.ndindex(problem.need.shape):
        travel = problem.minutes[:, place]
        usable = np.isfinite(travel) & (travel <= problem.max_minutes)
        stock = problem.stock[item] * usable
        sent = min(problem.need[item, place], stock.sum())
        cost = np.where(usable, travel + problem.handling, 0)
        minutes += linprog(cost, A_eq=[[1] * 4], b_eq=[sent], bounds=[(0, s) for s in stock]).fun
        assert plan.shipments.received(problem)[item, place] == sent
    assert plan.proof.objective == pytest.approx(minutes)


def test_a_timetable_worked_on_paper():
    # Both units go to the urgent far incident, arriving at 5 + 30; one then comes back 20.
    rounds = on_a_road([10, 30], 2, need=[1, 2], priority=[1, 2], service=[15, 60])
    timetable = timetable_of(rounds)
    assert timetable.unit.tolist() == [0, 0, 1]
    assert timetable.leave.tolist() == [5, 95, 5]
    assert timetable.start.tolist() == [35, 115, 35]
    assert timetable.end.tolist() == [95, 130, 95]
    assert timetable.ready(rounds).tolist() == [[115, 35]]


@pytest.mark.parametrize("seed", range(10))
def test_one_unit_takes_equals_in_nearly_the_best_order(seed):
    random = np.random.default_rng(seed)
    at, service = random.integers(-50, 50, 6), random.integers(0, 40, 6)

    def waiting(order):
        steps = np.abs(np.diff(at[order], prepend=0)) + np.append(5, service[order][:-1])
        return np.cumsum(steps).sum()

    best = min(waiting(list(order)) for order in itertools.permutations(range(6)))
    found = timetable_of(on_a_road(at, 1, [1] * 6, [1] * 6, service)).start.sum()
    assert best <= found <= 1.1 * best


@pytest.mark.parametrize("seconds", [0, 10])
@pytest.mark.parametrize("seed", range(15))
def test_every_shipment_is_carried_out_by_units_that_have_time_to_travel(seed, seconds):
    random = np.random.default_rng(seed)
    problem = small_case(seed, places=7, items=2, most=3)
    between = random.integers(1, 40, (7, 7)).astype(float)
    rounds = rounds_of(problem, random.integers(0, 30, 7), between)
    timetable, shipments, last = timetable_of(rounds, seconds), rounds.shipments, {}
    assert not timetable.missed(shipments).any()
    for row, unit, start, end in zip(
        *(vars(timetable)[k] for k in ["shipment", "unit", "start", "end"])
    ):
        site, place = shipments.site[row], shipments.place[row]
        was, free = last.get((site, shipments.item[row], unit), (None, 0))
        assert start == free + (problem.cost[site, place] if was is None else between[was, place])
        last[site, shipments.item[row], unit] = place, end


def test_with_no_direct_way_a_unit_goes_by_its_site_or_is_missed():
    rounds = on_a_road([10, 30], 1, [1, 1], [2, 1], [0, 0])
    rounds = replace(rounds, between=np.full((2, 2), np.inf))
    assert timetable_of(rounds).start.tolist() == [15, 55]
    trapped = replace(rounds, back=np.array([[np.inf], [30]]))
    assert timetable_of(trapped).ready(trapped).tolist() == [[15, np.inf]]


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"unit": [0, 2, 1]}, "does not exist"),
        ({"unit": [0, 0, 0]}, "counts twice"),
        ({"end": [94, 130, 95]}, "leaves too soon"),
        ({"leave": [5, 94, 5]}, "two places at once"),
        ({"start": [35, 114, 35]}, "sooner than it can"),
        ({"start": [34, 115, 35]}, "sooner than it can"),
        ({"leave": [30, 5, 5], "start": [50, 15, 35], "end": [110, 30, 95]}, "less urgent"),
    ],
)
def test_the_timetable_checker_refuses(change, fault):
    rounds = on_a_road([10, 30], 2, [1, 2], [1, 2], [15, 60])
    broken = replace(timetable_of(rounds), **{k: np.array(v) for k, v in change.items()})
    with pytest.raises(BrokenPlanError, match=fault):
        check_timetable(rounds, broken)


def test_the_timetable_checker_misses_no_visit():
    rounds = on_a_road([10, 30], 2, [1, 2], [1, 2], [15, 60])
    timetable = timetable_of(rounds)
    with pytest.raises(BrokenPlanError, match="not carried out"):
        check_timetable(
            rounds, replace(timetable, **{k: v[:2] for k, v in vars(timetable).items()})
        )


@pytest.mark.parametrize(
    ("sent", "fault"),
    [({0: 3}, "more than it has"), ({0: 2}, "more could be sent"), ({0: 1, 1: 2}, "passed over")],
)
def test_the_checker_refuses(sent, fault):
    data = [[1.0], [2.0]], [[2.0, 2.0]], [[3.0]], [0.0, 0.0], [1.0]
    site, quantity = np.array(list(sent)), np.array(list(sent.values()), float)
    with pytest.raises(BrokenPlanError, match=fault):
        check(
            AllocationProblem(*map(np.array, data)), Shipments(0 * site, site, 0 * site, quantity)
        )
