"""Loading, the manual, and the real qgis_process."""

import configparser
import json
import subprocess
import sys

from support.manual import algorithms
from support.published import ROOT
from support.toolbox import qgis_process

IN_QGIS = """
import sys
from qgis.core import *
application = QgsApplication([], False)
application.initQgis()
sys.path.append(application.pkgDataPath() + "/python/plugins")
import processing
"""
ON_ONE_WORKER = """
import gc, time, relief_planner
from qgis.PyQt.QtCore import QRunnable, QThreadPool
plugin = relief_planner.classFactory(None)
plugin.initProcessing()
class Run(QRunnable):
    def run(self):
        algorithm = application.processingRegistry().createAlgorithmById("relief:traveltimes")
        inputs = {"ORIGINS": "communities.csv", "OSM_FILE": "roads.osm"}
        print(algorithm.run(inputs, QgsProcessingContext(), QgsProcessingFeedback())[1])
pool = QThreadPool()
pool.setMaxThreadCount(1)
for _ in range(3):
    pool.start(Run())
    while pool.activeThreadCount():
        time.sleep(0.05)
    gc.collect()
pool.waitForDone()
application.exitQgis()
"""
START_UP = """
before = set(sys.modules)
import relief_planner
plugin = relief_planner.classFactory(None)
plugin.initGui()
assert application.processingRegistry().algorithmById("relief:locatecentres").shortHelpString()
print(*{name.partition(".")[0] for name in set(sys.modules) - before})
plugin.unload()
assert application.processingRegistry().providerById("relief") is None
application.exitQgis()
"""


def test_the_plugin_loads_and_unloads_with_no_heavy_import():
    done = subprocess.run(
        [sys.executable, "-c", IN_QGIS + START_UP], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    assert set(done.stdout.split()) - set(sys.stdlib_module_names) <= {"relief_planner", "qgis"}


def test_a_worker_thread_survives_being_used_again(sample):
    command = [sys.executable, "-c", IN_QGIS + ON_ONE_WORKER]
    done = subprocess.run(command, cwd=sample, capture_output=True, text=True)
    assert (done.returncode, done.stdout.split()) == (0, ["True"] * 3), done.stderr


def test_the_metadata_has_what_the_plugin_repository_wants():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    wanted = (
        "name description about version qgisMinimumVersion author email repository tracker homepage"
    )
    assert all(metadata["general"][key] for key in wanted.split())
    assert metadata["general"].getboolean("hasProcessingProvider")


def test_every_algorithm_and_parameter_is_explained():
    for algorithm in algorithms():
        assert len(algorithm.shortHelpString()) > 100
        assert all(definition.help() for definition in algorithm.parameterDefinitions())


def test_qgis_process_lists_the_algorithms_from_any_folder(tmp_path):
    done = subprocess.run(
        [ROOT / "scripts/qgis-process", "--json", "list"], cwd=tmp_path, capture_output=True
    )
    listed = json.loads(done.stdout)["providers"]["relief"]["algorithms"]
    assert set(listed) >= {algorithm.id() for algorithm in algorithms()}


def test_qgis_process_plans_the_sample_and_passes_on_a_failure(sample, tmp_path):
    question = {
        "DEMAND": sample / "communities.csv",
        "WEIGHT_FIELD": "people",
        "OSM_FILE": sample / "roads.osm",
        "MORE_CLOSURES": [sample / "broken_bridges.geojson", sample / "flood.geojson"],
        "ROUTES": "routes.gpkg",
    }
    done, results = qgis_process("locatecentres", tmp_path, **question)
    assert done.returncode == 0, done.stderr
    assert (results["STATUS"], results["UNSERVED"]) == ("optimal", 420 + 610)
    assert [file.name for file in tmp_path.iterdir()] == ["routes.gpkg"]
    done, _ = qgis_process("locatecentres", tmp_path, **question, COUNTS=3)
    assert done.returncode != 0
    assert "Did you mean COUNT?" in done.stderr
