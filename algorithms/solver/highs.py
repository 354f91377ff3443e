"""Run HiGHS, the optional solver, on the same file that CBC would get."""

from __future__ import annotations

import importlib.util
import math
import threading
from typing import Any

import numpy as np

from ...i18n import tr
from .answer import Answer, Arrays, Basis, Request, Vertex
from .errors import SolverError
from .limits import Budget


def require_installed() -> None:
    if importlib.util.find_spec("highspy") is None:
        raise SolverError(
            tr("HiGHS is not installed. Choose CBC as the solver, or install the highspy library.")
        )


def run(request: Request, budget: Budget) -> Answer:
    require_installed()
    import highspy

    solver = highspy.Highs()
    solver.silent()
    solver.readModel(str(request.model))
    solver.setOptionValue("time_limit", max(budget.seconds_left, 0.05))
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("mip_abs_gap", float(request.gap))
    has_whole_variables = len(solver.getLp().integrality_) > 0
    if has_whole_variables and math.isfinite(request.below):
        solver.setOptionValue("objective_bound", float(request.below))
    numbers = [int(name[1:]) for name in solver.getLp().col_names_]
    if request.start is not None:
        start = highspy.HighsSolution()
        start.col_value = request.start[numbers].tolist()
        solver.setSolution(start)
    _run_until_cancelled(solver, budget)

    status, info, statuses = solver.getModelStatus(), solver.getInfo(), highspy.HighsModelStatus
    if status in (statuses.kInfeasible, statuses.kObjectiveBound):
        return Answer(None, math.inf, finished=True)
    if status not in (statuses.kOptimal, statuses.kTimeLimit):
        text = solver.modelStatusToString(status)
        raise SolverError(
            tr("{solver} gave an unexpected answer: {text}", solver="HiGHS", text=text)
        )
    finished = status == statuses.kOptimal
    values = None
    if info.primal_solution_status == highspy.kSolutionStatusFeasible:
        values = np.zeros(request.variables)
        values[numbers] = solver.getSolution().col_value
    if has_whole_variables:
        return Answer(values, info.mip_dual_bound, finished)
    if not finished:
        return Answer(values)
    return Answer(
        values, info.objective_function_value, True, np.array(solver.getSolution().row_dual)
    )


def resolve(
    program: Arrays, budget: Budget, basis: Basis | None, *, tightened: bool
) -> Vertex | None:
    require_installed()
    import highspy

    matrix, senses, limits, cost, lower, upper = program
    model, solver = highspy.HighsLp(), highspy.Highs()
    model.num_row_, model.num_col_ = matrix.shape
    model.col_cost_, model.col_lower_, model.col_upper_ = cost, lower, upper
    model.row_lower_ = np.where(senses == b"<", -np.inf, limits)
    model.row_upper_ = np.where(senses == b">", np.inf, limits)
    entries = model.a_matrix_
    entries.start_, entries.index_, entries.value_ = matrix.indptr, matrix.indices, matrix.data
    solver.silent()
    solver.passModel(model)
    solver.setOptionValue("time_limit", max(budget.seconds_left, 0.05))
    status = highspy.HighsBasisStatus
    at_lower, basic, at_upper = range(3)
    if basis is not None:
        start, named = highspy.HighsBasis(), (status.kLower, status.kBasic, status.kUpper)
        columns = np.select([basis.basic, basis.at_upper], [basic, at_upper], at_lower)
        rows = np.select([~basis.tight, senses == b"<"], [basic, at_upper], at_lower)
        start.col_status, start.row_status = ([named[k] for k in side] for side in (columns, rows))
        start.alien = True  # it may be singular or incomplete
        solver.setBasis(start)
        solver.setOptionValue("simplex_strategy", 1 if tightened else 4)  # dual or primal
    _run_until_cancelled(solver, budget)
    if solver.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return None
    solution, found = solver.getSolution(), solver.getBasis()
    columns, rows = (
        np.array(list(map(int, side))) for side in (found.col_status, found.row_status)
    )
    end = Basis(columns == basic, columns == at_upper, rows != basic)
    return Vertex(np.array(solution.col_value), np.array(solution.row_dual), end)


def _run_until_cancelled(solver: Any, budget: Budget) -> None:
    solver.HandleUserInterrupt = True
    worker = threading.Thread(target=solver.run, daemon=True)
    worker.start()
    try:
        while worker.is_alive():
            budget.expired()
            worker.join(0.05)
    finally:
        solver.cancelSolve()
