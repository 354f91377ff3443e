"""A QGIS project that shows a folder of layers."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProject, QgsRectangle, QgsReferencedRectangle, QgsVectorLayer

from ...i18n import tr
from .log import LayerError
from .results import Style
from .source import wgs84


class Shown(NamedTuple):
    file: Path
    title: str
    style: Style | None = None
    visible: bool = True


def write_project(path: Path, title: str, layers: Sequence[Shown]) -> None:
    """The first layer is drawn on top. Must run on the main thread."""
    project = QgsProject()
    project.setTitle(title)
    project.setCrs(wgs84())
    extent = QgsRectangle()
    for shown in layers:
        layer = QgsVectorLayer(str(shown.file), shown.title, "ogr")
        if shown.style is not None:
            shown.style(layer)
            extent.combineExtentWith(layer.extent())
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(shown.visible)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, wgs84()))
    if not project.write(str(path)):
        raise LayerError(
            tr(
                'The project "{path}" cannot be written ({error}).',
                path=path,
                error=project.error(),
            )
        )
