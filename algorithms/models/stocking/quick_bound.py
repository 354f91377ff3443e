"""A bound that needs no solver, for when there is no time for a better one."""

from __future__ import annotations

import numpy as np

from .lanes import Lanes


def quick_bound(lanes: Lanes) -> float:
    """On coverage, if only one budget or the vehicles' time were short."""
    problem = lanes.problem
    cheapest_site = problem.sites.fixed_cost[lanes.site].min(initial=problem.budget_before)
    limits = [(problem.sites.unit_cost[lanes.site], problem.budget_before - cheapest_site)]
    # By weight, then by volume: never the larger, since dense and bulky goods share a trip.
    for part_of_trip in (lanes.fills[lanes.fleet, 0], lanes.fills[lanes.fleet, 1]):
        minutes = part_of_trip * lanes.minutes[:, None] + lanes.handle_min
        limits.append((minutes, lanes.work_min @ problem.fleets.count))
        limits.append((part_of_trip * lanes.cost[:, None], problem.budget_after))
    bounds = []
    for takes, available in limits:
        least = np.full(lanes.wanted.shape, np.inf)
        np.minimum.at(least, lanes.place, np.where(lanes.most_load > 0, takes, np.inf))
        units = lanes.wanted[lanes.in_reach]
        worth, size = lanes.worth[lanes.in_reach] * units, least[lanes.in_reach] * units
        order = np.argsort(size / worth)
        left = available - (size[order].cumsum() - size[order])
        met = np.divide(left, size[order], out=np.ones(len(left)), where=size[order] > 0)
        bounds.append(float(worth[order] @ np.clip(met, 0, 1)))
    return min(bounds)
