"""A clean QGIS profile with the packaged plugin, away from the checkout and its libraries."""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

from .published import ROOT

_OURS = ("PYTHON", "QGIS_", "VIRTUAL_ENV", "PYTEST")


def package(folder):
    return Path(subprocess.check_output([ROOT / "scripts/package", folder], text=True).strip())


class Profile:
    def __init__(self, folder):
        self.folder, self.path = folder, folder / "profiles/default"
        with zipfile.ZipFile(package(folder)) as archive:
            archive.extractall(self.path / "python/plugins")
        (self.path / "QGIS").mkdir()
        (self.path / "QGIS/QGIS3.ini").write_text("[PythonPlugins]\nrelief_planner=true\n")
        self.environment = {
            **{key: value for key, value in os.environ.items() if not key.startswith(_OURS)},
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "PATH": f"{sys.base_prefix}/bin:{os.environ['PATH']}",
            "PYTHONUSERBASE": str(folder / "nobody"),
            "PIP_NO_INDEX": "1",  # no test may reach a package index through the plugin
        }

    def run(self, algorithm_id, **parameters):
        """The results, or None if it failed; and all that it printed."""
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        command = [program, "--json", "run", f"relief:{algorithm_id}", "--"]
        command += [f"{name}={value}" for name, value in parameters.items()]
        done = subprocess.run(
            command, cwd=self.folder, env=self.environment, capture_output=True, text=True
        )
        results = json.loads(done.stdout)["results"] if done.returncode == 0 else None
        return results, done.stdout + done.stderr

    @property
    def libraries(self):
        return list(self.path.glob("relief_planner/libraries/*/*"))
