"""All that is known on the morning of one day. Later arrivals are not."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .problem import TEAM, Arrival, Day, Policy, ResponseProblem, Role, Team
from .replay import States, replay

Pools = dict[tuple[int, int], int]  # vehicles by type and region; -1 is any region


@dataclass(frozen=True)
class Morning:
    problem: ResponseProblem
    day: int
    so_far: States
    depots: BoolArray  # open
    teams: list[Team]  # those with no site are to be placed
    standing: IntArray  # [type, site]: may move
    pinned: IntArray  # [type, site]: arrived there today, and stay for the day
    unplaced: Pools
    leaving: Pools  # of those that have a site

    @cached_property
    def new_teams(self) -> list[Team]:
        placeable = self.problem.may_be_medical.any()
        return [team for team in self.teams if team.site < 0 and placeable]

    @cached_property
    def patients(self) -> FloatArray:
        """[site]: a day, before the new teams. No limit is room for everyone."""
        return np.minimum(patients_at(self.problem, self.teams), self.everyone)

    @property
    def everyone(self) -> float:
        return float(self.so_far.waiting[-1].sum())

    @cached_property
    def medical(self) -> BoolArray:
        return medical_sites(self.problem, self.teams)

    @cached_property
    def allowances(self) -> list[tuple[BoolArray, int]]:
        """Groups of sites that could still become depots, and how many of each may."""
        problem, sites = self.problem, self.problem.sites
        new, free = (
            self.depots & (sites.depot != Role.EXISTING),
            problem.may_be_depot & ~self.depots,
        )
        groups = [(np.ones(len(new), bool), int(problem.allowance.sum()))]
        if problem.policy == Policy.WITHIN_REGIONS:
            groups = [(sites.region == r, int(most)) for r, most in enumerate(problem.allowance)]
        left = [(group & free, most - int((group & new).sum())) for group, most in groups]
        return [(group, most) for group, most in left if most > 0 and group.any()]

    @cached_property
    def openable(self) -> BoolArray:
        openable: BoolArray = np.any(
            [self.depots & False, *(g for g, _ in self.allowances)], axis=0
        )
        return openable

    @cached_property
    def zone(self) -> IntArray:
        """[type, site]: no vehicle moves from one zone to another."""
        problem = self.problem
        island = connected_components(problem.between <= problem.work_minutes, connection="weak")[1]
        region = problem.confined[:, None] * (problem.sites.region + 1)
        keys = np.arange(len(region))[:, None] + len(region) * (island + len(island) * region)
        zone: IntArray = np.unique(keys, return_inverse=True)[1].reshape(keys.shape)
        return zone


def patients_at(problem: ResponseProblem, teams: Sequence[Team]) -> FloatArray:
    patients = np.where(problem.sites.medical == Role.EXISTING, problem.sites.patients, 0.0)
    for team in teams:
        if team.site >= 0:
            patients[team.site] += team.patients
    return patients


def medical_sites(problem: ResponseProblem, teams: Sequence[Team]) -> BoolArray:
    staffed = np.isin(np.arange(len(problem.between)), [team.site for team in teams])
    medical: BoolArray = staffed | (problem.sites.medical == Role.EXISTING)
    return medical


def hosts(problem: ResponseProblem, depots: BoolArray, medical: BoolArray) -> BoolArray:
    """[type, site]: where a vehicle may be based."""
    return np.outer(problem.carries_goods, depots) | np.outer(problem.carries_people, medical)


def morning_after(problem: ResponseProblem, days: Sequence[Day]) -> Morning:
    day, past = problem.first_day + len(days), problem.past
    depots, teams = problem.sites.depot == Role.EXISTING, list[Team]()
    standing = np.zeros((len(problem.vehicles.goods), len(depots)), np.intp)
    if days:
        depots, teams = days[-1].depots, list(days[-1].teams)
        standing = days[-1].fleet + days[-1].parked
    elif past is not None:
        depots, teams, standing = depots | past.depots, list(past.teams), past.fleet.copy()
    unplaced = _without_a_base(problem, day, standing)
    today = sorted((a for a in problem.arrivals if a.day == day), key=lambda a: a.number < 0)
    for arrival in today:
        if arrival.type == TEAM:
            change_teams(teams, arrival)
    hosted, pinned = hosts(problem, depots, medical_sites(problem, teams)), 0 * standing
    leaving: Pools = Counter()
    for arrival in today:
        if arrival.type == TEAM:
            continue
        pool, number, at = _pool(problem, arrival), arrival.number, (arrival.type, arrival.site)
        if arrival.site >= 0 and number > 0:
            (pinned if hosted[at] else standing)[at] += number
        elif number > 0:
            unplaced[pool] += number
        else:
            for where in (standing, pinned) if arrival.site >= 0 else ():
                gone = min(-number, where[at])
                where[at], number = where[at] - gone, number + gone
            leaving[pool] -= number
    _leave_unplaced(problem, leaving, unplaced, standing + pinned)
    so_far = replay(problem, days)
    return Morning(problem, day, so_far, depots, teams, standing, pinned, unplaced, leaving)


def change_teams(teams: list[Team], arrival: Arrival) -> None:
    """Those that leave are the latest of that size; of any size, if none is given."""
    teams += [Team(arrival.site, arrival.patients, arrival.day)] * arrival.number
    for _ in range(-arrival.number):
        alike = [k for k, team in enumerate(teams) if arrival.patients in (team.patients, np.inf)]
        there = [k for k in alike if teams[k].site == arrival.site >= 0]
        if alike:
            del teams[(there or alike)[-1]]


def _pool(problem: ResponseProblem, arrival: Arrival) -> tuple[int, int]:
    region = arrival.region if arrival.site < 0 else int(problem.sites.region[arrival.site])
    return arrival.type, region if problem.confined[arrival.type] else -1


def _in_pool(problem: ResponseProblem, fleet: IntArray, pool: tuple[int, int]) -> int:
    kind, region = pool
    return int(fleet[kind, (problem.sites.region == region) | (region < 0)].sum())


def _without_a_base(problem: ResponseProblem, day: int, standing: IntArray) -> Pools:
    """The vehicles that had come by yesterday, and had no site to go to."""
    come: Pools = Counter()
    for arrival in problem.arrivals:
        if arrival.day < day and arrival.type != TEAM:
            come[_pool(problem, arrival)] += arrival.number
    unplaced: Pools = Counter()
    for kind, based in enumerate(standing.sum(axis=1).tolist()):
        spare = sum(number for pool, number in come.items() if pool[0] == kind) - based
        for pool in sorted(pool for pool in come if pool[0] == kind and pool[1] >= 0):
            unplaced[pool] = max(0, min(spare, come[pool] - _in_pool(problem, standing, pool)))
            spare -= unplaced[pool]
        unplaced[kind, -1] = max(0, spare)
    return unplaced


def _leave_unplaced(
    problem: ResponseProblem, leaving: Pools, unplaced: Pools, based: IntArray
) -> None:
    """Vehicles with a base leave first, since one that has none can take their place for free."""
    for pool in sorted(leaving, reverse=True):  # a type's regions come before its -1
        kind, region = pool
        promised = sum(n for other, n in leaving.items() if other[0] == kind and other[1] > region)
        there = _in_pool(problem, based, pool) - (promised if region < 0 else 0)
        lacking, leaving[pool] = max(0, leaving[pool] - there), min(leaving[pool], there)
        for other in sorted(unplaced, key=lambda other: other != pool):
            if other[0] == kind and (other == pool or min(region, other[1]) < 0):
                gone = min(lacking, unplaced[other])
                unplaced[other], lacking = unplaced[other] - gone, lacking - gone
        if lacking and region >= 0:
            leaving[kind, -1] += lacking
            _leave_unplaced(problem, leaving, unplaced, based)
            return
