"""The three rules of fairness, on the totals delivered by each check."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.program import Terms
from .setting import Setting
from .sheet import Goal, Sheet


def applies(setting: Setting) -> bool:
    fairness = setting.problem.fairness
    return bool(fairness.of_need or fairness.of_items or fairness.of_points)


def state(setting: Setting, sheet: Sheet, *, whole: bool) -> None:
    grid, fairness = setting.grid, setting.problem.fairness
    if not applies(setting):
        return
    units = grid.units / setting.miss_units
    for check in fairness.checks:
        tick = int(grid.tick_until(np.array(check)))
        need = needed_by(setting, check) / setting.miss_units
        node, item = np.nonzero(need)
        need, row, keys = need[node, item], np.arange(len(node)), node * grid.items + item
        got = sheet.variables(f"got_{check}", keys, lower=-np.inf)
        so_far = Terms(row, setting.meters.delivered[: tick + 1, node, item], -units[item])
        sheet.require(
            f"got_{check}", keys, [Terms(row, got)], "==", 0, meters=[so_far], defines=got
        )
        if fairness.of_need:
            missed = sheet.misses(f"need_{check}", keys, Goal.NEED)
            terms = [Terms(row, got), Terms(row, missed)]
            sheet.require(f"need_{check}", keys, terms, ">=", fairness.of_need * need)
        # What no chain can bring by then is owed no share, or it would starve the rest.
        within = setting.reach.delivered[node, item] <= tick
        parts = got[within], need[within]
        point = np.unique(node[within], return_inverse=True)[1]
        if fairness.of_items and within.any():
            member = np.arange(len(point))
            _least_share(sheet, f"item_{check}", parts, member, point, fairness.of_items, whole)
        if fairness.of_points and within.any():
            _least_share(
                sheet, f"point_{check}", parts, point, 0 * point, fairness.of_points, whole
            )


def needed_by(setting: Setting, minute: float) -> FloatArray:
    """[node, item] in units"""
    needs, need = setting.problem.needs, np.zeros((setting.grid.nodes, setting.grid.items))
    np.add.at(need, (needs.node, needs.kind), needs.amount * (needs.minute <= minute + 1e-9))
    return need


def _least_share(
    sheet: Sheet,
    family: str,
    parts: tuple[IntArray, FloatArray],
    member: IntArray,
    group: IntArray,
    share: float,
    whole: bool,
) -> None:
    """Each member gets its share of what its group gets, or else all that it needs.

    `parts` are what is got and what is needed, and each belongs to a `member` and a `group`.
    """
    got, needs = parts
    groups, members = np.arange(group.max() + 1), np.arange(member.max() + 1)
    group_of = np.zeros(len(members), np.intp)
    group_of[member] = group
    total = sheet.variables(f"{family}_total", groups, lower=-np.inf)
    terms = [Terms(groups, total), Terms(group, got, -1.0)]
    sheet.require(f"{family}_total", groups, terms, "==", 0.0, defines=total)
    need = np.bincount(member, needs)
    beyond_need = share * np.bincount(group, needs)[group_of] - need
    small = np.flatnonzero(beyond_need > 1e-9)
    content = sheet.variables(f"{family}_content", small, upper=1.0, whole=whole)
    has = [Terms(member, got), Terms(members, sheet.misses(family, members, Goal.BALANCE))]
    owed = [Terms(members, total[group_of], -share), Terms(small, content, beyond_need[small])]
    sheet.require(family, members, has + owed, ">=", 0.0)
    if len(small):
        sheet.require(
            f"{family} all", members, [*has, Terms(small, content, -need[small])], ">=", 0
        )
