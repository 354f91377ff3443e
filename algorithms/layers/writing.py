"""Writing one result layer, and making sure that all of it arrived."""

from __future__ import annotations

import itertools
import re
import textwrap
from collections.abc import Callable, Iterator
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...i18n import tr
from .arrival import count_written
from .destinations import Destination
from .log import LayerError, Log
from .results import Result
from .rollback import room_to_undo
from .values import guard_formula

OpenSink = Callable[[QgsFields, Any, QgsCoordinateReferenceSystem], "tuple[Any, str]"]
_SHAPEFILE_TEXT_BYTES = 254
_SHEET_ROWS = 1_048_575
_NO_ROOM = re.compile("disk is full|disk I/O error|No space left|File too large")


def write_result(
    name: str,
    result: Result,
    open_sink: OpenSink,
    destination: Destination | None,
    crs: QgsCoordinateReferenceSystem,
    context: QgsProcessingContext,
    log: Log,
) -> str:
    """Write the result in `crs`, and return the id by which Processing knows the layer."""
    suffix = destination.path.suffix.lower() if destination else ""
    fields = QgsFields()
    for original in result.fields:
        field = QgsField(original)
        if suffix == ".csv":
            field.setName(guard_formula(field.name()))
        if not fields.append(field):
            raise LayerError(
                tr(
                    '{name}: the field "{field}" cannot be added. Rename it.',
                    name=name,
                    field=field.name(),
                )
            )
    if suffix in (".xlsx", ".ods") and result.count > _SHEET_ROWS:
        raise _unwritten(
            name,
            tr(
                "{count:,} rows could not be written (a sheet holds {sheet_rows:,}).",
                count=result.count,
                sheet_rows=_SHEET_ROWS,
            ),
        )
    has_room = room_to_undo(destination)
    if not has_room():
        raise _unwritten(name, tr("the layer could not be written (the disk is nearly full)."))
    encoding = context.defaultEncoding()
    try:
        # The system's code page would turn names of other scripts into question marks.
        context.setDefaultEncoding("UTF-8")
        sink, layer_id = open_sink(fields, result.shape_type, crs)
    except QgsProcessingException as error:
        why = textwrap.shorten(str(error), 250)
        raise _unwritten(name, tr("the layer could not be written ({why}).", why=why)) from error
    finally:
        context.setDefaultEncoding(encoding)
    try:
        if sink is None:
            raise LayerError(tr("{name} cannot be created. Choose another destination.", name=name))
        shapes = _shapes(name, result, crs, context)
        feature, fast = QgsFeature(fields), QgsFeatureSink.Flag.FastInsert
        for number, (row, shape) in enumerate(zip(result.rows, shapes), 1):
            if number % 100 == 1:
                log.check()
                if not has_room():
                    raise _feature_unwritten(name, number, tr("the disk is nearly full"))
            if suffix == ".csv":
                row = [guard_formula(value) if isinstance(value, str) else value for value in row]
            elif suffix in (".shp", ".dbf") and any(map(_too_long_for_shapefile, row)):
                raise _feature_unwritten(name, number, tr("its text is too long for a shapefile"))
            feature.setAttributes(list(row))
            if shape is not None:
                feature.setGeometry(shape)
            if not sink.addFeature(feature, fast):
                raise _feature_unwritten(name, number, sink.lastError())
        sink.flushBuffer()
    finally:
        gdal.ErrorReset()
        del sink  # only this closes the file
    # Closing builds a GeoPackage's index, and has no way to report that it could not.
    if _NO_ROOM.search(complaint := gdal.GetLastErrorMsg()):
        why = textwrap.shorten(complaint, 250)
        raise _unwritten(name, tr("the end of the layer could not be written ({why}).", why=why))
    if destination and (found := count_written(destination)) < result.count:
        raise _unwritten(
            name,
            tr(
                "{number:,} of {total:,} features could not be written (they do not read back).",
                number=result.count - found,
                total=result.count,
            ),
        )
    if suffix == ".shp" and result.shape_type == QgsWkbTypes.Type.NoGeometry:
        return layer_id[: -len("shp")] + "dbf" if layer_id.endswith(".shp") else layer_id
    return layer_id


def _feature_unwritten(name: str, feature: int, why: str) -> LayerError:
    return _unwritten(
        name, tr("feature {feature} could not be written ({why}).", feature=feature, why=why)
    )


def _unwritten(name: str, failure: str) -> LayerError:
    return LayerError(
        tr(
            "{name}: {failure} Check that the disk has room, or choose a GeoPackage as the "
            "destination.",
            name=name,
            failure=failure,
        )
    )


def _too_long_for_shapefile(value: object) -> bool:
    return isinstance(value, str) and len(value.encode()) > _SHAPEFILE_TEXT_BYTES


def _shapes(
    name: str, result: Result, crs: QgsCoordinateReferenceSystem, context: QgsProcessingContext
) -> Iterator[QgsGeometry | None]:
    if result.shape_type == QgsWkbTypes.Type.NoGeometry:
        yield from itertools.repeat(None)
    transform = QgsCoordinateTransform(result.shapes_crs, crs, context.transformContext())
    for original in result.shapes:
        shape = QgsGeometry(original)
        if QgsWkbTypes.isMultiType(result.shape_type):
            shape.convertToMultiType()
        try:
            shape.transform(transform)
        except QgsCsException as error:
            raise LayerError(
                tr(
                    "{name}: a feature lies outside the CRS of the first input ({crs}). Reproject "
                    "that input to EPSG:4326.",
                    name=name,
                    crs=crs.authid(),
                )
            ) from error
        yield shape
