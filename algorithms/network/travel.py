"""The one interface to travel times, whatever their source."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from .arrays import FloatArray, IntArray
from .geodesy import distance_table_km, distances_km
from .log import Log


@dataclass(frozen=True, eq=False)
class Stops:
    """The places of one layer."""

    name: str
    ids: Sequence[str]
    lonlat: FloatArray


@dataclass(frozen=True)
class Times:
    minutes: FloatArray  # [origin, destination]; inf where there is no way
    km: FloatArray | None  # nan where there is no way, or the source does not say


@dataclass(frozen=True)
class Routes:
    km: FloatArray  # nan where there is no way, or the source does not say
    lines: list[FloatArray]  # longitude and latitude; straight where there are no roads to follow


@dataclass(frozen=True)
class Nearest:
    site: IntArray  # [place]; -1 where there is no way to any
    minutes: FloatArray  # inf there


class Travel(ABC):
    """Directed travel between the stops that it was made for."""

    def times(
        self,
        origins: Stops,
        destinations: Stops,
        *,
        with_km: bool = False,
        max_minutes: float = math.inf,
    ) -> Times:
        """Every origin to every destination. Trips over `max_minutes` count as having no way."""
        max_minutes *= 1 + 1e-9
        times = self._times(origins, destinations, with_km, max_minutes)
        if math.isfinite(max_minutes):
            times.minutes[times.minutes > max_minutes] = np.inf
        if times.km is not None:
            times.km[np.isinf(times.minutes)] = np.nan
        return times

    def nearest(self, sites: Stops, places: Stops, *, inbound: bool) -> Nearest:
        """Each place's quickest site. `inbound`: the trip runs from the place to the site."""
        table = (
            self.times(places, sites).minutes.T if inbound else self.times(sites, places).minutes
        )
        minutes = table.min(axis=0)
        return Nearest(np.where(np.isfinite(minutes), table.argmin(axis=0), -1), minutes)

    @abstractmethod
    def routes(self, origins: Stops, destinations: Stops, start: IntArray, end: IntArray) -> Routes:
        """The quickest way from origin `start[k]` to destination `end[k]`, for each k."""

    @abstractmethod
    def _times(
        self, origins: Stops, destinations: Stops, with_km: bool, max_minutes: float
    ) -> Times:
        """May leave in trips that are over the limit."""


def straight_lines(starts: FloatArray, ends: FloatArray) -> list[FloatArray]:
    return list(np.stack([starts, ends], axis=1))


class StraightTravel(Travel):
    """As the crow flies, at one speed."""

    def __init__(self, kph: float, log: Log) -> None:
        self.kph, self._log = kph, log
        log.assume(
            tr("Travel is in straight lines at {kph:g} km/h, with no regard to roads.", kph=kph)
        )

    def routes(self, origins: Stops, destinations: Stops, start: IntArray, end: IntArray) -> Routes:
        ends = origins.lonlat[start], destinations.lonlat[end]
        return Routes(distances_km(*ends), straight_lines(*ends))

    def _times(
        self, origins: Stops, destinations: Stops, with_km: bool, max_minutes: float
    ) -> Times:
        minutes = np.empty((len(origins.ids), len(destinations.ids)))
        rows = max(1, 500_000 // len(destinations.ids))
        for first in range(0, len(minutes), rows):
            self._log.check()
            self._log.advance(first / len(minutes))
            km = distance_table_km(origins.lonlat[first : first + rows], destinations.lonlat)
            minutes[first : first + rows] = km * (60 / self.kph)
        return Times(minutes, minutes * (self.kph / 60) if with_km else None)
