"""What whole warehouses imply for one rule, beyond the sum of their capacities.

A need of 1,100 from warehouses of 1,000 takes two, not 1.1. Such facts are lost when the program
is relaxed, unless they are stated.
"""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from scipy.spatial import HalfspaceIntersection, QhullError

from ...solver.arrays import FloatArray

_MOST_LEVELS, _MOST_MIXES = 6, 1000  # for which the exact hull is quick


@lru_cache(maxsize=20_000)
def scores(capacity: tuple[float, ...], need: float) -> FloatArray:
    """[way of scoring, level]. Warehouses hold the need exactly when they score 1 in every way."""
    useful = np.minimum(capacity, need)
    mixes = _mixes(useful, need) if 1 < len(useful) <= _MOST_LEVELS else None
    if mixes is not None:
        try:
            return _hull(mixes)
        except QhullError:
            pass
    ways = [useful / need]
    for step in np.unique(useful[useful > 0]):
        if (rest := need / step % 1) > 1e-4:  # mixed-integer rounding
            counted = useful // step + np.minimum(useful % step / step / rest, 1)
            ways.append(counted / math.ceil(need / step))
    distinct: FloatArray = np.unique(ways, axis=0)
    return distinct


def _mixes(capacity: FloatArray, need: float) -> FloatArray | None:
    """[mix, level]: numbers of warehouses that hold the need, every one without waste included."""
    if capacity[0] <= 0:
        return None
    mixes = np.zeros((1, len(capacity)))
    for level in range(len(capacity) - 1, -1, -1):
        most = np.ceil(np.maximum(need - mixes @ capacity, 0) / capacity[level]).astype(int)
        if level == 0:
            mixes[:, 0] = most
        elif (most + 1).sum() > _MOST_MIXES:
            return None
        else:
            mixes = np.repeat(mixes, most + 1, axis=0)
            mixes[:, level] = np.concatenate([np.arange(count + 1) for count in most])
    return mixes


def _hull(mixes: FloatArray) -> FloatArray:
    """The corners of the set of scores under which every mix scores 1 or more."""
    levels = mixes.shape[1]
    sides = np.vstack([-mixes, -np.eye(levels), np.eye(levels)])
    offsets = np.concatenate([np.ones(len(mixes)), np.zeros(levels), np.full(levels, -3.0)])
    corners = HalfspaceIntersection(np.column_stack([sides, offsets]), np.full(levels, 2.0))
    ways = np.unique(corners.intersections.round(12), axis=0)
    ways = np.maximum(ways[(ways < 2).all(axis=1)], 0)
    # Scaled by the true least score, so that they hold whatever Qhull rounded.
    exact: FloatArray = ways / (mixes @ ways.T).min(axis=0)[:, None]
    return exact
