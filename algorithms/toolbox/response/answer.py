"""A response plan as the facts of each day, the days already past included."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...models.response import (
    ResponsePlan,
    ResponseProblem,
    Role,
    States,
    Team,
    Trip,
    dispatch,
    replay,
)
from ...network.arrays import FloatArray, IntArray
from .history import DAILY, EVACUATION, ONCE, Flows
from .question import Question

SOMEONE = 0.5  # less than this is what divisible vehicles leave over


class Facility(NamedTuple):
    """A depot, an existing medical site, or one medical team at its site."""

    site: int
    medical: bool
    existing: bool
    first_day: int
    last_day: int
    patients: float = np.nan


@dataclass(frozen=True)
class Answer:
    question: Question
    problem: ResponseProblem  # under the plan's own policy
    plan: ResponsePlan

    @cached_property
    def states(self) -> States:
        return replay(self.problem, self.plan.days)

    @cached_property
    def people_short(self) -> FloatArray:
        """[daily or one-off, day, area]"""
        states, problem = self.states, self.problem
        return np.array(
            [
                states.short_day / (problem.daily_need or 1),
                states.short_once / (problem.once_need or 1),
            ]
        )

    @cached_property
    def flows(self) -> Flows:
        parts = [self.question.history.flows]
        for day in self.plan.days:
            for kind, carried in (
                (DAILY, day.daily),
                (ONCE, day.once),
                (EVACUATION, day.evacuated),
            ):
                route, area = np.nonzero(carried)
                site, other = (
                    (day.medical, day.depot) if kind == EVACUATION else (day.depot, day.medical)
                )
                via, same = np.where(route, other[area], -1), np.zeros_like(area)
                parts.append(
                    Flows(
                        same + day.number,
                        same + kind,
                        area,
                        site[area],
                        via,
                        route > 0,
                        carried[route, area],
                    )
                )
        return Flows(*map(np.concatenate, zip(*parts)))

    @cached_property
    def fleet(self) -> IntArray:
        """[day from 1, type, site]"""
        return np.array(
            [*self.question.history.fleet, *(day.fleet + day.parked for day in self.plan.days)]
        )

    @cached_property
    def facilities(self) -> list[Facility]:
        sites, last, since = (
            self.problem.sites,
            self.problem.days,
            self.question.history.depot_since.copy(),
        )
        for day in self.plan.days:
            since[day.depots & (since == 0)] = day.number
        since[sites.depot == Role.EXISTING] = 1
        found = [
            Facility(site, False, bool(sites.depot[site] == Role.EXISTING), int(since[site]), last)
            for site in np.flatnonzero(since).tolist()
        ]
        hospitals = np.flatnonzero(sites.medical == Role.EXISTING).tolist()
        found += [Facility(site, True, True, 1, last, sites.patients[site]) for site in hospitals]
        worked: dict[tuple[Team, int], list[int]] = {}
        for number, teams in enumerate(
            [*self.question.history.teams, *(day.teams for day in self.plan.days)], 1
        ):
            for team, alike in Counter(team for team in teams if team.site >= 0).items():
                for copy in range(alike):
                    worked.setdefault((team, copy), []).append(number)
        found += [
            Facility(team.site, True, False, days[0], days[-1], team.patients)
            for (team, _), days in worked.items()
        ]
        return sorted(found, key=lambda facility: (facility.first_day, facility.site))

    @cached_property
    def trips(self) -> list[Trip]:
        """Of the first day planned."""
        return dispatch(self.problem, self.plan.days[0])

    @cached_property
    def planned_and_dispatched(self) -> list[tuple[float, float]]:
        """For each kind of flow, on the first day planned."""
        today = self.plan.days[0]
        loads = np.array([(trip.daily, trip.once, trip.people) for trip in self.trips]).reshape(
            -1, 3
        )
        return list(
            zip(
                (float(flow.sum()) for flow in (today.daily, today.once, today.evacuated)),
                loads.sum(axis=0).tolist(),
            )
        )

    def lines(self, site: IntArray, area: IntArray, *, outward: bool) -> list[FloatArray]:
        """From each site to its area, or back. Where there is no site, the area's own spot."""
        question, known = self.question, site >= 0
        travel, (areas, sites) = question.journeys.travel, question.journeys.stops
        lines = list(np.stack([areas.lonlat[area]] * 2, axis=1))
        if known.any():
            keys, pair = np.unique((site * len(areas.ids) + area)[known], return_inverse=True)
            base, place = np.divmod(keys, len(areas.ids))
            routes = (
                travel.routes(sites, areas, base, place)
                if outward
                else travel.routes(areas, sites, place, base)
            )
            for row, number in zip(np.flatnonzero(known).tolist(), pair.tolist()):
                lines[row] = routes.lines[number]
        return lines

    @cached_property
    def flow_lines(self) -> list[FloatArray]:
        """Goods go out to the area, and patients come in from it."""
        flows, inward = self.flows, self.flows.kind == EVACUATION
        out = self.lines(np.where(inward, -1, flows.site), flows.area, outward=True)
        back = self.lines(np.where(inward, flows.site, -1), flows.area, outward=False)
        return [ways[int(way)] for *ways, way in zip(out, back, inward)]
