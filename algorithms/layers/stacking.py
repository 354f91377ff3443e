"""Points over lines over areas, whatever the order in which QGIS loads the results."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLayerTree, QgsProcessingContext, QgsProject, QgsVectorLayer, QgsWkbTypes

_QGIS_SORTS = hasattr(QgsProcessingContext.LayerDetails, "layerSortKey")  # from 3.32


def ask_for_a_place(details: QgsProcessingContext.LayerDetails, shape: Any) -> None:
    if _QGIS_SORTS:
        details.layerSortKey = _height(shape)


def sink_into_place(layer: QgsVectorLayer, project: QgsProject | None) -> None:
    """An older QGIS puts each layer on top as it comes, so it goes below those it would hide."""
    node = project.layerTreeRoot().findLayer(layer) if project and not _QGIS_SORTS else None
    if node is None:
        return
    group = node.parent()
    siblings = group.children()
    first = place = siblings.index(node) + 1
    for below in siblings[first:]:
        other = below.layer() if QgsLayerTree.isLayer(below) else None
        if not isinstance(other, QgsVectorLayer):
            break
        if _height(other.wkbType()) <= _height(layer.wkbType()):
            break
        place += 1
    if place > first:
        group.insertChildNode(place, node.clone())
        group.removeChildNode(node)


def _height(shape: Any) -> int:
    kinds = QgsWkbTypes.GeometryType
    upwards = (kinds.PolygonGeometry, kinds.LineGeometry, kinds.PointGeometry)
    kind = QgsWkbTypes.geometryType(shape)
    return upwards.index(kind) if kind in upwards else len(upwards)
