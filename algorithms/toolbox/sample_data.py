"""Sample data: a fictional district to try the algorithms on."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputFile,
    QgsProcessingParameterFolderDestination,
)

from ...i18n import tr
from .common import parameters as declare
from .common.base import ReliefAlgorithm

if TYPE_CHECKING:
    from .common.delivery import Outputs
    from .common.inputs import Inputs


class SampleData(ReliefAlgorithm):
    ID = "sampledata"
    TITLE = "Create sample data"
    GROUP = "Start"
    TAGS = "example, demo, template, tutorial"
    HELP = (
        "Writes a fictional flooded district, with a QGIS project that shows it.",
        "It has every input that the other algorithms take, so its files also serve as templates "
        "for your own. Files that you have edited are never overwritten.",
    )

    def flags(self) -> Any:
        # A QGIS project can be built only on the main thread.
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def declare(self) -> Iterator[Any]:
        yield declare.explained(
            QgsProcessingParameterFolderDestination("FOLDER", tr("Folder")),
            "It is made if it does not exist.",
        )
        yield QgsProcessingOutputFile("PROJECT", tr("QGIS project"))

    def execute(self, inputs: Inputs) -> Outputs:
        from .sample.folder import write_sample

        return write_sample(inputs)
