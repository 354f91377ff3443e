"""The corrected model of the paper as it reads, a variable for every tick, in plain PuLP."""

import itertools
import math
from collections import defaultdict

import numpy as np
import pulp

BIG = 1000


def best_score(problem, first_delivery):
    """The least misses and waiting in turn, or None if the rules conflict."""
    step, nodes = problem.short_step, problem.nodes
    times = range(0, int(problem.horizon) + 1, step)
    places, modes, items = (
        range(len(nodes.tier)),
        range(len(problem.capacity)),
        range(len(problem.size)),
    )
    model, names = pulp.LpProblem(), itertools.count()

    def variable(kind="Continuous", most=None):
        return model.add_variable(f"v{next(names)}", 0, most, kind)

    def given(dated, node, kind, minute):
        """What appears after the tick before, up to this one."""
        rows = (dated.node == node) & (dated.kind == kind)
        return dated.amount[rows & (dated.minute > minute - step) & (dated.minute <= minute)]

    def period(minute):
        return min(int(minute // problem.relocation), problem.periods - 1)

    def limit(which, mode, node, minute):
        return problem.rules.limits[(problem.rules.since <= minute).sum() - 1, which, mode, node]

    opened = {
        (p, i): variable("Integer", 1) if nodes.temporary[i] else 1
        for p in range(problem.periods)
        for i in places
    }
    for minute, tier in itertools.product(times[:-1], set(nodes.tier[nodes.temporary])):
        most = problem.rules.most_open[(problem.rules.since <= minute).sum() - 1, tier]
        sites = [opened[period(minute), i] for i in places if nodes.tier[i] == tier]
        model += pulp.lpSum(sites) <= min(most, BIG)

    left, came, sent, got, handed = (defaultdict(list) for _ in range(5))
    for minute, m, i, j in itertools.product(times, modes, places, places):
        stride = step if nodes.local[i] or nodes.local[j] else problem.long_step
        takes = problem.roads.minutes[(problem.roads.since <= minute).sum() - 1, m, i, j]
        if i == j or minute % stride or math.isinf(takes):
            continue
        end = minute + max(1, math.ceil(takes / stride)) * stride
        if end > problem.horizon:
            continue
        vehicles = variable("Integer")
        left[m, i, minute].append(vehicles)
        came[m, j, end].append(vehicles)
        if nodes.ships_to[i, j]:
            goods = [variable() for _ in items]
            model += pulp.lpDot(problem.size, goods) <= problem.capacity[m] * vehicles
            for c in items:
                sent[m, i, c, minute].append(goods[c])
                got[m, j, c, end].append(goods[c])

    def size_of(flows, m, i, minute):
        return pulp.lpSum(problem.size[c] * pulp.lpSum(flows[m, i, c, minute]) for c in items)

    for i in places:
        parked, stock, stored = defaultdict(float), defaultdict(float), 0
        for minute in times:
            is_open = opened[period(minute), i]
            for m in modes:
                joins = np.maximum(given(problem.fleet, i, m, minute), 0).sum()
                leaves = -np.minimum(given(problem.fleet, i, m, minute + step - 1e-6), 0).sum()
                present = parked[m] + joins + pulp.lpSum(came[m, i, minute])
                model += present <= min(limit(5, m, i, minute), BIG) * is_open
                parked[m] = variable()
                model += parked[m] == present - pulp.lpSum(left[m, i, minute]) - leaves
            if nodes.demand[i]:
                continue
            for c in items:
                supply = given(problem.supplies, i, c, minute).sum()
                stored = stored + supply * problem.size[c]
                for source, total in [(None, supply), *((m, got[m, i, c, minute]) for m in modes)]:
                    parts = []
                    for m in modes:
                        delay = 0 if source in (None, m) else problem.transfer[i, source, m]
                        if math.isfinite(delay):
                            parts.append(variable())
                            handed[m, i, c, minute + math.ceil(delay / step) * step].append(
                                parts[-1]
                            )
                    model += pulp.lpSum(parts) == pulp.lpSum(total)
                for m in modes:
                    before, stock[m, c] = stock[m, c], variable()
                    change = pulp.lpSum(handed[m, i, c, minute]) - pulp.lpSum(sent[m, i, c, minute])
                    model += stock[m, c] == before + change
            stored = stored + pulp.lpSum(size_of(got, m, i, minute) for m in modes)
            model += stored <= min(limit(4, 0, i, minute), BIG) * is_open
            stored = stored - pulp.lpSum(size_of(sent, m, i, minute) for m in modes)
        for m, hour in itertools.product(modes, range(int(problem.horizon // 60) + 1)):
            within = [minute for minute in times if minute // 60 == hour]
            fleet = problem.fleet
            own = (fleet.node == i) & (fleet.kind == m) & (fleet.minute // 60 == hour)
            joined = np.maximum(fleet.amount[own], 0).sum()
            totals = (
                pulp.lpSum(size_of(sent, m, i, minute) for minute in within),
                pulp.lpSum(size_of(got, m, i, minute) for minute in within),
                pulp.lpSum(came[m, i, minute] for minute in within),
                pulp.lpSum(left[m, i, minute] for minute in within),
            )
            for which, total in enumerate(totals):
                most = limit(which, m, i, 60 * hour) - (which == 2) * joined
                model += total <= min(max(most, 0), BIG)

    def needed(i, c, minute):
        needs = problem.needs
        return needs.amount[(needs.node == i) & (needs.kind == c) & (needs.minute <= minute)].sum()

    def received(i, c, minute):
        return pulp.lpSum(got[m, i, c, when] for m in modes for when in times if when <= minute)

    waiting, wanted = [], list(itertools.product(np.flatnonzero(nodes.demand), items))
    for i, c in wanted:
        for minute in times:
            model += received(i, c, minute) <= needed(i, c, minute)
        for minute in range(0, int(problem.horizon), 10):  # the cases change on multiples of ten
            urgency = problem.urgency[c]
            for node, item, since, value in zip(*problem.urgency_changes):
                urgency = value if (node, item) == (i, c) and since <= minute else urgency
            waiting.append(urgency / 6 * (needed(i, c, minute) - received(i, c, minute)))

    def short_of(has, share, need):
        """Of the share, or of the whole need if that is less."""
        miss, content = variable(), variable("Integer", 1)
        model.addConstraint(has + miss >= share - BIG * content)
        model.addConstraint(has + miss >= need * content)
        return miss

    fairness, of_need, of_balance = problem.fairness, [], []
    for minute in fairness.checks:
        owed = {key: needed(*key, minute) * (first_delivery[key] <= minute) for key in wanted}
        everything = pulp.lpSum(received(i, c, minute) for i, c in wanted)
        for i, c in wanted:
            has, own = received(i, c, minute), pulp.lpSum(received(i, k, minute) for k in items)
            of_need.append(short_of(has, fairness.of_need * needed(i, c, minute), BIG))
            of_balance.append(short_of(has, fairness.of_items * own, owed[i, c]))
            if c == 0:
                need = sum(owed[i, k] for k in items)
                of_balance.append(short_of(own, fairness.of_points * everything, need))

    score = []
    for goal in map(pulp.lpSum, (of_need, of_balance, waiting)):
        if not len(goal):
            score.append(goal.constant)
            continue
        model.setObjective(goal)
        model.solve(pulp.HiGHS(msg=False, gapRel=0, gapAbs=1e-7, threads=1))
        if model.sol_status != pulp.LpSolutionOptimal:
            return None
        score.append(pulp.value(goal))
        model += goal <= score[-1] + 1e-6
    return score
