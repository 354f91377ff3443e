"""The supply chain against the literal model and against values worked out on paper."""

from dataclasses import replace

import numpy as np
import pytest

from relief_planner.algorithms.models.chain import (
    ConflictError,
    Fairness,
    Limit,
    Location,
    Routing,
    TooLargeError,
    automatic,
    itineraries,
    plan_chain,
    refuse_too_large,
    savings,
)
from relief_planner.algorithms.models.chain.checker import check
from relief_planner.algorithms.models.chain.incumbent import Incumbent
from relief_planner.algorithms.models.chain.pool import Pool
from relief_planner.algorithms.models.chain.search import Search
from relief_planner.algorithms.models.chain.setting import Setting
from relief_planner.algorithms.models.chain.sweep import round_at_once, sweep
from relief_planner.algorithms.solver.errors import BrokenPlanError
from relief_planner.algorithms.solver.limits import Budget, Limits, Silent
from support.chain_cases import HUB, POINT, SOURCE, chain, dated, random_chain
from support.chain_literal import best_score

NO = np.inf


def planned(problem, seconds=60, gap=0, solver="cbc", **methods):
    return plan_chain(problem, limits=Limits(seconds, gap, solver), progress=Silent(), **methods)


def literal(problem):
    return best_score(problem, Setting(problem, Silent()).first_delivery)


def on_a_line(*minutes):
    return np.abs(np.subtract.outer(minutes, minutes))


def limited(problem, limit, node, value):
    limits = problem.rules.limits.copy()
    limits[:, limit, :, node] = value
    return replace(problem, rules=problem.rules._replace(limits=limits))


def two_points(**changes):
    """One load, an hour from a hub that is 30 minutes from one point and 60 from the other."""
    usual = {
        "supplies": [(0, 0, 0, 10)],
        "needs": [(2, 0, 0, 10), (3, 0, 0, 10)],
        "fleet": [(0, 0, 0, 1)],
    }
    minutes = [[0, 60, NO, NO], [60, 0, 30, 60], [NO, 30, 0, NO], [NO, 60, NO, 0]]
    return chain([SOURCE, HUB, POINT, POINT], minutes, **usual | changes)


def three_hubs():
    """Only one may open, and the one on the way is the best."""
    problem = chain(
        [SOURCE, HUB, HUB, HUB, POINT, POINT],
        on_a_line(0, -50, 55, 170, 80, 110),
        supplies=[(0, 0, 0, 40)],
        needs=[(4, 0, 0, 15), (5, 0, 0, 12)],
        fleet=[(0, 0, 0, 2)],
        horizon=360.0,
    )
    return replace(problem, rules=problem.rules._replace(most_open=np.array([[NO, 1, NO]])))


@pytest.mark.parametrize("seed", [1, 2, 3, 4, 5, 6, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18])
def test_the_optimum_is_that_of_the_literal_model(seed):
    problem = random_chain(seed)
    if (best := literal(problem)) is None:
        with pytest.raises(ConflictError):
            planned(problem)
        return
    result = planned(problem, solver="highs" if seed % 5 == 4 else "cbc")
    assert result.replay.score == pytest.approx(best, abs=0.02)
    assert result.proof.status == "optimal"


@pytest.mark.parametrize("seed", [1, 2, 3, 4, 5, 6])
def test_the_bound_of_the_priced_trips_holds_for_all_trips(seed, monkeypatch):
    monkeypatch.setattr(automatic, "SMALL", 0)
    monkeypatch.setattr(automatic, "_PATIENCE", 0)
    problem = replace(random_chain(seed), fairness=Fairness())
    proof, best = planned(problem, gap=5).proof, literal(problem)[2]
    assert 0.7 * best <= proof.bound <= best + 1e-3
    assert proof.objective >= best - 1e-3


