"""Keeps the PROJ and GEOS inside pip's pyproj and Shapely apart from those of QGIS."""

import importlib
import os
import sys


def import_wheels_apart() -> None:
    """On Linux they would bind to QGIS's other version: Shapely fails, and QGIS aborts on exit."""
    if not hasattr(os, "RTLD_DEEPBIND"):
        return
    importlib.import_module("numpy")  # which is QGIS's own, and loads as usual
    flags = sys.getdlopenflags()
    sys.setdlopenflags(flags | os.RTLD_DEEPBIND)
    try:
        for name in ("pyproj", "shapely"):
            importlib.import_module(name)
    finally:
        sys.setdlopenflags(flags)
