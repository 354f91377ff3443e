"""Run CBC as a child process that can be stopped at any moment.

PuLP's own `solve` blocks until CBC ends, drops the bound, and hands back the values of the
relaxation when time runs out before a solution is found. So we start CBC and read it ourselves.
"""

from __future__ import annotations

import contextlib
import math
import os
import re
import shutil
import signal
import subprocess
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from pulp.apis import coin_api

from ...i18n import tr
from .answer import Answer, Request
from .arrays import FloatArray
from .errors import SolverError
from .limits import Budget

# CBC looks at its clock only between steps, and one step can take minutes.
_GRACE_SECONDS = 1.5
_NUMBER = r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)"


def executable() -> str:
    """The CBC that PuLP ships, else one on the PATH."""
    bundled = Path(coin_api.COIN_CMD.executableExtension(coin_api.pulp_cbc_path))
    if bundled.is_file() and not os.access(bundled, os.X_OK):
        with contextlib.suppress(OSError):  # unpacking can lose the run bit
            bundled.chmod(bundled.stat().st_mode | 0o111)
    found = shutil.which(str(bundled)) or shutil.which("cbc")
    if found is None:
        raise SolverError(
            tr("The CBC solver was not found. Reinstall the PuLP library, which contains it.")
        )
    return found


def run(request: Request, budget: Budget) -> Answer:
    model, below, gap = request.model, request.below, request.gap
    solution = model.with_name("solution.txt")
    seconds = max(budget.seconds_left, 0.05)
    command = [executable(), model.name, "-timeMode", "elapsed", "-seconds", f"{seconds:.3f}"]
    command += ["-allowableGap", repr(float(gap)), "-ratioGap", "0"]
    # CBC 2.10's preprocessing calls some feasible models infeasible, and some fractions optimal.
    command += ["-preprocess", "off"]
    if request.cut_rounds is not None:
        command += ["-passCuts", str(request.cut_rounds)]
    if math.isfinite(below):
        command += ["-cutoff", repr(float(below))]
    if request.start is not None:
        rows = (f"{k} x{k:07} {value!r} 0\n" for k, value in enumerate(request.start.tolist()))
        model.with_name("start.txt").write_text(
            "Stopped on time - objective value 0\n" + "".join(rows)
        )
        command += ["-mipStart", "start.txt"]
    exact = model.with_name("solution.bin")
    command += ["-solve", "-solution", solution.name, "-saveSolution", exact.name]
    started = time.monotonic()
    text = execute(command, solution, budget)
    if text is None:
        return Answer()
    in_time = time.monotonic() - started < seconds
    answer = _read(solution.read_text(), text, request.variables, gap=gap, in_time=in_time)
    return _with_all_digits(answer, exact)


def execute(command: list[str], result: Path, budget: Budget) -> str | None:
    """Run CBC in the folder of the file that it is to write. Its log, or None if it was late."""
    log = result.with_name("log.txt")
    with log.open("wb") as output:
        process = subprocess.Popen(
            command,
            cwd=result.parent,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        try:
            ended = _wait(process, budget)
        finally:
            process.kill()
            process.wait()
    text = log.read_text(errors="replace")
    if not ended or (process.returncode != 0 and budget.expired()):
        return None
    if process.returncode != 0 or not result.exists():
        raise SolverError(
            tr(
                "The CBC solver stopped unexpectedly (exit status {status}). It may have run out "
                "of memory or disk space; free some and run again. It said: {text}",
                status=process.returncode,
                text=text[-300:],
            )
        )
    return text


def saved_solution(file: Path) -> tuple[FloatArray, FloatArray] | None:
    """The values and the duals in a binary solution file."""
    data = file.read_bytes() if file.exists() else b""
    if len(data) < 16:
        return None
    rows, columns = np.frombuffer(data, np.int32, 2).tolist()
    if len(data) != 16 * (1 + rows + columns):
        return None
    _, duals, values, _ = np.split(
        np.frombuffer(data, float, offset=16), np.cumsum([rows, rows, columns])
    )
    return values, duals


def _wait(process: subprocess.Popen[bytes], budget: Budget) -> bool:
    """Wait until CBC ends by itself, or is well past the time limit."""
    pause, interrupted = 0.001, False
    while process.poll() is None:
        if budget.expired():
            late = time.monotonic() - budget.deadline
            if late > _GRACE_SECONDS:
                return False
            if late > _GRACE_SECONDS / 3 and not interrupted and os.name == "posix":
                process.send_signal(signal.SIGINT)  # asks for the best solution so far
                interrupted = True
        time.sleep(pause)
        pause = min(pause * 1.2, 0.05)
    return True


def _read(solution: str, log: str, variables: int, *, gap: float, in_time: bool) -> Answer:
    verdict, *rows = solution.splitlines() or [""]
    if verdict.startswith(("Infeasible", "Integer infeasible")):
        # CBC also says this when the time limit interrupts its first steps.
        return Answer(None, math.inf, finished=True) if in_time else Answer()
    if verdict.startswith("Optimal"):
        stopped_early = "within gap tolerance" in verdict or "within gap tolerance" in log
        bound = float(verdict.split()[-1]) - (gap if stopped_early else 0.0)
        return Answer(_values(rows, variables), bound, finished=True)
    if not verdict.startswith("Stopped"):
        raise SolverError(
            tr("{solver} gave an unexpected answer: {text}", solver="CBC", text=verdict)
        )
    printed = re.search(r"^Lower bound:\s+" + _NUMBER, log, re.MULTILINE)
    bound = float(printed[1]) - 1e-3 if printed else -math.inf  # printed to three decimals
    found = "no integer solution" not in verdict
    return Answer(_values(rows, variables) if found else None, bound)


def _with_all_digits(answer: Answer, file: Path) -> Answer:
    """The text has eight digits. The binary file has all, and the duals, but no verdict."""
    saved = saved_solution(file)
    if answer.values is None or saved is None or len(saved[0]) != len(answer.values):
        return answer
    values, duals = saved
    if not np.allclose(values, answer.values, rtol=1e-6, atol=1e-6):
        return answer
    return replace(answer, values=values, duals=duals)


def _values(rows: list[str], variables: int) -> FloatArray:
    values = np.zeros(variables)
    for row in rows:
        _, name, value, *_ = row.replace("**", "").split()
        values[int(name[1:])] = float(value)
    return values