@pytest.mark.parametrize("seed", [1, 2, 3, 4, 5, 6])
def test_a_sweep_alone_comes_near_the_optimum(seed):
    problem = replace(random_chain(seed), fairness=Fairness())
    setting, budget = Setting(problem, Silent()), Budget.start(Limits(60, 0), Silent())
    question = setting.undecided()
    search = Search(setting, Incumbent(setting), question)
    decisions = question.with_sites(planned(problem).plan.open | question.open)
    relaxed = search.relaxation.prove(decisions, budget, Pool())
    deep = sweep(search, decisions, relaxed, budget)
    assert not deep.fractional.any()
    round_at_once(search, decisions, deep, budget)
    best = literal(problem)[2]
    assert best - 1e-3 <= search.best.score.waiting <= 1.1 * best


def test_rounding_leaves_no_point_out_of_its_share():
    # Of two lorries, the far point is owed a fifth of one, which the nearest rounding would drop.
    problem = two_points(
        supplies=[(0, 0, 0, 20)],
        needs=[(2, 0, 0, 20), (3, 0, 0, 20)],
        fleet=[(0, 0, 0, 2)],
        fairness=Fairness((120.0,), of_points=0.1),
    )
    setting, budget = Setting(problem, Silent()), Budget.start(Limits(60, 0), Silent())
    search = Search(setting, Incumbent(setting), setting.undecided())
    relaxed = search.relaxation.prove(search.question, budget, Pool())
    assert relaxed.fractional.any()
    assert round_at_once(search, search.question, relaxed, budget)
    assert search.best.score == pytest.approx(literal(problem), abs=0.02)


def test_the_best_plan_changes_mode():
    # The lorry cannot pass the hub, and the boat cannot reach the source.
    lorry = [[0, 60, NO], [60, 0, NO], [NO, NO, 0]]
    boat = [[0, NO, NO], [NO, 0, 30], [NO, 30, 0]]
    problem = chain(
        [SOURCE, HUB, POINT],
        [lorry, boat],
        supplies=[(0, 0, 0, 10)],
        needs=[(2, 0, 0, 10)],
        fleet=[(0, 0, 0, 1), (1, 1, 0, 1)],
        transfer=np.full((3, 2, 2), 20.0),
    )
    result = planned(problem)
    moves = result.plan.movements
    assert list(zip(moves.mode, moves.start, moves.end)) == [(0, 0, 60), (1, 90, 120)]
    assert result.proof.objective == pytest.approx(20) == literal(problem)[2]
    forbidden = planned(replace(problem, transfer=np.full((3, 2, 2), NO)))
    assert (forbidden.proof.objective, len(forbidden.plan.movements.start)) == (40, 0)


def test_fairness_changes_the_plan():
    assert planned(two_points()).proof.objective == pytest.approx(10 * 1.5 + 10 * 4)
    problem = two_points(fairness=Fairness((240.0,), of_need=0.3))
    fair = planned(problem).replay.score
    assert fair == pytest.approx((0, 0, 7 * 1.5 + 3 * 3 + 10 * 4))
    assert fair == pytest.approx(literal(problem))


def test_fairness_that_cannot_be_met_is_missed_by_the_least():
    result = planned(two_points(fairness=Fairness((240.0,), of_need=0.6)))
    assert result.replay.score == pytest.approx((2, 0, 6 * 1.5 + 4 * 3 + 10 * 4))
    assert result.proof.status == "optimal"


def test_a_point_beyond_reach_does_not_starve_the_rest():
    problem = two_points(fairness=Fairness((90.0,), of_points=0.5))
    assert planned(problem).replay.score == pytest.approx((0, 0, 55))


@pytest.mark.parametrize(
    ("location", "routing"),
    [(method, Routing.AUTOMATIC) for method in Location]
    + [(Location.AUTOMATIC, method) for method in list(Routing)[1:]]
    + [(Location.STATIC, Routing.Y_LIST)],
)
def test_every_method_finds_the_hub_on_the_way(location, routing):
    result = planned(three_hubs(), location=location, routing=routing, gap=1)
    best = 10 * 1.5 + 10 * 2 + 5 * 4.5 + 2 * 5
    assert result.plan.open[0, 1:4].tolist() == [False, True, False]
    assert result.proof.bound <= best + 1e-6
    # With two vehicles, one rounded the wrong way is a large loss.
    most = best if routing <= Routing.EXACT else 1.5 * best
    assert best - 1e-6 <= result.proof.objective <= most + 1e-6


