"""The sites' side of a day's program: what opens, and where the vehicles are based."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, IntArray
from ...solver.program import Program, Terms
from .task import Siting

# Costs that only break ties: nothing moves, opens or stands idle without a reason.
MOVE_COST, _OPENING_COST, IDLE_COST = 0.01, 0.05, 0.2
_MOST_MOVES, _NEAR_SITES = 6000, 6


class Facilities:
    """Variables for the sites that the program may add."""

    def __init__(self, program: Program, siting: Siting) -> None:
        task, sites = siting.task, len(siting.depots)
        choosable, problem = siting.possible_depots & ~siting.depots, task.morning.problem
        self.depots = program.add_variables(
            sites,
            cost=_OPENING_COST * choosable,
            lower=siting.depots,
            upper=siting.possible_depots,
            whole=siting.free,
        )
        self.sizes = task.team_sizes if siting.free else np.empty(0)
        allowed = np.tile(problem.may_be_medical, len(self.sizes))
        self.teams = program.add_variables(len(allowed), upper=allowed, whole=True).reshape(
            -1, sites
        )
        if siting.free:
            teams = np.arange(len(self.sizes))
            program.require([Terms(teams[:, None], self.teams)], "==", 0 * teams + 1)
            for group, most in task.morning.allowances if task.goods else ():
                program.require([Terms(0, self.depots[group])], "<=", most)


class Bases(NamedTuple):
    """Variables of one period."""

    fleet: IntArray  # [type, site]
    parked: IntArray
    moves: IntArray
    routes: tuple[IntArray, IntArray, IntArray]  # of the moves: type, from and to


def base_vehicles(
    program: Program,
    siting: Siting,
    facilities: Facilities,
    before: Bases | None,
    *,
    whole: bool,
    moving: bool = True,
) -> Bases:
    """Today if there is no period `before`, when vehicles also arrive and leave."""
    morning, types, allowed = siting.task.morning, siting.task.types[:, None], siting.possible_hosts
    rows = np.arange(allowed.size).reshape(allowed.shape)
    standing, pinned = morning.standing * types, morning.pinned * types
    present = (standing + pinned).sum(axis=1)
    for pool, number in morning.unplaced.items():
        present[pool[0]] += number

    def variables(upper: IntArray | BoolArray, cost: float = 0.0) -> IntArray:
        added = program.add_variables(rows.size, cost=cost, upper=upper.ravel(), whole=whole)
        return added.reshape(rows.shape)

    fleet = variables(present[:, None] * allowed)
    parked = variables(standing * ~siting.hosts * (before is None), IDLE_COST)
    routes = kind, start, end = _routes(
        siting, ((standing > 0) if before is None else allowed) & moving
    )
    moves = program.add_variables(len(kind), cost=MOVE_COST, upper=present[kind], whole=whole)
    going = Terms(rows[kind, start], moves)
    balance = [Terms(rows, fleet), Terms(rows, parked), going, Terms(rows[kind, end], moves, -1)]
    if before is None:
        leaving = variables(standing + pinned)
        _leave(program, siting, leaving)
        balance += [Terms(rows, leaving), *_arrive(program, siting, rows, whole=whole)]
        program.require(balance, "==", (standing + pinned).ravel())
        program.require([going, Terms(rows, parked)], "<=", standing.ravel())
        program.require(
            [going, Terms(rows, parked), Terms(rows, leaving)], "<=", (standing + pinned).ravel()
        )
    else:
        program.require([*balance, Terms(rows, before.fleet, -1)], "==", 0 * rows.ravel())
        program.require([going, Terms(rows, before.fleet, -1)], "<=", 0 * rows.ravel())
    _only_at_open_sites(program, siting, facilities, fleet, present)
    return Bases(fleet, parked, moves, routes)


def allows_every_move(siting: Siting) -> bool:
    standing = (siting.task.morning.standing > 0).sum(axis=1)
    return bool(standing @ siting.possible_hosts.sum(axis=1) <= _MOST_MOVES)


def _routes(siting: Siting, origins: BoolArray) -> tuple[IntArray, IntArray, IntArray]:
    morning, problem = siting.task.morning, siting.task.morning.problem
    possible = origins[:, :, None] & siting.possible_hosts[:, None, :]
    possible &= morning.zone[:, :, None] == morning.zone[:, None, :]
    possible &= (problem.between <= problem.work_minutes) & ~np.eye(
        len(problem.between), dtype=bool
    )
    if not allows_every_move(siting):
        minutes = np.where(possible, problem.between, np.inf)
        near = [minutes.argsort(axis).argsort(axis) < _NEAR_SITES for axis in (1, 2)]
        possible &= near[0] | near[1] | siting.medical | siting.medical[:, None]
    kind, start, end = np.nonzero(possible)
    return kind, start, end


def _in_region(siting: Siting, region: int) -> BoolArray:
    inside: BoolArray = (siting.task.morning.problem.sites.region == region) | (region < 0)
    return inside


def _arrive(program: Program, siting: Siting, rows: IntArray, *, whole: bool) -> list[Terms]:
    """A new vehicle is sent straight to its base, if there can be one."""
    placed = []
    for (kind, region), number in siting.task.morning.unplaced.items():
        sites = np.flatnonzero(siting.possible_hosts[kind] & _in_region(siting, region))
        if number and len(sites):
            sent = program.add_variables(len(sites), upper=number, whole=whole)
            idle = program.add_variables(
                1, cost=IDLE_COST, upper=number * (not siting.hosts[kind, sites].any())
            )
            program.require([Terms(0, sent), Terms(0, idle)], "==", number)
            placed.append(Terms(rows[kind, sites], sent, -1))
    return placed


def _leave(program: Program, siting: Siting, leaving: IntArray) -> None:
    wanted = siting.task.morning.leaving
    for kind in np.flatnonzero(siting.task.types).tolist():
        own = {region: number for (of, region), number in wanted.items() if of == kind}
        program.require([Terms(0, leaving[kind])], "==", sum(own.values()))
        for region, number in own.items():
            program.require([Terms(0, leaving[kind, _in_region(siting, region)])], ">=", number)


def _only_at_open_sites(
    program: Program, siting: Siting, facilities: Facilities, fleet: IntArray, present: IntArray
) -> None:
    problem = siting.task.morning.problem
    kind, site = np.nonzero(siting.possible_hosts & ~siting.hosts)
    rows, most = np.arange(len(kind)), present[kind]
    as_depot = Terms(rows, facilities.depots[site], -most * problem.carries_goods[kind])
    as_medical = Terms(rows, facilities.teams[:, site], -most * problem.carries_people[kind])
    program.require([Terms(rows, fleet[kind, site]), as_depot, as_medical], "<=", 0 * rows)
