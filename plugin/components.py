"""Which of our Python libraries are present, and the folder of the profile that holds the rest."""

from __future__ import annotations

import contextlib
import importlib
import re
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication

REQUIREMENTS = Path(__file__).resolve().parents[1] / "requirements.txt"
_LINE = re.compile(r"([\w-]+)(?:>=([\d.]+))?(?:,?<([\d.]+))?")


class Component(NamedTuple):
    name: str
    least: str
    below: str

    @property
    def wanted(self) -> str:
        limits = [f"{sign}{at}" for sign, at in ((">=", self.least), ("<", self.below)) if at]
        return self.name + ",".join(limits)

    @property
    def present(self) -> bool:
        found = installed_version(self.name)
        if found is None:
            return False
        too_new = self.below and _numbers(found) >= _numbers(self.below)
        return _numbers(found) >= _numbers(self.least) and not too_new


def components() -> Iterator[Component]:
    for line in REQUIREMENTS.read_text(encoding="utf-8").splitlines():
        if text := line.partition("#")[0].strip():
            found = _LINE.fullmatch(text)
            if found is None:
                raise ValueError(f"requirements.txt: only >= and < are understood, not {text}")
            yield Component(*found.groups(""))


def missing() -> list[Component]:
    return [component for component in components() if not component.present]


def installed_version(name: str) -> str | None:
    """Read from its records, since importing it takes time."""
    with contextlib.suppress(metadata.PackageNotFoundError):
        return metadata.version(name)
    return None


def shelf() -> Path:
    """Compiled libraries fit one Python and one NumPy, so a QGIS upgrade starts a new shelf."""
    fits = f"{sys.implementation.cache_tag}-{sysconfig.get_platform()}-numpy{_numpy_series()}"
    return Path(QgsApplication.qgisSettingsDirPath(), "relief_planner", "libraries", fits)


def installs() -> list[Path]:
    """The complete ones, oldest first. Windows cannot replace one that is in use."""
    folders = (path for path in shelf().glob("*") if path.name.isdecimal())
    return sorted(folders, key=lambda path: int(path.name))


def activate() -> None:
    """Ahead of the system's, whose Shapely may be too old. It holds no library of QGIS's own."""
    deactivate()
    sys.path[:0] = map(str, installs()[-1:])
    importlib.invalidate_caches()


def deactivate() -> None:
    sys.path[:] = [entry for entry in sys.path if Path(entry).parent != shelf()]


def _numpy_series() -> str:
    return (installed_version("numpy") or "0").partition(".")[0]


def _numbers(version: str) -> tuple[int, ...]:
    leading = re.match(r"[\d.]*", version)
    parts = [int(part) for part in (leading[0] if leading else "").split(".") if part]
    return (*parts, 0, 0, 0)[:3]