def test_with_no_time_there_is_still_a_plan_that_delivers():
    result = planned(three_hubs(), seconds=0)
    assert result.proof.objective < 0.7 * 27 * 6
    assert result.proof.status == "feasible"


def test_nothing_drives_empty_without_a_later_load():
    problem = replace(three_hubs(), fleet=dated((0, 0, 0, 2), (5, 0, 0, 6)))
    moves = planned(problem).plan.movements
    legs = itineraries(problem, moves)
    assert legs.loads.sum(axis=0) == pytest.approx(moves.loads.sum(axis=0))
    assert (legs.loads <= 10 + 1e-9).all()
    for vehicle in np.unique(legs.vehicle):
        own = moves.only(legs.movement[legs.vehicle == vehicle])
        assert (own.origin[1:] == own.destination[:-1]).all()
        assert (own.start[1:] >= own.end[:-1]).all()
        assert legs.loads[legs.vehicle == vehicle][-1].any()


@pytest.mark.parametrize(
    ("change", "scarce"),
    [
        (lambda problem: problem, "vehicles"),
        (lambda problem: replace(problem, supplies=dated((0, 0, 0, 8))), "supplies"),
        (lambda problem: limited(problem, Limit.LOAD, 0, 2), "limits"),
    ],
)
def test_the_bottleneck_is_what_is_scarce(change, scarce):
    problem = change(three_hubs())
    found = savings(problem, planned(problem, gap=5), Budget.start(Limits(60, 1), Silent()))
    assert found[0][0].kind == scarce


def test_the_steps_that_are_offered_do_fit():
    counts = {"nodes": 600, "stores": 100, "items": 10, "modes": 2}
    with pytest.raises(TooLargeError) as refused:
        refuse_too_large(4320, (5, 45), **counts)
    steps = refused.value.short_step, refused.value.long_step
    assert steps[1] % steps[0] == 0
    refuse_too_large(4320, steps, **counts)


@pytest.fixture(scope="module")
def good():
    return planned(two_points())


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda p: replace(p, capacity=np.array([9.0])), "overloaded"),
        (lambda p: replace(p, supplies=dated((0, 0, 1, 10))), "goods leave that are not there"),
        (lambda p: replace(p, fleet=dated((0, 0, 1, 1))), "vehicle leaves that is not there"),
        (lambda p: replace(p, needs=dated((2, 0, 0, 9))), "more than it waits for"),
        (lambda p: replace(p, long_step=90), "mistimed"),
        (lambda p: limited(p, Limit.LOAD, 0, 9), "LOAD"),
        (lambda p: limited(p, Limit.UNLOAD, 2, 9), "UNLOAD"),
        (lambda p: limited(p, Limit.VEHICLES_IN, 1, 0), "VEHICLES_IN"),
        (lambda p: limited(p, Limit.VEHICLES_OUT, 1, 0), "VEHICLES_OUT"),
        (lambda p: limited(p, Limit.STORAGE, 1, 9), "overflows"),
        (lambda p: limited(p, Limit.PARKING, 1, 0), "parked"),
        (lambda p: replace(p, rules=p.rules._replace(most_open=np.zeros((1, 3)))), "too many"),
        (lambda p: replace(p, nodes=p.nodes._replace(ships_to=np.eye(4) > 1)), "skip the tiers"),
    ],
)
def test_the_checker_finds_each_broken_rule(good, spoil, fault):
    with pytest.raises(BrokenPlanError, match=fault):
        check(spoil(two_points()), good.plan, good.first_delivery)


def test_the_checker_counts_what_fairness_misses(good):
    problem = two_points(fairness=Fairness((60.0, 240.0), of_need=0.3, of_points=0.2))
    assert check(problem, good.plan, good.first_delivery).score == pytest.approx((9, 2, 55))
