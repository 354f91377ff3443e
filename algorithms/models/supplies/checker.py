"""Replay shipments against the rules. This knows nothing of how they were found."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.errors import require
from .problem import AllocationProblem, Shipments, Shortage, SupplyProblem, dust


def check_shipments(problem: AllocationProblem, shipments: Shipments) -> float:
    """The rules that supplies and teams share. Gives quantity × (handling + travel)."""
    item, site, place, quantity = vars(shipments).values()
    require((quantity > 0).all(), "a shipment is empty")
    require(len(set(zip(item, site, place))) == len(item), "a shipment is listed twice")
    minutes = problem.minutes[site, place]
    require(np.isfinite(minutes).all(), "a shipment has no way to go")
    require((minutes <= problem.max_minutes * (1 + 1e-9)).all(), "a trip is over the time limit")
    require(not (quantity % 1)[problem.whole[item]].any(), "a whole unit is split")
    most = problem.need + dust(problem)[:, None]
    require((shipments.received(problem) <= most).all(), "a place gets more than it needs")
    return float(quantity @ (minutes + problem.handling[site]))


def check(problem: SupplyProblem, shipments: Shipments) -> float:
    """The plan's objective. Raises BrokenPlanError on a broken rule."""
    objective = check_shipments(problem, shipments)
    spare = problem.stock - shipments.sent(problem)
    # Rounding adds up over a site's shipments, or a place's.
    slack = dust(problem) * (1 + sum(problem.minutes.shape))
    require((spare >= -slack[:, None]).all(), "a site sends more than it has")
    reach = problem.in_reach
    if problem.single_source:
        used = np.zeros(reach.shape, bool)
        used[shipments.site, shipments.place] = True
        require((used.sum(axis=0) <= 1).all(), "a place has two sources")
        reach = used
    received = shipments.received(problem)
    rank = 1 + np.unique(problem.priority, return_inverse=True)[1]
    for item, need in enumerate(problem.need):
        rows = (shipments.item == item) & (shipments.quantity > slack[item])
        sends = np.zeros(reach.shape, bool)
        sends[shipments.site[rows], shipments.place[rows]] = True
        short = received[item] < need - slack[item]
        most_urgent = most_urgent_helped(reach, sends, rank * short)
        require(not most_urgent[spare[item] > slack[item]].any(), "more could be delivered")
        if problem.shortage == Shortage.BY_PRIORITY:
            least_urgent = np.where(sends, rank, np.inf).min(axis=1)
            require((most_urgent <= least_urgent).all(), "a lower priority is served first")
        else:
            rounding = max(slack[item], float(problem.whole[item]))
            _check_shares(reach, need * problem.priority, received[item], short, rounding)
    return objective


def most_urgent_helped(reach: BoolArray, sends: BoolArray, urgency: IntArray) -> IntArray:
    """[site]: the highest urgency (0: none) that a unit from here could serve.

    It may go there itself, or go to another place and so free the unit of another site.
    """
    in_reach, sent = sparse.csr_matrix(reach), sparse.csr_matrix(sends.T)
    while True:
        helped: IntArray = _highest(in_reach, urgency)
        passed_on = np.maximum(urgency, _highest(sent, helped))
        if (passed_on == urgency).all():
            return helped
        urgency = passed_on


def _highest(links: Any, values: IntArray) -> IntArray:
    """For each row, the highest value among its columns."""
    linked = sparse.csr_matrix((values[links.indices], links.indices, links.indptr), links.shape)
    return np.ravel(linked.max(axis=1).toarray())


def _check_shares(
    reach: BoolArray, claim: FloatArray, received: FloatArray, short: BoolArray, rounding: float
) -> None:
    """Of places with the same sites, none that is short is behind another but for rounding."""
    counted = reach.any(axis=0) & (claim > 0)
    if not counted.any():
        return
    kind = np.unique(np.packbits(reach[:, counted], axis=0), axis=1, return_inverse=True)[1].ravel()
    highest = np.full(kind.max() + 1, -np.inf)
    np.maximum.at(highest, kind, (received[counted] - rounding) / claim[counted])
    ahead = highest[kind] > (received[counted] + rounding) / claim[counted]
    require(not (ahead & short[counted]).any(), "the shortage is not shared evenly")
