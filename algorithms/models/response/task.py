"""One optimisation of one day: which half of the work it is, and which sites it may use."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .morning import Morning, hosts
from .problem import Policy


@dataclass(frozen=True)
class Task:
    """Policy 2 plans goods and people together. The others plan people, and then goods."""

    morning: Morning
    lengths: list[int]  # of the periods, in days
    goods: bool = True
    people: bool = True
    waiting: FloatArray | None = None  # [period, area], as the evacuation plan leaves it
    teams: int | None = None  # only this many of the new teams count

    @cached_property
    def types(self) -> BoolArray:
        problem = self.morning.problem
        return (problem.carries_goods & self.goods) | (problem.carries_people & self.people)

    @cached_property
    def suffered(self) -> FloatArray:
        """[area], before today."""
        so_far = self.morning.so_far
        past: FloatArray = self.people * so_far.of_waiting + self.goods * so_far.of_shortage
        return np.asarray(past.sum(axis=0))

    @cached_property
    def group(self) -> IntArray:
        """[area]: the worst of each group counts once for each of its areas."""
        problem = self.morning.problem
        apart = problem.policy == Policy.WITHIN_REGIONS and self.goods
        group: IntArray = np.unique(problem.areas.region * apart, return_inverse=True)[1]
        return group

    def over(self, lengths: list[int]) -> Task:
        """The same, with the days merged otherwise."""
        waiting = self.waiting
        if waiting is not None:
            ends, known = np.cumsum(lengths), np.cumsum(self.lengths)
            waiting = np.column_stack([np.interp(ends, known, own) for own in waiting.T])
        return replace(self, lengths=lengths, waiting=waiting)

    def score(self, to_come: FloatArray) -> float:
        """What this suffering adds to the score of the days before."""
        return self._total(self.suffered + to_come) - self.score_so_far

    @cached_property
    def score_so_far(self) -> float:
        return self._total(self.suffered)

    def _total(self, suffering: FloatArray) -> float:
        worst = np.zeros(self.group.max() + 1)
        np.maximum.at(worst, self.group, suffering)
        return float(np.bincount(self.group) @ worst + suffering.sum())

    @property
    def parts_of_the_day(self) -> int:
        return 1 if self.goods and self.people else 2

    @property
    def may_open(self) -> BoolArray:
        return self.morning.openable & self.goods

    @property
    def team_sizes(self) -> FloatArray:
        teams = self.morning.new_teams[: self.teams] if self.people else []
        return np.minimum([team.patients for team in teams], self.morning.everyone)


@dataclass(frozen=True)
class Siting:
    """The sites that are sure to be there, and whether the program may add to them."""

    task: Task
    depots: BoolArray
    team_sites: tuple[int, ...] = ()  # of the first of the new teams
    free: bool = False
    # In a relaxation, teams that work at several sites at once: which, and their patients a day.
    roaming: tuple[tuple[BoolArray, float], ...] = ()

    @cached_property
    def medical(self) -> BoolArray:
        return self.task.morning.medical | np.isin(np.arange(len(self.depots)), self.team_sites)

    @cached_property
    def patients(self) -> FloatArray:
        sizes, sites = self.task.team_sizes[: len(self.team_sites)], np.array(self.team_sites, int)
        return self.task.morning.patients + np.bincount(sites, sizes, len(self.depots))

    @cached_property
    def possible_depots(self) -> BoolArray:
        return self.depots | (self.task.may_open & self.free)

    @cached_property
    def possible_medical(self) -> BoolArray:
        staffing = self.free and len(self.task.team_sizes) > 0
        return self.medical | (self.task.morning.problem.may_be_medical & staffing)

    @cached_property
    def hosts(self) -> BoolArray:
        return hosts(self.task.morning.problem, self.depots, self.medical | self._roamed)

    @cached_property
    def possible_hosts(self) -> BoolArray:
        medical = self.possible_medical | self._roamed
        possible = hosts(self.task.morning.problem, self.possible_depots, medical)
        return possible & self.task.types[:, None]

    @property
    def _roamed(self) -> BoolArray:
        roamed: BoolArray = np.any([self.depots & False, *(s for s, _ in self.roaming)], axis=0)
        return roamed
