"""From the solutions of a morning's tasks to the day that is carried out."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from .morning import Morning, hosts, medical_sites, patients_at
from .problem import Day, Kind, Team
from .program import Solution
from .search import Found

_CRUMB = 1e-7  # of a trip


def carry_out(morning: Morning, found: Sequence[Found]) -> Day:
    """Solvers are exact only to a tolerance, so everything is clipped to what really fits."""
    problem, solutions = morning.problem, [part.solution for part in found]
    fleet, parked = (
        np.sum([getattr(s, name) for s in solutions], axis=0).round().astype(np.intp)
        for name in ("fleet", "parked")
    )
    moves = np.concatenate([solution.moves for solution in solutions]).round().astype(int)
    moves = moves[moves[:, 3] > 0]
    teams = _placed(morning, solutions[0].siting.team_sites)
    treating = medical_sites(problem, teams)
    depot, medical, trips = _trips(morning, solutions, fleet, moves, treating)
    staffed = hosts(problem, morning.depots, treating)
    depots = morning.depots | ((fleet > 0) & ~staffed).any(axis=0)
    depots[depot[depot >= 0]] = True

    seats = trips[[Kind.EVACUATION, Kind.COMBINED]] @ problem.vehicles.people
    evacuated = np.minimum(
        np.minimum(solutions[0].evacuated, seats.sum(axis=0)), morning.so_far.waiting[-1]
    )
    taken = np.bincount(medical + 1, evacuated, len(depots) + 1)[1:].astype(float)
    evacuated *= np.append(_fitting(patients_at(problem, teams), taken), 0)[medical]
    holds = trips[[Kind.RELIEF, Kind.COMBINED]] @ problem.vehicles.goods
    people = problem.areas.uninjured + morning.so_far.waiting[-1] - evacuated
    days_left, so_far = problem.days - morning.day + 1, morning.so_far
    daily = np.clip(
        problem.daily_need * days_left * people - so_far.stock[-1],
        0,
        problem.daily_need * solutions[-1].daily,
    )
    once = np.clip(
        problem.once_need * people - so_far.once_had[-1], 0, problem.once_need * solutions[-1].once
    )
    fits = _fitting(holds.sum(axis=0), daily + once)
    return Day(
        morning.day,
        depots,
        teams,
        fleet,
        parked,
        [(kind, start, end, number) for kind, start, end, number in moves.tolist()],
        depot,
        medical,
        trips,
        _by_route(daily * fits, holds),
        _by_route(once * fits, holds),
        _by_route(evacuated, seats),
        gap_percent=max(part.gap_percent for part in found),
    )


def _placed(morning: Morning, sites: tuple[int, ...]) -> list[Team]:
    chosen = iter(sites)
    return [
        team if team.site >= 0 else team._replace(site=next(chosen, -1)) for team in morning.teams
    ]


def _trips(
    morning: Morning,
    solutions: Sequence[Solution],
    fleet: IntArray,
    moves: IntArray,
    treating: BoolArray,
) -> tuple[IntArray, IntArray, FloatArray]:
    problem, areas = morning.problem, len(morning.problem.areas.injured)
    trips, made = solutions[0].trips, np.concatenate([solution.made for solution in solutions])
    for solution in solutions[1:]:
        trips += solution.trips
    possible = (fleet[trips.type, trips.base] > 0) & (treating[trips.medical] | ~trips.with_people)
    possible &= solutions[-1].siting.depots[trips.base] | ~trips.with_goods
    made = np.where((made > _CRUMB) & possible, made, 0)
    order, (depot, medical) = np.argsort(made), np.full((2, areas), -1)
    for chosen, used, site in (
        (depot, trips.with_goods, trips.base),
        (medical, trips.with_people, trips.medical),
    ):
        rows = order[(used & (made > 0))[order]]
        chosen[trips.area[rows]] = site[rows]  # the busiest is written last
        made[used & (site != chosen[trips.area])] = 0
    left, driven = fleet * problem.work_minutes * 1.0, np.zeros(fleet.shape)
    kind, start, end, number = moves.T
    np.subtract.at(left, (kind, end), number * problem.between[start, end])
    np.add.at(driven, (trips.type, trips.base), made * trips.minutes)
    made *= _fitting(np.maximum(left, 0), driven)[trips.type, trips.base]
    table = np.zeros((len(Kind), areas, len(fleet)))
    np.add.at(table, (trips.kind, trips.area, trips.type), made)
    return depot, medical, table


def _fitting(room: FloatArray, wanted: FloatArray) -> FloatArray:
    """The part of what is wanted that there is room for."""
    return np.divide(room, wanted, out=np.ones(wanted.shape), where=wanted > room)


def _by_route(amount: FloatArray, room: FloatArray) -> FloatArray:
    """Direct and combined trips are filled alike."""
    total = room.sum(axis=0)
    split: FloatArray = amount * room / np.where(total > 0, total, 1)
    return split
