"""Real QGIS with the plugin loaded, and a stand-in for Overpass that every test is pointed at."""

import sys
from pathlib import Path

import pytest

import relief_planner
from support.overpass import StandIn
from support.toolbox import run


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    sys.path.append(str(Path(qgis_app.pkgDataPath(), "python", "plugins")))
    loaded = relief_planner.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(scope="session")
def _server():
    with StandIn() as server, pytest.MonkeyPatch.context() as patch:
        patch.setenv("RELIEF_OVERPASS_URL", server.url)
        for name in ("http_proxy", "https_proxy", "all_proxy"):
            patch.delenv(name, raising=False)
            patch.delenv(name.upper(), raising=False)
        yield server


@pytest.fixture(autouse=True)
def overpass(_server, tmp_path, monkeypatch):
    """Downloading is the default, so a test that forgets its roads must end up here."""
    monkeypatch.setenv("RELIEF_ROAD_CACHE", str(tmp_path / "road-cache"))
    _server.reset()
    return _server


@pytest.fixture(scope="session")
def sample(plugin, _server, tmp_path_factory):
    """The folder of the sample district. Tests must not change it."""
    folder = tmp_path_factory.mktemp("sample")
    run("sampledata", FOLDER=folder)
    return folder
