"""Travel times that the analyst supplies as a table of pairs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from .arrays import FloatArray, IntArray
from .geodesy import distances_km
from .log import Log, RoadError, some_of
from .travel import Routes, Stops, Times, Travel, straight_lines

_SAME_PLACE_KM = 0.005  # allows for a change of CRS or format between two layers


@dataclass(frozen=True)
class MatrixRows:
    name: str
    from_ids: Sequence[str]
    to_ids: Sequence[str]
    minutes: FloatArray  # nan: unreachable
    km: FloatArray  # nan: not given
    where: Callable[[int], str]  # how the analyst finds a row


class MatrixTravel(Travel):
    """An unlisted pair takes its reverse, else is unreachable; a place to itself takes 0."""

    def __init__(self, rows: MatrixRows, stops: Sequence[Stops], log: Log) -> None:
        self._rows, self._log = rows, log
        self._number = _number_places(stops, rows.name)
        self._from, self._to = (
            np.array([self._number.get(name, -1) for name in ids], np.intp)
            for ids in (rows.from_ids, rows.to_ids)
        )
        known = np.flatnonzero((self._from >= 0) & (self._to >= 0))
        keys = self._from[known] * len(self._number) + self._to[known]
        order = np.argsort(keys, kind="stable")
        self._keys, self._row_of_key = keys[order], known[order]
        self._refuse_contradictions()
        log.assume(
            tr(
                'Travel times come from the table "{table}"; routes are drawn straight.',
                table=rows.name,
            )
        )
        listed = np.zeros(len(self._number) + 1, bool)
        listed[self._from] = listed[self._to] = True
        for group in stops:
            absent = [name for name in group.ids if not listed[self._number[name]]]
            if 0 < len(absent) < len(group.ids):
                log.warn(
                    tr(
                        'The table "{table}" has no row for these places of "{layer}", so they are '
                        "unreachable: {names}.",
                        table=rows.name,
                        layer=group.name,
                        names=some_of(absent),
                    )
                )

    def routes(self, origins: Stops, destinations: Stops, start: IntArray, end: IntArray) -> Routes:
        _, km, _ = self._look_up(self._numbers(origins)[start], self._numbers(destinations)[end])
        return Routes(km, straight_lines(origins.lonlat[start], destinations.lonlat[end]))

    def _times(
        self, origins: Stops, destinations: Stops, with_km: bool, max_minutes: float
    ) -> Times:
        starts, ends = self._numbers(origins), self._numbers(destinations)
        minutes = np.empty((len(starts), len(ends)))
        km = np.empty_like(minutes) if with_km else None
        any_listed = False
        for row, start in enumerate(starts):
            self._log.check()
            minutes[row], lengths, listed = self._look_up(np.full(len(ends), start), ends)
            any_listed |= listed
            if km is not None:
                km[row] = lengths
        if not any_listed and len({*starts, *ends}) > 1:
            raise RoadError(
                tr(
                    'The table "{table}" has no row between a place of "{layer}" (ids such as '
                    '{names}) and one of "{other_layer}" ({other_names}). Its from_id holds {ids}. '
                    "Pick the id fields that the table uses, or add those pairs to it.",
                    table=self._rows.name,
                    layer=origins.name,
                    names=some_of(list(origins.ids), 3),
                    other_layer=destinations.name,
                    other_names=some_of(list(destinations.ids), 3),
                    ids=some_of(list(dict.fromkeys(self._rows.from_ids)), 3) or tr("nothing"),
                )
            )
        return Times(minutes, km)

    def _numbers(self, stops: Stops) -> IntArray:
        return np.array([self._number[name] for name in stops.ids], np.intp)

    def _look_up(self, starts: IntArray, ends: IntArray) -> tuple[FloatArray, FloatArray, bool]:
        """Minutes and km for each pair, and whether any pair of two places is listed."""
        row = self._row(starts, ends)
        row = np.where(row >= 0, row, self._row(ends, starts))
        minutes, km = np.full((2, len(row)), np.nan)
        listed = row >= 0
        minutes[listed], km[listed] = self._rows.minutes[row[listed]], self._rows.km[row[listed]]
        itself = (starts == ends) & np.isnan(minutes)
        minutes[itself] = km[itself] = 0.0
        minutes[np.isnan(minutes)] = np.inf
        return minutes, km, bool((listed & (starts != ends)).any())

    def _row(self, starts: IntArray, ends: IntArray) -> IntArray:
        if not len(self._keys):
            return np.full(len(starts), -1)
        keys = starts * len(self._number) + ends
        at = np.minimum(np.searchsorted(self._keys, keys), len(self._keys) - 1)
        return np.where(self._keys[at] == keys, self._row_of_key[at], -1)

    def _refuse_contradictions(self) -> None:
        minutes = np.nan_to_num(self._rows.minutes[self._row_of_key], nan=-1.0)
        clashes = np.flatnonzero((np.diff(self._keys) == 0) & (np.abs(np.diff(minutes)) > 1e-9))
        if len(clashes):
            first, second = self._row_of_key[clashes[0] : clashes[0] + 2]
            raise RoadError(
                tr(
                    'The table "{table}" gives two different times from "{from_id}" to "{to_id}" '
                    "({first}; {second}). Keep one of them.",
                    table=self._rows.name,
                    from_id=self._rows.from_ids[first],
                    to_id=self._rows.to_ids[first],
                    first=self._rows.where(first),
                    second=self._rows.where(second),
                )
            )


def _number_places(stops: Sequence[Stops], table: str) -> dict[str, int]:
    """Number the distinct ids. Two layers may share one only for the same place."""
    number: dict[str, int] = {}
    positions, layers = np.empty((0, 2)), []
    for group in stops:
        numbers = np.array([number.setdefault(name, len(number)) for name in group.ids], np.intp)
        new = numbers >= len(positions)
        positions = np.concatenate([positions, group.lonlat[new]])
        layers += [group.name] * int(new.sum())
        apart = distances_km(positions[numbers], group.lonlat)
        if (apart > _SAME_PLACE_KM).any():
            place = int(apart.argmax())
            raise RoadError(
                tr(
                    'The id "{id}" names two different places, {km:.2f} km apart, in '
                    '"{other_layer}" and in "{layer}", so the table "{table}" is ambiguous. Give '
                    "the two layers different ids.",
                    id=group.ids[place],
                    km=apart[place],
                    other_layer=layers[numbers[place]],
                    layer=group.name,
                    table=table,
                )
            )
    return number
