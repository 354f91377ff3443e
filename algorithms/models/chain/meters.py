"""What trips do at the nodes, which is all that limits, needs and fairness depend on."""

from __future__ import annotations

import numpy as np

from .grid import Grid


class Meters:
    """Each attribute holds the numbers of its meters."""

    def __init__(self, grid: Grid) -> None:
        at_nodes = grid.ticks * grid.modes * grid.nodes
        deliveries = grid.ticks * grid.nodes * grid.items
        self.count = 4 * at_nodes + deliveries + grid.periods * grid.nodes**2
        traffic, delivered, lanes = np.split(
            np.arange(self.count), [4 * at_nodes, 4 * at_nodes + deliveries]
        )
        # [tick, mode, node]; the first four of `Limit` are the limits on them
        self.traffic = traffic.reshape(4, grid.ticks, grid.modes, grid.nodes)
        self.loaded, self.unloaded, self.arrived, self.left = self.traffic
        self.delivered = delivered.reshape(grid.ticks, grid.nodes, grid.items)
        self.lanes = lanes.reshape(grid.periods, grid.nodes, grid.nodes)  # goods, by leaving
