"""A program whose variables and rows keep their names from one statement of it to the next."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import Any, NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import ArrayLike

from ...solver.answer import Basis
from ...solver.arrays import FloatArray, IntArray
from ...solver.program import Program, Sense, Terms, as_matrix


class Goal(IntEnum):
    """In order of priority. A rule that may be beyond any plan is missed at a cost."""

    CONFLICT = 0
    NEED = 1
    BALANCE = 2
    WAITING = 3


class NamedBasis(NamedTuple):
    basic: IntArray
    at_upper: IntArray
    defined: IntArray
    tight: IntArray
    rows: IntArray


class Sheet:
    """Rules can also be stated on meters, which are sums of variables that exist for all trips,
    in the program or not. The duals then say what any trip would pay."""

    def __init__(self) -> None:
        self.program = Program()
        self._variables: list[IntArray] = []
        self._rows: list[IntArray] = []
        self._costs: list[tuple[Goal, IntArray, ArrayLike]] = []
        self._metered: list[tuple[IntArray, Any]] = []
        self._new_basic: list[IntArray] = []
        self._new_tight: list[IntArray] = []
        self.conflicts: list[tuple[str, IntArray, IntArray]] = []  # family, keys, variables
        self.readings: Any = None  # [meter, variable]

    @property
    def size(self) -> int:
        return sum(map(len, self._variables))

    def variables(
        self,
        family: str,
        keys: IntArray,
        *,
        lower: ArrayLike = 0.0,
        upper: ArrayLike = np.inf,
        whole: bool = False,
    ) -> IntArray:
        self._variables.append(_named(family, keys))
        return self.program.add_variables(len(keys), lower=lower, upper=upper, whole=whole)

    def misses(self, family: str, keys: IntArray, goal: Goal) -> IntArray:
        variables = self.variables(family, keys)
        self.charge(goal, variables, 1.0)
        if goal == Goal.CONFLICT:
            self.conflicts.append((family, keys, variables))
        return variables

    def charge(self, goal: Goal, variables: IntArray, cost: ArrayLike) -> None:
        self._costs.append((goal, variables, cost))

    def costs(self) -> FloatArray:
        """[goal, variable]"""
        costs = np.zeros((len(Goal), self.size))
        for goal, variables, cost in self._costs:
            costs[goal, variables] = cost
        return costs

    def require(
        self,
        family: str,
        keys: IntArray,
        terms: list[Terms],
        sense: Sense,
        limits: ArrayLike,
        *,
        meters: Sequence[Terms] = (),
        defines: IntArray | None = None,
    ) -> IntArray:
        """`defines` are the variables that the rows are solved for, when both are new."""
        if meters:
            on_meters = as_matrix(meters, (len(keys), self.readings.shape[0]))
            product = (on_meters @ self.readings).tocoo()
            terms = [*terms, Terms(product.row, product.col, product.data)]
        rows = self.program.require(terms, sense, np.broadcast_to(limits, len(keys)))
        self._rows.append(_named(family, keys))
        if meters:
            self._metered.append((rows, on_meters))
        if defines is not None:
            self._new_basic.append(defines)
            self._new_tight.append(rows)
        return rows

    def tolls(self, duals: FloatArray) -> FloatArray:
        """[meter]"""
        tolls = np.zeros(self.readings.shape[0])
        for rows, on_meters in self._metered:
            tolls -= on_meters.T @ duals[rows]
        return tolls

    def named(self, basis: Basis) -> NamedBasis:
        variables, rows = np.concatenate(self._variables), np.concatenate(self._rows)
        defined = variables[np.concatenate(self._new_basic)]
        return NamedBasis(
            variables[basis.basic], variables[basis.at_upper], defined, rows[basis.tight], rows
        )

    def basis(self, earlier: NamedBasis) -> Basis:
        variables, rows = np.concatenate(self._variables), np.concatenate(self._rows)
        basic, tight = np.isin(variables, earlier.basic), np.isin(rows, earlier.tight)
        defining = np.concatenate(self._new_tight)
        new = ~np.isin(rows[defining], earlier.rows)
        basic[np.concatenate(self._new_basic)[new]] = tight[defining[new]] = True
        # Two stretches of a ledger that have become one are basic only if both were.
        lost = np.setdiff1d(earlier.defined, np.concatenate([variables, earlier.basic]))
        for defined in self._new_basic:
            if len(defined):
                names = variables[defined]
                own = lost[(lost - names[0]) % (1 << 20) == 0]
                old = np.isin(names, earlier.defined)
                before = np.searchsorted(names[old], own) - 1
                basic[defined[old][before[before >= 0]]] = False
        return Basis(basic, np.isin(variables, earlier.at_upper), tight)


def _named(family: str, keys: IntArray) -> IntArray:
    """A clash of names would only slow the solver down."""
    return (keys.astype(np.int64) << 20) + crc32(family.encode()) % (1 << 20)
