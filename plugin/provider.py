"""The Relief Planner group of the Processing toolbox."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms import toolbox
from ..algorithms.toolbox.common.base import ReliefAlgorithm
from . import settings

_RESOURCES = Path(__file__).resolve().parents[1] / "resources"


class ReliefProvider(QgsProcessingProvider):  # type: ignore[misc]
    def id(self) -> str:
        return "relief"

    def name(self) -> str:
        return "Relief Planner"

    def icon(self) -> QIcon:
        return QIcon(str(_RESOURCES / "icons" / "relief.svg"))

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        return True

    def unload(self) -> None:
        settings.unregister()

    def loadAlgorithms(self) -> None:
        for algorithm in _algorithms():
            self.addAlgorithm(algorithm())
        for file in sorted(_RESOURCES.glob("models/*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(file)):
                self.addAlgorithm(model)


def _algorithms() -> Iterator[type[ReliefAlgorithm]]:
    """One from each file of the toolbox folder."""
    for file in pkgutil.iter_modules(toolbox.__path__):
        if not file.ispkg:
            module = importlib.import_module(f"{toolbox.__name__}.{file.name}")
            yield getattr(module, file.name.title().replace("_", ""))
