"""Array types of the road engine, and the two array idioms that it keeps needing."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.intp]
BoolArray = NDArray[np.bool_]


def ranges(starts: IntArray, counts: IntArray) -> IntArray:
    """`range(start, start + count)` for each pair, end to end."""
    before = np.cumsum(counts) - counts
    numbers: IntArray = np.repeat(starts - before, counts) + np.arange(counts.sum())
    return numbers


def least_of_each(groups: IntArray, values: FloatArray) -> IntArray:
    """The position of the smallest value in each group, in the order of the groups."""
    order = np.argsort(groups, kind="stable")
    if not len(order):
        return order
    starts = np.flatnonzero(np.diff(groups[order], prepend=groups[order[0]] - 1))
    sizes = np.diff(starts, append=len(order))
    least = np.flatnonzero(
        values[order] == np.repeat(np.minimum.reduceat(values[order], starts), sizes)
    )
    return order.take(least[np.searchsorted(least, starts)])
