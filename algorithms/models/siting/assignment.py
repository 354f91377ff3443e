"""The full model, with a variable for each pair of site and place. Only for few pairs."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from ...solver.program import Program, Terms
from .case import Case, Layout

MOST_PAIRS = 60_000


@dataclass(frozen=True)
class Tariff:
    """What a layout costs: for each weighted minute, each unit of weight unserved, each centre."""

    minute: float = 0.0
    unserved: float = 0.0
    centre: float = 0.0

    def of(self, case: Case, layout: Layout) -> float:
        return (
            self.minute * case.total_minutes(layout)
            + self.unserved * (float(case.weight.sum()) - case.served(layout))
            + self.centre * len(layout.centres)
        )


def cheapest_layout(
    case: Case,
    tariff: Tariff,
    budget: Budget,
    *,
    pairs: BoolArray | None = None,
    serving: float = 0.0,
    below: float = math.inf,
    gap: float = 0.0,
) -> tuple[Layout | None, float]:
    """A layout under `below` that serves at least `serving`, if there is one, and a bound."""
    pairs = case.assignable & case.servable if pairs is None else pairs
    if pairs.sum() > MOST_PAIRS:
        return None, -math.inf
    site, place = np.nonzero(pairs)
    weight, places, each = case.weight[place], len(case.weight), np.arange(len(site))
    in_reach = float(case.weight[pairs.any(axis=0)].sum())
    everyone = serving >= in_reach - case.slack
    # What it would cost to serve nobody; each assignment is priced as a change from that.
    nobody = tariff.unserved * float(case.weight.sum())
    change = weight * tariff.minute * case.minutes[site, place]
    if everyone:
        nobody -= tariff.unserved * in_reach
    else:
        change -= weight * tariff.unserved

    program = Program()
    opened = case.rules.add_to(program, budget, cost=tariff.centre)
    share = program.add_variables(len(site), cost=change, whole=not case.split)
    program.require([Terms(place, share)], "==" if everyone else "<=", pairs.any(axis=0))
    free = ~case.rules.existing[site]
    only_if_open = [
        Terms(each[: free.sum()], share[free]),
        Terms(each[: free.sum()], opened[site[free]], -1),
    ]
    program.require(only_if_open, "<=", np.zeros(free.sum()))
    if case.capacity is not None:
        room = np.minimum(case.capacity, np.bincount(site, weight, len(opened)))
        within_room = [Terms(site, share, weight), Terms(np.arange(len(opened)), opened, -room)]
        program.require(within_room, "<=", np.zeros(len(opened)))
    if case.backup > 1:
        backed = program.add_variables(places, whole=True)
        near, whose = np.nonzero(case.reach)
        rows, zeros = np.arange(places), np.zeros(places)
        program.require(
            [Terms(whose, opened[near]), Terms(rows, backed, -case.backup)], ">=", zeros
        )
        program.require([Terms(place, share), Terms(rows, backed, -1)], "<=", zeros)
    if serving > (in_reach + case.slack if everyone else 0):
        program.require([Terms(0, share, weight)], ">=", serving - case.slack)

    answer = program.solve(budget, below=below - nobody, gap=gap)
    if answer.values is None:
        return None, answer.bound + nobody
    centres = np.flatnonzero(answer.values[opened] > 0.5)
    if case.capacity is None:
        return case.to_nearest(centres), answer.bound + nobody
    shares = _tidy(answer.values[share] * answer.values[opened][site], place, places)
    layout = Layout(centres, site[shares > 0], place[shares > 0], shares[shares > 0])
    load = np.bincount(layout.site, case.weight[layout.place] * layout.share, len(opened))
    fits = (load <= case.capacity * (1 + 5e-7)).all()  # CBC's tolerance is looser than ours
    return layout if fits else None, answer.bound + nobody


def _tidy(shares: FloatArray, place: IntArray, places: int) -> FloatArray:
    """Undo the solver's rounding: no crumbs, and shares that nearly add up to 1 do."""
    shares = np.where(shares < 1e-7, 0.0, shares)
    total = np.bincount(place, shares, places)
    tidy: FloatArray = shares / np.where(total > 1 - 1e-7, total, 1.0)[place]
    return tidy
