"""The whole model for CBC, which finishes the proof on cases that are small enough."""

from __future__ import annotations

import numpy as np

from ....solver.arrays import IntArray
from ....solver.limits import Budget
from ....solver.program import Program, Terms
from ..assignment import MOST_PAIRS
from ..cover import MOST_ENTRIES, distinct_rows
from .bounds import sure_to_be_served
from .contest import Contest
from .problem import Loss


def prove(contest: Contest, stage: int, budget: Budget) -> None:
    """Ask for centres that beat the best on this loss, until there are none.

    The program may leave people out of a scenario that decides nothing, which a plan never does.
    So what it proposes is judged like any other candidate, and then ruled out.
    """
    ruled_out: list[IntArray] = []
    while not contest.settled(stage, budget) and not budget.expired():
        model = _Model(contest, stage)
        if not model.fits:
            return
        model.build(budget)
        for centres in ruled_out:
            model.rule_out(centres)
        gap = contest.allowed_gap(stage, budget)
        below = float(contest.best.risks[stage]) - gap / 2
        if contest.losses[stage] == Loss.CENTRES:
            below, gap = below - 0.5, 0.9
        answer = model.program.solve(budget.share(0.9), below=below, gap=gap / 2)
        entry = None
        if answer.values is not None:
            entry = contest.offer(np.flatnonzero(answer.values[model.opened] > 0.5), budget)
        whole = contest.losses[stage] == Loss.CENTRES
        contest.raise_bound(stage, float(np.ceil(answer.bound - 1e-6)) if whole else answer.bound)
        if entry is None or not entry.exact or not answer.finished:
            return
        ruled_out.append(entry.centres)


class _Model:
    """A column is a place in a scenario; without trips to price, all that the same sites reach."""

    def __init__(self, contest: Contest, stage: int) -> None:
        self._contest, self._stage, self._base = contest, stage, contest.problem.base
        problem, base = contest.problem, self._base
        self._assigns = base.capacity is not None or contest.losses[stage] != Loss.UNSERVED
        reach = problem.minutes <= min(base.reach_minutes, 1e300)
        scenario, place = np.nonzero((reach.sum(axis=0) >= base.backup) & (base.weight > 0))
        weight = base.weight[place]
        if not self._assigns:
            _, kind = distinct_rows(reach[:, scenario, place].T)
            group = kind * len(problem.likelihood) + scenario
            _, first, group = np.unique(group, return_index=True, return_inverse=True)
            scenario, place = scenario[first], place[first]
            weight = np.bincount(group, weight, len(first)).astype(float)
        self._scenario, self._place, self._weight = scenario, place, weight
        self._reach = reach[:, scenario, place]
        self.fits = self._reach.sum() <= (MOST_PAIRS if self._assigns else MOST_ENTRIES)
        self.program = Program()

    def build(self, budget: Budget) -> None:
        contest, program, columns = self._contest, self.program, np.arange(len(self._weight))
        self.opened = contest.rules.add_to(program, budget)
        self._site, self._column = np.nonzero(self._reach)
        self._minutes = contest.problem.minutes[
            self._site, self._scenario[self._column], self._place[self._column]
        ]
        sure = np.zeros(len(columns), bool)
        if self._stage and self._base.capacity is None:
            sure = sure_to_be_served(contest)[self._scenario, self._place]
        self._served = covered = program.add_variables(len(columns), lower=sure)
        if self._base.backup > 1:
            covered = program.add_variables(len(columns), whole=True)
            self._at_most(self._served, covered)
        backed_up = [
            Terms(self._column, self.opened[self._site]),
            Terms(columns, covered, -self._base.backup),
        ]
        program.require(backed_up, ">=", np.zeros(len(columns)))
        if self._assigns:
            self._assign()
        if self._stage and self._base.capacity is None:
            doubtful = ~sure[self._column]  # whoever is in reach is served
            self._at_most(self.opened[self._site[doubtful]], self._served[self._column[doubtful]])
        for stage, loss in enumerate(contest.losses[: self._stage + 1]):
            self._add_risk(stage, self._add_losses(loss))

    def rule_out(self, centres: IntArray) -> None:
        inside = np.isin(np.arange(len(self.opened)), centres)
        self.program.require(
            [Terms(0, self.opened, np.where(inside, 1, -1))], "<=", len(centres) - 1
        )

    def _at_most(self, smaller: IntArray, larger: IntArray) -> None:
        rows = np.arange(len(smaller))
        self.program.require([Terms(rows, smaller), Terms(rows, larger, -1)], "<=", 0 * rows)

    def _assign(self) -> None:
        base, program, columns = self._base, self.program, np.arange(len(self._weight))
        whole = base.capacity is not None and not base.split
        self._share = program.add_variables(len(self._site), whole=whole)
        self._at_most(self._share, self.opened[self._site])
        shares = [Terms(self._column, self._share), Terms(columns, self._served, -1)]
        program.require(shares, "==", np.zeros(len(columns)))
        if base.capacity is not None:
            sites, scenarios = self._contest.problem.minutes.shape[:2]
            rows = np.arange(scenarios * sites).reshape(scenarios, sites)
            load = Terms(
                rows[self._scenario[self._column], self._site],
                self._share,
                self._weight[self._column],
            )
            room = Terms(rows, self.opened, -np.minimum(base.capacity, base.weight.sum()))
            program.require([load, room], "<=", np.zeros(rows.size))

    def _add_losses(self, loss: Loss) -> IntArray:
        """A variable for each scenario that is at least its loss."""
        program, base = self.program, self._base
        scenarios = np.arange(len(self._contest.problem.likelihood))
        losses = program.add_variables(len(scenarios), upper=np.inf)
        if loss == Loss.LONGEST_TRIP:
            self._limit_trips(losses)
            return losses
        terms, constant = [Terms(scenarios, losses)], 0.0
        if loss == Loss.CENTRES:
            terms.append(Terms(scenarios[:, None], self.opened, -1))
        if loss in (Loss.UNSERVED, Loss.ABSENCE):
            terms.append(Terms(self._scenario, self._served, self._weight))
            constant = float(base.weight.sum())
        if loss in (Loss.TOTAL_TIME, Loss.ABSENCE):
            time = self._weight[self._column] * self._minutes
            time /= base.max_minutes if loss == Loss.ABSENCE else 1
            terms.append(Terms(self._scenario[self._column], self._share, -time))
        program.require(terms, ">=", np.full(len(scenarios), constant))
        return losses

    def _limit_trips(self, longest: IntArray) -> None:
        rows, scenario, trips = self._column, self._scenario, self._share
        if self._base.split:  # any share, however small, makes the whole trip
            rows, scenario = np.arange(len(trips)), scenario[self._column]
            trips = self.program.add_variables(len(rows), whole=True)
            self._at_most(self._share, trips)
        terms = [
            Terms(np.arange(len(scenario)), longest[scenario]),
            Terms(rows, trips, -self._minutes),
        ]
        self.program.require(terms, ">=", np.zeros(len(scenario)))

    def _add_risk(self, stage: int, losses: IntArray) -> None:
        contest, last = self._contest, stage == self._stage
        most = np.inf if last else contest.best.risks[stage] + contest.noise(stage)
        risk = self.program.add_variables(1, cost=float(last), upper=most)
        if contest.problem.worst:
            self._at_most(losses, risk.repeat(len(losses)))
        else:
            expected = Terms(0, losses, contest.problem.likelihood)
            self.program.require([expected, Terms(0, risk, -1)], "<=", 0)
