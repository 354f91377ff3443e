"""What differs between QGIS versions."""

from __future__ import annotations

from datetime import datetime

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

_TYPES = {str: "QString", int: "Int", float: "Double", bool: "Bool", datetime: "QDateTime"}


def make_field(name: str, kind: type) -> QgsField:
    """A field for values of this Python type."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QMetaType.Type, _TYPES[kind]))
    return QgsField(name, getattr(QVariant, _TYPES[kind].lstrip("Q")))


def is_nested(field: QgsField) -> bool:
    """Whether it holds lists or maps, as a GeoJSON property can."""
    types = QMetaType.Type
    nested = (types.QVariantMap, types.QVariantList, types.QStringList)
    kind = field.type()
    return getattr(kind, "value", kind) in [getattr(other, "value", other) for other in nested]
