"""The published model as a program, with each rule in its strongest form."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Progress
from ...solver.program import Program, Terms
from .knapsack import scores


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


def sizes_of(built: FloatArray) -> IntArray:
    """From whole values as [site, level]."""
    return np.where(built.any(axis=1), built.argmax(axis=1) + 1, 0)


def built_of(size: IntArray, levels: int) -> FloatArray:
    built: FloatArray = 1.0 * (size[:, None] == np.arange(1, levels + 1))
    return built
