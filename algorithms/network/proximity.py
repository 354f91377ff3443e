"""The segments near given points, found through marks set along them.

A tree of points is built and searched several times faster than a tree of Shapely lines.
"""

from __future__ import annotations

import itertools

import numpy as np
from scipy.spatial import KDTree

from .arrays import FloatArray, IntArray, ranges


class Marks:
    """Every point of a segment is within `slack` metres of one of that segment's marks."""

    def __init__(self, ends_xy: FloatArray) -> None:
        start, step = ends_xy[:, 0], ends_xy[:, 1] - ends_xy[:, 0]
        metres = np.hypot(*step.T)
        spacing = max(1.5 * np.median(metres), metres.mean() / 4, 1.0) if len(metres) else 1.0
        count = np.maximum(np.ceil(metres / spacing), 1).astype(np.intp)
        self.slack = float(spacing) / 2 + 1e-6
        self._segment = segment = np.repeat(np.arange(len(count)), count)
        along = (ranges(0 * count, count) + 0.5) / count[segment]
        self._tree = _tree(start[segment] + along[:, None] * step[segment])

    def within(self, xy: FloatArray, metres: float) -> tuple[IntArray, IntArray]:
        """Points with segments: all that are this near, and some more."""
        pairs = _tree(xy).sparse_distance_matrix(
            self._tree, metres + self.slack, output_type="ndarray"
        )
        return pairs["i"], self._segment[pairs["j"]]

    def around_nearest(self, xy: FloatArray, metres: float) -> tuple[IntArray, IntArray]:
        """Points with a few segments, among them the nearest if that is within `metres`."""
        nearest, _ = self._tree.query(xy, distance_upper_bound=metres + self.slack)
        point = np.flatnonzero(np.isfinite(nearest))
        marks = self._tree.query_ball_point(xy[point], nearest[point] + self.slack)
        found = np.fromiter(itertools.chain.from_iterable(marks), np.intp)
        return point.repeat([len(own) for own in marks]), self._segment[found]


def locate(start: FloatArray, end: FloatArray, xy: FloatArray) -> tuple[FloatArray, FloatArray]:
    """How far along each segment (0 to 1) it is nearest to its point, and the metres to it."""
    step = end - start
    along = ((xy - start) * step).sum(axis=1) / np.maximum((step**2).sum(axis=1), 1e-30)
    along = np.clip(along, 0, 1)
    return along, np.hypot(*(start + along[:, None] * step - xy).T)


def _tree(xy: FloatArray) -> KDTree:
    return KDTree(xy, leafsize=24, balanced_tree=False, compact_nodes=False)
