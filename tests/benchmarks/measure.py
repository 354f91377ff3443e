"""Timing, memory and tables."""

import contextlib
import os
import re
import resource
import sys
import threading
import time
from pathlib import Path

from support.published import ABSENT, DATA

_solver_kb = [0]


def timed(work, *arguments, **options):
    """What `work` returns, and the seconds that it took."""
    began = time.perf_counter()
    value = work(*arguments, **options)
    return value, time.perf_counter() - began


def peak_gb():
    """Of this process so far, plus its largest solver process."""
    return (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss + _solver_kb[0]) * 1024 / 1e9


def watch_solvers():
    """The kernel's own record of a child's peak includes the parent that it was forked from."""

    def watch():
        children = Path(f"/proc/self/task/{os.getpid()}/children")
        while True:
            with contextlib.suppress(OSError):
                for child in children.read_text().split():
                    status = Path("/proc", child, "status").read_text()
                    if found := re.match(r"Name:\scbc.*VmHWM:\s+(\d+)", status, re.DOTALL):
                        _solver_kb[0] = max(_solver_kb[0], int(found[1]))
            time.sleep(0.2)

    threading.Thread(target=watch, daemon=True).start()


def header(*titles):
    row(*titles)
    print("|" + "---|" * len(titles))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def require_shared():
    if not DATA.is_dir():
        print(f"Skipped: it {ABSENT}.")
        sys.exit(0)


@contextlib.contextmanager
def qgis():
    """QGIS with the plugin loaded."""
    from qgis.core import QgsApplication

    import relief_planner

    global _application  # QGIS crashes if this is collected before its layers
    _application = application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    plugin = relief_planner.classFactory(None)
    plugin.initProcessing()
    yield
    plugin.unload()
