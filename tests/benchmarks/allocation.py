"""Supplies at scale beside the plain model, and warehouses exactly and by rounding."""

import multiprocessing
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np
import pulp
from scipy.spatial.distance import cdist

from relief_planner.algorithms.models.supplies import Shortage, allocate_supplies
from relief_planner.algorithms.models.warehouses import Method, WarehouseProblem, size_warehouses
from relief_planner.algorithms.solver.cbc import executable
from relief_planner.algorithms.solver.limits import Limits, Silent
from support.allocation import region_case

from .measure import header, peak_gb, row, timed

_CAPACITY = np.array([100.0, 250, 600, 1200, 2500])
_COST = np.array([10.0, 20, 38, 62, 105])


def bench_supplies():
    """200 sites × 5,000 places × 3 items; the target is optimal in 30 s and 2 GB."""
    header("Stock ÷ need", "Longest trip", "Shortage rule", "Status", "Seconds", "Peak GB")
    for cover, max_minutes, shortage in (
        (0.7, np.inf, Shortage.SHARE),
        (0.7, np.inf, Shortage.BY_PRIORITY),
        (0.9, 30, Shortage.SHARE),
        (0.9, 30, Shortage.BY_PRIORITY),
        (1.1, np.inf, Shortage.SHARE),
    ):
        problem = region_case(1, 200, 5000, 3, cover=cover, max_minutes=max_minutes)
        plan, seconds = timed(_ours, replace(problem, shortage=shortage))
        limit = "none" if np.isinf(max_minutes) else f"{max_minutes} min"
        row(cover, limit, int(shortage), plan.proof.status, f"{seconds:.1f}", f"{peak_gb():.2f}")


def bench_supplies_plain():
    """One item beside the plain PuLP model, with enough stock, since that has no shortage rule."""
    header("Sites × places", "Model", "Unit-minutes", "Seconds", "Peak GB")
    for size in ((50, 1000), (200, 5000)):
        for name, solve in (("ours", _our_minutes), ("plain PuLP", _plain_minutes)):
            with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as alone:
                minutes, seconds, peak = alone.submit(_measured, solve, size).result()
            found = "not solved in 60 s" if minutes is None else f"{minutes:,.0f}"
            row("{} × {:,}".format(*size), name, found, f"{seconds:.1f}", f"{peak:.2f}")


def bench_warehouses():
    """300 sites × 1,000 districts × 5 levels; the target is a proven 2 % in 60 s."""
    titles = "Hit", "Sites in reach", "Needs", "Cost", "Bound", "Gap %", "Seconds", "Rounding"
    header(*titles)
    for simultaneous, deadline, most in (
        (False, 18, 1500),
        (False, 30, 1500),
        (False, 45, 8000),
        (True, 30, 500),
        (True, 45, 200),
    ):
        problem = _warehouse_case(1, 300, 1000, deadline, most, simultaneous)
        proof, seconds = timed(_sized, problem, Method.EXACT, Limits(60, 2))
        row(
            "all at once" if simultaneous else "one at a time",
            f"{problem.in_reach.sum(axis=0).mean():.0f}",
            f"to {most:,}",
            f"{proof.objective:,.0f}",
            f"{proof.bound:,.0f}",
            f"{proof.gap_percent:.2f}",
            f"{seconds:.1f}",
            f"{_sized(problem, Method.ROUNDING, Limits(20)).objective:,.0f}",
        )


def bench_warehouse_rounding():
    """How far the published rounding is from the exact answer, over 30 small cases of each kind."""
    header("Hit", "Size", "Proven optimal", "Mean over %", "Worst over %", "Mean gap to LP bound %")
    for simultaneous, sites, most in ((False, 30, 1500), (True, 12, 400)):
        over, gaps, proven = [], [], 0
        for seed in range(30):
            problem = _warehouse_case(seed, sites, 2 * sites, 60 + seed, most, simultaneous)
            exact, rounded = (_sized(problem, method, Limits(6)) for method in Method)
            over.append(100 * (rounded.objective / exact.objective - 1))
            gaps.append(rounded.gap_percent)
            proven += exact.status == "optimal"
        figures = (f"{figure:.1f}" for figure in (np.mean(over), max(over), np.mean(gaps)))
        row(
            "all at once" if simultaneous else "one at a time",
            f"{sites} × {2 * sites}",
            f"{proven} of 30",
            *figures,
        )


def _warehouse_case(seed, sites, districts, deadline, most, simultaneous):
    """Scattered over a square 300 minutes across."""
    random = np.random.default_rng(seed)
    minutes = 300 * cdist(random.random((sites, 2)), random.random((districts, 2)))
    need = 1.0 * random.integers(most // 30, most, districts)
    return WarehouseProblem(minutes, need, _CAPACITY, _COST, deadline, simultaneous)


def _sized(problem, method, limits):
    return size_warehouses(problem, method=method, limits=limits, progress=Silent()).proof


def _ours(problem):
    return allocate_supplies(problem, limits=Limits(60), progress=Silent())


def _our_minutes(problem):
    return _ours(problem).proof.objective


def _measured(solve, size):
    return *timed(solve, region_case(1, *size, 1, cover=1.1)), peak_gb()


def _plain_minutes(problem):
    model = pulp.LpProblem("plain", pulp.LpMinimize)
    sites, places = map(range, problem.cost.shape)
    sent = [[model.add_variable(f"x{site}_{place}", 0) for place in places] for site in sites]
    every = (variable for own in sent for variable in own)
    model += pulp.LpAffineExpression(zip(every, problem.cost.ravel().tolist()))
    for own, stock in zip(sent, problem.stock[0]):
        model += pulp.lpSum(own) <= stock
    for own, need in zip(zip(*sent), problem.need[0]):
        model += pulp.lpSum(own) >= need
    model.solve(pulp.COIN_CMD(path=executable(), msg=False, timeLimit=60))
    return model.objective.value() if model.sol_status == pulp.LpSolutionOptimal else None
