"""A mixed-integer program, stated in arrays and written out by PuLP."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import pulp
from numpy.typing import ArrayLike
from scipy import sparse

from . import cbc, highs
from .answer import Answer, Arrays, Request
from .arrays import FloatArray, IntArray
from .limits import Budget
from .workspace import workspace

Sense = Literal["<=", "==", ">="]
_PULP_SENSE = {"<=": pulp.LpConstraintLE, "==": pulp.LpConstraintEQ, ">=": pulp.LpConstraintGE}
_TOLERANCE = 1e-5


@dataclass(frozen=True)
class Terms:
    """Each entry adds `coefficient × variable` to a row. Scalars are broadcast."""

    rows: ArrayLike
    variables: ArrayLike
    coefficients: ArrayLike = 1.0


def as_matrix(terms: Sequence[Terms], shape: tuple[int, int]) -> Any:
    parts = [np.broadcast_arrays(t.rows, t.variables, t.coefficients) for t in terms]
    rows, variables, values = (np.concatenate([p[k].ravel() for p in parts]) for k in range(3))
    entries = values.astype(float), (rows.astype(int), variables.astype(int))
    return sparse.csr_matrix(entries, shape=shape)


class Program:
    """A minimisation. Variables are known by number, so no user text reaches a solver file."""

    def __init__(self) -> None:
        self._cost, self._lower, self._upper = np.empty(0), np.empty(0), np.empty(0)
        self._whole = np.empty(0, bool)
        self._families: list[tuple[Any, Sense, FloatArray]] = []

    def add_variables(
        self,
        count: int,
        *,
        cost: ArrayLike = 0.0,
        lower: ArrayLike = 0.0,
        upper: ArrayLike = 1.0,
        whole: bool = False,
    ) -> IntArray:
        """Add variables and return their numbers."""
        first = len(self._cost)
        self._cost = np.append(self._cost, np.broadcast_to(cost, count))
        self._lower = np.append(self._lower, np.broadcast_to(lower, count))
        self._upper = np.append(self._upper, np.broadcast_to(upper, count))
        self._whole = np.append(self._whole, np.full(count, whole))
        return np.arange(first, first + count)

    def require(self, terms: list[Terms], sense: Sense, limits: ArrayLike) -> IntArray:
        """Add a family of constraints, one for each of `limits`, and return their numbers."""
        limit = np.atleast_1d(np.asarray(limits, float))
        matrix = as_matrix(terms, (len(limit), len(self._cost)))
        first = sum(len(earlier) for *_, earlier in self._families)
        self._families.append((matrix, sense, limit))
        return np.arange(first, first + len(limit))

    def set_cost(self, cost: FloatArray) -> None:
        self._cost = cost

    def as_arrays(self) -> Arrays:
        """The relaxation, for `simplex.resolve`."""
        for matrix, *_ in self._families:
            matrix.resize(matrix.shape[0], len(self._cost))
        senses = [np.full(len(limits), sense[0], "S1") for _, sense, limits in self._families]
        return Arrays(
            sparse.vstack([matrix for matrix, *_ in self._families]).tocsc(),
            np.concatenate(senses),
            np.concatenate([limits for *_, limits in self._families]),
            self._cost,
            self._lower,
            self._upper,
        )

    def solve(
        self,
        budget: Budget,
        *,
        below: float = np.inf,
        gap: float = 0.0,
        start: FloatArray | None = None,
        cut_rounds: int | None = None,
    ) -> Answer:
        """Find the cheapest solution that costs less than `below`, to within `gap` (absolute).

        The bound of the answer holds for all solutions, those dearer than `below` included.
        `start` is a known solution to improve on; one that breaks a rule is ignored.
        `cut_rounds` lets CBC stop making cuts once they gain little, and after that many rounds.
        On a small program it would otherwise always make 100.
        """
        if not len(self._cost):
            return self._only_solution(below)
        if start is not None and not self._is_solution_below(start, below):
            start = None
        answer = self._verified(self._ask_solver(budget, below, gap, start, cut_rounds), below)
        if start is None:
            return answer
        cost = float(self._cost @ start)
        if answer.values is not None and self._cost @ answer.values <= cost:
            return answer
        return Answer(start, min(answer.bound, cost), answer.finished)

    def _is_solution_below(self, values: FloatArray, below: float) -> bool:
        inside = (values >= self._lower - _TOLERANCE) & (values <= self._upper + _TOLERANCE)
        whole = np.abs(values - np.round(values))[self._whole] <= _TOLERANCE
        return bool(
            inside.all() and whole.all() and self._cost @ values < below and self._allows(values)
        )

    def _ask_solver(
        self,
        budget: Budget,
        below: float,
        gap: float,
        start: FloatArray | None,
        cut_rounds: int | None,
    ) -> Answer:
        problem = self._as_pulp(budget)
        if problem is None or budget.expired():
            return Answer()
        run = highs.run if budget.limits.solver == "highs" else cbc.run
        with workspace() as folder:
            model = folder / "model.mps"
            problem.writeMPS(str(model))
            start = start if self._whole.any() else None
            return run(Request(model, len(self._cost), below, gap, start, cut_rounds), budget)

    def _only_solution(self, below: float) -> Answer:
        nothing = np.empty(0)
        if below > 0 and self._allows(nothing):
            return Answer(nothing, 0.0, finished=True)
        return Answer(None, below, finished=True)

    def _as_pulp(self, budget: Budget) -> Any:
        problem = pulp.LpProblem("relief", pulp.LpMinimize)
        variables = [
            problem.add_variable(
                f"x{number:07}",
                lower if np.isfinite(lower) else None,
                upper if np.isfinite(upper) else None,
                pulp.LpInteger if whole else pulp.LpContinuous,
            )
            for number, (lower, upper, whole) in enumerate(
                zip(self._lower.tolist(), self._upper.tolist(), self._whole.tolist())
            )
        ]
        problem.setObjective(pulp.LpAffineExpression(zip(variables, self._cost.tolist())))
        written = 0
        for matrix, sense, limits in self._families:
            starts, columns = matrix.indptr.tolist(), matrix.indices.tolist()
            values = matrix.data.tolist()
            for row, limit in enumerate(limits.tolist()):
                if written % 500 == 0 and budget.expired():
                    return None
                entries = range(starts[row], starts[row + 1])
                total = pulp.LpAffineExpression(
                    [(variables[columns[k]], values[k]) for k in entries]
                )
                rule = pulp.LpConstraint(total, _PULP_SENSE[sense], rhs=limit)
                problem.addConstraint(rule, f"r{written:07}")
                written += 1
        return problem

    def _verified(self, answer: Answer, below: float) -> Answer:
        """A solver's answer is a claim: keep only values that obey every constraint."""
        bound = min(answer.bound, below)
        if answer.values is None:
            return Answer(None, bound, answer.finished)
        values = np.where(self._whole, np.round(answer.values), answer.values)
        if np.abs(values - answer.values).max() > 10 * _TOLERANCE or not self._allows(values):
            return Answer()
        values = np.clip(values, self._lower, self._upper)
        cost = float(self._cost @ values)
        duals = answer.duals if answer.finished and not self._whole.any() else None
        return Answer(values if cost < below else None, min(bound, cost), answer.finished, duals)

    def _allows(self, values: FloatArray) -> bool:
        for matrix, sense, limits in self._families:
            used = values[: matrix.shape[1]]
            excess = matrix @ used - limits
            slack = _TOLERANCE * (1 + 0.1 * (abs(matrix) @ np.abs(used)))
            if sense != ">=" and (excess > slack).any():
                return False
            if sense != "<=" and (excess < -slack).any():
                return False
        return True
