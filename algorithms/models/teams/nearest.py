"""The published model. Incidents do not compete, so each simply takes from the nearest sites."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...solver.arrays import FloatArray
from ...solver.limits import Progress
from ...solver.proof import Proof
from ..supplies import AllocationProblem, Shipments, SupplyPlan
from .checker import check


def allocate_teams(problem: AllocationProblem, *, progress: Progress) -> SupplyPlan:
    """Always the optimum: the checker confirms that no nearer unit was passed over."""
    shipments = nearest_first(problem, progress)
    objective = check(problem, shipments)
    return SupplyPlan(shipments, Proof(objective, objective))


def nearest_first(problem: AllocationProblem, progress: Progress) -> Shipments:
    """A site may send all it has to each place."""
    order, flows = np.argsort(problem.cost, axis=0, kind="stable"), []
    in_reach = np.take_along_axis(problem.in_reach, order, axis=0)
    for stock, need in zip(problem.stock, problem.need):
        progress.check()
        offered = np.where(in_reach, np.minimum(stock[order], need), 0)
        taken = np.clip(need - (np.cumsum(offered, axis=0) - offered), 0, offered)
        rank, place = np.nonzero(taken > 1e-13 * need)
        flows.append(
            sparse.csr_matrix((taken[rank, place], (order[rank, place], place)), order.shape)
        )
    return Shipments.of(flows)


def largest_shipments(problem: AllocationProblem, shipments: Shipments) -> FloatArray:
    """[item, site]: the fewest units with which the site can do its part."""
    largest = np.zeros(problem.stock.shape)
    np.maximum.at(largest, (shipments.item, shipments.site), shipments.quantity)
    return largest
