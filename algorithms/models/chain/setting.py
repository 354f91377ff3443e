"""What every statement of one problem shares."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Progress
from .grid import Grid
from .meters import Meters
from .pool import Decisions
from .problem import ChainProblem
from .reach import find_reach

# Each goal outweighs the next by so much in a single solve. Plans are compared in strict order.
_PRIORITY = 30.0


class Setting:
    def __init__(self, problem: ChainProblem, progress: Progress) -> None:
        self.problem, self.grid = problem, Grid(problem)
        grid = self.grid
        self.reach, self.meters = find_reach(grid, progress), Meters(grid)
        reached = self.reach.delivered < grid.ticks
        self.first_delivery = np.where(reached, self.reach.delivered * problem.short_step, np.inf)
        # Limits on what a node holds get rows only once a solution has broken them.
        self.watch_hourly = np.zeros((4, grid.hour[-1] + 1, grid.modes, grid.nodes), bool)
        self.watch_storage = np.zeros((1, grid.nodes), bool)
        self.watch_parking = np.zeros((grid.modes, grid.nodes), bool)
        self.miss_units = float(grid.units.min())  # in a miss of 1

    @property
    def least_waiting(self) -> float:
        """A bound that needs no solver: every need is met as soon as any chain could meet it."""
        grid = self.grid
        tick, node, item = np.nonzero(grid.need)
        soonest = np.maximum(tick, self.reach.delivered[node, item])
        saving = grid.saving[np.minimum(soonest, grid.ticks - 1), node, item] * (
            soonest < grid.ticks
        )
        return grid.idle_waiting - float(saving @ grid.need[tick, node, item])

    def weights(self, decisions: Decisions) -> FloatArray:
        """[goal]"""
        hours = max(self.problem.horizon / 60, 1.0)
        weights = np.append(hours * _PRIORITY ** np.arange(3.0, 0, -1), 1.0)
        weights[1 : 1 + len(decisions.caps)] = 0
        return weights

    def count(self, sites: BoolArray) -> IntArray:
        """[period, tier]: the temporary ones among them."""
        nodes = self.problem.nodes
        in_tier = nodes.tier[:, None] == np.arange(self.grid.most_open.shape[1])
        return np.asarray((sites & nodes.temporary).astype(np.intp) @ in_tier)

    def undecided(self) -> Decisions:
        """All the sites of a tier are open if it has room for them."""
        grid, tier = self.grid, self.problem.nodes.tier
        roomy = (self.count(grid.may_open) <= grid.most_open)[:, tier]
        counted = np.ones(grid.most_open.shape[1], bool)
        return Decisions(grid.must_open | (grid.may_open & roomy), grid.may_open, counted)
