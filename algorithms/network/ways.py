"""The time from the nearest site to everywhere, in one search however many sites there are."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import dijkstra

from .arrays import FloatArray, IntArray
from .graph import Arcs
from .travel import Nearest


@dataclass(frozen=True)
class Ways:
    """Arcs that lead away from the sites. The first nodes are those of the pieces of road."""

    tail: IntArray
    head: IntArray
    minutes: FloatArray  # undamaged
    piece: IntArray  # -1: a walk, which no closure touches
    nodes: int
    site_nodes: IntArray
    place_nodes: IntArray

    def minutes_at(self, factor: FloatArray) -> FloatArray:
        """Of each arc, when each piece has this part of its speed left; inf where closed."""
        left = np.append(factor, 1.0)[self.piece]
        minutes: FloatArray = np.full(len(left), np.inf)
        return np.divide(self.minutes, left, out=minutes, where=left > 0)

    def spread(self, factor: FloatArray) -> tuple[FloatArray, IntArray]:
        """For each node, the minutes from the nearest site, and that site's node."""
        arcs = Arcs.timed(self.tail, self.head, self.minutes_at(factor))
        matrix = arcs.select(np.isfinite(arcs.minutes)).quickest(self.nodes).matrix(self.nodes)
        minutes, _, roots = dijkstra(
            matrix, indices=self.site_nodes, min_only=True, return_predecessors=True
        )
        return minutes, roots

    def nearest(self, factor: FloatArray) -> Nearest:
        at_node, roots = self.spread(factor)
        minutes = at_node[self.place_nodes]
        site = np.searchsorted(self.site_nodes, roots[self.place_nodes])
        return Nearest(np.where(np.isfinite(minutes), site, -1), minutes)
