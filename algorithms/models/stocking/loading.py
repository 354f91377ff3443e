"""The most valuable load for each amount of handling time, on many lanes at once."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.limits import Progress

_TINY = 1e-11


def load_curves(
    value: FloatArray,
    handling: FloatArray,
    fills: FloatArray,
    most: FloatArray,
    trips: FloatArray,
    progress: Progress,
) -> FloatArray | None:
    """[lane, corner, item]: loads from nothing to the most valuable, in fractions of units.

    `value`, `handling` and `most` are [lane, item]; `fills` is [lane, limit, item], of
    which `trips` [lane] vehicle loads are available. No load is worth more for its handling time
    than the line through the corners.

    These are millions of tiny linear programs over a search, too many for a solver. They are
    solved side by side by the simplex method, always taking the step that gains most a minute.
    None if that goes round in circles.
    """
    count, items = value.shape
    rows = items + fills.shape[1]
    table = np.zeros((count, rows + 2, items + rows + 1))
    # Units are scaled to run from 0 to 1. The last two rows are the value and the handling.
    table[:, :items, :items] = np.eye(items)
    table[:, items:rows, :items] = fills * most[:, None, :]
    table[:, :rows, items:-1] = np.eye(rows)
    table[:, :items, -1], table[:, items:rows, -1] = 1.0, trips[:, None]
    gain = np.maximum(value, 0) * most
    table[:, -2, :items] = gain / np.maximum(gain.max(axis=1, keepdims=True), 1e-300)
    table[:, -1, :items] = (handling + 1e-9) * most
    basis = np.tile(np.arange(items, items + rows), (count, 1))

    corners = [np.zeros((count, items))]
    for _ in range(10 * rows):
        progress.check()
        going = np.flatnonzero((table[:, -2, :-1] > _TINY).any(axis=1))
        if not len(going):
            return np.stack(corners, axis=1)
        part, each = table[going], np.arange(len(going))
        gains, takes = part[:, -2, :-1], np.maximum(part[:, -1, :-1], 1e-15)
        entering = np.where(gains > _TINY, gains / takes, -1).argmax(axis=1)
        column = part[each, :, entering]
        rising = column[:, :rows] > _TINY
        steps = part[:, :rows, -1] / np.where(rising, column[:, :rows], 1)
        leaving = np.where(rising, steps, np.inf).argmin(axis=1)
        pivot = part[each, leaving] / column[each, leaving, None]
        part -= column[:, :, None] * pivot[:, None, :]
        part[each, leaving] = pivot
        table[going], basis[going, leaving] = part, entering
        level = np.zeros((count, items + rows))
        np.put_along_axis(level, basis, table[:, :rows, -1], axis=1)
        corners.append(np.clip(level[:, :items], 0, 1) * most)
    return None
