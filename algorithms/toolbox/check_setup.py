"""Check set-up: the one algorithm that must run with none of our libraries."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputBoolean,
    QgsProcessingParameterFile,
)

from ...i18n import tr
from ...plugin import components
from .common import parameters as declare
from .common.base import ReliefAlgorithm


class CheckSetup(ReliefAlgorithm):
    ID = "checksetup"
    TITLE = "Check set-up"
    GROUP = "Start"
    TAGS = "install, libraries, dependencies, pip, offline, wheels"
    HELP = (
        "Says which of the Python libraries that Relief Planner needs are missing, and installs "
        "them when asked.",
        "They go into your QGIS profile, so no administrator is needed, and QGIS's own libraries "
        "stay as they are. If it fails or is cancelled, nothing changes.",
        "On a machine with no connection, give a folder of wheels fetched on another.",
    )

    def declare(self) -> Iterator[Any]:
        yield declare.switch(
            "INSTALL",
            "Install what is missing",
            "From the Python Package Index, unless a folder is given.",
        )
        folder = QgsProcessingParameterFile.Behavior.Folder
        wheels = QgsProcessingParameterFile("WHEELS", tr("Folder of wheels"), folder, optional=True)
        yield declare.explained(wheels, "With it, no connection is used.")
        yield QgsProcessingOutputBoolean("READY", tr("Everything needed is there"))

    def perform(
        self,
        parameters: Mapping[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        # QGIS would take "no" for true.
        asked = self.parameterAsString(parameters, "INSTALL", context).lower() in (
            "true",
            "1",
            "yes",
        )
        if asked and components.missing():
            _install(self.parameterAsFile(parameters, "WHEELS", context), feedback)
        for component in components.components():
            version = components.installed_version(component.name)
            if component.present:
                feedback.pushInfo(f"{component.name} {version}")
            else:
                feedback.pushWarning(
                    tr(
                        "Missing: {wanted} (there is {version}).",
                        wanted=component.wanted,
                        version=version,
                    )
                    if version
                    else tr("Missing: {wanted}.", wanted=component.wanted)
                )
        if components.missing():
            feedback.pushWarning(tr("Run this again with INSTALL turned on."))
            return {"READY": False}
        return {"READY": _works(feedback)}


def _install(wheels: str, feedback: QgsProcessingFeedback) -> None:
    from ...plugin.installer import InstallError, install

    if wheels and not Path(wheels).is_dir():
        raise QgsProcessingException(
            tr('WHEELS: there is no folder "{wheels}". Check the path.', wheels=wheels)
        )
    in_use = [part.name for part in components.missing() if part.name in sys.modules]
    try:
        install(Path(wheels) if wheels else None, feedback.pushInfo, feedback.isCanceled)
    except InstallError as error:
        raise QgsProcessingException(str(error)) from None
    if in_use:
        feedback.pushWarning(
            tr("Restart QGIS, which still has the old {names} loaded.", names=", ".join(in_use))
        )


def _works(feedback: QgsProcessingFeedback) -> bool:
    """A library can be on record and still not run."""
    try:
        import shapely

        from ..solver.limits import Budget, Limits, Silent
        from ..solver.program import Program, Terms

        for component in components.components():
            importlib.import_module(component.name)
        shapely.to_wkb(shapely.Point(0, 0).buffer(1))
        program = Program()
        program.require([Terms(0, program.add_variables(2, cost=-1, whole=True))], "<=", 1.5)
        if program.solve(Budget.start(Limits(seconds=20), Silent())).values is None:
            raise RuntimeError(tr("the CBC solver gave no answer"))
    except Exception as error:  # a broken library may raise anything
        feedback.pushWarning(
            tr(
                "The libraries are there but do not work ({error}). Restart QGIS and check again.",
                error=error,
            )
        )
        return False
    feedback.pushInfo(tr("Relief Planner is ready."))
    return True
