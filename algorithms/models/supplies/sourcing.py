"""With one site for each place, what that choice delivers and how two choices compare."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...solver.arrays import FloatArray, IntArray
from .problem import Shipments, Shortage, SupplyProblem
from .quota import rounded
from .rationing import claim_of, in_shares, in_turn

CLOSE = 1e-7  # merits that differ by less are the same


@dataclass(frozen=True)
class Sourcing:
    source: IntArray  # [place]; any site for a place that has none in reach
    due: FloatArray  # [item, place], before rounding
    received: FloatArray  # [item, place]
    merit: FloatArray  # see `merit_of`
    minutes: float

    def beats(self, other: Sourcing) -> bool:
        first = first_difference(self.merit, other.merit)
        if first is None:
            return self.minutes < other.minutes * (1 - 1e-12)
        return bool(self.merit[first] > other.merit[first])

    def shipments(self, sites: int) -> Shipments:
        places = np.arange(len(self.source))
        shape = sites, len(places)
        return Shipments.of(
            [sparse.csr_matrix((row, (self.source, places)), shape) for row in self.received]
        )


def first_difference(merit: FloatArray, other: FloatArray) -> int | None:
    differs = ~np.isclose(merit, other, rtol=CLOSE, atol=0)
    return int(differs.argmax()) if differs.any() else None


def merit_of(problem: SupplyProblem, due: FloatArray) -> FloatArray:
    """What ranks above time, most important first; higher is better.

    The total delivered, then the shares from the lowest up or the totals from the top priority.
    """
    if problem.shortage == Shortage.BY_PRIORITY:
        group = np.unique(-problem.priority, return_inverse=True)[1]
        return np.append(due.sum(), np.bincount(group, due.sum(axis=0)))
    claim = problem.need * claim_of(problem.priority)
    return np.append(due.sum(), np.sort(due[claim > 0] / claim[claim > 0]))


def source_from(problem: SupplyProblem, source: IntArray) -> Sourcing:
    """The best plan with these sources: each site rations its own stock among its own places."""
    minutes = problem.cost[source, np.arange(len(source))]
    served, claim = np.isfinite(minutes), claim_of(problem.priority)
    due = np.where(served, problem.need, 0.0)
    received = due.copy()
    load = np.array([np.bincount(source, row, len(problem.minutes)) for row in due])
    for item, site in np.argwhere(load > problem.stock):
        places = np.flatnonzero(served & (source == site))
        places = places[np.argsort(minutes[places], kind="stable")]
        need, stock = problem.need[item, places], problem.stock[item, site]
        if problem.shortage == Shortage.BY_PRIORITY:
            shares = in_turn(need, np.argsort(-problem.priority[places], kind="stable"), stock)
        else:
            shares = in_shares(need, claim[places], stock)
        due[item, places] = shares
        if problem.whole[item]:
            down, up = rounded(shares)
            shares = down + in_turn(1.0 * (up - down), np.arange(len(need)), stock - down.sum())
        received[item, places] = shares
    total = float(received.sum(axis=0)[served] @ minutes[served])
    return Sourcing(source, due, received, merit_of(problem, due), total)
