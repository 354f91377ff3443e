"""Both solvers against enumeration and against SciPy, and what is claimed when they are stopped."""

import itertools
import math
import os
import signal
import subprocess
import tempfile
import time

import numpy as np
import pytest
from scipy.optimize import linprog

from relief_planner.algorithms.solver import cbc
from relief_planner.algorithms.solver.errors import SolverError
from relief_planner.algorithms.solver.limits import Budget, Limits, Silent
from relief_planner.algorithms.solver.program import Program, Terms
from relief_planner.algorithms.solver.proof import Proof
from relief_planner.algorithms.solver.simplex import resolve

both_solvers = pytest.mark.parametrize("solver", ["cbc", "highs"])


def budget(solver="cbc", seconds=60, progress=None):
    return Budget.start(Limits(seconds, 0, solver), progress or Silent())


def dense(cost, matrix, sense, limits, **options):
    program = Program()
    variables = program.add_variables(len(cost), cost=cost, **options)
    program.require([Terms(np.arange(len(matrix))[:, None], variables, matrix)], sense, limits)
    return program


def market_split():
    """Easy to satisfy with slack, and hopeless to prove."""
    sizes = np.random.default_rng(1).integers(0, 100, (6, 50))
    program, rows = Program(), np.arange(6)
    chosen = program.add_variables(50, whole=True)
    slack = program.add_variables(6, cost=1, upper=np.inf)
    program.require(
        [Terms(rows[:, None], chosen, sizes), Terms(rows, slack)], "==", sizes.sum(axis=1) // 2
    )
    return program


@pytest.fixture
def children(monkeypatch, tmp_path):
    """The solver processes started, which work under `tmp_path`."""
    started, start = [], subprocess.Popen

    def recording(*arguments, **options):
        started.append(start(*arguments, **options))
        return started[-1]

    monkeypatch.setattr(subprocess, "Popen", recording)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return started


@both_solvers
@pytest.mark.parametrize("seed", range(12))
def test_knapsacks_match_enumeration_with_any_start_or_cut_off(solver, seed):
    rng = np.random.default_rng(seed)
    cost, sizes = -rng.random(9) * 10, rng.integers(1, 9, (2, 9))
    fitting = [
        x for x in map(np.array, itertools.product((0.0, 1.0), repeat=9)) if (sizes @ x <= 20).all()
    ]
    best = min(fitting, key=cost.dot)
    program = dense(cost, sizes, "<=", [20, 20], whole=True)
    for start in (None, best, fitting[len(fitting) // 2], np.ones(9)):
        answer = program.solve(budget(solver), start=start)
        assert answer.finished
        assert (cost @ answer.values, answer.bound) == pytest.approx((cost @ best,) * 2)
    beyond = program.solve(budget(solver), below=cost @ best - 0.01)
    assert (beyond.values, beyond.finished) == (None, True)
    assert beyond.bound == pytest.approx(cost @ best - 0.01)


@both_solvers
def test_values_and_duals_have_all_their_digits(solver):
    rng = np.random.default_rng(0)
    cost, matrix, needs = rng.random(8), rng.random((5, 8)), rng.random(5) * 1e6
    expected = linprog(cost, -matrix, -needs)
    answer = dense(cost, matrix, ">=", needs, upper=np.inf).solve(budget(solver))
    assert answer.values == pytest.approx(expected.x, rel=1e-10, abs=1e-6)
    assert answer.duals == pytest.approx(-expected.ineqlin.marginals, abs=1e-9)


@both_solvers
def test_a_program_with_no_whole_solution_says_so(solver):
    answer = dense([1, 1], np.array([[2, 2]]), "==", [1], whole=True).solve(budget(solver))
    assert (answer.values, answer.bound, answer.finished) == (None, math.inf, True)


@both_solvers
def test_a_time_limit_claims_no_more_than_is_proven(solver):
    answer = market_split().solve(budget(solver, seconds=1))
    assert not answer.finished
    assert answer.bound <= 0.01
    assert answer.values is None or (answer.values[:50] == answer.values[:50].round()).all()


def test_cancel_ends_cbc_and_leaves_no_file(children, tmp_path):
    class Cancelling(Silent):
        def check(self):
            if children:
                raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        market_split().solve(budget(seconds=3600, progress=Cancelling()))
    assert [child.returncode for child in children] == [-signal.SIGKILL]
    assert not list(tmp_path.iterdir())


def test_a_killed_cbc_is_an_error_not_an_answer(children, tmp_path):
    class Killing(Silent):
        def check(self):
            if children and children[0].poll() is None:
                os.kill(children[0].pid, signal.SIGKILL)
                time.sleep(0.05)

    with pytest.raises(SolverError, match="stopped unexpectedly"):
        market_split().solve(budget(seconds=3600, progress=Killing()))
    assert not list(tmp_path.iterdir())


@both_solvers
def test_a_program_is_solved_again_from_a_basis(solver):
    random, basis = np.random.default_rng(3), None
    matrix, cost = random.uniform(0, 1, (12, 30)), -random.uniform(0, 1, 30)
    for limits in random.uniform(2, 5, (3, 12)):
        vertex = resolve(dense(cost, matrix, "<=", limits).as_arrays(), budget(solver), basis)
        known, basis = linprog(cost, matrix, limits, bounds=(0, 1)), vertex.basis
        assert vertex.values == pytest.approx(known.x, abs=1e-6)
        assert vertex.duals == pytest.approx(known.ineqlin.marginals, abs=1e-6)
    assert resolve(dense(cost, matrix, "<=", -limits).as_arrays(), budget(solver), basis) is None


def test_a_missing_cbc_names_the_remedy(monkeypatch):
    monkeypatch.setattr(cbc.shutil, "which", lambda _: None)
    with pytest.raises(SolverError, match="Reinstall the PuLP"):
        market_split().solve(budget())


def test_the_temporary_folder_may_have_spaces_and_accents_but_must_exist(monkeypatch, tmp_path):
    folder, program = tmp_path / "São José $x", dense([-1], np.array([[2]]), "<=", [3], whole=True)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with pytest.raises(SolverError, match="temporary folder"):
        program.solve(budget())
    folder.mkdir()
    assert program.solve(budget()).values.tolist() == [1]


@pytest.mark.parametrize(
    ("proof", "gap", "status"),
    [
        (Proof(100, 99.995), 0.005, "optimal"),
        (Proof(100, 99), 1, "feasible"),
        (Proof(80, 100), 20, "feasible"),
        (Proof(0, 0), 0, "optimal"),
        (Proof(100, None), None, "feasible"),
        (Proof(100, 100, priorities_proven=False), 0, "feasible"),
    ],
)
def test_optimal_means_proven(proof, gap, status):
    assert (proof.gap_percent, proof.status) == (pytest.approx(gap), status)
