"""Result layers, ready to be written."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any, Union

import numpy as np
import shapely
from numpy.typing import NDArray
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from .compat import is_nested, make_field
from .places import Places
from .source import wgs84
from .table import Table
from .values import as_text

# An array of floats (NULL where not finite), integers, flags or times; else text (NULL if empty).
Column = Union[NDArray[Any], Sequence[str]]
Style = Callable[[QgsVectorLayer], None]
_RESERVED = ("fid", "geom")  # a GeoPackage's own columns
_CHUNK = 10_000


@dataclass(frozen=True)
class Result:
    fields: list[QgsField]
    rows: Iterable[Sequence[object]]
    count: int
    shape_type: Any = QgsWkbTypes.Type.NoGeometry
    shapes: Iterable[QgsGeometry] = ()
    shapes_crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    style: Style | None = None


def table_result(columns: Mapping[str, Column]) -> Result:
    return Result(_fields(columns), _rows(columns), _count(columns))


def row_result(table: Table, rows: NDArray[np.intp], columns: Mapping[str, Column]) -> Result:
    """Our columns, followed by the attributes of each of `rows`."""
    fields = _fields(columns)
    taken = {*_RESERVED, *(name.lower() for name in columns)}
    wanted = {name.lower() for name in table.names}
    attributes = list(table.columns)
    for k, original in enumerate(table.fields):
        copy = QgsField(original)
        if is_nested(original):  # which most formats cannot hold
            copy = make_field(original.name(), str)
            attributes[k] = [as_text(value) or None for value in attributes[k]]
        numbered = (f"{original.name()[:8]}_{number}" for number in itertools.count(2))
        if original.name().lower() in taken:
            copy.setName(next(name for name in numbered if name.lower() not in taken | wanted))
        # A place can have several rows, so a unique key cannot stay one.
        copy.setConstraints(type(copy.constraints())())
        taken.add(copy.name().lower())
        fields.append(copy)
    values = (
        [*ours, *(column[row] for column in attributes)]
        for ours, row in zip(_rows(columns), rows.tolist())
    )
    return Result(fields, values, len(rows))


def place_result(
    places: Places, rows: NDArray[np.intp], columns: Mapping[str, Column], style: Style
) -> Result:
    """A feature for each of `rows`, with that place's own geometry and attributes."""
    kind, crs = _common_type(places.table.geometries), places.crs
    shapes = (places.table.geometries[row] for row in rows.tolist())
    if kind is None:  # most formats hold one kind of geometry, so a mixture becomes its points
        kind, crs = QgsWkbTypes.Type.Point, wgs84()
        shapes = (QgsGeometry.fromPointXY(QgsPointXY(*at)) for at in places.lonlat[rows].tolist())
    result = row_result(places.table, rows, columns)
    return replace(result, shape_type=kind, shapes=shapes, shapes_crs=crs, style=style)


def line_result(
    lines: Sequence[NDArray[np.float64]], columns: Mapping[str, Column], style: Style
) -> Result:
    """Lines in longitude and latitude. They are cut where they cross the antimeridian."""
    wraps = [bool(np.ptp(line[:, 0]) > 180) for line in lines]
    shapes = (
        shapely.multilinestrings(list(_cut_at_antimeridian(line)))
        if wrap
        else shapely.linestrings(line)
        for line, wrap in zip(lines, wraps)
    )
    types = QgsWkbTypes.Type
    shape_type = types.MultiLineString if any(wraps) else types.LineString
    geometries = (_geometry(shape.wkb) for shape in shapes)
    return Result(
        _fields(columns), _rows(columns), len(lines), shape_type, geometries, wgs84(), style
    )


def polygon_result(shapes: Sequence[bytes], columns: Mapping[str, Column], style: Style) -> Result:
    """Multipolygons as WKB in longitude and latitude."""
    kind, geometries = QgsWkbTypes.Type.MultiPolygon, map(_geometry, shapes)
    return Result(_fields(columns), _rows(columns), len(shapes), kind, geometries, wgs84(), style)


def pick(texts: Sequence[str], rows: NDArray[np.intp]) -> NDArray[np.object_]:
    """A text column from these rows; -1 gives an empty value."""
    return np.array([*texts, ""], object)[rows]


def free_names(items: Sequence[str], ours: Iterable[str]) -> list[str]:
    """An item named like one of our fields gets a number."""
    reserved = {"fid", "geom", *ours}
    taken, names = reserved | {item.strip().lower() for item in items}, []
    for name in map(str.strip, items):
        if name.lower() in reserved:
            numbered = (f"{name[:8]}_{number}" for number in itertools.count(2))
            name = next(free for free in numbered if free.lower() not in taken)
            taken.add(name.lower())
        names.append(name)
    return names


def _fields(columns: Mapping[str, Column]) -> list[QgsField]:
    kinds = {"f": float, "i": int, "b": bool, "M": datetime}
    return [
        make_field(
            name, kinds.get(column.dtype.kind, str) if isinstance(column, np.ndarray) else str
        )
        for name, column in columns.items()
    ]


def _count(columns: Mapping[str, Column]) -> int:
    (count,) = {len(column) for column in columns.values()}
    return count


def _rows(columns: Mapping[str, Column]) -> Iterator[Sequence[object]]:
    for first in range(0, _count(columns), _CHUNK):
        yield from zip(*(_values(column[first : first + _CHUNK]) for column in columns.values()))


def _values(column: Column) -> list[object]:
    if isinstance(column, np.ndarray) and column.dtype.kind in "fib":
        return [number if math.isfinite(number) else None for number in column.tolist()]
    if isinstance(column, np.ndarray) and column.dtype.kind == "M":
        return [QDateTime.fromString(str(time), Qt.DateFormat.ISODate) for time in column]
    return [str(text) or None for text in column]


def _geometry(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def _common_type(shapes: Sequence[QgsGeometry]) -> Any:
    """The type of layer that holds all of these, or None."""
    types = {shape.wkbType() for shape in shapes}
    for widen in (QgsWkbTypes.flatType, QgsWkbTypes.multiType, QgsWkbTypes.curveType):
        if len(types) > 1:
            types = set(map(widen, types))
    kind = types.pop()
    collection = QgsWkbTypes.flatType(kind) == QgsWkbTypes.Type.GeometryCollection
    return None if types or collection else kind


def _cut_at_antimeridian(line: NDArray[np.float64]) -> Iterator[Any]:
    part = [line[0]]
    for start, end in zip(line, line[1:]):
        if abs(end[0] - start[0]) > 180:
            edge = 180.0 if start[0] > end[0] else -180.0
            span = end[0] + 2 * edge - start[0]
            latitude = start[1] + (end[1] - start[1]) * ((edge - start[0]) / span if span else 0)
            yield shapely.linestrings([*part, (edge, latitude)])
            part = [np.array([-edge, latitude])]
        part.append(end)
    yield shapely.linestrings(part)
