"""What fits into a vehicle, in whole units."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from ...solver.arrays import FloatArray

_MOST_FACETS = 3
_BULKIEST_ITEMS = 4
_MOST_UNITS = 300  # with more than this aboard, part of a unit does not matter
_SHALLOW = 0.002  # of a load


def units_within(room: ArrayLike, each: ArrayLike) -> FloatArray:
    """How many whole units of size `each` fit. Inf if they take no room."""
    size = np.asarray(each, float)
    fit = np.floor(np.maximum(room, 0) / np.where(size > 0, size, 1) + 1e-9)
    return np.where(size > 0, fit, np.inf)


def with_whole_unit_limits(fills: FloatArray) -> FloatArray:
    """[fleet, limit, item]: weight and volume, then further limits that whole units obey.

    A pickup with room for 13.4 tents and 21.5 crates takes 13 and 22, or 14 and 16. The further
    limits are the edges of the convex hull of such loads, for pairs of items.
    """
    kinds, kind = np.unique(fills, axis=0, return_inverse=True)
    found = [sorted(_facets(own), key=lambda pair: -pair[0])[:_MOST_FACETS] for own in kinds]
    further = np.zeros((len(kinds), max(map(len, found), default=0), fills.shape[2]))
    for rows, facets in zip(further, found):
        for row, (_, facet) in enumerate(facets):
            rows[row] = facet
    return np.concatenate([fills, further[kind.ravel()]], axis=1)


def _facets(fills: FloatArray) -> Iterator[tuple[float, FloatArray]]:
    """Each with how much of a load it cuts off."""
    most = units_within(1.0, fills).min(axis=0)
    bulkiest = [k for k in np.argsort(most)[:_BULKIEST_ITEMS] if 0 < most[k] < np.inf]
    for large, small in itertools.combinations(bulkiest, 2):
        if most[large] > _MOST_UNITS:
            continue
        counts = np.arange(most[large] + 1)
        beside = units_within(1 - counts * fills[:, large, None], fills[:, small, None]).min(axis=0)
        parts = np.linspace(0, most[large], 2000)
        room = (1 - parts * fills[:, large, None]) / np.maximum(fills[:, small, None], 1e-12)
        fractions = np.stack([parts, np.minimum(room.min(axis=0), most[small])])
        corners = _upper_hull(list(zip(counts.tolist(), beside.tolist())))
        for (x, y), (next_x, next_y) in zip(corners, corners[1:]):
            edge = np.array([y - next_y, next_x - x])
            edge /= edge @ (x, y)
            if (depth := float((edge @ fractions).max()) - 1) > _SHALLOW:
                facet = np.zeros(len(most))
                facet[[large, small]] = edge
                yield depth, facet


def _upper_hull(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    hull: list[tuple[float, float]] = []
    for x, y in points:
        while len(hull) > 1:
            (x0, y0), (x1, y1) = hull[-2:]
            if (y1 - y0) * (x - x0) > (y - y0) * (x1 - x0):
                break
            hull.pop()
        hull.append((x, y))
    return hull
