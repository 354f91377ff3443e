"""Local searches for centres that cover places. They prove nothing, but they are quick."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .rules import Rules


def greedy_cover(reach: BoolArray, need: IntArray, rules: Rules, budget: Budget) -> IntArray:
    """Add the site that covers most until all is covered or no site helps, ignoring the count."""
    centres = np.flatnonzero(rules.existing)
    short = need - reach[centres].sum(axis=0)
    gain = reach[:, short > 0].sum(axis=1)
    while (usable_gain := gain * rules.addable(centres)).any():
        budget.progress.check()
        site = int(usable_gain.argmax())
        centres = np.append(centres, site)
        short -= reach[site]
        gain -= reach[:, reach[site] & (short == 0)].sum(axis=1)
    return centres


def cover_all(
    reach: BoolArray, need: IntArray, rules: Rules, start: IntArray, steps: int, budget: Budget
) -> tuple[IntArray, FloatArray]:
    """Swap centres towards a full cover. Returns the best set, and how stubborn each place was.

    A place left uncovered gains weight at every step, which drives the search out of dead ends.
    """
    rng = np.random.default_rng(len(start))
    centres, rows = start.copy(), reach[start].astype(np.float32)
    spare = rows.sum(axis=0) - need
    stubborn = np.ones(len(need), np.float32)
    moved = np.full(len(reach), -10)
    best, fewest = start, np.inf
    for step in range(steps):
        missed = np.flatnonzero(spare < 0)
        if len(missed) < fewest:
            best, fewest = centres.copy(), len(missed)
        if not len(missed) or budget.expired():
            break
        stubborn[missed] += 1
        helpful = reach[:, missed[rng.integers(len(missed))]] & (moved < step - 2)
        helpful[centres] = False
        sites = np.flatnonzero(helpful)
        if not len(sites):
            continue
        sites = sites if len(sites) <= 60 else rng.choice(sites, 60, replace=False)
        tight = np.flatnonzero(spare <= 0)
        offers, held = reach[sites][:, tight].astype(np.float32), rows[:, tight] * stubborn[tight]
        short = spare[tight] < 0
        gain = offers[:, short] @ stubborn[tight[short]]
        profit = gain[:, None] - held.sum(axis=1) + offers[:, ~short] @ held[:, ~short].T
        profit[:, moved[centres] == step - 1] -= 1e6 * (len(centres) > 1)
        profit[~_allowed_swaps(rules, sites, centres)] = -np.inf
        entering, slot = np.unravel_index(
            (profit + rng.random(profit.shape) / 2).argmax(), profit.shape
        )
        if np.isfinite(profit[entering, slot]):
            site = sites[entering]
            moved[[site, centres[slot]]] = step
            spare += reach[site] - rows[slot]
            centres[slot], rows[slot] = site, reach[site]
    return best, stubborn.astype(float)


def cover_most(
    reach: BoolArray, weight: FloatArray, backup: int, rules: Rules, start: IntArray, budget: Budget
) -> IntArray:
    """Swap centres while that raises the weight that has its backup."""
    centres, every_site = start.copy(), np.arange(len(reach))
    steps = np.arange(backup + 2).clip(0, backup) / backup
    # Part of the backup earns something at first, or no single swap might ever gain.
    for worth in (steps**2, np.floor(steps)):
        rise, idle = np.diff(worth), 0
        for slot in np.tile(np.arange(len(centres)), 50):
            if idle >= len(centres) or budget.expired():
                break
            others = np.delete(centres, slot)
            value = weight * rise[np.minimum(reach[others].sum(axis=0), backup)]
            gain = _weighted_rows(reach, value)
            allowed = _allowed_swaps(rules, every_site, centres)[:, slot] & rules.addable(others)
            site = int(np.where(allowed, gain, -1).argmax())
            better = allowed[site] and gain[site] > gain[centres[slot]] * (1 + 1e-9)
            centres[slot], idle = (site, 0) if better else (centres[slot], idle + 1)
    covered = [weight[reach[chosen].sum(axis=0) >= backup].sum() for chosen in (centres, start)]
    return centres if covered[0] >= covered[1] else start


def _weighted_rows(reach: BoolArray, value: FloatArray) -> FloatArray:
    sums: FloatArray = np.einsum("sp,p->s", reach, value)
    return sums


def _allowed_swaps(rules: Rules, sites: IntArray, centres: IntArray) -> NDArray[np.bool_]:
    allowed = np.tile(~rules.existing[centres], (len(sites), 1))
    if rules.conflicts is not None:
        close = rules.conflicts[np.ix_(sites, centres)]
        allowed &= close.sum(axis=1, keepdims=True) == close
    return allowed
