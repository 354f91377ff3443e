"""Let Shapely and pyproj use the GEOS and PROJ that they came with.

On Linux, QGIS's own copies are global in its process, so a wheel gets the functions that those
have from them and the rest from its own. That mixture of two versions corrupts memory.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from importlib.machinery import ExtensionFileLoader, ModuleSpec, PathFinder
from types import ModuleType

_BUNDLING = ("shapely", "pyproj")


class _OwnSymbolsFirst(ExtensionFileLoader):
    def create_module(self, spec: ModuleSpec) -> ModuleType:
        usual = sys.getdlopenflags()
        sys.setdlopenflags(usual | os.RTLD_DEEPBIND)
        try:
            return super().create_module(spec)
        finally:
            sys.setdlopenflags(usual)


class _Finder:
    @staticmethod
    def find_spec(
        name: str, path: Sequence[str] | None, target: ModuleType | None = None, /
    ) -> ModuleSpec | None:
        spec = PathFinder.find_spec(name, path) if name.partition(".")[0] in _BUNDLING else None
        if spec is None or not isinstance(spec.loader, ExtensionFileLoader):
            return None
        spec.loader = _OwnSymbolsFirst(name, spec.loader.path)
        return spec


def isolate() -> None:
    """Takes effect when they are first imported, by us or by anyone."""
    if hasattr(os, "RTLD_DEEPBIND") and _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)


def release() -> None:
    if _Finder in sys.meta_path:
        sys.meta_path.remove(_Finder)
