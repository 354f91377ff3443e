"""A few adjoining centres that fill up, and their places, solved again by CBC."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Budget
from .assignment import Tariff, cheapest_layout
from .case import Case, Layout
from .packing import minutes_if_moved
from .regions import links_between, neighbourhood

_MOST_PLACES = 600
_SECONDS = 3.0
_CHOICES = 4  # open centres that a place may move to


@dataclass(frozen=True)
class Region:
    case: Case
    layout: Layout
    free: BoolArray  # [place]: may move
    staying: IntArray  # the centres that may not
    sites: IntArray  # all the centres, then the sites that might replace some

    @classmethod
    def around(
        cls,
        case: Case,
        layout: Layout,
        size: int,
        candidates: int,
        favour: FloatArray,
        rng: np.random.Generator,
    ) -> Region:
        """`size` centres at random, with about `candidates` rivals for each."""
        centres = layout.centres
        minutes = np.minimum(case.minutes[centres], 1e30)
        home, slot = minutes.argmin(axis=0), np.zeros(len(case.minutes), np.intp)
        slot[centres] = np.arange(len(centres))
        home[layout.place] = slot[layout.site]
        seeds = rng.choice(
            len(centres), min(size, 1 + (rng.random() < 0.25), len(centres)), replace=False
        )
        members = neighbourhood(links_between(minutes, home), seeds.tolist(), size)
        free = np.isin(home, members)
        if free.sum() > _MOST_PLACES * (1 if candidates else 10):
            # Too many to free at once: the centres stay, and a sample of their places may move.
            candidates = 0
            free &= rng.random(len(free)) < _MOST_PLACES / free.sum()
        stays = np.isin(np.arange(len(centres)), members, invert=True) | (candidates == 0)
        stays |= np.isin(centres, layout.site[~free[layout.place]])
        allowed = case.rules.addable(centres[stays])
        allowed[centres] = False
        rivals = [
            _rivals(case, layout, centre, np.flatnonzero(allowed), candidates, favour, rng)
            for centre in centres[~stays].tolist()
        ]
        newcomers = np.unique(np.concatenate([centres[:0], *rivals]))
        return cls(case, layout, free, centres[stays], np.append(centres, newcomers))

    def improved(
        self, tariff: Tariff, budget: Budget, *, serve_first: bool, by_at_least: float, gap: float
    ) -> Layout | None:
        case, whole, sites = self.case, self.layout, self.sites
        assert case.capacity is not None
        places, kept = np.flatnonzero(self.free), ~self.free[whole.place]
        if not len(places):
            return None
        load = np.bincount(
            whole.site[kept], (case.weight[whole.place] * whole.share)[kept], len(case.minutes)
        )
        local = case.select(sites, places)
        fixed = local.rules.existing | np.isin(sites, self.staying)
        room = np.maximum(case.capacity[sites] - load[sites], 0)
        local = replace(local, capacity=room, rules=replace(local.rules, existing=fixed))
        position = np.zeros(len(case.minutes), np.intp)
        position[sites] = np.arange(len(sites))
        now = Layout(
            position[whole.centres],
            position[whole.site[~kept]],
            np.searchsorted(places, whole.place[~kept]),
            whole.share[~kept],
        )
        found, _ = cheapest_layout(
            local,
            tariff,
            budget.share(1.0, at_most=_SECONDS),
            pairs=_near_pairs(local, now),
            serving=local.served(now) if serve_first else 0.0,
            below=tariff.of(local, now) - by_at_least,
            gap=gap,
        )
        if found is None or not case.covered(sites[found.centres])[whole.place[kept]].all():
            return None
        return Layout(
            sites[found.centres],
            np.append(whole.site[kept], sites[found.site]),
            np.append(whole.place[kept], places[found.place]),
            np.append(whole.share[kept], found.share),
        )


def _rivals(
    case: Case,
    layout: Layout,
    centre: int,
    sites: IntArray,
    count: int,
    favour: FloatArray,
    rng: np.random.Generator,
) -> IntArray:
    """Sites that might replace a centre: handy, favoured by the prices, or roomy."""
    assert case.capacity is not None
    near = sites[
        np.argsort(minutes_if_moved(case, layout, centre)[sites], kind="stable")[: 5 * count]
    ]
    smaller = case.capacity[near] < case.capacity[centre]
    rank = (
        np.arange(len(near))
        * rng.uniform(0.3, 1, len(near))
        * (1 + smaller)
        / (1 + 20 * favour[near])
    )
    roomiest = np.argsort(-case.capacity[near], kind="stable")[:1]
    return np.append(near[np.argsort(rank)[:count]], near[roomiest])


def _near_pairs(case: Case, now: Layout) -> BoolArray:
    """Each place's own centre, and the sites no farther than its next few open ones."""
    open_minutes = np.sort(case.minutes[now.centres], axis=0)
    limit = open_minutes[_CHOICES - 1] if len(now.centres) > _CHOICES else np.inf
    pairs: BoolArray = case.minutes <= limit
    pairs[now.site, now.place] = True
    return pairs & case.assignable & case.servable
