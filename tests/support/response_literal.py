"""The corrected model written out term by term, for cases in which everything comes on day 1."""

from itertools import count, product

import pulp

from relief_planner.algorithms.models.response import TEAM, Policy
from relief_planner.algorithms.solver.cbc import executable

_MANY = 300  # trips


def literal_optimum(p):
    """The least score of all the days together, under policy 1 or 2."""
    model, names, total = pulp.LpProblem("literal"), count(), pulp.lpSum
    sites, areas, days = range(len(p.between)), range(len(p.areas.injured)), range(1, p.days + 1)
    types, shared = range(len(p.vehicles.goods)), p.policy == Policy.SHARED
    teams = [a.patients for a in p.arrivals if a.type == TEAM for _ in range(a.number)]

    def new(*ranges, most=None, whole=False):
        kind = pulp.LpInteger if whole else pulp.LpContinuous
        return {
            key: model.add_variable(f"v{next(names)}", 0, most, kind) for key in product(*ranges)
        }

    depot, team = (
        new(sites, days, most=1, whole=True),
        new(range(len(teams)), sites, most=1, whole=True),
    )
    fleet, move = new(types, sites, days, whole=True), new(types, sites, sites, days, whole=True)
    supplies, treats = (new(sites, areas, days, most=1, whole=True) for _ in range(2))
    relief, rescue, both = (
        new(types, sites, areas, days),
        new(types, sites, areas, days),
        new(types, sites, areas, sites, days),
    )
    daily, once, stock, hungry, lacking = (new(areas, days) for _ in range(5))
    taken, worst = new(sites, areas, days), new([0])[0,]
    medical = [
        int(p.sites.medical[s] == 2) + total(team[k, s] for k in range(len(teams))) for s in sites
    ]

    for k in range(len(teams)):
        model += total(team[k, s] for s in sites) == 1
    model += total(depot[s, p.days] for s in sites if p.sites.depot[s] != 2) <= p.allowance.sum()
    for s, d in product(sites, days):
        either = shared and p.sites.shared[s]
        model += depot[s, d] >= (depot[s, d - 1] if d > 1 else int(p.sites.depot[s] == 2))
        model += depot[s, d] <= int(bool(p.sites.depot[s] or either))
        model += medical[s] + 0 * worst <= 9 * bool(p.sites.medical[s] or either)
        room = p.sites.patients[s] * (p.sites.medical[s] == 2)
        model += total(taken[s, a, d] for a in areas) <= float(room) + total(
            size * team[k, s] for k, size in enumerate(teams)
        )
    for v in types:
        model += total(fleet[v, s, 1] for s in sites) == sum(
            a.number for a in p.arrivals if a.type == v
        )
    for v, s, d in product(types, sites, days):
        goods, people = int(shared or p.vehicles.relief[v]), int(shared or not p.vehicles.relief[v])
        model += fleet[v, s, d] <= 9 * (goods * depot[s, d] + people * medical[s])
        out = total(move[v, s, t, d] for t in sites)
        model += out <= (fleet[v, s, d - 1] if d > 1 else 0)
        if d > 1:
            model += fleet[v, s, d] == fleet[v, s, d - 1] - out + total(
                move[v, t, s, d] for t in sites
            )
        spent = [(move[v, t, s, d], p.between[t, s]) for t in sites]
        for a in areas:
            there = p.outward[s, a] + 2 * p.handling_minutes
            spent += [(trips[v, s, a, d], there + p.homeward[s, a]) for trips in (relief, rescue)]
            model += relief[v, s, a, d] <= _MANY * goods * supplies[s, a, d]
            model += rescue[v, s, a, d] <= _MANY * people * treats[s, a, d]
            for m in sites:
                back = (m != s) * (p.between[m, s] + p.handling_minutes)
                spent += [(both[v, s, a, m, d], there + p.homeward[m, a] + back)]
                model += both[v, s, a, m, d] <= _MANY * shared * supplies[s, a, d]
                model += both[v, s, a, m, d] <= _MANY * treats[m, a, d]
        model += total(made for made, minutes in spent if minutes > p.work_minutes) + 0 * worst == 0
        model += total(made * minutes for made, minutes in spent) <= p.work_minutes * fleet[v, s, d]

    suffering = [0] * len(areas)
    for a, d in product(areas, days):
        model += total(supplies[s, a, d] for s in sites) <= 1
        model += total(treats[s, a, d] for s in sites) <= 1
        for s in sites:
            model += supplies[s, a, d] <= depot[s, d]
            model += treats[s, a, d] <= medical[s]
            calls = [rescue[v, s, a, d] + total(both[v, t, a, s, d] for t in sites) for v in types]
            model += taken[s, a, d] <= pulp.lpDot(calls, p.vehicles.people.tolist())
        loads = [
            total(relief[v, s, a, d] + total(both[v, s, a, m, d] for m in sites) for s in sites)
            for v in types
        ]
        model += daily[a, d] + once[a, d] <= pulp.lpDot(loads, p.vehicles.goods.tolist())
        waiting = float(p.areas.injured[a]) - total(taken[s, a, e] for s in sites for e in days[:d])
        people = waiting + p.areas.uninjured[a]
        before = stock[a, d - 1] if d > 1 else p.areas.stock[a]
        model += waiting >= 0
        model += (
            stock[a, d] - hungry[a, d] * p.daily_need
            == daily[a, d] + before - people * p.daily_need
        )
        model += (
            lacking[a, d] * p.once_need + total(once[a, e] for e in days[:d])
            >= people * p.once_need - p.areas.once_had[a]
        )
        suffering[a] += (
            waiting * d * p.penalty_wait
            + hungry[a, d] * p.penalty_daily
            + lacking[a, d] * d * p.penalty_once
        )
    for own in suffering:
        model += worst >= own
    model += len(areas) * worst + total(suffering)
    model.solve(
        pulp.COIN_CMD(path=executable(), msg=False, gapRel=1e-7, options=["preprocess off"])
    )
    assert model.sol_status == pulp.LpSolutionOptimal
    return model.objective.value()
