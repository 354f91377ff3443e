"""Replay a plan by the clock, knowing nothing of how it was found."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any, NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, FloatArray
from ...solver.errors import require
from .problem import ChainProblem, Dated, Limit, Plan, Score

_SLACK = 1e-5  # of a load


class Replay(NamedTuple):
    score: Score
    usage: FloatArray  # [limit, hour, mode, node]: each hour's total, or the most held in it
    allowance: FloatArray  # the lowest limit in each hour, likewise
    need_missed: FloatArray  # [check, node, item]
    item_missed: FloatArray  # [check, node, item]
    point_missed: FloatArray  # [check, node]


def check(problem: ChainProblem, plan: Plan, first_delivery: FloatArray) -> Replay:
    """`first_delivery` is [node, item]: the soonest that any chain could bring it."""
    _check_sites(problem, plan.open)
    _check_movements(problem, plan)
    usage, allowance = _replay(problem, plan)
    missed = _fairness_missed(problem, plan, first_delivery)
    balance = float(missed[1].sum() + missed[2].sum())
    score = Score(float(missed[0].sum()), balance, _waiting(problem, plan))
    return Replay(score, usage, allowance, *missed)


def delivered(problem: ChainProblem, plan: Plan) -> Dated:
    moves = plan.movements
    move, item = np.nonzero(moves.loads * problem.nodes.demand[moves.destination][:, None])
    return Dated(moves.destination[move], item, moves.end[move] * 1.0, moves.loads[move, item])


def so_far(problem: ChainProblem, dated: Dated, minute: float) -> FloatArray:
    """[node, item]"""
    total = np.zeros((len(problem.nodes.tier), len(problem.size)))
    np.add.at(total, (dated.node, dated.kind), dated.amount * (dated.minute <= minute + 1e-9))
    return total


def _stages(problem: ChainProblem, start: float, end: float) -> BoolArray:
    since = problem.rules.since
    return np.asarray((since < end - 1e-9) & (np.append(since[1:], np.inf) > start + 1e-9))


def _period(problem: ChainProblem, minute: float) -> int:
    return min(int(minute / problem.relocation + 1e-9), problem.periods - 1)


def _check_sites(problem: ChainProblem, opened: BoolArray) -> None:
    nodes = problem.nodes
    require(opened[:, ~nodes.temporary].all(), "a permanent node is closed")
    require(not opened[:, nodes.barred].any(), "a barred site is open")
    for period, now in enumerate(opened):
        start = period * problem.relocation if period else 0.0
        stages = _stages(problem, start, min(start + problem.relocation, problem.horizon))
        most = problem.rules.most_open[stages].min(axis=0)
        count = np.bincount(nodes.tier[now & nodes.temporary], minlength=len(most))
        require((count <= most).all(), "too many sites are open")


def _check_movements(problem: ChainProblem, plan: Plan) -> None:
    nodes, slack = problem.nodes, _SLACK * problem.capacity.max()
    for origin, destination, mode, start, end, vehicles, goods in zip(*plan.movements):
        local = nodes.local[origin] or nodes.local[destination]
        step = problem.short_step if local else problem.long_step
        era = np.flatnonzero(problem.roads.since <= start + 1e-9)[-1]
        minutes = problem.roads.minutes[era, mode, origin, destination]
        require(origin != destination and math.isfinite(minutes), "a movement has no way")
        require(start >= 0 and start % step == 0, "a movement leaves between steps")
        takes = max(1, math.ceil(minutes / step - 1e-9)) * step
        require(end == start + takes <= problem.horizon + 1e-6, "a movement is mistimed")
        require(vehicles >= 1 and vehicles % 1 == 0, "a movement has no whole vehicles")
        require((goods >= 0).all(), "a load is negative")
        room = vehicles * problem.capacity[mode]
        require(goods.sum(axis=1) @ problem.size <= room + slack, "vehicles are overloaded")
        require(nodes.ships_to[origin, destination] or not goods.any(), "goods skip the tiers")
        for node, minute in ((origin, start), (destination, end)):
            require(plan.open[_period(problem, minute), node], "a movement uses a closed site")


def _replay(problem: ChainProblem, plan: Plan) -> tuple[FloatArray, FloatArray]:
    """At each minute when anything happens: arrivals, then the limits, then departures."""
    modes, nodes, size = len(problem.capacity), len(problem.nodes.tier), problem.size
    slack, moves = _SLACK * problem.capacity.max(), plan.movements
    hours = int(problem.horizon // 60) + 1
    usage = np.zeros((len(Limit), hours, modes, nodes))
    joined = np.zeros((hours, modes, nodes))
    vehicles, stored = np.zeros((modes, nodes)), np.zeros(nodes)
    stock = np.zeros((modes + 1, nodes, len(size)))  # the last is new supply, for any mode
    waiting = np.zeros((nodes, len(size)))
    events = _events(problem, plan)
    for minute in sorted(minute for minute in events if minute <= problem.horizon):
        hour, now = int(minute // 60), events[minute]
        for node, item, amount in now["needs"]:
            waiting[node, item] += amount
        for node, item, amount in now["supplies"]:
            stock[modes, node, item] += amount
            stored[node] += amount * size[item]
        for node, mode, count in now["fleet"]:
            vehicles[mode, node] += max(count, 0)
            joined[hour, mode, node] += max(count, 0)
        for (move,) in now["arrivals"]:
            node, mode, load = moves.destination[move], moves.mode[move], moves.goods[move].sum(1)
            vehicles[mode, node] += moves.vehicles[move]
            usage[Limit.VEHICLES_IN, hour, mode, node] += moves.vehicles[move]
            usage[Limit.UNLOAD, hour, mode, node] += load @ size
            if problem.nodes.demand[node]:
                waiting[node] -= load
            else:
                stored[node] += load @ size
        for move, mode in now["ready"]:
            stock[mode, moves.destination[move]] += moves.goods[move, :, mode]
        require((waiting * size >= -slack).all(), "a point gets more than it waits for")
        limits = problem.rules.limits[np.flatnonzero(problem.rules.since <= minute + 1e-9)[-1]]
        require((stored <= limits[Limit.STORAGE] + slack).all(), "a store overflows")
        require((vehicles <= limits[Limit.PARKING]).all(), "too many vehicles are parked")
        closed = ~plan.open[_period(problem, minute)]
        require(
            not vehicles[:, closed].any() and (stored[closed] <= slack).all(),
            "a closed site is not empty",
        )
        for limit, held in ((Limit.STORAGE, stored), (Limit.PARKING, vehicles)):
            usage[limit, hour] = np.maximum(usage[limit, hour], held)
        for (move,) in now["departures"]:
            node, mode, load = moves.origin[move], moves.mode[move], moves.goods[move].sum(1)
            vehicles[mode, node] -= moves.vehicles[move]
            own = np.minimum(stock[mode, node], load)
            stock[mode, node] -= own
            stock[modes, node] -= load - own
            stored[node] -= load @ size
            usage[Limit.VEHICLES_OUT, hour, mode, node] += moves.vehicles[move]
            usage[Limit.LOAD, hour, mode, node] += load @ size
        for node, mode, count in now["fleet"]:
            vehicles[mode, node] += min(count, 0)
        require((vehicles >= 0).all(), "a vehicle leaves that is not there")
        require((stock * size >= -slack).all(), "goods leave that are not there")
    allowance = np.stack(
        [
            problem.rules.limits[_stages(problem, 60.0 * hour, 60.0 * hour + 60)].min(axis=0)
            for hour in range(hours)
        ],
        axis=1,
    )
    allowance[Limit.VEHICLES_IN] = np.maximum(allowance[Limit.VEHICLES_IN] - joined, 0)
    for limit in (Limit.LOAD, Limit.UNLOAD, Limit.VEHICLES_IN, Limit.VEHICLES_OUT):
        over = usage[limit] - allowance[limit]
        within = over <= (slack if limit in (Limit.LOAD, Limit.UNLOAD) else 1e-9)
        require(within.all(), f"an hourly limit is broken: {limit.name}")
    return usage, allowance


def _events(problem: ChainProblem, plan: Plan) -> dict[float, dict[str, list[Any]]]:
    events: dict[float, dict[str, list[Any]]] = defaultdict(lambda: defaultdict(list))

    def at(minute: float, kind: str, *what: object) -> None:
        events[round(float(minute), 6)][kind].append(what)

    for kind in ("needs", "supplies", "fleet"):
        for node, which, minute, amount in zip(*getattr(problem, kind)):
            at(minute, kind, node, which, amount)
    for move, (_, node, mode, start, end, _, goods) in enumerate(zip(*plan.movements)):
        at(start, "departures", move)
        at(end, "arrivals", move)
        for onward in np.flatnonzero(goods.any(axis=0)) if not problem.nodes.demand[node] else ():
            delay = 0.0 if onward == mode else problem.transfer[node, mode, onward]
            require(math.isfinite(delay), "a transfer is not allowed")
            at(end + delay, "ready", move, onward)
    changes = [problem.relocation * period for period in range(1, problem.periods)]
    for minute in (*changes, *problem.rules.since, *range(0, int(problem.horizon) + 1, 60)):
        at(minute, "change")
    return events


def _waiting(problem: ChainProblem, plan: Plan) -> float:
    """Summed over the stretches in which neither what is unmet nor its urgency changes."""
    got, changes = delivered(problem, plan), problem.urgency_changes
    steps: dict[tuple[int, int], list[tuple[float, float, float]]] = defaultdict(list)
    for dated, sign in ((problem.needs, 1), (got, -1)):
        for node, item, minute, amount in zip(*dated):
            steps[node, item].append((minute, sign * amount, math.nan))
    for node, item, minute, urgency in zip(*changes):
        steps[node, item].append((minute, 0.0, urgency))
    total = 0.0
    for (_, item), rows in steps.items():
        unmet, urgency, since = 0.0, problem.urgency[item], 0.0
        for minute, amount, changed in [*sorted(rows, key=lambda row: row[0]), (math.inf, 0, 0)]:
            until = min(minute, problem.horizon)
            total += max(unmet, 0.0) * urgency * (until - since) / 60
            unmet, since = unmet + amount, until
            urgency = urgency if math.isnan(changed) else changed
    return float(total)


def _fairness_missed(
    problem: ChainProblem, plan: Plan, first_delivery: FloatArray
) -> tuple[FloatArray, FloatArray, FloatArray]:
    fairness, got = problem.fairness, delivered(problem, plan)
    of_need, of_items = np.zeros((2, len(fairness.checks), *first_delivery.shape))
    of_points = np.zeros(of_need.shape[:2])
    for check_number, minute in enumerate(fairness.checks):
        need, has = so_far(problem, problem.needs, minute), so_far(problem, got, minute)
        of_need[check_number] = fairness.of_need * need - has
        need = need * (first_delivery <= minute + 1e-9)
        total = has.sum(axis=1)
        of_items[check_number] = np.minimum(fairness.of_items * total[:, None], need) - has
        owed = np.minimum(fairness.of_points * total.sum(), need.sum(axis=1))
        of_points[check_number] = owed - total
    rounding = _SLACK * problem.capacity.max() / problem.size.max()
    need, items, points = (np.where(m > rounding, m, 0.0) for m in (of_need, of_items, of_points))
    return need, items, points
