"""What the deliveries and evacuations do to each area. The one score of all policies."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...solver.arrays import FloatArray
from .problem import Day, ResponseProblem


@dataclass(frozen=True)
class States:
    """Each is [day, area], at the end of the day. Row 0 is the disaster. Shortages are in goods."""

    waiting: FloatArray
    stock: FloatArray
    once_had: FloatArray
    short_day: FloatArray
    short_once: FloatArray
    of_waiting: FloatArray  # the suffering of that day
    of_shortage: FloatArray

    @property
    def suffering(self) -> FloatArray:
        """[area]"""
        total: FloatArray = (self.of_waiting + self.of_shortage).sum(axis=0)
        return total

    @property
    def objective(self) -> float:
        return float(len(self.suffering) * self.suffering.max() + self.suffering.sum())


def replay(problem: ResponseProblem, days: Sequence[Day]) -> States:
    """The past, and then these days."""
    areas, past = problem.areas, problem.past
    flows = [] if past is None else list(zip(past.daily, past.once, past.evacuated))
    flows += [(day.daily.sum(0), day.once.sum(0), day.evacuated.sum(0)) for day in days]
    nothing = np.zeros(len(areas.injured))
    waiting, stock, had = areas.injured, areas.stock, areas.once_had
    rows = [(waiting, stock, had, nothing, nothing, nothing, nothing)]
    for number, (daily, once, evacuated) in enumerate(flows, 1):
        waiting, had = np.maximum(waiting - evacuated, 0), had + once
        people = areas.uninjured + waiting
        balance = stock + daily - problem.daily_need * people
        stock, short_day = np.maximum(balance, 0), np.maximum(-balance, 0)
        short_once = np.maximum(problem.once_need * people - had, 0)
        shortage = problem.penalty_daily * short_day / (problem.daily_need or 1)
        shortage += problem.penalty_once * number * short_once / (problem.once_need or 1)
        waited = problem.penalty_wait * number * waiting
        rows.append((waiting, stock, had, short_day, short_once, waited, shortage))
    return States(*np.swapaxes(rows, 0, 1))
