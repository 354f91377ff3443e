"""Siting by trying everything, written from the rules and sharing no code with the model."""

import itertools
import math

import numpy as np
from scipy.optimize import linprog

from relief_planner.algorithms.models.siting import SitingProblem
from relief_planner.algorithms.models.siting.scenarios import ScenarioProblem


def random_problem(seed, goal, *, capacities=None, sites=(2, 7), places=(2, 9)):
    """One-way times, ties, zero weights, unreachable pairs and a random mix of options."""
    rng = np.random.default_rng(seed)
    sites, places = rng.integers(*sites), rng.integers(*places)
    whole = rng.random() < 0.6
    minutes = (
        rng.integers(0, 12, (sites, places)) * 1.0 if whole else rng.random((sites, places)) * 12
    )
    minutes[rng.random(minutes.shape) < rng.choice([0, 0.2, 0.6])] = np.inf
    weight = rng.integers(0, rng.choice([2, 4, 30]), places) * (1.0 if whole else 1.37)
    existing = rng.random(sites) < rng.choice([0, 0.25])
    close = np.triu(rng.random((sites, sites)) < 0.25, 1)
    capacity = None
    if capacities:
        capacity = np.round(rng.random(sites) * (weight.sum() + 1) * rng.choice([0.4, 0.9]))
        capacity[rng.random(sites) < 0.1] = np.inf
    return SitingProblem(
        minutes,
        weight,
        count=int(max(existing.sum(), rng.integers(1, 5))),
        goal=goal,
        max_minutes=float(rng.integers(3, 10)) if goal >= 2 or rng.random() < 0.4 else math.inf,
        existing=existing,
        barred=rng.random(sites) < rng.choice([0, 0.25]),
        capacity=capacity,
        split=capacities == "split",
        backup=int(rng.choice([1, 1, 2, 3])) if goal in (2, 3) else 1,
        too_close=close | close.T if rng.random() < 0.35 else None,
    )


_RANKS = {
    0: lambda o: (-o["served"], o["total"]),
    1: lambda o: (-o["served"], o["worst"], o["total"]),
    2: lambda o: (-o["served"],),
    3: lambda o: (-o["served"], o["count"]),
    4: lambda o: (-o["attendance"],),
}


def random_scenarios(seed, goal, worst, **options):
    """Each scenario slows some trips and cuts others."""
    base, rng = random_problem(seed, goal, **options), np.random.default_rng([seed, 1])
    shape = len(base.minutes), rng.integers(1, 4), len(base.weight)
    delay = rng.choice([0, 0, 0, 2, 5, np.inf if rng.random() < 0.6 else 1], shape)
    likelihood = rng.integers(0, 4, shape[1]) + np.eye(shape[1])[0]
    return ScenarioProblem(
        base, base.minutes[:, None] + delay, likelihood / likelihood.sum(), worst
    )


def best_possible(problem):
    """(served weight, objective, total minutes) of the best plan, or None if there is no plan."""
    outcomes = [_best_outcome(problem, centres) for centres in _allowed_sets(problem)]
    if not outcomes:
        return None
    best = min(outcomes, key=lambda o: _rounded(_RANKS[problem.goal](o)))
    objective = ("total", "worst", "served", "count", "attendance")[problem.goal]
    return best["served"], best[objective], best["total"]


def least_risks(problem):
    """The best plan's rank, each part of it the expected or the worst; None if there is no plan."""
    base, likelihood, worst = problem.base, problem.likelihood, problem.worst
    if base.goal == 3:
        likelihood, worst = np.ones(len(likelihood)) / len(likelihood), False
    ranks = []
    for centres in _allowed_sets(base):
        each = np.array(
            [_RANKS[base.goal](_best_outcome(one, centres)) for one in problem.scenarios]
        )
        ranks.append(each.max(axis=0) if worst else likelihood @ each)
    return min(ranks, key=_rounded, default=None)


def _rounded(rank):
    return tuple(round(value, 6) for value in rank)


def _best_outcome(problem, centres):
    return min(_outcomes(problem, centres), key=lambda o: _rounded(_RANKS[problem.goal](o)))


def _allowed_sets(problem):
    sites = range(len(problem.minutes))
    kept = {s for s in sites if problem.existing is not None and problem.existing[s]}

    def close(a, b):
        return problem.too_close is not None and problem.too_close[a, b] and not {a, b} <= kept

    free = [
        s
        for s in sites
        if s not in kept
        and not (problem.barred is not None and problem.barred[s])
        and not any(close(s, k) for k in kept)
    ]
    sizes = (
        range(len(free) + 1) if problem.goal == 3 else [min(problem.count - len(kept), len(free))]
    )
    for size in sizes:
        for new in itertools.combinations(free, size):
            if not any(close(a, b) for a, b in itertools.combinations(new, 2)):
                yield [*kept, *new]


def _outcomes(problem, centres):
    options = {}
    for place in np.flatnonzero(problem.weight):
        near = [c for c in centres if problem.minutes[c, place] <= min(problem.max_minutes, 1e300)]
        if len(near) >= problem.backup:
            options[place] = near
    if problem.capacity is None:
        choices = [
            [(min(near, key=lambda c: problem.minutes[c, p]), p, 1) for p, near in options.items()]
        ]
    elif problem.split:
        choices = _split_choices(problem, options)
    else:
        choices = _whole_choices(problem, list(options.items()), problem.capacity.copy())
    for rows in choices:
        trips = [(problem.weight[p] * share, problem.minutes[c, p]) for c, p, share in rows]
        yield {
            "served": sum(w for w, _ in trips),
            "total": sum(w * t for w, t in trips),
            "worst": max((t for _, t in trips), default=0),
            "count": len(centres),
            "attendance": sum(w * (1 - t / problem.max_minutes) for w, t in trips),
        }


def _whole_choices(problem, options, room):
    if not options:
        yield []
        return
    (place, near), *rest = options
    yield from _whole_choices(problem, rest, room)
    for centre in near:
        if room[centre] >= problem.weight[place] - 1e-9:
            left = room - problem.weight[place] * (np.arange(len(room)) == centre)
            for rows in _whole_choices(problem, rest, left):
                yield [(centre, place, 1), *rows]


def _split_choices(problem, options):
    """By SciPy's LP solver, once for each radius that could matter."""
    pairs = [(c, p) for p, near in options.items() for c in near]
    yield []
    radii = sorted({problem.minutes[pair] for pair in pairs})
    for radius in radii if problem.goal == 1 else radii[-1:]:
        inside = [pair for pair in pairs if problem.minutes[pair] <= radius]
        minutes = np.array([problem.minutes[pair] for pair in inside])
        rows = [[p == place for _, p in inside] for place in options]
        rows += [[c == site for c, _ in inside] for site in range(len(problem.minutes))]
        limits = [*problem.weight[list(options)], *np.minimum(problem.capacity, 1e9)]
        cost = minutes / problem.max_minutes - 1 if problem.goal == 4 else minutes - 1e3
        flow = linprog(cost, rows, limits).x
        yield [(c, p, f / problem.weight[p]) for (c, p), f in zip(inside, flow) if f > 1e-9]
