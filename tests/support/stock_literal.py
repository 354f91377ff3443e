"""The stock model as the paper prints it: a variable for every visit of every vehicle.

It shares nothing with the search but the problem's fields and the solver.
"""

import itertools
import math

import numpy as np

from relief_planner.algorithms.solver.limits import Budget, Limits, Silent
from relief_planner.algorithms.solver.program import Program, Terms


def literal_optimum(problem, *, seconds=60, gap=0.0, floor=None, lifting=False):
    """The best coverage found (None if no plan) and the bound on it, to within `gap` points.

    Each place has at least its `floor`; when `lifting`, the percentage of that is maximised.
    """
    items, sites, fleets, need = problem.items, problem.sites, problem.fleets, problem.need
    every_item = range(need.shape[1])
    points = np.zeros(need.shape)
    for place, item in zip(*np.nonzero(need * items.priority)):
        share = items.priority[item] / items.priority[need[place] > 0].sum()
        points[place, item] = 100 * share / need[place, item]
    worth = points / max(1, points.any(axis=1).sum()) * (not lifting)

    program, rules, costs = Program(), [], []

    def variable(upper, cost=0.0, *, whole=True):
        costs.append(cost)
        return program.add_variables(1, upper=upper, cost=cost, whole=whole)[0]

    opened = [variable(float(not barred)) for barred in sites.barred]
    stock = [[variable(min(room, need.sum()) // 1) for room in row] for row in sites.item_capacity]
    received, sent, driving = {}, {}, []
    for fleet, site in enumerate(fleets.site):
        for _ in range(fleets.count[fleet]):
            day = []
            for place, _ in itertools.product(range(len(need)), range(problem.max_visits)):
                out = fleets.pace[fleet] * problem.out_min[site, place]
                both = out + fleets.pace[fleet] * problem.back_min[site, place]
                if math.isinf(both):
                    continue
                visit = variable(1)
                most = need[place] // 1 * (out <= items.max_min)
                load = [variable(most[item], -worth[place, item]) for item in every_item]
                for sizes, hold in (
                    (items.weight, fleets.max_weight[fleet]),
                    (items.volume, fleets.max_volume[fleet]),
                ):
                    rules.append(([*zip(load, sizes), (visit, -min(hold, sizes @ most))], 0))
                if not (items.weight + items.volume).all():  # even these need a trip
                    rules.append(([*((units, 1) for units in load), (visit, -most.sum())], 0))
                day += [
                    (visit, both + fleets.dock_min[fleet]),
                    *zip(load, fleets.handle_min[fleet]),
                ]
                cost = fleets.trip_cost[fleet] + fleets.cost_per_min[fleet] * both
                driving.append((visit, cost))
                for item in every_item:
                    received.setdefault((place, item), []).append(load[item])
                    sent.setdefault((site, item), []).append(load[item])
            rules.append(([*day, (opened[site], -min(fleets.work_min[fleet], 1e5))], 0))
    rules += [([(units, 1) for units in loads], need[cell]) for cell, loads in received.items()]
    for (site, item), loads in sent.items():
        rules.append(([*((units, 1) for units in loads), (stock[site][item], -1)], 0))
    for site, held in enumerate(stock):
        room = min(sites.capacity[site], need.sum())
        rules.append(([*((units, 1) for units in held), (opened[site], -room)], 0))
    buying = zip(itertools.chain(*stock), sites.unit_cost.ravel())
    rules.append(([*zip(opened, sites.fixed_cost), *buying], problem.budget_before))
    rules.append((driving, problem.budget_after))
    reached = variable(1, -100.0 * lifting, whole=False)
    rules.append(([(reached, -1)], -1.0 * (not lifting)))
    for place, owed in enumerate(() if floor is None else floor):
        loads = [(u, -points[place, k]) for k in every_item for u in received.get((place, k), ())]
        rules.append(([*loads, (reached, owed)], 1e-8))

    entries = [(row, *term) for row, (terms, _) in enumerate(rules) for term in terms]
    program.require([Terms(*zip(*entries))], "<=", [limit for _, limit in rules])
    answer = program.solve(Budget.start(Limits(seconds), Silent()), gap=gap)
    best = None if answer.values is None else -float(np.dot(costs, answer.values))
    return best, -answer.bound
