"""The package, and installing its libraries."""

import os
import stat
import sys
import zipfile
from pathlib import Path

import pytest

from relief_planner.plugin import components
from support.profile import Profile, package
from support.toolbox import Feedback, refusal, run


def write_wheel(folder, name, version, requires=()):
    records = f"{name}-{version}.dist-info"
    needs = "".join(f"Requires-Dist: {need}\n" for need in requires)
    files = {
        f"{name}/__init__.py": "",
        f"{records}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}",
        f"{records}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    files[f"{records}/RECORD"] = "".join(f"{file},,\n" for file in files)
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        for file, text in files.items():
            wheel.writestr(file, text)


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    """An empty folder for wheels, and a plugin that lacks one library."""
    (tmp_path / "requirements.txt").write_text("numpy\nrelief_test_part>=1.2,<2\n")
    monkeypatch.setattr(components, "REQUIREMENTS", tmp_path / "requirements.txt")
    monkeypatch.setattr(components, "shelf", lambda: tmp_path / "shelf")
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    folder = tmp_path / "São José wheels"
    folder.mkdir()
    yield folder
    components.deactivate()
    sys.modules.pop("relief_test_part", None)


def test_this_environment_is_ready():
    assert run("checksetup")["READY"] is True


@pytest.mark.parametrize("install", [None, False, "no"])
def test_nothing_is_installed_unasked(wheels, install):
    write_wheel(wheels, "relief_test_part", "1.5")
    outcome = run("checksetup", WHEELS=wheels, INSTALL=install)
    assert outcome["READY"] is False
    assert "Missing: relief_test_part>=1.2,<2" in outcome.warnings
    assert not components.shelf().exists()


def test_what_qgis_already_has_is_not_installed_again(wheels):
    write_wheel(wheels, "relief_test_part", "1.10", ["numpy"])
    write_wheel(wheels, "numpy", "99.0")
    assert run("checksetup", WHEELS=wheels, INSTALL=True)["READY"] is True
    (installed,) = components.shelf().iterdir()
    assert {path.name.partition("-")[0] for path in installed.iterdir()} == {"relief_test_part"}


def test_a_library_that_wants_another_numpy_is_refused_and_nothing_changes(wheels):
    write_wheel(wheels, "relief_test_part", "1.5", ["numpy>=99"])
    write_wheel(wheels, "numpy", "99.0")
    assert "nothing was changed" in refusal("checksetup", WHEELS=wheels, INSTALL=True)
    assert not list(components.shelf().iterdir())


def test_a_cancelled_install_changes_nothing(wheels):
    class Impatient(Feedback):
        def isCanceled(self):
            return True

    write_wheel(wheels, "relief_test_part", "1.5")
    assert "Cancelled" in refusal("checksetup", WHEELS=wheels, INSTALL=True, feedback=Impatient())
    assert not list(components.shelf().iterdir())


def test_the_package_meets_the_rules_of_the_plugin_repository(tmp_path):
    path = package(tmp_path)
    entries = zipfile.ZipFile(path).infolist()
    names = [Path(entry.filename) for entry in entries]
    assert path.stat().st_size < 25e6
    assert {name.parts[0] for name in names} == {"relief_planner"}
    assert {"metadata.txt", "__init__.py", "LICENSE"} <= {name.parts[1] for name in names}
    assert not {"tests", "scripts", "__pycache__"} & {part for name in names for part in name.parts}
    assert not any(entry.external_attr >> 16 & stat.S_IXUSR for entry in entries)


def test_from_the_package_to_a_plan_in_a_clean_profile(tmp_path):
    profile = Profile(tmp_path)
    if profile.run("checksetup")[0]["READY"]:
        pytest.skip("the system's Python already has every library")
    results, printed = profile.run("sampledata", FOLDER="district")
    assert results is None
    assert "checksetup" in printed
    results, printed = profile.run("checksetup", INSTALL="true", WHEELS=os.environ["RELIEF_WHEELS"])
    assert results == {"READY": True}, printed
    (libraries,) = profile.libraries
    assert not {"numpy", "scipy", "osgeo", "PyQt5"} & {path.name for path in libraries.iterdir()}
    profile.run("sampledata", FOLDER="district")
    question = {"DEMAND": "district/communities.csv", "OSM_FILE": "district/roads.osm"}
    results, printed = profile.run(
        "locatecentres", ROUTES="routes.gpkg", REPORT="plan.html", **question
    )
    assert results["STATUS"] == "optimal", printed
