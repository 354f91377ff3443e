"""Our menu in QGIS desktop, and the offer to install missing libraries."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtWidgets import QAction, QPushButton

from ..i18n import tr
from . import components

_TITLE = "Relief Planner"


class _Complaints(QgsProcessingFeedback):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def reportError(self, text: str, fatal: bool = False) -> None:
        self.texts.append(text)

    def pushWarning(self, text: str) -> None:
        self.texts.append(text)


class Desktop:
    def __init__(self, iface: Any) -> None:
        self._iface, self._actions = iface, []
        self._installing: tuple[Any, ...] = ()  # a task does not keep its context alive
        entries = {
            tr("Open the sample district"): self.open_sample,
            tr("Locate centres…"): lambda: _open_dialog("locatecentres"),
            tr("Check set-up…"): lambda: _open_dialog("checksetup"),
        }
        for title, act in entries.items():
            action = QAction(title, iface.mainWindow())
            action.triggered.connect(lambda _, act=act: act())
            iface.addPluginToMenu(_TITLE, action)
            self._actions.append(action)
        self._offer = self._offer_install() if components.missing() else None

    def close(self) -> None:
        for action in self._actions:
            self._iface.removePluginMenu(_TITLE, action)
            action.deleteLater()
        self._withdraw_offer()
        if self._installing:
            self._installing[0].cancel()
            self._installing[0].waitForFinished()

    def open_sample(self) -> None:
        """The sample is kept in the profile, with whatever the analyst has changed in it."""
        from qgis.utils import pluginMetadata

        version = pluginMetadata(__name__.partition(".")[0], "version")
        folder = Path(QgsApplication.qgisSettingsDirPath(), "relief_planner", f"sample-{version}")
        try:
            if not (folder / "district.qgz").exists():
                parameters = {"FOLDER": str(folder)}
                _algorithm("sampledata").run(
                    parameters, QgsProcessingContext(), _Complaints(), {}, False
                )
        except QgsProcessingException as error:
            self._iface.messageBar().pushWarning(_TITLE, str(error))
            return
        if self._iface.newProject(True):  # asks about unsaved work
            self._iface.addProject(str(folder / "district.qgz"))

    def _offer_install(self) -> Any:
        bar, names = self._iface.messageBar(), ", ".join(part.name for part in components.missing())
        offer = bar.createMessage(
            _TITLE, tr("These Python libraries are missing: {names}.", names=names)
        )
        button = QPushButton(tr("Download and install"), offer)
        button.clicked.connect(self._install)
        offer.layout().addWidget(button)
        return bar.pushWidget(offer, Qgis.MessageLevel.Warning, 0)

    def _withdraw_offer(self) -> None:
        bar = self._iface.messageBar()
        if self._offer is not None and self._offer in bar.items():
            bar.popWidget(self._offer)
        self._offer = None

    def _install(self) -> None:
        self._withdraw_offer()
        context, complaints = QgsProcessingContext(), _Complaints()
        task = QgsProcessingAlgRunnerTask(
            _algorithm("checksetup"), {"INSTALL": True}, context, complaints
        )

        def finished(succeeded: bool, results: dict[str, Any]) -> None:
            self._installing, bar = (), self._iface.messageBar()
            if succeeded and results["READY"] and not complaints.texts:
                bar.pushSuccess(_TITLE, tr("The libraries are installed."))
            else:
                bar.pushMessage(_TITLE, " ".join(complaints.texts), Qgis.MessageLevel.Warning, 0)

        task.executed.connect(finished)
        self._installing = task, context, complaints
        QgsApplication.taskManager().addTask(task)
        self._iface.messageBar().pushInfo(_TITLE, tr("Installing. The status bar shows the task."))


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"relief:{name}")


def _open_dialog(name: str) -> None:
    import processing

    processing.execAlgorithmDialog(f"relief:{name}")
