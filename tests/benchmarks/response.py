"""Relief and evacuation, on fictional cases at the paper's sizes and beyond."""

import multiprocessing
import tempfile
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace

import numpy as np

from relief_planner.algorithms.models.response import Lookahead, Policy, plan_response
from relief_planner.algorithms.solver.limits import Limits, Silent
from support.published import shared_case
from support.response_cases import at_paper_size

from .measure import header, peak_gb, qgis, require_shared, row, timed


def _planned(problem, seconds, lookahead=Lookahead.AUTOMATIC):
    return plan_response(problem, lookahead=lookahead, limits=Limits(seconds, 5), progress=Silent())


def _scores(size, seeds, seconds, variants):
    """[variant, seed], two runs at a time. A variant is a policy and a look-ahead."""
    with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
        runs = [
            [
                pool.submit(
                    _planned, replace(at_paper_size(seed, *size), policy=policy), seconds, ahead
                )
                for seed in range(1, seeds + 1)
            ]
            for policy, ahead in variants
        ]
        return np.array([[run.result().objective for run in own] for own in runs])


def _beside(tested, reference):
    """Wins, the mean saving, and Cohen's d with Durlak's correction, as in the paper."""
    size, spread = len(tested), np.sqrt((tested.var(ddof=1) + reference.var(ddof=1)) / 2)
    effect = (
        (reference - tested).mean()
        / spread
        * (size - 3)
        / (size - 2.25)
        * np.sqrt((size - 2) / size)
    )
    saving = 100 * (1 - tested / reference).mean()
    return f"{(tested < reference).sum()} of {size}, {saving:.1f} %, d = {effect:.2f}"


def bench_response():
    """17 sub-regions, 47 areas and 15 days under policy 2, to a proven 5 % a day in 3 minutes."""
    require_shared()
    plan, seconds = timed(_planned, at_paper_size(1, 17, 47), 170)
    header("Seconds", "Peak GB", "Gap of each day (%)")
    row(
        f"{seconds:.0f}",
        f"{peak_gb():.2f}",
        ", ".join(f"{day.gap_percent:.1f}" for day in plan.days),
    )


def bench_policies():
    """The paper's comparison of the policies at its four sizes, with short time limits."""
    require_shared()
    header("Areas", "Days", "Limit (s)", "Policy 1 beside 0", "Policy 2 beside 1")
    for regions, areas, seeds, a_day in ((17, 47, 10, 1.2), (3, 9, 30, 0.3)):
        for days in (15, 10):
            variants = [(policy, Lookahead.AUTOMATIC) for policy in Policy]
            alone, across, shared = _scores((regions, areas, days), seeds, a_day * days, variants)
            row(areas, days, f"{a_day * days:g}", _beside(across, alone), _beside(shared, across))


def bench_lookaheads():
    """Under policy 2, at 47 areas and 15 days, with a limit of 18 s."""
    require_shared()
    every_day, growing, four_points = _scores(
        (17, 47, 15), 6, 18, [(Policy.SHARED, ahead) for ahead in list(Lookahead)[1:]]
    )
    header("Growing periods beside every day", "Growing periods beside four points")
    row(_beside(growing, every_day), _beside(growing, four_points))


def bench_response_large():
    """470 areas in 17 sub-regions for 15 days, from the files to the results, in 3 minutes."""
    require_shared()
    from support.toolbox import run

    with qgis(), tempfile.TemporaryDirectory() as folder:
        parameters = shared_case("response", folder, 1, 17, 470, 15)
        done, seconds = timed(
            run, "planresponse", "FLOWS", "DISPATCH", **parameters, MAX_GAP=5, TIME_LIMIT=180
        )
    header("Largest daily gap (%)", "Seconds", "Peak GB")
    row(f"{done['GAP']:.1f}", f"{seconds:.0f}", f"{peak_gb():.2f}")
