"""Relief and evacuation, on fictional cases at the paper's sizes and beyond."""

import tempfile
from dataclasses import replace

from relief_planner.algorithms.models.response import Policy, plan_response
from relief_planner.algorithms.solver.limits import Limits, Silent
from support.published import shared_case
from support.response_cases import at_paper_size

from .measure import header, peak_gb, qgis, require_shared, row, timed


def _planned(problem, seconds, **options):
    return timed(plan_response, problem, limits=Limits(seconds, 5), progress=Silent(), **options)


def bench_response():
    """17 sub-regions, 47 areas and 15 days under each policy, to 5 % a day in 3 minutes."""
    require_shared()
    header("Policy", "Suffering", "Seconds", "Gap of each day (%)")
    for policy in Policy:
        plan, seconds = _planned(replace(at_paper_size(1, 17, 47), policy=policy), 170)
        gaps = ", ".join(f"{day.gap_percent:.1f}" for day in plan.days)
        row(policy.value, f"{plan.objective:,.0f}", f"{seconds:.0f}", gaps)


def bench_response_large():
    """470 areas in 17 sub-regions for 15 days, from the files to the results, in 5 minutes."""
    require_shared()
    from support.toolbox import run

    with qgis(), tempfile.TemporaryDirectory() as folder:
        parameters = shared_case("response", folder, 1, 17, 470, 15)
        done, seconds = timed(run, "planresponse", "FLOWS", "DISPATCH", **parameters, MAX_GAP=5)
    header("Largest daily gap (%)", "Seconds", "Peak GB")
    row(f"{done['GAP']:.1f}", f"{seconds:.0f}", f"{peak_gb():.2f}")
