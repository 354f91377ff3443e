"""The question under several scenarios, its answer, and how answers are ranked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np
from numpy.typing import ArrayLike

from ....solver.arrays import FloatArray, IntArray
from ....solver.proof import Proof
from ..problem import Goal, SitingPlan, SitingProblem


class Loss(Enum):
    """Something of which a scenario should have little."""

    UNSERVED = auto()
    TOTAL_TIME = auto()
    LONGEST_TRIP = auto()
    ABSENCE = auto()  # all the weight, less the attendance
    CENTRES = auto()


LOSSES = {
    Goal.LEAST_TOTAL_TIME: (Loss.UNSERVED, Loss.TOTAL_TIME),
    Goal.LEAST_WORST_TIME: (Loss.UNSERVED, Loss.LONGEST_TRIP, Loss.TOTAL_TIME),
    Goal.MOST_COVERED: (Loss.UNSERVED,),
    Goal.FEWEST_CENTRES: (Loss.UNSERVED, Loss.CENTRES),
    Goal.MOST_ATTENDANCE: (Loss.ABSENCE,),
}


@dataclass(frozen=True)
class ScenarioProblem:
    base: SitingProblem  # the rules, with the times of a plan that ignores the scenarios
    minutes: FloatArray  # [site, scenario, place]
    likelihood: FloatArray  # adds up to 1
    worst: bool = False  # judge by the worst scenario, not by the expected outcome

    @property
    def scenarios(self) -> list[SitingProblem]:
        return [replace(self.base, minutes=times) for times in self.minutes.swapaxes(0, 1)]

    def risk(self, losses: ArrayLike) -> FloatArray:
        """The expected or the worst along the last axis, which is the scenario."""
        losses = np.asarray(losses, float)
        return np.asarray(losses.max(axis=-1) if self.worst else losses @ self.likelihood)

    def stacked(self, emphasis: FloatArray) -> SitingProblem:
        """Each place in each scenario as a place of its own, with no capacities.

        `emphasis` multiplies the weights, by [scenario, place] or [scenario, 1].
        """
        return replace(
            self.base,
            minutes=self.minutes.reshape(len(self.minutes), -1),
            weight=(emphasis * self.base.weight).ravel(),
            capacity=None,
            split=False,
        )


@dataclass(frozen=True)
class ScenarioPlan:
    centres: IntArray
    plans: Sequence[SitingPlan]  # for each scenario
    proof: Proof
    ignoring: ScenarioPlan | None = None  # of centres chosen as if there were no scenarios


def losses_of(problem: SitingProblem, plan: SitingPlan) -> list[float]:
    """Those of the goal, the most important first."""
    weight, minutes = plan.weight(problem)[plan.served], plan.minutes(problem)[plan.served]
    unserved, total = float(plan.weight(problem)[~plan.served].sum()), float(weight @ minutes)
    values = {
        Loss.UNSERVED: unserved,
        Loss.TOTAL_TIME: total,
        Loss.LONGEST_TRIP: float(minutes[weight > 0].max(initial=0)),
        Loss.ABSENCE: unserved + total / (problem.max_minutes or 1),
        Loss.CENTRES: float(len(plan.centres)),
    }
    return [values[loss] for loss in LOSSES[problem.goal]]
