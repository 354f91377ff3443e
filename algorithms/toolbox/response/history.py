"""The days before START_DAY, from yesterday's results as the analyst has corrected them."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....i18n import later, later_count, tr
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...models.response import TEAM, Arrival, Past, Role, Sites, Team, change_teams
from ...network.arrays import BoolArray, FloatArray, IntArray
from ...network.log import some_of
from ..common.columns import one_of, place_in, whole
from ..common.inputs import Inputs
from .tables import LAST_DAY

KINDS = DAILY, ONCE, EVACUATION = range(3)
KIND_NAMES, ROLE_NAMES = ("daily", "once", "evacuation"), ("depot", "medical")


class Flows(NamedTuple):
    day: IntArray
    kind: IntArray
    area: IntArray
    site: IntArray  # -1: not recorded
    via: IntArray  # the other site of a combined trip
    combined: BoolArray
    quantity: FloatArray

    @classmethod
    def none(cls) -> Flows:
        none = np.empty(0, np.intp)
        return cls(none, none, none, none, none, np.empty(0, bool), np.empty(0))


@dataclass(frozen=True)
class History:
    flows: Flows
    depot_since: IntArray  # [site]: the day; 0 if it is no depot yet
    teams: list[list[Team]]  # on each day
    fleet: IntArray  # [day, type, site]

    def past(self, areas: int) -> Past | None:
        if not self.teams:
            return None
        flows, done = self.flows, np.zeros((len(KINDS), len(self.teams), areas))
        np.add.at(done, (flows.kind, flows.day - 1, flows.area), flows.quantity)
        return Past(
            done[DAILY],
            done[ONCE],
            done[EVACUATION],
            self.depot_since > 0,
            self.teams[-1],
            self.fleet[-1],
        )


class HistoryReader:
    def __init__(
        self, inputs: Inputs, start: int, areas: Places, places: Places, arrivals: list[Arrival]
    ) -> None:
        self._inputs, self._journal, self._start = inputs, inputs.journal, start
        self._areas, self._places = areas, places
        self._arrivals = sorted(
            (a for a in arrivals if a.day < start), key=lambda a: (a.day, a.number < 0)
        )

    def read(self, sites: Sites, types: list[str]) -> History:
        if self._start == 1:
            self._inputs.warn_of_unused(
                ("DONE", "OPENED", "PLACED"), later("{name} has no effect while START_DAY is 1.")
            )
        flows, opened = self._flows(), self._earlier("OPENED", "from_day")
        since = np.where(sites.depot == Role.EXISTING, 1, LAST_DAY)
        if opened:
            depot = one_of(opened, "role", ROLE_NAMES) == 0
            site = place_in(opened, "site_id", self._places)
            np.minimum.at(since, site[depot], _days(opened, "from_day")[depot])
            opened = opened.select(np.flatnonzero(~depot).tolist())
        since[since >= self._start] = 0
        used = np.unique(flows.site[(flows.kind != EVACUATION) & (flows.site >= 0)])
        if unlisted := [self._places.label(site) for site in used if not since[site]]:
            self._journal.warn(
                tr(
                    "DONE has goods from these sites, but OPENED does not list them as depots, so "
                    "they do not count as open: {names}.",
                    names=some_of(unlisted),
                )
            )
        return History(flows, since, self._teams(opened, sites), self._fleet(types))

    def _earlier(self, name: str, field: str) -> Table | None:
        """The rows before the first day to plan, if there are any."""
        if self._start == 1 or not self._inputs.given(name):
            return None
        table = self._inputs.table(name)
        rows = np.flatnonzero(_days(table, field) < self._start).tolist() if table.features else []
        return table.select(rows) if rows else None

    def _flows(self) -> Flows:
        flows = Flows.none()
        if table := self._earlier("DONE", "day"):
            flows = Flows(
                _days(table, "day"),
                one_of(table, "kind", KIND_NAMES),
                place_in(table, "area_id", self._areas),
                place_in(table, "site_id", self._places, optional=True),
                place_in(table, "via_id", self._places, optional=True),
                table.flags("combined")
                if table.find("combined")
                else np.zeros(len(table.features), bool),
                table.filled("quantity", tr("Enter what was really carried, or 0.")),
            )
        if blank := [str(day) for day in range(1, self._start) if day not in flows.day]:
            self._journal.warn(
                tr(
                    "DONE has no rows for these days, so nothing counts as delivered or evacuated "
                    "on them: {names}.",
                    names=some_of(blank),
                )
            )
        return flows

    def _teams(self, opened: Table | None, sites: Sites) -> list[list[Team]]:
        postings, teams, days = _Postings(opened, self._places, sites), list[Team](), []
        for day in range(1, self._start):
            for arrival in (a for a in self._arrivals if (a.day, a.type) == (day, TEAM)):
                if arrival.number < 0:
                    change_teams(teams, arrival)
                teams += [
                    Team(postings.site_of(arrival), arrival.patients, day)
                    for _ in range(arrival.number)
                ]
            days.append(list(teams))
        postings.refuse_the_rest()
        if unplaced := [str(team.since) for team in teams if team.site < 0]:
            self._journal.warn(
                tr(
                    "OPENED does not say where the medical teams that came on these days work, so "
                    "they are placed afresh: {names}.",
                    names=some_of(unplaced),
                )
            )
        return days

    def _fleet(self, types: list[str]) -> IntArray:
        fleet = np.zeros((self._start - 1, len(types), len(self._places)), np.intp)
        if table := self._earlier("PLACED", "day"):
            at = (
                _days(table, "day") - 1,
                one_of(table, "type", types),
                place_in(table, "site_id", self._places),
            )
            np.add.at(fleet, at, whole(table, "vehicles", least=0, most=1_000_000))
        come: Counter[int] = Counter()
        for arrival in self._arrivals:
            come[arrival.type] += arrival.number
        for kind, name in enumerate(types):
            placed, yesterday = int(fleet[-1:, kind].sum()), self._start - 1
            if placed > come[kind]:
                raise LayerError(
                    tr(
                        'PLACED has {placed:,} of the type "{name}" on day {day}, but ARRIVALS has '
                        "only {come:,} there by then. Correct one of the two tables.",
                        placed=placed,
                        name=name,
                        day=yesterday,
                        come=come[kind],
                    )
                )
            if placed < come[kind]:
                self._journal.warn(
                    tr(
                        'PLACED does not say where {number:,} of the type "{name}" were on day '
                        "{day}, so they start from wherever they are needed.",
                        number=come[kind] - placed,
                        name=name,
                        day=yesterday,
                    )
                )
        return fleet


class _Postings:
    """The medical rows of OPENED. Each has room for the teams whose patients it counts."""

    def __init__(self, table: Table | None, places: Places, sites: Sites) -> None:
        self._table = table
        self._site = self._day = np.empty(0, np.intp)
        self._room, self._is_team = np.empty(0), np.empty(0, bool)
        if table and table.features:
            self._site, self._day = place_in(table, "site_id", places), _days(table, "from_day")
            self._room = table.optional("patients", math.inf)
            if table.find("existing"):
                self._is_team = ~table.flags("existing")
            else:
                own = (sites.medical == Role.EXISTING)[self._site] & (
                    self._room == sites.patients[self._site]
                )
                first = np.flatnonzero(own)[np.unique(self._site[own], return_index=True)[1]]
                self._is_team = ~np.isin(np.arange(len(own)), first)
        self._unused = self._is_team.copy()

    def site_of(self, team: Arrival) -> int:
        """Takes the row that suits the team best. -1 if neither says where it is."""
        fits = (
            self._is_team
            & (self._room >= team.patients)
            & ((self._site == team.site) | (team.site < 0))
        )
        if not fits.any():
            return team.site
        row = max(
            np.flatnonzero(fits).tolist(),
            key=lambda row: (
                self._unused[row],
                self._day[row] == team.day,
                -self._room[row],
                -self._day[row],
            ),
        )
        if math.isfinite(self._room[row]):
            self._room[row] -= team.patients
        self._unused[row] = 1e-6 < self._room[row] < math.inf
        return int(self._site[row])

    def refuse_the_rest(self) -> None:
        if self._table:
            self._table.refuse(
                "site_id",
                self._unused.tolist(),
                later_count(
                    "{count:,} value is for patients whom no medical team in ARRIVALS takes",
                    "{count:,} values are for patients whom no medical team in ARRIVALS takes",
                ),
                tr("Keep a row for each team, with the same patients in both tables."),
            )


def _days(table: Table, field: str) -> IntArray:
    return whole(table, field, least=1, most=LAST_DAY)
