"""Raise the plan and lower the bound until they meet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from ....i18n import tr
from ...solver.errors import SolverError
from ...solver.limits import Budget
from .branch import Branch
from .crews import Crew, CrewProgram
from .day_market import Ceiling, DayMarket, Mix
from .draft import Draft
from .goal import Goal
from .greedy import completed, first_drafts
from .improver import Improver
from .incumbent import NEGLIGIBLE, Incumbent
from .lanes import Lanes
from .quick_bound import quick_bound
from .tree import Tree

_MOST_RUNS = 1500  # in a program that CBC must prove something about
_FEW_RUNS = 80
_MOST_LANES = 20_000  # to search for whole days
_MOST_CRASHES = 4
_Step = Callable[[], None]


def search(lanes: Lanes, goal: Goal, budget: Budget, start: Draft) -> tuple[Draft, float]:
    """The best plan found, and a score that none exceeds. `start` must meet the goal's floors."""
    stages = [budget]
    if lanes.possible_trips <= _FEW_RUNS and budget.gap:
        # The very best is usually a moment away, so do not stop short of it at once.
        stages.insert(0, budget.share(0.5, at_most=1).with_gap(0))
    claims = [100.0 if goal.lifting else quick_bound(lanes)]
    for stage in stages:
        best = Incumbent(lanes, goal, stage, start)
        bound = _Search(lanes, goal, stage, best, claims).run()
        claims.append(bound)
        start = best.draft
    return start, bound if bound > best.score + 2 * NEGLIGIBLE else best.score


class _Search:
    def __init__(
        self, lanes: Lanes, goal: Goal, budget: Budget, best: Incumbent, claims: list[float]
    ) -> None:
        self._lanes, self._goal, self._budget = lanes, goal, budget
        self._best, self._claims = best, list(claims)
        self._market = DayMarket(lanes, goal)
        self._tree = Tree(lanes, self._market, claims[0])
        self._improver = Improver(lanes, goal, budget, self._market, best)
        self._spent: defaultdict[_Step, float] = defaultdict(float)
        self._crashes = 0.0
        self._has_dived = False  # in the present tree
        # In a large case, pooled time gives a plan and a bound sooner than whole days do.
        self._market.pooled = self._tries_days_later = len(lanes) > _MOST_RUNS
        self._undived: list[tuple[Branch, Mix]] = []
        self._ceilings: dict[bytes, Ceiling] = {}

    @property
    def _bound(self) -> float:
        """A solver's bound is a claim, and one that a plan has beaten is void."""
        claims = (*self._claims, self._tree.bound)
        return min(claim for claim in claims if claim >= self._best.score - 100 * NEGLIGIBLE)

    def run(self) -> float:
        """The bound at the end."""
        best, budget = self._best, self._budget
        if best.draft.opened.any():
            best.offer(completed(best.draft.copy(), self._goal, budget))
        drafts = first_drafts(self._lanes, self._goal, budget.share(0.2))
        while self._bound > best.enough and (draft := next(drafts, None)):
            best.offer(draft)
            self._market.add(draft.days())
        while self._bound > best.enough and not budget.expired():
            shares = self._shares()
            step = min(shares, key=lambda step: self._spent[step] / shares[step])
            began = budget.seconds_used
            self._take(step)
            self._spent[step] += budget.seconds_used - began
        return self._bound

    def _take(self, step: _Step) -> None:
        """A search makes hundreds of solves, and must outlive one that crashes."""
        try:
            step()
            self._crashes = max(0.0, self._crashes - 0.1)
        except SolverError as error:
            self._crashes += 1
            if self._crashes > _MOST_CRASHES:
                raise
            self._budget.progress.say(
                tr("One step of the search was skipped. {error}", error=error)
            )

    def _shares(self) -> dict[_Step, float]:
        """The steps that can help now, in order of their first turn, and their part of the time."""
        growing = self._tree.can_lower(self._best.enough)
        whole_days = not self._market.pooled
        few_enough = _FEW_RUNS if growing else _MOST_RUNS
        shares: dict[_Step, float] = {
            self._pool_vehicles: len(self._lanes) <= _MOST_RUNS,
            self._plan_every_trip: 4 * (self._lanes.possible_trips <= few_enough),
            self._branch: 4 * growing,
            self._dive: 2 * bool(self._undived),
            self._improver.rework: 4,
            self._improver.dive_again: 1.5 * whole_days,
            self._recombine: 1.5 * whole_days,
        }
        return {step: share for step, share in shares.items() if share}

    def _turn(self, step: _Step, first: float) -> Budget:
        """A solve that starts from nothing is worth repeating only with more time."""
        part = 0.5 if self._budget.seconds_left > 1 else 1
        return self._budget.share(part, at_most=first + self._spent[step])

    def _pool_vehicles(self) -> None:
        crews = Crew.pooled(self._lanes, np.arange(len(self._lanes)))
        self._prove(crews, self._turn(self._pool_vehicles, 0.4), by_trip=False)

    def _plan_every_trip(self) -> None:
        lanes, count = self._lanes, self._lanes.problem.fleets.count
        fleets = [f for f in np.unique(lanes.fleet).tolist() for _ in range(count[f])]
        crews = [Crew(fleet, 1, lanes.of_fleet(fleet)) for fleet in fleets]
        self._prove(crews, self._turn(self._plan_every_trip, 0.5), by_trip=True)

    def _prove(self, crews: list[Crew], budget: Budget, *, by_trip: bool) -> None:
        """The crews can drive any plan, so their bound holds for all."""
        best, ceilings, cuts = self._best, list(self._ceilings.values())[-3:], self._market.cuts
        program = CrewProgram(
            self._lanes, self._goal, crews, ceilings=ceilings, cuts=cuts, by_trip=by_trip
        )
        found = program.solve(budget, above=best.enough - NEGLIGIBLE / 2, gap=best.step(0.5))
        self._claims.append(found.bound)
        best.offer_solution(found)

    def _branch(self) -> None:
        self._market.add(self._best.draft.days())
        budget = self._budget.share(1 if self._has_dived else 0.35)
        grown = self._tree.grow(budget, self._best.enough)
        if grown and grown[1].is_far_off and not (self._market.pooled or self._has_dived):
            self._market.pooled = True
            self._start_tree()
            grown = self._tree.grow(self._budget.share(0.35), self._best.enough)
        if grown:
            branch, settled = grown
            self._undived = [(branch, settled.mix)]
            self._improver.learn_from(settled.mix)
            if settled.ceiling and not branch.limits:
                sites = branch.must_open.tobytes() + branch.may_open.tobytes()
                self._ceilings[sites] = settled.ceiling

    def _dive(self) -> None:
        sited = self._improver.dive(*self._undived.pop())
        self._has_dived = True
        if self._tries_days_later and len(self._lanes) <= _MOST_LANES:
            self._tries_days_later = False
            # Whole days help when more is lost in packing trips than in choosing sites.
            if sited - self._best.score > self._bound - sited:
                self._market.stop_pooling(self._best.draft.days())
                self._improver.dive_at_same_sites()
                self._start_tree()

    def _start_tree(self) -> None:
        self._claims.append(self._tree.bound)
        self._has_dived = False
        self._tree = Tree(self._lanes, self._market, self._claims[0])
        self._spent.clear()

    def _recombine(self) -> None:
        self._improver.recombine(self._turn(self._recombine, 0.5))
