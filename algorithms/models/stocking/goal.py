"""What a search is after."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...solver.arrays import FloatArray
from .draft import Draft

SLACK = 1e-9  # percentage points by which a place may miss its floor


@dataclass(frozen=True)
class Goal:
    """The most coverage with every place at its floor or, when `lifting`, getting them there."""

    floor: FloatArray  # [place], in percent
    lifting: bool = False

    def reached(self, draft: Draft) -> float:
        """The part of its floor that the worst-served place has, from 0 to 1."""
        coverage = draft.coverage
        short = coverage < self.floor - SLACK
        return float((coverage[short] / self.floor[short]).min(initial=1.0))

    def score(self, draft: Draft) -> float:
        """Out of 100."""
        if self.lifting:
            return 100 * self.reached(draft)
        if self.reached(draft) < 1:
            return -math.inf
        return float((draft.lanes.worth * draft.received).sum())
