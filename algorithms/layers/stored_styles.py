"""Keep a result's style in its GeoPackage, where QGIS finds it whenever the layer is opened."""

from __future__ import annotations

import contextlib
from typing import Any

from osgeo import ogr
from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtXml import QDomDocument

from .destinations import Destination
from .results import Result

_NAME = "Relief Planner"
_COLUMNS = (
    "f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName",
    "styleQML", "styleSLD", "useAsDefault", "description", "owner", "ui", "update_time",
)  # fmt: skip


def store_style(result: Result, destination: Destination) -> bool:
    """False if it could not be. QGIS's own way of saving may open a dialog, so it is not used."""
    if result.style is None or destination.path.suffix.lower() != ".gpkg":
        return True
    kind = QgsWkbTypes.displayString(QgsWkbTypes.flatType(result.shape_type))
    layer, document = QgsVectorLayer(f"{kind}?crs=EPSG:4326", "", "memory"), QDomDocument()
    layer.dataProvider().addAttributes(result.fields)
    layer.updateFields()
    result.style(layer)
    kinds = QgsMapLayer.StyleCategory
    parts = kinds.Symbology | kinds.Labeling | kinds.Temporal
    layer.exportNamedStyle(document, QgsReadWriteContext(), parts)
    with contextlib.suppress(RuntimeError):  # GDAL raises only where someone has asked it to
        if (database := ogr.Open(str(destination.path), update=1)) is not None:
            return _insert(database, destination.table, document.toString())
    return False


def _insert(database: Any, table: str, qml: str) -> bool:
    styled = database.GetLayerByName(table) if table else database.GetLayer()
    styles = database.GetLayerByName("layer_styles") or _create_table(database)
    if styled is None or styles is None:
        return False
    for row in [row for row in styles if row["f_table_name"] == styled.GetName()]:
        if row["styleName"] == _NAME:
            styles.DeleteFeature(row.GetFID())
        else:  # the analyst's own, made for what the table held before
            row["useAsDefault"] = 0
            styles.SetFeature(row)
    row = ogr.Feature(styles.GetLayerDefn())
    values = "", "", styled.GetName(), styled.GetGeometryColumn(), _NAME, qml, "", 1
    for column, value in zip(_COLUMNS, values):
        row[column] = value
    return bool(styles.CreateFeature(row) == ogr.OGRERR_NONE)


def _create_table(database: Any) -> Any:
    styles = database.CreateLayer("layer_styles", geom_type=ogr.wkbNone, options=["FID=id"])
    kinds = {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}
    for column in _COLUMNS if styles is not None else ():
        styles.CreateField(ogr.FieldDefn(column, kinds.get(column, ogr.OFTString)))
    return styles
