"""Why a plan does not deliver more."""

from __future__ import annotations

import enum
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...solver.arrays import BoolArray, IntArray
from .draft import Draft
from .hold import units_within
from .lanes import LEEWAY, Lanes
from .problem import StockPlan, StockProblem


class Cause(enum.Enum):
    # Limits that the plan has used up.
    BUDGET_BEFORE = enum.auto()
    BUDGET_AFTER = enum.auto()
    SITE_ROOM = enum.auto()
    ITEM_ROOM = enum.auto()
    FLEET_TIME = enum.auto()
    VISITS = enum.auto()
    # What no plan could change.
    NO_WAY = enum.auto()
    NO_VEHICLES = enum.auto()
    TOO_BIG = enum.auto()
    RESPONSE_TIME = enum.auto()
    WORKING_DAY = enum.auto()


class Bottleneck(NamedTuple):
    cause: Cause
    places: IntArray
    points: float  # of coverage, in the unmet needs that it stands in the way of
    site: int = -1
    item: int = -1
    fleet: int = -1


_Blocked = tuple[Bottleneck, BoolArray]  # the mask is [place, item]


def bottlenecks(problem: StockProblem, plan: StockPlan) -> list[Bottleneck]:
    """For each unmet need, what stops the way of sending one more unit that has least against it.

    The largest come first. They overlap, since several limits can stop the same unit.
    """
    lanes = Lanes(problem)
    draft = Draft.of_trips(lanes, plan.trips)
    found = []
    for neck, blocked in (*_used_up(draft), *_out_of_reach(lanes)):
        if (unmet := draft.wanted * blocked).any():
            places, points = np.flatnonzero(unmet.any(axis=1)), (unmet * lanes.worth).sum()
            found.append(neck._replace(places=places, points=float(points)))
    return sorted(found, key=lambda neck: -neck.points)


def _neck(cause: Cause, **which: int) -> Bottleneck:
    return Bottleneck(cause, np.empty(0, np.intp), 0.0, **which)


def _used_up(draft: Draft) -> Iterator[_Blocked]:
    lanes = draft.lanes
    stops = _stops(draft)
    against = np.where(lanes.most_load > 0, np.sum(list(stops.values()), axis=0), np.inf)
    least = np.full(lanes.wanted.shape, np.inf)
    np.minimum.at(least, lanes.place, against)
    easiest = (against == least[lanes.place]) & (lanes.most_load > 0)
    item = np.arange(lanes.wanted.shape[1])
    owners = {
        Cause.SITE_ROOM: {"site": lanes.site[:, None]},
        Cause.ITEM_ROOM: {"site": lanes.site[:, None], "item": item},
        Cause.FLEET_TIME: {"fleet": lanes.fleet[:, None]},
    }
    for cause, stopped in stops.items():
        lane, of_item = np.nonzero(stopped & easiest)
        owner = owners.get(cause, {})
        keys = [np.broadcast_to(key, easiest.shape)[lane, of_item] for key in owner.values()]
        groups, group = np.unique(np.column_stack([0 * lane, *keys]), axis=0, return_inverse=True)
        for number, key in enumerate(groups.tolist()):
            blocked, own = np.zeros(least.shape, bool), group.ravel() == number
            blocked[lanes.place[lane[own]], of_item[own]] = True
            yield _neck(cause, **dict(zip(owner, key[1:]))), blocked


def _stops(draft: Draft) -> dict[Cause, BoolArray]:
    """[lane, item]: which limits forbid one more unit."""
    lanes, sites = draft.lanes, draft.lanes.problem.sites
    shape = lanes.most_load.shape
    aboard, has_time, may_visit = np.zeros((3, *shape), bool)
    for fleet, working in enumerate(draft.vehicles):
        own = lanes.of_fleet(fleet)
        # The search shortens a day that is longer than all the work there is.
        cut_off = lanes.problem.fleets.work_min[fleet] - lanes.work_min[fleet]
        for vehicle in filter(None, (*working, draft.idle_vehicle(fleet))):
            spare = vehicle.spare_min + cut_off
            fits = lanes.minutes[own, None] + lanes.handle_min[own] <= spare
            visits = (own[:, None] == [trip.lane for trip in vehicle.trips]).sum(axis=1)
            has_time[own] |= fits
            may_visit[own] |= fits & (visits < lanes.problem.max_visits)[:, None]
            for trip in vehicle.trips:
                fills = lanes.fills[fleet, :2]
                has_room = ((fills @ trip.load)[:, None] + fills <= LEEWAY).all(axis=0)
                aboard[trip.lane] |= has_room & (lanes.handle_min[trip.lane] <= spare)
    price = sites.unit_cost + (sites.fixed_cost * (draft.trips_from == 0))[:, None]
    return {
        Cause.BUDGET_BEFORE: price[lanes.site] > draft.before,
        Cause.BUDGET_AFTER: ~aboard & (lanes.cost > draft.after)[:, None],
        Cause.SITE_ROOM: np.broadcast_to(draft.room[lanes.site, None] < 1, shape),
        Cause.ITEM_ROOM: draft.item_room[lanes.site] < 1,
        Cause.FLEET_TIME: ~aboard & ~has_time,
        Cause.VISITS: ~aboard & has_time & ~may_visit,
    }


def _out_of_reach(lanes: Lanes) -> Iterator[_Blocked]:
    """Each need that no vehicle can meet, under the first reason that applies."""
    problem = lanes.problem
    fleets, items = problem.fleets, problem.items
    linked = np.isfinite(problem.out_min + problem.back_min) & ~problem.sites.barred[:, None]
    manned = linked[fleets.site] & (fleets.count > 0)[:, None]
    drive = fleets.pace[:, None] * problem.out_min[fleets.site]
    left = ~lanes.in_reach
    for cause, able in ((Cause.NO_WAY, linked), (Cause.NO_VEHICLES, manned)):
        yield _neck(cause), left & ~able.any(axis=0)[:, None]
        left = left & able.any(axis=0)[:, None]
    for item in range(len(items.weight)):
        holds = units_within(fleets.max_weight, items.weight[item]) >= 1
        holds &= units_within(fleets.max_volume, items.volume[item]) >= 1
        carrying = manned & holds[:, None]
        in_time = carrying & (drive <= items.max_min[item] * LEEWAY)
        own = left & (np.arange(left.shape[1]) == item)
        yield _neck(Cause.TOO_BIG, item=item), own & ~carrying.any(axis=0)[:, None]
        late = carrying.any(axis=0) & ~in_time.any(axis=0)
        yield _neck(Cause.RESPONSE_TIME, item=item), own & late[:, None]
        left = left & ~(own & ~in_time.any(axis=0)[:, None])
    yield _neck(Cause.WORKING_DAY), left
