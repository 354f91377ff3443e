"""The rules of the facilities: which are open, and their six limits."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.ndimage import maximum_filter1d

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.program import Terms
from .grid import Trips
from .pool import Decisions
from .problem import Limit
from .setting import Setting
from .sheet import Goal, Sheet

_SLACK = 1e-6


class _Holding(NamedTuple):
    """Goods or vehicles at the nodes. Arrays are [tick, mode or all modes, node]."""

    family: str
    watched: BoolArray
    limit: FloatArray
    put: FloatArray
    taken: FloatArray
    coming: IntArray  # meters, by mode
    going: IntArray


def state(
    setting: Setting, sheet: Sheet, decisions: Decisions, trips: Trips, *, whole: bool
) -> IntArray:
    """Returns the variables that say whether a node is open, [period, node]."""
    grid = setting.grid
    sites = sheet.variables(
        "open",
        np.arange(decisions.open.size),
        lower=decisions.open.ravel(),
        upper=decisions.allowed.ravel(),
        whole=whole and bool(decisions.undecided.any()),
    ).reshape(decisions.open.shape)
    _few_enough_sites(setting, sheet, decisions, sites)
    slot = np.unique(grid.hour * grid.periods + grid.period, return_inverse=True)[1]
    for limit in (Limit.LOAD, Limit.UNLOAD, Limit.VEHICLES_IN, Limit.VEHICLES_OUT):
        _hourly_limit(setting, sheet, limit, slot, sites, whole)
        if slot[-1] != grid.hour[-1]:  # sites change within an hour
            _hourly_limit(setting, sheet, limit, grid.hour, None, whole)
    _deliveries_need_a_site(setting, sheet, decisions, sites)
    for holding in _holdings(setting):
        _limit_at_any_moment(setting, sheet, holding, trips, sites)
    return sites


def carried_over(variables: IntArray, account: IntArray) -> list[Terms]:
    """Each row has its own variable, less that of the row before in the same account."""
    later = np.flatnonzero(account[1:] == account[:-1]) + 1
    return [Terms(np.arange(len(account)), variables), Terms(later, variables[later - 1], -1.0)]


def watch_overflows(setting: Setting, readings: FloatArray, opened: FloatArray) -> bool:
    """Whether a solution breaks a limit that had no rows. From now on it has."""
    grid, found = setting.grid, False
    hours = np.flatnonzero(np.diff(grid.hour, prepend=-1))
    for limit, meters in enumerate(setting.meters.traffic):
        most = grid.limit[Limit(limit)]
        if limit == Limit.VEHICLES_IN:
            most = np.minimum(
                most, grid.joining.sum(axis=(0, 2))[:, None] * np.bincount(grid.hour).max()
            )
        share = np.minimum.reduceat(opened[grid.period], hours)[:, None]
        most = np.where(np.isfinite(most), np.nan_to_num(most, posinf=0) * share, np.inf)
        broken = np.add.reduceat(readings[meters], hours) > most + _SLACK
        found |= bool((broken & ~setting.watch_hourly[limit]).any())
        # What is held back in one hour moves to the next.
        setting.watch_hourly[limit] |= maximum_filter1d(broken, 5, axis=0)
    for holding in _holdings(setting):
        limit = holding.limit * (opened > _SLACK)[setting.grid.period][:, None]
        broken = (_held(holding, readings) > limit + _SLACK).any(axis=0) & ~holding.watched
        holding.watched[broken] = True
        found |= bool(broken.any())
    return found


def in_use(setting: Setting, readings: FloatArray) -> BoolArray:
    """[period, node]: whether anything is ever there."""
    held = [(_held(holding, readings) > _SLACK).any(axis=1) for holding in _holdings(setting)]
    used = setting.grid.must_open.copy()
    np.logical_or.at(used, setting.grid.period, held[0] | held[1])
    return used


def _holdings(setting: Setting) -> tuple[_Holding, _Holding]:
    grid, meters = setting.grid, setting.meters
    supply = grid.supply.sum(axis=2)[:, None]
    storage = np.minimum(grid.limit[Limit.STORAGE][:, :1], supply.sum())
    storage = np.where(grid.problem.nodes.demand, supply.sum(), storage)
    parking = np.minimum(grid.limit[Limit.PARKING], grid.joining.sum(axis=(0, 2))[:, None])
    delivered = np.where(grid.problem.nodes.demand, meters.loaded, meters.unloaded)
    return (
        # A point of distribution loads nothing, so it is counted as holding nothing.
        _Holding(
            "stored", setting.watch_storage, storage, supply, 0 * supply, delivered, meters.loaded
        ),
        _Holding(
            "present",
            setting.watch_parking,
            parking,
            grid.joining,
            grid.leaving,
            meters.arrived,
            meters.left,
        ),
    )


def _held(holding: _Holding, readings: FloatArray) -> FloatArray:
    """After the arrivals of each tick, and before its departures."""
    coming, going = readings[holding.coming], readings[holding.going]
    if len(holding.watched) == 1:
        coming, going = coming.sum(axis=1, keepdims=True), going.sum(axis=1, keepdims=True)
    going = going + holding.taken
    return np.asarray((coming + holding.put - going).cumsum(axis=0) + going)


def _few_enough_sites(
    setting: Setting, sheet: Sheet, decisions: Decisions, sites: IntArray
) -> None:
    most, nodes = setting.grid.most_open, setting.problem.nodes
    keys = np.flatnonzero(np.isfinite(most) & decisions.counted)
    key = np.arange(len(most))[:, None] * most.shape[1] + nodes.tier
    counts = np.isin(key, keys) & nodes.temporary
    terms = [Terms(np.searchsorted(keys, key[counts]), sites[counts])]
    sheet.require("sites", keys, terms, "<=", most.ravel()[keys])


def _hourly_limit(
    setting: Setting,
    sheet: Sheet,
    limit: Limit,
    slot: IntArray,
    sites: IntArray | None,
    whole: bool,
) -> None:
    """Over each slot of ticks. With `sites`, nothing passes a closed one."""
    grid, meters = setting.grid, setting.meters.traffic[limit]
    first = np.flatnonzero(np.diff(slot, prepend=-1))
    most = grid.limit[limit][grid.hour[first]]
    if limit == Limit.VEHICLES_IN and sites is not None:
        every_arrival = grid.joining.sum(axis=(0, 2))[:, None] * np.bincount(slot).max()
        may_close = ~setting.undecided().open[grid.period[first]][:, None]
        most = np.where(may_close, np.minimum(most, every_arrival), most)
    used = np.add.reduceat(np.diff(sheet.readings.indptr)[meters], first) > 0
    limited = used & np.isfinite(most) & (setting.watch_hourly[limit, grid.hour[first]] | whole)
    row = np.where(limited, limited.cumsum().reshape(limited.shape) - 1, -1)[slot]
    when, _, node = np.nonzero(limited)
    terms = []
    if sites is not None:
        site = sites[grid.period[first[when]], node]
        terms = [Terms(np.arange(len(node)), site, -most[limited])]
    sheet.require(
        f"{limit.name} {sites is None}",
        np.flatnonzero(limited),
        terms,
        "<=",
        most[limited] * (sites is None),
        meters=[Terms(row[row >= 0], meters[row >= 0])],
    )


def _deliveries_need_a_site(
    setting: Setting, sheet: Sheet, decisions: Decisions, sites: IntArray
) -> None:
    """Implied by the rest, but it keeps a site that is barely open from serving a whole point."""
    nodes, lanes = setting.problem.nodes, setting.meters.lanes
    used = np.diff(sheet.readings.indptr)[lanes] > 0
    period, site, point = np.nonzero(used & nodes.demand & decisions.undecided[:, :, None])
    row, need = np.arange(len(site)), setting.grid.wanted[-1].sum(axis=1)[point]
    keys = lanes[period, site, point]
    terms = [Terms(row, sites[period, site], -need)]
    sheet.require("lanes", keys, terms, "<=", 0.0, meters=[Terms(row, keys)])


def _limit_at_any_moment(
    setting: Setting, sheet: Sheet, holding: _Holding, trips: Trips, sites: IntArray
) -> None:
    """The most is held just after an arrival, so other ticks need no row."""
    grid, watched, ticks = setting.grid, holding.watched, setting.grid.ticks
    if not watched.any():
        return
    kind = np.minimum(np.arange(grid.modes), len(watched) - 1)
    matters = (holding.put > 0) | (np.diff(holding.limit, axis=0, prepend=np.inf) < 0)
    matters[np.diff(grid.period, prepend=-1) > 0] = True
    matters[trips.end, kind[trips.mode], trips.destination] = True
    account, tick = np.nonzero((matters & watched).reshape(ticks, -1).T)
    events = account * ticks + tick
    held = sheet.variables(holding.family, events, lower=-np.inf)

    def row_from(later: int) -> IntArray:
        """[tick, kind, node]: the first row that counts what happens then, or -1."""
        own = np.arange(watched.size).reshape(watched.shape)
        row = np.searchsorted(events, own * ticks + np.arange(ticks)[:, None, None] + later)
        return np.where(np.append(account, -1)[row] == own, row, -1)

    coming, going = row_from(0), row_from(1)
    given = np.bincount(coming.ravel() + 1, holding.put.ravel(), len(events) + 1)
    given -= np.bincount(going.ravel() + 1, holding.taken.ravel(), len(events) + 1)
    flows = [
        Terms(row[row >= 0], meters[row >= 0], sign)
        for row, meters, sign in (
            (coming[:, kind], holding.coming, -1.0),
            (going[:, kind], holding.going, 1.0),
        )
    ]
    terms = carried_over(held, account)
    sheet.require(holding.family, events, terms, "==", given[1:], meters=flows, defines=held)
    row, family = np.arange(len(events)), f"{holding.family}_at_most"
    most = holding.limit.reshape(ticks, -1)[tick, account]
    terms = [
        Terms(row, held),
        Terms(row, sites[grid.period[tick], account % grid.nodes], -most),
        Terms(row, sheet.misses(family, events, Goal.CONFLICT), -1.0),
    ]
    sheet.require(family, events, terms, "<=", 0.0)
