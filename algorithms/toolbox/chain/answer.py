"""A plan for the chain, with what the layers and the report both draw from it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...models.chain import (
    ChainPlan,
    ChainProblem,
    Dated,
    Legs,
    Movements,
    delivered,
    itineraries,
    so_far,
)
from ...network.arrays import FloatArray
from .question import Question


@dataclass(frozen=True)
class Answer:
    question: Question
    result: ChainPlan

    @property
    def problem(self) -> ChainProblem:
        return self.question.problem

    @property
    def moves(self) -> Movements:
        return self.result.plan.movements

    @cached_property
    def lines(self) -> list[FloatArray]:
        return self.question.ways.lines(self.moves)

    @cached_property
    def legs(self) -> Legs:
        return itineraries(self.problem, self.moves)

    @cached_property
    def deliveries(self) -> Dated:
        return delivered(self.problem, self.result.plan)

    @cached_property
    def facilities(self) -> list[tuple[int, float, float]]:
        """Each stretch for which a temporary site is open: the node, from and to."""
        problem, opened = self.problem, self.result.plan.open & self.problem.nodes.temporary
        length = min(problem.relocation, problem.horizon)
        changes = np.diff(opened.astype(int), axis=0, prepend=0, append=0).T
        return [
            (node, first * length, min(after * length, problem.horizon))
            for (node, first), (_, after) in zip(np.argwhere(changes > 0), np.argwhere(changes < 0))
        ]

    @cached_property
    def need(self) -> FloatArray:
        """[node, item] over the whole plan, as is the next."""
        return self.needed_by(self.problem.horizon)

    @cached_property
    def unmet(self) -> FloatArray:
        return self.unmet_at(self.problem.horizon)

    def needed_by(self, minute: float) -> FloatArray:
        return so_far(self.problem, self.problem.needs, minute)

    def unmet_at(self, minute: float) -> FloatArray:
        problem = self.problem
        unmet = self.needed_by(minute) - so_far(problem, self.deliveries, minute)
        return np.where(unmet * problem.size > 1e-6 * problem.capacity.max(), unmet, 0.0)
