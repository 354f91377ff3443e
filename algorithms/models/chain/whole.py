"""Whole vehicles over a pool of trips, by the solver's own branching."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...solver.arrays import FloatArray
from ...solver.limits import Budget
from . import facilities
from .errors import Conflict
from .formulation import Formulation
from .pool import Decisions, Pool
from .problem import Movements, Plan
from .setting import Setting
from .sheet import Goal

_NOISE = 2e-7  # loads
_CUT_ROUNDS = 5


class Outcome(NamedTuple):
    plan: Plan | None
    conflict: Conflict | None  # the best solution breaks this rule, and so is no plan
    bound: float  # within the pool
    finished: bool


def solve_whole(
    setting: Setting,
    pool: Pool,
    decisions: Decisions,
    budget: Budget,
    *,
    below: float = math.inf,
    gap: float = 0.0,
    amend: Callable[[Formulation], None] | None = None,
) -> Outcome:
    """`below` and the bound include the waiting without any delivery, unless `amend` is given."""
    constant = 0.0 if amend else setting.grid.idle_waiting
    while True:
        stated = Formulation(setting, pool, decisions, whole=True)
        if amend:
            amend(stated)
        answer = stated.sheet.program.solve(
            budget, below=below - constant, gap=gap, cut_rounds=_CUT_ROUNDS
        )
        values, bound = answer.values, answer.bound + constant
        if values is None:
            return Outcome(None, None, bound, answer.finished)
        if facilities.watch_overflows(setting, stated.readings(values), values[stated.sites]):
            continue
        if stated.sheet.costs()[Goal.CONFLICT] @ values > 1e-6:
            return Outcome(None, _conflict(stated, values), bound, answer.finished)
        return Outcome(_plan(stated, values), None, bound, answer.finished)


def pool_of(setting: Setting, plan: Plan) -> Pool:
    """In the order of the movements. Any of them may carry goods."""
    moves = plan.movements
    start = moves.start // setting.problem.short_step
    keys = setting.grid.key(start, moves.mode, moves.origin, moves.destination)
    return Pool(keys, keys)


def _plan(stated: Formulation, values: FloatArray) -> Plan:
    grid, trips = stated.grid, stated.trips
    vehicles = np.rint(stated.vehicles(values)).astype(np.intp)
    units = grid.units[:, None]
    goods = stated.goods(values) * units
    goods = np.where(np.abs(goods - np.rint(goods)) < _NOISE * units, np.rint(goods), goods)
    start, end = grid.minute[trips.start], grid.minute[trips.end]
    moves = Movements(trips.origin, trips.destination, trips.mode, start, end, vehicles, goods)
    return Plan(
        moves.only(vehicles > 0), facilities.in_use(stated.setting, stated.readings(values))
    )


def _conflict(stated: Formulation, values: FloatArray) -> Conflict | None:
    """The earliest of the analyst's rules that is broken."""
    grid, found = stated.grid, []
    for family, keys, variables in stated.sheet.conflicts:
        broken = values[variables] > 1e-6
        for key, amount in zip(keys[broken].tolist(), values[variables][broken].tolist()):
            if family == "not_gone":
                tick, account = divmod(key, grid.modes * grid.nodes)
            elif family in ("stored_at_most", "present_at_most"):
                account, tick = divmod(key, grid.ticks)
            else:
                continue
            mode, node = divmod(account, grid.nodes)
            rule = {"not_gone": "leaving", "stored_at_most": "storage"}.get(family, "parking")
            if rule != "leaving" and values[stated.sites[grid.period[tick], node]] < 0.5:
                rule = "closing"
            amount *= grid.load if rule == "storage" else 1
            found.append(Conflict(float(grid.minute[tick]), rule, node, mode, amount))
    return min(found, default=None)
