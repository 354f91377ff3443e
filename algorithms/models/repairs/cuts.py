"""Rules that every plan obeys and that a given outline of a plan breaks."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget, Progress
from .obstacles import Delay, Obstacles
from .pockets import as_pockets
from .trials import Repairs, Trials

_TOLERANCE = 1e-6
_MOST_GROUPS = 150  # more make each program slower than they make it wiser
_GIVE_WAY = (1 - _TOLERANCE, 0.4)  # the first suits closures side by side, the second in a row


class Outline(NamedTuple):
    """A plan as the program sees it. Until the rules are complete, it may promise too much."""

    repaired: FloatArray  # [closure], from 0 to 1
    lost: FloatArray  # [pocket], from 0 to 1
    delay: FloatArray  # [group], weighted mean minutes


class Barrier(NamedTuple):
    """The pocket is lost unless one of the closures is repaired."""

    pocket: int
    closures: tuple[int, ...]


class Detour(NamedTuple):
    """The group's delay is at least `minutes`, less a part for each repair and each pocket lost."""

    group: int
    minutes: float
    relief: dict[int, float]
    excused: dict[int, float]


class Cuts:
    """A pocket is places that are out of reach now, and that are reconnected together.

    A group is places whose delay has about the same causes, so that they can share their rules.
    """

    def __init__(self, trials: Trials, progress: Progress) -> None:
        problem, self._trials = trials.problem, trials
        self._timed = self._untimed = Obstacles(trials)
        progress.check()
        self.quickest = self._timed.quickest[problem.places]
        now = trials.place_minutes(frozenset())
        self._most_delay = np.minimum(now, problem.reach_minutes) - self.quickest
        at_risk, nodes = np.isinf(now), problem.places
        if math.isinf(problem.reach_minutes) and at_risk.any():
            pockets = as_pockets(problem, np.isfinite(trials.node_minutes(frozenset())))
            progress.check()
            self._untimed, nodes = Obstacles(Trials(pockets)), pockets.places
        self.pocket = np.full(len(now), -1)
        self._pocket_nodes, first, self.pocket[at_risk] = np.unique(
            nodes[at_risk], return_index=True, return_inverse=True
        )
        # With no limit and no time on any arc, any delay at all means that there is no way.
        slack = self._most_delay[at_risk][first]
        self._slack = np.where(np.isinf(slack), 1.0, slack + 1e-9)  # the limit itself is in time
        self.groups: list[IntArray] = []

    def by_pocket(self, values: FloatArray) -> FloatArray:
        return np.bincount(self.pocket + 1, values, len(self._slack) + 1)[1:].astype(float)

    def outline_of(self, repairs: Repairs) -> Outline:
        """One that denies every loss and every delay, so that it breaks the rules for all."""
        repaired = np.isin(np.arange(len(self._trials.problem.cost)), list(repairs))
        return Outline(
            repaired.astype(float), np.zeros(len(self._slack)), np.zeros(len(self.groups))
        )

    def form_groups(self, budget: Budget) -> None:
        """By the closures on the quickest way, and on the way that is left when those stay."""
        problem, alike = self._trials.problem, defaultdict(list)
        self._timed.aim_at(np.zeros(len(problem.cost)))
        for place, pocket in enumerate(self.pocket.tolist()):
            causes: list[int] = []
            if pocket < 0 and not budget.expired():
                relief = self._delay(place, math.inf, give_way=1).relief
                causes = sorted(relief, key=relief.__getitem__, reverse=True)
            alike[pocket, tuple(causes)].append(place)
        kinds = [alike[key] for key in sorted(alike)]
        step = math.ceil(len(kinds) / _MOST_GROUPS) or 1
        self.groups = [np.concatenate(kinds[k : k + step]) for k in range(0, len(kinds), step)]

    def barriers(self, outline: Outline, budget: Budget) -> Iterator[Barrier]:
        repaired, obstacles = outline.repaired, self._untimed
        obstacles.aim_at(repaired)
        sure = np.isfinite(self._sure_minutes(outline))
        doubtful = (self.by_pocket(1.0 - sure) > 0) & (outline.lost < 1 - _TOLERANCE)
        for pocket in np.flatnonzero(doubtful).tolist():
            if budget.expired():
                return
            node, slack = int(self._pocket_nodes[pocket]), float(self._slack[pocket])
            promised = give_way = 1 - outline.lost[pocket] - _TOLERANCE
            for _ in range(4):
                closures = obstacles.barrier(node, minutes=slack, give_way=give_way)
                if closures is None:
                    break
                load = repaired[closures].sum()
                if load < promised:
                    yield Barrier(pocket, tuple(closures))
                give_way = 0.7 * min(load, give_way)
                if give_way < _TOLERANCE:
                    break

    def detours(self, outline: Outline, budget: Budget) -> Iterator[Detour]:
        repaired, weight = outline.repaired, self._trials.problem.weight
        self._timed.aim_at(repaired)
        partial = (repaired > _TOLERANCE) & (repaired < 1 - _TOLERANCE)
        shares = _GIVE_WAY if partial.any() else (0.5,)
        connected = 1 - np.append(outline.lost, 0.0)[self.pocket]
        at_worst = self._sure_minutes(outline) - self.quickest
        hopeless = np.isinf(at_worst) & ~partial.any()
        for number, group in enumerate(self.groups):
            parts = weight[group] / weight[group].sum()
            if parts @ at_worst[group] <= outline.delay[number] + _TOLERANCE:
                continue
            total = broken = 0.0
            relief: dict[int, float] = defaultdict(float)
            excused: dict[int, float] = defaultdict(float)
            for place, part in zip(group.tolist(), parts.tolist()):
                if budget.expired():
                    return
                if connected[place] < _TOLERANCE or at_worst[place] <= 0 or hopeless[place]:
                    continue
                delays = [
                    self._delay(place, float(at_worst[place]), give_way=share * connected[place])
                    for share in shares
                ]
                debts = [_owed(delay, connected[place], repaired) for delay in delays]
                owed, delay = max(debts), delays[int(np.argmax(debts))]
                if owed > 0:
                    total, broken = total + part * delay.minutes, broken + part * owed
                    for closure, minutes in delay.relief.items():
                        relief[closure] += part * minutes
                    if self.pocket[place] >= 0:
                        excused[int(self.pocket[place])] += part * delay.minutes
            if broken > outline.delay[number] * (1 + _TOLERANCE) + _TOLERANCE:
                yield Detour(number, total, relief, excused)

    def _delay(self, place: int, at_worst: float, *, give_way: float) -> Delay:
        node, most = int(self._trials.problem.places[place]), float(self._most_delay[place])
        most, at_risk = min(most, at_worst), bool(self.pocket[place] >= 0) and math.isinf(at_worst)
        return self._timed.delay(node, most=most, give_way=give_way, must_arrive=at_risk)

    def _sure_minutes(self, outline: Outline) -> FloatArray:
        """With only the repairs that are whole."""
        whole = np.flatnonzero(outline.repaired > 1 - _TOLERANCE)
        return self._trials.place_minutes(frozenset(whole.tolist()))


def _owed(delay: Delay, connected: float, repaired: FloatArray) -> float:
    lifted = sum(minutes * repaired[closure] for closure, minutes in delay.relief.items())
    return float(connected * delay.minutes - lifted)
