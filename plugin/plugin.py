"""What QGIS loads. Nothing heavy may be imported from here on until an algorithm runs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from . import components, language, linking
from .provider import ReliefProvider

if TYPE_CHECKING:
    from .desktop import Desktop


class ReliefPlannerPlugin:
    def __init__(self, iface: object) -> None:
        self._iface = iface
        self._provider: ReliefProvider | None = None
        self._desktop: Desktop | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            language.install(language.of_qgis())
            components.activate()
            linking.isolate()
            self._provider = ReliefProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            # Only now can the example models find the algorithms that they use.
            self._provider.refreshAlgorithms()

    def initGui(self) -> None:
        self.initProcessing()
        if self._iface is not None:
            from .desktop import Desktop

            self._desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self._desktop is not None:
            self._desktop.close()
            self._desktop = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("relief")
            self._provider = None
            linking.release()
            components.deactivate()
