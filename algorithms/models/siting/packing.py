"""Fit places into given centres, and move centres to suit their places. Quick, and unproven."""

from __future__ import annotations

import numpy as np

from ...solver.arrays import FloatArray, IntArray
from ...solver.limits import Budget
from .assignment import Tariff
from .case import Case, Layout

_MOST_EXCHANGED = 3000  # places; exchanging takes time in proportion to the square


def pack(case: Case, tariff: Tariff, centres: IntArray, budget: Budget) -> Layout:
    """Price crowded centres up, then let the places with most to lose choose first."""
    assert case.capacity is not None
    usable = case.assignable[centres] & case.covered(centres)
    rates = np.full((len(centres) + 1, len(case.weight)), tariff.unserved, float)
    rates[:-1] = np.where(
        usable, tariff.minute * np.where(usable, case.minutes[centres], 0), np.inf
    )
    # The last row is being left out, for which there is always room.
    room = np.append(case.capacity[centres] * (1 + 1e-12), np.inf)
    tolled = rates + _tolls(rates, case.weight, room, budget)[:, None]
    choices = np.argsort(tolled[:-1], axis=0, kind="stable")
    ranked = np.take_along_axis(tolled, choices[:2], axis=0)
    ranked = np.minimum(np.vstack([ranked, rates[-1:], rates[-1:]]), rates[-1])
    scarce = case.weight[usable.any(axis=0)].sum() > room[:-1].sum()
    order = np.argsort(
        ranked[0] if scarce else (ranked[0] - ranked[1]) * case.weight, kind="stable"
    )

    rows, left = [], room.tolist()
    options = usable.sum(axis=0).tolist()
    for place, weight in zip(order.tolist(), case.weight[order].tolist()):
        wanting = weight
        for slot in choices[: options[place], place].tolist():
            amount = min(wanting, left[slot]) if case.split else wanting
            if 1e-7 * weight < amount <= left[slot]:
                rows.append((slot, place, amount / weight))
                left[slot] -= amount
                if (wanting := wanting - amount) <= 1e-9 * weight:
                    break
    slots, places, shares = np.array(rows).reshape(-1, 3).T
    slots, places = slots.astype(np.intp), places.astype(np.intp)
    if not case.split and len(case.weight) <= _MOST_EXCHANGED:
        slot_of = np.full(len(case.weight), len(centres))
        slot_of[places] = slots
        _exchange(rates * case.weight, case.weight, np.array(left), slot_of, budget)
        places = np.flatnonzero(slot_of < len(centres))
        slots, shares = slot_of[places], np.ones(len(places))
    return Layout(centres, centres[slots], places, shares)


def settle(case: Case, tariff: Tariff, centres: IntArray, budget: Budget) -> Layout:
    """Pack and recentre in turn, while that helps."""
    best = pack(case, tariff, centres, budget)
    while not budget.expired():
        moved = _recentred(case, best)
        if np.array_equal(moved.centres, best.centres):
            break
        layouts = [pack(case, tariff, moved.centres, budget)]
        if case.covered(moved.centres)[moved.place].all():
            layouts.append(moved)
        layout = min(layouts, key=lambda layout: tariff.of(case, layout))
        if tariff.of(case, layout) >= tariff.of(case, best):
            break
        best = layout
    return best


def minutes_if_moved(case: Case, layout: Layout, centre: int) -> FloatArray:
    """For each site, the weighted minutes were it to take over this centre's places."""
    own = layout.site == centre
    places = layout.place[own]
    minutes = np.where(case.reach[:, places], case.minutes[:, places], 3 * case.longest_minutes + 1)
    total: FloatArray = np.einsum("sp,p->s", minutes, case.weight[places] * layout.share[own])
    return total


def _recentred(case: Case, layout: Layout) -> Layout:
    assert case.capacity is not None
    centres, site = layout.centres.copy(), layout.site.copy()
    for slot in np.flatnonzero(~case.rules.existing[centres]).tolist():
        own = layout.site == centres[slot]
        load = case.weight[layout.place[own]] @ layout.share[own]
        fit = case.rules.addable(np.delete(centres, slot)) & (case.capacity >= load)
        fit &= case.reach[:, layout.place[own]].all(axis=1)
        minutes = minutes_if_moved(case, layout, centres[slot])
        better = int(np.where(fit, minutes, np.inf).argmin())
        if fit[better] and minutes[better] < minutes[centres[slot]]:
            centres[slot] = site[own] = better
    return Layout(centres, site, layout.place, layout.share)


def _tolls(rates: FloatArray, weight: FloatArray, room: FloatArray, budget: Budget) -> FloatArray:
    """A toll on each centre at which about as much weight chooses it as it can hold."""
    tolls, best = np.zeros(len(rates)), rates.min(axis=0)
    reachable = best < rates[-1]
    stride = np.full(len(rates), 0.3 * float(best[reachable].mean()) if reachable.any() else 0.0)
    last = np.zeros(len(rates))
    for _ in range(40):
        load = np.bincount((rates + tolls[:, None]).argmin(axis=0), weight, len(rates))
        push = np.where(load > room, 1.0, np.where(tolls > 0, -1.0, 0.0))
        if not push.any() or budget.expired():
            break
        stride *= np.where(push * last < 0, 0.5, 1.0)
        tolls, last = np.maximum(0, tolls + stride * push), push
    tolls[:-1] -= tolls[:-1].min(initial=np.inf)
    return tolls


def _exchange(
    cost: FloatArray, weight: FloatArray, room: FloatArray, slot_of: IntArray, budget: Budget
) -> None:
    """Move single places, or trade two, while that lowers the cost. Changes `slot_of`."""
    each, least = np.arange(len(weight)), cost.min(axis=0)
    paid = cost[slot_of, each]
    noise, improved = 1e-12 * paid.sum(), True
    while improved and not budget.expired():
        improved = False
        for place in np.flatnonzero(paid > least).tolist():
            home, own = slot_of[place], cost[:, place] - paid[place]
            moves = np.where(room >= weight[place], own, np.inf)
            heavier = weight - weight[place]
            fits = (heavier <= room[home]) & (-heavier <= room[slot_of])
            trades = np.where(fits, own[slot_of] + cost[home] - paid, np.inf)
            target, partner = int(moves.argmin()), int(trades.argmin())
            if min(moves[target], trades[partner]) >= -noise:
                continue
            steps = [(place, target)]
            if trades[partner] < moves[target]:
                steps = [(place, slot_of[partner]), (partner, home)]
            for mover, slot in steps:
                room[slot_of[mover]] += weight[mover]
                room[slot] -= weight[mover]
                slot_of[mover], paid[mover] = slot, cost[slot, mover]
            improved = True
