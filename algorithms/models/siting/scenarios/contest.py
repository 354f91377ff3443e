"""The sets of centres tried so far, each judged by what it does in every scenario."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....solver.arrays import FloatArray, IntArray
from ....solver.limits import Budget
from ..problem import Goal, SitingPlan, SitingProblem
from ..rules import Rules
from ..solve import locate_within
from .problem import LOSSES, Loss, ScenarioProblem, losses_of


@dataclass(frozen=True)
class Entry:
    centres: IntArray
    plans: list[SitingPlan]
    risks: FloatArray  # [loss]

    @property
    def exact(self) -> bool:
        """Whether these centres could do no better. With capacities, that takes a search."""
        return all(plan.proof.status == "optimal" and plan.ties_proven for plan in self.plans)


class Contest:
    """`bounds` has a limit for each loss, among the plans that do as well on the earlier ones."""

    def __init__(self, problem: ScenarioProblem, rules: Rules, budget: Budget) -> None:
        self.problem, self.rules, self.losses = problem, rules, LOSSES[problem.base.goal]
        self.bounds = np.zeros(len(self.losses))
        self._entries: dict[bytes, Entry] = {}
        self.best = self._judged(np.sort(rules.any_centres(budget)), budget.share(0))

    def noise(self, stage: int) -> float:
        """Two risks that differ by less than this are the same."""
        if self.losses[stage] in (Loss.UNSERVED, Loss.ABSENCE):
            precision = 3e-7 if self.problem.base.split else 1e-9
            return precision * float(self.problem.base.weight.sum())
        return 1e-7 * float(self.best.risks[stage])

    def allowed_gap(self, stage: int, budget: Budget) -> float:
        risk = float(self.best.risks[stage])
        if self.losses[stage] in (Loss.UNSERVED, Loss.ABSENCE):
            # As a goal, the analyst's gap is a part of what is won; before a goal, there is none.
            won = float(self.problem.base.weight.sum()) - risk
            risk = won if len(self.losses) == 1 else 0.0
        return max(0.99 * budget.gap * risk, 2 * self.noise(stage))

    def settled(self, stage: int, budget: Budget) -> bool:
        return bool(self.bounds[stage] >= self.best.risks[stage] - self.allowed_gap(stage, budget))

    def raise_bound(self, stage: int, bound: float) -> None:
        self.bounds[stage] = max(self.bounds[stage], min(bound, float(self.best.risks[stage])))

    def offer(self, centres: IntArray | None, budget: Budget) -> Entry | None:
        """Judge these centres, or as many of them as the rules allow."""
        if centres is None:
            return None
        if self.rules.count is not None:
            centres = self.rules.completed(centres)
        elif self.rules.crowding(centres)[centres].any():
            return None
        if centres is None:
            return None
        return self._compared(self._judged(np.sort(centres), budget))

    def adopt(self, plans: list[SitingPlan]) -> None:
        """Enter centres whose plan for each scenario is already known."""
        self._compared(self._entered(plans))

    def _compared(self, entry: Entry) -> Entry:
        for stage, (new, old) in enumerate(zip(entry.risks, self.best.risks)):
            if abs(new - old) > self.noise(stage):
                if new < old:
                    self.best = entry
                return entry
        if np.array_equal(entry.centres, self.best.centres) and entry.exact:
            self.best = entry
        return entry

    def _judged(self, centres: IntArray, budget: Budget) -> Entry:
        known = self._entries.get(centres.tobytes())
        if known is not None and (known.exact or not budget.seconds_left):
            return known
        return self._entered(assign_in_each(self.problem.scenarios, centres, budget))

    def _entered(self, plans: list[SitingPlan]) -> Entry:
        losses = [losses_of(*pair) for pair in zip(self.problem.scenarios, plans)]
        entry = Entry(plans[0].centres, plans, self.problem.risk(np.transpose(losses)))
        self._entries[entry.centres.tobytes()] = entry
        return entry


def assign_in_each(
    scenarios: list[SitingProblem], centres: IntArray, budget: Budget
) -> list[SitingPlan]:
    """Who goes where in each scenario, when these centres are open."""
    plans = []
    for done, scenario in enumerate(scenarios):
        is_open = np.isin(np.arange(len(scenario.minutes)), centres)
        fewest = scenario.goal == Goal.FEWEST_CENTRES
        fixed = replace(
            scenario,
            goal=Goal.MOST_COVERED if fewest else scenario.goal,
            count=len(centres),
            existing=is_open,
            barred=~is_open,
            too_close=None,
            min_pocket_percent=0,
        )
        plans.append(locate_within(fixed, budget.share(1 / (len(scenarios) - done)).with_gap(0)))
    return plans
