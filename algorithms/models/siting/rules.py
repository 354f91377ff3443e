"""Which sets of sites may be open together."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ....i18n import tr
from ...solver.arrays import BoolArray, FloatArray, IntArray
from ...solver.errors import RuleConflictError
from ...solver.limits import Budget
from ...solver.program import Program, Terms


@dataclass(frozen=True)
class Rules:
    count: int | None  # exactly this many; None: any number
    existing: BoolArray
    conflicts: BoolArray | None = None  # [site, site]; never involves an existing site

    def select(self, sites: IntArray) -> Rules:
        conflicts = None if self.conflicts is None else self.conflicts[np.ix_(sites, sites)]
        return Rules(self.count, self.existing[sites], conflicts)

    def with_count(self, count: int | None) -> Rules:
        return replace(self, count=count)

    def crowding(self, centres: IntArray) -> IntArray:
        """For each site, how many of these centres it is too close to."""
        if self.conflicts is None:
            return np.zeros(len(self.existing), np.intp)
        crowding: IntArray = self.conflicts[centres].sum(axis=0)
        return crowding

    def addable(self, centres: IntArray) -> BoolArray:
        addable: BoolArray = self.crowding(centres) == 0
        addable[centres] = False
        return addable

    def removable_for(self, site: int, centres: IntArray) -> BoolArray:
        """Which of the centres may make way for this site."""
        if self.conflicts is None or not (close := self.conflicts[site, centres]).any():
            return ~self.existing[centres]
        return close if close.sum() == 1 else np.zeros(len(centres), bool)

    def completed(self, preferred: IntArray) -> IntArray | None:
        """The existing sites, then the preferred ones, then any, as far as they fit."""
        sites = len(self.existing)
        centres, blocked = np.flatnonzero(self.existing).tolist(), self.existing.copy()
        for site in (*preferred.tolist(), *range(sites)):
            if len(centres) == self.count:
                break
            if not blocked[site]:
                centres.append(site)
                blocked[site] = True
                if self.conflicts is not None:
                    blocked |= self.conflicts[site]
        return np.array(centres, np.intp) if self.count in (None, len(centres)) else None

    def any_centres(self, budget: Budget) -> IntArray:
        """Some set that obeys the rules, or an error that says how many centres would fit."""
        roomiest = np.argsort(self.crowding(np.arange(len(self.existing))), kind="stable")
        if (centres := self.completed(roomiest)) is not None:
            return centres
        program = Program()
        opened = self.with_count(None).add_to(program, budget, cost=-1.0)
        program.require([Terms(0, opened)], "<=", self.count or 0)
        answer = program.solve(budget)
        fit = 0 if answer.values is None else int(answer.values.sum())
        if answer.values is not None and fit == self.count:
            return np.flatnonzero(answer.values > 0.5)
        raise RuleConflictError(
            tr(
                "{count} centres cannot be placed at the minimum spacing among the {number} "
                "usable sites: at most {fit} fit. Lower MIN_SPACING_KM or the count.",
                count=self.count,
                number=len(self.existing),
                fit=fit,
            )
            if answer.finished
            else tr(
                "{count} centres cannot be placed at the minimum spacing among the {number} "
                "usable sites: no such set was found in time. Lower MIN_SPACING_KM or the "
                "count.",
                count=self.count,
                number=len(self.existing),
            )
        )

    def add_to(self, program: Program, budget: Budget, *, cost: float = 0.0) -> IntArray:
        """Add a yes-or-no variable for each site, under these rules."""
        opened = program.add_variables(
            len(self.existing), cost=cost, lower=self.existing, whole=True
        )
        if self.count is not None:
            program.require([Terms(0, opened)], "==", self.count)
        if cliques := list(self._cliques_over_all_conflicts(budget)):
            rows = np.repeat(np.arange(len(cliques)), [len(clique) for clique in cliques])
            program.require(
                [Terms(rows, opened[np.concatenate(cliques)])], "<=", [1] * len(cliques)
            )
        return opened

    def clique_around(self, site: int, preference: FloatArray) -> IntArray:
        """As many sites as can be gathered that are all too close to each other."""
        members = [site]
        if self.conflicts is not None:
            others = np.flatnonzero(self.conflicts[site])
            others = others[np.argsort(-preference[others], kind="stable")]
            while len(others):
                members.append(int(others[0]))
                others = others[self.conflicts[others[0], others]]
        return np.sort(members)

    def _cliques_over_all_conflicts(self, budget: Budget) -> Iterator[IntArray]:
        """One row for a clique is both smaller and tighter than one for each of its pairs."""
        if self.conflicts is None:
            return
        unstated = self.conflicts.copy()
        for site in range(len(unstated)):
            while unstated[site].any() and not budget.expired():
                clique = self.clique_around(site, unstated[site].astype(float))
                unstated[np.ix_(clique, clique)] = False
                yield clique
