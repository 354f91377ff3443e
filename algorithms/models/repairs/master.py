"""The program that chooses the repairs. It knows the roads only through the rules it is given."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .cuts import Barrier, Cuts, Detour, Outline
from .trials import Repairs, Trials

_SCALE = 1e5  # of the total weight, so that the solver's tolerances mean the same for any unit


class Master:
    """It minimises the weight lost, and after `hold_losses` the weighted minutes."""

    def __init__(self, trials: Trials, cuts: Cuts) -> None:
        self._problem, self._cuts = trials.problem, cuts
        self._useful = np.isin(np.arange(len(trials.problem.cost)), list(trials.closures))
        self._barriers: dict[Barrier, None] = {}
        self._detours: list[Detour] = []
        self._tried: list[Repairs] = []
        self._too_dear: list[Repairs] = []
        self._most_lost: float | None = None

    def hold_losses(self, weight: float) -> None:
        self._most_lost = weight

    def learn(self, outline: Outline, budget: Budget) -> bool:
        """Add the rules that the outline breaks, and say whether there were any."""
        known = len(self._barriers) + len(self._detours)
        self._barriers.update(dict.fromkeys(self._cuts.barriers(outline, budget)))
        if self._most_lost is not None:
            self._detours += self._cuts.detours(outline, budget)
        return len(self._barriers) + len(self._detours) > known

    def rule_out(self, repairs: Repairs, *, affordable: bool) -> None:
        """A plan that was tried and all its parts, or one that is too dear and all that hold it."""
        (self._tried if affordable else self._too_dear).append(repairs)

    def solve(
        self,
        budget: Budget,
        *,
        whole: bool,
        among: Repairs,
        below: float = math.inf,
        gap: float = 0.0,
    ) -> tuple[Outline | None, float]:
        """The best outline, and a bound on every plan `among` these that is not ruled out."""
        problem, cuts, program = self._problem, self._cuts, Program()
        pocket_weight = cuts.by_pocket(problem.weight)
        if self._most_lost is None:
            scale, fixed = _SCALE / pocket_weight.sum(), 0.0
            lost_cost, delay_cost = pocket_weight, np.empty(0)
        else:
            scale = _SCALE / problem.weight.sum() / 10
            fixed = problem.steady_minutes + float(problem.weight @ cuts.quickest)
            lost_cost = -cuts.by_pocket(problem.weight * cuts.quickest)
            delay_cost = np.array([problem.weight[group].sum() for group in cuts.groups])
        allowed = np.isin(np.arange(len(problem.cost)), list(among))
        repaired = program.add_variables(len(problem.cost), upper=allowed, whole=whole)
        lost = program.add_variables(len(lost_cost), cost=scale * lost_cost)
        delay = program.add_variables(len(delay_cost), cost=scale * delay_cost, upper=np.inf)

        self._within_budget(program, repaired)
        _lost_behind_barriers(program, _undominated_barriers(self._barriers, among), repaired, lost)
        self._nothing_twice(program, repaired)
        if self._most_lost is not None:
            self._no_more_lost(program, lost, pocket_weight, self._most_lost)
            detours = _undominated_detours(self._detours, among)
            _delayed_by_detours(program, detours, repaired, lost, delay)
        answer = program.solve(budget, below=scale * (below - fixed), gap=scale * gap)
        bound, values = fixed + answer.bound / scale, answer.values
        if values is None:
            return None, bound
        return Outline(values[repaired], values[lost], values[delay]), bound

    def _within_budget(self, program: Program, repaired: IntArray) -> None:
        cost, most = self._problem.cost[self._useful], self._problem.most_cost
        unit = cost.max() or 1.0
        program.require([Terms(0, repaired[self._useful], cost / unit)], "<=", most / unit)
        sizes = [len(repairs) - 1 for repairs in self._too_dear]
        program.require([_each(self._too_dear, repaired)], "<=", sizes)

    def _nothing_twice(self, program: Program, repaired: IntArray) -> None:
        useful = set(np.flatnonzero(self._useful).tolist())
        others = [useful - repairs for repairs in self._tried]
        program.require([_each(others, repaired)], ">=", np.ones(len(others)))

    def _no_more_lost(
        self, program: Program, lost: IntArray, weight: FloatArray, most: float
    ) -> None:
        if len(lost):
            unit = weight.mean()
            program.require([Terms(0, lost, weight / unit)], "<=", most / unit + 1e-7)


def _lost_behind_barriers(
    program: Program, barriers: list[Barrier], repaired: IntArray, lost: IntArray
) -> None:
    pockets = _each([[barrier.pocket] for barrier in barriers], lost)
    closures = _each([barrier.closures for barrier in barriers], repaired)
    program.require([pockets, closures], ">=", np.ones(len(barriers)))


def _delayed_by_detours(
    program: Program, detours: list[Detour], repaired: IntArray, lost: IntArray, delay: IntArray
) -> None:
    terms = [
        _each([[detour.group] for detour in detours], delay),
        _weighed([detour.relief for detour in detours], repaired),
        _weighed([detour.excused for detour in detours], lost),
    ]
    program.require(terms, ">=", [detour.minutes for detour in detours])


def _undominated_barriers(barriers: Iterable[Barrier], among: Repairs) -> list[Barrier]:
    """Of only these closures, and without any that holds another of its pocket."""
    least: dict[int, list[Repairs]] = defaultdict(list)
    narrowed = [(pocket, among.intersection(closures)) for pocket, closures in barriers]
    for pocket, closures in sorted(narrowed, key=lambda barrier: len(barrier[1])):
        if not any(other <= closures for other in least[pocket]):
            least[pocket].append(closures)
    return [Barrier(pocket, tuple(sorted(c))) for pocket, own in least.items() for c in own]


def _undominated_detours(detours: list[Detour], among: Repairs) -> list[Detour]:
    """Of only these closures, and without any that asks less than another of every plan."""
    strongest: dict[int, list[Detour]] = defaultdict(list)
    for detour in sorted(detours, key=lambda detour: -detour.minutes):
        relief = {k: minutes for k, minutes in detour.relief.items() if k in among}
        narrowed, own = detour._replace(relief=relief), strongest[detour.group]
        if not any(_dominates(other, narrowed) for other in own):
            own[:] = [*(other for other in own if not _dominates(narrowed, other)), narrowed]
    return [detour for own in strongest.values() for detour in own]


def _dominates(first: Detour, second: Detour) -> bool:
    lead = first.minutes - second.minutes + 1e-9
    for ours, theirs in ((first.relief, second.relief), (first.excused, second.excused)):
        for key, minutes in ours.items():
            if lead < 0:
                return False
            lead -= max(0.0, minutes - theirs.get(key, 0.0))
    return lead >= 0


def _each(rows: Sequence[Iterable[int]], variables: IntArray) -> Terms:
    return _weighed([dict.fromkeys(row, 1.0) for row in rows], variables)


def _weighed(rows: Sequence[Mapping[int, float]], variables: IntArray) -> Terms:
    return Terms(
        np.repeat(np.arange(len(rows)), [len(row) for row in rows]),
        variables[[key for row in rows for key in row]],
        [value for row in rows for value in row.values()],
    )
