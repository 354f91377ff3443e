"""Travel along roads, with the walk to and from them."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ...i18n import tr
from .arrays import BoolArray, FloatArray, IntArray
from .closures import Closure, Zones
from .damage import Damage, assess_damage
from .entrances import Entrances, find_entrances
from .geodesy import earth_centred_km
from .graph import Arcs, Graph
from .junctions import connect
from .log import Log, some_of
from .roads import Roads
from .travel import Nearest, Routes, Stops, Times, Travel, straight_lines
from .ways import Ways

_SAME_SPOT_KM = 1e-4


@dataclass(frozen=True)
class RoadOptions:
    join_metres: float = 0.1
    offroad_kph: float = 5.0
    max_snap_metres: float = 5000.0
    keep_bridges: bool = True


class RoadTravel(Travel):
    """Each place has one node to leave from and one to arrive at, so no route passes through it."""

    def __init__(
        self,
        roads: Roads,
        stops: Sequence[Stops],
        closures: Sequence[Closure],
        options: RoadOptions,
        log: Log,
    ) -> None:
        self.roads, self.options = roads, options
        sizes = [len(group.ids) for group in stops]
        self._first = dict(zip(stops, np.cumsum([0, *sizes]).tolist()))
        lonlat = np.concatenate([group.lonlat for group in stops])
        self._spot = _spots(lonlat)

        segments = connect(roads, options.join_metres, log)
        afloat = np.array([road.highway == "ferry" for road in roads.lines])[segments.line]
        log.check()
        entrances = find_entrances(
            segments, lonlat, afloat=afloat, max_metres=options.max_snap_metres
        )
        self._describe(entrances, options, log)
        log.check()
        cuts = entrances.segment, entrances.along
        zones = Zones.on(segments, closures, log) if closures else None
        if zones is not None:
            segment, along = zones.crossings(segments, log)
            cuts = np.append(cuts[0], segment), np.append(cuts[1], along)
        self.pieces, nodes = segments.cut(*cuts)
        del segments
        log.check()
        self.damage = Damage.none(len(self.pieces.km))
        if zones is not None:
            self.damage = assess_damage(
                self.pieces, roads, closures, zones, log, keep_bridges=options.keep_bridges
            )

        self._lonlat = np.concatenate([self.pieces.lonlat, lonlat, lonlat])
        self._leave = len(self.pieces.lonlat) + np.arange(len(lonlat))
        self._arrive = self._leave + len(lonlat)
        self._entrances, self._gates = entrances, nodes[: len(entrances.place)]
        self._log = log

    @property
    def longest_walk_km(self) -> float:
        return float(self._entrances.walk_km.max(initial=0))

    def under(self, in_force: BoolArray) -> RoadTravel:
        """The same roads and places, with only these of the closures."""
        travel = copy.copy(self)
        travel.damage = self.damage.only(in_force)
        for worked_out in ("_arcs", "_graph"):
            vars(travel).pop(worked_out, None)
        return travel

    def ways(self, sites: Stops, places: Stops, *, inbound: bool) -> Ways:
        """The undamaged roads, turned so that every way leads from a site to a place."""
        arcs, piece = self._passable(np.ones(len(self.pieces.km)))
        tail, head = (arcs.head, arcs.tail) if inbound else (arcs.tail, arcs.head)
        roots, leaves = (self._arrive, self._leave) if inbound else (self._leave, self._arrive)
        site, place = self._places(sites), self._places(places)
        site_at = np.full(len(self._spot), -1)
        site_at[self._spot[site[::-1]]] = site[::-1]
        hosts = place[site_at[self._spot[place]] >= 0]
        return Ways(
            np.append(tail, roots[site_at[self._spot[hosts]]]),
            np.append(head, leaves[hosts]),
            np.append(arcs.minutes, np.zeros(len(hosts))),
            np.append(piece, np.full(len(hosts), -1)),
            len(self._lonlat),
            roots[site],
            leaves[place],
        )

    def nearest(self, sites: Stops, places: Stops, *, inbound: bool) -> Nearest:
        self._log.check()
        return self.ways(sites, places, inbound=inbound).nearest(self.damage.factor)

    def routes(self, origins: Stops, destinations: Stops, start: IntArray, end: IntArray) -> Routes:
        lines = straight_lines(origins.lonlat[start], destinations.lonlat[end])
        start, end = self._places(origins)[start], self._places(destinations)[end]
        km = np.where(self._spot[start] == self._spot[end], 0.0, np.nan)
        apart = np.flatnonzero(np.isnan(km))
        for pair, arcs in self._graph.paths(self._leave[start[apart]], self._arrive[end[apart]]):
            lengths = self._arcs.km[arcs]
            km[apart[pair]] = lengths.sum()
            # A walk of no length would only repeat a vertex.
            passed = self._arcs.head[arcs[lengths > 0]][:-1]
            ends = lines[apart[pair]]
            lines[apart[pair]] = np.concatenate([ends[:1], self._lonlat[passed], ends[1:]])
        return Routes(km, lines)

    def _times(
        self, origins: Stops, destinations: Stops, with_km: bool, max_minutes: float
    ) -> Times:
        starts, ends = self._places(origins), self._places(destinations)
        minutes, km = self._graph.table(
            self._leave[starts], self._arrive[ends], with_km=with_km, max_minutes=max_minutes
        )
        together = self._spot[starts, None] == self._spot[ends]
        minutes[together] = 0.0
        if km is not None:
            km[together] = 0.0
        return Times(minutes, km)

    def _places(self, stops: Stops) -> IntArray:
        return np.arange(self._first[stops], self._first[stops] + len(stops.ids))

    @cached_property
    def _arcs(self) -> Arcs:
        return self._passable(self.damage.factor)[0]

    @cached_property
    def _graph(self) -> Graph:
        terminals = np.append(self._leave, self._arrive)
        return Graph(self._arcs, len(self._lonlat), terminals, self._log)

    def _passable(self, factor: FloatArray) -> tuple[Arcs, IntArray]:
        """The arcs that are open at these parts of normal speed, and their pieces (-1: a walk)."""
        pieces, gates, walks = self.pieces, self._gates, self._entrances
        tail = np.concatenate([pieces.tail, pieces.head, self._leave[walks.place], gates])
        head = np.concatenate([pieces.head, pieces.tail, gates, self._arrive[walks.place]])
        km = np.concatenate([pieces.km, pieces.km, walks.walk_km, walks.walk_km])
        kph = np.append(pieces.kph.T * factor, np.full(2 * len(gates), self.options.offroad_kph))
        piece = np.append(np.tile(np.arange(len(factor)), 2), np.full(2 * len(gates), -1))
        passable = kph > 0
        minutes = 60 * km[passable] / kph[passable]
        arcs = Arcs(tail[passable], head[passable], minutes, km[passable], np.arange(len(minutes)))
        return arcs, piece[passable]

    def _describe(self, entrances: Entrances, options: RoadOptions, log: Log) -> None:
        count = np.bincount(entrances.place, minlength=len(self._spot))
        log.assume(
            tr(
                "Each place joins the nearest point along a road, and the walk to it counts, at "
                "{speed:g} km/h. The longest is {metres:,.0f} m.",
                speed=options.offroad_kph,
                metres=1000 * entrances.walk_km.max(initial=0),
            )
        )
        for group in self._first:
            own = count[self._places(group)]
            if remote := [group.ids[k] for k in np.flatnonzero(own == 0)]:
                log.warn(
                    tr(
                        '{number:,} of {total:,} places in "{layer}" are more than {metres:,g} m '
                        "from any road, so they are unreachable: {names}. Check their position, or "
                        "raise MAX_SNAP_METRES.",
                        number=len(remote),
                        total=len(own),
                        layer=group.name,
                        metres=options.max_snap_metres,
                        names=some_of(remote),
                    )
                )
            if strayed := [group.ids[k] for k in np.flatnonzero(own == 2)]:
                log.assume(
                    tr(
                        'The nearest road to these places in "{layer}" is a stray fragment or a '
                        "one-way dead end, so they may also walk to the connected network: "
                        "{names}.",
                        layer=group.name,
                        names=some_of(strayed),
                    )
                )


def _spots(lonlat: FloatArray) -> IntArray:
    """Number the positions, giving those within a hand's breadth of each other the same number."""
    distinct, position = np.unique(lonlat[:, 0] + 1j * lonlat[:, 1], return_inverse=True)
    tree = KDTree(earth_centred_km(np.column_stack([distinct.real, distinct.imag])))
    first, second = tree.query_pairs(_SAME_SPOT_KM, output_type="ndarray").T
    links = sparse.coo_matrix((np.ones(len(first)), (first, second)), (len(distinct),) * 2)
    spot: IntArray = connected_components(links, directed=False)[1][position]
    return spot
