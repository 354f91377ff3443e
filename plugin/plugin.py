"""What QGIS loads. Nothing heavy may be imported from here on until an algorithm runs."""

from __future__ import annotations

from qgis.core import QgsApplication

from . import libraries
from .provider import ReliefProvider


class ReliefPlannerPlugin:
    def __init__(self) -> None:
        self._provider: ReliefProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            libraries.isolate()
            self._provider = ReliefProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("relief")
            self._provider = None
            libraries.release()
