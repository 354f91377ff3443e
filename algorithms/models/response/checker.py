"""Replay every day against the rules. This knows nothing of how the plan was found."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.errors import require
from .problem import TEAM, Day, Kind, Policy, ResponseProblem, Role, Team
from .replay import replay


def check(problem: ResponseProblem, days: Sequence[Day]) -> float:
    """The plan's objective. Raises BrokenPlanError on a broken rule."""
    wanted = list(range(problem.first_day, problem.days + 1))
    require([day.number for day in days] == wanted, "a day is missing")
    past, states = problem.past, replay(problem, days)
    depots = (problem.sites.depot == Role.EXISTING) | (past.depots if past else False)
    teams, standing = past.teams if past else [], past.fleet if past else 0 * days[0].fleet
    for day in days:
        _check_depots(problem, day, depots)
        medical, room = _check_teams(problem, day, teams)
        _check_fleet(problem, day, standing, medical)
        _check_trips(problem, day, medical)
        _check_loads(problem, day, room, states.waiting[day.number - 1])
        depots, teams, standing = day.depots, day.teams, day.fleet + day.parked
    return states.objective


def _fits(used: FloatArray, room: FloatArray) -> bool:
    return bool((used <= room * (1 + 1e-9) + 1e-9).all())


def _check_depots(problem: ResponseProblem, day: Day, before: BoolArray) -> None:
    sites, opened = problem.sites, day.depots & ~before
    require(day.depots[before].all(), "a depot closes")
    require(problem.may_be_depot[opened].all(), "a depot opens where none may")
    new = day.depots & (sites.depot != Role.EXISTING)
    if problem.policy != Policy.WITHIN_REGIONS:
        require(not opened.any() or new.sum() <= problem.allowance.sum(), "too many depots open")
        return
    for region in sites.region[opened].tolist():
        most = problem.allowance[region] if region >= 0 else 0
        require((new & (sites.region == region)).sum() <= most, "too many depots open")


def _check_teams(
    problem: ResponseProblem, day: Day, before: Sequence[Team]
) -> tuple[BoolArray, FloatArray]:
    """The medical sites, and the patients that each takes."""
    changes = [a for a in problem.arrivals if a.type == TEAM and a.day == day.number]
    require(
        len(day.teams) == len(before) + sum(a.number for a in changes), "the teams do not add up"
    )
    sizes = Counter(team.patients for team in before)
    for arrival in changes:
        sizes[arrival.patients] += max(0, arrival.number)
    require(not Counter(team.patients for team in day.teams) - sizes, "a team has another size")
    gone = Counter(team for team in before if team.site >= 0) - Counter(day.teams)
    require(sum(gone.values()) <= -sum(min(0, a.number) for a in changes), "a team moves")
    medical = problem.sites.medical == Role.EXISTING
    room, named = np.where(medical, problem.sites.patients, 0.0), {a.site for a in changes}
    for team in day.teams:
        if team.site >= 0:
            allowed = problem.may_be_medical[team.site] or team in before or team.site in named
            require(allowed, "a team works where none may")
            medical[team.site], room[team.site] = True, room[team.site] + team.patients
    return medical, room


