"""The rules of a plan, all in one form: these sites together must hold this much."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.limits import Progress
from ..supplies.flows import fill, total_by
from ..supplies.split import in_grains
from .problem import WarehouseProblem


class Covers:
    """Sizes count from 0, which is no warehouse. Quantities are whole, in a unit of their own.

    When all are hit at once, every set of districts has a rule. Those are far too many, so each
    is added when a plan first breaks it.
    """

    def __init__(self, problem: WarehouseProblem, levels: IntArray, progress: Progress) -> None:
        """`levels` are those to use, from the smallest up."""
        amounts = np.append(problem.capacity, problem.need)
        whole = bool((amounts == np.round(amounts)).all())
        useful, need, per_unit = in_grains(problem.capacity[levels], problem.need, whole=whole)
        self.capacity = np.append(0.0, np.round(problem.capacity[levels] * per_unit))
        self.unit = max(float(self.capacity[-1]), 1.0)  # in which the solver counts
        self.cost = np.append(0.0, problem.cost[levels])
        self.simultaneous, self._progress = problem.simultaneous, progress
        reach, largest = problem.in_reach, useful[-1]
        # Ask only for what the largest warehouse on every site could give.
        if self.simultaneous:
            stock = np.full(len(reach), largest)
            need = total_by(fill(np.where(reach, 1.0, np.inf), stock, need, progress).flow, 0)
        else:
            need = np.minimum(need, largest * reach.sum(axis=0))
        self.reach, self.wanted = self._merged(reach[:, need > 0], need[need > 0].astype(float))
        self._pairs = np.where(self.reach, 1.0, np.inf)
        self._flow = sparse.csr_matrix(self.reach.shape, dtype=np.int64)
        self.sites: BoolArray = np.zeros((0, len(reach)), bool)  # [rule, site]
        self.need: FloatArray = np.zeros(0)  # [rule]
        self._known: set[bytes] = set()
        if self.simultaneous:
            self._add(self.reach.T)
            self.learn_from(np.zeros(len(reach)))
        else:
            self._add_undominated()

    def price(self, size: IntArray) -> float:
        return float(self.cost[size].sum())

    def allows(self, size: IntArray) -> bool:
        held = self.capacity[size]
        return bool((self.sites @ held >= self.need).all()) and not self.learn_from(held)

    def learn_from(self, held: FloatArray) -> bool:
        """Add rules that these capacities break, and say whether there were any."""
        if not self.simultaneous:
            return False
        stock = np.minimum(np.ceil(held), self.wanted.sum()).astype(np.int64)
        kept = sparse.diags(total_by(self._flow, 1) <= stock, dtype=np.int64) @ self._flow
        wanted = self.wanted.astype(np.int64)
        self._flow, scarce = fill(self._pairs, stock, wanted, self._progress, kept)
        short = self.reach[:, ~self.reach[~scarce].any(axis=0)]
        links = sparse.csr_matrix(short, dtype=np.float32)
        region = connected_components(links @ links.T, directed=False)[1]
        return self._add(np.unique(region[scarce])[:, None] == region)

    def _merged(self, reach: BoolArray, need: FloatArray) -> tuple[BoolArray, FloatArray]:
        """Districts with the same sites count as one."""
        if not len(need):
            return reach, need
        packed = np.packbits(reach, axis=0)
        _, first, kind = np.unique(packed, axis=1, return_index=True, return_inverse=True)
        wanted = np.zeros(len(first))
        (np.add if self.simultaneous else np.maximum).at(wanted, kind.ravel(), need)
        return reach[:, first], wanted

    def _inside(self, groups: BoolArray) -> BoolArray:
        """[group, district]: all the district's sites are in the group."""
        self._progress.check()
        inside: BoolArray = (~groups).astype(np.float32) @ self.reach.astype(np.float32) == 0
        return inside

    def _add(self, groups: BoolArray) -> bool:
        """Each group of sites must hold the need of all the districts that have no other."""
        new = [group for group in groups if group.tobytes() not in self._known]
        self._known.update(group.tobytes() for group in new)
        for first in range(0, len(new), 500):
            some = np.array(new[first : first + 500])
            self.sites = np.vstack([self.sites, some])
            self.need = np.append(self.need, self._inside(some) @ self.wanted)
        return bool(new)

    def _add_undominated(self) -> None:
        """A district is covered anyway if another needs as much from only some of its sites."""
        needed = np.ones(len(self.wanted), bool)
        for first in range(0, len(needed), 500):
            some = slice(first, first + 500)
            harder = self._inside(self.reach.T[some]) & (self.wanted >= self.wanted[some, None])
            needed[some] = harder.sum(axis=1) == 1
        self.sites, self.need = self.reach.T[needed], self.wanted[needed]
