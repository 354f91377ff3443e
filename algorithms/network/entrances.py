"""Where places join the roads. This looks only at the undamaged network."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from .arrays import BoolArray, FloatArray, IntArray, least_of_each
from .geodesy import distances_km
from .proximity import Marks, locate
from .segments import Segments

# A piece of road apart from the rest is a stray, not an island, when it is shorter than
# _STRAY_KM and a quarter of the largest network, or than _LARGE_STRAY_KM and a hundredth of it.
_STRAY_KM, _LARGE_STRAY_KM = 0.8, 5.0
# The connected network is at hand when it is at most this much farther than the stray.
_AT_HAND_METRES = 500.0
# Nothing as short as a car park serves an island, so from those the network may be farther.
_TINY_KM, _AT_HAND_OF_TINY_METRES = 0.3, 1500.0


@dataclass(frozen=True)
class Entrances:
    """A place has none (too far), one, or two (its nearest road is a stray or a trap)."""

    place: IntArray
    segment: IntArray
    along: FloatArray
    walk_km: FloatArray

    def select(self, keep: BoolArray) -> Entrances:
        return Entrances(*(values[keep] for values in vars(self).values()))

    def __add__(self, other: Entrances) -> Entrances:
        return Entrances(*map(np.append, vars(self).values(), vars(other).values()))


def find_entrances(
    segments: Segments, lonlat: FloatArray, *, afloat: BoolArray, max_metres: float
) -> Entrances:
    """Each place's nearest point along a road. Ferries (`afloat`) are joined only at their ends."""
    places = np.arange(len(lonlat))
    everywhere = np.ones(len(segments.km), bool)
    nearest = _nearest(segments, everywhere, afloat, lonlat, places, max_metres)
    network, network_km, sound = _survey(segments)
    largest = network_km.max()
    stray = network_km < max(min(_STRAY_KM, largest / 4), min(_LARGE_STRAY_KM, largest / 100))
    dependable = sound & ~stray[network]
    doubtful = nearest.select(~dependable[nearest.segment])
    if not len(doubtful.place) or not dependable.any():
        return nearest

    second = _nearest(segments, dependable, afloat, lonlat, doubtful.place, max_metres)
    first = doubtful.select(np.isin(doubtful.place, second.place))
    own = network[first.segment]
    allowance = np.where(network_km[own] < _TINY_KM, _AT_HAND_OF_TINY_METRES, _AT_HAND_METRES)
    at_hand = second.walk_km - first.walk_km <= allowance / 1000
    return nearest + second.select((network[second.segment] == own) | (stray[own] & at_hand))


def _survey(segments: Segments) -> tuple[IntArray, FloatArray, BoolArray]:
    """Each segment's network, each network's length, and the segments that trap nobody."""
    forward, backward = ~np.isnan(segments.kph.T)
    tails = np.append(segments.tail[forward], segments.head[backward])
    heads = np.append(segments.head[forward], segments.tail[backward])
    graph = sparse.csr_matrix((np.ones(len(tails)), (tails, heads)), (len(segments.xy),) * 2)
    networks, network = connected_components(graph, connection="weak")
    circuits, circuit = connected_components(graph, connection="strong")

    # Within a circuit, every node can be reached from every other.
    in_circuit = circuit[segments.tail] == circuit[segments.head]
    circuit_km = np.bincount(circuit[segments.tail], segments.km * in_circuit, circuits)
    main_km = np.zeros(networks)
    network_of_circuit = np.zeros(circuits, int)
    network_of_circuit[circuit] = network
    np.maximum.at(main_km, network_of_circuit, circuit_km)
    enough_km = np.minimum(main_km, np.maximum(_STRAY_KM, main_km / 100))
    network, circuit = network[segments.tail], circuit[segments.tail]
    sound = in_circuit & (circuit_km[circuit] >= enough_km[network])
    return network, np.bincount(network, segments.km, networks).astype(float), sound


def _nearest(
    segments: Segments,
    usable: BoolArray,
    afloat: BoolArray,
    lonlat: FloatArray,
    places: IntArray,
    max_metres: float,
) -> Entrances:
    candidates, pinned = np.flatnonzero(usable & ~afloat), np.empty(0)
    ends, marks = segments.ends_xy, segments.marks
    if len(candidates) < len(usable):
        piers, pinned = _piers(segments, usable & afloat)
        pier_points = segments.point_at(piers, pinned)[:, None].repeat(2, axis=1)
        ends, candidates = (
            np.concatenate([ends[candidates], pier_points]),
            np.append(candidates, piers),
        )
        marks = Marks(ends)
    xy = segments.plane.project(lonlat[places])
    found, hit = marks.around_nearest(xy, 2 * max_metres + 1000)
    along, metres = locate(ends[hit, 0], ends[hit, 1], xy[found])
    best = least_of_each(found, metres)
    hit, place, along = hit[best], places[found[best]], along[best]
    segment, first_pier = candidates[hit], len(candidates) - len(pinned)
    along[hit >= first_pier] = pinned[hit[hit >= first_pier] - first_pier]

    walk_km = distances_km(
        lonlat[place], segments.plane.unproject(segments.point_at(segment, along))
    )
    walk_km[1000 * walk_km <= segments.bend_metres(segment, along) + 0.02] = 0.0
    return Entrances(place, segment, along, walk_km).select(1000 * walk_km <= max_metres)


def _piers(segments: Segments, afloat: BoolArray) -> tuple[IntArray, FloatArray]:
    """The ferry segments, and their ends (0 or 1), at which a crossing stops."""
    ferry = np.flatnonzero(afloat)
    nodes = np.append(segments.tail[ferry], segments.head[ferry])
    last = np.bincount(nodes, minlength=1)[nodes] == 1
    return np.tile(ferry, 2)[last], np.repeat([0.0, 1.0], len(ferry))[last]
