"""From a crew's totals to days of single vehicles, and from days to whole units."""

from __future__ import annotations

import math
from collections.abc import Iterable

import numpy as np

from ...solver.limits import Progress
from .crews import Work
from .draft import Draft
from .lanes import Day, Lanes

_TRIES = 30


def share_out(lanes: Lanes, work: Work, progress: Progress) -> tuple[list[Day], float]:
    """Days that can be driven, and the coverage of the trips and units that did not fit."""
    total = work.total
    if work.vehicles == 1:
        return [total], 0.0
    run = np.repeat(np.arange(len(total.lanes)), total.trips)
    lane, load = total.lanes[run], (total.load / total.trips[:, None])[run]
    driving, handling = lanes.minutes[lane], (load * lanes.handle_min[lane]).sum(axis=1)
    worth = (load * lanes.worth[lanes.place[lane]]).sum(axis=1)
    vehicles, day_min = min(work.vehicles, len(run)), lanes.work_min[total.fleet] + 1e-7
    random, least, best = np.random.default_rng(0), math.inf, np.full(len(run), -1)
    for attempt in range(max(2, min(_TRIES, 3000 // len(run)))):
        progress.check()
        spare, slack = np.full(vehicles, day_min), np.full(vehicles, day_min)
        visits = np.zeros((len(total.lanes), vehicles), int)
        given, lost = np.full(len(run), -1), 0.0
        size = (driving + handling) * random.uniform(1, 1.5 if attempt > 1 else 1, len(run))
        for trip in np.argsort(-size, kind="stable").tolist():
            able = (slack >= driving[trip]) & (visits[run[trip]] < lanes.most_trips[lane[trip]])
            left = spare - driving[trip] - handling[trip]
            if not able.any():
                lost += worth[trip]
                continue
            fits = able & (left >= 0)
            # In turn, fill the vehicles one by one and spread the trips evenly.
            tightest = np.where(fits, left, np.inf).argmin()
            roomiest = np.where(able, left, -np.inf).argmax()
            given[trip] = vehicle = tightest if fits.any() and attempt % 2 == 0 else roomiest
            lost += worth[trip] * min(1, max(0, -left[vehicle]) / (handling[trip] + 1e-9))
            spare[vehicle] = max(0, left[vehicle])
            slack[vehicle] -= driving[trip]
            visits[run[trip], vehicle] += 1
        if lost < least:
            least, best = lost, given
        if least < 1e-7:
            break
    days = []
    for vehicle in np.unique(best[best >= 0]):
        runs, trips = np.unique(run[best == vehicle], return_counts=True)
        part = trips / total.trips[runs]
        days.append(Day(total.fleet, total.lanes[runs], trips, total.load[runs] * part[:, None]))
    return days, least


def in_whole_units(lanes: Lanes, days: Iterable[Day], progress: Progress) -> Draft:
    """The bulkiest item is rounded first, so that the smaller ones fill the room around it."""
    draft, runs, loads = Draft(lanes), [], []
    for day in days:
        progress.check()
        vehicle = draft.idle_vehicle(day.fleet)
        for lane, trips, load in zip(day.lanes.tolist(), day.trips.tolist(), day.load):
            added = [draft.add_trip(vehicle, lane) for _ in range(trips)] if vehicle else []
            if vehicle and (made := [trip for trip in added if trip]):
                runs.append((vehicle, made))
                loads.append(load)
    if not runs:
        return draft

    def pour(run: int, item: int, units: float) -> float:
        """As evenly over the run's trips as they allow."""
        (vehicle, trips), left = runs[run], units
        for share in (units // len(trips), 1, units):
            for trip in trips:
                left -= draft.load(vehicle, trip, item, min(share, left)) if left else 0
        return units - left

    place = lanes.place[[trips[0].lane for _, trips in runs]]
    for item in np.argsort(-lanes.fills.max(axis=1).sum(axis=0), kind="stable").tolist():
        short = np.array(loads)[:, item]
        for run in np.flatnonzero(short).tolist():
            progress.check()
            short[run] -= pour(run, item, math.floor(short[run] + 1e-6))
        # The fractions at each place add up to some more units; the largest get them.
        owed = np.rint(np.bincount(place, short))
        for run in np.argsort(-short, kind="stable").tolist():
            if owed[place[run]] > 0 and short[run] > 1e-6:
                owed[place[run]] -= pour(run, item, 1)
    return draft
