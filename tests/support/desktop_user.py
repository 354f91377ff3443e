"""Run inside QGIS desktop by `--code`: uses the plugin, and notes what it saw."""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import qgis.utils
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QPushButton

FOLDER, iface, seen = Path(os.environ["RELIEF_DESKTOP_TEST"]), qgis.utils.iface, {}


def wait_until(done, seconds=240):
    deadline = time.monotonic() + seconds
    while not done():
        assert time.monotonic() < deadline, "it never happened"
        QgsApplication.processEvents()
        time.sleep(0.02)


def menu():
    menus = [
        entry.menu() for entry in iface.pluginMenu().actions() if entry.text() == "Relief Planner"
    ]
    return {action.text(): action for found in menus for action in found.actions()}


def messages():
    return " ".join(item.text() for item in iface.messageBar().items())


def photograph(widget, name):
    iface.mapCanvas().refresh()
    until = time.monotonic() + 0.5
    wait_until(lambda: time.monotonic() > until and not iface.mapCanvas().isDrawing())
    widget.grab().save(str(FOLDER / f"{name}.png"))


def use():
    project = QgsProject.instance()
    iface.mainWindow().resize(1400, 860)
    seen["offer"] = messages()
    for button in iface.messageBar().findChildren(QPushButton):
        if button.text() == "Download and install":
            photograph(iface.mainWindow(), "offer")
            button.click()
            wait_until(lambda: "are installed" in messages() or "changed" in messages())
            seen["installed"] = messages()
    iface.messageBar().clearWidgets()

    menu()["Open the sample district"].trigger()
    layer = {layer.name(): layer.id() for layer in project.mapLayers().values()}
    values = {
        "DEMAND": layer["Communities"],
        "SITES": layer["Candidate sites"],
        "ROADS": layer["Roads"],
        "CLOSURES": layer["Flood"],
        "WEIGHT_FIELD": "people",
    }
    dialog = processing.createAlgorithmDialog("relief:locatecentres", values)
    dialog.resize(1000, 800)
    dialog.show()
    photograph(dialog, "dialog")
    for _ in range(4):  # QGIS reuses its worker threads, which some libraries do not survive
        project.removeMapLayers([new for new in project.mapLayers() if new not in layer.values()])
        dialog.showParameters()
        dialog.runButton().click()
        wait_until(lambda: project.mapLayersByName("Routes") and dialog.runButton().isEnabled())
    photograph(dialog, "log")
    dialog.close()
    seen["renderers"] = {
        new.name(): new.renderer().type()
        for new in project.mapLayers().values()
        if new.name() not in layer
    }
    order = [shown.name() for shown in project.layerTreeRoot().layerOrder()]
    seen["lowest"] = [name for name in order if name not in layer][-1]
    for title in ("Communities", "Candidate sites"):
        project.layerTreeRoot().findLayer(layer[title]).setItemVisibilityChecked(False)
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    iface.layerTreeView().collapseAllNodes()
    photograph(iface.mainWindow(), "map")

    seen["unloaded"] = qgis.utils.unloadPlugin("relief_planner")
    seen["left"] = [
        *menu(),
        *(p.id() for p in QgsApplication.processingRegistry().providers() if p.id() == "relief"),
    ]


def main():
    faulthandler.enable(sys.__stderr__)
    try:
        use()
    except Exception:
        seen["error"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen))
    QgsProject.instance().setDirty(False)
    os._exit(0)


QTimer.singleShot(0, main)