def _check_fleet(
    problem: ResponseProblem, day: Day, standing: IntArray, medical: BoolArray
) -> None:
    relief, shared = problem.vehicles.relief[:, None], problem.policy == Policy.SHARED
    allowed = (day.depots & (relief | shared)) | (medical & (~relief | shared))
    require(
        (day.fleet >= 0).all() and allowed[day.fleet > 0].all(),
        "a vehicle is based at a closed site",
    )
    region, standing = problem.sites.region, standing.copy()
    confined = problem.vehicles.relief & (problem.policy == Policy.WITHIN_REGIONS)
    come, left = np.zeros((2, len(standing)), int)
    for arrival in problem.arrivals:
        if arrival.type != TEAM and arrival.day <= day.number:
            come[arrival.type] += arrival.number
            if arrival.day == day.number and arrival.number < 0:
                left[arrival.type] -= arrival.number
            elif arrival.day == day.number and arrival.site >= 0:
                standing[arrival.type, arrival.site] += arrival.number
    there = day.fleet + day.parked
    require((there.sum(axis=1) <= come).all(), "there are more vehicles than have come")
    stayed, moved_in = standing.copy(), 0 * standing
    for kind, start, end, number in day.moves:
        require(
            number > 0 and problem.between[start, end] <= problem.work_minutes,
            "a move is impossible",
        )
        require(
            not confined[kind] or region[start] == region[end], "a vehicle leaves its sub-region"
        )
        stayed[kind, start] -= number
        moved_in[kind, end] += number
    require(
        (stayed >= 0).all() and (moved_in <= day.fleet).all(), "a vehicle moves that is not there"
    )
    vanished = np.maximum(stayed + moved_in - there, 0).sum(axis=1)
    require((vanished <= left).all(), "a vehicle changes site without driving there")
    for kind in np.flatnonzero(confined).tolist():
        sent: Counter[int] = Counter()
        for a in problem.arrivals:
            if a.type == kind and a.day <= day.number and a.number > 0:
                sent[int(region[a.site]) if a.site >= 0 else a.region] += a.number
        # Under yesterday's policy, vehicles may have gone to any sub-region.
        unbased = (come + left - standing.sum(axis=1))[kind] * (problem.past is not None)
        for number in np.unique(region).tolist():
            most = max(sent[number] + sent[-1], standing[kind, region == number].sum() + unbased)
            require(
                there[kind, region == number].sum() <= most, "a vehicle works in another sub-region"
            )


def _check_trips(problem: ResponseProblem, day: Day, medical: BoolArray) -> None:
    driven, shared = np.zeros(day.fleet.shape), problem.policy == Policy.SHARED
    for kind, start, end, number in day.moves:
        driven[kind, end] += number * problem.between[start, end]
    require((day.trips >= 0).all(), "a number of trips is negative")
    for route, area, kind in np.argwhere(day.trips > 0).tolist():
        depot, hospital = day.depot[area], day.medical[area]
        own = Kind.RELIEF if problem.vehicles.relief[kind] else Kind.EVACUATION
        require(shared or route == own, "a vehicle does the other role's work")
        if route != Kind.EVACUATION:
            require(depot >= 0 and day.depots[depot], "goods come from a closed depot")
            home = problem.sites.region[depot] == problem.areas.region[area]
            require(home or problem.policy != Policy.WITHIN_REGIONS, "goods cross a boundary")
        if route != Kind.RELIEF:
            require(hospital >= 0 and medical[hospital], "patients go to a closed site")
        base = hospital if route == Kind.EVACUATION else depot
        last = depot if route == Kind.RELIEF else hospital
        legs = [problem.outward[base, area], problem.homeward[last, area]]
        legs += [problem.between[last, base]] * int(last != base)
        minutes = sum(legs) + len(legs) * problem.handling_minutes
        require(minutes <= problem.work_minutes * (1 + 1e-9), "a trip is longer than the day")
        require(day.fleet[kind, base] > 0, "a trip has no vehicle")
        driven[kind, base] += day.trips[route, area, kind] * minutes
    require(
        _fits(driven, day.fleet * problem.work_minutes * 1.0), "vehicles work longer than the day"
    )


def _check_loads(problem: ResponseProblem, day: Day, room: FloatArray, waiting: FloatArray) -> None:
    vehicles = problem.vehicles
    require(min(day.daily.min(), day.once.min(), day.evacuated.min()) >= 0, "a flow is negative")
    holds = day.trips[[Kind.RELIEF, Kind.COMBINED]] @ vehicles.goods
    require(_fits(day.daily + day.once, holds), "goods exceed their trips")
    seats = day.trips[[Kind.EVACUATION, Kind.COMBINED]] @ vehicles.people
    require(_fits(day.evacuated, seats), "patients exceed their trips")
    evacuated = day.evacuated.sum(axis=0)
    require(_fits(evacuated, waiting), "more are evacuated than are waiting")
    taken = np.bincount(day.medical + 1, evacuated, len(room) + 1)[1:].astype(float)
    require(_fits(taken, room), "a medical site takes too many")
