"""Pre-position stock, on fictional cases at the paper's sizes and beyond."""

import itertools
import statistics
import tempfile

from relief_planner.algorithms.models.stocking import preposition_stock
from relief_planner.algorithms.solver.limits import Limits, Silent
from relief_planner.algorithms.solver.proof import Proof
from support.published import shared_case
from support.stock_cases import problem_of
from support.stock_literal import literal_optimum

from .measure import header, peak_gb, qgis, require_shared, row, timed

SECONDS = 30


def _solved(seed, points, sites):
    with tempfile.TemporaryDirectory() as folder:
        problem = problem_of(shared_case("stock", folder, seed, points, sites))
    plan, seconds = timed(preposition_stock, problem, limits=Limits(SECONDS, 1), progress=Silent())
    return problem, plan.proof, seconds


def bench_stock_sizes():
    """The paper's 16 sizes, three seeds each, to a proven 1 % with a limit of 30 s."""
    require_shared()
    header("Points", "Sites", "Coverage %", "Gap %", "Seconds")
    gaps, times = [], []
    for points, sites in itertools.product((5, 10, 15, 20), (1, 2, 3, 4)):
        _, proofs, seconds = zip(*(_solved(seed, points, sites) for seed in (1, 2, 3)))
        gaps, times = [*gaps, *(proof.gap_percent for proof in proofs)], [*times, *seconds]
        columns = [proof.objective for proof in proofs], gaps[-3:], seconds
        row(points, sites, *(", ".join(f"{value:.2f}" for value in own) for own in columns))
    print(
        f"\n{sum(gap <= 1 for gap in gaps)} of {len(gaps)} within 1 %; median "
        f"{statistics.median(times):.1f} s, slowest {max(times):.1f} s."
    )


def bench_stock_literal():
    """The model as printed beside ours, both given to CBC for 30 s or until within 1 %."""
    require_shared()
    figures = ("coverage %", "gap %", "seconds")
    header("Points", "Sites", *(f"{who} {f}" for who in ("Ours:", "Literal:") for f in figures))
    for points, sites in ((5, 4), (10, 2), (20, 1), (20, 4)):
        problem, ours, our_seconds = _solved(1, points, sites)
        (best, bound), seconds = timed(
            literal_optimum, problem, seconds=SECONDS, gap=ours.objective / 100
        )
        cells = []
        for proof, spent in ((ours, our_seconds), (Proof(best or 0, min(bound, 100)), seconds)):
            cells += [f"{proof.objective:.2f}", f"{proof.gap_percent:.2f}", f"{spent:.1f}"]
        row(points, sites, *cells)


def bench_stock_large():
    """200 points and 15 sites, from the files to the results, to a proven 3 % in 2 minutes."""
    require_shared()
    from support.toolbox import run

    header("Seed", "Coverage %", "Gap %", "Trips", "Seconds", "Peak GB")
    with qgis():
        for seed in (1, 2):
            with tempfile.TemporaryDirectory() as folder:
                options = {"MAX_GAP": 3, "TIME_LIMIT": 105, "REPORT": f"{folder}/plan.html"}
                parameters = shared_case("stock", folder, seed, 200, 15)
                done, seconds = timed(run, "prepositionstock", "TRIPS", **parameters, **options)
            figures = f"{done['OBJECTIVE']:.2f}", f"{done['GAP']:.2f}", len(done.rows("TRIPS"))
            row(seed, *figures, f"{seconds:.0f}", f"{peak_gb():.2f}")
