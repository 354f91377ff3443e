"""Run HiGHS, the optional solver, on the same file that CBC would get."""

from __future__ import annotations

import importlib.util
import math
import threading

import numpy as np

from .answer import Answer, Request
from .errors import SolverError
from .limits import Budget


def require_installed() -> None:
    if importlib.util.find_spec("highspy") is None:
        raise SolverError(
            "HiGHS is not installed. Choose CBC as the solver, or install the highspy library."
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
    solver.HandleUserInterrupt = True
    worker = threading.Thread(target=solver.run, daemon=True)
    worker.start()
    try:
        while worker.is_alive():
            budget.expired()
            worker.join(0.05)
    finally:
        solver.cancelSolve()

    status, info, statuses = solver.getModelStatus(), solver.getInfo(), highspy.HighsModelStatus
    if status in (statuses.kInfeasible, statuses.kObjectiveBound):
        return Answer(None, math.inf, finished=True)
    if status not in (statuses.kOptimal, statuses.kTimeLimit):
        raise SolverError(f"HiGHS gave an unexpected answer: {solver.modelStatusToString(status)}")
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
