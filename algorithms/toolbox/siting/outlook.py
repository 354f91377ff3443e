"""One set of centres, and what it does in each scenario. Without scenarios there is just one."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ...layers.results import Column, pick
from ...models.siting import locate_centres
from ...models.siting.scenarios import (
    ScenarioPlan,
    ScenarioProblem,
    locate_for_scenarios,
)
from ...network.arrays import FloatArray, IntArray
from ...solver.limits import Limits, Progress
from ...solver.proof import Proof
from .answer import Answer
from .question import Question


def solve(
    question: Question, limits: Limits, progress: Progress, *, compare: bool = False
) -> Outlook:
    """With `compare`, also what planning without the scenarios would have led to."""
    scenarios = question.scenarios
    if scenarios is None:
        plain = locate_centres(question.problem, limits=limits, progress=progress)
        return Outlook(question, [Answer(question, plain)], plain.proof)
    problem = ScenarioProblem(
        question.problem, question.damaged_minutes, scenarios.likelihood, scenarios.worst
    )
    blind = replace(question.problem, barred=question.barred_anyway) if compare else None

    def outlook(plan: ScenarioPlan) -> Outlook:
        each = zip(problem.scenarios, question.damaged_travel, plan.plans, scenarios.names)
        answers = [
            Answer(replace(question, problem=scenario, travel=travel), own, name)
            for scenario, travel, own, name in each
        ]
        return Outlook(
            question, answers, plan.proof, outlook(plan.ignoring) if plan.ignoring else None
        )

    return outlook(locate_for_scenarios(problem, limits=limits, progress=progress, ignoring=blind))


@dataclass(frozen=True)
class Outlook:
    """Its figures are the expected ones, or those of the worst scenario for each, by RISK."""

    question: Question
    answers: list[Answer]
    proof: Proof
    ignoring: Outlook | None = None

    @property
    def centres(self) -> IntArray:
        return self.answers[0].plan.centres

    @property
    def hardest(self) -> Answer:
        return max(
            self.answers, key=lambda a: (round(a.unserved, 6), np.nan_to_num(a.mean_minutes))
        )

    @property
    def unserved(self) -> float:
        return float(self._risk([answer.unserved for answer in self.answers]))

    @property
    def served(self) -> float:
        return -float(self._risk([-answer.served for answer in self.answers])) + 0.0

    @property
    def mean_minutes(self) -> float:
        means, served = zip(*((answer.mean_minutes, answer.served) for answer in self.answers))
        return float(self._risk(means, among=np.array(served)))

    @property
    def max_minutes(self) -> float:
        return float(self._risk([answer.max_minutes for answer in self.answers]))

    def centre_columns(self) -> dict[str, Column]:
        load, places, mean, longest = np.swapaxes(
            [answer.centre_figures() for answer in self.answers], 0, 1
        )
        return {
            "site_id": pick(self.question.sites.ids, self.centres),
            "site_name": pick(self.question.sites.names, self.centres),
            "load": self._risk(load),
            "places": self._risk(places).round().astype(int),
            "mean_min": self._risk(mean, among=load),
            "max_min": np.fmax.reduce(longest),
        }

    def _risk(self, values: ArrayLike, *, among: FloatArray | float = 1.0) -> FloatArray:
        """Over the first axis, passing over nan. An average counts by the weight it is `among`."""
        values, scenarios = np.asarray(values, float), self.question.scenarios
        if scenarios is None or scenarios.worst or len(values) == 1:
            return np.asarray(np.fmax.reduce(values))
        weights = ((among * ~np.isnan(values)).T * scenarios.likelihood).T
        with np.errstate(invalid="ignore"):
            return np.asarray((np.nan_to_num(values) * weights).sum(axis=0) / weights.sum(axis=0))
