"""Timing, memory and tables."""

import contextlib
import resource
import sys
import time
from pathlib import Path

from support.published import ABSENT, DATA


def timed(work, *arguments, **options):
    """What `work` returns, and the seconds that it took."""
    began = time.perf_counter()
    value = work(*arguments, **options)
    return value, time.perf_counter() - began


def peak_gb():
    """Of this process so far, plus its largest child, such as CBC."""
    kinds = resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN
    return sum(resource.getrusage(kind).ru_maxrss for kind in kinds) * 1024 / 1e9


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
