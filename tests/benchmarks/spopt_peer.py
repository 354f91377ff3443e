"""spopt beside us on the same matrices. It gets an environment of its own."""

import json
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from support import published

from .measure import header, require_shared, row
from .siting import solve

_REQUIREMENTS = ["spopt>=0.6", "pulp>=3.3,<4", "highspy"]
_PROGRAM = """
import json, sys, time
from importlib.metadata import version
import numpy, pulp
from spopt.locate import PMedian
minutes = numpy.load(sys.argv[1])
solver = {"cbc": pulp.PULP_CBC_CMD, "highs": pulp.HiGHS}[sys.argv[3]](msg=False)
print("started", flush=True)
began = time.perf_counter()
model = PMedian.from_cost_matrix(minutes, numpy.ones(len(minutes)), p_facilities=int(sys.argv[2]))
model.solve(solver, results=False)
print(json.dumps([model.problem.objective.value(), time.perf_counter() - began, version("spopt")]))
"""
_CLEAN = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}


def bench_spopt():
    """pmed6, 11 and 20 beside spopt, whose CBC run is stopped once it has lost to its HiGHS run."""
    require_shared()
    python = install()
    header("Case", "spopt + HiGHS (s)", "spopt + CBC (s)", "Ours (s)", "Times faster")
    for number in (6, 11, 20):
        minutes, count = published.pmed(number)
        proof, ours = solve(minutes, count)
        value, highs, version = _run(python, minutes, count, "highs", None)
        if proof.status != "optimal" or abs(value / proof.objective - 1) > 2e-4:
            sys.exit(f"pmed{number}: spopt has {value}, and we have {proof}")
        cbc = _run(python, minutes, count, "cbc", highs)
        best = min(highs, cbc[1]) if cbc else highs
        shown = f"{cbc[1]:.1f}" if cbc else f"over {highs:.0f}"
        row(f"pmed{number}", f"{highs:.1f}", shown, f"{ours:.3f}", f"{best / ours:.0f}")
    print(f"\nspopt {version}")


def install():
    folder = Path(os.environ["RELIEF_HOME"], "spopt")
    python = folder / "bin/python"
    if not (folder / "ready").exists():
        print(f"Installing {' '.join(_REQUIREMENTS)} into {folder}", file=sys.stderr)
        subprocess.run([sys.executable, "-m", "venv", folder], check=True, env=_CLEAN)
        subprocess.run(
            [python, "-m", "pip", "install", "-q", *_REQUIREMENTS], check=True, env=_CLEAN
        )
        (folder / "ready").touch()
    return python


def _run(python, minutes, count, solver, seconds):
    """Its value, seconds and version; None if it was stopped."""
    with tempfile.TemporaryDirectory() as folder:
        np.save(f"{folder}/minutes.npy", minutes)
        command = [
            python,
            "-W",
            "ignore",
            "-c",
            _PROGRAM,
            f"{folder}/minutes.npy",
            str(count),
            solver,
        ]
        options = {"env": {**_CLEAN, "TMPDIR": folder}, "start_new_session": True, "text": True}
        with subprocess.Popen(command, stdout=subprocess.PIPE, **options) as process:
            process.stdout.readline()
            try:
                process.wait(seconds)
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL)
                return None
            return json.loads(process.stdout.read())
