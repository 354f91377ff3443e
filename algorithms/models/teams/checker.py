"""Replay shipments and timetables against the rules. This knows nothing of how they were found."""

from __future__ import annotations

import numpy as np

from ...solver.errors import require
from ..supplies import AllocationProblem, Shipments
from ..supplies.checker import check_shipments
from .problem import Rounds, Timetable

_TOLERANCE = 1e-6


def check(problem: AllocationProblem, shipments: Shipments) -> float:
    """The plan's objective. Raises BrokenPlanError on a broken rule, or if it is not the best."""
    objective = check_shipments(problem, shipments)
    received = shipments.received(problem)
    for item, (stock, need) in enumerate(zip(problem.stock, problem.need)):
        rows, sent = shipments.item == item, np.zeros(problem.minutes.shape)
        sent[shipments.site[rows], shipments.place[rows]] = shipments.quantity[rows]
        require((sent <= stock[:, None]).all(), "a site sends more than it has")
        idle = np.where(sent < stock[:, None] - _TOLERANCE, problem.cost, np.inf).min(axis=0)
        short = received[item] < need - _TOLERANCE
        require(np.isinf(idle[short]).all(), "more could be sent")
        farthest = np.where(sent > 0, problem.cost, 0).max(axis=0)
        require((farthest <= idle).all(), "a nearer unit is passed over")
    return objective


def check_timetable(rounds: Rounds, timetable: Timetable) -> None:
    """Raises BrokenPlanError on a broken rule."""
    problem, shipments, rows = rounds.problem, rounds.shipments, timetable.shipment
    item, site, place = shipments.item[rows], shipments.site[rows], shipments.place[rows]
    unit, leave, start, end = timetable.unit, timetable.leave, timetable.start, timetable.end
    require(((unit >= 0) & (unit < rounds.fleet[item, site])).all(), "a unit does not exist")
    visits = np.unique(rows * (unit.max(initial=0) + 1) + unit)
    require(len(visits) == len(rows), "a unit counts twice at one incident")
    require((end - start >= rounds.service[place] - _TOLERANCE).all(), "a unit leaves too soon")

    order = np.lexsort((start, unit, item, site))
    same = ~np.diff(np.array([site, item, unit])[:, order]).any(axis=0)
    before, after = order[:-1][same], order[1:][same]
    free, trip = problem.handling[site].astype(float), problem.minutes[site, place]
    direct = rounds.between[place[before], place[after]]
    by_site = rounds.back[place[before], site[before]] + trip[after]
    free[after], trip[after] = end[before], np.where(np.isfinite(direct), direct, by_site)
    require((leave >= free - _TOLERANCE).all(), "a unit is in two places at once")
    require((start >= leave + trip - _TOLERANCE).all(), "a unit arrives sooner than it can")
    urgency = problem.priority[place]
    require((urgency[before] >= urgency[after]).all(), "a less urgent incident comes first")

    missed = timetable.missed(shipments)
    require((missed >= 0).all(), "more units come than were sent")
    for shipment in np.flatnonzero(missed):
        home = shipments.site[shipment]
        visited = place[(site == home) & (item == shipments.item[shipment])]
        require(np.isinf(rounds.back[visited, home]).any(), "a shipment is not carried out")
