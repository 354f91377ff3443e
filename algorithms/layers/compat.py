"""What differs between QGIS versions."""

from __future__ import annotations

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant


def make_field(name: str, kind: type) -> QgsField:
    """A field for `str`, `int` or `float` values."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QMetaType.Type
        return QgsField(name, {str: types.QString, int: types.Int, float: types.Double}[kind])
    return QgsField(name, {str: QVariant.String, int: QVariant.Int, float: QVariant.Double}[kind])


def is_nested(field: QgsField) -> bool:
    """Whether it holds lists or maps, as a GeoJSON property can."""
    types = QMetaType.Type
    nested = (types.QVariantMap, types.QVariantList, types.QStringList)
    kind = field.type()
    return getattr(kind, "value", kind) in [getattr(other, "value", other) for other in nested]
