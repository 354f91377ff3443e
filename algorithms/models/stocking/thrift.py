"""Coverage is the goal, but a plan should not spend money that buys none."""

from __future__ import annotations

import time

import numpy as np

from ...solver.arrays import BoolArray
from ...solver.limits import Progress
from .draft import Draft
from .greedy import fill

_SECONDS = 1.0


def economised(draft: Draft, progress: Progress) -> Draft:
    """Every place gets the same, from fewer centres and by cheaper trips where that is easy."""
    lanes, deadline = draft.lanes, time.monotonic() + _SECONDS
    for site in np.argsort(-lanes.problem.sites.fixed_cost, kind="stable").tolist():
        if draft.trips_from[site] and time.monotonic() < deadline:
            others = draft.opened & (np.arange(len(lanes.room)) != site)
            draft = _redone(draft, lanes.site == site, others, progress)
    for place in np.flatnonzero(draft.received.any(axis=1)).tolist():
        if time.monotonic() < deadline:
            draft = _redone(draft, lanes.place == place, draft.opened, progress)
    return draft


def _redone(draft: Draft, dropped: BoolArray, sites: BoolArray, progress: Progress) -> Draft:
    """The trips on the `dropped` lanes replaced by others from `sites`, if that is cheaper."""
    trial = draft.copy()
    for vehicle, trip in list(trial.all_trips()):
        if dropped[trip.lane]:
            trial.drop_trip(vehicle, trip)
    trial.wanted -= draft.wanted
    if fill(trial, progress, sites).wanted.any():
        return draft
    trial.wanted += draft.wanted
    saved = trial.before - draft.before + trial.after - draft.after
    return trial if saved > 1e-13 * (draft.before + draft.after) else draft
