"""A quick plan first, then the most weight reconnected, then the least time, then the order."""

from __future__ import annotations

from dataclasses import replace

from ....i18n import tr
from ...solver.limits import Budget, Limits, Progress
from ...solver.proof import Proof
from .checker import check
from .cuts import Cuts
from .greedy import Incumbent, order_of_work, ranked_alone, trimmed
from .master import Master
from .problem import RepairPlan, RepairProblem
from .stages import Reconnecting, SavingTime
from .trials import Score, Trials

_LEAST_SECONDS = 2.0  # for the first plan, and for the order of work, whatever the time limit


def prioritise_repairs(problem: RepairProblem, *, limits: Limits, progress: Progress) -> RepairPlan:
    budget, trials = Budget.start(limits, progress), Trials(problem)
    best = Incumbent(trials, _at_least_a_moment(budget.share(0.6)))
    proven, bound = _improve(best, budget.share(0.95))
    closing = _at_least_a_moment(budget)
    repairs = trimmed(trials, best.repairs, closing)
    score = trials.score(repairs)
    proof = Proof(score.minutes, float(min(bound, score.minutes)), bool(proven))
    plan = RepairPlan(order_of_work(trials, repairs, closing), score.unconnected, proof)
    check(problem, plan, progress)
    return plan


def one_at_a_time(problem: RepairProblem, *, limits: Limits, progress: Progress) -> Score:
    """What comes of ranking the closures by what each does alone, for comparison."""
    trials = Trials(problem)
    return trials.score(ranked_alone(trials, Budget.start(limits, progress)))


def _improve(best: Incumbent, budget: Budget) -> tuple[bool, float]:
    """Whether it is proven that no plan reconnects more, and a bound on the minutes."""
    trials = best.trials
    ideal = trials.score(trials.closures)
    if not ideal.beats(best.score):
        return True, ideal.minutes
    cuts = Cuts(trials, budget.progress)
    master, proven = Master(trials, cuts), True
    if best.score.unconnected:
        budget.progress.say(tr("Looking for the repairs that reconnect the most."))
        reconnecting = Reconnecting(best, master, cuts)
        reconnecting.run(budget.share(0.85))
        if reconnecting.has_no_equal:
            return True, best.score.minutes
        proven = reconnecting.is_closed(budget)
    budget.progress.say(tr("Looking for the repairs that then save the most time."))
    saving = SavingTime(best, master, cuts)
    saving.run(budget)
    return proven, saving.bound


def _at_least_a_moment(budget: Budget) -> Budget:
    earliest = budget.started + budget.seconds_used + _LEAST_SECONDS
    return replace(budget, deadline=max(budget.deadline, earliest))
