"""Good plans found quickly, and the order of work: the most benefit for its cost, each time."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ...solver.limits import Budget
from .problem import Step
from .trials import Repairs, Score, Trials

_Worth = tuple[float, float]
_NOTHING: _Worth = (0.0, 0.0)
_FREE = 1e-30  # stands in for a cost of nothing, so that free repairs come first
# On a large network only the most hopeful bundles are tried in each round.
_ARCS_IN_A_ROUND, _LEAST_TRIALS = 1_000_000, 5


class Incumbent:
    """The best plan so far."""

    def __init__(self, trials: Trials, budget: Budget) -> None:
        self.trials, self.repairs = trials, trials.closures
        self._offered: set[Repairs] = set()
        if not trials.affordable(self.repairs):
            self.repairs = frozenset()
            self.offer(frozenset(), budget)
            self.offer(ranked_alone(trials, budget.share(0.3)), budget)

    @property
    def score(self) -> Score:
        return self.trials.score(self.repairs)

    def offer(self, repairs: Repairs, budget: Budget) -> None:
        if repairs not in self._offered and self.trials.affordable(repairs):
            self._offered.add(repairs)
            repairs = filled(self.trials, repairs, budget)
            if self.trials.score(repairs).beats(self.score):
                self.repairs = repairs


def filled(trials: Trials, repairs: Repairs, budget: Budget) -> Repairs:
    """Without the repairs that do nothing, and with what the rest of the budget buys."""
    repairs = trimmed(trials, repairs, budget)
    return repairs.union(*_best_buys(trials, repairs, trials.closures, budget))


def trimmed(trials: Trials, repairs: Repairs, budget: Budget) -> Repairs:
    whole, repairs = trials.score(repairs), trials.in_use(repairs)
    for closure in sorted(repairs, key=lambda k: (-trials.problem.cost[k], -k)):
        if budget.expired():
            break
        if not whole.beats(trials.score(repairs - {closure})):
            repairs -= {closure}
    return repairs


def within_budget(trials: Trials, ranking: Iterable[int]) -> Repairs:
    """Each in turn that still fits."""
    chosen: list[int] = []
    spent = 0.0
    for closure in ranking:
        if spent + trials.problem.cost[closure] <= trials.problem.most_cost:
            chosen.append(closure)
            spent += trials.problem.cost[closure]
    return frozenset(chosen)


def ranked_alone(trials: Trials, budget: Budget) -> Repairs:
    """The usual practice: rank the closures by what each does alone for its cost."""
    worth = {}
    for closure in sorted(trials.closures):
        if budget.expired():
            break
        worth[closure] = _worth(trials, frozenset(), frozenset([closure]))
    return within_budget(trials, sorted(worth, key=worth.__getitem__, reverse=True))


def order_of_work(trials: Trials, repairs: Repairs, budget: Budget) -> list[Step]:
    """Repairs that help only together are done one after the other, from the sites outward."""
    stages = list(_best_buys(trials, frozenset(), repairs, budget))
    if rest := repairs.difference(*stages):
        stages.append(rest)
    earliest, weight = trials.earliest(repairs), trials.problem.weight
    done: Repairs = frozenset()
    minutes, steps = trials.place_minutes(done), []
    for stage, bundle in enumerate(stages, 1):
        for closure in sorted(bundle, key=lambda k: (earliest[k], k)):
            budget.progress.check()
            done |= {closure}
            before, minutes = minutes, trials.place_minutes(done)
            connected = np.isfinite(before)
            regained = weight[~connected & np.isfinite(minutes)].sum()
            saved = weight[connected] @ (before[connected] - minutes[connected])
            steps.append(Step(closure, stage, float(regained), float(saved)))
    return steps


def _best_buys(
    trials: Trials, done: Repairs, allowed: Repairs, budget: Budget
) -> Iterator[Repairs]:
    """Bundle after bundle, while one that helps can be paid for."""
    known: dict[Repairs, _Worth] = {}
    hopes: dict[Repairs, _Worth] = {}
    enough = max(_LEAST_TRIALS, _ARCS_IN_A_ROUND // (1 + len(trials.problem.tail)))
    while not budget.expired():
        left, hopes = trials.problem.most_cost - trials.cost(done), {}
        for bundle, (regained, saved) in trials.bundles(done, allowed).items():
            if (cost := max(trials.cost(bundle), _FREE)) <= left * (1 + 1e-9) + _FREE:
                hopes[bundle] = max(known.get(bundle, _NOTHING), (regained / cost, saved / cost))
        best, most = None, _NOTHING
        for tried, bundle in enumerate(sorted(hopes, key=hopes.__getitem__, reverse=True)):
            if (best is not None and tried >= enough) or budget.expired():
                break
            known[bundle] = worth = _worth(trials, done, bundle)
            smaller = best is not None and worth == most and len(bundle) < len(best)
            if (worth > most or smaller) and trials.affordable(done | bundle):
                best, most = bundle, worth
        if best is not None:
            done |= best
            yield best
        elif not budget.expired():
            return
    # Time is up, so the rest is bought on hope.
    for bundle in sorted(hopes, key=hopes.__getitem__, reverse=True):
        if hopes[bundle] > _NOTHING and not bundle <= done and trials.affordable(done | bundle):
            yield bundle - done
            done |= bundle


def _worth(trials: Trials, done: Repairs, bundle: Repairs) -> _Worth:
    """The weight regained and the minutes saved, for each unit of cost."""
    before, after = trials.score(done), trials.score(done | bundle)
    if not after.beats(before):
        return _NOTHING
    cost = max(trials.cost(bundle), _FREE)
    return (before.unconnected - after.unconnected) / cost, (before.minutes - after.minutes) / cost
