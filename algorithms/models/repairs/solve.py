"""The search: a quick plan first, then the most weight reconnected, then the least time."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import OPTIMAL_GAP_PERCENT, Proof
from .checker import check
from .cuts import Cuts, Outline
from .greedy import filled, order_of_work, ranked_alone, trimmed, within_budget
from .master import Master
from .problem import RepairPlan, RepairProblem
from .trials import Repairs, Score, Trials

_LEAST_SECONDS = 1.0  # for the first plan, and for the order of work, whatever the time limit
_STALLED = 0.02  # of the gap: a round of relaxations that closes less than this has stalled


def prioritise_repairs(problem: RepairProblem, *, limits: Limits, progress: Progress) -> RepairPlan:
    budget, trials = Budget.start(limits, progress), Trials(problem)
    search = _Search(trials, _at_least_a_moment(budget.share(0.2)))
    proven, bound = search.improve(budget.share(0.95))
    closing = _at_least_a_moment(budget)
    repairs = trimmed(trials, search.best, closing)
    score = trials.score(repairs)
    proof = Proof(score.minutes, float(min(bound, score.minutes)), bool(proven))
    plan = RepairPlan(order_of_work(trials, repairs, closing), score.unconnected, proof)
    check(problem, plan, progress)
    return plan


def one_at_a_time(problem: RepairProblem, *, limits: Limits, progress: Progress) -> Score:
    """What comes of ranking the closures by what each does alone, for comparison."""
    trials = Trials(problem)
    return trials.score(ranked_alone(trials, Budget.start(limits, progress)))


def _at_least_a_moment(budget: Budget) -> Budget:
    earliest = budget.started + budget.seconds_used + _LEAST_SECONDS
    return replace(budget, deadline=max(budget.deadline, earliest))


class _Search:
    def __init__(self, trials: Trials, budget: Budget) -> None:
        self._trials = trials
        self.best = trials.closures
        if not trials.affordable(self.best):
            self.best = filled(trials, frozenset(), budget)
            self._offer(ranked_alone(trials, budget), budget)

    @property
    def _score(self) -> Score:
        return self._trials.score(self.best)

    def improve(self, budget: Budget) -> tuple[bool, float]:
        """Whether it is proven that no plan reconnects more, and a bound on the minutes."""
        trials, problem = self._trials, self._trials.problem
        ideal = trials.score(trials.closures)
        if not ideal.beats(self._score):
            return True, ideal.minutes
        cuts = Cuts(trials)
        master, proven = Master(trials, cuts), self._score.unconnected == 0
        if not proven:
            budget.progress.say("Looking for the repairs that reconnect the most.")
            step = _least_step(cuts.by_pocket(problem.weight))
            lost = self._close_gap(master, cuts, budget.share(0.7), 0.0, step)
            proven = lost >= self._score.unconnected - 1.01 * step
        budget.progress.say("Looking for the repairs that then save the most time.")
        master.hold_losses(self._score.unconnected)
        cuts.form_groups(budget.share(0.2))
        return proven, self._close_gap(master, cuts, budget, self._least_minutes(cuts), None)

    def _close_gap(
        self, master: Master, cuts: Cuts, budget: Budget, bound: float, step: float | None
    ) -> float:
        """Raise the bound on the weight lost (to within `step`), or else on the minutes."""

        def value() -> float:
            return self._score.minutes if step is None else self._score.unconnected

        def allowed() -> float:
            return budget.gap * value() if step is None else step

        def done() -> bool:
            return bound >= value() - allowed() * (1 + 1e-9) - 1e-9 * value() or budget.expired()

        self._learn_from(master, cuts, frozenset(), budget)
        self._learn_from(master, cuts, self.best, budget)
        relaxing, stalls, relaxed = budget.share(0.5), 0, -math.inf
        while stalls < 3 and not done():
            outline, found = master.solve(relaxing, whole=False)
            bound = max(bound, min(found, value()))
            if outline is None or done():
                break
            stalls = stalls + 1 if found - relaxed < _STALLED * (value() - found) else 0
            relaxed = found
            ranking = np.argsort(-outline.repaired, kind="stable")
            ranking = ranking[outline.repaired[ranking] > 1e-6]
            self._offer(within_budget(self._trials, ranking.tolist()), relaxing)
            if not master.learn(outline, relaxing):
                break
        while not done():
            # At the default gap the very best is sought, since the savings may be a small part.
            exact = step is None and budget.gap <= OPTIMAL_GAP_PERCENT / 100
            margin = allowed() * (0.01 if exact else 0.99)
            outline, found = master.solve(
                budget, whole=True, below=value() - margin, gap=margin / 2
            )
            bound = max(bound, min(found, value()))
            if outline is None:
                break
            repairs = frozenset(np.flatnonzero(outline.repaired > 0.5).tolist())
            master.rule_out(repairs, affordable=self._trials.affordable(repairs))
            self._offer(repairs, budget)
            if not done():
                master.learn(outline, budget)
        return bound

    def _offer(self, repairs: Repairs, budget: Budget) -> None:
        if self._trials.affordable(repairs):
            repairs = filled(self._trials, repairs, budget)
            if self._trials.score(repairs).beats(self._score):
                self.best = repairs

    def _learn_from(self, master: Master, cuts: Cuts, repairs: Repairs, budget: Budget) -> None:
        """The rules that tell the truth about this plan."""
        problem = self._trials.problem
        repaired = np.isin(np.arange(len(problem.cost)), list(repairs)).astype(float)
        lost = cuts.by_pocket(np.isinf(self._trials.place_minutes(repairs)).astype(float)) > 0
        delay = np.zeros(len(cuts.groups))
        master.learn(Outline(repaired, lost.astype(float), delay), budget)

    def _least_minutes(self, cuts: Cuts) -> float:
        """With everything repaired, and with the farthest as those who are left out."""
        problem = self._trials.problem
        order = np.flatnonzero(cuts.pocket >= 0)
        order = order[np.argsort(-cuts.quickest[order])]
        left_out = np.minimum(np.cumsum(problem.weight[order]), self._score.unconnected)
        spared = np.diff(left_out, prepend=0) @ cuts.quickest[order]
        return problem.steady_minutes + float(problem.weight @ cuts.quickest - spared)


def _least_step(weight: FloatArray) -> float:
    """By how much the weight lost must fall to count. Whole weights fall by at least one."""
    whole = 0.9 if (weight == np.round(weight)).all() else 0.0
    return max(whole, min(1e-6 * float(weight.sum()), float(weight.min()) / 2))
