"""The siting model on a ready matrix, with CBC."""

import numpy as np
from scipy import sparse
from scipy.optimize import linprog
from scipy.spatial.distance import cdist

from relief_planner.algorithms.models.siting import Goal, SitingProblem, locate_centres
from relief_planner.algorithms.solver.limits import Limits, Silent
from support import published

from .measure import header, peak_gb, require_shared, row, timed


def solve(minutes, count, *, weight=None, seconds=300, gap=0.01, **rules):
    """The proof, and the seconds taken."""
    weight = np.ones(minutes.shape[1]) if weight is None else weight
    problem = SitingProblem(minutes, weight, count, **rules)
    plan, seconds = timed(locate_centres, problem, limits=Limits(seconds, gap), progress=Silent())
    return plan.proof, seconds


def _all_forty(goal, file):
    require_shared()
    optima, results = published.pmed_optima(file), []
    for number in range(1, 41):
        proof, seconds = solve(*published.pmed(number), goal=goal, gap=0)
        results.append((seconds, number, proof.objective == optima[number], proof.gap_percent == 0))
    seconds, _, equal, proven = zip(*results)
    header("Equal to published", "Proven", "Seconds for all", "Slowest")
    row(sum(equal), sum(proven), f"{sum(seconds):.1f}", "pmed{1}: {0:.1f} s".format(*max(results)))


def bench_pmed():
    """pmed1–40, least total time."""
    _all_forty(Goal.LEAST_TOTAL_TIME, "pmedopt.txt")


def bench_pcenter():
    """pmed1–40, least worst time."""
    _all_forty(Goal.LEAST_WORST_TIME, "pmed_pcenter_opt.txt")


def bench_pmedcap():
    """The 20 capacitated problems of pmedcap1, with a limit of 60 s each."""
    require_shared()
    header("Problem", "Published", "Ours", "Above (%)", "Proven gap (%)", "Seconds")
    for number, (best, distance, demand, count, room) in enumerate(published.pmedcap(), 1):
        capacity = np.full(len(demand), float(room))
        proof, seconds = solve(
            distance / demand, count, weight=demand, capacity=capacity, seconds=58
        )
        above = f"{100 * (proof.objective / best - 1):.2f}"
        row(
            number,
            best,
            f"{proof.objective:.0f}",
            above,
            f"{proof.gap_percent:.2f}",
            f"{seconds:.1f}",
        )


def bench_medoids():
    """800 uniform random points to a proven 0.1 %, five seeds."""
    header("Centres", "Largest gap (%)", "Median seconds", "Slowest")
    for count in (5, 10):
        sets = (np.random.default_rng(seed).random((800, 2)) for seed in range(5))
        proofs, seconds = zip(*(solve(cdist(points, points), count, gap=0.1) for points in sets))
        gap = max(proof.gap_percent for proof in proofs)
        row(count, f"{gap:.3f}", f"{np.median(seconds):.2f}", f"{max(seconds):.2f}")


def bench_tsplib():
    """Four TSPLIB sets, asked for a proven 0.2 % within 30 s."""
    require_shared()
    header("Set", "Centres", "Above published (%)", "Proven gap (%)", "Seconds")
    for name in ("rl1304", "fl1400", "pcb3038", "rl5934"):
        distance, values = published.tsplib(name)
        for count in (10, 50, 300):
            proof, seconds = solve(distance, count, seconds=30, gap=0.2)
            above = 100 * (proof.objective / values[count] - 1)
            row(name, count, f"{above:.3f}", f"{proof.gap_percent:.2f}", f"{seconds:.1f}")


def bench_many_places():
    """50,000 weighted places around 200 towns, 1,000 sites and 50 centres, to a proven 1 %."""
    rng = np.random.default_rng(0)
    towns = rng.random((200, 2)) * 300
    places = towns[rng.integers(200, size=50_000)] + rng.normal(0, 12, (50_000, 2))
    minutes, weight = cdist(places[:1000], places), rng.lognormal(5, 1, 50_000).round()
    proof, seconds = solve(minutes, 50, weight=weight, seconds=120, gap=1)
    header("Proven gap (%)", "Seconds", "Peak GB")
    row(f"{proof.gap_percent:.2f}", f"{seconds:.1f}", f"{peak_gb():.2f}")


def bench_whole_lp():
    """How often the linear relaxation of k-medoid alone reaches the optimum, on uniform points."""
    header("Points", "Sets", "k = 2", "k = 5", "k = 10")
    for size, sets in ((20, 100), (50, 50), (100, 20), (200, 10)):
        whole = dict.fromkeys((2, 5, 10), 0)
        for seed in range(sets):
            points = np.random.default_rng([size, seed]).random((size, 2))
            distance = cdist(points, points)
            for count in whole:
                optimum = solve(distance, count, gap=0)[0].objective
                whole[count] += _relaxation(distance, count) > optimum * (1 - 1e-7)
        row(size, sets, *whole.values())


def _relaxation(distance, count):
    """By SciPy. Each point needs only its nearest sites, as long as it pays no more than those."""
    size = len(distance)
    ranked, depth = np.argsort(distance, axis=1), min(size - 1, 2 * size // count)
    while True:
        place, site = np.repeat(np.arange(size), depth), ranked[:, :depth].ravel()
        beyond = np.take_along_axis(distance, ranked[:, depth : depth + 1], axis=1).ravel()
        each, ones = np.arange(len(place)), np.ones(len(place))
        of_place, of_site = (
            sparse.csr_matrix((ones, (each, k)), (len(each), size)) for k in (place, site)
        )
        result = linprog(
            np.concatenate([distance[place, site], np.zeros(size), beyond]),
            sparse.hstack([sparse.eye(len(each)), -of_site, 0 * of_site]),
            0 * ones,
            sparse.bmat([[of_place.T, None, sparse.eye(size)], [None, np.ones((1, size)), None]]),
            [1] * size + [count],
        )
        if depth == size - 1 or result.x[-size:].max() < 1e-9:
            return result.fun
        depth = min(size - 1, 2 * depth)
