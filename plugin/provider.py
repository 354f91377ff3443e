"""The Relief Planner group of the Processing toolbox."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.toolbox.build_network import BuildNetwork
from ..algorithms.toolbox.compare_counts import CompareCounts
from ..algorithms.toolbox.locate_centres import LocateCentres
from ..algorithms.toolbox.sample_data import SampleData
from ..algorithms.toolbox.travel_times import TravelTimes
from . import settings

ALGORITHMS = (SampleData, BuildNetwork, TravelTimes, LocateCentres, CompareCounts)
_ICON = Path(__file__).resolve().parents[1] / "resources" / "icons" / "relief.svg"


class ReliefProvider(QgsProcessingProvider):  # type: ignore[misc]
    def id(self) -> str:
        return "relief"

    def name(self) -> str:
        return "Relief Planner"

    def icon(self) -> QIcon:
        return QIcon(str(_ICON))

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings.unregister()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
