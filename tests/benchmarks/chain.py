"""The supply chain, from the files to the results, on fictional cases at the paper's sizes."""

import multiprocessing
import os
import tempfile
from concurrent.futures import ProcessPoolExecutor

from relief_planner.algorithms.models.chain import Location, Routing
from support.chain_cases import many_points
from support.published import shared_case

from .measure import header, peak_gb, qgis, require_shared, row, timed, watch_solvers

SEEDS = (1, 2, 3)
# The gap to prove, and the seconds for it.
TARGETS = {case: (1, 30) if case < 4 else (2, 180 if case < 8 else 300) for case in range(1, 11)}
SOLVERS = ("CBC", "HiGHS")


def _planned(write, arguments, options):
    """The waiting, the gap, the seconds and the memory; or the reason for a refusal."""
    from qgis.core import QgsProcessingException

    from support.toolbox import run

    watch_solvers()
    with qgis(), tempfile.TemporaryDirectory() as folder:
        parameters = write(folder, *arguments) | options
        try:
            done, seconds = timed(run, "plansupplychain", "MOVEMENTS", "ITINERARIES", **parameters)
        except QgsProcessingException as refusal:
            return str(refusal)
        return done["OBJECTIVE"], done["GAP"], seconds, peak_gb()


def _papers_case(folder, *arguments):
    return shared_case("chain", folder, *arguments)


def _all(runs):
    """Each in a process of its own, one a core. The results come in order."""
    spawn = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(min(2, os.cpu_count()), spawn, max_tasks_per_child=1) as pool:
        yield from pool.map(_planned, *zip(*runs))


def _by_seed(cases, solvers):
    """A case is its number, its helicopters, the gap and the seconds."""
    require_shared()
    results = _all(
        (
            _papers_case,
            (seed, case, flying),
            {"MAX_GAP": gap, "TIME_LIMIT": limit, "SOLVER": solver},
        )
        for case, flying, gap, limit in cases
        for solver in solvers
        for seed in SEEDS
    )
    header("Case", "Target", "Solver", "Proven gaps (%)", "Seconds", "Peak GB")
    for case, _, gap, limit in cases:
        for solver in solvers:
            _, gaps, seconds, memory = zip(*(next(results) for _ in SEEDS))
            row(
                case,
                f"{gap} % in {limit} s",
                SOLVERS[solver],
                ", ".join(f"{gap:.2f}" for gap in gaps),
                ", ".join(f"{taken:.0f}" for taken in seconds),
                f"{max(memory):.2f}",
            )


def bench_chain():
    """The paper's ten cases, on three seeds, with CBC and with HiGHS."""
    _by_seed([(case, 0, *target) for case, target in TARGETS.items()], (0, 1))


def bench_chain_helicopters():
    """Case 7 with ten helicopters, on three seeds."""
    _by_seed([(7, 10, 3, 300)], (0,))


def bench_chain_large():
    """200 points of distribution, within ten minutes."""
    ((_, gap, seconds, memory),) = _all(
        [(many_points, (1, 200), {"MAX_GAP": 2, "TIME_LIMIT": 540})]
    )
    header("Proven gap (%)", "Seconds", "Peak GB")
    row(f"{gap:.2f}", f"{seconds:.0f}", f"{memory:.2f}")


def bench_chain_methods():
    """The paper's methods and ours on case 4, each with the other half automatic."""
    require_shared()
    pairs = [(method, Routing.AUTOMATIC) for method in Location]
    pairs += [(Location.AUTOMATIC, method) for method in list(Routing)[1:]]
    limits = {"MAX_GAP": 2, "TIME_LIMIT": 60}
    results = _all(
        (_papers_case, (1, 4), limits | {"LOCATION_METHOD": int(at), "ROUTING_METHOD": int(by)})
        for at, by in pairs
    )
    header("Sites", "Vehicles", "Waiting", "Proven gap (%)", "Seconds")
    for pair, result in zip(pairs, results):
        names = [method.name.replace("_", " ").capitalize() for method in pair]
        if isinstance(result, str):
            row(*names, result, "", "")
        else:
            row(*names, f"{result[0]:,.0f}", f"{result[1]:.2f}", f"{result[2]:.0f}")
