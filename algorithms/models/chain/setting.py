"""What every statement of one problem shares."""

from __future__ import annotations

import numpy as np

from .grid import Grid
from .meters import Meters
from .pool import Decisions
from .problem import ChainProblem
from .reach import find_reach

# Each goal outweighs the next by so much in a single solve. Plans are compared in strict order.
_PRIORITY = 30.0


class Setting:
    def __init__(self, problem: ChainProblem) -> None:
        self.problem, self.grid = problem, Grid(problem)
        grid = self.grid
        self.reach, self.meters = find_reach(grid), Meters(grid)
        # Limits on what a node holds get rows only once a solution has broken them.
        self.watch_hourly = np.zeros((4, grid.hour[-1] + 1, grid.modes, grid.nodes), bool)
        self.watch_storage = np.zeros((1, grid.nodes), bool)
        self.watch_parking = np.zeros((grid.modes, grid.nodes), bool)
        hours = max(problem.horizon / 60, 1.0)
        self.weights = np.append(hours * _PRIORITY ** np.arange(3.0, 0, -1), 1.0)  # [goal]
        self.miss_units = float(grid.units.min())  # in a miss of 1

    def undecided(self) -> Decisions:
        """All the sites of a tier are open if it has room for them."""
        grid, tier = self.grid, self.problem.nodes.tier
        in_tier = tier[:, None] == np.arange(grid.most_open.shape[1])
        roomy = (grid.may_open.astype(int) @ in_tier <= grid.most_open)[:, tier]
        return Decisions(
            grid.must_open | (grid.may_open & roomy), grid.may_open, np.ones(in_tier.shape[1], bool)
        )
