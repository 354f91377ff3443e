"""Single sourcing as a mixed-integer program, whose aims are settled one after another."""

from __future__ import annotations

import numpy as np

from ...solver.answer import Answer
from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .problem import Shortage, SupplyProblem
from .rationing import claim_of
from .sourcing import CLOSE, Sourcing, first_difference, source_from

_MOST_SHIPMENTS = 6000  # beyond this the solver finds nothing that the search has not
_LEAST_CLAIM = 1e-4  # below this, shares are too far apart in size for the solver
_MOST_MIRAGES = 8  # answers that turn out worse than they looked
_MOST_COUNTED = 10_000  # units; in a larger need the solver cannot tell one from the next
_ALMOST_ONE = 1 - 1e-4
_MARGIN = 2e-6  # a gain that the solver's own tolerance cannot explain


class Stages:
    """Holds the best plan so far. An aim is the sum of `merit[1 : k + 1]`, or for 0 the total."""

    def __init__(self, problem: SupplyProblem, best: Sourcing) -> None:
        self.best, self._problem = best, problem
        useful = (problem.stock > 0).T.astype(float) @ (problem.need > 0) > 0
        self._site, self._place = np.nonzero(problem.in_reach & useful)
        self._settled: list[int] = []
        # The solver's tolerances are absolute, so it counts in a tenth of the average need.
        self._unit = float(problem.need[problem.need > 0].mean()) / 10
        self._need = problem.need / self._unit

    @property
    def practical(self) -> bool:
        problem = self._problem
        by_shares = problem.shortage == Shortage.SHARE
        if by_shares and claim_of(problem.priority).min() < _LEAST_CLAIM:
            return False
        return len(self._site) * len(problem.need) <= _MOST_SHIPMENTS

    def settle_merit(self, ceiling: FloatArray, budget: Budget) -> bool:
        """Improve the merit, and say whether it is proven best. No merit beats `ceiling`."""
        aim, problem = 0, self._problem
        while aim < len(ceiling):
            first = first_difference(self.best.merit, ceiling)
            if first is not None and first <= aim and not self._raise(aim, budget.share(0.3)):
                return False
            self._settled.append(aim)
            # A run of equal shares is settled by its first and by its sum.
            while aim and problem.shortage == Shortage.SHARE and self._end_of_run(aim) > aim:
                last, before = self._end_of_run(aim), self.best
                first = first_difference(before.merit, ceiling)
                if first is not None and first <= last and not self._raise(last, budget.share(0.3)):
                    return False
                if first_difference(self.best.merit[: last + 1], before.merit[: last + 1]) is None:
                    self._settled.append(last)
                    aim = last
                    break
            aim += 1
        return True

    def settle_time(self, budget: Budget) -> float:
        """After the merit: shorten the trips, and give the least time that this merit allows."""
        problem = self._problem
        program = Program()
        chosen, due = self._choice(program)
        by_shares = problem.shortage == Shortage.SHARE
        self._flows(program, chosen, due, timed=not by_shares)
        self._hold(program, due)
        if by_shares:
            self._flows(program, chosen, self._rounding(program, due), timed=True)
        for _ in range(_MOST_MIRAGES):
            minutes, gap = self.best.minutes / self._unit, 0.9 * budget.gap
            answer = program.solve(budget, below=minutes * (1 - 1e-9), gap=gap * minutes)
            self._consider(answer, program, chosen)
            if not answer.finished or answer.bound * self._unit >= self.best.minutes * (
                1 - gap - CLOSE
            ):
                break
        return answer.bound * self._unit

    def _raise(self, aim: int, budget: Budget) -> bool:
        program = Program()
        chosen, due = self._choice(program)
        self._flows(program, chosen, due)
        self._hold(program, due)
        reached = program.add_variables(1, cost=-1, upper=np.inf)
        program.require([*self._aim(program, due, aim), Terms(0, reached, -1)], ">=", 0)
        for _ in range(_MOST_MIRAGES):
            margin = _MARGIN * max(1.0, self._value(aim))
            answer = program.solve(budget, below=-self._value(aim) - margin)
            self._consider(answer, program, chosen)
            if not answer.finished or -answer.bound <= self._value(aim) + 2 * margin:
                return answer.finished
        return False

    def _consider(self, answer: Answer, program: Program, chosen: IntArray) -> None:
        """Take only the choice of sites from the solver, and work out the rest afresh.

        It may look better than it is, within the solver's tolerance, so it is not offered again.
        """
        if answer.values is not None:
            source, taken = self.best.source.copy(), answer.values[chosen] > 0.5
            source[self._place[taken]] = self._site[taken]
            found = source_from(self._problem, source)
            self.best = found if found.beats(self.best) else self.best
            program.require([Terms(0, chosen[taken])], "<=", taken.sum() - 1)

    def _end_of_run(self, aim: int) -> int:
        merit = self.best.merit
        return aim + int((merit[aim:] <= merit[aim] * (1 + CLOSE)).sum()) - 1

    def _value(self, aim: int) -> float:
        value = float(self.best.merit[1 : aim + 1].sum() if aim else self.best.merit[0])
        return value if aim and self._problem.shortage == Shortage.SHARE else value / self._unit

    def _choice(self, program: Program) -> tuple[IntArray, IntArray]:
        """One site a place, and what each place gets of each item."""
        need = self._need
        chosen = program.add_variables(len(self._site), whole=True)
        served, row = np.unique(self._place, return_inverse=True)
        program.require([Terms(row, chosen)], "==", np.ones(len(served)))
        return chosen, program.add_variables(need.size, upper=need.ravel()).reshape(need.shape)

    def _flows(
        self, program: Program, chosen: IntArray, gets: IntArray, *, timed: bool = False
    ) -> None:
        """Shipments from the chosen sites, within their stock, that add up to `gets`."""
        problem, site, place = self._problem, self._site, self._place
        pairs, places = np.arange(len(site)), np.arange(gets.shape[1])
        for stock, need, received in zip(problem.stock / self._unit, self._need, gets):
            most = np.minimum(need[place], stock[site])
            cost = problem.cost[site, place] if timed else 0.0
            sent = program.add_variables(len(site), cost=cost, upper=most)
            only_if_chosen = [Terms(pairs, sent), Terms(pairs, chosen, -most)]
            program.require(only_if_chosen, "<=", np.zeros(len(site)))
            program.require([Terms(site, sent)], "<=", np.minimum(stock, need.sum()))
            adding_up = [Terms(place, sent), Terms(places, received, -1)]
            program.require(adding_up, "==", np.zeros(len(places)))

    def _rounding(self, program: Program, due: IntArray) -> IntArray:
        """What each place gets once its share is rounded up or down, with the same total."""
        problem = self._problem
        gets, places = due.copy(), np.arange(due.shape[1])
        most_off = max(_ALMOST_ONE / self._unit, 1e-5)  # finer than that, the solver stumbles
        for item in np.flatnonzero(problem.whole):
            gets[item] = program.add_variables(len(places), upper=self._need[item])
            off = program.add_variables(len(places), lower=-most_off, upper=most_off)
            terms = [Terms(places, gets[item], -1), Terms(places, due[item]), Terms(places, off)]
            program.require(terms, "==", np.zeros(len(places)))
            if problem.need[item].max() <= _MOST_COUNTED:
                units = program.add_variables(len(places), upper=problem.need[item], whole=True)
                terms = [Terms(places, units, -1), Terms(places, gets[item], self._unit)]
                program.require(terms, "==", np.zeros(len(places)))
        program.require([Terms(0, gets)], ">=", self._value(0) * (1 - 1e-9))
        return gets

    def _hold(self, program: Program, due: IntArray) -> None:
        for aim in self._settled:
            program.require(self._aim(program, due, aim), ">=", self._value(aim) * (1 - 1e-9))

    def _aim(self, program: Program, due: IntArray, aim: int) -> list[Terms]:
        """Terms that the solver can raise as far as the aim, and no farther."""
        problem = self._problem
        if aim == 0:
            return [Terms(0, due)]
        if problem.shortage == Shortage.BY_PRIORITY:
            return [Terms(0, due[:, problem.priority >= np.unique(problem.priority)[-aim]])]
        # The sum of the k lowest shares is the most of k × level − Σ how far each is below it.
        claim = self._need * claim_of(problem.priority)
        rows = np.arange(np.count_nonzero(claim))
        level = program.add_variables(1, upper=1 / _LEAST_CLAIM)
        below = program.add_variables(len(rows), upper=1 / _LEAST_CLAIM)
        share = Terms(rows, due[claim > 0], 1 / claim[claim > 0])
        program.require([share, Terms(rows, below), Terms(rows, level, -1)], ">=", 0.0 * rows)
        return [Terms(0, level, aim), Terms(0, below, -1)]
