"""What a timetable is made from, and the timetable."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ..supplies import AllocationProblem, Shipments


@dataclass(frozen=True)
class Rounds:
    problem: AllocationProblem
    shipments: Shipments
    fleet: FloatArray  # [item, site]: the units there are; finite
    service: FloatArray  # [place]: minutes that a unit works there
    between: FloatArray  # [place, place], minutes; inf where no way is known
    back: FloatArray  # [place, site], minutes: the way round where `between` has none


@dataclass(frozen=True)
class Timetable:
    """A row for each visit of one unit, sorted by site, item, unit and time."""

    shipment: IntArray  # the row of the shipments that it helps to carry out
    unit: IntArray  # from 0, within its site and item
    leave: FloatArray  # from its site, or from the incident before
    start: FloatArray  # it arrives and begins work
    end: FloatArray

    def missed(self, shipments: Shipments) -> FloatArray:
        """[shipment]: units that cannot come, as no way leads on from where they were."""
        return shipments.quantity - np.bincount(self.shipment, minlength=len(shipments.quantity))

    def ready(self, rounds: Rounds) -> FloatArray:
        """[item, place]: when the last unit has arrived; nan if none is sent, inf if one cannot."""
        shipments, ready = rounds.shipments, np.full(rounds.problem.need.shape, np.nan)
        last = np.where(self.missed(shipments) > 0, np.inf, 0.0)
        np.maximum.at(last, self.shipment, self.start)
        np.fmax.at(ready, (shipments.item, shipments.place), last)
        return ready
