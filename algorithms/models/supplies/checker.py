"""Replay shipments against the rules. This knows nothing of how they were found."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import shortest_path

from ...solver.arrays import BoolArray, FloatArray
from ...solver.errors import BrokenPlanError
from .problem import AllocationProblem, Shipments, Shortage, SupplyProblem, dust


def require(holds: bool | np.bool_, fault: str) -> None:
    if not holds:
        raise BrokenPlanError(fault)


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
    for item, need in enumerate(problem.need):
        rows = (shipments.item == item) & (shipments.quantity > slack[item])
        sends = np.zeros(reach.shape, bool)
        sends[shipments.site[rows], shipments.place[rows]] = True
        short = received[item] < need - slack[item]
        most_urgent = most_urgent_helped(reach, sends, np.where(short, problem.priority, -1))
        require((most_urgent[spare[item] > slack[item]] < 0).all(), "more could be delivered")
        if problem.shortage == Shortage.BY_PRIORITY:
            least_urgent = np.where(sends, problem.priority, np.inf).min(axis=1)
            require((most_urgent <= least_urgent).all(), "a lower priority is served first")
        else:
            rounding = max(slack[item], float(problem.whole[item]))
            _check_shares(reach, need * problem.priority, received[item], short, rounding)
    return objective


def most_urgent_helped(reach: BoolArray, sends: BoolArray, urgency: FloatArray) -> FloatArray:
    """[site]: the highest urgency that a unit from here could serve, by freeing other sites."""
    relieves = sparse.csr_matrix(sends, dtype=np.float32) @ reach.T.astype(np.float32)
    chain = np.isfinite(shortest_path(sparse.csr_matrix(relieves.T), unweighted=True))
    direct = np.where(reach, urgency, -1).max(axis=1)
    helped: FloatArray = np.where(chain, direct, -1).max(axis=1)
    return helped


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
