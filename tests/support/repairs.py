"""Repair problems solved by trying every set of repairs, with no code shared with the model."""

import itertools
import math

import numpy as np

from relief_planner.algorithms.models.repairs import RepairProblem


def relaxed(arcs, starts):
    """Bellman and Ford's times from the nearest start, over (tail, head, minutes)."""
    minutes, changed = dict.fromkeys(starts, 0.0), True
    while changed:
        changed = False
        for tail, head, length in arcs:
            if minutes.get(tail, math.inf) + length < minutes.get(head, math.inf):
                minutes[head], changed = minutes[tail] + length, True
    return minutes


def outcome(minutes, weight, limit=math.inf):
    """The weight out of reach, and the weighted minutes of the rest."""
    served = np.isfinite(minutes) & (np.asarray(minutes) <= limit)
    return round(float(np.dot(weight, ~served)), 9), float(
        np.dot(weight, np.where(served, minutes, 0))
    )


def affordable_sets(cost, budget):
    """A cost of None cannot be paid."""
    payable = [k for k, price in enumerate(cost) if price is not None]
    for count in range(len(payable) + 1):
        for chosen in itertools.combinations(payable, count):
            if sum(cost[k] for k in chosen) <= budget + 1e-9:
                yield set(chosen)


def place_minutes(problem, repairs):
    rows = zip(*(v.tolist() for v in (problem.tail, problem.head, problem.minutes, problem.job)))
    minutes = relaxed([arc for *arc, job in rows if set(problem.jobs[job]) <= repairs], [0])
    return np.array([minutes.get(node, math.inf) for node in problem.places.tolist()])


def best_outcome(problem):
    return min(
        outcome(place_minutes(problem, repairs), problem.weight, problem.reach_minutes)
        for repairs in affordable_sets(problem.cost.tolist(), problem.budget)
    )


def problem_of(arcs, weights, cost, budget, limit=math.inf):
    """Arcs are (tail, head, minutes, closures), and `weights` are by node."""
    jobs = list(dict.fromkeys([(), *(tuple(arc[3]) for arc in arcs)]))
    tail, head, minutes, needs = zip(*arcs)
    return RepairProblem(
        np.array(tail),
        np.array(head),
        np.array(minutes, float),
        np.array([jobs.index(tuple(job)) for job in needs]),
        jobs,
        np.array(list(weights), np.intp),
        np.array(list(weights.values()), float),
        np.array(cost, float),
        budget,
        limit,
    )


def random_problem(seed, nodes=14, closures=8):
    """With one-ways, slowdowns, shared and overlapping closures, ties, and sometimes a limit."""
    rng = np.random.default_rng(seed)
    links = [(int(rng.integers(max(0, node - 4), node)), node) for node in range(1, nodes)]
    links += [tuple(rng.choice(nodes, 2, replace=False).tolist()) for _ in range(nodes // 2)]
    arcs = []
    for tail, head in links:
        minutes = float(rng.integers(0, 6) if seed % 2 else rng.uniform(0.1, 9))
        count = rng.choice(3, p=[0.4, 0.45, 0.15])
        needs = sorted(rng.choice(closures, count, replace=False).tolist())
        speeds = [(minutes, needs)]
        if needs and rng.random() < 0.3:
            speeds.append((4 * minutes, needs[1:]))
        ends = [(tail, head), (head, tail)][: 1 if rng.random() < 0.3 else 2]
        arcs += [(*pair, *speed) for pair in ends for speed in speeds]
    limit = float(rng.integers(6, 18)) if seed % 3 == 0 else math.inf
    quickest = relaxed([arc[:3] for arc in arcs], [0])
    weights = {
        node: float(rng.integers(1, 5) if seed % 4 < 2 else rng.uniform(0.1, 900))
        for node in range(1, nodes)
        if quickest[node] <= limit
    }
    cost = rng.choice([0, 0.5, 1, 1, 1, 2, 2, 3.5], closures) if seed % 5 else np.ones(closures)
    return problem_of(arcs, weights, cost, float(rng.integers(1, 6)), limit)
