"""The published model as a program, with each rule in its strongest form."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Progress
from ...solver.program import Program, Terms
from .covers import Covers
from .knapsack import scores

_MOST_LINKED = 3000  # pairs of site and district that get a row each


@dataclass(frozen=True)
class Rows:
    """In each row, the warehouses on its sites must score 1 or more."""

    sites: BoolArray  # [row, site]
    score: FloatArray  # [row, level]

    @classmethod
    def of(
        cls, sites: BoolArray, need: FloatArray, capacity: FloatArray, progress: Progress
    ) -> Rows:
        """From rules: these sites must hold this need. `capacity` is by level."""
        ways, levels = [], tuple(capacity.tolist())
        for amount in need.tolist():
            progress.check()
            ways.append(scores(levels, amount))
        rule = np.repeat(np.arange(len(ways)), [len(own) for own in ways])
        return cls(sites[rule], np.vstack([np.empty((0, len(levels))), *ways]))

    def __getitem__(self, rows: IntArray | BoolArray) -> Rows:
        return Rows(self.sites[rows], self.score[rows])

    def scored(self, built: FloatArray) -> FloatArray:
        """[row], for `built` as [site, level], whole or not."""
        scored: FloatArray = (self.sites @ built * self.score).sum(axis=1)
        return scored


def one_level_a_site(program: Program, cost: FloatArray, *, whole: bool) -> IntArray:
    """[site, level]: whether it is built. `cost` has the same shape."""
    built = program.add_variables(cost.size, cost=cost.ravel(), whole=whole).reshape(cost.shape)
    program.require([Terms(np.arange(len(cost))[:, None], built)], "<=", np.ones(len(cost)))
    return built


def cover_every_rule(program: Program, built: IntArray, rows: Rows) -> IntArray:
    row, site = np.nonzero(rows.sites)
    terms = Terms(row[:, None], built[site], rows.score[row])
    return program.require([terms], ">=", np.ones(len(rows.score)))


def capacity_built(program: Program, built: IntArray, capacity: FloatArray) -> IntArray:
    """[site]. `capacity` is by level, or by site and level."""
    sites = np.arange(len(built))
    held = program.add_variables(len(sites), upper=np.inf)
    of_levels = Terms(sites[:, None], built, capacity)
    program.require([of_levels, Terms(sites, held, -1)], "==", np.zeros(len(sites)))
    return held


def stock_counts_once(program: Program, held: IntArray, covers: Covers) -> IntArray:
    """All the rules of districts that are hit at once, as shipments in `covers.unit`."""
    (site, district), sites = np.nonzero(covers.reach), np.arange(len(held))
    sent = program.add_variables(len(site), upper=np.inf)
    program.require([Terms(district, sent)], "==", covers.wanted / covers.unit)
    program.require([Terms(site, sent), Terms(sites, held, -1)], "<=", np.zeros(len(sites)))
    return sent


def ship_from_whole_warehouses(program: Program, built: IntArray, covers: Covers) -> None:
    """`stock_counts_once`, where a part of a large warehouse is no better than a small one."""
    capacity, wanted = covers.capacity[1:] / covers.unit, covers.wanted / covers.unit
    usable = np.minimum(capacity, (covers.reach @ wanted)[:, None])
    sent = stock_counts_once(program, capacity_built(program, built, usable), covers)
    if len(sent) <= _MOST_LINKED:
        (site, district), pairs = np.nonzero(covers.reach), np.arange(len(sent))
        most = Terms(pairs[:, None], built[site], -np.minimum(capacity, wanted[district, None]))
        program.require([Terms(pairs, sent), most], "<=", np.zeros(len(sent)))


def sizes_of(built: FloatArray) -> IntArray:
    """From whole values as [site, level]."""
    return np.where(built.any(axis=1), built.argmax(axis=1) + 1, 0)


def built_of(size: IntArray, levels: int) -> FloatArray:
    built: FloatArray = 1.0 * (size[:, None] == np.arange(1, levels + 1))
    return built
