"""Solve a linear program from the basis of an earlier one that was much like it."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from . import cbc, highs, mps
from .answer import Arrays, Basis, Vertex
from .limits import Budget
from .workspace import workspace


def resolve(
    program: Arrays, budget: Budget, basis: Basis | None = None, *, tightened: bool = False
) -> Vertex | None:
    """None if time ran out or there is no solution.

    `tightened` says that the program gained rules since the basis, rather than variables.
    """
    if budget.expired():
        return None
    if budget.limits.solver == "highs":
        return highs.resolve(program, budget, basis, tightened=tightened)
    with workspace() as folder:
        return _with_cbc(program, budget, basis, tightened, folder)


def _with_cbc(
    program: Arrays, budget: Budget, basis: Basis | None, tightened: bool, folder: Path
) -> Vertex | None:
    mps.write_program(program, folder / "model.mps")
    command = [cbc.executable(), "model.mps", "-timeMode", "elapsed"]
    command += ["-seconds", f"{max(budget.seconds_left, 0.05):.3f}"]
    if basis is not None:
        mps.write_basis(basis, folder / "start.bas")
        command += ["-presolve", "off", "-perturbation", "off", "-basisIn", "start.bas"]
    command += ["-dualSimplex" if basis is None or tightened else "-primalSimplex"]
    command += ["-basisOut", "end.bas", "-saveSolution", "solution.bin"]
    log = cbc.execute(command, folder / "solution.bin", budget)
    if log is None or "\nOptimal objective" not in log:
        return None
    rows, variables = program.matrix.shape
    saved = cbc.saved_solution(folder / "solution.bin")
    if saved is None or len(saved[0]) != variables or not np.isfinite(saved[1]).all():
        return None
    return Vertex(*saved, mps.read_basis(folder / "end.bas", variables, rows))
