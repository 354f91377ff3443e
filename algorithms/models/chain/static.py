"""The paper's static model: sites for the totals of the whole plan, with vehicles ignored."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .problem import Limit
from .setting import Setting


def static_rank(setting: Setting, budget: Budget) -> FloatArray:
    """[period, node]: the goods that pass each site which the model opens."""
    grid, nodes = setting.grid, setting.problem.nodes
    duration, has_fleet = grid.duration.min(axis=0), grid.joining.any(axis=(0, 2))
    ways = nodes.ships_to & (duration < grid.ticks) & has_fleet[:, None, None]
    mode, origin, destination, item = np.nonzero(ways[..., None] & np.ones(grid.items, bool))
    supply, need = grid.supply.sum(axis=0), grid.wanted[-1]
    program, total = Program(), min(supply.sum(), need.sum())
    goods = program.add_variables(len(item), cost=duration[mode, origin, destination], upper=np.inf)
    # A shortage costs more than any way that is short enough to matter.
    short = program.add_variables(need.size, cost=2 * grid.ticks, upper=need.ravel())
    opened = program.add_variables(
        grid.nodes, lower=~nodes.temporary, upper=grid.may_open.any(axis=0), whole=True
    )
    balance = [
        Terms(origin * grid.items + item, goods),
        Terms(destination * grid.items + item, goods, -1.0),
        Terms(np.arange(need.size), short, -1.0),
    ]
    program.require(balance, "<=", (supply - need).ravel())
    every = np.arange(grid.modes * grid.nodes)
    for limit, node in ((Limit.LOAD, origin), (Limit.UNLOAD, destination)):
        most = np.minimum(grid.limit[limit].sum(axis=0), total).ravel()
        passing = Terms(mode * grid.nodes + node, goods)
        program.require([passing, Terms(every, opened[every % grid.nodes], -most)], "<=", 0 * most)
    allowed = np.minimum(grid.most_open.max(axis=0), grid.nodes)
    program.require([Terms(nodes.tier, opened, nodes.temporary * 1.0)], "<=", allowed)
    values = program.solve(budget).values
    passed = np.zeros(grid.nodes)
    if values is not None:
        passed += np.bincount(origin, values[goods], grid.nodes)
    return np.tile(passed, (grid.periods, 1))
