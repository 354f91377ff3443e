"""Run an algorithm as Processing does, in this process or through the real qgis_process."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QVariant

from .published import ROOT


class Feedback(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        """`cancel_at` is the start of the title of the step in which to press Cancel."""
        super().__init__()
        self.infos, self.warnings, self.steps, self._cancel_at = [], [], [], cancel_at

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def setProgressText(self, text):
        self.steps.append(text)
        if self._cancel_at and text.startswith(self._cancel_at):
            self.cancel()


@dataclass
class Outcome:
    values: dict
    context: QgsProcessingContext
    feedback: Feedback

    def __getitem__(self, name):
        return self.values[name]

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)

    @property
    def log(self):
        return "\n".join(self.feedback.infos)

    @property
    def report(self):
        return Path(self["REPORT"]).read_text(encoding="utf-8")

    def layer(self, name):
        """Styled, if the desktop would load it."""
        layer = QgsProcessingUtils.mapLayerFromString(self[name], self.context)
        if self.context.willLoadLayerOnCompletion(self[name]):
            styler = self.context.layerToLoadOnCompletionDetails(self[name]).postProcessor()
            if styler is not None:
                styler.postProcessLayer(layer, self.context, self.feedback)
        return layer

    def rows(self, name):
        return rows_of(QgsProcessingUtils.mapLayerFromString(self[name], self.context))

    def by(self, name, key):
        return {row[key]: row for row in self.rows(name)}


def rows_of(layer):
    """Each feature as a dict, with None for NULL and its geometry under "shape"."""
    names = layer.fields().names()
    return [
        {
            **{n: None if isinstance(v, QVariant) else v for n, v in zip(names, row.attributes())},
            "shape": QgsGeometry(row.geometry()),
        }
        for row in layer.getFeatures()
    ]


def run(algorithm_id, *results, feedback=None, **parameters):
    """`results` go to memory, to be loaded. As strict about geometries as the desktop."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"relief:{algorithm_id}")
    context, feedback = QgsProcessingContext(), feedback or Feedback()
    context.setProject(QgsProject.instance())
    context.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryAbortOnInvalid)
    parameters = {name: _plain(value) for name, value in parameters.items()}
    for name in results:
        parameters[name] = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    accepted, message = algorithm.checkParameterValues(parameters, context)
    if not accepted:
        raise QgsProcessingException(message)
    values, _ = algorithm.run(parameters, context, feedback, {}, False)
    return Outcome(values, context, feedback)


def refusal(algorithm_id, *results, **parameters):
    """The message of a run that must fail, and must do so without a traceback."""
    try:
        run(algorithm_id, *results, **parameters)
    except QgsProcessingException as error:
        message = str(error)
    else:
        raise AssertionError("the run was not refused")
    assert "Traceback" not in message, message
    return message


def qgis_process(algorithm_id, cwd=None, **parameters):
    """The finished process, and its results (None if it failed)."""
    command = [ROOT / "scripts/qgis-process", "--json", "run", f"relief:{algorithm_id}", "--"]
    for name, value in parameters.items():
        command += [f"{name}={item}" for item in (value if isinstance(value, list) else [value])]
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=300)
    return done, json.loads(done.stdout)["results"] if done.returncode == 0 else None


def _plain(value):
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return str(value) if isinstance(value, Path) else value
