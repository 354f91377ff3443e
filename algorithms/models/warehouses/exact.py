"""The cheapest plan: search and bound first, and branch only for what they leave open."""

from __future__ import annotations

import math

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program
from .covers import Covers
from .formulation import (
    Rows,
    built_of,
    cover_every_rule,
    one_level_a_site,
    ship_from_whole_warehouses,
    sizes_of,
)
from .search import Search, completed, trimmed

_STEPS_A_SITE = 25  # of local search with nothing found, before it gives up
_MOST_TERMS = 250_000  # that join a program at once
_MOST_PAIRS = 30_000  # with more, shipments slow the solver more than missing rules do
_MOST_STALLS = 4  # LP rounds that do not raise the bound
_FIRST_REGION = 40  # sites


def cheapest_sizes(covers: Covers, budget: Budget) -> tuple[IntArray, float]:
    """The best sizes found, and a cost that no plan is below."""
    case = _Case(covers, budget)
    case.search(budget.share(0.1), _STEPS_A_SITE // 5)
    case.relax(budget.share(0.3))
    case.search(budget.share(0.15), _STEPS_A_SITE)
    case.branch(budget.share(0.15, at_most=5))
    polishing = budget.share(0.6)
    while not case.proven and not polishing.expired():
        before = case.cost
        case.search(polishing.share(0.3), _STEPS_A_SITE)
        case.rebuild_regions(polishing.share(0.6, at_most=20))
        if case.cost >= before and case.attempts >= 5:
            break
    case.branch(budget)
    return trimmed(covers, case.best, budget), min(case.bound, case.cost)


class _Case:
    def __init__(self, covers: Covers, budget: Budget) -> None:
        self._covers, self._gap, self._progress = covers, budget.gap, budget.progress
        sites = len(covers.reach)
        self._prices = np.tile(covers.cost[1:], (sites, 1))
        greedy = completed(covers, np.zeros(sites, np.intp), budget.progress)
        self.best, self.bound, self.attempts = trimmed(covers, greedy, budget.share(0.1)), 0.0, 0
        self._random, self._region = np.random.default_rng(0), _FIRST_REGION
        self._with_shipments = covers.simultaneous and covers.reach.sum() <= _MOST_PAIRS
        self._grain = _common_divisor(covers.cost)
        self._used: BoolArray = np.zeros(0, bool)  # [row]: it is in the program

    @property
    def cost(self) -> float:
        return self._covers.price(self.best)

    @property
    def proven(self) -> bool:
        return self.bound >= self.cost * (1 - max(self._gap, 1e-9))

    def search(self, budget: Budget, steps_a_site: int) -> None:
        if not self.proven:
            enough = self.bound / max(1 - self._gap, 1e-9)
            search = Search(self._covers, self.best, self.attempts)
            self.best = search.improve(self.best, enough, steps_a_site * len(self.best), budget)
            self.attempts += 1

    def relax(self, budget: Budget) -> None:
        """The LP bound, again whenever its answer breaks a rule that it lacked."""
        stalls, relaxed = 0, None
        while stalls < _MOST_STALLS and not self.proven and not budget.expired():
            program, built = self._program(whole=False)
            answer = program.solve(budget)
            if answer.values is None or not answer.finished:
                break
            stalls += answer.bound <= self.bound * (1 + 1e-5)
            self._raise_bound(answer.bound)
            relaxed = answer.values[built]
            if not self._learn_from(relaxed):
                break
        if relaxed is not None and self._with_shipments:
            # The shipments stand for every rule, so only rows that lift the bound need stay.
            self._used = self._rows().scored(relaxed) < 1.02

    def branch(self, budget: Budget) -> None:
        """The same with whole warehouses."""
        while not self.proven and not budget.expired():
            program, built = self._program(whole=True)
            answer = program.solve(budget, below=self._better(), gap=0.9 * self._gap * self.bound)
            exhausted = answer.finished and answer.values is None
            self._raise_bound(self.cost if exhausted else answer.bound)
            if answer.values is None:
                return
            self._offer(sizes_of(answer.values[built]), budget)
            if not self._learn_from(answer.values[built]):
                return

    def rebuild_regions(self, budget: Budget) -> None:
        """Solve one neighbourhood after another exactly, with the rest of the plan held."""
        covers, failures = self._covers, 0
        member = covers.reach.astype(np.float32)
        while failures < 3 * len(member) / self._region and not (self.proven or budget.expired()):
            centre = self._random.choice(np.flatnonzero(self.best))
            shared = member @ member[centre]  # districts in common stand in for distance
            closeness = member @ (shared @ member) / (1 + member.sum(axis=1))
            free = np.argsort(-closeness * self._random.uniform(0.7, 1, len(member)))[
                : self._region
            ]
            before = self.cost
            finished = self._rebuild(free, budget.share(1, at_most=1.5))
            self._region = min(len(member), max(10, self._region + (3 if finished else -8)))
            failures = 0 if self.cost < before else failures + 1

    def _rebuild(self, free: IntArray, budget: Budget) -> bool:
        covers, size = self._covers, self.best.copy()
        size[free] = 0
        left = covers.need - covers.sites @ covers.capacity[size]
        sites = covers.sites[np.ix_(left > 0, free)]
        rows = Rows.of(sites, left[left > 0], covers.capacity[1:], self._progress)
        program = Program()
        built = one_level_a_site(program, self._prices[free], whole=True)
        cover_every_rule(program, built, rows)
        answer = program.solve(budget, below=self._better() - covers.price(size))
        if answer.values is not None:
            size[free] = sizes_of(answer.values[built])
            self._offer(size, budget)
        return answer.finished

    def _offer(self, size: IntArray, budget: Budget) -> None:
        if not self._covers.allows(size):
            size = trimmed(self._covers, completed(self._covers, size, self._progress), budget)
        if self._covers.price(size) < self.cost:
            self.best = size

    def _program(self, *, whole: bool) -> tuple[Program, IntArray]:
        if not self._used.any():
            self._use_tightest(built_of(self.best, self._prices.shape[1]), np.inf)
        program = Program()
        built = one_level_a_site(program, self._prices, whole=whole)
        rows = self._rows()
        cover_every_rule(program, built, rows[self._used])
        if self._with_shipments:
            ship_from_whole_warehouses(program, built, self._covers)
        return program, built

    def _learn_from(self, built: FloatArray) -> bool:
        self._covers.learn_from(built @ self._covers.capacity[1:])
        return self._use_tightest(built, 1 - 1e-6)

    def _use_tightest(self, built: FloatArray, under: float) -> bool:
        """Let rows that score under this much join the program, and say whether any did."""
        rows = self._rows()
        scored = np.where(self._used, np.inf, rows.scored(built))
        joining = np.argsort(scored, kind="stable")[: np.count_nonzero(scored < under)]
        terms = rows.sites[joining].sum(axis=1) * built.shape[1]
        self._used[joining[np.cumsum(terms) - terms < _MOST_TERMS]] = True
        return len(joining) > 0

    def _rows(self) -> Rows:
        """Of all the rules known by now. New ones come last."""
        covers = self._covers
        rows = Rows.of(covers.sites, covers.need, covers.capacity[1:], self._progress)
        self._used = np.append(self._used, np.zeros(len(rows.score) - len(self._used), bool))
        return rows

    def _better(self) -> float:
        """Every cheaper plan costs less than this."""
        return self.cost - max(0.99 * self._grain, 1e-7 * self.cost)

    def _raise_bound(self, bound: float) -> None:
        if self._grain and math.isfinite(bound):
            bound = max(bound, self._grain * math.ceil(bound * (1 - 1e-6) / self._grain))
        self.bound = max(self.bound, bound)


def _common_divisor(cost: FloatArray) -> float:
    """What every plan's cost is a multiple of; 0 if nothing is."""
    cents = np.round(cost * 100)
    exact = np.allclose(cents, cost * 100, rtol=1e-13, atol=0) and cents.max() < 2**53
    return float(np.gcd.reduce(cents.astype(np.int64))) / 100 if exact else 0.0
