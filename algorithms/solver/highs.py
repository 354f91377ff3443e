"""Run HiGHS, the optional solver, on the same file that CBC would get."""

from __future__ import annotations

import importlib.util
import math
import threading
from pathlib import Path

import numpy as np

from .answer import Answer
from .errors import SolverError
from .limits import Budget


def require_installed() -> None:
    if importlib.util.find_spec("highspy") is None:
        raise SolverError(
            "HiGHS is not installed. Choose CBC as the solver, or install the highspy library."
        )


def run(model: Path, variables: int, budget: Budget, *, below: float, gap: float) -> Answer:
    """Solve the MPS file `model`."""
    require_installed()
    import highspy

    solver = highspy.Highs()
    solver.silent()
    solver.readModel(str(model))
    solver.setOptionValue("time_limit", max(budget.seconds_left, 0.05))
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("mip_abs_gap", float(gap))
    has_whole_variables = len(solver.getLp().integrality_) > 0
    if has_whole_variables and math.isfinite(below):
        solver.setOptionValue("objective_bound", float(below))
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
        values = np.zeros(variables)
        values[[int(name[1:]) for name in solver.getLp().col_names_]] = (
            solver.getSolution().col_value
        )
    if has_whole_variables:
        return Answer(values, info.mip_dual_bound, finished)
    return Answer(values, info.objective_function_value if finished else -math.inf, finished)
