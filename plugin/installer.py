"""Install the missing libraries into the profile, with pip, all of them or none."""

from __future__ import annotations

import contextlib
import importlib.util
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from ..i18n import tr
from . import components, settings

# Replacing or shadowing any of these crashes QGIS.
_OF_QGIS = ("numpy", "scipy", "GDAL", "PyQt5", "PyQt6")
_INDEX = "https://pypi.org"


class InstallError(Exception):
    """Nothing was changed. The message is written for the analyst."""


def install(wheels: Path | None, say: Callable[[str], None], cancelled: Callable[[], bool]) -> None:
    """From the Python Package Index, or only from the folder `wheels`."""
    shelf = components.shelf()
    try:
        shelf.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="unfinished-", dir=shelf) as name:
            staging = Path(name)
            _run_pip(staging, wheels, say, cancelled)
            _shelve(staging)
    except OSError as error:
        raise InstallError(
            tr(
                'The libraries could not be installed in "{shelf}" ({error}). Check that it can be '
                "written to and that the disk has room. Nothing was changed.",
                shelf=shelf,
                error=error,
            )
        ) from error
    components.activate()


def python_of_qgis() -> Path:
    """On Windows and macOS, `sys.executable` is QGIS itself."""
    version = "python{}.{}".format(*sys.version_info)
    running, prefix = Path(sys.executable or "qgis"), Path(sys.exec_prefix)
    candidates = [
        *(prefix / name for name in (f"bin/{version}", "python.exe", "bin/python3")),
        *(running.parent / name for name in (version, f"bin/{version}", "python.exe", "python")),
    ]
    for candidate in candidates:
        if candidate.is_file():
            return candidate
    raise InstallError(
        tr(
            'The Python of QGIS was not found. Install the libraries of "{requirements}" with its '
            "pip, leaving NumPy and SciPy as they are.",
            requirements=components.REQUIREMENTS,
        )
    )


def _run_pip(
    staging: Path, wheels: Path | None, say: Callable[[str], None], cancelled: Callable[[], bool]
) -> None:
    pins, log = staging / "pins.txt", staging / "log.txt"
    pins.write_text("".join(f"{name}=={version}\n" for name, version in _versions_of_qgis()))
    # Unlike --target, --user skips what QGIS already has; PYTHONUSERBASE sends it to our folder.
    command = [str(python_of_qgis()), *_pip(wheels), "install", "--user", "--only-binary=:all:"]
    command += ["--no-input", "--no-warn-script-location", "--no-warn-conflicts", "--no-compile"]
    command += ["--disable-pip-version-check", "--progress-bar=off", "--retries=2"]
    command += ["--constraint", pins.name, *(part.wanted for part in components.components())]
    if wheels is not None:
        command += ["--no-index", "--find-links", wheels.resolve().as_uri()]
    with log.open("wb") as output, log.open(errors="replace") as lines:
        process = subprocess.Popen(
            command,
            cwd=staging,
            env=_environment(staging),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        try:
            while process.poll() is None:
                if cancelled():
                    raise InstallError(tr("Cancelled. Nothing was changed."))
                for line in lines.readlines():
                    if line.startswith(("Collecting", "Installing")):
                        say(line.partition(" (from")[0].strip())
                time.sleep(0.1)
        finally:
            process.kill()
            process.wait()
    if process.returncode != 0:
        remedy = (
            tr(
                "Check the connection and QGIS's proxy settings, or give a folder of wheels as "
                "WHEELS."
            )
            if wheels is None
            else tr(
                "WHEELS needs wheels for this system and Python {version}.",
                version=sysconfig.get_python_version(),
            )
        )
        said = " ".join(log.read_text(errors="replace").splitlines()[-3:])
        raise InstallError(
            tr(
                "The libraries could not be installed, and nothing was changed. {remedy} pip said: "
                "{said}",
                remedy=remedy,
                said=said,
            )
        )


def _environment(staging: Path) -> dict[str, str]:
    environment = {
        **os.environ,
        "PYTHONUSERBASE": str(staging / "user"),
        "PIP_BREAK_SYSTEM_PACKAGES": "1",  # Debian asks for it even though only our folder changes
        **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(staging)),
        **{f"{scheme}_proxy": address for scheme, address in settings.proxies_for(_INDEX).items()},
    }
    environment.pop("PYTHONNOUSERSITE", None)
    return environment


def _pip(wheels: Path | None) -> list[str]:
    """pip also runs straight from its wheel, where it is not installed."""
    if importlib.util.find_spec("pip") is not None:
        return ["-m", "pip"]
    bundled = Path(sysconfig.get_path("stdlib"), "ensurepip", "_bundled")
    for folder in filter(None, (wheels, sysconfig.get_config_var("WHEEL_PKG_DIR"), bundled)):
        for wheel in Path(folder).resolve().glob("pip-*.whl"):
            return [str(wheel / "pip")]
    raise InstallError(
        tr(
            "The Python of QGIS has no pip. Install it (python3-pip on Debian and Ubuntu), or add "
            "pip's own wheel to the folder given as WHEELS."
        )
    )


def _versions_of_qgis() -> Iterator[tuple[str, str]]:
    for name in _OF_QGIS:
        found = importlib.util.find_spec(name) if name.islower() else None
        ours = found and found.origin and components.shelf() in Path(found.origin).parents
        if not ours and (version := components.installed_version(name)):
            yield name, version


def _shelve(staging: Path) -> None:
    records = list((staging / "user").rglob("*.dist-info"))
    if not records:
        raise InstallError(
            tr(
                "pip found nothing to install, yet QGIS lacks a library. Another copy may hide it: "
                "restart QGIS, and look at PYTHONPATH."
            )
        )
    libraries = min(records, key=lambda record: len(record.parts)).parent
    for name, _ in _versions_of_qgis():
        # pip brings its own copy of one that QGIS gets from the user's site folder.
        for copy in [*libraries.glob(name), *libraries.glob(f"{name}[-.]*")]:
            shutil.rmtree(copy)
    earlier = components.installs()
    libraries.rename(components.shelf() / str(int(earlier[-1].name) + 1 if earlier else 1))
    for folder in earlier[:-1]:  # the last may be in use
        with contextlib.suppress(OSError):
            shutil.rmtree(folder)
