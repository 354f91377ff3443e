"""Replay a plan against the rules. This knows nothing of how the plan was found."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import IntArray
from ...solver.errors import require
from ..supplies import Shipments
from ..supplies.checker import check_shipments, most_urgent_helped
from .problem import WarehouseProblem


def check(problem: WarehouseProblem, level: IntArray, shipments: Shipments) -> float:
    """The plan's cost. Raises BrokenPlanError on a broken rule."""
    require(((level >= -1) & (level < len(problem.cost))).all(), "a level does not exist")
    built, supplies = level >= 0, problem.as_supplies(level)
    require(problem.barred is None or not problem.barred[built].any(), "a barred site is built on")
    check_shipments(supplies, shipments)
    amounts = np.append(problem.capacity, problem.need)
    slack = 1e-9 * problem.need.sum() * sum(problem.minutes.shape) * (amounts % 1).any()
    held, largest = problem.held(level), problem.capacity.max()
    received, sent = shipments.received(supplies)[0], shipments.sent(supplies)[0]
    if problem.simultaneous:
        require((sent <= held + slack).all(), "a warehouse gives more than it holds")
        sends, real = np.zeros(problem.minutes.shape, bool), shipments.quantity > slack
        sends[shipments.site[real], shipments.place[real]] = True
        short = (received < problem.need - slack).astype(np.intp)
        useful = most_urgent_helped(problem.in_reach, sends, short) > 0
        require((sent[useful] >= largest - slack).all(), "more could be covered")
    else:
        within = shipments.quantity <= held[shipments.site]
        require(within.all(), "a warehouse gives more than it holds")
        possible = np.minimum(problem.need, largest * problem.in_reach.sum(axis=0))
        require((received >= possible - slack).all(), "more could be covered")
    return float(problem.cost[level[built]].sum())
