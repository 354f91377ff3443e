"""The vehicles and medical teams that come and go."""

from __future__ import annotations

import math
from collections import Counter

import numpy as np

from ....i18n import tr, tr_count
from ...layers.log import LayerError
from ...layers.places import Places
from ...layers.table import Table
from ...models.response import TEAM, Arrival, Team, change_teams
from ..common.columns import one_of, place_in, whole
from ..common.journal import Journal
from .tables import LAST_DAY, MEDICAL_TEAM, region_of

_MOST_VEHICLES, _MOST_TEAMS = 10_000, 200


def read_arrivals(
    table: Table, types: list[str], regions: list[str], sites: Places, journal: Journal
) -> list[Arrival]:
    """In the order of the table."""
    if not table.features:
        return []
    day = whole(table, "day", least=1, most=LAST_DAY)
    kind = one_of(table, "type", [*types, MEDICAL_TEAM])
    kind[kind == len(types)] = TEAM
    count = whole(table, "count", least=-_MOST_VEHICLES, most=_MOST_VEHICLES)
    patients, coming = table.optional("patients", math.inf), (kind == TEAM) & (count > 0)
    if count[coming].sum() > _MOST_TEAMS:
        raise LayerError(
            tr(
                'Layer "{layer}" brings {count:,} medical teams, and at most {most_teams} can be '
                "placed. Enter those that work together as one larger team.",
                layer=table.name,
                count=count[coming].sum(),
                most_teams=_MOST_TEAMS,
            )
        )
    if np.isinf(patients[coming]).any():
        journal.warn(
            tr(
                'A medical team in "{layer}" has no "patients", so it takes any number.',
                layer=table.name,
            )
        )
    columns = (
        day,
        kind,
        count,
        region_of(table, regions),
        patients,
        place_in(table, "site_id", sites, optional=True),
    )
    return [Arrival(*row) for row in zip(*(column.tolist() for column in columns))]


def refuse_impossible_departures(table: Table, arrivals: list[Arrival], types: list[str]) -> None:
    present: Counter[int] = Counter()
    teams: list[Team] = []
    for row in sorted(
        range(len(arrivals)), key=lambda row: (arrivals[row].day, arrivals[row].number < 0)
    ):
        arrival = arrivals[row]
        if arrival.type == TEAM:
            sized = math.isfinite(arrival.patients)
            name = (
                tr(
                    "{medical_team} of {patients:g} patients",
                    medical_team=MEDICAL_TEAM,
                    patients=arrival.patients,
                )
                if sized
                else MEDICAL_TEAM
            )
            there = sum(team.patients == arrival.patients or not sized for team in teams)
            change_teams(teams, arrival)
        else:
            name, there = types[arrival.type], present[arrival.type]
            present[arrival.type] += arrival.number
        if there + arrival.number < 0:
            raise LayerError(
                tr(
                    'Layer "{layer}", {where}: on day {day}, {leaving} of the type "{name}", but '
                    "only {present} there. Correct the count, or add the arrival.",
                    layer=table.name,
                    where=table.where(row),
                    day=arrival.day,
                    leaving=tr_count(-arrival.number, "{count:,} leaves", "{count:,} leave"),
                    name=name,
                    present=tr_count(there, "{count:,} is", "{count:,} are"),
                )
            )
