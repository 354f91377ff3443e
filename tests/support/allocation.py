"""Seeded allocation cases, and their answers by methods that share nothing with the models."""

import itertools
from fractions import Fraction

import networkx as nx
import numpy as np
from scipy.spatial.distance import cdist

from relief_planner.algorithms.models.supplies import Shortage, SupplyProblem


def small_case(seed, *, sites=3, places=5, items=1, most=9, **options):
    """Whole numbers, unreachable pairs, zeros and ties."""
    random = np.random.default_rng(seed)
    minutes = random.integers(0, 30, (sites, places)).astype(float)
    minutes[random.random(minutes.shape) < random.choice([0, 0.3, 0.6])] = np.inf
    plenty = random.choice([0.4, 1, 2.5]) * places / sites
    values = {
        "stock": random.integers(0, most * plenty + 2, (items, sites)).astype(float),
        "need": random.integers(0, most + 1, (items, places)).astype(float),
        "handling": random.integers(0, 6, sites).astype(float),
        "priority": random.integers(1, random.choice([2, 4]), places).astype(float),
        "max_minutes": random.choice([np.inf, 22]),
    }
    return SupplyProblem(minutes, **{**values, **options})


def region_case(seed, sites, places, items, *, cover=0.7, **options):
    """A square 300 minutes across, with `cover` as much stock as need, unevenly held."""
    random = np.random.default_rng(seed)
    minutes = cdist(random.random((sites, 2)), random.random((places, 2))) * 300
    need = random.integers(10, 500, (items, places)).astype(float)
    stock = random.uniform(0.2, 1.8, (items, sites))
    stock = np.round(stock * (cover * need.sum(axis=1) / stock.sum(axis=1))[:, None])
    handling, priority = random.integers(0, 30, sites), random.integers(1, 4, places)
    return SupplyProblem(minutes, stock, need, 1.0 * handling, 1.0 * priority, **options)


def _pairs(problem):
    return np.isfinite(problem.minutes) & (problem.minutes <= problem.max_minutes)


def fair_shares(pairs, stock, need, priority):
    """Exact fractions: raise everyone until some set of places has all the stock in its reach."""
    places = range(len(need))
    claim = [int(need[p] * priority[p]) for p in places]
    sets = [s for size in places for s in itertools.combinations(places, size + 1)]
    limits = [(s, int(stock[pairs[:, list(s)].any(axis=1)].sum())) for s in sets]
    limits += [((p,), int(need[p])) for p in places]
    shares = {p: Fraction(0) for p in places if not need[p]}
    while len(shares) < len(need):
        level, tight = min(
            (Fraction(limit - sum(shares.get(p, 0) for p in s)) / rising, s)
            for s, limit in limits
            if (rising := sum(claim[p] for p in s if p not in shares))
        )
        shares.update({p: level * claim[p] for p in tight if p not in shares})
    return [shares[p] for p in places]


def min_cost_flow(problem, item, pairs, first, then, reward):
    """Each place takes `first` before any takes `then`; a unit earns its `reward`.

    Gives what each receives, and the minutes. Costs must be whole.
    """
    graph, huge = nx.DiGraph(), 10**7
    graph.add_nodes_from(["from", "to"])
    for site, stock in enumerate(problem.stock[item]):
        graph.add_edge("from", ("site", site), capacity=int(min(stock, 10**15)))
    for site, place in np.argwhere(pairs).tolist():
        minutes = int(problem.minutes[site, place] + problem.handling[site])
        graph.add_edge(("site", site), place, weight=minutes - huge * int(reward[place]))
    for place, (surely, maybe) in enumerate(zip(first, then)):
        graph.add_edge(place, "to", capacity=int(surely), weight=-(huge**2))
        graph.add_edge(place, ("more", place), capacity=int(maybe))
        graph.add_edge(("more", place), "to")
    flow = nx.max_flow_min_cost(graph, "from", "to")
    sent = np.zeros(pairs.shape)
    for site, place in np.argwhere(pairs).tolist():
        sent[site, place] = flow["site", site][place]
    minutes = np.where(pairs, problem.minutes + problem.handling[:, None], 0)
    return sent.sum(axis=0), float((sent * minutes).sum())


def best_supplies(problem, pairs=None):
    """(total, the shortage rule's ranking, −minutes) of the best plan on these pairs."""
    pairs = _pairs(problem) if pairs is None else pairs
    received, levels, minutes = [], [], 0
    for item, (stock, need) in enumerate(zip(problem.stock, problem.need)):
        if problem.shortage == Shortage.SHARE:
            shares = fair_shares(pairs, stock, need, problem.priority)
            levels += [s / int(n * p) for s, n, p in zip(shares, need, problem.priority) if n]
            first, then = [s // 1 for s in shares], [s % 1 > 0 for s in shares]
            got, time = min_cost_flow(problem, item, pairs, first, then, 0 * need)
        else:
            got, time = min_cost_flow(problem, item, pairs, 0 * need, need, problem.priority)
        received.append(got)
        minutes += time
    ranking = (
        sorted(levels) if problem.shortage == Shortage.SHARE else by_priority(problem, received)
    )
    return np.sum(received), ranking, -minutes


def by_priority(problem, received):
    levels = sorted(set(problem.priority), reverse=True)
    return [np.array(received)[:, problem.priority == level].sum() for level in levels]


def best_single_source(problem):
    """`best_supplies` over every choice of one site a place."""
    pairs, sites = _pairs(problem), np.arange(len(problem.minutes))
    choices = itertools.product(*(np.flatnonzero(own) if own.any() else [0] for own in pairs.T))
    return max(best_supplies(problem, pairs & (sites[:, None] == choice)) for choice in choices)
